<?xml version="1.0" encoding="UTF-8"?>
<!-- Elements within a line. In a sentence an element is a run of words; among other elements it is a field, with its
     label and a comma. The tunnel parameter "use" is note, prose or title. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- Cleaning removes both characters from the source, so they can stand for a space that only two words need, and
       for a comma that only two fields need. -->
  <xsl:variable name="f:word-edge" as="xs:string" static="yes" select="'&#x200B;'"/>
  <xsl:variable name="f:field-edge" as="xs:string" static="yes" select="'&#xFEFF;'"/>

  <!-- These may start or end in the middle of a word. Twin of _TYPOGRAPHY in converter/cleaning/markup.py. -->
  <xsl:variable name="f:typography" as="xs:string+" static="yes" select="
    'emph', 'span', 'foreign', 'i', 'b', 'u', 'em', 'strong', 'sup', 'sub'"/>
  <!-- These hold words even where all of them are in markup. -->
  <xsl:variable name="f:phrases" as="xs:string+" static="yes" select="
    $f:typography, 'p', 'abstract', 'head', 'item', 'li', 'label', 'entry', 'td', 'th', 'event', 'quote', 'ref', 'part', 'didnote',
    'unittitle', 'titleproper', 'subtitle', 'addressline'"/>

  <xsl:function name="f:rendered" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="use" as="xs:string"/>
    <xsl:variable name="pieces" as="xs:string*">
      <xsl:for-each select="$nodes">
        <xsl:apply-templates select="." mode="text">
          <xsl:with-param name="is-first" as="xs:boolean" select="position() = 1"/>
          <xsl:with-param name="is-outermost" as="xs:boolean" select="true()"/>
          <xsl:with-param name="use" as="xs:string" select="$use" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:settled($pieces)"/>
  </xsl:function>

  <!-- An element's content alone, for a rule that puts something around it. -->
  <xsl:function name="f:inside" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="use" as="xs:string"/>
    <xsl:variable name="pieces" as="xs:string*">
      <xsl:apply-templates select="$element/node()" mode="text">
        <xsl:with-param name="use" as="xs:string" select="$use" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="f:settled(($pieces, f:shown-codes($element, $use)))"/>
  </xsl:function>

  <xsl:function name="f:settled" as="xs:string">
    <xsl:param name="pieces" as="xs:string*"/>
    <xsl:variable name="text" as="xs:string" select="string-join($pieces)"/>
    <xsl:variable name="touching" as="xs:string" select="'([\p{L}\p{N}])' || $f:word-edge || '+([\p{L}\p{N}«])'"/>
    <!-- Twice, since the matches around a word of one letter overlap. -->
    <xsl:variable name="spaced" as="xs:string" select="
      if (contains($text, $f:word-edge))
      then $text => replace($touching, '$1 $2') => replace($touching, '$1 $2') => translate($f:word-edge, '')
      else $text"/>
    <xsl:sequence select="
      if (contains($spaced, $f:field-edge))
      then string-join((tokenize($spaced, '\n') ! f:fields-in-line(.))[.], '&#10;') else f:tidy($spaced)"/>
  </xsl:function>

  <xsl:function name="f:fields-in-line" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="fields" as="xs:string*" select="(tokenize($line, $f:field-edge) ! normalize-space())[.]"/>
    <xsl:sequence select="
      string-join($fields ! (if (position() = last()) then .
                             else if (contains(',;:', substring(., string-length()))) then . || ' ' else . || ', '))"/>
  </xsl:function>

  <xsl:template match="text()" mode="text" as="xs:string">
    <xsl:sequence select="string()"/>
  </xsl:template>

  <xsl:template match="withheld | dropped" mode="text" as="empty-sequence()"/>

  <xsl:template match="*" mode="text" as="xs:string*">
    <xsl:param name="is-first" as="xs:boolean" select="false()"/>
    <xsl:param name="is-outermost" as="xs:boolean" select="false()"/>
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:variable name="type" as="attribute()?" select="(@relator, @localtype)[1]"/>
    <xsl:variable name="is-field" as="xs:boolean" select="
      $use != 'title' and not(f:is-in-sentence(.)) and ($type or not(name(..) = $f:phrases or name() = $f:typography))"/>
    <xsl:variable name="edge" as="xs:string" select="
      if ($is-field) then $f:field-edge else if (name() = $f:typography) then '' else $f:word-edge"/>
    <xsl:sequence select="$edge[not($is-field) or $is-outermost or current()/preceding-sibling::*[1]]"/>
    <xsl:choose>
      <xsl:when test="$is-field">
        <xsl:sequence select="$type[not($is-first or ../@_key = ('cognome', 'nome'))] ! (f:in-words(.) || ': ')"/>
      </xsl:when>
      <!-- Cleaning drops the space between elements that have no text beside them, unless both are typography. -->
      <xsl:when test="not(../text())">
        <xsl:sequence select="
          ' '[current()/preceding-sibling::*[1][$edge or not(name() = $f:typography)][not(matches(., '[''’(«]$'))]]
             [not(matches(current(), '^[,;:.)»]'))]"/>
      </xsl:when>
    </xsl:choose>
    <xsl:choose>
      <xsl:when test="self::quote">
        <xsl:sequence select="f:quoted(., f:inside(., $use))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates mode="text"/>
        <xsl:sequence select="f:shown-codes(., $use)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="$edge[not($is-field) or $is-outermost or current()/following-sibling::*[1]]"/>
  </xsl:template>

  <xsl:function name="f:is-in-sentence" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      exists($element/../text())
      or exists($element/parent::*[$element/self::part or name() = ($f:typography, 'quote', 'ref')][f:is-in-sentence(.)])"/>
  </xsl:function>

  <!-- Unless the source has the marks too, inside the element or around it. -->
  <xsl:function name="f:quoted" as="xs:string">
    <xsl:param name="quotation" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (not($text) or matches($text, '^[«“&quot;].*[»”&quot;][.,;]?$', 's')
          or $quotation/preceding-sibling::node()[1][self::text()][matches(., '([«“] ?|&quot;)$')]) then $text
      else '«' || $text || '»'"/>
  </xsl:function>

  <!-- EAD 2002 calls it a note. -->
  <xsl:template match="footnote | p/note" mode="text" as="xs:string?">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="
      .[$use != 'title'] ! normalize-space(f:inside(., $use))[.] ! (' [nota: ' || . || ']')
      ! (. || ' '[current()/following-sibling::node()[1][matches(., '^[\p{L}\p{N}]')]])"/>
  </xsl:template>

  <xsl:template match="daterange | dateRange" mode="text" as="xs:string+">
    <xsl:param name="use" as="xs:string" tunnel="yes"/>
    <xsl:variable name="ends" as="xs:string*" select="node() ! f:rendered(., $use)[.]"/>
    <xsl:variable name="edge" as="xs:string" select="if (../text() or $use = 'title') then $f:word-edge else $f:field-edge"/>
    <xsl:sequence select="
      $edge,
      if ($ends[2] or text() or empty($ends)) then f:join($ends, ' - ')
      else if (todate | toDate) then '- ' || $ends else $ends || ' -',
      $edge"/>
  </xsl:template>

  <!-- A reader needs an address or an expansion, but no code beside the words that it stands for. -->
  <xsl:function name="f:shown-codes" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="use" as="xs:string"/>
    <xsl:sequence select="
      if (not($element/@*[2]) or $use = 'title') then ()
      else if ($use = 'prose') then f:codes($element, f:codes-of($element) except f:codes-left-out($element))
      else f:codes($element)"/>
  </xsl:function>

  <!-- f:odds keeps these in the notes. -->
  <xsl:function name="f:codes-left-out" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      f:codes-of($element)[not(name() = ('href', 'expan'))][string($element)]
                          [f:is-in-sentence($element) or $element/ancestor::*[self::chronitem or self::chronItem]]"/>
  </xsl:function>

  <!-- Those that say more than the element's text. -->
  <xsl:function name="f:codes-of" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element/(@identifier, @href, @expan)[not(contains($element, .))],
      $element/(@standarddate, @normal, @notbefore, @notafter)[some $end in tokenize(., '/') satisfies not(contains($element, $end))]"/>
  </xsl:function>

  <xsl:function name="f:codes" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="f:codes($element, f:codes-of($element))"/>
  </xsl:function>

  <xsl:function name="f:codes" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="codes" as="attribute()*"/>
    <xsl:sequence select="f:join($codes ! string(), ', ')[.] ! (if (string($element)) then ' (' || . || ')' else ' ' || .)"/>
  </xsl:function>

</xsl:stylesheet>
