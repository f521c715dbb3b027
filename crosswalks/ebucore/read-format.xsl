<?xml version="1.0" encoding="UTF-8"?>
<!-- A format is a manifestation. If it names a file or a place it is also an item, which takes what is true of that copy alone. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e dc fg">

  <xsl:template match="e:format">
    <xsl:variable name="files" select="(e:fileName | e:filename)[normalize-space()]"/>
    <xsl:variable name="holdings" select="e:technicalAttributeString[contains(' holder storage generation identifier ownership ',
                                          concat(' ', substring-after(@typeLink, $fieldMark), ' '))]"/>
    <xsl:variable name="places" select="e:locator[fg:locationField(string(.)) != 'link' or @typeLabel = 'Storage'][normalize-space()]"/>
    <xsl:variable name="isHeld" select="$files or $places or $holdings"/>
    <xsl:variable name="ofCopy" select="($files | e:locator | $holdings | e:fileSize | e:hash | e:dateCreated | e:dateModified)[$isHeld]"/>
    <xsl:choose>
      <xsl:when test="count(*) = count(e:locator) and not($places)"><xsl:apply-templates select="*" mode="format"/></xsl:when>
      <xsl:otherwise>
        <manifestation>
          <xsl:attribute name="type"><xsl:call-template name="kind"/></xsl:attribute>
          <xsl:apply-templates select="*[count(. | $ofCopy) > count($ofCopy)]" mode="format"/>
          <xsl:apply-templates select="(e:videoFormat/e:aspectRatio[not(@typeLabel = 'pixel' or @typeLabel = 'sample')])[1]" mode="format"/>
          <detail type="format name"><xsl:value-of select="@formatName"/></detail>
          <detail type="format definition"><xsl:value-of select="@formatDefinition"/></detail>
          <identifier><xsl:value-of select="@formatId[not($isHeld)]"/></identifier>
          <xsl:if test="$isHeld">
            <item>
              <xsl:if test="$files"><xsl:attribute name="type">digital</xsl:attribute></xsl:if>
              <identifier><xsl:value-of select="@formatId"/></identifier>
              <xsl:apply-templates select="$ofCopy" mode="format"/>
            </item>
          </xsl:if>
        </manifestation>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A value that the model has no field for is a detail, under its kind or else the name of its element. -->
  <xsl:template match="*" mode="format">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:variable name="isNamedByKind" select="self::e:comment or starts-with(local-name(), 'technicalAttribute')"/>
    <xsl:choose>
      <xsl:when test="*"/>
      <xsl:when test="normalize-space()">
        <xsl:call-template name="statement">
          <xsl:with-param name="kind" select="fg:choose($isNamedByKind, string($kind), local-name())"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="not($isNamedByKind)">
        <detail type="{fg:choose(boolean(self::e:audioTrackConfiguration), 'channel configuration', local-name())}">
          <xsl:value-of select="$kind"/>
        </detail>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="dc:format" mode="format">
    <xsl:element name="{fg:formatField(string(.))}"><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:template match="e:medium" mode="format"><carrier type="physical"><xsl:call-template name="term"/></carrier></xsl:template>
  <xsl:template match="e:mimeType" mode="format"><carrier type="digital"><xsl:call-template name="term"/></carrier></xsl:template>

  <xsl:template match="e:containerFormat" mode="format">
    <xsl:variable name="names" select="(@containerFormatName | @formatLabel | e:containerEncoding/@formatLabel)[normalize-space()]"/>
    <carrier type="digital"><xsl:value-of select="$names | (@formatDefinition | @containerFormatDefinition)[not($names)]"/></carrier>
    <xsl:apply-templates select="*[not(self::e:containerEncoding)]" mode="format"/>
  </xsl:template>

  <xsl:template match="e:fileName | e:filename" mode="format">
    <xsl:if test="fg:matches(string(.), '[/\\]')"><storage><xsl:value-of select="."/></storage></xsl:if>
    <identifier scheme="File name"><xsl:value-of select="fg:replace(string(.), '^.*[/\\]', '')"/></identifier>
  </xsl:template>

  <xsl:template match="e:locator" mode="format">
    <xsl:variable name="linkType" select="@typeLabel[fg:code('link-types', string(.))]"/>
    <xsl:choose>
      <xsl:when test="fg:locationField(string(.)) = 'link' and not(@typeLabel = 'Storage')">
        <link type="{fg:choose(boolean($linkType), string($linkType), 'online')}"><xsl:value-of select="."/></link>
      </xsl:when>
      <xsl:otherwise><storage><xsl:value-of select="."/></storage></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:hash" mode="format">
    <detail type="checksum" scheme="{e:hashFunction/@typeLabel}"><xsl:value-of select="e:hashValue"/></detail>
  </xsl:template>

  <!-- The day on which a file was made gives the work no year. -->
  <xsl:template match="e:dateCreated | e:dateModified" mode="format">
    <date type="{fg:choose(boolean(self::e:dateCreated), 'created', 'modified')}" time="{@time | @startTime}">
      <xsl:if test="self::e:dateCreated and not(../e:medium)"><xsl:attribute name="typeCode">digitised</xsl:attribute></xsl:if>
      <xsl:call-template name="date-in-attributes"/>
    </date>
  </xsl:template>

  <xsl:template match="e:start | e:end" mode="format">
    <detail type="time {local-name()}"><xsl:apply-templates select="*" mode="time"/></detail>
  </xsl:template>

  <xsl:template match="e:duration" mode="format"><xsl:call-template name="duration"/></xsl:template>
  <xsl:template match="e:partDuration"><xsl:call-template name="duration"/></xsl:template>

  <xsl:template name="duration">
    <duration><xsl:apply-templates select="*[1] | self::*[not(*)]" mode="time"/></duration>
    <detail type="edit units"><xsl:value-of select="e:editUnitNumber"/></detail>
  </xsl:template>

  <!-- The writer gives the shape of the picture a videoFormat of its own where there is no track. -->
  <xsl:template match="e:videoFormat[not(@*) and count(*) = count(e:aspectRatio)]" mode="format"/>

  <xsl:template match="e:videoFormat | e:audioFormat | e:imageFormat" mode="format">
    <xsl:variable name="kind" select="substring-before(local-name(), 'Format')"/>
    <xsl:variable name="names" select="(@videoFormatName | @audioFormatName | @imageFormatName)[normalize-space()]"/>
    <track type="{concat(translate(substring($kind, 1, 1), 'vai', 'VAI'), substring($kind, 2))}">
      <detail type="encoding"><xsl:value-of select="$names"/></detail>
      <xsl:for-each select="e:videoEncoding | e:audioEncoding | e:imageEncoding">
        <detail type="{fg:choose(boolean($names), 'profile', 'encoding')}"><xsl:call-template name="term"/></detail>
      </xsl:for-each>
      <detail type="format definition"><xsl:value-of select="@videoFormatDefinition | @audioFormatDefinition"/></detail>
      <xsl:apply-templates select="*[not(contains(local-name(), 'Encoding'))]" mode="format"/>
    </track>
  </xsl:template>

  <xsl:template match="e:dataFormat" mode="format">
    <xsl:variable name="texts" select="e:captioningFormat | e:subtitlingFormat"/>
    <xsl:for-each select="$texts">
      <track type="Text">
        <identifier><xsl:value-of select="@trackId"/></identifier>
        <language type="{fg:choose(boolean(self::e:captioningFormat), 'captions', 'subtitles')}">
          <xsl:value-of select="@language"/>
        </language>
        <detail type="encoding"><xsl:value-of select="@captioningFormatName | @subtitlingFormatName | @formatLabel"/></detail>
        <detail type="format definition"><xsl:value-of select="@formatDefinition"/></detail>
        <xsl:apply-templates select="../*[not(self::e:captioningFormat or self::e:subtitlingFormat)]" mode="format"/>
      </track>
    </xsl:for-each>
    <xsl:if test="not($texts)">
      <track type="{fg:choose(boolean(@dataFormatDefinition), string(@dataFormatDefinition), 'Data')}">
        <identifier><xsl:value-of select="@dataTrackId"/></identifier>
        <detail type="encoding"><xsl:value-of select="@dataFormatName"/></detail>
        <xsl:apply-templates select="*" mode="format"/>
      </track>
    </xsl:if>
  </xsl:template>

  <xsl:template match="e:signingFormat" mode="format"><language type="signed"><xsl:value-of select="@language"/></language></xsl:template>

  <xsl:template match="e:timecodeFormat" mode="format">
    <track type="Timecode">
      <identifier><xsl:value-of select="e:timecodeTrack/@trackId"/></identifier>
      <detail type="encoding"><xsl:value-of select="@timecodeFormatName"/></detail>
      <detail type="time start"><xsl:apply-templates select="e:timecodeStart[1]/*" mode="time"/></detail>
    </track>
  </xsl:template>

  <xsl:template match="e:videoTrack | e:audioTrack" mode="format">
    <identifier><xsl:value-of select="@trackId"/></identifier>
    <title><xsl:value-of select="@trackName"/></title>
    <language><xsl:value-of select="@trackLanguage"/></language>
  </xsl:template>

  <xsl:template match="e:codec" mode="format">
    <xsl:variable name="isNamed" select="../@videoFormatName or ../@audioFormatName or ../e:videoEncoding or ../e:audioEncoding"/>
    <detail type="{fg:choose($isNamed, 'codec', 'encoding')}"><xsl:value-of select="e:name"/></detail>
    <detail type="codec ID"><xsl:value-of select="e:codecIdentifier/dc:identifier"/></detail>
  </xsl:template>

  <xsl:template match="e:width[../e:height]" mode="format">
    <xsl:variable name="place" select="count(preceding-sibling::e:width) + 1"/>
    <detail type="frame size" unit="{@unit}">
      <xsl:value-of select="concat(normalize-space(), 'x', normalize-space(../e:height[$place]))"/>
    </detail>
  </xsl:template>

  <xsl:template match="e:height[../e:width]" mode="format"/>

  <xsl:template match="e:frameRate" mode="format">
    <detail type="frame rate"><xsl:call-template name="rate"><xsl:with-param name="nominal" select="."/></xsl:call-template></detail>
  </xsl:template>

  <xsl:template match="e:aspectRatio" mode="format">
    <xsl:variable name="ratio">
      <xsl:choose>
        <xsl:when test="e:factorDenominator = 100"><xsl:value-of select="concat(e:factorNumerator div 100, ':1')"/></xsl:when>
        <xsl:when test="e:factorDenominator > 0"><xsl:value-of select="concat(e:factorNumerator, ':', e:factorDenominator)"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="text() | @formatLabel[not(normalize-space(..))]"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="@typeLabel = 'pixel' or @typeLabel = 'sample'">
        <detail type="pixel aspect ratio"><xsl:value-of select="$ratio"/></detail>
      </xsl:when>
      <xsl:otherwise><aspectRatio type="{@typeLabel}"><xsl:value-of select="$ratio"/></aspectRatio></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
