<?xml version="1.0" encoding="UTF-8"?>
<icar-import:icar-import xmlns:icar-import="http://www.san.beniculturali.it/icar-import" xmlns:scons="http://www.san.beniculturali.it/scons">
 <icar-import:header>
  <icar-import:systemId>ARC-ICAR</icar-import:systemId>
  <icar-import:systemTitle>Archimista</icar-import:systemTitle>
  <icar-import:contact>
   <icar-import:mail>posta@example.org</icar-import:mail>
  </icar-import:contact>
  <icar-import:event eventType="creation" eventDate="2022-06-01T10:15:00">
   <icar-import:agent agentType="software">Archimista</icar-import:agent>
  </icar-import:event>
  <icar-import:fileDesc>
   <icar-import:title>Esportazione da Archimista</icar-import:title>
   <icar-import:date>2022-06-01T10:15:00</icar-import:date>
  </icar-import:fileDesc>
 </icar-import:header>
 <icar-import:listRecords>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="ead3">
    <icar-import:id>CA-00000001</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
     <control>
      <recordid instanceurl="https://archimista.example.org/fonds/1">Latteria sociale di Valcerreto</recordid>
      <filedesc>
       <titlestmt>
        <titleproper>Latteria sociale di Valcerreto</titleproper>
       </titlestmt>
      </filedesc>
      <maintenancestatus value="new"/>
      <maintenanceagency>
       <agencyname>ARC-ICAR</agencyname>
      </maintenanceagency>
      <languagedeclaration>
       <language langcode="ita"/>
       <script scriptcode="Italian"/>
      </languagedeclaration>
      <conventiondeclaration>
       <citation>SAN</citation>
      </conventiondeclaration>
      <maintenancehistory>
       <maintenanceevent>
        <eventtype value="created"/>
        <eventdatetime/>
        <agenttype value="human"/>
        <agent/>
       </maintenanceevent>
      </maintenancehistory>
      <sources>
       <source id="SR-00000001" href="https://archimista.example.org/sources/1" linkrole="URL">
        <sourceentry>Inventario della latteria</sourceentry>
       </source>
       <source id="SR-00000002" href="https://archimista.example.org/sources/2" linkrole="URL">
        <sourceentry>Latte e cooperazione nelle Orobie</sourceentry>
       </source>
       <source id="SR-00000003" href="https://archimista.example.org/sources/3" linkrole="URL">
        <sourceentry>Regolamento sanitario del latte del 1929</sourceentry>
       </source>
      </sources>
     </control>
     <archdesc level="fonds">
      <did>
       <unitid identifier="CA-00000001">CA-00000001</unitid>
       <unitid localtype="Censimento provinciale" identifier="LSV 1">LSV 1</unitid>
       <unittitle localtype="denominazione">Latteria sociale di Valcerreto</unittitle>
       <unittitle localtype="altreDenominazioni">Caseificio di Valcerreto</unittitle>
       <unitdatestructured>
        <dateset>
         <daterange>
          <fromdate standarddate="1920-01-01">circa 1920</fromdate>
          <todate standarddate="9999-12-31"/>
         </daterange>
         <datesingle localtype="noteAllaData">Con lacune negli anni di guerra</datesingle>
        </dateset>
       </unitdatestructured>
       <physdescstructured physdescstructuredtype="spaceoccupied" coverage="whole">
        <quantity>6.5</quantity>
        <unittype>ml</unittype>
        <descriptivenote>
         <p>bb. 31, regg. 14</p>
        </descriptivenote>
       </physdescstructured>
       <origination>
        <corpname identifier="CR-4410">
         <part>Latteria sociale di Valcerreto</part>
        </corpname>
       </origination>
       <repository>
        <corpname id="SC-00000001">
         <part>Museo contadino di Valcerreto</part>
        </corpname>
        <address>
         <addressline>Via del Casello 2, 24099, Valcerreto (Bergamo)</addressline>
        </address>
       </repository>
      </did>
      <scopecontent>
       <p>Il fondo comprende:
verbali
libri del latte

