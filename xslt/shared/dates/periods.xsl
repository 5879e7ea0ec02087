<?xml version="1.0" encoding="UTF-8"?>
<!-- A period is one end of a date: a day, month, year or century. Its first and last days are numbers, YYYYMMDD.
     A reading holds a start and an end period, either of which may be missing, or a start alone and 'single'. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:month-names" as="xs:string+" select="
    tokenize('gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre')"/>
  <xsl:variable name="dp:month-labels" as="xs:string+" select="
    'gen.', 'feb.', 'mar.', 'apr.', 'mag.', 'giu.', 'lug.', 'ago.', 'set.', 'ott.', 'nov.', 'dic.'"/>

  <!-- A month or day of 0 is not known. -->
  <xsl:function name="dp:period" as="map(*)">
    <xsl:param name="year" as="xs:integer"/>
    <xsl:param name="month" as="xs:integer"/>
    <xsl:param name="day" as="xs:integer"/>
    <xsl:variable name="iso" as="xs:string" select="
      concat(if ($year ge 1000 and $year le 9999) then $year else dp:padded($year, 4), dp:iso-part($month), dp:iso-part($day))"/>
    <xsl:sequence select="map {
      'iso': $iso,
      'first': $year * 10000 + (if ($month) then $month else 1) * 100 + (if ($day) then $day else 1),
      'last': $year * 10000 + (if ($month) then $month else 12) * 100
              + (if ($day) then $day else if ($month) then dp:days-in($year, $month) else 31),
      'impossible': $year lt 100 or $year gt 2098 or $month gt 12
                    or $day gt (if ($month) then dp:days-in($year, $month) else 0)
    }"/>
  </xsl:function>

  <xsl:function name="dp:iso-part" as="xs:string" cache="yes">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:sequence select="if ($number gt 0) then '-' || dp:padded($number, 2) else ''"/>
  </xsl:function>

  <!-- Gregorian throughout, as the target's xs:date is. -->
  <xsl:function name="dp:days-in" as="xs:integer">
    <xsl:param name="year" as="xs:integer"/>
    <xsl:param name="month" as="xs:integer"/>
    <xsl:sequence select="
      if ($month = (4, 6, 9, 11)) then 30
      else if ($month ne 2) then 31
      else if ($year mod 4 eq 0 and ($year mod 100 ne 0 or $year mod 400 eq 0)) then 29
      else 28"/>
  </xsl:function>

  <xsl:function name="dp:padded" as="xs:string">
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:sequence select="substring('000' || $number, string-length(string($number)) + 4 - $width)"/>
  </xsl:function>

  <!-- The years that systems write for "unknown" and "still open". -->
  <xsl:function name="dp:is-sentinel" as="xs:boolean">
    <xsl:param name="year" as="xs:integer"/>
    <xsl:sequence select="$year = (0, 1, 2099, 9999)"/>
  </xsl:function>

  <xsl:function name="dp:year" as="xs:integer">
    <xsl:param name="day" as="xs:integer"/>
    <xsl:sequence select="$day idiv 10000"/>
  </xsl:function>

  <!-- The source's words, or else the SIA's way: "1946 ott. 15". -->
  <xsl:function name="dp:label" as="xs:string">
    <xsl:param name="period" as="map(*)"/>
    <xsl:variable name="numbers" as="xs:integer*" select="tokenize($period?iso, '-') ! xs:integer(.)"/>
    <xsl:sequence select="
      if ($period?text) then $period?text
      else if ($period?spelt eq $period?iso) then $period?iso
      else if ($period?century) then dp:century-label($period)
      else string-join(($numbers[1], $numbers[2] ! subsequence($dp:month-labels, ., 1), $numbers[3]), ' ')"/>
  </xsl:function>

  <xsl:function name="dp:reading-label" as="xs:string">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:sequence select="
      if ($reading?single or $reading?start?iso eq $reading?end?iso) then dp:label($reading?start)
      else normalize-space($reading?start ! dp:label(.) || ' - ' || $reading?end ! dp:label(.))"/>
  </xsl:function>

  <xsl:function name="dp:is-dated" as="xs:boolean">
    <xsl:param name="reading" as="map(*)?"/>
    <xsl:sequence select="exists($reading?start) or exists($reading?end)"/>
  </xsl:function>

  <xsl:function name="dp:fault" as="xs:string?">
    <xsl:param name="reading" as="map(*)?"/>
    <xsl:sequence select="dp:fault($reading?start, $reading?end)"/>
  </xsl:function>

  <xsl:function name="dp:fault" as="xs:string?">
    <xsl:param name="start" as="map(*)?"/>
    <xsl:param name="end" as="map(*)?"/>
    <xsl:sequence select="
      if ($start?impossible or $end?impossible) then 'impossible' else if ($start?first gt $end?last) then 'reversed' else ()"/>
  </xsl:function>

  <xsl:function name="dp:with" as="map(*)">
    <xsl:param name="map" as="map(*)"/>
    <xsl:param name="changes" as="map(*)"/>
    <xsl:sequence select="map:merge(($changes, $map))"/>
  </xsl:function>

</xsl:stylesheet>
