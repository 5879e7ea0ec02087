<?xml version="1.0" encoding="UTF-8"?>
<!-- processinfo: who worked on the description, and the archivist's notes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:d="urn:icar-convert:dates"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:template match="processinfo[@_key = ('compilatori', 'compilatore')]" mode="description" as="node()*" priority="1">
    <xsl:apply-templates mode="description"/>
  </xsl:template>

  <!-- The first pass has read the status. A word or two that it did not know may be one. -->
  <xsl:template match="processinfo" mode="description" as="processing-instruction()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:for-each select="node()[not((self::p or self::text()) and f:is-status-field(..) and f:term('status', string()))]">
      <xsl:sequence select="
        if (self::head) then f:keep(., 'Titolo della sezione')
        else if (not(../@_key) and not(*) and matches(., '^\s*\S+( \S+)?\s*$')) then f:unmapped(., 'status', 'Stato della scheda')
        else f:keep(., (../@localtype ! f:as-label(.), 'Nota dell''archivista')[1])"/>
    </xsl:for-each>
    <xsl:if test="not($piece/@state = 'published') and f:is-status-field(.)">
      <xsl:sequence select="(p | text()) ! f:overruled-status(.)"/>
    </xsl:if>
  </xsl:template>

  <!-- The target has no compilation without a compiler. -->
  <xsl:template match="processinfo[@_key = ('compilatori', 'compilatore')]/p" mode="description" as="processing-instruction()?" priority="0">
    <xsl:sequence select="f:keep(., 'Compilazione')"/>
  </xsl:template>

  <xsl:template match="processinfo[@_key = 'compilatore']/p[(persname | corpname)/part[@_key = 'compilatore' or not(@_key)][string()]]"
                mode="description" as="node()*">
    <xsl:param name="piece" as="element(piece)" tunnel="yes"/>
    <xsl:variable name="parts" as="element()*" select="(persname | corpname)/part"/>
    <xsl:variable name="names" as="element()*" select="$parts[@_key = 'compilatore' or not(@_key)]"/>
    <xsl:variable name="action" as="element()?" select="$parts[@_key = 'tipointervento'][1]"/>
    <xsl:variable name="term" as="xs:string?" select="f:term('compiler-action', $action ! f:line(.))"/>
    <xsl:variable name="date" as="element()?" select="date[@_key = 'dataintervento' or not(@_key)][1]"/>
    <xsl:variable name="day" as="xs:string?" select="head(($date/text(), $date/@normal) ! d:day(.))"/>
    <!-- A date that says more than its day, in words or by a time, also goes to the note. -->
    <xsl:variable name="spent-date" as="element()?" select="
      $date[not($day) or not(text()) or matches(., '^[\d/.\-]{4,10}$') and d:day(.) = $day]"/>
    <xsl:variable name="notes" as="xs:string" select="
      f:join((((node() except (persname | corpname), (persname | corpname)/node()) except ($names, $action[$term], $spent-date))
              ! f:labelled(.), ($names, $names/..)/@identifier), '; ')"/>
    <in.compiler>
      <processinfo localtype="{f:entity-name($piece)}">
        <chronlist>
          <chronitem>
            <!-- ICAR's examples write this date with slashes. -->
            <datesingle>
              <xsl:if test="$day">
                <xsl:attribute name="standarddate" select="$day"/>
              </xsl:if>
              <xsl:value-of select="if ($day) then translate($day, '-', '/') else f:text($date)"/>
            </datesingle>
            <event>
              <xsl:element name="{name($names[1]/..)}">
                <xsl:attribute name="relator" select="'Compilatore'"/>
                <part localtype="Denominazione">{f:name($names)}</part>
              </xsl:element>
              <xsl:if test="$term">
                <name localtype="TipoAzione"><part>{$term}</part></name>
              </xsl:if>
            </event>
          </chronitem>
        </chronlist>
        <xsl:if test="$notes">
          <p>{$notes}</p>
        </xsl:if>
      </processinfo>
    </in.compiler>
    <xsl:sequence select="$action[not($term)] ! f:missing-row(., 'compiler-action', f:line(.))"/>
  </xsl:template>

</xsl:stylesheet>
