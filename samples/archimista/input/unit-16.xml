<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="http://ead3.archivists.org/schema/">
 <control>
  <recordid>UA-00000016</recordid>
  <filedesc>
   <titlestmt>
    <titleproper>Bozzetto del marchio</titleproper>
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
   <unitid identifier="CA-00000001">CA-00000001</unitid>
   <unittitle localtype="denominazione">Latteria sociale di Valcerreto</unittitle>
  </did>
  <dsc>
   <c level="series">
    <did>
     <unitid identifier="CA-00000002">CA-00000002</unitid>
     <unittitle localtype="denominazione">Amministrazione</unittitle>
    </did>
    <c level="otherlevel" otherlevel="”disegnoartistico">
     <did>
      <unitid identifier="UA-00000016">UA-00000016</unitid>
      <unittitle localtype="denominazione">Bozzetto del marchio</unittitle>
      <unitdatestructured>
       <dateset>
        <daterange>
         <fromdate standarddate="1801-01-01">sec. XIX</fromdate>
         <todate standarddate="1901-01-01">sec. XX</todate>
        </daterange>
        <datesingle localtype="noteAllaData"/>
       </dateset>
      </unitdatestructured>
      <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
       <quantity/>
       <unittype/>
       <physfacet localtype="Tecnica">acquerello</physfacet>
      </physdescstructured>
     </did>
     <relations>
      <relation relationtype="resourcerelation">
       <relationentry localtype="ComplArchSup">https://archimista.example.org/fonds/2</relationentry>
      </relation>
      <relation relationtype="otherrelationtype" otherrelationtype="URL" href="https://archimista.example.org/fonds/2/units/16">
       <relationentry>ARC-ICAR</relationentry>
      </relation>
     </relations>
    </c>
   </c>
  </dsc>
 </archdesc>
</ead>
