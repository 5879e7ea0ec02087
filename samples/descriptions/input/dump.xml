<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented archive that fills every field of ICAR-IMPORT 1 for complessi, units and finding aids. -->
<i:icar-import xmlns:i="http://www.san.beniculturali.it/icar-import" xmlns="http://ead3.archivists.org/schema/">
<i:header><i:systemId>VALD</i:systemId><i:systemTitle>Archivi di Valdoro</i:systemTitle></i:header>
<i:listRecords>

<!-- A whole tree. -->
<i:record><i:recordHeader action="insert" groupEad="multiple" type="ead3"><i:id>VALD-F1</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<ead>
  <control repositoryencoding="iso15511" countryencoding="iso3166-1" dateencoding="iso8601" scriptencoding="iso15924" langencoding="iso639-2b">
    <recordid>VALD-F1</recordid>
    <filedesc><titlestmt><titleproper>Filanda Morlacchi</titleproper></titlestmt></filedesc>
    <maintenancestatus value="revised"/>
    <maintenanceagency><agencyname>Sistema archivistico di Valdoro</agencyname></maintenanceagency>
    <languagedeclaration><language langcode="ita"/><script scriptcode="Latn"/></languagedeclaration>
    <conventiondeclaration><citation>ISAD (G)</citation></conventiondeclaration>
    <maintenancehistory><maintenanceevent>
      <eventtype value="updated"/><eventdatetime standarddatetime="2021-03-08"/><agenttype value="human"/><agent>Ufficio inventari</agent>
      <eventdescription>Aggiunte le carte del secondo versamento</eventdescription>
    </maintenanceevent></maintenancehistory>
  </control>
  <archdesc level="fonds">
    <did>
      <unitid localtype="VALD" identifier="VALD-F1">VALD-F1</unitid>
      <unitid localtype="REGIONE" identifier="RG-4471">RG-4471</unitid>
      <unittitle localtype="denominazione" lang="ita">Filanda Morlacchi</unittitle>
      <unittitle localtype="denominazioneParallela" lang="deu">Spinnerei Morlacchi</unittitle>
      <unittitle localtype="altreDenominazioni" label="ragione sociale">Setificio del Rio Freddo <date normal="1902/1931">1902-1931</date></unittitle>
      <unitdatestructured><dateset>
        <daterange><fromdate standarddate="18640101">1864</fromdate><todate standarddate="1957-11-30">30 novembre 1957</todate></daterange>
        <datesingle localtype="noteAllaData">con un atto in copia del 1791</datesingle>
      </dateset></unitdatestructured>
      <physdescset>
        <physdescstructured physdescstructuredtype="materialtype" coverage="part">
          <quantity>84</quantity><unittype>buste</unittype>
          <physfacet>Dorsi rifatti in tela</physfacet>
          <descriptivenote><p>Quattro sono fuori formato</p></descriptivenote>
        </physdescstructured>
        <physdescstructured physdescstructuredtype="carrier" coverage="part"><quantity>37</quantity><unittype>registri</unittype></physdescstructured>
      </physdescset>
      <physdescstructured physdescstructuredtype="spaceoccupied" coverage="whole"><quantity>640</quantity><unittype>MB</unittype></physdescstructured>
      <physdesc localtype="metriLineari">14,5</physdesc>
      <physloc>Deposito nord, scaffale 6</physloc>
      <abstract>Carte di una filanda di montagna.</abstract>
      <origination><corpname identifier="VALD-P1"><part>Filanda Morlacchi e figli</part></corpname></origination>
      <origination><persname identifier="VALD-P2"><part>Morlacchi, Ersilia</part></persname></origination>
      <origination><famname identifier="VALD-P3"><part>Morlacchi di Rio Freddo</part></famname></origination>
      <repository><corpname identifier="VALD-C1"><part>Museo della seta di Valdoro</part></corpname>
        <address><addressline>Vicolo dei Gelsi 4, Valdoro</addressline></address></repository>
    </did>
    <custodhist><p>Rimasto nel solaio dell'opificio fino al 1988.</p><p>Donato dagli eredi.</p></custodhist>
    <scopecontent><p>Contabilità, paghe e campionari.</p></scopecontent>
    <arrangement><p>Le serie seguono gli uffici della ditta.</p></arrangement>
    <accessrestrict><p>Accessibile previa autorizzazione</p><p>I libri paga sono chiusi per settant'anni.</p></accessrestrict>
    <userestrict><p>Riproduzione a pagamento</p><p>Va citato il museo.</p></userestrict>
    <relatedmaterial><archref><ref href="https://example.org/camera/ditte">Registro delle ditte</ref></archref></relatedmaterial>
    <otherfindaid>
      <archref>VALD-R1<ref href="https://example.org/inventari/filanda.pdf">pagine 3-40</ref></archref>
      <archref><ref href="https://example.org/guida">Guida agli opifici</ref></archref>
    </otherfindaid>
    <controlaccess>
      <genreform identifier="TD-58"><part localtype="nome">Libri paga <ref href="https://example.org/tipi/58">scheda del tipo</ref></part><part localtype="descrizione">Registri dei salari quindicinali</part></genreform>
      <subject localtype="tematismoCollegato"><part identifier="TEMI-VALD">Imprese</part></subject>
    </controlaccess>
    <relations>
      <relation relationtype="resourcerelation" href="https://example.org/rubrica"><relationentry localtype="strumentoRicercaInterno">Rubrica dei fornitori</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="BIBID"><relationentry>VALD-B12</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="BIBTEXT"><relationentry>N. Tessari, Bozzoli e caldaie, Valdoro 1994</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="BIBURI" href="https://example.org/doi/77"><relationentry>O. Brembi, Le filere</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="BIBSBN" href="https://example.org/bid/VLD0000031"><relationentry>Annuario serico 1911</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="FONTEID"><relationentry>VALD-FA9</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="FONTETEXT"><relationentry>Comune di Valdoro, Licenze, b. 19</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="FONTEURI" href="https://example.org/catasto/12"><relationentry>Catasto degli opifici</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://example.org/filanda"><relationentry>Visita alla filanda</relationentry></relation>
      <relation relationtype="otherrelationtype" otherrelationtype="INDICE" href="https://example.org/persone/31"><relationentry>Tessari, Noemi</relationentry></relation>
      <relation relationtype="cpfrelation"><relationentry>Consorzio dei bachicoltori</relationentry></relation>
      <relation relationtype="functionrelation"><relationentry>Trattura della seta</relationentry></relation>
    </relations>
    <processinfo><p>pubblicata</p></processinfo>
    <processinfo localtype="compilatori">
      <processinfo localtype="compilatore"><p><persname><part localtype="compilatore">Livia Zandonai</part><part localtype="qualifica">archivista</part><part localtype="tipoIntervento">inserimento</part></persname><date localtype="dataIntervento">04/02/2019</date></p></processinfo>
      <processinfo localtype="compilatore"><p><persname><part localtype="compilatore">Ottavio Brembi</part><part localtype="tipoIntervento">modifica</part></persname><date localtype="dataIntervento">2020-10-21</date></p></processinfo>
    </processinfo>
    <dsc>
      <c level="series">
        <did>
          <unitid localtype="VALD" identifier="VALD-S1">VALD-S1</unitid>
          <unittitle localtype="denominazione">Direzione</unittitle>
          <unitdatestructured certainty="Dataattribuita"><daterange><fromdate notbefore="1846" notafter="1855">sec. XIX metà</fromdate><todate standarddate="1921">1921</todate></daterange></unitdatestructured>
          <physdesc>scatole 9 (di cui due vuote)</physdesc>
        </did>
        <c level="file">
          <did>
            <unitid localtype="VALD" identifier="VALD-U1">VALD-U1</unitid>
            <unitid label="numeroOrdinamento">213</unitid>
            <unitid label="segnaturaAttuale">b. 7, fasc. 2</unitid>
            <unitid label="segnaturaPrecedente">Armadio C/15</unitid>
            <unitid label="codiceClassificazione">IV.3.1</unitid>
            <unittitle localtype="titolo">Roggia e turbina</unittitle>
            <unittitle localtype="titoloAttribuito">Lite per l'acqua del Rio Freddo</unittitle>
            <unitdatestructured><datesingle standarddate="189906" altrender="Data incerta">giugno 1899</datesingle></unitdatestructured>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype>fascicolo</unittype></physdescstructured>
            <physloc>Cassettiera 2</physloc>
            <dao daotype="otherdaotype" otherdaotype="METS" coverage="whole" linkrole="text/xml" href="VALD-M1"/>
          </did>
          <scopecontent><p>Perizie e memorie degli avvocati.</p></scopecontent>
          <custodhist><p>Restituito dal tribunale nel 1904.</p></custodhist>
          <fileplan><list><head>Titolario del 1890</head><item>Acque e forza motrice</item></list><p><ptr href="https://example.org/titolario"/></p></fileplan>
          <controlaccess>
            <subject source="Soggettario di Valdoro" identifier="SV-208"><part localtype="voceIndice">Diritti d'acqua</part></subject>
            <geogname><part localtype="voceIndice">Rio Freddo</part><part localtype="presentName">Riofreddo Terme</part><part localtype="historicalName">Rivus Frigidus</part>
              <geographiccoordinates coordinatesystem="WGS84">45.91 10.27</geographiccoordinates></geogname>
            <persname><part localtype="voceIndice">Gavazzeni, Tullio</part></persname>
            <corpname><part localtype="voceIndice">Mulino Sottoripa</part></corpname>
            <famname><part localtype="voceIndice">Sottoripa di Valdoro</part></famname>
            <name><part>Il Moro della roggia</part></name>
            <title><part>Statuto delle acque</part></title>
            <occupation><part>Mugnai</part></occupation>
            <function><part>Arbitrato</part></function>
          </controlaccess>
          <c level="item">
            <did>
              <unitid localtype="VALD" identifier="VALD-D1">VALD-D1</unitid>
              <unitid label="codiceClassificazione">IV.3.1.a</unitid>
              <unittitle localtype="titoloAttribuito">Lettera del perito</unittitle>
              <unitdate>12 luglio 1899</unitdate>
              <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity>3</quantity><unittype>carte</unittype></physdescstructured>
              <daoset label="Recto e verso" coverage="part">
                <dao daotype="derived" coverage="part" linkrole="image/jpeg" id="IMG-31" linktitle="Prima carta" href="img/d1-r.jpg"/>
                <dao daotype="borndigital" href="img/d1-v.jpg"/>
                <descriptivenote><p>Riprese del 2019</p></descriptivenote>
              </daoset>
            </did>
            <fileplan><p>Titolario del 1897</p></fileplan>
            <controlaccess><genreform><part>Corrispondenza</part></genreform></controlaccess>
          </c>
        </c>
      </c>
      <c level="otherlevel" otherlevel="parte">
        <did><unitid localtype="VALD" identifier="VALD-S2">VALD-S2</unitid><unittitle localtype="denominazione">Raccolte</unittitle></did>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D2">VALD-D2</unitid><unittitle localtype="titolo">Arte della seta</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <descriptivenote><p><quote localtype="incipit">Chi vuol far buona seta</quote></p><p><quote localtype="explicit">e così sia tinta</quote></p></descriptivenote>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Manoscritto</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D3">VALD-D3</unitid><unittitle localtype="titolo">Marchio della ditta</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <dimensions localtype="altezza" unit="mm">310</dimensions><dimensions localtype="larghezza" unit="mm">225</dimensions>
              <physfacet localtype="materiaTecnica">cartoncino, acquerello</physfacet>
              <physfacet localtype="caratteristicheTecniche">mano libera</physfacet>
              <physfacet localtype="BN/colore">colorato a mano</physfacet>
              <physfacet localtype="tipologia">disegno artistico</physfacet>
              <descriptivenote><p>In basso: Labor et filum</p></descriptivenote>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Grafica</part></genreform><geogname><part localtype="luogoRappresentato">Ponte dei Gelsi</part></geogname></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D4">VALD-D4</unitid><unittitle localtype="titolo">L'ultimo turno</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <physfacet localtype="tecnica">pellicola 16 mm</physfacet><dimensions localtype="durata" unit="minuti">18</dimensions>
              <physfacet localtype="sonoro">muto</physfacet><physfacet localtype="BN/colore">virato seppia</physfacet>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Audiovisivo</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D5">VALD-D5</unitid><unitid label="numeroTavola">XIV</unitid>
            <unittitle localtype="titolo">Corso della roggia</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <dimensions localtype="altezza" unit="cm">62</dimensions><dimensions localtype="larghezza" unit="cm">94</dimensions>
              <physfacet localtype="tecnica">eliografia</physfacet><physfacet localtype="esecuzione">inchiostro nero</physfacet>
              <physfacet localtype="tipoRappresentazione">carta idrografica</physfacet>
              <descriptivenote><p><geogname localtype="luogoRappresentato"><part>Piana di Sottoripa</part></geogname></p></descriptivenote>
            </physdescstructured>
            <materialspec label="Scala">1:2500</materialspec>
          </did>
          <controlaccess><genreform><part>Cartografia</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D6">VALD-D6</unitid><unittitle localtype="titolo">Le filere in cortile</unittitle>
            <unitdatestructured><dateset><datesingle standarddate="1926">1926</datesingle><datesingle localtype="dataRipresa" standarddate="1924-05-18">18 maggio 1924</datesingle></dateset></unitdatestructured>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <dimensions localtype="altezza" unit="cm">13</dimensions><dimensions localtype="larghezza" unit="cm">17</dimensions>
              <physfacet localtype="tecnica">albumina</physfacet><physfacet localtype="BN/colore">bianco e nero</physfacet>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Fotografia</part></genreform><geogname><part localtype="luogoRappresentato">Cortile della filanda</part></geogname></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D7">VALD-D7</unitid><unittitle localtype="titoloAttribuito">Concessione della roggia</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <dimensions localtype="altezza" unit="mm">480</dimensions><dimensions localtype="larghezza" unit="mm">355</dimensions>
              <physfacet localtype="scrittura">minuscola notarile</physfacet>
              <physfacet localtype="sigillo">presente</physfacet><physfacet localtype="materialeSigillo">ceralacca</physfacet>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Pergamene</part></genreform></controlaccess>
        </c>
      </c>
      <c level="series">
        <did>
          <unitid localtype="VALD" identifier="VALD-S9">VALD-S9</unitid><unittitle localtype="denominazione">Carte di famiglia</unittitle>
          <unittitle localtype="altreDenominazioni" label="dal cartellino">Scritture di casa</unittitle>
          <unittitle localtype="sottotitolo">ramo di Sottoripa</unittitle>
        </did>
        <scopecontent>
          <p>Il nonno le chiamava <quote>carte buone</quote><footnote><p>Ricordo degli eredi.</p></footnote>.</p>
          <list listtype="ordered"><item>Doti</item><item>Testamenti</item></list>
        </scopecontent>
        <appraisal><p>Scartate le bollette.</p></appraisal>
        <phystech><p>discreto</p><p>Qualche macchia di umido.</p></phystech>
        <phystech localtype="restauro"><p>Spolverate nel 2018.</p></phystech>
        <userestrict><p>La pubblicazione richiede il consenso della famiglia.</p></userestrict>
        <altformavail><p>Microfilm in biblioteca.</p><p><ref href="https://example.org/microfilm"/></p></altformavail>
        <odd localtype="noteStoriche"><p>Stavano in un cassone.</p></odd>
        <odd localtype="promemoria"><p>Chiedere le chiavi del solaio.</p></odd>
        <c level="file">
          <did>
            <unitid localtype="VALD" identifier="VALD-U21">VALD-U21</unitid><unittitle localtype="titoloAttribuito">Libro dei livelli</unittitle>
            <unittitle localtype="integrazione">con indice</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <physfacet localtype="legatura">in mezza pelle</physfacet><dimensions localtype="spessore" unit="cm">6</dimensions>
            </physdescstructured>
            <langmaterial><language langcode="lat">latino</language></langmaterial>
            <container localtype="faldone">2</container><container localtype="cartella">5</container><container localtype="camicia">1</container>
          </did>
        </c>
        <c level="file">
          <did>
            <unitid localtype="VALD" identifier="VALD-U22">VALD-U22</unitid><unittitle localtype="titoloAttribuito">Ricevute sparse in più contenitori</unittitle>
            <container localtype="busta">9</container><container localtype="fascio">1</container><container localtype="filza">3</container>
            <container localtype="mazzo">4</container><container localtype="pacco">2</container><container localtype="plico">6</container>
            <container localtype="raccoglitore">1</container><container localtype="pacchetto informativo">14</container>
          </did>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D21">VALD-D21</unitid><unittitle localtype="titoloAttribuito">Privilegio di macina</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <physfacet localtype="qualitaAtto">originale</physfacet>
              <physfacet localtype="sigillo">bolla</physfacet><physfacet localtype="materialeSigillo">piombo</physfacet>
              <physfacet localtype="sigillo">aderente</physfacet><physfacet localtype="materialeSigillo">cera</physfacet>
            </physdescstructured>
            <didnote localtype="noteDorsali">Pro molendino</didnote>
          </did>
          <scopecontent localtype="regesto"><p>Il vescovo concede la macina.</p></scopecontent>
          <scopecontent localtype="trascrizione"><p>In nomine Domini.</p></scopecontent>
          <scopecontent localtype="notaArchivisticoDiplomatica"><p>Rogato da due notai.</p></scopecontent>
          <controlaccess><genreform><part>Pergamene</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did><unitid localtype="VALD" identifier="VALD-D22">VALD-D22</unitid><unittitle localtype="titoloAttribuito">Libro di ricordi</unittitle></did>
          <scopecontent localtype="notaArchivisticoCodicologica"><p>Tre quinterni di una sola mano.</p></scopecontent>
          <controlaccess><genreform><part>Manoscritto</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D23">VALD-D23</unitid><unittitle localtype="titoloAttribuito">Carta della valle</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <physfacet localtype="tecnica">litografia</physfacet><physfacet localtype="qualitaAtto">copia semplice</physfacet>
            </physdescstructured>
          </did>
          <odd localtype="ElementiFigurati"><p>Stemma in alto</p></odd>
          <controlaccess><genreform><part>Cartografia</part></genreform></controlaccess>
        </c>
        <c level="item">
          <did><unitid localtype="VALD" identifier="VALD-D24">VALD-D24</unitid><unittitle localtype="titoloAttribuito">Nozze del 1931</unittitle><materialspec>negativo</materialspec></did>
          <controlaccess><genreform><part>Fotografia</part></genreform><subject localtype="Soggetto"><part>Corteo nuziale</part></subject></controlaccess>
        </c>
        <c level="item">
          <did>
            <unitid localtype="VALD" identifier="VALD-D25">VALD-D25</unitid><unittitle localtype="titoloAttribuito">Parla una filera</unittitle>
            <physdescstructured physdescstructuredtype="materialtype" coverage="whole"><quantity/><unittype/>
              <physfacet localtype="tecnica">mp4</physfacet>
            </physdescstructured>
          </did>
          <controlaccess><genreform><part>Videointervista</part></genreform></controlaccess>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
