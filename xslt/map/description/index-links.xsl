<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the links of a description to its index terms. A heading's slot has its element and term, its note as text,
     and either the @id of a record of the dump or the @cells of a shared one, unless it stays text. It has an
     @identity if more than the term tells it from others. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:index-fields" as="map(xs:string, xs:string)" static="yes" select="map {
    'persname': 'Antroponimo', 'corpname': 'NomeEnte', 'famname': 'NomeFamiglia', 'geogname': 'Toponimo', 'subject': 'Soggetto'}"/>
  <xsl:variable name="f:index-kinds" as="map(xs:string, xs:string)" static="yes" select="map {
    'persname': 'PE', 'corpname': 'EN', 'famname': 'FM', 'geogname': 'TO', 'subject': 'SO'}"/>

  <!-- A heading by its term, or a record of the dump by its id. -->
  <xsl:function name="f:index-term" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="term" as="xs:string?"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="note" as="xs:string"/>
    <in.heading element="{$name}" term="{$term}">
      <xsl:choose>
        <xsl:when test="$id">
          <xsl:attribute name="id" select="$id"/>
          <xsl:attribute name="identity" select="$id"/>
        </xsl:when>
        <xsl:when test="$f:has-index-records and not($name = ('geogname', 'subject'))">
          <xsl:attribute name="cells" select="f:cell('key', $term) || f:cell('name', $term)"/>
        </xsl:when>
      </xsl:choose>
      <xsl:value-of select="$note"/>
    </in.heading>
  </xsl:function>

  <!-- Each heading once, with all its notes. A bare name is the one namesake that the description identifies further,
       or the Agente that it links under that name. -->
  <xsl:function name="f:index-terms" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="headings" as="element()*" select="
      if ($slots/out:in.agent) then f:beside-agents($slots/out:in.heading, $piece) else $slots/out:in.heading"/>
    <xsl:if test="$headings">
      <xsl:variable name="identities" as="map(xs:string, xs:string+)?" select="
        if ($headings[@identity])
        then map:merge($headings[@identity] ! map:entry(@element || @term, string(@identity)), map {'duplicates': 'combine'}) else ()"/>
      <controlaccess>
        <xsl:for-each-group select="$headings" group-by="
          concat(@element, if (empty($identities)) then string(@term)
                           else (@identity, distinct-values($identities(@element || @term))[last() = 1], @term)[1])">
          <xsl:variable name="main" as="element()" select="if (empty($identities)) then . else (current-group()[@identity], .)[1]"/>
          <xsl:element name="{@element}">
            <part localtype="{$f:index-fields(@element)}">
              <xsl:choose>
                <xsl:when test="$main/@cells">
                  <xsl:attribute name="identifier" select="f:cite($piece, $f:index-kinds(@element), $main/@cells)"/>
                </xsl:when>
                <xsl:when test="$main/@id">
                  <xsl:attribute name="identifier" select="$main/@id"/>
                </xsl:when>
                <xsl:otherwise>{@term}</xsl:otherwise>
              </xsl:choose>
            </part>
            <xsl:if test="current-group()[text()]">
              <part localtype="NoteRelazione">{f:join(current-group(), '; ')}</part>
            </xsl:if>
          </xsl:element>
        </xsl:for-each-group>
      </controlaccess>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:beside-agents" as="element()*">
    <xsl:param name="headings" as="element()*"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="agents" as="map(xs:string, xs:boolean)" select="
      map:merge($piece/source/* ! (archdesc, self::c) ! controlaccess/*[@_to][@_to-kind = ('SP', 'SC')]
                ! map:entry(name() || f:name((text(), part)), true()))"/>
    <xsl:sequence select="$headings[not($agents(@element || @term)) or @identity or text()]"/>
  </xsl:function>

</xsl:stylesheet>
