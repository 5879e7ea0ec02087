<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads legacy dates. docs/dates.md gives the rules.

     In:  a map with any of text, code, notbefore, notafter, validity, reckoning (an era or calendar that is not
          ours, in words), bound (a date alone is an end of some range), opens (a date alone starts an open range).
     Out: a map with kind (single, range, from, to, text, none), text, and any of start, end, note,
          problem (impossible, reversed, unreadable, other-calendar, conflict), guessed.
          Start and end hold text, either iso or notbefore and notafter, and perhaps validity. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:d="urn:icar-convert:dates"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:include href="periods.xsl"/>
  <xsl:include href="centuries.xsl"/>
  <xsl:include href="decades.xsl"/>
  <xsl:include href="calendars.xsl"/>
  <xsl:include href="codes.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="fragments.xsl"/>
  <xsl:include href="phrases.xsl"/>
  <xsl:include href="remarks.xsl"/>
  <xsl:include href="outliers.xsl"/>
  <xsl:include href="lists.xsl"/>
  <xsl:include href="plain.xsl"/>
  <xsl:include href="agreement.xsl"/>
  <xsl:include href="reconcile.xsl"/>
  <xsl:include href="results.xsl"/>

  <!-- One source element, whose text or code may hold a range. -->
  <xsl:function name="d:single" as="map(*)">
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="reading" as="map(*)" select="dp:read($end)"/>
    <xsl:sequence select="
      dp:result(if ($reading?single and ($end?opens or $end?bound)) then dp:as-one-end($reading, $end)
                else if ($reading?coded) then dp:unpadded($reading)
                else $reading)"/>
  </xsl:function>

  <!-- The same, but a text that lists several dates gives a result for each. -->
  <xsl:function name="d:list" as="map(*)+">
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="spans" as="xs:string*" select="
      $end?text[contains(., ';') or contains(., ',') or contains(., ' e ')] ! dp:spans(.)"/>
    <xsl:sequence select="if (exists($spans[2])) then dp:listed($end, $spans) ! dp:result(.) else d:single($end)"/>
  </xsl:function>

  <xsl:function name="d:range" as="map(*)">
    <xsl:param name="from" as="map(*)?"/>
    <xsl:param name="to" as="map(*)?"/>
    <xsl:sequence select="dp:result(dp:joined(dp:read(($from, map {})[1]), dp:read(($to, map {})[1])))"/>
  </xsl:function>

  <!-- An event's date, without the time of day, at the precision given. -->
  <xsl:function name="d:day" as="xs:string?" cache="yes">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="
      dp:code(normalize-space($value))[?single]?start[not(?impossible or ?marks = ('ante', 'post'))]?iso"/>
  </xsl:function>

  <!-- Whether an attribute holds only codes or sentinels, and so nothing that a result could fail to say. -->
  <xsl:function name="d:is-code" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence _select="
      translate($value, '123456789', '000000000') = ('00000000', '00000000/00000000', '0000')
      or matches(dp:without-time($value),
                 '^({$dp:code-pattern}?(/{$dp:code-pattern}?)?|[0-9]{{4}}(0101)?-[0-9]{{4}}(1231)?|[0/-]+|AAAA)$')"/>
  </xsl:function>

  <!-- What "con docc. dal 1750" adds to a date: maps with a qualifier, and the text of its date. -->
  <xsl:function name="d:outliers" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (contains($text, ' ') or contains($text, '(')) then dp:outliers(normalize-space($text)) ! map:remove(., 'kind') else ()"/>
  </xsl:function>

</xsl:stylesheet>
