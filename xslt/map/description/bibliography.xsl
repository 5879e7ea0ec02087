<?xml version="1.0" encoding="UTF-8"?>
<!-- EAD's own bibliography: each paragraph, item or reference is a citation. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:mode name="citations" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="bibliography" mode="description citations" as="node()*">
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
        <xsl:sequence select="f:default(f:piece(.), 'Tipologia della pubblicazione', f:work-defaults('RB')[self::type])"/>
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

</xsl:stylesheet>
