<?xml version="1.0" encoding="UTF-8"?>
<!-- Walks a batch, gives each element its type, and runs that type's assertions.
     The stylesheet that compile.xsl writes includes this one, and supplies $v:assertions and $v:choices.

     The output is text: a dot for each element in document order, followed by what there is to say of it.
       fN   assertion N fails
       aN   it has type N, which libxml2 must be told
       iN   it has type N, and may have an ID or a reference -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:v="urn:icar-convert:validate">

  <xsl:include href="types.xsl"/>
  <xsl:include href="unfold.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>
  <xsl:mode on-no-match="fail" on-multiple-match="fail"/>
  <xsl:mode name="v:walk" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="/" as="item()*">
    <xsl:apply-templates select="v:unfold(*)/*" mode="v:walk">
      <xsl:with-param name="children" as="map(*)" select="$table?roots"/>
      <xsl:with-param name="parent" as="xs:integer" select="0"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- This runs for every element, so the common case calls no function. A narrower result type would be
       checked again at each level of the tree. -->
  <xsl:template match="*" mode="v:walk" as="item()*">
    <xsl:param name="children" as="map(*)" required="yes"/>
    <xsl:param name="parent" as="xs:integer" required="yes"/>
    <xsl:variable name="declared" as="xs:integer?" select="$children(node-name(.))"/>
    <xsl:variable name="declaration" as="xs:integer"
      select="if (exists($declared)) then $declared else v:undeclared(., $parent)"/>
    <xsl:variable name="number" as="xs:integer"
      select="if ($declaration lt 0 or @xsi:type) then v:type-number(., $declaration) else $declaration"/>

    <xsl:text>.</xsl:text>
    <xsl:if test="$declaration lt 0 and $number ne 0">
      <xsl:value-of select="' a' || $number || ' '"/>
    </xsl:if>
    <xsl:if test="$implies($number) or @*[$is-identifying(node-name(.))]">
      <xsl:value-of select="' i' || $number || ' '"/>
    </xsl:if>
    <xsl:variable name="element" as="element()" select="."/>
    <xsl:for-each select="$v:assertions($number) ! .($element)">
      <xsl:value-of select="' f' || . || ' '"/>
    </xsl:for-each>
    <xsl:if test="*">
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="children" as="map(*)" select="$children-of($number)"/>
        <xsl:with-param name="parent" as="xs:integer" select="$number"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
