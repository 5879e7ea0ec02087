<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads an extent in free text. docs/extents.md gives the rules.

     A reading has its text, any of pieces, metres and size, and is-plain if the text is a bare list of them. The pieces
     are all that the text counts, each once. If it is not understood whole, one of them has no term. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:icar-convert"
  xmlns:e="urn:icar-convert:extents">

  <xsl:include href="extent-words.xsl"/>
  <xsl:include href="extent-amounts.xsl"/>

  <xsl:variable name="e:unread" as="map(*)" static="yes" select="map { 'class': 'K' }"/>

  <xsl:function name="e:read" as="map(*)" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="tokens" as="map(*)*" select="e:tokens($text, $kind)"/>
    <xsl:variable name="items" as="map(*)*" select="e:amounts($tokens[?class], $kind)"/>
    <xsl:variable name="shape" as="xs:string" select="e:shape($items)"/>
    <xsl:variable name="all" as="map(*)*" select="$tokens ! (if (?class eq 'B') then ?tokens else .)"/>
    <!-- In "bb. 10 e 3 ml di disegni" neither is the whole. -->
    <xsl:variable name="is-split" as="xs:boolean" select="
      contains($shape, '+') and matches($shape, 'A[WR]*\+(M[WR]|X)|M[WR]+\+A') and $kind ne 'UD'"/>
    <xsl:variable name="pieces" as="map(*)*" select="
      if ($shape eq 'A') then $items
      else if (not(contains($shape, 'A') or $items?items?class = 'A'))
      then $e:unread[matches(e:shape($all), 'UW*K?N|NU') and contains($shape, 'N')]
      else if ($is-split) then $e:unread
      else e:pieces($items, $kind)"/>
    <xsl:variable name="metres" as="map(*)?" select="
      if ($kind eq 'CA' and $all?class = 'L' and not($is-split)) then e:measure($items, 'M') else ()"/>
    <xsl:variable name="size" as="map(*)?" select="if ($all?class = 'D') then e:measure($items, 'G') else ()"/>
    <xsl:sequence select="map {
      'text': $text, 'pieces': $pieces, 'metres': $metres, 'size': $size,
      'is-plain': (every $token in $tokens satisfies $token?is-plain)
                  and matches(e:shape($tokens), '^((N[ULD]|[ULD]:?N)([,;]+|$))*$')
                  and count($tokens[?class eq 'N']) eq count(($pieces[?term], $metres, $size)) }"/>
  </xsl:function>

  <!-- The one measure of the whole, in the open or else in brackets. One among the pieces is of those before it. -->
  <xsl:function name="e:measure" as="map(*)?">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="class" as="xs:string"/>
    <xsl:variable name="open" as="xs:integer*" select="index-of($items?class, $class)"/>
    <xsl:variable name="places" as="xs:integer*" select="
      if (exists($open)) then $open[not(matches(e:shape(subsequence($items, 1, . - 1)), 'P[^;]*$'))]
      else index-of($items ! (?items?class = $class), true())"/>
    <xsl:if test="count($places) eq 1">
      <xsl:variable name="before" as="xs:string" select="e:shape(subsequence($items, 1, $places - 1))"/>
      <xsl:variable name="after" as="xs:string" select="e:shape(subsequence($items, $places + 1))"/>
      <xsl:if test="not(contains($before, 'A') and matches($after, '^[^P]*A') and not(matches($after, '^[B,]*[T:]'))
                        or matches($before, '[KNV][^,;AB]*$|N,$|P[^;]*$') or matches($after, '^([^,;APB]*[KN]|W*V|,N)'))">
        <xsl:sequence select="$items[$places] ! (if (?class eq 'B') then e:measure(?items, $class) else .[?quantity])"/>
      </xsl:if>
    </xsl:if>
  </xsl:function>

  <xsl:function name="e:pieces" as="map(*)*">
    <xsl:param name="stated" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="items" as="map(*)*" select="e:without-measures($stated)"/>
    <xsl:variable name="parts" as="map(*)*" select="
      if (matches(e:shape($items), '^A,?[:P].*;')) then e:parts($items[1], tail($items)[not(?class = (':', 'P'))], $kind) else ()"/>
    <xsl:sequence select="e:without-total(if (exists($parts)) then $parts else e:sentences($items, (), $kind))"/>
  </xsl:function>

  <!-- Among pieces another measure is only a remark, and so is the word that brings it in: "pari a ml 14". -->
  <xsl:function name="e:without-measures" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:sequence select="
      for $n in 1 to count($items) return
        if (matches(e:shape(subsequence($items, $n, 2)), '^[TCI:]?[MGX]')) then map { 'class': 'R' } else $items[$n]"/>
  </xsl:function>

  <xsl:function name="e:sentences" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="so-far" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="end" as="xs:integer" select="(index-of($items?class, ';'), count($items) + 1)[1]"/>
    <xsl:sequence select="
      if (empty($items)) then $so-far
      else e:sentences(subsequence($items, $end + 1),
                       ($so-far, e:sentence(subsequence($items, 1, $end - 1), exists($so-far), $kind)), $kind)"/>
  </xsl:function>

  <!-- A list, and perhaps after a link word a second one that counts the same material again. -->
  <xsl:function name="e:sentence" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="follows-pieces" as="xs:boolean"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="at" as="xs:integer" select="string-length(replace(e:shape($items), '[:PCIT].*', '')) + 1"/>
    <xsl:variable name="link" as="xs:string?" select="$items[$at]?class"/>
    <xsl:variable name="head" as="map(*)*" select="subsequence($items, 1, $at - 1)"/>
    <xsl:variable name="rest" as="map(*)*" select="subsequence($items, $at + 1)"/>
    <xsl:variable name="left" as="map(*)*" select="e:list($head, $kind)"/>
    <xsl:variable name="right" as="map(*)*" select="if ($link) then e:sentence($rest, false(), $kind) else ()"/>
    <xsl:variable name="parts" as="map(*)*" select="e:parts($left[last()], $rest, $kind)"/>
    <xsl:sequence select="
      if ($left?class = 'K' or $link and exists($rest?adds)) then $e:unread
      (: nothing is counted before the link or the brackets: 'ml 14: bb. 120', 'ml 14 (bb. 120)', 'in tutto 120 pezzi' :)
      else if (empty($left)) then (
        if ($follows-pieces) then $e:unread[$link = ':']
        else if ($link = 'P' or $link = 'I' and $head?class = 'W') then $e:unread[$rest?class = 'A']
        else ($head[?items?class = 'A'] ! e:pieces(?items, $kind), $right))
      else if (not($link)) then $left
      else if (exists($parts)) then ($left[position() lt last()], $parts)
      else if ($link eq 'I') then e:contained($left, $right, matches(e:shape($head), 'A[WB]*,?$'))
      else if ($link eq 'T') then (
        if (count($right[?class eq 'A']) gt 1) then $e:unread
        else if (exists($left[not(?term)]) and $right?term = $e:any-piece) then $right else $left)
      else if (e:may-go-on($left[last()], $link, $rest)) then $e:unread
      else $left"/>
  </xsl:function>

  <!-- Amounts with their describing words, and remarks. Other words may name material that has no count. -->
  <xsl:function name="e:list" as="map(*)*">
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <!-- A document may first say what it is: "Camicia, 14 cc." -->
    <xsl:variable name="shape" as="xs:string" select="e:shape($items) ! (if ($kind eq 'UD') then replace(., '^W[WV]*', 'R') else .)"/>
    <xsl:sequence select="
      if ((every $clause in tokenize(replace($shape, '^[RB]+A', 'A'), '[,;+]')
           satisfies matches($clause, '^((A[WB]*)+(R[WRVB]*)?|[RVB][WRVB]*)?$'))
          and not(contains($shape, '+V'))
          and not(contains($shape, 'A') and $items[position() lt index-of($items?class, 'A')[1]]?items?class = 'A'))
      then for $n in index-of($items?class, 'A') return
             let $parts := e:parts($items[$n], e:without-measures($items[$n + 1]?items)[not(?class = (':', 'P'))], $kind)
             return if (exists($parts)) then $parts else $items[$n]
      else $e:unread"/>
  </xsl:function>

  <!-- The parts stand for a total of no particular kind, if they add up to it. -->
  <xsl:function name="e:parts" as="map(*)*">
    <xsl:param name="total" as="map(*)?"/>
    <xsl:param name="items" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:if test="exists($items) and exists($total) and not($total?term != $e:any-piece)">
      <xsl:variable name="parts" as="map(*)*" select="e:sentences($items, (), $kind)"/>
      <xsl:sequence select="if (e:are-known($parts) and sum($parts?quantity) eq $total?quantity) then $parts else ()"/>
    </xsl:if>
  </xsl:function>

  <!-- The SIA counts containers. But in "regg. 6, fascc. 310 in bb. 24" and "bb. 12, in parte in 3 scatole",
       only the contents are sure to be everything. -->
  <xsl:function name="e:contained" as="map(*)*">
    <xsl:param name="contents" as="map(*)+"/>
    <xsl:param name="containers" as="map(*)*"/>
    <xsl:param name="is-adjacent" as="xs:boolean"/>
    <xsl:sequence select="
      if ($is-adjacent and empty($contents[2]) and exists($containers) and e:are-known($containers)) then $containers
      else if (exists($containers[2]) or $containers?class = 'K') then $e:unread
      else $contents"/>
  </xsl:function>

  <!-- In "bb. 24, di cui 3 vuote, regg. 6" the registers may or may not be among the 24. -->
  <xsl:function name="e:may-go-on" as="xs:boolean">
    <xsl:param name="whole" as="map(*)"/>
    <xsl:param name="link" as="xs:string"/>
    <xsl:param name="rest" as="map(*)*"/>
    <xsl:variable name="shape" as="xs:string" select="e:shape($rest)"/>
    <xsl:variable name="later" as="map(*)*" select="subsequence($rest, string-length(replace($shape, '[,+].*', '')) + 1)"/>
    <xsl:sequence select="
      $link ne ':' and $whole?term != $e:any-piece and $later[?class eq 'A']?term != $whole?term
      and not(matches($shape, '^A[WRB]*(,A[WRB]*)*\+A[^A]*$'))"/>
  </xsl:function>

  <!-- Pieces of no kind beside others are their total if they equal it, and may include them if they are more. -->
  <xsl:function name="e:without-total" as="map(*)*">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:variable name="largest" as="xs:integer?" select="max($pieces[e:may-be-total(.)]?quantity)"/>
    <xsl:variable name="others" as="xs:integer?" select="$largest ! (sum($pieces?quantity) - .)"/>
    <xsl:sequence select="
      if (empty($pieces[2]) or empty($largest) or $largest lt $others or not(e:are-known($pieces))) then $pieces
      else if ($largest gt $others) then $e:unread
      else remove($pieces, index-of($pieces ! (e:may-be-total(.) and ?quantity eq $largest), true())[1])"/>
  </xsl:function>

  <xsl:function name="e:may-be-total" as="xs:boolean">
    <xsl:param name="amount" as="map(*)"/>
    <xsl:sequence select="$amount?term = $e:any-piece and not($amount?is-shared)"/>
  </xsl:function>

  <xsl:function name="e:are-known" as="xs:boolean">
    <xsl:param name="pieces" as="map(*)*"/>
    <xsl:sequence select="count($pieces?term) eq count($pieces)"/>
  </xsl:function>

</xsl:stylesheet>
