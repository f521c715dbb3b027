<?xml version="1.0" encoding="UTF-8"?>
<!-- How EBUCore states a kind, a term and a time, wherever they stand. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">
  <xsl:include href="marks.xsl"/>

  <!-- What the schema takes for its types. -->
  <xsl:variable name="token" select="'^[A-Za-z0-9._:-]+\z'"/>
  <xsl:variable name="count" select="'^[0-9]{1,18}\z'"/>
  <xsl:variable name="timecode" select="'^([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9][:;][0-9]{2,}\z'"/>
  <xsl:variable name="timeOfDay" select="'^([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]{1,6})?(Z|[+-](0[0-9]|1[0-3]):[0-5][0-9])?\z'"/>
  <xsl:variable name="isoDuration" select="'^PT(?=[0-9])([0-9]{1,5}H)?([0-9]{1,5}M)?([0-9]{1,7}(\.[0-9]+)?S)?\z'"/>

  <xsl:template name="labelled">
    <xsl:param name="label" select="@type"/>
    <xsl:if test="normalize-space($label)"><xsl:attribute name="typeLabel"><xsl:value-of select="$label"/></xsl:attribute></xsl:if>
    <xsl:copy-of select="@typeLink[fg:isUri(string(.))]"/>
  </xsl:template>

  <!-- A value that goes in attributes, as that of a genre or role does. -->
  <xsl:template name="term">
    <xsl:attribute name="typeLabel"><xsl:value-of select="."/></xsl:attribute>
    <xsl:for-each select="@ref[fg:isUri(string(.))]">
      <xsl:attribute name="typeLink"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="@scheme"><xsl:attribute name="typeSource"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
    <xsl:for-each select="@lang[fg:isLanguageTag(string(.))]">
      <xsl:attribute name="typeLanguage"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="text">
    <xsl:call-template name="xml-lang"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- The kind of a description or technical attribute that stands for something which EBUCore has no element for. -->
  <xsl:template name="note-kind">
    <xsl:param name="isReadAsDetail" select="fg:matches(normalize-space(), '^[!-~]{1,24}$')"/>
    <xsl:variable name="label"><xsl:call-template name="note-type"/></xsl:variable>
    <xsl:variable name="isPlain" select="not(* or @private)"/>
    <xsl:attribute name="typeLabel">
      <xsl:choose>
        <xsl:when test="$isPlain and normalize-space(@type)"><xsl:value-of select="@type"/></xsl:when>
        <xsl:when test="@private and not(*)">Private note</xsl:when>
        <xsl:when test="string($label)"><xsl:value-of select="$label"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="local-name()"/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
    <xsl:if test="$isPlain and fg:isField(local-name()) and not(self::c:detail and @type and $isReadAsDetail)">
      <xsl:attribute name="typeLink"><xsl:value-of select="concat($fieldMark, local-name())"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template name="note-text">
    <xsl:choose>
      <xsl:when test="*"><xsl:apply-templates select="." mode="in-words"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="with-unit"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="time">
    <xsl:choose>
      <xsl:when test="fg:matches(string(.), $timecode)"><timecode><xsl:value-of select="."/></timecode></xsl:when>
      <xsl:when test="fg:matches(string(.), $timeOfDay)"><normalPlayTime><xsl:value-of select="."/></normalPlayTime></xsl:when>
      <xsl:when test="fg:matches(string(.), $isoDuration)">
        <offsetNormalPlayTime><xsl:value-of select="."/></offsetNormalPlayTime>
      </xsl:when>
      <xsl:otherwise><time><xsl:value-of select="."/></time></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A doubtful running time stays text. -->
  <xsl:template name="duration">
    <xsl:choose>
      <xsl:when test="fg:matches(string(.), $timecode)"><timecode><xsl:value-of select="."/></timecode></xsl:when>
      <xsl:when test="fg:matches(string(.), $isoDuration)"><normalPlayTime><xsl:value-of select="."/></normalPlayTime></xsl:when>
      <xsl:when test="@doubt or not(fg:matches(concat('PT', @code, 'S'), $isoDuration))">
        <duration><xsl:call-template name="with-unit"/></duration>
      </xsl:when>
      <xsl:when test="contains(@code, '.')"><normalPlayTime><xsl:value-of select="concat('PT', @code, 'S')"/></normalPlayTime></xsl:when>
      <xsl:otherwise><normalPlayTime><xsl:call-template name="iso-duration"/></normalPlayTime></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
