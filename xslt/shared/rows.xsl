<?xml version="1.0" encoding="UTF-8"?>
<!-- What a stylesheet tells Python is a row: cells of the form "name=value", each ended by a tab.
     converter/rows.py reads them. The commonest rows are spelt out with concat, which saves a call for each cell. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:cell" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType?"/>
    <xsl:sequence select="concat($name, '=', $value, '&#9;')"/>
  </xsl:function>

  <xsl:function name="f:cell-of" as="xs:string">
    <xsl:param name="row" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="substring-before(substring-after('&#9;' || $row, concat('&#9;', $name, '=')), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
