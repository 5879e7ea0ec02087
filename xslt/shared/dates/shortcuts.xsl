<?xml version="1.0" encoding="UTF-8"?>
<!-- Whole results for the dates that most records have: a year or a day whose text and code agree, alone or in a
     range. Each is what d:single or d:range would give, at a fraction of the cost; for any other date they give
     nothing. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:d="urn:icar-convert:dates"
  xmlns:dp="urn:icar-convert:dates:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="d:plain-single" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="matches($text, '^[0-9]{4}(-| - )[0-9]{4}$')">
        <xsl:variable name="from" as="xs:string" select="substring($text, 1, 4)"/>
        <xsl:variable name="to" as="xs:string" select="substring($text, string-length($text) - 3)"/>
        <xsl:variable name="is-guessed" as="xs:boolean" select="$code eq '' or $code eq '00000000'"/>
        <xsl:if test="$from lt $to and $from ge '1000' and $to lt '2099'
                      and ($is-guessed or $code eq concat($from, '0101/', $to, '1231'))">
          <xsl:variable name="result" as="map(*)" select="
            map {'kind': 'range', 'text': $text, 'start': dp:year-end($from), 'end': dp:year-end($to)}"/>
          <xsl:sequence select="if ($is-guessed) then map:put($result, 'guessed', true()) else $result"/>
        </xsl:if>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          if ($code) then dp:agreed-end($text, $code) ! map {'kind': 'single', 'text': $text, 'start': .}
          else dp:agreed-end($text, $text)[?iso eq $text] ! map {'kind': 'single', 'text': $text, 'start': ., 'guessed': true()}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="d:plain-range" as="map(*)?">
    <xsl:param name="from-text" as="xs:string"/>
    <xsl:param name="from-code" as="xs:string"/>
    <xsl:param name="to-text" as="xs:string"/>
    <xsl:param name="to-code" as="xs:string"/>
    <xsl:sequence select="
      for $start in dp:agreed-end($from-text, $from-code), $end in dp:agreed-end($to-text, $to-code)
      return if ($start?iso lt $end?iso and not(starts-with($end?iso, $start?iso)))
             then map {'kind': 'range', 'text': concat($from-text, ' - ', $to-text), 'start': $start, 'end': $end} else ()"/>
  </xsl:function>

  <xsl:function name="dp:is-iso-day" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
      matches($value, '^(19[0-9]|20[0-8])[0-9]-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z?)?$') and substring($value, 1, 10) castable as xs:date"/>
  </xsl:function>

  <xsl:function name="dp:year-end" as="map(*)">
    <xsl:param name="year" as="xs:string"/>
    <xsl:sequence select="map {'text': $year, 'iso': $year}"/>
  </xsl:function>

  <xsl:function name="dp:agreed-end" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="matches($code, '^(1[0-9]{3}|20[0-8][0-9])([0-9]{4}|-[0-9]{2}-[0-9]{2})?$')">
      <xsl:variable name="year" as="xs:string" select="substring($code, 1, 4)"/>
      <xsl:variable name="rest" as="xs:string" select="translate(substring($code, 5), '-', '')"/>
      <xsl:choose>
        <xsl:when test="$text eq $year">
          <xsl:sequence select="dp:year-end($year)[$rest eq '' or $rest eq '0101' or $rest eq '1231']"/>
        </xsl:when>
        <xsl:when test="$rest">
          <xsl:variable name="iso" as="xs:string" select="concat($year, '-', substring($rest, 1, 2), '-', substring($rest, 3))"/>
          <xsl:if test="$iso castable as xs:date">
            <xsl:variable name="day" as="xs:string" select="string(xs:integer(substring($rest, 3)))"/>
            <xsl:variable name="month" as="xs:string" select="subsequence($dp:month-names, xs:integer(substring($rest, 1, 2)), 1)"/>
            <xsl:variable name="spelt" as="xs:string" select="lower-case($text)"/>
            <xsl:if test="$spelt eq concat($year, ' ', $month, ' ', $day) or $spelt eq concat($day, ' ', $month, ' ', $year)
                          or $text eq $iso">
              <xsl:sequence select="map {'text': $text, 'iso': $iso}"/>
            </xsl:if>
          </xsl:if>
        </xsl:when>
      </xsl:choose>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
