<?xml version="1.0" encoding="UTF-8"?>
<!-- The elements of a track, by the vocabulary mediainfo-fields. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="https://mediaarea.net/mediainfo" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="m fg">

  <!-- What read.xsl has taken, and what only says another value again in other words. -->
  <xsl:variable name="passedOver" select="'^(Format|ID|Width|Height|Duration|DisplayAspectRatio|Display_aspect_ratio)$'"/>
  <xsl:variable name="restated"
                select="'_(String\d*|List|Info|Url|Hint|Extensions|Proportion)$|^(Video|Audio|Text|Other|Image|Menu)Count$|^Count_of'"/>

  <!-- Tags, encoder settings and reports in other languages hold paths and positions under any name. -->
  <xsl:variable name="pathPattern"
                select="'^(~|\.\.?)?/\S|[A-Za-z]:\\|\\\\|^(?!https?:)\w+://|(^|\s|=)[^\s:]*[/\\][^/\\]*\.[A-Za-z]\w{1,4}(\s|$)|=/\w'"/>
  <xsl:variable name="positionPattern" select="'(?i)location|gps|^xyz$|ISO6709'"/>

  <!-- Of several elements of one name, the first has the plain value. -->
  <xsl:template match="m:track" mode="fields">
    <xsl:param name="levels"/>
    <xsl:variable name="isGeneral" select="count(. | $general) = 1"/>
    <xsl:for-each select="(* | m:extra/*)[not(*)][name() != name(preceding-sibling::*[1])]
                          [not(fg:matches(local-name(), $passedOver) or fg:matches(local-name(), $restated))]">
      <xsl:variable name="spelling" select="translate(local-name(), '_', '')"/>
      <xsl:variable name="listed" select="fg:label('mediainfo-fields', $spelling)"/>
      <xsl:variable name="isKnown" select="$listed and ($isGeneral or $listed = 'either' or $listed = 'nowhere')"/>
      <xsl:if test="contains($levels, fg:choose($isKnown, $listed, 'either'))">
        <xsl:choose>
          <xsl:when test="$isKnown">
            <xsl:call-template name="listed">
              <xsl:with-param name="code" select="fg:code('mediainfo-fields', $spelling)"/>
            </xsl:call-template>
          </xsl:when>
          <xsl:otherwise><xsl:call-template name="unlisted"/></xsl:otherwise>
        </xsl:choose>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="listed">
    <xsl:param name="code"/>
    <xsl:variable name="field" select="substring-before(concat($code, ':'), ':')"/>
    <xsl:variable name="type" select="substring-after($code, ':')"/>
    <xsl:choose>
      <xsl:when test="$field = 'title' and . = preceding-sibling::m:Title"/>
      <xsl:when test="$field != 'carrier' and fg:matches(string(.), $pathPattern) and not(contains(., 'http'))">
        <storage><xsl:value-of select="."/></storage>
      </xsl:when>
      <xsl:when test="$field = 'credit'">
        <xsl:call-template name="credits"><xsl:with-param name="role" select="$type"/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:element name="{$field}">
          <xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute>
          <xsl:if test="$field = 'identifier'"><xsl:attribute name="scheme">Unique ID</xsl:attribute></xsl:if>
          <xsl:if test="$field = 'date' and contains(., 'UTC')">
            <xsl:attribute name="code">
              <xsl:value-of select="fg:replace(string(.), '(?s)^(?:UTC )?(\d{4}-\d\d-\d\d)?.*$', '$1')"/>
            </xsl:attribute>
          </xsl:if>
          <xsl:if test="$field = 'language' and ../@type = 'Text'"><xsl:attribute name="type">subtitles</xsl:attribute></xsl:if>
          <xsl:value-of select="."/>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="credits">
    <xsl:param name="role"/>
    <xsl:param name="names" select="string(.)"/>
    <xsl:if test="normalize-space($names)">
      <credit>
        <role><xsl:value-of select="$role"/></role>
        <agent><name><xsl:value-of select="substring-before(concat($names, ' / '), ' / ')"/></name></agent>
      </credit>
      <xsl:call-template name="credits">
        <xsl:with-param name="role" select="$role"/>
        <xsl:with-param name="names" select="substring-after($names, ' / ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="unlisted">
    <detail type="{local-name()}">
      <xsl:if test="fg:matches(string(.), $pathPattern) or fg:matches(local-name(), $positionPattern)">
        <xsl:attribute name="private">true</xsl:attribute>
      </xsl:if>
      <xsl:value-of select="."/>
    </detail>
  </xsl:template>
</xsl:stylesheet>
