<?xml version="1.0" encoding="UTF-8"?>
<!-- Web, bibliographic, archival and legal references. What is only a text, or only an address, is the link itself.
     A named address, and a citation that has its parts, is a shared record. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="bibliography.xsl"/>

  <!-- $type is that of a relation, as a key. -->
  <xsl:function name="f:reference" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:variable name="kind" as="xs:string?" select="f:reference-kind($source, $type, $text)"/>
    <xsl:choose>
      <xsl:when test="if ($kind) then $href and not($text) else $type = ('url', 'uri') and ($href or f:is-url($text))">
        <xsl:sequence select="f:web-link($source, ($href, $text)[1], $text, ())"/>
      </xsl:when>
      <xsl:when test="$kind and $text">
        <in.reference kind="{$kind}" target="{$text}">{
          $source/descriptivenote[f:is-citation-note(.)] ! normalize-space(f:text(.))}</in.reference>
        <xsl:sequence select="
          $href ! f:web-link($source, ., $text, if ($kind = 'RB') then 'Riferimento bibliografico'
                                                else if ($kind = 'FA') then 'Fonte archivistica' else 'Fonte normativa'),
          $source[$type = ('bibid', 'fonteid')] ! f:finding('dangling-link', ., $text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:keep-public($source, 'Relazione' || $source/(@otherrelationtype, relationentry/@localtype)[1] ! (' (' || . || ')'),
                        f:join(($text, $href), ' '))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:reference-kind" as="xs:string?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if ($type = 'normatext' or ($type = ('bibtext', 'biburi') or $source/self::source) and f:cites-a-law($text)) then 'FN'
      else if ($type = ('bibtext', 'biburi', 'bibsbn', 'bibid')) then 'RB' else 'FA'[$type = ('fontetext', 'fonteuri', 'fonteid')]"/>
  </xsl:function>

  <!-- Only a bibliographic link has a field for a note, such as the pages. -->
  <xsl:function name="f:is-citation-note" as="xs:boolean">
    <xsl:param name="note" as="element()"/>
    <xsl:sequence select="
      exists($note/parent::relation[not(@_to)][relationentry[normalize-space()]]
             [f:reference-kind(., f:key(@otherrelationtype), f:line(relationentry[1])) = 'RB'])"/>
  </xsl:function>

  <xsl:template match="relation/descriptivenote[f:is-citation-note(.)]" mode="description" as="empty-sequence()" priority="1"/>

  <!-- An address has a scheme, or starts with a host. A caption, a number or a path alone leads nowhere. -->
  <xsl:function name="f:web-link" as="node()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="address" as="xs:string"/>
    <xsl:param name="name" as="xs:string?"/>
    <xsl:param name="description" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="f:is-url($address) or matches($address, '^((urn|doi|ark|hdl):\S|([a-z0-9\-]+\.)+(it|eu|org|com|net)(/|$))', 'i')">
        <in.web href="{$address}">
          <xsl:if test="$description">
            <xsl:attribute name="description" select="$description"/>
          </xsl:if>
          <xsl:value-of select="$name"/>
        </in.web>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep($source, 'Indirizzo' || $name[.] ! (' di «' || . || '»'), $address)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A link to a record of the dump that is a book, a law or an archival source. -->
  <xsl:function name="f:work-link" as="node()*">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="caption" as="xs:string?"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:variable name="kind" as="xs:string" select="$f:work-kinds($link/@_to-entity)"/>
    <in.reference kind="{$kind}" target="{f:cite(f:piece($link), $kind, f:cell('id', $link/@_to))}">{$caption[$kind = 'RB']}</in.reference>
    <xsl:sequence select="f:keep($link, 'Nota a ' || $link/@_to, $caption[$kind != 'RB'])"/>
    <xsl:sequence select="$href ! f:web-link($link, ., $link/@_to-name, ())"/>
  </xsl:function>

  <!-- All that a description cites: its index terms, then its references. -->
  <xsl:function name="f:references" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:sequence select="if ($slots/out:in.heading) then f:index-terms($piece, $slots) else ()"/>
    <xsl:if test="$slots/out:in.web or $slots/out:in.reference">
      <bibliography>
        <xsl:if test="$slots/out:in.reference">
          <xsl:for-each-group select="$slots/out:in.reference[@kind != 'FN']" group-by="@kind || @target">
            <xsl:sequence select="f:reference-link(@kind, @target, f:join(current-group(), '; '))"/>
          </xsl:for-each-group>
        </xsl:if>
        <!-- The schema allows a description one of these. -->
        <xsl:if test="$slots/out:in.reference[@kind = 'FN']">
          <bibliography localtype="LinkFonteNormativa">
            <xsl:sequence select="distinct-values($slots/out:in.reference[@kind = 'FN']/@target) ! f:reference-link('FN', ., ())/*"/>
          </bibliography>
        </xsl:if>
        <xsl:for-each-group select="$slots/out:in.web" group-by="@href">
          <xsl:variable name="named" as="element()*" select="current-group()[text()][. != @href]"/>
          <xsl:sequence select="
            f:reference-link('RW',
              if (empty($named) and not(current-group()[@description])) then @href
              else f:cite($piece, 'RW', concat('key=', @href, '&#9;name=', if ($named) then f:join($named, '; ') else string(@href),
                                               '&#9;address=', @href, '&#9;',
                                               (current-group() ! @description)[1][. != ''] ! f:cell('description', .))), ())"/>
        </xsl:for-each-group>
      </bibliography>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
