<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>ARC-ICAR</systemId>
<systemTitle>Archimista</systemTitle>
<contact><mail>posta@example.org</mail></contact>
<event eventType="creation" eventDate="2022-06-01T10:15:00"><agent agentType="software">Archimista</agent></event>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Esportazione da Archimista</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>ARC-ICAR-PE-e395e18c90bda6b4</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>ARC-ICAR-PE-e395e18c90bda6b4</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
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
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Brembilla, Adele, presidente (1890-1961)</part>
<part localType="NomePersona">Adele</part>
<part localType="CognomePersona">Brembilla</part>
</nameEntry>
<identityId>e395e18c90bda6b4</identityId>
</identity>
<description>
<functions>
<function localType="Qualifica">
<term>presidente</term>
</function>
</functions>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1890-1961</date>
<dateRange>
<fromDate standardDate="1890">1890</fromDate>
<toDate standardDate="1961">1961</toDate>
</dateRange>
</dateSet>
</existDates>
</description>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>ARC-ICAR-PE-eb38a2177fc71e2c</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>ARC-ICAR-PE-eb38a2177fc71e2c</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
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
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Rota, Ettore, geometra</part>
<part localType="NomePersona">Ettore</part>
<part localType="CognomePersona">Rota</part>
</nameEntry>
<identityId>eb38a2177fc71e2c</identityId>
</identity>
<description>
<functions>
<function localType="Qualifica">
<term>geometra</term>
</function>
</functions>
</description>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>CA-00000001</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-00000001</recordid>
<filedesc>
<titlestmt>
<titleproper>Latteria sociale di Valcerreto</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="new"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script/>
</languagedeclaration>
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
<unitid label="ARC-ICAR" identifier="CA-00000001">CA-00000001</unitid>
<unitid localtype="AltroId" label="Censimento provinciale">LSV 1</unitid>
<unittitle localtype="Denominazione">Latteria sociale di Valcerreto</unittitle>
<unittitle label="AltraDenominazione">Caseificio di Valcerreto</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">circa 1920 -</datesingle>
<daterange>
<fromdate altrender="DataApprossimativa" standarddate="1920">circa 1920</fromdate>
</daterange>
<datesingle localtype="NoteAllaDatazione">Con lacune negli anni di guerra</datesingle>
</dateset>
</unitdatestructured>
<physdesc localtype="MetriLineari">6.5 m.l.</physdesc>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>31</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>14</quantity>
<unittype>Registro</unittype>
</physdescstructured>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Il fondo comprende:</p>
<p>verbali</p>
<p>libri del latte</p>
<p>Vi sono fotografie e disegni.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">SP-00000001</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SC-00000001</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>SR-00000001</relationentry>
<descriptivenote>
<p>https://archimista.example.org/sources/1</p>
</descriptivenote>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Regolamento sanitario del latte del 1929</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/sources/3"/>
<ref altrender="Identificativo">ARC-ICAR-RW-8e3739df79028da6</ref>
<ref altrender="IdentificativoDiSistema">8e3739df79028da6</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Latte e cooperazione nelle Orobie</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/sources/2"/>
<ref altrender="Identificativo">ARC-ICAR-RW-e6485342f3b5c40e</ref>
<ref altrender="IdentificativoDiSistema">e6485342f3b5c40e</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/1"/>
<ref altrender="Identificativo">ARC-ICAR-RW-e755340542de250f</ref>
<ref altrender="IdentificativoDiSistema">e755340542de250f</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoBibliografico">
<bibref>
<ref altrender="Identificativo">SR-00000002</ref>
<ref altrender="IdentificativoDiSistema">SR-00000002</ref>
<persname relator="Autore">
<part>Dario Carminati</part>
</persname>
<genreform localtype="Tipologia">
<part>NR (recupero pregresso)</part>
</genreform>
<title>
<part localtype="TitoloLibroOrRivista">Latte e cooperazione nelle Orobie</part>
<part localtype="SiglaCitazione">SR-00000002</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<geogname localtype="LuogoPubblicazione">
<part>Valcerreto</part>
</geogname>
<date localtype="DataPubblicazione">1994</date>
<date localtype="AnnoEdizione">1994</date>
</bibref>
<p altrender="Osservazioni">Ente responsabile: ARC-ICAR
Complesso collegato: CA-00000001</p>
<bibref>
<ref linkrole="BidSBN">
<num localtype="idBID"/>
</ref>
</bibref>
</bibliography>
<bibliography localtype="FonteNormativa">
<bibref>
<ref altrender="Identificativo">SR-00000003</ref>
<ref altrender="IdentificativoDiSistema">SR-00000003</ref>
<genreform localtype="Tipologia">
<part>Non indicata</part>
</genreform>
<corpname relator="AutoritaEmittente">
<part>Non indicato</part>
</corpname>
<date>1929</date>
<title>
<part localtype="TitoloAtto">Regolamento sanitario del latte del 1929</part>
<part localtype="StatusScheda">Bozza</part>
</title>
</bibref>
<p altrender="Osservazioni">Ente responsabile: ARC-ICAR
Complesso collegato: CA-00000001</p>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>SR-00000002</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkFonteNormativa">
<bibref>
<ref>SR-00000003</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-e755340542de250f</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-e6485342f3b5c40e</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-8e3739df79028da6</ref>
</bibref>
</bibliography>
</bibliography>
<odd>
<odd localtype="AltreInfo">
<p>Tipologia documentaria: Libri del latte, descrizione: Conferimenti giornalieri dei soci.</p>
</odd>
</odd>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Note alla tipologia documentaria «Libri del latte»: Da confrontare con altre latterie.</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<processinfo localtype="Compilazione">
<processinfo localtype="ComplessoArchivistico">
<chronlist>
<chronitem>
<datesingle standarddate="2019-10-08">2019/10/08</datesingle>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Marta Locatelli</part>
</persname>
<name localtype="TipoAzione">
<part>Prima redazione</part>
</name>
</event>
</chronitem>
</chronlist>
</processinfo>
</processinfo>
<dsc>
<c level="series">
<did>
<unitid label="ARC-ICAR" identifier="CA-00000002">CA-00000002</unitid>
<unittitle localtype="Denominazione">Amministrazione</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1950 marzo 7</datesingle>
<datesingle localtype="DataSingola" standarddate="1950-03-07">1950 marzo 7</datesingle>
</dateset>
</unitdatestructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CA-00000001</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="file">
<did>
<unitid label="ARC-ICAR" identifier="UA-00000011">UA-00000011</unitid>
<unitid localtype="AltroId" label="Numero del fascicolo">3</unitid>
<unitid localtype="NumOrdinamentoDefinitivo">1</unitid>
<unitid label="Segnatura">R 4</unitid>
<unitid localtype="NumOrdinamentoProvvisorio">7</unitid>
<unittitle localtype="TitoloOriginale">Registro dei soci</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1921 - 1950</datesingle>
<daterange>
<fromdate standarddate="1921">1921</fromdate>
<todate standarddate="1950">1950</todate>
</daterange>
</dateset>
</unitdatestructured>
<container localtype="Scatola">
<ref>
<num>5</num>
<title>
<part>Soci e cariche</part>
</title>
</ref>
</container>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Tipologia">Registro</physfacet>
<descriptivenote>
<p>120 carte numerate</p>
</descriptivenote>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relatedmaterial localtype="DocumentazioneEsterna">
<archref>Altre carte sono presso la parrocchia.</archref>
</relatedmaterial>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-00000002</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="ARC-ICAR-PE-e395e18c90bda6b4"/>
</persname>
<subject>
<part localtype="Soggetto">Cooperazione agricola</part>
</subject>
<persname>
<part localtype="Antroponimo" identifier="SA-00000001"/>
<part localtype="NoteRelazione">Adele Brembilla</part>
</persname>
</controlaccess>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/11"/>
<ref altrender="Identificativo">ARC-ICAR-RW-bef7e49dc6440e6a</ref>
<ref altrender="IdentificativoDiSistema">bef7e49dc6440e6a</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>SR-00000002</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-bef7e49dc6440e6a</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-e6485342f3b5c40e</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="UnitaArchivistica">
<p>Nota dell'archivista: Dorso da restaurare.</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<processinfo localtype="Compilazione">
<processinfo localtype="UnitaArchivistica">
<chronlist>
<chronitem>
<datesingle/>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Marta Locatelli</part>
</persname>
<name localtype="TipoAzione">
<part>Prima redazione</part>
</name>
</event>
</chronitem>
</chronlist>
</processinfo>
</processinfo>
<c level="file" encodinganalog="Sottounità">
<did>
<unitid label="ARC-ICAR" identifier="UA-00000012">UA-00000012</unitid>
<unitid localtype="NumOrdinamentoDefinitivo">1.1</unitid>
<unittitle localtype="TitoloOriginale">Elenco dei morosi</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">[1930 ?] - ?</datesingle>
<daterange>
<fromdate altrender="DataIncertaAttribuita" standarddate="1930">[1930 ?]</fromdate>
</daterange>
</dateset>
</unitdatestructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">UA-00000011</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/12"/>
<ref altrender="Identificativo">ARC-ICAR-RW-482c6d7f4c88b7e3</ref>
<ref altrender="IdentificativoDiSistema">482c6d7f4c88b7e3</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-482c6d7f4c88b7e3</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
</c>
<c level="item" encodinganalog="Unità documentaria">
<did>
<unitid label="ARC-ICAR" identifier="UA-00000013">UA-00000013</unitid>
<unittitle localtype="TitoloOriginale">La latteria in costruzione</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1922 marzo</datesingle>
<datesingle localtype="DataSingola" standarddate="1922-03">1922 marzo</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part localtype="TracciatoSpecifico">Fotografia</part>
</genreform>
</physfacet>
<physfacet localtype="Supporto">Carta</physfacet>
<dimensions localtype="Altezza">18</dimensions>
<dimensions localtype="Larghezza">24</dimensions>
<descriptivenote>
<p>
<geogname localtype="LuogoRappresentato">
<part>Valcerreto</part>
</geogname>
</p>
</descriptivenote>
</physdescstructured>
</did>
<scopecontent localtype="SoggettoIdentificato">
<p>
<subject>
<part>Muratori sul tetto</part>
</subject>
</p>
</scopecontent>
<arrangement localtype="CriteriOrdinamento">
<p>Autore: Studio Rota</p>
</arrangement>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-00000002</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/13"/>
<ref altrender="Identificativo">ARC-ICAR-RW-7c9eceb3be024997</ref>
<ref altrender="IdentificativoDiSistema">7c9eceb3be024997</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-7c9eceb3be024997</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item" encodinganalog="Unità documentaria">
<did>
<unitid label="ARC-ICAR" identifier="UA-00000014">UA-00000014</unitid>
<unitid localtype="NumeroTavola">4</unitid>
<unittitle localtype="TitoloOriginale">Mappa dei pascoli</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">metà sec. XIX</datesingle>
<datesingle localtype="DataSingola" notbefore="1841-01-01" notafter="1860-12-31">metà sec. XIX</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part localtype="TracciatoSpecifico">Cartografia</part>
</genreform>
</physfacet>
<descriptivenote>
<p>Elementi figurati: Rosa dei venti in alto</p>
</descriptivenote>
</physdescstructured>
<materialspec localtype="Lineare">1:2000</materialspec>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-00000002</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/14"/>
<ref altrender="Identificativo">ARC-ICAR-RW-f5c84db202374bf1</ref>
<ref altrender="IdentificativoDiSistema">f5c84db202374bf1</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-f5c84db202374bf1</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="file">
<did>
<unitid label="ARC-ICAR" identifier="UA-00000015">UA-00000015</unitid>
<unitid localtype="AltroId" label="categoria">X</unitid>
<unitid localtype="AltroId" label="anno">1951</unitid>
<unittitle localtype="TitoloOriginale">Ampliamento della stalla</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">post 1950</datesingle>
<datesingle localtype="DataSingola" altrender="DataPostQuem" standarddate="1950">post 1950</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Tipologia">Fascicolo</physfacet>
</physdescstructured>
</did>
<scopecontent localtype="DescrizioneContenuto">
<p>Domanda, disegni e licenza.</p>
<p>Oggetto licenza: Nuova tettoia per il fieno</p>
<p>Numero licenza: 88</p>
<p>Anno licenza: 1951</p>
<p>Fascicolo presente</p>
<p>Approvato</p>
<p>Luogo: via del Pascolo</p>
<p>Numero civico: 3</p>
</scopecontent>
<fileplan>
<p>
<subject localtype="IndiceClassificazione" identifier="X.9">
<part localtype="Note"/>
</subject>
</p>
</fileplan>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-00000002</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="ARC-ICAR-PE-eb38a2177fc71e2c"/>
<part localtype="NoteRelazione">progettista</part>
</persname>
</controlaccess>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/15"/>
<ref altrender="Identificativo">ARC-ICAR-RW-e312b6b864c4af1e</ref>
<ref altrender="IdentificativoDiSistema">e312b6b864c4af1e</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-e312b6b864c4af1e</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
</c>
</dsc>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-00000001</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-00000001</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="created">
<agent agentType="human">Marta Locatelli</agent>
<eventDateTime/>
</maintenanceEvent>
</maintenanceHistory>
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/custodians/1">Scheda in ARC-ICAR https://archimista.example.org/custodians/1</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Museo contadino di Valcerreto</part>
<part localType="DenominazionePrincipaleEnte">Museo contadino di Valcerreto</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Museo de la tèra</part>
<part localType="AltraDenominazione">Museo de la tèra</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>Non statale</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SC-00000001</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipologia ente: TesauroSAN/ente_ricreativo-sportivo-turistico_conservatore</p>
<p>Sede, tipologia: Consultazione</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Contatti">
<contact>
<contactLine contactLineType="phoneNumber">035 000222</contactLine>
<contactLine contactLineType="email" localType="PEC">museo@pec.example.org</contactLine>
</contact>
</place>
<place localType="Sedi">
<placeRole>Principale</placeRole>
<contact>
<contactLine contactLineType="phoneNumber">035 000222</contactLine>
<contactLine contactLineType="email" localType="PEC">museo@pec.example.org</contactLine>
</contact>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">Bergamo</addressLine>
<addressLine addressLineType="municipality">Valcerreto</addressLine>
<addressLine addressLineType="street">Via del Casello 2</addressLine>
<addressLine addressLineType="postalCode">24099</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource" valueURI="https://archimista.example.org/fonds/1">
<part>CA-00000001</part>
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
<id>SP-00000001</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>SP-00000001</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived" languageOfElement="ita">
<agent agentType="machine">icar-convert</agent>
<eventDateTime/>
<eventDescription>
<span localType="Azione">Importazione</span>
</eventDescription>
</maintenanceEvent>
</maintenanceHistory>
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://valcerreto.example.org/latteria">Storia della latteria https://valcerreto.example.org/latteria</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
<otherRecordId localType="Censimento regionale">CR-4410</otherRecordId>
<languageDeclaration languageCode="ita"/>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Latteria sociale di Valcerreto</part>
<part localType="DenominazionePrincipaleEnte">Latteria sociale di Valcerreto</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Laterìa de Valserét</part>
<part localType="AltraDenominazione">Laterìa de Valserét</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Casello di Valcerreto</part>
<part localType="AltraDenominazione">Casello di Valcerreto</part>
<part localType="Qualifica">Altra denominazione</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>ente economico e di promozione economica/impresa/studio professionale</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SP-00000001</identityId>
</identity>
<description>
<legalStatuses>
<legalStatus>
<term>Ente privato</term>
</legalStatus>
</legalStatuses>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Lingua o nota di «Laterìa de Valserét»: forma dialettale</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="LuogoEnte">
<placeName>Valcerreto</placeName>
<placeRole>Sede</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data aperta (a partire da)" eac-sia:qualificaData="Date di esistenza">1920 -</date>
<dateRange>
<fromDate standardDate="1920">1920</fromDate>
</dateRange>
</dateSet>
</existDates>
<biogHist>
<p>Fondata da dodici allevatori.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="person" valueURI="https://archimista.example.org/creators/2">
<part>SP-00000002</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody" valueURI="https://archimista.example.org/institutions/3">
<part>PI-00000003</part>
</targetEntity>
<targetRole>Profilo istituzionale collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>CA-00000001</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-00000002</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>SP-00000002</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived" languageOfElement="ita">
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
<term>ARC-ICAR</term>
</localControl>
<languageDeclaration languageCode="ita"/>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Rota, Ettore</part>
<part localType="NomePersona">Ettore</part>
<part localType="CognomePersona">Rota</part>
</nameEntry>
<identityId>SP-00000002</identityId>
</identity>
<description>
<places>
<place localType="LuogoPersona">
<placeName>Valcerreto</placeName>
<placeRole>Nascita</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1888 - 1957</date>
<dateRange>
<fromDate standardDate="1888">1888</fromDate>
<toDate standardDate="1957">1957</toDate>
</dateRange>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-00000001</part>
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
<id>SP-00000003</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>SP-00000003</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived" languageOfElement="ita">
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
<term>ARC-ICAR</term>
</localControl>
<languageDeclaration languageCode="ita"/>
</control>
<cpfDescription>
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia">
<part localType="IntestazionePrincipaleFamiglia">Brembilla</part>
<part localType="DenominazionePrincipaleFamiglia">Brembilla</part>
</nameEntry>
<identityId>SP-00000003</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-00000040</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>PI-00000003</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>PI-00000003</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived" languageOfElement="ita">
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
<term>ARC-ICAR</term>
</localControl>
<languageDeclaration languageCode="ita"/>
</control>
<cpfDescription>
<identity localType="ProfiloIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneProfilo">
<part localType="IntestazioneProfilo">Latteria turnaria</part>
</nameEntry>
<identityId>PI-00000003</identityId>
</identity>
<description>
<biogHist>
<p>Società in cui i soci lavorano il latte a turno.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-00000001</part>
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
<id>SA-00000001</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>SA-00000001</recordId>
<maintenanceAgency>
<agencyName>ARC-ICAR</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="derived" languageOfElement="ita">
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
<term>ARC-ICAR</term>
</localControl>
<languageDeclaration languageCode="ita"/>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Brembilla, Adele</part>
<part localType="NomePersona">Adele</part>
<part localType="CognomePersona">Brembilla</part>
</nameEntry>
<identityId>SA-00000001</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="resource">
<part>UA-00000011</part>
</targetEntity>
<targetRole>Unità archivistica</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>SR-00000001</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_SR-00000001">
<recordid>SR-00000001</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Inventario della latteria</titleproper>
<author localtype="Autore">Marta Locatelli</author>
<author localtype="Curatore">Guido Pesenti</author>
</titlestmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Data singola">2019</date>
<date localtype="DataSingola" normal="2019">2019</date>
</publicationstmt>
<notestmt>
<controlnote localtype="NoteStoricoRedazionali">
<p>Redatto dopo il riordino.</p>
</controlnote>
<controlnote localtype="Osservazioni">
<p>Luogo di redazione: Valcerreto</p>
</controlnote>
</notestmt>
</filedesc>
<maintenancestatus value="new"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
</maintenanceagency>
<languagedeclaration>
<language lang="ita"/>
<script/>
</languagedeclaration>
<localcontrol localtype="AcronimoDiSistema">
<term>ARC-ICAR</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>SR-00000001</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="CA-00000001"/>
</localcontrol>
<localcontrol localtype="VisibilitaFE">
<term>Completa</term>
</localcontrol>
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
<archdesc level="otherlevel" otherlevel="StrumentoDiRicerca">
<did>
<unitid/>
</did>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>UA-00000016</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>UA-00000016</recordid>
<filedesc>
<titlestmt>
<titleproper>Bozzetto del marchio</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>LEGACY</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script/>
</languagedeclaration>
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
<archdesc level="item" encodinganalog="Unità documentaria">
<did>
<unitid label="LEGACY" identifier="UA-00000016">UA-00000016</unitid>
<unittitle localtype="TitoloOriginale">Bozzetto del marchio</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">sec. XIX - sec. XX</datesingle>
<daterange>
<fromdate notbefore="1801-01-01" notafter="1900-12-31">sec. XIX</fromdate>
<todate notbefore="1901-01-01" notafter="2000-12-31">sec. XX</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part localtype="TracciatoSpecifico">Grafica</part>
</genreform>
</physfacet>
<physfacet localtype="TipologiaSpecifica">
<genreform>
<part>Disegno artistico</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">Acquerello</physfacet>
</physdescstructured>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CA-00000002</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2/units/16"/>
<ref altrender="Identificativo">LEGACY-RW-e21f13da9db0f7fd</ref>
<ref altrender="IdentificativoDiSistema">e21f13da9db0f7fd</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>LEGACY-RW-e21f13da9db0f7fd</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>CA-00000040</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-00000040</recordid>
<filedesc>
<titlestmt>
<titleproper>Carte Brembilla</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="new"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script/>
</languagedeclaration>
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
<unitid label="LEGACY" identifier="CA-00000040">CA-00000040</unitid>
<unitid localtype="AltroId">CB 7</unitid>
<unittitle localtype="Denominazione">Carte Brembilla</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>4</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">SP-00000003</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/40"/>
<ref altrender="Identificativo">LEGACY-RW-d31993217382651e</ref>
<ref altrender="IdentificativoDiSistema">d31993217382651e</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>LEGACY-RW-d31993217382651e</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<dsc>
<c level="series">
<did>
<unitid label="LEGACY" identifier="CA-00000041">CA-00000041</unitid>
<unittitle localtype="Denominazione">Diari di alpeggio</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CA-00000040</relationentry>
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
</listRecords>
</icar-import>
