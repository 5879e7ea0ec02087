<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the names: one principal entry, and the others where the entity has them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="https://archivists.org/ns/eac/v2"
  xmlns="https://archivists.org/ns/eac/v2">

  <!-- For each entity: the principal entry, its heading and name; the alternative entry, its heading and name. -->
  <xsl:variable name="f:name-fields" as="map(xs:string, xs:string+)" static="yes" select="map {
    'corporateBody': ('DenominazioneEnte', 'IntestazionePrincipaleEnte', 'DenominazionePrincipaleEnte',
                      'AltraDenominazioneEnte', 'AltraIntestazione', 'AltraDenominazione'),
    'family': ('DenominazioneFamiglia', 'IntestazionePrincipaleFamiglia', 'DenominazionePrincipaleFamiglia',
               'AltraDenominazioneFamiglia', 'Intestazione', 'Denominazione'),
    'person': ('DenominazionePersona', 'IntestazionePersona', 'CognomePersona',
               'AltraDenominazionePersona', 'IntestazionePersona', 'CognomePersona'),
    'SA': ('Antroponimo', 'IntestazionePersona', 'CognomePersona'),
    'PI': ('DenominazioneProfilo', 'IntestazioneProfilo'),
    'CS': ('DenominazioneContesto', 'IntestazioneContesto')}"/>

  <xsl:function name="f:name-entries" as="node()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="fields" as="xs:string+" select="$f:name-fields(if (f:is-agente($piece)) then $piece/@entity else $piece/@kind)"/>
    <xsl:variable name="is-person" as="xs:boolean" select="$piece/@entity = 'person'"/>
    <xsl:variable name="names" as="element()*" select="$slots/out:in.name"/>
    <xsl:variable name="main" as="element()?" select="
      ($names[@role = 'main'][@is-authorised], $names[@role = 'main'], $names[@role = 'heading'],
       $names[not($slots/out:in.name-part[@type = 'NomePersona'])])[1]"/>
    <xsl:variable name="heading" as="element()?" select="($names[@role = 'heading'][@is-authorised], $names[@role = 'heading'])[1]"/>
    <xsl:variable name="acronym" as="element()?" select="
      $names[@role = 'acronym' and not(. is $main)][1][$fields[1] = ('DenominazioneEnte', 'DenominazioneProfilo')]"/>
    <xsl:variable name="text" as="xs:string" select="string(($main/@text, $piece/@name, $piece/@id)[1])"/>
    <xsl:variable name="details" as="element()*" select="$slots/out:in.name-part"/>
    <xsl:variable name="split" as="xs:string+" select="
      if (not($is-person)) then $text
      else let $own := f:split-name($main, $text) return if ($own[2]) then $own else f:split-as-heading($own, $heading/@text)"/>
    <xsl:variable name="forename" as="xs:string" select="
      if ($details) then f:join(($split[2], $details[@type = 'NomePersona'][. != $text][not(. = $split[2])]), ' ') else string($split[2])"/>
    <xsl:variable name="repeats" as="element()*" select="
      if ($names[2]) then $names[@text = $text][@role = 'main'][not(@languageOfElement != ($main/@languageOfElement, 'ita')[1])] else ()"/>
    <xsl:variable name="dates" as="element()*" select="
      if ($names[out:useDates]) then f:distinct(($main, $repeats, $heading, $acronym)/out:useDates) else ()"/>
    <nameEntry localType="{$fields[1]}">
      <xsl:sequence select="$main ! (@languageOfElement, @scriptOfElement)"/>
      <part localType="{$fields[2]}">{
        ($heading/@text, if ($main/@surname) then f:join(($split[1], $forename), ', ') else $text)[1]}</part>
      <xsl:if test="$forename">
        <part localType="NomePersona">{$forename}</part>
      </xsl:if>
      <xsl:if test="$fields[3]">
        <part localType="{$fields[3]}">{$split[1]}</part>
      </xsl:if>
      <xsl:for-each-group select="$details[@type != 'NomePersona']" group-by="@type || ' ' || .[$piece/@kind != 'SA']">
        <!-- An Agente can repeat these parts; an index entry cannot. -->
        <part localType="{if ($piece/@kind = 'SA' and @type = 'SoprannomePersona') then 'Soprannome' else @type}">{
          f:join(current-group(), '; ')}</part>
      </xsl:for-each-group>
      <xsl:for-each select="$acronym">
        <part localType="Acronimo{if ($piece/@kind = 'PI') then 'Profilo' else 'Ente'}">{@text}</part>
      </xsl:for-each>
      <xsl:sequence select="$dates[1]"/>
    </nameEntry>
    <xsl:sequence select="tail($dates) ! f:surplus-dates(.)"/>
    <xsl:if test="$is-person and $main and not($main/@surname) and not($split[2]) and contains($split[1], ' ')">
      <xsl:sequence select="f:report('name-not-split', $main/@place, '', '', $text)"/>
    </xsl:if>
    <!-- A name that the heading replaces, or that splitting shortens, is still in the heading or kept. -->
    <xsl:if test="$heading/@text != $text and (not($fields[3]) or not($main/@surname) and f:join($split, ', ') != $text)">
      <xsl:sequence select="f:report('kept', $main/@place, '', 'Denominazione', $text)"/>
    </xsl:if>
    <xsl:for-each select="if ($main and not($names[2])) then () else f:distinct-names($names except ($main, $repeats, $heading, $acronym))">
      <xsl:sequence select="
        if ($fields[4]) then (f:other-name(., $fields, $is-person), tail(out:useDates) ! f:surplus-dates(.))
        else f:report('kept', @place, '', 'Altra denominazione',
                      f:join((@text, @languageOfElement, @scriptOfElement, out:useDates ! f:date-words(.)), ', '))"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:distinct-names" as="element()*">
    <xsl:param name="names" as="element()*"/>
    <xsl:for-each-group select="$names" group-by="string-join((@text, @role, @languageOfElement, .), '|')">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A name takes one date. -->
  <xsl:function name="f:surplus-dates" as="processing-instruction()">
    <xsl:param name="dates" as="element()"/>
    <xsl:sequence select="f:report('kept', $dates/../@place, '', 'Date del nome «' || $dates/../@text || '»', f:date-words($dates))"/>
  </xsl:function>

  <xsl:function name="f:date-words" as="xs:string">
    <xsl:param name="dates" as="element()"/>
    <xsl:sequence select="
      f:join(($dates/*/out:date[@localType], $dates//(@certainty, @standardDate, @notBefore, @notAfter)[not(contains($dates, .))]), ', ')"/>
  </xsl:function>

  <xsl:function name="f:other-name" as="element()">
    <xsl:param name="name" as="element()"/>
    <xsl:param name="fields" as="xs:string+"/>
    <xsl:param name="is-person" as="xs:boolean"/>
    <xsl:variable name="split" as="xs:string+" select="if ($is-person) then f:split-name($name, $name/@text) else string($name/@text)"/>
    <nameEntry localType="{$fields[4]}" status="alternative">
      <xsl:sequence select="$name/(@languageOfElement, @scriptOfElement)"/>
      <part localType="{$fields[5]}">{$name/@text}</part>
      <xsl:if test="$split[2]">
        <part localType="NomePersona">{$split[2]}</part>
      </xsl:if>
      <!-- Optional here, so written only where the source shows a surname, or a name rather than a heading. -->
      <xsl:if test="if ($is-person) then $name/@surname or $split[2] else not($name/@is-heading)">
        <part localType="{if ($name/@role = 'acronym' and $fields[1] = 'DenominazioneEnte') then 'AltroAcronimo' else $fields[6]}">{$split[1]}</part>
      </xsl:if>
      <part localType="Qualifica">{
        ($name/@qualifier, f:term('name-qualifier', if ($name/@role = 'parallel') then 'parallela' else 'altra denominazione'))[1]}</part>
      <xsl:sequence select="$name/out:useDates[1]"/>
    </nameEntry>
  </xsl:function>

  <xsl:function name="f:split-name" as="xs:string+">
    <xsl:param name="name" as="element()?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if ($name/@surname) then ($name/@surname, $name/@forename[. != '']) ! string() else f:split-heading($text)"/>
  </xsl:function>

</xsl:stylesheet>
