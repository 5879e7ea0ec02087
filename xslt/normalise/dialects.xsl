<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields that an exporter fills with something else, restated as what it means. converter/exporters.py says who wrote
     the file. Each exporter has a mode, which runs after elements.xsl, so its rules never see an internal field. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="any-exporter.xsl"/>
  <xsl:include href="archimista/common.xsl"/>
  <xsl:include href="metafad.xsl"/>
  <xsl:include href="teca-and-gea.xsl"/>

  <xsl:mode name="archimista" on-no-match="shallow-copy" on-multiple-match="fail"/>
  <xsl:mode name="metafad" on-no-match="shallow-copy" on-multiple-match="fail"/>
  <xsl:mode name="teca" on-no-match="shallow-copy" on-multiple-match="fail"/>
  <xsl:mode name="gea" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:function name="f:corrected" as="element()">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="exporter" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="not($exporter)"><xsl:sequence select="$record"/></xsl:when>
      <xsl:when test="$exporter = 'archimista'"><xsl:apply-templates select="$record" mode="archimista"/></xsl:when>
      <xsl:when test="$exporter = 'metafad'"><xsl:apply-templates select="$record" mode="metafad"/></xsl:when>
      <xsl:when test="$exporter = 'teca'"><xsl:apply-templates select="$record" mode="teca"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="$record" mode="gea"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:renamed" as="element()">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:element name="{$name}">
      <xsl:sequence select="$type ! f:typed(.), $field/(@*, node())"/>
    </xsl:element>
  </xsl:function>

  <!-- In place of values that say nothing of the record, or that a rule has restated in other words. An attribute
       within them must be a known constant to go without a finding; its type is left to the audit. -->
  <xsl:function name="f:spent" as="element(dropped)*">
    <xsl:param name="values" as="node()*"/>
    <xsl:variable name="within" as="attribute()*" select="
      $values/descendant-or-self::*/@*[not(starts-with(name(), '_') or name() = $types?*)] except $values"/>
    <xsl:variable name="constants" as="attribute()*" select="$within[f:is-listed('exporter-constant', .)]"/>
    <xsl:if test="$values">
      <dropped _n="{$values[1]/ancestor-or-self::*[1]/@_n}"
               value="{string-join(($values/(self::attribute(), descendant::text()), $constants), '&#10;')}"/>
    </xsl:if>
    <xsl:for-each select="$within except $constants">
      <dropped _n="{../@_n}" code="dropped-type" value="{.}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- In place of a value that the exporter is known to get wrong. -->
  <xsl:function name="f:slip" as="element(dropped)">
    <xsl:param name="value" as="node()"/>
    <dropped _n="{$value/ancestor-or-self::*[1]/@_n}" code="exporter-slip" value="{$value}"/>
  </xsl:function>

  <!-- In place of the status that every record has. The trait gives the run its warning. -->
  <xsl:function name="f:constant-status" as="element(dropped)">
    <xsl:param name="field" as="element()"/>
    <dropped _n="{$field/@_n}" trait="constant-status" value="{$field/(@value, .)[. != '']}"/>
  </xsl:function>

</xsl:stylesheet>
