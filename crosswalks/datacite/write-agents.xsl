<?xml version="1.0" encoding="UTF-8"?>
<!-- Creators, contributors, the publisher and funders. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://datacite.org/schema/kernel-4"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:variable name="funders" select="$credits[c:role[@code = 'funder'][not(. = 'Sponsor')]]"/>

  <!-- One who directed and also wrote a work is one creator. -->
  <xsl:template name="creators">
    <creators>
      <xsl:for-each select="fg:distinct($creators/c:agent/c:name[1])">
        <creator>
          <xsl:apply-templates select="../.." mode="agent"><xsl:with-param name="element" select="'creatorName'"/></xsl:apply-templates>
        </creator>
      </xsl:for-each>
    </creators>
  </xsl:template>

  <xsl:template name="publisher">
    <xsl:for-each select="$publisher">
      <publisher>
        <xsl:for-each select="parent::c:agent/c:identifier[@scheme][normalize-space()][1]">
          <xsl:attribute name="publisherIdentifier"><xsl:value-of select="."/></xsl:attribute>
          <xsl:attribute name="publisherIdentifierScheme"><xsl:value-of select="@scheme"/></xsl:attribute>
          <xsl:copy-of select="@schemeURI[fg:isUri(string(.))]"/>
        </xsl:for-each>
        <xsl:call-template name="text"/>
      </publisher>
    </xsl:for-each>
  </xsl:template>

  <!-- A plain Editor is a film editor, which DataCite's is not. -->
  <xsl:template name="contributors">
    <xsl:variable name="taken" select="$creators | $funders | $publisher[$namedPublishers]/../.."/>
    <xsl:variable name="others" select="$credits[count(. | $taken) > count($taken)]"/>
    <xsl:variable name="bodies" select="$holders[. != $publisher] | $levels/c:rights[@type = 'holder'][normalize-space()]"/>
    <xsl:if test="$others or $bodies">
      <contributors>
        <xsl:for-each select="$others">
          <xsl:variable name="named" select="fg:code('datacite-contributors', string(c:role))"/>
          <xsl:variable name="type" select="fg:choose(c:role = 'Editor', 'Other', fg:choose($named != '', $named,
                                            fg:code('datacite-contributors', string(c:role/@code))))"/>
          <contributor contributorType="{fg:choose($type != '', $type, 'Other')}">
            <xsl:apply-templates select="." mode="agent"><xsl:with-param name="element" select="'contributorName'"/></xsl:apply-templates>
          </contributor>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct($bodies)">
          <contributor contributorType="{fg:choose(boolean(self::c:holder), 'HostingInstitution', 'RightsHolder')}">
            <contributorName><xsl:value-of select="."/></contributorName>
          </contributor>
        </xsl:for-each>
      </contributors>
    </xsl:if>
  </xsl:template>

  <!-- The parts of a name count only while the name still has them. -->
  <xsl:template match="c:credit" mode="agent">
    <xsl:param name="element"/>
    <xsl:variable name="name" select="c:agent/c:name[1]"/>
    <xsl:element name="{$element}">
      <xsl:if test="c:agent/@type = 'person'"><xsl:attribute name="nameType">Personal</xsl:attribute></xsl:if>
      <xsl:if test="c:agent/@type = 'organisation' or c:agent/@type = 'group'">
        <xsl:attribute name="nameType">Organizational</xsl:attribute>
      </xsl:if>
      <xsl:for-each select="$name"><xsl:call-template name="text"/></xsl:for-each>
    </xsl:element>
    <xsl:for-each select="$name[contains(., @family)]/@given"><givenName><xsl:value-of select="."/></givenName></xsl:for-each>
    <xsl:for-each select="$name/@family[contains(.., .)]"><familyName><xsl:value-of select="."/></familyName></xsl:for-each>
    <xsl:for-each select="fg:distinct(c:agent/c:identifier | c:agent/c:link | $name/@ref)">
      <xsl:variable name="authority"><xsl:call-template name="authority-name"/></xsl:variable>
      <xsl:variable name="address"><xsl:call-template name="authority-address"/></xsl:variable>
      <xsl:if test="string($authority) or self::c:identifier/@scheme">
        <nameIdentifier nameIdentifierScheme="{fg:choose(string($authority) != '', string($authority), string(@scheme))}">
          <xsl:copy-of select="@schemeURI[fg:isUri(string(.))]"/>
          <xsl:value-of select="fg:choose(string($address) != '', string($address), string(.))"/>
        </nameIdentifier>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="(c:detail[@type = 'affiliation'] | @affiliation)[normalize-space()]">
      <affiliation>
        <xsl:for-each select="@ref"><xsl:attribute name="affiliationIdentifier"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="@scheme">
          <xsl:attribute name="affiliationIdentifierScheme"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
        <xsl:copy-of select="@schemeURI[fg:isUri(string(.))]"/>
        <xsl:value-of select="."/>
      </affiliation>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="funders">
    <xsl:if test="$funders">
      <fundingReferences>
        <xsl:for-each select="$funders">
          <fundingReference>
            <funderName><xsl:value-of select="c:agent/c:name"/></funderName>
            <xsl:for-each select="c:agent/c:identifier[normalize-space()][1]">
              <xsl:variable name="isListed" select="fg:matches(string(@scheme), '^(ISNI|GRID|ROR|Crossref Funder ID)\z')"/>
              <funderIdentifier funderIdentifierType="{fg:choose($isListed, string(@scheme), 'Other')}">
                <xsl:value-of select="."/>
              </funderIdentifier>
            </xsl:for-each>
            <xsl:for-each select="c:detail[@type = 'award number'][1]">
              <awardNumber>
                <xsl:for-each select="@ref[fg:isUri(string(.))]">
                  <xsl:attribute name="awardURI"><xsl:value-of select="."/></xsl:attribute>
                </xsl:for-each>
                <xsl:value-of select="."/>
              </awardNumber>
            </xsl:for-each>
            <xsl:for-each select="c:detail[@type = 'award title'][1]"><awardTitle><xsl:value-of select="."/></awardTitle></xsl:for-each>
          </fundingReference>
        </xsl:for-each>
      </fundingReferences>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
