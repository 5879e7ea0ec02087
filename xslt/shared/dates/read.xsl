<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads legacy dates. docs/dates.md gives the rules.

     In:  a map with any of text, code, notbefore, notafter, validity.
     Out: a map with kind (single, range, from, to, text, none), text, and any of start, end, note,
          problem (impossible, reversed, unreadable, conflict), guessed.
          Start and end hold text, either iso or notbefore and notafter, and perhaps validity. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:d="urn:icar-convert:dates"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:include href="periods.xsl"/>
  <xsl:include href="centuries.xsl"/>
  <xsl:include href="codes.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="fragments.xsl"/>
  <xsl:include href="phrases.xsl"/>
  <xsl:include href="remarks.xsl"/>
  <xsl:include href="plain.xsl"/>
  <xsl:include href="shortcuts.xsl"/>
  <xsl:include href="agreement.xsl"/>
  <xsl:include href="reconcile.xsl"/>
  <xsl:include href="results.xsl"/>

  <!-- One source element, whose text or code may hold a range. -->
  <xsl:function name="d:single" as="map(*)">
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="reading" as="map(*)" select="dp:read($end)"/>
    <xsl:sequence select="dp:result(if ($reading?coded) then dp:unpadded($reading) else $reading)"/>
  </xsl:function>

  <xsl:function name="d:range" as="map(*)">
    <xsl:param name="from" as="map(*)?"/>
    <xsl:param name="to" as="map(*)?"/>
    <xsl:sequence select="dp:result(dp:joined(dp:read(($from, map {})[1]), dp:read(($to, map {})[1])))"/>
  </xsl:function>

  <!-- An event's date, without the time of day, at the precision given. -->
  <xsl:function name="d:day" as="xs:string?">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="
      if (dp:is-iso-day(string($value))) then substring($value, 1, 10)
      else dp:code(normalize-space($value))[?single]?start[not(?impossible or ?marks = ('ante', 'post'))]?iso"/>
  </xsl:function>

  <!-- The dates that a text lists, or the text whole unless every piece is a date by itself. -->
  <xsl:function name="d:spans" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="pieces" as="xs:string*" select="
      if (matches($text, '[;,]|\se\s'))
      then (tokenize($text, ';') ! normalize-space())[.]
           ! (if (exists(dp:text(.))) then . else tokenize(., ' ?, ?| e ')[.])
      else ()"/>
    <xsl:sequence select="
      if (exists($pieces[2])
          and (every $piece in $pieces satisfies dp:stands-alone($piece))
          and not($pieces[position() lt last()][dp:ends-in-open-remark(.)]))
      then $pieces else $text"/>
  </xsl:function>

</xsl:stylesheet>
