<?xml version="1.0" encoding="UTF-8"?>
<!-- The tipologia ente: the SIA's term for the source's word, or a broader one that is certainly true. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:variable name="f:unification" as="xs:integer" static="yes" select="1861"/>
  <xsl:variable name="f:end-of-papal-state" as="xs:integer" static="yes" select="1870"/>

  <!-- Archimista exports a narrower term than its user chose, so the table has rows for what it means by them. -->
  <xsl:function name="f:body-types" as="xs:string*">
    <xsl:param name="word" as="node()"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="text" as="xs:string" select="f:line($word)"/>
    <xsl:variable name="meant" as="xs:string?" select="
      $text[$word/ancestor::source/@exporter = 'archimista'][contains(., 'TesauroSAN/')][not(starts-with(f:key($piece/@name), f:key(.)))]
      ! f:term('body-type', 'Archimista ' || f:key(.))"/>
    <xsl:variable name="type" as="xs:string?" select="($meant, f:term('body-type', $text))[1]"/>
    <xsl:sequence select="
      if ($type = 'Statale postunitario' and ($meant or not(contains(f:key($text), 'postunit')))) then f:state-periods($word) else $type"/>
  </xsl:function>

  <!-- The legacy lists have "preunitario" beside "stato", which is thus the Italian state, unless the body's dates deny it. -->
  <xsl:function name="f:state-periods" as="xs:string+">
    <xsl:param name="word" as="node()"/>
    <xsl:variable name="dates" as="map(*)*" select="$word/ancestor::description/existDates ! f:date-sources(.) ! f:read-dates(.)"/>
    <xsl:variable name="years" as="xs:integer*" select="
      $dates ! (?start, ?end) ! (?iso, ?notbefore, ?notafter) ! substring(string(.), 1, 4)[. castable as xs:integer] ! xs:integer(.)"/>
    <xsl:variable name="is-older" as="xs:boolean" select="exists($years[. lt $f:unification])"/>
    <xsl:sequence select="
      'Statale preunitario'[$is-older],
      'Statale postunitario'[not($is-older) or max($years) gt $f:end-of-papal-state or $dates?kind = 'from']"/>
  </xsl:function>

  <xsl:function name="f:keep-narrower-type" as="processing-instruction()?">
    <xsl:param name="word" as="node()"/>
    <xsl:param name="types" as="xs:string*"/>
    <xsl:sequence select="
      f:keep($word[exists($types[matches(., '^(Non statale|Statale )')])][not($types ! f:key(.) = f:key(f:line($word)))], 'Tipologia ente')"/>
  </xsl:function>

</xsl:stylesheet>
