<?xml version="1.0" encoding="UTF-8"?>
<!-- A site's telephone numbers, mailboxes and web addresses. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns="https://archivists.org/ns/eac/v2">

  <!-- A mailbox shows what it is, whatever its type says. So do a web address and "Fax 0471 555", where no word names
       another kind. A number alone could be a telephone or a fax. -->
  <xsl:function name="f:contact-type" as="xs:string?">
    <xsl:param name="contact" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="f:line($contact)"/>
    <xsl:variable name="stated" as="xs:string?" select="head(($contact/@altrotipo, $contact/@tipo) ! f:term('contact-type', .))"/>
    <xsl:sequence select="
      if (contains($text, '@') and matches($text, '^(mailto:)?[^\s@/]+@[\w.\-]+\.\p{L}+$')) then 'email'
      else if ($stated or $contact/(@altrotipo, @tipo)[not(f:key(.) = ('', 'altro'))]) then $stated
      else if (f:is-url($text) and not(contains($text, ' '))) then 'homepage'
      else f:term('contact-type', replace($text[matches(., '^[\p{L}.: ]+\+?\d[\d /.\-]+\d$')], '\+?\d.*', ''))"/>
  </xsl:function>

  <xsl:function name="f:contact-line" as="element()">
    <xsl:param name="contact" as="element()"/>
    <xsl:variable name="words" as="attribute()*" select="$contact/@altrotipo, $contact/@tipo"/>
    <contactLine contactLineType="{f:contact-type($contact)}">
      <xsl:if test="$words ! f:key(.) = ('pec', 'postaelettronicacertificata')
                    or contains($contact, '@') and matches($contact, '@(.*\.)?(pec|legalmail|postacert|mailcert)\.', 'i')">
        <xsl:attribute name="localType" select="'PEC'"/>
      </xsl:if>
      <xsl:for-each select="f:join(($words[1][not(f:term('contact-type', .) or f:key(.) = 'altro')], $contact/@label), ': ')[.]">
        <xsl:attribute name="linkTitle" select="."/>
      </xsl:for-each>
      <xsl:value-of select="f:line($contact)"/>
    </contactLine>
  </xsl:function>

</xsl:stylesheet>
