<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of creators, profiles, contexts, person cards and custodians. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:include href="../shared/names.xsl"/>
  <xsl:include href="../normalise/identities.xsl"/>

  <xsl:template match="eac-cpf" mode="facts" as="xs:string*">
    <xsl:variable name="identity" as="element()?" select="(cpfDescription/identity)[1]"/>
    <xsl:variable name="id" as="element()?" select="(control/recordId)[1]"/>
    <xsl:variable name="kind" as="xs:string" select="
      if ($identity/@_key = 'profiloistituzionale') then 'PI'
      else if (starts-with($identity/@_key, 'contestostorico')) then 'CS'
      else if (contains($identity/@_key, 'anagrafica') and (f:stated-entity(.), 'person')[1] = 'person') then 'SA'
      else 'SP'"/>
    <xsl:variable name="entries" as="element()*" select="$identity//nameEntry"/>
    <xsl:variable name="preferred" as="element()*" select="
      if ($entries[2]) then ($entries[f:is-authorised(.)], $entries[not(f:is-variant(.))]) else ()"/>
    <xsl:variable name="parts" as="element()*" select="(if ($preferred) then $preferred else $entries) ! (part, .[text()])"/>
    <xsl:variable name="codes" as="element()*" select="(control/otherRecordId, $identity/entityId)[not(f:is-dummy-code(.))]"/>
    <xsl:sequence select="
      f:fact('kind', $kind),
      f:fact('id', $id),
      f:fact('system', $id/@_system),
      f:fact('name', if ($parts/@_key = 'cognome') then f:name(($parts[@_key = 'cognome'][1], $parts[@_key = 'nome'][1]))
                     else head(($parts[not((., .., ../..)/@_key = ('altradenominazione', 'intestazione'))], $parts)) ! f:line(.)),
      f:fact('entity', if ($kind = ('PI', 'CS')) then 'corporateBody'
                       else if ($kind = 'SA') then 'person' else (f:stated-entity(.), f:evident-entity(., $parts))[1]),
      f:fact('dates', f:dates-in-words(cpfDescription/description/existDates)),
      f:fact('alias', $codes),
      $codes ! f:authority(@localtype, .)"/>
  </xsl:template>

  <xsl:template match="scons" mode="facts" as="xs:string*">
    <xsl:variable name="name" as="xs:string" select="
      f:line(head((denominazione[f:key(@qualifica) = ('principale', '')], denominazione)[text()]))"/>
    <xsl:variable name="codes" as="element()*" select="identificativi/(identificativo, altroidentificativo[not(f:is-dummy-code(.))])"/>
    <!-- "Persona o famiglia" is one type in the legacy lists: the name tells which. -->
    <xsl:variable name="is-private" as="xs:boolean" select="some $type in tipologia satisfies matches($type, 'person[ae].*famigli', 'i')"/>
    <xsl:sequence select="
      f:fact('kind', 'SC'),
      f:fact('id', $codes/self::identificativo),
      f:fact('system', (identificativi/identificativosistema, $codes/self::identificativo/@tipo)),
      f:fact('name', $name),
      f:fact('entity', (f:stated-entity(.), 'family'[$is-private and matches($name, 'famigli|eredi|^(conti|marchesi|baroni|principi|duchi|fratelli|casato?) ', 'i')],
                        'person'[$is-private], 'corporateBody')[1]),
      f:fact('dates', denominazione[f:line(.) = $name][1]/@data),
      f:fact('deleted', (info/evento)[last()]/@tipoevento[f:term('event-type', .) = 'deleted']),
      f:fact('alias', $codes/(self::altroidentificativo, @href)),
      $codes ! f:authority((@altrotipo, @tipo)[1], .)"/>
  </xsl:template>

  <!-- For a creator that does not say what it is. -->
  <xsl:function name="f:evident-entity" as="xs:string">
    <xsl:param name="creator" as="element(eac-cpf)"/>
    <xsl:param name="name-parts" as="element()*"/>
    <xsl:variable name="description" as="element()*" select="$creator/cpfDescription/description"/>
    <xsl:sequence select="
      if ($name-parts/@_key = 'cognome' or $description/existDates//@_key[matches(., 'nascita|morte')]
          or $description//localDescription/@_key = ('professione', 'genere', 'sesso')
          or $description//placeRole ! f:term('place-role-persona', f:line(.)) = ('Nascita', 'Morte')) then 'person'
      else if ($name-parts[matches(., '[,(&lt;]\s*famiglia\s*($|[,()&gt;])', 'i')]) then 'family' else 'corporateBody'"/>
  </xsl:function>

  <!-- For the operator, who tells two agents of one name apart by them. -->
  <xsl:function name="f:dates-in-words" as="xs:string">
    <xsl:param name="existence" as="element()*"/>
    <xsl:sequence select="
      string-join($existence/(., dateSet)/(date | dateRange)
                  ! string-join((self::date, fromDate, toDate) ! (text(), @standarddate)[1], ' - '), '; ')"/>
  </xsl:function>

  <!-- What is typed into a required field for want of a code tells no agent from another. -->
  <xsl:function name="f:is-dummy-code" as="xs:boolean">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="matches($code, '^(IT-)?([0 \-]+|9{4,}|[xX]{2,})$')"/>
  </xsl:function>

  <!-- SAN numbers creators and custodians apart, so its bare numbers prove nothing. -->
  <xsl:function name="f:authority" as="xs:string?">
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="
      f:fact('authority', (f:key($type) || ':' || f:key($code))[f:key($code)][f:is-listed('authority', $type)]
                          [not(ends-with(f:key($type), 'san') and matches($code, '^\d+$'))])"/>
  </xsl:function>

</xsl:stylesheet>
