<?xml version="1.0" encoding="UTF-8"?>
<!-- Hands source dates, of either standard, to the date module, and reports what it found. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="f:date-end" as="map(*)">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="f:line($date)"/>
    <xsl:variable name="validity" as="xs:string?" select="
      head($date/(@altrender, @certainty, ancestor::unitdatestructured/@certainty) ! f:term('date-validity', .))"/>
    <xsl:map>
      <xsl:if test="$text">
        <xsl:map-entry key="'text'" select="$text"/>
      </xsl:if>
      <xsl:for-each select="$date/(@standarddate, @normal)[1]">
        <xsl:map-entry key="'code'" select="string()"/>
      </xsl:for-each>
      <xsl:for-each select="$date/(@notbefore, @notafter)">
        <xsl:map-entry key="name()" select="string()"/>
      </xsl:for-each>
      <xsl:if test="$validity">
        <xsl:map-entry key="'validity'" select="$validity"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <!-- Adds what the source states beside a date: the part of a century named alone, and the validity. -->
  <xsl:function name="f:refine" as="map(*)">
    <xsl:param name="end" as="map(*)"/>
    <xsl:param name="parts" as="xs:string*"/>
    <xsl:param name="validity" as="xs:string?"/>
    <xsl:variable name="is-century" as="xs:boolean" select="matches($end?text, '^(sec(olo|\.)?\s*)?[IVX]+(\s*sec(olo|\.)?)?$', 'i')"/>
    <xsl:sequence select="map:merge((
      $parts[1][$is-century] ! map:entry('text', $end?text || ' ' || .),
      f:term('date-validity', $validity) ! map:entry('validity', .), $end))"/>
  </xsl:function>

  <!-- Whether the date has nothing but a text and a code at each of its ends. -->
  <xsl:function name="f:is-bare-date" as="xs:boolean">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="
      not($date/descendant-or-self::*[@altrender or @certainty or @notbefore or @notafter or @standarddate and @normal]
          or $date/ancestor::unitdatestructured/@certainty
          or $date/* and ($date/text() or $date/*[3] or $date/*/*
                          or not($date/*[1][self::fromdate or self::fromDate] and $date/*[2][self::todate or self::toDate])))"/>
  </xsl:function>

  <xsl:function name="f:plain-date" as="map(*)?">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="
      if (not(f:is-bare-date($date))) then ()
      else (if ($date/*)
            then d:plain-range(string($date/*[1]), string($date/*[1]/@standarddate), string($date/*[2]), string($date/*[2]/@standarddate))
            else d:plain-single(string($date), string(($date/@standarddate, $date/@normal)[1]))) ! map:put(., 'is-plain', true())"/>
  </xsl:function>

  <!-- The dates that one element states: several, where a text without a code lists them. -->
  <xsl:function name="f:read-dates" as="map(*)*">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="plain" as="map(*)?" select="f:plain-date($date)"/>
    <xsl:sequence select="if (exists($plain)) then $plain else f:read-dates($date, f:date-end#1)"/>
  </xsl:function>

  <xsl:function name="f:read-dates" as="map(*)*">
    <xsl:param name="date" as="element()"/>
    <xsl:param name="end-of" as="function(element()) as map(*)"/>
    <xsl:variable name="from" as="element()?" select="$date/(fromdate | fromDate)[1]"/>
    <xsl:variable name="to" as="element()?" select="$date/(todate | toDate)[1]"/>
    <xsl:choose>
      <xsl:when test="$from or $to">
        <xsl:sequence select="d:range($from ! $end-of(.), $to ! $end-of(.))[?kind != 'none']"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="end" as="map(*)" select="$end-of($date)"/>
        <xsl:sequence select="
          (if (matches($end?text, '[;,]') and not(matches(($end?code, $end?notbefore)[1], '[1-9]')))
           then d:spans($end?text) ! d:single(map:put($end, 'text', .))
           else d:single($end))[?kind != 'none']"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:date-findings" as="processing-instruction()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="dates" as="map(*)*"/>
    <xsl:sequence select="
      if (exists($dates?problem)) then f:finding('date-' || head($dates?problem), $source, f:text($source))
      else if (exists($dates?guessed)) then f:finding('date-from-text', $source, string-join($dates?text, '; '))
      else ()"/>
    <xsl:if test="empty($dates?is-plain)">
      <xsl:for-each select="
        $source/descendant-or-self::*/(.[text()]/(@standarddate, @normal)[not(matches(., '^([\d/\-]+|AAAA)$'))],
                                       (@notbefore, @notafter)[not(matches(., '^(\d{4}[\d\-]*(T.*)?|0+|AAAA)$'))])">
        <xsl:sequence select="f:keep(.[not(contains(.., .))], 'Codifica della data')"/>
      </xsl:for-each>
      <xsl:variable name="validities" as="attribute()*" select="$source/descendant-or-self::*/(@altrender, @certainty)"/>
      <xsl:sequence select="
        $validities[not(f:term('date-validity', .))] ! f:unmapped(., 'date-validity', 'Validità della data'),
        f:keep(($validities, $source/ancestor::unitdatestructured/@certainty)[$dates?kind = 'text'][f:term('date-validity', .)],
               'Validità della data'),
        $source[fromdate | fromDate | todate | toDate]
          ! f:keep(node() except ((fromdate | fromDate)[1], (todate | toDate)[1]), 'Data')"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:date-type" as="xs:string">
    <xsl:param name="date" as="map(*)"/>
    <xsl:variable name="kind" as="xs:string" select="$date?kind"/>
    <xsl:sequence select="
      if ($kind = 'range') then 'Intervallo di date'
      else if ($kind = 'single') then 'Data singola'
      else if ($kind = 'from') then 'Data aperta (a partire da)'
      else if ($kind = 'to') then 'Data aperta (fino a)'
      else 'Data non rilevabile - non rilevata'"/>
  </xsl:function>

  <!-- A date without a code lives in its note, because the SIA may ignore the textual date. -->
  <xsl:function name="f:date-note" as="xs:string">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:sequence select="f:join((if ($date?kind eq 'text') then $date?text else $date?note, $notes), '; ')"/>
  </xsl:function>

</xsl:stylesheet>
