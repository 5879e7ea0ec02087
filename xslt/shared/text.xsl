<?xml version="1.0" encoding="UTF-8"?>
<!-- Normalised content as plain text, with a line feed between paragraphs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:mode name="text" on-no-match="fail" on-multiple-match="fail"/>

  <!-- Attributes that say what kind of value an element holds: an element with nothing else is empty. -->
  <xsl:variable name="f:qualifiers" as="map(xs:string, xs:boolean)" static="yes" select="map:merge((
    'localtype', 'label', 'type', 'tipo', 'level', 'otherlevel', 'otherrelationtype', 'resourcerelationtype',
    'cpfrelationtype', 'relator', 'unit', 'linkrole', 'coverage', 'audience', 'qualifica', 'datechar', 'id',
    'parallel'
    ) ! map:entry(., true()))"/>

  <!-- Everything that the nodes say, their links and codes included. -->
  <xsl:function name="f:text" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:choose>
      <xsl:when test="empty($nodes[2]) and empty($nodes/(*, @href, @identifier, @standarddate, @normal, @notbefore, @notafter, @expan))">
        <xsl:sequence select="if ($nodes instance of text()) then f:tidy($nodes) else string($nodes)"/>
      </xsl:when>
      <xsl:when test="f:is-plain-prose($nodes)">
        <xsl:sequence select="string-join($nodes/*, '&#10;')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="pieces" as="xs:string*">
          <xsl:for-each select="$nodes">
            <xsl:apply-templates select="." mode="text">
              <xsl:with-param name="is-first" as="xs:boolean" select="position() = 1"/>
            </xsl:apply-templates>
          </xsl:for-each>
        </xsl:variable>
        <xsl:sequence select="f:tidy(string-join($pieces))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The same on one line, without the element's own attributes. -->
  <xsl:function name="f:line" as="xs:string">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="normalize-space(if ($node/*) then f:text($node/node()) else $node)"/>
  </xsl:function>

  <xsl:function name="f:labelled" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="normalize-space(f:text($node/self::*/node()) || $node/self::text() || $node/self::* ! f:codes(.))[.]
                          ! ($node/@localtype ! (. || ': ') || .)"/>
  </xsl:function>

  <!-- One element with paragraphs and nothing else, whose text is clean already. -->
  <xsl:function name="f:is-plain-prose" as="xs:boolean">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="
      count($nodes) eq 1 and $nodes/* and not($nodes/text() or $nodes/@*[2])
      and not($nodes/*[* or @*[2] or not(text()) or not(self::p or self::abstract)])"/>
  </xsl:function>

  <xsl:function name="f:paragraphs" as="xs:string*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="(if (f:is-plain-prose($nodes)) then $nodes/* ! string() else f:text($nodes)) ! f:split-lines(.)"/>
  </xsl:function>

  <xsl:function name="f:split-lines" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (contains($text, '&#10;')) then tokenize($text, '\n') else $text[.]"/>
  </xsl:function>

  <xsl:function name="f:tidy" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join((tokenize($text, '\n') ! normalize-space())[.], '&#10;')"/>
  </xsl:function>

  <xsl:function name="f:join" as="xs:string">
    <xsl:param name="values" as="xs:string*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="if (count($values) gt 1) then string-join(distinct-values($values[.]), $separator) else string($values)"/>
  </xsl:function>

  <!-- "Chigi, Agostino" from the parts of a name. -->
  <xsl:function name="f:name" as="xs:string">
    <xsl:param name="parts" as="node()*"/>
    <xsl:sequence select="
      if (count($parts) eq 1) then f:line($parts)
      else f:join(($parts[@_key = 'cognome'], $parts[not(@_key = 'cognome')]) ! f:line(.), ', ')"/>
  </xsl:function>

  <xsl:function name="f:is-url" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      contains('hfwHFW', substring($text, 1, 1)) and matches($text, '^((https?|ftp)://\w|www\.\w)', 'i')"/>
  </xsl:function>

  <xsl:template match="text()" mode="text" as="xs:string">
    <xsl:sequence select="string()"/>
  </xsl:template>

  <xsl:variable name="f:blocks" as="xs:string+" static="yes" select="
    'p', 'head', 'abstract', 'item', 'li', 'div', 'blockquote', 'defitem', 'chronlist', 'chronList', 'chronitem', 'chronItem',
    'table', 'row', 'list', 'level', 'addressline', 'addressLine', 'archref', 'bibref', 'citation', 'lb', 'br'"/>

  <xsl:template _match="{string-join($f:blocks, ' | ')}" mode="text" as="xs:string*">
    <xsl:sequence select="'&#10;'"/>
    <xsl:apply-templates mode="text"/>
    <xsl:sequence select="f:codes(.), '&#10;'"/>
  </xsl:template>

  <xsl:template match="daterange | dateRange" mode="text" as="xs:string">
    <xsl:sequence select="' ' || f:join(node() ! f:text(.), ' - ') || ' '"/>
  </xsl:template>

  <!-- Inside a sentence an element is a run of words; among other elements it is a field, with its label. -->
  <xsl:template match="*" mode="text" as="xs:string*">
    <xsl:param name="is-first" as="xs:boolean" select="false()"/>
    <xsl:if test="not($is-first or ../text())">
      <xsl:sequence select="', '[current()/preceding-sibling::*[1][not(name() = $f:blocks)]
                                                  [string() or descendant-or-self::*/f:codes(.)]]"/>
      <xsl:sequence select="(@relator, @localtype)[1][not(../@_key = ('cognome', 'nome'))] ! (. || ': ')"/>
    </xsl:if>
    <xsl:apply-templates mode="text"/>
    <xsl:sequence select="f:codes(.)"/>
  </xsl:template>

  <xsl:template match="withheld | dropped" mode="text" as="empty-sequence()"/>

  <xsl:function name="f:codes" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="codes" as="xs:string" select="
      f:join($element/(@identifier, @href, @standarddate, @normal, @notbefore, @notafter, @expan)
                     [not(contains($element, .))] ! string(), ', ')"/>
    <xsl:sequence select="$codes[.] ! (if (string($element)) then ' (' || . || ')' else ' ' || .)"/>
  </xsl:function>

</xsl:stylesheet>
