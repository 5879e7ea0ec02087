<?xml version="1.0" encoding="UTF-8"?>
<!-- CAT-SAN strumento di ricerca -> the control section of EAD3. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:icar-convert">

  <xsl:template match="ead[eadheader or @_type = 'SR'][not(@_type = 'tree')]" mode="lift" as="element(ead)">
    <!-- Without eadheader (the Python rewrite of Archimista) the unitid is the finding aid's own. -->
    <xsl:variable name="id" as="element()?" select="(eadheader/eadid, archdesc/did/unitid)[1]"/>
    <ead _type="SR">
      <xsl:sequence select="@_n"/>
      <control>
        <xsl:for-each select="$id">
          <recordid _system="{(self::eadid/@identifier, @type)[1]}">
            <xsl:sequence select="f:origin(.), node()"/>
          </recordid>
          <xsl:for-each select="@url, self::unitid/@identifier[. != ..]">
            <source href="{.}" _alias="{.}" _at="{../@_n}"/>
          </xsl:for-each>
        </xsl:for-each>
        <xsl:for-each select="archdesc/did/unitid except $id">
          <localcontrol>
            <xsl:sequence select="f:origin(.), f:typed('complArchCollegato')"/>
            <term identifier="{.}"/>
          </localcontrol>
          <xsl:for-each select="@identifier[. != ..]">
            <leftover _at="{../@_n}" field="Codice di {..}" value="{.}"/>
          </xsl:for-each>
        </xsl:for-each>
        <xsl:for-each select="archdesc/@otherlevel">
          <leftover _at="{../@_n}" field="Livello di descrizione" value="{.}"/>
        </xsl:for-each>
        <xsl:for-each select="(eadheader/*, archdesc/(* except did, did/(* except unitid)), * except (eadheader, archdesc)) except $id">
          <moved _at="{../@_n}">
            <xsl:apply-templates select="." mode="lift"/>
          </moved>
        </xsl:for-each>
      </control>
    </ead>
  </xsl:template>

  <xsl:template match="notestmt/note" mode="lift" as="element()+">
    <xsl:if test="f:key(@type) = 'edito'">
      <edition _key="published" _n="{@_n}">{@type}</edition>
    </xsl:if>
    <xsl:element name="{if (f:term('finding-aid-type', f:line(.))) then 'edition' else 'controlnote'}">
      <xsl:sequence select="f:origin(.)"/>
      <xsl:if test="f:term('finding-aid-type', f:line(.))">
        <xsl:attribute name="_key" select="'typology'"/>
      </xsl:if>
      <xsl:sequence select="node()"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="edition[*]" mode="lift" as="node()*">
    <xsl:for-each select="extptr">
      <representation>
        <xsl:sequence select="f:origin(.), @href"/>
        <xsl:value-of select="f:join((@title, f:line(.)), ': ')"/>
      </representation>
    </xsl:for-each>
    <xsl:sequence select="node() except extptr"/>
  </xsl:template>

</xsl:stylesheet>
