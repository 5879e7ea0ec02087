<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembles a complesso, unità archivistica or unità documentaria. A piece with @root is a whole ead record; any
     other is a component, which Python puts inside its parent. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="identifiers.xsl"/>
  <xsl:include href="titles.xsl"/>
  <xsl:include href="dates.xsl"/>
  <xsl:include href="extent.xsl"/>
  <xsl:include href="extent-text.xsl"/>
  <xsl:include href="facets.xsl"/>
  <xsl:include href="physical.xsl"/>
  <xsl:include href="seals.xsl"/>
  <xsl:include href="languages.xsl"/>
  <xsl:include href="narrative.xsl"/>
  <xsl:include href="conditions.xsl"/>
  <xsl:include href="index-terms.xsl"/>
  <xsl:include href="relations.xsl"/>
  <xsl:include href="references.xsl"/>
  <xsl:include href="compilers.xsl"/>
  <xsl:include href="digital-objects.xsl"/>

  <xsl:template match="piece[@kind = ('CA', 'UA', 'UD')]" mode="slots" as="node()*">
    <xsl:variable name="unit" as="element()?" select="source/* ! (archdesc[1], self::c)"/>
    <xsl:variable name="stated-level" as="xs:string?" select="$unit ! f:level(.)[f:level-kind(.) = current()/@kind]"/>
    <xsl:variable name="form" as="xs:string" select="if (@kind = 'UD' and not(@delete)) then string($unit ! f:form(.)) else ''"/>
    <xsl:attribute name="level" select="f:target-level(., $stated-level)"/>
    <xsl:if test="$form">
      <xsl:attribute name="form" select="$form"/>
    </xsl:if>
    <xsl:apply-templates select="f:content(.)" mode="description">
      <xsl:with-param name="piece" as="element(piece)" select="." tunnel="yes"/>
      <xsl:with-param name="form" as="xs:string" select="$form" tunnel="yes"/>
      <xsl:with-param name="stated-level" as="xs:string?" select="$stated-level" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="piece[@kind = ('CA', 'UA', 'UD')]" as="node()+">
    <xsl:param name="slots" as="element(slots)" required="yes"/>
    <xsl:variable name="findings" as="processing-instruction()*" select="
      $slots/descendant::processing-instruction(), f:surplus($slots/out:in.term), if (@has-odds) then f:odds(.) else (),
      f:default-status(.), f:default-title(., $slots),
      if (@root) then f:control-defaults(., exists($slots/out:in.agency), exists($slots/out:in.event)) else ()"/>
    <xsl:choose>
      <xsl:when test="@root">
        <ead>
          <xsl:call-template name="description-control">
            <xsl:with-param name="slots" select="$slots"/>
          </xsl:call-template>
          <archdesc>
            <xsl:call-template name="description">
              <xsl:with-param name="slots" select="$slots"/>
              <xsl:with-param name="findings" select="$findings"/>
            </xsl:call-template>
          </archdesc>
        </ead>
      </xsl:when>
      <xsl:otherwise>
        <c>
          <xsl:call-template name="description">
            <xsl:with-param name="slots" select="$slots"/>
            <xsl:with-param name="findings" select="$findings"/>
          </xsl:call-template>
        </c>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:processing-instruction name="cut"/>
    <xsl:sequence select="$findings"/>
  </xsl:template>

  <xsl:template name="description-control" as="element()">
    <xsl:context-item as="element(piece)" use="required"/>
    <xsl:param name="slots" as="element(slots)"/>
    <control>
      <recordid>{@id}</recordid>
      <filedesc>
        <titlestmt>
          <xsl:for-each select="if ($slots/out:in.file-title) then $slots/out:in.file-title else (@name, @id)[1]">
            <titleproper>{.}</titleproper>
          </xsl:for-each>
        </titlestmt>
      </filedesc>
      <maintenancestatus value="{f:maintenance-status(.)}"/>
      <xsl:call-template name="maintenance-agency">
        <xsl:with-param name="slots" select="$slots"/>
      </xsl:call-template>
      <xsl:for-each select="$slots/out:in.language">
        <languagedeclaration><xsl:sequence select="*"/></languagedeclaration>
      </xsl:for-each>
      <xsl:call-template name="maintenance-history">
        <xsl:with-param name="slots" select="$slots"/>
      </xsl:call-template>
    </control>
  </xsl:template>

  <xsl:template name="description" as="node()+">
    <xsl:context-item as="element(piece)" use="required"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="findings" as="processing-instruction()*"/>
    <xsl:variable name="level" as="xs:string" select="string($slots/@level)"/>
    <xsl:variable name="code" as="xs:string" select="f:term('ead-level', $level)"/>
    <xsl:variable name="notes" as="processing-instruction()*" select="$findings[self::processing-instruction(note)]"/>
    <xsl:attribute name="level" select="$code"/>
    <xsl:if test="not(source/* ! (archdesc[1], self::c)[@level = $code][f:term('level', $code) = $level])">
      <xsl:attribute name="encodinganalog" select="$level"/>
    </xsl:if>
    <did>
      <xsl:sequence select="f:identifiers(., $slots), f:titles(., $slots), $slots/out:in.did/*"/>
      <xsl:sequence select="f:physical-description(., $slots, string($slots/@form))"/>
      <xsl:sequence select="if ($slots/out:in.tongue) then f:material-languages($slots/out:in.tongue) else ()"/>
      <xsl:for-each select="($slots/out:in.language)[1]">
        <langmaterial label="LinguaDescrizione"><language lang="{@code}"/></langmaterial>
      </xsl:for-each>
    </did>
    <xsl:sequence select="f:narrative($slots, if (empty($notes) or @kind = 'CA') then () else f:note-lines($notes[f:is-public-note(.)]))"/>
    <xsl:sequence select="f:classification(., $slots), f:conditions(., $slots), $slots/out:in.body/*"/>
    <xsl:sequence select="f:relations(., $slots)"/>
    <xsl:sequence select="f:references(., $slots)"/>
    <xsl:if test="$notes">
      <xsl:sequence select="
        f:notes(., if (@kind = 'CA') then f:note-lines($notes[f:is-public-note(.)]) else (), f:note-lines($notes[not(f:is-public-note(.))]))"/>
    </xsl:if>
    <processinfo localtype="StatusScheda"><p>{f:status(.)}</p></processinfo>
    <xsl:if test="$slots/out:in.compiler">
      <processinfo localtype="Compilazione"><xsl:sequence select="$slots/out:in.compiler/*"/></processinfo>
    </xsl:if>
  </xsl:template>

  <xsl:function name="f:is-public-note" as="xs:boolean">
    <xsl:param name="note" as="processing-instruction()"/>
    <xsl:sequence select="f:cell-of($note, 'code') = 'kept-public'"/>
  </xsl:function>

  <xsl:function name="f:entity-name" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="
      if ($piece/@kind = 'CA') then 'ComplessoArchivistico'
      else if ($piece/@kind = 'UA') then 'UnitaArchivistica' else 'UnitaDocumentaria'"/>
  </xsl:function>

  <xsl:function name="f:notes" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="public" as="xs:string*"/>
    <xsl:param name="working" as="xs:string*"/>
    <xsl:if test="exists($public)">
      <odd><odd localtype="AltreInfo"><xsl:sequence select="f:ead-paragraphs($public)"/></odd></odd>
    </xsl:if>
    <xsl:if test="exists($working)">
      <odd localtype="Osservazioni">
        <odd localtype="{f:entity-name($piece)}">
          <xsl:choose>
            <!-- The schema gives a documentary unit a single paragraph. -->
            <xsl:when test="$piece/@kind = 'UD'"><p>{string-join($working, '&#10;')}</p></xsl:when>
            <xsl:otherwise><xsl:sequence select="f:ead-paragraphs($working)"/></xsl:otherwise>
          </xsl:choose>
        </odd>
      </odd>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:target-level" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="stated" as="xs:string?"/>
    <xsl:sequence select="
      if ($stated and not($piece/@units-above and $stated = 'Unità archivistica')) then $stated
      else if ($piece/@kind = 'UA') then (if ($piece/@units-above > 1) then 'Sottosottounità'
                                          else if ($piece/@units-above) then 'Sottounità' else 'Unità archivistica')
      else if ($piece/@kind = 'UD') then 'Unità documentaria'
      else if ($piece/@parent) then 'Partizione' else 'Fondo'"/>
  </xsl:function>

  <xsl:template match="source/ead/archdesc[1] | source/c" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:param name="stated-level" as="xs:string?" tunnel="yes"/>
    <xsl:if test="not($stated-level)">
      <xsl:sequence select="f:default($piece, 'Livello di descrizione', f:target-level($piece, ()))"/>
    </xsl:if>
    <!-- A unit's level can also say what it is: a register, a technical drawing. -->
    <xsl:for-each select="(@level[. != 'otherlevel'], @otherlevel)">
      <xsl:variable name="term" as="xs:string?" select="f:term('level', .)"/>
      <xsl:sequence select="
        if (not($term)) then (f:keep(., 'Livello di descrizione'), f:missing-row(., 'level', .))
        else if (self::attribute(level) and $stated-level) then ()
        else if (not($term = $stated-level)) then f:keep(., 'Livello di descrizione')
        else if ($piece/@kind = 'CA' or f:key(.) = (f:key($term), f:term('ead-level', $term))) then ()
        else (f:type-of-unit(., $piece, $form), f:keep(.[not($form)], 'Tipo di unità'))[1]"/>
    </xsl:for-each>
    <xsl:apply-templates mode="description"/>
  </xsl:template>

  <xsl:template match="did | dsc | relations | controlaccess | physdescset" mode="description" as="node()*">
    <xsl:apply-templates mode="description"/>
  </xsl:template>

</xsl:stylesheet>
