<?xml version="1.0" encoding="UTF-8"?>
<!-- The amdSec: the two rightsMD that the profile requires, and the source's own sections. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:mets="http://www.loc.gov/METS/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:dct="http://purl.org/dc/terms/"
  xmlns:metsrights="http://cosimo.stanford.edu/sdr/metsrights/">

  <xsl:key name="section" match="section" use="@key"/>
  <xsl:key name="holder" match="RightsHolder" use="f:holder-name(.)"/>

  <xsl:mode name="section" on-no-match="text-only-copy"/>

  <xsl:function name="f:administration" as="element(mets:amdSec)">
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:param name="holders" as="element(holder)+"/>
    <mets:amdSec ID="AMD1">
      <xsl:apply-templates select="$plan/section[@name = 'techMD']" mode="section"/>
      <mets:rightsMD ID="{$plan/settings/@licence_label}">
        <mets:mdWrap LABEL="Rights Metadata" MDTYPE="METSRIGHTS" MIMETYPE="text/xml">
          <mets:xmlData>
            <metsrights:RightsDeclarationMD>
              <xsl:for-each select="$holders">
                <metsrights:RightsHolder RIGHTSHOLDERID="{@id}">
                  <metsrights:RightsHolderName>{@name}</metsrights:RightsHolderName>
                  <xsl:apply-templates select="RightsHolderContact" mode="section"/>
                </metsrights:RightsHolder>
              </xsl:for-each>
              <xsl:for-each select="$plan/settings/context">
                <metsrights:Context CONTEXTCLASS="OTHER" OTHERCONTEXTTYPE="{@type}" CONTEXTID="{@id}">
                  <metsrights:UserName>{@user}</metsrights:UserName>
                </metsrights:Context>
              </xsl:for-each>
            </metsrights:RightsDeclarationMD>
          </mets:xmlData>
        </mets:mdWrap>
      </mets:rightsMD>
      <mets:rightsMD ID="DCTrights">
        <mets:mdWrap LABEL="DCT Rights Metadata" MDTYPE="DC" MIMETYPE="text/xml">
          <mets:xmlData>
            <dct:license>{$plan/settings/@licence}</dct:license>
            <dct:rights>{$plan/settings/@rights}</dct:rights>
          </mets:xmlData>
        </mets:mdWrap>
      </mets:rightsMD>
      <xsl:apply-templates mode="section" select="
        for $name in ('rightsMD', 'sourceMD', 'digiprovMD') return $plan/section[@name = $name]"/>
    </mets:amdSec>
  </xsl:function>

  <!-- Those of the source's rights in the images, or else its owners, or else the one of the settings. -->
  <xsl:function name="f:holders" as="element(holder)+">
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:variable name="stated" as="element()*" select="$plan/section[not(@of-original)] ! f:stated-holders(.)"/>
    <xsl:variable name="names" as="xs:string*" select="
      if ($stated) then $stated ! f:holder-name(.) else $plan/agent[@role = 'IPOWNER']/@name ! string()"/>
    <xsl:for-each-group select="$names, $plan/settings[empty($names)]/@rights_holder ! string()" group-by="f:holder-id(., $plan)">
      <xsl:variable name="id" as="xs:string" select="current-grouping-key()"/>
      <xsl:for-each-group select="current-group()" group-by="f:key(.)">
        <holder name="{.}" id="{if (position() = 1) then $id else $id || '.' || position()}">
          <xsl:sequence select="key('holder', ., $plan)[RightsHolderContact][1]/RightsHolderContact"/>
        </holder>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:stated-holders" as="element(RightsHolder)*">
    <xsl:param name="section" as="element(section)"/>
    <xsl:sequence select="$section/RightsDeclarationMD/RightsHolder[f:holder-name(.)]"/>
  </xsl:function>

  <xsl:function name="f:holder-name" as="xs:string?">
    <xsl:param name="holder" as="element(RightsHolder)"/>
    <xsl:sequence select="$holder/RightsHolderName[f:is-name(.)][1] ! normalize-space()"/>
  </xsl:function>

  <!-- The id that the source or the settings give to this very name. -->
  <xsl:function name="f:known-id" as="xs:string?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:sequence select="
      (key('holder', $name, $plan)[1]/@RIGHTSHOLDERID[normalize-space()], $plan/settings[1]/holder[f:key(@name) = f:key($name)]/@id,
       $plan[f:key(description[1]/@custodian) = f:key($name)]/settings[1]/@custodian_id)[1] ! normalize-space()"/>
  </xsl:function>

  <!-- METSRights makes it an XML ID, which cannot start with a digit or be that of something else. -->
  <xsl:function name="f:holder-id" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:variable name="id" as="xs:string" select="f:as-id((f:known-id($name, $plan), $name)[1])"/>
    <xsl:sequence select="'_'[not(matches($id, '^[A-Za-z_]')) or $id = $plan/settings[1]/(@licence_label, context/@id)] || $id"/>
  </xsl:function>

  <xsl:function name="f:rights-remarks" as="element(remark)*">
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:variable name="rights" as="element()*" select="$plan/section[@name = 'rightsMD'][not(@of-original)]"/>
    <xsl:sequence select="
      f:holders($plan)/@name[not(f:known-id(., $plan))] ! f:remark('holder-without-id', .),
      distinct-values($rights[aside or @href or @label[f:key(.) != 'rightsmetadata'] or */(RightsDeclaration, Context)]
                      ! normalize-space((@label, @href, */RightsDeclaration, @type)[1])) ! f:remark('own-licence', .)"/>
  </xsl:function>

  <xsl:function name="f:section-id" as="xs:string">
    <xsl:param name="section" as="element(section)"/>
    <xsl:sequence select="$section/@name || '_' || format-number($section/@serial, '00000')"/>
  </xsl:function>

  <xsl:template match="section" mode="section" as="element()">
    <xsl:element name="mets:{@name}">
      <xsl:attribute name="ID" select="f:section-id(.)"/>
      <xsl:element name="mets:{if (@href) then 'mdRef' else 'mdWrap'}">
        <xsl:sequence select="
          f:stated('MDTYPE', @type), f:stated('OTHERMDTYPE', @other-type), f:stated('LABEL', @label), f:stated('MIMETYPE', @media-type)"/>
        <xsl:choose>
          <xsl:when test="@href">
            <xsl:attribute name="LOCTYPE" select="'URL'"/>
            <xsl:attribute name="xlink:href" select="iri-to-uri(@href)"/>
          </xsl:when>
          <xsl:when test="binData">
            <mets:binData>{binData}</mets:binData>
          </xsl:when>
          <xsl:otherwise>
            <mets:xmlData><xsl:apply-templates mode="section"/></mets:xmlData>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:element>
    </xsl:element>
  </xsl:template>

  <xsl:template match="aside" mode="section" as="processing-instruction()">
    <xsl:processing-instruction name="aside" select="@number"/>
  </xsl:template>

  <!-- METSRights, in its own namespace: the sources have two others. Its ids take the section's, to stay unique. -->
  <xsl:template match="*" mode="section" as="element()">
    <xsl:element name="metsrights:{name()}">
      <xsl:apply-templates select="@*, node()" mode="section"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@*" mode="section" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="@CONTEXTID" mode="section" as="attribute()">
    <xsl:attribute name="CONTEXTID" select="f:within-section(f:as-id(.), ..)"/>
  </xsl:template>

  <xsl:template match="@CONTEXTIDS | @RIGHTSHOLDERIDS" mode="section" as="attribute()?">
    <xsl:variable name="targets" as="element()*" select="
      ancestor::RightsDeclarationMD/*[(@CONTEXTID, .[f:is-name(RightsHolderName[1])]/@RIGHTSHOLDERID) = tokenize(current())]"/>
    <xsl:sequence select="f:stated(name(), string-join($targets ! f:within-section(
      if (self::Context) then f:as-id(@CONTEXTID) else f:holder-id(f:holder-name(.), /plan), .), ' '))"/>
  </xsl:template>

  <xsl:template match="RightsHolder" mode="section" as="element()?">
    <xsl:if test="f:holder-name(.)">
      <metsrights:RightsHolder RIGHTSHOLDERID="{f:within-section(f:holder-id(f:holder-name(.), /plan), .)}">
        <xsl:apply-templates select="@* except @RIGHTSHOLDERID, *" mode="section"/>
      </metsrights:RightsHolder>
    </xsl:if>
  </xsl:template>

  <xsl:template match="RightsHolderName" mode="section" as="element()">
    <metsrights:RightsHolderName>{normalize-space()}</metsrights:RightsHolderName>
  </xsl:template>

  <xsl:function name="f:within-section" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string-join(($id, $element/ancestor::section/@serial, count($element/preceding-sibling::*) + 1), '.')"/>
  </xsl:function>

</xsl:stylesheet>
