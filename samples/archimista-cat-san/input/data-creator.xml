<?xml version="1.0" encoding="UTF-8"?>
<cat-import xmlns="http://san.mibac.it/cat-import" xmlns:ead-complarc="http://san.mibac.it/ead-san/" xmlns:eac-cpf="http://san.mibac.it/eac-san/" xmlns:scons="http://san.mibac.it/scons-san/" xmlns:ead-str="http://san.mibac.it/ricerca-san/">
 <catheader>
  <systemId>ARC-ICAR</systemId>
  <contact>
   <name>Assistenza software</name>
   <mail>assistenza@example.org</mail>
  </contact>
  <filedesc>
   <title>Esportazione verso il SAN</title>
   <date>2016-04-12T09:30:00</date>
  </filedesc>
 </catheader>
 <catListRecords>
  <catRecord>
   <catRecordHeader type="soggetto produttore">
    <id>SP-1</id>
    <lastUpdate>2016-04-12T09:30:00</lastUpdate>
   </catRecordHeader>
   <catRecordBody>
    <eac-cpf xmlns="http://san.mibac.it/eac-san/" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <otherRecordId localType="ARC-ICAR">SP-1</otherRecordId>
      <maintenanceStatus>scheda pubblicata</maintenanceStatus>
      <sources>
       <source xlink:href="https://archimista.example.org/creators/1"/>
      </sources>
     </control>
     <cpfDescription>
      <identity>
       <entityType>corporateBody</entityType>
       <nameEntry>
        <part>Filanda Morlacchi</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateSet>
         <date localType="date di esistenza" standardDate="18720101/99991231">1872 - ?</date>
        </dateSet>
       </existDates>
       <placeDates>
        <placeDate>
         <place>non indicata</place>
         <descriptiveNote>sede</descriptiveNote>
        </placeDate>
       </placeDates>
       <descriptiveEntries>
        <descriptiveEntry>
         <term>ente economico / impresa</term>
         <descriptiveNote>tipologia ente</descriptiveNote>
        </descriptiveEntry>
       </descriptiveEntries>
      </description>
      <relations>
       <resourceRelation resourceRelationType="creatorOf">
        <relationEntry>CA-1</relationEntry>
       </resourceRelation>
       <cpfRelation localType="succede a">
        <relationEntry>SP-2</relationEntry>
       </cpfRelation>
       <cpfRelation localType="collegato a">
        <relationEntry>SP-77</relationEntry>
       </cpfRelation>
      </relations>
     </cpfDescription>
    </eac-cpf>
   </catRecordBody>
  </catRecord>
  <catRecord>
   <catRecordHeader type="soggetto produttore">
    <id>SP-2</id>
    <lastUpdate>2016-04-12T09:30:00</lastUpdate>
   </catRecordHeader>
   <catRecordBody>
    <eac-cpf xmlns="http://san.mibac.it/eac-san/" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <otherRecordId localType="ARC-ICAR">SP-2</otherRecordId>
      <maintenanceStatus>scheda pubblicata</maintenanceStatus>
      <sources>
       <source xlink:href="https://archimista.example.org/creators/2"/>
      </sources>
     </control>
     <cpfDescription>
      <identity>
       <entityType>corporateBody</entityType>
       <nameEntry>
        <part>Opificio del Ponte</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateSet>
         <date localType="date di esistenza" standardDate="00000101/18711231">? - 1871</date>
        </dateSet>
       </existDates>
       <placeDates>
        <placeDate>
         <place>Pratofosco</place>
         <descriptiveNote>sede</descriptiveNote>
        </placeDate>
       </placeDates>
       <descriptiveEntries>
        <descriptiveEntry>
         <term>preunitario</term>
         <descriptiveNote>tipologia ente</descriptiveNote>
        </descriptiveEntry>
       </descriptiveEntries>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </catRecordBody>
  </catRecord>
  <catRecord>
   <catRecordHeader type="soggetto produttore">
    <id>SP-3</id>
    <lastUpdate>2016-04-12T09:30:00</lastUpdate>
   </catRecordHeader>
   <catRecordBody>
    <eac-cpf xmlns="http://san.mibac.it/eac-san/" xmlns:xlink="http://www.w3.org/1999/xlink">
     <control>
      <otherRecordId localType="ARC-ICAR">SP-3</otherRecordId>
      <maintenanceStatus>scheda pubblicata</maintenanceStatus>
      <sources>
       <source xlink:href="https://archimista.example.org/creators/3"/>
      </sources>
     </control>
     <cpfDescription>
      <identity>
       <entityType>person</entityType>
       <nameEntry>
        <part>Ersilia Morlacchi</part>
       </nameEntry>
      </identity>
      <description>
       <existDates>
        <dateSet>
         <date localType="date di esistenza" standardDate="00000101/99991231">non indicata</date>
        </dateSet>
       </existDates>
      </description>
      <relations/>
     </cpfDescription>
    </eac-cpf>
   </catRecordBody>
  </catRecord>
 </catListRecords>
</cat-import>
