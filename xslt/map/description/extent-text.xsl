<?xml version="1.0" encoding="UTF-8"?>
<!-- An extent in free text. It is read where it has one reading ("buste 12", "ml 5,5"), and stays whole in the
     extent's note unless it says no more than that. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:unit-words" as="xs:string" static="yes" select="'(\p{L}[\p{L}.]*(?: (?:lineari|lin\.?|l\.))?)'"/>

  <xsl:template match="physdesc" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="text" as="xs:string" select="f:text(.)"/>
    <xsl:sequence select="
      f:extent(., if (@localtype and f:term('linear-unit', @localtype) and matches($text, '^' || $f:number || '$')) then $text || ' m.l.' else $text,
               $piece)"/>
  </xsl:template>

  <!-- Before a number, a unit in the singular names one piece: "registro 1850". "Album" has no plural. -->
  <xsl:function name="f:counting-unit" as="xs:string?" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:sequence select="f:term($table, $word)[f:key(.) != f:key($word) or not(matches(., '[aeo]$'))]"/>
  </xsl:function>

  <xsl:function name="f:extent" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="items" as="xs:string*" select="f:extent-items($text)"/>
    <xsl:variable name="table" as="xs:string" select="f:extent-table($piece)"/>
    <!-- A number alone shows a list of pieces, as in "buste 3, 5 e 7". -->
    <xsl:variable name="readings" as="map(*)*" select="
      if (some $item in $items satisfies matches($item, '^[\d.\-]*\d\.?$')) then () else $items ! f:read-amount(., $table)"/>
    <!-- Some of the pieces would make a wrong total. -->
    <xsl:variable name="is-partial" as="xs:boolean" select="
      some $item in $items[empty(f:read-amount(., $table))][matches(., '\d')]
      satisfies exists(tokenize($item, '\P{L}+') ! f:term($table, .))"/>
    <xsl:variable name="structured" as="element()*" select="$source/../(., physdescset)/physdescstructured ! f:pieces(., $piece)"/>
    <xsl:variable name="amounts" as="element()*" select="
      $readings ! f:amount(?quantity, ?unit, $piece)
      [not(@type = 'materialtype' and ($is-partial or f:is-sum-of(., $structured)))]"/>
    <xsl:for-each select="$amounts">
      <xsl:copy>
        <xsl:sequence select="@*"/>
        <xsl:attribute name="from-text"/>
      </xsl:copy>
    </xsl:for-each>
    <xsl:if test="count($amounts) lt count($items) or exists($readings[?says-more])">
      <xsl:sequence select="f:extent-note($text), $readings ! f:unknown-unit($source, ?unit, $piece)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:is-sum-of" as="xs:boolean">
    <xsl:param name="amount" as="element()"/>
    <xsl:param name="others" as="element()*"/>
    <xsl:variable name="alike" as="element()*" select="$others[@unit = $amount/@unit]"/>
    <xsl:sequence select="$alike[2] and sum($alike/@quantity) = $amount/@quantity"/>
  </xsl:function>

  <!-- What stands in brackets details the amount before it, and must not be counted twice. -->
  <xsl:function name="f:extent-items" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (matches($text, '^([a-zA-Z]+\.? [0-9]+|[0-9]+ [a-zA-Z]+\.?)$')) then $text
      else (tokenize(replace($text, '\([^()]*\)|((di|tra|fra) cui|de(i|lle) quali|comprendent|contenent).*', '()', 's'), '[;\n+]|,\s|\se\s|(\.\s)(\.\s)*$')
            ! tokenize(replace(., '^(Metri lineari:\s*[\d.,]*\d)\.\s', '$1;'), ';') ! normalize-space())[.]"/>
  </xsl:function>

  <!-- A number and a word, in either order. What follows must not continue the number, as in "buste 1-12". -->
  <xsl:function name="f:read-amount" as="map(*)?" cache="yes">
    <xsl:param name="item" as="xs:string"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:variable name="rest" as="xs:string" select="'\.?((?:\s*\(\)|\s+[\p{L}.]+)*)$'"/>
    <xsl:variable name="parts" as="xs:string*" select="
      tokenize(if (matches($item, '^\d'))
               then replace($item, '^' || $f:number || '\s*' || $f:unit-words || $rest, '$1&#9;$2&#9;$3')
               else replace($item, '^' || $f:unit-words || ':?\s*(?:n\.\s*)?' || $f:number || $rest, '$2&#9;$1&#9;$3', 'i'), '\t')"/>
    <xsl:variable name="names-one" as="xs:boolean" select="
      matches($item, '^\p{L}+\s+(n\.\s*)?\d') and $parts[1] != '1' and f:term($table, $parts[2]) and not(f:counting-unit($parts[2], $table))"/>
    <xsl:if test="count($parts) = 3 and not($names-one or matches($parts[3], 'mancant|dispers|perdut|scartat', 'i'))">
      <xsl:sequence select="
        map {'quantity': $parts[1], 'unit': $parts[2], 'says-more': $parts[3] != '' or contains($parts[2], ' ')}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
