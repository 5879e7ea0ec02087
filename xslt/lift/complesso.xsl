<?xml version="1.0" encoding="UTF-8"?>
<!-- CAT-SAN complesso archivistico -> EAD3. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:template match="archdesc/did/unitid" mode="lift" as="element()+">
    <unitid identifier="{(text(), @identifier)[1]}">
      <xsl:sequence select="f:origin(.), @type ! f:typed(.)"/>
    </unitid>
    <xsl:for-each select="@identifier[. != ..][../text()]">
      <xsl:choose>
        <xsl:when test="f:is-url(.)">
          <relation otherrelationtype="URL" href="{.}" _alias="{.}" _at="{../@_n}">
            <relationentry>{$f:source-page}</relationentry>
          </relation>
        </xsl:when>
        <xsl:otherwise>
          <unitid label="{(../@type, 'CAT-SAN')[1]}" _alias="{.}" _at="{../@_n}">{.}</unitid>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="archdesc/did/unittitle" mode="lift" as="element()">
    <xsl:variable name="titles" as="element()*" select="../unittitle[not(f:key(@type) = 'descrizione')]"/>
    <xsl:variable name="key" as="xs:string" select="f:key(@type)"/>
    <xsl:choose>
      <xsl:when test="$key = 'descrizione' and exists($titles)">
        <abstract>
          <xsl:sequence select="f:origin(.), node()"/>
        </abstract>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="is-main" as="xs:boolean" select="
          not(../unittitle[2]) or . is head(($titles[f:key(@type) = 'principale'], $titles[not(@type)], $titles, ../unittitle))"/>
        <unittitle>
          <xsl:sequence select="f:origin(.), f:typed(if ($is-main) then 'denominazione' else 'altreDenominazioni')"/>
          <xsl:for-each select="@type[$key != 'principale']">
            <xsl:attribute name="label" select="."/>
          </xsl:for-each>
          <xsl:sequence select="node()"/>
        </unittitle>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="physdesc[extent | physloc | Consistenza]" mode="lift" as="element()+">
    <xsl:for-each select="node()">
      <xsl:choose>
        <xsl:when test="self::extent or self::text()">
          <physdesc>
            <xsl:sequence select="f:origin((self::extent, ..)[1])"/>
            <xsl:value-of select="f:text(.)"/>
          </physdesc>
        </xsl:when>
        <xsl:otherwise>
          <xsl:copy>
            <xsl:sequence select="@*, f:origin(.), node()"/>
          </xsl:copy>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- The language of the abstract is that of the description. -->
  <xsl:template match="archdesc/did/abstract[@langcode]" mode="lift" as="element()+">
    <abstract>
      <xsl:sequence select="@* except @langcode, node()"/>
    </abstract>
    <languagedeclaration _at="{@_n}">
      <language langcode="{@langcode}"/>
    </languagedeclaration>
  </xsl:template>

  <xsl:template match="origination[not(*)]" mode="lift" as="element(origination)">
    <origination>
      <xsl:sequence select="f:origin(.)"/>
      <name identifier="{.}"/>
    </origination>
  </xsl:template>

  <!-- The Python rewrite of Archimista has the id as text. @label is the system of the custodian's id. -->
  <xsl:template match="repository[not(*)]" mode="lift" as="element()+">
    <xsl:variable name="id" as="node()?" select="(@id, text()[matches(., '^\S*\d\S*$')])[1]"/>
    <repository>
      <xsl:sequence select="f:origin(.)"/>
      <corpname>
        <xsl:for-each select="$id">
          <xsl:attribute name="id" select="."/>
        </xsl:for-each>
        <xsl:for-each select="@label">
          <xsl:attribute name="_system" select="."/>
        </xsl:for-each>
        <xsl:for-each select="text() except $id">
          <part>{.}</part>
        </xsl:for-each>
      </corpname>
    </repository>
    <xsl:for-each select="@label[not(. = ($id, ../../unitid/@type))]">
      <Sistema localtype="del conservatore" _at="{../@_n}">{.}</Sistema>
    </xsl:for-each>
  </xsl:template>

  <!-- A top record points at itself. -->
  <xsl:template match="archdesc/relatedmaterial[archref]" mode="lift" as="element()*">
    <xsl:for-each select="archref[not(. = ../../did/unitid)]">
      <relation otherrelationtype="complArchSup">
        <xsl:sequence select="f:origin(.)"/>
        <relationentry>{.}</relationentry>
      </relation>
    </xsl:for-each>
    <xsl:apply-templates select="* except archref" mode="lift"/>
  </xsl:template>

  <xsl:template match="otherfindaid/extref | otherfaindaid/extra" mode="lift" as="element(archref)">
    <archref _code="{text()}">
      <xsl:sequence select="f:origin(.), @href"/>
    </archref>
  </xsl:template>

</xsl:stylesheet>
