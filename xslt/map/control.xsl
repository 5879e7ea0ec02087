<?xml version="1.0" encoding="UTF-8"?>
<!-- The control section of EAD3, for descriptions and finding aids alike. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="ead | control | moved | filedesc | titlestmt | maintenanceagency | maintenancehistory | sources"
                mode="description aid" as="node()*">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="agencyname" mode="description aid" as="element()?">
    <xsl:if test="string()">
      <in.agency><agencyname>{f:line(.)}</agencyname></in.agency>
    </xsl:if>
  </xsl:template>

  <xsl:template match="maintenanceagency[1]/agencycode[1]" mode="description aid" as="element()">
    <in.agency-code>{f:line(.)}</in.agency-code>
  </xsl:template>

  <xsl:template match="publicationstatus" mode="description aid" as="processing-instruction()*" priority="1">
    <xsl:sequence select="(@value, text())[1] ! f:overruled-status(.)"/>
    <xsl:next-match/>
  </xsl:template>

  <!-- A record that says it is published, but is hidden by another mark, keeps the word. -->
  <xsl:function name="f:overruled-status" as="processing-instruction()?">
    <xsl:param name="status" as="node()"/>
    <xsl:if test="f:status(f:piece($status)) != 'Pubblicata' and f:term('status', string($status)) = 'Pubblicata'">
      <xsl:sequence select="f:keep($status, 'Stato della scheda')"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="conventiondeclaration" mode="description aid" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Norme di descrizione')"/>
  </xsl:template>

  <xsl:template match="languagedeclaration" mode="description aid" as="node()*">
    <xsl:variable name="language" as="element()?" select="language[1]"/>
    <xsl:variable name="code" as="xs:string?" select="head($language ! (@langcode, text()) ! f:language(string()))"/>
    <xsl:variable name="script" as="element()?" select="if ($code) then script[1] else ()"/>
    <xsl:if test="$code">
      <in.language code="{$code}">
        <language langcode="{$code}">{f:line($language)}</language>
        <xsl:sequence select="f:script($script)"/>
      </in.language>
    </xsl:if>
    <xsl:if test="not($code) or $language/text() or node()[2]">
      <xsl:sequence select="
        $language/@langcode[not(f:language(.))] ! f:unmapped(., 'language', 'Lingua della scheda'),
        $language[not($code)]/text() ! f:keep(., 'Lingua della scheda'),
        (script except $script)/(@scriptcode, text()) ! f:keep(., 'Scrittura della scheda')"/>
      <xsl:apply-templates select="node() except ($language, script)" mode="#current"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="f:script" as="element()">
    <xsl:param name="script" as="element()?"/>
    <script>
      <xsl:if test="$script">
        <xsl:for-each select="f:script-code($script/@scriptcode)">
          <xsl:attribute name="scriptcode" select="."/>
        </xsl:for-each>
        <xsl:value-of select="f:join(($script/@scriptcode[not(f:script-code(.))], f:line($script)), ' ')"/>
      </xsl:if>
    </script>
  </xsl:function>

  <!-- Exporters also put a language here: "Italian", or "Ital", which is the code of Old Italic. -->
  <xsl:function name="f:script-code" as="xs:string?">
    <xsl:param name="code" as="xs:string?"/>
    <xsl:sequence select="$code[matches(., '^[A-Z][a-z]{3}$')][. != 'Ital']"/>
  </xsl:function>

  <xsl:template match="maintenanceevent" mode="description aid" as="node()*">
    <xsl:variable name="type" as="node()?" select="eventtype[1]/(@value, text())[1]"/>
    <xsl:variable name="agent-type" as="node()?" select="agenttype[1]/(@value, text())[1]"/>
    <xsl:variable name="written" as="xs:string*" select="eventdatetime[1]/(@standarddatetime, text()) ! string()"/>
    <xsl:variable name="day" as="xs:string?" select="
      head($written ! d:day(.))[matches(., '^[0-2]\d{3}-\d\d-\d\d$')]"/>
    <xsl:variable name="moment" as="xs:string?" select="
      ($written[$day][starts-with(., $day)][matches(., '^.{10}T([01]\d|2[0-3]):[0-5]\d:[0-5]\d')] ! substring(., 1, 19), $day)[1]"/>
    <xsl:variable name="action" as="element()?" select="eventdescription[f:term('compiler-action', f:line(.))][1]"/>
    <xsl:variable name="notes" as="xs:string" select="
      f:join(($written[not(. = $moment)] ! ('Data: ' || .), (eventdescription except $action) ! f:line(.)), '; ')"/>
    <xsl:variable name="agent" as="xs:string" select="f:join(agent ! f:line(.), '; ')"/>
    <xsl:if test="$agent or $moment or $notes or $action or $type or $agent-type">
      <in.event>
        <maintenanceevent>
          <eventtype value="{(f:term('event-type', $type), 'unknown')[1]}"/>
          <eventdatetime>{$moment}</eventdatetime>
          <agenttype value="{(f:term('agent-type', $agent-type), 'unknown')[1]}"/>
          <agent>{($agent[.], $f:unknown-compiler)[1]}</agent>
          <xsl:for-each select="$action">
            <eventdescription localtype="TipoIntervento">{f:term('compiler-action', f:line(.))}</eventdescription>
          </xsl:for-each>
          <xsl:if test="$notes">
            <eventdescription localtype="NoteRedazionali">{$notes}</eventdescription>
          </xsl:if>
        </maintenanceevent>
      </in.event>
      <xsl:sequence select="f:piece(.)[not($agent)] ! f:default(., 'Compilatore', $f:unknown-compiler)"/>
    </xsl:if>
    <xsl:sequence select="
      eventtype[1] ! f:unspent-words(., 'event-type', 'Tipo di evento'),
      agenttype[1] ! f:unspent-words(., 'agent-type', 'Tipo di compilatore')"/>
    <xsl:apply-templates select="node() except (eventtype[1], agenttype[1], eventdatetime[1], agent, eventdescription)" mode="#current"/>
  </xsl:template>

  <!-- These elements can have a text beside their code, and it may say something else. -->
  <xsl:function name="f:unspent-words" as="processing-instruction()*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="words" as="node()*" select="$field/(@value, text())"/>
    <xsl:sequence select="
      $words ! (if (not(f:term($table, .))) then f:unmapped(., $table, $label)
                else if (f:term($table, .) = f:term($table, $words[1])) then () else f:keep(., $label))"/>
  </xsl:function>

  <xsl:variable name="f:unknown-compiler" as="xs:string" static="yes" select="'non indicato'"/>
  <xsl:variable name="f:converter" as="xs:string" static="yes" select="'icar-convert'"/>

  <xsl:template name="maintenance-agency" as="element()">
    <xsl:context-item as="element(piece)" use="required"/>
    <xsl:param name="slots" as="element(slots)"/>
    <maintenanceagency>
      <xsl:for-each select="$slots/out:in.agency-code[1]">
        <agencycode>{.}</agencycode>
      </xsl:for-each>
      <xsl:sequence select="$slots/out:in.agency/*"/>
      <xsl:if test="not($slots/out:in.agency)">
        <agencyname>{@system}</agencyname>
      </xsl:if>
    </maintenanceagency>
  </xsl:template>

  <xsl:template name="maintenance-history" as="element()">
    <xsl:param name="slots" as="element(slots)"/>
    <maintenancehistory>
      <xsl:sequence select="$slots/out:in.event/*"/>
      <xsl:if test="not($slots/out:in.event)">
        <maintenanceevent>
          <eventtype value="derived"/>
          <eventdatetime/>
          <agenttype value="machine"/>
          <agent>{$f:converter}</agent>
          <eventdescription localtype="TipoIntervento">Importazione</eventdescription>
        </maintenanceevent>
      </xsl:if>
    </maintenancehistory>
  </xsl:template>

  <!-- One finding for the two parts of control that every record needs and CAT-SAN never has. -->
  <xsl:function name="f:control-defaults" as="processing-instruction()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="has-agency" as="xs:boolean"/>
    <xsl:param name="has-events" as="xs:boolean"/>
    <xsl:if test="not($has-agency and $has-events or $piece/@delete)">
      <xsl:sequence select="
        f:report('default', '0', '', '',
                 string-join((if ($has-agency) then () else 'Ente responsabile: ' || $piece/@system,
                              if ($has-events) then () else 'Compilatore: ' || $f:converter), '; '))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:ead-paragraphs" as="element()*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:for-each select="$texts ! f:split-lines(.)">
      <p>{.}</p>
    </xsl:for-each>
  </xsl:function>

  <!-- A warning for a word that is written elsewhere, if a new row of the table could mend it. None can for a sentence,
       or for a word that the SIA is known to have no term for. -->
  <xsl:function name="f:missing-row" as="processing-instruction()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:if test="f:key($word) and not(tokenize($word)[5] or f:is-placeholder($word) or f:is-listed('no-sia-term', $word))">
      <xsl:sequence select="f:report('unmapped-term', f:place($source), $table, '', $word)"/>
    </xsl:if>
  </xsl:function>

  <!-- A slot for a field that takes one term. f:surplus keeps any later term for the same field. -->
  <xsl:function name="f:single-term" as="element()">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="term" as="xs:string"/>
    <in.term field="{$field}" place="{f:place($source)}">{$term}</in.term>
  </xsl:function>

  <xsl:function name="f:surplus" as="processing-instruction()*">
    <xsl:param name="terms" as="element()*"/>
    <xsl:for-each select="tail($terms)">
      <xsl:if test=". != $terms[@field = current()/@field][1]">
        <xsl:sequence select="f:report('kept', @place, '', f:as-label(@field), .)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
