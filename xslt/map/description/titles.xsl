<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of a complesso and the titles of a unit. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:untitled" as="xs:string" static="yes" select="'Senza titolo'"/>

  <xsl:template match="titleproper" mode="description" as="element()?">
    <xsl:if test="string()">
      <in.file-title>{f:line(.)}</in.file-title>
    </xsl:if>
  </xsl:template>

  <xsl:template match="did/unittitle" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="key" as="xs:string" select="string(@_key)"/>
    <!-- A date after another name says when that name was in use. -->
    <xsl:variable name="period" as="element()*" select="
      date[$key = 'altredenominazioni' and $piece/@kind = 'CA'][../text()[normalize-space()]]
          [not(following-sibling::text()[normalize-space()])]"/>
    <xsl:variable name="text" as="xs:string" select="
      if (*) then normalize-space(f:text(node() except (genreform, $period))) else normalize-space()"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="$key = ('', 'denominazione', 'titolo', 'titolooriginale')"/>
    <xsl:choose>
      <xsl:when test="not($text)"/>
      <xsl:when test="$piece/@kind = 'CA'">
        <in.title>
          <xsl:if test="$is-plain">
            <xsl:attribute name="plain"/>
          </xsl:if>
          <xsl:value-of select="$text"/>
        </in.title>
        <xsl:if test="@label or $key ne 'denominazione'">
          <xsl:sequence select="
            f:keep(., 'Qualifica di «' || $text || '»',
                   f:join((@localtype, @label)[not(f:key(.) = ('denominazione', 'titolo', 'altredenominazioni'))], ', ')),
            $period ! f:keep-public(., 'Date di «' || $text || '»', f:text(.))"/>
        </xsl:if>
      </xsl:when>
      <xsl:when test="$is-plain or $key = 'titoloattribuito'">
        <in.title type="{if ($is-plain) then 'TitoloOriginale' else 'TitoloAttribuito'}">{$text}</in.title>
      </xsl:when>
      <xsl:when test="not(../unittitle[2])">
        <in.title type="TitoloAttribuito">{$text}</in.title>
        <xsl:sequence select="f:keep(., 'Qualifica di «' || $text || '»', (@localtype, @label)[1])"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep(., 'Altro titolo (' || (@localtype, @label)[1] || ')', $text)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="genreform" mode="description"/>
  </xsl:template>

  <xsl:function name="f:default-title" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:if test="not($slots/out:in.title)">
      <xsl:sequence select="f:default($piece, 'Titolo', ($piece/@name, $f:untitled)[1])"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:titles" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:variable name="titles" as="element()*" select="$slots/out:in.title"/>
    <xsl:choose>
      <xsl:when test="$piece/@kind = 'CA'">
        <xsl:variable name="main" as="xs:string" select="string(($titles[@plain], $titles, $piece/@name, $piece/@id)[1])"/>
        <unittitle localtype="Denominazione">{$main}</unittitle>
        <xsl:for-each select="distinct-values($titles[. != $main])">
          <unittitle label="AltraDenominazione">{.}</unittitle>
        </xsl:for-each>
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
  </xsl:function>

</xsl:stylesheet>
