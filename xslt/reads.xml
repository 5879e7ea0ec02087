<?xml version="1.0" encoding="UTF-8"?>
<!-- The attributes and type words that rules read. converter/reads.py loads this for the cleaning and the audit.

     Any other attribute is a value: cleaning renames it "_stray.NAME", and it reaches the notes. Any other type word
     is a value too: the audit reports it unless it is written. Names that start with "_" are the converter's own.

     reads/@on          the source's elements, or * for all
     reads/@attributes  what rules read there, in lower case
     reads/@words       values that choose a field or set a flag, and so need not be written: values of @attributes,
                        or else of any type attribute. They are compared as f:key gives them
     reads/@tables      the same for every legacy term of these tables, also after any of @prefixes -->
<declaration xmlns="urn:icar-convert">

  <!-- Says nothing about the archive: where the schema is, the name of an encoding, how to display. -->
  <housekeeping attributes="schemalocation nonamespaceschemalocation space style render show actuate encodinganalog
                            relatedencoding repositoryencoding countryencoding dateencoding scriptencoding langencoding"/>
  <housekeeping on="table tgroup colspec thead tbody row entry tr td th"
                attributes="cols colnum colwidth colsep rowsep frame align valign char charoff pgwide"/>
  <housekeeping on="list" attributes="mark"/>

  <!-- These say what kind of value an element holds, or number it. They stay on any element, and one with nothing else is empty. -->
  <types attributes="localtype label type tipo level otherlevel relationtype otherrelationtype resourcerelationtype
                     cpfrelationtype physdescstructuredtype listtype relator unit linkrole coverage parallel audience
                     qualifica datechar identificativo"/>
  <!-- So is an element with only its language. Italian is the SIA's default, and no value. -->
  <languages attributes="lang lingua langcode language"/>
  <!-- An empty element is removed, except these. Those that are telling stay for xslt/normalise/ only, with their
       placeholder in @_void. -->
  <empty kept="agente archdesc c entry td th" telling="relationentry relationEntry processinfo maintenanceStatus"/>

  <!-- Anywhere -->
  <reads on="*" attributes="audience" words="external" tables="visibility"/>
  <reads on="*" attributes="type" words="simple"/>
  <reads on="ref ptr extref extptr a dao relation representation source citation cpfRelation resourceRelation identificativo
             altroidentificativo relazione identifier sitoweb" attributes="href"/>
  <reads on="unitid eadid term part persname corpname famname geogname name subject genreform dao" attributes="identifier"/>
  <reads on="source representation relazione relationEntry edition" words="url uri"/>
  <reads on="abbr" attributes="expan"/>
  <reads on="list" words="deflist ordered unordered simple marked"/>
  <reads on="list" attributes="numeration" words="decimal arabic loweralpha upperalpha lowerlatin upperlatin lowerroman upperroman"/>
  <reads on="colspec entry" attributes="colname"/>
  <reads on="entry" attributes="namest nameend morerows"/>

  <!-- Dates -->
  <reads on="datesingle fromdate todate date fromDate toDate" attributes="standarddate notbefore notafter altrender certainty"/>
  <reads on="unitdatestructured unitdate" attributes="certainty"/>
  <reads on="date unitdate" attributes="normal"/>
  <reads on="unitdate unitdatestructured date datesingle fromdate todate" attributes="era calendar"
         words="ce ad dc gregorian gregoriano"/>
  <reads on="unitdate unitdatestructured" words="principale"/>
  <reads on="datesingle" words="dataripresa datatopica notealladata"/>
  <reads on="date" words="certainty specificadelladata dataintervento rangedate rangesec singledate singlesec"/>
  <reads on="date dateRange fromDate toDate" tables="life-date"/>
  <reads on="span" tables="life-date" prefixes="specifica validita"/>

  <!-- Control -->
  <reads on="maintenancestatus publicationstatus eventtype agenttype" attributes="value"/>
  <reads on="eventdatetime eventDateTime" attributes="standarddatetime"/>
  <reads on="language abstract nameEntry" attributes="langcode"/>
  <reads on="language" attributes="languagecode"/>
  <reads on="script" attributes="scriptcode"/>
  <reads on="source" attributes="id"/>
  <reads on="processinfo" words="compilatori compilatore"/>
  <reads on="part" words="compilatore tipointervento"/>

  <!-- Descriptions -->
  <reads on="archdesc c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12" words="otherlevel" tables="level"/>
  <reads on="archdesc c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12" attributes="id"/>
  <reads on="unitid" words="numeroordinamento numerotavola segnaturaattuale segnaturaprecedente segnaturaantica
                            segnaturaprovvisoria codiceclassificazione classificazione"/>
  <reads on="unitid eadid identificativo otherRecordId repository" tables="not-a-system"/>
  <reads on="unittitle" words="denominazione denominazioneparallela altredenominazioni altradenominazione titolo
                               titoloattribuito titolooriginale principale descrizione"/>
  <reads on="container" attributes="containerid"/>
  <reads on="physdescstructured physdescset" words="carrier materialtype spaceoccupied otherphysdescstructuredtype whole part true false"/>
  <reads on="physdesc" words="metrilineari"/>
  <reads on="physfacet dimensions materialspec" words="altezza larghezza spessore durata bncolore caratteristichetecniche
             esecuzione legatura materialesigillo materiatecnica qualitaatto scala scrittura sigillo supporto tecnica
             tipologia tipologiaspecifica tiporappresentazione"/>
  <reads on="quote" words="incipit explicit"/>
  <reads on="scopecontent" words="regesto"/>
  <reads on="odd" words="numerotavola"/>
  <reads on="relatedmaterial" words="documentazionecollegata"/>
  <reads on="repository persname corpname famname name" attributes="id"/>
  <reads on="relation" words="cpfrelation resourcerelation functionrelation otherrelationtype"/>
  <reads on="relation relationentry" words="complarchsup complarchprec strumentoricercainterno indice url"/>
  <reads on="relationentry" words="denominazione identificativo"/>
  <reads on="dao" attributes="id linktitle daotype otherdaotype"/>
  <reads on="dao" attributes="daotype" words="otherdaotype"/>
  <reads on="part" attributes="langcode"/>
  <reads on="persname corpname" attributes="relator" words="author autore curatore editor editore publisher"/>
  <reads on="userestrict" words="pubblicazione riproduzione"/>
  <reads on="phystech physfacet odd didnote" words="statodiconservazione statoconservazione condizionidelmateriale restauro restauri"/>
  <reads on="quantity" attributes="approximate" words="true false"/>
  <reads on="physfacet materialspec" attributes="altrender" words="colore bncolore tecnica supporto formato tipologia"/>
  <reads on="physfacet materialspec" words="colore formato astampa"/>
  <reads on="scopecontent odd didnote" words="regesto trascrizione trascrizioneedizione notaarchivisticocodicologica
                                              notaarchivisticodiplomatica notedorsali"/>
  <reads on="unittitle" words="integrazione integrazionetitolo integrazionealtitolo integrazionedenominazione sottotitolo"/>
  <reads on="recordid" attributes="instanceurl"/>

  <!-- Archimista. It writes most of these fields even when they are empty. -->
  <reads on="unitid" words="classificazione codice categoria classe fascicolo subfascicolo anno"/>
  <reads on="unitid" words="busta numfascicolo testo"/>
  <reads on="name part" words="attribuzione autore committente datianagrafici notecommittenza numerocommessa ruolo"/>

  <!-- Index terms and references -->
  <reads on="persname corpname famname name subject geogname part" words="voceindice persona soggetto"/>
  <reads on="geogname part" words="actum luogorappresentato"/>
  <reads on="part placeEntry" words="historicalname presentname"/>
  <reads on="subject localcontrol" words="tematismocollegato"/>
  <reads on="relation relationentry relationEntry relazione" words="bibid bibsbn bibtext biburi fonteid fontetext fonteuri"/>
  <reads on="part" words="surname lastname familyname forename firstname givenname estremicronologici date dates existdates
                          note nota ruolo role definizione"/>
  <reads on="persname corpname famname geogname subject" attributes="source"/>
  <reads on="geographiccoordinates" attributes="coordinatesystem" words="wgs84 wgs1984 epsg4326"/>
  <reads on="relation" words="normatext"/>
  <reads on="author" words="author autore curator curatore"/>

  <!-- Finding aids -->
  <reads on="eadid" attributes="url"/>
  <reads on="extptr" attributes="title"/>
  <reads on="titleproper" words="original"/>
  <reads on="edition" words="published specificazione support tipologia typology"/>
  <reads on="note" words="edito"/>
  <reads on="controlnote" words="descrizioneestrinseca descrizioneintrinseca notestoriche"/>
  <reads on="localcontrol" words="complarchcollegato"/>

  <!-- Creators, profiles, contexts and person cards -->
  <reads on="identity" words="soggettoproduttore profiloistituzionale contestostoricoistituzionale schedaanagrafica"/>
  <reads on="nameEntry part" attributes="lang"/>
  <reads on="nameEntry nameEntryParallel part" words="altradenominazione denominazione denominazioneparallela intestazione
             intestazioneparallela"/>
  <reads on="part" words="cognome nome patronimico provenienza pseudonimo qualifica soprannome"/>
  <reads on="localDescription" words="condizionegiuridica naturagiuridica genere sesso professione tipologiaente
                                      sottotipologiaente titoli titolonobiliare"/>
  <reads on="term placeRole" attributes="vocabularysource" words="sottotipologiaente tipoluogocpf"/>
  <reads on="cpfRelation" words="associative hierarchical identity other"/>
  <reads on="resourceRelation" words="creatorof subjectof other"/>
  <reads on="relationEntry" words="ambitoterritoriale anagrafica complesso contestostoricoistituzionale profiloistituzionale
                                   soggetto soggettoproduttore tema temauri"/>
  <reads on="contatto" words="altro" tables="contact-type"/>
  <reads on="nameEntry part" words="acronimo altredenominazioni"/>
  <reads on="identity" attributes="identitytype"/>
  <reads on="nameEntry nameEntryParallel part" words="principale autorizzata formaautorizzata preferita authorized preferred
             variante formavariante alternativa formaalternativa altraforma alternative variant"/>

  <!-- Custodians -->
  <reads on="denominazione" attributes="lingua altraqualifica data scrittura"/>
  <reads on="denominazione" words="principale acronimo altradenominazione parallela uniformata"/>
  <reads on="formaautorizzata" attributes="language"/>
  <reads on="altroidentificativo contatto" attributes="altrotipo"/>
  <reads on="evento" attributes="tipoevento dataevento tipologia"/>
  <reads on="agente" attributes="id"/>
  <reads on="relazione" attributes="tiporelsc conservatoin data"/>
  <reads on="relazione" words="compl cons tematismo"/>
  <reads on="localizzazione" attributes="principale consultazione privato" tables="yes-no"/>
  <reads on="indirizzo localizzazione" attributes="paese provincia comune cap"/>
  <reads on="indirizzo" attributes="regione codistat denominazionestradale numerocivico frazione"/>

  <!-- Envelopes, which converter/envelopes/ reads. What is not declared here gets the finding unwritten-value. -->
  <envelope on="recordHeader catRecordHeader header" attributes="action status cascade" words="insert update delete deleted true false 0 1"/>
  <envelope on="recordHeader" attributes="groupead directive" words="single multiple upsert"/>
  <envelope on="recordHeader catRecordHeader" attributes="type" words="ead ead3 eac eaccpf scons scons2 mets
             complessoarchivistico soggettoproduttore soggettoconservatore strumentodiricerca"/>
  <envelope on="event" attributes="eventdate"/>
  <envelope on="event agent" attributes="eventtype agenttype" words="creation update other human software"/>
  <envelope on="request" attributes="verb metadataprefix resumptiontoken"/>
  <envelope on="resumptionToken" attributes="completelistsize cursor expirationdate"/>
  <envelope on="error" attributes="code"/>

</declaration>
