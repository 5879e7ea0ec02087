<?xml version="1.0" encoding="UTF-8"?>
<!-- The tipologia ente: the SIA's term for the source's word, or a broader one that is certainly true. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:variable name="f:unification" as="xs:integer" static="yes" select="1861"/>
  <xsl:variable name="f:end-of-papal-state" as="xs:integer" static="yes" select="1870"/>

  <!-- Normalising gives @_means where an exporter writes a narrower term than its user chose. -->
  <xsl:function name="f:body-types" as="xs:string*">
    <xsl:param name="word" as="node()"/>
    <xsl:variable name="text" as="xs:string" select="f:line($word)"/>
    <xsl:variable name="type" as="xs:string?" select="($word/@_means, f:term('body-type', $text))[1]"/>
    <xsl:sequence select="
      if ($type = 'Statale postunitario' and ($word/@_means or not(contains(f:key($text), 'postunit'))) and not($word/parent::scons))
      then f:state-periods($word/ancestor::description/existDates) else $type"/>
  </xsl:function>

  <!-- The SIA has no term for a state body of any period. A custodian exists today; for any other only its dates can tell.
       Parts of Italy joined it as late as 1870. -->
  <xsl:function name="f:state-periods" as="xs:string*">
    <xsl:param name="existence" as="element()*"/>
    <xsl:variable name="points" as="map(*)*" select="$existence ! f:date-sources(.) ! f:read-dates(.) ! (?start, ?end)"/>
    <xsl:variable name="earliest" as="xs:integer*" select="$points ! f:year-of((?iso, ?notbefore)[1])"/>
    <xsl:variable name="latest" as="xs:integer*" select="$points ! f:year-of((?iso, ?notafter)[1])"/>
    <xsl:sequence select="
      'Statale preunitario'[min($latest) lt $f:unification],
      'Statale postunitario'[min($earliest) ge $f:unification or max($earliest) gt $f:end-of-papal-state]"/>
  </xsl:function>

  <xsl:function name="f:year-of" as="xs:integer?">
    <xsl:param name="date" as="xs:anyAtomicType?"/>
    <xsl:sequence select="substring(string($date), 1, 4)[. castable as xs:integer] ! xs:integer(.)"/>
  </xsl:function>

  <xsl:function name="f:keep-narrower-type" as="processing-instruction()?">
    <xsl:param name="word" as="node()"/>
    <xsl:param name="types" as="xs:string*"/>
    <xsl:sequence select="
      f:keep($word[if (empty($types)) then f:term('body-type', f:line(.)) else exists($types[matches(., '^(Non statale|Statale )')])]
                  [not($types ! f:key(.) = f:key(f:line($word)))], 'Tipologia ente')"/>
  </xsl:function>

</xsl:stylesheet>
