<?xml version="1.0" encoding="UTF-8"?>
<!-- One file of MediaInfo's report, in the form since version 17.10 (media) or the older one (File): a digital copy with its tracks. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="https://mediaarea.net/mediainfo" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="m fg">
  <xsl:include href="read-fields.xsl"/>

  <xsl:variable name="general" select="(/*/m:track | /*/m:MediaInfo/m:track)[1]"/>
  <xsl:variable name="tracks" select="$general/following-sibling::m:track"/>
  <xsl:variable name="path" select="string((/*/@ref | $general/m:CompleteName | $general/m:Complete_name)[normalize-space()])"/>

  <!-- Camera cards and discs use the same file names again, so the key tells folders apart, without showing them. -->
  <xsl:template match="/*">
    <xsl:variable name="name" select="fg:replace(fg:replace($path, '\?.*=.*$', ''), '^.*[/\\]', '')"/>
    <xsl:variable name="video" select="$tracks[@type = 'Video']"/>
    <xsl:if test="$general/*">
      <work>
        <xsl:if test="$name">
          <xsl:attribute name="key"><xsl:value-of select="concat($name, '-', fg:digest($path))"/></xsl:attribute>
        </xsl:if>
        <xsl:if test="$tracks and not($tracks[@type != 'Image'])"><xsl:attribute name="type">image</xsl:attribute></xsl:if>
        <xsl:apply-templates select="$general" mode="fields"><xsl:with-param name="levels" select="'work'"/></xsl:apply-templates>
        <manifestation>
          <carrier type="digital"><xsl:value-of select="$general/m:Format"/></carrier>
          <xsl:apply-templates select="$general" mode="fields"><xsl:with-param name="levels" select="'edition'"/></xsl:apply-templates>
          <mediaType>
            <xsl:choose>
              <xsl:when test="$video">Moving Image</xsl:when>
              <xsl:when test="$tracks[@type = 'Audio']">Sound</xsl:when>
              <xsl:when test="$tracks[@type = 'Image']">Image</xsl:when>
            </xsl:choose>
          </mediaType>
          <xsl:apply-templates select="$general" mode="duration"/>
          <xsl:apply-templates select="$video[1]" mode="ratio"/>
          <xsl:apply-templates select="$tracks"/>
          <item type="digital">
            <identifier scheme="File name"><xsl:value-of select="$name"/></identifier>
            <storage><xsl:value-of select="@ref[not($general/m:CompleteName)]"/></storage>
            <xsl:apply-templates select="$general" mode="fields">
              <xsl:with-param name="levels" select="'copy either'"/>
            </xsl:apply-templates>
          </item>
        </manifestation>
      </work>
    </xsl:if>
  </xsl:template>

  <xsl:template match="m:track">
    <track type="{@type}">
      <identifier><xsl:value-of select="m:ID"/></identifier>
      <detail type="encoding"><xsl:value-of select="m:Format"/></detail>
      <xsl:if test="m:Width and m:Height">
        <detail type="frame size">
          <xsl:variable name="spacesAndUnit" select="'\s+|\p{L}+\d?$'"/>
          <xsl:value-of select="fg:replace(string(m:Width), $spacesAndUnit, '')"/>
          <xsl:text>x</xsl:text>
          <xsl:value-of select="fg:replace(string(m:Height), $spacesAndUnit, '')"/>
        </detail>
      </xsl:if>
      <xsl:apply-templates select="." mode="ratio"/>
      <xsl:apply-templates select="." mode="duration"/>
      <xsl:apply-templates select="." mode="fields"><xsl:with-param name="levels" select="'either'"/></xsl:apply-templates>
    </track>
  </xsl:template>

  <!-- A full report gives it in several ways. A bare number is seconds in the new form, and milliseconds in the old. -->
  <xsl:template match="m:track" mode="duration">
    <xsl:variable name="clock" select="(m:Duration | m:Duration_String3)[fg:matches(string(.), '^\d+:\d\d:\d\d\.\d+$')]"/>
    <xsl:for-each select="($clock | m:Duration[not($clock)])[1]">
      <duration>
        <xsl:if test="number(.) >= 0">
          <xsl:attribute name="unit"><xsl:value-of select="fg:choose(boolean(/m:File), 'ms', 's')"/></xsl:attribute>
        </xsl:if>
        <xsl:value-of select="."/>
      </duration>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="m:track" mode="ratio">
    <xsl:variable name="ratios" select="m:DisplayAspectRatio | m:DisplayAspectRatio_String | m:Display_aspect_ratio"/>
    <aspectRatio><xsl:value-of select="$ratios[last()]"/></aspectRatio>
  </xsl:template>
</xsl:stylesheet>
