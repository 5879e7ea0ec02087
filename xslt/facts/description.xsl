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
      f:fact('id', control/recordid),
      f:fact('system', control/recordid/@_system),
      f:fact('name', (control//titleproper[not(starts-with(@_key, 'original'))], control//titleproper, .//unittitle)[string()][1] ! f:line(.)),
      f:fact('alias', control/(otherrecordid, representation/@href))"/>
  </xsl:template>

  <xsl:template match="ead | c" mode="facts" as="xs:string*">
    <xsl:variable name="unit" as="element()" select="(archdesc, .)[1]"/>
    <xsl:variable name="main" as="element()?" select="f:main-unitid($unit)"/>
    <xsl:variable name="title" as="element()?" select="($unit/did/unittitle[@_key = 'denominazione'][text()], $unit/did/unittitle[text()], control/filedesc/titlestmt/titleproper)[1]"/>
    <!-- @identifier is the id, unless it is only the number or the address of a fuller id in the text.
         Archimista puts the title in recordid. -->
    <xsl:variable name="id" as="item()?" select="
      if ($main/text() and $main != $main/@identifier and not(f:is-url($main))
          and (f:is-url($main/@identifier) or matches($main/@identifier, '^\d+$') and ends-with($main, $main/@identifier)))
      then $main
      else ($main/@identifier, $main, control/recordid[not(. = $title)])[1]"/>
    <xsl:sequence select="
      f:fact('kind', f:description-kind($unit, string($id))),
      f:fact('no-level', 'yes'[not(f:level($unit))]),
      f:fact('id', $id),
      f:fact('code', $main/@identifier[not(f:is-url(.))]),
      f:fact('system', $main/@localtype),
      f:fact('name', $title ! (if (*) then f:text(node() except genreform) else .)),
      f:fact('stub', 'yes'[not($unit/*[not(self::did or self::dsc)] or $unit/did/*[not(self::unitid or self::unittitle)])]),
      f:fact('alias', $unit/did/unitid[@identifier or . is $main] ! (@identifier, text())[. != $id]),
      f:fact('alias', $unit/relations/relation[@otherrelationtype = 'URL'][relationentry = $id]/@href)"/>
  </xsl:template>

  <!-- Without a known level (Archimista writes level=""), the id or the kind of title tells a unit.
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
