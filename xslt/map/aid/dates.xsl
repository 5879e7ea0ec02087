<?xml version="1.0" encoding="UTF-8"?>
<!-- The dates of a strumento di ricerca, which are flat: their types tell them apart. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="publicationstmt" mode="aid" as="node()*">
    <xsl:variable name="details" as="element()*" select="date[@_key = ('specificadelladata', 'certainty')]"/>
    <xsl:variable name="sources" as="element()*" select="date except $details"/>
    <xsl:for-each select="$sources">
      <xsl:variable name="own" as="element()*" select="
        $details[(preceding-sibling::date[not(@_key = ('specificadelladata', 'certainty'))][1], $sources[1])[1] is current()]"/>
      <xsl:variable name="validity" as="element()?" select="$own[f:term('date-validity', f:line(.))][1]"/>
      <xsl:variable name="dates" as="map(*)*" select="
        if (empty($own)) then f:read-dates(.)
        else f:read-dates(., function($end as map(*), $element as element()) as map(*) {
          f:refine($end, ($own except $validity) ! f:line(.), $validity ! f:line(.))})"/>
      <xsl:sequence select="
        $dates ! f:aid-date(., ($own except $validity) ! f:line(.)), f:date-findings(., $dates),
        f:keep($own[empty($dates)], 'Specifica della data')"/>
    </xsl:for-each>
    <xsl:apply-templates select="node() except ($sources, $details[$sources])" mode="aid"/>
  </xsl:template>

  <xsl:function name="f:aid-date" as="element()">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <in.date>
      <date localtype="DataTestuale" altrender="{f:date-type($date)}">{$date?text}</date>
      <xsl:sequence select="
        $date?start ! f:aid-date-end(., if ($date?kind = 'single') then 'DataSingola' else 'EstremoRemoto'),
        $date[?kind != 'single']?end ! f:aid-date-end(., 'EstremoRecente')"/>
      <xsl:for-each select="f:date-note($date, $notes[not(contains($date?text, .))])[.]">
        <date localtype="NoteAllaDatazione">{.}</date>
      </xsl:for-each>
    </in.date>
  </xsl:function>

  <xsl:function name="f:aid-date-end" as="element()">
    <xsl:param name="end" as="map(*)"/>
    <xsl:param name="type" as="xs:string"/>
    <date localtype="{$type}{'Secolo'[not($end?iso)]}"
          normal="{($end?iso, $end?notbefore || '-01-01/' || $end?notafter || '-12-31')[1]}">
      <xsl:for-each select="$end?validity">
        <xsl:attribute name="altrender" select="."/>
      </xsl:for-each>
      <xsl:value-of select="$end?text"/>
    </date>
  </xsl:function>

</xsl:stylesheet>
