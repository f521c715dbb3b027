<?xml version="1.0" encoding="UTF-8"?>
<!-- The fifteen elements of EN 15744, gathered from the work and its original manifestation, or from those of its parts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:en15744:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <xsl:variable name="parts" select="c:part/descendant-or-self::c:part"/>
      <xsl:variable name="ofParts" select="$parts[not(current()/c:variant/c:manifestation/*)]/c:variant/c:manifestation"/>
      <xsl:variable name="manifestations" select="c:variant/c:manifestation[not($ofParts)] | $ofParts"/>
      <!-- The one marked as original; else the earliest; else one that has an original copy; else a physical one; else the first. -->
      <xsl:variable name="chosen">
        <xsl:if test="$manifestations[2]">
          <xsl:for-each select="$manifestations">
            <xsl:sort select="not(contains(translate(concat(@type, ../@type), 'O', 'o'), 'original'))"/>
            <xsl:sort select="substring(concat(fg:years(.), fg:years(..), '9999'), 1, 4)"/>
            <xsl:sort select="not(c:item/c:generation[contains(translate(., 'O', 'o'), 'original')])"/>
            <xsl:sort select="not(c:gauge or c:carrier[not(@typeCode = 'digital' or starts-with(@code, 'file'))])"/>
            <xsl:if test="position() = 1"><xsl:value-of select="generate-id()"/></xsl:if>
          </xsl:for-each>
        </xsl:if>
      </xsl:variable>
      <xsl:variable name="original" select="$manifestations[not(string($chosen)) or generate-id() = $chosen]"/>
      <xsl:variable name="first" select=". | c:variant[$ofParts] | $original/.. | $original | $original/c:item[1]"/>
      <!-- One part of several does not measure the whole. -->
      <xsl:variable name="measured" select="$first[not(ancestor::c:part and $parts[2])]"/>
      <xsl:variable name="titles" select="c:title | c:variant/c:title | $original/c:title"/>
      <xsl:variable name="events" select="$first/c:event[@type = 'production' or @type = 'recording' or @type = 'performance']"/>
      <xsl:variable name="partCredits" select="$parts/c:credit[not(. = $first/c:credit or . = preceding::c:part/c:credit)]"/>
      <xsl:variable name="credits" select="($first/c:credit | $events/c:credit | $partCredits)
                                           [normalize-space(c:agent/c:name)]"/>
      <xsl:variable name="title" select="fg:title(.)"/>
      <xsl:variable name="years" select="fg:years(.)"/>
      <Film>
        <Title>
          <xsl:for-each select="$titles[. = $title][1]"><xsl:call-template name="attributes"/></xsl:for-each>
          <xsl:if test="starts-with($title, '[') and not(.//c:title = $title)"><xsl:attribute name="derived">true</xsl:attribute></xsl:if>
          <xsl:value-of select="$title"/>
        </Title>
        <xsl:for-each select="fg:distinct($titles[. != $title and not(@typeCode = 'series')])">
          <Title><xsl:call-template name="value"/></Title>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($titles[@typeCode = 'series'])">
          <SeriesSerial><xsl:call-template name="value"/></SeriesSerial>
        </xsl:for-each>
        <xsl:for-each select="$credits">
          <xsl:variable name="role" select="c:role[@code = 'actor' or @code = 'performer' or @code = 'voice' or @code = 'narrator']"/>
          <xsl:if test="$role or (c:detail/@type = 'character' and not(c:role))">
            <Cast>
              <xsl:if test="$role"><xsl:attribute name="role"><xsl:value-of select="$role"/></xsl:attribute></xsl:if>
              <xsl:for-each select="c:detail[@type = 'character'][1]">
                <xsl:attribute name="character"><xsl:value-of select="."/></xsl:attribute>
              </xsl:for-each>
              <xsl:value-of select="c:agent/c:name"/>
            </Cast>
          </xsl:if>
        </xsl:for-each>
        <xsl:for-each select="$credits">
          <xsl:for-each select="c:role[not(@code = 'actor' or @code = 'performer' or @code = 'voice' or @code = 'narrator'
                                or @code = 'production-company')]">
            <Credits role="{.}"><xsl:value-of select="../c:agent/c:name"/></Credits>
          </xsl:for-each>
          <xsl:if test="not(c:role or c:detail/@type = 'character')">
            <Credits role="{fg:creditKind(.)}"><xsl:value-of select="c:agent/c:name"/></Credits>
          </xsl:if>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($credits[c:role/@code = 'production-company']/c:agent/c:name[1])">
          <ProductionCompany><xsl:value-of select="."/></ProductionCompany>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct(($first[not(self::c:item)])/c:country)">
          <CountryOfReference><xsl:call-template name="value"/></CountryOfReference>
        </xsl:for-each>
        <xsl:variable name="ratios" select="($first | $first/c:track)/c:aspectRatio"/>
        <xsl:for-each select="fg:distinct($first/c:carrier | $first/c:gauge | $ratios | $first/c:sound | $first/c:colour)">
          <OriginalFormat aspect="{local-name()}"><xsl:call-template name="value"/></OriginalFormat>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($measured/c:length)[1]">
          <OriginalLength><xsl:call-template name="value"/></OriginalLength>
        </xsl:for-each>
        <xsl:variable name="otherDurations"
                      select="($measured | $measured/c:track[not($first/c:duration)])/c:duration
                              [not($measured[self::c:manifestation]/c:duration)]"/>
        <xsl:for-each select="fg:distinct($measured[self::c:manifestation]/c:duration | $otherDurations)[1]">
          <OriginalDuration><xsl:call-template name="value"/></OriginalDuration>
        </xsl:for-each>
        <xsl:variable name="languages" select="($first | $first/c:track)/c:language"/>
        <xsl:for-each select="fg:distinct($languages[not(@typeCode = 'subtitles' or @typeCode = 'captions' or @typeCode = 'dubbed')])">
          <OriginalLanguage><xsl:call-template name="value"/></OriginalLanguage>
        </xsl:for-each>
        <xsl:if test="$years"><YearOfReference><xsl:value-of select="$years"/></YearOfReference></xsl:if>
        <xsl:for-each select="fg:distinct(c:identifier | $first/c:identifier[not(current()/c:identifier)])">
          <Identifier><xsl:call-template name="value"/></Identifier>
        </xsl:for-each>
        <xsl:if test="@id and $siteUrl"><Identifier scheme="URL"><xsl:call-template name="page"/></Identifier></xsl:if>
        <xsl:for-each select="fg:distinct(($first | $parts)/c:genre | $first/c:form[not(@type = 'asset type')])">
          <Genre><xsl:call-template name="value"/></Genre>
        </xsl:for-each>
        <xsl:for-each select="c:relation[normalize-space(concat(@target, c:title))]">
          <Relationship>
            <xsl:copy-of select="@type"/>
            <xsl:call-template name="relation-target"/>
          </Relationship>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($first/c:collection/c:title[1])">
          <Relationship type="part of"><xsl:value-of select="."/></Relationship>
        </xsl:for-each>
        <xsl:variable name="holders" select="self::*[not(c:detail/@type = 'record source')]//c:item/c:holder"/>
        <xsl:variable name="sources" select="fg:distinct(c:detail[@type = 'record source'] | $holders)"/>
        <xsl:for-each select="$sources"><Source><xsl:value-of select="."/></Source></xsl:for-each>
        <xsl:if test="not($sources) and @id and $siteUrl"><Source><xsl:value-of select="$siteUrl"/></Source></xsl:if>
      </Film>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="attributes">
    <xsl:copy-of select="@type | @scheme | @unit | @code"/>
    <xsl:call-template name="xml-lang"/>
  </xsl:template>

  <xsl:template name="value">
    <xsl:call-template name="attributes"/>
    <xsl:value-of select="."/>
  </xsl:template>
</xsl:stylesheet>
