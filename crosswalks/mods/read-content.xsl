<?xml version="1.0" encoding="UTF-8"?>
<!-- What a MODS record says of the film's content, its rights, its links and the works related to it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="m xlink fg">

  <!-- The types of identifier that number an edition, and the types of note that are for staff. -->
  <xsl:variable name="editionNumbers" select="'(?i)^(isbn|upc|ean|oclc|lccn|(videorecording|issue|matrix|stock) (identifier|number))$'"/>
  <xsl:variable name="staffNotes" select="'(?i)admin|internal|private|staff|non-?public|local|processing|workflow|catalog'"/>

  <xsl:template match="*" mode="work"/>

  <!-- A remark in brackets, such as "[digital only]", stands in many records and names none. -->
  <xsl:template match="m:identifier[not(@invalid)]" mode="work">
    <xsl:choose>
      <xsl:when test="fg:matches(., '^\s*\[.*\]\s*$')"><note type="identifier"><xsl:value-of select="."/></note></xsl:when>
      <xsl:when test="not(fg:matches(@type, $editionNumbers))"><xsl:call-template name="identifier"/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="identifier">
    <identifier private="{fg:matches(@type, '(?i)barcode|shelf')}">
      <xsl:for-each select="@type[normalize-space()]"><xsl:attribute name="scheme"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:call-template name="source"/>
      <xsl:value-of select="normalize-space()"/>
    </identifier>
  </xsl:template>

  <xsl:template match="m:abstract | m:tableOfContents" mode="work">
    <description>
      <xsl:copy-of select="@type"/>
      <xsl:if test="self::m:tableOfContents"><xsl:attribute name="type">contents</xsl:attribute></xsl:if>
      <xsl:call-template name="source"/>
      <xsl:call-template name="prose"/>
    </description>
  </xsl:template>

  <xsl:template match="m:targetAudience" mode="work">
    <audience><xsl:call-template name="source"/><xsl:value-of select="fg:tidy(.)"/></audience>
  </xsl:template>

  <!-- MARC's words for the kind of material are no genre of a film. -->
  <xsl:template match="m:genre" mode="work">
    <xsl:choose>
      <xsl:when test="@authority = 'marcgt' or @authority = 'rdacontent'">
        <detail type="kind of material"><xsl:call-template name="source"/><xsl:value-of select="fg:bare(.)"/></detail>
      </xsl:when>
      <xsl:otherwise>
        <xsl:element name="{fg:choose(@type = 'form', 'form', 'genre')}">
          <xsl:call-template name="source"/>
          <xsl:value-of select="fg:bare(.)"/>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A class number is often the shelf mark too. -->
  <xsl:template match="m:classification" mode="work">
    <detail type="classification" private="true"><xsl:call-template name="source"/><xsl:value-of select="fg:tidy(.)"/></detail>
  </xsl:template>

  <!-- One heading, whose attribute parts names the element of each piece. A place or a period alone is what the film shows. -->
  <xsl:template match="m:subject" mode="work">
    <xsl:variable name="parts"
                  select="(*[not(self::m:cartographics or self::m:geographicCode or self::m:hierarchicalGeographic)]
                           | m:hierarchicalGeographic/*)[normalize-space()]"/>
    <xsl:variable name="isPlace" select="not($parts[not(self::m:geographic or parent::m:hierarchicalGeographic)])"/>
    <xsl:variable name="isPeriod" select="not($parts[not(self::m:temporal)])"/>
    <xsl:element name="{fg:choose($isPlace or $isPeriod, 'coverage', 'subject')}">
      <xsl:choose>
        <xsl:when test="$isPlace"><xsl:attribute name="type">spatial</xsl:attribute></xsl:when>
        <xsl:when test="$isPeriod"><xsl:attribute name="type">temporal</xsl:attribute></xsl:when>
        <xsl:when test="count($parts) > 1 or not($parts/self::m:topic)">
          <xsl:attribute name="parts">
            <xsl:for-each select="$parts"><xsl:value-of select="concat(substring(' ', 1, position() - 1), local-name())"/></xsl:for-each>
          </xsl:attribute>
        </xsl:when>
      </xsl:choose>
      <xsl:call-template name="source"><xsl:with-param name="of" select=". | $parts[count($parts) = 1]"/></xsl:call-template>
      <xsl:for-each select="$parts">
        <xsl:variable name="text">
          <xsl:apply-templates select="self::m:name" mode="heading"/>
          <xsl:apply-templates select="self::m:titleInfo" mode="title"/>
          <xsl:value-of select="self::*[not(*)]"/>
        </xsl:variable>
        <xsl:if test="position() > 1"><xsl:value-of select="fg:choose(@point = 'end', '/', ' -- ')"/></xsl:if>
        <xsl:value-of select="fg:replace(fg:bare($text), ',,', ',')"/>
      </xsl:for-each>
    </xsl:element>
    <xsl:for-each select="m:cartographics/m:coordinates"><detail type="coordinates"><xsl:value-of select="."/></detail></xsl:for-each>
  </xsl:template>

  <xsl:template match="m:note" mode="work">
    <xsl:if test="fg:code('marc-notes', @type) and contains($workNotes, fg:code('marc-notes', @type))">
      <xsl:call-template name="note"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="note">
    <xsl:variable name="sort" select="concat(@type, ' ', @displayLabel)"/>
    <xsl:variable name="field">
      <xsl:choose>
        <xsl:when test="fg:matches($sort, '(?i)ownership|acquisition|provenance|donor|custodial')">ownership</xsl:when>
        <xsl:when test="fg:matches($sort, '(?i)\baction|conservation|preservation|condition')">preservationNote</xsl:when>
        <xsl:otherwise>note</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$field}">
      <xsl:copy-of select="@type"/>
      <xsl:call-template name="source"/>
      <xsl:if test="fg:matches($sort, $staffNotes)"><xsl:attribute name="private">true</xsl:attribute></xsl:if>
      <xsl:call-template name="prose"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="m:accessCondition" mode="work">
    <rights>
      <xsl:if test="fg:matches(@type, '(?i)restrict')"><xsl:attribute name="type">access</xsl:attribute></xsl:if>
      <xsl:if test="fg:matches(@type, '(?i)holder')"><xsl:attribute name="type">holder</xsl:attribute></xsl:if>
      <xsl:if test="normalize-space()"><xsl:call-template name="source"/></xsl:if>
      <xsl:call-template name="prose"/>
      <xsl:value-of select="(@xlink:href | @valueURI)[not(normalize-space(..))]"/>
    </rights>
  </xsl:template>

  <xsl:template match="m:language[@objectPart = 'translation' or @objectPart = 'original']" mode="work">
    <xsl:call-template name="language"><xsl:with-param name="type" select="'original'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="m:originInfo" mode="work">
    <xsl:for-each select="self::*[starts-with(@eventType, 'produc')]/m:place[starts-with(m:placeTerm/@authority, 'iso3166')]">
      <country><xsl:value-of select="m:placeTerm[@type = 'text' or not(../m:placeTerm/@type = 'text')]"/></country>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="m:location" mode="work">
    <xsl:for-each select="m:url | m:holdingSimple/m:copyInformation/m:electronicLocator">
      <xsl:variable name="type">
        <xsl:choose>
          <xsl:when test="@access = 'preview'">thumbnail</xsl:when>
          <xsl:when test="@access = 'object in context'">page</xsl:when>
          <xsl:when test="fg:code('link-types', @displayLabel)"><xsl:value-of select="fg:code('link-types', @displayLabel)"/></xsl:when>
          <xsl:when test="fg:matches(@displayLabel, '(?i)\b(cover|thumbnail|poster)\b')">thumbnail</xsl:when>
          <xsl:when test="@access = 'raw object' and ($isFilm or $kind = 'sound recording')">watch</xsl:when>
          <xsl:when test="starts-with(@usage, 'primary')">page</xsl:when>
        </xsl:choose>
      </xsl:variable>
      <link>
        <xsl:if test="string($type)"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
        <xsl:for-each select="@note"><xsl:attribute name="remark"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:call-template name="source"/>
        <xsl:value-of select="normalize-space()"/>
      </link>
    </xsl:for-each>
  </xsl:template>

  <!-- Who made the record is DPLA's data provider. -->
  <xsl:template match="m:recordInfo" mode="work">
    <xsl:for-each select="m:recordContentSource[not(@authority = 'marcorg')]">
      <detail type="record source"><xsl:call-template name="source"/><xsl:value-of select="fg:tidy(.)"/></detail>
    </xsl:for-each>
  </xsl:template>

  <!-- A series is the edition's. -->
  <xsl:template match="m:relatedItem[not(@type = 'series')]" mode="work">
    <xsl:choose>
      <xsl:when test="@type = 'host' and m:titleInfo and (fg:matches(@displayLabel, '(?i)collection|project') or */@collection)">
        <collection>
          <xsl:for-each select="@displayLabel"><xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
          <xsl:call-template name="related-statements"/>
        </collection>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="relation"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="relation">
    <xsl:variable name="phrase" select="fg:replace(@otherType, $aroundRelation, '')"/>
    <xsl:if test="normalize-space(concat(m:titleInfo, m:identifier, m:location/m:url, @xlink:href))">
      <relation type="related to">
        <xsl:copy-of select="@type"/>
        <xsl:if test="fg:relation($phrase, 'code') or ($phrase and not(@type))">
          <xsl:attribute name="type"><xsl:value-of select="$phrase"/></xsl:attribute>
        </xsl:if>
        <xsl:for-each select="m:recordInfo/m:recordIdentifier[1]">
          <xsl:attribute name="target"><xsl:value-of select="normalize-space()"/></xsl:attribute>
        </xsl:for-each>
        <xsl:call-template name="related-statements"/>
        <xsl:for-each select="m:name">
          <xsl:variable name="heading"><xsl:apply-templates select="." mode="heading"/></xsl:variable>
          <name><xsl:value-of select="fg:replace(fg:bare($heading), ',,', ',')"/></name>
        </xsl:for-each>
      </relation>
    </xsl:if>
  </xsl:template>

  <xsl:template name="related-statements">
    <xsl:for-each select="m:titleInfo">
      <title>
        <xsl:apply-templates select="." mode="title"/>
        <xsl:for-each select="m:subTitle[normalize-space()]"><xsl:value-of select="concat(' : ', fg:bare(.))"/></xsl:for-each>
      </title>
    </xsl:for-each>
    <xsl:for-each select="m:identifier[not(@invalid)]"><xsl:call-template name="identifier"/></xsl:for-each>
    <xsl:apply-templates select="m:abstract" mode="work"/>
    <xsl:for-each select="fg:distinct(m:location/m:url | @xlink:href[contains(., '://')])">
      <link type="website"><xsl:value-of select="normalize-space()"/></link>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
