<?xml version="1.0" encoding="UTF-8"?>
<!-- Which of an agent's names is the principal one. Both passes must agree on it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:variable name="f:authorised-keys" as="xs:string+" static="yes" select="
    'principale', 'autorizzata', 'formaautorizzata', 'preferita', 'authorized', 'preferred'"/>
  <xsl:variable name="f:variant-keys" as="xs:string+" static="yes" select="
    'variante', 'formavariante', 'alternativa', 'formaalternativa', 'altraforma', 'alternative', 'variant'"/>

  <xsl:function name="f:is-authorised" as="xs:boolean">
    <xsl:param name="entry" as="element()"/>
    <xsl:sequence select="
      exists(($entry, $entry/parent::nameEntryParallel)[authorizedForm or preferredForm or (@_key, part/@_key) = $f:authorised-keys])"/>
  </xsl:function>

  <!-- One set of rules may authorise the name that another holds a variant. -->
  <xsl:function name="f:is-variant" as="xs:boolean">
    <xsl:param name="entry" as="element()"/>
    <xsl:sequence select="
      $entry/ancestor::otherIdentity
      or ($entry, $entry/parent::nameEntryParallel)[alternativeForm or (@_key, part/@_key) = $f:variant-keys]
         and not(f:is-authorised($entry))"/>
  </xsl:function>

</xsl:stylesheet>
