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

  <!-- Legacy tables may start or end a year early, and their metà is 46-55. -->
  <xsl:function name="dp:century-between" as="map(*)?">
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="last" as="xs:integer"/>
    <xsl:variable name="before" as="xs:integer" select="$first idiv 100"/>
    <xsl:variable name="from" as="xs:integer" select="$first mod 100"/>
    <xsl:variable name="to" as="xs:integer" select="$last - $before * 100"/>
    <xsl:sequence select="
      for $part in map:keys($dp:parts) return
        let $years := $dp:parts($part) return
          if ($years[1] - $from = (0, 1) and $years[2] - $to = (0, 1)
              or $part eq 'metà' and $from = (45, 46) and $to eq 55)
          then dp:century($before + 1, $part) else ()"/>
  </xsl:function>

  <xsl:function name="dp:century-label" as="xs:string">
    <xsl:param name="period" as="map(*)"/>
    <xsl:sequence select="normalize-space('sec. ' || upper-case($dp:romans[$period?century]) || ' ' || $period?part)"/>
  </xsl:function>

</xsl:stylesheet>
