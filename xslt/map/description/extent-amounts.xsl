<?xml version="1.0" encoding="UTF-8"?>
<!-- Joins the numbers of an extent's tokens to their units. That adds three classes, each with a quantity:
     A pieces, with the SIA's term if there is one; M linear metres; G digital size.
     The class X is a count that does not add to the pieces, such as the leaves of a register. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:f="urn:icar-convert"
  xmlns:e="urn:icar-convert:extents">

  <xsl:function name="e:amounts" as="map(*)*">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:if test="exists($tokens)">
      <xsl:variable name="next" as="map(*)" select="e:next($tokens, $kind)"/>
      <xsl:sequence select="$next?item, e:amounts(subsequence($tokens, $next?length + 1), $kind)"/>
    </xsl:if>
  </xsl:function>

  <!-- The item that the tokens start with, and how many of them it takes. -->
  <xsl:function name="e:next" as="map(*)">
    <xsl:param name="tokens" as="map(*)+"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="first" as="map(*)" select="$tokens[1]"/>
    <xsl:variable name="shape" as="xs:string" select="e:shape(subsequence($tokens, 1, 12))"/>
    <xsl:variable name="to-number" as="xs:integer" select="string-length(substring-before($shape, 'N')) + 1"/>
    <xsl:variable name="number" as="xs:string?" select="$tokens[$to-number]?word"/>
    <xsl:sequence select="
      (: before a number, a unit in the singular names one piece: 'registro 1850', 'b. 12' :)
      if (matches($shape, '^[UFLD]([RC]?W){0,2}:?N') and not($first?is-singular and $number ne '1'))
      then map { 'item': e:amount($number, $first, $kind), 'length': $to-number }
      else if (matches($shape, '^NW[UFLD]($|[^N])')) then map { 'item': e:amount($number, $tokens[3], $kind), 'length': 3 }
      else if (matches($shape, '^N[UFLDW]')) then map { 'item': e:amount($number, $tokens[2], $kind), 'length': 2 }
      (: one count for several kinds: 'bb. e regg. 120' :)
      else if (matches($shape, '^(U[,+])+U:?N') and $kind ne 'UD' and not(subsequence($tokens, 1, $to-number)?is-singular = true()))
      then map { 'item': e:amount($number, map { 'class': 'U', 'term': $e:any-piece, 'is-shared': true() }, $kind),
                 'length': $to-number }
      else if (matches($shape, '^W:?N') and not(matches($shape, '^W:?N[UFLD]($|[^N])')))
      then map { 'item': e:amount($number, $first, $kind), 'length': $to-number }
      else if (matches($shape, '^([VW]I|T[TC]*|[CI]):?(N|[UFLDW]([,+]U)*:?N)'))
      then map { 'item': ($tokens[?class = ('T', 'C', 'I')])[1], 'length': string-length(replace($shape, '^(T[TC]*:?|[VW]?.).*', '$1')) }
      (: a unit that is only spoken of: '3 cartelle di disegni' :)
      else if (matches($shape, '^[RCI][UF]') and not(matches($shape, '^.(U[,+])*[UF](R?W){0,2}:?N')))
      then map { 'item': map { 'class': 'R' }, 'length': 2 }
      else map { 'length': 1, 'item':
        if ($first?class = ('T', 'C', 'I')) then map { 'class': 'R' }
        else if ($first?class eq 'B') then e:bracket($first?tokens[?class], $kind)
        else if ($first?is-singular) then map { 'class': 'W' }
        else $first }"/>
  </xsl:function>

  <!-- Brackets only detail an amount, unless they add to it or take from it. -->
  <xsl:function name="e:bracket" as="map(*)">
    <xsl:param name="tokens" as="map(*)*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if (exists($tokens?adds) or matches(e:shape($tokens), '^(\+|KN[UF]|V$)')) then map { 'class': 'K' }
      else map { 'class': 'B', 'items': e:amounts($tokens, $kind) }"/>
  </xsl:function>

  <!-- "1.200" is twelve hundred pieces, but of metres it has two readings. A count of zero says nothing. -->
  <xsl:function name="e:amount" as="map(*)">
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
      if (not(translate($number, '0.,', ''))) then map { 'class': 'R' }
      else if ($unit?class = ('L', 'D')) then map {
        'class': translate($unit?class, 'LD', 'MG'), 'term': $unit?term,
        'quantity': $number[matches(., '^([0-9]+(,[0-9]+|\.[0-9]{1,2})?|0\.[0-9]+|[0-9]{1,3}(\.[0-9]{3})+,[0-9]+)$')] }
      else if (not(matches($number, '^([0-9]{1,9}|[1-9][0-9]{0,2}(\.[0-9]{3}){1,2})$'))) then map { 'class': 'K' }
      (: a unit's leaves are within its pieces, and a document's leaves are all that it counts :)
      else if ($kind eq 'UA' and $unit?level = 'UD' or $kind eq 'UD' and ($unit?class eq 'F' or $unit?class eq 'W' and $number eq '1'))
      then map { 'class': 'X' }
      else map { 'class': 'A', 'quantity': xs:integer(translate($number, '.', '')), 'term': $unit?term,
                 'unknown': $unit?word[$kind ne 'UD'], 'is-shared': $unit?is-shared }"/>
  </xsl:function>

</xsl:stylesheet>
