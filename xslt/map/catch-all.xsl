<?xml version="1.0" encoding="UTF-8"?>
<!-- Whatever no rule takes is kept as a labelled line of the notes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:mode name="description" on-no-match="fail" on-multiple-match="fail"/>
  <xsl:mode name="aid" on-no-match="fail" on-multiple-match="fail"/>
  <xsl:mode name="agent" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="description aid agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., f:label(.), f:join((f:text(.), f:attribute-values(.)), '; '))"/>
  </xsl:template>

  <xsl:template match="leftover" mode="description aid agent" as="processing-instruction()?">
    <xsl:sequence select="
      f:keep(., if (@attribute) then f:field-label(@attribute) || f:of-field(@field) else f:field-label(@field), @value)"/>
  </xsl:template>

  <!-- What a rule for the element would have read, beyond the links and codes that its text shows. -->
  <xsl:function name="f:attribute-values" as="xs:string*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element/descendant-or-self::*[not(self::withheld or self::dropped)]
      /@*[not(starts-with(name(), '_') or name() = $types?*)][not(contains(f:text($element), .))]
         [not(name() = ('lang', 'lingua') and f:language(.) = 'ita')] ! (lower-case(f:field-label(name())) || ': ' || .)"/>
  </xsl:function>

  <xsl:template match="text()" mode="description aid agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(.., f:label(..), f:text(.))"/>
  </xsl:template>

  <!-- f:odds keeps these, wherever they stand. A link from another record needs no place if this one has none. -->
  <xsl:template match="withheld | dropped | backlink" mode="description aid agent" as="empty-sequence()" priority="-0.1"/>

  <xsl:function name="f:label" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      f:field-label(name($element))
      || $element/(@localtype, @label, @otherrelationtype, @otherlevel, @tipo, @relator)[1] ! (' (' || f:in-words(.) || ')')"/>
  </xsl:function>

  <!-- An element or attribute of the source, in Italian. A name that no standard has is the exporter's own word. -->
  <xsl:function name="f:field-label" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="(f:term('field-label', $name), f:as-label($name))[1]"/>
  </xsl:function>

  <!-- What no rule can see: unknown attributes, internal fields, links with a problem, and what normalising has
       dropped. That gives the finding in its @code; without one it is an exporter's constant, and only the audit is told. -->
  <xsl:function name="f:odds" as="processing-instruction()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:for-each select="$piece[not(@delete)]/source/descendant::*">
      <xsl:sequence select="
        self::withheld[@value != ''] ! f:keep-internal(., f:field-label(@field) || ' (uso interno)', @value),
        self::dropped ! f:finding(string(@code), ., @value),
        .[@identifier or @normal or @standarddate or @notbefore or @notafter] ! f:codes-left-out(.)
        ! f:keep(., 'Codice di «' || f:line(..) || '»', .),
        @_problem ! f:finding(., .., ../@_cites),
        @*[starts-with(name(), '_stray.')][not(name() = '_stray.id' and . = $piece/(@id, @code))] ! f:keep(., f:attribute-label(.), .)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:attribute-label" as="xs:string">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:variable name="owner" as="element()" select="$attribute/.."/>
    <xsl:sequence select="
      f:field-label(substring-after(name($attribute), '.'))
      || (if ($owner/text() and string-length($owner) le 80) then ' di «' || f:line($owner) || '»' else f:of-field(name($owner)))"/>
  </xsl:function>

  <xsl:function name="f:of-field" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="' (' || lower-case(f:field-label($name)) || ')'"/>
  </xsl:function>

</xsl:stylesheet>
