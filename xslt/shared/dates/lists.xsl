<?xml version="1.0" encoding="UTF-8"?>
<!-- Texts that list several dates: "1749-1809; 1822-1860". -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- The dates that a text lists, or the text whole unless every piece is a date by itself. -->
  <xsl:function name="dp:spans" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="pieces" as="xs:string*" select="(tokenize($text, ';') ! normalize-space())[.] ! dp:enumerated(.)"/>
    <xsl:sequence select="
      if (exists($pieces[2])
          and (every $piece in $pieces satisfies dp:stands-alone($piece))
          and not($pieces[position() lt last()][dp:ends-in-open-remark(.)])
          (: 'post 1950, ante 1960' are the bounds of one date :)
          and not(dp:text($pieces[1])[?single]?start?marks = 'post' and dp:text($pieces[2])[?single]?start?marks = 'ante'))
      then $pieces else $text"/>
  </xsl:function>

  <!-- A remark stays with the last date: "1850, 1860, con docc. dal 1750". -->
  <xsl:function name="dp:enumerated" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="dates" as="xs:string" select="dp:without-remark($text)"/>
    <xsl:sequence select="
      if (exists(dp:text($text))) then $text
      else tokenize(replace($dates, '^(anni|aa\.) ([0-9]{4})', '$2', 'i'), ' ?, ?| e ')[.]
           ! (if (position() eq last()) then . || substring($text, string-length($dates) + 1) else .)"/>
  </xsl:function>

  <xsl:function name="dp:stands-alone" as="xs:boolean">
    <xsl:param name="piece" as="xs:string"/>
    <xsl:sequence select="dp:is-balanced($piece) and (dp:is-dated(dp:text($piece)) or dp:is-undated($piece))"/>
  </xsl:function>

  <!-- What follows "con docc. del 1850;" may belong to the remark. -->
  <xsl:function name="dp:ends-in-open-remark" as="xs:boolean">
    <xsl:param name="piece" as="xs:string"/>
    <xsl:sequence select="matches(dp:before-remark($piece)?note, '[0-9]') and not(ends-with($piece, ')'))"/>
  </xsl:function>

  <!-- A reading for each span. The code may be that of one span, or run from the earliest to the latest. -->
  <xsl:function name="dp:listed" as="map(*)+">
    <xsl:param name="end" as="map(*)"/>
    <xsl:param name="spans" as="xs:string+"/>
    <xsl:variable name="readings" as="map(*)+" select="
      $spans ! dp:read(map { 'text': ., 'validity': $end?validity, 'reckoning': $end?reckoning })"/>
    <xsl:variable name="periods" as="map(*)*" select="$readings ! (?start, ?end)"/>
    <xsl:variable name="whole" as="map(*)" select="map {
      'start': sort($periods, (), function($period as map(*)) as xs:integer { $period?first })[1],
      'end': sort($periods, (), function($period as map(*)) as xs:integer { $period?last })[last()]
             [every $reading in $readings[dp:is-dated(.)] satisfies $reading?single or exists($reading?end)] }"/>
    <xsl:variable name="coded" as="map(*)?" select="
      dp:coded(normalize-space($end?code), normalize-space($end?notbefore), normalize-space($end?notafter))[dp:is-dated(.)]"/>
    <xsl:choose>
      <xsl:when test="empty($coded)">
        <xsl:sequence select="$readings"/>
      </xsl:when>
      <xsl:when test="empty($periods) or exists($readings ! (?problem, dp:fault(.)))">
        <xsl:sequence select="dp:read($end)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="checks" as="map(*)+" select="($whole, $readings[dp:is-dated(.)]) ! dp:from-text($end?text, ., $coded)"/>
        <xsl:variable name="check" as="map(*)" select="($checks[not(?problem)], $checks)[1]"/>
        <xsl:sequence select="
          (dp:with($readings[1], map { 'problem': $check?problem, 'note': ($readings[1]?note, $check?note) }), tail($readings))
          ! map:remove(., 'guessed')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
