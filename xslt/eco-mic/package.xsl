<?xml version="1.0" encoding="UTF-8"?>
<!-- Second step: writes a plan as METS ECO-MiC 1.2. By now the plan has only the files that go in, each with its
     @location, @media-type, @kind, @version, @size and @md5, and it has the description and the settings.
     Out: the package, a "cut" instruction, and the remarks. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:mets="http://www.loc.gov/METS/"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  xmlns:mods="http://www.loc.gov/mods/v3">

  <xsl:include href="common.xsl"/>
  <xsl:include href="sections.xsl"/>
  <xsl:include href="structure.xsl"/>

  <xsl:output method="xml" omit-xml-declaration="yes" indent="yes"/>

  <xsl:template match="/plan" as="node()+">
    <xsl:variable name="holders" as="element(holder)+" select="f:holders(.)"/>
    <mets:mets PROFILE="METS ECO-MiC 1.2" OBJID="METS_{@resource}">
      <xsl:namespace name="dct" select="'http://purl.org/dc/terms/'"/>
      <xsl:namespace name="mix" select="'http://www.loc.gov/mix/v20'"/>
      <xsl:namespace name="mods" select="'http://www.loc.gov/mods/v3'"/>
      <xsl:namespace name="metsrights" select="'http://cosimo.stanford.edu/sdr/metsrights/'"/>
      <xsl:namespace name="xlink" select="'http://www.w3.org/1999/xlink'"/>
      <xsl:attribute name="xsi:schemaLocation" namespace="http://www.w3.org/2001/XMLSchema-instance" select="
        'http://www.loc.gov/METS/', 'http://www.loc.gov/standards/mets/mets.xsd',
        'http://www.loc.gov/mix/v20', 'https://www.loc.gov/standards/mix/mix20/mix20.xsd',
        'http://www.loc.gov/mods/v3', 'http://www.loc.gov/mods/v3/mods-3-8.xsd',
        'http://cosimo.stanford.edu/sdr/metsrights/', 'https://www.loc.gov/standards/rights/METSRights.xsd'"/>
      <xsl:sequence select="f:header(., $holders), f:description(.), f:administration(., $holders), f:files(.), f:structures(.)"/>
    </mets:mets>
    <xsl:processing-instruction name="cut"/>
    <remarks><xsl:sequence select="f:rights-remarks(.)"/></remarks>
  </xsl:template>

  <xsl:function name="f:header" as="element(mets:metsHdr)">
    <xsl:param name="plan" as="element(plan)"/>
    <xsl:param name="holders" as="element(holder)+"/>
    <xsl:variable name="owners" as="xs:string*" select="$plan/section[@of-original] ! f:stated-holders(.) ! f:holder-name(.)"/>
    <xsl:variable name="agents" as="element(agent)+">
      <agent role="CREATOR" type="ORGANIZATION" name="{$plan/settings/@creator}"/>
      <xsl:sequence select="$plan/agent"/>
      <xsl:for-each select="$owners, $holders[empty($owners) and not($plan/agent/@role = 'IPOWNER')] ! @name">
        <agent role="IPOWNER" type="ORGANIZATION" name="{.}"/>
      </xsl:for-each>
      <xsl:for-each select="$plan[not(agent/@role = 'CUSTODIAN')]/description/@custodian[. != '']">
        <agent role="CUSTODIAN" type="ORGANIZATION" name="{.}"/>
      </xsl:for-each>
    </xsl:variable>
    <mets:metsHdr ID="ID_{f:as-id($plan/@resource)}" CREATEDATE="{$plan/@created}" RECORDSTATUS="COMPLETE">
      <xsl:for-each-group select="$agents" group-by="string-join((@role, @other-role, @name), '/')">
        <mets:agent ROLE="{@role}">
          <xsl:sequence select="f:stated('OTHERROLE', @other-role), f:stated('TYPE', @type)"/>
          <mets:name>{@name}</mets:name>
          <xsl:for-each select="note">
            <mets:note>{.}</mets:note>
          </xsl:for-each>
        </mets:agent>
      </xsl:for-each-group>
      <xsl:for-each-group select="$plan/record-id" group-by="@value">
        <mets:altRecordID><xsl:sequence select="f:stated('TYPE', @type)"/>{@value}</mets:altRecordID>
      </xsl:for-each-group>
    </mets:metsHdr>
  </xsl:function>

  <!-- A bare number can be the identifier of two descriptions, which distId then tells apart. -->
  <xsl:function name="f:description" as="element(mets:dmdSec)">
    <xsl:param name="plan" as="element(plan)"/>
    <mets:dmdSec ID="DMD01" STATUS="referenced">
      <mets:mdWrap MDTYPE="MODS">
        <mets:xmlData>
          <mods:mods>
            <xsl:sequence select="$plan/description ! (
              f:identifier('logicalId', @identifier), f:identifier('conservativeId', $plan/settings/@custodian_id),
              f:identifier('conservativeIdAuthority', 'ISIL'),
              f:identifier('relationId', if ($plan/object[not(file/@born-digital)]) then 'representation' else 'digitalBorn'),
              f:identifier('uriId', @page), f:identifier('distId', @distinction))"/>
            <xsl:for-each select="$plan/settings/@content_source[. != '']">
              <mods:recordInfo><mods:recordContentSource>{.}</mods:recordContentSource></mods:recordInfo>
            </xsl:for-each>
          </mods:mods>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:dmdSec>
  </xsl:function>

  <xsl:function name="f:identifier" as="element(mods:identifier)?">
    <xsl:param name="type" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:if test="$value">
      <mods:identifier type="{$type}">{$value}</mods:identifier>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:files" as="element(mets:fileSec)">
    <xsl:param name="plan" as="element(plan)"/>
    <mets:fileSec>
      <mets:fileGrp USE="{$plan/@mode}">
        <xsl:for-each-group select="$plan/object/file" group-by="@kind">
          <mets:fileGrp USE="{@kind}">
            <xsl:sequence select="current-group()[not(@version)] ! f:file(., ())"/>
            <xsl:for-each-group select="current-group()" group-by="@version">
              <mets:fileGrp USE="{@version}">
                <xsl:sequence select="current-group() ! f:file(., position())"/>
              </mets:fileGrp>
            </xsl:for-each-group>
          </mets:fileGrp>
        </xsl:for-each-group>
      </mets:fileGrp>
    </mets:fileSec>
  </xsl:function>

  <xsl:function name="f:file" as="element(mets:file)">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="number" as="xs:integer?"/>
    <mets:file ID="{f:file-id($file)}">
      <xsl:sequence select="$file ! (
        f:stated('MIMETYPE', @media-type), f:stated('SEQ', string($number)), f:stated('SIZE', @size),
        f:stated('CHECKSUM', @md5), f:stated('CHECKSUMTYPE', @md5 ! 'MD5'), f:stated('OWNERID', @id),
        f:stated('ADMID', string-join(key('section', tokenize(@sections)) ! f:section-id(.), ' ')))"/>
      <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="SYSTEM" xlink:href="{$file/@location}"/>
    </mets:file>
  </xsl:function>

  <xsl:function name="f:file-id" as="xs:string">
    <xsl:param name="file" as="element(file)"/>
    <xsl:sequence select="'FILE_' || format-number($file/@serial, '00000')"/>
  </xsl:function>

  <!-- Only the characters that every edition of XML allows in a name. -->
  <xsl:function name="f:as-id" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace(replace(normalize-unicode($text, 'NFD'), '\p{M}', ''), '[^A-Za-z0-9._\-]+', '_')"/>
  </xsl:function>

</xsl:stylesheet>
