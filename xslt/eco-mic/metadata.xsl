<?xml version="1.0" encoding="UTF-8"?>
<!-- What a METS says beyond files and structure: agents, ids, technical metadata and rights. The content of a section
     that is only copied is not here: an aside stands for it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:key name="section" match="amdSec/*" use="@ID, ../@ID"/>
  <xsl:key name="citing" match="fileSec//* | structMap//*" use="tokenize(@ADMID), tokenize(@DMDID)"/>
  <xsl:key name="named-after" match="techMD" use="f:namesake(.)"/>

  <xsl:mode name="metadata" on-no-match="fail"/>

  <xsl:template match="mets" mode="metadata" as="element()*">
    <xsl:apply-templates select="metsHdr/(agent | altRecordID), amdSec/(techMD | rightsMD | sourceMD | digiprovMD)" mode="metadata"/>
    <xsl:for-each select="dmdSec//c/(dao | did/dao)/@href[matches(., '^\s*https?://\w', 'i')]">
      <object><file href="{normalize-space()}" use="VIEWER"/></object>
    </xsl:for-each>
    <xsl:sequence select="
      distinct-values((structMap//(mptr | area[@COORDS or @BEGIN]), behaviorSec) ! name()) ! f:remark('not-carried', .),
      structMap//@FILEID[not(key('file', ., current()))] ! f:remark('unknown-file', .),
      fileSec//file[f:own-section(., current())][f:cited-sections(., current())[self::techMD]] ! f:remark('other-section', @ID)"/>
  </xsl:template>

  <!-- ICAR's example cites the technical metadata in DMDID. -->
  <xsl:function name="f:cited-sections" as="element()*">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:variable name="citing" as="element()*" select="
      $file/(. | ancestor::fileGrp | key('pointer', @ID, $mets)/ancestor::div)"/>
    <xsl:sequence select="key('section', ($citing/@ADMID, $file/@DMDID) ! tokenize(.), $mets)"/>
  </xsl:function>

  <!-- That example also has a file cite its neighbour's section, while the one with its own name is cited by none. -->
  <xsl:function name="f:own-section" as="element(techMD)?">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:sequence select="
      key('named-after', $file/@ID, $mets)[1][not(key('citing', (@ID, ../@ID), $mets))]
      [every $other in f:cited-sections($file, $mets)[self::techMD] satisfies key('file', f:namesake($other), $mets)]"/>
  </xsl:function>

  <xsl:function name="f:namesake" as="xs:string?">
    <xsl:param name="section" as="element(techMD)"/>
    <xsl:sequence select="$section/@ID[matches(., '^TD[-_]')] ! substring(., 4)"/>
  </xsl:function>

  <xsl:function name="f:sections-of" as="element()*">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:variable name="own" as="element()?" select="f:own-section($file, $mets)"/>
    <xsl:sequence select="$own, f:cited-sections($file, $mets)[not($own and self::techMD)]"/>
  </xsl:function>

  <!-- The package has a creator of its own. -->
  <xsl:template match="agent" mode="metadata" as="element(agent)?">
    <xsl:variable name="role" as="xs:string?" select="f:term('agent-role', @ROLE)"/>
    <xsl:if test="f:is-name(name[1])">
      <agent name="{normalize-space(name[1])}" role="{($role, 'OTHER')[1]}">
        <xsl:sequence select="
          f:stated('other-role', ('Creatore del METS di origine'[f:key(current()/@ROLE) = 'creator'], @OTHERROLE, @ROLE)[not($role)]),
          f:stated('type', upper-case(@TYPE)[. = ('ORGANIZATION', 'INDIVIDUAL', 'OTHER')]), note"/>
      </agent>
    </xsl:if>
  </xsl:template>

  <xsl:template match="altRecordID" mode="metadata" as="element(record-id)?">
    <xsl:if test="normalize-space()">
      <record-id value="{normalize-space()}"><xsl:sequence select="f:stated('type', @TYPE)"/></record-id>
    </xsl:if>
  </xsl:template>

  <!-- METS-SAN states the rights in the original, beside those in its images, in a section named amdRA. -->
  <xsl:template match="amdSec/*" mode="metadata" as="element()*">
    <xsl:variable name="content" as="element()?" select="(mdWrap[xmlData/* or binData], mdRef[@href])[1]"/>
    <xsl:variable name="type" as="xs:string?" select="f:term('metadata-type', $content/@MDTYPE)"/>
    <xsl:variable name="is-of-original" as="xs:boolean" select="starts-with(@ID, 'amdRA')"/>
    <xsl:if test="$content">
      <section key="{generate-id()}" name="{name()}" type="{($type, 'OTHER')[1]}">
        <xsl:sequence select="
          f:stated('other-type', ($content/@OTHERMDTYPE, $content/@MDTYPE[. != 'OTHER'])[not($type)]),
          f:stated('label', ($content/@LABEL, 'Diritti sull''originale'[$is-of-original])),
          f:stated('media-type', $content/@MIMETYPE), f:stated('href', $content/self::mdRef/@href),
          f:stated('of-original', 'yes'[$is-of-original]), $content/(xmlData/*, binData[not(../xmlData/*)][1])"/>
      </section>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
