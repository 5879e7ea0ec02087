<?xml version="1.0" encoding="UTF-8"?>
<!-- What the rules for links share. The index has given each link @_to (the target's new id), @_to-kind, and for a
     target in the dump @_to-name and @_to-entity. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- A link's caption need not be kept when it only repeats the target's id or name. -->
  <xsl:function name="f:caption" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      $text[.][not(. = $link/@_to-name or . = $link/@_to)][not(. = tokenize($link/@_cites, '\t'))]"/>
  </xsl:function>

  <!-- A draft's own words reach a published record only in its working notes. -->
  <xsl:function name="f:link-note" as="element()*">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="
      $link/(descriptivenote, descriptiveNote)
      [not(parent::backlink) or f:is-published(../@_state[. != '']) or f:status(f:piece(.)) = 'Bozza' or f:acquisition(f:text(.))]"/>
  </xsl:function>

  <xsl:function name="f:keep-draft-note" as="processing-instruction()*">
    <xsl:param name="backlink" as="element(backlink)"/>
    <xsl:sequence select="
      $backlink/descriptiveNote[not(. intersect f:link-note(..))] ! f:report('kept', '0', '', 'Relazione con ' || ../@_to, f:text(.))"/>
  </xsl:function>

  <!-- How a custodian came by a complesso, where a note on their link says only that. -->
  <xsl:function name="f:acquisition" as="xs:string?">
    <xsl:param name="note" as="xs:string"/>
    <xsl:sequence select="f:term('acquisition', replace($note, '^modalit\S+ di acquisizione:', '', 'i')[string-length() le 40])"/>
  </xsl:function>

  <!-- The address as xs:anyURI, if every validator would take it for one. -->
  <xsl:function name="f:uri" as="xs:string?">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:sequence select="
      $address[contains(., '://')]
              [matches(., '^[a-zA-Z][a-zA-Z0-9+.\-]*://[a-zA-Z0-9._\-]+(:\d{1,4})?([/?][^\s#\[\]]*)?(#[^\s#\[\]]*)?$')]
              [not(matches(., '%([^0-9a-fA-F]|.[^0-9a-fA-F]|.?$)'))]"/>
  </xsl:function>

</xsl:stylesheet>
