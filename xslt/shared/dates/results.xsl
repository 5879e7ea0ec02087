<?xml version="1.0" encoding="UTF-8"?>
<!-- From readings to the maps that callers get. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:validities" as="xs:string+" select="
    'DataApprossimativa', 'DataAttribuita', 'DataIncerta', 'DataIncertaAttribuita', 'DataAnteQuem', 'DataPostQuem'"/>

  <!-- The two elements of a range as one reading. -->
  <xsl:function name="dp:joined" as="map(*)">
    <xsl:param name="from" as="map(*)"/>
    <xsl:param name="to" as="map(*)"/>
    <xsl:sequence select="
      if ($from?single and $to?single and $from?text and $to?text and not($from?coded or $to?coded)) then map {
        'start': $from?start, 'end': $to?start, 'text': concat($from?text, ' - ', $to?text),
        'problem': ($from?problem, $to?problem)[1], 'guessed': $from?guessed or $to?guessed, 'note': ($from?note, $to?note) }
      else dp:joined-unevenly($from, $to)"/>
  </xsl:function>

  <!-- An element may be empty, a bare code, or a range itself. One that cannot be coded leaves the whole as text,
       since dropping it would claim that the range is open. -->
  <xsl:function name="dp:joined-unevenly" as="map(*)">
    <xsl:param name="from" as="map(*)"/>
    <xsl:param name="to" as="map(*)"/>
    <xsl:variable name="problems" as="xs:string*" select="$from?problem, $to?problem"/>
    <xsl:variable name="overfull" as="map(*)*" select="($from, $to)[exists(?start) and exists(?end)]"/>
    <!-- One element may word the whole range: "1950-1960", "fino al 1950". -->
    <xsl:variable name="alone" as="map(*)?" select="
      $from[?text and exists(?end) and not(?decade or dp:is-dated($to))],
      $to[?text and exists(?start) and not(?single or ?decade or dp:is-dated($from))]"/>
    <xsl:variable name="ends" as="map(*)" select="
      if (exists($alone)) then map { 'start': $alone?start, 'end': $alone?end }
      else map { 'start': ($from?start, $from?end)[1], 'end': ($to?end, $to?start)[1] }"/>
    <xsl:variable name="reading" as="map(*)" select="if ($from?coded or $to?coded) then dp:unpadded($ends) else $ends"/>
    <xsl:variable name="labels" as="xs:string+" select="dp:side-label($from, $reading?start), dp:side-label($to, $reading?end)"/>
    <xsl:variable name="text" as="xs:string" select="
      if (exists($alone)) then $alone?text
      else if ($labels[1] eq $labels[2] and (exists($overfull) or not(dp:is-dated($reading)))) then $labels[1]
      else if ($labels = '' and not(dp:is-dated($reading))) then string-join($labels)
      else normalize-space($labels[1] || ' - ' || $labels[2])"/>
    <xsl:sequence select="
      if ($problems != 'conflict') then map { 'text': $text, 'problem': $problems[. ne 'conflict'][1] }
      else if (not(dp:is-dated($reading))) then map { 'text': $text[$from?text or $to?text] }
      else dp:with($reading, map {
        'text': $text, 'problem': $problems[1], 'guessed': $from?guessed or $to?guessed,
        'note': ($from?note, $to?note, ($from, $to)[not(dp:is-dated(.))]?text ! (if (exists($alone)) then . else $text),
                 $overfull[empty($alone)] ! dp:unpadded(.)[?start?iso != ?end?iso or ?text] ! (?text, dp:reading-label(.))[1])
      })"/>
  </xsl:function>

  <xsl:function name="dp:side-label" as="xs:string">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="period" as="map(*)?"/>
    <xsl:sequence select="
      if ($reading?text) then (if ($reading?single) then $reading?text else replace($reading?text, '^\p{Pd} ?| ?\p{Pd}$', ''))
      else if (dp:is-dated($reading)) then dp:label($period)
      else if ($reading?unknown) then '?'
      else ''"/>
  </xsl:function>

  <xsl:function name="dp:result" as="map(*)">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:variable name="start" as="map(*)?" select="$reading?start"/>
    <xsl:variable name="end" as="map(*)?" select="$reading?end"/>
    <xsl:variable name="fault" as="xs:string?" select="dp:fault($start, $end)"/>
    <!-- Codes for the first and last day of one year are that year. -->
    <xsl:variable name="single" as="xs:boolean" select="$reading?single or $reading?coded and $start?iso eq $end?iso"/>
    <xsl:variable name="text" as="xs:string" select="
      if ($reading?text) then $reading?text
      else if ($single) then dp:label($start)
      else if (dp:is-dated($reading)) then dp:reading-label($reading)
      else ''"/>
    <xsl:sequence select="
      if ($fault or empty($start) and empty($end))
      then map { 'kind': if ($text) then 'text' else 'none', 'text': $text, 'problem': ($fault, $reading?problem)[1] }
      else map {
        'kind': if ($single) then 'single' else if (empty($end)) then 'from' else if (empty($start)) then 'to' else 'range',
        'text': $text, 'problem': $reading?problem, 'guessed': if ($reading?guessed) then true() else (),
        'start': $start ! dp:end-result(.), 'end': if ($single) then () else $end ! dp:end-result(.),
        'note': if (exists(($reading?note, $start?marks, $end?marks, $start?decade, $end?decade)))
                then dp:note($reading, $text) else () }"/>
  </xsl:function>

  <xsl:function name="dp:note" as="xs:string?">
    <xsl:param name="reading" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="notes" as="xs:string*" select="
      if (some $period in ($reading?start, $reading?end) satisfies dp:outruns-validity($period))
      then ($text, $reading?note[not(contains($text, .))]) else $reading?note"/>
    <xsl:sequence select="string-join(distinct-values($notes), '; ')[.]"/>
  </xsl:function>

  <xsl:function name="dp:end-result" as="map(*)">
    <xsl:param name="period" as="map(*)"/>
    <xsl:variable name="end" as="map(*)" select="
      if ($period?text) then $period else map:put($period, 'text', dp:label($period))"/>
    <xsl:sequence select="
      if ($period?validity or empty($period?marks)) then $end else map:put($end, 'validity', dp:validity($period?marks))"/>
  </xsl:function>

  <xsl:function name="dp:validity" as="xs:string?">
    <xsl:param name="marks" as="xs:string*"/>
    <xsl:sequence select="
      if (empty($marks)) then ()
      else if ($marks = 'ante') then 'DataAnteQuem'
      else if ($marks = 'post') then 'DataPostQuem'
      else if ($marks = 'doubt') then (if ($marks = 'brackets') then 'DataIncertaAttribuita' else 'DataIncerta')
      else if ($marks = 'circa') then 'DataApprossimativa'
      else if ($marks = 'brackets') then 'DataAttribuita'
      else ()"/>
  </xsl:function>

  <!-- Whether the text qualifies the period in a way that its one validity cannot say. -->
  <xsl:function name="dp:outruns-validity" as="xs:boolean">
    <xsl:param name="period" as="map(*)"/>
    <xsl:variable name="said" as="xs:string*" select="distinct-values($period?marks ! dp:validity(.))"/>
    <xsl:variable name="validity" as="xs:string?" select="($period?validity, dp:validity($period?marks))[1]"/>
    <xsl:sequence select="
      exists($period?marks) and (
        $period?marks = ('season', 'between') or exists($period?decade)
        or (if ($validity eq 'DataIncertaAttribuita') then exists($said[not(. = ('DataIncerta', 'DataAttribuita'))])
            else $said != $validity))"/>
  </xsl:function>

</xsl:stylesheet>
