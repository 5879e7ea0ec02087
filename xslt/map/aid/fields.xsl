<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields of a strumento di ricerca. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="editionstmt | notestmt | archdesc | did" mode="aid" as="node()*">
    <xsl:apply-templates mode="aid"/>
  </xsl:template>

  <xsl:template match="recordid | otherrecordid" mode="aid" as="element()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:if test="string() and (self::otherrecordid or not(f:line(.) = $piece/(@id, @code)))">
      <in.id><otherrecordid localtype="{(@localtype, $piece/@system)[1]}">{f:line(.)}</otherrecordid></in.id>
    </xsl:if>
  </xsl:template>

  <!-- The piece's name is the normalised title. -->
  <xsl:template match="titleproper | unittitle | subtitle" mode="aid" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="starts-with(@_key, 'original') and string()">
        <in.original-title>{f:title(node())}</in.original-title>
      </xsl:when>
      <xsl:when test="not($piece/@name = (f:title(node()), f:line(.)))">
        <xsl:sequence select="f:keep(., if (self::subtitle) then 'Sottotitolo' else 'Altro titolo', f:title(node()))"/>
      </xsl:when>
    </xsl:choose>
    <xsl:sequence select="f:beside-title(*)"/>
  </xsl:template>

  <xsl:template match="author" mode="aid" as="element()?">
    <xsl:if test="string()">
      <in.author>
        <author localtype="{(f:term('finding-aid-role', @localtype), @localtype, 'Autore')[1]}">{f:line(.)}</author>
      </in.author>
    </xsl:if>
  </xsl:template>

  <xsl:template match="edition" mode="aid" as="node()*">
    <xsl:variable name="text" as="xs:string" select="f:line(.)"/>
    <xsl:choose>
      <xsl:when test="ref[@href] and not(text())">
        <xsl:apply-templates mode="aid"/>
      </xsl:when>
      <xsl:when test="not($text)"/>
      <xsl:when test="@_key = ('typology', 'tipologia')">
        <xsl:sequence select="f:aid-type(., $text)"/>
      </xsl:when>
      <xsl:when test="@_key = 'specificazione'">
        <in.edition field="Specificazione">{$text}</in.edition>
      </xsl:when>
      <xsl:when test="@_key = 'url' and f:is-url($text)">
        <in.representation><representation href="{$text}"/></in.representation>
      </xsl:when>
      <xsl:when test="@_key = 'support'">
        <in.note type="TipoSupporto">{$text}</in.note>
      </xsl:when>
      <xsl:when test="@_key = 'published'">
        <xsl:sequence select="
          (f:term('yes-no', $text) ! f:single-term(current(), 'Pubblicato', .), f:unmapped(., 'yes-no', 'Edito'))[1]"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The type is the term that the text starts with: "elenco dei mappali" is an Elenco. A text that says more than
       its term is also the Specificazione. -->
  <xsl:function name="f:aid-type" as="node()+">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($text)"/>
    <xsl:variable name="term" as="xs:string?" select="
      head(($text, reverse(1 to 3) ! string-join(subsequence($words, 1, .), ' ')) ! f:term('finding-aid-type', .))"/>
    <xsl:sequence select="$term ! f:single-term($source, 'Tipologia', .)"/>
    <xsl:if test="not(f:term('finding-aid-type', $text)) or count($words) gt count(tokenize($term))">
      <in.edition field="Specificazione">{$text}</in.edition>
    </xsl:if>
    <xsl:sequence select="$source[not($term or f:is-listed('no-sia-term', $words[1]))] ! f:missing-row(., 'finding-aid-type', $text)"/>
  </xsl:function>

  <!-- Archimista also puts a bare word here. -->
  <xsl:template match="representation[@href] | edition/ref[@href]" mode="aid" as="node()?">
    <xsl:choose>
      <xsl:when test="matches(@href, '[./:]')">
        <in.representation><representation href="{@href}">{f:line(.)}</representation></in.representation>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep(., 'Collegamento')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="controlnote" mode="aid" as="node()?">
    <xsl:variable name="type" as="xs:string?" select="
      if (@_key = 'notestoriche') then 'NoteStoricoRedazionali'
      else if (@_key = 'descrizioneintrinseca') then 'DescrizioneIntrinseca'
      else 'DescrizioneEstrinseca'[not(current()/@_key != 'descrizioneestrinseca')]"/>
    <xsl:choose>
      <xsl:when test="$type and f:text(.)">
        <in.note type="{$type}">{string-join(f:paragraphs(.), '&#10;')}</in.note>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The first of these writes the imprint, as the citation of the finding aid itself. -->
  <xsl:template match="publisher | publicationstmt/address" mode="aid" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="control" as="element()?" select="ancestor::control[1]"/>
    <xsl:variable name="published" as="xs:string*" select="$control//edition[@_key = 'published'] ! f:term('yes-no', f:line(.))"/>
    <xsl:choose>
      <xsl:when test="$published = 'No' or not($published = 'Sì' or ../publisher[string()])">
        <xsl:sequence select="f:keep(., if (self::publisher) then 'Editore' else 'Luogo di redazione')"/>
      </xsl:when>
      <xsl:when test=". is (../(publisher | address))[1]">
        <xsl:variable name="dates" as="element()*" select="../date[not(@_key = ('specificadelladata', 'certainty'))]"/>
        <xsl:variable name="parts" as="xs:string*" select="
          f:join($control//author ! f:line(.), '; '), string($piece/@name), ../address ! f:paragraphs(.),
          f:join(../publisher ! f:line(.), '; '), $dates[not($dates[2])] ! f:line(.)[matches(., '^\d{4}$')]"/>
        <in.source><source linkrole="RiferimentoBibliografico"><sourceentry>{string-join($parts[.], ', ')}</sourceentry></source></in.source>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="localcontrol[@_key = ('complarchcollegato', 'tematismocollegato')]" mode="aid" as="node()*">
    <xsl:apply-templates mode="aid"/>
  </xsl:template>

  <!-- The source's term holds the name of what is described, and the target's the qualifier of the link. -->
  <xsl:template match="term[@_to] | backlink[@_link = 'described']" mode="aid" as="node()+" priority="1">
    <xsl:variable name="caption" as="xs:string?" select="f:caption(., f:line(.))"/>
    <in.relation to="{@_to}" role="{
      if (@_to-kind = 'UA') then 'UnitaArchivisticaCollegata'
      else if (@_to-kind = 'UD') then 'UnitaDocumentariaCollegata' else 'ComplessoArchivisticoCollegato'}">{
      $caption[current()/self::backlink]}</in.relation>
    <xsl:sequence select="self::term ! f:keep(., 'Didascalia del collegamento a ' || @_to, $caption)"/>
  </xsl:template>

  <xsl:template match="localcontrol[@_key = 'complarchcollegato']/term" mode="aid" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Complesso descritto')"/>
  </xsl:template>

  <xsl:template match="localcontrol[@_key = 'tematismocollegato']/term" mode="aid" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="theme" as="xs:string?" select="f:term('theme', f:line(.))"/>
    <xsl:if test="$theme">
      <in.relation role="TematismoCollegato" to="{f:cite-theme($piece, $theme)}">{$theme}</in.relation>
    </xsl:if>
    <xsl:sequence select="
      .[not($theme)] ! f:unmapped(., 'theme', 'Tematismo'),
      f:keep(@identifier, 'Codice del tematismo')"/>
  </xsl:template>

  <xsl:template match="sources/source | control/source" mode="aid" as="node()*">
    <xsl:variable name="citation" as="xs:string" select="f:join(f:paragraphs(node()), ' ')"/>
    <xsl:if test="$citation">
      <in.source><source linkrole="RiferimentoBibliografico"><sourceentry>{$citation}</sourceentry></source></in.source>
    </xsl:if>
    <xsl:for-each select="@href">
      <in.source><source linkrole="RiferimentoWeb"><sourceentry>{.}</sourceentry></source></in.source>
    </xsl:for-each>
    <xsl:sequence select="f:keep(@id, 'Codice della fonte' || $citation[.] ! (' «' || . || '»'))"/>
  </xsl:template>

</xsl:stylesheet>
