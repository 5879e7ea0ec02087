<?xml version="1.0" encoding="UTF-8"?>
<!-- A description's creators, its custodians, and the other agents that it names, each with its role. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <!-- In mode "description", a rule for any child would be tried on every element of the record. -->
  <xsl:mode name="linked-agent" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="origination | repository" mode="description" as="node()*">
    <xsl:apply-templates select="if (@_link) then . else node()" mode="linked-agent"/>
  </xsl:template>

  <xsl:template match="withheld | dropped" mode="linked-agent" as="empty-sequence()"/>

  <xsl:template match="* | text()" mode="linked-agent" as="node()*">
    <xsl:variable name="role" as="xs:string" select="
      if (parent::origination) then 'Soggetto produttore' else 'Soggetto conservatore'"/>
    <xsl:variable name="name" as="xs:string" select="
      if (self::text() or self::address) then f:join(f:paragraphs(.), ', ') else if (node()) then f:name((text(), * except address)) else ''"/>
    <xsl:sequence select="
      if (self::address) then f:keep(., 'Indirizzo del conservatore', $name)
      else if (@_to) then (f:agent-link(self::*, $role, ()), $name[.] ! f:caption(current()/self::*, .) ! f:keep(current(), $role || ' ' || current()/@_to, .))
      else (f:keep-public(., $role, f:join(($name, @identifier), ', ')), @relator ! f:keep(., 'Ruolo di ' || $name))"/>
    <xsl:if test="*/@identifier or @id and not(@_to)">
      <xsl:sequence select="(*/@identifier, .[not(@_to)]/@id)[not(. = tokenize(current()[@_to]/@_cites, '\t'))] ! f:keep(., $role)"/>
    </xsl:if>
    <xsl:if test="address">
      <xsl:apply-templates select="self::repository/address" mode="linked-agent"/>
      <xsl:apply-templates select=".[not(self::repository)]/address" mode="description"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="backlink[@_link = ('creator', 'custodian')]" mode="description" as="node()+">
    <xsl:sequence select="
      f:agent-link(., if (@_link = 'creator') then 'Soggetto produttore' else 'Soggetto conservatore', ())[self::*], f:keep-draft-note(.)"/>
  </xsl:template>

  <xsl:template match="backlink[@_link = 'person']" mode="description" as="node()+">
    <xsl:sequence select="f:linked-name(., (), '')[self::*], f:keep-draft-note(.)"/>
  </xsl:template>

  <xsl:template match="controlaccess/persname[@_to] | controlaccess/corpname[@_to] | controlaccess/famname[@_to] | controlaccess/name[@_to]"
                mode="description" as="node()+" priority="3">
    <xsl:variable name="words" as="node()*" select="
      (text(), part[not(@_key) or @_key = ('voceindice', 'cognome', 'nome', 'persona', 'denominazione')])[normalize-space()]"/>
    <xsl:sequence select="
      f:linked-name(., f:name($words), f:join((f:caption(., f:name($words)), (* except $words) ! f:labelled(.),
                               (., part)/@identifier[count((.., ../.., ../*)/@identifier) gt 1 or f:is-url(.)]), '; '))"/>
  </xsl:template>

  <!-- A person card is an index entry, and an Agente is not. -->
  <xsl:function name="f:linked-name" as="node()+">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="name" as="xs:string?"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:sequence select="
      if ($link/@_to-kind = 'SA')
      then f:index-term('persname', $name, $link/@_to, f:join(($link/(@relator, @_stray.arcrole), $note, $link/self::backlink/(* except descriptiveNote, f:link-note(.)) ! f:text(.)), '; '))
      else f:agent-link($link, 'Agente collegato', $note[.])"/>
  </xsl:function>

  <!-- A role of the SIA's list replaces the general one, except a custodian's, on which its sites depend. -->
  <xsl:function name="f:agent-link" as="node()+">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="general" as="xs:string"/>
    <xsl:param name="note" as="xs:string?"/>
    <xsl:variable name="is-complesso" as="xs:boolean" select="f:kind($link) = 'CA'"/>
    <xsl:variable name="word" as="attribute()?" select="($link/@relator, $link/@_stray.arcrole)[1]"/>
    <xsl:variable name="role" as="xs:string?" select="
      $word ! f:term(if ($is-complesso) then 'agent-role-complesso' else 'agent-role-unit', .)"/>
    <xsl:variable name="has-details" as="xs:boolean" select="exists($link/*[not(self::part)])"/>
    <xsl:variable name="dates" as="node()*" select="
      if ($has-details) then $link/(., dateset, dateSet)/(datesingle | daterange | date | dateRange) ! f:link-dates(.) else ()"/>
    <xsl:variable name="notes" as="xs:string*" select="$note, if ($has-details) then f:link-note($link) ! f:paragraphs(.) else ()"/>
    <xsl:if test="not($role) or $general = 'Soggetto conservatore'">
      <!-- Creator and custodian are not among a unit's roles. -->
      <in.agent to="{$link/@_to}" role="{if ($is-complesso) then $general else 'Agente collegato'}">
        <xsl:sequence select="$dates[self::*]"/>
        <xsl:for-each select="
          if ($is-complesso) then () else ($general[. != 'Agente collegato'], $word[not($role)]), if ($role) then () else $notes">
          <p>{.}</p>
        </xsl:for-each>
      </in.agent>
    </xsl:if>
    <xsl:if test="$role">
      <in.agent to="{$link/@_to}" role="{$role}">
        <xsl:sequence select="$dates[self::*]"/>
        <xsl:for-each select="$notes">
          <p>{.}</p>
        </xsl:for-each>
      </in.agent>
    </xsl:if>
    <!-- No chapter gives a complesso a note on such a link, so the SIA may ignore it. -->
    <xsl:sequence select="$dates[self::processing-instruction()]"/>
    <xsl:if test="$is-complesso and ($word or exists($notes))">
      <xsl:sequence select="
        $word[not($role)] ! f:keep(., 'Ruolo di ' || $link/@_to), $notes ! f:keep($link, 'Relazione con ' || $link/@_to, .)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:link-dates" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:variable name="dates" as="map(*)*" select="f:read-dates($source)"/>
    <xsl:sequence select="$dates ! f:ead-dateset(., (), (), ()), f:date-findings($source, $dates)"/>
  </xsl:function>

  <!-- One relation for each role of an agent, and each date of that role. An agent with a role needs no general link. -->
  <xsl:function name="f:relations-to-agents" as="element()+">
    <xsl:param name="links" as="element()+"/>
    <xsl:param name="is-complesso" as="xs:boolean"/>
    <xsl:for-each-group select="$links" group-by="@to">
      <xsl:choose>
        <xsl:when test="current-group()[2]">
          <xsl:variable name="has-role" as="xs:boolean" select="current-group() ! @role != 'Agente collegato'"/>
          <xsl:for-each-group select="current-group()[* or not($has-role and @role = 'Agente collegato')]" group-by="@role">
            <xsl:sequence select="f:relations-in-role(., current-group()/*, $is-complesso)"/>
          </xsl:for-each-group>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="f:relations-in-role(., *, $is-complesso)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:relations-in-role" as="element()+">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:param name="is-complesso" as="xs:boolean"/>
    <xsl:variable name="note" as="element()?" select="
      if ($details) then f:note-on-agent($details[self::out:p], $link/@role, $is-complesso) else ()"/>
    <xsl:for-each select="if ($details[self::out:dateset]) then f:distinct($details[self::out:dateset]) else $link">
      <relation relationtype="cpfrelation">
        <xsl:if test="not($is-complesso)">
          <xsl:attribute name="arcrole" select="$link/@role"/>
        </xsl:if>
        <relationentry>
          <xsl:if test="$is-complesso">
            <xsl:attribute name="localtype" select="$link/@role"/>
          </xsl:if>
          <xsl:value-of select="$link/@to"/>
        </relationentry>
        <xsl:sequence select="self::out:dateset, $note"/>
      </relation>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:note-on-agent" as="element()?">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="is-complesso" as="xs:boolean"/>
    <xsl:if test="exists($lines)">
      <xsl:variable name="acquired" as="xs:string?" select="$lines[$is-complesso][$role = 'Soggetto conservatore'][f:acquisition(.)][1]"/>
      <descriptivenote>
        <xsl:for-each select="$acquired">
          <p altrender="ModalitaAcquisizione">{f:acquisition(.)}</p>
        </xsl:for-each>
        <xsl:for-each select="f:join($lines[not(. = $acquired)], '; ')[.]">
          <p altrender="Note">{.}</p>
        </xsl:for-each>
      </descriptivenote>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
