<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads every form of name into a slot with its role: main, heading, acronym, parallel or other. identity.xsl
     chooses among them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:variable name="f:person-parts" as="map(xs:string, xs:string)" static="yes" select="map {
    'nome': 'NomePersona', 'patronimico': 'Patronimico', 'provenienza': 'Origine-provenienzaPersona',
    'pseudonimo': 'Pseudonimo', 'soprannome': 'SoprannomePersona'}"/>

  <!-- A part of these types is a name by itself, even beside another in one entry. -->
  <xsl:variable name="f:whole-names" as="xs:string+" static="yes" select="
    'altradenominazione', 'altredenominazioni', 'intestazione', 'intestazioneparallela', 'denominazioneparallela', 'acronimo'"/>

  <xsl:variable name="f:name-keys" as="xs:string+" static="yes" select="
    $f:whole-names, map:keys($f:person-parts), 'cognome', 'denominazione', $f:authorised-keys, $f:variant-keys"/>

  <xsl:template match="nameEntry" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="entry" as="element()" select="."/>
    <xsl:variable name="is-translation" as="xs:boolean" select="
      parent::nameEntryParallel and not(. is (../nameEntry[preferredForm], ../nameEntry[f:language(@lang) = 'ita'], ../nameEntry)[1])"/>
    <xsl:variable name="parts" as="node()*" select="(part | text())[normalize-space()]"/>
    <xsl:variable name="dates" as="element()*" select="useDates, parent::nameEntryParallel/useDates"/>
    <xsl:for-each-group select="$parts" composite="yes"
                        group-by="f:name-role(., $is-translation), if (@_key = $f:whole-names) then position() else 0">
      <xsl:variable name="role" as="xs:string" select="current-grouping-key()[1]"/>
      <xsl:variable name="surnames" as="node()*" select="current-group()[@_key = 'cognome']"/>
      <xsl:variable name="details" as="node()*" select="
        if ($piece/@entity = 'person' and $role = 'main') then current-group()[$f:person-parts(string(@_key))] else ()"/>
      <xsl:variable name="forenames" as="node()*" select="if ($surnames) then current-group()[@_key = 'nome'] else ()"/>
      <xsl:variable name="words" as="node()*" select="
        if ($details) then (current-group() except $details) | $forenames else current-group()"/>
      <xsl:if test="$words">
        <in.name role="{$role}" text="{f:name($words)}" place="{f:place($entry)}">
          <xsl:if test="($entry, $entry/parent::nameEntryParallel, $words) ! @_key = ('intestazione', 'intestazioneparallela')">
            <xsl:attribute name="is-heading"/>
          </xsl:if>
          <xsl:if test="f:is-authorised($entry)">
            <xsl:attribute name="is-authorised"/>
          </xsl:if>
          <!-- A whole heading typed as the surname is still a heading. -->
          <xsl:if test="$surnames and empty($words except ($surnames, $forenames)) and ($forenames or not($surnames[contains(., ',')]))">
            <xsl:attribute name="surname" select="$surnames ! f:line(.)"/>
            <xsl:attribute name="forename" select="$forenames ! f:line(.)"/>
          </xsl:if>
          <xsl:sequence select="f:name-language(($entry/@lang, $words ! @lang)[1]), $dates ! f:use-dates(.)"/>
        </in.name>
      </xsl:if>
      <xsl:for-each select="$details except $forenames">
        <xsl:choose>
          <xsl:when test="f:translates-a-part(.)">
            <xsl:sequence select="f:keep(., f:as-label(@localtype) || ' (' || (@lang, ../@lang)[1] || ')', f:line(.))"/>
          </xsl:when>
          <xsl:otherwise>
            <in.name-part type="{$f:person-parts(@_key)}">{f:line(.)}</in.name-part>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:sequence select="if (not($words) and . is $parts[1]) then f:keep($dates, 'Date del nome') else ()"/>
    </xsl:for-each-group>
    <xsl:sequence select="
      f:keep(if ($parts) then $parts ! @identifier else $dates, 'Nome'),
      (@lang, $parts ! @lang)[not(f:language(.))] ! f:keep(., 'Lingua o nota di «' || f:name($parts) || '»'),
      (., $parts)[@localtype and $parts and not(@_key = $f:name-keys)] ! @localtype
      ! f:keep(., 'Tipo del nome «' || f:name(../(part, .[not(part)])) || '»')"/>
    <xsl:apply-templates select="*[not(self::part or self::useDates)]" mode="agent"/>
  </xsl:template>

  <!-- Entries of one part each make up one name, but only in one language: Italian, or else the first. -->
  <xsl:function name="f:translates-a-part" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="languages" as="xs:string*" select="
      $part/../../nameEntry/part[@_key = $part/@_key] ! (f:language((@lang, ../@lang)[1]), 'ita')[1]"/>
    <xsl:sequence select="f:language($part/(@lang, ../@lang)[1]) != ($languages[. = 'ita'], $languages)[1]"/>
  </xsl:function>

  <xsl:template match="nameEntryParallel/useDates" mode="agent" as="empty-sequence()"/>

  <xsl:template match="authorizedForm | alternativeForm | preferredForm" mode="agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Norma del nome')"/>
  </xsl:template>

  <xsl:template match="identity[@identitytype]" mode="agent" as="node()*" priority="1">
    <xsl:sequence select="f:keep(@identitytype, 'Tipo di identità')"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="identity/descriptiveNote" mode="agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Nota al nome')"/>
  </xsl:template>

  <!-- The type can stand on the part, the entry or the set of parallel entries. -->
  <xsl:function name="f:name-role" as="xs:string">
    <xsl:param name="part" as="node()"/>
    <xsl:param name="is-translation" as="xs:boolean"/>
    <xsl:variable name="keys" as="xs:string*" select="$part ! (@_key, ../@_key, ../parent::nameEntryParallel/@_key) ! string()"/>
    <xsl:sequence select="
      if ($keys = ('altradenominazione', 'altredenominazioni') or f:is-variant($part/..)) then 'other'
      else if ($is-translation or $keys = ('intestazioneparallela', 'denominazioneparallela')) then 'parallel'
      else if ($keys = 'intestazione') then 'heading'
      else if ($keys = 'acronimo') then 'acronym' else 'main'"/>
  </xsl:function>

  <xsl:function name="f:name-language" as="attribute()?">
    <xsl:param name="language" as="xs:string?"/>
    <xsl:for-each select="f:language($language)">
      <xsl:attribute name="languageOfElement" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="scons/denominazione" mode="agent" as="node()*">
    <xsl:variable name="key" as="xs:string" select="f:key(@qualifica)"/>
    <xsl:if test="string()">
      <in.name text="{f:line(.)}" place="{f:place(.)}" role="{
        if ($key = ('', 'principale')) then 'main' else if ($key = 'uniformata') then 'heading'
        else if ($key = 'acronimo') then 'acronym' else if ($key = 'parallela') then 'parallel' else 'other'}">
        <xsl:if test="$key = 'altro'">
          <xsl:attribute name="qualifier" select="'Altro'"/>
        </xsl:if>
        <xsl:sequence select="f:name-language(@lingua)"/>
        <xsl:for-each select="f:script-code(@scrittura)">
          <xsl:attribute name="scriptOfElement" select="."/>
        </xsl:for-each>
        <xsl:for-each select="@data ! f:coded-date(.)">
          <xsl:sequence select="self::processing-instruction()"/>
          <xsl:if test="self::*">
            <useDates><xsl:sequence select="."/></useDates>
          </xsl:if>
        </xsl:for-each>
      </in.name>
    </xsl:if>
    <xsl:sequence select="
      (@altraqualifica, @lingua[not(f:language(.))], @scrittura[not(f:script-code(.))], @data[not(string(..))])
      ! f:keep(., 'Denominazione «' || f:line(..) || '», ' || replace(name(), '^altra', ''))"/>
  </xsl:template>

</xsl:stylesheet>
