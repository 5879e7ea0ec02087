<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a web, bibliographic, archival or legal reference, in the section of a description that holds it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="piece[@defines = 'RW']" mode="define" as="element()">
    <bibliography>
      <bibliography localtype="RiferimentoWeb">
        <bibref>
          <title>
            <part localtype="Denominazione">{name}</part>
            <xsl:for-each select="description"><part localtype="Descrizione">{.}</part></xsl:for-each>
            <part localtype="StatusScheda">{@status}</part>
          </title>
          <ref href="{address}"/>
          <xsl:sequence select="f:reference-ids(.)"/>
        </bibref>
        <xsl:sequence select="f:reference-notes(.)"/>
      </bibliography>
    </bibliography>
  </xsl:template>

  <xsl:template match="piece[@defines = 'FA']" mode="define" as="element()">
    <bibliography>
      <bibliography localtype="FonteArchivistica">
        <archref>
          <xsl:sequence select="f:reference-ids(.)"/>
          <title>
            <part localtype="Titolo">{name}</part>
            <xsl:if test="description">
              <part localtype="Descrizione">{f:join(description, '&#10;')}</part>
            </xsl:if>
            <part localtype="StatusScheda">{@status}</part>
          </title>
        </archref>
        <xsl:sequence select="f:reference-notes(.), address ! f:reference-link('RW', ., ())"/>
      </bibliography>
    </bibliography>
  </xsl:template>

  <!-- The schema asks for a place for SBN's id in every one. -->
  <xsl:template match="piece[@defines = 'RB']" mode="define" as="node()+">
    <xsl:sequence select="f:default(., 'Sigla di citazione', @code)"/>
    <bibliography>
      <bibliography localtype="RiferimentoBibliografico">
        <bibref>
          <xsl:sequence select="f:reference-ids(.)"/>
          <persname relator="Autore"><part>{f:join(author, '; ')}</part></persname>
          <xsl:if test="editor">
            <persname relator="Curatore"><part>{f:join(editor, '; ')}</part></persname>
          </xsl:if>
          <genreform localtype="Tipologia"><part>{type}</part></genreform>
          <title>
            <part localtype="TitoloLibroOrRivista">{name}</part>
            <part localtype="SiglaCitazione">{@code}</part>
            <part localtype="StatusScheda">{@status}</part>
          </title>
          <xsl:if test="place">
            <geogname localtype="LuogoPubblicazione"><part>{f:join(place, '; ')}</part></geogname>
          </xsl:if>
          <date localtype="DataPubblicazione">{f:join(date, '; ')}</date>
          <xsl:if test="publisher">
            <corpname localtype="Editore"><part>{f:join(publisher, '; ')}</part></corpname>
          </xsl:if>
          <date localtype="AnnoEdizione">{f:join(date, '; ')}</date>
          <xsl:if test="description">
            <subject localtype="Abstract"><part>{f:join(description, '&#10;')}</part></subject>
          </xsl:if>
        </bibref>
        <xsl:sequence select="f:reference-notes(.)"/>
        <xsl:variable name="record" as="element()?" select="address[matches(., '^https?://(id|opac)\.sbn\.it/bid/\w{10}$')][1]"/>
        <bibref>
          <ref linkrole="BidSBN">
            <xsl:for-each select="$record"><xsl:attribute name="href" select="."/></xsl:for-each>
            <num localtype="idBID">{substring-after($record, '/bid/')}</num>
          </ref>
        </bibref>
        <xsl:sequence select="(address except $record) ! f:reference-link('RW', ., ())"/>
      </bibliography>
    </bibliography>
  </xsl:template>

  <xsl:template match="piece[@defines = 'FN']" mode="define" as="element()">
    <bibliography>
      <bibliography localtype="FonteNormativa">
        <bibref>
          <xsl:sequence select="f:reference-ids(.)"/>
          <genreform localtype="Tipologia"><part>{type}</part></genreform>
          <corpname relator="AutoritaEmittente"><part>{f:join(author, '; ')}</part></corpname>
          <date>{f:join(date, '; ')}</date>
          <title>
            <part localtype="TitoloAtto">{name}</part>
            <xsl:for-each select="number"><part localtype="NumeroAtto">{.}</part></xsl:for-each>
            <part localtype="StatusScheda">{@status}</part>
          </title>
        </bibref>
        <xsl:sequence select="f:reference-notes(.), address ! f:reference-link('RW', ., ())"/>
      </bibliography>
    </bibliography>
  </xsl:template>

  <xsl:function name="f:reference-ids" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <ref altrender="Identificativo">{$piece/@id}</ref>
    <ref altrender="IdentificativoDiSistema">{$piece/@code}</ref>
  </xsl:function>

  <xsl:function name="f:reference-notes" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:if test="$piece/(note, other-name)">
      <p altrender="Osservazioni">{string-join(($piece/note, $piece/other-name ! ('Altra denominazione: ' || .)), '&#10;')}</p>
    </xsl:if>
  </xsl:function>

  <!-- The target is a reference's id, or the citation itself. Only a bibliographic link has a note. -->
  <xsl:function name="f:reference-link" as="element()">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="note" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$kind = 'FA'">
        <archref altrender="LinkFonteArchivistica"><ref>{$target}</ref></archref>
      </xsl:when>
      <xsl:otherwise>
        <bibliography localtype="{if ($kind = 'RW') then 'LinkRiferimentoWeb'
                                  else if ($kind = 'RB') then 'LinkRiferimentoBibliografico' else 'LinkFonteNormativa'}">
          <bibref>
            <ref>{$target}</ref>
            <xsl:for-each select="$note[.]"><footnote><p>{.}</p></footnote></xsl:for-each>
          </bibref>
        </bibliography>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
