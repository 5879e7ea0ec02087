<?xml version="1.0" encoding="UTF-8"?>
<envelope xmlns="http://san.beniculturali.it/envelope-san/" xmlns:mets="http://san.mibac.it/mets-san/"
          xmlns:ead="http://san.mibac.it/ead-san-objdig/" xmlns:rights="http://san.mibac.it/metsrights-lite/"
          xmlns:xlink="http://www.w3.org/1999/xlink">
 <header CREATED="2021-02-03T10:00:00"><source>VALD</source></header>
 <recordList>
  <record>
   <recordHeader DIRECTIVE="UPSERT"><recordIdentifier>VALD-UA-3</recordIdentifier></recordHeader>
   <recordBody>
    <mets:mets>
     <mets:metsHdr RECORDSTATUS="Complete">
      <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION"><mets:name>Teca di Valdoro</mets:name></mets:agent>
      <mets:altRecordID TYPE="VALD">VALD:UA-3</mets:altRecordID>
     </mets:metsHdr>
     <mets:dmdSec ID="ead-desc-001" GROUPID="desc">
      <mets:mdWrap MDTYPE="EAD">
       <mets:xmlData>
        <ead:c>
         <ead:did><ead:unitid>VALD:UA-3</ead:unitid></ead:did>
         <ead:dao xlink:href="https://teca.example.org/unita/3"/>
        </ead:c>
       </mets:xmlData>
      </mets:mdWrap>
     </mets:dmdSec>
     <mets:amdSec>
      <mets:rightsMD ID="amdRD001">
       <mets:mdWrap MDTYPE="METSRIGHTS">
        <mets:xmlData>
         <rights:RightsDeclarationMD RIGHTSCATEGORY="COPYRIGHTED">
          <rights:RightsHolder><rights:RightsHolderName>Comune di Valdoro</rights:RightsHolderName></rights:RightsHolder>
         </rights:RightsDeclarationMD>
        </mets:xmlData>
       </mets:mdWrap>
      </mets:rightsMD>
      <mets:rightsMD ID="amdRA001">
       <mets:mdWrap MDTYPE="METSRIGHTS">
        <mets:xmlData>
         <rights:RightsDeclarationMD RIGHTSCATEGORY="COPYRIGHTED">
          <rights:RightsHolder><rights:RightsHolderName>Consorzio del canale</rights:RightsHolderName></rights:RightsHolder>
         </rights:RightsDeclarationMD>
        </mets:xmlData>
       </mets:mdWrap>
      </mets:rightsMD>
     </mets:amdSec>
     <mets:fileSec>
      <mets:fileGrp USE="thumbnail image">
       <mets:file ID="OD-3" MIMETYPE="image/jpeg">
        <mets:FLocat LOCTYPE="URL" xlink:href="https://teca.example.org/mappe/3/piccola.png"/>
       </mets:file>
      </mets:fileGrp>
     </mets:fileSec>
    </mets:mets>
   </recordBody>
  </record>
  <record>
   <recordHeader DIRECTIVE="UPSERT"><recordIdentifier>VALD-UA-4</recordIdentifier></recordHeader>
   <recordBody>
    <mets:mets>
     <mets:metsHdr RECORDSTATUS="Complete">
      <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION"><mets:name>Teca di Valdoro</mets:name></mets:agent>
      <mets:altRecordID TYPE="VALD">VALD:UA-4</mets:altRecordID>
     </mets:metsHdr>
     <mets:dmdSec ID="ead-desc-001" GROUPID="desc">
      <mets:mdWrap MDTYPE="EAD">
       <mets:xmlData>
        <ead:c>
         <ead:did><ead:unitid>VALD:UA-4</ead:unitid></ead:did>
         <ead:dao xlink:href="https://teca.example.org/unita/4"/>
        </ead:c>
       </mets:xmlData>
      </mets:mdWrap>
     </mets:dmdSec>
     <mets:amdSec>
      <mets:rightsMD ID="amdRD001">
       <mets:mdWrap MDTYPE="METSRIGHTS">
        <mets:xmlData>
         <rights:RightsDeclarationMD RIGHTSCATEGORY="COPYRIGHTED">
          <rights:RightsHolder><rights:RightsHolderName>Comune di Valdoro</rights:RightsHolderName></rights:RightsHolder>
         </rights:RightsDeclarationMD>
        </mets:xmlData>
       </mets:mdWrap>
      </mets:rightsMD>
      <mets:rightsMD ID="amdRA001">
       <mets:mdWrap MDTYPE="METSRIGHTS">
        <mets:xmlData>
         <rights:RightsDeclarationMD RIGHTSCATEGORY="COPYRIGHTED">
          <rights:RightsHolder><rights:RightsHolderName>Consorzio del canale</rights:RightsHolderName></rights:RightsHolder>
         </rights:RightsDeclarationMD>
        </mets:xmlData>
       </mets:mdWrap>
      </mets:rightsMD>
     </mets:amdSec>
     <mets:fileSec>
      <mets:fileGrp USE="thumbnail image">
       <mets:file ID="OD-4" MIMETYPE="image/jpeg">
        <mets:FLocat LOCTYPE="URL" xlink:href="https://teca.example.org/foto/4/piccola.png"/>
       </mets:file>
      </mets:fileGrp>
      <mets:fileGrp USE="reference image">
       <mets:file ID="OD-4" MIMETYPE="image/jpeg">
        <mets:FLocat LOCTYPE="URL" xlink:href="https://teca.example.org/foto/4/grande.png"/>
       </mets:file>
      </mets:fileGrp>
     </mets:fileSec>
    </mets:mets>
   </recordBody>
  </record>
 </recordList>
</envelope>
