<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>VALD</systemId>
<systemTitle>Archivi di Valdoro</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>VALD-PE-11242877592c637e</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VALD-PE-11242877592c637e</recordId>
<maintenanceAgency>
<agencyName>VALD</agencyName>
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
<term>VALD</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Gavazzeni, Tullio</part>
<part localType="NomePersona">Tullio</part>
<part localType="CognomePersona">Gavazzeni</part>
</nameEntry>
<identityId>11242877592c637e</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>VALD-PE-31799ebf7e108638</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>VALD-PE-31799ebf7e108638</recordId>
<maintenanceAgency>
<agencyName>VALD</agencyName>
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
<term>VALD</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Tessari, Noemi</part>
<part localType="NomePersona">Noemi</part>
<part localType="CognomePersona">Tessari</part>
</nameEntry>
<identityId>31799ebf7e108638</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>VALD-FM-3ad42c1f9232c012</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VALD-FM-3ad42c1f9232c012</recordId>
<maintenanceAgency>
<agencyName>VALD</agencyName>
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
<term>VALD</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="family"/>
<nameEntry localType="Famiglia">
<part localType="IntestazioneFamiglia">Sottoripa di Valdoro</part>
<part localType="DenominazioneFamiglia">Sottoripa di Valdoro</part>
</nameEntry>
<identityId>3ad42c1f9232c012</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>VALD-EN-9f74388dcf1f0c3b</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>VALD-EN-9f74388dcf1f0c3b</recordId>
<maintenanceAgency>
<agencyName>VALD</agencyName>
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
<term>VALD</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="corporateBody"/>
<nameEntry localType="Ente">
<part localType="IntestazioneEnte">Mulino Sottoripa</part>
<part localType="DenominazioneEnte">Mulino Sottoripa</part>
</nameEntry>
<identityId>9f74388dcf1f0c3b</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>VALD-F1</id>
<lastUpdate>2021-03-09T11:20:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VALD-F1</recordid>
<filedesc>
<titlestmt>
<titleproper>Filanda Morlacchi</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="revised"/>
<maintenanceagency>
<agencyname>Sistema archivistico di Valdoro</agencyname>
</maintenanceagency>
<languagedeclaration>
<language langcode="ita"/>
<script scriptcode="Latn"/>
</languagedeclaration>
<maintenancehistory>
<maintenanceevent>
<eventtype value="updated"/>
<eventdatetime>2021-03-08</eventdatetime>
<agenttype value="human"/>
<agent>Ufficio inventari</agent>
<eventdescription localtype="NoteRedazionali">Aggiunte le carte del secondo versamento</eventdescription>
</maintenanceevent>
</maintenancehistory>
</control>
<archdesc level="fonds">
<did>
<unitid label="VALD" identifier="VALD-F1">VALD-F1</unitid>
<unitid localtype="AltroId" label="REGIONE">RG-4471</unitid>
<unittitle localtype="Denominazione">Filanda Morlacchi</unittitle>
<unittitle label="AltraDenominazione">Spinnerei Morlacchi</unittitle>
<unittitle label="AltraDenominazione">Setificio del Rio Freddo</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">1864 - 30 novembre 1957</datesingle>
<daterange>
<fromdate standarddate="1864">1864</fromdate>
<todate standarddate="1957-11-30">30 novembre 1957</todate>
</daterange>
<datesingle localtype="NoteAllaDatazione">con un atto in copia del 1791</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1791</datesingle>
<datesingle localtype="QualificaData">Con documentazione in copia del</datesingle>
<datesingle localtype="DataSingola" standarddate="1791">1791</datesingle>
</dateset>
</unitdatestructured>
<physdesc localtype="MetriLineari">14,5 m.l.</physdesc>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>84</quantity>
<unittype>Busta</unittype>
<descriptivenote>
<p>Quattro sono fuori formato</p>
</descriptivenote>
</physdescstructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>37</quantity>
<unittype>Registro</unittype>
</physdescstructured>
<physdescstructured physdescstructuredtype="spaceoccupied" coverage="part">
<quantity>640</quantity>
<unittype>Megabyte</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">Dorsi rifatti in tela</physdesc>
<physloc label="Collocazione">Deposito nord, scaffale 6</physloc>
<langmaterial label="LinguaDescrizione">
<language lang="ita"/>
</langmaterial>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Carte di una filanda di montagna.</p>
<p>Contabilità, paghe e campionari.</p>
</scopecontent>
<custodhist>
<p>Rimasto nel solaio dell'opificio fino al 1988.</p>
<p>Donato dagli eredi.</p>
</custodhist>
<arrangement localtype="CriteriOrdinamento">
<p>Le serie seguono gli uffici della ditta.</p>
</arrangement>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<accessrestrict localtype="CondizioniAccesso">
<p>Accessibile previa autorizzazione</p>
<accessrestrict localtype="NoteCondizioniAccesso">
<p>I libri paga sono chiusi per settant'anni.</p>
</accessrestrict>
</accessrestrict>
<userestrict localtype="Riproduzione">
<p>Riproduzione a pagamento</p>
<userestrict localtype="NoteCondizioniUtilizzo">
<p>Va citato il museo.</p>
</userestrict>
</userestrict>
<relatedmaterial localtype="DocumentazioneEsterna">
<archref>
<title>
<part>Registro delle ditte</part>
</title>
<ref href="https://example.org/camera/ditte"/>
</archref>
</relatedmaterial>
<relations>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VALD-P1</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VALD-P2</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto produttore">VALD-P3</relationentry>
</relation>
<relation relationtype="cpfrelation">
<relationentry localtype="Soggetto conservatore">VALD-C1</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VALD-R1</relationentry>
<descriptivenote>
<p>pagine 3-40 https://example.org/inventari/filanda.pdf</p>
</descriptivenote>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="TematismoCollegato">
<relationentry>VALD-TE-imprese</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="VALD-PE-31799ebf7e108638"/>
<part localtype="NoteRelazione">https://example.org/persone/31</part>
</persname>
</controlaccess>
<controlaccess>
<subject localtype="Tematismo">
<part localtype="Identificativo">VALD-TE-imprese</part>
<part localtype="IdentificativoDiSistema">imprese</part>
<part localtype="Denominazione">Imprese</part>
<part localtype="StatusScheda">Pubblicata</part>
</subject>
</controlaccess>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Catasto degli opifici</part>
<part localtype="Descrizione">Fonte archivistica</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/catasto/12"/>
<ref altrender="Identificativo">VALD-RW-352a6d39265f8678</ref>
<ref altrender="IdentificativoDiSistema">352a6d39265f8678</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Guida agli opifici</part>
<part localtype="Descrizione">Strumento di ricerca</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/guida"/>
<ref altrender="Identificativo">VALD-RW-3723340b49556e75</ref>
<ref altrender="IdentificativoDiSistema">3723340b49556e75</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Rubrica dei fornitori</part>
<part localtype="Descrizione">Strumento di ricerca</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/rubrica"/>
<ref altrender="Identificativo">VALD-RW-706b2454fb1671fa</ref>
<ref altrender="IdentificativoDiSistema">706b2454fb1671fa</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Visita alla filanda</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/filanda"/>
<ref altrender="Identificativo">VALD-RW-8fcd1e3afa677bf7</ref>
<ref altrender="IdentificativoDiSistema">8fcd1e3afa677bf7</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Annuario serico 1911</part>
<part localtype="Descrizione">Riferimento bibliografico</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/bid/VLD0000031"/>
<ref altrender="Identificativo">VALD-RW-a196be6b3a50e304</ref>
<ref altrender="IdentificativoDiSistema">a196be6b3a50e304</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">O. Brembi, Le filere</part>
<part localtype="Descrizione">Riferimento bibliografico</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/doi/77"/>
<ref altrender="Identificativo">VALD-RW-e7dd6aaab52d5034</ref>
<ref altrender="IdentificativoDiSistema">e7dd6aaab52d5034</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>VALD-B12</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>N. Tessari, Bozzoli e caldaie, Valdoro 1994</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>O. Brembi, Le filere</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>Annuario serico 1911</ref>
</bibref>
</bibliography>
<archref altrender="LinkFonteArchivistica">
<ref>VALD-FA9</ref>
</archref>
<archref altrender="LinkFonteArchivistica">
<ref>Comune di Valdoro, Licenze, b. 19</ref>
</archref>
<archref altrender="LinkFonteArchivistica">
<ref>Catasto degli opifici</ref>
</archref>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-3723340b49556e75</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-706b2454fb1671fa</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-e7dd6aaab52d5034</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-a196be6b3a50e304</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-352a6d39265f8678</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>VALD-RW-8fcd1e3afa677bf7</ref>
</bibref>
</bibliography>
</bibliography>
<odd>
<odd localtype="AltreInfo">
<p>Date di «Setificio del Rio Freddo»: 1902-1931</p>
<p>Tipologia documentaria: Libri paga scheda del tipo (https://example.org/tipi/58), descrizione: Registri dei salari quindicinali</p>
<p>Relazione: Consorzio dei bachicoltori</p>
<p>Relazione: Trattura della seta</p>
</odd>
</odd>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Norme di descrizione: ISAD (G)</p>
<p>Qualifica di «Spinnerei Morlacchi»: denominazione parallela</p>
<p>Qualifica di «Setificio del Rio Freddo»: ragione sociale</p>
<p>Soggetto produttore VALD-P1: Filanda Morlacchi e figli</p>
<p>Soggetto produttore VALD-P2: Morlacchi, Ersilia</p>
<p>Soggetto produttore VALD-P3: Morlacchi di Rio Freddo</p>
<p>Soggetto conservatore VALD-C1: Museo della seta di Valdoro</p>
<p>Codice della tipologia documentaria: TD-58</p>
<p>Codice del tematismo: TEMI-VALD</p>
<p>Lingua di «Spinnerei Morlacchi»: deu</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
<processinfo localtype="Compilazione">
<processinfo localtype="ComplessoArchivistico">
<chronlist>
<chronitem>
<datesingle standarddate="2019-02-04">2019/02/04</datesingle>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Livia Zandonai</part>
</persname>
<name localtype="TipoAzione">
<part>Prima redazione</part>
</name>
</event>
</chronitem>
</chronlist>
<p>qualifica: archivista</p>
</processinfo>
<processinfo localtype="ComplessoArchivistico">
<chronlist>
<chronitem>
<datesingle standarddate="2020-10-21">2020/10/21</datesingle>
<event>
<persname relator="Compilatore">
<part localtype="Denominazione">Ottavio Brembi</part>
</persname>
</event>
</chronitem>
</chronlist>
<p>tipo intervento: modifica</p>
</processinfo>
</processinfo>
<dsc>
<c level="series">
<did>
<unitid label="VALD" identifier="VALD-S1">VALD-S1</unitid>
<unittitle localtype="Denominazione">Direzione</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Intervallo di date">sec. XIX metà - 1921</datesingle>
<daterange>
<fromdate altrender="DataAttribuita" notbefore="1841-01-01" notafter="1860-12-31">sec. XIX metà</fromdate>
<todate altrender="DataAttribuita" standarddate="1921">1921</todate>
</daterange>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>9</quantity>
<unittype>Scatola</unittype>
</physdescstructured>
<physdesc localtype="NoteAllaConsistenza">scatole 9 (di cui due vuote)</physdesc>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VALD-F1</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VALD-R2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="file">
<did>
<unitid label="VALD" identifier="VALD-U1">VALD-U1</unitid>
<unitid label="SegnaturaPrecedente" localtype="VALD">Armadio C/15</unitid>
<unitid localtype="NumOrdinamentoDefinitivo">213</unitid>
<unitid label="Segnatura">b. 7, fasc. 2</unitid>
<unittitle localtype="TitoloOriginale">Roggia e turbina</unittitle>
<unittitle localtype="TitoloAttribuito">Lite per l'acqua del Rio Freddo</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">giugno 1899</datesingle>
<datesingle localtype="DataSingola" altrender="DataIncerta" standarddate="1899-06">giugno 1899</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Tipologia">Fascicolo</physfacet>
</physdescstructured>
<physloc>
<ref>Cassettiera 2</ref>
</physloc>
</did>
<scopecontent localtype="DescrizioneContenuto">
<p>Perizie e memorie degli avvocati.</p>
</scopecontent>
<arrangement localtype="CriteriOrdinamento">
<p>Storia archivistica: Restituito dal tribunale nel 1904.</p>
<p>Nome: Il Moro della roggia</p>
<p>Opera: Statuto delle acque</p>
<p>Professione: Mugnai</p>
<p>Funzione: Arbitrato</p>
</arrangement>
<fileplan>
<p>Titolario del 1890; Acque e forza motrice; https://example.org/titolario</p>
<p>
<subject localtype="IndiceClassificazione" identifier="IV.3.1">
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
<relationentry localtype="LivelloSuperiore">VALD-S1</relationentry>
</relation>
</relations>
<controlaccess>
<subject>
<part localtype="Soggetto" identifier="VALD-SO-be213b55886a3afe"/>
</subject>
<geogname>
<part localtype="Toponimo" identifier="VALD-TO-a691a9e29c66e741"/>
</geogname>
<persname>
<part localtype="Antroponimo" identifier="VALD-PE-11242877592c637e"/>
</persname>
<corpname>
<part localtype="NomeEnte" identifier="VALD-EN-9f74388dcf1f0c3b"/>
</corpname>
<famname>
<part localtype="NomeFamiglia" identifier="VALD-FM-3ad42c1f9232c012"/>
</famname>
</controlaccess>
<controlaccess localtype="VoceIndice">
<geogname altrender="Completa">
<part localtype="IdentificativoToponimo" source="VALD" identifier="a691a9e29c66e741">VALD-TO-a691a9e29c66e741</part>
<part altrender="StatusScheda">Bozza</part>
<part localtype="Intestazione">Rio Freddo</part>
<part localtype="Toponimo">Riofreddo Terme</part>
<part localtype="ToponimoStorico">Rivus Frigidus</part>
<geographiccoordinates altrender="Latitudine" coordinatesystem="WGS84">45.91</geographiccoordinates>
<geographiccoordinates altrender="Longitudine" coordinatesystem="WGS84">10.27</geographiccoordinates>
</geogname>
<subject altrender="Completa" source="Soggettario di Valdoro">
<part localtype="IdentificativoSoggetto" source="VALD" identifier="be213b55886a3afe">VALD-SO-be213b55886a3afe</part>
<part altrender="StatusScheda">Bozza</part>
<part localtype="Lemma">Diritti d'acqua</part>
<part localtype="AltroCodice" identifier="SV-208" source="Soggettario di Valdoro"/>
</subject>
</controlaccess>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D1">VALD-D1</unitid>
<unittitle localtype="TitoloAttribuito">Lettera del perito</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">12 luglio 1899</datesingle>
<datesingle localtype="DataSingola" standarddate="1899-07-12">12 luglio 1899</datesingle>
</dateset>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity>3</quantity>
<unittype>Carte</unittype>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Corrispondenza</part>
<part localtype="TracciatoSpecifico">Carteggio</part>
</genreform>
</physfacet>
</physdescstructured>
</did>
<fileplan>
<p>
<subject localtype="CodiceClassificazione" identifier="IV.3.1.a">
<part localtype="Qualifica">Titolario del 1897</part>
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
<relationentry localtype="LivelloSuperiore">VALD-U1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
</c>
</c>
<c level="subfonds" encodinganalog="Partizione">
<did>
<unitid label="VALD" identifier="VALD-S2">VALD-S2</unitid>
<unittitle localtype="Denominazione">Raccolte</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VALD-F1</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D2">VALD-D2</unitid>
<unittitle localtype="TitoloOriginale">Arte della seta</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Manoscritto</part>
<part localtype="TracciatoSpecifico">Manoscritto</part>
</genreform>
</physfacet>
<descriptivenote>
<p>
<quote localtype="Incipit">Chi vuol far buona seta</quote>
</p>
<p>
<quote localtype="Explicit">e così sia tinta</quote>
</p>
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
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D3">VALD-D3</unitid>
<unittitle localtype="TitoloOriginale">Marchio della ditta</unittitle>
<materialspec label="Materia" localtype="Materia">Cartoncino</materialspec>
<materialspec label="Colore" localtype="Colore">Colorato a mano</materialspec>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Grafica</part>
<part localtype="TracciatoSpecifico">Grafica</part>
</genreform>
</physfacet>
<physfacet localtype="TipologiaSpecifica">
<genreform>
<part>Disegno artistico</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">Acquerello</physfacet>
<physfacet localtype="Esecuzione">Mano libera</physfacet>
<dimensions localtype="Altezza">310 mm</dimensions>
<dimensions localtype="Larghezza">225 mm</dimensions>
<descriptivenote>
<p>In basso: Labor et filum</p>
<p>
<geogname localtype="LuogoRappresentato">
<part>Ponte dei Gelsi</part>
</geogname>
</p>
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
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D4">VALD-D4</unitid>
<unittitle localtype="TitoloOriginale">L'ultimo turno</unittitle>
<materialspec label="Colore" localtype="Colore">virato seppia</materialspec>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Audiovisivo</part>
<part localtype="TracciatoSpecifico">Audiovisivo</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">pellicola 16 mm</physfacet>
<physfacet localtype="Durata">18 minuti</physfacet>
<descriptivenote>
<p>Sonoro: muto</p>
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
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D5">VALD-D5</unitid>
<unitid localtype="NumeroTavola">XIV</unitid>
<unittitle localtype="TitoloOriginale">Corso della roggia</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Cartografia</part>
<part localtype="TracciatoSpecifico">Cartografia</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">Eliografia</physfacet>
<physfacet localtype="RappresentazioneTematica">Carta idrografica</physfacet>
<physfacet localtype="MediazioniGrafiche">Inchiostro nero</physfacet>
<dimensions localtype="Altezza">62 cm</dimensions>
<dimensions localtype="Larghezza">94 cm</dimensions>
<descriptivenote>
<p>
<geogname localtype="LuogoRappresentato">
<part>Piana di Sottoripa</part>
</geogname>
</p>
</descriptivenote>
</physdescstructured>
<materialspec localtype="Lineare">1:2500</materialspec>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D6">VALD-D6</unitid>
<unittitle localtype="TitoloOriginale">Le filere in cortile</unittitle>
<unitdatestructured>
<dateset>
<datesingle localtype="DataTestuale" altrender="Data singola">1926</datesingle>
<datesingle localtype="DataSingola" standarddate="1926">1926</datesingle>
</dateset>
</unitdatestructured>
<unitdatestructured>
<datesingle localtype="DataRipresa" standarddate="1924-05-18">18 maggio 1924</datesingle>
</unitdatestructured>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Fotografia</part>
<part localtype="TracciatoSpecifico">Fotografia</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">Albumina</physfacet>
<dimensions localtype="Altezza">13 cm</dimensions>
<dimensions localtype="Larghezza">17 cm</dimensions>
<descriptivenote>
<p>BN/colore: bianco e nero</p>
<p>
<geogname localtype="LuogoRappresentato">
<part>Cortile della filanda</part>
</geogname>
</p>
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
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D7">VALD-D7</unitid>
<unittitle localtype="TitoloAttribuito">Concessione della roggia</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Pergamene</part>
<part localtype="TracciatoSpecifico">Pergamena</part>
</genreform>
</physfacet>
<physfacet localtype="Sigillo">
<genreform localtype="PresenzaSigillo">
<part>Sì</part>
</genreform>
<genreform localtype="DescrizioneSigillo">
<part localtype="Materiale">Ceralacca</part>
</genreform>
</physfacet>
<dimensions localtype="Altezza">480 mm</dimensions>
<dimensions localtype="Larghezza">355 mm</dimensions>
</physdescstructured>
<langmaterial label="LinguaDocumentazione">
<languageset>
<language/>
<script>minuscola notarile</script>
</languageset>
</langmaterial>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
</c>
<c level="series">
<did>
<unitid label="VALD" identifier="VALD-S9">VALD-S9</unitid>
<unittitle localtype="Denominazione">Carte di famiglia</unittitle>
<unittitle label="AltraDenominazione">Scritture di casa</unittitle>
<unittitle localtype="AnnotazioniAltraDenominazione">dal cartellino</unittitle>
<unittitle localtype="IntegrazioneDenominazione">ramo di Sottoripa</unittitle>
<didnote localtype="StatoDiConservazione">Discreto</didnote>
<didnote localtype="CondizioniDelMateriale">Qualche macchia di umido.</didnote>
<didnote localtype="RestauroOAltriInterventi">Spolverate nel 2018.</didnote>
</did>
<scopecontent localtype="AmbitiEContenuto">
<p>Il nonno le chiamava «carte buone» [nota: Ricordo degli eredi.].</p>
<p>1. Doti</p>
<p>2. Testamenti</p>
</scopecontent>
<appraisal localtype="ProcedureScarto">
<p>Scartate le bollette.</p>
</appraisal>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<userestrict localtype="Pubblicazione">
<p>La pubblicazione richiede il consenso della famiglia.</p>
</userestrict>
<altformavail>
<p>Microfilm in biblioteca.</p>
<p>
<ref arcrole="RiferimentoWeb" href="https://example.org/microfilm"/>
</p>
</altformavail>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VALD-F1</relationentry>
</relation>
</relations>
<odd>
<odd localtype="AltreInfo">
<p>Note storiche: Stavano in un cassone.</p>
</odd>
</odd>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Promemoria: Chiedere le chiavi del solaio.</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<c level="file">
<did>
<unitid label="VALD" identifier="VALD-U21">VALD-U21</unitid>
<unittitle localtype="TitoloAttribuito">Libro dei livelli</unittitle>
<unittitle label="IntegrazioneTitolo">con indice</unittitle>
<container localtype="Faldone">
<ref>
<num>2</num>
</ref>
</container>
<container localtype="Cartella">
<ref>
<num>5</num>
</ref>
</container>
<container localtype="Camicia">
<ref>
<num>1</num>
</ref>
</container>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="Legatura">in mezza pelle</physfacet>
<dimensions localtype="Spessore">6 cm</dimensions>
</physdescstructured>
<langmaterial label="LinguaDocumentazione">
<language lang="lat">latino</language>
</langmaterial>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VALD-R2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="file">
<did>
<unitid label="VALD" identifier="VALD-U22">VALD-U22</unitid>
<unittitle localtype="TitoloAttribuito">Ricevute sparse in più contenitori</unittitle>
<container localtype="Busta">
<ref>
<num>9</num>
</ref>
</container>
<container localtype="Fascio">
<ref>
<num>1</num>
</ref>
</container>
<container localtype="Filza">
<ref>
<num>3</num>
</ref>
</container>
<container localtype="Mazzo">
<ref>
<num>4</num>
</ref>
</container>
<container localtype="Pacco">
<ref>
<num>2</num>
</ref>
</container>
<container localtype="Plico">
<ref>
<num>6</num>
</ref>
</container>
<container localtype="Raccoglitore">
<ref>
<num>1</num>
</ref>
</container>
<container localtype="PacchettoInformativo">
<ref>
<num>14</num>
</ref>
</container>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D21">VALD-D21</unitid>
<unittitle localtype="TitoloAttribuito">Privilegio di macina</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Pergamene</part>
<part localtype="TracciatoSpecifico">Pergamena</part>
</genreform>
</physfacet>
<physfacet localtype="StadioDocumento">
<genreform>
<part>Originale</part>
</genreform>
</physfacet>
<physfacet localtype="Sigillo">
<genreform localtype="PresenzaSigillo">
<part>Sì</part>
</genreform>
<genreform localtype="DescrizioneSigillo">
<part localtype="Natura">Bolla</part>
<part localtype="Materiale">Piombo</part>
</genreform>
<genreform localtype="DescrizioneSigillo">
<part localtype="Materiale">Cera</part>
<part localtype="ModoApposizione">Aderente</part>
</genreform>
</physfacet>
</physdescstructured>
<didnote localtype="NoteDorsali">Pro molendino</didnote>
</did>
<scopecontent localtype="Regesto">
<p>Il vescovo concede la macina.</p>
</scopecontent>
<scopecontent localtype="TrascrizioneEdizione">
<p>In nomine Domini.</p>
</scopecontent>
<scopecontent localtype="NotaArchivisticoDiplomatica">
<p>Rogato da due notai.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
<relation relationtype="otherrelationtype" otherrelationtype="StrumentoCollegato">
<relationentry>VALD-R2</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D22">VALD-D22</unitid>
<unittitle localtype="TitoloAttribuito">Libro di ricordi</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Manoscritto</part>
<part localtype="TracciatoSpecifico">Manoscritto</part>
</genreform>
</physfacet>
</physdescstructured>
</did>
<scopecontent localtype="NotaArchivisticoCodicologica">
<p>Tre quinterni di una sola mano.</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D23">VALD-D23</unitid>
<unittitle localtype="TitoloAttribuito">Carta della valle</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Cartografia</part>
<part localtype="TracciatoSpecifico">Cartografia</part>
</genreform>
</physfacet>
<physfacet localtype="Tecnica">Litografia</physfacet>
<physfacet localtype="StatoRedazione">
<genreform>
<part>Copia semplice</part>
</genreform>
</physfacet>
<physfacet localtype="AStampa">Sì</physfacet>
<descriptivenote>
<p>Elementi figurati: Stemma in alto</p>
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
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D24">VALD-D24</unitid>
<unittitle localtype="TitoloAttribuito">Nozze del 1931</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Fotografia</part>
<part localtype="TracciatoSpecifico">Fotografia</part>
</genreform>
</physfacet>
<physfacet localtype="TipologiaSpecifica">
<genreform>
<part>Negativo</part>
</genreform>
</physfacet>
</physdescstructured>
</did>
<scopecontent localtype="SoggettoIdentificato">
<p>
<subject>
<part>Corteo nuziale</part>
</subject>
</p>
</scopecontent>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
</relations>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
</c>
<c level="item">
<did>
<unitid label="VALD" identifier="VALD-D25">VALD-D25</unitid>
<unittitle localtype="TitoloAttribuito">Parla una filera</unittitle>
<physdescstructured physdescstructuredtype="materialtype" coverage="part">
<quantity/>
<unittype/>
<physfacet localtype="TipologiaDocumentaria">
<genreform>
<part>Videointervista</part>
<part localtype="TracciatoSpecifico">Audiovisivo</part>
</genreform>
</physfacet>
<physfacet localtype="TipologiaSpecifica">
<genreform>
<part>Videointervista</part>
</genreform>
</physfacet>
</physdescstructured>
<materialspec label="Formato" localtype="Formato">MPEG-4</materialspec>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S9</relationentry>
</relation>
</relations>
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
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>VALD-S3</id>
<lastUpdate>2021-03-09T11:20:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VALD-S3</recordid>
<filedesc>
<titlestmt>
<titleproper>Convitto delle operaie</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>VALD</agencyname>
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
<archdesc level="subfonds">
<did>
<unitid label="VALD" identifier="VALD-S3">VALD-S3</unitid>
<unittitle localtype="Denominazione">Convitto delle operaie</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VALD-F1</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Precedente nell'ordinamento: VALD-S2</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Bozza</p>
</processinfo>
<dsc>
<c level="subfonds" encodinganalog="Partizione">
<did>
<unitid label="VALD" identifier="VALD-S4">VALD-S4</unitid>
<unittitle localtype="Denominazione">Infermeria</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="ComplArchSovraordinato">VALD-S3</relationentry>
</relation>
</relations>
<odd localtype="Osservazioni">
<odd localtype="ComplessoArchivistico">
<p>Livello di descrizione: categoria</p>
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
<recordHeader action="update" groupEad="single" type="ead3">
<id>VALD-U2</id>
<lastUpdate>2021-03-09T11:20:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>VALD-U2</recordid>
<filedesc>
<titlestmt>
<titleproper>Copialettere</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>VALD</agencyname>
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
<archdesc level="file">
<did>
<unitid label="VALD" identifier="VALD-U2">VALD-U2</unitid>
<unittitle localtype="TitoloOriginale">Copialettere</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">VALD-S1</relationentry>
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
<recordHeader action="insert" groupEad="single" type="ead3">
<id>VALD-R1</id>
<lastUpdate>2021-03-09T11:20:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_VALD-R1">
<recordid>VALD-R1</recordid>
<otherrecordid localtype="SBN">VLD0000458</otherrecordid>
<representation href="https://example.org/inventari/filanda.pdf">Testo completo in PDF</representation>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Le carte della Filanda Morlacchi</titleproper>
<author localtype="Autore">Zandonai, Livia</author>
<author localtype="Curatore">Brembi, Ottavio</author>
</titlestmt>
<editionstmt>
<edition localtype="Tipologia">Inventario analitico</edition>
<edition localtype="Pubblicato">Sì</edition>
<edition localtype="Online">Sì</edition>
</editionstmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Data singola">15 giugno 2019</date>
<date localtype="DataSingola" normal="2019-06-15">15 giugno 2019</date>
</publicationstmt>
<notestmt>
<controlnote localtype="TipoSupporto">
<p>cartaceo</p>
</controlnote>
<controlnote localtype="NoteStoricoRedazionali">
<p>Sostituisce un elenco del 1989.</p>
</controlnote>
<controlnote localtype="DescrizioneIntrinseca">
<p>Una scheda per fascicolo.</p>
</controlnote>
<controlnote localtype="DescrizioneEstrinseca">
<p>Volume di 212 pagine.</p>
</controlnote>
<controlnote localtype="Osservazioni">
<p>Norme di descrizione: Norme locali 2017</p>
<p>Codice del tematismo: TEMI-2017</p>
<p>Codice della fonte «Quaderni di Valdoro, 12 (2020)»: B44</p>
</controlnote>
</notestmt>
</filedesc>
<maintenancestatus value="new"/>
<publicationstatus value="published"/>
<maintenanceagency>
<agencyname>Biblioteca del museo</agencyname>
</maintenanceagency>
<languagedeclaration>
<language lang="ita"/>
<script scriptcode="Latn"/>
</languagedeclaration>
<localcontrol localtype="AcronimoDiSistema">
<term>VALD</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>VALD-R1</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="VALD-F1"/>
</localcontrol>
<localcontrol localtype="TematismoCollegato">
<term identifier="VALD-TE-imprese">Imprese</term>
</localcontrol>
<localcontrol localtype="VisibilitaFE">
<term>Completa</term>
</localcontrol>
<maintenancehistory>
<maintenanceevent>
<eventtype value="created"/>
<eventdatetime>2019-07-02</eventdatetime>
<agenttype value="human"/>
<agent>Tessari, Noemi</agent>
<eventdescription localtype="TipoIntervento">Prima redazione</eventdescription>
<eventdescription localtype="NoteRedazionali">Scheda tratta dal frontespizio</eventdescription>
</maintenanceevent>
</maintenancehistory>
<sources>
<source linkrole="RiferimentoBibliografico">
<sourceentry>Zandonai, Livia; Brembi, Ottavio, Le carte della Filanda Morlacchi, Valdoro Alta, Edizioni del Gelso</sourceentry>
</source>
<source linkrole="RiferimentoBibliografico">
<sourceentry>Quaderni di Valdoro, 12 (2020)</sourceentry>
</source>
<source linkrole="RiferimentoWeb">
<sourceentry>https://example.org/recensione</sourceentry>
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
<id>VALD-R2</id>
<lastUpdate>2021-03-09T11:20:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/" audience="external">
<control id="_VALD-R2">
<recordid>VALD-R2</recordid>
<filedesc>
<titlestmt>
<titleproper localtype="TitoloNormalizzato">Repertorio della direzione</titleproper>
</titlestmt>
<editionstmt>
<edition localtype="Specificazione">schedario a rotella</edition>
</editionstmt>
<publicationstmt>
<date localtype="DataTestuale" altrender="Intervallo di date">1931-1934</date>
<date localtype="EstremoRemoto" normal="1931" altrender="DataAttribuita">1931</date>
<date localtype="EstremoRecente" normal="1934" altrender="DataAttribuita">1934</date>
<date localtype="DataTestuale" altrender="Data singola">XIX fine</date>
<date localtype="DataSingolaSecolo" normal="1891-01-01/1900-12-31">XIX fine</date>
<date localtype="DataTestuale" altrender="Intervallo di date">XVIII-XX</date>
<date localtype="EstremoRemotoSecolo" normal="1701-01-01/1800-12-31">XVIII</date>
<date localtype="EstremoRecenteSecolo" normal="1901-01-01/2000-12-31">XX</date>
</publicationstmt>
<notestmt>
<controlnote localtype="DescrizioneEstrinseca">
<p>Schede di cartoncino.</p>
</controlnote>
<controlnote localtype="Osservazioni">
<p>Didascalia del collegamento a VALD-D21: Pergamena della macina</p>
</controlnote>
</notestmt>
</filedesc>
<maintenancestatus value="derived"/>
<publicationstatus value="inprocess"/>
<maintenanceagency>
<agencyname>VALD</agencyname>
</maintenanceagency>
<localcontrol localtype="AcronimoDiSistema">
<term>VALD</term>
</localcontrol>
<localcontrol localtype="IdentificativoDiSistema">
<term>VALD-R2</term>
</localcontrol>
<localcontrol localtype="ComplessoArchivisticoCollegato">
<term identifier="VALD-S1"/>
</localcontrol>
<localcontrol localtype="UnitaArchivisticaCollegata">
<term identifier="VALD-U21"/>
</localcontrol>
<localcontrol localtype="UnitaDocumentariaCollegata">
<term identifier="VALD-D21"/>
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
