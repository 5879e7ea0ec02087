<?xml version="1.0" encoding="UTF-8"?>
<!-- Archimista's creators, profiles, person cards and custodians. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert">

  <!-- The type is encoded as in a URL. -->
  <xsl:template match="control[recordId]/otherRecordId[matches(@localtype, '[+%]')]" mode="archimista" as="element()+">
    <otherRecordId>
      <xsl:sequence select="@*, f:typed(f:url-decoded(@localtype)), node()"/>
    </otherRecordId>
    <xsl:sequence select="f:spent(@localtype)"/>
  </xsl:template>

  <!-- A character of up to three bytes of UTF-8. Anything else stays as it is. -->
  <xsl:function name="f:url-decoded" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="translate($text, '+', ' ')"
                          regex="%[2-7][0-9A-F]|%(C[2-9A-F]|D[0-9A-F])%[89AB][0-9A-F]|%E[1-9A-C](%[89AB][0-9A-F]){{2}}">
        <xsl:matching-substring>
          <xsl:variable name="bytes" as="xs:integer+" select="
            tokenize(., '%')[.] ! (16 * f:hex-digit(substring(., 1, 1)) + f:hex-digit(substring(., 2, 1)))"/>
          <xsl:value-of select="
            codepoints-to-string(fold-left(tail($bytes), $bytes[1] mod (128, 32, 16)[count($bytes)],
                                           function($code, $byte) { $code * 64 + $byte mod 64 }))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="f:hex-digit" as="xs:integer">
    <xsl:param name="digit" as="xs:string"/>
    <xsl:sequence select="string-length(substring-before('0123456789ABCDEF', $digit))"/>
  </xsl:function>

  <!-- The language's English name, beside its code. -->
  <xsl:template match="languageDeclaration/language[@languagecode = 'ita'][. = 'Italian']" mode="archimista" as="element()+">
    <xsl:copy><xsl:sequence select="@*"/></xsl:copy>
    <xsl:sequence select="f:spent(.)"/>
  </xsl:template>

  <!-- Every family has a seat without a name. -->
  <xsl:template match="description/place[placeEntry][not(node() except (placeRole, placeEntry))][not(placeEntry/node())]"
                mode="archimista" as="element(dropped)+">
    <xsl:sequence select="f:spent((., placeEntry/@_stray.vocabularysource))"/>
  </xsl:template>

  <!-- A person card has no type. Its id tells it, also in a file that has none of the exporter's marks. -->
  <xsl:template match="cpfDescription/identity[not(@_key)][matches(../../control[1]/recordId[1], '^SA-\d+$')]"
                mode="probe normalise" as="element(identity)">
    <xsl:copy>
      <xsl:sequence select="@*, f:typed('schedaAnagrafica')"/>
      <xsl:apply-templates mode="normalise"/>
    </xsl:copy>
  </xsl:template>

  <!-- A person card repeats its own id. -->
  <xsl:template match="identity/entityId[not(@localtype)][. = ../../../control/recordId]" mode="archimista" as="empty-sequence()"/>

  <!-- The type of a body is narrower than its user chose, unless the body's name bears it out. -->
  <xsl:template match="scons/tipologia[contains(., 'TesauroSAN/')] | localDescription/term[contains(., 'TesauroSAN/')]"
                mode="archimista" as="element()">
    <xsl:variable name="key" as="xs:string" select="f:key(.)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="
        .[not((../denominazione, ancestor::cpfDescription/identity/nameEntry/part)[starts-with(f:key(.), $key)])]
        ! f:term('body-type', 'Archimista ' || $key)">
        <xsl:attribute name="_means" select="."/>
      </xsl:for-each>
      <xsl:sequence select="node()"/>
    </xsl:copy>
  </xsl:template>

  <!-- Whatever the relation is, one with a creator is "associative", and one with a profile "hierarchical". A profile's
       code has the number of the link's own row; the number in its address is right. -->
  <xsl:template match="cpfRelation[@cpfrelationtype = ('associative', 'hierarchical')][relationEntry]" mode="archimista" as="element()+">
    <xsl:variable name="code" as="element()" select="relationEntry[1]"/>
    <xsl:variable name="right" as="xs:string?" select="f:id-at-address(@href)[matches($code, '^PI-\d+$')][. != $code]"/>
    <xsl:copy>
      <xsl:sequence select="@* except @cpfrelationtype"/>
      <relationEntry><xsl:sequence select="$code/@*, if ($right) then $right else $code/node()"/></relationEntry>
      <xsl:sequence select="node() except $code"/>
    </xsl:copy>
    <xsl:sequence select="f:spent(@cpfrelationtype), $code[$right] ! f:slip(.)"/>
  </xsl:template>

  <!-- CAT-SAN has no mark for a private site. Its other export gives one to each site of a person or family. -->
  <xsl:template match="scons[tipologia = 'persona o famiglia']/localizzazione[not(@privato)]" mode="archimista" as="element()">
    <localizzazione privato="S">
      <xsl:apply-templates select="@*, node()" mode="archimista"/>
    </localizzazione>
  </xsl:template>

  <!-- Every site is said to be in Italy. Only a postcode or a province bears that out. -->
  <xsl:template match="indirizzo[@paese = 'ITA']" mode="archimista" as="element()*">
    <xsl:variable name="bracket" as="xs:string" select="substring-before(substring-after(@comune, '('), ')')"/>
    <xsl:choose>
      <xsl:when test="if (string-length($bracket) gt 2 and f:term('country', $bracket) != f:term('country', 'ITA')) then false()
                      else $bracket or @provincia or matches(@cap, '^\d{5}$')">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy><xsl:sequence select="@* except @paese, node()"/></xsl:copy>
        <xsl:sequence select="f:spent(@paese)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
