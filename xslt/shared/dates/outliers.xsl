<?xml version="1.0" encoding="UTF-8"?>
<!-- The papers that a text places outside its dates: "con docc. dal 1750", "(1750) 1800-1900". Each is a map with
     the qualifier that the target gives it, and the text of its date. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <xsl:variable name="dp:outlier-openers" as="xs:string+" static="yes" select="
    'con', 'precedenti', 'antecedenti', 'seguiti', 'susseguenti', 'lacuna', 'lacune'"/>
  <xsl:variable name="dp:papers" as="xs:string" static="yes" select="
    '(docc?\.?|document[io]|documentazione|att[io]|carte|allegat[io]|copi[ae]|antecedenti|precedenti|anteriori|seguiti'
    || '|susseguenti|posteriori|successiv[aei]|anteriore|precedente|posteriore|in|di|un|alcuni|anche)'"/>
  <xsl:variable name="dp:outlier-pattern" as="xs:string" static="yes" select="
    '^(?:con )?((?:(?:' || substring($dp:papers, 2) || ' )*|lacun[ae] )(?:a partire |risalenti )?'
    || '(dal|[fs]ino al|al|del|dei|degli|nel|per)(?:l''|la | il | gli | )(.+?)( in copia)?$'"/>

  <xsl:function name="dp:outliers" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="tokenize(translate(lower-case($text), '([', '  ')) = $dp:outlier-openers">
        <xsl:variable name="clauses" as="xs:string*" select="
          tokenize(replace(translate($text, '’', ''''), '(^|[ (\[])(con )', '$1;$2', 'i'), '[;,()]| ed? ')
          ! replace(normalize-space(), '^([^\[]*)\]\.?$', '$1')"/>
        <xsl:sequence select="
          fold-left($clauses[.], [(), ()], function($so-far as array(*), $clause as xs:string) as array(*) {
            let $outlier := dp:outlier($clause, $so-far(2)) return [($so-far(1), $outlier), $outlier] })(1)"/>
      </xsl:when>
      <xsl:when test="contains($text, '(') and exists(dp:between-outliers($text))">
        <xsl:variable name="range" as="map(*)" select="dp:between-outliers($text)"/>
        <xsl:sequence select="
          substring($text[starts-with(., '(')], 2, 4)[matches(., '^[0-9]{4}$')][xs:integer(.) lt dp:year($range?start?first)]
          ! map { 'qualifier': 'Con documentazione dal', 'text': . },
          replace($text, '^.*\(([0-9]{4})\)$', '$1')[. ne $text][xs:integer(.) gt dp:year($range?end?last)]
          ! map { 'qualifier': 'Con documentazione fino al', 'text': . }"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A clause may lean on the one before: "con docc. dal 1750 e fino al 1960", "con docc. del 1750 e 1760". -->
  <xsl:function name="dp:outlier" as="map(*)?">
    <xsl:param name="clause" as="xs:string"/>
    <xsl:param name="previous" as="map(*)?"/>
    <xsl:variable name="parts" as="xs:string*" _select="
      tokenize(replace($clause, &quot;{$dp:outlier-pattern}&quot;, '$1;$2;$3;$4', 'i'), ';')"/>
    <xsl:variable name="papers" as="xs:string" select="lower-case($parts[1] || $parts[4])"/>
    <xsl:variable name="link" as="xs:string" select="lower-case($parts[2])"/>
    <xsl:variable name="kind" as="xs:string?" select="
      if (not($parts[1])) then $previous?kind
      else if (empty($previous) and not(lower-case(substring-before($clause, ' ')) = $dp:outlier-openers)) then ()
      else if (contains($papers, 'lacun')) then 'Con lacuna'
      else if (contains($papers, 'copi')) then 'Con documentazione in copia'
      else 'Con documentazione'"/>
    <xsl:variable name="qualifier" as="xs:string?" select="
      if (empty($parts[2])) then $previous?qualifier[matches(., '(del|lacuna)$')]
      else if ($kind eq 'Con lacuna') then $kind
      else if ($link eq 'dal') then $kind ! (. || ' dal')
      else if (matches($link, 'ino al') or $link eq 'al' and matches($papers, 'seguiti|susseg|poster|success'))
      then $kind ! (. || ' fino al')
      else $kind[$link ne 'al'] ! (. || ' del')"/>
    <!-- A gap "dal 1920" is an open range. -->
    <xsl:variable name="date" as="xs:string" select="
      if (empty($parts[2])) then $clause
      else if ($kind eq 'Con lacuna' and ends-with($link, 'al')) then $link || ' ' || $parts[3]
      else $parts[3]"/>
    <xsl:if test="$qualifier and dp:phrase($date)[dp:is-dated(.)][not(dp:fault(.))] => exists()">
      <xsl:sequence select="map {
        'qualifier': $qualifier, 'kind': if ($parts[2]) then $kind else $previous?kind,
        'text': replace($date, '([0-9IVX])\.$', '$1') }"/>
    </xsl:if>
  </xsl:function>

  <!-- A code often spans these papers too, and then says nothing on that end of the date itself. -->
  <xsl:function name="dp:without-outliers" as="map(*)">
    <xsl:param name="coded" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="outliers" as="map(*)*" select="dp:outliers($text) ! dp:phrase(?text) ! (?start, ?end)"/>
    <xsl:sequence select="
      fold-left(('start', 'end'), $coded, function($rest as map(*), $side as xs:string) as map(*) {
        if (some $period in $coded($side), $outlier in $outliers satisfies dp:overlap($outlier, $period))
        then map:remove($rest, ($side, 'single')) else $rest })"/>
  </xsl:function>

</xsl:stylesheet>
