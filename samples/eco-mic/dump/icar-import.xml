<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
 <header><systemId>VALD</systemId><systemTitle>Archivi di Valdoro</systemTitle></header>
 <listRecords>
  <record>
   <recordHeader action="insert" type="ead3"><id>VALD:ca-1</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
   <recordBody>
    <ead xmlns="http://ead3.archivists.org/schema/">
     <control><recordid>CA-1</recordid></control>
     <archdesc level="fonds">
      <did>
       <unitid localtype="VALD" identifier="CA-1">CA-1</unitid>
       <unittitle>Consorzio del canale di Valdoro</unittitle>
       <repository><corpname identifier="SC-1"><part>Archivio civico di Valdoro</part></corpname></repository>
      </did>
      <dsc>
       <c level="file">
        <did>
         <unitid localtype="VALD" identifier="UA-1">UA-1</unitid>
         <unittitle>Lettere dei soci</unittitle>
         <daoset label="Lettera del mugnaio">
          <dao daotype="derived" linkrole="image/png" linktitle="Recto" href="lettere/1r.png"/>
          <dao daotype="derived" linkrole="image/png" linktitle="Verso" href="lettere/1v.png"/>
          <dao daotype="derived" audience="internal" linktitle="Prova di scansione" href="lettere/prova.png"/>
         </daoset>
        </did>
       </c>
       <c level="file">
        <did>
         <unitid localtype="VALD" identifier="UA-2">UA-2</unitid>
         <unittitle>Registro dei turni</unittitle>
         <dao daotype="otherdaotype" otherdaotype="METS" linkrole="text/xml" href="VALD:me-1"/>
        </did>
       </c>
       <c level="file">
        <did>
         <unitid localtype="VALD" identifier="UA-3">UA-3</unitid>
         <unittitle>Mappa delle chiuse</unittitle>
        </did>
       </c>
       <c level="file">
        <did>
         <unitid localtype="VALD" identifier="UA-4">UA-4</unitid>
         <unittitle>Fotografia del ponte</unittitle>
        </did>
       </c>
       <c level="file" audience="internal">
        <did>
         <unitid localtype="VALD" identifier="UA-5">UA-5</unitid>
         <unittitle>Ricorsi dei soci morosi</unittitle>
         <dao daotype="derived" href="ricorsi/1.png"/>
        </did>
       </c>
      </dsc>
     </archdesc>
    </ead>
   </recordBody>
  </record>
  <record>
   <recordHeader action="insert" type="scons"><id>VALD:sc-1</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
   <recordBody>
    <scons xmlns="http://www.san.beniculturali.it/scons2">
     <identificativi>
      <identificativosistema>VALD</identificativosistema>
      <identificativo tipo="VALD">SC-1</identificativo>
      <altroidentificativo tipo="ISIL">IT-ZZ0417</altroidentificativo>
     </identificativi>
     <denominazione qualifica="principale">Archivio civico di Valdoro</denominazione>
    </scons>
   </recordBody>
  </record>
  <record>
   <recordHeader action="insert" type="mets"><id>VALD:me-1</id><lastUpdate>2021-02-03T10:00:00</lastUpdate></recordHeader>
   <recordBody>
    <mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">
     <amdSec>
      <techMD ID="tecnici-1">
       <mdWrap MDTYPE="NISOIMG">
        <xmlData>
         <mix xmlns="http://www.loc.gov/mix/v20">
          <BasicImageInformation>
           <BasicImageCharacteristics><imageWidth>16</imageWidth><imageHeight>16</imageHeight></BasicImageCharacteristics>
          </BasicImageInformation>
         </mix>
        </xmlData>
       </mdWrap>
      </techMD>
      <techMD ID="tecnici-2">
       <mdWrap MDTYPE="NISOIMG">
        <xmlData>
         <mix xmlns="http://www.loc.gov/mix/v20">
          <BasicImageInformation>
           <BasicImageCharacteristics><imageWidth>16</imageWidth><imageHeight>16</imageHeight></BasicImageCharacteristics>
          </BasicImageInformation>
         </mix>
        </xmlData>
       </mdWrap>
      </techMD>
      <rightsMD ID="diritti">
       <mdWrap MDTYPE="METSRIGHTS">
        <xmlData>
         <RightsDeclarationMD xmlns="http://cosimo.stanford.edu/sdr/metsrights" RIGHTSCATEGORY="COPYRIGHTED">
          <RightsHolder><RightsHolderName>Archivio civico di Valdoro</RightsHolderName></RightsHolder>
         </RightsDeclarationMD>
        </xmlData>
       </mdWrap>
      </rightsMD>
     </amdSec>
     <fileSec>
      <fileGrp USE="master">
       <file ID="master-1" MIMETYPE="image/png" ADMID="tecnici-1 diritti"><FLocat LOCTYPE="URN" xlink:href="/registro/master/1.png"/></file>
       <file ID="master-2" MIMETYPE="image/png" ADMID="tecnici-2 diritti"><FLocat LOCTYPE="URN" xlink:href="/registro/master/2.png"/></file>
      </fileGrp>
      <fileGrp USE="reference image">
       <file ID="web-1" MIMETYPE="image/png" ADMID="diritti"><FLocat LOCTYPE="URN" xlink:href="/registro/web/1.png"/></file>
       <file ID="web-2" MIMETYPE="image/png" ADMID="diritti"><FLocat LOCTYPE="URN" xlink:href="/registro/web/2.png"/></file>
      </fileGrp>
     </fileSec>
     <structMap>
      <div LABEL="Registro">
       <div ORDER="1" LABEL="Coperta"><fptr FILEID="master-1"/><fptr FILEID="web-1"/></div>
       <div ORDER="2" LABEL="Turni del 1890">
        <div LABEL="Carta 1r"><fptr FILEID="master-2"/><fptr FILEID="web-2"/></div>
       </div>
      </div>
     </structMap>
    </mets>
   </recordBody>
  </record>
 </listRecords>
</icar-import>
