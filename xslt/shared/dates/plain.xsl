<?xml version="1.0" encoding="UTF-8"?>
<!-- Fast paths for the commonest dates. Each gives the reading that the general path would,
     and together they save a tenth to a fifth of a conversion's time. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- "1941" or "1941-1984", with no code or with the same years padded. -->
  <xsl:function name="dp:plain-years" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:if test="$length eq 4 or $length ge 9 and $length le 11 and normalize-space(substring($text, 5, $length - 8)) eq '-'">
      <xsl:variable name="from" as="xs:string" select="substring($text, 1, 4)"/>
      <xsl:variable name="to" as="xs:string" select="substring($text, $length - 3)"/>
      <xsl:variable name="start" as="map(*)?" select="dp:plain-year($from)"/>
      <xsl:variable name="end" as="map(*)?" select="if ($length eq 4) then () else dp:plain-year($to)"/>
      <xsl:variable name="digits" as="xs:string" select="if (contains($code, '-')) then translate($code, '-', '') else $code"/>
      <xsl:if test="exists($start) and ($length eq 4 or exists($end)) and not(starts-with($code, '-'))
                    and ($digits = ('', '00000000')
                         or starts-with($digits, $from)
                            and ($from eq $to and substring($digits, 5) = ('', '0101', '1231')
                                 or substring($digits, 5) = (concat('0101/', $to, '1231'), '/' || $to)))">
        <xsl:sequence select="map { 'text': $text, 'single': $length eq 4, 'start': $start, 'end': $end }"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <xsl:function name="dp:plain-year" as="map(*)?" cache="yes">
    <xsl:param name="year" as="xs:string"/>
    <xsl:sequence select="
      if ($year ge '1000' and $year lt '2099' and not(translate($year, '0123456789', '')))
      then map:put(dp:period(xs:integer($year), 0, 0), 'text', $year) else ()"/>
  </xsl:function>

  <!-- A day's code, with a text that spells the same day. -->
  <xsl:function name="dp:plain-day" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="$code ge '1' and translate($code, '123456789', '000000000') = ('00000000', '0000-00-00')
                  and not(dp:repeats($text, $code))">
      <xsl:variable name="period" as="map(*)?" select="dp:coded-period($code)[string-length(?iso) eq 10 and not(?impossible)]"/>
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
