<?xml version="1.0" encoding="UTF-8"?>
<!-- A source record in the shape of a finding aid that is really a book, a law or an archival source. It keeps its id,
     and is defined like any other reference. Its slots are named as the cells that they become. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:d="urn:icar-convert:dates"
  xmlns:f="urn:icar-convert">

  <xsl:mode name="work" on-no-match="fail" on-multiple-match="fail"/>

  <!-- By the entity that the first pass states. -->
  <xsl:variable name="f:work-kinds" as="map(xs:string, xs:string)" static="yes" select="
    map {'bibliographic': 'RB', 'archival': 'FA', 'legal': 'FN'}"/>

  <!-- What each kind has a field for. -->
  <xsl:variable name="f:work-fields" as="map(xs:string, xs:string+)" static="yes" select="map {
    'RB': ('address', 'author', 'date', 'description', 'editor', 'place', 'publisher'),
    'FA': ('address', 'description'), 'FN': ('address', 'author', 'date')}"/>

  <!-- The target has no way to delete a reference, so a delete stays that of a finding aid. -->
  <xsl:template match="piece[@kind = 'SR'][@entity][not(@delete)]" mode="slots" as="node()*" priority="1">
    <xsl:apply-templates select="source/*" mode="work"/>
    <xsl:sequence select="@name[../@entity = 'legal'] ! f:act(.)"/>
  </xsl:template>

  <!-- The type and number of an act whose title starts as a citation: "Legge 20 marzo 1865, n. 2248". -->
  <xsl:function name="f:act" as="element()*">
    <xsl:param name="title" as="xs:string"/>
    <xsl:if test="f:cites-a-law($title)">
      <type>{replace($title, '\s*(del\s+|n\.?\s*|n°\s*)?\d.*', '')}</type>
      <xsl:for-each select="analyze-string($title, '^\D+(\d{1,2}°?[ /.]\w+\.?[ /.]\d{4},? )?n[.°] ?(\d+)($|[ ,:;]|\.( |$))')/*/*[@nr = 2]">
        <number>{.}</number>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <xsl:template match="piece[@kind = 'SR'][@entity][not(@delete)]" as="node()+" priority="1">
    <xsl:param name="slots" as="element(slots)" required="yes"/>
    <xsl:variable name="piece" as="element(piece)" select="."/>
    <xsl:variable name="kind" as="xs:string" select="$f:work-kinds(@entity)"/>
    <xsl:variable name="defaults" as="element()*" select="f:work-defaults($kind)[not(name() = $slots/*/name())]"/>
    <xsl:variable name="findings" as="processing-instruction()*" select="
      $slots/processing-instruction(), .[@has-odds] ! f:odds(.), f:default-status(.), $defaults ! f:default($piece, @label, .)"/>
    <definition>{
      f:cite(., $kind, f:cell('id', @id) || f:cell('code', @code) || f:cell('name', (@name, @id)[1])
                       || string-join(($slots/*, $defaults) ! f:cell(name(), string())) || f:cell-each('note', f:note-lines($findings)))
    }</definition>
    <xsl:processing-instruction name="cut"/>
    <xsl:sequence select="$findings"/>
  </xsl:template>

  <!-- For the fields that the schema requires. -->
  <xsl:function name="f:work-defaults" as="element()*">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:if test="$kind != 'FA'">
      <author label="{if ($kind = 'RB') then 'Autore' else 'Autorità emittente'}">Non indicato</author>
      <type label="Tipologia">{if ($kind = 'RB') then 'NR (recupero pregresso)' else 'Non indicata'}</type>
      <date label="Data">s.d.</date>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:work-field" as="node()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$value and $name = $f:work-fields($f:work-kinds(f:piece($source)/@entity))">
        <xsl:element name="{$name}">{$value}</xsl:element>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep($source, $label, $value)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="ead | control | filedesc | titlestmt | editionstmt | publicationstmt | notestmt | archdesc | did
                       | maintenancehistory" mode="work" as="node()*">
    <xsl:apply-templates mode="work"/>
  </xsl:template>

  <xsl:template match="recordid | otherrecordid | titleproper | unittitle | subtitle" mode="work" as="node()*">
    <xsl:sequence select="
      f:keep(.[not(f:line(.) = f:piece(.)/(@id, @code, @name))],
             if (self::subtitle) then 'Sottotitolo' else if (contains(name(), 'title')) then 'Altro titolo' else 'Altro codice')"/>
  </xsl:template>

  <xsl:template match="author" mode="work" as="node()?">
    <xsl:sequence select="
      if (@_key = ('curator', 'curatore')) then f:work-field(., 'editor', 'Curatore', f:line(.))
      else if (@_key != 'author' and @_key != 'autore') then f:keep(., @localtype, f:line(.))
      else f:work-field(., 'author', 'Autore', f:line(.))"/>
  </xsl:template>

  <xsl:template match="publisher | publicationstmt/address | publicationstmt/date" mode="work" as="node()*">
    <xsl:sequence select="
      if (self::publisher) then f:work-field(., 'publisher', 'Editore', f:line(.))
      else if (self::address) then f:work-field(., 'place', 'Luogo', f:join(f:paragraphs(.), ', '))
      else f:work-field(., 'date', 'Data', (f:line(.)[.], @normal[matches(., '\d')], '')[1])"/>
    <xsl:sequence select="
      self::date ! (@normal[not(d:is-code(.))] ! f:keep(., 'Codifica della data'), f:unwritten-qualities(., ()))"/>
  </xsl:template>

  <xsl:template match="controlnote" mode="work" as="node()?">
    <xsl:sequence select="f:work-field(., 'description', 'Descrizione', f:text(.))"/>
  </xsl:template>

  <xsl:template match="representation[@href]" mode="work" as="node()*">
    <xsl:sequence select="f:work-field(., 'address', 'Indirizzo', @href), f:keep(., 'Didascalia di ' || @href, f:line(.))"/>
  </xsl:template>

  <!-- The description that it names cites it in turn. -->
  <xsl:template match="localcontrol[@_key = 'complarchcollegato']" mode="work" as="node()*">
    <xsl:sequence select="term ! f:keep(., 'Complesso collegato', f:join((@_to, f:text(.[not(@_to)]), .[@_to] ! f:caption(., f:line(.))), ' '))"/>
  </xsl:template>

  <xsl:template match="maintenanceevent" mode="work" as="node()?">
    <xsl:sequence select="f:keep(., 'Compilazione', f:join((eventtype/@value, agenttype/@value, * ! f:text(.)), ', '))"/>
  </xsl:template>

  <xsl:template match="maintenanceagency | conventiondeclaration" mode="work" as="node()*">
    <xsl:sequence select="f:keep(*, if (self::maintenanceagency) then 'Ente responsabile' else 'Norme')"/>
  </xsl:template>

  <!-- Italian is the SIA's default. -->
  <xsl:template match="languagedeclaration" mode="work" as="node()?">
    <xsl:sequence select="f:keep(., 'Lingua della scheda', f:join((*/(@langcode[. != 'ita'], @scriptcode), f:text(.)), ', '))"/>
  </xsl:template>

  <xsl:template match="maintenancestatus" mode="work" as="node()*">
    <xsl:sequence select="f:keep(@value, 'Stato di manutenzione')"/>
  </xsl:template>

  <xsl:template match="publicationstatus | withheld | dropped | leftover | text()" mode="work" as="node()*">
    <xsl:apply-templates select="." mode="aid"/>
  </xsl:template>

  <xsl:template match="*" mode="work" as="node()?">
    <xsl:sequence select="f:keep(., f:label(.), f:join((f:text(.), f:attribute-values(.)), '; '))"/>
  </xsl:template>

</xsl:stylesheet>
