<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads a person's heading, such as "Valli, Aldo, tipografo, (sec. XX), SIUSA". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:variable name="f:honorifics" as="xs:string" static="yes" select="
    '^((don|donna|padre|fra|suor|conte|contessa|marches[ae]|barone|Don|[Aa]vv\.|[Aa]rch\.|[Cc]av\.|[Cc]omm\.|[Dd]ott\.|[Gg]eom\.|'
    || '[Ii]ng\.|[Mm]ons\.|[Nn]ob\.|[Oo]n\.|[Pp]rof\.|[Rr]ag\.|[Ss]ac\.|[Ss]en\.) )+(\p{Lu})'"/>

  <!-- Surname and forename where the text shows them, and else the text alone, without the dates that end it.
       What follows the first comma must look like a forename: "Carlo V, imperatore" and "Ugo II, Re di Cipro" stay whole. -->
  <xsl:function name="f:split-heading" as="xs:string+">
    <xsl:param name="heading" as="xs:string"/>
    <xsl:variable name="clauses" as="xs:string*" select="tokenize(replace($heading, '(\S)\s*[(&lt;\[].*', '$1'), '\s*,\s*')"/>
    <xsl:variable name="forename" as="xs:string" select="
      replace($clauses[2], $f:honorifics, '$3')
      => replace('([;:]|\s+(\d|[\-–] |(dett[oa]|alias|fu|quondam|nat[oa]|in|ved\.|vedova|secc?\.|[nm]\.)\s)).*', '')"/>
    <!-- A sovereign's number ends no surname, and "Lodi 1900 - Roma 1980" is no forename. -->
    <xsl:sequence select="
      if (matches($clauses[1], '^[^\d]+$') and not(matches($clauses[1], ' [IVX]+$') or matches($clauses[2], '\d\s*[\-–]\s*\p{Lu}'))
          and f:is-forename($forename, $clauses[1]))
      then ($clauses[1], $forename)
      else replace($heading, '([^\s,]),?\s*[(&lt;\[][^(&lt;\[]*(\d|[Ss]ecc?\.)[^(&lt;\[]*[)&gt;\]]$', '$1')"/>
  </xsl:function>

  <!-- After a surname of one word a title alone can be a forename, as Regina is. "Aldo e Ugo" are two. -->
  <xsl:function name="f:is-forename" as="xs:boolean">
    <xsl:param name="words" as="xs:string"/>
    <xsl:param name="surname" as="xs:string"/>
    <xsl:sequence select="
      matches($words, '^\p{Lu}[^\d/]*$') and not(matches($words, '^Secc?\.| (e|ed|&amp;) '))
      and not(matches($words, '^\S+ \p{Ll}') and f:term('title-person', substring-before($words, ' ')))
      and not(contains($surname, ' ') and f:term('title-person', $words))
      and not(f:term('agent-role-unit', $words) or f:term('entity-type', $words))"/>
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
