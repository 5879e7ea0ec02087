<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>SAVAL</systemId>
<systemTitle>SAVAL</systemTitle>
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
<recordHeader action="insert" groupEad="single" type="ead3">
<id>VAL-F1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VAL-F1</recordid>
<filedesc>
<titlestmt>
<titleproper>Comune di Rivalunga</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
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
<unitid label="SAVAL" identifier="VAL-F1">VAL-F1</unitid>
<unittitle localtype="Denominazione">Comune di Rivalunga</unittitle>
<unittitle label="AltraDenominazione">Archivio della Comunità di Rivalunga</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1796 marzo 16 - 1946</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<daterange>
<fromdate standarddate="1796-03-16">1796 marzo 16</fromdate>
<todate standarddate="1946">1946</todate>
</daterange>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1620</datesingle>
<datesingle localtype="QualificaData">Con documentazione dal</datesingle>
<datesingle localtype="DataSingola" standarddate="1620">1620</datesingle>
</dateset>
</unitdatestructured>
<physdesc localtype="MetriLineari">18,5 m.l.</physdesc>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>120</quantity>
<unittype>Busta</unittype>
</physdescstructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>34</quantity>
<unittype>Registro</unittype>
</physdescstructured>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Deliberazioni, carteggio e catasti del comune.</p>
<p>Comprende gli atti delle frazioni.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VAL-P1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">VAL-C1</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VAL-S1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://archivi.example.org/complessi/1"/>
<ref altrender="Identificativo">SAVAL-RW-10a27dbc7220836b</ref>
<ref altrender="IdentificativoDiSistema">10a27dbc7220836b</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>SAVAL-RW-10a27dbc7220836b</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Qualifica di «Archivio della Comunità di Rivalunga»: denominazione antica</p>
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
<id>VAL-F2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VAL-F2</recordid>
<filedesc>
<titlestmt>
<titleproper>Carte Tessadri</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="deu"/>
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
<archdesc level="series" encodinganalog="Serie">
<did>
<unitid label="SAVAL" identifier="VAL-F2">VAL-F2</unitid>
<unittitle localtype="Denominazione">Carte Tessadri</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">sec. XVIII seconda metà</datesingle>
<datesingle localtype="QualificaData">Principale</datesingle>
<datesingle localtype="DataSingola" notbefore="1751-01-01" notafter="1800-12-31">sec. XVIII seconda metà</datesingle>
</dateset>
</unitdatestructured>
<physdesc localtype="NoteAllaConsistenza">una cassa di carte sciolte</physdesc>
<langmaterial label="LinguaDescrizione">
<language lang="deu"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Briefe und Rechnungen der Familie.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VAL-F1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VAL-P2</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VAL-P3</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">VAL-C1</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VAL-S1</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archivi.example.org/complessi/2"/>
<ref altrender="Identificativo">SAVAL-RW-48b2651767e1cf04</ref>
<ref altrender="IdentificativoDiSistema">48b2651767e1cf04</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>SAVAL-RW-48b2651767e1cf04</ref>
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
<id>VAL-F3</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VAL-F3</recordid>
<filedesc>
<titlestmt>
<titleproper>Manifesti elettorali</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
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
<archdesc level="collection" encodinganalog="Collezione/Raccolta">
<did>
<unitid label="SAVAL" identifier="VAL-F3">VAL-F3</unitid>
<unittitle localtype="Denominazione">Manifesti elettorali</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">[1861]-1895</datesingle>
<daterange>
<fromdate altrender="DataAttribuita" standarddate="1861">[1861]</fromdate>
<todate standarddate="1895">1895</todate>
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
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">VAL-C2</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VAL-S2</relationentry>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Scheda nel sistema di provenienza</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://archivi.example.org/complessi/3"/>
<ref altrender="Identificativo">SAVAL-RW-f80b7b2e555ce9e0</ref>
<ref altrender="IdentificativoDiSistema">f80b7b2e555ce9e0</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>SAVAL-RW-f80b7b2e555ce9e0</ref>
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
<recordHeader action="delete" groupEad="single" type="ead3">
<id>VAL-F9</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VAL-F9</recordid>
<filedesc>
<titlestmt>
<titleproper>VAL-F9</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="deleted"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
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
<unitid label="SAVAL" identifier="VAL-F9">VAL-F9</unitid>
<unittitle localtype="Denominazione">VAL-F9</unittitle>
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
<recordHeader action="insert" type="eac">
<id>VAL-C1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VAL-C1</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/conservatori/1">Scheda https://archivi.example.org/conservatori/1</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte" languageOfElement="ita">
<part localType="IntestazionePrincipaleEnte">Archivio storico di Rivalunga</part>
<part localType="DenominazionePrincipaleEnte">Archivio storico di Rivalunga</part>
<part localType="AcronimoEnte">ASRL</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative" languageOfElement="deu">
<part localType="AltraIntestazione">Historisches Archiv Langenau</part>
<part localType="AltraDenominazione">Historisches Archiv Langenau</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>comune/città metropolitana/unione di comuni</term>
</otherEntityType>
</otherEntityTypes>
<identityId>VAL-C1</identityId>
</identity>
<description>
<places>
<place localType="Contatti">
<contact>
<contactLine contactLineType="homepage" linkTitle="Sito del comune">https://rivalunga.example.org/archivio</contactLine>
</contact>
</place>
<place localType="Sedi">
<placeRole>Consultazione</placeRole>
<contact>
<contactLine contactLineType="homepage" linkTitle="Sito del comune">https://rivalunga.example.org/archivio</contactLine>
</contact>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">BZ</addressLine>
<addressLine addressLineType="municipality">Rivalunga</addressLine>
<addressLine addressLineType="postalCode">39099</addressLine>
<addressLine localType="IndirizzoTestuale">Via dei Mulini 4</addressLine>
<addressLine localType="CondizioniDiAccesso">Il sabato su prenotazione</addressLine>
<addressLine localType="Servizi">Fotocopie e scansioni</addressLine>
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
</dateSet>
<descriptiveNote>
<p>Martedì e giovedì, 9-13</p>
</descriptiveNote>
</place>
<place localType="Sedi">
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">BZ</addressLine>
<addressLine addressLineType="municipality">Borgo Sereno</addressLine>
<addressLine addressLineType="postalCode">39098</addressLine>
<addressLine localType="IndirizzoTestuale">Piazza della Fiera 1</addressLine>
</address>
</place>
</places>
<biogHist>
<p>Istituito nel 1978 presso la biblioteca.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>VAL-F1</part>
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
<id>VAL-C2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VAL-C2</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/conservatori/2">Scheda https://archivi.example.org/conservatori/2</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Fondazione Tessadri</part>
<part localType="DenominazionePrincipaleEnte">Fondazione Tessadri</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>Non statale</term>
</otherEntityType>
</otherEntityTypes>
<identityId>VAL-C2</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipologia ente: ente di cultura, ricreativo, sportivo, turistico</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Sedi">
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">BZ</addressLine>
<addressLine addressLineType="municipality">Castel Rivo</addressLine>
<addressLine addressLineType="postalCode">39097</addressLine>
<addressLine localType="IndirizzoTestuale">Vicolo Stretto 2</addressLine>
<addressLine localType="CondizioniDiAccesso">Solo su richiesta scritta</addressLine>
</address>
</place>
</places>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>VAL-F3</part>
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
<id>VAL-P1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>VAL-P1</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/produttori/1">Scheda nel sistema di provenienza https://archivi.example.org/produttori/1</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte" languageOfElement="ita">
<part localType="IntestazionePrincipaleEnte">Comune di Rivalunga</part>
<part localType="DenominazionePrincipaleEnte">Comune di Rivalunga</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative" languageOfElement="deu">
<part localType="AltraIntestazione">Gemeinde Langenau</part>
<part localType="AltraDenominazione">Gemeinde Langenau</part>
<part localType="Qualifica">Denominazione parallela - Intestazione parallela</part>
</nameEntry>
<nameEntry localType="AltraDenominazioneEnte" status="alternative">
<part localType="AltraIntestazione">Comunità di Rivalunga</part>
<part localType="AltraDenominazione">Comunità di Rivalunga</part>
<part localType="Qualifica">Altra denominazione</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>comune/città metropolitana/unione di comuni</term>
</otherEntityType>
</otherEntityTypes>
<identityId>VAL-P1</identityId>
</identity>
<description>
<legalStatuses>
<legalStatus>
<term>Ente pubblico</term>
</legalStatus>
</legalStatuses>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Sottotipologia ente: comune di montagna</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="LuogoEnte">
<placeName>Rivalunga</placeName>
<placeRole>Sede</placeRole>
</place>
<place localType="LuogoEnte">
<placeName>Valle del Rivo</placeName>
<placeRole>Giurisdizione</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di istituzione">1796</date>
<date standardDate="1796">1796</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di cessazione - soppressione">1946 giu 02</date>
<date standardDate="1946-06-02">1946 giu 02</date>
</dateSet>
</existDates>
<biogHist>
<p>Il comune nacque dall'unione di tre vicinie.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>VAL-F1</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="family">
<part>VAL-P3</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1749-1809</date>
<dateRange>
<fromDate standardDate="1749">1749</fromDate>
<toDate standardDate="1809">1809</toDate>
</dateRange>
</dateSet>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="family">
<part>VAL-P3</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1822-1860</date>
<dateRange>
<fromDate standardDate="1822">1822</fromDate>
<toDate standardDate="1860">1860</toDate>
</dateRange>
</dateSet>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>VAL-P4</part>
</targetEntity>
<targetRole>Profilo istituzionale collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>VAL-P2</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VAL-P2</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/produttori/2">Scheda nel sistema di provenienza https://archivi.example.org/produttori/2</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="person"/>
<nameEntry localType="DenominazionePersona">
<part localType="IntestazionePersona">Tessadri, Ottavia (1741-1803)</part>
<part localType="NomePersona">Ottavia</part>
<part localType="CognomePersona">Tessadri</part>
</nameEntry>
<identityId>VAL-P2</identityId>
</identity>
<description>
<localDescriptions>
<localDescription localType="TitoloPersona">
<term>Contessa</term>
</localDescription>
</localDescriptions>
<occupations>
<occupation>
<term>miniatrice</term>
</occupation>
</occupations>
<places>
<place localType="LuogoPersona">
<placeName>Borgo Sereno</placeName>
<placeRole>Nascita</placeRole>
</place>
<place localType="LuogoPersona">
<placeName>Rivalunga</placeName>
<placeRole>Morte</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di morte">1803</date>
<date standardDate="1803">1803</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di nascita">1741 maggio 4</date>
<date standardDate="1741-05-04">1741 maggio 4</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>VAL-F2</part>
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
<id>VAL-P3</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>VAL-P3</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/produttori/3">Scheda nel sistema di provenienza https://archivi.example.org/produttori/3</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription>
<identity>
<entityType value="family"/>
<nameEntry localType="DenominazioneFamiglia">
<part localType="IntestazionePrincipaleFamiglia">Tessadri</part>
<part localType="DenominazionePrincipaleFamiglia">Tessadri</part>
</nameEntry>
<identityId>VAL-P3</identityId>
</identity>
<description>
<places>
<place localType="LuogoFamiglia">
<placeName>Castel Rivo</placeName>
<placeRole>Residenza</placeRole>
</place>
</places>
<existDates localType="DateEsistenzaFamiglia">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data aperta (a partire da)" eac-sia:qualificaData="Date di esistenza">sec. XVII -</date>
<dateRange>
<fromDate notBefore="1601-01-01" notAfter="1700-12-31">sec. XVII</fromDate>
</dateRange>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>VAL-P1</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1749-1809</date>
<dateRange>
<fromDate standardDate="1749">1749</fromDate>
<toDate standardDate="1809">1809</toDate>
</dateRange>
</dateSet>
<relationType>Associativa</relationType>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="corporateBody">
<part>VAL-P1</part>
</targetEntity>
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date">1822-1860</date>
<dateRange>
<fromDate standardDate="1822">1822</fromDate>
<toDate standardDate="1860">1860</toDate>
</dateRange>
</dateSet>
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
<id>VAL-P4</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>VAL-P4</recordId>
<maintenanceAgency>
<agencyName>SAVAL</agencyName>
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
<reference linkRole="RiferimentoWeb" href="https://archivi.example.org/produttori/4">Scheda nel sistema di provenienza https://archivi.example.org/produttori/4</reference>
</source>
</sources>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>SAVAL</term>
</localControl>
</control>
<cpfDescription>
<identity localType="ProfiloIstituzionale">
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneProfilo">
<part localType="IntestazioneProfilo">Comune del Regno</part>
</nameEntry>
<identityId>VAL-P4</identityId>
</identity>
<description>
<existDates localType="DateEsistenzaProfilo">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1861-1946</date>
<dateRange>
<fromDate standardDate="1861">1861</fromDate>
<toDate standardDate="1946">1946</toDate>
</dateRange>
</dateSet>
</existDates>
<biogHist>
<p>Ordinamento dei comuni dopo l'unificazione.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>VAL-P1</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>VAL-S1</id>
<lastUpdate>2016-04-12T09:30:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_VAL-S1">
<recordid>VAL-S1</recordid>
<representation href="https://rivalunga.example.org/inventario.pdf">Inventario in linea</representation>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Inventario dell'archivio comunale di Rivalunga</titleproper>
<author localtype="Autore">Irma Daldoss, Piero Zanlucchi</author>
</titlestmt>
<editionstmt>
<edition localtype="Pubblicato">Sì</edition>
<edition localtype="Online">Sì</edition>
</editionstmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Data singola">1998</date>
<date localtype="DataSingola" normal="1998">1998</date>
</publicationstmt>
<notestmt>
<controlnote localtype="DescrizioneEstrinseca">
<p>Descrive le serie fino al 1946.</p>
</controlnote>
</notestmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>SAVAL</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>VAL-S1</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="VAL-F1"/>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="VAL-F2"/>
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
<sourceentry>https://archivi.example.org/strumenti/1</sourceentry>
</source>
<source linkrole="RiferimentoBibliografico">
<sourceentry>Irma Daldoss, Piero Zanlucchi, Inventario dell'archivio comunale di Rivalunga, Borgo Sereno, Edizioni del Rivo, 1998</sourceentry>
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
<record>
<recordHeader action="insert" groupEad="single" type="ead3">
<id>VAL-S2</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_VAL-S2">
<recordid>VAL-S2</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Elenco dei manifesti</titleproper>
</titlestmt>
<editionstmt>
<edition localtype="Tipologia">Elenco di consistenza</edition>
</editionstmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>SAVAL</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>SAVAL</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>VAL-S2</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="VAL-F3"/>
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
<sourceentry>https://archivi.example.org/strumenti/2</sourceentry>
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
