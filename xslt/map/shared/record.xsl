<?xml version="1.0" encoding="UTF-8"?>
<!-- Records that others cite: index entries, themes and references. A rule writes f:cite where the id belongs.
     converter/shared_records/ puts the id there, and later hands each record back once, as a piece with @defines and
     an element for each cell. The kinds are those of its kinds.py. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="names.xsl"/>
  <xsl:include href="terms.xsl"/>
  <xsl:include href="references.xsl"/>
  <xsl:include href="source-records.xsl"/>

  <xsl:mode name="define" on-no-match="fail" on-multiple-match="fail"/>

  <!-- The cells start with what identifies the record: a "key", of which the id has a hash, a "code", or the whole
       "id". Then comes its "name", unless this is only a link to a record of the dump, and then the rest.
       The result must reach the output as it is. -->
  <xsl:function name="f:cite" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="cells" as="xs:string"/>
    <xsl:sequence select="
      concat('cites&#9;status=', f:status($piece), '&#9;visibility=', f:visibility($piece), '&#9;kind=', $kind,
             '&#9;system=', normalize-space($piece/@system), '&#9;', $cells, '&#9;')"/>
  </xsl:function>

  <!-- A cell for each value that there is. -->
  <xsl:function name="f:cell-each" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:sequence select="string-join($values[.] ! f:cell($name, .))"/>
  </xsl:function>

  <!-- For a record that all its cells identify. -->
  <xsl:function name="f:key-cell" as="xs:string">
    <xsl:param name="cells" as="xs:string"/>
    <xsl:sequence select="f:cell('key', translate($cells, '&#9;', '&#10;'))"/>
  </xsl:function>

  <!-- A theme is one of the SIA's list, so its name is its code. -->
  <xsl:function name="f:cite-theme" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="theme" as="xs:string"/>
    <xsl:sequence select="f:cite($piece, 'TE', f:cell('code', f:key($theme)) || f:cell('name', $theme))"/>
  </xsl:function>

  <xsl:template match="piece[@defines]" mode="slots" as="empty-sequence()"/>

  <!-- Its findings stay in its body. -->
  <xsl:template match="piece[@defines]" as="node()+">
    <xsl:apply-templates select="." mode="define"/>
    <xsl:processing-instruction name="cut"/>
  </xsl:template>

</xsl:stylesheet>
