<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a Toponimo, a Soggetto or a Tematismo, in the section of a description that holds it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="piece[@defines = 'TO']" mode="define" as="element()">
    <xsl:variable name="degrees" as="xs:string*" select="coordinates[last() = 1] ! f:degrees(., string(../coordinate-system))"/>
    <xsl:variable name="remarks" as="xs:string*" select="
      coordinates[empty($degrees)] ! ('Coordinate: ' || . || following-sibling::*[1]/self::coordinate-system ! (' (' || . || ')')),
      vocabulary[every $code in ../other-code satisfies f:authority-file($code)[1] != upper-case(.)] ! ('Vocabolario: ' || .)"/>
    <controlaccess localtype="VoceIndice">
      <geogname altrender="{@visibility}">
        <part localtype="IdentificativoToponimo" source="{@system}" identifier="{@code}">{@id}</part>
        <part altrender="StatusScheda">{@status}</part>
        <part localtype="Intestazione">{name}</part>
        <part localtype="Toponimo">{(present, proper, name)[1]}</part>
        <xsl:if test="historical">
          <part localtype="ToponimoStorico">{f:join(historical, '; ')}</part>
        </xsl:if>
        <xsl:if test="exists($remarks)">
          <part localtype="Annotazioni">{f:join($remarks, '; ')}</part>
        </xsl:if>
        <xsl:sequence select="f:other-codes(.)"/>
        <xsl:for-each select="$degrees">
          <geographiccoordinates altrender="{if (position() = 1) then 'Latitudine' else 'Longitudine'}" coordinatesystem="WGS84">{.}</geographiccoordinates>
        </xsl:for-each>
      </geogname>
    </controlaccess>
  </xsl:template>

  <!-- Latitude and longitude, in that system's own order. A pair that would be in Italy the other way round may
       have been written so, and is not read. -->
  <xsl:function name="f:degrees" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="system" as="xs:string"/>
    <xsl:variable name="pair" as="xs:string" select="'^\+?(-?[0-9]{1,2}[.,][0-9]+)°? ?N?[,; ]+\+?(-?[0-9]{1,3}[.,][0-9]+)°? ?E?$'"/>
    <xsl:if test="f:key($system) = ('wgs84', 'wgs1984', 'epsg4326') and matches($text, $pair)">
      <xsl:variable name="numbers" as="xs:string+" select="tokenize(translate(replace($text, $pair, '$1 $2'), ',', '.'))"/>
      <xsl:variable name="north" as="xs:double" select="number($numbers[1])"/>
      <xsl:variable name="east" as="xs:double" select="number($numbers[2])"/>
      <xsl:sequence select="
        $numbers[abs($north) le 90 and abs($east) le 180]
                [contains($text, 'N') or not($north ge 6 and $north le 19 and $east ge 35 and $east le 48)]"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="piece[@defines = 'SO']" mode="define" as="element()">
    <controlaccess localtype="VoceIndice">
      <subject altrender="{@visibility}" source="{(vocabulary ! string(), @system)[1]}">
        <part localtype="IdentificativoSoggetto" source="{@system}" identifier="{@code}">{@id}</part>
        <part altrender="StatusScheda">{@status}</part>
        <part localtype="Lemma">{name}</part>
        <xsl:if test="definition">
          <part localtype="Definizione">{f:join(definition, '; ')}</part>
        </xsl:if>
        <xsl:sequence select="f:other-codes(.)"/>
      </subject>
    </controlaccess>
  </xsl:template>

  <xsl:function name="f:other-codes" as="element()*">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:for-each select="$piece/other-code">
      <xsl:variable name="authority" as="xs:string?" select="(f:authority-file(.)[1], upper-case(../vocabulary)[. = ('VIAF', 'ISNI', 'SNAC')])[1]"/>
      <part localtype="{if ($authority) then 'AltroAuthority' else 'AltroCodice'}" identifier="{.}"
            source="{($authority, f:vocabulary-of(.))[1]}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A code that names no vocabulary is the old system's own. -->
  <xsl:function name="f:vocabulary-of" as="xs:string">
    <xsl:param name="code" as="element(other-code)"/>
    <xsl:sequence select="($code/../vocabulary, f:authority-file($code)[1], $code/../@system)[1]"/>
  </xsl:function>

  <xsl:template match="piece[@defines = 'TE']" mode="define" as="element()">
    <controlaccess>
      <subject localtype="Tematismo">
        <part localtype="Identificativo">{@id}</part>
        <part localtype="IdentificativoDiSistema">{@code}</part>
        <part localtype="Denominazione">{name}</part>
        <part localtype="StatusScheda">{@status}</part>
      </subject>
    </controlaccess>
  </xsl:template>

</xsl:stylesheet>
