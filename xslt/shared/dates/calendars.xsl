<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates that count their years in another way. The target codes only those of the common era. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- A reading for a date before Christ or in another calendar, and none for any other. -->
  <xsl:function name="dp:foreign" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:param name="reckoning" as="xs:string"/>
    <xsl:variable name="says-bce" as="xs:boolean" select="
      matches($text, '(^|[^\p{L}])(av?\. ?Cr?|a ?C|avanti Cristo|B\.? ?C\.?(E\.?)?)($|[^\p{L}])')
      or matches($text, '[0-9IVX.] ?(a\. ?c|A\. ?C)\.?($|[^\p{L}.])')"/>
    <!-- A minus sign, unless it is the dash of an open range that an exporter has passed through: "-1946". -->
    <xsl:variable name="is-signed" as="xs:boolean" select="
      (some $code in ($text, $codes) satisfies matches($code, '(^|/)-(0{1,3}[1-9]|[1-9][0-9]{2}($|[^0-9]))'))
      or (some $code in $codes satisfies matches($code, '(^|/)-[1-9][0-9]{3}'))
         and not(dp:text($text)[empty(?start)]?end => exists())"/>
    <xsl:variable name="words" as="xs:string" select="
      if ($text and not(dp:is-placeholder($text))) then $text else string-join($codes[matches(., '[1-9]')], '/')"/>
    <xsl:variable name="kept" as="xs:string" select="
      if (not($reckoning) or $says-bce and $reckoning eq 'a.C.') then $words
      else if ($reckoning eq 'a.C.') then $words || ' a.C.'
      else $words || ' (' || $reckoning || ')'"/>
    <xsl:variable name="coded" as="map(*)?" select="dp:code(string($codes[1]))[dp:is-dated(.)][not(dp:fault(.))]"/>
    <xsl:choose>
      <xsl:when test="not($reckoning or $says-bce or $is-signed) or not($words)"/>
      <xsl:when test="$says-bce or $is-signed or $reckoning eq 'a.C.'">
        <xsl:sequence select="map { 'text': $kept, 'problem': 'other-calendar' }"/>
      </xsl:when>
      <!-- Until the reform of 1582 every date is Julian, and is coded as written. -->
      <xsl:when test="$reckoning eq 'calendario giuliano' and (every $year in dp:years-in($words) satisfies $year le 1582)"/>
      <!-- A code with other years than the text has been converted. -->
      <xsl:when test="exists($coded) and $words eq $text
                      and not(dp:years-in($text) = ($coded?start, $coded?end) ! dp:year(?first))">
        <xsl:sequence select="dp:with($coded, map { 'coded': true(), 'text': $kept, 'note': $kept })"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="map { 'text': $kept, 'problem': 'other-calendar' }"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="dp:years-in" as="xs:integer*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="tokenize($text, '[^0-9]+')[string-length() = (3, 4, 6, 8)] ! xs:integer(substring(., 1, 4))"/>
  </xsl:function>

</xsl:stylesheet>
