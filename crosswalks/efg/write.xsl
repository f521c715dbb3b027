<?xml version="1.0" encoding="UTF-8"?>
<!-- EFG 3.2. It has no variants, so a variant's statements go to the creation or to its manifestations.
     What it has no element for becomes a note. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.europeanfilmgateway.eu/efg"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:import href="../common/suppliers.xsl"/>
  <xsl:include href="write-shared.xsl"/>
  <xsl:include href="write-manifestation.xsl"/>

  <xsl:template match="/">
    <efgEntity><xsl:apply-templates select="c:record/*" mode="record"/></efgEntity>
  </xsl:template>

  <xsl:template match="c:work | c:collection[@type = 'still']" mode="record">
    <xsl:variable name="isFilm" select="not(contains(' text image still object dataset software interactive ', concat(' ', @type, ' ')))"/>
    <xsl:variable name="content" select=". | c:variant"/>
    <xsl:variable name="parts" select="c:part/descendant-or-self::c:part"/>
    <xsl:variable name="ofParts" select="$parts/c:variant/c:manifestation"/>
    <xsl:element name="{fg:choose($isFilm, 'avcreation', 'nonavcreation')}">
      <xsl:call-template name="identity"/>
      <xsl:apply-templates select="c:title[not($isFilm and @typeCode = 'identifying')][normalize-space()]"/>
      <xsl:if test="c:variant/c:title"><xsl:apply-templates select="fg:distinct(c:variant/c:title[not(. = current()/c:title)])"/></xsl:if>
      <xsl:if test="$isFilm">
        <xsl:for-each select="c:title[@typeCode = 'identifying']">
          <identifyingTitle>
            <xsl:call-template name="lang"/>
            <xsl:copy-of select="@origin"/>
            <xsl:value-of select="."/>
          </identifyingTitle>
        </xsl:for-each>
        <xsl:if test="not(c:title[@typeCode = 'identifying'])">
          <identifyingTitle lang="n/a" origin="Filmgate"><xsl:call-template name="listed-title"/></identifyingTitle>
        </xsl:if>
        <xsl:for-each select="fg:distinct($content/c:country)">
          <countryOfReference>
            <xsl:if test="@type"><xsl:attribute name="reference"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
            <xsl:call-template name="country"/>
          </countryOfReference>
        </xsl:for-each>
      </xsl:if>
      <xsl:variable name="years" select="fg:years(.)"/>
      <xsl:if test="$years">
        <xsl:element name="{fg:choose($isFilm, 'productionYear', 'dateCreated')}"><xsl:value-of select="$years"/></xsl:element>
      </xsl:if>
      <xsl:apply-templates select="($content/c:language | $content/c:subject | $content/c:genre | $content/c:form | $content/c:coverage
                                   | $content/c:description)[normalize-space()]"/>
      <xsl:if test="$parts">
        <xsl:apply-templates select="fg:distinct($parts/*[self::c:subject or self::c:genre or self::c:form or self::c:coverage]
                                                         [not(. = $content/*[not(*)])])"/>
      </xsl:if>
      <xsl:for-each select="c:link[$isFilm and @type = 'viewFilmography']">
        <viewFilmography><xsl:value-of select="."/></viewFilmography>
      </xsl:for-each>
      <xsl:if test="self::c:work/@type"><note source="Work type"><xsl:value-of select="@type"/></note></xsl:if>
      <xsl:variable name="otherLinks"
                    select="c:link[count(. | $placed) > count($placed)][not($isFilm and @type = 'viewFilmography')]"/>
      <xsl:variable name="otherStatements"
                    select="$content/*[self::c:note or self::c:audience or self::c:place or self::c:part or self::c:paratext
                            or self::c:detail[not(@type = 'record source' or (@type = 'specificType' and parent::c:collection))]
                            or self::c:storage or self::c:address or self::c:ownership or self::c:preservationNote or self::c:enteredBy
                            or self::c:holder[parent::c:work or parent::c:variant]]"/>
      <xsl:variable name="otherEvents"
                    select="$content/c:event[not(c:title and count(*) = 1 + count(c:detail[@type = 'event type']))
                            or not(@type = 'production' or @type = 'award' or @type = 'rights registration')]"/>
      <xsl:apply-templates mode="note"
                           select="c:date[. != $years] | c:country[not($isFilm)] | $otherLinks | $otherStatements | $otherEvents"/>
      <!-- An empty manifestation only completes the levels, which those of the parts do as well. -->
      <xsl:for-each select="c:variant/c:manifestation[* or not($ofParts) or ../*[not(self::c:manifestation)]] | $ofParts
                            | c:variant[not(c:manifestation)] | self::*[not(c:variant or $ofParts)]">
        <xsl:call-template name="manifestation"><xsl:with-param name="isFilm" select="$isFilm"/></xsl:call-template>
      </xsl:for-each>
      <xsl:apply-templates select="c:credit | c:event[@type = 'production' or @type = 'recording' or @type = 'performance']/c:credit"/>
      <xsl:apply-templates select="$parts/c:credit[not(. = current()/c:credit or . = preceding::c:part/c:credit)]"/>
      <xsl:apply-templates select="$content/c:relation" mode="to-creation"/>
      <xsl:apply-templates select=".//c:collection[not(@id = preceding::c:collection/@id or @key = preceding::c:collection/@key)]"/>
      <xsl:apply-templates select="$content/c:event[@type = 'production' or @type = 'award' or @type = 'rights registration']"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:agent" mode="record">
    <xsl:variable name="kind"><xsl:call-template name="agent-kind"/></xsl:variable>
    <xsl:variable name="isPerson" select="$kind = 'Person'"/>
    <xsl:element name="{translate($kind, 'PCG', 'pcg')}">
      <xsl:call-template name="identity"/>
      <xsl:for-each select="*[normalize-space() or @target]">
        <xsl:choose>
          <xsl:when test="self::c:identifier or self::c:detail[@type = 'record source']"/>
          <xsl:when test="self::c:name[not(preceding-sibling::c:name)] and ../c:detail/@type = 'name part'"/>
          <xsl:when test="self::c:name or self::c:detail[@type = 'name part']">
            <name>
              <xsl:for-each select="self::c:name/@type | @nameType">
                <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
              </xsl:for-each>
              <xsl:copy-of select="@part | @geographicScope | @temporalScope"/>
              <xsl:value-of select="."/>
            </name>
          </xsl:when>
          <xsl:when test="self::c:date">
            <date>
              <xsl:copy-of select="@type"/>
              <xsl:value-of select="."/>
            </date>
          </xsl:when>
          <xsl:when test="self::c:country"><regionOfActivity><xsl:call-template name="country"/></regionOfActivity></xsl:when>
          <xsl:when test="self::c:role"><typeOfActivity><xsl:value-of select="."/></typeOfActivity></xsl:when>
          <xsl:when test="$isPerson and self::c:place">
            <place>
              <xsl:copy-of select="@type"/>
              <xsl:value-of select="."/>
            </place>
          </xsl:when>
          <xsl:when test="$isPerson and self::c:link"><viewBiography><xsl:value-of select="."/></viewBiography></xsl:when>
          <xsl:when test="$isPerson and self::c:detail[@type = 'sex']"><sex><xsl:value-of select="."/></sex></xsl:when>
          <xsl:when test="self::c:credit or self::c:relation or self::c:event[@type = 'award']"><xsl:apply-templates select="."/></xsl:when>
          <xsl:otherwise><xsl:apply-templates select="." mode="note"/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:collection" mode="record">
    <collection>
      <xsl:call-template name="identity"/>
      <xsl:apply-templates select="(c:title | c:description)[normalize-space()]"/>
      <xsl:if test="@type"><type><xsl:value-of select="@type"/></type></xsl:if>
      <xsl:apply-templates mode="note"
                           select="*[not(self::c:identifier or self::c:title or self::c:description or self::c:relation
                                   or self::c:detail[@type = 'record source'])]"/>
      <xsl:apply-templates select="c:relation" mode="to-creation"/>
    </collection>
  </xsl:template>

  <!-- An event that the reader wrapped in a collection. Each kind of event has its own few elements, listed here. -->
  <xsl:template match="c:collection[@type = 'event' and c:event]" mode="record">
    <xsl:for-each select="c:event[1]">
      <xsl:variable name="kind">
        <xsl:choose>
          <xsl:when test="@type = 'publication'">
            <xsl:text>publicationEvent type regionalScope place name exhibitionOrganiser publisher accessConditions </xsl:text>
          </xsl:when>
          <xsl:when test="@type = 'decision'">decisionEvent type regionalScope agency filingNumber verdict </xsl:when>
          <xsl:when test="@type = 'award'">award name sponsor </xsl:when>
          <xsl:when test="@type = 'rights registration'">iprEvent agency regionalScope nameOfApplicant </xsl:when>
          <xsl:otherwise>productionEvent type location regionalScope </xsl:otherwise>
        </xsl:choose>
      </xsl:variable>
      <xsl:element name="{substring-before($kind, ' ')}">
        <xsl:call-template name="identity"/>
        <xsl:for-each select="*[normalize-space() or @target]">
          <xsl:choose>
            <xsl:when test="self::c:identifier or self::c:detail[@type = 'record source']"/>
            <xsl:when test="self::c:date"><date><xsl:value-of select="."/></date></xsl:when>
            <xsl:when test="self::c:title and contains($kind, ' name ')"><name><xsl:value-of select="."/></name></xsl:when>
            <xsl:when test="self::c:place and contains($kind, ' place ')"><place><xsl:value-of select="."/></place></xsl:when>
            <xsl:when test="self::c:place and contains($kind, ' location ')"><location><xsl:value-of select="."/></location></xsl:when>
            <xsl:when test="self::c:detail[@type = 'event type'] and contains($kind, ' type ')">
              <type><xsl:value-of select="."/></type>
            </xsl:when>
            <xsl:when test="self::c:detail[not(contains(@type, ' '))] and contains($kind, concat(' ', @type, ' '))">
              <xsl:apply-templates select="." mode="by-type"/>
            </xsl:when>
            <xsl:when test="self::c:credit or self::c:relation[@to = 'manifestation']"><xsl:apply-templates select="."/></xsl:when>
            <xsl:otherwise><xsl:apply-templates select="." mode="note"/></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
