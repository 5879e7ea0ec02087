<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>CRONO</systemId>
<systemTitle>Archivi della Val Cronola</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>CRONO-F1</id>
<lastUpdate>2021-03-04T10:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CRONO-F1</recordid>
<filedesc>
<titlestmt>
<titleproper>Ospedale di Cronola</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>CRONO</agencyname>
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
<unitid label="CRONO" identifier="CRONO-F1">CRONO-F1</unitid>
<unittitle localtype="Denominazione">Ospedale di Cronola</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1801-1950, con docc. dal 1750 e fino al 1960</datesingle>
<daterange>
<fromdate standarddate="1801">1801</fromdate>
<todate standarddate="1950">1950</todate>
</daterange>
<datesingle localtype="NoteAllaDatazione">con docc. dal 1750 e fino al 1960</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1750</datesingle>
<datesingle localtype="QualificaData">Con documentazione dal</datesingle>
<datesingle localtype="DataSingola" standarddate="1750">1750</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1960</datesingle>
<datesingle localtype="QualificaData">Con documentazione fino al</datesingle>
<datesingle localtype="DataSingola" standarddate="1960">1960</datesingle>
</dateset>
</unitdatestructured>
<physdesc localtype="MetriLineari">14 m.l.</physdesc>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>100</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>20</quantity>
<unittype>Registro</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">unità 120: bb. 100, regg. 20 (ml 14)</physdesc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
<dsc>
<c level="series">
<did>
<unitid label="CRONO" identifier="CRONO-S1">CRONO-S1</unitid>
<unittitle localtype="Denominazione">Testamenti</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1801-01-01 - 1899-12-31</datesingle>
<daterange>
<fromdate standarddate="1801">1801</fromdate>
<todate standarddate="1899">1899</todate>
</daterange>
<datesingle localtype="NoteAllaDatazione">con docc. in copia dal 1520, con lacune per gli anni 1848-1849</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1520</datesingle>
<datesingle localtype="QualificaData">Con documentazione in copia dal</datesingle>
<datesingle localtype="DataSingola" standarddate="1520">1520</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">anni 1848-1849</datesingle>
<datesingle localtype="QualificaData">Con lacuna</datesingle>
<daterange>
<fromdate standarddate="1848">anni 1848</fromdate>
<todate standarddate="1849">1849</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>24</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">fascc. 310, conservati in bb. 24</physdesc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CRONO-F1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="series">
<did>
<unitid label="CRONO" identifier="CRONO-S2">CRONO-S2</unitid>
<unittitle localtype="Denominazione">Contabilità</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1820-1835</datesingle>
<daterange>
<fromdate standarddate="1820">1820</fromdate>
<todate standarddate="1835">1835</todate>
</daterange>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">anni Trenta del Novecento</datesingle>
<daterange>
<fromdate standarddate="1930">1930</fromdate>
<todate standarddate="1939">1939</todate>
</daterange>
<datesingle localtype="NoteAllaDatazione">anni Trenta del Novecento</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1790</datesingle>
<datesingle localtype="QualificaData">Con documentazione dal</datesingle>
<datesingle localtype="DataSingola" standarddate="1790">1790</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>45</quantity>
<unittype>Filza</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">circa 45 filze</physdesc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CRONO-F1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="CRONO" identifier="CRONO-D1">CRONO-D1</unitid>
<unittitle localtype="TitoloOriginale">Bolla di fondazione</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1312 maggio 9</datesingle>
<datesingle localtype="DataSingola" standarddate="1312-05-09">1312 maggio 9</datesingle>
<datesingle localtype="NoteAllaDatazione">calendario giuliano</datesingle>
<datesingle localtype="DataTopica">
<ref>
<geogname>
<part>Avignone</part>
</geogname>
</ref>
</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>4</quantity>
<unittype>Carte</unittype>
<descriptivenote>
<p>1 fascicolo (cc. 4)</p>
</descriptivenote>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">CRONO-F1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="CRONO" identifier="CRONO-D2">CRONO-D2</unitid>
<unittitle localtype="TitoloOriginale">Calco di un'iscrizione</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data non rilevabile - non rilevata">120 a.C.</datesingle>
<datesingle localtype="NoteAllaDatazione">120 a.C.</datesingle>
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
<relationentry localtype="LivelloSuperiore">CRONO-F1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="file">
<did>
<unitid label="CRONO" identifier="CRONO-U1">CRONO-U1</unitid>
<unittitle localtype="TitoloOriginale">Lasciti</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">1902 -</datesingle>
<daterange>
<fromdate standarddate="1902">1902</fromdate>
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
<relationentry localtype="LivelloSuperiore">CRONO-F1</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="UnitaArchivistica">
<p>Validità della data: Data incerta</p>
</odd>
</odd>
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
<id>CRONO-R1</id>
<lastUpdate>2021-03-04T10:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_CRONO-R1">
<recordid>CRONO-R1</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Repertorio dei testamenti</titleproper>
</titlestmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Data singola">sec. XIX fine</date>
<date localtype="DataSingolaSecolo" normal="1891-01-01/1900-12-31">sec. XIX fine</date>
</publicationstmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>CRONO</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>CRONO</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>CRONO-R1</term>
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
<id>CRONO-R2</id>
<lastUpdate>2021-03-04T10:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_CRONO-R2">
<recordid>CRONO-R2</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Schedario dei benefattori</titleproper>
</titlestmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Intervallo di date">secc. XIX-XX, con lacune</date>
<date localtype="EstremoRemotoSecolo" normal="1801-01-01/1900-12-31">secc. XIX</date>
<date localtype="EstremoRecenteSecolo" normal="1901-01-01/2000-12-31">XX</date>
<date localtype="NoteAllaDatazione">con lacune</date>
</publicationstmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>CRONO</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>CRONO</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>CRONO-R2</term>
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
</listRecords>
</icar-import>
