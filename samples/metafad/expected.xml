<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>metaFAD</systemId>
<systemTitle>metaFAD</systemTitle>
<contact><mail>posta@example.org</mail></contact>
<event eventType="creation" eventDate="2022-06-01T10:15:00"><agent agentType="software">metaFAD</agent></event>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Titolo di prova</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>metaFAD-PE-f07a570be7def40f</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>metaFAD-PE-f07a570be7def40f</recordId>
<maintenanceAgency>
<agencyName>metaFAD</agencyName>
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
<term>metaFAD</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Lapo di Cenni</part>
<part localType="CognomePersona">Lapo di Cenni</part>
</nameEntry>
<identityId>f07a570be7def40f</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>POLO_CA_501</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>POLO CA 501</recordid>
<filedesc>
<titlestmt>
<titleproper>Diplomatico di Montecalvo</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="new"/>
<maintenanceagency>
<agencyname>Polo archivistico</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script>Ital</script>
</languagedeclaration>
<maintenancehistory>
<maintenanceevent>
<eventtype value="created"/>
<eventdatetime/>
<agenttype value="human"/>
<agent>non indicato</agent>
</maintenanceevent>
</maintenancehistory>
</control>
<archdesc level="fonds">
<did>
<unitid label="metaFAD" identifier="POLO CA 501">POLO CA 501</unitid>
<unitid localtype="AltroId" label="metaFAD">POLO_CA_501</unitid>
<unittitle localtype="Denominazione">Diplomatico di Montecalvo</unittitle>
<unittitle label="AltraDenominazione">Cartapecore del monastero</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data aperta (a partire da)">1302-05-14 -</datesingle>
<daterange>
<fromdate standarddate="1302-05-14">1302-05-14</fromdate>
</daterange>
</dateset>
</unitdatestructured>
<physdesc localtype="NoteAllaConsistenza">Una cassetta di pergamene arrotolate</physdesc>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<custodhist>
<p>Versato nel 1867 || Riordinato nel 1902 / 1903</p>
</custodhist>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">POLO_ENT_600</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">POLO SC 700</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>metaFAD-SR-800</relationentry>
<descriptivenote>
<p>800</p>
</descriptivenote>
</relation>
</relations>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Guida in linea</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://polo.example.org/guida?fondo=501&amp;lingua=it"/>
<ref altrender="Identificativo">metaFAD-RW-8142bc253c708727</ref>
<ref altrender="IdentificativoDiSistema">8142bc253c708727</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>metaFAD-RW-8142bc253c708727</ref>
</bibref>
</bibliography>
</bibliography>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Qualifica di «Cartapecore del monastero»: denominazione storica</p>
<p>Destinazione di «Spoglio delle pergamene»: _blank</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<processinfo localtype="Compilazione">
<processinfo localtype="ComplessoArchivistico">
<chronlist>
<chronitem>
<datesingle standarddate="2021-03-05">2021/03/05</datesingle>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Sara Benci</part>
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
<c level="item">
<did>
<unitid label="metaFAD" identifier="POLO UD 503">POLO UD 503</unitid>
<unitid label="SegnaturaPrecedente" localtype="segnaturaAntica">Capsa II, 7</unitid>
<unitid localtype="AltroId" label="barcode">0099887</unitid>
<unitid localtype="NumOrdinamentoDefinitivo">13020514</unitid>
<unittitle localtype="TitoloAttribuito">Vendita di una vigna</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1302-05-14</datesingle>
<datesingle localtype="DataSingola" standarddate="1302-05-14">1302-05-14</datesingle>
<datesingle localtype="NoteAllaDatazione">1302 Maggio 14</datesingle>
<datesingle localtype="DataTopica">
<ref>
<geogname>
<part>Montecalvo</part>
</geogname>
</ref>
</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Pergamena</part>
<part localtype="TracciatoSpecifico">Pergamena</part>
</genreform>
</physfacet>
<dimensions localtype="Altezza">410 mm</dimensions>
<dimensions localtype="Larghezza">265 mm</dimensions>
</physdescstructured>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">POLO CA 501</relationentry>
</relation>
</relations>
<controlaccess>
<geogname>
<part localtype="Toponimo">Montecalvo</part>
<part localtype="NoteRelazione">actum</part>
</geogname>
<persname>
<part localtype="Antroponimo" identifier="metaFAD-PE-f07a570be7def40f"/>
<part localtype="NoteRelazione">Notaio</part>
</persname>
</controlaccess>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<processinfo localtype="Compilazione">
<processinfo localtype="UnitaDocumentaria">
<chronlist>
<chronitem>
<datesingle standarddate="2021-03-05">2021/03/05</datesingle>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Sara Benci</part>
</persname>
</event>
</chronitem>
</chronlist>
</processinfo>
</processinfo>
</c>
<c level="file">
<did>
<unitid label="metaFAD" identifier="POLO UA 504">POLO UA 504</unitid>
<unittitle localtype="TitoloOriginale">Conti del camarlingo</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">XVII</datesingle>
<datesingle localtype="DataSingola" notbefore="1691-01-01" notafter="1700-12-31">XVII</datesingle>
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
<relationentry localtype="LivelloSuperiore">POLO CA 501</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="file" encodinganalog="Sottounità">
<did>
<unitid label="metaFAD" identifier="POLO UA 505">POLO UA 505</unitid>
<unittitle localtype="TitoloOriginale">Quietanze</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">XVIII</datesingle>
<datesingle localtype="DataSingola" notbefore="1701-01-01" notafter="1800-12-31">XVIII</datesingle>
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
<relationentry localtype="LivelloSuperiore">POLO UA 504</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="UnitaArchivistica">
<p>Tipo di unità: sottofascicolo</p>
</odd>
</odd>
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
<id>POLO_SC_700</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>POLO SC 700</recordId>
<maintenanceAgency>
<agencyName>metaFAD</agencyName>
</maintenanceAgency>
<maintenanceHistory>
<maintenanceEvent maintenanceEventType="created">
<agent agentType="unknown">non indicato</agent>
<eventDateTime standardDateTime="2021-03-05"/>
</maintenanceEvent>
</maintenanceHistory>
<localControl localType="Visibilita_FE">
<term>Completa</term>
</localControl>
<localControl localType="AcronimoSistema">
<term>metaFAD</term>
</localControl>
<otherRecordId>IT-XX0700</otherRecordId>
</control>
<cpfDescription audience="external">
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Archivio del Poggio</part>
<part localType="DenominazionePrincipaleEnte">Archivio del Poggio</part>
</nameEntry>
<otherEntityTypes>
<otherEntityType localType="Ente">
<term>Statale postunitario</term>
</otherEntityType>
</otherEntityTypes>
<identityId>POLO SC 700</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>Tipologia ente: Stato</p>
<p>Relazione (CONS): POLO SC 700</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<places>
<place localType="Sedi">
<placeRole>Consultazione</placeRole>
<address>
<addressLine addressLineType="country">Italia</addressLine>
<addressLine addressLineType="district">SI</addressLine>
<addressLine addressLineType="municipality">Montecalvo</addressLine>
<addressLine addressLineType="street">Costa del Poggio 5</addressLine>
<addressLine addressLineType="postalCode">53099</addressLine>
</address>
<date localType="PeriodoDiChiusura">Chiuso in agosto.</date>
<descriptiveNote>
<p>Aperto dal lunedì al venerdì. Chiuso in agosto.</p>
</descriptiveNote>
</place>
</places>
<biogHist>
<p>Conserva i fondi dei conventi soppressi.</p>
</biogHist>
</description>
<relations>
<relation>
<targetEntity targetType="resource">
<part>POLO CA 999</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>POLO CA 501</part>
</targetEntity>
<relationType>Soggetto conservatore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>POLO CA 502</part>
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
<id>POLO_ENT_600</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" audience="external">
<control maintenanceStatus="new" eac-sia:status="Bozza">
<recordId>POLO_ENT_600</recordId>
<maintenanceAgency>
<agencyName>Polo archivistico</agencyName>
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
<term>metaFAD</term>
</localControl>
<otherRecordId localType="metafad">600</otherRecordId>
<languageDeclaration languageCode="ita">
<descriptiveNote>
<p>Ital</p>
</descriptiveNote>
</languageDeclaration>
</control>
<cpfDescription>
<identity>
<entityType value="corporateBody"/>
<nameEntry localType="DenominazioneEnte">
<part localType="IntestazionePrincipaleEnte">Monastero di Montecalvo</part>
<part localType="DenominazionePrincipaleEnte">Monastero di Montecalvo</part>
</nameEntry>
<identityId>POLO_ENT_600</identityId>
</identity>
<description>
<localDescriptions>
<localDescription>
<term>Osservazioni</term>
<descriptiveNote>
<p>dataDiAttivita: 1250</p>
</descriptiveNote>
</localDescription>
</localDescriptions>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di istituzione">XII</date>
<date notBefore="1101-01-01" notAfter="1200-12-31">XII</date>
</dateSet>
</existDates>
<existDates localType="DateEsistenzaEnte">
<dateSet>
<date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Data singola" eac-sia:qualificaData="Data di cessazione - soppressione">1808</date>
<date certainty="DataIncerta" standardDate="1808">1808</date>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="corporateBody">
<part>POLO ENT 601</part>
</targetEntity>
<targetRole>Soggetto produttore collegato</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>POLO CA 501</part>
</targetEntity>
<relationType>Soggetto produttore</relationType>
<targetRole>Complesso archivistico</targetRole>
</relation>
<relation>
<targetEntity targetType="resource">
<part>POLO CA 502</part>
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
<id>metaFAD-SR-800</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_metaFAD-SR-800">
<recordid>metaFAD-SR-800</recordid>
<otherrecordid localtype="Codice">N/12</otherrecordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloOriginale">Spoglio delle cartapecore</titleproper>
<titleproper localtype="TitoloNormalizzato">Spoglio delle pergamene</titleproper>
<author localtype="Curatore">Baldo Ricciardi</author>
</titlestmt>
<editionstmt>
<edition localtype="Tipologia">Spoglio</edition>
<edition localtype="Specificazione">in ordine di data</edition>
</editionstmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Intervallo di date">1902-1903</date>
<date localtype="EstremoRemoto" normal="1902" altrender="DataAttribuita">1902</date>
<date localtype="EstremoRecente" normal="1903" altrender="DataAttribuita">1903</date>
</publicationstmt>
</filedesc>
<maintenancestatus value="new"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>Polo archivistico</agencyname>
</maintenanceagency>
<languagedeclaration>
<language lang="ita"/>
<script>Ital</script>
</languagedeclaration>
<localcontrol localtype="AcronimoDiSistema">
<term>metaFAD</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>800</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="POLO CA 501"/>
</localcontrol>
<localcontrol localtype="VisibilitaFE">
<term>Completa</term>
</localcontrol>
<maintenancehistory>
<maintenanceevent>
<eventtype value="created"/>
<eventdatetime/>
<agenttype value="human"/>
<agent>non indicato</agent>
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
<id>POLO_CA_502</id>
<lastUpdate>2022-06-01T10:15:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>POLO CA 502</recordid>
<filedesc>
<titlestmt>
<titleproper>Amministrazione di Montecalvo</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="new"/>
<maintenanceagency>
<agencyname>Polo archivistico</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script>Ital</script>
</languagedeclaration>
<maintenancehistory>
<maintenanceevent>
<eventtype value="created"/>
<eventdatetime/>
<agenttype value="human"/>
<agent>non indicato</agent>
</maintenanceevent>
</maintenancehistory>
</control>
<archdesc level="fonds">
<did>
<unitid label="metaFAD" identifier="POLO CA 502">POLO CA 502</unitid>
<unitid localtype="AltroId" label="metaFAD">POLO_CA_502</unitid>
<unittitle localtype="Denominazione">Amministrazione di Montecalvo</unittitle>
<physdesc localtype="MetriLineari">3,5 m.l.</physdesc>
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
<relationentry localtype="Soggetto produttore">POLO_ENT_600</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">POLO SC 700</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</archdesc>
</ead>
</recordBody>
</record>
</listRecords>
</icar-import>
