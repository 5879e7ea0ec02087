<?xml version="1.0" encoding="UTF-8"?>
<!-- Correcting and lifting rebuild elements. What no rule has read, and has gone with one, is put back for the notes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <xsl:function name="f:restored" as="element()">
    <xsl:param name="body" as="element()"/>
    <xsl:param name="before" as="element()"/>
    <xsl:variable name="strays" as="attribute()*" select="f:strays($body)"/>
    <!-- An exporter's rule may have put the value in a field. A short one could be there by chance. -->
    <xsl:variable name="placed" as="xs:string*" select="
      $body/descendant::*/(text(), @*[not(starts-with(name(), '_'))]) ! f:split-lines(.)[string-length() gt 3]"/>
    <xsl:sequence select="
      f:with-leftovers($body, (f:strays($before)[not(some $kept in $strays satisfies deep-equal(., $kept))][not(. = $placed)],
                               $before//withheld[not(@value = $body//withheld/@value)]))"/>
  </xsl:function>

  <xsl:function name="f:strays" as="attribute()*">
    <xsl:param name="body" as="element()"/>
    <xsl:sequence select="$body/descendant-or-self::*/@*[starts-with(name(), '_stray.')]"/>
  </xsl:function>

  <xsl:function name="f:with-leftovers" as="element()">
    <xsl:param name="body" as="element()"/>
    <xsl:param name="leftovers" as="node()*"/>
    <xsl:choose>
      <xsl:when test="empty($leftovers)">
        <xsl:sequence select="$body"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy select="$body">
          <xsl:sequence select="@*, node(), $leftovers/self::withheld"/>
          <xsl:for-each select="$leftovers[not(self::withheld)]">
            <xsl:variable name="attribute" as="xs:string?" select="self::attribute() ! substring-after(name(), '.')"/>
            <leftover _at="{../@_n}{$attribute ! ('@' || .)}" value="{f:tidy(.)}" field="{name(..)}">
              <xsl:for-each select="$attribute">
                <xsl:attribute name="attribute" select="."/>
              </xsl:for-each>
            </leftover>
          </xsl:for-each>
        </xsl:copy>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
