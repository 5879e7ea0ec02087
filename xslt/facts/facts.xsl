<?xml version="1.0" encoding="UTF-8"?>
<!-- What the index must know of a normalised record: a row of facts, then a row for each link, on a line each.
     converter/pipeline/first/batch.py reads them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="description.xsl"/>
  <xsl:include href="agent.xsl"/>
  <xsl:include href="links.xsl"/>

  <xsl:mode name="facts" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:function name="f:fact" as="xs:string*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="item()*"/>
    <xsl:sequence select="$values ! normalize-space()[.] ! concat($name, '=', ., '&#9;')"/>
  </xsl:function>

  <xsl:function name="f:links" as="xs:string*">
    <xsl:param name="body" as="element()"/>
    <xsl:apply-templates select="$body/descendant::*" mode="link"/>
  </xsl:function>

  <xsl:function name="f:own-facts" as="xs:string*">
    <xsl:param name="body" as="element()"/>
    <xsl:param name="normalised" as="element()"/>
    <xsl:apply-templates select="$body" mode="facts"/>
    <!-- Correcting and lifting rebuild elements, and so may drop a mark. -->
    <xsl:variable name="internal" as="element()*" select="$normalised/descendant-or-self::*[@audience = 'internal']"/>
    <xsl:variable name="states" as="xs:string*" select="
      (f:status-fields($body), $normalised/descendant::withheld ! @status) ! f:state-of(string()),
      $internal[. intersect f:whole-record($normalised)] ! 'hidden'"/>
    <xsl:sequence select="
      f:fact('state', if ($states = 'hidden') then 'hidden' else if ($states = 'draft') then 'draft' else $states[1]),
      $internal[. is $normalised or self::archdesc or self::dsc] ! f:fact('hides', 'yes'),
      $body/control ! (maintenancestatus/@value, maintenanceStatus)[starts-with(., 'deleted')] ! f:fact('deleted', .),
      $body/(., archdesc, control)/dropped/@trait ! f:fact('trait', .),
      $body/descendant::*[@_alias] ! f:fact('alias', @_alias)"/>
  </xsl:function>

  <xsl:function name="f:state-of" as="xs:string" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="
      if (f:term('visibility', $word) = 'Non visibile') then 'hidden'
      else if (f:term('status', $word) = 'Pubblicata') then 'published' else 'draft'"/>
  </xsl:function>

</xsl:stylesheet>
