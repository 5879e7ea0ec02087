<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
  <header>
    <systemId>CRONO</systemId>
    <systemTitle>Archivi della Val Cronola</systemTitle>
  </header>
  <listRecords>
    <record>
      <recordHeader action="insert" type="ead3"><id>1</id><lastUpdate>2021-03-04T10:00:00</lastUpdate></recordHeader>
      <recordBody>
        <ead xmlns="http://ead3.archivists.org/schema/">
          <control><recordid>CRONO-F1</recordid></control>
          <archdesc level="fonds">
            <did>
              <unitid localtype="CRONO" identifier="CRONO-F1">CRONO-F1</unitid>
              <unittitle>Ospedale di Cronola</unittitle>
              <unitdate normal="17500101/19601231">1801-1950, con docc. dal 1750 e fino al 1960</unitdate>
              <physdesc>unità 120: bb. 100, regg. 20 (ml 14)</physdesc>
            </did>
            <processinfo><p>Pubblicata</p></processinfo>
            <dsc>
              <c level="series">
                <did>
                  <unitid localtype="CRONO" identifier="CRONO-S1">CRONO-S1</unitid>
                  <unittitle>Testamenti</unittitle>
                  <unitdatestructured>
                    <dateset>
                      <daterange>
                        <fromdate standarddate="1801-01-01">1801-01-01</fromdate>
                        <todate standarddate="1899-12-31">1899-12-31</todate>
                      </daterange>
                      <datesingle localtype="noteAllaData">con docc. in copia dal 1520, con lacune per gli anni 1848-1849</datesingle>
                    </dateset>
                  </unitdatestructured>
                  <physdesc>fascc. 310, conservati in bb. 24</physdesc>
                </did>
              </c>
              <c level="series">
                <did>
                  <unitid localtype="CRONO" identifier="CRONO-S2">CRONO-S2</unitid>
                  <unittitle>Contabilità</unittitle>
                  <unitdate>1820-1835; anni Trenta del Novecento</unitdate>
                  <unitdate datechar="con documentazione dal" normal="17900101"/>
                  <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
                    <quantity approximate="true">45</quantity>
                    <unittype>filze</unittype>
                  </physdescstructured>
                </did>
              </c>
              <c level="item">
                <did>
                  <unitid localtype="CRONO" identifier="CRONO-D1">CRONO-D1</unitid>
                  <unittitle>Bolla di fondazione</unittitle>
                  <unitdatestructured calendar="julian">
                    <dateset>
                      <datesingle standarddate="1312-05-09">1312 maggio 9</datesingle>
                      <datesingle localtype="dataTopica">Avignone</datesingle>
                    </dateset>
                  </unitdatestructured>
                  <physdesc>1 fascicolo (cc. 4)</physdesc>
                </did>
              </c>
              <c level="item">
                <did>
                  <unitid localtype="CRONO" identifier="CRONO-D2">CRONO-D2</unitid>
                  <unittitle>Calco di un'iscrizione</unittitle>
                  <unitdate era="bce" normal="0120">120</unitdate>
                </did>
              </c>
              <c level="file">
                <did>
                  <unitid localtype="CRONO" identifier="CRONO-U1">CRONO-U1</unitid>
                  <unittitle>Lasciti</unittitle>
                  <unitdatestructured>
                    <daterange>
                      <fromdate standarddate="1902">1902</fromdate>
                      <todate altrender="Data incerta"/>
                    </daterange>
                  </unitdatestructured>
                </did>
              </c>
            </dsc>
          </archdesc>
        </ead>
      </recordBody>
    </record>
    <record>
      <recordHeader action="insert" type="ead3"><id>2</id><lastUpdate>2021-03-04T10:00:00</lastUpdate></recordHeader>
      <recordBody>
        <ead xmlns="http://ead3.archivists.org/schema/">
          <control>
            <recordid>CRONO-R1</recordid>
            <filedesc>
              <titlestmt><titleproper>Repertorio dei testamenti</titleproper></titlestmt>
              <publicationstmt><date localtype="singleSec">sec. XIX fine</date></publicationstmt>
            </filedesc>
          </control>
          <archdesc level="fonds"><did><unittitle/></did></archdesc>
        </ead>
      </recordBody>
    </record>
    <record>
      <recordHeader action="insert" type="ead3"><id>3</id><lastUpdate>2021-03-04T10:00:00</lastUpdate></recordHeader>
      <recordBody>
        <ead xmlns="http://ead3.archivists.org/schema/">
          <control>
            <recordid>CRONO-R2</recordid>
            <filedesc>
              <titlestmt><titleproper>Schedario dei benefattori</titleproper></titlestmt>
              <publicationstmt><date localtype="rangeSec">secc. XIX-XX, con lacune</date></publicationstmt>
            </filedesc>
          </control>
          <archdesc level="fonds"><did><unittitle/></did></archdesc>
        </ead>
      </recordBody>
    </record>
  </listRecords>
</icar-import>
