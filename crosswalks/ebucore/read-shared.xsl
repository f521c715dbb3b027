<?xml version="1.0" encoding="UTF-8"?>
<!-- How EBUCore states a kind, a term and a time, wherever they stand. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e dc fg">
  <xsl:include href="marks.xsl"/>

  <!-- Senders differ in which of three attributes they use. -->
  <xsl:template name="kind">
    <xsl:choose>
      <xsl:when test="normalize-space(@typeLabel)"><xsl:value-of select="normalize-space(@typeLabel)"/></xsl:when>
      <xsl:when test="normalize-space(@typeDefinition)"><xsl:value-of select="normalize-space(@typeDefinition)"/></xsl:when>
      <xsl:when test="starts-with(@typeLink, $fieldMark)"/>
      <xsl:otherwise><xsl:value-of select="fg:replace(normalize-space(@typeLink), '^.*[#/](\p{L}+)$', '$1')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The attributes of a statement whose kind the current element gives. -->
  <xsl:template name="typed">
    <xsl:attribute name="type"><xsl:call-template name="kind"/></xsl:attribute>
    <xsl:copy-of select="@note | @typeLink[contains(., ':') and not(starts-with(., $fieldMark))]"/>
  </xsl:template>

  <!-- The content of a statement whose value is the kind itself, as that of a genre or role is. -->
  <xsl:template name="term">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:attribute name="ref"><xsl:value-of select="@typeLink[. != $kind]"/></xsl:attribute>
    <xsl:attribute name="scheme"><xsl:value-of select="@typeThesaurus | @typeSource"/></xsl:attribute>
    <xsl:attribute name="lang"><xsl:value-of select="@typeLanguage"/></xsl:attribute>
    <xsl:value-of select="fg:choose(string($kind) != '', string($kind), string(text()))"/>
  </xsl:template>

  <xsl:template name="text">
    <xsl:attribute name="lang"><xsl:value-of select="@xml:lang"/></xsl:attribute>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template name="in-one-line">
    <xsl:for-each select="(.//text() | .//e:country/@typeLabel)[normalize-space()]">
      <xsl:if test="position() > 1">; </xsl:if>
      <xsl:value-of select="normalize-space()"/>
    </xsl:for-each>
  </xsl:template>

  <!-- A text whose kind may name a field. Reading the writer's notes back also keeps the private ones private. -->
  <xsl:template name="statement">
    <xsl:param name="holder" select="."/>
    <xsl:param name="kind"/>
    <xsl:param name="otherwise" select="'detail'"/>
    <xsl:variable name="marked" select="substring-after($holder/@typeLink, $fieldMark)"/>
    <xsl:variable name="listed" select="fg:code('ebucore-kinds', $kind)"/>
    <xsl:variable name="noted" select="fg:code('annotation-types', $kind)"/>
    <xsl:variable name="field">
      <xsl:choose>
        <xsl:when test="fg:isField($marked)"><xsl:value-of select="$marked"/></xsl:when>
        <xsl:when test="$listed"><xsl:value-of select="substring-before(concat($listed, ':'), ':')"/></xsl:when>
        <xsl:when test="$noted"><xsl:value-of select="$noted"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="$otherwise"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$field}">
      <xsl:choose>
        <xsl:when test="$noted = 'note' and not($listed)"><xsl:attribute name="private">true</xsl:attribute></xsl:when>
        <xsl:when test="contains($listed, ':')">
          <xsl:attribute name="type"><xsl:value-of select="substring-after($listed, ':')"/></xsl:attribute>
        </xsl:when>
        <xsl:when test="$kind != $field and $kind != fg:label('annotation-types', string($field))">
          <xsl:attribute name="type"><xsl:value-of select="$kind"/></xsl:attribute>
        </xsl:when>
      </xsl:choose>
      <xsl:attribute name="scheme"><xsl:value-of select="$holder/@formatLabel"/></xsl:attribute>
      <xsl:copy-of select="$holder/@unit"/>
      <xsl:call-template name="text"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="*" mode="time"><xsl:value-of select="."/></xsl:template>

  <xsl:template match="e:editUnitNumber" mode="time">
    <xsl:variable name="rate">
      <xsl:call-template name="rate"><xsl:with-param name="nominal" select="@editRate"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="timecode" select="fg:timecode(. div $rate)"/>
    <xsl:value-of select="fg:choose($timecode != '', $timecode, concat(normalize-space(), ' edit units'))"/>
  </xsl:template>

  <!-- 30 with the factor 1000/1001 is 29.97. Many senders give the rate itself as the factor, as in 25/1. -->
  <xsl:template name="rate">
    <xsl:param name="nominal"/>
    <xsl:variable name="factor" select="@factorNumerator div @factorDenominator"/>
    <xsl:choose>
      <xsl:when test="not($factor > 0 and @factorDenominator > 0 and $nominal > 0)"><xsl:value-of select="$nominal"/></xsl:when>
      <xsl:when test="$factor >= 2"><xsl:value-of select="format-number($factor, '0.###')"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="format-number($nominal * $factor, '0.###')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
