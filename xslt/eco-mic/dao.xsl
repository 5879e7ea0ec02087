<?xml version="1.0" encoding="UTF-8"?>
<!-- The rows of digital-objects.csv as parts and files. Each row has the daoset around it as set, outermost first. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- The rows within one set, at this depth of nesting. A source stands where the dao that cites it stood. -->
  <xsl:function name="f:dao-parts" as="element()*">
    <xsl:param name="rows" as="element()*"/>
    <xsl:param name="depth" as="xs:integer"/>
    <!-- One document, since an element without a parent is a tree of its own, of some kilobytes. -->
    <xsl:variable name="own" as="document-node()">
      <xsl:document><xsl:sequence select="$rows[self::dao][not(f:sets(.)[$depth])] ! f:dao-file(.)"/></xsl:document>
    </xsl:variable>
    <xsl:variable name="objects" as="map(*)" select="f:versions($own/file)"/>
    <xsl:for-each-group select="$rows" group-adjacent="string(f:sets(.)[$depth] ! (@number || '/' || @label))">
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <part label="{f:sets(.)[$depth]/@label}">
            <xsl:sequence select="f:dao-parts(current-group(), $depth + 1)"/>
          </part>
        </xsl:when>
        <xsl:otherwise>
          <xsl:for-each select="current-group()">
            <xsl:sequence select="mets ! f:mets-parts(.)"/>
            <xsl:for-each select="self::dao ! f:dao-file(.)">
              <file object="{$objects(@key)}">
                <xsl:sequence select="@*"/>
              </file>
            </xsl:for-each>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A set that is labelled "thumbnail" gives the version of its files, and is no part of the structure. -->
  <xsl:function name="f:sets" as="element(set)*">
    <xsl:param name="row" as="element()"/>
    <xsl:sequence select="$row/set[not(f:use(if (@label != '') then @label else $row/@set_type))]"/>
  </xsl:function>

  <xsl:function name="f:dao-file" as="element(file)">
    <xsl:param name="dao" as="element(dao)"/>
    <xsl:variable name="titles" as="xs:string*" select="tokenize($dao/@title, '; ')"/>
    <xsl:variable name="use" as="xs:string?" select="
      (($dao/@type, $dao/@media_type, $titles, reverse($dao/set/@label), tokenize($dao/@set_type, '; ')) ! f:use(.))[1]"/>
    <file key="{generate-id($dao)}" href="{$dao/@href}" name="{f:file-name($dao/@href, ())}" lane="{$use}">
      <xsl:sequence select="
        $dao/@internal, f:stated('use', $use), f:stated('type', $dao/@media_type), f:stated('id', $dao/@id),
        f:stated('label', string-join($titles[not(f:use(.))], '; ')),
        f:stated('born-digital', 'yes'[f:key($dao/@type) = 'borndigital'])"/>
    </file>
  </xsl:function>

</xsl:stylesheet>
