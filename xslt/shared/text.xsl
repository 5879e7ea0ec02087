<?xml version="1.0" encoding="UTF-8"?>
<!-- Normalised content as plain text, with a line feed between paragraphs. Every entity's rules use these functions:
     f:text for a note, which must hold everything; f:paragraphs and f:line for a field; f:title for a title. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:include href="text/inline.xsl"/>
  <xsl:include href="text/blocks.xsl"/>

  <xsl:mode name="text" on-no-match="fail" on-multiple-match="fail"/>

  <!-- Everything that the nodes say, their links and codes included. -->
  <xsl:function name="f:text" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="
      if (f:is-leaf($nodes)) then f:leaf-text($nodes)
      else if (f:is-plain-prose($nodes)) then string-join($nodes/*, '&#10;')
      else f:rendered($nodes, 'note')"/>
  </xsl:function>

  <!-- Without the codes inside sentences, which f:codes-left-out gives. -->
  <xsl:function name="f:paragraphs" as="xs:string*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="
      (if (f:is-plain-prose($nodes)) then $nodes/* ! string()
       else if (f:is-leaf($nodes)) then f:leaf-text($nodes) else f:rendered($nodes, 'prose')) ! f:split-lines(.)"/>
  </xsl:function>

  <xsl:function name="f:leaf-text" as="xs:string">
    <xsl:param name="leaf" as="node()?"/>
    <xsl:sequence select="if ($leaf instance of text()) then f:tidy($leaf) else string($leaf)"/>
  </xsl:function>

  <!-- The same on one line, without the element's own attributes. -->
  <xsl:function name="f:line" as="xs:string">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="normalize-space(if ($node/*) then f:rendered($node/node(), 'prose') else string($node))"/>
  </xsl:function>

  <!-- Only the words of a title's children: no label, code, address or footnote. -->
  <xsl:function name="f:title" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="normalize-space(if ($nodes instance of text()) then $nodes else f:rendered($nodes, 'title'))"/>
  </xsl:function>

  <xsl:function name="f:labelled" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="normalize-space(f:text($node/self::*/node()) || $node/self::text() || $node/self::* ! f:codes(.))[.]
                          ! ($node/@localtype ! (f:in-words(.) || ': ') || .)"/>
  </xsl:function>

  <!-- A type as a reader would write it: "numeroLicenza" is "numero licenza". -->
  <xsl:function name="f:in-words" as="xs:string" cache="yes">
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="
      if (matches($type, '^\p{L}\p{Ll}+(\p{Lu}\p{Ll}*)+$') and not(matches($type, '\p{Lu}{3}')))
      then (substring($type, 1, 1) || lower-case(replace(substring($type, 2), '(\p{Lu})', ' $1')))
           => replace(' (dell|all|dall|nell|sull) ([aeiou])', ' $1''$2')
      else $type"/>
  </xsl:function>

  <!-- The same, to start a line of the notes. -->
  <xsl:function name="f:as-label" as="xs:string">
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="upper-case(substring($type, 1, 1)) || substring(f:in-words($type), 2)"/>
  </xsl:function>

  <!-- A type or a heading that marks a text as the archivists' own. Twin of Reads.is_working_label. -->
  <xsl:function name="f:is-working-label" as="xs:boolean">
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="key" as="xs:string" select="f:key(translate($label, '/', ' '))"/>
    <xsl:sequence select="some $word in $f:working-words satisfies contains($key, $word)"/>
  </xsl:function>

  <xsl:variable name="f:working-words" as="xs:string*" select="map:keys($vocabulary?working-note)[f:is-listed('working-note', .)]"/>

  <xsl:function name="f:is-leaf" as="xs:boolean">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="
      empty($nodes[2])
      and not($nodes[* or self::quote or @href or @identifier or @standarddate or @normal or @notbefore or @notafter or @expan])"/>
  </xsl:function>

  <!-- One element with paragraphs and nothing else, whose text is clean already. -->
  <xsl:function name="f:is-plain-prose" as="xs:boolean">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="
      count($nodes) eq 1 and $nodes/* and not($nodes/text() or $nodes/@*[2])
      and not($nodes/*[* or @*[2] or not(text()) or not(self::p or self::abstract)])"/>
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
    <xsl:sequence select="contains('hfwHFW', substring($text, 1, 1)) and f:starts-a-url(substring($text, 1, 9))"/>
  </xsl:function>

  <xsl:function name="f:starts-a-url" as="xs:boolean" cache="yes">
    <xsl:param name="start" as="xs:string"/>
    <xsl:sequence select="matches(lower-case($start), '^((https?|ftp)://|www\.)\w')"/>
  </xsl:function>

</xsl:stylesheet>
