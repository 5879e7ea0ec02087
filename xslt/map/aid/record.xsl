<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembles a strumento di ricerca, which lives wholly in the control section. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:out="http://ead3.archivists.org/schema/"
  xmlns="http://ead3.archivists.org/schema/">

  <xsl:include href="fields.xsl"/>
  <xsl:include href="dates.xsl"/>

  <xsl:template match="piece[@kind = 'SR']" mode="slots" as="node()*">
    <xsl:apply-templates select="f:content(.)" mode="aid">
      <xsl:with-param name="piece" as="element(piece)" select="." tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="piece[@kind = 'SR']" as="node()+">
    <xsl:param name="slots" as="element(slots)" required="yes"/>
    <xsl:variable name="findings" as="processing-instruction()*" select="
      $slots/descendant::processing-instruction(), f:surplus($slots/out:in.term), .[@has-odds] ! f:odds(.), f:default-status(.),
      f:control-defaults(., exists($slots/out:in.agency), exists($slots/out:in.event)),
      tail($slots/out:in.language) ! f:report('kept', '0', '', 'Altra lingua della scheda', f:join((@code, *, */@scriptcode), ' '))"/>
    <ead audience="{f:audience(.)}">
      <control id="{f:xml-id(.)}">
        <recordid>{@id}</recordid>
        <xsl:sequence select="$slots/out:in.id/*, $slots/out:in.representation/*"/>
        <xsl:sequence select="f:aid-description(., $slots, f:note-lines($findings))"/>
        <maintenancestatus value="{f:maintenance-status(.)}"/>
        <publicationstatus value="{if (f:status(.) = 'Pubblicata') then 'published' else 'inprocess'}"/>
        <xsl:call-template name="maintenance-agency">
          <xsl:with-param name="slots" select="$slots"/>
        </xsl:call-template>
        <xsl:for-each select="($slots/out:in.language)[1]">
          <languagedeclaration>
            <language lang="{@code}">{out:language}</language>
            <xsl:sequence select="out:script"/>
          </languagedeclaration>
        </xsl:for-each>
        <localcontrol localtype="AcronimoDiSistema"><term>{@system}</term></localcontrol>
        <localcontrol localtype="IdentificativoDiSistema"><term>{@code}</term></localcontrol>
        <xsl:for-each-group select="$slots/out:in.relation" group-by="@to">
          <localcontrol localtype="{@role}"><term identifier="{@to}">{f:join(current-group(), '; ')}</term></localcontrol>
        </xsl:for-each-group>
        <localcontrol localtype="VisibilitaFE"><term>{f:visibility(.)}</term></localcontrol>
        <xsl:call-template name="maintenance-history">
          <xsl:with-param name="slots" select="$slots"/>
        </xsl:call-template>
        <xsl:if test="$slots/out:in.source">
          <sources><xsl:sequence select="$slots/out:in.source/*"/></sources>
        </xsl:if>
      </control>
      <archdesc level="otherlevel" otherlevel="StrumentoDiRicerca"><did><unitid/></did></archdesc>
    </ead>
    <xsl:processing-instruction name="cut"/>
    <xsl:sequence select="$findings"/>
  </xsl:template>

  <!-- An xs:ID, so unique in the file even where it holds a record's insert and then its update. -->
  <xsl:function name="f:xml-id" as="xs:string">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:sequence select="
      '_' || (if (matches($piece/@id, '^[A-Za-z0-9._\-]+$')) then $piece/@id
              else encode-for-uri($piece/@id) => replace('~', '%7E') => replace('%', '.x'))
          || $piece/@version ! ('..' || .)"/>
  </xsl:function>

  <xsl:function name="f:aid-description" as="element()">
    <xsl:param name="piece" as="element(piece)"/>
    <xsl:param name="slots" as="element(slots)"/>
    <xsl:param name="notes" as="xs:string*"/>
    <xsl:variable name="originals" as="element()*" select="$slots/out:in.original-title"/>
    <xsl:variable name="editions" as="element()*" select="
      $slots/(out:in.term[not(@field = preceding-sibling::out:in.term/@field)] | out:in.edition)"/>
    <xsl:variable name="is-online" as="xs:boolean" select="exists($slots/out:in.representation/*[f:is-url(@href)])"/>
    <filedesc>
      <titlestmt>
        <xsl:if test="$originals">
          <titleproper localtype="TitoloOriginale">{f:join($originals, '; ')}</titleproper>
        </xsl:if>
        <titleproper localtype="TitoloNormalizzato">{($piece/@name, $piece/@id)[1]}</titleproper>
        <xsl:sequence select="$slots/out:in.author/*"/>
      </titlestmt>
      <xsl:if test="$editions or $is-online">
        <editionstmt>
          <xsl:for-each-group select="$editions" group-by="@field">
            <edition localtype="{@field}">{f:join(current-group(), '; ')}</edition>
          </xsl:for-each-group>
          <xsl:if test="$is-online">
            <edition localtype="Online">Sì</edition>
          </xsl:if>
        </editionstmt>
      </xsl:if>
      <xsl:if test="$slots/out:in.date">
        <publicationstmt><xsl:sequence select="$slots/out:in.date/*"/></publicationstmt>
      </xsl:if>
      <xsl:if test="$slots/out:in.note or exists($notes)">
        <notestmt>
          <xsl:for-each-group select="$slots/out:in.note" group-by="@type">
            <controlnote localtype="{@type}"><xsl:sequence select="f:ead-paragraphs(current-group())"/></controlnote>
          </xsl:for-each-group>
          <xsl:if test="exists($notes)">
            <controlnote localtype="Osservazioni"><xsl:sequence select="f:ead-paragraphs($notes)"/></controlnote>
          </xsl:if>
        </notestmt>
      </xsl:if>
    </filedesc>
  </xsl:function>

</xsl:stylesheet>
