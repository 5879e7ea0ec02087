<?xml version="1.0" encoding="UTF-8"?>
<!-- How much there is. A description's first extent writes the amounts of them all, since they are settled together.
     A statement is the reading of one source. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:icar-convert"
  xmlns:e="urn:icar-convert:extents"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="extent-sum.xsl"/>

  <xsl:template match="physdesc | physdescstructured" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="sources" as="element()*" select="
      e:sources(if (parent::physdescset) then ancestor::physdescset[last()]/.. else ..)"/>
    <xsl:sequence select="if (. is $sources[1]) then f:extents($sources, $piece, $form) else ()"/>
    <xsl:if test="self::physdescstructured">
      <xsl:apply-templates select="node() except (quantity[1], unittype[1])" mode="description"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="e:sources" as="element()*">
    <xsl:param name="holder" as="element()"/>
    <xsl:sequence select="
      $holder/* ! (if (self::physdesc or self::physdescstructured) then . else self::physdescset ! e:sources(.))"/>
  </xsl:function>

  <xsl:function name="f:extents" as="node()*">
    <xsl:param name="sources" as="element()+"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="kind" as="xs:string" select="string($piece/@kind)"/>
    <xsl:variable name="stated" as="map(*)*" select="
      $sources ! (if (self::physdesc) then e:worded(., $kind) else e:structured(., $piece, $form))"/>
    <xsl:for-each select="if (exists($stated[2])) then e:settled($stated) else $stated">
      <xsl:variable name="is-counted" as="xs:boolean" select="e:are-known(?pieces)"/>
      <xsl:for-each select="if ($is-counted) then ?pieces else ()">
        <in.amount type="materialtype" quantity="{?quantity}" unit="{?term}"/>
      </xsl:for-each>
      <xsl:for-each select="?size">
        <in.amount type="spaceoccupied" quantity="{?quantity}" unit="{?term}"/>
      </xsl:for-each>
      <xsl:for-each select="?metres">
        <in.metres quantity="{?quantity}" unit="{?term}"/>
      </xsl:for-each>
      <xsl:sequence select="
        if (?is-plain and $is-counted) then () else ?text[.] ! f:extent-note(.), ?slots treat as element()*,
        if ($is-counted) then ()
        else for $unit in distinct-values(?pieces?unknown) return f:report('unmapped-term', f:place(?source), e:table($kind), '', $unit)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="e:worded" as="map(*)*">
    <xsl:param name="source" as="element(physdesc)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="f:text($source)"/>
    <!-- In CAT-SAN, Archimista puts its field for the metres before the text. -->
    <xsl:variable name="field" as="xs:string?" select="
      if (starts-with($text, 'Metri lineari:')) then replace($text, '^(Metri lineari: ?[0-9.,]*[0-9]\.)\s.*', '$1', 's')[. ne $text]
      else ()"/>
    <xsl:sequence select="
      if ($field) then (
        map:merge((map {'is-structured': true(), 'text': $text}, e:statement($source, $field, $kind))),
        map:put(e:statement($source, substring-after($text, $field), $kind), 'text', ''))
      else if ($source/@localtype and f:term('linear-unit', $source/@localtype) and matches($text, '^[^\p{L}]*[0-9]$'))
      then e:statement($source, $text || ' m.l.', $kind)
      else e:statement($source, $text, $kind)"/>
  </xsl:function>

  <xsl:function name="e:statement" as="map(*)">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="map:put(e:read($text, $kind), 'source', $source)"/>
  </xsl:function>

  <xsl:function name="e:structured" as="map(*)?">
    <xsl:param name="block" as="element(physdescstructured)"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="kind" as="xs:string" select="string($piece/@kind)"/>
    <xsl:variable name="quantity" as="xs:string" select="
      f:line($block/quantity[1]) ! (if (. and $block/quantity[1]/@approximate[f:is-yes(.)]) then 'circa ' || . else .)"/>
    <xsl:variable name="unit" as="xs:string" select="f:line($block/unittype[1])"/>
    <xsl:choose>
      <xsl:when test="$unit and e:is-number($quantity)">
        <xsl:variable name="statement" as="map(*)" select="
          map:put(e:statement($block, concat($quantity, ' ', $unit), $kind), 'is-structured', true())
          ! (if (exists(?metres) and ?metres?quantity eq $quantity and f:term('linear-unit', $unit))
             then map:put(., 'is-plain', true()) else .)"/>
        <!-- One of something that the SIA does not count is what the unit is. -->
        <xsl:variable name="type" as="element()?" select="
          if ($quantity eq '1' and empty($statement?pieces?term)) then f:type-of-unit($block/unittype[1], $piece, $form) else ()"/>
        <xsl:sequence select="
          if ($type) then map:merge((map { 'pieces': $statement?pieces ! $e:unread, 'slots': $type }, $statement))
          else $statement"/>
      </xsl:when>
      <xsl:when test="matches($quantity, '^[1-9][0-9]*$') and not($block/@physdescstructuredtype = 'spaceoccupied')">
        <xsl:sequence select="map {'source': $block, 'text': $quantity, 'pieces': $e:unread, 'is-structured': true()}"/>
      </xsl:when>
      <!-- The quantity may be a text with units of its own. Archimista and metaFAD write that of metres beside no number. -->
      <xsl:when test="$quantity or $unit and not(f:term('linear-unit', $unit))">
        <xsl:sequence select="
          e:statement($block, $quantity, $kind)
          => map:put('slots', $block/unittype[1][$unit] ! (f:type-of-unit(., $piece, $form), f:extent-note($unit))[1])"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Figures with their signs and prefixes, but no unit. -->
  <xsl:function name="e:is-number" as="xs:boolean" cache="yes">
    <xsl:param name="quantity" as="xs:string"/>
    <xsl:sequence select="
      matches($quantity, '^((ca\.?|circa|oltre|quasi|n\.) ?)*[\[&lt;>~+\-]? ?[0-9][^\p{L}]*(ca\.?|circa)?$', 'i')"/>
  </xsl:function>

  <xsl:function name="f:extent-note" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <in.extent-note>{$text}</in.extent-note>
  </xsl:function>

</xsl:stylesheet>
