<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads a person's heading, such as "Valli, Aldo, tipografo, (sec. XX), SIUSA". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- Surname and forename where the text shows them, and else the text alone, without the dates that end it.
       What follows the first comma must look like a forename: "Carlo V, imperatore" and "Ugo II, Re di Cipro" stay whole. -->
  <xsl:function name="f:split-heading" as="xs:string+">
    <xsl:param name="heading" as="xs:string"/>
    <xsl:variable name="clauses" as="xs:string*" select="tokenize(replace($heading, '(\S)\s*[(&lt;\[].*', '$1'), '\s*,\s*')"/>
    <xsl:variable name="forename" as="xs:string" select="
      replace($clauses[2], '\s+(\d|[\-–] |(dett[oa]|alias|fu|quondam|nat[oa]|in|ved\.|vedova|secc?\.|[nm]\.)\s).*', '')"/>
    <xsl:sequence select="
      if (matches($clauses[1], '^[^\d]+$') and f:is-forename($forename)) then ($clauses[1], $forename)
      else replace($heading, '([^\s,]),?\s*[(&lt;\[][^(&lt;\[]*(\d|[Ss]ecc?\.)[^(&lt;\[]*[)&gt;\]]$', '$1')"/>
  </xsl:function>

  <!-- A title alone can be a forename, as Regina is. "Aldo e Ugo" are two. -->
  <xsl:function name="f:is-forename" as="xs:boolean">
    <xsl:param name="words" as="xs:string"/>
    <xsl:sequence select="
      matches($words, '^\p{Lu}[^\d]*$') and not(matches($words, '^Secc?\.| (e|ed|&amp;) '))
      and not(matches($words, '^\S+ \p{Ll}') and f:term('title-person', substring-before($words, ' ')))"/>
  </xsl:function>

  <!-- A name that does not show its surname may have a heading that does, with the same words. -->
  <xsl:function name="f:split-as-heading" as="xs:string+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="heading" as="xs:string?"/>
    <xsl:variable name="parts" as="xs:string*" select="$heading ! f:split-heading(.)"/>
    <xsl:sequence select="
      if ($parts[2] and f:key($name) = ($parts[1] || $parts[2], $parts[2] || $parts[1]) ! f:key(.)) then $parts else $name"/>
  </xsl:function>

</xsl:stylesheet>
