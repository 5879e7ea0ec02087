<?xml version="1.0" encoding="UTF-8"?>
<!-- CAT-SAN records take the normalised shape of ICAR-IMPORT 1. What no rule here changes is copied, for the
     target rules or their catch-all. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="complesso.xsl"/>
  <xsl:include href="creator.xsl"/>
  <xsl:include href="custodian.xsl"/>
  <xsl:include href="finding-aid.xsl"/>
  <xsl:include href="spellings.xsl"/>

  <xsl:mode name="lift" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <!-- Rules unwrap and rebuild elements. Loose text that goes with one is put back. -->
  <xsl:function name="f:lift" as="element()">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="lifted" as="element()">
      <xsl:apply-templates select="$record" mode="lift"/>
    </xsl:variable>
    <xsl:sequence select="
      if (not($piece/@has-odds)) then $lifted
      else let $placed := $lifted//text() ! f:tidy(.)
           return f:with-leftovers($lifted, $record/descendant-or-self::*[*]/text()[normalize-space()][not(f:tidy(.) = $placed)])"/>
  </xsl:function>

  <!-- Where a rebuilt element came from, with the attributes that no rule reads. -->
  <xsl:function name="f:origin" as="attribute()+">
    <xsl:param name="source" as="element()"/>
    <xsl:attribute name="_at" select="$source/@_n"/>
    <xsl:if test="$source/@_odd">
      <xsl:sequence select="$source/@*[starts-with(name(), '_stray.')]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:typed" as="attribute()+">
    <xsl:param name="type" as="xs:string"/>
    <xsl:attribute name="localtype" select="$type"/>
    <xsl:attribute name="_key" select="f:key($type)"/>
  </xsl:function>

  <!-- The caption of the address that CAT-SAN gives each record. -->
  <xsl:variable name="f:source-page" as="xs:string" static="yes" select="'Scheda nel sistema di provenienza'"/>

</xsl:stylesheet>
