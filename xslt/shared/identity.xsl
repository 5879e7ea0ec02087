<?xml version="1.0" encoding="UTF-8"?>
<!-- What both passes must agree on about a normalised record: its id field, level and kind of entity. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- Types of unitid that number or place a unit rather than identify its record. -->
  <xsl:variable name="f:numbering-keys" as="xs:string+" static="yes" select="
    'numeroordinamento', 'segnaturaattuale', 'segnaturaprecedente', 'segnaturaantica', 'segnaturaprovvisoria',
    'codiceclassificazione', 'numerotavola'"/>

  <xsl:variable name="f:place-role-tables" as="xs:string+" static="yes" select="
    'place-role-ente', 'place-role-persona', 'place-role-famiglia'"/>

  <!-- Without @identifier, only an untyped code or one typed with a system's acronym is taken for the id. -->
  <xsl:function name="f:main-unitid" as="element(unitid)?">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="codes" as="element(unitid)*" select="$unit/did/unitid[not(@_key = $f:numbering-keys)]"/>
    <xsl:sequence select="
      head(($codes[@identifier],
            $codes[text()][not(@label)][not(@localtype) or matches(@localtype, '^([A-Z][A-Z0-9\-]+|metaFAD)$')]))"/>
  </xsl:function>

  <!-- The SIA's level. @otherlevel refines @level, except that a known complesso level is not made a unit. -->
  <xsl:function name="f:level" as="xs:string?">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="level" as="xs:string?" select="f:level(string($unit/@level), string($unit/@otherlevel))"/>
    <!-- Allegato is a type of document in ICAR-IMPORT 1, and a level in the SIA. -->
    <xsl:sequence select="
      if ($level = 'Unità documentaria' and $unit/controlaccess//genreform/(., part)/text() ! f:term('level', .) = 'Allegato')
      then 'Allegato' else $level"/>
  </xsl:function>

  <xsl:function name="f:level" as="xs:string?" cache="yes">
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="otherlevel" as="xs:string"/>
    <xsl:variable name="coarse" as="xs:string?" select="f:term('level', $level)"/>
    <xsl:variable name="fine" as="xs:string?" select="f:term('level', $otherlevel)"/>
    <xsl:sequence select="
      if (empty($fine) or empty($coarse)) then ($fine, $coarse)
      else if (f:level-kind($fine) = f:level-kind($coarse) or (f:level-kind($coarse) = 'UA' and f:level-kind($fine) = 'UD'))
      then $fine else $coarse"/>
  </xsl:function>

  <xsl:function name="f:level-kind" as="xs:string" cache="yes">
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="code" as="xs:string?" select="f:term('ead-level', $level)"/>
    <xsl:sequence select="if ($code = 'file') then 'UA' else if ($code = 'item') then 'UD' else 'CA'"/>
  </xsl:function>

  <xsl:function name="f:stated-entity" as="xs:string?">
    <xsl:param name="agent" as="element()"/>
    <xsl:sequence select="
      head(for $type in $agent/(cpfDescription/identity/entityType, tipologia) ! f:line(.)
           return (f:term('entity-type', $type), 'corporateBody'[f:term('body-type', $type)]))"/>
  </xsl:function>

  <!-- The record states a status in one of these; the visibility also reads @audience. -->
  <xsl:function name="f:status-fields" as="node()*">
    <xsl:param name="body" as="element()"/>
    <xsl:sequence select="
      ($body/processinfo, $body/archdesc/processinfo)[not(@_key = ('compilatori', 'compilatore'))] ! (text() | p)
        [f:term('status', string()) and (f:is-status-field(..) or f:term('visibility', string()) = 'Non visibile')],
      $body/control ! (publicationstatus/(@value, text())[1], publicationStatus)"/>
  </xsl:function>

  <!-- Any other processinfo is a note. Its words may hide a record, but never publish one. -->
  <xsl:function name="f:is-status-field" as="xs:boolean">
    <xsl:param name="field" as="element(processinfo)"/>
    <xsl:sequence select="not($field/@_key) or matches($field/@_key, '^(stat(o|us)|pubblicazione)')"/>
  </xsl:function>

  <!-- The acronym and address of the authority file that a URI belongs to, if the SIA knows it. -->
  <xsl:function name="f:authority-file" as="xs:string*">
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:variable name="steps" as="xs:string*" select="
      $uri[matches(., '^https?://[^/]+/.*\d')] ! tokenize(replace(., '^https?://(www\.)?', ''), '/')"/>
    <xsl:sequence select="
      tokenize(head((1 to min((3, count($steps) - 1))) ! f:term('authority-address', string-join(subsequence($steps, 1, .), '/'))))"/>
  </xsl:function>

  <xsl:function name="f:is-maintenance-status" as="xs:boolean" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="matches($word, '^(new|revised|derived|cancelled|deleted(split|merged|replaced)?)$', 'i')"/>
  </xsl:function>

</xsl:stylesheet>
