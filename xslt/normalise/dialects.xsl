<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields that an exporter fills with something else, restated as what it means. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:mode name="archimista" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:function name="f:corrected" as="element()">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="exporter" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$exporter = 'archimista'"><xsl:apply-templates select="$record" mode="archimista"/></xsl:when>
      <xsl:otherwise><xsl:sequence select="$record"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:renamed" as="element()">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:element name="{$name}">
      <xsl:sequence select="$type ! f:typed(.), $field/(@*, text())"/>
    </xsl:element>
  </xsl:function>

  <!-- Archimista, known by its ids and addresses, says "non indicato" of a record that it does not publish. -->
  <xsl:template match="archdesc/processinfo[(@_void, .) = 'non indicato']
                                           [../did/unitid[matches(., '^CA-\d+$')][matches(@identifier, '/fonds/\d+$')]]
                       | control/maintenanceStatus[(@_void, .) = 'non indicato']
                                                  [../otherRecordId[matches(., '^SP-\d+$')]]
                                                  [../sources/*/@href[matches(., '/creators/\d+$')]]"
                mode="probe normalise" as="element()">
    <xsl:copy><xsl:sequence select="@_n"/>non pubblicata</xsl:copy>
  </xsl:template>

  <xsl:function name="f:is-archimista" as="xs:boolean">
    <xsl:param name="unit" as="node()?"/>
    <xsl:sequence select="some $id in $unit/did/unitid/@identifier satisfies matches($id, '^[CU]A-\d{8}$')"/>
  </xsl:function>

  <!-- In a tree, Archimista dates a unit's compilers with the time of the export, not of their work. -->
  <xsl:template match="c[f:is-archimista(.)][did/unitid[starts-with(@identifier, 'UA')]]/processinfo/processinfo/p/date[@localtype]"
                mode="probe normalise" as="element(date)">
    <date><xsl:sequence select="@*, f:typed('Data di esportazione'), node()"/></date>
  </xsl:template>

  <!-- Teca's spreadsheet exporter puts the shelf mark in the extent: "Busta 12" is not twelve boxes. -->
  <xsl:template match="did[unitid/@type = 'permanent_number']/physdesc/extent[text()][not(*)]"
                mode="probe normalise" as="element()">
    <xsl:sequence select="f:renamed(., 'physloc', ())"/>
  </xsl:template>

  <!-- GEA gives every record this extent. -->
  <xsl:template match="extent[normalize-space() = 'II VOLUMI'][../../unitid[starts-with(normalize-space(), 'GEA')]]"
                mode="probe normalise" as="element()" priority="0.6">
    <xsl:sequence select="f:renamed(., 'Consistenza', 'valore fisso dell''esportatore')"/>
  </xsl:template>

  <!-- metaFAD repeats the street of the last site as the services. -->
  <xsl:template match="scons/servizi[not(@* except @_n)][normalize-space() = ../localizzazione/text()/normalize-space()]"
                mode="probe normalise" as="text()" priority="0.6">
    <xsl:sequence select="$f:nothing"/>
  </xsl:template>

  <xsl:variable name="f:phone" as="xs:string" static="yes" select="'(tel(efono)?|fax)[.:\s]*(\+?\d[\d /.\-]{4,}\d)'"/>

  <!-- Teca's services are the telephone and the fax. -->
  <xsl:template match="scons[identifier]/servizi[matches(., '^\s*(' || $f:phone || '[\s,;.\-]*)+$', 'i')]"
                mode="probe normalise" as="element()+">
    <xsl:variable name="place" as="attribute()" select="@_n"/>
    <xsl:next-match/>
    <xsl:analyze-string select="." regex="{$f:phone}" flags="i">
      <xsl:matching-substring>
        <contatto _n="{$place}" tipo="{if (lower-case(regex-group(1)) = 'fax') then 'fax' else 'telefono'}">{regex-group(3)}</contatto>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:template>

  <xsl:variable name="f:field-label" as="xs:string" static="yes" select="'\p{Lu}[\p{L} ''\-]{2,60}:'"/>

  <!-- metaFAD, which numbers its custodians, joins labelled fields into the description and writes the labels of
       empty ones too. Those are the labels before another on the next line, or at the end. -->
  <xsl:template match="scons[identifier/recordId[matches(., '^\s*\d+\s*$')]]/descrizione[not(*)][contains(., ':')]"
                mode="probe normalise" as="element()+">
    <xsl:variable name="lines" as="xs:string*" select="
      string() => replace('([.;]) ((' || $f:field-label || ' ?)+)$', '$1&#10;$2') => tokenize('\n')"/>
    <xsl:variable name="empty" as="xs:integer*" select="
      for $n in 1 to count($lines)
      return $n[matches($lines[$n], '^(' || $f:field-label || ' ?)+$')]
               [$n = count($lines) or matches($lines[$n + 1], '^' || $f:field-label)]"/>
    <descrizione>
      <xsl:sequence select="@*"/>
      <xsl:value-of select="$lines[not(position() = $empty)]" separator="&#10;"/>
    </descrizione>
    <xsl:if test="exists($empty)">
      <Descrizione _n="{@_n}" localtype="etichette senza testo">{$lines[position() = $empty]}</Descrizione>
    </xsl:if>
  </xsl:template>

  <!-- metaFAD numbers its finding aids, and gives each a link captioned "link" to its own catalogue card. -->
  <xsl:function name="f:is-metafad-aid" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="header" as="element()?" select="$field/ancestor::eadheader[1]"/>
    <xsl:sequence select="
      matches($header/eadid[1], '^\s*\d+\s*$') and $header//extptr[@title = 'link'][@href = $header/eadid/@url]"/>
  </xsl:function>

  <!-- The card does not put the finding aid on line, and its address is already that of the record. -->
  <xsl:template match="extptr[@title = 'link'][not(normalize-space())][@href = ancestor::eadheader/eadid/@url][f:is-metafad-aid(.)]"
                mode="probe normalise" as="element(Collegamento)">
    <Collegamento _n="{@_n}" localtype="{@title} alla scheda di catalogo">{@href}</Collegamento>
  </xsl:template>

  <!-- Its note is the kind of medium. -->
  <xsl:template match="notestmt/note[not(@type)][text()][not(*)][f:is-metafad-aid(.)]" mode="probe normalise" as="element()">
    <xsl:sequence select="f:renamed(., 'edition', 'support')"/>
  </xsl:template>

</xsl:stylesheet>
