<?xml version="1.0" encoding="UTF-8"?>
<!-- A site's opening days and closing period. Its hours are read whole or not at all, and stay in the site's note either way. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:variable name="f:week" as="xs:string+" static="yes" select="
    'lunedì', 'martedì', 'mercoledì', 'giovedì', 'venerdì', 'sabato', 'domenica'"/>

  <xsl:variable name="f:time" as="xs:string" static="yes" select="'([0-9]{1,2})(?:[:.,]([0-5][0-9]))?'"/>
  <xsl:variable name="f:hours-token" as="xs:string" static="yes" select="
    $f:time || '\s*(?:-|alle(?: ore)?)\s*' || $f:time || '|[\p{L}\p{M}]+|[^\s,;:.''’]'"/>
  <xsl:variable name="f:hours-fillers" as="xs:string+" static="yes" select="
    'e', 'ed', 'il', 'la', 'da', 'dal', 'dalle', 'ore', 'h', 'di', 'orario', 'apertura', 'aperto', 'aperta', 'pubblico', 'mattina', 'pomeriggio'"/>

  <!-- A set needs two members, so one opening alone has no field. -->
  <xsl:function name="f:opening-hours" as="element()?">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="sentences" as="xs:string*" select="$lines ! tokenize(replace(., '[.;]\s+([Cc]hius)', '&#10;$1'), '\n')"/>
    <xsl:variable name="closures" as="xs:string*" select="$sentences[f:is-closing-period(.)]"/>
    <xsl:variable name="dates" as="element()*">
      <xsl:sequence select="f:openings(string-join($sentences[not(. = $closures)], '; '))"/>
      <xsl:if test="exists($closures)">
        <date localType="PeriodoDiChiusura">{string-join($closures, '; ')}</date>
      </xsl:if>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$dates[2]">
        <dateSet localType="GiorniDiApertura"><xsl:sequence select="$dates"/></dateSet>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$dates[@localType = 'PeriodoDiChiusura']"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- One sentence about a time of the year. With a weekday or an hour, it changes the week's hours instead. -->
  <xsl:function name="f:is-closing-period" as="xs:boolean">
    <xsl:param name="sentence" as="xs:string"/>
    <xsl:sequence select="
      matches($sentence, '^chius(o|a|ura)\W', 'i') and not(matches($sentence, '[.;]\s+\p{Lu}|\d[:.]\d\d|alle \d|pomerigg|mattin'))
      and matches($sentence, 'naio|braio|marzo|aprile|maggio|giugno|luglio|agosto|embre|ottobre|natal|pasqu|estiv[ao]|festivit', 'i')
      and not(tokenize($sentence, '\P{L}+')[f:term('weekday', .) = $f:week])"/>
  </xsl:function>

  <!-- The tokens are days (D), spans of time (T), dashes and slashes. Days stand before their times or after them,
       the same way throughout. -->
  <xsl:function name="f:openings" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="all" as="map(*)*" select="f:hours-tokens($text)"/>
    <xsl:variable name="tokens" as="map(*)*" select="
      for $n in 1 to count($all) return $all[$n][not(?kind = ('-', '/') and ($all[$n - 1], $all[$n + 1])?kind = 'T')]"/>
    <xsl:if test="matches(string-join($tokens?kind), '^(((D(-D)?)+T+)+|(T+(D(-D)?)+)+)$')">
      <xsl:variable name="groups" as="array(map(*))*">
        <xsl:for-each-group select="$tokens" group-adjacent="?kind = 'T'">
          <xsl:sequence select="array { current-group() }"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:variable name="openings" as="map(*)*" select="
        for $n in 1 to count($groups) idiv 2
        return let $pair := ($groups[2 * $n - 1], $groups[2 * $n])?*
               return for $day in f:days($pair[?kind != 'T']) return $pair[?kind = 'T'] ! map {'day': $day, 'from': ?from, 'to': ?to}"/>
      <xsl:if test="f:are-possible($openings)">
        <xsl:for-each select="for $day in ($f:week, 'festivi') return sort($openings[?day = $day], (), function($each) { $each?from })">
          <dateRange localType="{?day}">
            <fromDate localType="OrarioInizio">{f:clock(?from)}</fromDate>
            <toDate localType="OrarioFine">{f:clock(?to)}</toDate>
          </dateRange>
        </xsl:for-each>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <!-- In "9-12,15-18" the comma parts two spans. A text with no figure, or too long for a timetable, is not tried. -->
  <xsl:function name="f:hours-tokens" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string regex="{$f:hours-token}" select="
      replace(translate(lower-case($text[string-length() le 400][translate(., '0123456789', '') ne .]), '–—', '--'), '(-\s*\d{1,2}),(\d{1,2}\s*-)', '$1, $2')
      => replace('al pubblico', 'pubblico')">
      <xsl:matching-substring>
        <xsl:sequence select="
          if (regex-group(1)) then map {'kind': 'T', 'from': f:minutes(regex-group(1), regex-group(2)), 'to': f:minutes(regex-group(3), regex-group(4))}
          else if (f:term('weekday', .)) then map {'kind': 'D', 'day': f:term('weekday', .)}
          else if (. = $f:hours-fillers) then ()
          else map {'kind': if (. = ('-', 'a', 'al', 'alla')) then '-' else if (. = '/') then '/' else '?'}"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- A span that runs backwards, or through "festivi", gives a day that no week has. -->
  <xsl:function name="f:days" as="xs:string*">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:sequence select="
      distinct-values(
        for $n in 1 to count($tokens)
        return if ($tokens[$n]?kind = 'D') then $tokens[$n]?day
               else let $span := index-of($f:week, $tokens[$n - 1]?day) to index-of($f:week, $tokens[$n + 1]?day)
                    return if (exists($span)) then $f:week[position() = $span] else '?')"/>
  </xsl:function>

  <!-- "3-5" may be the afternoon. Two spans that overlap on one day are a rule and its exception. -->
  <xsl:function name="f:are-possible" as="xs:boolean">
    <xsl:param name="openings" as="map(*)*"/>
    <xsl:sequence select="
      every $each in $openings
      satisfies $each?day != '?' and $each?from ge 7 * 60 and $each?from lt $each?to and $each?to le 24 * 60
                and count($openings[?day = $each?day][?from lt $each?to and ?to gt $each?from]) eq 1"/>
  </xsl:function>

  <xsl:function name="f:minutes" as="xs:integer">
    <xsl:param name="hour" as="xs:string"/>
    <xsl:param name="minute" as="xs:string"/>
    <xsl:sequence select="xs:integer($hour) * 60 + xs:integer('0' || $minute)"/>
  </xsl:function>

  <xsl:function name="f:clock" as="xs:string">
    <xsl:param name="minutes" as="xs:integer"/>
    <xsl:sequence select="$minutes idiv 60 || ':' || format-integer($minutes mod 60, '00')"/>
  </xsl:function>

</xsl:stylesheet>
