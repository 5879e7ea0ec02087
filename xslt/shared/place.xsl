<?xml version="1.0" encoding="UTF-8"?>
<!-- Where a node stood, as the number of its source in the piece and of its element in that source: "0.14@href".
     Cleaning leaves each element's number in @_n. An element that lifting has made has its origin's in @_at. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:place" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      concat($node/ancestor::source[parent::piece][1]/@number, '.', $node/ancestor-or-self::*[@_at or @_n][1]/(@_at, @_n)[1],
             if ($node instance of attribute() and not($node/ancestor::*/@_at))
             then '@' || replace(name($node), '^_stray\.', '') else '')"/>
  </xsl:function>

</xsl:stylesheet>
