<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header><systemId>LAGO</systemId><systemTitle>Archivi del Lago Scuro</systemTitle></header>
<listRecords>
<record>
  <recordHeader action="insert" type="ead3"><id>1</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control><recordid>LAGO-F1</recordid></control>
      <archdesc level="fonds">
        <did><unitid localtype="LAGO" identifier="LAGO-F1">LAGO-F1</unitid><unittitle>Navigazione del Lago Scuro</unittitle></did>
        <processinfo><p>Pubblicata</p></processinfo>
        <controlaccess>
          <persname identifier="https://viaf.org/viaf/000000017">
            <part localtype="cognome">Ormezzani</part><part localtype="nome">Livio</part>
            <part localtype="qualifica">capitano</part><part localtype="estremiCronologici">1851-1922</part>
            <part localtype="patronimico">fu Anselmo</part><part localtype="provenienza">da Rivalta</part>
            <part localtype="pseudonimo">Nauta</part><part localtype="soprannome">il Rosso</part>
          </persname>
          <corpname source="Enti del lago" identifier="EL-44"><part>Società dei battelli</part></corpname>
          <famname><part>Ormezzani</part></famname>
          <geogname><part>Punta Nera</part></geogname>
          <geogname source="Toponimi del lago" identifier="TL-9">
            <part localtype="voceIndice">Rivalta (Lago Scuro)</part>
            <part localtype="presentName">Rivalta</part><part localtype="historicalName">Ripa Alta</part>
            <geographiccoordinates coordinatesystem="WGS84">45.874, 9.217</geographiccoordinates>
          </geogname>
          <geogname identifier="https://viaf.org/viaf/000000023">
            <part>Isola dei Cigni</part>
            <geographiccoordinates coordinatesystem="UTM">32T 516840 5080110</geographiccoordinates>
          </geogname>
          <subject><part>Pesca</part></subject>
          <subject source="Soggettario del lago" identifier="SL-3">
            <part localtype="voceIndice">Traghetti</part><part localtype="definizione">Servizi fra le due rive</part>
          </subject>
          <subject localtype="tematismoCollegato"><part>Imprese</part></subject>
          <name relator="Autore"><part>Studio Lariani</part></name>
        </controlaccess>
        <relations>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://example.org/battelli"><relationentry>Museo dei battelli</relationentry></relation>
          <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://example.org/orari"/>
          <relation relationtype="otherrelationtype" otherrelationtype="BIBTEXT"><relationentry>E. Corsanici, Vapori sul lago, Rivalta 1962</relationentry></relation>
          <relation relationtype="otherrelationtype" otherrelationtype="FONTETEXT"><relationentry>Comune di Rivalta, Porto, b. 4</relationentry></relation>
          <relation relationtype="otherrelationtype" otherrelationtype="NORMATEXT"><relationentry>Regolamento di navigazione del 1887</relationentry></relation>
        </relations>
        <bibliography>
          <bibref>
            <persname><part>Tavecchi, Ilde</part></persname>, <title><part>Le rotte del lago</part></title>,
            <persname relator="curatore"><part>Brusadelli, Neri</part></persname>, <geogname><part>Rivalta</part></geogname>,
            <corpname relator="editore"><part>Tipografia del Molo</part></corpname>, <date>1984</date>
          </bibref>
          <archref>Prefettura del Lago Scuro, Trasporti, b. 71</archref>
        </bibliography>
        <dsc>
          <c level="file">
            <did><unitid localtype="LAGO" identifier="LAGO-U1">LAGO-U1</unitid><unittitle>Giornale di bordo</unittitle></did>
            <processinfo><p>Pubblicata</p></processinfo>
            <controlaccess>
              <persname localtype="voceIndice"><part>Maffioli, Rosa</part></persname>
              <persname relator="Mittente"><part localtype="cognome">Maffioli</part><part localtype="nome">Rosa</part></persname>
            </controlaccess>
            <relations>
              <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://example.org/battelli"><relationentry>Battelli storici</relationentry></relation>
            </relations>
          </c>
          <c level="file" audience="internal">
            <did><unitid localtype="LAGO" identifier="LAGO-U2">LAGO-U2</unitid><unittitle>Provvedimenti disciplinari</unittitle></did>
            <controlaccess>
              <persname><part>Maffioli, Rosa</part></persname>
              <persname><part>Zanchetti, Primo</part></persname>
            </controlaccess>
            <relations>
              <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://example.org/battelli"><relationentry>Museo dei battelli</relationentry></relation>
            </relations>
          </c>
        </dsc>
      </archdesc>
    </ead>
  </recordBody>
</record>
</listRecords>
</icar-import>
