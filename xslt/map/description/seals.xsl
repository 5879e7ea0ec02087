<?xml version="1.0" encoding="UTF-8"?>
<!-- The seals of a documentary unit. The source lists descriptions and materials side by side, and the target has a
     block for each seal. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:variable name="f:seal-fields" as="map(xs:string, xs:string)" static="yes" select="map {
    'seal-nature': 'Natura', 'seal-material': 'Materiale', 'seal-attachment': 'ModoApposizione'}"/>

  <!-- The first of these fields writes for them all. -->
  <xsl:template match="physfacet[@_key = ('sigillo', 'materialesigillo')][f:kind(.) = 'UD']" mode="description" as="node()*">
    <xsl:variable name="all" as="element()*" select="
      ancestor::did[1]/descendant::physfacet[@_key = ('sigillo', 'materialesigillo')][not(ancestor::physfacet)]"/>
    <xsl:if test="empty($all) or . is $all[1]">
      <xsl:sequence select="f:seal-slots(($all | .)[string()])"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="f:seal-slots" as="node()*">
    <xsl:param name="fields" as="element()*"/>
    <xsl:variable name="flags" as="element()*" select="$fields[@_key = 'sigillo'][f:term('yes-no', f:line(.))]"/>
    <xsl:variable name="seals" as="element()*" select="$fields[@_key = 'sigillo'] except $flags"/>
    <xsl:variable name="materials" as="element()*" select="$fields[@_key = 'materialesigillo']"/>
    <xsl:variable name="order" as="xs:string" select="string-join(($seals | $materials) ! (if (@_key = 'sigillo') then 's' else 'm'))"/>
    <!-- In any other order the source does not show whose a material is. -->
    <xsl:variable name="are-paired" as="xs:boolean" select="
      empty($seals) or count($seals) = count($materials) or matches($order, '^(sm)+s$')"/>
    <xsl:for-each select="$flags">
      <in.has-seal>{f:term('yes-no', f:line(.))}</in.has-seal>
    </xsl:for-each>
    <xsl:for-each select="1 to max((count($seals), count($materials[$are-paired])))">
      <xsl:sequence select="f:seal($seals[current()], $materials[$are-paired][current()])"/>
    </xsl:for-each>
    <xsl:sequence select="
      $materials[not($are-paired)] ! f:extent-note('Materiale del sigillo: ' || f:line(.)),
      $flags[f:term('yes-no', f:line(.)) != f:term('yes-no', f:line($flags[1]))] ! f:keep(., 'Presenza del sigillo')"/>
  </xsl:function>

  <xsl:function name="f:seal" as="node()+">
    <xsl:param name="seal" as="element()?"/>
    <xsl:param name="material" as="element()?"/>
    <xsl:variable name="text" as="xs:string" select="f:line($seal)"/>
    <xsl:variable name="stuff" as="xs:string" select="f:line($material)"/>
    <xsl:variable name="exact" as="xs:string?" select="f:term('seal-material', $stuff)"/>
    <xsl:variable name="broader" as="xs:string?" select="
      f:term('seal-material', replace($stuff, ' (ross|ner|brun|bianc|giall|scur|chiar|verd|natural|vergin)[aeo]$', '', 'i'))"/>
    <xsl:variable name="terms" as="element()*" select="
      let $read := f:seal-terms($text) return $read[not($material and $read/@localtype = 'Materiale')]"/>
    <in.seal>
      <xsl:if test="not(matches($text, $f:missing-seal, 'i'))
                    and ($terms or $broader or matches($text, 'sigill|bolla|timbr|cera|pendent|aderent', 'i'))">
        <xsl:attribute name="is-there"/>
      </xsl:if>
      <xsl:sequence select="$terms[@localtype != 'ModoApposizione']"/>
      <xsl:for-each select="($exact, $broader)[1]">
        <part localtype="Materiale">{.}</part>
      </xsl:for-each>
      <xsl:sequence select="$terms[@localtype = 'ModoApposizione']"/>
      <xsl:for-each select="f:join(($text[count($terms) != 1], $stuff[not($exact)]), '; ')[.]">
        <part localtype="Descrizione">{.}</part>
      </xsl:for-each>
    </in.seal>
    <xsl:sequence select="$material[not($exact or $broader)] ! f:missing-row(., 'seal-material', $stuff)"/>
  </xsl:function>

  <xsl:variable name="f:missing-seal" as="xs:string" static="yes" select="
    'senza sigill|priv[oa]|manca|asport|perdut|deperd|tracc|cadut|assen|nessun|non |staccat|rimoss|scompar|già |in origine'"/>

  <!-- "bolla, pendente" gives its terms only if each is one, and of a field of its own. -->
  <xsl:function name="f:seal-terms" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="cuts" as="array(xs:string*)" select="[$text, tokenize($text, '\s*[,;]\s*'), tokenize($text)]"/>
    <xsl:iterate select="1 to 3">
      <xsl:variable name="words" as="xs:string*" select="$cuts(.)[.]"/>
      <xsl:variable name="terms" as="element()*">
        <xsl:for-each select="'seal-nature', 'seal-material', 'seal-attachment'">
          <xsl:variable name="table" as="xs:string" select="."/>
          <xsl:for-each select="head($words ! f:term($table, .))">
            <part localtype="{$f:seal-fields($table)}">{.}</part>
          </xsl:for-each>
        </xsl:for-each>
      </xsl:variable>
      <xsl:if test="count($terms) = count($words)">
        <xsl:break select="$terms"/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="f:seals" as="element()">
    <xsl:param name="slots" as="element(slots)"/>
    <physfacet localtype="Sigillo">
      <xsl:for-each select="head(($slots/out:in.has-seal, 'Sì'[$slots/out:in.seal/@is-there]))">
        <genreform localtype="PresenzaSigillo"><part>{.}</part></genreform>
      </xsl:for-each>
      <xsl:for-each select="$slots/out:in.seal[*]">
        <genreform localtype="DescrizioneSigillo"><xsl:sequence select="*"/></genreform>
      </xsl:for-each>
    </physfacet>
  </xsl:function>

</xsl:stylesheet>
