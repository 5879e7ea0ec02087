<?xml version="1.0" encoding="UTF-8"?>
<!-- Restates the fields of a clean record that the later rules must not take as they stand. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="internal.xsl"/>

  <!-- Few records have such a field, so "probe" looks for one before the record is copied. The rules in
       dialects.xsl are in both modes, and return something, if only $f:nothing. -->
  <xsl:mode name="probe" on-no-match="deep-skip" on-multiple-match="fail"/>
  <xsl:mode name="normalise" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:variable name="f:nothing" as="text()"><xsl:text/></xsl:variable>

  <xsl:function name="f:normalise" as="element()">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="changes" as="node()*">
      <xsl:apply-templates select="$record/descendant::*" mode="probe"/>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$changes or $record/descendant::*[@_void or @audience]">
        <xsl:copy select="$record">
          <xsl:sequence select="@*"/>
          <xsl:apply-templates mode="normalise"/>
        </xsl:copy>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$record"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="*[@_void]" mode="normalise" as="empty-sequence()" priority="0.1"/>

  <!-- A relation with only an address still has its type on the empty entry. -->
  <xsl:template match="relation[relationentry[1]/@_void] | cpfRelation[relationEntry[1]/@_void] | resourceRelation[relationEntry[1]/@_void]"
                mode="normalise" as="element()">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="_entry-type" select="(relationentry, relationEntry)[1]/@localtype"/>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
  </xsl:template>

  <!-- In these places no field takes a language, so it is kept like a stray attribute. -->
  <xsl:template match="part[@lang][not(parent::nameEntry)][f:foreign-language(.)] | biogHist/abstract[f:foreign-language(.)]
                       | denominazione[@lingua][not(parent::scons)][f:foreign-language(.)]"
                mode="probe normalise" as="element()">
    <xsl:variable name="language" as="attribute()" select="f:foreign-language(.)"/>
    <xsl:copy>
      <xsl:sequence select="@* except $language"/>
      <xsl:attribute name="_stray.{name($language)}" select="$language"/>
      <xsl:attribute name="_odd"/>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="f:foreign-language" as="attribute()?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field/(@lang, @langcode, @lingua)[not(f:language(.) = 'ita')]"/>
  </xsl:function>

</xsl:stylesheet>
