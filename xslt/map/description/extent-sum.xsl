<?xml version="1.0" encoding="UTF-8"?>
<!-- Settles the statements of one description. The SIA adds the amounts up, so each piece is counted once, and if some
     cannot be counted, none is. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:icar-convert"
  xmlns:e="urn:icar-convert:extents">

  <!-- The statements, each without what it must not write. -->
  <xsl:function name="e:settled" as="map(*)+">
    <xsl:param name="stated" as="map(*)+"/>
    <xsl:variable name="structured" as="map(*)*" select="e:counted-blocks($stated[?is-structured][exists(?pieces)])"/>
    <xsl:variable name="worded" as="map(*)*" select="$stated[not(?is-structured)][exists(?pieces)]"/>
    <!-- Beside structured amounts, a text that cannot be read only comments on them. -->
    <xsl:variable name="counted" as="map(*)*" select="
      fold-left($worded[empty($structured) or not(?pieces?class = 'K')], $structured, e:with-text#2)"/>
    <xsl:variable name="pieces" as="map(*)*" select="e:without-total($counted?pieces)"/>
    <xsl:variable name="total" as="map(*)?" select="
      if (count($pieces) eq count($counted?pieces)) then ()
      else $counted[count(?pieces) eq 1][e:may-be-total(?pieces)][?pieces?quantity eq sum($pieces?quantity)][1]"/>
    <xsl:variable name="written" as="element()*" select="
      if (e:are-known($pieces) and count(($pieces, $total)) eq count($counted?pieces)) then $counted?source except $total?source else ()"/>
    <xsl:for-each select="$stated">
      <xsl:variable name="own" as="map(*)" select="."/>
      <xsl:sequence select="map:merge((
        if (empty(?pieces) or ?source intersect $written) then ()
        else if (exists($written) and e:is-among(?pieces, $pieces)) then map { 'pieces': () }
        else map { 'pieces': (?pieces[?unknown], $e:unread) },
        ('metres', 'size')[e:is-outranked($own, $stated, .)] ! map { .: (), 'is-plain': false() },
        $own))"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A parallel set counts one material in several ways. A whole gives way to its parts if they add up to it. -->
  <xsl:function name="e:counted-blocks" as="map(*)*">
    <xsl:param name="stated" as="map(*)*"/>
    <xsl:variable name="blocks" as="map(*)*" select="
      for $block in $stated, $set in $block?source/.. return
        if (f:is-yes($set/@parallel))
        then $block[?source is ($stated[?source/.. is $set] ! .[e:are-known(?pieces)], $stated[?source/.. is $set])[1]?source]
        else $block"/>
    <xsl:variable name="wholes" as="map(*)*" select="$blocks[?source/@coverage = 'whole']"/>
    <xsl:variable name="parts" as="map(*)*" select="$blocks[not(?source/@coverage = 'whole')]"/>
    <xsl:sequence select="
      if (count($wholes) ne 1 or not($parts?source/@coverage = 'part')) then $blocks
      else if (e:are-known($parts?pieces) and sum($parts?pieces?quantity) eq sum($wholes?pieces?quantity)) then $parts
      else $wholes"/>
  </xsl:function>

  <!-- A text may repeat what is counted, sum it, complete it, add to it or contradict it. -->
  <xsl:function name="e:with-text" as="map(*)*">
    <xsl:param name="counted" as="map(*)*"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="
      if (e:is-among($text?pieces, $counted?pieces)
          or exists($counted?pieces[2]) and e:are-known($counted?pieces)
             and sum($text?pieces?quantity) eq sum($counted?pieces?quantity))
      then $counted
      else if (e:is-among($counted?pieces, $text?pieces)) then $text
      else if (not($text?pieces?term = $counted?pieces?term)) then ($counted, $text)
      else if (every $amount in $text?pieces satisfies $amount?term = $counted[?is-structured]?pieces?term) then $counted
      else ($counted, map:put($text, 'pieces', $e:unread))"/>
  </xsl:function>

  <xsl:function name="e:is-among" as="xs:boolean">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:param name="others" as="map(*)*"/>
    <xsl:sequence select="
      every $amount in $pieces satisfies exists($others[?term = $amount?term and ?quantity = $amount?quantity])"/>
  </xsl:function>

  <!-- A text's metres or size give way to a field's. Texts that differ may each give only a part. -->
  <xsl:function name="e:is-outranked" as="xs:boolean">
    <xsl:param name="own" as="map(*)"/>
    <xsl:param name="stated" as="map(*)+"/>
    <xsl:param name="measure" as="xs:string"/>
    <xsl:sequence select="
      exists($own($measure)) and not($own?is-structured)
      and exists($stated[exists(.($measure))]
                 [?is-structured or ?source &lt;&lt; $own?source or not(deep-equal(.($measure), $own($measure)))])"/>
  </xsl:function>

</xsl:stylesheet>
