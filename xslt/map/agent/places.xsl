<?xml version="1.0" encoding="UTF-8"?>
<!-- The places of an agent's life or work. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="https://archivists.org/ns/eac/v2">

  <!-- An entry that is a URL identifies the place that another entry names. -->
  <xsl:template match="place" mode="agent" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="entries" as="node()*" select="(placeEntry | text())[normalize-space()]"/>
    <xsl:variable name="uri" as="node()?" select="
      if ($entries[2] and $entries[not(f:is-url(f:line(.)))]) then $entries[f:uri(f:line(.))][1] else ()"/>
    <xsl:variable name="names" as="node()*" select="$entries[not(. is $uri)]"/>
    <xsl:variable name="table" as="xs:string" select="f:place-roles($piece)"/>
    <xsl:choose>
      <!-- Exporters write a role for a place that they leave empty. Any other words say something. -->
      <xsl:when test="empty($entries) and empty(* except placeRole)">
        <xsl:sequence select="
          f:keep(placeRole[every $roles in $f:place-role-tables satisfies not(f:term($roles, f:line(.)))],
                 'Luogo')"/>
      </xsl:when>
      <xsl:when test="empty($entries[not(f:is-url(f:line(.)))]) or $piece/@kind = ('PI', 'CS')">
        <xsl:sequence select="f:keep(., 'Luogo')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="roles" as="xs:string*" select="distinct-values(placeRole ! f:term($table, f:line(.)))"/>
        <xsl:variable name="rest" as="node()*" select="
          *[not(self::placeEntry or self::placeRole or self::date or self::dateRange or self::dateSet)]"/>
        <xsl:variable name="name" as="node()" select="($names[not(@_key = 'historicalname')], $names)[1]"/>
        <xsl:variable name="notes" as="xs:string*" select="
          'Nome coevo'[$name/@_key = 'historicalname'],
          $names[not(. is $name)] ! (if (@_key = 'historicalname') then 'Nome coevo: ' || f:line(.) else f:line(.)), f:text($rest)"/>
        <xsl:sequence select="
          for $role in if (exists($roles)) then $roles else ''
          return if (f:has-dates(.)) then f:for-each-date(., f:agent-place($piece, f:line($name), $uri ! f:line(.), $role, $notes, ?))
                 else f:agent-place($piece, f:line($name), $uri ! f:line(.), $role, $notes, ()),
          placeRole[not(f:term($table, f:line(.)))]
          ! f:unlisted(., $table, 'Ruolo del luogo «' || f:line($name) || '»', $f:place-role-tables)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:place-roles" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="'place-role-' || lower-case(f:existence-of($piece))"/>
  </xsl:function>

  <xsl:function name="f:agent-place" as="element()">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:param name="role" as="xs:string?"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:param name="date" as="element()?"/>
    <in.place>
      <place localType="Luogo{f:existence-of($piece)}">
        <placeName>
          <xsl:if test="$uri">
            <xsl:attribute name="valueURI" select="$uri"/>
          </xsl:if>
          <xsl:value-of select="$name"/>
        </placeName>
        <xsl:if test="$role">
          <placeRole>{$role}</placeRole>
        </xsl:if>
        <xsl:sequence select="$date, f:eac-note($notes)"/>
      </place>
    </in.place>
  </xsl:function>

</xsl:stylesheet>
