<?xml version="1.0" encoding="UTF-8"?>
<!-- An extent's text as tokens. Each has a class, and the classes of several make their shape:
     N number; U unit of this level, F of another level, L of length, D of digital size; B what stands in brackets;
     P "di cui", C "contenenti", I "in", T "in tutto"; + "e"; the signs , ; and :
     R a word that opens a remark, V one that may single out a part ("riprodotte"), W any other;
     K a word or sign that makes a count doubtful ("oltre", "mancanti", a dash).
     A token is plain if the amounts say all that it does. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:icar-convert"
  xmlns:e="urn:icar-convert:extents">

  <!-- Static, or it would be built again for each batch. -->
  <xsl:variable name="e:lexicon" as="map(xs:string, map(*))" static="yes" select="
    let $entries := function($words as xs:string, $token as map(*)) as map(*)* { tokenize($words) ! map { .: $token } },
        $numbers := tokenize('uno due tre quattro cinque sei sette otto nove dieci undici dodici')
    return map:merge((
      for $n in 1 to 12 return $entries($numbers[$n], map { 'class': 'N', 'word': string($n) }),
      $entries('un una', map { 'class': 'N', 'word': '1' }),
      $entries('n', map { 'class': '', 'is-plain': true() }),
      $entries('nr num numero ° º ca circa ~ consistenza all_incirca', map { 'class': '' }),
      $entries('e + ed più nonché oltre_a', map { 'class': '+' }),
      $entries(',', map { 'class': ',', 'is-plain': true() }),
      $entries('; .', map { 'class': ';', 'is-plain': true() }),
      $entries(':', map { 'class': ':', 'is-plain': true() }),
      $entries('di_cui tra_cui fra_cui dei_quali delle_quali con compresi comprese inclusi incluse', map { 'class': 'P' }),
      $entries('di contenente contenenti comprendente comprendenti comprende contiene composto_da composta_da
                costituito_da costituita_da', map { 'class': 'C' }),
      $entries('in', map { 'class': 'I' }),
      $entries('totale tot in_totale in_tutto un_totale complessivi complessive complessivamente per = pari_a
                equivalenti_a corrispondenti_a ovvero ossia cioè', map { 'class': 'T' }),
      $entries('il lo la i gli le l d da dal del dei delle a al non senza parzialmente valore certo indicativo
                sec secc misure', map { 'class': 'R' }),
      $entries('rilegati rilegate legati legate cuciti cucite numerati numerate cartulati cartulate stampati stampate
                rilegato legato numerata serie sottoserie fondo fondi tra fra mq mc km kg', map { 'class': 'W' }),
      $entries('oltre più_di meno almeno quasi fino nn bis ter r v mezzo mezza mila mille cento migliaia centinaia
                decine ciascuno ciascuna ognuno ognuna cad o oppure su metà parte_di', map { 'class': 'K' }),
      $entries('alcuni alcune qualche vari varie diversi diverse numerosi numerose molti molte altri altre ecc etc',
               map { 'class': 'K', 'adds': true() })))"/>

  <!-- Measures and years hold figures that count nothing. -->
  <xsl:variable name="e:figures-pattern" as="xs:string" static="yes" select="
    '((mm|cm|m)\.? ?)?[0-9][0-9.,]*( ?[x×] ?[0-9]+([.,][0-9]+)?)+( ?(mm|cm|m)($|[. ]))?|(mm|cm)\.? ?[0-9]+(,[0-9]+)?'
    || '|[0-9]+(,[0-9]+)? ?(mm|cm)|(1[0-9]|20)[0-9]{2} ?\p{Pd} ?[0-9]{4}|(^| )(dal|al|del|nel|ann[oi]) [0-9]{4}'
    || '|secc?\.? ?[ivx]+ ?\p{Pd} ?[ivx]+'"/>

  <!-- In a variable: with doubled braces in the attribute, Saxon would compile it at each use. -->
  <xsl:variable name="e:word-pattern" as="xs:string" static="yes" select="'\.?[0-9]+([.,][0-9]+)*|\p{L}+\.?|\([^()]*\)|\S'"/>

  <xsl:function name="e:tokens" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="plain" as="xs:string" select="
      $text => e:punctuated() => lower-case() => translate('&#10;&#160;[]''’', '; ()  ')"/>
    <xsl:variable name="words" as="xs:string*">
      <xsl:analyze-string regex="{$e:word-pattern}" _select="
        if (e:may-have-figures($plain)) then replace($plain, '{$e:figures-pattern}', ' misure ') else $plain">
        <xsl:matching-substring>
          <xsl:sequence select="if (. ne '.' and ends-with(., '.')) then substring(., 1, string-length() - 1) else ."/>
        </xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:sequence select="if (exists($words[120])) then map { 'class': 'K' } else e:classified($words, $kind)"/>
  </xsl:function>

  <xsl:function name="e:may-have-figures" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="shape" as="xs:string" select="translate($text, '123456789× ', '000000000x')"/>
    <xsl:sequence select="some $sign in ('0000', '0x', 'cm', 'mm', 'sec') satisfies contains($shape, $sign)"/>
  </xsl:function>

  <!-- A sentence's end, and a dash or slash that stands apart and joins no two numbers, as the signs of a list. -->
  <xsl:function name="e:punctuated" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (translate($text, '.-–/', '') eq $text) then $text
      else $text => replace('(\p{Ll}{5})\. (\p{Lu})', '$1; $2')
                 => replace('(^|\s)[\-–/] (\p{L})', '$1, $2') => replace('([\p{L}.)]) [\-–/] ', '$1, ')"/>
  </xsl:function>

  <!-- Up to three words that have an entry together count as one: "unità di conservazione". -->
  <xsl:function name="e:classified" as="map(*)*">
    <xsl:param name="words" as="xs:string*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="
      if (not(e:is-word($words[2]) and e:is-word($words[1]))) then 1
      else if (e:is-word($words[3]) and exists(e:unit(string-join(subsequence($words, 1, 3), ' '), $kind))) then 3
      else if (map:contains($e:lexicon, $words[1] || '_' || $words[2]) or exists(e:unit($words[1] || ' ' || $words[2], $kind))) then 2
      else 1"/>
    <xsl:if test="exists($words)">
      <xsl:sequence select="
        e:token(string-join(subsequence($words, 1, $length), ' '), $kind), e:classified(subsequence($words, $length + 1), $kind)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="e:is-word" as="xs:boolean">
    <xsl:param name="word" as="xs:string?"/>
    <xsl:sequence select="$word ge 'a' and matches($word, '^\p{L}')"/>
  </xsl:function>

  <xsl:function name="e:token" as="map(*)" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if (matches($word, '^[0-9]')) then map { 'class': 'N', 'word': $word, 'is-plain': true() }
      else if (map:contains($e:lexicon, translate($word, ' ', '_'))) then $e:lexicon(translate($word, ' ', '_'))
      else if (matches($word, '^\(.')) then map { 'class': 'B', 'tokens': e:tokens(translate($word, '()', ''), $kind) }
      else if (not(matches($word, '^\p{L}'))) then map { 'class': 'K' }
      else if (exists(e:unit($word, $kind))) then e:unit($word, $kind)
      else if (matches($word, '^(manca|dispers|perdut|scartat|distrutt|esclus)')) then map { 'class': 'K', 'adds': true() }
      else map { 'class': if (matches($word, '..(at|it|ut|dott|critt)[aeio]$|ultabil') and not(starts-with($word, 'mano')))
                          then 'V' else 'W', 'word': $word }"/>
  </xsl:function>

  <xsl:function name="e:unit" as="map(*)?" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="level" as="xs:string?" select="($kind, 'UA', 'CA', 'UD')[f:term(e:table(.), $word)][1]"/>
    <xsl:variable name="term" as="xs:string?" select="$level ! f:term(e:table(.), $word)"/>
    <xsl:variable name="key" as="xs:string" select="f:key($word)"/>
    <xsl:variable name="is-one-word" as="xs:boolean" select="not(contains($word, ' ')) or $word eq 'm l'"/>
    <!-- "Album" has no plural, and "fasc." often stands for one. -->
    <xsl:variable name="is-singular" as="xs:boolean" select="
      if ($level = 'UD') then matches($term, '[ao]$')
      else $key = f:key($term) and matches($key, '[aeo]$') or string-length($key) eq 1"/>
    <xsl:sequence select="
      if ($level) then map {
        'class': if ($level eq $kind) then 'U' else 'F', 'term': $term[$level eq $kind], 'level': $level,
        'is-singular': $is-singular, 'is-plain': $is-one-word and ($term ne $e:any-piece or starts-with($key, 'p')) }
      else (f:term('linear-unit', $word) ! map { 'class': 'L', 'term': ., 'is-plain': $is-one-word },
            f:term('digital-unit', $word) ! map { 'class': 'D', 'term': ., 'is-plain': $is-one-word })[1]"/>
  </xsl:function>

  <!-- The SIA's unit for pieces of any kind. -->
  <xsl:variable name="e:any-piece" as="xs:string" static="yes" select="'Pezzo'"/>

  <xsl:function name="e:table" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="'extent-unit-' || (if ($kind eq 'CA') then 'complesso' else lower-case($kind))"/>
  </xsl:function>

  <xsl:function name="e:shape" as="xs:string">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:sequence select="string-join($tokens?class)"/>
  </xsl:function>

</xsl:stylesheet>
