<?xml version="1.0" encoding="UTF-8"?>
<!-- An authority's identifier comes as an address, or as a number beside the authority's name. These templates give each from either. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="fg">

  <!-- The first group is the authority's part of an address, and the second its number. A DOI or handle has a slash of its own. -->
  <xsl:variable name="addressParts"
                select="'^(?i:https?://(?:www\.|dx\.)?)(doi\.org|hdl\.handle\.net|.+(?=/[^/]+/?$))/(.+?)/?$'"/>

  <!-- Nothing for a number of an unknown authority. -->
  <xsl:template name="authority-address">
    <xsl:variable name="text" select="normalize-space()"/>
    <xsl:variable name="known" select="fg:authority(.)"/>
    <xsl:variable name="start" select="fg:code('authority-addresses', string(@scheme | @type[not(../@scheme)]))"/>
    <xsl:choose>
      <xsl:when test="fg:matches($text, '^https?://') and fg:isIri($text)"><xsl:value-of select="$text"/></xsl:when>
      <xsl:when test="$known"><xsl:value-of select="$known"/></xsl:when>
      <xsl:when test="$start and fg:matches($text, '^[0-9A-Za-z][0-9A-Za-z./-]*$')">
        <xsl:value-of select="concat($start, $text)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- Nothing for an unknown authority. -->
  <xsl:template name="authority-name">
    <xsl:variable name="text" select="normalize-space()"/>
    <xsl:choose>
      <xsl:when test="fg:authorityName(.)"><xsl:value-of select="fg:authorityName(.)"/></xsl:when>
      <xsl:when test="fg:matches($text, $addressParts)">
        <xsl:value-of select="fg:label('authority-addresses', fg:replace($text, $addressParts, '$1'))"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:label('authority-addresses', string(@scheme | @type[not(../@scheme)]))"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="authority-number">
    <xsl:variable name="known" select="fg:authority(.)"/>
    <xsl:value-of select="fg:replace(fg:choose($known != '', $known, normalize-space()), $addressParts, '$2')"/>
  </xsl:template>
</xsl:stylesheet>
