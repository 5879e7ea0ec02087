<?xml version="1.0" encoding="UTF-8"?>
<!-- Italian date text as tokens. Each has a class and a value:
     Y year, N day or other small number, A year after an apostrophe or decade by name,
     M month, R Roman numeral, S the word secolo,
     C century by name, P part of a century, Q qualifier, X anything else. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:dp="urn:icar-convert:dates:private">

  <!-- Static, or it would be built again for each batch. -->
  <xsl:variable name="dp:lexicon" as="map(xs:string, map(*)?)" static="yes" select="
    let $months := (
          'gennaio gen genn gennaro', 'febbraio feb febb febbr febraio febbraro', 'marzo mar marz', 'aprile apr',
          'maggio mag magg', 'giugno giu giug', 'luglio lug lugl', 'agosto ago ag agos', 'settembre set sett 7bre',
          'ottobre ott 8bre', 'novembre nov 9bre', 'dicembre dic decembre xbre'),
        $centuries := tokenize('duecento trecento quattrocento cinquecento seicento settecento ottocento novecento'),
        $decades := tokenize('dieci venti trenta quaranta cinquanta sessanta settanta ottanta novanta'),
        $parts := map {
          'inizio': 'inizio inizi in principio primo_decennio primi_anni primi_del primi_dell',
          'metà': 'meta med',
          'fine': 'fine ex ultimo_decennio ultimi_anni',
          'prima metà': 'prima_meta i_meta 1_meta', 'seconda metà': 'seconda_meta ii_meta 2_meta',
          'primo quarto': 'primo_quarto i_quarto 1_quarto', 'secondo quarto': 'secondo_quarto ii_quarto 2_quarto',
          'terzo quarto': 'terzo_quarto iii_quarto 3_quarto', 'ultimo quarto': 'ultimo_quarto iv_quarto 4_quarto'
        },
        $qualifiers := map {
          'circa': 'circa ca c intorno intorno_agli intorno_al intorno_alla attorno_al verso',
          'doubt': '? forse probabilmente',
          'ante': 'ante ant avanti prima_del prima_della prima_dell prima_di anteriore anteriore_al anteriore_alla
                   antecedente antecedente_al non_dopo non_oltre entro',
          'post': 'post dopo posteriore posteriore_al posteriore_alla successivo successivo_al non_prima',
          'since': 'dal dall dalla dagli da',
          'until': 'al all alla agli fino_al fino_alla fino_agli fino_a sino_al',
          'between': 'tra fra',
          'years': 'anni aa',
          'season': 'primavera estate autunno'
        },
        $entries := function($words as xs:string, $class as xs:string, $value as xs:anyAtomicType?) as map(*)* {
          tokenize($words) ! map { .: map { 'class': $class, 'value': $value } }
        }
    return map:merge((
      for $n in 1 to 12 return $entries($months[$n], 'M', $n),
      for $n in 1 to 8 return $entries($centuries[$n], 'C', $n + 12),
      for $n in 1 to 9 return $entries($decades[$n], 'A', $n * 10),
      for $n in 1 to 21 return $entries($dp:romans[$n], 'R', $n),
      for $part in map:keys($parts) return $entries($parts($part), 'P', $part),
      for $mark in map:keys($qualifiers) return $entries($qualifiers($mark), 'Q', $mark),
      $entries('sec secc secolo secoli', 'S', ()),
      $entries('primo', 'N', 1),
      tokenize('il l la lo li di del dell della nel negli anno addi d_c a_partire
                lunedi martedi mercoledi giovedi venerdi sabato domenica') ! map { .: () }))"/>

  <xsl:function name="dp:tokens" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="unaccented" as="xs:string" select="
      translate(lower-case($text), 'àáèéìíòóùú’‘`°ºª^[]', 'aaeeiioouu''''''    ')"/>
    <xsl:variable name="plain" as="xs:string" select="
      if (contains($unaccented, '?')) then replace($unaccented, '\?', ' ? ') else $unaccented"/>
    <xsl:variable name="marked" as="xs:string" select="
      if (contains($plain, '''')) then $plain => replace('''([2-9])00', ' §$1 ') => replace('(^|\P{L})''([0-9])', '$1 ~$2')
      else $plain"/>
    <xsl:sequence select="dp:classified(tokenize(translate(dp:months-marked($marked), ',;.()''', '      ')))"/>
  </xsl:function>

  <!-- In a date of figures, a number sign marks the month. The separators must match: 3-4/1950 is no day. -->
  <xsl:function name="dp:months-marked" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (not(matches($text, '[0-9][/. -]+[0-9]|[0-9][/-][a-z]'))) then $text
      else $text
        => replace('(^|[ (])([0-9]{1,2}) ?([/. -]) ?([0-9]{1,2}) ?\3 ?([0-9]{3,4})($|[ ).,])', ' $2 #$4 $5 ')
        => replace('(^|[ (])([0-9]{4})([/. -])([0-9]{1,2})\3([0-9]{1,2})($|[ ).,])', ' $2 #$4 $5 ')
        => replace('(^|[ (])([0-9]{1,2})([/-])([a-z]+)\.?\3([0-9]{4})', ' $2 $4 $5')
        => replace('(^|[ (])(0?[1-9]|1[0-2])[/.]([0-9]{4})', ' #$2 $3')
        => replace('(^|[ (])([0-9]{2}(1[2-9]|[2-9][0-9]))[/.-](0[1-9]|1[0-2])($|[ )])', ' $2 #$4 ')"/>
  </xsl:function>

  <!-- Two words that have an entry together count as one. -->
  <xsl:function name="dp:classified" as="map(*)*">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:variable name="pair" as="xs:string" select="$words[1] || '_' || $words[2]"/>
    <xsl:sequence select="
      if (empty($words)) then ()
      else if (exists($words[16])) then map { 'class': 'X' }
      else if (map:contains($dp:lexicon, $pair)) then ($dp:lexicon($pair), dp:classified(subsequence($words, 3)))
      else (dp:token($words[1]), dp:classified(tail($words)))"/>
  </xsl:function>

  <xsl:function name="dp:token" as="map(*)?">
    <xsl:param name="word" as="xs:string"/>
    <!-- Three figures below 400 are a year with a figure missing ("195-") more often than a year. -->
    <xsl:sequence select="
      if (map:contains($dp:lexicon, $word)) then $dp:lexicon($word)
      else if (matches($word, '^([0-9]{1,2}|[4-9][0-9]{2}|[0-9]{4})$'))
      then map { 'class': if (string-length($word) gt 2) then 'Y' else 'N', 'value': xs:integer($word) }
      else if (matches($word, '^(#[0-9]{1,2}|~[0-9]{2}|§[2-9])$'))
      then map { 'class': translate(substring($word, 1, 1), '#~§', 'MAC'),
                 'value': xs:integer(substring($word, 2)) + (if (starts-with($word, '§')) then 11 else 0) }
      else map { 'class': 'X' }"/>
  </xsl:function>

  <xsl:function name="dp:is-placeholder" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text,
      '^([\p{P} ]*|0+|(data )?non (indicat|disponibil|specificat|definit)[aeio]\.?|n[./]? ?d\.?|null|aaaa|yyyy)$', 'i')"/>
  </xsl:function>

  <!-- The archivist's statement that there is no date. -->
  <xsl:function name="dp:is-undated" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text,
      '^[\[(]?(s\.? ?[da]|senza (data|anno)|sine data|(data )?(non (datat|not|rilevat|rilevabil)|ignot|sconosciut)[aeio])[.\])]*$', 'i')"/>
  </xsl:function>

  <xsl:function name="dp:is-ongoing" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text,
      '^((ad? )?oggi|in corso|in poi|attuale|(tuttora )?(esistente|in attività)|vivente)\.?$', 'i')"/>
  </xsl:function>

</xsl:stylesheet>