Vi sono &lt;b&gt;fotografie&lt;/b&gt; e *disegni*.</p>
      </scopecontent>
      <processinfo>
       <p>Pubblicata</p>
      </processinfo>
      <processinfo localtype="compilatori">
       <processinfo localtype="compilatore">
        <p>
         <persname>
          <part localtype="compilatore">Marta Locatelli</part>
          <part localtype="tipoIntervento">created</part>
         </persname>
         <date localtype="dataIntervento">2019-10-08</date>
        </p>
       </processinfo>
      </processinfo>
      <controlaccess>
       <genreform>
        <part localtype="denominazione">Libri del latte</part>
        <part localtype="descrizione">Conferimenti giornalieri dei soci.</part>
        <part localtype="note">Da confrontare con altre latterie.</part>
       </genreform>
      </controlaccess>
      <dsc>
       <c level="series">
        <did>
         <unitid identifier="CA-00000002">CA-00000002</unitid>
         <unittitle localtype="denominazione">Amministrazione</unittitle>
         <unitdatestructured>
          <dateset>
           <datesingle standarddate="1950-03-07">1950 marzo 7</datesingle>
           <datesingle localtype="noteAllaData"/>
          </dateset>
         </unitdatestructured>
        </did>
        <processinfo>
         <p>Pubblicata</p>
        </processinfo>
        <c level="file" otherlevel="registro">
         <did>
          <unitid identifier="UA-00000011">UA-00000011</unitid>
          <unittitle localtype="denominazione">Registro dei soci</unittitle>
          <unitid localtype="numeroOrdinamento">1</unitid>
          <unitid localtype="segnaturaAttuale">R 4</unitid>
          <unitid localtype="segnaturaProvvisoria" label="numero">7</unitid>
          <unitid localtype="segnaturaProvvisoria" label="testo"/>
          <unitid localtype="busta"/>
          <unitid localtype="numFascicolo">3</unitid>
          <unitdatestructured>
           <dateset>
            <daterange>
             <fromdate standarddate="1921-01-01">1921</fromdate>
             <todate standarddate="1950-01-01">1950</todate>
            </daterange>
            <datesingle localtype="noteAllaData"/>
           </dateset>
          </unitdatestructured>
          <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
           <quantity>120 carte numerate</quantity>
           <unittype/>
           <physfacet localtype="Supporto"/>
          </physdescstructured>
          <container localtype="scatola" containerid="5">Soci e cariche</container>
         </did>
         <controlaccess>
          <persname>
           <part>Brembilla, Adele</part>
           <part localtype="estremiCronologici">1890-1961</part>
           <part localtype="qualifica">presidente</part>
          </persname>
          <subject>
           <part>Cooperazione agricola</part>
          </subject>
         </controlaccess>
         <processinfo localtype="notaDellArchivista">
          <p>Dorso da restaurare.</p>
         </processinfo>
         <processinfo localtype="compilatori">
          <processinfo localtype="compilatore">
           <p>
            <persname>
             <part localtype="compilatore">Marta Locatelli</part>
             <part localtype="tipoIntervento">inserimento</part>
            </persname>
            <date localtype="dataIntervento">2022-06-01T10:15:00</date>
           </p>
          </processinfo>
         </processinfo>
         <relations>
          <relation relationtype="resourcerelation">
           <relationentry localtype="ComplArchSup">https://archimista.example.org/fonds/2</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="INDICE">
           <relationentry localtype="denominazione">Adele Brembilla</relationentry>
           <relationentry localtype="identificativo">SA-00000001</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/11">
           <relationentry>ARC-ICAR</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="BIBTEXT" href="https://archimista.example.org/sources/2">
           <relationentry>Latte e cooperazione nelle Orobie</relationentry>
          </relation>
         </relations>
         <relatedmaterial localtype="documentazioneCollegata">
          <p>Altre carte sono presso la parrocchia.</p>
         </relatedmaterial>
         <c level="">
          <did>
           <unitid identifier="UA-00000012">UA-00000012</unitid>
           <unitid localtype="numeroOrdinamento">1.1</unitid>
           <unittitle localtype="denominazione">Elenco dei morosi</unittitle>
           <unitdatestructured>
            <dateset>
             <daterange>
              <fromdate standarddate="1930-01-01">[1930 ?]</fromdate>
              <todate standarddate="">?</todate>
             </daterange>
             <datesingle localtype="noteAllaData"/>
            </dateset>
           </unitdatestructured>
          </did>
          <relations>
           <relation relationtype="resourcerelation">
            <relationentry localtype="ComplArchSup">units/11</relationentry>
           </relation>
           <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/12">
            <relationentry>ARC-ICAR</relationentry>
           </relation>
          </relations>
         </c>
        </c>
        <c level="file" otherlevel="fotografia">
         <did>
          <unitid identifier="UA-00000013">UA-00000013</unitid>
          <unittitle localtype="denominazione">La latteria in costruzione</unittitle>
          <unitdatestructured>
           <dateset>
            <datesingle notbefore="1922-03-01" notafter="1922-03-31">1922 marzo</datesingle>
            <datesingle localtype="noteAllaData"/>
           </dateset>
          </unitdatestructured>
          <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
           <quantity/>
           <unittype/>
           <physfacet localtype="Supporto">carta</physfacet>
           <physfacet localtype="altezza">18</physfacet>
           <physfacet localtype="larghezza">24</physfacet>
           <descriptivenote>
            <p>
             <geogname localtype="Luogorappresentato">
              <part>Valcerreto</part>
             </geogname>
            </p>
           </descriptivenote>
          </physdescstructured>
          <dao daotype="derived" linkrole="image/jpeg" id="OD-00000001" href="7f3a/original.jpg"/>
         </did>
         <controlaccess>
          <subject localtype="Soggetto">
           <part>Muratori sul tetto</part>
          </subject>
          <name relator="Autore">
           <part localtype="Ruolo"/>
           <part localtype="Autore">Studio Rota</part>
           <part localtype="DatiAnagrafici"/>
          </name>
         </controlaccess>
         <relations>
          <relation relationtype="resourcerelation">
           <relationentry localtype="ComplArchSup">https://archimista.example.org/fonds/2</relationentry>
          </relation>
          <relation relationtype="resourcerelation">
           <relationentry localtype="ComplArchPrec">units/11</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/13">
           <relationentry>ARC-ICAR</relationentry>
          </relation>
         </relations>
        </c>
        <c level="file" otherlevel="cartografiastorica">
         <did>
          <unitid identifier="UA-00000014">UA-00000014</unitid>
          <unittitle localtype="denominazione">Mappa dei pascoli</unittitle>
          <unitdatestructured>
           <dateset>
            <datesingle notbefore="1846-01-01" notafter="1855-12-31">metà sec. XIX</datesingle>
            <datesingle localtype="noteAllaData"/>
           </dateset>
          </unitdatestructured>
          <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
           <quantity/>
           <unittype/>
           <physfacet localtype="Scala">1:2000</physfacet>
          </physdescstructured>
         </did>
         <odd localtype="NumeroTavola">
          <p>4</p>
         </odd>
         <odd localtype="ElementiFigurati">
          <p>Rosa dei venti in alto</p>
         </odd>
         <relations>
          <relation relationtype="resourcerelation">
           <relationentry localtype="ComplArchSup">https://archimista.example.org/fonds/2</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/14">
           <relationentry>ARC-ICAR</relationentry>
          </relation>
         </relations>
        </c>
        <c level="file" otherlevel="fascicolodiedilizia">
         <did>
          <unitid identifier="UA-00000015">UA-00000015</unitid>
          <unittitle localtype="denominazione">Ampliamento della stalla</unittitle>
          <unitid localtype="classificazione" identifier="X.9">X.9</unitid>
          <unitid localtype="categoria" identifier="X.9">X</unitid>
          <unitid localtype="classe" identifier="X.9"/>
          <unitid localtype="anno" identifier="X.9">1951</unitid>
          <unitdatestructured>
           <dateset>
            <datesingle notbefore="1950-12-31" notafter="1950-12-31">post 1950</datesingle>
            <datesingle localtype="noteAllaData"/>
           </dateset>
          </unitdatestructured>
         </did>
         <relatedmaterial>
          <archref>
           <title>
            <part localtype="contenuto">Domanda, disegni e licenza.</part>
           </title>
           <title>
            <part localtype="oggettoLicenza">Nuova tettoia per il fieno</part>
           </title>
           <persname relator="progettista">
            <part>Rota, Ettore</part>
            <part localtype="ruoloProgettista">geometra</part>
           </persname>
           <num localtype="numeroLicenza">88</num>
           <date localtype="annoLicenza" normal="1951">1951</date>
           <abbr expan="fascicoloPresente">S</abbr>
           <abbr expan="approvato">SI</abbr>
           <geogname relator="via">
            <part localtype="nomeLuogo">del Pascolo</part>
            <part localtype="numeroCivico">3</part>
           </geogname>
          </archref>
         </relatedmaterial>
         <relations>
          <relation relationtype="resourcerelation">
           <relationentry localtype="ComplArchSup">https://archimista.example.org/fonds/2</relationentry>
          </relation>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/15">
           <relationentry>ARC-ICAR</relationentry>
          </relation>
         </relations>
        </c>
       </c>
      </dsc>
     </archdesc>
    </ead>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="scons">
    <icar-import:id>SC-00000001</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
     <info>
      <evento tipoEvento="creazione" dataEvento="">
       <agente tipo="persona">
        <cognome>Marta Locatelli</cognome>
       </agente>
      </evento>
     </info>
     <identificativi>
      <identificativosistema>ARC-ICAR</identificativosistema>
      <identificativo tipo="ARC-ICAR" href="https://archimista.example.org/custodians/1">SC-00000001</identificativo>
     </identificativi>
     <denominazione qualifica="principale">Museo contadino di Valcerreto</denominazione>
     <denominazione qualifica="parallela" lingua="nnn">Museo de la tèra</denominazione>
     <tipologia>TesauroSAN/ente_ricreativo-sportivo-turistico_conservatore</tipologia>
     <localizzazioni>
      <localizzazione identificativo="1" principale="S" consultazione="S" privato="N">
       <indirizzo paese="ITA" comune="Valcerreto (Bergamo)" cap="24099" denominazioneStradale="Via del Casello 2"/>
       <contatto tipo="telefono">035 000222</contatto>
       <contatto tipo="">museo@pec.example.org</contatto>
       <orario/>
      </localizzazione>
     </localizzazioni>
     <descrizione/>
     <servizi/>
     <relazioni>
      <relazione tipo="COMPL" href="https://archimista.example.org/fonds/1">CA-00000001</relazione>
     </relazioni>
    </scons>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="eac-cpf">
    <icar-import:id>SP-00000001</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <recordId>SP-00000001</recordId>
      <otherRecordId localType="Censimento+regionale">CR-4410</otherRecordId>
      <maintenanceStatus>new</maintenanceStatus>
      <publicationStatus>approved</publicationStatus>
      <maintenanceAgency>
       <agencyName>ARC-ICAR</agencyName>
      </maintenanceAgency>
      <languageDeclaration>
       <language languageCode="ita">Italian</language>
       <script scriptCode="Ital">Italian</script>
      </languageDeclaration>
      <conventionDeclaration>
       <citation>ISO 8601</citation>
      </conventionDeclaration>
      <conventionDeclaration>
       <citation>NIERA</citation>
      </conventionDeclaration>
      <maintenanceHistory>
       <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime/>
        <agentType>human</agentType>
        <agent/>
       </maintenanceEvent>
      </maintenanceHistory>
     </control>
     <cpfDescription>
      <identity localType="soggettoProduttore">
       <entityType>corporateBody</entityType>
       <nameEntryParallel>
        <nameEntry>
         <part>Latteria sociale di Valcerreto</part>
        </nameEntry>
        <nameEntry>
         <part xml:lang="forma dialettale">Laterìa de Valserét</part>
        </nameEntry>
       </nameEntryParallel>
       <nameEntry>
        <part localType="altraDenominazione">Casello di Valcerreto</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateRange localType="Data di esistenza">
         <fromDate standardDate="1920-01-01">1920</fromDate>
         <toDate standardDate="2099-12-31"/>
        </dateRange>
       </existDates>
       <place>
        <placeRole vocabularySource="http://dati.san.beniculturali.it/SAN/TesauroSAN/Tipo_luogo_CPF">TesauroSAN/sede</placeRole>
        <placeEntry>Valcerreto</placeEntry>
       </place>
       <localDescription localType="tipologiaEnte">
        <term vocabularySource="http://dati.san.beniculturali.it/SAN/TesauroSAN/sottotipologia_ente">TesauroSAN/ente_economico-impresa-studio_professionale_sp</term>
       </localDescription>
       <legalStatuses>
        <legalStatus>
         <term>Privato</term>
        </legalStatus>
       </legalStatuses>
       <biogHist>
        <abstract>Fondata da dodici allevatori.</abstract>
       </biogHist>
      </description>
      <relations>
       <cpfRelation cpfRelationType="associative" xlink:href="https://archimista.example.org/creators/2">
        <relationEntry localType="soggettoProduttore">SP-00000002</relationEntry>
       </cpfRelation>
       <cpfRelation cpfRelationType="hierarchical" xlink:href="https://archimista.example.org/institutions/3">
        <relationEntry localType="profiloIstituzionale">PI-00000009</relationEntry>
       </cpfRelation>
       <resourceRelation resourceRelationType="other" xlink:href="https://valcerreto.example.org/latteria">
        <relationEntry localType="URI">Storia della latteria</relationEntry>
       </resourceRelation>
      </relations>
     </cpfDescription>
    </eac-cpf>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="eac-cpf">
    <icar-import:id>SP-00000002</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <recordId>SP-00000002</recordId>
      <maintenanceStatus>new</maintenanceStatus>
      <publicationStatus>approved</publicationStatus>
      <maintenanceAgency>
       <agencyName>ARC-ICAR</agencyName>
      </maintenanceAgency>
      <languageDeclaration>
       <language languageCode="ita">Italian</language>
       <script scriptCode="Ital">Italian</script>
      </languageDeclaration>
      <conventionDeclaration>
       <citation>ISO 8601</citation>
      </conventionDeclaration>
      <conventionDeclaration>
       <citation>NIERA</citation>
      </conventionDeclaration>
      <maintenanceHistory>
       <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime/>
        <agentType>human</agentType>
        <agent/>
       </maintenanceEvent>
      </maintenanceHistory>
     </control>
     <cpfDescription>
      <identity localType="soggettoProduttore">
       <entityType>person</entityType>
       <nameEntry>
        <part localType="denominazione">Rota, Ettore</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateRange>
         <fromDate standardDate="1888-01-01">1888</fromDate>
         <toDate standardDate="1957-01-01">1957</toDate>
        </dateRange>
       </existDates>
       <place>
        <placeRole vocabularySource="http://dati.san.beniculturali.it/SAN/TesauroSAN/Tipo_luogo_CPF">TesauroSAN/luogo di nascita</placeRole>
        <placeEntry>Valcerreto</placeEntry>
       </place>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="eac-cpf">
    <icar-import:id>SP-00000003</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <recordId>SP-00000003</recordId>
      <maintenanceStatus>new</maintenanceStatus>
      <publicationStatus>approved</publicationStatus>
      <maintenanceAgency>
       <agencyName>ARC-ICAR</agencyName>
      </maintenanceAgency>
      <languageDeclaration>
       <language languageCode="ita">Italian</language>
       <script scriptCode="Ital">Italian</script>
      </languageDeclaration>
      <conventionDeclaration>
       <citation>ISO 8601</citation>
      </conventionDeclaration>
      <conventionDeclaration>
       <citation>NIERA</citation>
      </conventionDeclaration>
      <maintenanceHistory>
       <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime/>
        <agentType>human</agentType>
        <agent/>
       </maintenanceEvent>
      </maintenanceHistory>
     </control>
     <cpfDescription>
      <identity localType="soggettoProduttore">
       <entityType>family</entityType>
       <nameEntry>
        <part>Brembilla</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateRange>
         <fromDate standardDate="0000-01-01">non indicata</fromDate>
         <toDate standardDate="2099-12-31">non indicata</toDate>
        </dateRange>
       </existDates>
       <place>
        <placeRole vocabularySource="http://dati.san.beniculturali.it/SAN/TesauroSAN/Tipo_luogo_CPF">TesauroSAN/sede</placeRole>
        <placeEntry vocabularySource="http://dati.san.beniculturali.it/ASI">non indicato</placeEntry>
       </place>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="eac-cpf">
    <icar-import:id>PI-00000003</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <recordId>PI-00000003</recordId>
      <maintenanceStatus>new</maintenanceStatus>
      <publicationStatus>approved</publicationStatus>
      <maintenanceAgency>
       <agencyName>ARC-ICAR</agencyName>
      </maintenanceAgency>
      <languageDeclaration>
       <language languageCode="ita">Italian</language>
       <script scriptCode="Ital">Italian</script>
      </languageDeclaration>
      <conventionDeclaration>
       <citation>ISO 8601</citation>
      </conventionDeclaration>
      <conventionDeclaration>
       <citation>NIERA</citation>
      </conventionDeclaration>
      <maintenanceHistory>
       <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime/>
        <agentType>human</agentType>
        <agent/>
       </maintenanceEvent>
      </maintenanceHistory>
     </control>
     <cpfDescription>
      <identity localType="profiloIstituzionale">
       <entityType>corporateBody</entityType>
       <nameEntry>
        <part>Latteria turnaria</part>
       </nameEntry>
      </identity>
      <description>
       <biogHist>
        <abstract>Società in cui i soci lavorano il latte a turno.</abstract>
       </biogHist>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="eac-cpf">
    <icar-import:id>SA-00000001</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <recordId>SA-00000001</recordId>
      <maintenanceStatus>new</maintenanceStatus>
      <publicationStatus>approved</publicationStatus>
      <maintenanceAgency>
       <agencyName>ARC-ICAR</agencyName>
      </maintenanceAgency>
      <languageDeclaration>
       <language languageCode="ita">Italian</language>
       <script scriptCode="Ital">Italian</script>
      </languageDeclaration>
      <conventionDeclaration>
       <citation>ISO 8601</citation>
      </conventionDeclaration>
      <conventionDeclaration>
       <citation>NIERA</citation>
      </conventionDeclaration>
      <maintenanceHistory>
       <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime/>
        <agentType>human</agentType>
        <agent/>
       </maintenanceEvent>
      </maintenanceHistory>
     </control>
     <cpfDescription>
      <identity>
       <entityId localType="">SA-00000001</entityId>
       <entityType>person</entityType>
       <nameEntry>
        <part localType="cognome">Brembilla</part>
        <part localType="nome">Adele</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateRange localType="Data di esistenza">
         <fromDate>?</fromDate>
         <toDate standardDate="2099-12-31">-</toDate>
        </dateRange>
       </existDates>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="ead3">
    <icar-import:id>SR-00000001</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
     <control>
      <recordid>SR-00000001</recordid>
      <filedesc>
       <titlestmt>
        <titleproper>Inventario della latteria</titleproper>
        <author localtype="Author">Marta Locatelli</author>
        <author localtype="Curator">Guido Pesenti</author>
       </titlestmt>
       <editionstmt>
        <edition localtype="typology">strumento di corredo</edition>
        <edition localtype="published">no</edition>
       </editionstmt>
       <publicationstmt>
        <date localtype="singledate" normal="AAAA">2019</date>
        <publisher>Guido Pesenti</publisher>
        <address>
         <addressline>Valcerreto</addressline>
        </address>
       </publicationstmt>
       <notestmt>
        <controlnote localtype="Notestoriche">
         <p>Redatto dopo il riordino.</p>
        </controlnote>
       </notestmt>
      </filedesc>
      <maintenancestatus value="new"/>
      <publicationstatus value="published"/>
      <maintenanceagency>
       <agencyname>ARC-ICAR</agencyname>
      </maintenanceagency>
      <languagedeclaration>
       <language langcode="ita"/>
       <script scriptcode="Italiano"/>
      </languagedeclaration>
      <conventiondeclaration>
       <citation>ARC-ICAR</citation>
      </conventiondeclaration>
      <localcontrol localtype="complArchCollegato">
       <term identifier="CA-00000001">Latteria sociale di Valcerreto</term>
      </localcontrol>
      <maintenancehistory>
       <maintenanceevent>
        <eventtype value="created"/>
        <eventdatetime/>
        <agenttype value="human"/>
        <agent/>
       </maintenanceevent>
      </maintenancehistory>
     </control>
     <archdesc level="fonds">
      <did>
       <unittitle/>
      </did>
     </archdesc>
    </ead>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="ead3">
    <icar-import:id>SR-00000002</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
     <control>
      <recordid>SR-00000002</recordid>
      <filedesc>
       <titlestmt>
        <titleproper>Latte e cooperazione nelle Orobie</titleproper>
        <author localtype="Author">Dario Carminati</author>
       </titlestmt>
       <editionstmt>
        <edition localtype="typology">bibliografia</edition>
        <edition localtype="published">no</edition>
       </editionstmt>
       <publicationstmt>
        <date localtype="singledate" normal="AAAA">1994</date>
        <publisher/>
        <address>
         <addressline>Valcerreto</addressline>
        </address>
       </publicationstmt>
      </filedesc>
      <maintenancestatus value="new"/>
      <publicationstatus value="published"/>
      <maintenanceagency>
       <agencyname>ARC-ICAR</agencyname>
      </maintenanceagency>
      <languagedeclaration>
       <language langcode="ita"/>
       <script scriptcode="Italiano"/>
      </languagedeclaration>
      <conventiondeclaration>
       <citation>ARC-ICAR</citation>
      </conventiondeclaration>
      <localcontrol localtype="complArchCollegato">
       <term identifier="CA-00000001">Latteria sociale di Valcerreto</term>
      </localcontrol>
      <maintenancehistory>
       <maintenanceevent>
        <eventtype value="created"/>
        <eventdatetime/>
        <agenttype value="human"/>
        <agent/>
       </maintenanceevent>
      </maintenancehistory>
     </control>
     <archdesc level="fonds">
      <did>
       <unittitle/>
      </did>
     </archdesc>
    </ead>
   </icar-import:recordBody>
  </icar-import:record>
  <icar-import:record>
   <icar-import:recordHeader action="insert" groupEad="single" type="ead3">
    <icar-import:id>SR-00000003</icar-import:id>
    <icar-import:lastUpdate>2022-06-01T10:15:00</icar-import:lastUpdate>
   </icar-import:recordHeader>
   <icar-import:recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
     <control>
      <recordid>SR-00000003</recordid>
      <filedesc>
       <titlestmt>
        <titleproper>Regolamento sanitario del latte del 1929</titleproper>
       </titlestmt>
       <editionstmt>
        <edition localtype="typology">fonte normativa</edition>
        <edition localtype="published">no</edition>
       </editionstmt>
       <publicationstmt>
        <date localtype="singledate" normal="AAAA">1929</date>
        <publisher/>
        <address>
         <addressline/>
        </address>
       </publicationstmt>
      </filedesc>
      <maintenancestatus value="new"/>
      <publicationstatus value="published"/>
      <maintenanceagency>
       <agencyname>ARC-ICAR</agencyname>
      </maintenanceagency>
      <languagedeclaration>
       <language langcode="ita"/>
       <script scriptcode="Italiano"/>
      </languagedeclaration>
      <conventiondeclaration>
       <citation>ARC-ICAR</citation>
      </conventiondeclaration>
      <localcontrol localtype="complArchCollegato">
       <term identifier="CA-00000001">Latteria sociale di Valcerreto</term>
      </localcontrol>
      <maintenancehistory>
       <maintenanceevent>
        <eventtype value="created"/>
        <eventdatetime/>
        <agenttype value="human"/>
        <agent/>
       </maintenanceevent>
      </maintenancehistory>
     </control>
     <archdesc level="fonds">
      <did>
       <unittitle/>
      </did>
     </archdesc>
    </ead>
   </icar-import:recordBody>
  </icar-import:record>
 </icar-import:listRecords>
</icar-import:icar-import>
