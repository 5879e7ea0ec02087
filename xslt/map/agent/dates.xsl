<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates of existence, and the dates of names, places, titles and relations. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:eac-sia="http://www.san.beniculturali.it/eac-sia"
  xmlns="https://archivists.org/ns/eac/v2">

  <xsl:template match="existDates" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="sources" as="element()*" select="if (*) then f:date-sources(.) else ."/>
    <xsl:variable name="remarks" as="node()*" select="
      if (descendant::descriptiveNote) then (., $sources[self::date])/descriptiveNote/node() ! (if (span and not(text())) then * else .)
      else ()"/>
    <xsl:variable name="spans" as="element()*" select="$remarks ! descendant-or-self::span[f:span-end(.)]"/>
    <xsl:variable name="readings" as="map(*)*">
      <xsl:for-each select="$sources">
        <xsl:variable name="stage" as="xs:string?" select="f:life-stage(.)"/>
        <xsl:sequence select="map {
          'source': ., 'stage': $stage,
          'dates': if (empty($spans) and not(descriptiveNote) and not(f:opens-existence(.))) then f:read-dates(.)
                   else f:read-dates(., f:life-date-end(?, ?, $stage, $spans))}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="written" as="map(*)*" select="$readings[?stage and exists(?dates)]"/>
    <xsl:variable name="notes" as="node()*" select="if ($spans) then $remarks except $spans[f:is-applied(., $written)] else $remarks"/>
    <xsl:for-each select="$readings[exists(?dates)]">
      <xsl:variable name="stage" as="xs:string?" select="?stage"/>
      <xsl:choose>
        <xsl:when test="$stage">
          <!-- A note on the birth does not go with the death. -->
          <xsl:variable name="own-notes" as="xs:string*" select="
            $notes[not(self::span/f:span-end(.)[. != $stage] = $written?stage)] ! f:labelled(.)"/>
          <xsl:sequence select="?dates ! f:existence($piece, ., $own-notes, $stage), f:date-findings(?source, ?dates)"/>
        </xsl:when>
        <!-- Such as the dates of a person's activity, which are not those of the life. -->
        <xsl:otherwise>
          <xsl:sequence select="?source ! (f:keep(., @localtype, f:text(.)), f:unmapped(@localtype, 'life-date', ''),
                                           f:unwritten-qualities(., ()))"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="
      $readings[empty(?dates)]?source
      ! (f:keep(.[*]/(text(), tail(fromDate), tail(toDate)), 'Nota alle date'), f:unwritten-qualities(., ()))"/>
    <xsl:if test="empty($written)">
      <xsl:sequence select="$notes ! f:keep(., 'Nota alle date', f:labelled(.))"/>
    </xsl:if>
    <xsl:apply-templates select=".[*]/(node() except (dateSet, descriptiveNote), dateSet/node()) except $sources" mode="agent"/>
  </xsl:template>

  <xsl:function name="f:existence" as="element()">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="stage" as="xs:string"/>
    <in.existence>
      <existDates localType="DateEsistenza{f:existence-of($piece)}">
        <xsl:sequence select="f:eac-date($date, $notes, f:life-qualifier($piece, $stage))"/>
      </existDates>
    </in.existence>
  </xsl:function>

  <xsl:function name="f:date-sources" as="element()*">
    <xsl:param name="owner" as="element()"/>
    <xsl:sequence select="$owner/* ! (if (self::dateSet) then * else .)[self::date or self::dateRange]"/>
  </xsl:function>

  <!-- Start, end or existence; none for a type that the table does not know. The 2018 examples type a whole life by
       its first century or remote end, so such a range dates only the start where another date gives the end. -->
  <xsl:function name="f:life-stage" as="xs:string?">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="type" as="attribute()?" select="$date/@localtype[not(f:is-placeholder(.))]"/>
    <xsl:variable name="stage" as="xs:string?" select="if ($type) then f:term('life-date', $type) else 'existence'"/>
    <xsl:sequence select="
      if ($stage = 'start' and $date/self::dateRange[matches(@_key, '^secolo|remot')]
          and not($date/ancestor::description//existDates//@localtype ! f:term('life-date', .) = 'end'))
      then 'existence' else $stage"/>
  </xsl:function>

  <!-- CAT-SAN's "date di esistenza" without their recent end are an open range. -->
  <xsl:function name="f:opens-existence" as="xs:boolean">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="
      $date/self::date/@_key = 'datediesistenza' and not(matches($date/@standarddate, '/0*[1-9]'))
      and count($date/../*[@_key = $date/@_key]) eq 1"/>
  </xsl:function>

  <!-- The part of the century and the validity stand in the note, typed by the end that they qualify. -->
  <xsl:function name="f:life-date-end" as="map(*)">
    <xsl:param name="stated" as="map(*)"/>
    <xsl:param name="end" as="element()"/>
    <xsl:param name="stage" as="xs:string?"/>
    <xsl:param name="spans" as="element()*"/>
    <xsl:variable name="own" as="element()*" select="
      $spans[f:span-end(.) = (if ($stage != 'existence') then $stage else if ($end/self::fromDate) then 'start' else 'end'[$end/self::toDate])]"/>
    <xsl:variable name="bare" as="map(*)" select="map:merge((
      $end[self::date/descriptiveNote] ! map {'text': normalize-space(f:text(node() except descriptiveNote))},
      map {'opens': f:opens-existence($end)}, $stated))"/>
    <xsl:sequence select="
      f:refine($bare, $own[starts-with(@_key, 'specifica')] ! f:line(.), ($own[starts-with(@_key, 'validita')] ! f:line(.))[1])"/>
  </xsl:function>

  <!-- Whether a written date already says what the span does. -->
  <xsl:function name="f:is-applied" as="xs:boolean">
    <xsl:param name="span" as="element()"/>
    <xsl:param name="readings" as="map(*)*"/>
    <xsl:variable name="side" as="xs:string" select="f:span-end($span)"/>
    <xsl:variable name="ends" as="map(*)*" select="
      $readings[?stage = $side]?dates ! (?start, ?end), $readings[?stage = 'existence']?dates[?kind != 'single']?($side)"/>
    <xsl:sequence select="
      if (starts-with($span/@_key, 'validita')) then $ends?validity = f:term('date-validity', f:line($span))
      else exists($ends[contains(?text, f:line($span))])"/>
  </xsl:function>

  <xsl:function name="f:span-end" as="xs:string?">
    <xsl:param name="span" as="element()"/>
    <xsl:sequence select="
      $span/@_key[matches(., '^(specifica|validita)')] ! f:term('life-date', replace(., '^(specifica|validita)', ''))"/>
  </xsl:function>

  <xsl:function name="f:existence-of" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="
      if ($piece/@kind = 'PI') then 'Profilo' else if ($piece/@kind = 'CS') then 'Contesto'
      else if ($piece/@entity = 'person') then 'Persona' else if ($piece/@entity = 'family') then 'Famiglia' else 'Ente'"/>
  </xsl:function>

  <xsl:function name="f:life-qualifier" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="stage" as="xs:string"/>
    <xsl:variable name="ends" as="xs:string+" select="
      if ($piece/@entity = 'person') then ('Data di nascita', 'Data di morte')
      else if ($piece/@entity = 'family') then ('Data di origine', 'Data di estinzione')
      else ('Data di istituzione', 'Data di cessazione - soppressione')"/>
    <xsl:sequence select="if ($stage = 'start') then $ends[1] else if ($stage = 'end') then $ends[2] else 'Date di esistenza'"/>
  </xsl:function>

  <xsl:function name="f:use-dates" as="node()*">
    <xsl:param name="owner" as="element()"/>
    <xsl:for-each select="f:date-sources($owner)">
      <xsl:variable name="dates" as="map(*)*" select="f:read-dates(.)"/>
      <xsl:for-each select="$dates">
        <useDates><xsl:sequence select="f:eac-date(., (), ())"/></useDates>
      </xsl:for-each>
      <xsl:sequence select="f:date-findings(., $dates)"/>
    </xsl:for-each>
    <xsl:sequence select="f:keep(($owner/(node() except dateSet), $owner/dateSet/node()) except f:date-sources($owner), 'Date del nome')"/>
  </xsl:function>

  <!-- A term, place or relation takes one date, so it is written once for each of its dates. -->
  <xsl:function name="f:for-each-date" as="node()+">
    <xsl:param name="owner" as="element()"/>
    <xsl:param name="write" as="function(element()?) as node()+"/>
    <xsl:choose>
      <xsl:when test="f:has-dates($owner)">
        <xsl:variable name="found" as="node()*" select="
          for $source in f:date-sources($owner)
          return let $dates := f:read-dates($source) return ($dates ! f:eac-date(., (), ()), f:date-findings($source, $dates)),
          $owner/@data ! f:coded-date(.), f:keep($owner/dateSet/node() except f:date-sources($owner), 'Data')"/>
        <xsl:sequence select="if ($found[self::*]) then $found[self::*] ! $write(.) else $write(()), $found[self::processing-instruction()]"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$write(())"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The commonest fields ask this first, since Saxon is slow to make the function that f:for-each-date takes. -->
  <xsl:function name="f:has-dates" as="xs:boolean">
    <xsl:param name="owner" as="element()"/>
    <xsl:sequence select="$owner/date or $owner/dateRange or $owner/dateSet or $owner/@data"/>
  </xsl:function>

  <!-- SCONS2 has its dates in attributes, as codes without a text. -->
  <xsl:function name="f:coded-date" as="node()*">
    <xsl:param name="code" as="attribute()"/>
    <xsl:variable name="date" as="map(*)" select="
      d:single(map {(if (matches($code, '^(\d{8})?(/(\d{8})?)?$')) then 'code' else 'text'): string($code)})"/>
    <xsl:sequence select="$date[?kind != 'none'] ! f:eac-date(., (), ()), $date?problem ! f:finding('date-' || ., $code, $code)"/>
  </xsl:function>

  <xsl:function name="f:eac-date" as="element()">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="qualifier" as="xs:string?"/>
    <dateSet>
      <date localType="EstremoCronologicoTestuale" eac-sia:tipologiaData="{f:date-type($date)}">
        <xsl:if test="$qualifier">
          <xsl:attribute name="eac-sia:qualificaData" select="$qualifier"/>
        </xsl:if>
        <xsl:value-of select="$date?text"/>
      </date>
      <xsl:choose>
        <xsl:when test="$date?kind = 'single'">
          <date><xsl:sequence select="f:eac-date-codes($date?start)"/>{$date?start?text}</date>
        </xsl:when>
        <xsl:when test="$date?kind != 'text'">
          <dateRange>
            <xsl:for-each select="$date?start">
              <fromDate><xsl:sequence select="f:eac-date-codes(.)"/>{?text}</fromDate>
            </xsl:for-each>
            <xsl:for-each select="$date?end">
              <toDate><xsl:sequence select="f:eac-date-codes(.)"/>{?text}</toDate>
            </xsl:for-each>
          </dateRange>
        </xsl:when>
      </xsl:choose>
      <xsl:for-each select="f:date-note($date, $notes)[.]">
        <date localType="NoteAllaDatazione">{.}</date>
      </xsl:for-each>
    </dateSet>
  </xsl:function>

  <xsl:function name="f:eac-date-codes" as="attribute()+">
    <xsl:param name="end" as="map(*)"/>
    <xsl:for-each select="$end?validity">
      <xsl:attribute name="certainty" select="."/>
    </xsl:for-each>
    <xsl:choose>
      <xsl:when test="$end?iso">
        <xsl:attribute name="standardDate" select="$end?iso"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="notBefore" select="$end?notbefore || '-01-01'"/>
        <xsl:attribute name="notAfter" select="$end?notafter || '-12-31'"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
