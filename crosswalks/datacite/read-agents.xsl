<?xml version="1.0" encoding="UTF-8"?>
<!-- Creators, contributors, the publisher and funders. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:d="http://datacite.org/schema/kernel-4" xmlns:o="http://namespace.openaire.eu/schema/oaire/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="d o fg">

  <xsl:template match="d:creator | d:contributor">
    <xsl:variable name="name" select="(d:creatorName | d:contributorName)[normalize-space()]"/>
    <xsl:variable name="role" select="fg:label('datacite-contributors', string(@contributorType))"/>
    <credit type="{local-name()}">
      <xsl:for-each select="@contributorType[. != 'Other']">
        <role><xsl:value-of select="fg:choose($role != '', $role, string(.))"/></role>
      </xsl:for-each>
      <xsl:for-each select="d:affiliation">
        <detail type="affiliation" ref="{@affiliationIdentifier}" scheme="{@affiliationIdentifierScheme}">
          <xsl:copy-of select="@schemeURI"/>
          <xsl:value-of select="normalize-space()"/>
        </detail>
      </xsl:for-each>
      <!-- (:unav) and the like are DataCite's ways of saying that nobody is known. -->
      <xsl:if test="($name or normalize-space(d:familyName)) and not(fg:matches(normalize-space($name), $unknown))">
        <agent>
          <xsl:if test="$name/@nameType = 'Personal' or normalize-space(d:givenName)">
            <xsl:attribute name="type">person</xsl:attribute>
          </xsl:if>
          <xsl:if test="$name/@nameType = 'Organizational'"><xsl:attribute name="type">organisation</xsl:attribute></xsl:if>
          <name given="{normalize-space(d:givenName)}" family="{normalize-space(d:familyName)}" lang="{$name/@xml:lang}">
            <xsl:value-of select="normalize-space($name)"/>
            <xsl:if test="not($name)"><xsl:value-of select="normalize-space(concat(d:givenName, ' ', d:familyName))"/></xsl:if>
          </name>
          <xsl:for-each select="d:nameIdentifier">
            <identifier scheme="{@nameIdentifierScheme}"><xsl:copy-of select="@schemeURI"/><xsl:value-of select="."/></identifier>
          </xsl:for-each>
        </agent>
      </xsl:if>
    </credit>
  </xsl:template>

  <xsl:variable name="unknown" select="'^\(?:(unac|unal|unap|unas|unav|unkn|none|null|tba|etal)\)?( |$)'"/>

  <xsl:template match="d:publisher">
    <xsl:if test="normalize-space() and not(fg:matches(normalize-space(), $unknown))">
      <credit type="publisher">
        <agent type="organisation">
          <name><xsl:call-template name="text"/></name>
          <identifier scheme="{@publisherIdentifierScheme}">
            <xsl:copy-of select="@schemeURI"/>
            <xsl:value-of select="@publisherIdentifier"/>
          </identifier>
        </agent>
      </credit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="d:fundingReference | o:fundingReference">
    <xsl:variable name="identifier" select="d:funderIdentifier | o:funderIdentifier"/>
    <xsl:for-each select="(d:funderName | o:funderName)[normalize-space()]">
      <credit type="contributor">
        <role>Funder</role>
        <xsl:for-each select="../d:awardNumber | ../o:awardNumber">
          <detail type="award number" ref="{@awardURI}"><xsl:value-of select="."/></detail>
        </xsl:for-each>
        <detail type="award title"><xsl:value-of select="../d:awardTitle | ../o:awardTitle"/></detail>
        <detail type="funding stream"><xsl:value-of select="../o:fundingStream"/></detail>
        <agent type="organisation">
          <name><xsl:call-template name="text"/></name>
          <identifier scheme="{$identifier/@funderIdentifierType}"><xsl:value-of select="$identifier"/></identifier>
        </agent>
      </credit>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
