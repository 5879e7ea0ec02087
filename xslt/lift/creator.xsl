<?xml version="1.0" encoding="UTF-8"?>
<!-- CAT-SAN soggetto produttore -> EAC-CPF 1.x. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:template match="control[not(recordId)]/otherRecordId[1]" mode="lift" as="element(recordId)">
    <recordId _system="{@localtype}">
      <xsl:sequence select="f:origin(.), node()"/>
    </recordId>
  </xsl:template>

  <!-- CAT-SAN keeps the record's state here; the EAC-CPF words in it are about maintenance, as in EAC-CPF. -->
  <xsl:template match="control/maintenanceStatus[not(f:is-maintenance-status(.))]" mode="lift" as="element(publicationStatus)">
    <publicationStatus>
      <xsl:sequence select="f:origin(.), node()"/>
    </publicationStatus>
  </xsl:template>

  <xsl:template match="control/sources/source[@href][not(node())]" mode="lift" as="element(source)">
    <source href="{@href}" _alias="{@href}">
      <xsl:sequence select="f:origin(.)"/>
      <sourceEntry>{$f:source-page}</sourceEntry>
    </source>
  </xsl:template>

  <xsl:template match="nameEntry/@langcode" mode="lift" as="attribute(lang)">
    <xsl:attribute name="lang" select="."/>
  </xsl:template>

  <xsl:template match="placeDates | descriptiveEntries" mode="lift" as="node()*">
    <xsl:apply-templates mode="lift"/>
  </xsl:template>

  <!-- One field holds a place's role and its note. What no table knows is the note. -->
  <xsl:template match="placeDate" mode="lift" as="element(place)">
    <place>
      <xsl:sequence select="f:origin(.)"/>
      <xsl:for-each select="*">
        <xsl:element name="{
          if (self::place) then 'placeEntry'
          else if (self::descriptiveNote and exists($f:place-role-tables ! f:term(., f:line(current())))) then 'placeRole' else name()}">
          <xsl:sequence select="@*, node()"/>
        </xsl:element>
      </xsl:for-each>
    </place>
  </xsl:template>

  <!-- The note says what the term is. Without one, the tables and the kind of entity decide. -->
  <xsl:template match="descriptiveEntry" mode="lift" as="element()?">
    <xsl:variable name="type" as="xs:string" select="
      if (descriptiveNote) then f:line(descriptiveNote[1])
      else if (f:term('legal-status', f:line(term[1]))) then 'natura giuridica'
      else if (ancestor::cpfDescription/identity/entityType ! f:term('entity-type', f:line(.)) = ('person', 'family')) then 'qualifica'
      else 'tipologia ente'"/>
    <xsl:choose>
      <xsl:when test="node() except descriptiveNote">
        <localDescription>
          <xsl:sequence select="f:origin(.), f:typed($type), node() except descriptiveNote[1]"/>
        </localDescription>
      </xsl:when>
      <!-- A note without a term, too long to be the name of a field. -->
      <xsl:when test="string-length() gt 30">
        <Nota><xsl:sequence select="f:origin(.), node()"/></Nota>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="cpfRelation/@localtype" mode="lift" as="attribute(cpfrelationtype)">
    <xsl:attribute name="cpfrelationtype" select="."/>
  </xsl:template>

  <xsl:template match="cpfRelation[descriptiveNote/f:key(string()) = 'profiloistituzionale']" mode="lift" as="element(cpfRelation)">
    <cpfRelation>
      <xsl:apply-templates select="@*" mode="lift"/>
      <xsl:attribute name="_entry-type" select="'profiloIstituzionale'"/>
      <xsl:apply-templates select="node() except descriptiveNote[f:key(string()) = 'profiloistituzionale']" mode="lift"/>
    </cpfRelation>
  </xsl:template>

</xsl:stylesheet>
