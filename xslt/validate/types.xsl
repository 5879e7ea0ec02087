<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds an element's type in the schema's table.

     A declaration is a type's number, or the negated number of a choice between types.
     Type 0 checks nothing. Type 1 is xs:anyType. -->
<xsl:stylesheet version="3.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:v="urn:icar-convert:validate">

  <!-- The result of v:table. -->
  <xsl:param name="table" as="map(*)" select="map {}"/>

  <xsl:variable name="children-of" as="map(*)" select="$table?children"/>
  <xsl:variable name="implies" as="map(*)" select="$table?implies"/>
  <xsl:variable name="is-identifying" as="map(*)" select="$table?identifying"/>

  <xsl:function name="v:table" as="map(*)" visibility="public">
    <xsl:param name="json" as="xs:string"/>
    <xsl:variable name="source" as="map(*)" select="parse-json($json)"/>
    <xsl:variable name="types" as="map(*)+" select="map {}, $source?types?*"/>
    <xsl:sequence select="map {
      'elements': v:declarations($source?elements),
      'roots': v:declarations($source?roots),
      'identifying': map:merge($source?identifying?* ! map { v:qname(.): true() }),
      'named': map:merge($types ! (if (?name) then map { v:qname(?name): position() - 1 } else ())),
      'children': map:merge($types ! map { position() - 1: v:declarations(?children) }),
      'lax': map:merge($types ! map { position() - 1: ?lax }),
      'implies': map:merge($types ! (if (?implies) then map { position() - 1: true() } else ()))
    }"/>
  </xsl:function>

  <xsl:function name="v:declarations" as="map(xs:QName, xs:integer)">
    <xsl:param name="source" as="map(*)?"/>
    <xsl:sequence select="map:merge($source ! map:for-each(., function ($name, $number) {
      map { v:qname($name): xs:integer($number) }
    }))"/>
  </xsl:function>

  <!-- From lxml's {namespace}name. -->
  <xsl:function name="v:qname" as="xs:QName">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="
      if (starts-with($tag, '{')) then QName(substring(substring-before($tag, '}'), 2), substring-after($tag, '}'))
      else QName('', $tag)"/>
  </xsl:function>

  <!-- The declaration of an element that its parent's type does not name. -->
  <xsl:function name="v:undeclared" as="xs:integer">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="parent" as="xs:integer"/>
    <xsl:sequence select="if ($table?lax($parent)) then ($table?elements(node-name($element)), 1)[1] else 0"/>
  </xsl:function>

  <!-- <?type 0?> marks a stub. -->
  <xsl:function name="v:type-number" as="xs:integer">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="declaration" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="$declaration lt 0">
        <xsl:sequence select="(
          $element/node()[1]/self::processing-instruction(type) ! xs:integer(.),
          $v:choices(-$declaration)($element)
        )[1]"/>
      </xsl:when>
      <xsl:when test="$element/@xsi:type and $declaration ne 0">
        <!-- libxml2 reports a name that does not resolve. -->
        <xsl:try select="($table?named(resolve-QName(normalize-space($element/@xsi:type), $element)), $declaration)[1]">
          <xsl:catch select="$declaration"/>
        </xsl:try>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$declaration"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>
</xsl:stylesheet>
