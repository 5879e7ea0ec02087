<?xml version="1.0" encoding="UTF-8"?>
<!-- How much there is: the amounts, each counted once. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:number" as="xs:string" static="yes" select="'(\d+(?:[.,]\d+)*)'"/>

  <!-- The SIA adds the amounts up, so another way of counting the same material is only a note. -->
  <xsl:function name="f:counts-again" as="xs:boolean">
    <xsl:param name="block" as="element(physdescstructured)"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="others" as="element()*" select="($block/../physdescstructured except $block)[f:pieces(., $piece)]"/>
    <xsl:variable name="parts" as="element()*" select="$others[@coverage = 'part'] ! f:pieces(., $piece)"/>
    <xsl:sequence select="
      $others and f:pieces($block, $piece)
      and (f:is-yes($block/../@parallel) and $block >> $others[1]
           or $block/@coverage = 'whole' and $parts[2] and sum($parts/@quantity) = f:pieces($block, $piece)/@quantity)"/>
  </xsl:function>

  <xsl:function name="f:pieces" as="element()?">
    <xsl:param name="block" as="element(physdescstructured)"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="f:amount(f:line($block/quantity[1]), f:line($block/unittype[1]), $piece)[@type = 'materialtype']"/>
  </xsl:function>

  <xsl:template match="physdescstructured" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="quantity" as="xs:string" select="f:line(quantity[1])"/>
    <xsl:variable name="unit" as="xs:string" select="f:line(unittype[1])"/>
    <xsl:choose>
      <xsl:when test="$unit and matches($quantity, '^' || $f:number || '$')">
        <xsl:variable name="amount" as="element()?" select="f:amount($quantity, $unit, $piece)"/>
        <xsl:sequence select="
          if ($amount and not((../@parallel or @coverage = 'whole') and f:counts-again(., $piece))) then $amount
          else (f:extent-note($quantity || ' ' || $unit),
                (unittype[1][$quantity = '1'][not($amount)] ! f:type-of-unit(., $piece, $form),
                 f:unknown-unit(unittype[1], $unit, $piece))[1])"/>
      </xsl:when>
      <!-- "circa 12" and "10-12" count nothing, but still need their unit. -->
      <xsl:when test="$unit and matches($quantity, '^((ca\.?|circa|oltre|quasi) ?)?\d[^\p{L}]*(ca\.?|circa)?$', 'i')">
        <xsl:sequence select="f:extent-note($quantity || ' ' || $unit)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="quantity[1] ! f:extent(., $quantity, $piece)"/>
        <!-- Archimista and metaFAD write the unit of linear metres even beside no number. -->
        <xsl:sequence select="
          unittype[1][$unit][$quantity or not(f:term('linear-unit', $unit))]
          ! (f:type-of-unit(., $piece, $form), f:extent-note($unit))[1]"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="node() except (quantity[1], unittype[1])" mode="description"/>
  </xsl:template>

  <!-- The SIA adds the amounts up, so a text that repeats a structured amount must not count again. -->
  <xsl:function name="f:counted-once" as="element()*">
    <xsl:param name="amounts" as="element()*"/>
    <xsl:sequence select="
      $amounts[not(last() gt 1 and @from-text and (some $other in $amounts[not(@from-text)] satisfies
                   $other/@unit = @unit and translate($other/@quantity, ',', '.') = translate(@quantity, ',', '.')))]"/>
  </xsl:function>

  <xsl:function name="f:extent-table" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="'extent-unit-' || (if ($piece/@kind = 'CA') then 'complesso' else lower-case($piece/@kind))"/>
  </xsl:function>

  <!-- "1.200" is twelve hundred pieces, but of metres it has two readings. -->
  <xsl:function name="f:amount" as="element()?">
    <xsl:param name="quantity" as="xs:string"/>
    <xsl:param name="unit" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="type" as="xs:string?" select="f:term(f:extent-table($piece), $unit)"/>
    <xsl:choose>
      <xsl:when test="not(matches($quantity, '[1-9]'))"/>
      <xsl:when test="$type and matches($quantity, '^(\d+|\d{1,3}(\.\d{3})+)$')">
        <in.amount type="materialtype" quantity="{translate($quantity, '.', '')}" unit="{$type}"/>
      </xsl:when>
      <xsl:when test="not(matches($quantity, '^\d+(,\d+|\.\d\d?)?$'))"/>
      <xsl:when test="$piece/@kind = 'CA' and f:term('linear-unit', $unit)">
        <in.metres quantity="{$quantity}" unit="{f:term('linear-unit', $unit)}"/>
      </xsl:when>
      <xsl:when test="f:term('digital-unit', $unit)">
        <in.amount type="spaceoccupied" quantity="{$quantity}" unit="{f:term('digital-unit', $unit)}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:unknown-unit" as="processing-instruction()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="unit" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:if test="empty((f:extent-table($piece), 'linear-unit', 'digital-unit') ! f:term(., $unit))">
      <xsl:sequence select="f:report('unmapped-term', f:place($source), f:extent-table($piece), '', $unit)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:extent-note" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <in.extent-note>{$text}</in.extent-note>
  </xsl:function>

</xsl:stylesheet>
