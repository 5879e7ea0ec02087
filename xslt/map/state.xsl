<?xml version="1.0" encoding="UTF-8"?>
<!-- Status, visibility and the fields that take a default. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:status" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="if (f:is-published(($piece/@state, $piece/@delete)[1])) then 'Pubblicata' else 'Bozza'"/>
  </xsl:function>

  <xsl:function name="f:is-published" as="xs:boolean">
    <xsl:param name="state" as="attribute()?"/>
    <xsl:sequence select="if ($state) then $state = 'published' else $options?default-status = 'pubblicata'"/>
  </xsl:function>

  <xsl:function name="f:visibility" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="if ($piece/@state = 'hidden') then 'Non visibile' else 'Completa'"/>
  </xsl:function>

  <xsl:function name="f:audience" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="if ($piece/@state = 'hidden') then 'internal' else 'external'"/>
  </xsl:function>

  <xsl:function name="f:default" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:if test="not($piece/@delete)">
      <xsl:sequence select="f:report('default', '0', '', '', $field || ': ' || $value)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:default-status" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:if test="not($piece/@state or $piece/@delete)">
      <xsl:sequence select="f:report('default-status', '0', '', '', f:status($piece))"/>
    </xsl:if>
  </xsl:function>

  <!-- The first pass has read the status. Only a word that it did not know is left to keep. -->
  <xsl:template match="publicationstatus | publicationStatus" mode="description aid agent" as="processing-instruction()*">
    <xsl:sequence select="(@value, text())[not(f:term('status', .))] ! f:unmapped(., 'status', 'Stato della scheda')"/>
  </xsl:template>

  <!-- EAD3 and EAC-CPF 2.0 have the same words for maintenance, but for their case. -->
  <xsl:function name="f:maintenance-status" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="word" as="xs:string" select="
      lower-case(($piece/source/*/control ! (maintenancestatus/@value, maintenanceStatus) ! string())[f:is-maintenance-status(.)][1])"/>
    <xsl:sequence select="
      if (starts-with($word, 'deleted') and $piece/@delete or $word and not($piece/@delete)) then $word
      else if ($piece/@delete) then 'deleted' else 'derived'"/>
  </xsl:function>

  <xsl:template match="maintenancestatus | maintenanceStatus" mode="description aid agent" as="processing-instruction()*">
    <xsl:variable name="written" as="xs:string" select="f:maintenance-status(f:piece(.))"/>
    <xsl:sequence select="f:keep((@value, text())[lower-case(.) != $written], 'Stato di manutenzione')"/>
  </xsl:template>

</xsl:stylesheet>
