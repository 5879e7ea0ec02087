<?xml version="1.0" encoding="UTF-8"?>
<!-- Elements that take lines of their own. The target's fields have only paragraphs, so a list, a table or a chronology
     becomes one paragraph for each entry. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A citation within a sentence is part of it. -->
  <xsl:template match="p | head | abstract | div | chronlist | chronList | table | tgroup | thead | tbody | list | ul | ol | outline
                       | h1 | h2 | h3 | h4 | h5 | h6 | caption | level | addressline | addressLine | lb | br
                       | archref[not(../text())] | bibref[not(../text())] | citation[not(../text())]"
                mode="text" as="xs:string*">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="'&#10;'"/>
    <xsl:apply-templates mode="text"/>
    <xsl:sequence select="f:shown-codes(., $use), '&#10;'"/>
  </xsl:template>

  <xsl:template match="blockquote" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="'&#10;', f:quoted(., f:inside(., $use)), '&#10;'"/>
  </xsl:template>

  <xsl:template match="item | li" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="'&#10;', f:inside(., $use)[.] ! (f:item-mark(current(), .) || .), '&#10;'"/>
  </xsl:template>

  <xsl:variable name="f:numerations" as="map(xs:string, xs:string)" static="yes" select="map {
    'loweralpha': 'a', 'lowerlatin': 'a', 'upperalpha': 'A', 'upperlatin': 'A', 'lowerroman': 'i', 'upperroman': 'I'}"/>

  <!-- An item of an ordered list has its number, and one of an inner list a dash for each list above. -->
  <xsl:function name="f:item-mark" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="dashes" as="xs:string*" select="tail($item/ancestor::*[name() = ('list', 'ul', 'ol', 'level')]) ! '-'"/>
    <xsl:variable name="number" as="xs:string?">
      <xsl:if test="$item/parent::*[self::ol or @numeration or (@listtype, @type) = 'ordered']
                    and not(matches($text, '^(\d{1,3}[.)]|[a-z]\)) '))">
        <xsl:number select="$item" count="item | li" format="{($f:numerations(f:key($item/../@numeration)), '1')[1]}."/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="string-join((string-join($dashes)[.], $number) ! (. || ' '))"/>
  </xsl:function>

  <xsl:template match="defitem" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="
      '&#10;', f:introduced(string-join(label ! f:inside(., $use), ' '), f:rendered(node() except label, $use)), '&#10;'"/>
  </xsl:template>

  <xsl:template match="chronitem | chronItem" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:variable name="events" as="node()*" select="text() | event | eventgrp/* | chronitemset"/>
    <xsl:sequence select="
      '&#10;',
      f:introduced(string-join((* except ($events, eventgrp)) ! f:rendered(., $use)[.], ', '),
                   string-join($events ! (if (self::chronitemset) then node() else .) ! f:rendered(., $use)[.], '; ')),
      '&#10;'"/>
  </xsl:template>

  <xsl:function name="f:introduced" as="xs:string">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($label and $text) then replace($label, '\s*:$', '') || ': ' || $text else $label || $text"/>
  </xsl:function>

  <xsl:variable name="f:empty-cell" as="xs:string" static="yes" select="'–'"/>

  <xsl:template match="colspec" mode="text" as="empty-sequence()"/>

  <xsl:template match="listhead" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="'&#10;', string-join(node() ! f:rendered(., $use)[.], ' | '), '&#10;'"/>
  </xsl:template>

  <!-- Each cell keeps its column, so an empty one and one that a neighbour spans are shown too. -->
  <xsl:template match="table[row | tr] | thead[row | tr] | tbody[row | tr] | tfoot[row | tr] | tgroup[row]" mode="text" as="xs:string*" priority="0.6">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:iterate select="node()">
      <xsl:param name="spanned" as="xs:integer*" select="()"/>
      <xsl:variable name="cells" as="map(xs:integer, node())" select="f:cells((self::row | self::tr)/node(), $spanned)"/>
      <xsl:variable name="texts" as="xs:string*" select="
        (1 to max((0, map:keys($cells)))) ! normalize-space(f:rendered($cells(.), $use))"/>
      <xsl:sequence select="
        '&#10;',
        if (self::row or self::tr) then string-join($texts[string-join($texts)] ! (.[.], $f:empty-cell)[1], ' | ') else f:rendered(., $use),
        '&#10;'"/>
      <xsl:next-iteration>
        <!-- A column is in the list once for each further row that it is taken in. -->
        <xsl:with-param name="spanned" select="
          for $column in distinct-values($spanned) return tail($spanned[. = $column]),
          for $column in 1 to count($texts)
          return (1 to xs:integer(($cells($column)/@morerows[matches(., '^[0-9]{1,3}$')], 0)[1])) ! $column"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:template>

  <!-- By the number of their column. -->
  <xsl:function name="f:cells" as="map(xs:integer, node())">
    <xsl:param name="entries" as="node()*"/>
    <xsl:param name="spanned" as="xs:integer*"/>
    <xsl:variable name="names" as="xs:string*" select="$entries[1]/ancestor::tgroup[1]/colspec ! string(@colname)"/>
    <xsl:iterate select="$entries">
      <xsl:param name="cells" as="map(xs:integer, node())" select="map {}"/>
      <xsl:param name="next" as="xs:integer" select="1"/>
      <xsl:on-completion select="$cells"/>
      <xsl:variable name="column" as="xs:integer" select="
        max((($next to $next + count($spanned))[not(. = $spanned)][1], (@namest, @colname) ! index-of($names, string())[1]))"/>
      <xsl:next-iteration>
        <xsl:with-param name="cells" select="map:put($cells, $column, .)"/>
        <xsl:with-param name="next" select="max(($column, @nameend ! index-of($names, string())[1])) + 1"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
