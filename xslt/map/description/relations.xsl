<?xml version="1.0" encoding="UTF-8"?>
<!-- Links to agents, finding aids and other descriptions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="agents.xsl"/>
  <xsl:include href="related.xsl"/>

  <!-- In mode "description", a rule for any child would be tried on every element of the record. -->
  <xsl:mode name="linked-aid" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="backlink[@_link = 'aid']" mode="description" as="node()*">
    <xsl:sequence select="f:finding-aid(., '', ())"/>
  </xsl:template>

  <!-- The parent is the piece's: a tree's nesting outranks what a component says. The SIA has no link to the previous
       sibling, so one that the order of the tree does not already state is kept. -->
  <xsl:template match="relation[@_link = ('parent', 'previous')]" mode="description" as="processing-instruction()*" priority="1">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="label" as="xs:string" select="
      if (@_link = 'parent') then 'Livello superiore indicato' else 'Precedente nell''ordinamento'"/>
    <xsl:sequence select="
      if (@_to = (if (@_link = 'parent') then $piece/@parent else $piece/@previous))
      then .[@href or node()[2] or not(relationentry)] ! (@href[f:is-url(.)], node() except relationentry[1]) ! f:keep(., $label)
      else f:keep(., $label, f:join((@_to[../@_to-name], relationentry ! f:line(.), @href, f:text(node() except relationentry)), ' '))"/>
  </xsl:template>

  <xsl:template match="relation" mode="description" as="node()*">
    <xsl:variable name="type" as="xs:string" select="f:key((@otherrelationtype, relationentry/@localtype)[1])"/>
    <xsl:variable name="text" as="xs:string" select="f:join(relationentry ! f:line(.), '; ')"/>
    <xsl:choose>
      <xsl:when test="$type = 'indice' or @_link = 'person' and @_to">
        <xsl:variable name="name" as="xs:string" select="f:line(relationentry[not(@_key = 'identificativo')][1])"/>
        <xsl:variable name="rest" as="xs:string*" select="relationentry ! f:line(.)[. != $name], @href"/>
        <xsl:sequence select="
          if (@_to) then f:linked-name(., $name, f:join((f:caption(., $name), $rest[f:is-url(.) or f:caption(current(), .)]), '; '))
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
    <xsl:if test="node()[not(self::relationentry)]">
      <xsl:apply-templates mode="description" select="
        node() except (relationentry, .[@_to-kind = ('SP', 'SC')]/(datesingle, daterange, dateset, descriptivenote))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="otherfindaid" mode="description" as="node()*">
    <xsl:apply-templates mode="linked-aid"/>
  </xsl:template>

  <xsl:template match="withheld | dropped" mode="linked-aid" as="empty-sequence()"/>

  <xsl:template match="head" mode="linked-aid" as="processing-instruction()?">
    <xsl:sequence select="f:keep(., 'Titolo della sezione')"/>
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
      else (f:reference(., if (@href) then 'url' else 'bibtext', f:text(node()), @href), f:keep(@id, 'Codice della fonte'))"/>
  </xsl:template>

  <xsl:function name="f:finding-aid" as="node()*">
    <xsl:param name="source" as="node()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="href" as="xs:string?"/>
    <xsl:choose>
      <xsl:when test="$source/@_to-entity">
        <xsl:sequence select="f:work-link($source, f:caption($source, $text), $href)"/>
      </xsl:when>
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
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="is-complesso" as="xs:boolean" select="$piece/@kind = 'CA'"/>
    <xsl:if test="$piece/@parent or not($is-complesso) or $slots/out:in.relation or $slots/out:in.agent">
      <relations>
        <xsl:if test="$piece/@parent or not($is-complesso)">
          <relation relationtype="resourcerelation">
            <relationentry localtype="{if ($is-complesso) then 'ComplArchSovraordinato' else 'LivelloSuperiore'}">{$piece/@parent}</relationentry>
          </relation>
        </xsl:if>
        <xsl:if test="$slots/out:in.agent">
          <xsl:sequence select="f:relations-to-agents($slots/out:in.agent, $is-complesso)"/>
        </xsl:if>
        <xsl:for-each-group select="$slots/out:in.relation" group-by="@role, @to" composite="yes">
          <relation relationtype="otherrelationtype" otherrelationtype="{@role}">
            <relationentry>{@to}</relationentry>
            <xsl:for-each select="f:join(current-group(), '; ')[.]">
              <descriptivenote><p>{.}</p></descriptivenote>
            </xsl:for-each>
          </relation>
        </xsl:for-each-group>
      </relations>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
