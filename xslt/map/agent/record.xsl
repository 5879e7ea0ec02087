<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembles an EAC-CPF 2.0 record: an Agente, a profilo istituzionale, a contesto storico or, for a scheda
     anagrafica, an index entry. A merged agent has two sources, whose rules fill the same slots. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="https://archivists.org/ns/eac/v2"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:include href="control.xsl"/>
  <xsl:include href="../../shared/names.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="headings.xsl"/>
  <xsl:include href="identity.xsl"/>
  <xsl:include href="dates.xsl"/>
  <xsl:include href="description.xsl"/>
  <xsl:include href="body-types.xsl"/>
  <xsl:include href="places.xsl"/>
  <xsl:include href="sites.xsl"/>
  <xsl:include href="contacts.xsl"/>
  <xsl:include href="hours.xsl"/>
  <xsl:include href="sources.xsl"/>
  <xsl:include href="relations.xsl"/>

  <xsl:template match="piece[@kind = ('SP', 'SC', 'PI', 'CS', 'SA')]" mode="slots" as="node()*">
    <xsl:variable name="content" as="node()*" select="f:content(.)"/>
    <!-- Only an agent that holds a complesso may have sites. -->
    <xsl:variable name="holds" as="xs:boolean" select="
      f:is-agente(.) and exists($content ! (self::backlink, relazione, relazioni/relazione)[@_link = 'held' and @_to-kind = 'CA'])"/>
    <xsl:if test="$holds">
      <in.holds/>
    </xsl:if>
    <xsl:apply-templates select="$content" mode="agent">
      <xsl:with-param name="piece" as="element(piece)" select="." tunnel="yes"/>
      <xsl:with-param name="holds" as="xs:boolean" select="$holds" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="piece[@kind = ('SP', 'SC', 'PI', 'CS', 'SA')]" as="node()+">
    <xsl:param name="slots" as="element(slots)" required="yes"/>
    <xsl:variable name="names" as="node()+" select="f:name-entries(., $slots)"/>
    <xsl:variable name="genders" as="element()*" select="$slots/out:in.gender"/>
    <!-- cpfDescription/@audience is a private custodian's consent to be shown, which no source gives. -->
    <xsl:variable name="is-private" as="xs:boolean" select="
      let $sites := $slots/out:in.place/*[@localType = 'Sedi'] return $sites and not($sites[not(@audience)])"/>
    <xsl:variable name="findings" as="processing-instruction()*" select="
      $slots/descendant::processing-instruction(), $names[self::processing-instruction()], if (@has-odds) then f:odds(.) else (),
      f:default-status(.), if ($is-private) then f:default(., 'Visibilità conservatore privato', 'No') else (),
      f:control-defaults(., exists($slots/out:in.agency), exists($slots/out:in.event)),
      tail($genders)[. != $genders[1]] ! f:report('kept', '0', '', 'Genere', f:text(*))"/>
    <eac audience="{f:audience(.)}">
      <xsl:namespace name="eac-sia" select="'http://www.san.beniculturali.it/eac-sia'"/>
      <xsl:sequence select="f:agent-control(., $slots)"/>
      <cpfDescription>
        <xsl:if test="$slots/out:in.holds">
          <xsl:attribute name="audience" select="if ($is-private) then 'internal' else f:audience(.)"/>
        </xsl:if>
        <identity>
          <xsl:if test="not(f:is-agente(.))">
            <xsl:attribute name="localType" select="
              if (@kind = 'PI') then 'ProfiloIstituzionale' else if (@kind = 'CS') then 'ContestoStoricoIstituzionale' else 'VoceIndice'"/>
          </xsl:if>
          <entityType value="{@entity}"/>
          <xsl:sequence select="$names[self::*]"/>
          <xsl:if test="$slots/out:in.type or $genders">
            <otherEntityTypes><xsl:sequence select="f:distinct($slots/out:in.type/*), $genders[1]/*"/></otherEntityTypes>
          </xsl:if>
          <identityId>{@code}</identityId>
        </identity>
        <xsl:where-populated>
          <description>
            <xsl:sequence select="f:agent-description(., $slots, if ($findings) then f:note-lines($findings) else ())"/>
          </description>
        </xsl:where-populated>
        <xsl:sequence select="f:agent-relations(., $slots)"/>
      </cpfDescription>
    </eac>
    <xsl:processing-instruction name="cut"/>
    <xsl:sequence select="$findings"/>
  </xsl:template>

  <xsl:template match="eac-cpf | scons | control | cpfDescription | identity | description | relations | relazioni
                       | localizzazioni | identificativi | info | maintenanceHistory | maintenanceAgency | sources
                       | places | localDescriptions | legalStatuses | occupations | functions | mandates | nameEntryParallel
                       | otherIdentity"
                mode="agent" as="node()*">
    <xsl:apply-templates mode="agent"/>
  </xsl:template>

  <!-- Its dates, places and types need not be the agent's. -->
  <xsl:template match="otherIdentity/description" mode="agent" as="node()*" priority="1">
    <xsl:apply-templates select="biogHist" mode="agent"/>
    <xsl:sequence select="f:keep(node() except biogHist, 'Altra identità «' || f:name((..//nameEntry)[1]/(part, text())) || '»')"/>
  </xsl:template>

  <!-- No row of a table can help with "altro", which says nothing, with a sentence, or with a word that the SIA
       lacks or has only for other records. -->
  <xsl:function name="f:unlisted" as="processing-instruction()?">
    <xsl:param name="word" as="node()"/>
    <xsl:param name="table" as="xs:string"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="other-tables" as="xs:string*"/>
    <xsl:variable name="text" as="xs:string" select="f:line($word)"/>
    <xsl:sequence select="
      if (f:key($text) = ('altro', 'altra', 'other')) then f:finding('', $word, $text)
      else if (tokenize($text)[8] or f:is-listed('no-sia-term', $text) or exists($other-tables ! f:term(., $text)))
      then f:keep($word, $label, $text)
      else f:unmapped($word, $table, $label)"/>
  </xsl:function>

  <xsl:function name="f:is-agente" as="xs:boolean">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="$piece/@kind = ('SP', 'SC')"/>
  </xsl:function>

  <xsl:function name="f:eac-note" as="element()?">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:if test="exists($texts[.])">
      <descriptiveNote><xsl:sequence select="f:eac-paragraphs($texts)"/></descriptiveNote>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:eac-paragraphs" as="element()*">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:for-each select="distinct-values($texts) ! f:split-lines(.)">
      <p>{.}</p>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
