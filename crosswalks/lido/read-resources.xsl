<?xml version="1.0" encoding="UTF-8"?>
<!-- Pages, pictures and videos, and the three sorts of rights: those of the work, of the record and of each resource. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:l="http://www.lido-schema.org" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="l fg">

  <xsl:template match="l:rightsWorkSet | l:rightsResource" mode="rights">
    <xsl:for-each select="l:rightsType">
      <xsl:variable name="address"><xsl:call-template name="rights-address"/></xsl:variable>
      <xsl:variable name="term"><xsl:call-template name="term"/></xsl:variable>
      <xsl:choose>
        <xsl:when test="string($term)"><rights ref="{$address}"><xsl:value-of select="$term"/></rights></xsl:when>
        <xsl:otherwise><rights><xsl:value-of select="$address"/></rights></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:for-each select="l:rightsHolder"><rights type="holder"><xsl:call-template name="name"/></rights></xsl:for-each>
    <xsl:for-each select="l:creditLine[1]"><rights type="credit line"><xsl:call-template name="value"/></rights></xsl:for-each>
  </xsl:template>

  <xsl:template name="rights-address">
    <xsl:value-of select="normalize-space((l:conceptID | */@*[local-name() = 'about'])[contains(., '://')])"/>
  </xsl:template>

  <!-- Most records are under CC0, which says nothing of the film. -->
  <xsl:template match="l:recordRights">
    <xsl:for-each select="l:rightsType">
      <xsl:variable name="term"><xsl:call-template name="term"/></xsl:variable>
      <detail type="licence of the record">
        <xsl:value-of select="$term"/>
        <xsl:if test="not(string($term))"><xsl:call-template name="rights-address"/></xsl:if>
      </detail>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="l:recordSource"><detail type="record source"><xsl:call-template name="name"/></detail></xsl:template>

  <xsl:template match="l:recordInfoSet">
    <xsl:for-each select="l:recordInfoLink[not(contains(concat(@l:formatResource, @formatResource), 'xml'))]">
      <link type="page"><xsl:value-of select="."/></link>
    </xsl:for-each>
  </xsl:template>

  <!-- What the current linkResource leads to. Its own format counts first, since a video's set often has a still too. -->
  <xsl:template name="link-type">
    <xsl:variable name="format" select="string(@l:formatResource | @formatResource)"/>
    <xsl:variable name="looks" select="fg:linkKind(normalize-space())"/>
    <xsl:variable name="role" select="string(parent::l:resourceRepresentation/@*[local-name() = 'type'])"/>
    <xsl:variable name="ofSet" select="fg:code('media-types', string(ancestor::l:resourceSet/l:resourceType/l:term))"/>
    <xsl:choose>
      <xsl:when test="starts-with($format, 'image/') or $looks = 'still'">still</xsl:when>
      <xsl:when test="starts-with($format, 'video/') or $looks = 'video' or $looks = 'stream'">video</xsl:when>
      <xsl:when test="starts-with($format, 'audio/') or $looks = 'audio'">audio</xsl:when>
      <xsl:when test="fg:matches($role, '(?i)image|thumb|preview|lido00451')">still</xsl:when>
      <xsl:when test="fg:matches($role, '(?i)video') or $ofSet = 'moving-image'">video</xsl:when>
      <xsl:when test="$ofSet = 'image' or contains($role, 'lido00464')">still</xsl:when>
      <xsl:when test="$looks = 'page' or . = ancestor::l:lido/l:lidoRecID">page</xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- A licence for a still is none for the film. The picture of an object, though, is all that the public gets of it. -->
  <xsl:template match="l:resourceSet" mode="pictures">
    <xsl:param name="isFilm"/>
    <xsl:variable name="set" select="."/>
    <xsl:variable name="licence">
      <xsl:for-each select="(l:rightsResource/l:rightsType)[1]"><xsl:call-template name="rights-address"/></xsl:for-each>
    </xsl:variable>
    <xsl:variable name="holder">
      <xsl:for-each select="(l:rightsResource/l:rightsHolder)[1]"><xsl:call-template name="name"/></xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="fg:distinct(.//l:linkResource)">
      <xsl:sort select="fg:matches(string(../@*[local-name() = 'type']), '(?i)thumb|preview|lido00451')"/>
      <xsl:variable name="type"><xsl:call-template name="link-type"/></xsl:variable>
      <xsl:if test="$type != 'video' and $type != 'audio'">
        <link type="{$type}" caption="{normalize-space($set/l:resourceDescription)}" credit="{normalize-space($holder)}"
              rights="{fg:choose(boolean(string($licence)), $licence, normalize-space($set/l:rightsResource/l:rightsType/l:term))}">
          <xsl:value-of select="."/>
        </link>
      </xsl:if>
    </xsl:for-each>
    <xsl:if test="not($isFilm) and not(preceding-sibling::l:resourceSet or ancestor::l:lido//l:rightsWorkSet/l:rightsType)">
      <xsl:apply-templates select="l:rightsResource" mode="rights"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="l:resourceSet" mode="videos">
    <xsl:variable name="set" select="."/>
    <xsl:variable name="isExtract" select="(l:resourceType | l:resourceRelType)/l:term[fg:code('link-types', string(.)) = 'extract']"/>
    <xsl:for-each select="fg:distinct(.//l:linkResource)">
      <xsl:variable name="type"><xsl:call-template name="link-type"/></xsl:variable>
      <xsl:if test="$type = 'video' or $type = 'audio'">
        <item type="digital">
          <link type="{fg:choose(boolean($isExtract), 'extract', $type)}"><xsl:value-of select="."/></link>
          <carrier type="digital"><xsl:value-of select="@l:formatResource | @formatResource"/></carrier>
          <note type="description of the file"><xsl:value-of select="$set/l:resourceDescription"/></note>
          <xsl:apply-templates select="$set/l:rightsResource" mode="rights"/>
        </item>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
