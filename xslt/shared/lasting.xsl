<?xml version="1.0" encoding="UTF-8"?>
<!-- Saxon forgets its global variables and cached functions when a transformation ends, unless they are reached through
     a function item from an earlier one. So a stylesheet calls its f:rules as $rules, and
     converter/pipeline/stylesheets.py passes that on from batch to batch. The results are the same without. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:icar-convert">

  <xsl:param name="rules" as="function(*)" select="f:rules#1"/>

  <xsl:template name="rules" as="function(*)">
    <xsl:sequence select="f:rules#1"/>
  </xsl:template>

</xsl:stylesheet>
