<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the elements that name another record. The index resolves them between the two passes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:mode name="link" on-no-match="deep-skip" on-multiple-match="fail"/>
  <xsl:mode name="link-details" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <!-- $position counts the body's elements, so that converter/pipeline/second/links.py can mark this one. The roles are those
       of converter/index/roles.py. The best citation comes first. -->
  <xsl:function name="f:link" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="citations" as="item()*"/>
    <xsl:variable name="cites" as="xs:string*" select="distinct-values($citations ! normalize-space()[. and not(f:is-placeholder(.))])"/>
    <xsl:if test="exists($cites)">
      <xsl:sequence select="
        string-join((concat('position=', $position, '&#9;role=', $role, '&#9;'), $cites ! f:cell('cites', .),
                     $element/@_system ! f:cell('system', .),
                     ($element/@cpfrelationtype, $element/@tiporelsc)[1] ! f:cell('relation', f:term('agent-relation', .)),
                     if ($role = ('creator', 'possible-creator', 'custodian', 'person')) then f:named-agent($element, $role) else (),
                     if ($element/*[not(self::relationentry or self::relationEntry or self::part)] or $element/self::relazione)
                     then f:link-details($element) else ()))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:named-agent" as="xs:string*">
    <xsl:param name="name" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:sequence select="
      f:cell('caption', normalize-space(string-join(
        $name/(text(), part[not(@_key) or @_key = $f:name-part-keys], relationentry[not(@_key = 'identificativo')][../@href or ../*[2]][1]), ', '))),
      ($name/@relator, $name/@_stray.arcrole)[1][$role != 'custodian']
        ! f:cell('relation', (f:term('agent-role-unit', .), f:term('agent-role-complesso', .))[1])"/>
  </xsl:function>

  <xsl:variable name="f:name-part-keys" as="xs:string+" static="yes" select="
    'cognome', 'nome', 'denominazione', 'intestazione', 'voceindice', 'persona'"/>

  <!-- The dates and note of an agent's link, for the back link. A row has no room for a line end. -->
  <xsl:function name="f:link-details" as="xs:string?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="details" as="node()*" select="
      if ($link/self::relazione) then $link/(@data | @label | date | dateRange | dateSet | descriptiveNote)
      else $link/*[name() = ('date', 'dateRange', 'dateSet', 'descriptiveNote')
                   or parent::relation and name() = ('datesingle', 'daterange', 'dateset', 'descriptivenote')]"/>
    <xsl:if test="$details">
      <xsl:variable name="copy" as="node()*">
        <xsl:apply-templates select="$details" mode="link-details"/>
      </xsl:variable>
      <xsl:sequence select="
        f:cell('details', serialize($copy, map {'omit-xml-declaration': true()}) => replace('\n', '&amp;#10;'))"/>
    </xsl:if>
  </xsl:function>

  <!-- These have their place, and their findings, in the record that states them. -->
  <xsl:template match="withheld | dropped | @_n | @_at | @*[starts-with(name(), '_stray.')]" mode="link-details" as="empty-sequence()"/>

  <!-- An agent's rules read the names of EAC-CPF. -->
  <xsl:template match="datesingle | daterange | dateset | descriptivenote" mode="link-details" as="element()">
    <xsl:element name="{map {'datesingle': 'date', 'daterange': 'dateRange', 'dateset': 'dateSet', 'descriptivenote': 'descriptiveNote'}(name())}">
      <xsl:apply-templates select="@*, node()" mode="link-details"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="relazione/@data" mode="link-details" as="element(date)">
    <date standarddate="{.}">{.[not(matches(., '^[\d/]+$'))]}</date>
  </xsl:template>

  <xsl:template match="relazione/@label" mode="link-details" as="element(descriptiveNote)">
    <descriptiveNote>{.}</descriptiveNote>
  </xsl:template>

  <!-- Whatever may name a record in the links of a field, with tabs between. An internal field keeps this when it is
       withheld, so that the record it names does not give the link back. -->
  <xsl:function name="f:cited-within" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="links" as="element()*" select="
      $field/descendant-or-self::*[ancestor-or-self::*/name() = (
        'origination', 'repository', 'relation', 'controlaccess', 'otherfindaid', 'source', 'localcontrol',
        'cpfRelation', 'resourceRelation', 'relazione')]"/>
    <xsl:sequence select="
      string-join(distinct-values((
        $links/(@identifier, @id, @href, text()), $links[part] ! f:name(part),
        $links/(self::relationentry, self::relationEntry)/../@href) ! normalize-space()[.]), '&#9;')"/>
  </xsl:function>

  <xsl:template match="withheld[@cites != '']" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'withheld', tokenize(@cites, '\t'))"/>
  </xsl:template>

  <!-- With its only entry internal, an address is no link either. -->
  <xsl:template match="relation[f:has-internal-entry(.)] | cpfRelation[f:has-internal-entry(.)] | resourceRelation[f:has-internal-entry(.)]"
                mode="link" as="empty-sequence()" priority="1"/>

  <xsl:function name="f:has-internal-entry" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="$link/withheld/@field = ('relationentry', 'relationEntry') and not($link/(relationentry, relationEntry))"/>
  </xsl:function>

  <xsl:template match="controlaccess/persname | controlaccess/corpname | controlaccess/famname | controlaccess/name"
                mode="link" as="xs:string?">
    <xsl:if test="@identifier or part/@identifier">
      <xsl:sequence select="f:link(., position(), 'person', (@identifier, part/@identifier))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="relatedmaterial/archref | relatedmaterial/p | relatedmaterial/bibref | relatedmaterial/list/item"
                mode="link" as="xs:string?">
    <xsl:sequence select="
      f:link(., position(), 'related-material', if (*) then (ref[@href][1]/@href, unitid[1]/(@identifier, text()))
             else text()[not(matches(., '^\d+$')) or parent::archref])"/>
  </xsl:template>

  <!-- xDams cites by @id, which elsewhere only marks the element. -->
  <xsl:template match="origination/persname | origination/corpname | origination/famname | origination/name" mode="link" as="xs:string?">
    <xsl:sequence select="
      if (@identifier) then f:link(., position(), 'creator', @identifier)
      else f:link(., position(), 'possible-creator', (part/@identifier, @id, parent::*[not(*[2])]/@id))"/>
  </xsl:template>

  <!-- Archimista cites a custodian that has no external id by @id; the 2018 examples put @id on repository. -->
  <xsl:template match="repository/persname | repository/corpname | repository/famname | repository/name" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'custodian', (@identifier, @id, ../@id))"/>
  </xsl:template>

  <xsl:template match="repository[not(*[not(self::address)][normalize-space() or @identifier or @id])]" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'custodian', @id)"/>
  </xsl:template>

  <xsl:template match="relation" mode="link" as="xs:string?">
    <xsl:variable name="entry" as="element()?" select="relationentry[1]"/>
    <xsl:variable name="type" as="xs:string" select="f:key((@otherrelationtype, @_entry-type, $entry/@localtype)[1])"/>
    <xsl:choose>
      <xsl:when test="$type = 'complarchsup'">
        <xsl:sequence select="f:link(., position(), 'parent', ($entry, @href))"/>
      </xsl:when>
      <xsl:when test="$type = 'complarchprec'">
        <xsl:sequence select="f:link(., position(), 'previous', ($entry, @href))"/>
      </xsl:when>
      <xsl:when test="$type = 'strumentoricercainterno'">
        <xsl:sequence select="f:link(., position(), 'possible-aid', (@href, $entry))"/>
      </xsl:when>
      <xsl:when test="$type = 'indice'">
        <xsl:sequence select="f:link(., position(), 'person', (relationentry[@_key = 'identificativo'], @href))"/>
      </xsl:when>
      <xsl:when test="$type = 'bibid'">
        <xsl:sequence select="f:link(., position(), 'possible-aid', $entry)"/>
      </xsl:when>
      <xsl:when test="not(@otherrelationtype)">
        <xsl:sequence select="f:link(., position(), 'person', (@href, $entry))"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- The finding aid's code stands beside the ref. A title or a web address alone may still be an alias. -->
  <xsl:template match="otherfindaid/archref" mode="link" as="xs:string?">
    <xsl:variable name="code" as="xs:string" select="normalize-space(string-join(text()))"/>
    <xsl:sequence select="
      if (matches($code, '^(\S*\d\S*|(\p{Lu}+ )+\d+)$') and not(f:is-url($code)))
      then f:link(., position(), 'aid', ($code, ref/@href))
      else f:link(., position(), 'possible-aid', ($code, ref/@href, ref))"/>
  </xsl:template>

  <!-- In CAT-SAN the text is always the code. -->
  <xsl:template match="archref[@_code]" mode="link" as="xs:string?" priority="1">
    <xsl:sequence select="f:link(., position(), 'aid', @_code)"/>
  </xsl:template>

  <xsl:template match="ead[archdesc/did/unitid]/control/sources/source" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'possible-aid', (@id, @href, sourceentry))"/>
  </xsl:template>

  <xsl:template match="localcontrol[@_key = 'complarchcollegato']/term" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'described', @identifier)"/>
  </xsl:template>

  <xsl:template match="cpfRelation | resourceRelation" mode="link" as="xs:string?">
    <xsl:variable name="entry" as="element()?" select="relationEntry[1]"/>
    <xsl:variable name="type" as="xs:string" select="f:key((@_entry-type, $entry/@localtype)[1])"/>
    <xsl:variable name="citations" as="node()*" select="$entry, @href"/>
    <xsl:choose>
      <xsl:when test="$type = 'profiloistituzionale' or descriptiveNote/f:key(string()) = 'profiloistituzionale'">
        <xsl:sequence select="f:link(., position(), 'profile', $citations)"/>
      </xsl:when>
      <xsl:when test="$type = 'contestostoricoistituzionale'">
        <xsl:sequence select="f:link(., position(), 'context', $citations)"/>
      </xsl:when>
      <xsl:when test="f:key(@cpfrelationtype) = 'identity' and exists(f:authority-file(@href))"/>
      <xsl:when test="self::cpfRelation">
        <xsl:sequence select="f:link(., position(), 'related-creator', $citations)"/>
      </xsl:when>
      <xsl:when test="$type = 'anagrafica' or $type = 'complesso' and f:key(@resourcerelationtype) = 'subjectof'">
        <xsl:sequence select="f:link(., position(), 'cited-in', $citations)"/>
      </xsl:when>
      <xsl:when test="$type = 'complesso' or (not($type) and f:key(@resourcerelationtype) = 'creatorof')">
        <xsl:sequence select="f:link(., position(), 'created', $citations)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="relazione" mode="link" as="xs:string?">
    <xsl:variable name="citations" as="node()*" select="., @href"/>
    <xsl:sequence select="
      if (f:key(@tipo) = 'compl') then f:link(., position(), 'held', $citations)
      else if (f:key(@tipo) = 'cons') then f:link(., position(), 'related-custodian', $citations)
      else ()"/>
  </xsl:template>

</xsl:stylesheet>
