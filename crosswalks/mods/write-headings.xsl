<?xml version="1.0" encoding="UTF-8"?>
<!-- The titles and names of a MODS record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.loc.gov/mods/v3"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- An article stays in the title: aggregators that read only that element would drop it. -->
  <xsl:template name="titles">
    <xsl:variable name="main" select="($editionTitle | $listed[not($editionTitle)])[1]"/>
    <titleInfo usage="primary" supplied="{fg:choose(not($main) or $main/@supplied or $main/@typeCode = 'supplied', 'yes', '')}">
      <xsl:for-each select="$main"><xsl:call-template name="xml-lang"/></xsl:for-each>
      <title><xsl:value-of select="$mainTitle"/></title>
      <xsl:for-each select="$subtitles"><subTitle><xsl:value-of select="."/></subTitle></xsl:for-each>
    </titleInfo>
    <xsl:for-each select="$uniformTitle">
      <titleInfo type="uniform">
        <title>
          <xsl:value-of select="."/>
          <xsl:if test="string(@uniform)"><xsl:value-of select="concat(' (', @uniform, ')')"/></xsl:if>
        </title>
      </titleInfo>
    </xsl:for-each>
    <xsl:for-each select="$otherTitles[not(@typeCode = 'series')]">
      <xsl:variable name="type" select="fg:choose(@typeCode = 'translated' or @type = 'abbreviated', @typeCode, 'alternative')"/>
      <titleInfo type="{fg:choose(@type = 'abbreviated', @type, $type)}" displayLabel="{@caption}"
                 otherType="{@type[. != $type and . != 'abbreviated'][not(../@typeCode = 'preferred')]}">
        <xsl:call-template name="xml-lang"/>
        <title><xsl:value-of select="."/></title>
      </titleInfo>
    </xsl:for-each>
    <xsl:for-each select="$otherTitles[@typeCode = 'series']">
      <relatedItem type="series"><titleInfo><title><xsl:value-of select="."/></title></titleInfo></relatedItem>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:agent" mode="name">
    <xsl:variable name="name" select="c:name[normalize-space()][1]"/>
    <xsl:variable name="identifiers" select="c:identifier | $name/@ref"/>
    <xsl:variable name="address" select="fg:authority($identifiers)"/>
    <xsl:variable name="type">
      <xsl:choose>
        <xsl:when test="@type = 'person'">personal</xsl:when>
        <xsl:when test="@type = 'organisation' or @type = 'group' or fg:isOrganisation($name)">corporate</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <name type="{$type}" usage="{parent::c:credit/@usage[. = 'primary']}"
          valueURI="{fg:choose(boolean($address), $address, $identifiers[fg:isIri(.)][fg:isUri(.)])}">
      <namePart>
        <xsl:value-of select="$name"/>
        <xsl:for-each select="$name/@addition"><xsl:value-of select="concat(' (', ., ')')"/></xsl:for-each>
      </namePart>
      <xsl:if test="$type != 'corporate'"><namePart type="date"><xsl:call-template name="life-dates"/></namePart></xsl:if>
      <xsl:for-each select="c:name[. != $name]">
        <alternativeName><namePart><xsl:value-of select="."/></namePart></alternativeName>
      </xsl:for-each>
      <xsl:for-each select="c:identifier"><nameIdentifier type="{@scheme}"><xsl:value-of select="."/></nameIdentifier></xsl:for-each>
      <xsl:for-each select="c:detail[@type = 'affiliation']"><affiliation><xsl:value-of select="."/></affiliation></xsl:for-each>
      <xsl:for-each select="c:description"><description><xsl:value-of select="."/></description></xsl:for-each>
      <xsl:for-each select="parent::c:credit/c:role">
        <xsl:variable name="relator"><xsl:call-template name="relator"/></xsl:variable>
        <xsl:call-template name="role"><xsl:with-param name="relator" select="string($relator)"/></xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="parent::c:credit[not(c:role)]/@type[. = 'creator' or . = 'publisher']">
        <xsl:call-template name="role"><xsl:with-param name="relator" select="fg:code('marc-relators', .)"/></xsl:call-template>
      </xsl:for-each>
    </name>
  </xsl:template>

  <xsl:template name="role">
    <xsl:param name="relator"/>
    <role>
      <roleTerm type="text"><xsl:value-of select="."/></roleTerm>
      <roleTerm type="code" authority="marcrelator" valueURI="http://id.loc.gov/vocabulary/relators/{$relator}">
        <xsl:value-of select="$relator"/>
      </roleTerm>
    </role>
  </xsl:template>
</xsl:stylesheet>
