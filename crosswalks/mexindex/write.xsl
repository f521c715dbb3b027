<?xml version="1.0" encoding="UTF-8"?>
<!-- The 17 elements of the MExIndex guidelines, gathered across the levels, and only what else the PBCore schema demands. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../pbcore/write.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <xsl:variable name="parts" select="c:part/descendant-or-self::c:part"/>
      <xsl:variable name="manifestations" select="(. | $parts)/c:variant/c:manifestation"/>
      <xsl:variable name="levels" select=". | $parts | (. | $parts)/c:variant | $manifestations | $manifestations/c:item"/>
      <xsl:variable name="description" select="($levels/c:description[normalize-space()])[1]"/>
      <pbcoreDescriptionDocument>
        <xsl:if test="fg:years(.)"><pbcoreAssetDate><xsl:value-of select="substring(fg:years(.), 1, 4)"/></pbcoreAssetDate></xsl:if>
        <xsl:apply-templates select="c:identifier[normalize-space()]" mode="pbcore"/>
        <xsl:if test="not(c:identifier[normalize-space()])">
          <pbcoreIdentifier><xsl:call-template name="supplied-identifier"/></pbcoreIdentifier>
        </xsl:if>
        <pbcoreTitle>
          <xsl:if test="not($levels/c:title[not(ancestor::c:part)])">
            <xsl:attribute name="annotation"><xsl:value-of select="$placeholder"/></xsl:attribute>
          </xsl:if>
          <xsl:value-of select="fg:title(.)"/>
        </pbcoreTitle>
        <xsl:apply-templates select="fg:distinct($levels/c:subject[normalize-space()])" mode="pbcore"/>
        <xsl:apply-templates select="$description" mode="pbcore"/>
        <xsl:if test="not($description)"><pbcoreDescription annotation="{$placeholder}">No description</pbcoreDescription></xsl:if>
        <xsl:apply-templates select="fg:distinct($levels/c:genre[normalize-space()])" mode="pbcore"/>
        <xsl:apply-templates select="fg:distinct($levels/c:form[normalize-space()][not(@type = 'asset type')])" mode="mexindex"/>
        <xsl:apply-templates select="fg:distinct($levels/c:link[@typeCode = 'watch' or @typeCode = 'extract' or @typeCode = 'website'])"
                             mode="mexindex"/>
        <xsl:apply-templates mode="mexindex" select="fg:distinct($levels/c:credit[@type = 'creator' or c:role = 'Director'
                                                     or (not(@type) and fg:creditKind(.) = 'creator')]/c:agent/c:name[1])"/>
        <xsl:for-each select="fg:distinct($levels/c:rights[normalize-space()])">
          <pbcoreRightsSummary><rightsSummary><xsl:value-of select="."/></rightsSummary></pbcoreRightsSummary>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct(($levels/c:rights | $levels/c:link[@typeCode = 'rights'])/@code)">
          <pbcoreRightsSummary><rightsLink><xsl:value-of select="."/></rightsLink></pbcoreRightsSummary>
        </xsl:for-each>
        <xsl:apply-templates select="$manifestations | self::*[not($manifestations)]" mode="formats"/>
      </pbcoreDescriptionDocument>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:form" mode="mexindex">
    <pbcoreGenre annotation="Form"><xsl:value-of select="."/></pbcoreGenre>
  </xsl:template>

  <xsl:template match="c:link" mode="mexindex">
    <pbcoreRelation>
      <pbcoreRelationType>
        <xsl:choose>
          <xsl:when test="@typeCode = 'website'">Link to Artist Website</xsl:when>
          <xsl:otherwise>Link to Work</xsl:otherwise>
        </xsl:choose>
      </pbcoreRelationType>
      <pbcoreRelationIdentifier><xsl:value-of select="."/></pbcoreRelationIdentifier>
    </pbcoreRelation>
  </xsl:template>

  <!-- First name first. A name is turned round only where it is plainly "Surname, Forename". -->
  <xsl:template match="c:name" mode="mexindex">
    <xsl:variable name="forename" select="normalize-space(substring-after(., ','))"/>
    <xsl:variable name="surname" select="normalize-space(substring-before(., ','))"/>
    <xsl:variable name="isOnlyWords" select="translate($forename, ',&amp;(0123456789', '') = $forename"/>
    <xsl:variable name="isBody" select="starts-with(../@type, 'organi') or ../@type = 'group' or fg:isOrganisation(string(.))"/>
    <xsl:variable name="mayBePerson" select="../@type = 'person' or not($isBody or contains($surname, ' '))"/>
    <xsl:variable name="isSuffix"
                  select="contains(' Inc Ltd LLC Co GmbH Jr Sr II III The ', concat(' ', translate($forename, '.', ''), ' '))"/>
    <xsl:variable name="isInverted" select="$forename and $isOnlyWords and $mayBePerson and not($isSuffix)"/>
    <pbcoreCreator>
      <creator>
        <xsl:choose>
          <xsl:when test="$isInverted"><xsl:value-of select="concat($forename, ' ', $surname)"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
        </xsl:choose>
      </creator>
    </pbcoreCreator>
  </xsl:template>

  <!-- Medium and Original Format repeat, but an instantiation holds one of each: every further one gets an instantiation of its own. -->
  <xsl:template match="*" mode="formats">
    <xsl:param name="number" select="1"/>
    <xsl:variable name="levels" select="ancestor-or-self::*[not(self::c:record)] | c:item"/>
    <xsl:variable name="media" select="fg:distinct($levels/c:mediaType[normalize-space()])"/>
    <xsl:variable name="carriers" select="fg:distinct($levels/c:carrier[normalize-space()])"/>
    <xsl:variable name="carrier" select="$carriers[position() = $number]"/>
    <xsl:variable name="gauge" select="($levels/c:gauge[normalize-space()])[1][$number = 1]"/>
    <xsl:variable name="isDigital"
                  select="$carrier[@typeCode = 'digital'
                          or (not(@typeCode = 'physical') and (starts-with(@code, 'file') or contains(., 'video/')))]"/>
    <xsl:if test="$media or $carriers or $gauge or $levels[c:duration or c:colour or c:sound or c:language or c:aspectRatio or c:track]">
      <pbcoreInstantiation>
        <instantiationIdentifier source="Filmgate">
          <xsl:value-of select="concat(count(preceding::c:manifestation) + 1, '.', $number)"/>
        </instantiationIdentifier>
        <xsl:choose>
          <xsl:when test="$isDigital"><instantiationDigital><xsl:value-of select="$carrier"/></instantiationDigital></xsl:when>
          <xsl:when test="$gauge and (not($carrier) or $carrier/@code = 'film')">
            <instantiationPhysical><xsl:value-of select="concat('Film: ', $gauge)"/></instantiationPhysical>
          </xsl:when>
          <xsl:when test="$carrier"><instantiationPhysical><xsl:value-of select="$carrier"/></instantiationPhysical></xsl:when>
        </xsl:choose>
        <instantiationLocation>
          <xsl:if test="not($levels/c:holder)">
            <xsl:attribute name="annotation"><xsl:value-of select="$placeholder"/></xsl:attribute>
            <xsl:value-of select="$notStated"/>
          </xsl:if>
          <xsl:value-of select="$levels/c:holder"/>
        </instantiationLocation>
        <xsl:apply-templates select="$media[position() = $number or (position() = 1 and last() &lt; $number)]" mode="mexindex"/>
        <xsl:if test="$number = 1">
          <xsl:apply-templates select="($levels/c:duration[normalize-space()][1])[last()]" mode="mexindex"/>
          <xsl:apply-templates select="($levels/c:colour[normalize-space()][1])[last()]" mode="mexindex"/>
          <xsl:apply-templates select="($levels/c:sound[normalize-space()][1])[last()]" mode="mexindex"/>
          <xsl:apply-templates select="$levels/c:language[string-length(@code) = 3]" mode="mexindex"/>
          <xsl:for-each select="(($levels | $levels/c:track)/c:aspectRatio[normalize-space()])[1]">
            <instantiationEssenceTrack>
              <essenceTrackAspectRatio><xsl:value-of select="."/></essenceTrackAspectRatio>
            </instantiationEssenceTrack>
          </xsl:for-each>
        </xsl:if>
      </pbcoreInstantiation>
    </xsl:if>
    <xsl:if test="count($media) > $number or count($carriers) > $number">
      <xsl:apply-templates select="." mode="formats"><xsl:with-param name="number" select="$number + 1"/></xsl:apply-templates>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:mediaType" mode="mexindex">
    <xsl:variable name="kind" select="translate(concat(., ' ', ancestor::c:work/@type), 'IP', 'ip')"/>
    <instantiationMediaType>
      <xsl:choose>
        <xsl:when test="not(@code = 'moving-image')"><xsl:value-of select="."/></xsl:when>
        <xsl:when test="contains($kind, 'installation')">Moving Image, Installation</xsl:when>
        <xsl:when test="contains($kind, 'performance')">Moving Image, Performance</xsl:when>
        <xsl:otherwise>Moving Image</xsl:otherwise>
      </xsl:choose>
    </instantiationMediaType>
  </xsl:template>

  <xsl:template match="c:duration" mode="mexindex">
    <xsl:variable name="minutes" select="round(@code div 60)"/>
    <instantiationDuration>
      <xsl:choose>
        <xsl:when test="not(@code >= 0)"><xsl:call-template name="with-unit"/></xsl:when>
        <xsl:when test="round(@code) = 1">1 second</xsl:when>
        <xsl:when test="round(@code) &lt; 60"><xsl:value-of select="concat(round(@code), ' seconds')"/></xsl:when>
        <xsl:when test="$minutes = 1">1 minute</xsl:when>
        <xsl:otherwise><xsl:value-of select="concat($minutes, ' minutes')"/></xsl:otherwise>
      </xsl:choose>
    </instantiationDuration>
  </xsl:template>

  <xsl:template match="c:colour" mode="mexindex">
    <instantiationColors>
      <xsl:choose>
        <xsl:when test="@code = 'colour'">Colour</xsl:when>
        <xsl:when test="@code = 'black-and-white'">Black and White</xsl:when>
        <xsl:when test="@code = 'mixed'">Both Colour and Black and White</xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </instantiationColors>
  </xsl:template>

  <xsl:template match="c:sound" mode="mexindex">
    <instantiationTracks>
      <xsl:choose>
        <xsl:when test="@code = 'silent'">Silent</xsl:when>
        <xsl:when test="@code">Sound</xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </instantiationTracks>
  </xsl:template>

  <!-- The schema takes only the code, so the usage is its annotation. -->
  <xsl:template match="c:language" mode="mexindex">
    <xsl:if test="translate(@code, 'abcdefghijklmnopqrstuvwxyz', '') = ''">
      <instantiationLanguage source="ISO 639-3">
        <xsl:if test="@typeCode or @code = 'zxx'">
          <xsl:attribute name="annotation">
            <xsl:choose>
              <xsl:when test="not(@typeCode)">No dialogue</xsl:when>
              <xsl:when test="@typeCode = 'dubbed'">Spoken language</xsl:when>
              <xsl:otherwise><xsl:value-of select="fg:label('language-usages', string(@typeCode))"/></xsl:otherwise>
            </xsl:choose>
          </xsl:attribute>
        </xsl:if>
        <xsl:value-of select="@code"/>
      </instantiationLanguage>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
