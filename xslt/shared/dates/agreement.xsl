<?xml version="1.0" encoding="UTF-8"?>
<!-- Whether a text and a code name the same date, whatever the padding. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:function name="dp:agree" as="xs:boolean">
    <xsl:param name="written" as="map(*)"/>
    <xsl:param name="coded" as="map(*)"/>
    <xsl:variable name="end" as="map(*)?" select="if ($written?single) then $written?start else $written?end"/>
    <xsl:sequence select="
      if ($coded?single) then dp:overlap($written?start, $coded?start) or dp:overlap($end, $coded?start)
      else if ($coded?encloses and $written?single and $end?iso
               and $coded?start?first le $end?first and $end?last le $coded?end?last)
      then true()
      else (empty($coded?start) or dp:overlap($written?start, $coded?start))
           and (empty($coded?end) or dp:overlap($end, $coded?end)
                (: an open range coded as its first year :)
                or empty($end) and dp:overlap($written?start, $coded?end))"/>
  </xsl:function>

  <!-- Systems that count centuries from year 00 are a year early, some end every month on the 31st, and some
       count a decade from its year 1. -->
  <xsl:function name="dp:overlap" as="xs:boolean">
    <xsl:param name="written" as="map(*)?"/>
    <xsl:param name="coded" as="map(*)"/>
    <xsl:sequence select="
      $coded?first le $written?last + (if ($written?decade) then 10000
                                       else if ($written?last mod 100 ge 28 and $written?first ne $written?last) then 3 else 0)
      and $coded?last ge $written?first - (if ($written?century) then 10000 else 0)"/>
  </xsl:function>

  <!-- Whether the code names a date that is neither in the text nor mere padding. -->
  <xsl:function name="dp:says-more" as="xs:boolean">
    <xsl:param name="coded" as="map(*)"/>
    <xsl:param name="written" as="map(*)"/>
    <xsl:variable name="shown" as="map(*)+" select="$written?start, $written?end"/>
    <xsl:sequence select="
      some $period in ($coded?start, $coded?end)[?iso][not(?impossible)] satisfies
        not($period?first = $shown?first or $period?last = $shown?last
            or ($period?first mod 10000 eq 101 or $period?last mod 10000 eq 1231)
               and dp:year($period?first) = $shown[exists(?century)] ! dp:legacy-bounds(.)
            or (some $iso in $shown?iso satisfies starts-with($iso, $period?iso)))"/>
  </xsl:function>

  <!-- EAD3 gives "1850 circa" a code and also its bounds, for which the target has no place beside a code. -->
  <xsl:function name="dp:with-bounds-noted" as="map(*)">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="notbefore" as="xs:string"/>
    <xsl:param name="notafter" as="xs:string"/>
    <xsl:variable name="start" as="map(*)?" select="$reading?start[not(?marks = 'ante')]"/>
    <xsl:variable name="end" as="map(*)?" select="($reading?end, $reading[?single]?start)[1][not(?marks = 'post')]"/>
    <xsl:variable name="excludes" as="xs:boolean" select="
      dp:code($notbefore)?start?first gt $end?last or dp:code($notafter)?start?last lt $start?first - 10000"/>
    <xsl:sequence select="dp:with($reading, map {
      'note': ($reading?note,
               dp:unsaid-bound($notbefore, $reading) ! ('termine post quem: ' || .),
               dp:unsaid-bound($notafter, $reading) ! ('termine ante quem: ' || .)),
      'problem': ($reading?problem, 'conflict'[$excludes])[1] })"/>
  </xsl:function>

  <xsl:function name="dp:unsaid-bound" as="xs:string?">
    <xsl:param name="bound" as="xs:string"/>
    <xsl:param name="reading" as="map(*)"/>
    <xsl:variable name="shown" as="map(*)*" select="$reading?start, $reading?end"/>
    <xsl:sequence select="
      for $period in dp:code($bound)?start, $year in dp:year($period?first) return
        if ($reading?problem or $period?first = $shown?first or $period?last = $shown?last
            or $year = $shown[exists(?century)] ! dp:legacy-bounds(.)
            or (some $note in $reading?note satisfies contains($note, string($year))))
        then () else $bound"/>
  </xsl:function>

</xsl:stylesheet>
