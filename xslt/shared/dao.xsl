<?xml version="1.0" encoding="UTF-8"?>
<!-- A dao as a row of digital-objects.csv, with the fields that converter/report/tables.py names. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:dao-row" as="xs:string">
    <xsl:param name="dao" as="element(dao)"/>
    <xsl:variable name="sets" as="element()*" select="$dao/ancestor::daoset"/>
    <xsl:variable name="others" as="attribute()*" select="
      ($sets/(@* except @label),
       $dao/(@* except (@href, (@otherdaotype, @daotype[not(../@otherdaotype) or . = 'otherdaotype']), @linkrole, @coverage,
                        @identifier, @id, @linktitle, @label, @localtype)))
      [not(starts-with(name(), '_')) or starts-with(name(), '_stray.')]"/>
    <xsl:sequence select="$dao ! string-join((
      f:cell('href', @href), f:cell('type', (@otherdaotype, @daotype)[1]), f:cell('media_type', @linkrole),
      f:cell('coverage', @coverage), f:cell('id', f:join((@identifier, @id), ' ')),
      f:cell('title', f:join((@linktitle, @label, @localtype), '; ')), f:cell('set', f:join($sets/@label, ' / ')),
      f:cell('note', f:join(('USO INTERNO'[$dao/ancestor-or-self::*/@audience = 'internal'],
                             normalize-space(f:text(($sets/descriptivenote, node())))), '; ')),
      f:cell('set_number', string-join($sets/@_n, ' ')),
      f:cell('other', string-join($others ! (name(..) || '/@' || replace(name(), '^_stray\.', '') || '=' || .), '; '))))"/>
  </xsl:function>

</xsl:stylesheet>
