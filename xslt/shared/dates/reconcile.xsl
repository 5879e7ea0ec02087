<?xml version="1.0" encoding="UTF-8"?>
<!-- One reading from an element's text and attributes. Beside its periods it may hold text, note, problem,
     guessed (no code backs a text that is more than plain years) and coded (no text backs the code). -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:function name="dp:read" as="map(*)">
    <xsl:param name="end" as="map(*)"/>
    <xsl:variable name="reading" as="map(*)" select="
      dp:reading(string($end?text), string($end?code), string($end?notbefore), string($end?notafter), string($end?reckoning))"/>
    <xsl:sequence select="
      if ($end?validity and $end?validity = $dp:validities) then dp:with($reading, map {
        'start': $reading?start ! map:put(., 'validity', $end?validity),
        'end': $reading?end ! map:put(., 'validity', $end?validity) })
      else $reading"/>
  </xsl:function>

  <xsl:function name="dp:reading" as="map(*)">
    <xsl:param name="given-text" as="xs:string"/>
    <xsl:param name="given-code" as="xs:string"/>
    <xsl:param name="given-notbefore" as="xs:string"/>
    <xsl:param name="given-notafter" as="xs:string"/>
    <xsl:param name="reckoning" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="
      normalize-space(if (contains($given-text, '&#160;')) then translate($given-text, '&#160;', ' ') else $given-text)"/>
    <xsl:variable name="code" as="xs:string" select="normalize-space($given-code)"/>
    <xsl:variable name="notbefore" as="xs:string" select="normalize-space($given-notbefore)"/>
    <xsl:variable name="notafter" as="xs:string" select="normalize-space($given-notafter)"/>
    <xsl:variable name="plain" as="map(*)?" select="
      if ($reckoning) then ()
      else if ($notbefore or $notafter) then dp:plain-years($text, $code || $notbefore || '/' || $notafter)
      else (dp:plain-years($text, $code), dp:plain-day($text, $code))[1]"/>
    <xsl:sequence select="
      if (exists($plain)) then $plain
      else head((dp:foreign($text, ($code, $notbefore, $notafter)[.], $reckoning),
                 dp:reconciled($text, $code, $notbefore, $notafter) ! map:put(., 'note', (?note, $reckoning[.]))))
           ! (if ($notbefore or $notafter) then dp:with-bounds-noted(., $notbefore, $notafter) else .)"/>
  </xsl:function>

  <xsl:function name="dp:reconciled" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="notbefore" as="xs:string"/>
    <xsl:param name="notafter" as="xs:string"/>
    <!-- A text such as "19410101" is a code, and shows no more precision than one. -->
    <xsl:variable name="text-is-code" as="xs:boolean" select="
      matches($text, '^[0-9]{8}( ?[/-] ?[0-9]{8}|/)?$|^/[0-9]{8}$')"/>
    <xsl:variable name="coded" as="map(*)?" select="dp:coded($code, $notbefore, $notafter)"/>
    <xsl:variable name="written" as="map(*)?" select="
      if (dp:is-placeholder($text)) then map {}
      else if ($text-is-code) then dp:code(translate($text, '-', '/'))
      (: the code shows whether 2005-06 is a month :)
      else if (string-length($text) eq 7 and starts-with($coded?start?iso, $text)) then dp:code($text)
      else dp:text(dp:without-time($text))"/>
    <xsl:variable name="raw" as="xs:string" select="
      if ($text and not(dp:is-placeholder($text))) then $text else string-join(($code, $notbefore, $notafter)[.], '/')"/>
    <xsl:choose>
      <xsl:when test="dp:fault($written)">
        <xsl:sequence select="map { 'text': $text, 'problem': dp:fault($written) }"/>
      </xsl:when>
      <xsl:when test="dp:is-dated($written) and $text-is-code">
        <xsl:sequence select="
          if (dp:is-dated($coded) and dp:agree($written, $coded) and not(dp:fault($coded)))
          then map:put(if ($written?single) then $coded else $written, 'coded', true())
          else dp:with($written, map { 'coded': true(), 'problem': 'conflict'[dp:is-dated($coded)] })"/>
      </xsl:when>
      <!-- Nor does one that repeats its code, padding and all. -->
      <xsl:when test="dp:is-dated($written) and dp:repeats($text, $code)">
        <xsl:sequence select="dp:with($coded, map {
          'coded': true(), 'text': $text[not(matches(., '2099|9999|0000'))],
          'start': $coded?start ! (if ($coded?single) then map:put(., 'spelt', ?iso) else .) })"/>
      </xsl:when>
      <xsl:when test="dp:is-dated($written)">
        <xsl:sequence select="dp:from-text($text, $written, $coded[dp:is-dated(.)])"/>
      </xsl:when>
      <xsl:when test="dp:fault($coded)">
        <xsl:sequence select="map { 'text': $raw, 'problem': dp:fault($coded) }"/>
      </xsl:when>
      <xsl:when test="dp:is-dated($coded)">
        <xsl:sequence select="dp:from-code($text[empty($written)], $coded, $code)"/>
      </xsl:when>
      <xsl:when test="empty($written)">
        <xsl:sequence select="map { 'text': $text, 'problem': 'unreadable'[not(dp:is-undated($text) or dp:is-ongoing($text))] }"/>
      </xsl:when>
      <xsl:when test="dp:is-undated($code)">
        <xsl:sequence select="map { 'text': $code }"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          if (empty($coded) and ($code or $notbefore or $notafter))
          then map { 'text': string-join(($code, $notbefore, $notafter)[.], '/'), 'problem': 'unreadable' }
          else map { 'unknown': $text eq '?' }"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="dp:repeats" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
      (contains($text, '-01-01') or contains($text, '-12-31')) and matches($code, '^[0-9-]{8,10}(/[0-9-]{8,10})?$')
      and translate($text, '-/ ', '') eq translate($code, '-/', '') and dp:is-dated(dp:code($code))"/>
  </xsl:function>

  <!-- The text decides. A code that agrees may add that the range is open, or which part of the century is meant. -->
  <xsl:function name="dp:from-text" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="written" as="map(*)"/>
    <xsl:param name="code" as="map(*)?"/>
    <xsl:variable name="coded" as="map(*)?" select="$code ! (if (dp:agree($written, .)) then . else dp:without-outliers(., $text))"/>
    <xsl:variable name="agrees" as="xs:boolean" select="exists($coded) and dp:agree($written, $coded)"/>
    <xsl:variable name="start" as="map(*)?" select="$written?start"/>
    <xsl:variable name="refined" as="map(*)" select="
      if (not($agrees and $written?single)) then $written
      else if ($coded?open and not($start?marks = ('ante', 'post') or $start?century eq 21))
      then map { if (exists($coded?start)) then 'start' else 'end': $start }
      else if ($start?part eq '' and $start?century eq $coded?start?century)
      then map:put($written, 'start', dp:with($start, $coded?start))
      else $written"/>
    <xsl:sequence select="dp:with($refined, map {
      'text': $text[not(matches(., '2099|9999|0000'))],
      'guessed': empty($coded) and not(matches($text, '^[0-9]{4}( ?\p{Pd} ?([0-9]{4})?)?$')),
      'problem': 'conflict'[exists($coded) and not($agrees)],
      'note': ($written?note, if ($agrees and dp:says-more($coded, $refined)) then dp:reading-label(dp:unpadded($coded)) else ())
    })"/>
  </xsl:function>

  <!-- The code decides, and words that could not be read go to the note. -->
  <xsl:function name="dp:from-code" as="map(*)">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="coded" as="map(*)"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="years" as="xs:integer*" select="
      tokenize($text, '[^0-9]+')[string-length() eq 4] ! xs:integer(.)"/>
    <xsl:variable name="first" as="xs:integer" select="($coded?start ! dp:year(?first), 0)[1]"/>
    <xsl:variable name="last" as="xs:integer" select="
      (($coded?end, $coded[?single]?start) ! dp:year(?last), 9999)[1]"/>
    <xsl:variable name="padded" as="xs:boolean" select="
      $text and $coded?single and matches($coded?start?iso, '-01-01|-12-31')
      and not(matches($text, 'gen|dic|ian|dec|(^|[^0-9])(0?1|31)([^0-9]|$)', 'i'))"/>
    <xsl:variable name="leading" as="xs:string?" select="dp:tokens(string(tokenize($text)[1]))[1][?class eq 'Q']?value"/>
    <xsl:variable name="enclosing" as="xs:string?" select="'brackets'[matches($text, '^\[[^\]]*\]$')]"/>
    <xsl:variable name="trailing" as="xs:string?" select="'doubt'[matches($text, '\?[\])]?$')]"/>
    <xsl:sequence select="dp:with($coded, map {
      'start': (if ($padded) then dp:widened($coded?start, 0) else $coded?start)
               ! map:put(., 'marks', (?marks, $leading, $enclosing, $trailing[$coded?single])),
      'end': $coded?end ! map:put(., 'marks', (?marks, $enclosing, $trailing)),
      'coded': true(), 'text': $text, 'note': ($text[. ne $code], $coded?note),
      'problem': 'conflict'[exists($years) and empty($years[. ge $first - 1 and . le $last + 1])]
    })"/>
  </xsl:function>

</xsl:stylesheet>
