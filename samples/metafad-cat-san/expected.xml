<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>PDN</systemId>
<systemTitle>PDN</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>PDN-CA-10</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>PDN-CA-10</recordid>
<filedesc>
<titlestmt>
<titleproper>Accademia dei Naviganti</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>PDN</agencyname>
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
<unitid label="PDN" identifier="10">PDN-CA-10</unitid>
<unittitle localtype="Denominazione">Accademia dei Naviganti</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">1820-</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1820">1820</fromdate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>45</quantity>
<unittype>Busta</unittype>
</physdescstructured>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Verbali e memorie dei soci.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">PDN-SP-40</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">PDN-SP-40</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>PDN-SR-50</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://polo.example.org/scheda/10"/>
<ref altrender="Identificativo">PDN-RW-00ee1e43477558c6</ref>
<ref altrender="IdentificativoDiSistema">00ee1e43477558c6</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>PDN-RW-00ee1e43477558c6</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Sistema (del conservatore): LBC-Archivi</p>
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
<id>PDN-CA-11</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>PDN-CA-11</recordid>
<filedesc>
<titlestmt>
<titleproper>Adunanze</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>PDN</agencyname>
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
<unitid label="PDN" identifier="11">PDN-CA-11</unitid>
<unittitle localtype="Denominazione">Adunanze</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (fino a)">fino al 1900</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<todate standarddate="1900">fino al 1900</todate>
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
<relationentry localtype="ComplArchSovraordinato">PDN-CA-10</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">PDN-SP-41</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">PDN-SP-40</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://polo.example.org/scheda/11"/>
<ref altrender="Identificativo">PDN-RW-3a2b26a513bb705a</ref>
<ref altrender="IdentificativoDiSistema">3a2b26a513bb705a</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>PDN-RW-3a2b26a513bb705a</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Sistema (del conservatore): LBC-Archivi</p>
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
<id>PDN-CA-12</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>PDN-CA-12</recordid>
<filedesc>
<titlestmt>
<titleproper>Adunanze straordinarie</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>PDN</agencyname>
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
<archdesc level="subseries" encodinganalog="Sottoserie">
<did>
<unitid label="PDN" identifier="12">PDN-CA-12</unitid>
<unittitle localtype="Denominazione">Adunanze straordinarie</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">PDN-CA-11</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://polo.example.org/scheda/12"/>
<ref altrender="Identificativo">PDN-RW-6b946e7f02e234f6</ref>
<ref altrender="IdentificativoDiSistema">6b946e7f02e234f6</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>PDN-RW-6b946e7f02e234f6</ref>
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
<recordHeader action="insert" groupEad="single" type="ead3">
<id>PDN-CA-41</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>PDN-CA-41</recordid>
<filedesc>
<titlestmt>
<titleproper>Carte Scognamiglio</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>PDN</agencyname>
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
<unitid label="PDN" identifier="41">PDN-CA-41</unitid>
<unittitle localtype="Denominazione">Carte Scognamiglio</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">PDN-SC-42</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://polo.example.org/scheda/41"/>
<ref altrender="Identificativo">PDN-RW-f2eff38bf6cd2972</ref>
<ref altrender="IdentificativoDiSistema">f2eff38bf6cd2972</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>PDN-RW-f2eff38bf6cd2972</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Sistema (del conservatore): LBC-Archivi</p>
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
<recordHeader action="insert" type="eac">
<id>PDN-SC-42</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>PDN-SC-42</recordId>
<maintenanceAgency>
<agencyName>PDN</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://polo.example.org/scheda/42">Scheda https://polo.example.org/scheda/42</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>PDN</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Scognamiglio, Amalia</part>
<part localType="NomePersona">Amalia</part>
<part localType="CognomePersona">Scognamiglio</part>
</nameEntry>
<identityId>42</identityId>
</identity>
<description>
<places>
<place localType="Sedi">
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">NA</addressLine>
<addressLine addressLineType="municipality">Portosalvo</addressLine>
<addressLine addressLineType="postalCode">80099</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>PDN-CA-41</part>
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
<id>PDN-SP-40</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>PDN-SP-40</recordId>
<maintenanceAgency>
<agencyName>PDN</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://polo.example.org/scheda/40">Scheda nel sistema di provenienza https://polo.example.org/scheda/40</reference>
</source>
<source>
<reference linkRole="RiferimentoWeb" href="https://polo.example.org/scheda/40">Scheda https://polo.example.org/scheda/40</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>PDN</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Accademia dei Naviganti</part>
<part localType="DenominazionePrincipaleEnte">Accademia dei Naviganti</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Società dei Naviganti</part>
<part localType="AltraDenominazione">Società dei Naviganti</part>
<part localType="Qualifica">Altra denominazione</part>
</nameEntry>
<identityId>40</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>data della denominazione: 1820-1861 (18200101/18611231)</p>
<p>Relazione con PDN-SP-41: Capece, Gennaro</p>
<p>Descrizione (etichette senza testo): Cenni storico istituzionali: Patrimonio: Politiche di gestione e di acquisizione:</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Sedi">
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">NA</addressLine>
<addressLine addressLineType="municipality">Portosalvo</addressLine>
<addressLine addressLineType="postalCode">80099</addressLine>
<addressLine localType="IndirizzoTestuale">Salita del Faro 9</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>PDN-CA-10</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="person">
<part>PDN-SP-41</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>PDN-CA-10</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>PDN-CA-11</part>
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
<id>PDN-SP-41</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>PDN-SP-41</recordId>
<maintenanceAgency>
<agencyName>PDN</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://polo.example.org/scheda/41">Scheda nel sistema di provenienza https://polo.example.org/scheda/41</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>PDN</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Capece, Gennaro</part>
<part localType="NomePersona">Gennaro</part>
<part localType="CognomePersona">Capece</part>
</nameEntry>
<identityId>41</identityId>
</identity>
<description>
<biogHist>
<p>Segretario perpetuo dell'accademia.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>PDN-SP-40</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>PDN-CA-11</part>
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
<id>PDN-SR-50</id>
<lastUpdate>2021-01-15T00:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_PDN-SR-50">
<recordid>PDN-SR-50</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Inventario dell'accademia</titleproper>
<author localtype="Autore">Lidia Esposito, Ciro Amato</author>
</titlestmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Data singola">2004</date>
<date localtype="DataSingola" normal="2004">2004</date>
</publicationstmt>
<notestmt>
<controlnote localtype="TipoSupporto">
<p>cartaceo</p>
</controlnote>
<controlnote localtype="Osservazioni">
<p>Collegamento (link alla scheda di catalogo): https://polo.example.org/scheda/50</p>
</controlnote>
</notestmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>PDN</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>PDN</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>50</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="PDN-CA-10"/>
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
<sources>
<source linkrole="RiferimentoWeb">
<sourceentry>https://polo.example.org/scheda/50</sourceentry>
</source>
</sources>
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
