<?xml version="1.0" encoding="UTF-8"?>
<!-- The names of a MODS record. Those of one altRepGroup are one agent in several scripts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:fg="urn:filmgate:functions"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="m xlink fg exsl">

  <xsl:template name="names">
    <xsl:variable name="notes" select="m:note[not(@shareable = 'no')]"/>
    <xsl:variable name="crew" select="$notes[fg:code('marc-notes', @type) = '508']"/>
    <xsl:variable name="statements" select="$crew | $notes[@type = 'statement of responsibility']"/>
    <xsl:variable name="performers" select="$notes[fg:code('marc-notes', @type) = '511']"/>
    <xsl:variable name="headings">
      <xsl:call-template name="headings">
        <xsl:with-param name="statements" select="$statements"/>
        <xsl:with-param name="performers" select="$performers"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:copy-of select="$headings"/>
    <xsl:call-template name="note-credits">
      <xsl:with-param name="headings" select="exsl:node-set($headings)"/>
      <xsl:with-param name="prose" select="$statements | $performers"/>
      <xsl:with-param name="crew" select="$crew"/>
      <xsl:with-param name="performers" select="$performers"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="headings">
    <xsl:param name="statements"/>
    <xsl:param name="performers"/>
    <xsl:variable name="names" select="m:name | $origins/m:agent"/>
    <xsl:for-each select="$names">
      <xsl:variable name="group" select="$names[@altRepGroup = current()/@altRepGroup[translate(., '0 ', '')]]"/>
      <xsl:variable name="terms" select="m:role/m:roleTerm[normalize-space()]"/>
      <xsl:variable name="codes" select="$terms[@type = 'code' or (not(@type) and . = fg:code('marc-relators', .))]"/>
      <xsl:if test="count(. | $group[1]) = 1">
        <xsl:call-template name="heading-credit">
          <xsl:with-param name="heading"><xsl:apply-templates select="." mode="heading"/></xsl:with-param>
          <xsl:with-param name="kind">
            <xsl:choose>
              <xsl:when test="@type = 'personal' or m:namePart[@type = 'given']">person</xsl:when>
              <xsl:when test="@type = 'corporate' or @type = 'conference'">organisation</xsl:when>
              <xsl:when test="@type = 'family'">group</xsl:when>
            </xsl:choose>
          </xsl:with-param>
          <xsl:with-param name="terms" select="$terms[not(. = $codes)]"/>
          <xsl:with-param name="codes" select="$codes | m:role[not(m:roleTerm = $codes)]/m:roleTerm/@valueURI"/>
          <xsl:with-param name="more">
            <xsl:for-each select="$group[position() > 1] | m:alternativeName">
              <xsl:variable name="heading"><xsl:apply-templates select="." mode="heading"/></xsl:variable>
              <name>
                <xsl:if test="@altRepGroup"><xsl:attribute name="script">original</xsl:attribute></xsl:if>
                <xsl:value-of select="fg:bare(fg:replace(fg:bare($heading), $lifeDates, ''))"/>
              </name>
            </xsl:for-each>
            <xsl:for-each select="fg:distinct(m:nameIdentifier[not(@invalid)] | @valueURI | @xlink:href)">
              <identifier>
                <xsl:if test="@type"><xsl:attribute name="scheme"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
                <xsl:value-of select="fg:replace(normalize-space(), '^\(uri\) ?|\.$', '')"/>
              </identifier>
            </xsl:for-each>
            <xsl:for-each select="m:affiliation"><detail type="affiliation"><xsl:value-of select="fg:bare(.)"/></detail></xsl:for-each>
            <xsl:for-each select="m:description"><description><xsl:call-template name="prose"/></description></xsl:for-each>
          </xsl:with-param>
          <xsl:with-param name="statements" select="$statements"/>
          <xsl:with-param name="performers" select="$performers"/>
          <xsl:with-param name="publishers" select="$origins[not(starts-with(@eventType, 'produc'))]/m:publisher"/>
          <xsl:with-param name="isOfCopy" select="self::m:agent and not(starts-with(../@eventType, 'produc'))"/>
          <xsl:with-param name="tag" select="fg:choose(@usage = 'primary', '100', '')"/>
        </xsl:call-template>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- As a library would give it: "Family, Given (Fuller form), Title, dates", and "Body. Department". -->
  <xsl:template match="*" mode="heading">
    <xsl:variable name="parts" select="m:namePart[normalize-space()]"/>
    <xsl:variable name="whole" select="$parts[not(@type)]"/>
    <xsl:variable name="isBody" select="@type = 'corporate' or @type = 'conference'"/>
    <xsl:for-each select="$whole">
      <xsl:if test="position() > 1">
        <xsl:if test="$isBody and not(fg:matches(preceding-sibling::m:namePart[1], '[.,]\s*$') or fg:matches(., '^\s*[(\d]'))">.</xsl:if>
        <xsl:text> </xsl:text>
      </xsl:if>
      <xsl:value-of select="fg:tidy(.)"/>
    </xsl:for-each>
    <xsl:if test="not($whole)">
      <xsl:for-each select="$parts[@type = 'family']"><xsl:value-of select="concat(' ', fg:bare(.))"/></xsl:for-each>
      <xsl:if test="$parts[@type = 'family'] and $parts[@type = 'given']">,</xsl:if>
      <xsl:for-each select="$parts[@type = 'given']"><xsl:value-of select="concat(' ', fg:tidy(.))"/></xsl:for-each>
      <xsl:if test="not($parts[@type = 'family' or @type = 'given'])"><xsl:value-of select="fg:tidy(m:displayForm)"/></xsl:if>
    </xsl:if>
    <xsl:for-each select="$parts[@type = 'termsOfAddress']"><xsl:value-of select="concat(' ', fg:tidy(.))"/></xsl:for-each>
    <xsl:for-each select="$parts[@type = 'date'][1]"><xsl:value-of select="concat(', ', fg:tidy(.))"/></xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
