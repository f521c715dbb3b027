<?xml version="1.0" encoding="UTF-8"?>
<!-- The origin, the languages, the carriers and the locations of a MODS record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.loc.gov/mods/v3"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- The key date is the one that gives the film its year. -->
  <xsl:variable name="keyDate"
                select="($filmDate[not(@typeCode = 'copyright')] | $editionDates[@code][not($filmDate[not(@typeCode = 'copyright')])])[1]"/>

  <xsl:template name="origins">
    <xsl:variable name="distributors" select="$publishers[c:role/@code = 'distributor']"/>
    <xsl:variable name="producers" select="$publishers[c:role/@code = 'production-company']"/>
    <originInfo eventType="production">
      <xsl:for-each select="fg:distinct($versions/c:country)">
        <place>
          <placeTerm type="code" authority="iso3166"><xsl:value-of select="@code"/></placeTerm>
          <placeTerm type="text"><xsl:value-of select="."/></placeTerm>
        </place>
      </xsl:for-each>
      <xsl:apply-templates select="$producers" mode="publisher"/>
      <xsl:apply-templates select="$filmDates[not(@typeCode = 'issued' or @typeCode = 'copyright')]
                                   | $editions/c:date[@typeCode = 'created'][not($filmDates)]" mode="date">
        <xsl:with-param name="element" select="'dateCreated'"/>
      </xsl:apply-templates>
    </originInfo>
    <originInfo eventType="release"><xsl:apply-templates select="$filmDates[@typeCode = 'issued']" mode="date"/></originInfo>
    <originInfo eventType="publication">
      <xsl:for-each select="fg:distinct($editions/c:place | $publishing/c:place)">
        <place><placeTerm type="text"><xsl:value-of select="."/></placeTerm></place>
      </xsl:for-each>
      <xsl:apply-templates select="$publishers[count(. | $distributors | $producers) > count($distributors | $producers)]"
                           mode="publisher"/>
      <xsl:apply-templates select="fg:distinct($editionDates)" mode="date"/>
      <xsl:apply-templates select="fg:distinct($ownVersions/c:date[@typeCode = 'copyright'])" mode="date">
        <xsl:with-param name="element" select="'copyrightDate'"/>
      </xsl:apply-templates>
      <xsl:for-each select="fg:distinct($levels/c:date[@typeCode = 'digitised'])">
        <dateCaptured><xsl:value-of select="."/></dateCaptured>
      </xsl:for-each>
      <xsl:for-each select="$versions/c:detail[@type = 'edition']"><edition><xsl:value-of select="."/></edition></xsl:for-each>
    </originInfo>
    <originInfo eventType="distribution"><xsl:apply-templates select="$distributors" mode="publisher"/></originInfo>
  </xsl:template>

  <xsl:template match="c:credit" mode="publisher">
    <publisher><xsl:value-of select="c:agent/c:name"/></publisher>
  </xsl:template>

  <!-- As it was typed, and encoded where that is not the same. -->
  <xsl:template match="c:date" mode="date">
    <xsl:param name="element" select="'dateIssued'"/>
    <xsl:if test="not(. = @code)"><xsl:element name="{$element}"><xsl:value-of select="."/></xsl:element></xsl:if>
    <xsl:element name="{$element}">
      <xsl:attribute name="encoding">edtf</xsl:attribute>
      <xsl:if test="generate-id() = generate-id($keyDate)"><xsl:attribute name="keyDate">yes</xsl:attribute></xsl:if>
      <xsl:value-of select="@code"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:language" mode="language">
    <xsl:variable name="code" select="fg:code('marc-languages', @code)"/>
    <language objectPart="{@type}">
      <languageTerm type="code" authority="{fg:choose(boolean($code), 'iso639-2b', 'iso639-3')}">
        <xsl:value-of select="fg:choose(boolean($code), $code, @code)"/>
      </languageTerm>
      <languageTerm type="text"><xsl:value-of select="fg:choose(boolean(@label), @label, .)"/></languageTerm>
    </language>
  </xsl:template>

  <!-- MODS has no element for a running time or a length. They are extents, unless a library's phrase has them already. -->
  <xsl:template match="c:manifestation" mode="carrier">
    <xsl:variable name="said" select="fg:distinct(key('physical', generate-id()))"/>
    <xsl:variable name="extents" select="c:detail[@type = 'extent']"/>
    <physicalDescription>
      <xsl:for-each select="$said[not(self::c:duration or self::c:length)]">
        <xsl:choose>
          <xsl:when test="self::c:carrier and fg:matches(., '^(video|audio|image|text|application)/\S+$')">
            <internetMediaType><xsl:value-of select="."/></internetMediaType>
          </xsl:when>
          <xsl:otherwise>
            <form type="{fg:replace(local-name(), 'Ratio', ' ratio')}">
              <xsl:call-template name="authority"/>
              <xsl:value-of select="."/>
            </form>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:for-each select="c:detail[@type = 'physical form']">
        <form><xsl:call-template name="authority"/><xsl:value-of select="."/></form>
      </xsl:for-each>
      <xsl:for-each select="$extents"><extent><xsl:value-of select="."/></extent></xsl:for-each>
      <xsl:for-each select="$said[self::c:duration or self::c:length]">
        <xsl:if test="not($extents[contains(., current())])"><extent><xsl:call-template name="with-unit"/></extent></xsl:if>
      </xsl:for-each>
      <digitalOrigin>
        <xsl:value-of select="c:detail[@type = 'digital origin']
                              [fg:matches(., '^(born digital|reformatted digital|digitized (microfilm|other analog))\z')]"/>
      </digitalOrigin>
    </physicalDescription>
  </xsl:template>

  <!-- One address is the primary one, which DPLA links to: the film's page at its source, else its page here. -->
  <xsl:template name="locations">
    <xsl:variable name="addresses" select="$links[fg:isUri(.)]"/>
    <xsl:variable name="sourcePage" select="$addresses[@typeCode = 'page'][1]"/>
    <xsl:for-each select="$items | $versions[c:holder or c:storage]">
      <location>
        <xsl:for-each select="c:holder">
          <physicalLocation><xsl:call-template name="authority"/><xsl:value-of select="."/></physicalLocation>
        </xsl:for-each>
        <xsl:for-each select="c:storage"><shelfLocator><xsl:value-of select="."/></shelfLocator></xsl:for-each>
        <holdingSimple>
          <copyInformation>
            <xsl:for-each select="self::c:item/c:identifier[@private]">
              <itemIdentifier type="{@type}"><xsl:value-of select="."/></itemIdentifier>
            </xsl:for-each>
          </copyInformation>
        </holdingSimple>
      </location>
    </xsl:for-each>
    <location>
      <url access="object in context" usage="primary">
        <xsl:value-of select="fg:choose(boolean($sourcePage), $sourcePage, $ownPage)"/>
      </url>
      <xsl:if test="$sourcePage"><url displayLabel="Catalogue page"><xsl:value-of select="$ownPage"/></url></xsl:if>
      <xsl:for-each select="$addresses[not(. = $sourcePage)]">
        <xsl:variable name="access"
                      select="fg:choose(@typeCode = 'watch', 'raw object', fg:choose(@typeCode = 'thumbnail', 'preview', ''))"/>
        <url access="{$access}" note="{@remark}"
             displayLabel="{fg:choose(@caption or $access, @caption, fg:label('link-types', @typeCode))}">
          <xsl:value-of select="."/>
        </url>
      </xsl:for-each>
    </location>
  </xsl:template>
</xsl:stylesheet>
