<?xml version="1.0" encoding="UTF-8"?>
<!-- Readings of the normalised attributes. A reading without periods means that they held only sentinels. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:code-pattern" as="xs:string" static="yes" select="
    '([0-9]{4}([0-9]{2}){0,2}|[0-9]{4}-(0[0-9]|1[0-2])|[0-9]{4}-[0-9]{2}-[0-9]{2})'"/>

  <!-- The bounds serve as the code where there is none. -->
  <xsl:function name="dp:coded" as="map(*)?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="notbefore" as="xs:string"/>
    <xsl:param name="notafter" as="xs:string"/>
    <xsl:variable name="codes" as="map(*)*" select="
      dp:code($code), if ($notbefore or $notafter) then dp:bounds($notbefore, $notafter) else ()"/>
    <xsl:sequence select="($codes[dp:is-dated(.)], $codes)[1]"/>
  </xsl:function>

  <xsl:function name="dp:code" as="map(*)?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="code" as="xs:string" select="dp:without-time($value)"/>
    <xsl:choose>
      <xsl:when test="not($code)"/>
      <xsl:when _test="matches($code, '^{$dp:code-pattern}$')">
        <xsl:sequence select="(dp:coded-period($code) ! map { 'start': ., 'single': true() }, map {})[1]"/>
      </xsl:when>
      <xsl:when _test="matches($code, '^{$dp:code-pattern}? ?/ ?{$dp:code-pattern}?$')">
        <xsl:variable name="halves" as="xs:string+" select="tokenize($code, ' ?/ ?')"/>
        <!-- A sentinel on its own side says "open". A blank half may only mean that there is one date. -->
        <xsl:sequence select="map {
          'start': dp:coded-period($halves[1]), 'end': dp:coded-period($halves[2]),
          'open': matches($halves[1], '^0000-?01-?01') or matches($halves[2], '^(2099|9999)')
        }"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- Some exporters pass the text through. -->
        <xsl:sequence select="
          if (dp:is-placeholder($code) or dp:is-undated($code)) then map {}
          else if (matches($code, '[0-9]|sec', 'i')) then dp:text($code)
          else ()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="dp:without-time" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
      if (contains($value, ':'))
      then replace($value, '(T|,? (ore )?)[0-9]{1,2}:[0-9]{2}[0-9:.,]* ?(Z|[AP]M|[+-][0-9:]{2,5})?$|[+-][0-9]{2}:[0-9]{2}$', '')
      else if (string-length($value) gt 10)
      then replace($value, '^([0-9]{8})T?[0-9]{6}(\.[0-9]+)?Z?$|^([0-9-]{10})Z$', '$1$3')
      else $value"/>
  </xsl:function>

  <xsl:function name="dp:coded-period" as="map(*)?">
    <xsl:param name="code" as="xs:string"/>
    <!-- 0000YYYY is a year padded on the wrong side, but 00001231 is the last day of no year. -->
    <xsl:variable name="digits" as="xs:string" select="
      (if (starts-with($code, '0000') and matches($code, '^0000[12][0-9]{3}$') and $code ne '00001231') then substring($code, 5)
       else translate($code, '-', '')) || '00000000'"/>
    <xsl:variable name="year" as="xs:integer" select="xs:integer(substring($digits, 1, 4))"/>
    <xsl:variable name="month" as="xs:integer" select="xs:integer(substring($digits, 5, 2)) mod 99"/>
    <xsl:variable name="day" as="xs:integer" select="xs:integer(substring($digits, 7, 2)) mod 99"/>
    <xsl:sequence select="if (dp:is-sentinel($year)) then () else dp:period($year, $month, $day)"/>
  </xsl:function>

  <xsl:function name="dp:bounds" as="map(*)?">
    <xsl:param name="notbefore" as="xs:string"/>
    <xsl:param name="notafter" as="xs:string"/>
    <xsl:variable name="readings" as="map(*)*" select="dp:code($notbefore), dp:code($notafter)"/>
    <xsl:variable name="from" as="map(*)?" select="dp:code($notbefore)?start"/>
    <xsl:variable name="to" as="map(*)?" select="dp:code($notafter)?start"/>
    <xsl:variable name="span" as="map(*)" select="map { 'start': $from, 'end': $to }"/>
    <xsl:variable name="century" as="map(*)?" select="
      if ($from?first mod 10000 eq 101 and $to?last mod 10000 eq 1231)
      then dp:century-between(dp:year($from?first), dp:year($to?last)) else ()"/>
    <xsl:sequence select="
      if (exists($century)) then map { 'start': $century, 'single': true() }
      else if (exists($from) and exists($to)) then map:put($span, 'encloses', true())
      else if (exists($from) and matches($notafter, '^(2099|9999)')) then map:put($span, 'open', true())
      else if (exists($from)) then map { 'start': map:put($from, 'marks', 'post'), 'single': true() }
      else if (exists($to)) then map { 'start': map:put($to, 'marks', 'ante'), 'single': true() }
      else $readings[1] ! map {}"/>
  </xsl:function>

  <!-- With no text to show the precision, 1 January and 31 December at the ends of a range are padding. -->
  <xsl:function name="dp:unpadded" as="map(*)">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:variable name="start" as="map(*)?" select="$reading?start"/>
    <xsl:variable name="end" as="map(*)?" select="$reading?end"/>
    <xsl:variable name="opens-year" as="xs:boolean" select="ends-with($start?iso, '-01-01') and not($start?text)"/>
    <xsl:variable name="closes-year" as="xs:boolean" select="
      not($end?text) and (ends-with($end?iso, '-12-31') or $opens-year and ends-with($end?iso, '-01-01')
                                                           and $start?iso ne $end?iso)"/>
    <xsl:variable name="years-differ" as="xs:boolean" select="substring($start?iso, 1, 4) ne substring($end?iso, 1, 4)"/>
    <xsl:sequence select="
      if ($reading?single or dp:fault($reading)) then $reading
      else if ($years-differ or $opens-year and $closes-year) then dp:with($reading, map {
        'start': if ($opens-year) then dp:widened($start, 0) else $start,
        'end': if ($closes-year) then dp:widened($end, 0) else $end })
      else if (empty(($start, $end)?text) and $start?first mod 100 eq 1
               and dp:widened($start, $start?first idiv 100 mod 100)?last eq $end?last)
      then dp:with($reading, map {
        'start': dp:widened($start, $start?first idiv 100 mod 100),
        'end': dp:widened($end, $start?first idiv 100 mod 100) })
      else $reading"/>
  </xsl:function>

  <!-- A date alone that stands for one end of a range. A century or an "ante" opens none. -->
  <xsl:function name="dp:as-one-end" as="map(*)">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="start" as="map(*)" select="
      $reading?start ! (if ($reading?coded and matches(?iso, '-01-01|-12-31') and not($reading?note)) then dp:widened(., 0) else .)"/>
    <xsl:variable name="opens" as="xs:boolean" select="$end?opens and $start?iso and not($start?marks = ('ante', 'post'))"/>
    <xsl:sequence select="dp:with($reading, map { 'start': $start, 'single': not($opens) })"/>
  </xsl:function>

  <xsl:function name="dp:widened" as="map(*)">
    <xsl:param name="period" as="map(*)"/>
    <xsl:param name="month" as="xs:integer"/>
    <xsl:sequence select="dp:with($period, dp:period(dp:year($period?first), $month, 0))"/>
  </xsl:function>

</xsl:stylesheet>