</i:recordBody></i:record>

<!-- A branch of that tree. -->
<i:record><i:recordHeader action="insert" groupEad="multiple" type="ead3"><i:id>VALD-S3</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<ead>
  <control><recordid>VALD-S3</recordid></control>
  <archdesc level="subfonds">
    <did><unitid localtype="VALD" identifier="VALD-S3">VALD-S3</unitid><unittitle localtype="denominazione">Convitto delle operaie</unittitle></did>
    <relations>
      <relation relationtype="resourcerelation"><relationentry localtype="complArchSup">VALD-F1</relationentry></relation>
      <relation relationtype="resourcerelation"><relationentry localtype="complArchPrec">VALD-S2</relationentry></relation>
    </relations>
    <processinfo><p>nonPubblicata</p></processinfo>
    <dsc><c level="otherlevel" otherlevel="categoria"><did><unitid localtype="VALD" identifier="VALD-S4">VALD-S4</unitid><unittitle localtype="denominazione">Infermeria</unittitle></did></c></dsc>
  </archdesc>
</ead>
</i:recordBody></i:record>

<!-- A single unit. -->
<i:record><i:recordHeader action="update" groupEad="single" type="ead3"><i:id>VALD-U2</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<ead>
  <control><recordid>VALD-U2</recordid></control>
  <archdesc level="file">
    <did><unitid localtype="VALD" identifier="VALD-U2">VALD-U2</unitid><unittitle localtype="titolo">Copialettere</unittitle></did>
    <relations><relation relationtype="resourcerelation"><relationentry localtype="complArchSup">VALD-S1</relationentry></relation></relations>
  </archdesc>
