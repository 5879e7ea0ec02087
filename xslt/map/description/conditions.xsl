<?xml version="1.0" encoding="UTF-8"?>
<!-- Conditions of access and use, and the state of conservation: fields with a closed list and a note. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <!-- A heading that only names the field says nothing. Any other limits what stands under it: "Buste 1-10". -->
  <xsl:function name="f:statements" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="scope" as="xs:string" select="string($field/head[1][not(f:names-the-field(.))] ! f:line(.))"/>
    <xsl:sequence select="
      if ($field/head[1]/following-sibling::node()) then f:paragraphs($field/(node() except head[1])) ! f:introduced($scope, .)
      else f:paragraphs($field[not(head[f:names-the-field(.)])])"/>
  </xsl:function>

  <xsl:function name="f:names-the-field" as="xs:boolean">
    <xsl:param name="head" as="element(head)"/>
    <xsl:sequence select="
      matches(f:line($head), '^((condizion[ei]|modalità|limitazioni|restrizioni|stato|che|regolano|di|d|l|la|alla|all|e
                               |accesso|consultazione|consultabilità|riproduzione|pubblicazione|uso|utilizzo|conservazione)
                              [\s''’:]*)+$', 'ix')"/>
  </xsl:function>

  <xsl:function name="f:field-heading" as="processing-instruction()?">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="$field/head[1][f:names-the-field(.)] ! f:keep(., 'Titolo della sezione')"/>
  </xsl:function>

  <!-- A paragraph that is a term of the closed list is the condition; any other is its note. -->
  <xsl:template match="accessrestrict" mode="description" as="node()*">
    <xsl:for-each select="f:statements(.)">
      <in.access term="{f:term('access-condition', .[string-length() le 80])}">{.}</in.access>
    </xsl:for-each>
    <xsl:sequence select="f:field-heading(.)"/>
  </xsl:template>

  <!-- The source has one field for both actions. A paragraph that names neither goes with the rest of its field. -->
  <xsl:template match="userestrict" mode="description" as="node()*">
    <xsl:variable name="paragraphs" as="xs:string*" select="f:statements(.)"/>
    <xsl:variable name="named" as="xs:string*" select="(@localtype, @label, head) ! f:actions(.)"/>
    <xsl:variable name="all" as="xs:string*" select="$paragraphs ! f:actions(.)"/>
    <xsl:for-each select="$paragraphs">
      <xsl:variable name="term" as="xs:string?" select="f:term('reproduction', .[string-length() le 80])"/>
      <xsl:variable name="actions" as="xs:string+" select="
        if (exists(f:actions(.))) then f:actions(.)
        else if (exists($named)) then $named
        else if ($all = 'publish' and not($all = 'reproduce' or $term)) then 'publish' else 'reproduce'"/>
      <xsl:if test="$actions = 'publish'">
        <in.publication>{.}</in.publication>
      </xsl:if>
      <xsl:if test="$actions = 'reproduce' and $term">
        <in.use>{$term}</in.use>
      </xsl:if>
      <xsl:if test="$actions = 'reproduce' and not(f:is-said-by($term, .))">
        <in.use-note>{.}</in.use-note>
      </xsl:if>
    </xsl:for-each>
    <xsl:sequence select="f:field-heading(.)"/>
  </xsl:template>

  <!-- Other words than the term's, even synonyms, stay in the note. "negata" adds nothing to "Riproduzione negata". -->
  <xsl:function name="f:is-said-by" as="xs:boolean">
    <xsl:param name="term" as="xs:string?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="exists($term) and f:key($text) = (f:key($term), f:key(substring-after($term, ' ')))"/>
  </xsl:function>

  <xsl:function name="f:actions" as="xs:string*" cache="yes">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      'publish'[matches($text, 'pubblica(zion|r|bil)|(essere|venire) pubblicat|publi(sh|cation)', 'i')],
      'reproduce'[matches($text, 'riprod(u|ott)|fotocopi|reproduc', 'i')]"/>
  </xsl:function>

  <xsl:function name="f:conditions" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <accessrestrict><accessrestrict localtype="VisibilitaFE"><p>{f:visibility($piece)}</p></accessrestrict></accessrestrict>
    <xsl:if test="$slots/out:in.access or $slots/out:in.use or $slots/out:in.use-note or $slots/out:in.publication">
      <xsl:sequence select="f:stated-conditions($slots)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:stated-conditions" as="element()*">
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="terms" as="xs:string*" select="distinct-values($slots/out:in.access/@term[. != '']) ! string()"/>
    <!-- Of conditions that disagree none is chosen, lest closed papers be shown as open. -->
    <xsl:variable name="access" as="xs:string?" select="$terms[not($terms[2])]"/>
    <xsl:variable name="access-notes" as="element()*" select="
      $slots/out:in.access[not(@term = $access and f:is-said-by($access, .))]"/>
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
    <xsl:if test="$slots/out:in.publication">
      <userestrict localtype="Pubblicazione">
        <xsl:sequence select="f:ead-paragraphs(distinct-values($slots/out:in.publication))"/>
      </userestrict>
    </xsl:if>
  </xsl:function>

  <xsl:variable name="f:conservation-keys" as="xs:string+" static="yes" select="
    'statodiconservazione', 'statoconservazione', 'condizionidelmateriale', 'restauro', 'restauri'"/>

  <xsl:template match="phystech" mode="description" as="node()*">
    <xsl:sequence select="f:material-conditions(.)"/>
  </xsl:template>

  <xsl:function name="f:material-conditions" as="node()*">
    <xsl:param name="field" as="element()"/>
    <xsl:for-each select="f:statements($field)">
      <xsl:choose>
        <xsl:when test="starts-with($field/@_key, 'restaur')">
          <in.didnote type="RestauroOAltriInterventi">{.}</in.didnote>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="word" as="xs:string" select="replace(., '^(stato( di conservazione)?|conservazione):? ', '', 'i')"/>
          <in.condition term="{f:term('conservation-state', $word[string-length() le 80])}" word="{$word}">{.}</in.condition>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="f:field-heading($field)"/>
  </xsl:function>

  <!-- Of states that disagree none is chosen, since each is that of a part. -->
  <xsl:function name="f:conservation" as="element()*">
    <xsl:param name="conditions" as="element()*"/>
    <xsl:variable name="terms" as="xs:string*" select="distinct-values($conditions/@term[. != ''] ! string())"/>
    <xsl:variable name="state" as="xs:string?" select="$terms[not($terms[2])]"/>
    <xsl:if test="$state">
      <didnote localtype="StatoDiConservazione">{$state}</didnote>
    </xsl:if>
    <xsl:for-each select="f:join($conditions[not(@term = $state and . = @word)], '; ')[.]">
      <didnote localtype="CondizioniDelMateriale">{.}</didnote>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
