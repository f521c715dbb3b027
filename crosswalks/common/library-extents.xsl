<?xml version="1.0" encoding="UTF-8"?>
<!-- What a library's physical description says, such as "1 videodisc (102 min.) : sd., col. ; 4 3/4 in." MARC and MODS share it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="fg exsl">

  <xsl:variable name="about" select="'(?:(?:ca\.|circa|approx\.|approximately) ?)?'"/>
  <xsl:variable name="timeAmount" select="'\d[\d:.]* ?(?i:hours?|hrs?|std|minutes?|minuten|mins?|seconds?|secs?|sek)\b\.?'"/>

  <!-- Not the last of several, as in "30, 45 min.", which are those of the reels. -->
  <xsl:variable name="runningTime"
                select="concat('(?&lt;!\d[,;-]? ?|[\d:.])', $about, '(?:', $timeAmount, '(?:,? (?:and )?', $timeAmount, ')*(?: each)?',
                               '|(?&lt;=\()\d{1,2}:\d\d(?::\d\d)?(?=\)))')"/>

  <xsl:variable name="footage" select="concat('(?&lt;!\d[,;-]? ?|[\d.])', $about, '\d[\d,.]* ?(?:ft|feet|m)\b\.?')"/>

  <!--
    stated: statements that the record makes elsewhere, which count before the extent. implied: those that count after it.
    systemNotes: notes that may name the carrier where the extent only says "videodisc".
  -->
  <xsl:template name="physical-description">
    <xsl:param name="extent"/>
    <xsl:param name="stated"/>
    <xsl:param name="implied" select="/.."/>
    <xsl:param name="systemNotes"/>
    <!-- What follows a plus sign is the booklet. -->
    <xsl:variable name="text" select="fg:replace(fg:tidy($extent), ' \+( .*)?$', '')"/>
    <xsl:variable name="traits" select="fg:replace(fg:replace($text, '^[^:]*\) ?:?|^[^:(]* : ', ''), '\bsi\.', 'silent,')"/>
    <xsl:variable name="carrier" select="fg:parsed('carrier', fg:replace($text, '(?i)(?:super )?[\d./ ]+(?:mm|in)\b|digital', ''))"/>
    <xsl:variable name="found">
      <xsl:if test="not(contains(' film video disc file audio ', concat(' ', $carrier, ' ')))">
        <carrier><xsl:value-of select="fg:label('carriers', $carrier)"/></carrier>
      </xsl:if>
      <xsl:for-each select="$systemNotes">
        <xsl:variable name="noted" select="fg:parsed('carrier', .)"/>
        <xsl:if test="not(contains(' film video disc file audio cd hard-drive ', concat(' ', $noted, ' ')))">
          <carrier><xsl:value-of select="fg:label('carriers', $noted)"/></carrier>
        </xsl:if>
        <aspectRatio><xsl:value-of select="fg:match(., '\b[12][.,]\d{1,2} ?: ?1\b|\b(?:4:3|16:9)\b')"/></aspectRatio>
      </xsl:for-each>
      <xsl:if test="$carrier">
        <xsl:variable name="unit" select="fg:match($text, '\b\d+ (\p{L}[\p{L} -]*?)(?: of\b| ?[^\p{L} -]|$)')"/>
        <carrier><xsl:value-of select="fg:choose(fg:parsed('carrier', $unit) = $carrier, $unit, fg:label('carriers', $carrier))"/></carrier>
      </xsl:if>
      <gauge><xsl:value-of select="fg:match($text, '(?i)(?:super )?\b\d+(?:\.5)? ?mm\b|(?&lt;!\d )\b[13]/[24] in\b\.?')"/></gauge>
      <duration><xsl:value-of select="fg:match($text, $runningTime)"/></duration>
      <length><xsl:value-of select="fg:match($text, $footage)"/></length>
      <sound><xsl:value-of select="fg:label('sounds', fg:parsed('sound', $traits))"/></sound>
      <colour><xsl:value-of select="fg:label('colours', fg:parsed('colour', $traits))"/></colour>
      <xsl:copy-of select="$implied"/>
    </xsl:variable>
    <xsl:variable name="candidates" select="exsl:node-set($found)/*[string()]"/>
    <xsl:copy-of select="$stated"/>
    <xsl:for-each select="$candidates">
      <xsl:variable name="field" select="local-name()"/>
      <xsl:if test="not($stated[local-name() = $field] or preceding-sibling::*[local-name() = $field][string()])">
        <xsl:copy-of select="."/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
