<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of EAD records: complessi, units and finding aids. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- A finding aid has a field of its own in control, or nothing in archdesc but a title. -->
  <xsl:function name="f:is-finding-aid" as="xs:boolean">
    <xsl:param name="ead" as="element(ead)"/>
    <xsl:sequence select="
      not($ead/@_type = 'tree')
      and ($ead/@_type = 'SR' or $ead/control/recordid[matches(., '^SR-\d+$')]
           or $ead/control/(localcontrol[@_key = 'complarchcollegato'], filedesc/editionstmt/edition[@_key = 'typology'])
           or ($ead/control and empty($ead/archdesc/descendant::*[not(self::did or self::unittitle)])))"/>
  </xsl:function>

  <xsl:template match="ead[f:is-finding-aid(.)]" mode="facts" as="xs:string*" priority="1">
    <xsl:sequence select="
      f:fact('kind', 'SR'),
      f:fact('entity', @_reference),
      f:fact('id', control/recordid),
      f:fact('system', control/recordid/@_system),
      f:fact('name', (control//titleproper[not(starts-with(@_key, 'original'))], control//titleproper, .//unittitle)[string()][1] ! f:line(.)),
      f:fact('alias', control/(otherrecordid, representation/@href))"/>
  </xsl:template>

  <xsl:template match="ead | c" mode="facts" as="xs:string*">
    <xsl:variable name="unit" as="element()" select="(archdesc, .)[1]"/>
    <xsl:variable name="main" as="element()?" select="f:main-unitid($unit)"/>
    <xsl:variable name="titles" as="element()*" select="$unit/did/unittitle[string()]"/>
    <!-- A date or a place alone is a title only where there is no other. -->
    <xsl:variable name="title" as="element()?" select="
      (if ($titles[2]) then ($titles[@_key = 'denominazione'], $titles[text()[normalize-space()] or * except (date, geogname, genreform)])
       else (), $titles, control/filedesc/titlestmt/titleproper)[1]"/>
    <xsl:variable name="id" as="node()?" select="f:description-id($unit, $main, control/recordid[not(. = $title)])"/>
    <xsl:variable name="kind" as="xs:string" select="f:description-kind($unit, string($id))"/>
    <xsl:sequence select="
      f:fact('kind', $kind),
      if (f:level($unit)) then () else f:fact('no-level', 'yes'),
      f:fact('id', $id),
      f:fact('code', $main/@identifier[not(f:is-url(.))][not($id is $unit/@id)]),
      f:fact('system', $main/@localtype),
      f:fact('name', $title ! f:title(node()[not(self::genreform)])),
      if ($unit/*[not(self::did or self::dsc)] or $unit/did/*[not(self::unitid or self::unittitle or self::dropped)]) then ()
      else f:fact('stub', 'yes'),
      f:fact('trait', (if ($id is $unit/@id or not($main/@localtype) and f:is-local-code($main, $kind)) then 'local-id' else (),
                       if (not($main) and $id is $unit/@id) then 'id-attribute' else (),
                       if ($kind = 'CA' and f:may-be-unit($unit)) then 'may-be-unit' else (),
                       if ($unit/processinfo[f:is-status-field(.) and f:may-be-status(.)]) then 'unknown-status' else (),
                       if (not($title) and $unit/did/(unitdate, unitdatestructured)) then 'dated' else ())),
      f:fact('alias', ($unit/@id, $unit/did/unitid[@identifier or . is $main] ! (@identifier, text()))[. != $id]),
      f:fact('alias', $unit/relations/relation[@otherrelationtype = 'URL'][relationentry = $id]/@href)"/>
  </xsl:template>

  <!-- unitid/@identifier is the id, unless it is only the number or the address of a fuller id in the text. An @id is
       the last resort, but one that reads as a code outranks a bare number of no system. -->
  <xsl:function name="f:description-id" as="node()?">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="main" as="element(unitid)?"/>
    <xsl:param name="record-id" as="element(recordid)*"/>
    <xsl:sequence select="
      if ($main/text() and $main != $main/@identifier and not(f:is-url($main))
          and (f:is-url($main/@identifier) or matches($main/@identifier, '^\d+$') and ends-with($main, $main/@identifier)))
      then $main
      else if ($unit/@id[matches(., '\p{Lu}.*\d')] and $main[not(@localtype)][matches((@identifier, .)[1], '^\d+$')])
      then $unit/@id
      else ($main/@identifier, $main, $record-id, $unit/@id)[1]"/>
  </xsl:function>

  <!-- Such a code may start again in each fonds. That of a whole tree is taken at its word. -->
  <xsl:function name="f:is-local-code" as="xs:boolean">
    <xsl:param name="code" as="element(unitid)?"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      exists($code[not(@identifier) or matches(@identifier, '^\d+$')][$kind != 'CA' or ../parent::c])"/>
  </xsl:function>

  <!-- A component that states no level, but has what only a unit has, or lacks the name that a complesso must have.
       It is a unit if it has no components, which only the index knows. -->
  <xsl:function name="f:may-be-unit" as="xs:boolean">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="
      $unit/self::c[not(@otherlevel or @level != 'otherlevel')]
      and ($unit/did/(container, dao, daoset) or not($unit/did/unittitle[string()]) and $unit/did/(unitdate, unitdatestructured))"/>
  </xsl:function>

  <!-- A status that the table lacks is still stated, so that no default may publish the record. -->
  <xsl:function name="f:may-be-status" as="xs:boolean">
    <xsl:param name="field" as="element(processinfo)"/>
    <xsl:sequence select="
      some $words in ($field/text(), $field/p)[not(f:term('status', string())) and normalize-space()]
      satisfies $field/@_key or $words/self::text()[not(../*)] or matches($words, '^\s*\S+( \S+)?\s*$')"/>
  </xsl:function>

  <!-- The sources of a branch, and those that are cited by their address. -->
  <xsl:template match="c/control/sources/source" mode="link" as="xs:string?" priority="2">
    <xsl:sequence select="f:link(., position(), 'possible-aid', (@id, @href, sourceentry))"/>
  </xsl:template>

  <xsl:template match="relation[@_source-id]" mode="link" as="xs:string?" priority="2">
    <xsl:sequence select="f:link(., position(), 'possible-aid', @_source-id)"/>
  </xsl:template>

  <!-- Without a known level, the id or the kind of title tells a unit.
       CAT-SAN has only complessi: one that calls itself a unit is taken at its word if it has a parent. -->
  <xsl:function name="f:description-kind" as="xs:string">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:variable name="level" as="xs:string?" select="f:level($unit)"/>
    <xsl:sequence select="
      if ($unit/did/*/@_at and not($unit/relation[@otherrelationtype = 'complArchSup'])) then 'CA'
      else if ($level) then f:level-kind($level)
      else if (matches($id, '(^|[ _\-])UD[ _\-]?\d+$')) then 'UD'
      else if (matches($id, '(^|[ _\-])UA[ _\-]?\d+$')
               or $unit/did/*/@_key = ('titolo', 'titoloattribuito', $f:numbering-keys)) then 'UA'
      else 'CA'"/>
  </xsl:function>

</xsl:stylesheet>
