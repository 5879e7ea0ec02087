<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the Voce d’indice of a person, a body or a family. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:template match="piece[@defines = ('PE', 'EN', 'FM')]" mode="define" as="node()+">
    <xsl:variable name="entity" as="xs:string" select="
      if (@defines = 'PE') then 'person' else if (@defines = 'EN') then 'corporateBody' else 'family'"/>
    <xsl:variable name="proper" as="xs:string" select="(proper, name)[1]"/>
    <xsl:variable name="split" as="xs:string*" select="
      if (surname) then (surname, forename) ! string() else if (@defines = 'PE') then f:split-heading($proper) else ()"/>
    <eac audience="{if (@visibility = 'Completa') then 'external' else 'internal'}">
      <control maintenanceStatus="derived" eac-sia:status="{@status}">
        <recordId>{@id}</recordId>
        <maintenanceAgency><agencyName>{@system}</agencyName></maintenanceAgency>
        <maintenanceHistory>
          <maintenanceEvent maintenanceEventType="derived">
            <agent agentType="machine">{$f:converter}</agent>
            <eventDateTime/>
            <eventDescription><span localType="Azione">Importazione</span></eventDescription>
          </maintenanceEvent>
        </maintenanceHistory>
        <localControl localType="Visibilita_FE"><term>{@visibility}</term></localControl>
        <localControl localType="AcronimoSistema"><term>{@system}</term></localControl>
        <xsl:for-each select="other-code">
          <otherRecordId localType="{f:vocabulary-of(.)}">{.}</otherRecordId>
        </xsl:for-each>
      </control>
      <cpfDescription>
        <identity localType="VoceIndice">
          <entityType value="{$entity}"/>
          <xsl:choose>
            <xsl:when test="@defines = 'PE'">
              <nameEntry localType="Antroponimo">
                <part localType="IntestazionePersona">{name}</part>
                <xsl:for-each select="$split[2][.]"><part localType="NomePersona">{.}</part></xsl:for-each>
                <part localType="CognomePersona">{$split[1]}</part>
                <xsl:for-each-group select="*[$f:index-name-parts(name())]" group-by="name()">
                  <part localType="{$f:index-name-parts(name())}">{f:join(current-group(), '; ')}</part>
                </xsl:for-each-group>
              </nameEntry>
            </xsl:when>
            <xsl:otherwise>
              <xsl:variable name="type" as="xs:string" select="if (@defines = 'EN') then 'Ente' else 'Famiglia'"/>
              <nameEntry localType="{$type}">
                <part localType="Intestazione{$type}">{name}</part>
                <part localType="Denominazione{$type}">{$proper}</part>
              </nameEntry>
            </xsl:otherwise>
          </xsl:choose>
          <identityId>{@code}</identityId>
        </identity>
        <xsl:if test="qualifier or dates">
          <xsl:sequence select="f:entry-description(.)"/>
        </xsl:if>
        <xsl:variable name="authorities" as="element()*" select="other-code[exists(f:uri(.) ! f:authority-file(.))]"/>
        <xsl:if test="$authorities">
          <relations>
            <xsl:for-each select="$authorities">
              <relation>
                <targetEntity targetType="{$entity}" valueURI="{.}" vocabularySource="{f:authority-file(.)[1]}"
                              vocabularySourceURI="{f:authority-file(.)[2]}"><part>{../name}</part></targetEntity>
                <relationType>sameAs</relationType>
              </relation>
            </xsl:for-each>
          </relations>
        </xsl:if>
      </cpfDescription>
    </eac>
    <xsl:if test="count($split) = 1 and not(surname) and contains($split, ' ')">
      <xsl:sequence select="f:report('name-not-split', '', '', '', $proper)"/>
    </xsl:if>
  </xsl:template>

  <!-- The heading has both as text, so dates that are not read whole need no note. -->
  <xsl:function name="f:entry-description" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="qualifiers" as="element()*" select="$piece[@defines = 'PE']/qualifier"/>
    <xsl:variable name="dates" as="map(*)?" select="
      ($piece/dates[last() = 1] ! f:read-dates(.))[last() = 1][?kind != 'text'][empty(?problem)]"/>
    <xsl:if test="$qualifiers or exists($dates)">
      <description>
        <xsl:if test="$qualifiers">
          <functions>
            <xsl:for-each select="$qualifiers"><function localType="Qualifica"><term>{.}</term></function></xsl:for-each>
          </functions>
        </xsl:if>
        <xsl:for-each select="$dates">
          <existDates localType="DateEsistenza{map {'PE': 'Persona', 'EN': 'Ente', 'FM': 'Famiglia'}($piece/@defines)}">
            <xsl:sequence select="f:eac-date(., (), 'Date di esistenza')"/>
          </existDates>
        </xsl:for-each>
      </description>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
