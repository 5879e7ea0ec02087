<?xml version="1.0" encoding="UTF-8"?>
<!-- The reading of a date among other words. Only remarks that cannot change the date are set aside:
     "con lacune" is one, "stile fiorentino" and "ma 1751" are not. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:remark-pattern" as="xs:string" static="yes" select="
    '(con|lacun[a-z]+|manca[a-z]*|(in )?copi[ae]|seguiti|antecedenti|precedenti|susseguenti)([ .,)].*)?'"/>
  <xsl:variable name="dp:place-pattern" as="xs:string" static="yes" select="
    '\p{Lu}\p{Ll}{2,}( (di |del |in |sul )?\p{Lu}\p{Ll}+){0,3}'"/>

  <xsl:function name="dp:text" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="whole" as="map(*)?" select="dp:phrase($text)"/>
    <xsl:sequence select="
      if (exists($whole)) then $whole
      else (dp:before-remark($text), dp:supplied($text), dp:beside-place($text), dp:between-outliers($text))
           [dp:is-dated(.)][1]"/>
  </xsl:function>

  <xsl:function name="dp:without-remark" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence _select="replace($text, '[,;]? ?[ (\[]({$dp:remark-pattern}|(e )?s\. ?d\.\)?)$', '', 'i')"/>
  </xsl:function>

  <!-- "1941-1984 (con docc. dal 1915)" -->
  <xsl:function name="dp:before-remark" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="dp:without-remark($text)"/>
    <xsl:variable name="remark" as="xs:string" select="
      substring($text, string-length($date) + 1) => replace('^[,; ]+', '') => replace('^\(([^()]*)\)\.?$', '$1')"/>
    <!-- The hyphen in "1950 - con lacune" may or may not leave the range open. -->
    <xsl:sequence select="
      if ($remark and not(matches($date, '\p{Pd}$') and matches(substring-after($text, $date), '^ \p{L}')))
      then dp:phrase($date) ! map:put(., 'note', $remark)
      else if ($remark) then dp:phrase(replace($date, ' ?\p{Pd}$', ''))[exists(?end)] ! map:put(., 'note', $remark)
      else ()"/>
  </xsl:function>

  <!-- "s.d. [1950]", "s.d. (ma sec. XIX)": the archivist supplied the date. -->
  <xsl:function name="dp:supplied" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="
      replace($text, '^\[?(s\. ?d\.|senza data)\]?,? ?([\[(](ma )?|ma )(.+?)[\])]?$', '[$4]', 'i')"/>
    <xsl:if test="$date ne $text">
      <xsl:sequence select="dp:phrase($date) ! map:put(., 'note', $text)"/>
    </xsl:if>
  </xsl:function>

  <!-- "Roma, 16 marzo 1796", "1796 marzo 16, Roma" -->
  <xsl:function name="dp:beside-place" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" _select="
      replace($text, '^{$dp:place-pattern}, |, {$dp:place-pattern}\.?$', '')"/>
    <xsl:variable name="place" as="xs:string" select="substring-before($text, $date) || substring-after($text, $date)"/>
    <xsl:if test="$place and not(matches($place, 'stile|more |calendario', 'i') or dp:tokens($place)?class != 'X')">
      <xsl:sequence select="dp:phrase($date) ! map:put(., 'note', $text)"/>
    </xsl:if>
  </xsl:function>

  <!-- "(1750) 1800-1900 (1950)": a few papers fall outside the range. -->
  <xsl:function name="dp:between-outliers" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="replace($text, '^\([0-9]{4}\) ?| ?\([0-9]{4}\)$', '')"/>
    <xsl:if test="$date ne $text">
      <xsl:sequence select="dp:phrase($date)[exists(?start) and exists(?end)] ! map:put(., 'note', $text)"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
