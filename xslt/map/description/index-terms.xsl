<?xml version="1.0" encoding="UTF-8"?>
<!-- Names, places, subjects and themes. A term is written as text: its code is one of the source's vocabulary, so it
     goes into the note with the role and the other parts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:index-fields" as="map(xs:string, xs:string)" static="yes" select="map {
    'persname': 'Antroponimo', 'corpname': 'NomeEnte', 'famname': 'NomeFamiglia', 'geogname': 'Toponimo', 'subject': 'Soggetto'}"/>
  <!-- Types of part that hold the term itself. -->
  <xsl:variable name="f:term-keys" as="xs:string+" static="yes" select="
    'voceindice', 'cognome', 'nome', 'persona', 'denominazione', 'soggetto', 'presentname', 'luogorappresentato'"/>

  <xsl:template match="controlaccess/persname | controlaccess/corpname | controlaccess/famname | controlaccess/subject | geogname"
                mode="description" as="node()*">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="all" as="node()*" select="(text() | part)[normalize-space()]"/>
    <xsl:variable name="named" as="node()*" select="$all[not(@_key) or @_key = $f:term-keys]"/>
    <!-- A place's present name is the term only where there is no other. -->
    <xsl:variable name="preferred" as="node()*" select="$named[not(@_key = 'presentname')]"/>
    <xsl:variable name="parts" as="node()*" select="if ($preferred) then $preferred else ($named, $all)[1]"/>
    <xsl:variable name="note" as="xs:string" select="
      f:join(((@relator, @localtype, $parts/@localtype)[not(f:key(.) = $f:term-keys)], @identifier, $parts/@identifier,
              (* except $parts) ! f:labelled(.)), '; ')"/>
    <xsl:choose>
      <xsl:when test="empty($parts)">
        <xsl:next-match/>
      </xsl:when>
      <xsl:when test="self::geogname and f:is-depicted(., $form)">
        <in.depicted>{f:name($parts)}</in.depicted>
        <xsl:sequence select="f:keep(., 'Luogo rappresentato «' || f:name($parts) || '»', $note)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:index-term(name(), f:name($parts), (),
                       f:join(('luogo rappresentato'[current()/(., part)/@_key = 'luogorappresentato'], $note), '; '))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:index-term" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="term" as="xs:string?"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="note" as="xs:string"/>
    <in.index>
      <xsl:element name="{$name}">
        <part localtype="{$f:index-fields($name)}">
          <xsl:if test="$id">
            <xsl:attribute name="identifier" select="$id"/>
          </xsl:if>
          <xsl:value-of select="$term"/>
        </part>
        <xsl:if test="$note">
          <part localtype="NoteRelazione">{$note}</part>
        </xsl:if>
      </xsl:element>
    </in.index>
  </xsl:function>

  <!-- Archimista's authors and patrons do not say whether they are people or bodies. -->
  <xsl:template match="controlaccess/name" mode="description" as="processing-instruction()?">
    <xsl:sequence select="f:keep-public(., string((@relator, @localtype, 'Nome')[1]), f:text(.))"/>
  </xsl:template>

  <xsl:template match="controlaccess/title | controlaccess/occupation | controlaccess/function"
                mode="description" as="processing-instruction()?">
    <xsl:sequence select="
      f:keep-public(., if (self::title) then 'Opera' else if (self::occupation) then 'Professione' else 'Funzione', f:text(.))"/>
  </xsl:template>

  <xsl:template match="controlaccess/subject[@_key = 'tematismocollegato']" mode="description" as="node()*" priority="1">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:for-each select="part, text()">
      <xsl:variable name="theme" as="xs:string?" select="f:term('theme', f:line(.))"/>
      <xsl:choose>
        <xsl:when test="$theme">
          <in.index>
            <subject localtype="Tematismo">
              <part localtype="Identificativo">{f:theme-id($piece, $theme)}</part>
              <part localtype="IdentificativoDiSistema">{f:key($theme)}</part>
              <part localtype="Denominazione">{$theme}</part>
              <part localtype="StatusScheda">{f:status($piece)}</part>
            </subject>
          </in.index>
          <in.relation role="TematismoCollegato" to="{f:theme-id($piece, $theme)}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="f:unmapped(., 'theme', 'Tematismo')"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <!-- @identifier names the vocabulary, so it cannot tell one theme from another. -->
    <xsl:sequence select="f:keep((., part)/@identifier, 'Codice del tematismo')"/>
    <xsl:apply-templates select="* except part" mode="description"/>
  </xsl:template>

</xsl:stylesheet>
