<?xml version="1.0" encoding="UTF-8"?>
<!-- The physical description: its notes and containers, and the assembly of extents and facets. The
     schema allows one note among all the blocks, so the first block takes all but the amounts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="physdescstructured/descriptivenote | physdescstructured/descriptivenote/p" mode="description" as="node()*">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="fields" as="element()*" select="
      p, quote[@_key = ('incipit', 'explicit')][$form = 'Manoscritto' or not(../text())],
      geogname[f:is-depicted(., $form)]"/>
    <!-- The target has one note for all the amounts, so the note of a later one names it. -->
    <xsl:variable name="amount" as="xs:string?" select="
      ancestor::physdescstructured[1][quantity][preceding-sibling::physdescstructured/quantity]
      ! (f:join((quantity, unittype) ! f:line(.), ' ') || ': ')"/>
    <xsl:variable name="words" as="node()*" select="node() except (if (text()[matches(., '\w')]) then p else $fields)"/>
    <xsl:for-each select="f:text($words)[.]">
      <in.physical-note>{$amount}{$words[1][not(../text())]/@localtype ! (f:as-label(.) || ': ')}{.}</in.physical-note>
    </xsl:for-each>
    <xsl:apply-templates select="$fields" mode="description"/>
  </xsl:template>

  <xsl:template match="descriptivenote/p/quote | descriptivenote/quote" mode="description" as="element()">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="type" as="xs:string" select="if (@_key = 'incipit') then 'Incipit' else 'Explicit'"/>
    <xsl:choose>
      <xsl:when test="$form = 'Manoscritto'"><in.quote type="{$type}">{f:line(.)}</in.quote></xsl:when>
      <xsl:otherwise><in.physical-note>{$type}: {f:quoted(., f:line(.))}</in.physical-note></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:is-depicted" as="xs:boolean">
    <xsl:param name="place" as="element()"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:sequence select="$form = ('Cartografia', 'Fotografia', 'Grafica') and $place/(., part)/@_key = 'luogorappresentato'"/>
  </xsl:function>

  <xsl:template match="container" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="table" as="xs:string?" select="('container-' || lower-case($piece/@kind))[$piece/@kind != 'CA']"/>
    <xsl:variable name="type" as="xs:string?" select="$table ! f:term(., current()/(@localtype, @label)[1])"/>
    <xsl:variable name="text" as="xs:string" select="f:line(.)"/>
    <xsl:choose>
      <xsl:when test="$type">
        <xsl:sequence select="
          if (@containerid) then f:container($type, @containerid, $text)
          else if (matches($text, '^\d\S*$')) then f:container($type, $text, '') else f:container($type, '', $text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:keep-public(., 'Unità di condizionamento', f:join((@localtype, @label, @containerid, $text), ' ')),
          @localtype[$table][not(f:term('container-ua', .))] ! f:missing-row(., $table, .)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:container" as="element()">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="title" as="xs:string"/>
    <in.did>
      <container localtype="{$type}">
        <ref>
          <xsl:if test="$number"><num>{$number}</num></xsl:if>
          <xsl:if test="$title"><title><part>{$title}</part></title></xsl:if>
        </ref>
      </container>
    </in.did>
  </xsl:function>

  <xsl:template match="physloc" mode="description" as="element()?">
    <xsl:for-each select="f:join(f:paragraphs(.), '; ')[.]">
      <in.location>{.}</in.location>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:physical-description" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="is-complesso" as="xs:boolean" select="$piece/@kind = 'CA'"/>
    <xsl:variable name="amounts" as="element()*" select="$slots/out:in.amount"/>
    <xsl:variable name="first" as="element()?" select="$amounts[@type = 'materialtype'][1]"/>
    <xsl:if test="$is-complesso and $slots/out:in.metres">
      <physdesc localtype="MetriLineari">{string-join($slots/out:in.metres ! (@quantity || ' ' || @unit), '; ')}</physdesc>
    </xsl:if>
    <xsl:if test="$first or f:physical-details($slots, $is-complesso, $form)">
      <physdescstructured physdescstructuredtype="materialtype" coverage="part">
        <quantity>{$first/@quantity}</quantity>
        <unittype>{$first/@unit}</unittype>
        <xsl:sequence select="f:physical-details($slots, $is-complesso, $form)"/>
      </physdescstructured>
    </xsl:if>
    <xsl:for-each select="$amounts[not(. is $first)]">
      <physdescstructured physdescstructuredtype="{@type}" coverage="part">
        <quantity>{@quantity}</quantity>
        <unittype>{@unit}</unittype>
      </physdescstructured>
    </xsl:for-each>
    <xsl:if test="$is-complesso and $slots/out:in.extent-note">
      <physdesc localtype="NoteAllaConsistenza">{f:join($slots/out:in.extent-note, '; ')}</physdesc>
    </xsl:if>
    <xsl:if test="$form and $slots/out:in.scale">
      <materialspec localtype="Lineare">{f:join($slots/out:in.scale, '; ')}</materialspec>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="not($slots/out:in.location)"/>
      <xsl:when test="$is-complesso">
        <physloc label="Collocazione">{f:join($slots/out:in.location, '; ')}</physloc>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="distinct-values($slots/out:in.location)">
          <physloc><ref>{.}</ref></physloc>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:if test="$slots/out:in.condition">
      <xsl:sequence select="f:conservation($slots/out:in.condition)"/>
    </xsl:if>
    <xsl:if test="$slots/out:in.didnote">
      <xsl:for-each-group select="$slots/out:in.didnote[string()]" group-by="@type">
        <didnote localtype="{@type}">{f:join(current-group(), '; ')}</didnote>
      </xsl:for-each-group>
    </xsl:if>
    <xsl:for-each select="if ($form) then $slots/out:in.term[@field = 'Formato'][1] else ()">
      <materialspec label="Formato" localtype="Formato">{.}</materialspec>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:physical-details" as="element()*">
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="is-complesso" as="xs:boolean"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="notes" as="element()*" select="
      if ($is-complesso) then $slots/out:in.physical-note else $slots/(out:in.physical-note | out:in.extent-note)"/>
    <xsl:if test="not($is-complesso)">
      <xsl:sequence select="f:unit-facets($slots, $form)"/>
    </xsl:if>
    <xsl:if test="$notes or ($form and $slots/(out:in.quote, out:in.depicted))">
      <descriptivenote>
        <xsl:sequence select="f:ead-paragraphs(distinct-values($notes))"/>
        <xsl:if test="$form">
          <xsl:for-each-group select="$slots/out:in.quote" group-by="@type">
            <p><quote localtype="{@type}">{f:join(current-group(), '; ')}</quote></p>
          </xsl:for-each-group>
          <xsl:for-each select="distinct-values($slots/out:in.depicted)">
            <p><geogname localtype="LuogoRappresentato"><part>{.}</part></geogname></p>
          </xsl:for-each>
        </xsl:if>
      </descriptivenote>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:unit-facets" as="element()*">
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="form" as="xs:string"/>
    <!-- What a document type implies gives way to what the source states. -->
    <xsl:variable name="terms" as="element()*" select="$slots/out:in.term[@field != 'Formato'], $slots/out:in.implied"/>
    <xsl:if test="$form or $slots/out:in.genre">
      <physfacet localtype="TipologiaDocumentaria">
        <genreform>
          <xsl:if test="$slots/out:in.genre"><part>{f:join($slots/out:in.genre, '; ')}</part></xsl:if>
          <xsl:if test="$form"><part localtype="TracciatoSpecifico">{$form}</part></xsl:if>
        </genreform>
      </physfacet>
    </xsl:if>
    <xsl:for-each-group select="$terms" group-by="@field">
      <xsl:choose>
        <xsl:when test="@field = ('TipologiaSpecifica', 'StadioDocumento', 'StatoRedazione')">
          <physfacet localtype="{@field}"><genreform><part>{.}</part></genreform></physfacet>
        </xsl:when>
        <xsl:otherwise>
          <physfacet localtype="{@field}">{.}</physfacet>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
    <xsl:if test="$slots/out:in.printed and count(distinct-values($slots/out:in.printed)) = 1">
      <physfacet localtype="AStampa">{$slots/out:in.printed[1]}</physfacet>
    </xsl:if>
    <xsl:sequence select="
      if ($slots/out:in.seal or $slots/out:in.has-seal) then f:seals($slots) else (),
      if ($slots/out:in.facet) then f:distinct($slots/out:in.facet)/* else ()"/>
    <xsl:for-each-group select="$slots/(out:in.free-facet | out:in.dimension)" group-by="@type">
      <xsl:element name="{if (self::out:in.dimension) then 'dimensions' else 'physfacet'}">
        <xsl:attribute name="localtype" select="@type"/>
        <xsl:value-of select="f:join(current-group(), '; ')"/>
      </xsl:element>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
