<?xml version="1.0" encoding="UTF-8"?>
<!-- Related material: internal where it names a record of the dump, and else external. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="relatedmaterial" mode="description" as="node()*" priority="1">
    <xsl:variable name="entries" as="node()*" select="(node() except (relatedmaterial, head, list), list/(* except head))[f:text(.)]"/>
    <xsl:for-each-group select="$entries" group-by="exists(@_to)">
      <in.body>
        <relatedmaterial localtype="{if (@_to) then 'DocumentazioneInterna' else 'DocumentazioneEsterna'}">
          <xsl:sequence select="current-group() ! f:related-entry(.)"/>
        </relatedmaterial>
      </in.body>
    </xsl:for-each-group>
    <xsl:for-each select="$entries/ref[@href][1]/@href">
      <xsl:sequence select="
        if (../../@_to) then f:keep(.[f:is-url(.)], 'Indirizzo di ' || ../../@_to)
        else if (f:is-address(.)) then ()
        else (f:keep(.[../node()], 'Riferimento della documentazione collegata «' || f:line(..) || '»'),
              f:finding('dangling-link', .., .)[not(current()/../../@_problem)])"/>
    </xsl:for-each>
    <xsl:sequence select="f:keep((., list)/head, 'Titolo della sezione')"/>
    <xsl:apply-templates select="relatedmaterial" mode="description"/>
  </xsl:template>

  <xsl:function name="f:related-entry" as="element()">
    <xsl:param name="entry" as="node()"/>
    <xsl:variable name="link" as="element()?" select="$entry/ref[@href][1]"/>
    <!-- A link's words are the title, unless they are part of a sentence. -->
    <xsl:variable name="is-title" as="xs:boolean" select="not($entry/text()[normalize-space()])"/>
    <xsl:variable name="is-written" as="xs:boolean" select="$entry/@_to or f:is-address($link/@href)"/>
    <archref>
      <xsl:for-each select="f:line($link[$is-title])[.]">
        <title><part>{.}</part></title>
      </xsl:for-each>
      <xsl:value-of select="
        if ($link/node() or $link and $is-written)
        then f:text($entry/node() ! (if (. is $link) then node()[not($is-title)] else .))
        else f:text($entry[* or not(@_to)])"/>
      <xsl:choose>
        <xsl:when test="$entry/@_to">
          <ref linktitle="RelazioneCon{$entry/@_to-kind}">{$entry/@_to}</ref>
        </xsl:when>
        <xsl:when test="$is-written">
          <ref href="{$link/@href}"/>
        </xsl:when>
      </xsl:choose>
    </archref>
  </xsl:function>

  <!-- A code or a path is no address outside the system that wrote it. -->
  <xsl:function name="f:is-address" as="xs:boolean">
    <xsl:param name="href" as="xs:string?"/>
    <xsl:sequence select="f:is-url($href) or matches($href, '^(urn|doi|ark|hdl):', 'i')"/>
  </xsl:function>

</xsl:stylesheet>
