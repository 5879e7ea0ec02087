<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header><systemId>ARC-LAGO</systemId><systemTitle>Archivi del Lago Scuro</systemTitle></header>
<listRecords>
<record>
  <recordHeader action="insert" groupEad="single" type="ead3"><id>CA-00000004</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control>
        <recordid>Cantiere Ormezzani</recordid>
        <sources>
          <source id="SR-00000001" href="https://example.org/sources/1" linkrole="URL"><sourceentry>Cento anni di vapori</sourceentry></source>
        </sources>
      </control>
      <archdesc level="fonds">
        <did><unitid identifier="CA-00000004">CA-00000004</unitid><unittitle localtype="denominazione">Cantiere Ormezzani</unittitle></did>
      </archdesc>
    </ead>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" groupEad="single" type="ead3"><id>SR-00000001</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control>
        <recordid>SR-00000001</recordid>
        <filedesc>
          <titlestmt><titleproper>Cento anni di vapori</titleproper>
            <author localtype="Author">Ettore Corsanici</author><author localtype="Curator">Mara Pedrali</author></titlestmt>
          <editionstmt><edition localtype="typology">bibliografia</edition><edition localtype="published">no</edition></editionstmt>
          <publicationstmt><date localtype="singledate" normal="AAAA">1971</date><publisher/><address><addressline>Rivalta</addressline></address></publicationstmt>
          <notestmt><controlnote localtype="Notestoriche"><p>Con l'elenco dei battelli</p></controlnote></notestmt>
        </filedesc>
        <maintenancestatus value="new"/><publicationstatus value="published"/>
        <maintenanceagency><agencyname>ARC-LAGO</agencyname></maintenanceagency>
        <localcontrol localtype="complArchCollegato"><term identifier="CA-00000004">Cantiere Ormezzani</term></localcontrol>
      </control>
      <archdesc level="fonds"><did><unittitle/></did></archdesc>
    </ead>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" groupEad="single" type="ead3"><id>SR-00000002</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control>
        <recordid>SR-00000002</recordid>
        <filedesc>
          <titlestmt><titleproper>Regio decreto 4 maggio 1893, n. 212</titleproper></titlestmt>
          <editionstmt><edition localtype="typology">fonte normativa</edition><edition localtype="published">no</edition></editionstmt>
          <publicationstmt><date localtype="singledate" normal="AAAA">1893</date><publisher/></publicationstmt>
        </filedesc>
        <maintenancestatus value="new"/><publicationstatus value="published"/>
        <maintenanceagency><agencyname>ARC-LAGO</agencyname></maintenanceagency>
        <localcontrol localtype="complArchCollegato"><term identifier="CA-00000004">Cantiere Ormezzani</term></localcontrol>
      </control>
      <archdesc level="fonds"><did><unittitle/></did></archdesc>
    </ead>
  </recordBody>
</record>
<record>
  <recordHeader action="insert" groupEad="single" type="ead3"><id>SR-00000003</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
  <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
      <control>
        <recordid>SR-00000003</recordid>
        <filedesc>
          <titlestmt><titleproper>Genio civile, Porti, b. 8</titleproper></titlestmt>
          <editionstmt><edition localtype="typology">fonte archivistica</edition><edition localtype="published">no</edition></editionstmt>
          <publicationstmt><date localtype="singledate" normal="AAAA"></date><publisher/></publicationstmt>
          <notestmt><controlnote localtype="Notestoriche"><p>Disegni dei pontili</p></controlnote></notestmt>
        </filedesc>
        <maintenancestatus value="new"/><publicationstatus value="published"/>
        <maintenanceagency><agencyname>ARC-LAGO</agencyname></maintenanceagency>
        <localcontrol localtype="complArchCollegato"><term identifier="CA-00000004">Cantiere Ormezzani</term></localcontrol>
      </control>
      <archdesc level="fonds"><did><unittitle/></did></archdesc>
    </ead>
  </recordBody>
</record>
</listRecords>
</icar-import>
