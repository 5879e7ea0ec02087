<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>ARC-ICAR</systemId>
<systemTitle>ARC-ICAR</systemTitle>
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
<id>SP-1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-1</recordId>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/creators/1">Scheda nel sistema di provenienza https://archimista.example.org/creators/1</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Filanda Morlacchi</part>
<part localType="DenominazionePrincipaleEnte">Filanda Morlacchi</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>ente economico e di promozione economica/impresa/studio professionale</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SP-1</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data aperta (a partire da)" eac-sia:qualificaData="Date di esistenza">1872 - ?</date>
<dateRange>
<fromDate standardDate="1872">1872</fromDate>
</dateRange>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-1</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-2</part>
</targetEntity>
<relationType>TemporalePrecedente</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-77</part>
</targetEntity>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SP-2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-2</recordId>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/creators/2">Scheda nel sistema di provenienza https://archimista.example.org/creators/2</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Opificio del Ponte</part>
<part localType="DenominazionePrincipaleEnte">Opificio del Ponte</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>Statale preunitario</term>
</otherEntityType>
</otherEntityTypes>
<identityId>SP-2</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipologia ente: preunitario</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="LuogoEnte">
<placeName>Pratofosco</placeName>
<placeRole>Sede</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data aperta (fino a)" eac-sia:qualificaData="Date di esistenza">? - 1871</date>
<dateRange>
<toDate standardDate="1871">1871</toDate>
</dateRange>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>SP-1</part>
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
<id>SP-3</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SP-3</recordId>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/creators/3">Scheda nel sistema di provenienza https://archimista.example.org/creators/3</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Ersilia Morlacchi</part>
<part localType="CognomePersona">Ersilia Morlacchi</part>
</nameEntry>
<identityId>SP-3</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>SC-1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-1</recordId>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/custodians/1">Scheda https://archimista.example.org/custodians/1</reference>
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
<part localType="IntestazionePrincipaleEnte">Biblioteca civica di Pratofosco</part>
<part localType="DenominazionePrincipaleEnte">Biblioteca civica di Pratofosco</part>
</nameEntry>
<identityId>SC-1</identityId>
</identity>
<description>
<places>
<place localType="Sedi">
<address>
<addressLine addressLineType="municipality">Pratofosco</addressLine>
<addressLine localType="Servizi">Sala studio</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>CA-1</part>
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
<id>SC-2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>SC-2</recordId>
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
<sources>
<source>
<reference linkRole="RiferimentoWeb" href="https://archimista.example.org/custodians/2">Scheda https://archimista.example.org/custodians/2</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>ARC-ICAR</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia">
<part localType="IntestazionePrincipaleFamiglia">Eredi Morlacchi</part>
<part localType="DenominazionePrincipaleFamiglia">Eredi Morlacchi</part>
</nameEntry>
<identityId>SC-2</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipologia: persona o famiglia</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
</description>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>CA-1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-1</recordid>
<filedesc>
<titlestmt>
<titleproper>Filanda Morlacchi</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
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
<archdesc level="fonds" encodinganalog="Fondo">
<did>
<unitid label="ARC-ICAR" identifier="CA-1">CA-1</unitid>
<unittitle localtype="Denominazione">Filanda Morlacchi</unittitle>
<unittitle label="AltraDenominazione">Setificio Morlacchi</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1872 - 1958 ?</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1872">1872</fromdate>
<todate altrender="DataIncerta" standarddate="1958">1958 ?</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdesc localtype="MetriLineari">12.5 m.l.</physdesc>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>80</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">Metri lineari: 12.5. 80 buste, in parte da riordinare</physdesc>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Libri contabili e campionari.</p>
<p>Vedi la mostra della seta (https://pratofosco.example.org/seta).</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">SP-1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SC-1</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>SR-1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://archimista.example.org/fonds/1"/>
<ref altrender="Identificativo">ARC-ICAR-RW-e755340542de250f</ref>
<ref altrender="IdentificativoDiSistema">e755340542de250f</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-e755340542de250f</ref>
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
<id>CA-2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-2</recordid>
<filedesc>
<titlestmt>
<titleproper>Personale</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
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
<unitid label="ARC-ICAR" identifier="CA-2">CA-2</unitid>
<unittitle localtype="Denominazione">Personale</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">[1901] -</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate altrender="DataAttribuita" standarddate="1901">[1901]</fromdate>
</daterange>
</dateset>
</unitdatestructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CA-1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">SC-1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archimista.example.org/fonds/2"/>
<ref altrender="Identificativo">ARC-ICAR-RW-43f76cb44c059154</ref>
<ref altrender="IdentificativoDiSistema">43f76cb44c059154</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-43f76cb44c059154</ref>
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
<id>CA-3</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-3</recordid>
<filedesc>
<titlestmt>
<titleproper>Libretti di paga</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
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
<archdesc level="subfonds" encodinganalog="Partizione">
<did>
<unitid label="ARC-ICAR" identifier="CA-3">CA-3</unitid>
<unittitle localtype="Denominazione">Libretti di paga</unittitle>
<physdesc localtype="MetriLineari">0.4 m.l.</physdesc>
<physdesc localtype="NoteAllaConsistenza">Metri lineari: 0.4.</physdesc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">CA-1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://archimista.example.org/fonds/3"/>
<ref altrender="Identificativo">ARC-ICAR-RW-c062af123cf79760</ref>
<ref altrender="IdentificativoDiSistema">c062af123cf79760</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-ICAR-RW-c062af123cf79760</ref>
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
<id>SR-1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_SR-1">
<recordid>SR-1</recordid>
<representation href="https://pratofosco.example.org/inventario"/>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Inventario della filanda</titleproper>
<author localtype="Autore">Nives Carrara</author>
</titlestmt>
<editionstmt>
<edition localtype="Online">Sì</edition>
</editionstmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>ARC-ICAR</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>ARC-ICAR</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>SR-1</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="CA-1"/>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="CA-40"/>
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
