<?xml version="1.0" encoding="UTF-8"?>
<!-- The languages and scripts of the papers. Only a unit has a field for them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="langmaterial" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="members" as="node()*" select="node() ! (if (self::languageset) then node() else .)"/>
    <xsl:variable name="languages" as="node()*" select="
      $members[$piece/@kind != 'CA'][self::language or self::text() and not(../*)][exists(f:language-codes(.))]"/>
    <xsl:variable name="scripts" as="element()*" select="$members[$piece/@kind != 'CA'][self::script]"/>
    <xsl:for-each select="$languages">
      <xsl:variable name="codes" as="xs:string+" select="f:language-codes(.)"/>
      <xsl:variable name="source" as="node()" select="."/>
      <xsl:for-each select="$codes">
        <in.tongue set="{$source/parent::languageset/@_n}">
          <language lang="{.}">{f:line($source[count($codes) = 1])}</language>
        </in.tongue>
      </xsl:for-each>
    </xsl:for-each>
    <xsl:for-each select="$scripts">
      <in.tongue set="{parent::languageset/@_n}"><xsl:sequence select="f:script(.)"/></in.tongue>
    </xsl:for-each>
    <!-- A sentence, or a list in words, is also kept whole. -->
    <xsl:variable name="is-sentence" as="xs:boolean" select="* and text()[matches(., '\w')]"/>
    <xsl:variable name="unread" as="node()*" select="$members except ($languages, $scripts)"/>
    <xsl:sequence select="
      f:keep-public(., 'Lingua della documentazione',
                    if ($is-sentence) then f:text(node()) || f:codes(., $unread//(@langcode, @scriptcode))
                    else f:join(($unread | $languages[count(f:language-codes(.)) gt 1])
                                ! normalize-space(f:text(.) || self::* ! f:codes(., .//(@langcode, @scriptcode))), '; '))"/>
  </xsl:template>

  <!-- Words such as "italiano e latino" give their codes only if each is a language. -->
  <xsl:function name="f:language-codes" as="xs:string*">
    <xsl:param name="language" as="node()"/>
    <xsl:variable name="whole" as="xs:string?" select="
      if ($language/@langcode) then f:language($language/@langcode) else f:term('language', f:line($language))"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize(f:line($language[not(@langcode)]), '\s*[,;/]\s*| ed? ')[.]"/>
    <xsl:variable name="codes" as="xs:string*" select="$words ! f:term('language', .)"/>
    <xsl:sequence select="
      if ($whole) then $whole else if (count($codes) = count($words) and exists($codes)) then $codes
      else $language[self::language][not(@langcode)] ! f:language(string())"/>
  </xsl:function>

  <!-- One block for each language. A script goes with the languages of its set, or else with the only language. -->
  <xsl:function name="f:material-languages" as="element()*">
    <xsl:param name="tongues" as="element()*"/>
    <xsl:variable name="languages" as="element()*" select="$tongues[out:language]"/>
    <xsl:variable name="loose" as="element()*" select="$tongues[out:script][not(@set[. != ''] = $languages/@set)]"/>
    <xsl:variable name="is-single" as="xs:boolean" select="count(distinct-values($languages/*/@lang)) = 1"/>
    <xsl:for-each-group select="$languages" group-by="*/@lang || '/' || @set">
      <xsl:variable name="scripts" as="element()*" select="
        ($tongues[@set[. != ''] = current()/@set] | $loose[$is-single])/out:script"/>
      <xsl:variable name="language" as="element()">
        <language lang="{*/@lang}">{f:join(current-group(), '; ')}</language>
      </xsl:variable>
      <langmaterial label="LinguaDocumentazione">
        <xsl:choose>
          <xsl:when test="$scripts"><languageset><xsl:sequence select="$language, $scripts"/></languageset></xsl:when>
          <xsl:otherwise><xsl:sequence select="$language"/></xsl:otherwise>
        </xsl:choose>
      </langmaterial>
    </xsl:for-each-group>
    <xsl:for-each select="$loose[not($is-single)]">
      <langmaterial label="LinguaDocumentazione"><languageset><language/><xsl:sequence select="*"/></languageset></langmaterial>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
