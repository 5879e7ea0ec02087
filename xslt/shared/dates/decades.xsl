<?xml version="1.0" encoding="UTF-8"?>
<!-- Decades. The target has no code for one, so it starts a range with its first year, and ends one with its last. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- "anni '70" may be of any century, so it needs its own, or that of the other end of its range. -->
  <xsl:function name="dp:decade" as="map(*)?">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:param name="other" as="map(*)?"/>
    <xsl:variable name="hundreds" as="xs:integer?" select="
      if (not(dp:is-decade($fragment, $other)) or $fragment?marks = ('ante', 'post')) then ()
      else (dp:hundreds($fragment), $other[dp:is-decade(., $fragment)] ! dp:hundreds(.),
            $other[dp:is-calendar-date(.)]?year[. idiv 100 eq 19] ! 1900)[1]"/>
    <xsl:sequence select="
      for $year in $hundreds + $fragment?number return map {
        'decade': $year, 'first': $year * 10000 + 101, 'last': ($year + 9) * 10000 + 1231,
        'impossible': $year lt 100 or $year gt 2080 }"/>
  </xsl:function>

  <!-- One "anni" serves both ends: "anni '50-'60 del Novecento". -->
  <xsl:function name="dp:is-decade" as="xs:boolean">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:param name="other" as="map(*)?"/>
    <xsl:sequence select="
      ($fragment?marks = 'years' or $other?marks = 'years' and $other?shape = ('A', 'N'))
      and matches($fragment?shape, '^([AN](SR|RS|C)?|(SR|RS|C)[AN])$') and $fragment?number mod 10 eq 0"/>
  </xsl:function>

  <xsl:function name="dp:hundreds" as="xs:integer?">
    <xsl:param name="decade" as="map(*)"/>
    <xsl:sequence select="($decade?named-century - 1) * 100"/>
  </xsl:function>

  <xsl:function name="dp:as-start" as="map(*)">
    <xsl:param name="period" as="map(*)"/>
    <xsl:sequence select="if ($period?decade) then map:put($period, 'iso', dp:padded($period?decade, 4)) else $period"/>
  </xsl:function>

  <xsl:function name="dp:as-end" as="map(*)">
    <xsl:param name="period" as="map(*)"/>
    <xsl:sequence select="if ($period?decade) then map:put($period, 'iso', dp:padded($period?decade + 9, 4)) else $period"/>
  </xsl:function>

  <!-- A cataloguer's "[195-]" in words. -->
  <xsl:function name="dp:decades-spelt" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="spelt" as="xs:string*">
      <xsl:analyze-string select="$text" regex="\[(1[0-9]|20)([0-9])[\-.?](\??)\]">
        <xsl:matching-substring>
          <xsl:sequence select="
            '[anni ' || regex-group(2) || '0 sec. ' || upper-case($dp:romans[xs:integer(regex-group(1)) + 1])
            || regex-group(3) || ']'"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:sequence select="."/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="string-join($spelt)"/>
  </xsl:function>

</xsl:stylesheet>
