<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates of a description: a block of its own for each date or range. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="unitdatestructured" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="members" as="node()*" select="if (dateset) then node() ! (if (self::dateset) then node() else .) else node()"/>
    <xsl:variable name="asides" as="element()*" select="
      $members[self::datesingle and (starts-with(@_key, 'not') or @_key = ('dataripresa', 'datatopica'))]"/>
    <xsl:variable name="dates" as="element()*" select="
      $members[(self::datesingle or self::daterange) and not(@_key and . intersect $asides)]"/>
    <xsl:variable name="place" as="element()?" select="
      if ($piece/@kind = 'UD') then ($asides[@_key = 'datatopica'][$dates], f:topical-place(.))[1] else ()"/>
    <xsl:variable name="qualifier" as="xs:string?" select="@datechar ! f:term('date-qualifier', .)"/>
    <xsl:for-each select="$dates">
      <xsl:sequence select="
        f:date-blocks(., if ($asides) then f:notes-of-date($dates, position(), $asides) else (), $qualifier,
                      if (position() eq 1) then $place else ()),
        @localtype ! f:keep(., 'Tipo della data «' || f:join(../descendant::text(), ' - ') || '»')"/>
    </xsl:for-each>
    <xsl:if test="$asides or not($dates)">
      <xsl:variable name="shots" as="element()*" select="$asides[@_key = 'dataripresa']"/>
      <xsl:variable name="unattached" as="element()*" select="$asides[starts-with(@_key, 'not')][not($dates)]"/>
      <xsl:if test="$unattached/text() and not($shots and $form = 'Fotografia')">
        <xsl:sequence select="
          f:date-block(f:notes-alone($unattached ! f:line(.)), (), $qualifier, ()),
          f:outlier-blocks(., $unattached ! d:outliers(f:line(.)))"/>
      </xsl:if>
      <xsl:sequence select="
        $shots ! f:shot(., if (position() eq 1) then $unattached ! f:line(.) else (), $form),
        .[empty(($dates, $shots))] ! f:unwritten-qualities(., ()),
        ($asides[@_key = 'datatopica'] except $place) ! f:keep(., 'Data topica')"/>
    </xsl:if>
    <xsl:if test="@datechar and not($qualifier)">
      <xsl:sequence select="f:unmapped(@datechar, 'date-qualifier', 'Qualifica della data')"/>
    </xsl:if>
    <xsl:apply-templates select="$members[not(self::datesingle or self::daterange)]" mode="description"/>
  </xsl:template>

  <!-- A note goes with the date before it, or else with the first. -->
  <xsl:function name="f:notes-of-date" as="xs:string*">
    <xsl:param name="dates" as="element()+"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="asides" as="element()+"/>
    <xsl:sequence select="
      $asides[starts-with(@_key, 'not')][$number eq 1 or . >> $dates[$number]][not(. >> $dates[$number + 1])] ! f:line(.)"/>
  </xsl:function>

  <xsl:function name="f:shot" as="node()*">
    <xsl:param name="date" as="element()"/>
    <xsl:param name="remarks" as="xs:string*"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:variable name="readings" as="map(*)*" select="f:read-dates($date)"/>
    <xsl:sequence select="
      if ($form != 'Fotografia') then (f:keep($date, 'Data della ripresa'), f:unwritten-qualities($date, ()))
      else ($readings ! f:shot-date(., $remarks), f:date-findings($date, $readings),
            f:keep($date, 'Nota alla data della ripresa', f:join($remarks[empty($readings)], '; ')))"/>
  </xsl:function>

  <xsl:template match="unitdate" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="qualifier" as="xs:string?" select="f:term('date-qualifier', @datechar)"/>
    <xsl:sequence select="
      f:date-blocks(., (), $qualifier, if ($piece/@kind = 'UD') then f:topical-place(.) else ()),
      @datechar[not($qualifier)] ! f:unmapped(., 'date-qualifier', 'Qualifica della data')"/>
  </xsl:template>

  <!-- Where a document was drawn up. It stands with the first date, a structured one if any, and in the index in any case. -->
  <xsl:function name="f:topical-place" as="element()?">
    <xsl:param name="date" as="element()"/>
    <xsl:variable name="unit" as="node()?" select="$date/../.."/>
    <xsl:sequence select="
      ($unit/controlaccess/geogname[@_key = 'actum'][string()])[1][$date is head(($unit/did/unitdatestructured, $unit/did/unitdate))]"/>
  </xsl:function>

  <xsl:function name="f:date-blocks" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="qualifier" as="xs:string?"/>
    <xsl:param name="place" as="element()?"/>
    <xsl:variable name="texts" as="xs:string*" select="if ($source/self::daterange) then $source/* ! f:line(.) else f:line($source)"/>
    <xsl:variable name="outliers" as="map(*)*" select="($texts, $notes) ! d:outliers(.)"/>
    <!-- In a text that is only "con docc. dal 1750", the code is that of those papers. -->
    <xsl:variable name="own" as="map(*)?" select="
      if (exists($outliers) and not($source/self::daterange) and matches($texts, '^[(\[]?con ', 'i')) then d:outliers($texts)[1] else ()"/>
    <xsl:variable name="dates" as="map(*)*" select="
      if (exists($own)) then f:read-dates($source, f:amended(?, ?, 'text', $own?text))
      else if (ends-with($qualifier, 'al')) then f:read-dates($source, f:amended(?, ?, 'bound', true()))
      else f:read-dates($source)"/>
    <xsl:sequence select="
      if (exists($own)) then ($dates ! f:date-block(., ($texts, $notes), $own?qualifier, $place),
                              f:keep($source/ancestor-or-self::*/@datechar[$qualifier ne $own?qualifier], 'Qualifica della data'))
      else if (exists($dates)) then $dates ! f:date-block(., $notes, $qualifier, $place)
      else if (exists($notes[.])) then f:date-block(f:notes-alone($notes), (), $qualifier, $place)
      else f:keep($place/self::datesingle, 'Data topica'),
      if (exists($outliers)) then f:outlier-blocks($source, if (exists($own)) then tail($outliers) else $outliers) else (),
      f:date-findings($source, $dates)"/>
  </xsl:function>

  <xsl:function name="f:amended" as="map(*)">
    <xsl:param name="end" as="map(*)"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType"/>
    <xsl:sequence select="map:put($end, $key, $value)"/>
  </xsl:function>

  <xsl:function name="f:notes-alone" as="map(*)">
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:sequence select="map {'kind': 'text', 'text': f:join($notes, '; ')}"/>
  </xsl:function>

  <!-- Earlier and later papers have blocks of their own, unless the source has coded them apart, as CAT-SAN does. -->
  <xsl:function name="f:outlier-blocks" as="element()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="outliers" as="map(*)*"/>
    <xsl:for-each-group select="$outliers" group-by="?qualifier || ?text">
      <xsl:variable name="date" as="map(*)" select="d:single(map {'text': ?text})"/>
      <xsl:variable name="year" as="xs:string" select="substring((($date?start, $date?end)[1] ! (?iso, ?notbefore))[1], 1, 4)"/>
      <xsl:variable name="coded-apart" as="element()*" select="
        $source/ancestor::did[1]/*[f:term('date-qualifier', @datechar) = current()?qualifier]
        [not(. is $source)][(., .//@*)[contains(., $year)]]"/>
      <xsl:sequence select="if ($coded-apart) then () else f:date-block($date, (), ?qualifier, ())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:date-block" as="element()">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="qualifier" as="xs:string?"/>
    <xsl:param name="place" as="element()?"/>
    <in.did>
      <unitdatestructured><xsl:sequence select="f:ead-dateset($date, $notes, $qualifier, $place)"/></unitdatestructured>
    </in.did>
  </xsl:function>

  <xsl:function name="f:ead-dateset" as="element()">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="qualifier" as="xs:string?"/>
    <xsl:param name="place" as="element()?"/>
    <dateset>
      <datesingle localtype="DataTestuale" altrender="{f:date-type($date)}">{$date?text}</datesingle>
      <xsl:if test="$qualifier">
        <datesingle localtype="QualificaData">{$qualifier}</datesingle>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="$date?kind = 'single'">
          <datesingle localtype="DataSingola"><xsl:sequence select="f:ead-date-codes($date?start)"/>{$date?start?text}</datesingle>
        </xsl:when>
        <xsl:when test="$date?kind != 'text'">
          <daterange>
            <xsl:for-each select="$date?start">
              <fromdate><xsl:sequence select="f:ead-date-codes(.)"/>{?text}</fromdate>
            </xsl:for-each>
            <xsl:for-each select="$date?end">
              <todate><xsl:sequence select="f:ead-date-codes(.)"/>{?text}</todate>
            </xsl:for-each>
          </daterange>
        </xsl:when>
      </xsl:choose>
      <xsl:for-each select="f:date-note($date, $notes)[.]">
        <datesingle localtype="NoteAllaDatazione">{.}</datesingle>
      </xsl:for-each>
      <xsl:for-each select="$place">
        <datesingle localtype="DataTopica"><ref><geogname><part>{f:name((part, text()))}</part></geogname></ref></datesingle>
      </xsl:for-each>
    </dateset>
  </xsl:function>

  <!-- This field is one text, so it also takes what would be the date's note. -->
  <xsl:function name="f:shot-date" as="element()">
    <xsl:param name="date" as="map(*)"/>
    <xsl:param name="remarks" as="xs:string*"/>
    <in.did>
      <unitdatestructured>
        <datesingle localtype="DataRipresa">
          <xsl:sequence select="$date[?kind = 'single']?start ! f:ead-date-codes(.)"/>
          <xsl:value-of select="f:join(($date?text, $date?note[not(contains($date?text, .))], $remarks), '; ')"/>
        </datesingle>
      </unitdatestructured>
    </in.did>
  </xsl:function>

  <xsl:function name="f:ead-date-codes" as="attribute()+">
    <xsl:param name="end" as="map(*)"/>
    <xsl:for-each select="$end?validity">
      <xsl:attribute name="altrender" select="."/>
    </xsl:for-each>
    <xsl:choose>
      <xsl:when test="$end?iso">
        <xsl:attribute name="standarddate" select="$end?iso"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="notbefore" select="$end?notbefore || '-01-01'"/>
        <xsl:attribute name="notafter" select="$end?notafter || '-12-31'"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
