<?xml version="1.0" encoding="UTF-8"?>
<!-- Fast paths for the commonest dates. Each gives the reading that the general path would,
     and together they save a fifth of a conversion's time. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- "1941" or "1941-1984", with no code or with the same years padded. -->
  <xsl:function name="dp:plain-years" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="matches($text, '^(1[0-9]|20)[0-9]{2}( ?- ?(1[0-9]|20)[0-9]{2})?$') and not(contains($text, '2099'))
                  and not(starts-with($code, '-'))">
      <xsl:variable name="from" as="xs:string" select="substring($text, 1, 4)"/>
      <xsl:variable name="to" as="xs:string" select="substring($text, string-length($text) - 3)"/>
      <xsl:variable name="digits" as="xs:string" select="translate($code, '-', '')"/>
      <xsl:if test="$digits = ('', '00000000') or $digits eq $from || '0101/' || $to || '1231' or $digits eq $from || '/' || $to
                    or $from eq $to and starts-with($digits, $from) and substring($digits, 5) = ('', '0101', '1231')">
        <xsl:sequence select="map {
          'text': $text, 'single': $text eq $from,
          'start': dp:plain-year($from), 'end': if ($text eq $from) then () else dp:plain-year($to)
        }"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!-- There are 1,100 such years, so the cache stays small. -->
  <xsl:function name="dp:plain-year" as="map(*)" cache="yes">
    <xsl:param name="year" as="xs:string"/>
    <xsl:sequence select="map:put(dp:period(xs:integer($year), 0, 0), 'text', $year)"/>
  </xsl:function>

  <!-- A day's code, with a text that spells the same day. -->
  <xsl:function name="dp:plain-day" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="matches($code, '^[12][0-9]{3}-?(0[1-9]|1[0-2])-?(0[1-9]|[12][0-9]|3[01])$') and not(dp:repeats($text, $code))">
      <xsl:variable name="period" as="map(*)?" select="dp:coded-period($code)[not(?impossible)]"/>
      <xsl:variable name="spelt" as="xs:string" select="lower-case($text)"/>
      <xsl:sequence select="
        for $first in $period?first return
          let $year := $first idiv 10000, $month := $first idiv 100 mod 100, $day := $first mod 100 return
            if ($text eq $period?iso or (some $name in ($dp:month-names[$month], $dp:month-labels[$month]) satisfies
                  $spelt eq $year || ' ' || $name || ' ' || $day or $spelt eq $day || ' ' || $name || ' ' || $year))
            then map { 'text': $text, 'single': true(), 'start': map:put($period, 'text', $text) } else ()"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
