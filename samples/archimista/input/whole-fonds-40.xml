<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="http://ead3.archivists.org/schema/">
 <control>
  <recordid instanceurl="https://archimista.example.org/fonds/40">Carte Brembilla</recordid>
  <filedesc>
   <titlestmt>
    <titleproper>Carte Brembilla</titleproper>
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
 <archdesc level="fonds" id="CA-00000040">
  <did>
   <physdescstructured physdescstructuredtype="spaceoccupied" coverage="whole">
    <quantity/>
    <unittype/>
    <descriptivenote>
     <p>4 buste</p>
    </descriptivenote>
   </physdescstructured>
   <origination>
    <famname identifier="SP-00000003">
     <part>Brembilla</part>
    </famname>
   </origination>
   <unitid localtype="fondo" repositorycode="CB 7">CA-00000040</unitid>
   <unittitle localtype="Denominazione">Carte Brembilla</unittitle>
  </did>
  <processinfo>
   <p>Pubblicata</p>
  </processinfo>
  <dsc>
   <c level="series" id="CA-00000041">
    <did>
     <physdescstructured physdescstructuredtype="spaceoccupied" coverage="whole">
      <quantity/>
      <unittype/>
     </physdescstructured>
     <unittitle localtype="Denominazione">Diari di alpeggio</unittitle>
    </did>
    <processinfo>
     <p>Pubblicata</p>
    </processinfo>
   </c>
  </dsc>
 </archdesc>
</ead>
