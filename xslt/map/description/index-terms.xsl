<?xml version="1.0" encoding="UTF-8"?>
<!-- Names, places, subjects and themes. A name cites a Voce d’indice. A place or a subject does so only if the source
     has more than its name. What is said of the link, such as a role, goes into its note. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="index-links.xsl"/>

  <xsl:variable name="f:index-name-parts" as="map(xs:string, xs:string)" static="yes" select="map {
    'patronimico': 'Patronimico', 'provenienza': 'Origine-provenienzaPersona', 'pseudonimo': 'Pseudonimo', 'soprannome': 'Soprannome'}"/>

  <!-- What a part is, by its type. The cells of the entry have these names. -->
  <xsl:variable name="f:part-roles" as="map(xs:string, xs:string)" static="yes" select="map:merge((
    ('', 'voceindice', 'persona', 'denominazione', 'soggetto', 'luogorappresentato') ! map:entry(., 'term'),
    ('cognome', 'surname', 'lastname', 'familyname') ! map:entry(., 'surname'),
    ('nome', 'forename', 'firstname', 'givenname') ! map:entry(., 'forename'),
    ('estremicronologici', 'date', 'dates', 'existdates') ! map:entry(., 'dates'),
    ('note', 'nota', 'ruolo', 'role') ! map:entry(., 'note'),
    map:keys($f:index-name-parts) ! map:entry(., .),
    map {'qualifica': 'qualifier', 'presentname': 'present', 'historicalname': 'historical', 'definizione': 'definition'}))"/>

  <xsl:variable name="f:part-labels" as="map(xs:string, xs:string)" static="yes" select="map {
    'dates': 'estremi cronologici', 'present': 'nome attuale', 'historical': 'nome storico'}"/>

  <xsl:variable name="f:has-index-records" as="xs:boolean" select="$options?index-terms = 'records'"/>

  <xsl:function name="f:part-role" as="xs:string">
    <xsl:param name="part" as="node()"/>
    <xsl:sequence select="
      if ($part/self::geographiccoordinates) then 'coordinates' else ($f:part-roles(string($part/@_key)), 'unknown')[1]"/>
  </xsl:function>

  <xsl:template match="controlaccess/persname | controlaccess/corpname | controlaccess/famname | controlaccess/subject | geogname
                       | indexentry/persname | indexentry/corpname | indexentry/famname | indexentry/subject"
                mode="description" as="node()*">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="parts" as="node()*" select="f:term-parts(node()[(self::part or self::text()) and normalize-space()])"/>
    <xsl:variable name="others" as="element()*" select="
      if (count(node()) eq count($parts)) then () else (* except $parts)[not(self::withheld or self::dropped)]"/>
    <xsl:variable name="surnames" as="node()*" select="$parts[@_key and f:part-role(.) eq 'surname']"/>
    <xsl:variable name="term" as="xs:string" select="
      if ($parts[2]) then string-join(($surnames ! f:line(.), f:join(($parts except $surnames) ! f:line(.), ', '))[.], ', ')
      else f:line($parts)"/>
    <xsl:variable name="codes" as="attribute()*" select="@identifier, $parts ! @identifier"/>
    <xsl:variable name="is-depicted" as="xs:boolean" select="self::geogname and f:is-depicted(., $form)"/>
    <xsl:variable name="details" as="element()*" select="
      $others[$f:has-index-records and not($is-depicted or @identifier) and normalize-space() and f:is-detail(., name(..))]"/>
    <xsl:variable name="is-record" as="xs:boolean" select="
      $f:has-index-records and not($is-depicted)
      and (not(self::geogname or self::subject) or $codes or self::subject/@source
           or $details[not(f:part-role(.) = ('qualifier', 'dates'))])"/>
    <xsl:variable name="note" as="xs:string" select="
      f:join((if (@relator or @localtype) then (@relator, @localtype)[not(f:part-role-of-type(.) = 'term')] else (),
              $parts[@_key and f:is-qualified-term(.)] ! f:part-label(.), if ($is-record) then () else ($codes, @source),
              if ($others) then ($others except $details[$is-record]) ! f:part-note(.) else ()), '; ')"/>
    <xsl:choose>
      <xsl:when test="empty($parts)">
        <xsl:next-match/>
      </xsl:when>
      <xsl:when test="$is-depicted">
        <in.depicted>{$term}</in.depicted>
        <xsl:sequence select="f:keep(., 'Luogo rappresentato «' || $term || '»', $note)"/>
      </xsl:when>
      <xsl:otherwise>
        <in.heading element="{name()}" term="{$term}">
          <xsl:if test="$is-record">
            <xsl:sequence select="f:entry-cells(., $term, $parts, $surnames, $details, $codes)"/>
          </xsl:if>
          <xsl:value-of select="
            if (@_key = 'luogorappresentato' or part/@_key = 'luogorappresentato') then f:join(('luogo rappresentato', $note), '; ') else $note"/>
        </in.heading>
        <xsl:if test="@source and $is-record and not($codes or self::subject)">
          <xsl:sequence select="f:keep(@source, 'Vocabolario di «' || $term || '»')"/>
        </xsl:if>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An entry that also points to a page or to another entry is kept whole. -->
  <xsl:template match="index | indexentry[count(node()) = 1][$f:index-fields(name(*))]" mode="description" as="node()*">
    <xsl:apply-templates mode="description"/>
  </xsl:template>

  <xsl:function name="f:part-role-of-type" as="xs:string?">
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="$f:part-roles(f:key($type))"/>
  </xsl:function>

  <!-- A part of an unknown type belongs to the term, unless the others are a whole name without it. -->
  <xsl:function name="f:term-parts" as="node()*">
    <xsl:param name="all" as="node()*"/>
    <xsl:sequence select="
      if ($all[@_key]) then f:term-places(string-join($all ! f:part-role(.), ' ')) ! subsequence($all, ., 1) else $all"/>
  </xsl:function>

  <xsl:function name="f:term-places" as="xs:integer*" cache="yes">
    <xsl:param name="shape" as="xs:string"/>
    <xsl:variable name="roles" as="xs:string*" select="tokenize($shape)"/>
    <xsl:variable name="wanted" as="xs:string*" select="
      if ($roles = 'term' or $roles = 'surname' and $roles = 'forename') then ('term', 'surname', 'forename')
      else if ($roles = ('surname', 'forename')) then ('surname', 'forename', 'unknown')
      else ('present', 'historical', 'unknown', 'pseudonimo', 'soprannome')[. = $roles][1]"/>
    <xsl:sequence select="index-of($roles ! (. = $wanted), true())"/>
  </xsl:function>

  <!-- Its type says something that the term's field does not. -->
  <xsl:function name="f:is-qualified-term" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="not(f:part-role($part) = ('term', 'surname', 'forename', 'present'))"/>
  </xsl:function>

  <!-- Whether the entry has a place for it. -->
  <xsl:function name="f:is-detail" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="element" as="xs:string"/>
    <xsl:sequence select="
      f:part-role($part) = ('qualifier', 'dates',
                            if ($element = 'persname') then map:keys($f:index-name-parts)
                            else if ($element = 'geogname') then ('present', 'historical', 'coordinates')
                            else 'definition'[$element = 'subject'])"/>
  </xsl:function>

  <xsl:function name="f:part-label" as="xs:string?">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="($f:part-labels(f:part-role($part)), $part/@localtype, 'coordinate'[$part/self::geographiccoordinates])[1]"/>
  </xsl:function>

  <xsl:function name="f:part-note" as="xs:string?">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="
      normalize-space(f:join((f:text($part), $part/@coordinatesystem), ' '))[.] ! (f:part-label($part) ! (. || ': ') || .)"/>
  </xsl:function>

  <!-- The heading has the qualifiers and dates that tell namesakes apart. How a name is split does not identify it. -->
  <xsl:function name="f:entry-cells" as="attribute()+">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="term" as="xs:string"/>
    <xsl:param name="parts" as="node()*"/>
    <xsl:param name="surnames" as="node()*"/>
    <xsl:param name="details" as="element()*"/>
    <xsl:param name="codes" as="attribute()*"/>
    <xsl:variable name="rest" as="node()*" select="$parts except $surnames"/>
    <xsl:variable name="split" as="xs:string?" select="
      if ($source/self::persname and $surnames and (every $part in $rest satisfies f:part-role($part) eq 'forename'))
      then concat('surname=', string-join($surnames ! f:line(.), ' '), '&#9;forename=', string-join($rest ! f:line(.), ' '), '&#9;')
      else ()"/>
    <xsl:choose>
      <xsl:when test="$details or $codes or $source/self::subject">
        <xsl:variable name="heading" as="xs:string" select="
          f:join(($term, $details[f:part-role(.) = 'qualifier'] ! f:line(.)), ', ')
          || f:join($details[f:part-role(.) = 'dates'] ! f:line(.), ', ')[.] ! (' (' || . || ')')"/>
        <xsl:variable name="beyond" as="xs:string" select="
          f:cell-each('vocabulary', $source[$codes or self::subject]/@source) || f:cell-each('other-code', distinct-values($codes))
          || string-join($details[not(f:part-role(.) = ('qualifier', 'dates'))]
                         ! (f:cell(f:part-role(.), f:line(.)) || f:cell-each('coordinate-system', @coordinatesystem)))"/>
        <xsl:attribute name="identity" select="$heading || $beyond"/>
        <xsl:attribute name="cells" select="
          (if ($beyond) then f:key-cell($heading || '&#9;' || $beyond) else f:cell('key', $heading))
          || f:cell('name', $heading) || f:cell('proper', $term) || $split
          || string-join($details[f:part-role(.) = ('qualifier', 'dates')] ! f:cell(f:part-role(.), f:line(.))) || $beyond"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="cells" select="concat('key=', $term, '&#9;name=', $term, '&#9;', $split)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- These do not say whether they are people or bodies. A part may repeat the role as its type. -->
  <xsl:template match="controlaccess/name" mode="description" as="processing-instruction()?">
    <xsl:variable name="label" as="xs:string" select="(@relator, @localtype, 'Nome')[1]"/>
    <xsl:sequence select="
      f:keep-public(., $label, f:join((node()[not(self::withheld or self::dropped)]
                                       ! (if (self::text() or @_key = f:key($label)) then f:text(.) else f:part-note(.)), @identifier), ', '))"/>
  </xsl:template>

  <xsl:template match="controlaccess/title | controlaccess/occupation | controlaccess/function"
                mode="description" as="processing-instruction()?">
    <xsl:sequence select="
      f:keep-public(., if (self::title) then 'Opera' else if (self::occupation) then 'Professione' else 'Funzione', f:text(.))"/>
  </xsl:template>

  <xsl:template match="controlaccess/subject[@_key = 'tematismocollegato']" mode="description" as="node()*" priority="1">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:for-each select="part, text()">
      <xsl:variable name="theme" as="xs:string?" select="f:term('theme', f:line(.))"/>
      <xsl:choose>
        <xsl:when test="$theme">
          <in.relation role="TematismoCollegato" to="{f:cite-theme($piece, $theme)}"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="f:unmapped(., 'theme', 'Tematismo')"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <!-- @identifier names the vocabulary, so it cannot tell one theme from another. -->
    <xsl:sequence select="f:keep((., part)/@identifier, 'Codice del tematismo'), f:keep(@source, 'Vocabolario del tematismo')"/>
    <xsl:apply-templates select="* except part" mode="description"/>
  </xsl:template>

</xsl:stylesheet>
