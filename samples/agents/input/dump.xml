<?xml version="1.0" encoding="UTF-8"?>
<!-- Every field of SCONS2 and EAC-CPF 1.x. The archive, places and people are invented. -->
<icar-import xmlns="http://www.san.beniculturali.it/icar-import" xmlns:xlink="http://www.w3.org/1999/xlink">
<header>
  <systemId>VALDORO</systemId>
  <systemTitle>Sistema archivistico della valle</systemTitle>
</header>
<listRecords>
<record>
  <recordHeader action="insert" type="ead3"><id>CA-acque</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control><recordid>CA-acque</recordid></control>
      <archdesc level="fonds">
        <did>
          <unitid localtype="VALDORO" identifier="CA-acque">CA-acque</unitid>
          <unittitle localtype="denominazione">Archivio del Consorzio delle acque</unittitle>
          <origination><famname identifier="SP-gualdi" relator="possessore"/></origination>
        </did>
        <controlaccess>
          <corpname identifier="SC-lettura" relator="ente vigilante"/>
          <corpname identifier="SC-lettura" relator="Versante (OAIS)"/>
          <persname identifier="SC-orsenigo" relator="proprietaria"/>
          <persname identifier="SC-orsenigo" relator="titolare dei diritti"/>
        </controlaccess>
        <relatedmaterial>
          <archref><ref href="CA-brumani">Carte dei presidenti</ref></archref>
          <archref><ref href="4471">Mappe delle rogge</ref></archref>
        </relatedmaterial>
        <dsc>
          <c level="file">
            <did>
              <unitid localtype="VALDORO" identifier="UA-chiusa">UA-chiusa</unitid>
              <unittitle>Nuova chiusa</unittitle>
              <origination><persname identifier="SP-tessari" relator="progettista"/></origination>
            </did>
          </c>
        </dsc>
      </archdesc>
    </ead>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="ead3"><id>CA-brumani</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control><recordid>CA-brumani</recordid></control>
      <archdesc level="fonds">
        <did>
          <unitid localtype="VALDORO" identifier="CA-brumani">CA-brumani</unitid>
          <unittitle localtype="denominazione">Carte Brumani</unittitle>
          <repository><famname identifier="SC-brumani"><part>Famiglia Brumani</part></famname></repository>
        </did>
      </archdesc>
    </ead>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="scons"><id>SC-civico</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
      <info>
        <evento tipoEvento="creazione" dataEvento="2016-02-11T10:15:00"><agente id="op-41" tipo="persona"><nome>Ilaria</nome><cognome>Fontanesi</cognome></agente></evento>
        <evento tipoEvento="modifica" dataEvento="2018-09-03T08:00:00"><agente tipo="software"><denominazione>Schedario 4</denominazione></agente></evento>
        <evento tipoEvento="altro" tipologia="controllo dei recapiti" dataEvento="2020-01-20T12:00:00"><agente tipo="organizzazione"><denominazione>Cooperativa Filigrana</denominazione></agente></evento>
      </info>
      <identificativi>
        <identificativosistema>VALDORO</identificativosistema>
        <identificativo tipo="VALDORO" href="https://valdoro.example/conservatori/civico">SC-civico</identificativo>
        <altroidentificativo tipo="ISIL" href="https://anagrafe.example/IT-ZZ0417">IT-ZZ0417</altroidentificativo>
        <altroidentificativo tipo="altro" altroTipo="Censimento regionale">CR-5520</altroidentificativo>
      </identificativi>
      <denominazione qualifica="principale" lingua="ita" scrittura="Latn" data="19740315/20190630">Archivio civico di Valdoro</denominazione>
      <denominazione qualifica="uniformata">Comune di Valdoro. Archivio civico</denominazione>
      <denominazione qualifica="acronimo">ACVal</denominazione>
      <denominazione qualifica="acronimo">ASCV</denominazione>
      <denominazione qualifica="parallela" lingua="deu">Stadtarchiv Goldtal</denominazione>
      <denominazione qualifica="altraDenominazione" data="19210704">Archivio della comunità</denominazione>
      <denominazione qualifica="altro" altraQualifica="nome d'uso">La Torre delle carte</denominazione>
      <tipologia>TesauroSAN/comune-citta_metropolitana-unione_di_comuni_conservatore</tipologia>
      <localizzazioni>
        <localizzazione identificativo="1" principale="S" consultazione="S" privato="N">
          <denominazione>Palazzo dei Priori</denominazione>
          <indirizzo lingua="ita" paese="ITA" regione="Trentino-Alto Adige/Südtirol" provincia="BZ" comune="Valdoro" codIstat="021999" frazione="Borgo Alto" denominazioneStradale="Via dei Tintori" numeroCivico="27" cap="39099">Ingresso dal cortile</indirizzo>
          <indirizzo lingua="deu" comune="Goldtal" denominazioneStradale="Färbergasse" numeroCivico="27"/>
          <contatto tipo="telefono" label="Centralino">0471 000111</contatto>
          <contatto tipo="fax">0471 000112</contatto>
          <contatto tipo="mail">archivio@valdoro.example</contatto>
          <contatto tipo="pec">protocollo@pec.valdoro.example</contatto>
          <contatto tipo="sitoweb">https://valdoro.example/archivio</contatto>
          <contatto tipo="altro" altroTipo="telex">VALD 88210</contatto>
          <orario>Martedì e giovedì, 9-13. Chiuso in agosto</orario>
          <accesso>Su appuntamento, con un documento</accesso>
        </localizzazione>
        <localizzazione identificativo="2" principale="N" consultazione="S" privato="N">
          <denominazione>Deposito della Filanda</denominazione>
          <indirizzo comune="Roccalenta (Trento)"/>
          <contatto>filanda@valdoro.example</contatto>
          <orario>Lunedì, mercoledì e venerdì 14.30-17; sabato, domenica e festivi dalle 10 alle 12</orario>
        </localizzazione>
      </localizzazioni>
      <descrizione>Aperto al pubblico dopo il riordino degli anni Settanta.&lt;br&gt;Patrimonio: Dodici fondi.&lt;br&gt;Politiche di gestione e di acquisizione: Accetta depositi.</descrizione>
      <servizi>Fotoriproduzione e visite guidate&lt;br&gt;Accesso disabili</servizi>
      <relazioni>
        <relazione tipo="COMPL" label="deposito" conservatoIn="2" href="https://valdoro.example/complessi/acque">CA-acque</relazione>
        <relazione tipo="CONS" tipoRelSC="gerarchicaFiglio" label="Sezione staccata" qualifica="per convenzione" data="19980512/20111130">SC-lettura</relazione>
        <relazione tipo="URL" href="https://valdoro.example/mostre">Mostre in rete</relazione>
        <relazione tipo="BIBTEXT">E. Sarti, Le carte della Torre, Valdoro 1988</relazione>
        <relazione tipo="BIBURI" href="https://riviste.example/quaderni/12">Quaderni valdoresi, 12</relazione>
        <relazione tipo="BIBSBN" href="https://catalogo.example/bid/ZZZ0000731">Guida agli archivi della valle</relazione>
        <relazione tipo="FONTETEXT">Delibera di istituzione del servizio</relazione>
        <relazione tipo="FONTEURI" href="https://valdoro.example/regolamento.pdf">Regolamento di sala</relazione>
        <relazione tipo="TEMATISMO" href="https://temi.example/architettura">Architettura</relazione>
      </relazioni>
    </scons>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="scons"><id>SC-lettura</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
      <identificativi><identificativosistema>VALDORO</identificativosistema><identificativo tipo="VALDORO">SC-lettura</identificativo></identificativi>
      <denominazione qualifica="principale">Gabinetto di lettura di Roccalenta</denominazione>
      <tipologia>accademia/ente di cultura</tipologia>
      <localizzazioni>
        <localizzazione identificativo="1" principale="S" consultazione="N" privato="N">
          <denominazione>Casa del Dazio</denominazione>
          <indirizzo comune="Roccalenta" denominazioneStradale="Piazza del Peso" numeroCivico="3" cap="39098"/>
          <contatto tipo="mail">lettura@roccalenta.example</contatto>
          <orario>Sabato mattina</orario>
          <accesso>Riservato ai soci</accesso>
        </localizzazione>
      </localizzazioni>
      <servizi>Prestito di libri</servizi>
    </scons>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="scons"><id>SC-brumani</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
      <identificativi><identificativosistema>VALDORO</identificativosistema><identificativo tipo="VALDORO">SC-brumani</identificativo></identificativi>
      <denominazione qualifica="principale">Famiglia Brumani</denominazione>
      <tipologia>famiglia</tipologia>
      <localizzazioni>
        <localizzazione identificativo="1" principale="N" consultazione="N" privato="S">
          <denominazione>Villa dei Gelsi</denominazione>
          <indirizzo comune="Pian di Sotto" denominazioneStradale="Strada delle Vigne" numeroCivico="58"/>
          <contatto tipo="telefono">0471 000999</contatto>
        </localizzazione>
      </localizzazioni>
    </scons>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="scons"><id>SC-orsenigo</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
      <identificativi><identificativosistema>VALDORO</identificativosistema><identificativo tipo="VALDORO">SC-orsenigo</identificativo></identificativi>
      <denominazione qualifica="principale">Orsenigo, Livia</denominazione>
      <tipologia>persona</tipologia>
    </scons>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="scons"><id>SC-consorzio</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
      <identificativi><identificativosistema>VALDORO</identificativosistema><identificativo tipo="VALDORO">SC-consorzio</identificativo><altroidentificativo tipo="VIAF">990017734</altroidentificativo></identificativi>
      <denominazione qualifica="principale">Consorzio delle acque di Valdoro</denominazione>
      <tipologia>ente</tipologia>
    </scons>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>SP-consorzio</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control>
        <recordId>SP-consorzio</recordId>
        <otherRecordId localType="VIAF">990017734</otherRecordId>
        <maintenanceStatus>revised</maintenanceStatus>
        <publicationStatus>published</publicationStatus>
        <maintenanceAgency>
          <agencyCode>IT-ZZ0001</agencyCode>
          <otherAgencyCode>SBAV-7</otherAgencyCode>
          <agencyName>Sistema archivistico della valle</agencyName>
          <descriptiveNote><p>Servizio associato di sei comuni</p></descriptiveNote>
        </maintenanceAgency>
        <languageDeclaration><language languageCode="ita">Italiano</language><script scriptCode="Latn">Latino</script></languageDeclaration>
        <conventionDeclaration><abbreviation>NLV</abbreviation><citation>Norme locali della valle</citation><descriptiveNote><p>Seconda stesura</p></descriptiveNote></conventionDeclaration>
        <maintenanceHistory>
          <maintenanceEvent>
            <eventType>created</eventType>
            <eventDateTime standardDateTime="2014-10-06">6 ottobre 2014</eventDateTime>
            <agentType>human</agentType>
            <agent>Dalpiaz, Corrado</agent>
            <eventDescription>Prima redazione</eventDescription>
            <eventDescription>Dalle schede cartacee</eventDescription>
          </maintenanceEvent>
        </maintenanceHistory>
        <sources><source><sourceEntry>Annuario dei consorzi</sourceEntry><descriptiveNote><p>Volume terzo</p></descriptiveNote></source></sources>
      </control>
      <cpfDescription>
        <identity localType="soggettoProduttore">
          <entityType>corporateBody</entityType>
          <nameEntryParallel>
            <nameEntry xml:lang="ita"><part>Consorzio delle acque di Valdoro</part></nameEntry>
            <nameEntry xml:lang="deu"><part>Wassergenossenschaft Goldtal</part></nameEntry>
          </nameEntryParallel>
          <nameEntry localType="altraDenominazione"><part>Società delle rogge</part><useDates><dateRange><fromDate standardDate="1872">1872</fromDate><toDate standardDate="1903">1903</toDate></dateRange></useDates></nameEntry>
          <nameEntry localType="intestazione"><part>Consorzio delle acque, Valdoro (1872-1977)</part><authorizedForm>NIERA</authorizedForm></nameEntry>
          <nameEntry localType="intestazioneParallela" xml:lang="deu"><part>Wassergenossenschaft, Goldtal (1872-1977)</part></nameEntry>
          <descriptiveNote><p>Il primo nome compare solo negli statuti</p></descriptiveNote>
        </identity>
        <description>
          <existDates>
            <dateRange><fromDate standardDate="1872-05-19">19 maggio 1872</fromDate><toDate standardDate="1977">1977</toDate></dateRange>
            <descriptiveNote><p>Sciolto con legge provinciale</p></descriptiveNote>
          </existDates>
          <place>
            <placeRole>Sede</placeRole>
            <placeEntry localType="presentName">Valdoro</placeEntry>
            <placeEntry localType="historicalName">Vallis Aurea</placeEntry>
            <placeEntry>https://luoghi.example/valdoro</placeEntry>
            <dateRange><fromDate standardDate="1880">1880</fromDate><toDate standardDate="1976">1976</toDate></dateRange>
            <descriptiveNote><p>Presso il mulino vecchio</p></descriptiveNote>
          </place>
          <legalStatuses><legalStatus><term>Pubblico</term><dateRange><fromDate standardDate="1933">1933</fromDate><toDate standardDate="1977">1977</toDate></dateRange></legalStatus></legalStatuses>
          <localDescription localType="tipologiaEnte"><term>ente territoriale minore</term><dateRange><fromDate standardDate="1904">1904</fromDate><toDate standardDate="1977">1977</toDate></dateRange></localDescription>
          <mandate><citation>r.d. 19 maggio 1872, n. 807</citation></mandate>
          <structureOrGenealogy><p>Assemblea degli utenti e deputazione.</p></structureOrGenealogy>
          <biogHist><p>Regolava le rogge del fondovalle.</p></biogHist>
        </description>
        <relations>
          <cpfRelation cpfRelationType="other"><relationEntry localType="profiloIstituzionale">PI-irrigui</relationEntry></cpfRelation>
          <cpfRelation cpfRelationType="identity"><relationEntry localType="contestoStoricoIstituzionale">CS-contea</relationEntry><dateRange><fromDate standardDate="1872">1872</fromDate><toDate standardDate="1918">1918</toDate></dateRange></cpfRelation>
          <cpfRelation cpfRelationType="associative"><relationEntry localType="soggettoProduttore">SP-tessari</relationEntry><descriptiveNote><p>Ne fu presidente</p></descriptiveNote></cpfRelation>
          <resourceRelation resourceRelationType="creatorOf"><relationEntry localType="complesso">CA-acque</relationEntry><dateRange><fromDate standardDate="1873">1873</fromDate><toDate standardDate="1975">1975</toDate></dateRange></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="ambitoTerritoriale">Bassa valle del Doro</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="BIBID">BIB-0204</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="BIBTEXT">R. Menghi, Acque contese, 1961</relationEntry><descriptiveNote><p>pp. 40-52</p></descriptiveNote></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://riviste.example/annali/7"><relationEntry localType="BIBURI">Annali idraulici, 7</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://catalogo.example/bid/ZZZ0000958"><relationEntry localType="BIBSBN">Statuto del consorzio</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="FONTEID">FON-0319</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="FONTETEXT">Catasto delle rogge, registro 2</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://valdoro.example/canali"><relationEntry localType="FONTEURI">Mappa dei canali</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://museo.example/acque"><relationEntry localType="URL">Museo delle acque</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other"><relationEntry localType="TEMA">Antenati</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://temi.example/architetti"><relationEntry localType="TEMAURI">Architetti</relationEntry></resourceRelation>
          <resourceRelation resourceRelationType="other" xlink:href="https://soggetti.example/4471"><relationEntry localType="SOGGETTO">Irrigazione</relationEntry></resourceRelation>
          <functionRelation functionRelationType="performs"><relationEntry>Polizia idraulica</relationEntry></functionRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>SP-brumani</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>SP-brumani</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="soggettoProduttore">
          <entityType>family</entityType>
          <nameEntry xml:lang="ita"><part localType="denominazione">Brumani di Roccalenta</part></nameEntry>
          <nameEntry><part localType="altraDenominazione">De Brumanis</part></nameEntry>
          <nameEntry><part localType="intestazione">Brumani, Roccalenta (sec. XVI - sec. XIX)</part></nameEntry>
          <nameEntry xml:lang="deu"><part localType="intestazioneParallela">Brumann, Lindfels</part></nameEntry>
        </identity>
        <description>
          <existDates>
            <dateSet><date localType="secoloRemoto">sec. XVI</date><date localType="secoloRecente">sec. XIX</date></dateSet>
            <descriptiveNote>
              <p><span localType="specificaSecoloRemoto">metà</span><span localType="validitaSecoloRemoto">Data incerta</span></p>
              <p><span localType="specificaSecoloRecente">fine</span><span localType="validitaEstremoRecente">Data attribuita</span></p>
            </descriptiveNote>
          </existDates>
          <place><placeRole>residenza</placeRole><placeEntry>Castel Brumano</placeEntry></place>
          <localDescription localType="titoli"><term vocabularySource="NIERA">conti</term><dateRange><fromDate standardDate="1688">1688</fromDate><toDate standardDate="1805">1805</toDate></dateRange><descriptiveNote><p>Per diploma vescovile</p></descriptiveNote></localDescription>
          <biogHist><p>Mercanti di legname, poi feudatari.</p></biogHist>
        </description>
        <relations>
          <resourceRelation resourceRelationType="creatorOf"><relationEntry localType="complesso">CA-brumani</relationEntry></resourceRelation>
          <cpfRelation cpfRelationType="family"><relationEntry localType="soggettoProduttore">SP-tessari</relationEntry></cpfRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>SP-gualdi</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>SP-gualdi</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="soggettoProduttore">
          <entityType>family</entityType>
          <nameEntry><part localType="denominazione">Gualdi</part></nameEntry>
        </identity>
        <description>
          <existDates>
            <dateSet>
              <date localType="dataRemota" standardDate="1702">1702</date>
              <date localType="dataRecente" standardDate="1931" altrender="Data ante quem">1931</date>
            </dateSet>
          </existDates>
        </description>
        <relations>
          <cpfRelation cpfRelationType="temporal-earlier"><relationEntry localType="soggettoProduttore">SP-brumani</relationEntry></cpfRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>SP-tessari</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>SP-tessari</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="soggettoProduttore" identityType="given">
          <entityType>person</entityType>
          <nameEntry xml:lang="ita">
            <part localType="cognome">Tessari</part>
            <part localType="nome">Ottavio</part>
            <part localType="patronimico">di Bortolo</part>
            <part localType="provenienza">da Pian di Sotto</part>
            <part localType="soprannome">il Rabdomante</part>
            <part localType="pseudonimo">Idraulicus</part>
          </nameEntry>
          <nameEntry><part localType="intestazione">Tessari, Ottavio, ingegnere (1851-1929)</part></nameEntry>
          <nameEntry xml:lang="deu"><part localType="intestazioneParallela">Tessari, Oktavian</part></nameEntry>
        </identity>
        <description>
          <existDates>
            <dateSet>
              <date localType="dataDiNascita" standardDate="18510823">23 agosto 1851</date>
              <date localType="dataDiMorte" standardDate="1929">1929</date>
            </dateSet>
            <descriptiveNote><p><span localType="validitaDataMorte">Data approssimativa</span></p></descriptiveNote>
          </existDates>
          <place><placeRole>TesauroSAN/luogo di nascita</placeRole><placeEntry>Pian di Sotto</placeEntry></place>
          <localDescription localType="genere"><term>maschile</term></localDescription>
          <localDescription localType="professione"><term>ingegnere idraulico</term><dateRange><fromDate standardDate="1878">1878</fromDate><toDate standardDate="1921">1921</toDate></dateRange></localDescription>
          <localDescription localType="titoloNobiliare"><term>cavaliere</term></localDescription>
          <function><term>deputato provinciale</term></function>
          <biogHist><p>Progettò il canale maggiore.</p></biogHist>
        </description>
        <relations>
          <resourceRelation resourceRelationType="other"><relationEntry localType="anagrafica">CA-acque</relationEntry></resourceRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>SA-vettori</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>SA-vettori</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="schedaAnagrafica">
          <entityType>person</entityType>
          <entityId localType="Anagrafe storica">AS-7702</entityId>
          <nameEntry><part localType="cognome">Vettori</part><part localType="nome">Agnese</part><part localType="soprannome">la Mugnaia</part></nameEntry>
          <nameEntry><part localType="altraDenominazione">Agnes Vetter</part></nameEntry>
        </identity>
        <description>
          <existDates>
            <dateSet><date localType="secoloDiNascita">sec. XVII</date><date localType="secoloDiMorte">sec. XVIII</date></dateSet>
            <descriptiveNote>
              <p><span localType="specificaDataNascita">ultimo quarto</span><span localType="validitaDataNascita">Data post quem</span></p>
              <p><span localType="specificaDataMorte">prima metà</span></p>
            </descriptiveNote>
          </existDates>
          <localDescription localType="genere"><term>femminile</term></localDescription>
        </description>
        <relations>
          <resourceRelation resourceRelationType="other"><relationEntry localType="anagrafica">CA-brumani</relationEntry></resourceRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>PI-irrigui</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>PI-irrigui</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="profiloIstituzionale">
          <entityType>corporateBody</entityType>
          <nameEntry><part>Consorzio irriguo</part><part localType="acronimo">CI</part></nameEntry>
        </identity>
        <description>
          <existDates><dateRange><fromDate standardDate="1865">1865</fromDate><toDate standardDate="1982">1982</toDate></dateRange></existDates>
          <biogHist><p>Unione obbligatoria degli utenti di un canale.</p></biogHist>
        </description>
        <relations>
          <cpfRelation cpfRelationType="temporal-later"><relationEntry localType="soggettoProduttore">PI-bonifica</relationEntry></cpfRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>PI-bonifica</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>PI-bonifica</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="profiloIstituzionale">
          <entityType>corporateBody</entityType>
          <nameEntry><part>Consorzio di miglioramento fondiario</part></nameEntry>
        </identity>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>CS-contea</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>CS-contea</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="contestoStoricoIstituzionale">
          <entityType>corporateBody</entityType>
          <nameEntry><part>Contea del Doro</part></nameEntry>
        </identity>
        <description>
          <existDates><dateRange><fromDate standardDate="1815">1815</fromDate><toDate standardDate="1918">1918</toDate></dateRange></existDates>
          <place><placeEntry>Alta valle del Doro</placeEntry></place>
          <biogHist><p>Territorio retto da un capitano.</p></biogHist>
        </description>
        <relations>
          <cpfRelation cpfRelationType="hierarchical-child"><relationEntry localType="soggettoProduttore">CS-giudizio</relationEntry></cpfRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" type="eac-cpf"><id>CS-giudizio</id><lastUpdate>2021-03-08T09:30:00</lastUpdate></recordHeader>
  <recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>CS-giudizio</recordId><publicationStatus>approved</publicationStatus></control>
      <cpfDescription>
        <identity localType="contestoStoricoIstituzionale">
          <entityType>corporateBody</entityType>
          <nameEntry><part>Giudizio di Roccalenta</part></nameEntry>
        </identity>
      </cpfDescription>
    </eac-cpf>
  </recordBody>
</record>
</listRecords>
</icar-import>
