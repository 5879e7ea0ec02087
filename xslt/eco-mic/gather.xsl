<?xml version="1.0" encoding="UTF-8"?>
<!-- First step of a METS ECO-MiC package: restates all the sources of one description as a plan.
     In: sources, with a dao for each row of digital-objects.csv and a source for each METS, without namespaces.
     Out: plan, with an object for each thing shown and a file for each of its versions, then the outlines, metadata
     and remarks. converter/ecomic/planning.py looks for the files, and package.xsl writes the result. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="common.xsl"/>
  <xsl:include href="dao.xsl"/>
  <xsl:include href="mets.xsl"/>
  <xsl:include href="versions.xsl"/>
  <xsl:include href="metadata.xsl"/>

  <xsl:mode name="outline" on-no-match="fail"/>
  <xsl:output method="xml" omit-xml-declaration="yes" indent="no"/>

  <!-- Both kinds of source become a tree of parts, whose leaves are files that name their object in @object. -->
  <xsl:template match="/sources" as="element(plan)">
    <xsl:variable name="tree" as="document-node()">
      <xsl:document><xsl:sequence select="f:dao-parts(dao | source, 1)"/></xsl:document>
    </xsl:variable>
    <plan>
      <xsl:sequence select="f:objects($tree//file)"/>
      <outline>
        <xsl:apply-templates select="$tree/*" mode="outline"/>
      </outline>
      <xsl:sequence select="source/mets ! f:further-outlines(.)"/>
      <xsl:apply-templates select="source[not(@internal)]/mets" mode="metadata"/>
    </plan>
  </xsl:template>

  <!-- An address that stands in several places is one file. It comes where it first stands, and a METS, which says
       more than a dao, says which object it belongs to. -->
  <xsl:function name="f:objects" as="element(object)*">
    <xsl:param name="mentions" as="element(file)*"/>
    <xsl:variable name="files" as="array(*)*">
      <xsl:for-each-group select="$mentions" group-by="(@name[. != ''], generate-id())[1]">
        <xsl:variable name="full" as="element(file)*" select="current-group()[not(@use = 'PREVIEW')]"/>
        <xsl:sequence select="array { ($full[@source], $full, .)[1], current-group() }"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group select="$files" group-by="?1/@object">
      <object>
        <xsl:sequence select="(current-group()?* ! @label)[1], (current-group()?* ! @place)[1]"/>
        <xsl:for-each select="current-group()">
          <file>
            <xsl:sequence select="reverse(?*) ! (@* except (@key, @object, @lane, @group, @number, @place)), ?1/*"/>
          </file>
        </xsl:for-each>
      </object>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="part" mode="outline" as="element(part)">
    <part label="{@label}">
      <xsl:apply-templates select="*" mode="outline"/>
    </part>
  </xsl:template>

  <xsl:template match="file" mode="outline" as="element(ref)">
    <ref name="{@name}"/>
  </xsl:template>

  <!-- The same for two spellings of one address. A METS in a folder of its own may start from there. -->
  <xsl:function name="f:file-name" as="xs:string">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:param name="base" as="xs:string?"/>
    <xsl:variable name="path" as="xs:string" select="translate(normalize-space($address), '\', '/')"/>
    <xsl:sequence select="
      ($base[$path and not(matches($path, '^(/|\w+:)'))] ! (. || '/')) || replace($path, '^(https?://|\.?/)+', '', 'i')"/>
  </xsl:function>

</xsl:stylesheet>
