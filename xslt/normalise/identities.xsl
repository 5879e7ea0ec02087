<?xml version="1.0" encoding="UTF-8"?>
<!-- The SIA gives an agent one identity: the given one, or else the first. The others lend it their names and links. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:template match="eac-cpf/multipleIdentities" mode="probe normalise" as="node()*" priority="3">
    <xsl:variable name="public" as="element()*" select="cpfDescription[not(@audience = 'internal')]"/>
    <xsl:variable name="main" as="element()?" select="($public[identity/@identitytype = 'given'], $public, cpfDescription)[1]"/>
    <xsl:variable name="others" as="node()*">
      <xsl:apply-templates select="node() except $main" mode="normalise"/>
    </xsl:variable>
    <xsl:for-each select="$main">
      <xsl:copy>
        <xsl:sequence select="@*, ../@audience[. = 'internal']"/>
        <xsl:apply-templates mode="normalise"/>
      </xsl:copy>
    </xsl:for-each>
    <xsl:for-each select="$others[self::cpfDescription]">
      <otherIdentity><xsl:sequence select="@*, node()"/></otherIdentity>
    </xsl:for-each>
    <xsl:sequence select="$others[not(self::cpfDescription)]"/>
    <xsl:sequence select="$f:nothing"/>
  </xsl:template>

</xsl:stylesheet>
