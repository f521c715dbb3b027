<?xml version="1.0" encoding="UTF-8"?>
<!-- What OpenAIRE adds to the elements of DataCite. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:d="http://datacite.org/schema/kernel-4" xmlns:o="http://namespace.openaire.eu/schema/oaire/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="d o fg">

  <xsl:template match="*[starts-with(namespace-uri(), 'http://purl.org/dc/')]">
    <xsl:apply-templates select="." mode="dublin-core"/>
  </xsl:template>

  <!-- COAR's code says more than the general type, under which even a video may be literature. -->
  <xsl:template match="o:resourceType">
    <xsl:variable name="exact" select="fg:label('datacite-types', fg:replace(string(@uri), '^.*/', ''))"/>
    <mediaType>
      <xsl:value-of select="fg:choose($exact != '', $exact, fg:label('datacite-types', string(@resourceTypeGeneral)))"/>
    </mediaType>
    <form type="asset type" ref="{@uri}"><xsl:call-template name="text"/></form>
  </xsl:template>

  <!-- A file that is not open to all is no way to watch the work. -->
  <xsl:template match="o:file">
    <xsl:variable name="isOpen" select="not(@accessRightsURI) or contains(@accessRightsURI, 'c_abf2')"/>
    <link>
      <xsl:choose>
        <xsl:when test="not($isOpen)"><xsl:attribute name="type">restricted file</xsl:attribute></xsl:when>
        <xsl:when test="starts-with(@mimeType, 'video/') or starts-with(@mimeType, 'audio/')">
          <xsl:attribute name="type"><xsl:value-of select="substring-before(@mimeType, '/')"/></xsl:attribute>
        </xsl:when>
        <xsl:otherwise><xsl:attribute name="type">file</xsl:attribute></xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="."/>
    </link>
    <xsl:if test="not(@mimeType = ../*[local-name() = 'format'] or @mimeType = preceding-sibling::o:file/@mimeType)">
      <carrier type="digital"><xsl:value-of select="@mimeType"/></carrier>
    </xsl:if>
  </xsl:template>

  <xsl:template match="o:licenseCondition">
    <rights ref="{@uri[normalize-space(..)]}">
      <xsl:call-template name="text"/>
      <xsl:value-of select="@uri[not(normalize-space(..))]"/>
    </rights>
  </xsl:template>
</xsl:stylesheet>
