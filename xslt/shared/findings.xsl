<?xml version="1.0" encoding="UTF-8"?>
<!-- Findings and the notes that keep a value. A finding is a processing instruction, so that a rule can write one
     anywhere; converter/pipeline/second/reporting.py takes them out.
     One with a label is named "note", and is also a line of the record's notes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:report" as="processing-instruction()">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="place" as="xs:string"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:processing-instruction name="{if ($label) then 'note' else 'finding'}"
                                select="concat('code=', $code, '&#9;place=', $place, '&#9;table=', $table,
                                               '&#9;label=', translate($label, '&#9;', ' '),
                                               '&#9;value=', translate($value, '&#9;', ' '), '&#9;')"/>
  </xsl:function>

  <xsl:function name="f:finding" as="processing-instruction()">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="source" as="node()"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="f:report($code, f:place($source), '', '', string($value))"/>
  </xsl:function>

  <!-- Keeps a value that has no field as a labelled line of the notes. -->
  <xsl:function name="f:keep" as="processing-instruction()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:if test="$value and not(f:is-placeholder($value))">
      <xsl:sequence select="f:keep-internal($source, $label, $value)"/>
    </xsl:if>
  </xsl:function>

  <!-- A mark that the table does not know may well mean yes. -->
  <xsl:function name="f:is-private" as="xs:boolean">
    <xsl:param name="site" as="element()"/>
    <xsl:sequence select="exists($site/@privato[normalize-space()][not(f:term('yes-no', .) = 'No' or f:is-placeholder(.))])"/>
  </xsl:function>

  <!-- Nothing of a private site goes into a note, lest it be its address. -->
  <xsl:function name="f:keep-internal" as="processing-instruction()">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
      if ($source/ancestor-or-self::localizzazione[f:is-private(.)]) then f:finding('private-site', $source, $value)
      else f:report('kept', f:place($source), '', $label, $value)"/>
  </xsl:function>

  <xsl:function name="f:keep" as="processing-instruction()*">
    <xsl:param name="sources" as="node()*"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:sequence select="$sources ! f:keep(., $label, f:text(.))"/>
  </xsl:function>

  <!-- The same for description that was public: a complesso shows it in AltreInfo, a unit in CriteriOrdinamento. -->
  <xsl:function name="f:keep-public" as="processing-instruction()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:if test="$value">
      <xsl:sequence select="
        f:report(if (f:kind($source) = ('CA', 'UA', 'UD')) then 'kept-public' else 'kept', f:place($source), '', $label, $value)"/>
    </xsl:if>
  </xsl:function>

  <!-- Keeps a term that the table does not know, and names the table for the archivist to complete. -->
  <xsl:function name="f:unmapped" as="processing-instruction()?">
    <xsl:param name="source" as="node()?"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="term" as="xs:string" select="f:line($source)"/>
    <xsl:if test="$term and not(f:is-placeholder($term))">
      <xsl:sequence select="f:report('unmapped-term', f:place($source), $table, $label, $term)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:piece" as="element(piece)">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="($node/ancestor-or-self::piece)[1]"/>
  </xsl:function>

  <xsl:function name="f:kind" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="string(f:piece($node)/@kind)"/>
  </xsl:function>

  <xsl:function name="f:note-lines" as="xs:string*">
    <xsl:param name="findings" as="processing-instruction()*"/>
    <xsl:sequence select="
      distinct-values($findings[self::processing-instruction(note)] ! (f:cell-of(., 'label') || ': ' || f:cell-of(., 'value')))"/>
  </xsl:function>

</xsl:stylesheet>
