<?xml version="1.0" encoding="UTF-8"?>
<!-- Ids, numbers, shelf marks and classification. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:function name="f:identifiers" as="element()+">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <unitid label="{$piece/@system}" identifier="{$piece/@code}">{$piece/@id}</unitid>
    <xsl:sequence select="$slots/out:in.id/*"/>
    <xsl:for-each select="$piece/source/* ! (if (self::c) then @id else archdesc[1]/@id)">
      <xsl:sequence select=".[not($piece/@delete or . = ($piece/@id, $slots/out:in.id))] ! f:other-id(., ())/*"/>
    </xsl:for-each>
    <xsl:for-each-group select="$slots/out:in.number" group-by="@type">
      <unitid>
        <xsl:attribute name="{if (@type = 'Segnatura') then 'label' else 'localtype'}" select="@type"/>
        <xsl:value-of select="f:join(current-group(), '; ')"/>
      </unitid>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:other-id" as="element()">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="label" as="xs:string?"/>
    <in.id>
      <unitid localtype="AltroId">
        <xsl:if test="$label">
          <xsl:attribute name="label" select="$label"/>
        </xsl:if>
        <xsl:value-of select="$id"/>
      </unitid>
    </in.id>
  </xsl:function>

  <!-- A title here is no id. -->
  <xsl:template match="recordid | otherrecordid" mode="description" as="element()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="id" as="xs:string" select="f:line(.)"/>
    <xsl:if test="$id and not($id = ($piece/(@id, @code, @name), ../../(archdesc, self::c)/did/unitid/(., @identifier)))">
      <xsl:sequence select="f:other-id($id, (@localtype, $piece/@system)[1])"/>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="f:number-fields" as="map(xs:string, xs:string)" static="yes" select="map {
    'numeroordinamento': 'NumOrdinamentoDefinitivo', 'segnaturaprovvisoria': 'NumOrdinamentoProvvisorio',
    'segnaturaattuale': 'Segnatura', 'segnaturaprecedente': 'SegnaturaPrecedente', 'segnaturaantica': 'SegnaturaPrecedente',
    'numerotavola': 'NumeroTavola', 'codiceclassificazione': 'Classificazione', 'busta': 'Busta'}"/>

  <xsl:template match="did/unitid" mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:param name="form" as="xs:string" tunnel="yes"/>
    <xsl:variable name="text" as="xs:string" select="f:line(.)"/>
    <xsl:variable name="key" as="xs:string" select="if ($piece/@kind = 'CA' or not($text)) then '' else string(@_key)"/>
    <xsl:variable name="field" as="xs:string?" select="
      if (not($key) or $key = 'numerotavola' and $form != 'Cartografia' or $key = 'busta' and $piece/@kind != 'UA') then ()
      else $f:number-fields($key)"/>
    <xsl:choose>
      <xsl:when test="not($field)"/>
      <xsl:when test="$field = 'SegnaturaPrecedente'">
        <in.id>
          <unitid label="{$field}"
                  localtype="{((@localtype, @label)[f:key(.) != 'segnaturaprecedente'], $piece/@system)[1]}">{$text}</unitid>
        </in.id>
      </xsl:when>
      <xsl:when test="$field = 'Classificazione'">
        <in.class>{$text}</in.class>
      </xsl:when>
      <xsl:when test="$field = 'Busta'">
        <xsl:sequence select="f:container($field, $text, '')"/>
      </xsl:when>
      <xsl:otherwise>
        <in.number type="{$field}">{$text}</in.number>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:variable name="unit-id" as="element()" select="."/>
    <xsl:for-each select="@identifier ! string(), if ($field or not($text) or $text = @identifier) then () else $text">
      <xsl:if test="not(. = $piece/@id or . = $piece/@code) or $unit-id/@_key = $f:numbering-keys">
        <xsl:sequence select="f:other-id(., f:join($unit-id/(@localtype, @label), ' '))"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="fileplan" mode="description" as="node()?">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:choose>
      <!-- A documentary unit has the plan only as the qualifier of its code. -->
      <xsl:when test="$piece/@kind = 'UA' or $piece/@kind = 'UD' and ../did/unitid[@_key = 'codiceclassificazione']/text()">
        <in.plan>{f:join(f:paragraphs(.), '; ')}</in.plan>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:keep-public(., 'Piano di classificazione', f:text(.))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="f:classification" as="element()?">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:variable name="plans" as="element()*" select="$slots/out:in.plan[string()]"/>
    <xsl:variable name="codes" as="element()*" select="$slots/out:in.class"/>
    <xsl:if test="$plans or $codes">
      <xsl:variable name="qualifies" as="xs:boolean" select="$piece/@kind = 'UD' and $codes"/>
      <fileplan>
        <xsl:if test="$plans and not($qualifies)">
          <p>{f:join($plans, '; ')}</p>
        </xsl:if>
        <xsl:if test="$codes">
          <p>
            <subject localtype="{if ($piece/@kind = 'UA') then 'IndiceClassificazione' else 'CodiceClassificazione'}"
                     identifier="{f:join($codes, '; ')}">
              <part localtype="{if ($piece/@kind = 'UA') then 'Note' else 'Qualifica'}">{f:join($plans[$qualifies], '; ')}</part>
            </subject>
          </p>
        </xsl:if>
      </fileplan>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