</ead>
</i:recordBody></i:record>

<i:record><i:recordHeader action="insert" type="mets"><i:id>VALD-M1</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<mets xmlns="http://www.loc.gov/METS/" OBJID="VALD-U1"><structMap><div/></structMap></mets>
</i:recordBody></i:record>

<!-- Finding aids. -->
<i:record><i:recordHeader action="insert" groupEad="single" type="ead3"><i:id>VALD-R1</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<ead>
  <control>
    <recordid>VALD-R1</recordid>
    <otherrecordid localtype="SBN">VLD0000458</otherrecordid>
    <representation href="https://example.org/inventari/filanda.pdf" linkrole="URL">Testo completo in PDF</representation>
    <filedesc>
      <titlestmt>
        <titleproper lang="ita">Le carte della Filanda Morlacchi</titleproper>
        <author localtype="autore">Zandonai, Livia</author><author localtype="curatore">Brembi, Ottavio</author>
      </titlestmt>
      <editionstmt><edition localtype="typology">inventario analitico</edition><edition localtype="support">cartaceo</edition><edition localtype="published">sì</edition></editionstmt>
      <publicationstmt>
        <publisher>Edizioni del Gelso</publisher>
        <date localtype="singleDate" normal="20190615">15 giugno 2019</date>
        <address><addressline>Valdoro Alta</addressline></address>
      </publicationstmt>
      <notestmt>
        <controlnote localtype="noteStoriche"><p>Sostituisce un elenco del 1989.</p></controlnote>
        <controlnote localtype="descrizioneIntrinseca"><p>Una scheda per fascicolo.</p></controlnote>
        <controlnote localtype="descrizioneEstrinseca"><p>Volume di 212 pagine.</p></controlnote>
      </notestmt>
    </filedesc>
    <maintenancestatus value="new"/>
    <publicationstatus value="published"/>
    <maintenanceagency><agencyname>Biblioteca del museo</agencyname></maintenanceagency>
    <languagedeclaration><language langcode="ita"/><script scriptcode="Latn"/></languagedeclaration>
    <conventiondeclaration><citation>Norme locali 2017</citation></conventiondeclaration>
    <localcontrol localtype="complArchCollegato"><term identifier="VALD-F1">Filanda Morlacchi</term></localcontrol>
    <localcontrol localtype="tematismoCollegato"><term identifier="TEMI-2017">Imprese</term></localcontrol>
    <maintenancehistory><maintenanceevent>
      <eventtype value="created"/><eventdatetime>2019-07-02</eventdatetime><agenttype value="human"/><agent>Tessari, Noemi</agent>
      <eventdescription>prima redazione</eventdescription><eventdescription>Scheda tratta dal frontespizio</eventdescription>
    </maintenanceevent></maintenancehistory>
    <sources><source id="B44" href="https://example.org/recensione" linkrole="URL"><sourceentry>Quaderni di Valdoro, 12 (2020)</sourceentry></source></sources>
  </control>
  <archdesc level="fonds"><did><unittitle/></did></archdesc>
