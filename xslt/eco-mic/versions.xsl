<?xml version="1.0" encoding="UTF-8"?>
<!-- Which files are versions of one object, where no div says so. @lane is the use that the source gives a file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- The profile's word for a use: a version, or OCR, VIEWER or MANIFEST. An address or a media type is none. -->
  <xsl:function name="f:use" as="xs:string?">
    <xsl:param name="word" as="xs:string?"/>
    <xsl:sequence select="f:term('file-use', $word[not(contains(., '://'))])"/>
  </xsl:function>

  <!-- From the key of each file to that of its object, by the first sign that pairs some files and never two of one
       lane. A name, a number or a position counts only between known versions: "Volume 1" and "Volume 2" are not. -->
  <xsl:function name="f:versions" as="map(xs:string, xs:string)">
    <xsl:param name="all" as="element(file)*"/>
    <xsl:variable name="files" as="element(file)*" select="$all[not(@use = ('VIEWER', 'MANIFEST'))]"/>
    <xsl:variable name="known" as="element(file)*" select="$files[@use or @lane = '']"/>
    <xsl:variable name="pairs" as="map(*)?" select="
      if (empty($files[2])) then ()
      else head((f:paired($files[@group], function($file) { $file/@group }, function($file) { $file/@lane || $file/@type }),
                 if (empty(distinct-values($files ! @lane)[2])) then ()
                 else (f:paired($files[@id], function($file) { $file/@id }, function($file) { $file/@lane }),
                       f:paired($known, f:stem#1, function($file) { $file/@lane }),
                       f:paired($known[@number], function($file) { $file/@number }, function($file) { $file/@lane }),
                       f:paired-by-position($known))))"/>
    <xsl:sequence select="map:merge(($pairs, $all ! map:entry(string(@key), string(@key))))"/>
  </xsl:function>

  <xsl:function name="f:paired" as="map(*)?">
    <xsl:param name="files" as="element(file)*"/>
    <xsl:param name="sign" as="function(*)"/>
    <xsl:param name="lane" as="function(*)"/>
    <xsl:if test="count(distinct-values($files ! $sign(.))) lt count($files)
                  and count(distinct-values($files ! ($sign(.) || '&#9;' || $lane(.)))) = count($files)">
      <xsl:map>
        <xsl:for-each-group select="$files" group-by="string($sign(.))">
          <xsl:sequence select="current-group() ! map:entry(string(@key), string(current()/@key))"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:paired-by-position" as="map(*)?">
    <xsl:param name="files" as="element(file)*"/>
    <xsl:variable name="lanes" as="array(*)*">
      <xsl:for-each-group select="$files" group-by="@lane">
        <xsl:sequence select="array { current-group() ! string(@key) }"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:if test="exists($lanes[2]) and count(distinct-values($lanes ! count(?*))) = 1">
      <xsl:sequence select="map:merge(for $lane in $lanes, $n in 1 to count($lane?*) return map:entry($lane($n), $lanes[1]($n)))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:stem" as="xs:string">
    <xsl:param name="file" as="element(file)"/>
    <xsl:sequence select="replace(string(tokenize($file/@href, '[/\\]')[last()]), '\.\w+$', '')"/>
  </xsl:function>

</xsl:stylesheet>
