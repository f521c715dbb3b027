<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows an OAI-PMH answer to a person, with links to browse on. Links are relative, so they stay within one base URL. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:oai="http://www.openarchives.org/OAI/2.0/"
                exclude-result-prefixes="oai">
  <xsl:output method="html" encoding="UTF-8" doctype-system="about:legacy-compat"/>

  <xsl:variable name="request" select="/oai:OAI-PMH/oai:request"/>
  <xsl:variable name="site">
    <xsl:choose>
      <xsl:when test="substring($request, string-length($request) - 3) = '/oai'">./</xsl:when>
      <xsl:otherwise>../</xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:template match="/oai:OAI-PMH">
    <xsl:variable name="heading">
      <xsl:choose>
        <xsl:when test="oai:Identify">About this repository</xsl:when>
        <xsl:when test="oai:ListMetadataFormats">Metadata formats</xsl:when>
        <xsl:when test="oai:ListSets">Sets</xsl:when>
        <xsl:when test="oai:ListIdentifiers">Identifiers</xsl:when>
        <xsl:when test="oai:ListRecords">Records</xsl:when>
        <xsl:when test="oai:GetRecord">One record</xsl:when>
        <xsl:otherwise>OAI-PMH</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="robots" content="noindex"/>
        <title><xsl:value-of select="$heading"/></title>
        <link rel="stylesheet" href="{$site}assets/oai.css"/>
      </head>
      <body>
        <header>
          <nav aria-label="Requests">
            <a href="{$site}">Catalogue</a>
            <a href="?verb=Identify">Identify</a>
            <a href="?verb=ListMetadataFormats">Formats</a>
            <a href="?verb=ListSets">Sets</a>
            <a href="?verb=ListIdentifiers&amp;metadataPrefix=oai_dc">Identifiers</a>
            <a href="?verb=ListRecords&amp;metadataPrefix=oai_dc">Records</a>
          </nav>
        </header>
        <main>
          <h1><xsl:value-of select="$heading"/></h1>
          <p class="lead">
            Harvesters get this as OAI-PMH 2.0 XML from <code><xsl:value-of select="$request"/></code>.
            Answered at <xsl:value-of select="oai:responseDate"/>.
          </p>
          <xsl:apply-templates select="*[position() > 2]"/>
        </main>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="oai:error">
    <p class="error">
      <strong><xsl:value-of select="@code"/></strong>
      <xsl:value-of select="concat(': ', .)"/>
    </p>
  </xsl:template>

  <xsl:template match="oai:Identify">
    <article><dl><xsl:apply-templates select="*" mode="field"/></dl></article>
  </xsl:template>

  <xsl:template match="oai:metadataFormat">
    <article>
      <h2>
        <a>
          <xsl:attribute name="href">
            <xsl:choose>
              <xsl:when test="$request/@identifier">?verb=GetRecord&amp;identifier=<xsl:value-of select="$request/@identifier"/></xsl:when>
              <xsl:otherwise>?verb=ListRecords</xsl:otherwise>
            </xsl:choose>
            <xsl:value-of select="concat('&amp;metadataPrefix=', oai:metadataPrefix)"/>
          </xsl:attribute>
          <xsl:value-of select="oai:metadataPrefix"/>
        </a>
      </h2>
      <dl><xsl:apply-templates select="oai:schema | oai:metadataNamespace" mode="field"/></dl>
    </article>
  </xsl:template>

  <xsl:template match="oai:set">
    <article>
      <h2><xsl:value-of select="oai:setName"/></h2>
      <p><xsl:apply-templates select="oai:setSpec"/></p>
    </article>
  </xsl:template>

  <xsl:template match="oai:setSpec">
    <a class="tag" href="?verb=ListRecords&amp;metadataPrefix=oai_dc&amp;set={.}"><xsl:value-of select="."/></a>
  </xsl:template>

  <xsl:template match="oai:record | oai:ListIdentifiers/oai:header">
    <xsl:variable name="header" select="self::oai:header | oai:header"/>
    <article>
      <h2><xsl:value-of select="$header/oai:identifier"/></h2>
      <p>
        <span class="tag">
          <xsl:if test="$header/@status">Deleted </xsl:if>
          <xsl:value-of select="$header/oai:datestamp"/>
        </span>
        <xsl:apply-templates select="$header/oai:setSpec"/>
        <a class="tag" href="?verb=ListMetadataFormats&amp;identifier={$header/oai:identifier}">Choose a format</a>
      </p>
      <xsl:if test="oai:metadata/*/*">
        <dl><xsl:apply-templates select="oai:metadata/*/* | oai:about/*" mode="field"/></dl>
      </xsl:if>
    </article>
  </xsl:template>

  <xsl:template match="oai:resumptionToken">
    <p class="more">
      <xsl:value-of select="concat(@cursor + 1, ' to ', @cursor + count(preceding-sibling::*), ' of ', @completeListSize, '. ')"/>
      <xsl:if test="string(.)"><a href="?verb={local-name(..)}&amp;resumptionToken={.}">Next page</a></xsl:if>
    </p>
  </xsl:template>

  <!-- Any element of any format, as a name and a value. -->
  <xsl:template match="*" mode="field">
    <div>
      <dt><xsl:value-of select="local-name()"/></dt>
      <dd>
        <xsl:value-of select="text()"/>
        <xsl:for-each select="@*[local-name() != 'schemaLocation']">
          <small><xsl:value-of select="concat(' ', local-name(), ': ', .)"/></small>
        </xsl:for-each>
        <xsl:if test="*"><dl><xsl:apply-templates select="*" mode="field"/></dl></xsl:if>
      </dd>
    </div>
  </xsl:template>
</xsl:stylesheet>
