<?xml version="1.0" encoding="UTF-8"?>
<!-- Types, titles, occupations and history of an agent. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="https://archivists.org/ns/eac/v2"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:function name="f:agent-description" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:if test="$slots/out:in.function">
      <functions><xsl:sequence select="$slots/out:in.function/*"/></functions>
    </xsl:if>
    <xsl:if test="$slots/out:in.legal">
      <legalStatuses><xsl:sequence select="$slots/out:in.legal/*"/></legalStatuses>
    </xsl:if>
    <xsl:if test="$slots/out:in.title or exists($notes)">
      <localDescriptions>
        <xsl:sequence select="$slots/out:in.title/*"/>
        <xsl:if test="exists($notes)">
          <localDescription><term>Osservazioni</term><xsl:sequence select="f:eac-note($notes)"/></localDescription>
        </xsl:if>
      </localDescriptions>
    </xsl:if>
    <xsl:if test="$slots/out:in.occupation">
      <occupations><xsl:sequence select="$slots/out:in.occupation/*"/></occupations>
    </xsl:if>
    <xsl:if test="$slots/out:in.place">
      <places><xsl:sequence select="$slots/out:in.place/*"/></places>
    </xsl:if>
    <xsl:sequence select="$slots/out:in.existence/*"/>
    <xsl:for-each-group select="$slots/out:in.prose[*]" group-by="@name">
      <xsl:element name="{@name}">
        <xsl:if test="@name = 'generalContext'">
          <xsl:attribute name="localType" select="if ($piece/@kind = 'CS') then 'DescrizioneContesto' else 'PoliticheGestioneAcquisizione'"/>
        </xsl:if>
        <xsl:sequence select="f:distinct(current-group()) ! *"/>
      </xsl:element>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template match="biogHist | descrizione | generalContext | structureOrGenealogy" mode="agent" as="node()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="name" as="xs:string?" select="
      if (self::structureOrGenealogy)
      then (name()[$piece/@entity = 'corporateBody'], 'biogHist'[$piece/@entity = 'family'])[f:is-agente($piece)]
      else if ($piece/@kind = 'CS') then 'generalContext' else 'biogHist'[not(current()/self::generalContext)]"/>
    <xsl:choose>
      <xsl:when test="$name">
        <in.prose name="{$name}">
          <xsl:for-each select="f:paragraphs(.)">
            <p>{.}</p>
          </xsl:for-each>
        </in.prose>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep(., if (self::generalContext) then 'Contesto generale' else 'Struttura o genealogia')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:variable name="f:custodian-labels" as="xs:string" static="yes" select="
    '^(Cenni storico[ \-]istituzionali|Patrimonio|Politiche di gestione e (di )?acquisizione):\s*'"/>

  <!-- An exporter may join a custodian's three texts into one, each under the label that it has in the SIA. -->
  <xsl:template match="descrizione[matches(., $f:custodian-labels, 'm')]" mode="agent" as="node()*">
    <xsl:param name="holds" as="xs:boolean" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$holds">
        <xsl:for-each-group select="f:paragraphs(.)" group-starting-with=".[matches(., $f:custodian-labels)]">
          <xsl:variable name="lines" as="xs:string*" select="(replace(., $f:custodian-labels, ''), tail(current-group()))[.]"/>
          <xsl:choose>
            <xsl:when test="starts-with(., 'Patrimonio:')">
              <xsl:for-each select="f:eac-note($lines)">
                <in.function><function><term>Patrimonio</term><xsl:sequence select="."/></function></in.function>
              </xsl:for-each>
            </xsl:when>
            <xsl:otherwise>
              <in.prose name="{if (matches(., $f:custodian-labels) and starts-with(., 'Politiche')) then 'generalContext' else 'biogHist'}">
                <xsl:sequence select="f:eac-paragraphs($lines)"/>
              </in.prose>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:for-each-group>
        <xsl:sequence select="f:finding('text-divided', ., f:text(.))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The first pass has read the kind of entity. A custodian's type can also be a type of body. -->
  <xsl:template match="entityType | tipologia" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="types" as="xs:string*" select=".[$piece/@entity = 'corporateBody'][f:is-agente($piece)] ! f:body-types(.)"/>
    <xsl:choose>
      <xsl:when test="exists($types)">
        <xsl:for-each select="$types">
          <in.type><otherEntityType localType="Ente"><term>{.}</term></otherEntityType></in.type>
        </xsl:for-each>
        <xsl:sequence select="f:keep-narrower-type(., $types)"/>
      </xsl:when>
      <xsl:when test="f:term('entity-type', f:line(.)) = $piece/@entity"/>
      <xsl:when test="$piece/@entity != 'corporateBody' or f:term('entity-type', f:line(.))">
        <xsl:sequence select="f:keep(., 'Tipologia')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:unlisted(., if (self::tipologia) then 'body-type' else 'entity-type', 'Tipologia', 'legal-status')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="localDescription | legalStatus | occupation | function" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="field" as="map(*)?" select="f:term-field(if (self::localDescription) then string(@_key) else name(), $piece)"/>
    <xsl:variable name="owner" as="element()" select="."/>
    <xsl:variable name="label" as="xs:string" select="
      if (@localtype) then f:as-label(@localtype)
      else if (self::legalStatus) then 'Condizione giuridica' else if (self::occupation) then 'Professione'
      else if (self::function) then 'Funzione' else 'Descrizione'"/>
    <xsl:variable name="words" as="node()*" select="(term | text())[normalize-space()]"/>
    <xsl:variable name="rest" as="node()*" select="*[not(self::term or self::date or self::dateRange or self::dateSet)]"/>
    <xsl:variable name="terms" as="xs:string*" select="
      $words ! (if ($field?slot = 'type') then f:body-types(.) else if ($field?table) then f:term($field?table, f:line(.)) else f:line(.))"/>
    <xsl:choose>
      <xsl:when test="empty($field)">
        <xsl:sequence select="f:keep(., $label)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$terms">
          <xsl:variable name="term" as="xs:string" select="."/>
          <xsl:sequence select="
            if (f:has-dates($owner)) then f:for-each-date($owner, f:described-term($field, $term, f:text($rest), ?))
            else f:described-term($field, $term, f:text($rest), ())"/>
        </xsl:for-each>
        <xsl:sequence select="
          $words[$field?table][not(f:term($field?table, f:line(.)))]
            ! f:unlisted(., $field?table, $label, ('title-person', 'title-family')[$field?slot = 'title']),
          $words[$field?slot = 'type'] ! f:keep-narrower-type(., f:body-types(.)),
          $words ! @identifier ! f:keep(., $label || ', codice di «' || f:line(..) || '»', .),
          if (empty($terms)) then f:keep(., $label || ', date e note', f:text(* except term)) else ()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Where a type of term goes in this entity, if anywhere. -->
  <xsl:function name="f:term-field" as="map(*)?">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="is-body" as="xs:boolean" select="$piece/@entity = 'corporateBody' and f:is-agente($piece)"/>
    <xsl:variable name="is-person" as="xs:boolean" select="$piece/@entity = 'person'"/>
    <xsl:variable name="is-title" as="xs:boolean" select="$key = ('titoli', 'titolo', 'titolonobiliare') and f:is-agente($piece)"/>
    <xsl:sequence select="
      if ($is-body and $key = ('tipologiaente', 'sottotipologiaente'))
      then map {'slot': 'type', 'element': 'otherEntityType', 'type': 'Ente', 'table': 'body-type'}
      else if ($is-body and $key = ('legalStatus', 'naturagiuridica', 'condizionegiuridica'))
      then map {'slot': 'legal', 'element': 'legalStatus', 'table': 'legal-status'}
      else if ($is-person and $key = ('genere', 'sesso'))
      then map {'slot': 'gender', 'element': 'otherEntityType', 'type': 'Genere', 'table': 'gender'}
      else if ($is-person and $key = ('occupation', 'professione')) then map {'slot': 'occupation', 'element': 'occupation'}
      else if ($is-person and $key = ('function', 'qualifica')) then map {'slot': 'function', 'element': 'function', 'type': 'Qualifica'}
      else if ($is-title and $is-person)
      then map {'slot': 'title', 'element': 'localDescription', 'type': 'TitoloPersona', 'table': 'title-person'}
      else if ($is-title and $piece/@entity = 'family')
      then map {'slot': 'title', 'element': 'localDescription', 'type': 'TitoloFamiglia', 'table': 'title-family'}
      else ()"/>
  </xsl:function>

  <xsl:function name="f:described-term" as="element()">
    <xsl:param name="field" as="map(*)"/>
    <xsl:param name="term" as="xs:string"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:param name="date" as="element()?"/>
    <xsl:element name="in.{$field?slot}">
      <xsl:element name="{$field?element}">
        <xsl:for-each select="$field?type">
          <xsl:attribute name="localType" select="."/>
        </xsl:for-each>
        <term>{$term}</term>
        <xsl:sequence select="$date, f:eac-note($note)"/>
      </xsl:element>
    </xsl:element>
  </xsl:function>

</xsl:stylesheet>
