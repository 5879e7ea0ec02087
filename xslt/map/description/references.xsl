<?xml version="1.0" encoding="UTF-8"?>
<!-- Web, archival and bibliographic references. A web or archival reference is defined in the record and linked by
     its id. A citation in one string lacks the parts that the SIA requires, so it is kept. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:function name="f:reference" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$type = ('url', 'uri') and ($href or f:is-url($text))">
        <in.web href="{($href, $text)[1]}">{$text}</in.web>
      </xsl:when>
      <xsl:when test="$type = ('fontetext', 'fonteuri') and $text">
        <in.source>{$text}</in.source>
        <xsl:if test="$href">
          <in.web href="{$href}" description="Fonte archivistica">{$text}</in.web>
        </xsl:if>
      </xsl:when>
      <xsl:when test="$type = ('bibid', 'fonteid') and $text">
        <in.citation type="{$type}">{$text}</in.citation>
        <xsl:sequence select="f:finding('dangling-link', $source, $text), f:keep($source/@href, 'Indirizzo di ' || $text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:keep-public($source, if (starts-with($type, 'bib')) then 'Bibliografia'
                                 else 'Relazione' || $source/(@otherrelationtype, relationentry/@localtype)[1] ! (' (' || . || ')'),
                        f:join(($text, $href), ' '))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:references" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:if test="$slots/out:in.web or $slots/out:in.source or $slots/out:in.citation">
      <bibliography>
        <xsl:for-each select="$slots/out:in.web">
          <xsl:variable name="id" as="xs:string" select="$piece/@id || '-RW-' || position()"/>
          <bibliography localtype="RiferimentoWeb">
            <bibref>
              <title>
                <part localtype="Denominazione">{(text(), @href)[1]}</part>
                <xsl:for-each select="@description"><part localtype="Descrizione">{.}</part></xsl:for-each>
                <part localtype="StatusScheda">{f:status($piece)}</part>
              </title>
              <ref href="{@href}"/>
              <ref altrender="Identificativo">{$id}</ref>
              <ref altrender="IdentificativoDiSistema">{$id}</ref>
            </bibref>
          </bibliography>
          <bibliography localtype="LinkRiferimentoWeb"><bibref><ref>{$id}</ref></bibref></bibliography>
        </xsl:for-each>
        <xsl:for-each select="$slots/out:in.source">
          <xsl:variable name="id" as="xs:string" select="$piece/@id || '-FA-' || position()"/>
          <bibliography localtype="FonteArchivistica">
            <archref>
              <ref altrender="Identificativo">{$id}</ref>
              <ref altrender="IdentificativoDiSistema">{$id}</ref>
              <title>
                <part localtype="Titolo">{.}</part>
                <part localtype="StatusScheda">{f:status($piece)}</part>
              </title>
            </archref>
          </bibliography>
          <archref altrender="LinkFonteArchivistica"><ref>{$id}</ref></archref>
        </xsl:for-each>
        <xsl:for-each select="$slots/out:in.citation[@type = 'fonteid']">
          <archref altrender="LinkFonteArchivistica"><ref>{.}</ref></archref>
        </xsl:for-each>
        <xsl:for-each select="$slots/out:in.citation[@type = 'bibid']">
          <bibliography localtype="LinkRiferimentoBibliografico"><bibref><ref>{.}</ref></bibref></bibliography>
        </xsl:for-each>
      </bibliography>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
