<?xml version="1.0" encoding="UTF-8"?>
<!-- The reading of a text that is a date and nothing else, if it has exactly one. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:function name="dp:phrase" as="map(*)?">
    <xsl:param name="phrase" as="xs:string"/>
    <xsl:if test="string-length($phrase) le 120">
      <xsl:variable name="text" as="xs:string" select="
        translate($phrase, '‐‑‒–—−', '------') ! (if (contains(., '[')) then dp:decades-spelt(.) else .)"/>
      <xsl:variable name="single" as="map(*)?" select="dp:one-end(dp:fragment($text))"/>
      <xsl:variable name="ranges" as="map(*)*" select="if (exists($single)) then () else dp:ranges($text)"/>
      <xsl:sequence select="$single, $ranges[last() eq 1]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="dp:one-end" as="map(*)?">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:variable name="decade" as="map(*)?" select="dp:decade($fragment, ()) ! map:put(., 'marks', $fragment?marks)"/>
    <!-- "anni 1950" may be a year or a decade. -->
    <xsl:sequence select="
      if (dp:is-calendar-date($fragment) and dp:is-sentinel($fragment?year)) then map {}
      else if (exists($decade)) then map {
        'start': dp:as-start($decade)[not(?marks = 'until')],
        'end': dp:as-end($decade)[not(?marks = 'since')], 'decade': true() }
      else if ($fragment?marks = ('years', 'between')) then ()
      else dp:whole-period($fragment) ! dp:worded(., $fragment) ! (
        if (?marks = 'since') then map { 'start': . }
        else if (?marks = 'until') then map { 'end': . }
        else map { 'start': ., 'single': true() })"/>
  </xsl:function>

  <!-- Hyphens and slashes also occur inside a date, so every cut is tried. -->
  <xsl:function name="dp:ranges" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="pieces" as="xs:string*">
      <xsl:analyze-string select="$text" regex="-+|/| ([fs]ino )?(al|alla|agli|ad?|e) | all['’]| in poi$" flags="i">
        <xsl:matching-substring>
          <xsl:sequence select="'&#10;' || ."/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>
          <xsl:sequence select="."/>
        </xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:for-each select="(1 to count($pieces))[starts-with(subsequence($pieces, ., 1), '&#10;')]">
      <xsl:variable name="cut" as="xs:integer" select="."/>
      <xsl:variable name="start" as="map(*)" select="dp:fragment(dp:rejoined(subsequence($pieces, 1, $cut - 1)))"/>
      <xsl:variable name="end" as="map(*)" select="dp:fragment(dp:rejoined(subsequence($pieces, $cut + 1)))"/>
      <!-- "1950 e 1960" lists two years; "tra 1950 e 1960" spans them. -->
      <xsl:if test="lower-case(normalize-space($pieces[$cut])) ne 'e' or $start?marks = 'between'
                    or $start?marks = 'post' and $end?marks = 'ante'">
        <xsl:sequence select="
          dp:two-ends($start, $end)[not(ends-with($pieces[$cut], '/') and dp:is-double-date($start, $end))]"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- A slash may give one day in two calendars: "3 gennaio 1750/1751", "5/15 ottobre 1582". -->
  <xsl:function name="dp:is-double-date" as="xs:boolean">
    <xsl:param name="start" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:sequence select="
      ($start, $end)?shape = 'Y' and exists(($start, $end)?month) and $end?year - $start?year eq 1
      or ($start, $end)?shape = 'N' and $end?number - $start?number = (10 to 13)"/>
  </xsl:function>

  <xsl:function name="dp:rejoined" as="xs:string">
    <xsl:param name="pieces" as="xs:string*"/>
    <xsl:sequence select="normalize-space(translate(string-join($pieces), '&#10;', ''))"/>
  </xsl:function>

  <xsl:function name="dp:two-ends" as="map(*)?">
    <xsl:param name="start" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="no-start" as="xs:boolean" select="dp:is-open($start)"/>
    <!-- "1950-00" is a year with no month, not an open range. -->
    <xsl:variable name="no-end" as="xs:boolean" select="dp:is-open($end) and $end?shape ne 'N'"/>
    <xsl:variable name="first" as="map(*)?" select="if ($no-start) then () else dp:start-period($start, $end)"/>
    <xsl:variable name="last" as="map(*)?" select="if ($no-end) then () else dp:end-period($start, $end)"/>
    <xsl:if test="($no-start or exists($first)) and ($no-end or exists($last))
                  and not(exists(($first, $last)?decade) and $first?first gt $last?last)">
      <xsl:sequence select="map { 'start': $first ! dp:worded(., $start), 'end': $last ! dp:worded(., $end) }"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
