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
   <catRecordHeader type="soggetto conservatore">
    <id>SC-1</id>
    <lastUpdate>2016-04-12T09:30:00</lastUpdate>
   </catRecordHeader>
   <catRecordBody>
    <scons xmlns="http://san.mibac.it/scons-san/">
     <formaautorizzata>Biblioteca civica di Pratofosco</formaautorizzata>
     <identifier href="https://archimista.example.org/custodians/1">
      <recordId>SC-1</recordId>
      <sistemaId>ARC-ICAR</sistemaId>
     </identifier>
     <tipologia>non indicata</tipologia>
     <localizzazione paese="" provincia="" comune="Pratofosco " cap=""/>
     <servizi>&lt;p&gt;Sala studio&lt;/p&gt;</servizi>
     <altroaccesso/>
     <consultazione/>
    </scons>
   </catRecordBody>
  </catRecord>
  <catRecord>
   <catRecordHeader type="soggetto conservatore">
    <id>SC-2</id>
    <lastUpdate>2016-04-12T09:30:00</lastUpdate>
   </catRecordHeader>
   <catRecordBody>
    <scons xmlns="http://san.mibac.it/scons-san/">
     <formaautorizzata>Eredi Morlacchi</formaautorizzata>
     <identifier href="https://archimista.example.org/custodians/2">
      <recordId>SC-2</recordId>
      <sistemaId>ARC-ICAR</sistemaId>
     </identifier>
     <tipologia>persona o famiglia</tipologia>
     <localizzazione paese="Italia" provincia="Bergamo" comune="Pratofosco" cap="24098">Via dei Gelsi 8</localizzazione>
     <altroaccesso/>
     <consultazione/>
    </scons>
   </catRecordBody>
  </catRecord>
 </catListRecords>
</cat-import>
