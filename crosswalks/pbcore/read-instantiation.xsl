<?xml version="1.0" encoding="UTF-8"?>
<!-- An instantiation is a manifestation. If it has a location it is also an item, which takes what is true of that copy alone. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:p="http://www.pbcore.org/PBCore/PBCoreNamespace.html" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="p fg">

  <xsl:template match="p:pbcoreInstantiation | p:pbcoreInstantiationDocument">
    <xsl:variable name="all" select="*[not(@annotation = $placeholder)]"/>
    <xsl:variable name="key" select="$all[self::p:instantiationIdentifier][1] | p:pbcoreFormatID[1]/p:formatIdentifier"/>
    <manifestation>
      <xsl:apply-templates select="@*"/>
      <xsl:choose>
        <xsl:when test="(p:instantiationLocation | p:formatLocation)[fg:locationField(string(.))] or p:instantiationPart">
          <xsl:apply-templates select="$all" mode="level"><xsl:with-param name="forItem" select="false()"/></xsl:apply-templates>
          <item key="{$key}">
            <xsl:apply-templates select="$all" mode="level"><xsl:with-param name="forItem" select="true()"/></xsl:apply-templates>
          </item>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="key"><xsl:value-of select="$key"/></xsl:attribute>
          <xsl:apply-templates select="$all"/>
        </xsl:otherwise>
      </xsl:choose>
    </manifestation>
  </xsl:template>

  <xsl:template match="*" mode="level">
    <xsl:param name="forItem"/>
    <xsl:if test="$forItem"><xsl:apply-templates select="."/></xsl:if>
  </xsl:template>

  <xsl:template mode="level" match="p:instantiationPhysical | p:instantiationDigital | p:instantiationStandard | p:instantiationMediaType
      | p:instantiationDuration | p:instantiationColors | p:instantiationTracks | p:instantiationChannelConfiguration
      | p:instantiationLanguage | p:instantiationAlternativeModes | p:instantiationEssenceTrack | p:instantiationDimensions
      | p:formatPhysical | p:formatDigital | p:formatStandard | p:formatMediaType | p:formatDuration | p:formatColors | p:formatTracks
      | p:formatChannelConfiguration | p:language | p:alternativeModes | p:pbcoreEssenceTrack | p:dateCreated | p:dateIssued
      | p:instantiationAnnotation[@annotationType = 'Language' or @annotationType = 'Sound' or @annotationType = 'Gauge'
                                  or @annotationType = 'Carrier']">
    <xsl:param name="forItem"/>
    <xsl:if test="not($forItem)"><xsl:apply-templates select="."/></xsl:if>
  </xsl:template>

  <!-- The date of a copy says nothing of the work's year, unless it is the only date of making that the record has. -->
  <xsl:template match="p:instantiationDate" mode="level">
    <xsl:param name="forItem"/>
    <xsl:variable name="type" select="fg:code('date-types', string(@dateType))"/>
    <xsl:variable name="datesTheWork"
                  select="$type = 'issued' or (($type = 'created' or not(@dateType)) and not(../../p:pbcoreAssetDate))"/>
    <xsl:if test="$forItem != $datesTheWork"><xsl:apply-templates select="."/></xsl:if>
  </xsl:template>

  <xsl:template match="p:instantiationPart">
    <unit key="{p:instantiationIdentifier[1][not(@annotation = $placeholder)]}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(@annotation = $placeholder)]"/>
    </unit>
  </xsl:template>

  <xsl:template match="p:instantiationEssenceTrack | p:pbcoreEssenceTrack">
    <track type="{p:essenceTrackType}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(self::p:essenceTrackType[not(@* or preceding-sibling::p:essenceTrackType)]
                                   or self::p:essenceTrackIdentifierSource)]"/>
    </track>
  </xsl:template>

  <xsl:template match="p:instantiationIdentifier | p:essenceTrackIdentifier | p:pbcoreFormatID">
    <identifier scheme="{p:formatIdentifierSource | ../p:essenceTrackIdentifierSource}">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:formatIdentifier"/></xsl:call-template>
    </identifier>
  </xsl:template>

  <xsl:template match="p:instantiationDate"><date><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="p:dateCreated"><date type="created"><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="p:dateIssued"><date type="issued"><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="p:dateAvailableStart"><date type="available start"><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="p:dateAvailableEnd"><date type="available end"><xsl:call-template name="value"/></date></xsl:template>

  <xsl:template match="p:instantiationPhysical | p:formatPhysical">
    <carrier type="physical"><xsl:call-template name="value"/></carrier>
  </xsl:template>

  <xsl:template match="p:instantiationDigital | p:formatDigital">
    <carrier type="digital"><xsl:call-template name="value"/></carrier>
  </xsl:template>

  <xsl:template match="p:instantiationMediaType | p:formatMediaType"><mediaType><xsl:call-template name="value"/></mediaType></xsl:template>

  <xsl:template match="p:instantiationGenerations | p:formatGenerations">
    <generation><xsl:call-template name="value"/></generation>
  </xsl:template>

  <xsl:template match="p:instantiationColors | p:formatColors"><colour><xsl:call-template name="value"/></colour></xsl:template>

  <xsl:template match="p:essenceTrackAspectRatio | p:formatAspectRatio">
    <aspectRatio><xsl:call-template name="value"/></aspectRatio>
  </xsl:template>

  <xsl:template match="p:instantiationDuration | p:essenceTrackDuration | p:formatDuration">
    <duration><xsl:call-template name="value"/></duration>
  </xsl:template>

  <xsl:template match="p:instantiationLocation | p:formatLocation">
    <xsl:variable name="field" select="fg:locationField(string(.))"/>
    <xsl:choose>
      <!-- The writer says which it is, where the text alone would mislead. -->
      <xsl:when test="@annotation = 'storage' or @annotation = 'holder'">
        <xsl:element name="{@annotation}">
          <xsl:apply-templates select="@*[name() != 'annotation']"/>
          <xsl:value-of select="."/>
        </xsl:element>
      </xsl:when>
      <xsl:when test="$field = 'link'"><link type="online"><xsl:call-template name="value"/></link></xsl:when>
      <xsl:when test="$field"><xsl:element name="{$field}"><xsl:call-template name="value"/></xsl:element></xsl:when>
      <xsl:otherwise><detail type="location"><xsl:call-template name="value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="p:instantiationLanguage | p:essenceTrackLanguage | p:language">
    <xsl:variable name="usage" select="@annotation[fg:code('language-usages', string(.))]"/>
    <language type="{$usage}">
      <xsl:apply-templates select="@*[name() != 'annotation' or not($usage)]"/>
      <xsl:value-of select="."/>
    </language>
  </xsl:template>

  <xsl:template match="p:instantiationTracks[fg:code('sounds', string(.))] | p:formatTracks[fg:code('sounds', string(.))]">
    <sound><xsl:call-template name="value"/></sound>
  </xsl:template>

  <xsl:template match="p:instantiationDimensions[contains(' ft feet foot m metres meters ', concat(' ', @unitsOfMeasure, ' '))
                                                 or (not(@unitsOfMeasure) and fg:formatField(string(.)) = 'length')]">
    <length><xsl:call-template name="value"/></length>
  </xsl:template>


  <xsl:template match="p:instantiationDimensions">
    <detail type="dimensions"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationStandard | p:essenceTrackStandard | p:formatStandard">
    <detail type="standard"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationFileSize | p:formatFileSize">
    <detail type="file size"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationTimeStart | p:essenceTrackTimeStart | p:formatTimeStart">
    <detail type="time start"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationDataRate | p:essenceTrackDataRate | p:formatDataRate">
    <detail type="data rate"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationTracks | p:formatTracks">
    <detail type="tracks"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationChannelConfiguration | p:formatChannelConfiguration">
    <detail type="channel configuration"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:instantiationAlternativeModes | p:alternativeModes">
    <detail type="alternative modes"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackType">
    <detail type="track type"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackEncoding | p:formatEncoding">
    <detail type="encoding"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackFrameRate | p:formatFrameRate">
    <detail type="frame rate"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackPlaybackSpeed">
    <detail type="playback speed"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackSamplingRate | p:formatSamplingRate">
    <detail type="sampling rate"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackBitDepth | p:formatBitDepth">
    <detail type="bit depth"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="p:essenceTrackFrameSize | p:formatFrameSize">
    <detail type="frame size"><xsl:call-template name="value"/></detail>
  </xsl:template>
</xsl:stylesheet>
