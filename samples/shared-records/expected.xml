<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header>
<systemId>LAGO</systemId>
<systemTitle>Archivi del Lago Scuro</systemTitle>
<event eventType="other" eventDate="2025-06-15T15:06:40Z"><agent agentType="software">icar-convert</agent></event>
<fileDesc>
<title>Conversione in ICAR IMPORT 2</title>
<date>2025-06-15T15:06:40Z</date>
</fileDesc>
</header>
<listRecords>
<record>
<recordHeader action="insert" type="eac">
<id>LAGO-PE-6c442756001de3be</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="internal">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Bozza">
<recordId>LAGO-PE-6c442756001de3be</recordId>
<maintenanceAgency>
<agencyName>LAGO</agencyName>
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
<term>LAGO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Zanchetti, Primo</part>
<part localType="NomePersona">Primo</part>
<part localType="CognomePersona">Zanchetti</part>
</nameEntry>
<identityId>6c442756001de3be</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>LAGO-PE-9f17f527162e0797</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>LAGO-PE-9f17f527162e0797</recordId>
<maintenanceAgency>
<agencyName>LAGO</agencyName>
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
<term>LAGO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Maffioli, Rosa</part>
<part localType="NomePersona">Rosa</part>
<part localType="CognomePersona">Maffioli</part>
</nameEntry>
<identityId>9f17f527162e0797</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>LAGO-PE-f1f6f080dfaf9c95</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>LAGO-PE-f1f6f080dfaf9c95</recordId>
<maintenanceAgency>
<agencyName>LAGO</agencyName>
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
<term>LAGO</term>
</localControl>
<otherRecordId localType="VIAF">https://viaf.org/viaf/000000017</otherRecordId>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="person"/>
<nameEntry localType="Antroponimo">
<part localType="IntestazionePersona">Ormezzani, Livio, capitano (1851-1922)</part>
<part localType="NomePersona">Livio</part>
<part localType="CognomePersona">Ormezzani</part>
<part localType="Patronimico">fu Anselmo</part>
<part localType="Origine-provenienzaPersona">da Rivalta</part>
<part localType="Pseudonimo">Nauta</part>
<part localType="Soprannome">il Rosso</part>
</nameEntry>
<identityId>f1f6f080dfaf9c95</identityId>
</identity>
<description>
<functions>
<function localType="Qualifica">
<term>capitano</term>
</function>
</functions>
<existDates localType="DateEsistenzaPersona">
<dateSet>
<date xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="Intervallo di date" eac-sia:qualificaData="Date di esistenza">1851-1922</date>
<dateRange>
<fromDate standardDate="1851">1851</fromDate>
<toDate standardDate="1922">1922</toDate>
</dateRange>
</dateSet>
</existDates>
</description>
<relations>
<relation>
<targetEntity targetType="person" valueURI="https://viaf.org/viaf/000000017" vocabularySource="VIAF" vocabularySourceURI="https://viaf.org/">
<part>Ormezzani, Livio, capitano (1851-1922)</part>
</targetEntity>
<relationType>sameAs</relationType>
</relation>
</relations>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>LAGO-FM-b7c3c9832cdcbc3a</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>LAGO-FM-b7c3c9832cdcbc3a</recordId>
<maintenanceAgency>
<agencyName>LAGO</agencyName>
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
<term>LAGO</term>
</localControl>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="family"/>
<nameEntry localType="Famiglia">
<part localType="IntestazioneFamiglia">Ormezzani</part>
<part localType="DenominazioneFamiglia">Ormezzani</part>
</nameEntry>
<identityId>b7c3c9832cdcbc3a</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" type="eac">
<id>LAGO-EN-7b74556c3c406844</id>
<lastUpdate>2025-06-15T15:06:40Z</lastUpdate>
</recordHeader>
<recordBody>
<eac xmlns="https://archivists.org/ns/eac/v2" audience="external">
<control xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia" maintenanceStatus="derived" eac-sia:status="Pubblicata">
<recordId>LAGO-EN-7b74556c3c406844</recordId>
<maintenanceAgency>
<agencyName>LAGO</agencyName>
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
<term>LAGO</term>
</localControl>
<otherRecordId localType="Enti del lago">EL-44</otherRecordId>
</control>
<cpfDescription>
<identity localType="VoceIndice">
<entityType value="corporateBody"/>
<nameEntry localType="Ente">
<part localType="IntestazioneEnte">Società dei battelli</part>
<part localType="DenominazioneEnte">Società dei battelli</part>
</nameEntry>
<identityId>7b74556c3c406844</identityId>
</identity>
</cpfDescription>
</eac>
</recordBody>
</record>
<record>
<recordHeader action="insert" groupEad="multiple" type="ead3">
<id>LAGO-F1</id>
<lastUpdate>2021-02-03T10:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>LAGO-F1</recordid>
<filedesc>
<titlestmt>
<titleproper>Navigazione del Lago Scuro</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>LAGO</agencyname>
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
<unitid label="LAGO" identifier="LAGO-F1">LAGO-F1</unitid>
<unittitle localtype="Denominazione">Navigazione del Lago Scuro</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="otherrelationtype" otherrelationtype="TematismoCollegato">
<relationentry>LAGO-TE-imprese</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="LAGO-PE-f1f6f080dfaf9c95"/>
</persname>
<corpname>
<part localtype="NomeEnte" identifier="LAGO-EN-7b74556c3c406844"/>
</corpname>
<famname>
<part localtype="NomeFamiglia" identifier="LAGO-FM-b7c3c9832cdcbc3a"/>
</famname>
<geogname>
<part localtype="Toponimo">Punta Nera</part>
</geogname>
<geogname>
<part localtype="Toponimo" identifier="LAGO-TO-8cf245f31047d072"/>
</geogname>
<geogname>
<part localtype="Toponimo" identifier="LAGO-TO-5ef8cf31d4c29a27"/>
</geogname>
<subject>
<part localtype="Soggetto">Pesca</part>
</subject>
<subject>
<part localtype="Soggetto" identifier="LAGO-SO-da536f2217a4f8a9"/>
</subject>
</controlaccess>
<controlaccess localtype="VoceIndice">
<geogname altrender="Completa">
<part localtype="IdentificativoToponimo" source="LAGO" identifier="5ef8cf31d4c29a27">LAGO-TO-5ef8cf31d4c29a27</part>
<part altrender="StatusScheda">Pubblicata</part>
<part localtype="Intestazione">Isola dei Cigni</part>
<part localtype="Toponimo">Isola dei Cigni</part>
<part localtype="Annotazioni">Coordinate: 32T 516840 5080110 (UTM)</part>
<part localtype="AltroAuthority" identifier="https://viaf.org/viaf/000000023" source="VIAF"/>
</geogname>
<geogname altrender="Completa">
<part localtype="IdentificativoToponimo" source="LAGO" identifier="8cf245f31047d072">LAGO-TO-8cf245f31047d072</part>
<part altrender="StatusScheda">Pubblicata</part>
<part localtype="Intestazione">Rivalta (Lago Scuro)</part>
<part localtype="Toponimo">Rivalta</part>
<part localtype="ToponimoStorico">Ripa Alta</part>
<part localtype="AltroCodice" identifier="TL-9" source="Toponimi del lago"/>
<geographiccoordinates altrender="Latitudine" coordinatesystem="WGS84">45.874</geographiccoordinates>
<geographiccoordinates altrender="Longitudine" coordinatesystem="WGS84">9.217</geographiccoordinates>
</geogname>
</controlaccess>
<controlaccess>
<subject localtype="Tematismo">
<part localtype="Identificativo">LAGO-TE-imprese</part>
<part localtype="IdentificativoDiSistema">imprese</part>
<part localtype="Denominazione">Imprese</part>
<part localtype="StatusScheda">Pubblicata</part>
</subject>
</controlaccess>
<controlaccess localtype="VoceIndice">
<subject altrender="Completa" source="Soggettario del lago">
<part localtype="IdentificativoSoggetto" source="LAGO" identifier="da536f2217a4f8a9">LAGO-SO-da536f2217a4f8a9</part>
<part altrender="StatusScheda">Pubblicata</part>
<part localtype="Lemma">Traghetti</part>
<part localtype="Definizione">Servizi fra le due rive</part>
<part localtype="AltroCodice" identifier="SL-3" source="Soggettario del lago"/>
</subject>
</controlaccess>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Museo dei battelli</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<ref href="https://example.org/battelli"/>
<ref altrender="Identificativo">LAGO-RW-dba7ceff1fc88790</ref>
<ref altrender="IdentificativoDiSistema">dba7ceff1fc88790</ref>
</bibref>
<p altrender="Osservazioni">Altra denominazione: Battelli storici</p>
</bibliography>
<bibliography localtype="RiferimentoBibliografico">
<bibref>
<ref altrender="Identificativo">LAGO-RB-81631a694be6c1ff</ref>
<ref altrender="IdentificativoDiSistema">81631a694be6c1ff</ref>
<persname relator="Autore">
<part>Tavecchi, Ilde</part>
</persname>
<persname relator="Curatore">
<part>Brusadelli, Neri</part>
</persname>
<genreform localtype="Tipologia">
<part>NR (recupero pregresso)</part>
</genreform>
<title>
<part localtype="TitoloLibroOrRivista">Le rotte del lago</part>
<part localtype="SiglaCitazione">81631a694be6c1ff</part>
<part localtype="StatusScheda">Pubblicata</part>
</title>
<geogname localtype="LuogoPubblicazione">
<part>Rivalta</part>
</geogname>
<date localtype="DataPubblicazione">1984</date>
<corpname localtype="Editore">
<part>Tipografia del Molo</part>
</corpname>
<date localtype="AnnoEdizione">1984</date>
</bibref>
<bibref>
<ref linkrole="BidSBN">
<num localtype="idBID"/>
</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>E. Corsanici, Vapori sul lago, Rivalta 1962</ref>
</bibref>
</bibliography>
<archref altrender="LinkFonteArchivistica">
<ref>Comune di Rivalta, Porto, b. 4</ref>
</archref>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>LAGO-RB-81631a694be6c1ff</ref>
</bibref>
</bibliography>
<archref altrender="LinkFonteArchivistica">
<ref>Prefettura del Lago Scuro, Trasporti, b. 71</ref>
</archref>
<bibliography localtype="LinkFonteNormativa">
<bibref>
<ref>Regolamento di navigazione del 1887</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>LAGO-RW-dba7ceff1fc88790</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>https://example.org/orari</ref>
</bibref>
</bibliography>
</bibliography>
<odd>
<odd localtype="AltreInfo">
<p>Autore: Studio Lariani</p>
</odd>
</odd>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
<dsc>
<c level="file">
<did>
<unitid label="LAGO" identifier="LAGO-U1">LAGO-U1</unitid>
<unittitle localtype="TitoloOriginale">Giornale di bordo</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">LAGO-F1</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="LAGO-PE-9f17f527162e0797"/>
<part localtype="NoteRelazione">Mittente</part>
</persname>
</controlaccess>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>LAGO-RW-dba7ceff1fc88790</ref>
</bibref>
</bibliography>
</bibliography>
<processinfo localtype="StatusScheda">
<p>Pubblicata</p>
</processinfo>
</c>
<c level="file">
<did>
<unitid label="LAGO" identifier="LAGO-U2">LAGO-U2</unitid>
<unittitle localtype="TitoloOriginale">Provvedimenti disciplinari</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Non visibile</p>
</accessrestrict>
</accessrestrict>
<relations>
<relation relationtype="resourcerelation">
<relationentry localtype="LivelloSuperiore">LAGO-F1</relationentry>
</relation>
</relations>
<controlaccess>
<persname>
<part localtype="Antroponimo" identifier="LAGO-PE-9f17f527162e0797"/>
</persname>
<persname>
<part localtype="Antroponimo" identifier="LAGO-PE-6c442756001de3be"/>
</persname>
</controlaccess>
<bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>LAGO-RW-dba7ceff1fc88790</ref>
</bibref>
</bibliography>
</bibliography>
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
<id>CA-00000004</id>
<lastUpdate>2021-02-03T10:00:00</lastUpdate>
</recordHeader>
<recordBody>
<ead xmlns="http://ead3.archivists.org/schema/">
<control>
<recordid>CA-00000004</recordid>
<filedesc>
<titlestmt>
<titleproper>Cantiere Ormezzani</titleproper>
</titlestmt>
</filedesc>
<maintenancestatus value="derived"/>
<maintenanceagency>
<agencyname>ARC-LAGO</agencyname>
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
<unitid label="ARC-LAGO" identifier="CA-00000004">CA-00000004</unitid>
<unittitle localtype="Denominazione">Cantiere Ormezzani</unittitle>
</did>
<accessrestrict>
<accessrestrict localtype="VisibilitaFE">
<p>Completa</p>
</accessrestrict>
</accessrestrict>
<bibliography>
<bibliography localtype="RiferimentoWeb">
<bibref>
<title>
<part localtype="Denominazione">Cento anni di vapori</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<ref href="https://example.org/sources/1"/>
<ref altrender="Identificativo">ARC-LAGO-RW-b0efafb7008c4a07</ref>
<ref altrender="IdentificativoDiSistema">b0efafb7008c4a07</ref>
</bibref>
</bibliography>
<bibliography localtype="RiferimentoBibliografico">
<bibref>
<ref altrender="Identificativo">SR-00000001</ref>
<ref altrender="IdentificativoDiSistema">SR-00000001</ref>
<persname relator="Autore">
<part>Ettore Corsanici</part>
</persname>
<persname relator="Curatore">
<part>Mara Pedrali</part>
</persname>
<genreform localtype="Tipologia">
<part>NR (recupero pregresso)</part>
</genreform>
<title>
<part localtype="TitoloLibroOrRivista">Cento anni di vapori</part>
<part localtype="SiglaCitazione">SR-00000001</part>
<part localtype="StatusScheda">Bozza</part>
</title>
<geogname localtype="LuogoPubblicazione">
<part>Rivalta</part>
</geogname>
<date localtype="DataPubblicazione">1971</date>
<date localtype="AnnoEdizione">1971</date>
<subject localtype="Abstract">
<part>Con l'elenco dei battelli</part>
</subject>
</bibref>
<p altrender="Osservazioni">Ente responsabile: ARC-LAGO
Complesso collegato: CA-00000004</p>
<bibref>
<ref linkrole="BidSBN">
<num localtype="idBID"/>
</ref>
</bibref>
</bibliography>
<bibliography localtype="FonteNormativa">
<bibref>
<ref altrender="Identificativo">SR-00000002</ref>
<ref altrender="IdentificativoDiSistema">SR-00000002</ref>
<genreform localtype="Tipologia">
<part>Regio decreto</part>
</genreform>
<corpname relator="AutoritaEmittente">
<part>Non indicato</part>
</corpname>
<date>1893</date>
<title>
<part localtype="TitoloAtto">Regio decreto 4 maggio 1893, n. 212</part>
<part localtype="NumeroAtto">212</part>
<part localtype="StatusScheda">Bozza</part>
</title>
</bibref>
<p altrender="Osservazioni">Ente responsabile: ARC-LAGO
Complesso collegato: CA-00000004</p>
</bibliography>
<bibliography localtype="FonteArchivistica">
<archref>
<ref altrender="Identificativo">SR-00000003</ref>
<ref altrender="IdentificativoDiSistema">SR-00000003</ref>
<title>
<part localtype="Titolo">Genio civile, Porti, b. 8</part>
<part localtype="Descrizione">Disegni dei pontili</part>
<part localtype="StatusScheda">Bozza</part>
</title>
</archref>
<p altrender="Osservazioni">Ente responsabile: ARC-LAGO
Complesso collegato: CA-00000004</p>
</bibliography>
<bibliography localtype="LinkRiferimentoBibliografico">
<bibref>
<ref>SR-00000001</ref>
</bibref>
</bibliography>
<archref altrender="LinkFonteArchivistica">
<ref>SR-00000003</ref>
</archref>
<bibliography localtype="LinkFonteNormativa">
<bibref>
<ref>SR-00000002</ref>
</bibref>
</bibliography>
<bibliography localtype="LinkRiferimentoWeb">
<bibref>
<ref>ARC-LAGO-RW-b0efafb7008c4a07</ref>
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
</listRecords>
</icar-import>
