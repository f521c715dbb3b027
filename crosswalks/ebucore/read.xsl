<?xml version="1.0" encoding="UTF-8"?>
<!-- EBUCore of any version, in any order of elements. This file has what describes the content. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e dc fg">
  <xsl:import href="../common/authorities.xsl"/>
  <xsl:import href="../common/terms.xsl"/>
  <xsl:include href="read-shared.xsl"/>
  <xsl:include href="read-dates.xsl"/>
  <xsl:include href="read-agents.xsl"/>
  <xsl:include href="read-format.xsl"/>

  <!-- Some senders put the elements straight into a wrapper of their own. A document with nothing but one part is about that part. -->
  <xsl:template match="/*">
    <xsl:variable name="core" select="e:coreMetadata | self::*[not(e:coreMetadata)]"/>
    <xsl:variable name="lonePart" select="$core[count(*) = 1]/e:part"/>
    <xsl:variable name="content" select="$lonePart | $core[not($lonePart)]"/>
    <work type="{$content/e:type/e:objectType[@typeLink = $workTypeMark]/@typeLabel}">
      <xsl:apply-templates select="$content/*"/>
      <xsl:for-each select="$lonePart">
        <xsl:call-template name="part-names"/>
        <detail type="time start"><xsl:apply-templates select="e:partStartTime/*" mode="time"/></detail>
        <detail type="time end"><xsl:apply-templates select="e:partEndTime/*" mode="time"/></detail>
      </xsl:for-each>
      <identifier scheme="documentId"><xsl:value-of select="@documentId"/></identifier>
      <detail type="record source"><xsl:apply-templates select="e:metadataProvider" mode="name"/></detail>
    </work>
  </xsl:template>

  <!-- Schedules, props, costumes and the like are not catalogued. -->
  <xsl:template match="*"/>

  <xsl:template match="e:part">
    <part>
      <xsl:attribute name="type"><xsl:call-template name="kind"/></xsl:attribute>
      <xsl:attribute name="startTime"><xsl:apply-templates select="e:partStartTime/*" mode="time"/></xsl:attribute>
      <xsl:attribute name="endTime"><xsl:apply-templates select="e:partEndTime/*" mode="time"/></xsl:attribute>
      <xsl:apply-templates select="*"/>
      <xsl:call-template name="part-names"/>
    </part>
  </xsl:template>

  <xsl:template name="part-names">
    <identifier scheme="partId"><xsl:value-of select="@partId"/></identifier>
    <xsl:choose>
      <xsl:when test="normalize-space(e:title)"><detail type="part name"><xsl:value-of select="@partName"/></detail></xsl:when>
      <xsl:otherwise><title scheme="partName"><xsl:value-of select="@partName"/></title></xsl:otherwise>
    </xsl:choose>
    <detail type="part number"><xsl:value-of select="@partNumber"/></detail>
    <description><xsl:value-of select="@partDefinition"/></description>
  </xsl:template>

  <!-- The element says which title is the main one, where its type does not. -->
  <xsl:template match="e:title | e:alternativeTitle | e:manifestationTitle">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:variable name="isKnown" select="fg:code('title-types', string($kind))"/>
    <xsl:for-each select="dc:title | self::*[not(*)]">
      <title>
        <xsl:for-each select="ancestor-or-self::e:*[1]">
          <xsl:call-template name="typed"/>
          <xsl:choose>
            <xsl:when test="$isKnown"/>
            <xsl:when test="self::e:alternativeTitle"><xsl:attribute name="typeCode">alternative</xsl:attribute></xsl:when>
            <xsl:when test="../e:alternativeTitle"><xsl:attribute name="typeCode">preferred</xsl:attribute></xsl:when>
          </xsl:choose>
        </xsl:for-each>
        <xsl:call-template name="text"/>
      </title>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:identifier | e:manifestationId">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <identifier scheme="{$kind}" attributor="{e:attributor//e:organisationName}" note="{@note}">
      <xsl:if test="normalize-space(@formatLabel) and @formatLabel != $kind">
        <xsl:attribute name="type"><xsl:value-of select="$kind"/></xsl:attribute>
        <xsl:attribute name="scheme"><xsl:value-of select="@formatLabel"/></xsl:attribute>
      </xsl:if>
      <xsl:value-of select="dc:identifier | self::*[not(*)]"/>
    </identifier>
  </xsl:template>

  <!-- Broadcasters also keep flags and counts in descriptions. One short word with a kind of its own is a detail. -->
  <xsl:template match="e:description">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:for-each select="dc:description | self::*[not(*)]">
      <xsl:call-template name="statement">
        <xsl:with-param name="holder" select="ancestor-or-self::e:description[1]"/>
        <xsl:with-param name="kind" select="string($kind)"/>
        <xsl:with-param name="otherwise"
                        select="fg:choose(string($kind) and fg:matches(normalize-space(), '^[!-~]{1,24}$'), 'detail', 'description')"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:subject">
    <xsl:variable name="terms" select="(dc:subject | self::*[not(*)])[normalize-space()]"/>
    <xsl:variable name="subject" select="."/>
    <xsl:for-each select="$terms | e:subjectDefinition[not($terms)] | e:subjectCode[not($terms or ../e:subjectDefinition)]">
      <subject ref="{$subject/e:subjectCode[. != current()]}" scheme="{$subject/e:attributor//e:organisationName}">
        <xsl:for-each select="$subject"><xsl:call-template name="typed"/></xsl:for-each>
        <xsl:call-template name="text"/>
      </subject>
    </xsl:for-each>
    <xsl:if test="not(normalize-space())">
      <xsl:call-template name="keywords"><xsl:with-param name="list" select="string(@note)"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="keywords">
    <xsl:param name="list"/>
    <subject><xsl:value-of select="substring-before(concat($list, ','), ',')"/></subject>
    <xsl:if test="contains($list, ',')">
      <xsl:call-template name="keywords"><xsl:with-param name="list" select="substring-after($list, ',')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="e:topic | e:theme"><subject type="{local-name()}"><xsl:call-template name="term"/></subject></xsl:template>

  <xsl:template match="e:type"><xsl:apply-templates select="*"/></xsl:template>
  <xsl:template match="dc:type"><genre><xsl:call-template name="text"/></genre></xsl:template>
  <xsl:template match="dc:type[fg:code('media-types', string(.))]"><mediaType><xsl:call-template name="text"/></mediaType></xsl:template>
  <xsl:template match="e:genre"><genre><xsl:call-template name="term"/></genre></xsl:template>
  <xsl:template match="e:contentFormat"><form><xsl:call-template name="term"/></form></xsl:template>

  <xsl:template match="e:objectType">
    <xsl:if test="not(@typeLink = $workTypeMark)"><form type="asset type"><xsl:call-template name="term"/></form></xsl:if>
  </xsl:template>

  <xsl:template match="e:targetAudience"><audience><xsl:call-template name="term"/></audience></xsl:template>
  <xsl:template match="e:audienceLevel"><audience type="level"><xsl:call-template name="term"/></audience></xsl:template>

  <xsl:template match="e:audienceRating | e:rating">
    <xsl:for-each select="e:ratingValue">
      <audience type="rating" scheme="{../@ratingSystem}"><xsl:value-of select="."/></audience>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:language">
    <xsl:for-each select="dc:language | self::*[not(*)]">
      <language>
        <xsl:for-each select="ancestor-or-self::e:language[1]"><xsl:call-template name="typed"/></xsl:for-each>
        <xsl:value-of select="."/>
      </language>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="dc:source | e:version"><detail type="{local-name()}"><xsl:call-template name="text"/></detail></xsl:template>

  <xsl:template match="e:coverage">
    <xsl:for-each select="dc:coverage">
      <coverage>
        <xsl:for-each select=".."><xsl:call-template name="typed"/></xsl:for-each>
        <xsl:call-template name="text"/>
      </coverage>
    </xsl:for-each>
    <xsl:for-each select="e:temporal/e:PeriodOfTime">
      <xsl:for-each select="e:periodName"><coverage type="temporal"><xsl:call-template name="text"/></coverage></xsl:for-each>
      <coverage type="temporal"><xsl:call-template name="date-in-attributes"/></coverage>
    </xsl:for-each>
    <xsl:apply-templates select="e:spatial/e:location"/>
  </xsl:template>

  <!-- A location that is only called a country is one that the content shows. -->
  <xsl:template match="e:location">
    <xsl:variable name="kinds" select="(../../@typeLabel | @typeLabel | e:name/@typeLabel)[contains(normalize-space(), ' ')]"/>
    <xsl:variable name="isOrigin" select="boolean($kinds[fg:code('annotation-types', string(.)) = 'country'])"/>
    <xsl:variable name="names" select="e:name[normalize-space()] | e:region/*/@typeLabel"/>
    <xsl:for-each select="$names | e:code[not($names)]">
      <xsl:element name="{fg:choose($isOrigin, 'country', 'coverage')}">
        <xsl:if test="not($isOrigin)"><xsl:attribute name="type">spatial</xsl:attribute></xsl:if>
        <xsl:attribute name="ref"><xsl:value-of select="ancestor::e:location/@locationId"/></xsl:attribute>
        <xsl:call-template name="text"/>
      </xsl:element>
    </xsl:for-each>
    <xsl:for-each select="e:coordinates">
      <detail type="coordinates"><xsl:value-of select="concat(e:posy, ' ', e:posx)"/></detail>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:rights">
    <xsl:variable name="texts" select="dc:rights[normalize-space()]"/>
    <xsl:for-each select="$texts | e:rightsLink[not($texts)]">
      <rights ref="{../e:rightsLink[$texts]}">
        <xsl:for-each select=".."><xsl:call-template name="typed"/></xsl:for-each>
        <xsl:call-template name="text"/>
      </rights>
    </xsl:for-each>
    <xsl:for-each select="e:rightsHolder"><rights type="holder"><xsl:apply-templates select="." mode="name"/></rights></xsl:for-each>
    <xsl:for-each select="e:copyrightStatement | e:exploitationIssues | e:disclaimer">
      <rights type="{local-name()}"><xsl:call-template name="text"/></rights>
    </xsl:for-each>
    <detail type="rights cleared"><xsl:value-of select="e:rightsClearanceFlag"/></detail>
    <xsl:for-each select="e:contactDetails | e:rightsHolder/*/e:details">
      <address type="rights contact"><xsl:call-template name="in-one-line"/></address>
    </xsl:for-each>
  </xsl:template>

  <!-- Every kind of relation has these children, whatever its element is called. -->
  <xsl:template match="e:*[dc:relation or e:relationIdentifier or e:relationLink or @runningOrderNumber]" priority="1">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:variable name="type" select="fg:choose(string($kind) or self::e:relation, string($kind), local-name())"/>
    <xsl:variable name="target" select="normalize-space(dc:relation | e:relationIdentifier/dc:identifier | e:relationLink)"/>
    <xsl:choose>
      <xsl:when test="self::e:isPartOf and $kind = 'collection'">
        <collection><title><xsl:value-of select="$target"/></title></collection>
      </xsl:when>
      <xsl:when test="fg:matches($target, '^https?://\S+$')">
        <link type="{$type}" note="{@note}"><xsl:value-of select="$target"/></link>
      </xsl:when>
      <xsl:when test="$target">
        <relation type="{$type}" target="{$target}" identifierType="{e:relationIdentifier/@typeLabel}">
          <title><xsl:value-of select="@note[../e:relationIdentifier]"/></title>
          <note><xsl:value-of select="@note[not(../e:relationIdentifier)]"/></note>
        </relation>
      </xsl:when>
    </xsl:choose>
    <title type="episode number"><xsl:value-of select="@runningOrderNumber[../self::e:isEpisodeOf]"/></title>
    <detail type="running order"><xsl:value-of select="@runningOrderNumber[not(../self::e:isEpisodeOf)]"/></detail>
  </xsl:template>

  <xsl:template match="e:hasManifestation">
    <manifestation key="{@manifestationId}">
      <xsl:attribute name="type"><xsl:call-template name="kind"/></xsl:attribute>
      <carrier><xsl:value-of select="@formatLabel"/></carrier>
      <xsl:apply-templates select="*"/>
    </manifestation>
  </xsl:template>
</xsl:stylesheet>
