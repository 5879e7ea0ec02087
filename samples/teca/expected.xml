<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>LEGACY</systemId>
<systemTitle>LEGACY</systemTitle>
<contact><name>Assistenza software</name><mail>assistenza@example.org</mail></contact>
<event eventType="creation" eventDate="2016-04-12T09:30:00"></event>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Esportazione verso il SAN</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>IT-RM9901</id>
<lastUpdate>2015-11-20T16:05:11.250+01:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>IT-RM9901</recordId>
<maintenanceAgency>
<agencyName>LEGACY</agencyName>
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
<term>LEGACY</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Istituto per la storia dei canali</part>
<part localType="DenominazionePrincipaleEnte">Istituto per la storia dei canali</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>Non statale</term>
</otherEntityType>
</otherEntityTypes>
<identityId>IT-RM9901</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Sistema di origine: IT-RM9901</p>
<p>Tipologia ente: ente di cultura, ricreativo, sportivo, turistico</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Sedi">
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">RM</addressLine>
<addressLine addressLineType="municipality">Roccalta</addressLine>
<addressLine addressLineType="postalCode">00186</addressLine>
<addressLine localType="IndirizzoTestuale">Via della Chiusa 3</addressLine>
<addressLine localType="CondizioniDiAccesso">Su appuntamento</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation audience="internal">
<targetEntity targetType="resource">
<part>TD0004711</part>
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
<id>TDP0001</id>
<lastUpdate>2015-11-20T16:05:11.250+01:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="internal">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>TDP0001</recordId>
<maintenanceAgency>
<agencyName>LEGACY</agencyName>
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
<term>Non visibile</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>LEGACY</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Fondo Consorzio di bonifica</part>
<part localType="DenominazionePrincipaleEnte">Fondo Consorzio di bonifica</part>
</nameEntry>
<identityId>TDP0001</identityId>
</identity>
<relations>
<relation>
<targetEntity targetType="resource">
<part>TD0004711</part>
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
<recordHeader action="insert" groupEad="single" type="ead3">
<id>TD0004711</id>
<lastUpdate>2015-11-20T16:05:11.250+01:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>TD0004711</recordid>
<filedesc>
<titlestmt>
<titleproper>Progetto della chiusa nuova</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>LEGACY</agencyname>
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
<archdesc level="fonds" encodinganalog="Fondo">
<did>
<unitid label="LEGACY" identifier="TD0004711">TD0004711</unitid>
<unittitle localtype="Denominazione">Progetto della chiusa nuova</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1924</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<datesingle localtype="DataSingola" standarddate="1924">1924</datesingle>
</dateset>
</unitdatestructured>
<physloc label="Collocazione">Busta 12</physloc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">TDP0001</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">IT-RM9901</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Livello di descrizione: 1</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>TC-100</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>TC-100</recordid>
<filedesc>
<titlestmt>
<titleproper>Ospedale dei Pellegrini</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>TECA</agencyname>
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
<archdesc level="fonds" encodinganalog="Fondo">
<did>
<unitid label="TECA" identifier="TC-100">TC-100</unitid>
<unittitle localtype="Denominazione">Ospedale dei Pellegrini</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1702-1890</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1702">1702</fromdate>
<todate standarddate="1890">1890</todate>
</daterange>
</dateset>
</unitdatestructured>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Registri degli infermi e dei lasciti.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">TP-7</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">TS-1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://teca.example.org/TC-100"/>
<ref altrender="Identificativo">TECA-RW-cd209f31ca9c4095</ref>
<ref altrender="IdentificativoDiSistema">cd209f31ca9c4095</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>TECA-RW-cd209f31ca9c4095</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>TC-101</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>TC-101</recordid>
<filedesc>
<titlestmt>
<titleproper>Lasciti</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>TECA</agencyname>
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
<unitid label="TECA" identifier="TC-101">TC-101</unitid>
<unittitle localtype="Denominazione">Lasciti</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">TS-1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://teca.example.org/TC-101"/>
<ref altrender="Identificativo">TECA-RW-a097f54ca62d3376</ref>
<ref altrender="IdentificativoDiSistema">a097f54ca62d3376</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>TECA-RW-a097f54ca62d3376</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>TS-1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>TS-1</recordId>
<maintenanceAgency>
<agencyName>TECA</agencyName>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://teca.example.org/TS-1">Scheda https://teca.example.org/TS-1</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>TECA</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Archivio diocesano di Roccalta</part>
<part localType="DenominazionePrincipaleEnte">Archivio diocesano di Roccalta</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>ente di culto cattolico/associazione cattolica</term>
</otherEntityType>
</otherEntityTypes>
<identityId>TS-1</identityId>
</identity>
<description>
<places>
<place localType="Contatti">
<contact>
<contactLine contactLineType="phoneNumber">0761 000111</contactLine>
<contactLine contactLineType="fax">0761 000112</contactLine>
</contact>
</place>
<place localType="Sedi">
<contact>
<contactLine contactLineType="phoneNumber">0761 000111</contactLine>
<contactLine contactLineType="fax">0761 000112</contactLine>
</contact>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">VT</addressLine>
<addressLine addressLineType="municipality">Roccalta</addressLine>
<addressLine addressLineType="postalCode">01099</addressLine>
<addressLine localType="IndirizzoTestuale">Piazza del Duomo 1</addressLine>
<addressLine localType="CondizioniDiAccesso">Lunedì dalle 9 alle 12</addressLine>
<addressLine localType="Servizi">Telefono: 0761 000111 Fax: 0761 000112</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>TC-100</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>TC-101</part>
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
<id>TP-7</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>TP-7</recordId>
<maintenanceAgency>
<agencyName>TECA</agencyName>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://teca.example.org/TP-7">Scheda nel sistema di provenienza https://teca.example.org/TP-7</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>TECA</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Ospedale dei Pellegrini</part>
<part localType="DenominazionePrincipaleEnte">Ospedale dei Pellegrini</part>
</nameEntry>
<identityId>TP-7</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di istituzione">1702</date>
<date standardDate="1702">1702</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di cessazione - soppressione">17/07/1890</date>
<date standardDate="1890-07-17">17/07/1890</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>TC-100</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
</listRecords>
</icar-import>
