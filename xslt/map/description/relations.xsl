<?xml version="1.0" encoding="UTF-8"?>
<!-- Links to agents, finding aids and other descriptions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <!-- In mode "description", a rule for any child would be tried on every element of the record. -->
  <xsl:mode name="linked-agent" on-no-match="fail" on-multiple-match="fail"/>
  <xsl:mode name="linked-aid" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="origination | repository" mode="description" as="node()*">
    <xsl:apply-templates select="if (@_link) then . else node()" mode="linked-agent"/>
  </xsl:template>

  <xsl:template match="* | text()" mode="linked-agent" as="node()*">
    <xsl:variable name="role" as="xs:string" select="
      if (parent::origination) then 'Soggetto produttore' else 'Soggetto conservatore'"/>
    <xsl:variable name="name" as="xs:string" select="
      if (self::text() or self::address) then f:join(f:paragraphs(.), ', ') else f:name((text(), * except address))"/>
    <xsl:if test="@_to">
      <in.relation role="{$role}" to="{@_to}"/>
    </xsl:if>
    <xsl:sequence select="
      if (self::address) then f:keep(., 'Indirizzo del conservatore', $name)
      else if (@_to) then f:caption(@_to/.., $name) ! f:keep(current(), $role || ' ' || current()/@_to, .)
      else f:keep-public(., $role, f:join(($name, @identifier), ', '))"/>
    <xsl:sequence select="*/@identifier ! f:keep(., $role), @relator ! f:keep(., 'Ruolo di ' || (../@_to, $name)[1])"/>
    <xsl:apply-templates select="self::repository/address" mode="linked-agent"/>
    <xsl:apply-templates select=".[not(self::repository)]/address" mode="description"/>
  </xsl:template>

  <xsl:template match="backlink[@_link = ('creator', 'custodian', 'aid')]" mode="description" as="element()">
    <in.relation to="{@_to}" role="{
      if (@_link = 'creator') then 'Soggetto produttore'
      else if (@_link = 'custodian') then 'Soggetto conservatore' else 'StrumentoCollegato'}"/>
  </xsl:template>

  <xsl:template match="backlink[@_link = 'person']" mode="description" as="element()">
    <xsl:sequence select="f:linked-name(., '')"/>
  </xsl:template>

  <xsl:function name="f:linked-name" as="element()">
    <xsl:param name="link" as="element()"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:sequence select="
      f:index-term(if ($link/@_to-entity = 'family') then 'famname'
                   else if ($link/@_to-entity = 'corporateBody') then 'corpname' else 'persname', (), $link/@_to, $note)"/>
  </xsl:function>

  <!-- The parent is the piece's: a tree's nesting outranks what a component says. The SIA has no link to the previous
       sibling, so one that the order of the tree does not already state is kept. -->
  <xsl:template match="relation[@_link = ('parent', 'previous')]" mode="description" as="processing-instruction()*" priority="1">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="label" as="xs:string" select="
      if (@_link = 'parent') then 'Livello superiore indicato' else 'Precedente nell''ordinamento'"/>
    <xsl:sequence select="
      if (@_to = (if (@_link = 'parent') then $piece/@parent else $piece/@previous))
      then (@href[f:is-url(.)], node() except relationentry[1]) ! f:keep(., $label)
      else f:keep(., $label, f:join((@_to[../@_to-name], relationentry ! f:line(.), @href, f:text(node() except relationentry)), ' '))"/>
  </xsl:template>

  <xsl:template match="relation" mode="description" as="node()*">
    <xsl:variable name="type" as="xs:string" select="f:key((@otherrelationtype, relationentry/@localtype)[1])"/>
    <xsl:variable name="text" as="xs:string" select="f:join(relationentry ! f:line(.), '; ')"/>
    <xsl:variable name="others" as="node()*" select="node() except relationentry"/>
    <xsl:choose>
      <xsl:when test="$type = 'indice'">
        <xsl:variable name="name" as="xs:string" select="f:line(relationentry[not(@_key = 'identificativo')][1])"/>
        <xsl:variable name="rest" as="xs:string*" select="relationentry ! f:line(.)[. != $name], @href"/>
        <xsl:sequence select="
          if (@_to) then f:linked-name(., f:join((f:caption(., $name), $rest[f:is-url(.) or f:caption(current(), .)]), '; '))
          else if ($name) then f:index-term('persname', $name, (), f:join($rest, '; '))
          else f:keep(., 'Voce d''indice', f:join($rest, '; '))"/>
      </xsl:when>
      <xsl:when test="@_to or $type = 'strumentoricercainterno'">
        <xsl:sequence select="f:finding-aid(., $text, @href)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:reference(., $type, $text, @href)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="$others" mode="description"/>
  </xsl:template>

  <xsl:template match="otherfindaid" mode="description" as="node()*">
    <xsl:apply-templates mode="linked-aid"/>
  </xsl:template>

  <xsl:template match="* | text()" mode="linked-aid" as="node()*">
    <xsl:variable name="link" as="element()?" select="(self::*[@href], ref[@href])[1]"/>
    <xsl:variable name="code" as="text()*" select="if (@_link = 'aid') then text() else ()"/>
    <xsl:sequence select="
      f:finding-aid(., if (self::text()) then f:text(.)
                       else normalize-space(f:text((node() except $code) ! (if (. is $link) then node() else .))), $link/@href)"/>
  </xsl:template>

  <!-- Archimista lists every source of a complesso here, and exports each as a finding aid. -->
  <xsl:template match="sources/source" mode="description" as="node()*">
    <xsl:sequence select="
      if (@_to) then f:finding-aid(., f:text(node()), @href)
      else f:keep-public(., 'Fonte', f:join((f:text(.), @id), ' '))"/>
  </xsl:template>

  <xsl:function name="f:finding-aid" as="node()*">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$source/@_to">
        <in.relation role="StrumentoCollegato" to="{$source/@_to}">{f:join((f:caption($source, $text), $href), ' ')}</in.relation>
      </xsl:when>
      <xsl:when test="f:is-url($href)">
        <in.web href="{$href}" description="Strumento di ricerca">{$text}</in.web>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep-public($source, 'Strumento di ricerca', f:join(($text, $href), ' '))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:relations" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:variable name="is-complesso" as="xs:boolean" select="$piece/@kind = 'CA'"/>
    <xsl:if test="$piece/@parent or not($is-complesso) or $slots/out:in.relation">
      <relations>
        <xsl:if test="$piece/@parent or not($is-complesso)">
          <relation relationtype="resourcerelation">
            <relationentry localtype="{if ($is-complesso) then 'ComplArchSovraordinato' else 'LivelloSuperiore'}">{$piece/@parent}</relationentry>
          </relation>
        </xsl:if>
        <xsl:for-each-group select="$slots/out:in.relation" group-by="@role || @to">
          <xsl:choose>
            <xsl:when test="not(starts-with(@role, 'Soggetto'))">
              <relation relationtype="otherrelationtype" otherrelationtype="{@role}">
                <relationentry>{@to}</relationentry>
                <xsl:for-each select="f:join(current-group(), '; ')[.]">
                  <descriptivenote><p>{.}</p></descriptivenote>
                </xsl:for-each>
              </relation>
            </xsl:when>
            <xsl:when test="$is-complesso">
              <relation relationtype="cpfrelation"><relationentry localtype="{@role}">{@to}</relationentry></relation>
            </xsl:when>
            <!-- Creator and custodian are not among a unit's roles. -->
            <xsl:otherwise>
              <relation relationtype="cpfrelation" arcrole="Agente collegato">
                <relationentry>{@to}</relationentry>
                <descriptivenote><p altrender="Note">{@role}</p></descriptivenote>
              </relation>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:for-each-group>
      </relations>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
