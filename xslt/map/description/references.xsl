<?xml version="1.0" encoding="UTF-8"?>
<!-- Web, bibliographic, archival and legal references. What is only a text, or only an address, is the link itself.
     A named address, and a citation that has its parts, is a shared record. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <f:reads on="relation" words="normatext"/>

  <!-- $type is that of a relation, as a key. -->
  <xsl:function name="f:reference" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:variable name="kind" as="xs:string?" select="
      if ($type = ('bibtext', 'biburi', 'bibsbn', 'bibid')) then 'RB'
      else if ($type = ('fontetext', 'fonteuri', 'fonteid')) then 'FA' else 'FN'[$type = 'normatext']"/>
    <xsl:choose>
      <xsl:when test="$type = ('url', 'uri') and ($href or f:is-url($text)) or $kind and not($text) and $href">
        <in.web href="{($href, $text)[1]}">{$text}</in.web>
      </xsl:when>
      <xsl:when test="$kind and $text">
        <in.reference kind="{$kind}" target="{$text}"/>
        <xsl:if test="$href">
          <in.web href="{$href}" description="{
            if ($kind = 'RB') then 'Riferimento bibliografico'
            else if ($kind = 'FA') then 'Fonte archivistica' else 'Fonte normativa'}">{$text}</in.web>
        </xsl:if>
        <xsl:sequence select="$source[$type = ('bibid', 'fonteid')] ! f:finding('dangling-link', ., $text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:keep-public($source, 'Relazione' || $source/(@otherrelationtype, relationentry/@localtype)[1] ! (' (' || . || ')'),
                        f:join(($text, $href), ' '))"/>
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
    <xsl:if test="$href">
      <in.web href="{$href}">{$link/@_to-name}</in.web>
    </xsl:if>
  </xsl:function>

  <!-- EAD's own bibliography: each paragraph, item or reference is a citation. -->
  <xsl:mode name="citations" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="bibliography" mode="description citations" as="node()*" priority="1">
    <xsl:apply-templates mode="citations"/>
  </xsl:template>

  <xsl:template match="list[@listtype != 'deflist' or not(@listtype)] | p[bibref or archref][not(text()[matches(., '\w')])]
                       | item[bibref or archref][not(text()[matches(., '\w')])]" mode="citations" as="node()*" priority="1">
    <xsl:apply-templates select="*" mode="citations"/>
  </xsl:template>

  <xsl:template match="head" mode="citations" as="node()*">
    <xsl:sequence select="f:keep(., 'Titolo della bibliografia')"/>
  </xsl:template>

  <xsl:template match="bibref | archref | item | p | text()" mode="citations" as="node()*">
    <xsl:variable name="link" as="element()?" select="(ref | ptr)[@href][last() = 1]"/>
    <xsl:variable name="lines" as="xs:string*" select="f:split-lines(f:text(if (*) then node() else .))"/>
    <xsl:choose>
      <xsl:when test="self::bibref[f:has-citation-parts(.)]">
        <in.reference kind="RB" target="{f:cite(f:piece(.), 'RB', f:citation-cells(exactly-one(self::*)))}"/>
      </xsl:when>
      <xsl:when test="$link and f:is-url($link/@href) and empty(node() except $link)">
        <xsl:sequence select="f:reference($link, if (self::archref) then 'fontetext' else 'bibtext', f:line($link), $link/@href)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="source" as="element()" select="ancestor-or-self::*[1]"/>
        <!-- A line that ends in a colon introduces the next ones. -->
        <xsl:sequence select="
          (if (self::p or self::text()) then $lines else string-join($lines, ' ')[.])
          ! (if (ends-with(., ':')) then f:keep-public($source, 'Bibliografia', .)
             else f:reference($source, if (f:is-url(.) and not(contains(., ' '))) then 'url'
                                       else if ($source/self::archref) then 'fontetext' else 'bibtext', ., ()))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="withheld | dropped" mode="citations" as="empty-sequence()"/>

  <xsl:template match="*" mode="citations" as="node()?">
    <xsl:sequence select="f:keep-public(., 'Bibliografia', f:text(.))"/>
  </xsl:template>

  <!-- Authors, one title and a date, perhaps a place and a publisher, and nothing that a record would leave out. -->
  <xsl:function name="f:has-citation-parts" as="xs:boolean">
    <xsl:param name="citation" as="element()"/>
    <xsl:sequence select="
      $citation ! (count(title) = 1 and count(date) = 1 and title[normalize-space()] and date[normalize-space()]
                   and persname[f:citation-cell(.) = 'author'][normalize-space()] and (every $part in * satisfies f:citation-cell($part))
                   and not(text()[matches(., '\w')] or .//(@identifier, @href)))"/>
  </xsl:function>

  <f:reads on="persname corpname" attributes="relator" words="author autore curatore editor editore publisher"/>
  <xsl:function name="f:citation-cell" as="xs:string?">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="role" as="xs:string" select="f:key(($part/@relator, $part/@localtype)[1])"/>
    <xsl:sequence select="
      'name'[$part/self::title], 'date'[$part/self::date][not($role)], 'place'[$part/self::geogname][not($role)],
      'author'[$part/self::persname][$role = ('', 'author', 'autore')], 'editor'[$part/self::persname][$role = ('curatore', 'editor')],
      'publisher'[$part/self::corpname][$role = ('editore', 'publisher')]"/>
  </xsl:function>

  <xsl:function name="f:citation-cells" as="xs:string">
    <xsl:param name="citation" as="element()"/>
    <xsl:variable name="cells" as="xs:string" select="
      string-join($citation ! (title, * except title) ! f:cell-each(f:citation-cell(.), if (part) then f:name(part) else f:line(.)))"/>
    <xsl:sequence select="f:key-cell($cells) || $cells || f:cell('type', f:work-defaults('RB')[self::type])"/>
  </xsl:function>

  <xsl:function name="f:references" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:sequence select="f:index-terms($piece, $slots)"/>
    <xsl:if test="$slots/out:in.web or $slots/out:in.reference">
      <bibliography>
        <xsl:for-each-group select="$slots/out:in.reference[@kind != 'FN']" group-by="@kind || @target">
          <xsl:sequence select="f:reference-link(@kind, @target, f:join(current-group(), '; '))"/>
        </xsl:for-each-group>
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
              if (empty($named) and not(current-group()/@description)) then @href
              else f:cite($piece, 'RW', f:cell('key', @href) || f:cell('name', (f:join($named, '; ')[.], @href)[1])
                                        || f:cell('address', @href) || f:cell-each('description', (current-group()/@description)[1])), ())"/>
        </xsl:for-each-group>
      </bibliography>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
