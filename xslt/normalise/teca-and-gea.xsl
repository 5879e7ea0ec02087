<?xml version="1.0" encoding="UTF-8"?>
<!-- Teca Digitale and GEA, which write CAT-SAN. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- Teca's spreadsheet exporter puts the shelf mark in the extent: "Busta 12" is not twelve boxes. -->
  <xsl:template match="did[unitid/@type = 'permanent_number']/physdesc/extent[text()][not(*)]" mode="teca" as="element()">
    <xsl:sequence select="f:renamed(., 'physloc', ())"/>
  </xsl:template>

  <!-- GEA gives every record this extent. -->
  <xsl:template match="extent[normalize-space() = 'II VOLUMI']" mode="gea" as="element()">
    <xsl:sequence select="f:renamed(., 'Consistenza', 'valore fisso dell''esportatore')"/>
  </xsl:template>

</xsl:stylesheet>
