<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>VALDORO</systemId>
<systemTitle>Sistema archivistico della valle</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>CA-acque</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-acque</recordid>
<filedesc>
<titlestmt>
<titleproper>Archivio del Consorzio delle acque</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>VALDORO</agencyname>
</maintenanceagency>
<maintenancehistory>
<maintenanceevent>
<eventtype value="derived"/>
<eventdatetime/>
<agenttype value="machine"/>
<agent>icar-convert</agent>
<eventdescription localtype="TipoIntervento">Importazione</eventdescription>
</maintenanceevent>
</maintenancehistory>
</control>
<archdesc level="fonds">
<did>
<unitid label="VALDORO" identifier="CA-acque">CA-acque</unitid>
<unittitle localtype="Denominazione">Archivio del Consorzio delle acque</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relatedmaterial localtype="DocumentazioneInterna">
<archref>
<title>
<part>Carte dei presidenti</part>
</title>
<ref linktitle="RelazioneConCA">CA-brumani</ref>
</archref>
</relatedmaterial>
<relatedmaterial localtype="DocumentazioneEsterna">
<archref>
<title>
<part>Mappe delle rogge</part>
</title>
</archref>
</relatedmaterial>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Possessore">SP-gualdi</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto vigilante">SC-lettura</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Versante (OAIS)">SC-lettura</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Proprietario">SC-orsenigo</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Detentore di diritti">SC-orsenigo</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">SP-consorzio</relationentry>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1873 - 1975</datesingle>
<daterange>
<fromdate standarddate="1873">1873</fromdate>
<todate standarddate="1975">1975</todate>
</daterange>
</dateset>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SC-civico</relationentry>
<descriptivenote>
<p altrender="ModalitaAcquisizione">Deposito</p>
</descriptivenote>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Agente collegato">SP-tessari</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Riferimento della documentazione collegata «Mappe delle rogge»: 4471</p>
</odd>
</odd>
<controlaccess>
<subject localtype="Tematismo">
<part localtype="Identificativo">VALDORO-TE-antenati</part>
<part localtype="IdentificativoDiSistema">antenati</part>
<part localtype="Denominazione">Antenati</part>
<part localtype="StatusScheda">Pubblicata</part>
</subject>
<subject localtype="Tematismo">
<part localtype="Identificativo">VALDORO-TE-architetti</part>
<part localtype="IdentificativoDiSistema">architetti</part>
<part localtype="Denominazione">Architetti</part>
<part localtype="StatusScheda">Pubblicata</part>
</subject>
<subject localtype="Tematismo">
<part localtype="Identificativo">VALDORO-TE-architettura</part>
<part localtype="IdentificativoDiSistema">architettura</part>
<part localtype="Denominazione">Architettura</part>
<part localtype="StatusScheda">Bozza</part>
</subject>
</controlaccess>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<dsc>
<c level="file">
<did>
<unitid label="VALDORO" identifier="UA-chiusa">UA-chiusa</unitid>
<unittitle localtype="TitoloOriginale">Nuova chiusa</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-acque</relationentry>
</relation>
<relation relationtype="cpfrelation" arcrole="Progettista">
<relationentry>SP-tessari</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
</dsc>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>CA-brumani</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-brumani</recordid>
<filedesc>
<titlestmt>
<titleproper>Carte Brumani</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>VALDORO</agencyname>
</maintenanceagency>
<maintenancehistory>
<maintenanceevent>
<eventtype value="derived"/>
<eventdatetime/>
<agenttype value="machine"/>
<agent>icar-convert</agent>
<eventdescription localtype="TipoIntervento">Importazione</eventdescription>
</maintenanceevent>
</maintenancehistory>
</control>
<archdesc level="fonds">
<did>
<unitid label="VALDORO" identifier="CA-brumani">CA-brumani</unitid>
<unittitle localtype="Denominazione">Carte Brumani</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SC-brumani</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">SP-brumani</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="SA-vettori"/>
</persname>
</controlaccess>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-civico</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-civico</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="created">
<agent agentType="human">Fontanesi, Ilaria</agent>
<eventDateTime standardDateTime="2016-02-11T10:15:00"/>
<eventDescription>
<span localType="NoteRedazionali">Identificativo del compilatore: op-41</span>
</eventDescription>
</maintenanceEvent>
<maintenanceEvent maintenanceEventType="revised">
<agent agentType="machine">Schedario 4</agent>
<eventDateTime standardDateTime="2018-09-03T08:00:00"/>
</maintenanceEvent>
<maintenanceEvent maintenanceEventType="unknown">
<agent agentType="human">Cooperativa Filigrana</agent>
<eventDateTime standardDateTime="2020-01-20T12:00:00"/>
<eventDescription>
<span localType="NoteRedazionali">controllo dei recapiti</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://valdoro.example/conservatori/civico">Scheda in VALDORO https://valdoro.example/conservatori/civico</reference>
</source>
<source>
<reference linkRole="RiferimentoWeb" href="https://anagrafe.example/IT-ZZ0417">Scheda in ISIL https://anagrafe.example/IT-ZZ0417</reference>
</source>
<source>
<reference linkRole="RiferimentoWeb" href="https://valdoro.example/mostre">Mostre in rete https://valdoro.example/mostre</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico">E. Sarti, Le carte della Torre, Valdoro 1988</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico" href="https://riviste.example/quaderni/12">Quaderni valdoresi, 12 https://riviste.example/quaderni/12</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico" href="https://catalogo.example/bid/ZZZ0000731">Guida agli archivi della valle https://catalogo.example/bid/ZZZ0000731</reference>
</source>
<source>
<reference linkRole="FonteArchivistica">Delibera di istituzione del servizio</reference>
</source>
<source>
<reference linkRole="FonteArchivistica" href="https://valdoro.example/regolamento.pdf">Regolamento di sala https://valdoro.example/regolamento.pdf</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
<otherRecordId localType="ISIL">IT-ZZ0417</otherRecordId>
<otherRecordId localType="Censimento regionale">CR-5520</otherRecordId>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte" languageOfElement="ita" scriptOfElement="Latn">
<part localType="IntestazionePrincipaleEnte">Comune di Valdoro. Archivio civico</part>
<part localType="DenominazionePrincipaleEnte">Archivio civico di Valdoro</part>
<part localType="AcronimoEnte">ACVal</part>
<useDates>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1974 mar. 15 - 2019 giu. 30</date>
<dateRange>
<fromDate standardDate="1974-03-15">1974 mar. 15</fromDate>
<toDate standardDate="2019-06-30">2019 giu. 30</toDate>
</dateRange>
</dateSet>
</useDates>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">ASCV</part>
<part localType="AltroAcronimo">ASCV</part>
<part localType="Qualifica">Altra denominazione</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative" languageOfElement="deu">
<part localType="AltraIntestazione">Stadtarchiv Goldtal</part>
<part localType="AltraDenominazione">Stadtarchiv Goldtal</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Archivio della comunità</part>
<part localType="AltraDenominazione">Archivio della comunità</part>
<part localType="Qualifica">Altra denominazione</part>
<useDates>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola">1921 lug. 4</date>
<date standardDate="1921-07-04">1921 lug. 4</date>
</dateSet>
</useDates>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">La Torre delle carte</part>
<part localType="AltraDenominazione">La Torre delle carte</part>
<part localType="Qualifica">Altro</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>comune/città metropolitana/unione di comuni</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SC-civico</identityId>
</identity>
<description>
<functions>
<function>
<term>Patrimonio</term>
<descriptiveNote>
<p>Dodici fondi.</p>
</descriptiveNote>
</function>
</functions>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Denominazione «La Torre delle carte», qualifica: nome d'uso</p>
<p>Sede 1, tipologia: Consultazione</p>
<p>Sede 1, telex: VALD 88210</p>
<p>Sede di conservazione di CA-acque: 2, Deposito della Filanda</p>
<p>Lingua (indirizzo): deu</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Contatti">
<contact>
<contactLine contactLineType="phoneNumber" linkTitle="Centralino">0471 000111</contactLine>
<contactLine contactLineType="fax">0471 000112</contactLine>
<contactLine contactLineType="email">archivio@valdoro.example</contactLine>
<contactLine contactLineType="email" localType="PEC">protocollo@pec.valdoro.example</contactLine>
<contactLine contactLineType="homepage">https://valdoro.example/archivio</contactLine>
</contact>
</place>
<place localType="Sedi">
<placeName>Palazzo dei Priori</placeName>
<placeRole>Principale</placeRole>
<contact>
<contactLine contactLineType="phoneNumber" linkTitle="Centralino">0471 000111</contactLine>
<contactLine contactLineType="fax">0471 000112</contactLine>
<contactLine contactLineType="email">archivio@valdoro.example</contactLine>
<contactLine contactLineType="email" localType="PEC">protocollo@pec.valdoro.example</contactLine>
<contactLine contactLineType="homepage">https://valdoro.example/archivio</contactLine>
</contact>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="region">Trentino-Alto Adige/Südtirol</addressLine>
<addressLine addressLineType="district">BZ</addressLine>
<addressLine addressLineType="municipality">Valdoro</addressLine>
<addressLine localType="Localita/Frazione">Borgo Alto</addressLine>
<addressLine addressLineType="street">Via dei Tintori</addressLine>
<addressLine addressLineType="postBox">27</addressLine>
<addressLine addressLineType="postalCode">39099</addressLine>
<addressLine localType="IndirizzoTestuale">Ingresso dal cortile</addressLine>
<addressLine localType="NoteIndirizzo">Codice ISTAT: 021999</addressLine>
<addressLine localType="NoteIndirizzo">Färbergasse, 27, Goldtal</addressLine>
<addressLine localType="AccessoDisabili">SI</addressLine>
<addressLine localType="CondizioniDiAccesso">Su appuntamento, con un documento</addressLine>
<addressLine localType="Servizi">Fotoriproduzione e visite guidate</addressLine>
<addressLine localType="Servizi">Accesso disabili</addressLine>
</address>
<dateSet localType="GiorniDiApertura">
<dateRange localType="martedì">
<fromDate localType="OrarioInizio">9:00</fromDate>
<toDate localType="OrarioFine">13:00</toDate>
</dateRange>
<dateRange localType="giovedì">
<fromDate localType="OrarioInizio">9:00</fromDate>
<toDate localType="OrarioFine">13:00</toDate>
</dateRange>
<date localType="PeriodoDiChiusura">Chiuso in agosto</date>
</dateSet>
<descriptiveNote>
<p>Martedì e giovedì, 9-13. Chiuso in agosto</p>
</descriptiveNote>
</place>
<place localType="Sedi">
<placeName>Deposito della Filanda</placeName>
<placeRole>Consultazione</placeRole>
<contact>
<contactLine contactLineType="email">filanda@valdoro.example</contactLine>
</contact>
<address>
<addressLine addressLineType="district">Trento</addressLine>
<addressLine addressLineType="municipality">Roccalenta</addressLine>
</address>
<dateSet localType="GiorniDiApertura">
<dateRange localType="lunedì">
<fromDate localType="OrarioInizio">14:30</fromDate>
<toDate localType="OrarioFine">17:00</toDate>
</dateRange>
<dateRange localType="mercoledì">
<fromDate localType="OrarioInizio">14:30</fromDate>
<toDate localType="OrarioFine">17:00</toDate>
</dateRange>
<dateRange localType="venerdì">
<fromDate localType="OrarioInizio">14:30</fromDate>
<toDate localType="OrarioFine">17:00</toDate>
</dateRange>
<dateRange localType="sabato">
<fromDate localType="OrarioInizio">10:00</fromDate>
<toDate localType="OrarioFine">12:00</toDate>
</dateRange>
<dateRange localType="domenica">
<fromDate localType="OrarioInizio">10:00</fromDate>
<toDate localType="OrarioFine">12:00</toDate>
</dateRange>
<dateRange localType="festivi">
<fromDate localType="OrarioInizio">10:00</fromDate>
<toDate localType="OrarioFine">12:00</toDate>
</dateRange>
</dateSet>
<descriptiveNote>
<p>Lunedì, mercoledì e venerdì 14.30-17; sabato, domenica e festivi dalle 10 alle 12</p>
</descriptiveNote>
</place>
</places>
<biogHist>
<p>Aperto al pubblico dopo il riordino degli anni Settanta.</p>
</biogHist>
<generalContext localType="PoliticheGestioneAcquisizione">
<p>Accetta depositi.</p>
</generalContext>
</description>
<relations>
<relation>
<targetEntity targetType="resource" valueURI="https://valdoro.example/complessi/acque">
<part>CA-acque</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
<descriptiveNote>
<p>Modalità di acquisizione: Deposito</p>
</descriptiveNote>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SC-lettura</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1998 mag. 12 - 2011 nov. 30</date>
<dateRange>
<fromDate standardDate="1998-05-12">1998 mag. 12</fromDate>
<toDate standardDate="2011-11-30">2011 nov. 30</toDate>
</dateRange>
</dateSet>
<relationType>GerarchicaFiglio</relationType>
<targetRole>Soggetto conservatore collegato</targetRole>
<descriptiveNote>
<p>Sezione staccata</p>
<p>per convenzione</p>
</descriptiveNote>
</relation>
<relation>
<targetEntity targetType="resource" valueURI="https://temi.example/architettura">
<part>VALDORO-TE-architettura</part>
</targetEntity>
<targetRole>Tematismo</targetRole>
<descriptiveNote>
<p>Architettura</p>
</descriptiveNote>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-lettura</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-lettura</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Gabinetto di lettura di Roccalenta</part>
<part localType="DenominazionePrincipaleEnte">Gabinetto di lettura di Roccalenta</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>accademia/ente di cultura</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SC-lettura</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Sede (principale), denominazione: Casa del Dazio</p>
<p>Sede (principale), indirizzo: Piazza del Peso, 3, 39098, Roccalenta</p>
<p>Sede (principale), mail: lettura@roccalenta.example</p>
<p>Sede (principale), orario: Sabato mattina</p>
<p>Sede (principale), accesso: Riservato ai soci</p>
<p>Servizi: Prestito di libri</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Soggetto vigilante</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Versante (OAIS)</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SC-civico</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1998 mag. 12 - 2011 nov. 30</date>
<dateRange>
<fromDate standardDate="1998-05-12">1998 mag. 12</fromDate>
<toDate standardDate="2011-11-30">2011 nov. 30</toDate>
</dateRange>
</dateSet>
<relationType>GerarchicaPadre</relationType>
<targetRole>Soggetto conservatore collegato</targetRole>
<descriptiveNote>
<p>Sezione staccata</p>
</descriptiveNote>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-brumani</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-brumani</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription audience="internal">
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia">
<part localType="IntestazionePrincipaleFamiglia">Famiglia Brumani</part>
<part localType="DenominazionePrincipaleFamiglia">Famiglia Brumani</part>
</nameEntry>
<identityId>SC-brumani</identityId>
</identity>
<description>
<places>
<place localType="Sedi" audience="internal">
<placeName>Villa dei Gelsi</placeName>
<placeRole>Privato</placeRole>
<contact>
<contactLine contactLineType="phoneNumber">0471 000999</contactLine>
</contact>
<address>
<addressLine addressLineType="municipality">Pian di Sotto</addressLine>
<addressLine addressLineType="street">Strada delle Vigne</addressLine>
<addressLine addressLineType="postBox">58</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-brumani</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-orsenigo</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-orsenigo</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Orsenigo, Livia</part>
<part localType="NomePersona">Livia</part>
<part localType="CognomePersona">Orsenigo</part>
</nameEntry>
<identityId>SC-orsenigo</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Detentore dei diritti</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Proprietario</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-consorzio</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="revised" eac-sia:status="Pubblicata">
<recordId>SP-consorzio</recordId>
<maintenanceAgency>
<agencyCode>IT-ZZ0001</agencyCode>
<agencyName>Sistema archivistico della valle</agencyName>
<otherAgencyCode>SBAV-7</otherAgencyCode>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="created" languageOfElement="ita">
<agent agentType="human">Dalpiaz, Corrado</agent>
<eventDateTime standardDateTime="2014-10-06">6 ottobre 2014</eventDateTime>
<eventDescription>
<span localType="Azione">Prima redazione</span>
<span localType="NoteRedazionali">Dalle schede cartacee</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<sources>
<source>
<reference linkRole="RiferimentoBibliografico">Annuario dei consorzi</reference>
<descriptiveNote>
<p>Volume terzo</p>
</descriptiveNote>
</source>
<source>
<reference linkRole="FonteNormativa">r.d. 19 maggio 1872, n. 807</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico">BIB-0204</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico">R. Menghi, Acque contese, 1961</reference>
<descriptiveNote>
<p>pp. 40-52</p>
</descriptiveNote>
</source>
<source>
<reference linkRole="RiferimentoBibliografico" href="https://riviste.example/annali/7">Annali idraulici, 7 https://riviste.example/annali/7</reference>
</source>
<source>
<reference linkRole="RiferimentoBibliografico" href="https://catalogo.example/bid/ZZZ0000958">Statuto del consorzio https://catalogo.example/bid/ZZZ0000958</reference>
</source>
<source>
<reference linkRole="FonteArchivistica">FON-0319</reference>
</source>
<source>
<reference linkRole="FonteArchivistica">Catasto delle rogge, registro 2</reference>
</source>
<source>
<reference linkRole="FonteArchivistica" href="https://valdoro.example/canali">Mappa dei canali https://valdoro.example/canali</reference>
</source>
<source>
<reference linkRole="RiferimentoWeb" href="https://museo.example/acque">Museo delle acque https://museo.example/acque</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
<otherRecordId localType="VIAF">990017734</otherRecordId>
<languageDeclaration languageCode="ita" scriptCode="Latn">
<descriptiveNote>
<p>Italiano, Latino</p>
</descriptiveNote>
</languageDeclaration>
<conventionDeclaration>
<reference>Norme locali della valle</reference>
<shortCode>NLV</shortCode>
<descriptiveNote>
<p>Seconda stesura</p>
</descriptiveNote>
</conventionDeclaration>
<otherRecordId localType="IdPrecedente">SC-consorzio</otherRecordId>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte" languageOfElement="ita">
<part localType="IntestazionePrincipaleEnte">Consorzio delle acque, Valdoro (1872-1977)</part>
<part localType="DenominazionePrincipaleEnte">Consorzio delle acque di Valdoro</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative" languageOfElement="deu">
<part localType="AltraIntestazione">Wassergenossenschaft Goldtal</part>
<part localType="AltraDenominazione">Wassergenossenschaft Goldtal</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Società delle rogge</part>
<part localType="AltraDenominazione">Società delle rogge</part>
<part localType="Qualifica">Altra denominazione</part>
<useDates>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1872 - 1903</date>
<dateRange>
<fromDate standardDate="1872">1872</fromDate>
<toDate standardDate="1903">1903</toDate>
</dateRange>
</dateSet>
</useDates>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative" languageOfElement="deu">
<part localType="AltraIntestazione">Wassergenossenschaft, Goldtal (1872-1977)</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>ente territoriale minore</term>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1904 - 1977</date>
<dateRange>
<fromDate standardDate="1904">1904</fromDate>
<toDate standardDate="1977">1977</toDate>
</dateRange>
</dateSet>
</otherEntityType>
</otherEntityTypes>
<identityId>SP-consorzio</identityId>
</identity>
<description>
<legalStatuses>
<legalStatus>
<term>Ente pubblico</term>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1933 - 1977</date>
<dateRange>
<fromDate standardDate="1933">1933</fromDate>
<toDate standardDate="1977">1977</toDate>
</dateRange>
</dateSet>
</legalStatus>
</legalStatuses>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Ente responsabile: Servizio associato di sei comuni</p>
<p>Norma del nome: NIERA</p>
<p>Nota al nome: Il primo nome compare solo negli statuti</p>
<p>Relazione (SOGGETTO): Irrigazione, https://soggetti.example/4471</p>
<p>Funzione: Polizia idraulica</p>
<p>Functionrelationtype (funzione collegata): performs</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="LuogoEnte">
<placeName valueURI="https://luoghi.example/valdoro">Valdoro</placeName>
<placeRole>Sede</placeRole>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1880 - 1976</date>
<dateRange>
<fromDate standardDate="1880">1880</fromDate>
<toDate standardDate="1976">1976</toDate>
</dateRange>
</dateSet>
<descriptiveNote>
<p>Nome coevo: Vallis Aurea</p>
<p>Presso il mulino vecchio</p>
</descriptiveNote>
</place>
<place localType="LuogoEnte">
<placeName>Bassa valle del Doro</placeName>
<placeRole>Giurisdizione</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">19 maggio 1872 - 1977</date>
<dateRange>
<fromDate standardDate="1872-05-19">19 maggio 1872</fromDate>
<toDate standardDate="1977">1977</toDate>
</dateRange>
<date localType="NoteAllaDatazione">Sciolto con legge provinciale</date>
</dateSet>
</existDates>
<structureOrGenealogy>
<p>Assemblea degli utenti e deputazione.</p>
</structureOrGenealogy>
<biogHist>
<p>Regolava le rogge del fondovalle.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>PI-irrigui</part>
</targetEntity>
<targetRole>Profilo istituzionale collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="agent">
<part>CS-contea</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1872 - 1918</date>
<dateRange>
<fromDate standardDate="1872">1872</fromDate>
<toDate standardDate="1918">1918</toDate>
</dateRange>
</dateSet>
<targetRole>Contesto storico istituzionale collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="person">
<part>SP-tessari</part>
</targetEntity>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
<descriptiveNote>
<p>Ne fu presidente</p>
</descriptiveNote>
</relation>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1873 - 1975</date>
<dateRange>
<fromDate standardDate="1873">1873</fromDate>
<toDate standardDate="1975">1975</toDate>
</dateRange>
</dateSet>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>VALDORO-TE-antenati</part>
</targetEntity>
<targetRole>Tematismo</targetRole>
<descriptiveNote>
<p>Antenati</p>
</descriptiveNote>
</relation>
<relation>
<targetEntity targetType="resource" valueURI="https://temi.example/architetti">
<part>VALDORO-TE-architetti</part>
</targetEntity>
<targetRole>Tematismo</targetRole>
<descriptiveNote>
<p>Architetti</p>
</descriptiveNote>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-brumani</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-brumani</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia" languageOfElement="ita">
<part localType="IntestazionePrincipaleFamiglia">Brumani, Roccalenta (sec. XVI - sec. XIX)</part>
<part localType="DenominazionePrincipaleFamiglia">Brumani di Roccalenta</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneFamiglia" status="alternative">
<part localType="Intestazione">De Brumanis</part>
<part localType="Denominazione">De Brumanis</part>
<part localType="Qualifica">Altra denominazione</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneFamiglia" status="alternative" languageOfElement="deu">
<part localType="Intestazione">Brumann, Lindfels</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<identityId>SP-brumani</identityId>
</identity>
<description>
<localDescriptions>
<localDescription localType="TitoloFamiglia">
<term>Conte</term>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1688 - 1805</date>
<dateRange>
<fromDate standardDate="1688">1688</fromDate>
<toDate standardDate="1805">1805</toDate>
</dateRange>
</dateSet>
<descriptiveNote>
<p>Per diploma vescovile</p>
</descriptiveNote>
</localDescription>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Relazione con SP-tessari: legame familiare (family)</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="LuogoFamiglia">
<placeName>Castel Brumano</placeName>
<placeRole>Residenza</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaFamiglia">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di origine">sec. XVI metà</date>
<date certainty="DataIncerta" notBefore="1541-01-01" notAfter="1560-12-31">sec. XVI metà</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaFamiglia">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di estinzione">sec. XIX fine</date>
<date certainty="DataAttribuita" notBefore="1891-01-01" notAfter="1900-12-31">sec. XIX fine</date>
</dateSet>
</existDates>
<biogHist>
<p>Mercanti di legname, poi feudatari.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-brumani</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="person">
<part>SP-tessari</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="family">
<part>SP-gualdi</part>
</targetEntity>
<relationType>TemporaleSuccessiva</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-gualdi</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-gualdi</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia">
<part localType="IntestazionePrincipaleFamiglia">Gualdi</part>
<part localType="DenominazionePrincipaleFamiglia">Gualdi</part>
</nameEntry>
<identityId>SP-gualdi</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaFamiglia">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di origine">1702</date>
<date standardDate="1702">1702</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaFamiglia">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di estinzione">1931</date>
<date certainty="DataAnteQuem" standardDate="1931">1931</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="family">
<part>SP-brumani</part>
</targetEntity>
<relationType>TemporalePrecedente</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Possessore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-tessari</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-tessari</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona" languageOfElement="ita">
<part localType="IntestazionePersona">Tessari, Ottavio, ingegnere (1851-1929)</part>
<part localType="NomePersona">Ottavio</part>
<part localType="CognomePersona">Tessari</part>
<part localType="Patronimico">di Bortolo</part>
<part localType="Origine-provenienzaPersona">da Pian di Sotto</part>
<part localType="SoprannomePersona">il Rabdomante</part>
<part localType="Pseudonimo">Idraulicus</part>
</nameEntry>
<nameEntry localType="AltraDenominazionePersona" status="alternative" languageOfElement="deu">
<part localType="IntestazionePersona">Tessari, Oktavian</part>
<part localType="NomePersona">Oktavian</part>
<part localType="CognomePersona">Tessari</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Genere">
<term>Maschile</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SP-tessari</identityId>
</identity>
<description>
<functions>
<function localType="Qualifica">
<term>deputato provinciale</term>
</function>
</functions>
<localDescriptions>
<localDescription localType="TitoloPersona">
<term>Cavaliere</term>
</localDescription>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipo di identità: given</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<occupations>
<occupation>
<term>ingegnere idraulico</term>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1878 - 1921</date>
<dateRange>
<fromDate standardDate="1878">1878</fromDate>
<toDate standardDate="1921">1921</toDate>
</dateRange>
</dateSet>
</occupation>
</occupations>
<places>
<place localType="LuogoPersona">
<placeName>Pian di Sotto</placeName>
<placeRole>Nascita</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di nascita">23 agosto 1851</date>
<date standardDate="1851-08-23">23 agosto 1851</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di morte">1929</date>
<date certainty="DataApprossimativa" standardDate="1929">1929</date>
</dateSet>
</existDates>
<biogHist>
<p>Progettò il canale maggiore.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-acque</part>
</targetEntity>
<relationType>Agente collegato</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>UA-chiusa</part>
</targetEntity>
<relationType>Progettista</relationType>
<targetRole>Unità archivistica</targetRole>
</relation>
<relation>
<targetEntity targetType="family">
<part>SP-brumani</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-consorzio</part>
</targetEntity>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
<descriptiveNote>
<p>Ne fu presidente</p>
</descriptiveNote>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SA-vettori</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SA-vettori</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
<otherRecordId localType="Anagrafe storica">AS-7702</otherRecordId>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Vettori, Agnese</part>
<part localType="NomePersona">Agnese</part>
<part localType="CognomePersona">Vettori</part>
<part localType="Soprannome">la Mugnaia</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Genere">
<term>Femminile</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SA-vettori</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Altra denominazione: Agnes Vetter</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di nascita">sec. XVII ultimo quarto</date>
<date certainty="DataPostQuem" notBefore="1676-01-01" notAfter="1700-12-31">sec. XVII ultimo quarto</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di morte">sec. XVIII prima metà</date>
<date notBefore="1701-01-01" notAfter="1750-12-31">sec. XVIII prima metà</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-brumani</part>
</targetEntity>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>PI-irrigui</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>PI-irrigui</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="ProfiloIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneProfilo">
<part localType="IntestazioneProfilo">Consorzio irriguo</part>
<part localType="AcronimoProfilo">CI</part>
</nameEntry>
<identityId>PI-irrigui</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaProfilo">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1865 - 1982</date>
<dateRange>
<fromDate standardDate="1865">1865</fromDate>
<toDate standardDate="1982">1982</toDate>
</dateRange>
</dateSet>
</existDates>
<biogHist>
<p>Unione obbligatoria degli utenti di un canale.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>PI-bonifica</part>
</targetEntity>
<relationType>Successore</relationType>
<targetRole>Profilo istituzionale collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-consorzio</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>PI-bonifica</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>PI-bonifica</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="ProfiloIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneProfilo">
<part localType="IntestazioneProfilo">Consorzio di miglioramento fondiario</part>
</nameEntry>
<identityId>PI-bonifica</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>PI-irrigui</part>
</targetEntity>
<relationType>Predecessore</relationType>
<targetRole>Profilo istituzionale collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>CS-contea</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>CS-contea</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="ContestoStoricoIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneContesto">
<part localType="IntestazioneContesto">Contea del Doro</part>
</nameEntry>
<identityId>CS-contea</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Luogo: Alta valle del Doro</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<existDates localType="DateEsistenzaContesto">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1815 - 1918</date>
<dateRange>
<fromDate standardDate="1815">1815</fromDate>
<toDate standardDate="1918">1918</toDate>
</dateRange>
</dateSet>
</existDates>
<generalContext localType="DescrizioneContesto">
<p>Territorio retto da un capitano.</p>
</generalContext>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>CS-giudizio</part>
</targetEntity>
<relationType>Dipendente</relationType>
<targetRole>Contesto storico istituzionale collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="agent">
<part>SP-consorzio</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1872 - 1918</date>
<dateRange>
<fromDate standardDate="1872">1872</fromDate>
<toDate standardDate="1918">1918</toDate>
</dateRange>
</dateSet>
<targetRole>Agente collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>CS-giudizio</id>
<lastUpdate>2021-03-08T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>CS-giudizio</recordId>
<maintenanceAgency>
<agencyName>VALDORO</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>VALDORO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="ContestoStoricoIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneContesto">
<part localType="IntestazioneContesto">Giudizio di Roccalenta</part>
</nameEntry>
<identityId>CS-giudizio</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>CS-contea</part>
</targetEntity>
<relationType>Sovraordinato</relationType>
<targetRole>Contesto storico istituzionale collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
</listRecords>
</icar-import>
