<?xml version="1.0" encoding="UTF-8"?>
<!-- Names that the 2009 document spells otherwise than the schemas, for an exporter that followed the document. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:variable name="f:schema-spellings" as="map(xs:string, xs:string)" static="yes" select="
    map {'otherfaindaid': 'otherfindaid', 'bioHist': 'biogHist', 'publicationstm': 'publicationstmt'}"/>

  <xsl:template match="otherfaindaid | bioHist | publicationstm" mode="lift" as="element()">
    <xsl:element name="{$f:schema-spellings(name())}">
      <xsl:apply-templates select="@*, node()" mode="lift"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="date[not(@standarddate)]/@_stray.standardate" mode="lift" as="attribute(standarddate)">
    <xsl:attribute name="standarddate" select="."/>
  </xsl:template>

  <!-- It has a name's language on the part. On any other part no field takes one. -->
  <xsl:template match="part[@langcode][not(@lang)]" mode="probe normalise" as="element(part)">
    <xsl:copy>
      <xsl:sequence select="@* except @langcode"/>
      <xsl:if test="parent::nameEntry or f:foreign-language(.)">
        <xsl:attribute name="{if (parent::nameEntry) then 'lang' else '_stray.langcode'}" select="@langcode"/>
      </xsl:if>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="nameEntry[not(@langcode)][count(part) = 1][part/@lang]" mode="lift" as="element(nameEntry)">
    <nameEntry lang="{part/@lang}">
      <xsl:apply-templates select="@*, node()" mode="lift"/>
    </nameEntry>
  </xsl:template>

  <xsl:template match="nameEntry[not(@langcode or @lang)][count(part) = 1]/part/@lang" mode="lift" as="empty-sequence()"/>

</xsl:stylesheet>
