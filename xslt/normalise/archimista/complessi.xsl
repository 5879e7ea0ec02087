<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista's complessi, and the ancestors that it writes above an exported branch or unit. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- The EAD export has the id only as an attribute. -->
  <xsl:template match="archdesc[matches(@id, '^CA-\d{8}$')]/did | c[matches(@id, '^CA-\d{8}$')]/did" mode="archimista" as="element(did)">
    <did>
      <xsl:sequence select="@*"/>
      <unitid _n="{../@_n}" identifier="{../@id}">{../@id}</unitid>
      <xsl:apply-templates mode="archimista"/>
    </did>
  </xsl:template>

  <!-- There an external code is an attribute too, beside the level as its type and the record's own id as its text. -->
  <xsl:template match="unitid[@_stray.repositorycode][. = ../../@id]" mode="archimista" as="element()+" priority="2">
    <unitid _n="{@_n}">{@_stray.repositorycode}</unitid>
    <xsl:sequence select="f:spent(@localtype)"/>
  </xsl:template>

  <!-- That type is the only word of the top level's kind, which is always written as "fonds". -->
  <xsl:template match="archdesc[not(@otherlevel)]/@level[. = 'fonds']" mode="archimista" as="attribute()+">
    <xsl:sequence select="."/>
    <xsl:for-each select="(../did/unitid[@_stray.repositorycode][. = ../../@id]/@localtype)[1]">
      <xsl:attribute name="otherlevel" select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- Above a sub-unit, a unit has the prefix of a complesso. A complesso always has a level, and never a unit's. -->
  <xsl:template match="c[not(* except did)]/did/unitid[matches(@identifier, '^CA-\d{8}$')]
                                                      [not(../../@level) or ../.. ! f:level(.) ! f:level-kind(.) = ('UA', 'UD')]"
                mode="archimista" as="element()+" priority="1">
    <xsl:variable name="id" as="xs:string" select="'UA' || substring(@identifier, 3)"/>
    <unitid _n="{@_n}" identifier="{$id}">{$id}</unitid>
    <xsl:sequence select="f:slip(@identifier)"/>
  </xsl:template>

  <!-- The whole extent is one free text, in the note of the linear metres. -->
  <xsl:template match="physdescstructured[@physdescstructuredtype = 'spaceoccupied'][descriptivenote]" mode="archimista" as="element()+">
    <xsl:if test="node() except descriptivenote">
      <xsl:copy><xsl:sequence select="@*, node() except descriptivenote"/></xsl:copy>
    </xsl:if>
    <xsl:for-each select="descriptivenote">
      <physdesc _n="{@_n}">{f:text(.)}</physdesc>
    </xsl:for-each>
  </xsl:template>

  <!-- The note of a document type is the archivist's own. -->
  <xsl:template match="controlaccess[genreform/part/@_key = 'note']" mode="archimista" as="element()+">
    <xsl:next-match/>
    <xsl:for-each select="genreform/part[@_key = 'note']">
      <leftover _n="{@_n}" field="Note alla tipologia documentaria{../part[@_key = 'denominazione'][1] ! (' «' || . || '»')}" value="{.}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="controlaccess/genreform/part[@_key = 'note']" mode="archimista" as="empty-sequence()"/>

</xsl:stylesheet>
