<?xml version="1.0" encoding="UTF-8"?>
<!-- An agent's links to records, and its references to publications, sources and web pages. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:out="https://archivists.org/ns/eac/v2"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:template match="cpfRelation | resourceRelation | relazione" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="type" as="xs:string" select="string((@tipo ! f:key(.), relationEntry[1]/@_key)[1])"/>
    <xsl:variable name="text" as="xs:string" select="f:join((text() | relationEntry) ! f:line(.), '; ')"/>
    <xsl:variable name="dates" as="node()*" select="date | dateRange | dateSet | @data"/>
    <xsl:variable name="notes" as="node()*" select="(* except (relationEntry, $dates)) | @label | @qualifica"/>
    <xsl:variable name="target" as="map(*)?" select="if (@_to) then f:relation-target(., $piece) else ()"/>
    <xsl:variable name="theme" as="xs:string?" select="
      if ($type = ('tema', 'temauri', 'tematismo') and f:is-agente($piece)) then f:term('theme', $text) else ()"/>
    <xsl:variable name="same-as" as="element()?" select="
      if (@href and f:key(@cpfrelationtype) = 'identity') then f:same-as($piece, @href, $text) else ()"/>
    <xsl:choose>
      <xsl:when test="exists($target)">
        <xsl:sequence select="f:record-relation(., $target, f:join((f:caption(., $text), $notes ! f:text(.)), '&#10;'))"/>
      </xsl:when>
      <xsl:when test="$same-as">
        <xsl:sequence select="$same-as, f:keep($notes | $dates, 'Nota a ' || @href)"/>
      </xsl:when>
      <xsl:when test="$theme">
        <xsl:sequence select="
          f:for-each-date(., f:relation(f:cite-theme($piece, $theme), f:uri(@href), map {'role': 'Tematismo', 'entity': 'resource'}, (),
                                        f:join(($theme, @href[not(f:uri(.))], $notes ! f:text(.)), '&#10;'), ?))"/>
      </xsl:when>
      <xsl:when test="$type = 'ambitoterritoriale' and $piece/@entity = 'corporateBody' and f:is-agente($piece)
                      and relationEntry[string()][not(f:is-url(f:line(.)))]">
        <xsl:variable name="addresses" as="xs:string*" select="distinct-values((@href, relationEntry ! f:line(.)[f:is-url(.)])) ! string()"/>
        <xsl:variable name="uri" as="xs:string?" select="head($addresses ! f:uri(.))"/>
        <xsl:sequence select="
          f:for-each-date(., f:agent-place($piece, f:join(relationEntry ! f:line(.)[not(f:is-url(.))], '; '), $uri, 'Giurisdizione',
                                           ($addresses[not(. = $uri)], $notes ! f:text(.)), ?))"/>
      </xsl:when>
      <!-- A number or a caption alone is no web address. -->
      <xsl:when test="starts-with($type, 'bib') or starts-with($type, 'fonte')
                      or $type = ('url', 'uri') and matches(@href || ' ' || $text, '://|\w\.\p{L}{2}')">
        <!-- Only a bibliographic reference has a field for a note. -->
        <xsl:variable name="details" as="node()*" select="$notes[starts-with($type, 'bib')][$text]"/>
        <xsl:sequence select="
          f:agent-source(if (starts-with($type, 'bib')) then 'RiferimentoBibliografico'
                         else if (starts-with($type, 'fonte')) then 'FonteArchivistica' else 'RiferimentoWeb',
                         $text, @href, $details ! f:text(.)),
          if ($notes or $dates) then f:keep(($notes except $details) | $dates, 'Nota a «' || $text || '»') else (),
          if ($type = ('bibid', 'fonteid')) then f:finding('dangling-link', ., $text) else ()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          f:keep(., f:relation-label(., $type),
                 f:join(($text, @href, (@cpfrelationtype, @tiporelsc) ! (f:term('agent-relation', .), .)[1], @conservatoin,
                         ($notes | $dates) ! f:text(.)), ', ')),
          (relationEntry[1], .)[1][$type = ('tema', 'temauri', 'tematismo')][f:is-agente($piece)] ! f:unmapped(., 'theme', '')"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="objectXMLWrap ! f:keep(., 'Dati di «' || $text || '»', f:join(f:attribute-values(.), '; '))"/>
  </xsl:template>

  <xsl:template match="functionRelation" mode="agent" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Funzione', f:join((f:text(.), f:attribute-values(.)), '; '))"/>
  </xsl:template>

  <xsl:function name="f:relation-label" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="
      if ($link/@_link = 'created') then 'Archivio prodotto'
      else if ($link/@_link = 'held') then 'Archivio conservato'
      else if ($type = 'ambitoterritoriale') then 'Ambito territoriale'
      else if ($type = ('tema', 'temauri', 'tematismo')) then 'Tematismo'
      else 'Relazione' || $link/(@tipo, relationEntry[1]/@localtype)[1] ! (' (' || f:in-words(.) || ')')"/>
  </xsl:function>

  <!-- What its dates and note give to report has been reported where they stand. -->
  <xsl:template match="backlink" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="note" as="xs:string" select="if (*) then f:text(f:link-note(.)) else ''"/>
    <xsl:sequence select="
      f:relation-target(., $piece) ! f:record-relation(current(), ., $note)[self::*], if (*) then f:keep-draft-note(.) else ()"/>
  </xsl:template>

  <!-- An Agente may have thousands of these, and none repeats another, so f:agent-relations writes them without a slot. -->
  <xsl:template match="backlink[f:is-plain-backlink(.)][f:is-agente(..)]" mode="agent" as="empty-sequence()" priority="1"/>

  <xsl:function name="f:is-plain-backlink" as="xs:boolean">
    <xsl:param name="link" as="element()"/>
    <xsl:sequence select="$link/@_to-kind = 'CA' and not($link/@_inverse-of or $link/@_internal or $link/*)"/>
  </xsl:function>

  <xsl:function name="f:agent-relations" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="complessi" as="element()*" select="$piece[f:is-agente(.)][not(@delete)]/backlink[f:is-plain-backlink(.)]"/>
    <xsl:if test="$complessi or $slots/out:in.relation">
      <relations>
        <xsl:sequence select="f:distinct($slots/out:in.relation/*)"/>
        <xsl:for-each select="$complessi">
          <xsl:call-template name="link-to-complesso"/>
        </xsl:for-each>
      </relations>
    </xsl:if>
  </xsl:function>

  <xsl:template name="link-to-complesso" as="element()">
    <xsl:context-item as="element()" use="required"/>
    <relation>
      <targetEntity targetType="resource"><part>{@_to}</part></targetEntity>
      <relationType>{f:role-in-description(.)}</relationType>
      <targetRole>Complesso archivistico</targetRole>
    </relation>
  </xsl:template>

  <xsl:function name="f:role-in-description" as="xs:string">
    <xsl:param name="link" as="element()"/>
    <!-- The two schemas spell one role differently. -->
    <xsl:variable name="role" as="xs:string?" select="
      $link/@_inverse-of ! f:term(if (../@_to-kind = 'CA') then 'agent-role-complesso' else 'agent-role-unit', .)
      ! replace(., ' di diritti', ' dei diritti')"/>
    <xsl:sequence select="
      if ($role) then $role
      else if ($link/@_link = 'created') then 'Soggetto produttore'
      else if ($link/@_link = 'held') then 'Soggetto conservatore' else 'Agente collegato'"/>
  </xsl:function>

  <!-- The schema's role and target type for a link between these two kinds of record; none where it allows no link. -->
  <xsl:function name="f:relation-target" as="map(*)?">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:variable name="kind" as="xs:string" select="$link/@_to-kind"/>
    <!-- Of a target outside the dump, only the type of relation may tell what it is. -->
    <xsl:variable name="entity" as="xs:string" select="
      ($link/@_to-entity, $piece[$link/@cpfrelationtype = ('identity', 'family')]/@entity, 'corporateBody')[1]"/>
    <xsl:variable name="is-agente" as="xs:boolean" select="f:is-agente($piece)"/>
    <xsl:sequence select="
      if ($kind = ('CA', 'UA', 'UD'))
      then map {'role': if ($kind = 'CA') then 'Complesso archivistico' else if ($kind = 'UA') then 'Unità archivistica' else 'Unità documentaria',
                'entity': 'resource', 'type': f:role-in-description($link)[$is-agente]}
           [not($piece/@kind = ('PI', 'CS'))]
      else if ($piece/@kind = 'SA' or $kind = 'SA')
      then map {'role': 'Antroponimo collegato', 'entity': 'person', 'table': 'agent-relation'}[$piece/@kind = $kind]
      else if ($kind = 'PI')
      then map {'role': 'Profilo istituzionale collegato', 'entity': 'corporateBody', 'table': 'profile-relation'[$piece/@kind = 'PI']}
      else if ($kind = 'CS')
      then map {'role': 'Contesto storico istituzionale collegato', 'entity': if ($is-agente) then 'agent' else 'corporateBody',
                'table': 'context-relation'[$piece/@kind = 'CS']}
      else if ($piece/@kind = 'CS') then map {'role': 'Agente collegato', 'entity': 'agent'}
      else if ($piece/@kind = 'PI') then map {'role': 'Soggetto produttore collegato', 'entity': $entity}[$entity = 'corporateBody']
      else map {'role': if ($link/@_link = 'related-custodian') then 'Soggetto conservatore collegato' else 'Soggetto produttore collegato',
                'entity': $entity, 'table': 'agent-relation'}"/>
  </xsl:function>

  <!-- How a relation reads from the other side, where it is not symmetric. -->
  <xsl:variable name="f:inverses" as="map(xs:string, xs:string)" static="yes" select="map {
    'GerarchicaPadre': 'GerarchicaFiglio', 'GerarchicaFiglio': 'GerarchicaPadre',
    'TemporalePrecedente': 'TemporaleSuccessiva', 'TemporaleSuccessiva': 'TemporalePrecedente'}"/>

  <xsl:function name="f:record-relation" as="node()+">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="target" as="map(*)"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:variable name="word" as="attribute()?" select="($link/@cpfrelationtype, $link/@tiporelsc)[1]"/>
    <xsl:variable name="type" as="xs:string?" select="
      ($target?type, $target?table ! f:term(., ($word, $link/@_inverse-of ! ($f:inverses(.), .))[1]))[1]"/>
    <!-- On a link to a description the schema allows only set phrases as a note. -->
    <xsl:variable name="written-note" as="xs:string?" select="
      if ($target?entity != 'resource') then $note
      else $note[.][$type = 'Soggetto conservatore'][$link/@_to-kind = 'CA'] ! f:acquisition(.) ! ('Modalità di acquisizione: ' || .)"/>
    <xsl:variable name="marked" as="map(*)" select="
      if ($link/@_internal or $link/@_problem = 'half-internal-link') then map:put($target, 'audience', 'internal') else $target"/>
    <xsl:variable name="label" as="xs:string" select="'Relazione con ' || $link/@_to"/>
    <xsl:variable name="uri" as="xs:string?" select="$link/@href ! f:uri(.)"/>
    <xsl:sequence select="
      if (f:has-dates($link)) then f:for-each-date($link, f:relation($link/@_to, $uri, $marked, $type, $written-note, ?))
      else f:relation($link/@_to, $uri, $marked, $type, $written-note, ()),
      if ($note and not($written-note)) then f:keep($link, $label, $note) else (),
      if (not($uri) and $link/@href != $link/@_to) then f:keep($link/@href, $label) else (),
      if (not($word)) then ()
      else if (empty($target?table)) then f:keep($word[not(f:is-filler-type(.))], $label)
      else if ($type) then ()
      else if ($word = 'family') then f:keep($word, $label, 'legame familiare (family)')
      else f:unlisted($word, $target?table, $label, 'agent-relation'),
      $link/@conservatoin ! f:keep(., 'Sede di conservazione di ' || ../@_to,
                                   f:join((., let $id := . return ancestor::scons/(., localizzazioni)/localizzazione[@identificativo = $id]
                                                                  [not(f:is-private(.))]/denominazione ! f:line(.)), ', '))"/>
  </xsl:function>

  <!-- EAC-CPF 1 wants a type on a link to a profile or context, and exporters fill it with one that says nothing. -->
  <xsl:function name="f:is-filler-type" as="xs:boolean">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="$word = ('other', 'identity', 'hierarchical', 'associative')"/>
  </xsl:function>

  <xsl:function name="f:same-as" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="address" as="xs:string?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="authority" as="xs:string*" select="f:uri($address)[$piece/@kind != 'SA'] ! f:authority-file(.)"/>
    <xsl:if test="exists($authority)">
      <in.relation>
        <relation>
          <targetEntity targetType="{if (f:is-agente($piece)) then 'agent' else 'corporateBody'}"
                        valueURI="{$address}" vocabularySource="{$authority[1]}" vocabularySourceURI="{$authority[2]}">
            <part>{($name[.], $piece/@name)[1]}</part>
          </targetEntity>
          <relationType>sameAs</relationType>
        </relation>
      </in.relation>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:relation" as="element()">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:param name="target" as="map(*)"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="note" as="xs:string?"/>
    <xsl:param name="date" as="element()?"/>
    <in.relation>
      <relation>
        <xsl:for-each select="$target?audience">
          <xsl:attribute name="audience" select="."/>
        </xsl:for-each>
        <targetEntity targetType="{$target?entity}">
          <xsl:if test="$uri">
            <xsl:attribute name="valueURI" select="$uri"/>
          </xsl:if>
          <part>{$id}</part>
        </targetEntity>
        <xsl:sequence select="$date"/>
        <xsl:if test="$type">
          <relationType>{$type}</relationType>
        </xsl:if>
        <targetRole>{$target?role}</targetRole>
        <xsl:sequence select="if ($note) then f:eac-note($note) else ()"/>
      </relation>
    </in.relation>
  </xsl:function>

</xsl:stylesheet>
