<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista's building files (fascicoli di edilizia), which have fields of their own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- The classification is the @identifier of the code, the year and the others too. -->
  <xsl:template match="unitid[@_key != 'classificazione'][@identifier = ../unitid[@_key = 'classificazione']]" mode="archimista" as="element()?">
    <xsl:if test="node()">
      <xsl:copy><xsl:sequence select="@* except @identifier, node()"/></xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template match="unitid[@_key = 'classificazione']" mode="archimista" as="element(unitid)">
    <unitid><xsl:sequence select="@* except @identifier[. = current()], f:typed('codiceClassificazione'), node()"/></unitid>
  </xsl:template>

  <!-- They stand as related material, but describe the unit itself. Its content is here and not in scopecontent. -->
  <xsl:template match="relatedmaterial[not(@localtype)][archref/*][not(node() except archref)][not(archref/(text(), ref))]
                                      [../did/unitid[starts-with(@identifier, 'UA-')]]" mode="archimista" as="element()+">
    <xsl:variable name="fields" as="element()*" select="archref/*"/>
    <xsl:variable name="people" as="element()*" select="$fields[self::persname]"/>
    <scopecontent _n="{@_n}">
      <xsl:for-each select="($fields except ($people, $fields[self::genreform]))/(part, .[not(part)])">
        <p _n="{@_n}">{f:building-line(.)}</p>
      </xsl:for-each>
    </scopecontent>
    <xsl:if test="$people">
      <controlaccess _n="{@_n}">
        <xsl:apply-templates select="$people" mode="archimista"/>
      </controlaccess>
    </xsl:if>
    <!-- The document type is the same on each. -->
    <xsl:sequence select="f:spent(($fields[self::genreform or self::abbr], $fields/descendant-or-self::*/@localtype))"/>
  </xsl:template>

  <xsl:template match="archref/persname/part[@_key = 'ruoloprogettista']" mode="archimista" as="element(part)">
    <part><xsl:sequence select="@*, f:typed('qualifica'), node()"/></part>
  </xsl:template>

  <xsl:function name="f:building-line" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:for-each select="$field">
      <xsl:sequence select="
        if (@expan) then f:building-label(@expan)
        else if (@_key = 'contenuto' or not(@localtype)) then string()
        else if (@_key = 'nomeluogo') then 'Luogo: ' || f:join((../@relator, .), ' ')
        else if (@_key = 'numero') then 'Numero del comune catastale: ' || .
        else f:building-label(@localtype) || ': ' || ."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:building-label" as="xs:string">
    <xsl:param name="type" as="xs:string"/>
    <xsl:variable name="words" as="xs:string" select="replace(f:in-words($type), 'ita$', 'ità')"/>
    <xsl:sequence select="upper-case(substring($words, 1, 1)) || substring($words, 2)"/>
  </xsl:function>

</xsl:stylesheet>
