<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista: its ids and addresses, and what it writes on every record. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="complessi.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="building-files.xsl"/>
  <xsl:include href="sources.xsl"/>
  <xsl:include href="agents.xsl"/>
  <xsl:include href="textile.xsl"/>

  <!-- The id of the record at an address such as "units/57": the same number, in eight digits. -->
  <xsl:function name="f:id-at-address" as="xs:string?">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:variable name="steps" as="xs:string*" select="reverse(tokenize($address, '/')[.])"/>
    <xsl:sequence select="
      map {'fonds': 'CA-', 'units': 'UA-', 'sources': 'SR-', 'institutions': 'PI-'}(string($steps[2]))[matches($steps[1], '^[0-9]{1,8}$')]
      ! (. || format-integer(xs:integer($steps[1]), '00000000'))"/>
  </xsl:function>

  <xsl:function name="f:is-archimista" as="xs:boolean">
    <xsl:param name="unit" as="node()?"/>
    <xsl:sequence select="$unit/ancestor::piece/@exporter = 'archimista'"/>
  </xsl:function>

  <!-- Also on a record that is unpublished, or in the bin. In CAT-SAN only a complesso's status is real. -->
  <xsl:template match="processinfo[not(@localtype)][p = 'Pubblicata'][not(node()[2])]
                       | publicationstatus[@value = 'published'] | publicationStatus[. = 'approved']
                       | maintenanceStatus[. = 'scheda pubblicata']" mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:constant-status(.)"/>
  </xsl:template>

  <!-- In CAT-SAN it says "non indicato" of a record that it does not publish. This rule hides records, so it goes by the
       record's own id and address, and no option turns it off. -->
  <xsl:template match="archdesc/processinfo[(@_void, .) = 'non indicato']
                                           [../did/unitid[matches(., '^CA-\d+$')][matches(@identifier, '/fonds/\d+$')]]
                       | control/maintenanceStatus[(@_void, .) = 'non indicato']
                                                  [../otherRecordId[matches(., '^SP-\d+$')]]
                                                  [../sources/*/@href[matches(., '/creators/\d+$')]]"
                mode="probe normalise" as="element()">
    <xsl:copy><xsl:sequence select="@_n"/>non pubblicata</xsl:copy>
  </xsl:template>

  <!-- The same standards on each record, a language's name as the script, and a creation by nobody on no day. -->
  <xsl:template match="conventiondeclaration | conventionDeclaration | script[starts-with(@scriptcode, 'Ital')]
                       | maintenanceevent[eventtype/@value = 'created'][not(* except (eventtype, agenttype))]
                       | maintenanceEvent[eventType = 'created'][not(* except (eventType, agentType))]"
                mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:spent(.)"/>
  </xsl:template>

</xsl:stylesheet>
