<?xml version="1.0" encoding="UTF-8"?>
<!-- What has a public identifier and no title is a related identifier. Anything else is a related item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://datacite.org/schema/kernel-4"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:variable name="relations" select="$versions/c:relation[normalize-space(@target) or normalize-space(c:title)]"/>
  <xsl:variable name="identified" select="$relations[normalize-space(@target)]
      [fg:code('datacite-identifiers', string(@identifierType)) or fg:matches(string(@target), $doiPattern) or fg:isIri(string(@target))
       and fg:matches(string(@target), '^(https?|urn):')]"/>

  <xsl:template name="related-identifiers">
    <xsl:variable name="links" select="$levels/c:link[not(@typeCode = 'page' or @typeCode = 'rights')][fg:isIri(string(.))]"/>
    <xsl:if test="$identified[not(c:title)] or $links">
      <relatedIdentifiers>
        <xsl:for-each select="$identified[not(c:title)] | $links">
          <relatedIdentifier>
            <xsl:attribute name="relatedIdentifierType"><xsl:call-template name="identifier-type"/></xsl:attribute>
            <xsl:call-template name="relation-type"/>
            <xsl:copy-of select="@resourceTypeGeneral[. = fg:code('datacite-types', string(.))]"/>
            <xsl:value-of select="@target | self::c:link"/>
          </relatedIdentifier>
        </xsl:for-each>
      </relatedIdentifiers>
    </xsl:if>
  </xsl:template>

  <xsl:template name="related-items">
    <xsl:variable name="titled" select="$relations[c:title or count(. | $identified) > count($identified)]"/>
    <xsl:variable name="collections" select="$levels/c:collection/c:title[1][normalize-space()]"/>
    <xsl:if test="$titled or $collections">
      <relatedItems>
        <xsl:for-each select="$titled">
          <xsl:variable name="type" select="fg:code('datacite-types', string(@resourceTypeGeneral))"/>
          <relatedItem relatedItemType="{fg:choose($type != '', $type, 'Other')}">
            <xsl:call-template name="relation-type"/>
            <xsl:if test="count(. | $identified) = count($identified)">
              <relatedItemIdentifier>
                <xsl:attribute name="relatedItemIdentifierType"><xsl:call-template name="identifier-type"/></xsl:attribute>
                <xsl:value-of select="@target"/>
              </relatedItemIdentifier>
            </xsl:if>
            <titles><title><xsl:call-template name="relation-title"/></title></titles>
          </relatedItem>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($collections)">
          <relatedItem relatedItemType="Collection" relationType="IsPartOf">
            <titles><title><xsl:value-of select="."/></title></titles>
          </relatedItem>
        </xsl:for-each>
      </relatedItems>
    </xsl:if>
  </xsl:template>

  <xsl:template name="identifier-type">
    <xsl:variable name="stated" select="fg:code('datacite-identifiers', string(@identifierType))"/>
    <xsl:choose>
      <xsl:when test="$stated"><xsl:value-of select="$stated"/></xsl:when>
      <xsl:when test="fg:matches(string(@target), $doiPattern)">DOI</xsl:when>
      <xsl:when test="starts-with(@target, 'urn:')">URN</xsl:when>
      <xsl:otherwise>URL</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="relation-type">
    <xsl:variable name="named" select="fg:code('datacite-relations', string(@type))"/>
    <xsl:variable name="type" select="fg:choose($named != '', $named, fg:relation(string(@type), 'datacite'))"/>
    <xsl:attribute name="relationType"><xsl:value-of select="fg:choose($type != '', $type, 'Other')"/></xsl:attribute>
    <xsl:for-each select="@type[not($type) and . != 'Other']">
      <xsl:attribute name="relationTypeInformation"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
