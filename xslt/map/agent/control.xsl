<?xml version="1.0" encoding="UTF-8"?>
<!-- The control section of an agent: ids, responsibility and events. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia"
  xmlns:out="https://archivists.org/ns/eac/v2"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:variable name="f:camel-case-statuses" as="map(xs:string, xs:string)" static="yes" select="
    map {'deletedsplit': 'deletedSplit', 'deletedmerged': 'deletedMerged', 'deletedreplaced': 'deletedReplaced'}"/>

  <xsl:function name="f:agent-control" as="element()">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <control maintenanceStatus="{f:maintenance-status($piece) ! ($f:camel-case-statuses(.), .)[1]}"
             eac-sia:status="{f:status($piece)}">
      <recordId>{$piece/@id}</recordId>
      <maintenanceAgency>
        <xsl:for-each select="($slots/out:in.agency-code)[1]">
          <agencyCode>{.}</agencyCode>
        </xsl:for-each>
        <xsl:for-each select="if ($slots/out:in.agency) then $slots/out:in.agency else $piece/@system">
          <agencyName>{.}</agencyName>
        </xsl:for-each>
        <xsl:for-each select="tail($slots/out:in.agency-code), $slots/out:in.other-agency-code">
          <otherAgencyCode>{.}</otherAgencyCode>
        </xsl:for-each>
      </maintenanceAgency>
      <maintenanceHistory>
        <!-- The SIA reads the language of the record from its events. -->
        <xsl:variable name="language" as="attribute()?" select="f:name-language(($slots/out:in.control/*/@languageCode)[1])"/>
        <xsl:for-each select="$slots/out:in.event/*">
          <xsl:copy><xsl:sequence select="@*, $language, *"/></xsl:copy>
        </xsl:for-each>
        <xsl:if test="not($slots/out:in.event)">
          <maintenanceEvent maintenanceEventType="derived">
            <xsl:sequence select="$language"/>
            <agent agentType="machine">{$f:converter}</agent>
            <eventDateTime/>
            <eventDescription><span localType="Azione">Importazione</span></eventDescription>
          </maintenanceEvent>
        </xsl:if>
      </maintenanceHistory>
      <xsl:if test="$slots/out:in.source">
        <sources><xsl:sequence select="f:distinct($slots/out:in.source/*)"/></sources>
      </xsl:if>
      <localControl localType="Visibilita_FE"><term>{f:visibility($piece)}</term></localControl>
      <localControl localType="AcronimoSistema"><term>{$piece/@system}</term></localControl>
      <xsl:sequence select="f:distinct($slots/out:in.control/*)"/>
    </control>
  </xsl:function>

  <xsl:template match="agencyName[string()]" mode="agent" as="element()">
    <in.agency>{f:line(.)}</in.agency>
  </xsl:template>

  <xsl:template match="agencyCode[string()]" mode="agent" as="element()">
    <in.agency-code>{f:line(.)}</in.agency-code>
  </xsl:template>

  <xsl:template match="otherAgencyCode[string()]" mode="agent" as="element()">
    <in.other-agency-code>{f:line(.)}</in.other-agency-code>
  </xsl:template>

  <xsl:template match="maintenanceAgency/descriptiveNote" mode="agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Ente responsabile')"/>
  </xsl:template>

  <!-- A record that is also marked as internal is not published, whatever its status says. -->
  <xsl:template match="piece[@state = 'hidden']//publicationStatus[f:term('status', .) = 'Pubblicata']" mode="agent"
                as="processing-instruction()">
    <xsl:sequence select="f:keep(., 'Stato della scheda')"/>
  </xsl:template>

  <!-- A merged custodian can come from another system than the creator, whose acronym the record has. -->
  <xsl:template match="identificativosistema" mode="agent" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:sequence select="f:keep(.[f:key(.) != f:key($piece/@system)], 'Sistema di origine')"/>
  </xsl:template>

  <xsl:template match="recordId | otherRecordId | entityId | identificativo | altroidentificativo" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="f:line(.)"/>
    <xsl:variable name="is-own" as="xs:boolean" select="self::recordId or self::identificativo"/>
    <xsl:variable name="type" as="xs:string?" select="
      if ($is-own and ancestor::source/@number != '0') then 'IdPrecedente' else (@altrotipo, @tipo, @localtype)[1]"/>
    <xsl:variable name="is-authority" as="xs:boolean" select="f:is-listed('authority', $type) and f:key($type) != f:key($piece/@system)"/>
    <!-- A person's tax code is personal data, and other ids are public. -->
    <xsl:variable name="is-tax-code" as="xs:boolean" select="
      not($is-own) and string-length($id) eq 16 and matches($id, '^[A-Z]{6}[\dL-V]{2}[A-T][\dL-V]{2}[A-Z][\dL-V]{3}[A-Z]$', 'i')"/>
    <xsl:sequence select="if ($is-tax-code) then f:keep(., f:join(('Codice fiscale', $type[f:key(.) != 'codicefiscale']), ', ')) else ()"/>
    <xsl:if test="$id and not($is-tax-code) and ($is-authority or not($is-own and $id = $piece/(@id, @code)))">
      <in.control>
        <otherRecordId>
          <xsl:if test="$type">
            <xsl:attribute name="localType" select="$type"/>
          </xsl:if>
          <xsl:value-of select="$id"/>
        </otherRecordId>
      </in.control>
    </xsl:if>
    <xsl:sequence select="
      f:keep(self::identificativo[not($is-authority)]/@tipo[f:key(.) != f:key($piece/@system)][not(f:is-listed('not-a-system', .))],
             'Sistema di origine')"/>
    <xsl:sequence select="($id[f:is-url(.)], @href)[1] ! f:same-as($piece, ., '')"/>
    <xsl:sequence select="@href ! f:agent-source('RiferimentoWeb', f:join(('Scheda', ../@tipo), ' in '), ., ())"/>
  </xsl:template>

  <xsl:template match="languageDeclaration" mode="agent" as="node()*">
    <xsl:variable name="code" as="xs:string?" select="head(language[1]/(@languagecode, text()) ! f:language(.))"/>
    <xsl:variable name="script" as="xs:string?" select="f:script-code(script[1]/@scriptcode)"/>
    <xsl:variable name="words" as="xs:string" select="
      f:join((node() ! f:text(.), */(@languagecode[not(. = $code)], @scriptcode[not(. = $script[$code])])), ', ')"/>
    <xsl:choose>
      <xsl:when test="$code">
        <in.control>
          <languageDeclaration languageCode="{$code}">
            <xsl:if test="$script">
              <xsl:attribute name="scriptCode" select="$script"/>
            </xsl:if>
            <xsl:sequence select="f:eac-note($words)"/>
          </languageDeclaration>
        </in.control>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep(., 'Lingua della scheda', $words)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="conventionDeclaration" mode="agent" as="element()?">
    <xsl:if test="f:text(.)">
      <in.control>
        <conventionDeclaration>
          <reference>{normalize-space(f:text((citation, abbreviation)[1]))}</reference>
          <xsl:for-each select="abbreviation[1]">
            <shortCode>{f:line(.)}</shortCode>
          </xsl:for-each>
          <xsl:sequence select="f:eac-note(f:text(node() except (citation[1], abbreviation[1])))"/>
        </conventionDeclaration>
      </in.control>
    </xsl:if>
  </xsl:template>

  <xsl:template match="maintenanceEvent" mode="agent" as="node()*">
    <xsl:sequence select="
      f:agent-event(., eventType[1]/text()[1], eventDateTime[1]/(@standarddatetime, text()), agentType[1]/text()[1],
                    f:join(agent ! f:line(.), '; '), eventDescription ! f:line(.))"/>
    <xsl:apply-templates select="node() except (eventType[1], eventDateTime[1], agentType[1], agent, eventDescription)" mode="agent"/>
  </xsl:template>

  <xsl:template match="evento" mode="agent" as="node()*">
    <xsl:sequence select="
      f:agent-event(., @tipoevento, @dataevento, agente[1]/@tipo,
                    f:join(agente ! f:join((cognome, nome, node() except (cognome, nome)) ! f:line(.), ', '), '; '),
                    (@tipologia, agente/@id ! ('Identificativo del compilatore: ' || .)))"/>
    <xsl:apply-templates select="node() except agente" mode="agent"/>
  </xsl:template>

  <xsl:function name="f:agent-event" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="type" as="node()?"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:param name="agent-type" as="node()?"/>
    <xsl:param name="agent" as="xs:string"/>
    <xsl:param name="descriptions" as="xs:string*"/>
    <xsl:variable name="day" as="xs:string?" select="head($written ! d:day(.))"/>
    <xsl:variable name="moment" as="xs:string?" select="
      ($written[$day and starts-with(., $day || 'T') and . castable as xs:dateTime], $day)[1]"/>
    <xsl:variable name="action" as="xs:string?" select="$descriptions[f:term('compiler-action', .)][1]"/>
    <xsl:variable name="notes" as="xs:string" select="f:join($descriptions[not(. = $action)], '; ')"/>
    <xsl:variable name="event-term" as="xs:string?" select="f:term('event-type', $type)"/>
    <xsl:variable name="agent-term" as="xs:string?" select="f:term('agent-type', $agent-type)"/>
    <xsl:if test="$agent or $type or $agent-type or exists($written) or exists($descriptions[.])">
      <in.event>
        <maintenanceEvent maintenanceEventType="{($event-term, 'unknown')[1]}">
          <agent agentType="{($agent-term, 'unknown')[1]}">{($agent[.], $f:unknown-compiler)[1]}</agent>
          <eventDateTime>
            <xsl:if test="$moment">
              <xsl:attribute name="standardDateTime" select="$moment"/>
            </xsl:if>
            <xsl:value-of select="f:join($written[not(. = $moment)], ' ')"/>
          </eventDateTime>
          <xsl:if test="$action or $notes">
            <eventDescription>
              <xsl:if test="$action"><span localType="Azione">{f:term('compiler-action', $action)}</span></xsl:if>
              <xsl:if test="$notes"><span localType="NoteRedazionali">{$notes}</span></xsl:if>
            </eventDescription>
          </xsl:if>
        </maintenanceEvent>
      </in.event>
      <xsl:sequence select="if ($agent) then () else f:default(f:piece($source), 'Compilatore', $f:unknown-compiler)"/>
    </xsl:if>
    <xsl:sequence select="
      if ($event-term) then () else f:unmapped($type, 'event-type', 'Tipo di evento'),
      if ($agent-term) then () else f:unmapped($agent-type, 'agent-type', 'Tipo di compilatore')"/>
  </xsl:function>

</xsl:stylesheet>
