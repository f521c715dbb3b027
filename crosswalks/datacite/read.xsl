<?xml version="1.0" encoding="UTF-8"?>
<!-- DataCite kernels 2 to 4, and OpenAIRE, which mixes their elements with its own and with Dublin Core. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:d="http://datacite.org/schema/kernel-4" xmlns:o="http://namespace.openaire.eu/schema/oaire/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="d o fg">
  <xsl:import href="../oai_dc/elements.xsl"/>
  <xsl:include href="read-agents.xsl"/>
  <xsl:include href="read-openaire.xsl"/>

  <!-- The first identifier names the record. The year of publication comes after the dates, which say more. -->
  <xsl:template match="/d:resource | /o:resource">
    <work>
      <xsl:apply-templates select="d:identifier"/>
      <xsl:apply-templates select="*[not(self::d:identifier or self::d:publicationYear)]"/>
      <date type="publication year" typeCode="issued"><xsl:value-of select="d:publicationYear"/></date>
    </work>
  </xsl:template>

  <xsl:template match="*">
    <xsl:apply-templates select="*"/>
    <xsl:if test="not(*)"><detail type="{local-name()}"><xsl:call-template name="text"/></detail></xsl:if>
  </xsl:template>

  <xsl:template name="text">
    <xsl:attribute name="lang"><xsl:value-of select="@xml:lang"/></xsl:attribute>
    <xsl:value-of select="normalize-space()"/>
  </xsl:template>

  <!-- A kernel record has no element for its page, which is where the DOI leads. -->
  <xsl:template match="d:identifier">
    <xsl:variable name="doi" select="fg:replace(normalize-space(), '^(?i)(doi: ?|https?://(dx\.)?doi\.org/)', '')"/>
    <identifier scheme="{@identifierType}"><xsl:value-of select="."/></identifier>
    <xsl:choose>
      <xsl:when test="fg:matches($doi, '^10\.[0-9.]+/\S+$')">
        <link type="page">https://doi.org/<xsl:value-of select="fg:replace(fg:escape($doi), '%2F', '/')"/></link>
      </xsl:when>
      <xsl:when test="fg:matches(normalize-space(), '^https?://')"><link type="page"><xsl:value-of select="."/></link></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="d:alternateIdentifier">
    <identifier scheme="{@alternateIdentifierType}"><xsl:value-of select="."/></identifier>
  </xsl:template>

  <xsl:template match="d:title">
    <title type="{fg:replace(string(@titleType), '(\p{Ll})(\p{Lu})', '$1 $2')}"><xsl:call-template name="text"/></title>
  </xsl:template>

  <xsl:template match="d:subject">
    <subject scheme="{@subjectScheme}" ref="{@valueURI}">
      <xsl:copy-of select="@schemeURI | @classificationCode"/>
      <xsl:call-template name="text"/>
    </subject>
  </xsl:template>

  <!-- What kind of work it is follows from the media type and the genre, as for Dublin Core. -->
  <xsl:template match="d:resourceType">
    <xsl:variable name="mediaType" select="fg:label('datacite-types', string(@resourceTypeGeneral))"/>
    <xsl:choose>
      <xsl:when test="fg:code('media-types', string(@resourceTypeGeneral))">
        <mediaType><xsl:value-of select="@resourceTypeGeneral"/></mediaType>
      </xsl:when>
      <xsl:otherwise>
        <mediaType><xsl:value-of select="fg:label('media-types', $mediaType)"/></mediaType>
        <form type="general type"><xsl:value-of select="@resourceTypeGeneral"/></form>
      </xsl:otherwise>
    </xsl:choose>
    <form type="asset type"><xsl:call-template name="text"/></form>
  </xsl:template>

  <!-- A date of some other kind gives the work its year only if nothing else does. -->
  <xsl:template match="d:date">
    <xsl:variable name="meaning" select="fg:label('datacite-dates', string(@dateType))"/>
    <date type="{@dateType}" typeCode="{$meaning}" note="{@dateInformation}">
      <xsl:if test="@dateType and not($meaning or fg:code('date-types', string(@dateInformation)))">
        <xsl:attribute name="typeCode">other</xsl:attribute>
      </xsl:if>
      <xsl:if test="not($meaning) and @dateInformation">
        <xsl:attribute name="type"><xsl:value-of select="@dateInformation"/></xsl:attribute>
        <xsl:attribute name="note"/>
      </xsl:if>
      <xsl:value-of select="."/>
    </date>
  </xsl:template>

  <xsl:template match="d:date[@dateType = 'Coverage']"><coverage type="temporal"><xsl:value-of select="."/></coverage></xsl:template>
  <xsl:template match="d:language"><language><xsl:value-of select="."/></language></xsl:template>
  <xsl:template match="d:format"><xsl:apply-templates select="." mode="dublin-core"/></xsl:template>

  <xsl:template match="d:size">
    <xsl:apply-templates select="." mode="dublin-core"><xsl:with-param name="name" select="'extent'"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="d:rights">
    <rights ref="{@rightsURI[normalize-space(..)]}">
      <xsl:copy-of select="@rightsIdentifier | @rightsIdentifierScheme | @schemeURI"/>
      <xsl:call-template name="text"/>
      <xsl:value-of select="@rightsURI[not(normalize-space(..))]"/>
      <xsl:value-of select="@rightsIdentifier[not(normalize-space(..) or ../@rightsURI)]"/>
    </rights>
  </xsl:template>

  <xsl:template match="d:description">
    <xsl:variable name="lines">
      <xsl:for-each select="node()">
        <xsl:if test="self::d:br"><xsl:text>&#10;</xsl:text></xsl:if>
        <xsl:value-of select="fg:replace(string(self::text() | self::*), '[ \t]*\n[ \t]+', ' ')"/>
      </xsl:for-each>
    </xsl:variable>
    <description type="{@descriptionType}" lang="{@xml:lang}"><xsl:value-of select="$lines"/></description>
  </xsl:template>

  <xsl:template match="d:geoLocationPlace"><coverage type="spatial"><xsl:call-template name="text"/></coverage></xsl:template>

  <!-- Kernel 3 gives the numbers as text, in this order. -->
  <xsl:template match="d:geoLocationPoint">
    <detail type="coordinates"><xsl:value-of select="normalize-space(concat(text(), d:pointLatitude, ' ', d:pointLongitude))"/></detail>
  </xsl:template>

  <xsl:template match="d:geoLocationBox">
    <detail type="bounding box">
      <xsl:value-of select="normalize-space(concat(text(), d:southBoundLatitude, ' ', d:westBoundLongitude, ' ',
                                                   d:northBoundLatitude, ' ', d:eastBoundLongitude))"/>
    </detail>
  </xsl:template>

  <xsl:template match="d:geoLocationPolygon | d:geoLocationPolygons"/>

  <xsl:template match="d:relatedIdentifier">
    <xsl:variable name="type"><xsl:call-template name="relation-type"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="fg:matches(normalize-space(), '^https?://') and @relatedIdentifierType != 'DOI'">
        <link type="{$type}" identifierType="{@relatedIdentifierType[. != 'URL']}">
          <xsl:copy-of select="@resourceTypeGeneral"/>
          <xsl:value-of select="."/>
        </link>
      </xsl:when>
      <xsl:when test="normalize-space()">
        <relation type="{$type}" target="{normalize-space()}" identifierType="{@relatedIdentifierType}">
          <xsl:copy-of select="@resourceTypeGeneral"/>
        </relation>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="d:relatedItem">
    <xsl:variable name="type"><xsl:call-template name="relation-type"/></xsl:variable>
    <relation type="{$type}" target="{normalize-space(d:relatedItemIdentifier)}" resourceTypeGeneral="{@relatedItemType}"
              identifierType="{d:relatedItemIdentifier/@relatedItemIdentifierType}">
      <xsl:apply-templates select="d:titles | d:publicationYear | d:volume | d:issue | d:number | d:firstPage | d:lastPage | d:edition"/>
    </relation>
  </xsl:template>

  <xsl:template name="relation-type">
    <xsl:variable name="own" select="@relationTypeInformation[../@relationType = 'Other']"/>
    <xsl:value-of select="$own | @relationType[not($own)]"/>
  </xsl:template>
</xsl:stylesheet>