</ead>
</i:recordBody></i:record>

<i:record><i:recordHeader action="insert" groupEad="single" type="ead3"><i:id>VALD-R2</i:id><i:lastUpdate>2021-03-09T11:20:00</i:lastUpdate></i:recordHeader><i:recordBody>
<ead>
  <control>
    <recordid>VALD-R2</recordid>
    <filedesc>
      <titlestmt><titleproper>Repertorio della direzione</titleproper></titlestmt>
      <editionstmt><edition localtype="typology">schedario a rotella</edition></editionstmt>
      <publicationstmt>
        <date localtype="rangeDate" normal="1931/1934" certainty="Dataattribuita">1931-1934</date>
        <date localtype="singleSec">XIX</date><date localtype="specificaDellaData">fine</date>
        <date localtype="rangeSec">XVIII-XX</date>
      </publicationstmt>
      <notestmt><controlnote><p>Schede di cartoncino.</p></controlnote></notestmt>
    </filedesc>
    <publicationstatus value="approved"/>
    <localcontrol localtype="complArchCollegato"><term identifier="VALD-S1">Direzione</term></localcontrol>
  <localcontrol localtype="complArchCollegato"><term identifier="VALD-U21">Libro dei livelli</term></localcontrol>
    <localcontrol localtype="complArchCollegato"><term identifier="VALD-D21">Pergamena della macina</term></localcontrol>
    </control>
  <archdesc level="series"><did><unittitle/></did></archdesc>
</ead>
</i:recordBody></i:record>

</i:listRecords>
</i:icar-import>
