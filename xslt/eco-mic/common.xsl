<?xml version="1.0" encoding="UTF-8"?>
<!-- What both steps use. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="../shared/vocabulary.xsl"/>

  <!-- An attribute with the first value that is not blank, or none. -->
  <xsl:function name="f:stated" as="attribute()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:for-each select="($values ! normalize-space())[.][1]">
      <xsl:attribute name="{$name}" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:remark" as="element(remark)">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <remark code="{$code}" value="{$value}"/>
  </xsl:function>

  <xsl:function name="f:is-name" as="xs:boolean">
    <xsl:param name="name" as="element()?"/>
    <xsl:sequence select="normalize-space($name) and not(f:is-placeholder(normalize-space($name)))"/>
  </xsl:function>

</xsl:stylesheet>
