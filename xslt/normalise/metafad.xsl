<?xml version="1.0" encoding="UTF-8"?>
<!-- metaFAD's CAT-SAN. Its ICAR-IMPORT 1 needs only the general rules. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:template match="archdesc/processinfo[not(*)][. = 'scheda pubblicata'] | control/maintenanceStatus[. = 'scheda pubblicata']"
                mode="metafad" as="element(dropped)">
    <xsl:sequence select="f:constant-status(.)"/>
  </xsl:template>

  <!-- It repeats the street of the last site as the services. -->
  <xsl:template match="scons/servizi[not(@* except @_n)][normalize-space() = ../localizzazione/text()/normalize-space()]"
                mode="metafad" as="empty-sequence()"/>

  <xsl:variable name="f:field-label" as="xs:string" static="yes" select="'\p{Lu}[\p{L} ''\-]{2,60}:'"/>

  <!-- It joins labelled fields into a custodian's description, and writes the labels of empty ones too. Those are the
       labels before another on the next line, or at the end. -->
  <xsl:template match="scons[identifier]/descrizione[not(*)][contains(., ':')]" mode="metafad" as="element()+">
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

  <!-- Each finding aid has a link to its own catalogue card. That does not put it on line, and the address is already
       that of the record. -->
  <xsl:template match="extptr[@title = 'link'][not(normalize-space())][@href = ancestor::eadheader/eadid/@url]"
                mode="metafad" as="element(Collegamento)">
    <Collegamento _n="{@_n}" localtype="{@title} alla scheda di catalogo">{@href}</Collegamento>
  </xsl:template>

  <!-- A finding aid's note is the kind of medium. -->
  <xsl:template match="eadheader//notestmt/note[not(@type)][text()][not(*)]" mode="metafad" as="element()">
    <xsl:sequence select="f:renamed(., 'edition', 'support')"/>
  </xsl:template>

</xsl:stylesheet>
