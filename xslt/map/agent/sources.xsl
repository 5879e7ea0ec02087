<?xml version="1.0" encoding="UTF-8"?>
<!-- An agent's references to publications, laws, archival sources and web pages, which the SIA takes as text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:template match="sources/source" mode="agent" as="node()*">
    <xsl:variable name="role" as="xs:string" select="
      if (f:cites-a-law(string((sourceEntry, .)[1]))) then 'FonteNormativa' else if (@href) then 'RiferimentoWeb' else 'RiferimentoBibliografico'"/>
    <xsl:variable name="notes" as="element()*" select="descriptiveNote[../sourceEntry][$role = 'RiferimentoBibliografico']"/>
    <xsl:sequence select="
      f:agent-source($role, f:join(f:paragraphs(node() except $notes), ' '), @href, $notes ! f:text(.)),
      objectXMLWrap ! f:keep(., 'Dati della fonte', f:join(f:attribute-values(.), '; '))"/>
  </xsl:template>

  <!-- A kind of act, then its date or number, as in "r.d. 3 marzo 1900, n. 12". -->
  <xsl:function name="f:cites-a-law" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="act" as="xs:string" select="replace(substring($text, 1, 60), '\s*(del\s+|n\.?\s*|n°\s*)?\d.*', '', 's')"/>
    <xsl:sequence select="$act != $text and f:is-listed('legal-act', $act)"/>
  </xsl:function>

  <!-- Only a bibliographic reference has a field for a note. A mandate told in prose cites nothing. -->
  <xsl:template match="mandate | mandates/citation" mode="agent" as="node()*">
    <xsl:variable name="citations" as="node()*" select="
      if (self::citation) then . else if (citation) then citation else (term | text())[normalize-space()]"/>
    <xsl:sequence select="
      $citations ! f:agent-source('FonteNormativa', f:line(.), @href, ()),
      f:keep(self::mandate/node() except $citations, 'Mandato' || $citations[1] ! (' «' || f:line(.) || '»')),
      $citations/@identifier ! f:keep(., 'Codice di «' || f:line(..) || '»')"/>
  </xsl:template>

  <xsl:template match="mandates/descriptiveNote | mandates/p" mode="agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Mandato')"/>
  </xsl:template>

  <!-- The address is in the text too, since no chapter says that the SIA reads @href. -->
  <xsl:function name="f:agent-source" as="element()?">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:variable name="uri" as="xs:string?" select="f:uri($href)"/>
    <xsl:if test="$text or $href">
      <in.source>
        <source>
          <reference linkRole="{$role}">
            <xsl:if test="$uri">
              <xsl:attribute name="href" select="$uri"/>
            </xsl:if>
            <xsl:value-of select="f:join(($text, $href), ' ')"/>
          </reference>
          <xsl:sequence select="f:eac-note($notes)"/>
        </source>
      </in.source>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
