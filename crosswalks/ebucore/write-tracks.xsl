<?xml version="1.0" encoding="UTF-8"?>
<!-- Tracks. A value goes in its own element if the schema takes it there, and else in a technical attribute. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">

  <xsl:template match="c:track[fg:matches(string(@type), '^(?i)video')]" mode="format">
    <xsl:variable name="details" select="c:detail[not(@private)][normalize-space()]"/>
    <xsl:variable name="names" select="$details[@type = 'encoding'][1] | $details[@type = 'format definition'][1]"/>
    <xsl:variable name="size" select="$details[@type = 'frame size'][fg:matches(string(.), '^[0-9]{1,9} ?x ?[0-9]{1,9}\z')][1]"/>
    <xsl:variable name="frameRate" select="$details[@type = 'frame rate'][. >= 1 and . &lt; 1000000]
                                           [. = round(.) or round(. * 100.1) = round(.) * 100][1]"/>
    <xsl:variable name="ratio" select="c:aspectRatio[@code > 0 and @code &lt; 100][1]"/>
    <xsl:variable name="codec" select="$details[@type = 'profile'][1] | $details[@type = 'codec ID'][1] | $details[@type = 'codec'][1]"/>
    <xsl:variable name="rates" select="$details[@type = 'data rate'][fg:matches(string(.), $count)][1]
        | $details[@type = 'bitRateMax'][fg:matches(string(.), $count)][1]
        | $details[@type = 'bitRateMode'][. = 'constant' or . = 'variable'][1]"/>
    <xsl:variable name="scanning" select="$details[@type = 'scanningFormat'][. = 'interlaced' or . = 'progressive' or . = 'mixed'][1]"/>
    <xsl:variable name="id" select="c:identifier[fg:matches(string(.), $token)][1]"/>
    <videoFormat>
      <xsl:apply-templates select="$names" mode="track-name"><xsl:with-param name="kind" select="'video'"/></xsl:apply-templates>
      <xsl:for-each select="$size">
        <width><xsl:copy-of select="@unit"/><xsl:value-of select="number(substring-before(., 'x'))"/></width>
        <height><xsl:copy-of select="@unit"/><xsl:value-of select="number(substring-after(., 'x'))"/></height>
      </xsl:for-each>
      <xsl:for-each select="$frameRate">
        <frameRate>
          <xsl:if test=". != round(.)">
            <xsl:attribute name="factorNumerator">1000</xsl:attribute>
            <xsl:attribute name="factorDenominator">1001</xsl:attribute>
          </xsl:if>
          <xsl:value-of select="round(.)"/>
        </frameRate>
      </xsl:for-each>
      <xsl:for-each select="$ratio"><xsl:call-template name="ratio"/></xsl:for-each>
      <xsl:for-each select="$codec[@type = 'profile']"><videoEncoding><xsl:call-template name="term"/></videoEncoding></xsl:for-each>
      <xsl:call-template name="codec"><xsl:with-param name="details" select="$codec"/></xsl:call-template>
      <xsl:call-template name="bit-rates"><xsl:with-param name="details" select="$rates"/></xsl:call-template>
      <xsl:for-each select="$scanning"><scanningFormat><xsl:value-of select="."/></scanningFormat></xsl:for-each>
      <xsl:for-each select="$id"><videoTrack trackId="{.}"/></xsl:for-each>
      <xsl:call-template name="rest-of-track">
        <xsl:with-param name="taken" select="$names | $size | $frameRate | $ratio | $codec | $rates | $scanning | $id"/>
      </xsl:call-template>
    </videoFormat>
  </xsl:template>

  <xsl:template match="c:track[fg:matches(string(@type), '^(?i)(audio|sound)')]" mode="format">
    <xsl:variable name="details" select="c:detail[not(@private)][normalize-space()]"/>
    <xsl:variable name="counts" select="$details[fg:matches(string(.), $count)]"/>
    <xsl:variable name="names" select="$details[@type = 'encoding'][1] | $details[@type = 'format definition'][1]"/>
    <xsl:variable name="codec" select="$details[@type = 'profile'][1] | $details[@type = 'codec ID'][1] | $details[@type = 'codec'][1]"/>
    <xsl:variable name="layout" select="$details[@type = 'channel configuration'][1]"/>
    <xsl:variable name="sampling" select="$counts[@type = 'sampling rate'][not(@unit) or @unit = 'Hz'][1]"/>
    <xsl:variable name="depth" select="$counts[@type = 'bit depth'][1]"/>
    <xsl:variable name="rates" select="$counts[@type = 'data rate'][1] | $counts[@type = 'bitRateMax'][1]
                                       | $details[@type = 'bitRateMode'][. = 'constant' or . = 'variable'][1]"/>
    <xsl:variable name="id" select="c:identifier[fg:matches(string(.), $token)][1]"/>
    <xsl:variable name="language" select="c:language[fg:isLanguageTag(string(@code))][1]"/>
    <xsl:variable name="channels" select="$counts[@type = 'channels'][1]"/>
    <audioFormat>
      <xsl:apply-templates select="$names" mode="track-name"><xsl:with-param name="kind" select="'audio'"/></xsl:apply-templates>
      <xsl:for-each select="$codec[@type = 'profile']"><audioEncoding><xsl:call-template name="term"/></audioEncoding></xsl:for-each>
      <xsl:call-template name="codec"><xsl:with-param name="details" select="$codec"/></xsl:call-template>
      <xsl:for-each select="$layout"><audioTrackConfiguration typeLabel="{.}"/></xsl:for-each>
      <xsl:for-each select="$sampling"><samplingRate><xsl:value-of select="."/></samplingRate></xsl:for-each>
      <xsl:for-each select="$depth"><sampleSize><xsl:value-of select="."/></sampleSize></xsl:for-each>
      <xsl:call-template name="bit-rates"><xsl:with-param name="details" select="$rates"/></xsl:call-template>
      <xsl:if test="$id or $language">
        <audioTrack>
          <xsl:for-each select="$id"><xsl:attribute name="trackId"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
          <xsl:for-each select="$language">
            <xsl:attribute name="trackLanguage"><xsl:call-template name="language-tag"/></xsl:attribute>
          </xsl:for-each>
        </audioTrack>
      </xsl:if>
      <xsl:for-each select="$channels"><channels><xsl:value-of select="."/></channels></xsl:for-each>
      <xsl:call-template name="rest-of-track">
        <xsl:with-param name="taken" select="$names | $codec | $layout | $sampling | $depth | $rates | $id | $language | $channels"/>
      </xsl:call-template>
    </audioFormat>
  </xsl:template>

  <xsl:template match="c:track[fg:matches(string(@type), '^(?i)(text|subtit|capt)')]" mode="format">
    <xsl:variable name="language" select="c:language[fg:isLanguageTag(string(@code))][1]"/>
    <xsl:variable name="encoding" select="c:detail[@type = 'encoding'][not(@private)][1]"/>
    <xsl:variable name="definition" select="c:detail[@type = 'format definition'][not(@private)][1]"/>
    <xsl:variable name="id" select="c:identifier[fg:matches(string(.), $token)][1]"/>
    <xsl:variable name="isCaptions" select="$language/@typeCode = 'captions' or fg:matches(string(@type), '^(?i)capt')"/>
    <dataFormat>
      <xsl:element name="{fg:choose($isCaptions, 'captioningFormat', 'subtitlingFormat')}">
        <xsl:for-each select="$id"><xsl:attribute name="trackId"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="$language">
          <xsl:attribute name="language"><xsl:call-template name="language-tag"/></xsl:attribute>
        </xsl:for-each>
        <xsl:for-each select="$encoding"><xsl:attribute name="formatLabel"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="$definition"><xsl:attribute name="formatDefinition"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      </xsl:element>
      <xsl:call-template name="rest-of-track">
        <xsl:with-param name="taken" select="$language | $encoding | $definition | $id"/>
      </xsl:call-template>
    </dataFormat>
  </xsl:template>

  <xsl:template match="c:track" mode="format">
    <dataFormat>
      <xsl:for-each select="@type"><xsl:attribute name="dataFormatDefinition"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:call-template name="rest-of-track"><xsl:with-param name="taken" select="/.."/></xsl:call-template>
    </dataFormat>
  </xsl:template>

  <xsl:template match="c:detail" mode="track-name">
    <xsl:param name="kind"/>
    <xsl:attribute name="{$kind}Format{fg:choose(@type = 'encoding', 'Name', 'Definition')}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template name="codec">
    <xsl:param name="details"/>
    <xsl:if test="$details[@type != 'profile']">
      <codec>
        <xsl:for-each select="$details[@type = 'codec ID']">
          <codecIdentifier><dc:identifier><xsl:value-of select="."/></dc:identifier></codecIdentifier>
        </xsl:for-each>
        <xsl:for-each select="$details[@type = 'codec']"><name><xsl:value-of select="."/></name></xsl:for-each>
      </codec>
    </xsl:if>
  </xsl:template>

  <xsl:template name="bit-rates">
    <xsl:param name="details"/>
    <xsl:for-each select="$details[@type = 'data rate']"><bitRate><xsl:call-template name="amount"/></bitRate></xsl:for-each>
    <xsl:for-each select="$details[@type = 'bitRateMax']"><bitRateMax><xsl:call-template name="amount"/></bitRateMax></xsl:for-each>
    <xsl:for-each select="$details[@type = 'bitRateMode']"><bitRateMode><xsl:value-of select="."/></bitRateMode></xsl:for-each>
  </xsl:template>

  <xsl:template name="rest-of-track">
    <xsl:param name="taken"/>
    <xsl:apply-templates select="*[count(. | $taken) > count($taken)][normalize-space()]" mode="attribute"/>
  </xsl:template>
</xsl:stylesheet>
