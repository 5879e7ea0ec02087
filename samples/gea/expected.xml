<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>Archivio Storico Ferrovie Alpine</systemId>
<systemTitle>Archivio Storico Ferrovie Alpine</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>GEA4_1</id>
<lastUpdate>2015-09-05T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>GEA4_1</recordid>
<filedesc>
<titlestmt>
<titleproper>Società delle ferrovie alpine</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>Archivio Storico Ferrovie Alpine</agencyname>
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
<archdesc level="fonds" encodinganalog="Fondo">
<did>
<unitid label="Archivio Storico Ferrovie Alpine" identifier="GEA4_1">GEA4_1</unitid>
<unittitle localtype="Denominazione">Società delle ferrovie alpine</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1905-1960</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1905">1905</fromdate>
<todate standarddate="1960">1960</todate>
</daterange>
</dateset>
</unitdatestructured>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Attività della "Direzione" per pendenze &lt; 40 per mille &amp; gallerie.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">ASFA</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://gea.example.org/"/>
<ref altrender="Identificativo">Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
<ref altrender="IdentificativoDiSistema">fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Consistenza (valore fisso dell'esportatore): II VOLUMI</p>
<p>Soggetto conservatore ASFA: Archivio Storico Ferrovie Alpine</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>GEA4_2</id>
<lastUpdate>2015-09-05T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>GEA4_2</recordid>
<filedesc>
<titlestmt>
<titleproper>Esercizio</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>Archivio Storico Ferrovie Alpine</agencyname>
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
<archdesc level="series" encodinganalog="Serie">
<did>
<unitid label="Archivio Storico Ferrovie Alpine" identifier="GEA4_2">GEA4_2</unitid>
<unittitle localtype="Denominazione">Esercizio</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data non rilevabile - non rilevata">s.d..</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<datesingle localtype="NoteAllaDatazione">s.d..</datesingle>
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
<relationentry localtype="ComplArchSovraordinato">GEA4_1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">ASFA</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Consistenza (valore fisso dell'esportatore): II VOLUMI</p>
<p>Soggetto conservatore ASFA: Archivio Storico Ferrovie Alpine</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>GEA4_5</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>GEA4_5</recordid>
<filedesc>
<titlestmt>
<titleproper>Reclami dei viaggiatori</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>Archivio Storico Ferrovie Alpine</agencyname>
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
<archdesc level="file" encodinganalog="Unità archivistica">
<did>
<unitid label="Archivio Storico Ferrovie Alpine" identifier="GEA4_5">GEA4_5</unitid>
<unittitle localtype="TitoloOriginale">Reclami dei viaggiatori</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data non rilevabile - non rilevata">s.d.</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<datesingle localtype="NoteAllaDatazione">s.d.</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Tipologia">Fascicolo</physfacet>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">GEA4_2</relationentry>
</relation>
<relation relationtype="cpfrelation" arcrole="Agente collegato">
<relationentry>ASFA</relationentry>
<descriptivenote>
<p altrender="Note">Soggetto conservatore</p>
</descriptivenote>
</relation>
</relations>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="UnitaArchivistica">
<p>Consistenza (valore fisso dell'esportatore): II VOLUMI</p>
<p>Soggetto conservatore ASFA: Archivio Storico Ferrovie Alpine</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>GEA4_3</id>
<lastUpdate>2015-09-05T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>GEA4_3</recordid>
<filedesc>
<titlestmt>
<titleproper>Orario invernale</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>Archivio Storico Ferrovie Alpine</agencyname>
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
<archdesc level="file" encodinganalog="Unità archivistica">
<did>
<unitid label="Archivio Storico Ferrovie Alpine" identifier="GEA4_3">GEA4_3</unitid>
<unittitle localtype="TitoloOriginale">Orario invernale</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1/12/1935-31/12/1935</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1935-12-01">1/12/1935</fromdate>
<todate standarddate="1935-12-31">31/12/1935</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Tipologia">Fascicolo</physfacet>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">GEA4_2</relationentry>
</relation>
<relation relationtype="cpfrelation" arcrole="Agente collegato">
<relationentry>ASFA</relationentry>
<descriptivenote>
<p altrender="Note">Soggetto conservatore</p>
</descriptivenote>
</relation>
</relations>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="UnitaArchivistica">
<p>Consistenza (valore fisso dell'esportatore): II VOLUMI</p>
<p>Soggetto conservatore ASFA: Archivio Storico Ferrovie Alpine</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>GEA4_4</id>
<lastUpdate>2015-09-05T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>GEA4_4</recordid>
<filedesc>
<titlestmt>
<titleproper>Avviso di chiusura della linea</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>Archivio Storico Ferrovie Alpine</agencyname>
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
<archdesc level="item" encodinganalog="Unità documentaria">
<did>
<unitid label="Archivio Storico Ferrovie Alpine" identifier="GEA4_4">GEA4_4</unitid>
<unittitle localtype="TitoloOriginale">Avviso di chiusura della linea</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1936</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<datesingle localtype="DataSingola" standarddate="1936">1936</datesingle>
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
<relationentry localtype="LivelloSuperiore">GEA4_3</relationentry>
</relation>
<relation relationtype="cpfrelation" arcrole="Agente collegato">
<relationentry>ASFA</relationentry>
<descriptivenote>
<p altrender="Note">Soggetto conservatore</p>
</descriptivenote>
</relation>
</relations>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>Archivio Storico Ferrovie Alpine-RW-fcfd7225a4f7acc6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="UnitaDocumentaria">
<p>Tipo di unità: documento
Consistenza (valore fisso dell'esportatore): II VOLUMI
Soggetto conservatore ASFA: Archivio Storico Ferrovie Alpine</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
</listRecords>
</icar-import>
