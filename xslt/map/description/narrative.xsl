<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields in prose: content, history, arrangement, conditions and related material. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="scopecontent | did/abstract" mode="description" as="element()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:sequence select="
      f:prose(., 'scopecontent', if ($piece/@kind = 'CA') then 'AmbitiEContenuto'
                                 else if ($piece/@kind = 'UD' and @_key = 'regesto') then 'Regesto'
                                 else 'DescrizioneContenuto')"/>
  </xsl:template>

  <xsl:template match="arrangement" mode="description" as="element()?">
    <xsl:sequence select="f:prose(., 'arrangement', 'CriteriOrdinamento')"/>
  </xsl:template>

  <!-- Only a complesso has these. -->
  <xsl:template match="custodhist | acqinfo | accruals | appraisal" mode="description" as="node()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:sequence select="
      if ($piece/@kind = 'CA') then f:prose(., name(), 'ProcedureScarto'[current()/self::appraisal])
      else f:keep(., if (self::custodhist) then 'Storia archivistica' else name())"/>
  </xsl:template>

  <xsl:template match="originalsloc | altformavail" mode="description" as="element()?">
    <xsl:if test="f:text(.)">
      <in.body>
        <xsl:element name="{name()}"><xsl:sequence select="f:ead-paragraphs(f:text(.))"/></xsl:element>
      </in.body>
    </xsl:if>
  </xsl:template>

  <xsl:template match="odd | didnote | bioghist | bibliography | separatedmaterial" mode="description" as="node()?">
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="@_key = 'numerotavola' and $form = 'Cartografia' and string()">
        <in.number type="NumeroTavola">{f:line(.)}</in.number>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep-public(., string((@localtype, @label, name())[1]), f:text(.))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:prose" as="element()?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <in.prose name="{$name}" type="{$type}">
      <xsl:for-each select="f:paragraphs($source)">
        <p>{.}</p>
      </xsl:for-each>
    </in.prose>
  </xsl:function>

  <xsl:function name="f:narrative" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <xsl:for-each-group select="$slots/out:in.prose[*]" group-by="@name || @type">
      <xsl:element name="{@name}">
        <xsl:if test="@type != ''">
          <xsl:attribute name="localtype" select="@type"/>
        </xsl:if>
        <xsl:sequence select="f:distinct(current-group())/*"/>
      </xsl:element>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A paragraph that is a term of the closed list is the condition; any other is its note. -->
  <xsl:template match="accessrestrict" mode="description" as="element()*">
    <xsl:for-each select="f:paragraphs(.)">
      <in.access term="{f:term('access-condition', .[string-length() le 80])}">{.}</in.access>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="userestrict" mode="description" as="element()*">
    <xsl:for-each select="f:paragraphs(.)">
      <xsl:variable name="term" as="xs:string?" select="f:term('reproduction', .[string-length() le 80])"/>
      <xsl:if test="$term">
        <in.use>{$term}</in.use>
      </xsl:if>
      <xsl:if test="not($term) or f:key($term) != f:key(.)">
        <in.use-note>{.}</in.use-note>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:conditions" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="document-node()"/>
    <accessrestrict><accessrestrict localtype="VisibilitaFE"><p>{f:visibility($piece)}</p></accessrestrict></accessrestrict>
    <xsl:if test="$slots/out:in.access or $slots/out:in.use or $slots/out:in.use-note">
      <xsl:sequence select="f:stated-conditions($slots)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:stated-conditions" as="element()*">
    <xsl:param name="slots" as="document-node()"/>
    <xsl:variable name="terms" as="xs:string*" select="distinct-values($slots/out:in.access/@term[. != '']) ! string()"/>
    <!-- Of conditions that disagree none is chosen, lest closed papers be shown as open. -->
    <xsl:variable name="access" as="xs:string?" select="$terms[not($terms[2])]"/>
    <xsl:variable name="access-notes" as="element()*" select="
      $slots/out:in.access[not(@term = $access and f:key(.) = f:key($access))]"/>
    <xsl:variable name="uses" as="xs:string*" select="distinct-values($slots/out:in.use) ! string()"/>
    <xsl:variable name="use-notes" as="element()*" select="$slots/out:in.use-note"/>
    <xsl:if test="$access or $access-notes">
      <accessrestrict localtype="CondizioniAccesso">
        <xsl:sequence select="f:ead-paragraphs($access)"/>
        <xsl:if test="$access-notes">
          <accessrestrict localtype="NoteCondizioniAccesso"><xsl:sequence select="f:ead-paragraphs($access-notes)"/></accessrestrict>
        </xsl:if>
      </accessrestrict>
    </xsl:if>
    <xsl:if test="exists($uses) or $use-notes">
      <userestrict localtype="Riproduzione">
        <xsl:sequence select="f:ead-paragraphs(head($uses))"/>
        <xsl:if test="$use-notes">
          <userestrict localtype="NoteCondizioniUtilizzo"><xsl:sequence select="f:ead-paragraphs($use-notes)"/></userestrict>
        </xsl:if>
      </userestrict>
      <xsl:for-each select="tail($uses)">
        <userestrict localtype="Riproduzione"><p>{.}</p></userestrict>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <xsl:template match="relatedmaterial" mode="description" as="element()?">
    <xsl:variable name="entries" as="node()*" select="node()[f:text(.)]"/>
    <xsl:if test="$entries">
      <in.body>
        <relatedmaterial localtype="DocumentazioneEsterna">
          <xsl:for-each select="$entries">
            <xsl:variable name="link" as="element()?" select="ref[@href][1]"/>
            <!-- A link's words are the title, unless they are part of a sentence. -->
            <xsl:variable name="is-title" as="xs:boolean" select="not(text()[normalize-space()])"/>
            <archref>
              <xsl:for-each select="f:line($link[$is-title])[.]">
                <title><part>{.}</part></title>
              </xsl:for-each>
              <xsl:value-of select="
                f:text(if ($link) then node() ! (if (. is $link) then node()[not($is-title)] else .) else .)"/>
              <xsl:for-each select="$link">
                <ref href="{@href}"/>
              </xsl:for-each>
            </archref>
          </xsl:for-each>
        </relatedmaterial>
      </in.body>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
