<?xml version="1.0" encoding="UTF-8"?>
<!-- First pass: normalises a batch of source records, lifts those of CAT-SAN, and states their facts.
     In: batch/piece/BODY, cleaned. Out, for each piece: the normalised body if it differs, then its facts, each before
     a "cut" instruction. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:f="urn:icar-convert">

  <xsl:include href="shared/lasting.xsl"/>
  <xsl:include href="shared/vocabulary.xsl"/>
  <xsl:include href="shared/rows.xsl"/>
  <xsl:include href="shared/text.xsl"/>
  <xsl:include href="shared/identity.xsl"/>
  <xsl:include href="normalise/elements.xsl"/>
  <xsl:include href="normalise/dialects.xsl"/>
  <xsl:include href="normalise/leftovers.xsl"/>
  <xsl:include href="lift/common.xsl"/>
  <xsl:include href="facts/facts.xsl"/>

  <xsl:mode on-no-match="fail" on-multiple-match="fail"/>
  <xsl:output method="xml" omit-xml-declaration="yes" indent="no"/>

  <xsl:template match="/" as="node()*">
    <xsl:sequence select="$rules(batch)"/>
  </xsl:template>

  <!-- Each step runs over the whole batch before the next starts, which is a tenth faster than piece by piece. -->
  <xsl:function name="f:rules" as="node()*">
    <xsl:param name="batch" as="element(batch)"/>
    <xsl:variable name="pieces" as="element(piece)*" select="$batch/piece"/>
    <xsl:variable name="normalised" as="array(element())" select="array { $pieces ! f:normalise(*) }"/>
    <xsl:variable name="bodies" as="array(element())" select="
      array { $pieces ! f:body(., $normalised(position())) }"/>
    <xsl:variable name="facts" as="array(xs:string)" select="
      array { $pieces ! string-join(f:own-facts($bodies(position()), $normalised(position()))) }"/>
    <xsl:variable name="links" as="array(xs:string*)" select="array:for-each($bodies, f:links#1)"/>
    <xsl:for-each select="$pieces">
      <xsl:sequence select="$bodies(position())[not(parent::piece)]"/>
      <xsl:processing-instruction name="cut"/>
      <xsl:value-of select="$facts(position()), $links(position())" separator="&#10;"/>
      <xsl:processing-instruction name="cut"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:body" as="element()">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="normalised" as="element()"/>
    <xsl:variable name="corrected" as="element()" select="f:corrected($normalised, $piece/@exporter)"/>
    <xsl:variable name="body" as="element()" select="
      if (contains($piece/@chain, 'lift')) then f:lift($corrected, $piece) else $corrected"/>
    <xsl:sequence select="
      if ($body is $normalised or not($piece/@has-odds) and $normalised/parent::piece) then $body
      else f:restored($body, $normalised)"/>
  </xsl:function>

</xsl:stylesheet>
