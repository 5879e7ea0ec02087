<?xml version="1.0" encoding="UTF-8"?>
<!-- What is marked internal leaves the record's fields, so that no rule can publish it. It becomes an empty element,
     withheld, whose @value goes to the working notes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="../shared/dao.xsl"/>

  <!-- On these the mark hides the record instead. -->
  <xsl:function name="f:whole-record" as="element()*">
    <xsl:param name="body" as="element()"/>
    <xsl:sequence select="$body/(., archdesc, did, archdesc/did, cpfDescription, multipleIdentities)"/>
  </xsl:function>

  <!-- A heading such as "Note interne" marks its section. Cleaning has done the same for a type. -->
  <xsl:template match="head[f:is-working-label(.)]" mode="probe" as="element(head)">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- A dsc stays, to hide its components, and so does a digital object that is in no text. All stay marked in the report. -->
  <xsl:template match="*[@audience = 'internal' or head[f:is-working-label(.)]][not(self::dsc)]
                        [not((self::dao | self::daoset)/ancestor::*[not(self::daoset)][1]/(self::did | self::c | self::archdesc))]
                        [not(. intersect f:whole-record(ancestor::*[parent::piece]))]
                       | dsc[@audience = 'internal']/*[not(self::dsc)]"
                mode="normalise" as="element(withheld)" priority="2">
    <xsl:variable name="field" as="node()*">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:variable name="text" as="xs:string" select="f:text($field)"/>
    <xsl:variable name="attributes" as="attribute()*" select="
      $field/descendant-or-self::*[not(self::withheld or self::dropped or self::dao)]
      /@*[starts-with(name(), '_stray.') or not(starts-with(name(), '_') or name() = $types?*)][not(contains($text, .))]"/>
    <withheld _n="{@_n}" field="{name()}" cites="{f:cited-within(.)}"
              value="{f:join((@localtype[f:is-working-label(.) or f:term('visibility', .) = 'Non visibile'] ! f:as-label(.),
                              $text, $field//withheld/@value, $attributes), '&#10;')}">
      <xsl:for-each select="f:withheld-status(.)">
        <xsl:attribute name="status" select="."/>
      </xsl:for-each>
      <xsl:if test="descendant-or-self::dao">
        <xsl:attribute name="_objects" select="descendant-or-self::dao ! f:dao-row(.)" separator="&#10;"/>
      </xsl:if>
      <xsl:sequence select="$field/descendant-or-self::dropped"/>
    </withheld>
  </xsl:template>

  <xsl:template match="dsc[@audience = 'internal']/text()" mode="normalise" as="element(withheld)">
    <withheld _n="{../@_n}" field="dsc" value="{normalize-space()}"/>
  </xsl:template>

  <!-- The status is the record's, wherever it is stated. A word that hides it comes first. -->
  <xsl:function name="f:withheld-status" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="words" as="node()*" select="
      $field/descendant-or-self::*[lower-case(name()) = ('processinfo', 'publicationstatus', 'maintenancestatus')]
      /(@value, text(), p)"/>
    <xsl:sequence select="
      head(($words[f:term('visibility', string()) = 'Non visibile'],
            f:status-fields($field/ancestor::*[parent::piece])[ancestor-or-self::* intersect $field])) ! string()"/>
  </xsl:function>

</xsl:stylesheet>
