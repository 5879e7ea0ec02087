<?xml version="1.0" encoding="UTF-8"?>
<!-- A fragment is the text of one end. It may lack what the other end supplies: "1950 marzo 7 - 12". -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- Its shape is the classes of its tokens, qualifiers apart: YMN for "ante 1950 marzo 7". -->
  <xsl:function name="dp:fragment" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="tokens" as="map(*)*" select="dp:tokens($text)"/>
    <xsl:variable name="shape" as="xs:string" select="string-join($tokens?class[. ne 'Q'])"/>
    <xsl:variable name="marks" as="xs:string*" select="
      $tokens[?class eq 'Q']?value, 'brackets'[contains($text, '[') or contains($text, ']')]"/>
    <xsl:variable name="roman-month" as="xs:boolean" select="$shape = ('NRY', 'YRN')"/>
    <xsl:sequence select="map {
      'text': $text,
      'shape': if ($marks = 'ante' and $marks = 'post' or $marks = 'since' and $marks = 'until'
                   or dp:lacks-figures($text)) then 'X'
               else if ($roman-month) then translate($shape, 'R', 'M') else $shape,
      'marks': $marks,
      'year': $tokens[?class eq 'Y'][1]?value,
      'month': $tokens[?class eq (if ($roman-month) then 'R' else 'M')][1]?value,
      'number': $tokens[?class = ('N', 'A')][1]?value,
      'century': $tokens[?class = ('R', 'C', 'N')][1]?value,
      'named-century': $tokens[?class = ('R', 'C')][1]?value,
      'part': string($tokens[?class eq 'P'][1]?value)
    }"/>
  </xsl:function>

  <!-- "marzo 2[.]" and "19.." are not the numbers that they show. -->
  <xsl:function name="dp:lacks-figures" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      (contains($text, '..') or translate($text, '[]…', '') ne $text)
      and matches($text, '(^|[^0-9])[0-9]{1,3}(\[[.?…]|\.\.|…)|([.?…]\]|\.\.|…)[0-9]')"/>
  </xsl:function>

  <xsl:function name="dp:is-calendar-date" as="xs:boolean">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:sequence select="$fragment?shape = ('Y', 'YM', 'YMN', 'NMY', 'MY', 'YNM', 'MNY')"/>
  </xsl:function>

  <!-- A bare numeral below XI could be anything. -->
  <xsl:function name="dp:is-century" as="xs:boolean">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:sequence select="
      matches($fragment?shape, '^(P?(S[RN]|[RN]S|C)|(S[RN]|[RN]S|C|R)P|PR|SPR)$')
      or $fragment?shape eq 'R' and $fragment?century gt 10 and matches($fragment?text, '[XVI]')"/>
  </xsl:function>

  <!-- An end that is open or unknown. -->
  <xsl:function name="dp:is-open" as="xs:boolean">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:sequence select="
      if (dp:is-calendar-date($fragment)) then dp:is-sentinel($fragment?year)
      else dp:is-placeholder($fragment?text) or dp:is-undated($fragment?text) or dp:is-ongoing($fragment?text)"/>
  </xsl:function>

  <!-- The period of a fragment that needs no help. -->
  <xsl:function name="dp:whole-period" as="map(*)?">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:sequence select="
      if (dp:is-calendar-date($fragment)) then
        (: a bare 800 may be the Ottocento :)
        if ($fragment?shape eq 'Y' and $fragment?year lt 1000 and $fragment?year mod 100 eq 0) then ()
        else dp:period($fragment?year, ($fragment?month, 0)[1], ($fragment?number, 0)[1])
      else if (dp:is-century($fragment)) then dp:century($fragment?century, $fragment?part)
      else ()"/>
  </xsl:function>

  <xsl:function name="dp:start-period" as="map(*)?">
    <xsl:param name="start" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:sequence select="
      if (dp:is-decade($start, $end)) then dp:decade($start, $end) ! dp:as-start(.)
      else if ($start?shape eq 'N' and $end?shape eq 'NMY') then dp:period($end?year, $end?month, $start?number)
      else if ($start?shape = ('M', 'NM') and $end?shape = ('MY', 'NMY'))
      then dp:period($end?year, $start?month, ($start?number, 0)[1])
      else dp:period-beside($start, $end)"/>
  </xsl:function>

  <xsl:function name="dp:end-period" as="map(*)?">
    <xsl:param name="start" as="map(*)"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:sequence select="
      if (dp:is-decade($end, $start)) then dp:decade($end, $start) ! dp:as-end(.)
      else if ($end?marks = 'years') then ()
      else if ($start?shape eq 'YMN' and $end?shape eq 'N') then dp:period($start?year, $start?month, $end?number)
      else if ($start?shape = ('YMN', 'YNM') and $end?shape = ('M', 'MN', 'NM')
               or $start?shape eq 'YM' and $end?shape = ('M', 'NM'))
      then dp:period($start?year, $end?month, ($end?number, 0)[1])
      else if ($start?shape eq 'Y' and $end?shape = ('N', 'A')) then dp:short-year($start?year, $end)
      else if ($start?shape eq 'Y' and $end?shape eq 'Y' and ($end?year + 1000 - $start?year)[. ge 1 and . le 99]
               and $start?year gt 1000)
      then dp:period($end?year + 1000, 0, 0)
      else dp:period-beside($end, $start)"/>
  </xsl:function>

  <!-- "1914-18". Up to 12 the figures may be a month, and "19.." is a year with figures missing. -->
  <xsl:function name="dp:short-year" as="map(*)?">
    <xsl:param name="start" as="xs:integer"/>
    <xsl:param name="end" as="map(*)"/>
    <xsl:sequence select="
      if ($end?number gt $start mod 100 and ($end?number gt 12 or $end?shape eq 'A')
          and not(matches($end?text, '[0-9] ?(\?|\.\.|\[)')))
      then dp:period($start - $start mod 100 + $end?number, 0, 0) else ()"/>
  </xsl:function>

  <!-- One "sec." serves both ends, and so does one numeral: "secc. IX-X", "sec. XIX metà - fine". -->
  <xsl:function name="dp:period-beside" as="map(*)?">
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:param name="other" as="map(*)"/>
    <xsl:sequence select="
      if ($fragment?shape eq 'P' and $other?part and dp:is-century($other))
      then dp:century($other?century, $fragment?part)
      else if ($fragment?shape eq 'R' and dp:is-century($other)
               or $fragment?shape = ('N', 'NP', 'PN') and matches($other?shape, '^P?(SN|NS)P?$'))
      then dp:century($fragment?century, $fragment?part)
      (: beside a year, a bare numeral may be a month (XI-1950) or the Fascist era (1942-XX) :)
      else if ($fragment?shape eq 'R' and dp:is-calendar-date($other)) then ()
      else dp:whole-period($fragment)"/>
  </xsl:function>

  <!-- A period with its fragment's words and qualifiers. Brackets around a whole range are closed on each end. -->
  <xsl:function name="dp:worded" as="map(*)">
    <xsl:param name="period" as="map(*)"/>
    <xsl:param name="fragment" as="map(*)"/>
    <xsl:variable name="text" as="xs:string" select="
      if (dp:is-balanced($fragment?text)) then $fragment?text
      else $fragment?text => replace('[()]', '') => replace('^([^\[]*\])', '[$1') => replace('(\[[^\]]*)$', '$1]')"/>
    <xsl:sequence select="$period => map:put('text', normalize-space($text)) => map:put('marks', $fragment?marks)"/>
  </xsl:function>

  <xsl:function name="dp:is-balanced" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-length(translate($text, '[(', '')) eq string-length(translate($text, '])', ''))"/>
  </xsl:function>

</xsl:stylesheet>
