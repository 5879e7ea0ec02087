<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of a complesso and the titles of a unit. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:untitled" as="xs:string" static="yes" select="'Senza titolo'"/>

  <xsl:variable name="f:plain-titles" as="xs:string+" static="yes" select="'', 'denominazione', 'titolo', 'titolooriginale'"/>
  <xsl:variable name="f:other-titles" as="xs:string+" static="yes" select="'altredenominazioni', 'altradenominazione'"/>
  <xsl:variable name="f:title-additions" as="xs:string+" static="yes" select="
    'integrazione', 'integrazionetitolo', 'integrazionealtitolo', 'integrazionedenominazione', 'sottotitolo'"/>

  <xsl:template match="titleproper" mode="description" as="node()*">
    <xsl:if test="string()">
      <in.file-title>{f:title(node())}</in.file-title>
    </xsl:if>
    <xsl:sequence select="f:beside-title(*)"/>
  </xsl:template>

  <!-- What f:title leaves out, except the codes that f:odds keeps. -->
  <xsl:function name="f:beside-title" as="processing-instruction()*">
    <xsl:param name="markup" as="node()*"/>
    <xsl:for-each select="$markup/descendant-or-self::*[not(ancestor::footnote)]">
      <xsl:sequence select="
        if (self::footnote) then f:keep-public(., 'Nota al titolo', f:text(node()))
        else (f:codes-of(.) except f:codes-left-out(.))
             ! f:keep(., (if (name() = 'href') then 'Indirizzo' else if (name() = 'expan') then 'Forma estesa' else 'Codice')
                         || (f:title(../node())[.] ! (' di «' || . || '»'), ' nel titolo')[1], .)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="did/unittitle" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="key" as="xs:string" select="string(@_key)"/>
    <xsl:variable name="last" as="element()*" select="*[not(following-sibling::text()[normalize-space()])]"/>
    <!-- A date after another name says when that name was in use. -->
    <xsl:variable name="period" as="element()*" select="
      $last[self::date][$key = $f:other-titles and $piece/@kind = 'CA'][../text()[normalize-space()]]"/>
    <!-- A document type after the title is no part of it, unless it ends the phrase: "Raccolta di fotografie". -->
    <xsl:variable name="types" as="element()*" select="
      $last[self::genreform][f:title((../node() except ../genreform))]
           [not(matches(., '^\p{Ll}') and preceding-sibling::text()[matches(., '\p{L}\s*$')])]"/>
    <xsl:variable name="words" as="node()*" select="node() except ($types, $period)"/>
    <xsl:variable name="text" as="xs:string" select="if (*) then f:title($words) else normalize-space()"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="$key = $f:plain-titles"/>
    <xsl:variable name="has-other" as="xs:boolean" select="
      exists(../unittitle[2]) and (../unittitle except .)[string()][not(f:is-date-and-place(.))]/string(@_key) = ($f:plain-titles, 'titoloattribuito')"/>
    <xsl:choose>
      <xsl:when test="not($text)"/>
      <xsl:when test="$key = $f:title-additions and $has-other">
        <in.title-addition>{$text}</in.title-addition>
      </xsl:when>
      <xsl:when test="$piece/@kind = 'CA'">
        <xsl:sequence select="f:complesso-name(., $text, $period, $piece)"/>
      </xsl:when>
      <xsl:when test="$is-plain or $key = 'titoloattribuito'">
        <in.title type="{if ($is-plain) then 'TitoloOriginale' else 'TitoloAttribuito'}">{$text}</in.title>
      </xsl:when>
      <xsl:when test="not($has-other or preceding-sibling::unittitle[string()])">
        <in.title type="TitoloAttribuito">{$text}</in.title>
        <xsl:sequence select="f:keep(., 'Qualifica di «' || $text || '»', f:title-qualifier(.))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="label" as="xs:string" select="'Altro titolo' || f:title-qualifier(.)[.] ! (' (' || . || ')')"/>
        <xsl:sequence select="
          if ($key = ($f:other-titles, 'denominazioneparallela')) then f:keep-public(., $label, $text) else f:keep(., $label, $text)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:if test="*">
      <xsl:sequence select="f:beside-title($words[not(self::genreform)])"/>
      <xsl:apply-templates select="genreform" mode="description"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="f:title-qualifier" as="xs:string">
    <xsl:param name="title" as="element()"/>
    <xsl:sequence select="
      f:join($title/(@localtype, @label)[not(f:key(.) = ('denominazione', 'titolo', $f:other-titles))] ! f:in-words(.), ', ')"/>
  </xsl:function>

  <xsl:function name="f:complesso-name" as="node()+">
    <xsl:param name="title" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="period" as="element()*"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="string($title/@_key) = $f:plain-titles"/>
    <xsl:variable name="qualifier" as="xs:string" select="
      if ($title/@label or $title/@_key ne 'denominazione') then f:title-qualifier($title) else ''"/>
    <!-- The schema has the note of another name only below the top of a tree. -->
    <xsl:variable name="has-note" as="xs:boolean" select="
      not($is-plain or $piece/@root)
      and $title/../unittitle[string(@_key) = $f:plain-titles][not(f:is-date-and-place(.))][not(f:title(node()) = ('', $text))]"/>
    <in.title>
      <xsl:if test="$is-plain">
        <xsl:attribute name="plain"/>
      </xsl:if>
      <xsl:if test="$has-note">
        <xsl:attribute name="note" select="f:join(($qualifier, $period ! f:join(f:paragraphs(.), ' ')), '; ')"/>
      </xsl:if>
      <xsl:value-of select="$text"/>
    </in.title>
    <xsl:if test="not($has-note) and ($qualifier or $period)">
      <xsl:sequence select="
        f:keep($title, 'Qualifica di «' || $text || '»', $qualifier),
        $period ! f:keep-public(., 'Date di «' || $text || '»', f:join(f:paragraphs(.), ' '))"/>
    </xsl:if>
  </xsl:function>

  <!-- xDams holds a photograph's date and places in a second title. -->
  <xsl:function name="f:is-date-and-place" as="xs:boolean">
    <xsl:param name="title" as="element()"/>
    <xsl:sequence select="
      exists($title/*) and not($title/@_key or $title/text()[matches(., '\w')] or $title/*[not(self::date or self::geogname)])"/>
  </xsl:function>

  <xsl:template match="did/unittitle[*][f:is-date-and-place(.)][../unittitle[string()][not(f:is-date-and-place(.))]]"
                mode="description" as="node()*" priority="1">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:for-each select="date">
      <xsl:variable name="dates" as="map(*)*" select=".[$form = 'Fotografia'] ! f:read-dates(.)"/>
      <xsl:sequence select="
        if (exists($dates)) then ($dates ! f:shot-date(., ()), f:date-findings(., $dates)) else f:keep-public(., 'Data', f:text(.))"/>
    </xsl:for-each>
    <xsl:choose>
      <xsl:when test="$form = 'Fotografia'">
        <xsl:for-each select="geogname">
          <in.depicted>{f:join(f:paragraphs(.), ' ')}</in.depicted>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="geogname" mode="description"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:default-title" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:if test="not($slots/out:in.title)">
      <xsl:sequence select="f:default($piece, 'Titolo', ($piece/@name, $f:untitled)[1])"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:titles" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="titles" as="element()*" select="$slots/out:in.title"/>
    <xsl:choose>
      <xsl:when test="$piece/@kind = 'CA'">
        <xsl:variable name="main" as="xs:string" select="string(($titles[@plain], $titles, $piece/@name, $piece[@delete]/@id, $f:untitled)[1])"/>
        <unittitle localtype="Denominazione">{$main}</unittitle>
        <xsl:for-each-group select="$titles[. != $main]" group-by=".">
          <unittitle label="AltraDenominazione">{.}</unittitle>
          <xsl:for-each select="f:join(current-group()/@note, '; ')[.]">
            <unittitle localtype="AnnotazioniAltraDenominazione">{.}</unittitle>
          </xsl:for-each>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:when test="$titles[2]">
        <xsl:for-each-group select="$titles" group-by="@type">
          <unittitle localtype="{@type}">{f:join(current-group(), '; ')}</unittitle>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <unittitle localtype="{($titles/@type, 'TitoloAttribuito')[1]}">{($titles, $piece/@name, $f:untitled)[1]}</unittitle>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:if test="$slots/out:in.title-addition">
      <unittitle>
        <xsl:attribute name="{if ($piece/@kind = 'CA') then 'localtype' else 'label'}"
                       select="if ($piece/@kind = 'CA') then 'IntegrazioneDenominazione' else 'IntegrazioneTitolo'"/>
        <xsl:value-of select="f:join($slots/out:in.title-addition, '; ')"/>
      </unittitle>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
