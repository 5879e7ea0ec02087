<?xml version="1.0" encoding="UTF-8"?>
<!-- The target has no place for dao. Each becomes a row of digital-objects.csv, wherever in the record it stands. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:icar-convert">

  <xsl:include href="../../shared/dao.xsl"/>

  <!-- An internal field has left the rows of its dao in @_objects, one to a line. -->
  <xsl:template match="piece[@kind = ('CA', 'UA', 'UD')][not(@delete)][descendant::dao or descendant::withheld/@_objects]"
                mode="slots" as="node()*" priority="1">
    <xsl:next-match/>
    <xsl:for-each select="descendant::dao | descendant::withheld">
      <xsl:variable name="source" as="element()" select="."/>
      <xsl:for-each select="self::dao ! f:dao-row(.), tokenize(@_objects, '\n')">
        <xsl:processing-instruction name="object" select="f:cell('place', f:place($source)) || ."/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="daoset" mode="description" as="node()*">
    <xsl:apply-templates select="if (.//dao) then node() except descriptivenote else node()" mode="description"/>
  </xsl:template>

  <xsl:template match="dao" mode="description" as="empty-sequence()"/>

</xsl:stylesheet>
