<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>SAN</systemId>
<systemTitle>SAN</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>san.cat.sogP.55</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>san.cat.sogP.55</recordId>
<maintenanceAgency>
<agencyName>SAN</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://san.example.org/san.cat.sogP.55">Scheda nel sistema di provenienza https://san.example.org/san.cat.sogP.55</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAN</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Banda musicale di Colfiorito</part>
<part localType="DenominazionePrincipaleEnte">Banda musicale di Colfiorito</part>
</nameEntry>
<identityId>san.cat.sogP.55</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di istituzione">1883 giu 06</date>
<date standardDate="1883-06-06">1883 giu 06</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>san.cat.complArch.901</part>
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
<recordHeader action="delete" type="eac">
<id>san.cat.sogP.56</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="deleted" eac-sia:status="Bozza">
<recordId>san.cat.sogP.56</recordId>
<maintenanceAgency>
<agencyName>SAN</agencyName>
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
<term>SAN</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">san.cat.sogP.56</part>
<part localType="DenominazionePrincipaleEnte">san.cat.sogP.56</part>
</nameEntry>
<identityId>san.cat.sogP.56</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>SIAS-CA-300</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>SIAS-CA-300</recordid>
<filedesc>
<titlestmt>
<titleproper>Pretura di Colfiorito</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>SIAS</agencyname>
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
<unitid label="SIAS" identifier="300">SIAS-CA-300</unitid>
<unittitle localtype="Denominazione">Pretura di Colfiorito</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SIAS-SC-20</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="delete" groupEad="single" type="ead3">
<id>SIAS-CA-301</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>SIAS-CA-301</recordid>
<filedesc>
<titlestmt>
<titleproper>SIAS-CA-301</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="deleted"/>
<maintenanceagency>
<agencyname>SIAS</agencyname>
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
<unitid label="SIAS" identifier="301">SIAS-CA-301</unitid>
<unittitle localtype="Denominazione">SIAS-CA-301</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>san.cat.complArch.901</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>san.cat.complArch.901</recordid>
<filedesc>
<titlestmt>
<titleproper>Banda musicale di Colfiorito</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>SAN</agencyname>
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
<unitid label="SAN" identifier="san.cat.complArch.901">san.cat.complArch.901</unitid>
<unittitle localtype="Denominazione">Banda musicale di Colfiorito</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">sec. XVIII - sec. XX fine</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate notbefore="1701-01-01" notafter="1800-12-31">sec. XVIII</fromdate>
<todate notbefore="1991-01-01" notafter="2000-12-31">sec. XX fine</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>9</quantity>
<unittype>Cartella</unittype>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">san.cat.sogP.55</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">san.cat.sogC.7</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://san.example.org/san.cat.complArch.901"/>
<ref altrender="Identificativo">SAN-RW-00ab61a7ee3e4eaa</ref>
<ref altrender="IdentificativoDiSistema">00ab61a7ee3e4eaa</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>SAN-RW-00ab61a7ee3e4eaa</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Soggetto conservatore san.cat.sogC.7: Casa della musica</p>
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
<recordHeader action="delete" groupEad="single" type="ead3">
<id>san.cat.complArch.902</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>san.cat.complArch.902</recordid>
<filedesc>
<titlestmt>
<titleproper>san.cat.complArch.902</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="deleted"/>
<maintenanceagency>
<agencyname>SAN</agencyname>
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
<unitid label="SAN" identifier="san.cat.complArch.902">san.cat.complArch.902</unitid>
<unittitle localtype="Denominazione">san.cat.complArch.902</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
<record>
<recordHeader action="delete" groupEad="single" type="ead3">
<id>san.cat.strum.3</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_san.cat.strum.3">
<recordid>san.cat.strum.3</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">san.cat.strum.3</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="deleted"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>LEGACY</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>LEGACY</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>san.cat.strum.3</term>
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
<recordHeader action="insert" type="eac">
<id>SIAS-SC-20</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SIAS-SC-20</recordId>
<maintenanceAgency>
<agencyName>SIAS</agencyName>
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
<term>SIAS</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Archivio dell'Altopiano</part>
<part localType="DenominazionePrincipaleEnte">Archivio dell'Altopiano</part>
</nameEntry>
<identityId>20</identityId>
</identity>
<description>
<places>
<place localType="Sedi">
<placeRole>Principale</placeRole>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="municipality">Colfiorito</addressLine>
<addressLine localType="IndirizzoTestuale">Via del Pascolo 8</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>SIAS-CA-300</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
</listRecords>
</icar-import>
