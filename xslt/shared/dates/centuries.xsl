<?xml version="1.0" encoding="UTF-8"?>
<!-- Centuries and their parts. The target schemas accept no other pair of bounds. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:romans" as="xs:string+" static="yes" select="
    tokenize('i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi')"/>

  <!-- The first and last year of each part. The whole century has no name. -->
  <xsl:variable name="dp:parts" as="map(xs:string, xs:integer+)" select="map {
    '': (1, 100), 'inizio': (1, 10), 'metà': (41, 60), 'fine': (91, 100),
    'prima metà': (1, 50), 'seconda metà': (51, 100),
    'primo quarto': (1, 25), 'secondo quarto': (26, 50), 'terzo quarto': (51, 75), 'ultimo quarto': (76, 100)
  }"/>

  <xsl:function name="dp:century" as="map(*)">
    <xsl:param name="century" as="xs:integer"/>
    <xsl:param name="part" as="xs:string"/>
    <xsl:variable name="years" as="xs:integer+" select="$dp:parts($part) ! (. + ($century - 1) * 100)"/>
    <xsl:sequence select="map {
      'century': $century, 'part': $part,
      'notbefore': dp:padded($years[1], 4), 'notafter': dp:padded($years[2], 4),
      'first': $years[1] * 10000 + 101, 'last': $years[2] * 10000 + 1231,
      'impossible': $century lt 1 or $century gt 21
    }"/>
  </xsl:function>

  <!-- The pairs of years that legacy systems give a part. They may start or end a year early, and their metà is 46-55. -->
  <xsl:function name="dp:legacy-spans" as="array(xs:integer)+" cache="yes">
    <xsl:param name="part" as="xs:string"/>
    <xsl:sequence select="
      for $first in $dp:parts($part)[1] ! (., . - 1), $last in $dp:parts($part)[2] ! (., . - 1) return [$first, $last],
      if ($part eq 'metà') then ([45, 55], [46, 55]) else ()"/>
  </xsl:function>

  <!-- The years that may be the legacy code of a part: its bounds, those of its century, or the very middle. -->
  <xsl:function name="dp:legacy-bounds" as="xs:integer+">
    <xsl:param name="period" as="map(*)"/>
    <xsl:sequence select="
      (($period?part, '') ! dp:legacy-spans(.)?*, 50[$period?part eq 'metà']) ! (. + ($period?century - 1) * 100)"/>
  </xsl:function>

  <xsl:function name="dp:century-between" as="map(*)?">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:variable name="before" as="xs:integer" select="$first idiv 100"/>
    <xsl:variable name="from" as="xs:integer" select="$first mod 100"/>
    <xsl:variable name="to" as="xs:integer" select="$last - $before * 100"/>
    <xsl:sequence select="
      map:keys($dp:parts)[exists(dp:legacy-spans(.)[?1 eq $from and ?2 eq $to])] ! dp:century($before + 1, .)"/>
  </xsl:function>

  <xsl:function name="dp:century-label" as="xs:string">
    <xsl:param name="period" as="map(*)"/>
    <xsl:sequence select="normalize-space('sec. ' || upper-case($dp:romans[$period?century]) || ' ' || $period?part)"/>
  </xsl:function>

</xsl:stylesheet>
