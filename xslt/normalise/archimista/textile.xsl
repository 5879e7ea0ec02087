<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista shows its long texts as Textile, but exports them as typed. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- Only a pair of marks around words is emphasis, so "* 1850" and "b_12_a" stay. -->
  <xsl:variable name="f:textile-emphasis" as="xs:string" static="yes" select="
    '(^|[\s(«''’])(\*\*?|__?)(\p{L}([^*_\n]*[^\s*_])?)\2($|[\s.,;:!?)»])'"/>
  <xsl:variable name="f:textile-link" as="xs:string" static="yes" select="
    '&quot;([^&quot;\n]+)&quot;:((https?|ftp)://\S*[^\s.,;:!?)])'"/>

  <xsl:template match="(p | abstract | descrizione)/text()[contains(., '*') or contains(., '_') or contains(., '&quot;:')]"
                mode="archimista" as="text()">
    <!-- Twice, since neighbours share the space between them. -->
    <xsl:value-of select="
      string() => replace($f:textile-emphasis, '$1$3$5') => replace($f:textile-emphasis, '$1$3$5')
               => replace($f:textile-link, '$1 ($2)')"/>
  </xsl:template>

</xsl:stylesheet>
