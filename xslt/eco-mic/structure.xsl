<?xml version="1.0" encoding="UTF-8"?>
<!-- The physical structMap, which is flat, and a logical one for each outline that says more. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:mets="http://www.loc.gov/METS/">

  <xsl:key name="object" match="object" use="file/@name"/>
  <xsl:key name="ref" match="ref" use="@name"/>

  <xsl:function name="f:structures" as="element(mets:structMap)+">
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:variable name="resource" as="xs:string" select="f:as-id($plan/@resource)"/>
    <mets:structMap TYPE="PHYSICAL">
      <mets:div DMDID="DMD01" TYPE="FOLDER">
        <xsl:sequence select="f:stated('LABEL', $plan/description/@title)"/>
        <xsl:choose>
          <xsl:when test="$plan/@mode = 'EXTERNAL'">
            <xsl:variable name="links" as="element(file)+" select="$plan/object/file[not(@version)]"/>
            <mets:div ID="DO_{$resource}_00001" LABEL="{if ($links/@kind = 'MANIFEST') then 'manifest' else 'viewer'}" ORDER="1" TYPE="FILE">
              <xsl:sequence select="$links ! f:pointer(.)"/>
            </mets:div>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="$plan/object ! f:object(., 'DO_' || $resource || format-number(position(), '_00000'), position())"/>
          </xsl:otherwise>
        </xsl:choose>
      </mets:div>
    </mets:structMap>
    <xsl:for-each select="$plan[@mode = 'INTERNAL']/outline">
      <xsl:variable name="tree" as="document-node()">
        <xsl:document><xsl:sequence select="f:folders(., .)"/></xsl:document>
      </xsl:variable>
      <xsl:if test="$tree/folder">
        <mets:structMap TYPE="LOGICAL">
          <mets:div LABEL="{$plan/description ! (@title[. != ''], @identifier)[1]}" TYPE="FOLDER">
            <xsl:apply-templates select="$tree/*" mode="logical">
              <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
              <xsl:with-param name="prefix" select="'DOL_' || $resource || (if (position() = 1) then '' else '_' || position())" tunnel="yes"/>
            </xsl:apply-templates>
          </mets:div>
        </mets:structMap>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- Only labelled parts that still hold something. An object that has a place in one is not repeated outside it. -->
  <xsl:function name="f:folders" as="element()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="outline" as="element(outline)"/>
    <xsl:for-each-group select="f:members($parent)" group-by="generate-id((self::part, key('object', @name))[1])[.]">
      <xsl:choose>
        <xsl:when test="self::part">
          <xsl:where-populated>
            <folder label="{@label}"><xsl:sequence select="f:folders(., $outline)"/></folder>
          </xsl:where-populated>
        </xsl:when>
        <xsl:when test="$parent/self::part or not(key('ref', key('object', @name)/file/@name, $outline)/ancestor::part[@label != ''])">
          <shown name="{@name}"/>
        </xsl:when>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:members" as="element()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:sequence select="$parent/* ! (if (self::part[@label = '']) then f:members(.) else .)"/>
  </xsl:function>

  <xsl:mode name="logical" on-no-match="fail" use-accumulators="shown"/>
  <xsl:accumulator name="shown" as="xs:integer" initial-value="0">
    <xsl:accumulator-rule match="shown" select="$value + 1"/>
  </xsl:accumulator>

  <xsl:template match="folder" mode="logical" as="element(mets:div)">
    <mets:div LABEL="{@label}" TYPE="FOLDER"><xsl:apply-templates mode="logical"/></mets:div>
  </xsl:template>

  <xsl:template match="shown" mode="logical" as="element(mets:div)">
    <xsl:param name="plan" as="element(plan)" tunnel="yes"/>
    <xsl:param name="prefix" as="xs:string" tunnel="yes"/>
    <xsl:sequence select="
      f:object(key('object', @name, $plan)[1], $prefix || format-number(accumulator-before('shown'), '_00000'), position())"/>
  </xsl:template>

  <!-- The profile requires a label. Where the source has none, it only says what the object is and where it comes. -->
  <xsl:function name="f:object" as="element(mets:div)">
    <xsl:param name="object" as="element(object)"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="order" as="xs:integer"/>
    <mets:div ID="{$id}" ORDER="{$order}" TYPE="FILE" LABEL="{
      $object ! (@label, @place, f:term('object-label', file[1]/@kind) || ' ' || @serial)[1]}">
      <xsl:sequence select="$object/file ! f:pointer(.)"/>
    </mets:div>
  </xsl:function>

  <xsl:function name="f:pointer" as="element(mets:fptr)">
    <xsl:param name="file" as="element(file)"/>
    <mets:fptr FILEID="{f:file-id($file)}"/>
  </xsl:function>

</xsl:stylesheet>
