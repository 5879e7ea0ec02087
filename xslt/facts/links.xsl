<?xml version="1.0" encoding="UTF-8"?>
<!-- Finds the elements that name another record. The index resolves them between the two passes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:mode name="link" on-no-match="deep-skip" on-multiple-match="fail"/>

  <!-- $position counts the body's elements, so that converter/pipeline/second/links.py can mark this one. The roles are those
       of converter/index/roles.py. The best citation comes first. -->
  <xsl:function name="f:link" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="citations" as="item()*"/>
    <xsl:variable name="cites" as="xs:string*" select="distinct-values($citations ! normalize-space()[.][not(f:is-placeholder(.))])"/>
    <xsl:if test="exists($cites)">
      <xsl:sequence select="
        string-join((f:cell('position', $position), f:cell('role', $role), f:cell('system', $element/@_system),
                     f:cell('relation', $element/(@cpfrelationtype, @tiporelsc)[1] ! f:term('agent-relation', .)),
                     $cites ! f:cell('cites', .)))"/>
    </xsl:if>
  </xsl:function>

  <!-- Whatever may name a record inside a field, with tabs between: an internal field keeps this when it is withheld. -->
  <xsl:function name="f:cited-within" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="all" as="element()+" select="$field/descendant-or-self::*"/>
    <xsl:sequence select="
      string-join(distinct-values((
        $all/(@identifier, @id, @href, text()[string-length() le 200]),
        $all[part] ! f:name(part), $all/self::relationentry ! f:archimista-id(.)) ! normalize-space()[.]), '&#9;')"/>
  </xsl:function>

  <xsl:template match="origination/persname | origination/corpname | origination/famname | origination/name" mode="link" as="xs:string?">
    <xsl:sequence select="f:link(., position(), 'creator', @identifier)"/>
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
        <xsl:sequence select="f:link(., position(), 'parent', ($entry ! f:archimista-id(.), $entry, @href))"/>
      </xsl:when>
      <xsl:when test="$type = 'complarchprec'">
        <xsl:sequence select="f:link(., position(), 'previous', ($entry ! f:archimista-id(.), $entry, @href))"/>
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
    </xsl:choose>
  </xsl:template>

  <!-- Archimista cites a complesso or unit by its address, which ends in the number of its id. -->
  <xsl:function name="f:archimista-id" as="xs:string?">
    <xsl:param name="entry" as="element()"/>
    <xsl:if test="contains($entry, '/') and matches($entry, '(^|/)(fonds|units)/\d{1,8}/?\s*$')
                  and f:is-archimista($entry/../../..)">
      <xsl:variable name="steps" as="xs:string+" select="tokenize(normalize-space($entry), '/')[.]"/>
      <xsl:sequence select="
        (if ($steps[last() - 1] = 'units') then 'UA-' else 'CA-') || format-integer(xs:integer($steps[last()]), '00000000')"/>
    </xsl:if>
  </xsl:function>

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
      <!-- Archimista's PI code can name the wrong profile; the number in its address is right. -->
      <xsl:when test="$type = 'profiloistituzionale' and matches($entry, '^\s*PI-\d+\s*$') and matches(@href, '/\d+$')">
        <xsl:sequence select="f:link(., position(), 'profile', 'PI-' || format-integer(xs:integer(tokenize(@href, '/')[last()]), '00000000'))"/>
      </xsl:when>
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
