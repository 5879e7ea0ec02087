<?xml version="1.0" encoding="UTF-8"?>
<!-- A custodian's sites and services. Where the agent holds no complesso the schema forbids them, so they
     are kept in the notes, or only reported if the site is private. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="https://archivists.org/ns/eac/v2">

  <!-- Address attribute -> the line's addressLineType. -->
  <xsl:variable name="f:address-types" as="map(xs:string, xs:string)" static="yes" select="map {
    'paese': 'country', 'regione': 'region', 'provincia': 'district', 'comune': 'municipality',
    'denominazionestradale': 'street', 'numerocivico': 'postBox', 'cap': 'postalCode'}"/>

  <!-- The site that takes the custodian's services, and gives it its contacts. -->
  <xsl:function name="f:main-site" as="element()?">
    <xsl:param name="custodian" as="element()"/>
    <xsl:sequence select="
      let $sites := $custodian/(., localizzazioni)/localizzazione, $public := $sites[not(f:is-private(.))]
      return ($public[f:is-yes(@principale)], $public, $sites)[1]"/>
  </xsl:function>

  <xsl:template match="scons/servizi" mode="agent" as="processing-instruction()?">
    <xsl:param name="holds" as="xs:boolean" tunnel="yes"/>
    <xsl:sequence select="f:keep(.[not($holds and f:main-site(..))], 'Servizi')"/>
  </xsl:template>

  <xsl:template match="localizzazione" mode="agent" as="node()*">
    <xsl:param name="holds" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="is-private" as="xs:boolean" select="f:is-private(.)"/>
    <xsl:variable name="is-main" as="xs:boolean" select=". is ancestor::scons[1] ! f:main-site(.)"/>
    <xsl:variable name="roles" as="xs:string*" select="
      'Privato'[$is-private], 'Principale'[f:is-yes(current()/@principale)], 'Consultazione'[f:is-yes(current()/@consultazione)]"/>
    <xsl:variable name="known" as="element()*" select="denominazione | indirizzo | contatto | orario | accesso"/>
    <xsl:choose>
      <xsl:when test="$holds">
        <xsl:variable name="contacts" as="element()*" select="contatto[string()][f:contact-type(.)] ! f:contact-line(.)"/>
        <xsl:variable name="services" as="xs:string*" select="ancestor::scons[1][$is-main]/servizi ! f:paragraphs(.)"/>
        <xsl:variable name="details" as="element()*">
          <!-- A site takes one address. Another is usually the same in a second language. -->
          <xsl:for-each select="tail(indirizzo) ! f:site-text(.)[.]">
            <addressLine localType="NoteIndirizzo">{.}</addressLine>
          </xsl:for-each>
          <xsl:if test="exists(($services, accesso ! f:paragraphs(.))[f:is-listed('step-free-access', .[string-length() le 60])])">
            <addressLine localType="AccessoDisabili">SI</addressLine>
          </xsl:if>
          <xsl:for-each select="accesso ! f:text(.)[.]">
            <addressLine localType="CondizioniDiAccesso">{.}</addressLine>
          </xsl:for-each>
          <xsl:for-each select="$services">
            <addressLine localType="Servizi">{.}</addressLine>
          </xsl:for-each>
        </xsl:variable>
        <xsl:variable name="site" as="element()*">
          <xsl:for-each select="f:join(denominazione ! f:line(.), '; ')[.]">
            <placeName>{.}</placeName>
          </xsl:for-each>
          <xsl:for-each select="$roles[1]">
            <placeRole>{.}</placeRole>
          </xsl:for-each>
          <xsl:if test="$contacts">
            <contact><xsl:sequence select="$contacts"/></contact>
          </xsl:if>
          <xsl:where-populated>
            <address><xsl:sequence select="(indirizzo, .)[1] ! f:address-lines(.), $details"/></address>
          </xsl:where-populated>
        </xsl:variable>
        <xsl:if test="$contacts and $is-main and not($is-private)">
          <in.place><place localType="Contatti"><contact><xsl:sequence select="$contacts"/></contact></place></in.place>
        </xsl:if>
        <xsl:if test="$site">
          <in.place>
            <place localType="Sedi">
              <xsl:if test="$is-private">
                <xsl:attribute name="audience" select="'internal'"/>
              </xsl:if>
              <xsl:sequence select="$site, f:opening-hours(orario ! f:paragraphs(.)), f:eac-note(orario ! f:text(.))"/>
            </place>
          </in.place>
        </xsl:if>
        <!-- A site takes one role. The others tell nothing of its address, so a private site's can be in a note too. -->
        <xsl:if test="$roles[2]">
          <xsl:sequence select="f:report('kept', f:place(.), '', f:site-name(.) || ', tipologia', string-join(tail($roles), ', '))"/>
        </xsl:if>
        <xsl:sequence select="
          f:keep(orario[not($site)], 'Orario'),
          contatto[not(f:contact-type(.))] ! f:keep(., f:site-label(., ()), f:site-text(.)),
          indirizzo/@cap[f:postal-code(.) != .] ! f:finding('padded-postcode', ., .),
          (denominazione/(@lingua[f:language(.) != 'ita'], @data, @scrittura, @altraqualifica)) ! f:keep(., 'Sede «' || f:line(..) || '», ' || lower-case(f:field-label(name())))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$known ! f:keep(., f:site-label(., $roles), f:site-text(.))"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="
      ((@principale, @consultazione, @privato)[not(f:term('yes-no', .))],
       .[indirizzo or not($holds)]/(@paese, @provincia, @comune, @cap)) ! f:keep(., 'Sede, ' || name())"/>
    <xsl:apply-templates select="node() except $known" mode="agent"/>
  </xsl:template>

  <xsl:function name="f:site-name" as="xs:string">
    <xsl:param name="site" as="element()"/>
    <xsl:sequence select="'Sede' || $site[../localizzazione[2]] ! (' ' || count(preceding-sibling::localizzazione) + 1)"/>
  </xsl:function>

  <xsl:function name="f:site-label" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="roles" as="xs:string*"/>
    <xsl:sequence select="
      f:site-name($field/..) || string-join($roles, ', ')[.] ! (' (' || lower-case(.) || ')') || ', '
      || ($field/@altrotipo, $field/@tipo ! lower-case(f:field-label(.)), name($field))[1]"/>
  </xsl:function>

  <xsl:function name="f:site-text" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="lines" as="element()*" select="$field/self::indirizzo ! f:address-lines(.)"/>
    <xsl:sequence select="
      if ($lines)
      then f:join(for $type in ('street', 'postBox', 'IndirizzoTestuale', 'Localita/Frazione', 'postalCode', 'municipality',
                                'district', 'region', 'country', 'NoteIndirizzo') return $lines[@* = $type], ', ')
      else f:join((f:text($field), $field/(@label, @data, @altraqualifica, @altrotipo[f:is-private(../..)])), ', ')"/>
  </xsl:function>

  <xsl:function name="f:address-lines" as="element()*">
    <xsl:param name="address" as="element()"/>
    <xsl:variable name="town" as="attribute()*" select="f:province-and-town($address)"/>
    <!-- In the order of ICAR's examples. -->
    <xsl:for-each select="
      $address ! (@paese, @regione, $town, @frazione, @denominazionestradale, @numerocivico, @cap)[not(f:is-placeholder(.))]">
      <xsl:choose>
        <xsl:when test="self::attribute(frazione)">
          <addressLine localType="Localita/Frazione">{.}</addressLine>
        </xsl:when>
        <xsl:otherwise>
          <addressLine addressLineType="{$f:address-types(name())}">{
            if (self::attribute(paese)) then (f:term('country', .), .)[1] else if (self::attribute(cap)) then f:postal-code(.) else .}</addressLine>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:for-each select="f:join(f:paragraphs($address/self::indirizzo), ', ')[.]">
      <addressLine localType="IndirizzoTestuale">{.}</addressLine>
    </xsl:for-each>
    <xsl:for-each select="$address/@codistat">
      <addressLine localType="NoteIndirizzo">Codice ISTAT: {.}</addressLine>
    </xsl:for-each>
  </xsl:function>

  <!-- "Selvapiana (Trento)" names both. What is no province stays with the town, as in "Bolzano (Bozen)". -->
  <xsl:function name="f:province-and-town" as="attribute()*">
    <xsl:param name="address" as="element()"/>
    <xsl:variable name="parts" as="xs:string*" select="$address/@comune[ends-with(., ')')] ! tokenize(., '\s*[()]')[.]"/>
    <xsl:choose>
      <xsl:when test="count($parts) eq 2 and f:is-listed('province', $parts[2]) and not($address/@provincia ! f:key(.) != f:key($parts[2]))">
        <xsl:attribute name="provincia" select="$parts[2]"/>
        <xsl:attribute name="comune" select="$parts[1]"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$address ! (@provincia, @comune)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Teca holds the postcode as a number, so an Italian one has lost its leading zeros. -->
  <xsl:function name="f:postal-code" as="xs:string">
    <xsl:param name="code" as="attribute()"/>
    <xsl:sequence select="
      if (matches($code, '^[1-9]\d{1,3}$') and ($code/../@paese ! f:term('country', .), 'Italia'[not($code/../@paese)]) = 'Italia')
      then format-integer(xs:integer($code), '00000') else string($code)"/>
  </xsl:function>

</xsl:stylesheet>
