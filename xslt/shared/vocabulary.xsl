<?xml version="1.0" encoding="UTF-8"?>
<!-- Look-ups in the tables of mappings/, which arrive as table name -> key -> SIA term. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:param name="vocabulary" as="map(*)" required="yes"/>
  <!-- The type attributes of reads.xml. -->
  <xsl:param name="types" as="array(*)" select="[]"/>

  <!-- What is left of a term without case, accents, spacing and thesaurus prefix. Twin of vocabulary.key. -->
  <xsl:function name="f:key" as="xs:string" cache="yes">
    <xsl:param name="term" as="xs:string?"/>
    <xsl:variable name="lower" as="xs:string" select="lower-case($term)"/>
    <xsl:variable name="bare" as="xs:string" select="
      if (contains($lower, '/')) then replace($lower, '^(.*tesaur(o|us)san/|https?://.*[/#])', '') else $lower"/>
    <xsl:variable name="letters" as="xs:string" select="normalize-unicode($bare, 'NFD')"/>
    <!-- The inner call finds the characters to remove. A regular expression takes several times as long. -->
    <xsl:sequence select="translate($letters, translate($letters, 'abcdefghijklmnopqrstuvwxyz0123456789', ''), '')"/>
  </xsl:function>

  <xsl:function name="f:term" as="xs:string?" cache="yes">
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="legacy" as="xs:string?"/>
    <xsl:sequence select="if ($legacy) then $vocabulary($table)(f:key($legacy)) else ()"/>
  </xsl:function>

  <!-- For the tables that only list words. -->
  <xsl:function name="f:is-listed" as="xs:boolean">
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="legacy" as="xs:string?"/>
    <xsl:sequence select="f:term($table, $legacy) = 'Sì'"/>
  </xsl:function>

  <!-- Twin of Vocabulary.placeholder_test. The first character rules out most texts. -->
  <xsl:variable name="f:placeholder-initials" as="xs:string" select="
    let $words := $vocabulary?placeholder, $initials := string-join(map:keys($words)[$words(.) = 'Sì'] ! substring(., 1, 1))
    return $initials || upper-case($initials) || '([*-_ &quot;'"/>

  <xsl:function name="f:is-placeholder" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      contains($f:placeholder-initials, substring($text, 1, 1)) and string-length($text) le 30
      and not(contains($text, '/')) and f:is-listed('placeholder', $text)"/>
  </xsl:function>

  <xsl:function name="f:is-yes" as="xs:boolean">
    <xsl:param name="flag" as="xs:string?"/>
    <xsl:sequence select="f:is-listed('yes-no', $flag)"/>
  </xsl:function>

  <!-- An ISO 639-3 code. Three letters that the table does not correct are taken to be one already. -->
  <xsl:function name="f:language" as="xs:string?" cache="yes">
    <xsl:param name="legacy" as="xs:string?"/>
    <xsl:sequence select="
      (f:term('language', $legacy), lower-case($legacy)[matches(., '^[a-z]{3}$')][not(f:is-placeholder(.))])[1]"/>
  </xsl:function>

</xsl:stylesheet>
