<?xml version="1.0" encoding="UTF-8"?>
<!-- What a unit is and what it is made of. Most of these fields exist only in one of the specialised forms of the
     documentary unit, each with its own list of terms. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <!-- The form that the level or a document type names, or else the one that alone has a field of the source. -->
  <xsl:function name="f:form" as="xs:string?">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="types" as="node()*" select="
      $unit/@otherlevel, $unit/(controlaccess | did/unittitle)//genreform/(part, .)/text(), $unit/did/materialspec[not(@_key)]/text()"/>
    <xsl:variable name="named" as="xs:string*" select="$types ! f:term('document-form', .)"/>
    <xsl:variable name="traits" as="attribute()*" select="
      $unit/did/(physdescstructured | physdescset | unitdatestructured | materialspec)//@_key"/>
    <!-- A form's own name, singular or plural, outranks a word that only suggests one, as "Disegni" does. -->
    <xsl:variable name="spelt-out" as="xs:string*" select="
      for $type in $types return f:term('document-form', $type)[starts-with(f:key($type), replace(lower-case(.), '.$', ''))]"/>
    <xsl:sequence select="
      head(($spelt-out[. != 'Carteggio'], 'Cartografia'[$traits = 'tiporappresentazione'][not($unit/@otherlevel)],
            $named[. != 'Carteggio'], $named,
            'Manoscritto'[$traits = ('incipit', 'explicit')], 'Fotografia'[$traits = 'dataripresa'],
            'Audiovisivo'[$traits = ('durata', 'sonoro') or $traits[. = ('tecnica', 'formato')]/f:term('format-audiovisivo', f:line(..))],
            'Cartografia'[$traits = 'tiporappresentazione'],
            'Grafica'[$traits = ('materiatecnica', 'caratteristichetecniche')],
            $traits[. = 'tipologia'] ! f:term('document-form', f:line(..))[. = ('Grafica', 'Cartografia', 'Fotografia')],
            'Cartografia'[$traits = 'scala']))"/>
  </xsl:function>

  <!-- The slot for a term, from the first of the tables that knows it. The table's name says which field it fills. -->
  <xsl:function name="f:facet" as="element()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="tables" as="xs:string*"/>
    <xsl:for-each select="head($tables[f:term(., $word)])">
      <xsl:variable name="term" as="xs:string" select="f:term(., $word)"/>
      <xsl:choose>
        <xsl:when test="starts-with(., 'colour')">
          <in.did><materialspec label="Colore" localtype="Colore">{$term}</materialspec></in.did>
        </xsl:when>
        <xsl:when test=". = 'material-grafica'">
          <in.did><materialspec label="Materia" localtype="Materia">{$term}</materialspec></in.did>
        </xsl:when>
        <xsl:when test="$f:repeatable-facets(.)">
          <in.facet><physfacet localtype="{$f:repeatable-facets(.)}">{$term}</physfacet></in.facet>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="f:single-term($source, $f:single-facets(replace(., '^(.+-type|technique)-.*', '$1')), $term)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:variable name="f:repeatable-facets" as="map(xs:string, xs:string)" static="yes" select="map {
    'technique-grafica': 'Tecnica', 'execution-grafica': 'Esecuzione', 'graphic-media-cartografia': 'MediazioniGrafiche'}"/>
  <xsl:variable name="f:single-facets" as="map(xs:string, xs:string)" static="yes" select="map {
    'support': 'Supporto', 'physical-type': 'Tipologia', 'specific-type': 'TipologiaSpecifica', 'technique': 'Tecnica',
    'map-theme': 'RappresentazioneTematica', 'document-stage': 'StadioDocumento', 'drafting-stage': 'StatoRedazione',
    'format-audiovisivo': 'Formato'}"/>

  <xsl:function name="f:type-tables" as="xs:string*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:sequence select="
      ('specific-type-' || lower-case($form))[$form = ('Cartografia', 'Audiovisivo', 'Fotografia', 'Grafica')],
      ('physical-type-' || lower-case($piece/@kind))[$piece/@kind != 'CA']"/>
  </xsl:function>

  <xsl:function name="f:type-of-unit" as="element()?">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:sequence select="f:facet($source, f:line($source), f:type-tables($piece, $form))"/>
  </xsl:function>

  <!-- A value that lists several terms ("carta, acquerello") is mapped term by term. If one is unknown, the whole is
       also written in "Integrazione alla descrizione", the field for physical traits that have none of their own. -->
  <xsl:function name="f:facets" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="tables" as="xs:string*"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="f:facet-words($text, $tables)"/>
    <xsl:variable name="unknown" as="xs:string*" select="$words[not(f:is-in($tables, .))]"/>
    <xsl:sequence select="
      $words ! f:facet($source, ., $tables),
      if (exists($unknown) or empty($words)) then f:extent-note($label || ': ' || $text) else (),
      $unknown[not($words[4] or f:is-in($f:physical-tables, .) or f:term('printed-map', .) or contains($text, ' su ' || .))]
      ! f:missing-row($source, $tables[1], .)"/>
  </xsl:function>

  <xsl:function name="f:facet-words" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="tables" as="xs:string*"/>
    <xsl:sequence select="if (f:is-in($tables, $text)) then $text else tokenize($text, '\s*[,;/\n]\s*| e | su ')[.]"/>
  </xsl:function>

  <xsl:function name="f:is-in" as="xs:boolean">
    <xsl:param name="tables" as="xs:string*"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="some $table in $tables satisfies f:term($table, $word)"/>
  </xsl:function>

  <!-- A term of one of these lists is a known one, even in a field whose own list cannot take it. -->
  <xsl:variable name="f:physical-tables" as="xs:string+" static="yes" select="
    'support', 'material-grafica', 'technique-grafica', 'technique-cartografia', 'technique-fotografia', 'execution-grafica',
    'graphic-media-cartografia', 'colour-grafica', 'physical-type-ua', 'specific-type-cartografia', 'specific-type-grafica'"/>

  <xsl:variable name="f:trait-labels" as="map(xs:string, xs:string)" static="yes" select="map {
    'tiporappresentazione': 'Tipo di rappresentazione', 'materiatecnica': 'Materia e tecnica', 'qualitaatto': 'Qualità dell''atto',
    'materialesigillo': 'Materiale del sigillo'}"/>

  <xsl:template match="physfacet | dimensions | materialspec" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="type" as="attribute()?" select="(@localtype, @label, @altrender)[1]"/>
    <xsl:variable name="key" as="xs:string" select="string((@_key, @altrender ! f:key(.))[1]) ! (if (. = 'colore') then 'bncolore' else .)"/>
    <!-- A document type after the text is a value of its own, as xDams writes it. -->
    <xsl:variable name="terms" as="element()*" select="
      genreform[$form and not(following-sibling::text()[normalize-space()] or preceding-sibling::text()[1][matches(., '\p{L} $')])]"/>
    <xsl:variable name="text" as="xs:string" select="
      f:text(if ($terms) then node() except $terms else .)
      ! (if (. and current()/@unit[not(ends-with(current(), .))]) then . || ' ' || current()/@unit else .)"/>
    <xsl:variable name="label" as="xs:string" select="string(($f:trait-labels($key), $type ! f:as-label(.))[1])"/>
    <xsl:variable name="tables" as="xs:string*" select="$key[.] ! f:facet-tables(., $piece, $form)"/>
    <xsl:choose>
      <xsl:when test="not($text)"/>
      <xsl:when test="not($key)">
        <xsl:sequence select="if ($form) then f:untyped-trait(., $text, $piece, $form) else f:extent-note($text)"/>
      </xsl:when>
      <xsl:when test="$key = $f:conservation-keys">
        <xsl:sequence select="f:material-conditions(.)"/>
      </xsl:when>
      <xsl:when test="$piece/@kind = 'CA'">
        <xsl:sequence select="f:extent-note($label || ': ' || $text)"/>
      </xsl:when>
      <xsl:when test="$key = ('altezza', 'larghezza', 'spessore')">
        <in.dimension type="{f:as-label($key)}">{$text}</in.dimension>
      </xsl:when>
      <xsl:when test="$key = 'legatura' or $key = 'durata' and $form = 'Audiovisivo'">
        <in.free-facet type="{f:as-label($key)}">{$text}</in.free-facet>
      </xsl:when>
      <xsl:when test="$key = 'tecnica' and $form = 'Audiovisivo'">
        <xsl:variable name="words" as="xs:string*" select="f:facet-words($text, $tables)"/>
        <xsl:sequence select="$words ! f:facet(current(), ., $tables)"/>
        <xsl:if test="$words[not(f:is-in($tables, .))][1] or empty($words)">
          <in.facet><physfacet localtype="Tecnica">{$text}</physfacet></in.facet>
        </xsl:if>
      </xsl:when>
      <xsl:when test="$key = 'bncolore' and $form = 'Audiovisivo'">
        <in.did><materialspec label="Colore" localtype="Colore">{$text}</materialspec></in.did>
      </xsl:when>
      <xsl:when test="$key = 'scala' and $form = ('Cartografia', 'Grafica')">
        <in.scale>{$text}</in.scale>
      </xsl:when>
      <xsl:when test="$key = 'astampa' and $form = 'Cartografia' and f:term('yes-no', $text)">
        <in.printed>{f:term('yes-no', $text)}</in.printed>
      </xsl:when>
      <xsl:when test="$key = 'scrittura'">
        <in.tongue><script>{$text}</script></in.tongue>
      </xsl:when>
      <xsl:when test="exists($tables)">
        <xsl:sequence select="f:facets(., $text, $tables, $label)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:extent-note($label || ': ' || $text)"/>
      </xsl:otherwise>
    </xsl:choose>
    <!-- A map's technique shows whether it is printed. -->
    <xsl:if test="$form = 'Cartografia' and $tables = 'technique-cartografia'">
      <xsl:for-each select="f:facet-words($text, $tables) ! f:term('printed-map', (f:term('technique-cartografia', .), .)[1])">
        <in.printed>{.}</in.printed>
      </xsl:for-each>
    </xsl:if>
    <xsl:sequence select="
      $terms ! f:untyped-trait(., f:text(.), $piece, $form), @altrender[not(. is $type)] ! f:keep(., 'Tipo di «' || $text || '»')"/>
  </xsl:template>

  <!-- In a specialised form, a term that one of its lists has says by itself which field it belongs in. -->
  <xsl:function name="f:untyped-trait" as="element()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="tables" as="xs:string*" select="
      ('tipologia', 'supporto', 'tecnica')[string-length($text) le 60] ! f:facet-tables(., $piece, $form)"/>
    <xsl:sequence select="$text[.] ! (f:facet($source, ., $tables), f:extent-note(.))[1]"/>
  </xsl:function>

  <xsl:function name="f:facet-tables" as="xs:string*">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="is-map" as="xs:boolean" select="$form = 'Cartografia'"/>
    <xsl:variable name="is-graphic" as="xs:boolean" select="$form = 'Grafica'"/>
    <xsl:variable name="formats" as="xs:string?" select="'format-audiovisivo'[$form = 'Audiovisivo']"/>
    <xsl:sequence select="
      if ($key = 'supporto') then ('support', 'material-grafica'[$is-graphic], $formats)
      else if ($key = 'formato') then $formats
      else if ($key = ('tipologia', 'tipologiaspecifica')) then f:type-tables($piece, $form)
      else if ($key = ('tecnica', 'materiatecnica', 'caratteristichetecniche'))
      then (('technique-' || lower-case($form))[$is-map or $is-graphic or $form = 'Fotografia'],
            'graphic-media-cartografia'[$is-map], ('material-grafica', 'execution-grafica')[$is-graphic], $formats,
            ('specific-type-' || lower-case($form))[$form = ('Fotografia', 'Audiovisivo')])
      else if ($key = 'bncolore') then ('colour-' || lower-case($form))[$is-map or $is-graphic]
      else if ($key = 'esecuzione')
      then ('execution-grafica'[$is-graphic], ('graphic-media-cartografia', 'technique-cartografia')[$is-map])
      else if ($key = 'tiporappresentazione') then ('map-theme', 'specific-type-cartografia')[$is-map]
      else if ($key = 'qualitaatto') then ('document-stage'[$form = ('Manoscritto', 'Pergamena')], 'drafting-stage'[$is-map])
      else ()"/>
  </xsl:function>

  <xsl:template match="genreform" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="names" as="node()*" select="
      (text(), part[not(@_key = ('descrizione', 'note'))][not(*)][not(@identifier)])[$piece/@kind != 'CA']"/>
    <xsl:variable name="tables" as="xs:string*" select="f:facet-tables(string((@_key, part/@_key)[1]), $piece, $form)"/>
    <xsl:for-each select="$names[normalize-space()]">
      <xsl:variable name="term" as="element()?" select="
        f:facet(., f:line(.), if ($piece/@kind = 'UA') then f:type-tables($piece, $form) else $tables)"/>
      <xsl:choose>
        <xsl:when test="$term"><xsl:sequence select="$term"/></xsl:when>
        <xsl:when test="$piece/@kind = 'UD'">
          <in.genre>{f:line(.)}</in.genre>
          <xsl:for-each select="f:type-of-unit(., $piece, $form)">
            <in.implied field="{@field}">{.}</in.implied>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="f:keep-public(., 'Tipologia documentaria', f:line(.))"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="
      f:keep-public(., 'Tipologia documentaria', f:text(node() except ($names, part[@_key = 'note']))),
      f:keep(part[@_key = 'note'], 'Note alla tipologia documentaria'),
      f:keep(@identifier, 'Codice della tipologia documentaria')"/>
  </xsl:template>

</xsl:stylesheet>
