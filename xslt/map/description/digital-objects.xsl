<?xml version="1.0" encoding="UTF-8"?>
<!-- The target has no place for dao. Each becomes a row of digital-objects.csv, with the fields that
     converter/report/tables.py names. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:icar-convert">

  <xsl:template match="daoset" mode="description" as="node()*">
    <xsl:apply-templates select="if (.//dao) then node() except descriptivenote else node()" mode="description"/>
  </xsl:template>

  <xsl:template match="dao" mode="description" as="processing-instruction()+">
    <xsl:processing-instruction name="object" select="
      string-join((f:cell('place', f:place(.)), f:cell('href', @href), f:cell('type', (@otherdaotype, @daotype)[1]),
                   f:cell('media_type', @linkrole), f:cell('coverage', @coverage), f:cell('id', f:join((@identifier, @id), ' ')),
                   f:cell('title', f:join((@linktitle, @label, @localtype), '; ')),
                   f:cell('set', f:join(ancestor::daoset/@label, ' / ')),
                   f:cell('note', f:join(('USO INTERNO'[current()/(., ancestor::daoset)/@audience = 'internal'],
                                          normalize-space(f:text((ancestor::daoset/descriptivenote, node())))), '; '))))"/>
  </xsl:template>

</xsl:stylesheet>
