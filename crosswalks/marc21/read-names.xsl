<?xml version="1.0" encoding="UTF-8"?>
<!-- The headings of a MARC record, each as one agent with its name in both scripts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="fg exsl">

  <xsl:template name="names">
    <xsl:variable name="headings"><xsl:call-template name="headings"/></xsl:variable>
    <xsl:variable name="notes" select="field[@tag = '508' or @tag = '511']/sub[@code = 'a']"/>
    <xsl:copy-of select="$headings"/>
    <xsl:call-template name="note-credits">
      <xsl:with-param name="headings" select="exsl:node-set($headings)"/>
      <xsl:with-param name="prose" select="$notes | key('tagged', '245')/sub[@code = 'c']"/>
      <xsl:with-param name="crew" select="$notes[../@tag = '508']"/>
      <xsl:with-param name="performers" select="$notes[../@tag = '511']"/>
      <xsl:with-param name="cast" select="$notes[../@tag = '511'][../@ind1 = '1']"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="headings">
    <xsl:variable name="headings" select="field[contains('100 110 111 700 710 711 720', @tag)][not(sub/@code = 't')]"/>
    <xsl:variable name="statements" select="key('tagged', '245')/sub[@code = 'c'] | key('tagged', '508')/sub[@code = 'a']"/>
    <xsl:variable name="publishers" select="field[@tag = '260' or @tag = '261' or (@tag = '264' and @ind2 != '0')]/sub[@code = 'b']"/>
    <xsl:for-each select="$headings[not(@script and @link = $headings[not(@script)]/@link)]">
      <xsl:variable name="isMeeting" select="substring(@tag, 2) = '11'"/>
      <xsl:call-template name="heading-credit">
        <xsl:with-param name="heading"><xsl:apply-templates select="." mode="heading"/></xsl:with-param>
        <xsl:with-param name="kind">
          <xsl:choose>
            <xsl:when test="@tag = '720'"><xsl:if test="@ind1 = '1'">person</xsl:if></xsl:when>
            <xsl:when test="substring(@tag, 2) != '00'">organisation</xsl:when>
            <xsl:when test="@ind1 = '3'">group</xsl:when>
            <xsl:otherwise>person</xsl:otherwise>
          </xsl:choose>
        </xsl:with-param>
        <xsl:with-param name="terms" select="sub[@code = fg:choose($isMeeting, 'j', 'e')]"/>
        <xsl:with-param name="codes" select="sub[@code = '4']"/>
        <xsl:with-param name="more">
          <xsl:for-each select="$headings[@script][@link = current()[not(@script)]/@link]">
            <xsl:variable name="heading"><xsl:apply-templates select="." mode="heading"/></xsl:variable>
            <name script="original"><xsl:value-of select="fg:bare(fg:replace(fg:bare($heading), $lifeDates, ''))"/></name>
          </xsl:for-each>
          <xsl:for-each select="sub[@code = '0' or @code = '1']">
            <identifier><xsl:value-of select="fg:replace(., '^\(uri\) ?|\.$', '')"/></identifier>
          </xsl:for-each>
          <detail type="affiliation"><xsl:value-of select="fg:bare(sub[@code = 'u'])"/></detail>
        </xsl:with-param>
        <xsl:with-param name="statements" select="$statements"/>
        <xsl:with-param name="cast" select="key('tagged', '511')[@ind1 = '1']/sub[@code = 'a']"/>
        <xsl:with-param name="performers" select="key('tagged', '511')[@ind1 != '1']/sub[@code = 'a']"/>
        <xsl:with-param name="publishers" select="$publishers"/>
        <xsl:with-param name="isOfCopy" select="sub/@code = '5'"/>
        <xsl:with-param name="tag" select="string(@tag)"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <!-- A person's dates come last and after a comma, whether the record has its punctuation or not. -->
  <xsl:template match="field[substring(@tag, 2) = '00']" mode="heading">
    <xsl:call-template name="joined"><xsl:with-param name="subs" select="sub[contains('abcq', @code)]"/></xsl:call-template>
    <xsl:for-each select="sub[@code = 'd'][1]"><xsl:value-of select="concat(', ', .)"/></xsl:for-each>
  </xsl:template>

  <xsl:template match="field" mode="heading">
    <xsl:for-each select="sub[contains('abcdnq', @code) or (@code = 'e' and substring(../@tag, 2) = '11')]">
      <xsl:if test="@code = 'b' and not(fg:matches(preceding-sibling::sub[1], '[.,]$'))">.</xsl:if>
      <xsl:value-of select="concat(' ', .)"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
