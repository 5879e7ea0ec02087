<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista's sources. It exports each in the shape of a finding aid, also a book, a law or an archival source. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:reference-kind" as="xs:string?">
    <xsl:param name="control" as="element(control)"/>
    <xsl:sequence select="
      head($control/filedesc/editionstmt/edition[@_key = 'typology'])
      ! map {'bibliografia': 'bibliographic', 'fonte normativa': 'legal', 'fonte archivistica': 'archival'}(lower-case(.))"/>
  </xsl:function>

  <!-- facts/description.xsl states @_reference, by which the record becomes a reference of that kind. -->
  <xsl:template match="ead[control[f:reference-kind(.)]]" mode="archimista" as="element(ead)">
    <ead _reference="{f:reference-kind(control[f:reference-kind(.)][1])}">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates mode="archimista"/>
    </ead>
  </xsl:template>

  <!-- A reference has no field for these two constants. -->
  <xsl:template match="control[f:reference-kind(.)]/maintenancestatus[@value = 'new']
                       | control[f:reference-kind(.)]/languagedeclaration[language/@langcode = 'ita']"
                mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:spent(.)"/>
  </xsl:template>

  <!-- The type is only one of the four kinds of source. Even a published finding aid has "no". -->
  <xsl:template match="edition[@_key = 'typology'][. = ('strumento di corredo', 'bibliografia', 'fonte normativa', 'fonte archivistica')]
                       | edition[@_key = 'published'][. = 'no']" mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:spent(.)"/>
  </xsl:template>

  <!-- The publisher is filled from the curator's field. -->
  <xsl:template match="control/filedesc/publicationstmt/publisher[. = ../../titlestmt/author[@_key = 'curator']]"
                mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:spent(.)"/>
  </xsl:template>

  <!-- The format's name in place of the year. -->
  <xsl:template match="publicationstmt/date/@normal[. = 'AAAA']" mode="archimista" as="empty-sequence()"/>

  <!-- In CAT-SAN every link has this caption. -->
  <xsl:template match="edition[extptr/@title = 'link']" mode="archimista" as="element()+" priority="1">
    <xsl:copy>
      <xsl:apply-templates select="@*, node()" mode="archimista"/>
    </xsl:copy>
    <xsl:sequence select="f:spent(extptr/@title[. = 'link'])"/>
  </xsl:template>

  <xsl:template match="edition/extptr/@title[. = 'link']" mode="archimista" as="empty-sequence()"/>

  <!-- Units and agents cite a source by its title and address. -->
  <xsl:template match="relation/@href[contains(., '/sources/')] | resourceRelation/@href[contains(., '/sources/')]
                       | relazione/@href[contains(., '/sources/')]" mode="archimista" as="attribute()+">
    <xsl:sequence select="."/>
    <xsl:for-each select="f:id-at-address(.)[current()/../(@otherrelationtype, @tipo, relationEntry/@localtype) = ('BIBTEXT', 'FONTETEXT')]">
      <xsl:attribute name="_source-id" select="."/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
