<?xml version="1.0" encoding="UTF-8"?>
<!-- What is restated whoever wrote the file. These rules are in the modes of elements.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- A description cannot tell whether its custodian's site is private, so only the custodian's record gives the address. -->
  <xsl:template match="repository[@id or */(@id, @identifier)]//address" mode="probe normalise" as="element(dropped)">
    <dropped _n="{@_n}" code="custodian-address" value="{string-join(.//text()[normalize-space()], ', ')}"/>
  </xsl:template>

  <!-- The record's page in the old system, in the shape that CAT-SAN's is lifted to. -->
  <xsl:template match="recordid[@instanceurl]" mode="probe normalise" as="element()+">
    <xsl:copy>
      <xsl:sequence select="@* except @instanceurl"/>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
    <xsl:choose>
      <xsl:when test="not(f:is-url(@instanceurl))">
        <leftover _n="{@_n}" field="{$f:source-page}" value="{@instanceurl}"/>
      </xsl:when>
      <xsl:when test="../parent::ead[f:is-finding-aid(.)]">
        <source _n="{@_n}" href="{@instanceurl}" _alias="{@instanceurl}"/>
      </xsl:when>
      <xsl:otherwise>
        <relation _n="{@_n}" otherrelationtype="URL" href="{@instanceurl}" _alias="{@instanceurl}">
          <relationentry>{$f:source-page}</relationentry>
        </relation>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Only a description's rules read this attribute. -->
  <xsl:template match="ead/archdesc[@id][../eadheader or f:is-finding-aid(..)]" mode="probe normalise" as="element()+">
    <xsl:copy>
      <xsl:sequence select="@* except @id"/>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
    <leftover _n="{@_n}" field="Altro identificativo" value="{@id}"/>
  </xsl:template>

  <xsl:variable name="f:phone" as="xs:string" static="yes" select="'(tel(efono)?|fax)[.:\s]*(\+?\d[\d /.\-]{4,}\d)'"/>

  <!-- CAT-SAN has no field for the telephone and the fax, so they come as the services. -->
  <xsl:template match="scons[identifier]/servizi[matches(., '^\s*(' || $f:phone || '[\s,;.\-]*)+$', 'i')]"
                mode="probe normalise" as="element()+">
    <xsl:variable name="place" as="attribute()" select="@_n"/>
    <xsl:next-match/>
    <xsl:analyze-string select="." regex="{$f:phone}" flags="i">
      <xsl:matching-substring>
        <contatto _n="{$place}" tipo="{if (lower-case(regex-group(1)) = 'fax') then 'fax' else 'telefono'}">{regex-group(3)}</contatto>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:template>

</xsl:stylesheet>
