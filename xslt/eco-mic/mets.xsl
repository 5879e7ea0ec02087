<?xml version="1.0" encoding="UTF-8"?>
<!-- The files and structure of an ICAR-IMPORT 1 METS or a METS-SAN, as parts and files. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:key name="file" match="fileSec//file" use="@ID"/>
  <xsl:key name="listed" match="file" use="@key"/>
  <xsl:key name="pointer" match="structMap//*[@FILEID]" use="@FILEID"/>
  <xsl:key name="div" match="structMap//div" use="@ID"/>
  <xsl:key name="link" match="smLink" use="@from"/>

  <xsl:mode name="parts" on-no-match="fail"/>
  <xsl:mode name="further-outline" on-no-match="fail"/>

  <!-- A file that the structure leaves out joins its other versions, or else comes last. -->
  <xsl:function name="f:mets-parts" as="element()*">
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:variable name="listed" as="document-node()">
      <xsl:document>
        <xsl:for-each select="$mets/fileSec//fileGrp ! f:in-order(file, 'SEQ') ! descendant-or-self::file">
          <xsl:sequence select="f:mets-file(., $mets)"/>
        </xsl:for-each>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="files" as="element(file)*" select="$listed/file"/>
    <xsl:variable name="objects" as="map(*)" select="f:versions($files)"/>
    <xsl:variable name="main" as="element()?" select="f:main-structure($mets)"/>
    <xsl:variable name="placed" as="element(file)*" select="
      $main//@FILEID ! key('file', ., $mets) ! key('listed', generate-id(), $listed)"/>
    <xsl:variable name="unplaced" as="element(file)*" select="$files except $placed"/>
    <xsl:variable name="shown" as="map(*)" select="map:merge($placed[$unplaced] ! map:entry($objects(@key), true()))"/>
    <xsl:apply-templates select="$main/div" mode="parts">
      <xsl:with-param name="objects" select="$objects" tunnel="yes"/>
      <xsl:with-param name="listed" select="$listed" tunnel="yes"/>
      <xsl:with-param name="unplaced" tunnel="yes" select="
        map:merge($unplaced ! map:entry($objects(@key), .), map {'duplicates': 'combine'})"/>
    </xsl:apply-templates>
    <xsl:for-each select="$unplaced[not($shown($objects(@key)))]">
      <file object="{$objects(@key)}"><xsl:sequence select="@*, *"/></file>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:main-structure" as="element(structMap)?">
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:variable name="maps" as="element()*" select="$mets/structMap[.//@FILEID]"/>
    <xsl:sequence select="($maps[f:key(@TYPE) = 'physical'], $maps)[1]"/>
  </xsl:function>

  <!-- The files of a div are versions of one object if no two are of one use. Otherwise they are several objects, as
       in ICAR's example of 2018, and the div's label names them all. -->
  <xsl:template match="div" mode="parts" as="element()*">
    <xsl:param name="objects" as="map(*)" tunnel="yes"/>
    <xsl:param name="listed" as="document-node()" tunnel="yes"/>
    <xsl:param name="unplaced" as="map(*)" tunnel="yes"/>
    <xsl:variable name="cited" as="element(file)*" select="distinct-values(f:cited(.) ! generate-id()) ! key('listed', ., $listed)"/>
    <xsl:variable name="own" as="element(file)*" select="$cited, distinct-values($cited ! $objects(@key)) ! $unplaced(.)"/>
    <xsl:variable name="is-one" as="xs:boolean" select="
      not(fptr/seq) and count(distinct-values($cited ! @lane)) = count($cited)"/>
    <xsl:variable name="whole" as="xs:string?" select="generate-id()[$is-one]"/>
    <xsl:variable name="count" as="xs:integer" select="count(distinct-values($own ! ($whole, $objects(@key))[1]))"/>
    <xsl:variable name="label" as="xs:string?" select="((@LABEL, @ORDERLABEL) ! normalize-space())[.][1]"/>
    <xsl:variable name="content" as="element()*">
      <xsl:for-each-group select="$own" group-by="($whole, $objects(@key))[1]">
        <xsl:variable name="naming" as="attribute()?" select="
          if ($count = 1) then f:stated('label', $label)
          else f:stated('place', for $text in $label return $text || ' (' || position() || '/' || $count || ')')"/>
        <xsl:for-each select="current-group()">
          <file object="{current-grouping-key()}"><xsl:sequence select="@*, $naming, *"/></file>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$count = 1 and not(div)">
        <xsl:sequence select="$content"/>
      </xsl:when>
      <xsl:otherwise>
        <part label="{f:folder-label(.)}">
          <xsl:sequence select="$content"/>
          <xsl:apply-templates select="f:in-order(div, 'ORDER')" mode="parts"/>
        </part>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:folder-label" as="xs:string">
    <xsl:param name="div" as="element(div)"/>
    <xsl:sequence select="
      string(($div/(@LABEL, @ORDERLABEL)[normalize-space()] ! string(), $div[parent::div]/@TYPE)[1] ! normalize-space())"/>
  </xsl:function>

  <xsl:function name="f:cited" as="element(file)*">
    <xsl:param name="div" as="element(div)"/>
    <xsl:sequence select="$div/fptr/descendant-or-self::*/@FILEID ! key('file', ., $div/ancestor::mets[1])"/>
  </xsl:function>

  <xsl:function name="f:in-order" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="attribute" as="xs:string"/>
    <xsl:sequence select="
      if (every $each in $elements satisfies $each/@*[name() = $attribute] castable as xs:integer)
      then sort($elements, (), function($each) { xs:integer($each/@*[name() = $attribute]) }) else $elements"/>
  </xsl:function>

  <xsl:function name="f:mets-file" as="element(file)">
    <xsl:param name="file" as="element(file)"/>
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:variable name="words" as="xs:string*" select="reverse($file/ancestor-or-self::*/@USE) ! string()"/>
    <xsl:variable name="uses" as="xs:string*" select="$words ! f:use(.)"/>
    <xsl:variable name="use" as="xs:string?" select="($uses[. = 'OCR'], $uses)[1]"/>
    <xsl:variable name="addresses" as="xs:string*" select="$file/FLocat/@href[normalize-space()] ! replace(., '^\s+|\s+$', '')"/>
    <file key="{generate-id($file)}" href="{$addresses[1]}" name="{f:file-name($addresses[1], $mets/../@base)}"
          source="{$mets/../@number}" lane="{($use, string-join($words, '/'))[1]}">
      <xsl:sequence select="
        $mets/../(@internal, @base), f:stated('use', $use), f:stated('unknown-use', $words[not($use)]),
        f:stated('type', $file/@MIMETYPE), f:stated('id', ($file/@OWNERID, $file/@ID)), f:stated('group', $file/@GROUPID),
        f:stated('number', $file/@SEQ), f:stated('label', $file/FLocat/@title), f:stated('stated-size', $file/@SIZE),
        f:stated('stated-md5', $file[f:key(@CHECKSUMTYPE) = 'md5']/@CHECKSUM),
        f:stated('sections', string-join(f:sections-of($file, $mets) ! generate-id(), ' '))"/>
      <xsl:for-each select="tail($addresses)">
        <other href="{.}"/>
      </xsl:for-each>
    </file>
  </xsl:function>

  <xsl:function name="f:further-outlines" as="element(outline)*">
    <xsl:param name="mets" as="element(mets)"/>
    <xsl:for-each select="$mets[not(../@internal)]/structMap except f:main-structure($mets)">
      <outline is-stated="yes">
        <xsl:apply-templates select="div" mode="further-outline"/>
      </outline>
    </xsl:for-each>
  </xsl:function>

  <!-- A div's files are its own, or those of the pages that structLink ties to it and to none of its parts. -->
  <xsl:template match="div" mode="further-outline" as="element(part)">
    <xsl:variable name="mets" as="element()" select="ancestor::mets[1]"/>
    <xsl:variable name="pages" as="element(div)*" select="
      key('div', key('link', @ID, $mets)/@to, $mets)/descendant-or-self::div
      except key('div', key('link', descendant::div/@ID, $mets)/@to, $mets)/descendant-or-self::div"/>
    <part label="{f:folder-label(.)}">
      <xsl:for-each select="(., $pages) ! f:cited(.)">
        <ref name="{f:file-name((FLocat/@href[normalize-space()])[1], $mets/../@base)}"/>
      </xsl:for-each>
      <xsl:apply-templates select="f:in-order(div, 'ORDER')" mode="further-outline"/>
    </part>
  </xsl:template>

</xsl:stylesheet>
