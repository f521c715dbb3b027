<?xml version="1.0" encoding="UTF-8"?>
<!-- An instantiation is an item together with its manifestation, or a manifestation that has no item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:template match="c:item" mode="pbcore">
    <pbcoreInstantiation>
      <xsl:for-each select=".."><xsl:call-template name="instantiation-attributes"/></xsl:for-each>
      <xsl:call-template name="instantiation">
        <xsl:with-param name="own" select=". | .."/>
        <xsl:with-param name="above" select="../.. | ../../.."/>
      </xsl:call-template>
    </pbcoreInstantiation>
  </xsl:template>

  <!-- A manifestation that only completes the levels of a flat record is no instantiation. -->
  <xsl:template match="c:manifestation" mode="pbcore">
    <xsl:variable name="levelsWithFormat"
                  select="(.. | ../..)[c:carrier or c:duration or c:language or c:colour or c:sound or c:mediaType or c:aspectRatio
                          or c:gauge or c:length]"/>
    <xsl:if test="* or $levelsWithFormat">
      <pbcoreInstantiation>
        <xsl:call-template name="instantiation-attributes"/>
        <xsl:call-template name="instantiation"><xsl:with-param name="above" select=".. | ../.."/></xsl:call-template>
      </pbcoreInstantiation>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="as-instantiation">
    <pbcoreInstantiation>
      <xsl:call-template name="instantiation">
        <xsl:with-param name="own" select="/.."/>
        <xsl:with-param name="above" select="."/>
      </xsl:call-template>
    </pbcoreInstantiation>
  </xsl:template>

  <xsl:template match="c:unit" mode="pbcore">
    <instantiationPart>
      <xsl:call-template name="instantiation-attributes"/>
      <xsl:call-template name="instantiation"/>
    </instantiationPart>
  </xsl:template>

  <xsl:template name="instantiation-attributes">
    <xsl:call-template name="attributes">
      <xsl:with-param name="also" select="' startTime endTime timeAnnotation '"/>
      <xsl:with-param name="remark" select="parent::c:variant/@type"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Where PBCore allows one value, the lowest level's first is taken, and the others become annotations. -->
  <xsl:template name="instantiation">
    <xsl:param name="own" select="."/>
    <xsl:param name="above" select="/.."/>
    <xsl:variable name="levels" select="$above | $own"/>
    <xsl:variable name="details" select="$own/c:detail[not(@extension or @markup)][normalize-space()]"/>
    <xsl:variable name="carriers" select="$levels/c:carrier[normalize-space()]"/>
    <xsl:variable name="physical"
        select="$carriers[@typeCode = 'physical' or not(@typeCode = 'digital' or starts-with(@code, 'file') or contains(., 'video/'))][1]"/>
    <xsl:variable name="digital"
                  select="$carriers[@typeCode = 'digital'
                          or (not(@typeCode = 'physical') and (starts-with(@code, 'file') or contains(., 'video/')))][1]"/>
    <xsl:variable name="gauge" select="($levels/c:gauge[normalize-space()][1])[last()][not($physical) or $physical/@code = 'film']"/>
    <xsl:variable name="location"
        select="($own/c:link[@type = 'online'] | $own/c:holder | $own/c:storage | $details[@type = 'location'])[normalize-space()][1]"/>
    <xsl:variable name="mediaType" select="($levels/c:mediaType[normalize-space()][1])[last()]"/>
    <xsl:variable name="duration" select="($levels/c:duration[normalize-space()][1])[last()]"/>
    <xsl:variable name="colour" select="($levels/c:colour[normalize-space()][1])[last()]"/>
    <xsl:variable name="tracks" select="$details[@type = 'tracks'][1]"/>
    <xsl:variable name="sound" select="($levels/c:sound[normalize-space()][1])[last()][not($tracks)]"/>
    <xsl:variable name="ratio" select="($levels/c:aspectRatio[normalize-space()][1])[last()]"/>
    <xsl:variable name="standard" select="$details[@type = 'standard'][1]"/>
    <xsl:variable name="size" select="$details[@type = 'file size'][1]"/>
    <xsl:variable name="start" select="$details[@type = 'time start'][1]"/>
    <xsl:variable name="rate" select="$details[@type = 'data rate'][1]"/>
    <xsl:variable name="channels" select="$details[@type = 'channel configuration'][1]"/>
    <xsl:variable name="modes" select="$details[@type = 'alternative modes'][1]"/>

    <xsl:for-each select="$own/c:identifier[normalize-space()]">
      <xsl:sort select="boolean(parent::c:manifestation)"/>
      <instantiationIdentifier source="{$notStated}"><xsl:call-template name="value"/></instantiationIdentifier>
    </xsl:for-each>
    <xsl:if test="not($own/c:identifier[normalize-space()])">
      <instantiationIdentifier><xsl:call-template name="supplied-identifier"/></instantiationIdentifier>
    </xsl:if>
    <xsl:for-each select="($own/c:date | $own/c:event[@type = 'publication']/c:date)[normalize-space()]">
      <instantiationDate><xsl:call-template name="date"/></instantiationDate>
    </xsl:for-each>
    <xsl:for-each select="$levels/c:length[normalize-space()] | $details[@type = 'dimensions']">
      <instantiationDimensions><xsl:call-template name="measure"/></instantiationDimensions>
    </xsl:for-each>
    <xsl:for-each select="$physical | $gauge[not($physical)]">
      <instantiationPhysical>
        <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
        <xsl:if test="$physical and $gauge"><xsl:value-of select="concat($gauge, ' ')"/></xsl:if>
        <xsl:value-of select="."/>
      </instantiationPhysical>
    </xsl:for-each>
    <xsl:for-each select="$digital"><instantiationDigital><xsl:call-template name="untyped"/></instantiationDigital></xsl:for-each>
    <xsl:for-each select="$standard">
      <instantiationStandard>
        <xsl:call-template name="untyped"><xsl:with-param name="also" select="' profile '"/></xsl:call-template>
      </instantiationStandard>
    </xsl:for-each>
    <xsl:for-each select="$location">
      <instantiationLocation>
        <xsl:call-template name="value">
          <xsl:with-param name="typeAs" select="''"/>
          <xsl:with-param name="remark">
            <xsl:if test="(self::c:storage or self::c:holder) and fg:locationField(string(.)) != local-name()">
              <xsl:value-of select="local-name()"/>
            </xsl:if>
          </xsl:with-param>
        </xsl:call-template>
      </instantiationLocation>
    </xsl:for-each>
    <xsl:if test="not($location)">
      <instantiationLocation annotation="{$placeholder}">
        <xsl:choose>
          <xsl:when test="self::c:item">Not disclosed</xsl:when>
          <xsl:otherwise><xsl:value-of select="$notStated"/></xsl:otherwise>
        </xsl:choose>
      </instantiationLocation>
    </xsl:if>
    <xsl:for-each select="$mediaType"><instantiationMediaType><xsl:call-template name="value"/></instantiationMediaType></xsl:for-each>
    <xsl:for-each select="$own/c:generation[normalize-space()]">
      <instantiationGenerations><xsl:call-template name="value"/></instantiationGenerations>
    </xsl:for-each>
    <xsl:for-each select="$size"><instantiationFileSize><xsl:call-template name="measure"/></instantiationFileSize></xsl:for-each>
    <xsl:for-each select="$start"><instantiationTimeStart><xsl:call-template name="untyped"/></instantiationTimeStart></xsl:for-each>
    <xsl:for-each select="$duration">
      <instantiationDuration><xsl:apply-templates select="." mode="pbcore"/></instantiationDuration>
    </xsl:for-each>
    <xsl:for-each select="$rate"><instantiationDataRate><xsl:call-template name="measure"/></instantiationDataRate></xsl:for-each>
    <xsl:for-each select="$colour"><instantiationColors><xsl:apply-templates select="." mode="pbcore"/></instantiationColors></xsl:for-each>
    <xsl:for-each select="$tracks"><instantiationTracks><xsl:call-template name="untyped"/></instantiationTracks></xsl:for-each>
    <xsl:for-each select="$sound"><instantiationTracks><xsl:apply-templates select="." mode="pbcore"/></instantiationTracks></xsl:for-each>
    <xsl:for-each select="$channels">
      <instantiationChannelConfiguration><xsl:call-template name="untyped"/></instantiationChannelConfiguration>
    </xsl:for-each>
    <xsl:apply-templates select="$levels/c:language" mode="pbcore">
      <xsl:with-param name="name" select="'instantiationLanguage'"/>
    </xsl:apply-templates>
    <xsl:for-each select="$modes">
      <instantiationAlternativeModes><xsl:call-template name="untyped"/></instantiationAlternativeModes>
    </xsl:for-each>
    <xsl:apply-templates select="$own/c:track" mode="pbcore"/>
    <xsl:for-each select="$ratio[not(. = $own/c:track/c:aspectRatio)]">
      <instantiationEssenceTrack>
        <essenceTrackType>Video</essenceTrackType>
        <essenceTrackAspectRatio><xsl:apply-templates select="." mode="pbcore"/></essenceTrackAspectRatio>
      </instantiationEssenceTrack>
    </xsl:for-each>
    <xsl:variable name="otherLinks"
                  select="$own/c:link[not(@typeCode = 'rights')][normalize-space()][count(. | $location) > count($location)]"/>
    <xsl:apply-templates mode="pbcore" select="$own/c:relation | $own/c:collection | $otherLinks">
      <xsl:with-param name="level" select="'instantiation'"/>
    </xsl:apply-templates>
    <xsl:variable name="rights"
        select="$own/*[self::c:rights or self::c:link[@typeCode = 'rights'] or self::c:detail[@type = 'embedded rights' and @markup]]"/>
    <xsl:for-each select="$rights[normalize-space()]">
      <instantiationRights><xsl:call-template name="rights"/></instantiationRights>
    </xsl:for-each>
    <xsl:call-template name="rights-links">
      <xsl:with-param name="element" select="'instantiationRights'"/>
      <xsl:with-param name="rights" select="$rights"/>
    </xsl:call-template>

    <xsl:variable name="taken"
                  select="$physical | $digital | $gauge | $location | $mediaType | $duration | $colour | $tracks | $sound | $ratio
                          | $standard | $size | $start | $rate | $channels | $modes"/>
    <xsl:variable name="takenCount" select="count($taken)"/>
    <xsl:variable name="restOfOwn"
                  select="$own/*[not(self::c:identifier or self::c:date or self::c:length or self::c:generation or self::c:item
                          or self::c:track or self::c:unit or self::c:relation or self::c:collection or self::c:link or self::c:rights
                          or self::c:language or self::c:detail[@extension or @markup or @type = 'dimensions']
                          or self::c:title[not(parent::c:unit)] or self::c:credit[parent::c:manifestation])]"/>
    <xsl:variable name="formatsAbove" select="$above/*[self::c:carrier or self::c:gauge or self::c:sound]"/>
    <xsl:variable name="uncodedLanguages" select="$levels/c:language[string-length(@code) != 3]"/>
    <xsl:apply-templates mode="annotation" select="($restOfOwn | $formatsAbove)[count(. | $taken) > $takenCount] | $uncodedLanguages">
      <xsl:with-param name="name" select="'instantiationAnnotation'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$own/c:unit" mode="pbcore"/>
    <xsl:for-each select="$own/c:detail[@extension or (@markup and not(@type = 'embedded rights'))][normalize-space()]">
      <instantiationExtension><xsl:call-template name="extension"/></instantiationExtension>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:track" mode="pbcore">
    <xsl:variable name="details" select="c:detail[not(@extension or @markup)][normalize-space()]"/>
    <xsl:variable name="type" select="$details[@type = 'track type'][. = ../@type][1]"/>
    <xsl:variable name="standard" select="$details[@type = 'standard'][1]"/>
    <xsl:variable name="encoding" select="$details[@type = 'encoding'][1]"/>
    <xsl:variable name="dataRate" select="$details[@type = 'data rate'][1]"/>
    <xsl:variable name="frameRate" select="$details[@type = 'frame rate'][1]"/>
    <xsl:variable name="speed" select="$details[@type = 'playback speed'][1]"/>
    <xsl:variable name="sampling" select="$details[@type = 'sampling rate'][1]"/>
    <xsl:variable name="depth" select="$details[@type = 'bit depth'][1]"/>
    <xsl:variable name="size" select="$details[@type = 'frame size'][1]"/>
    <xsl:variable name="ratio" select="c:aspectRatio[normalize-space()][1]"/>
    <xsl:variable name="start" select="$details[@type = 'time start'][1]"/>
    <xsl:variable name="duration" select="c:duration[normalize-space()][1]"/>
    <xsl:variable name="taken"
                  select="$type | $standard | $encoding | $dataRate | $frameRate | $speed | $sampling | $depth | $size | $ratio | $start
                          | $duration"/>
    <xsl:variable name="takenCount" select="count($taken)"/>
    <xsl:if test="normalize-space(@type) or normalize-space()">
      <instantiationEssenceTrack>
        <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
        <xsl:for-each select="$type"><essenceTrackType><xsl:call-template name="untyped"/></essenceTrackType></xsl:for-each>
        <xsl:if test="normalize-space(@type) and not($type)"><essenceTrackType><xsl:value-of select="@type"/></essenceTrackType></xsl:if>
        <xsl:for-each select="c:identifier[normalize-space()]">
          <essenceTrackIdentifier><xsl:call-template name="value"/></essenceTrackIdentifier>
        </xsl:for-each>
        <xsl:for-each select="$standard"><essenceTrackStandard><xsl:call-template name="untyped"/></essenceTrackStandard></xsl:for-each>
        <xsl:for-each select="$encoding"><essenceTrackEncoding><xsl:call-template name="untyped"/></essenceTrackEncoding></xsl:for-each>
        <xsl:for-each select="$dataRate"><essenceTrackDataRate><xsl:call-template name="measure"/></essenceTrackDataRate></xsl:for-each>
        <xsl:for-each select="$frameRate"><essenceTrackFrameRate><xsl:call-template name="measure"/></essenceTrackFrameRate></xsl:for-each>
        <xsl:for-each select="$speed">
          <essenceTrackPlaybackSpeed><xsl:call-template name="measure"/></essenceTrackPlaybackSpeed>
        </xsl:for-each>
        <xsl:for-each select="$sampling">
          <essenceTrackSamplingRate><xsl:call-template name="measure"/></essenceTrackSamplingRate>
        </xsl:for-each>
        <xsl:for-each select="$depth"><essenceTrackBitDepth><xsl:call-template name="measure"/></essenceTrackBitDepth></xsl:for-each>
        <xsl:for-each select="$size"><essenceTrackFrameSize><xsl:call-template name="measure"/></essenceTrackFrameSize></xsl:for-each>
        <xsl:for-each select="$ratio"><essenceTrackAspectRatio><xsl:call-template name="measure"/></essenceTrackAspectRatio></xsl:for-each>
        <xsl:for-each select="$start"><essenceTrackTimeStart><xsl:call-template name="untyped"/></essenceTrackTimeStart></xsl:for-each>
        <xsl:for-each select="$duration">
          <essenceTrackDuration><xsl:apply-templates select="." mode="pbcore"/></essenceTrackDuration>
        </xsl:for-each>
        <xsl:apply-templates select="c:language" mode="pbcore">
          <xsl:with-param name="name" select="'essenceTrackLanguage'"/>
        </xsl:apply-templates>
        <xsl:variable name="rest"
                      select="*[not(self::c:identifier or self::c:language[string-length(@code) = 3] or @extension or @markup)]"/>
        <xsl:apply-templates mode="annotation" select="$rest[count(. | $taken) > $takenCount]">
          <xsl:with-param name="name" select="'essenceTrackAnnotation'"/>
        </xsl:apply-templates>
        <xsl:for-each select="c:detail[@extension or @markup][normalize-space()]">
          <essenceTrackExtension><xsl:call-template name="extension"/></essenceTrackExtension>
        </xsl:for-each>
      </instantiationEssenceTrack>
    </xsl:if>
  </xsl:template>

  <!-- These give the content of their element, which differs between an instantiation and a track. -->
  <xsl:template match="c:colour | c:sound | c:aspectRatio" mode="pbcore"><xsl:call-template name="value"/></xsl:template>

  <xsl:template match="c:duration" mode="pbcore">
    <xsl:call-template name="attributes"><xsl:with-param name="unitAs" select="''"/></xsl:call-template>
    <xsl:call-template name="with-unit"/>
  </xsl:template>

  <!-- The schema takes three-letter codes only. Those that were typed in one field are joined again. -->
  <xsl:template match="c:language" mode="pbcore">
    <xsl:param name="name"/>
    <xsl:if test="string-length(@code) = 3 and not(@joined and preceding-sibling::*[1][self::c:language and string-length(@code) = 3]
                                                    and string(@type) = string(preceding-sibling::*[1]/@type))">
      <xsl:element name="{$name}">
        <xsl:call-template name="attributes"/>
        <xsl:call-template name="language-codes"/>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template name="language-codes">
    <xsl:choose>
      <xsl:when test="string-length() = 3 and translate(., 'abcdefghijklmnopqrstuvwxyz', '') = ''"><xsl:value-of select="."/></xsl:when>
      <xsl:when test="translate(@code, 'abcdefghijklmnopqrstuvwxyz', '') = ''"><xsl:value-of select="@code"/></xsl:when>
      <xsl:otherwise>mis</xsl:otherwise>
    </xsl:choose>
    <xsl:for-each select="following-sibling::*[1][self::c:language and @joined and string-length(@code) = 3
                          and string(@type) = string(current()/@type)]">
      <xsl:text>;</xsl:text>
      <xsl:call-template name="language-codes"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
