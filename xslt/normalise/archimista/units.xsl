<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista's units. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:template match="relation[relationentry/@_key = 'complarchsup'][f:id-at-address(relationentry[1])]" mode="archimista" as="element()+">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <relationentry><xsl:sequence select="relationentry[1]/@*"/>{f:id-at-address(relationentry[1])}</relationentry>
      <xsl:sequence select="node() except relationentry[1]"/>
    </xsl:copy>
    <xsl:sequence select="f:spent(relationentry[1])"/>
  </xsl:template>

  <!-- The type becomes the public label of the number. -->
  <xsl:template match="unitid[@_key = 'numfascicolo']" mode="archimista" as="element(unitid)" priority="3">
    <unitid><xsl:sequence select="@*, f:typed('Numero del fascicolo'), node()"/></unitid>
  </xsl:template>

  <!-- The number of the box can be in two fields. -->
  <xsl:template match="unitid[@_key = 'busta'][. = ../container[@_key = 'busta']/@containerid]" mode="archimista" as="empty-sequence()" priority="3"/>

  <!-- It is worked out from the last digit of the unit's number, so that 13 follows 2. The tree has the true order. -->
  <xsl:template match="relation[relationentry/@_key = 'complarchprec'][f:id-at-address(relationentry[1])][not(node()[2])]"
                mode="archimista" as="element(dropped)" priority="1">
    <xsl:sequence select="f:slip(relationentry)"/>
  </xsl:template>

  <!-- Each unit links to its own page, with the system's acronym as the caption. -->
  <xsl:template match="relation[@otherrelationtype = 'URL'][f:id-at-address(@href) = ../../did/unitid/@identifier]
                               [not(contains(., ' '))]" mode="archimista" as="element()+" priority="2">
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="_alias" select="@href"/>
      <relationentry>{$f:source-page}</relationentry>
    </xsl:copy>
    <xsl:sequence select="f:spent(*)"/>
  </xsl:template>

  <!-- A compiler's date is the time of the export. -->
  <xsl:template match="processinfo[@_key = 'compilatori'][../did/unitid[starts-with(@identifier, 'UA-')]]"
                mode="archimista" as="element()+" priority="1">
    <xsl:next-match/>
    <xsl:sequence select="processinfo/p/date[@_key = 'dataintervento'] ! f:slip(.)"/>
  </xsl:template>

  <xsl:template match="*[did/unitid[starts-with(@identifier, 'UA-')]]/processinfo[@_key = 'compilatori']/processinfo/p/date[@_key = 'dataintervento']"
                mode="archimista" as="empty-sequence()"/>

  <!-- Some versions leave the inner block without its type. -->
  <xsl:template match="processinfo[@_key = 'compilatori']/processinfo[not(@localtype)][p/persname]" mode="archimista"
                as="element(processinfo)" priority="2">
    <xsl:copy>
      <xsl:sequence select="@*, f:typed('compilatore')"/>
      <xsl:apply-templates mode="archimista"/>
    </xsl:copy>
  </xsl:template>

  <!-- The export of one unit has the languages of its papers as those of the description, or else Italian alone. -->
  <xsl:template match="c[control/recordid[starts-with(., 'UA-')]]/control/languagedeclaration[../languagedeclaration/language/@langcode != 'ita']"
                mode="archimista" as="element()+">
    <langmaterial _n="{@_n}"><xsl:sequence select="language"/></langmaterial>
    <xsl:sequence select="f:spent(script)"/>
  </xsl:template>

  <!-- All the authors are parts of one name. -->
  <xsl:template match="controlaccess/name[part/@_key = 'autore']" mode="archimista" as="element(name)+">
    <xsl:variable name="name" as="element(name)" select="."/>
    <xsl:for-each select="part[@_key = 'autore']">
      <name>
        <xsl:sequence select="$name/@*"/>
        <part _n="{@_n}">{.}</part>
      </name>
    </xsl:for-each>
    <!-- The other parts are written only where the name is not, so they belong to none of these. -->
    <xsl:for-each select=".[node() except part[@_key = 'autore']]">
      <xsl:copy><xsl:sequence select="@*, node() except part[@_key = 'autore']"/></xsl:copy>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
