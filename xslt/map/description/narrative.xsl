<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields in prose: content, history, arrangement and other information. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="scopecontent | did/abstract" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="typed" as="element()?" select="if (@_key) then f:typed-content(., $piece, $form) else ()"/>
    <xsl:sequence select="
      if ($typed) then $typed
      else f:prose(., 'scopecontent', if ($piece/@kind = 'CA') then 'AmbitiEContenuto' else 'DescrizioneContenuto')"/>
  </xsl:template>

  <!-- A documentary unit has fields for some kinds of content. -->
  <xsl:function name="f:typed-content" as="element()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="key" as="xs:string" select="string($source/@_key)"/>
    <xsl:variable name="type" as="xs:string?" select="
      if ($piece/@kind != 'UD') then ()
      else if ($key = 'regesto') then 'Regesto'
      else if ($key = ('trascrizione', 'trascrizioneedizione')) then 'TrascrizioneEdizione'
      else ('NotaArchivisticoCodicologica'[$form = 'Manoscritto'], 'NotaArchivisticoDiplomatica'[$form = 'Pergamena'])
           [lower-case(.) = $key]"/>
    <xsl:sequence select="$type ! f:prose($source, 'scopecontent', .)"/>
    <xsl:if test="$key = 'notedorsali' and $form = 'Pergamena'">
      <in.didnote type="NoteDorsali">{f:join(f:paragraphs($source), '; ')}</in.didnote>
    </xsl:if>
  </xsl:function>

  <!-- What a photograph shows. With a code or a qualifier it is an index term too. -->
  <xsl:template match="controlaccess/subject[@_key = 'soggetto']" mode="description" as="node()*" priority="5">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="names" as="node()*" select="(text(), part[not(@_key)])[$form = 'Fotografia'][normalize-space()]"/>
    <xsl:if test="$names">
      <in.prose name="scopecontent" type="SoggettoIdentificato">
        <p><subject><part>{f:name($names)}</part></subject></p>
      </in.prose>
    </xsl:if>
    <xsl:if test="empty($names) or (* except $names) or descendant-or-self::*/@identifier">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="arrangement" mode="description" as="element()?">
    <xsl:sequence select="f:prose(., 'arrangement', 'CriteriOrdinamento')"/>
  </xsl:template>

  <!-- Only a complesso has fields for these. -->
  <xsl:template match="custodhist | acqinfo | accruals | appraisal" mode="description" as="node()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:sequence select="
      if ($piece/@kind = 'CA') then f:prose(., name(), 'ProcedureScarto'[current()/self::appraisal]) else f:public-section(.)"/>
  </xsl:template>

  <xsl:template match="bioghist | separatedmaterial | legalstatus | prefercite" mode="description" as="processing-instruction()?">
    <xsl:sequence select="f:public-section(.)"/>
  </xsl:template>

  <xsl:function name="f:public-section" as="processing-instruction()?">
    <xsl:param name="section" as="element()"/>
    <xsl:sequence select="f:keep-public($section, f:label($section), string-join(f:paragraphs($section), '&#10;'))"/>
  </xsl:function>

  <!-- A paragraph that is only a link is the web reference. -->
  <xsl:template match="originalsloc | altformavail" mode="description" as="element()?">
    <xsl:variable name="links" as="element()*" select="p[not(text() or *[2])]/(ref | ptr)[f:is-url(@href)]"/>
    <xsl:variable name="paragraphs" as="xs:string*" select="f:paragraphs(if ($links) then node() except $links/.. else .)"/>
    <xsl:if test="exists($paragraphs) or $links">
      <in.body>
        <xsl:element name="{name()}">
          <xsl:sequence select="f:ead-paragraphs($paragraphs)"/>
          <xsl:for-each select="$links">
            <p><ref arcrole="RiferimentoWeb" href="{@href}">{f:line(.)}</ref></p>
          </xsl:for-each>
        </xsl:element>
      </in.body>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="f:inscriptions" as="xs:string+" static="yes" select="
    'elementitestuali', 'elementifigurati', 'iscrizione', 'iscrizioni', 'notedorsali'"/>

  <!-- These hold anything, working notes too. So one is public only if it has no name, or a name known to be public. -->
  <xsl:template match="odd | didnote" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="names" as="xs:string*" select="(@localtype, @label, @type, head[1] ! f:line(.))[.] ! string()"/>
    <xsl:variable name="label" as="xs:string" select="if (exists($names)) then f:join($names ! f:as-label(.), ', ') else 'Nota'"/>
    <xsl:variable name="inner" as="element()*" select="odd"/>
    <xsl:variable name="text" as="xs:string" select="string-join(f:paragraphs(node() except (head[1], $inner)), '&#10;')"/>
    <xsl:variable name="is-public" as="xs:boolean" select="
      (every $name in $names satisfies f:is-listed('public-note', $name) or f:key($name) = ('regesto', 'trascrizione'))
      and not(some $line in f:split-lines($text) satisfies f:is-working-label(substring($line, 1, 40)))"/>
    <xsl:variable name="field" as="element()?" select=".[@_key][not($inner)] ! f:typed-content(., $piece, $form)"/>
    <xsl:choose>
      <xsl:when test="$field">
        <xsl:sequence select="$field"/>
      </xsl:when>
      <xsl:when test="$inner and not($is-public)">
        <xsl:sequence select="f:keep(., $label, f:text(node() except head[1]))"/>
      </xsl:when>
      <xsl:when test="@_key = 'numerotavola' and $form = 'Cartografia' and $text">
        <in.number type="NumeroTavola">{f:line(.)}</in.number>
      </xsl:when>
      <xsl:when test="@_key = $f:inscriptions and $text">
        <in.physical-note>{$label}: {$text}</in.physical-note>
      </xsl:when>
      <xsl:when test="@_key = $f:conservation-keys">
        <xsl:sequence select="f:material-conditions(.)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          if (not($text)) then f:keep(head[1], 'Titolo della sezione')
          else if ($is-public) then f:keep-public(., $label, $text) else f:keep(., $label, $text)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="$inner[$is-public]" mode="description"/>
  </xsl:template>

  <xsl:function name="f:prose" as="element()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <in.prose name="{$name}" type="{$type}">
      <xsl:for-each select="f:paragraphs($source)">
        <p>{.}</p>
      </xsl:for-each>
    </in.prose>
  </xsl:function>

  <!-- A unit's other information shares a field with its arrangement. -->
  <xsl:function name="f:narrative" as="element()*">
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="other-information" as="xs:string*"/>
    <xsl:for-each-group select="$slots/out:in.prose[*], if (exists($other-information)) then f:as-arrangement($other-information) else ()"
                        group-by="@name, @type" composite="yes">
      <xsl:element name="{@name}">
        <xsl:if test="@type != ''">
          <xsl:attribute name="localtype" select="@type"/>
        </xsl:if>
        <xsl:sequence select="f:distinct(current-group()) ! *"/>
      </xsl:element>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:as-arrangement" as="element()">
    <xsl:param name="lines" as="xs:string*"/>
    <in.prose name="arrangement" type="CriteriOrdinamento">
      <xsl:sequence select="f:ead-paragraphs($lines)"/>
    </in.prose>
  </xsl:function>

</xsl:stylesheet>
