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
    <xsl:param name="amend" as="(function(map(*), element()) as map(*))?"/>
    <xsl:variable name="plain" as="map(*)" select="
      map {'text': f:line($date), 'code': string(if ($date/@standarddate) then $date/@standarddate else $date/@normal)}"/>
    <xsl:variable name="end" as="map(*)" select="if (f:is-qualified($date)) then map:merge(($plain, f:qualifications($date))) else $plain"/>
    <xsl:sequence select="if (exists($amend)) then $amend($end, $date) else $end"/>
  </xsl:function>

  <!-- Most dates have only a text and a code. -->
  <xsl:function name="f:is-qualified" as="xs:boolean">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="
      $date/@notbefore or $date/@notafter or $date/@altrender or $date/@certainty or $date/@era or $date/@calendar
      or exists($date/ancestor::unitdatestructured[@certainty or @altrender or @era or @calendar])"/>
  </xsl:function>

  <xsl:function name="f:qualifications" as="map(*)">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="qualities" as="attribute()*" select="f:date-qualities($date)"/>
    <xsl:variable name="validities" as="xs:string*" select="$qualities[not(f:is-reckoning(.))] ! f:term('date-validity', .)"/>
    <xsl:sequence select="map {
      'notbefore': string($date/@notbefore), 'notafter': string($date/@notafter),
      'validity': if ($validities = 'DataIncerta' and $validities = 'DataAttribuita') then 'DataIncertaAttribuita' else $validities[1],
      'reckoning': f:join($qualities[f:is-reckoning(.)] ! f:reckoning(.), ', ')[.] }"/>
  </xsl:function>

  <!-- The validities, eras and calendars that hold for a date, the nearest first. -->
  <xsl:function name="f:date-qualities" as="attribute()*">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="($date, $date/ancestor::unitdatestructured) ! (@altrender, @certainty, @era, @calendar)"/>
  </xsl:function>

  <xsl:function name="f:is-reckoning" as="xs:boolean">
    <xsl:param name="quality" as="attribute()"/>
    <xsl:sequence select="name($quality) = ('era', 'calendar')"/>
  </xsl:function>

  <!-- An era or a calendar in words, unless it is ours. -->
  <xsl:function name="f:reckoning" as="xs:string?">
    <xsl:param name="stated" as="attribute()"/>
    <xsl:sequence select="
      (f:term('calendar', $stated), (if ($stated/self::attribute(era)) then 'era: ' else 'calendario: ') || $stated)[1]
      [not(. = ('d.C.', 'calendario gregoriano') or f:is-placeholder($stated))]"/>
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

  <!-- The dates that one element states: several, where its text lists them. -->
  <xsl:function name="f:read-dates" as="map(*)*">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="f:read-dates($date, ())"/>
  </xsl:function>

  <!-- $amend adds to an end what the caller knows of its element. -->
  <xsl:function name="f:read-dates" as="map(*)*">
    <xsl:param name="date" as="element()"/>
    <xsl:param name="amend" as="(function(map(*), element()) as map(*))?"/>
    <xsl:variable name="from" as="element()?" select="($date/fromdate, $date/fromDate)[1]"/>
    <xsl:variable name="to" as="element()?" select="($date/todate, $date/toDate)[1]"/>
    <xsl:sequence select="
      (if ($from or $to) then d:range($from ! f:date-end(., $amend), $to ! f:date-end(., $amend))
       else d:list(f:date-end($date, $amend)))[?kind ne 'none']"/>
  </xsl:function>

  <xsl:function name="f:date-findings" as="processing-instruction()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="dates" as="map(*)*"/>
    <xsl:sequence select="
      if (exists($dates?problem)) then f:finding('date-' || head($dates?problem), $source, f:text-and-codes($source))
      else if (exists($dates?guessed)) then f:finding('date-from-text', $source, string-join($dates?text, '; '))
      else ()"/>
    <xsl:for-each select="$source/descendant-or-self::* ! (@standarddate, @normal, @notbefore, @notafter)[not(d:is-code(string()))]">
      <!-- With no text, a code has served as one. -->
      <xsl:sequence select="
        f:keep(.[../text() or starts-with(name(), 'not')][string-length() lt 4 or not(contains(.., .))], 'Codifica della data')"/>
    </xsl:for-each>
    <xsl:if test="f:is-qualified($source) or $source/descendant::*[@altrender or @certainty or @era or @calendar]">
      <xsl:sequence select="f:unwritten-qualities($source, $dates)"/>
    </xsl:if>
    <xsl:if test="$source/* and ($source/text() or $source/*[3]
                                 or not(($source/fromdate or $source/fromDate) and ($source/todate or $source/toDate)))">
      <xsl:sequence select="
        $source[fromdate or fromDate or todate or toDate]
        ! f:keep(node() except ((fromdate, fromDate)[1], (todate, toDate)[1]), 'Data')"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:text-and-codes" as="xs:string">
    <xsl:param name="source" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="f:text($source)"/>
    <xsl:sequence select="
      f:join(($text, $source/descendant-or-self::*/(@standarddate, @normal, @notbefore, @notafter)[not(contains($text, .))]), '; ')"/>
  </xsl:function>

  <!-- Keeps what was stated of a date that is empty or has no code, and a validity that another has outranked. -->
  <xsl:function name="f:unwritten-qualities" as="processing-instruction()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="dates" as="map(*)*"/>
    <xsl:for-each select="f:date-qualities($source), $source/* ! (@altrender, @certainty, @era, @calendar)">
      <xsl:variable name="term" as="xs:string?" select="f:term('date-validity', .)"/>
      <xsl:variable name="ends" as="map(*)*" select="
        if (parent::fromdate or parent::fromDate) then $dates?start
        else if (parent::todate or parent::toDate) then $dates?end
        else $dates ! (?start, ?end)"/>
      <xsl:sequence select="
        if (f:is-reckoning(.))
        then f:keep(., 'Era o calendario', f:reckoning(.)[not(contains(string-join(($dates?text, $dates?note)), .))])
        else if (not($term)) then f:unmapped(., 'date-validity', 'Validità della data')
        else f:keep(.[not($ends?validity = $term)], 'Validità della data')"/>
    </xsl:for-each>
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
