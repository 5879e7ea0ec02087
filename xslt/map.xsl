<?xml version="1.0" encoding="UTF-8"?>
<!-- Second pass: writes each normalised record as ICAR IMPORT 2. In: batch/piece, with what the index knows in its
     attributes, its normalised bodies in source, and the links that other records state in backlink. Out, for each
     piece: the record, then its findings, each before a "cut" instruction. Rules turn source nodes into slots
     (elements named "in.*"), and an assembler puts the slots in the target's order. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="shared/lasting.xsl"/>
  <xsl:include href="shared/vocabulary.xsl"/>
  <xsl:include href="shared/rows.xsl"/>
  <xsl:include href="shared/text.xsl"/>
  <xsl:include href="shared/place.xsl"/>
  <xsl:include href="shared/identity.xsl"/>
  <xsl:include href="shared/findings.xsl"/>
  <xsl:include href="shared/dates/read.xsl"/>
  <xsl:include href="map/catch-all.xsl"/>
  <xsl:include href="map/dates.xsl"/>
  <xsl:include href="map/links.xsl"/>
  <xsl:include href="map/state.xsl"/>
  <xsl:include href="map/control.xsl"/>
  <xsl:include href="map/description/record.xsl"/>
  <xsl:include href="map/aid/record.xsl"/>
  <xsl:include href="map/agent/record.xsl"/>
  <xsl:include href="map/shared/record.xsl"/>

  <!-- The command's options, by their names. -->
  <xsl:param name="options" as="map(*)" required="yes"/>

  <xsl:mode on-no-match="fail"/>
  <xsl:mode name="slots" on-no-match="fail"/>
  <xsl:output method="xml" omit-xml-declaration="yes" indent="no"/>

  <!-- Filling the slots of the whole batch first is faster than finishing piece by piece. -->
  <xsl:template match="/" as="node()*">
    <xsl:variable name="slots" as="array(element(slots))" select="array { $rules(batch)/slots }"/>
    <xsl:for-each select="batch/piece">
      <xsl:apply-templates select=".">
        <xsl:with-param name="slots" as="element(slots)" select="$slots(position())"/>
      </xsl:apply-templates>
      <xsl:processing-instruction name="cut"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:rules" as="document-node()">
    <xsl:param name="batch" as="element(batch)"/>
    <xsl:document>
      <xsl:for-each select="$batch/piece">
        <slots><xsl:apply-templates select="." mode="slots"/></slots>
      </xsl:for-each>
    </xsl:document>
  </xsl:function>

  <!-- A delete needs a body, but none of the description. -->
  <xsl:function name="f:content" as="node()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="if ($piece/@delete) then () else ($piece/source/*, $piece/backlink)"/>
  </xsl:function>

  <!-- Two fields, or the two sources of a merged agent, often say the same. -->
  <xsl:function name="f:distinct" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:choose>
      <xsl:when test="$elements[2] and count(distinct-values($elements)) lt count($elements)">
        <xsl:for-each-group select="$elements" group-by="string-join((., descendant-or-self::*/@*), '|')">
          <xsl:sequence select="."/>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$elements"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
