<?xml version="1.0" encoding="UTF-8"?>
<!-- Simple Dublin Core, gathered from every level and part of the record. A value that several levels share is written once. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <xsl:variable name="ownVersions" select=". | c:variant | c:variant/c:manifestation"/>
      <xsl:variable name="own" select="$ownVersions | c:variant/c:manifestation/c:item"/>
      <xsl:variable name="parts" select="c:part/descendant-or-self::c:part"/>
      <xsl:variable name="versions" select="$ownVersions | $parts | $parts/c:variant | $parts/c:variant/c:manifestation"/>
      <xsl:variable name="levels" select="$own | $versions | $parts/c:variant/c:manifestation/c:item"/>
      <xsl:variable name="events"
          select="$ownVersions/c:event[@type = 'production' or @type = 'publication' or @type = 'recording' or @type = 'performance']"/>
      <xsl:variable name="credits" select="$versions/c:credit | $events/c:credit"/>
      <xsl:variable name="untyped" select="$credits[not(@type = 'creator' or @type = 'contributor' or @type = 'publisher')]"/>
      <xsl:variable name="titles" select="$own/c:title | self::c:agent/c:name"/>
      <xsl:variable name="links" select="$levels/c:link"/>
      <xsl:variable name="rights" select="$levels/c:rights | $links[@typeCode = 'rights']"/>
      <oai_dc:dc>
        <xsl:choose>
          <xsl:when test="count($titles) = 1 and normalize-space($titles)">
            <xsl:for-each select="$titles"><dc:title><xsl:call-template name="value"/></dc:title></xsl:for-each>
          </xsl:when>
          <xsl:otherwise>
            <xsl:variable name="first" select="fg:title(.)"/>
            <dc:title>
              <xsl:for-each select="$titles[. = $first][1]"><xsl:call-template name="xml-lang"/></xsl:for-each>
              <xsl:value-of select="$first"/>
            </dc:title>
            <xsl:for-each select="fg:distinct($titles[. != $first])"><dc:title><xsl:call-template name="value"/></dc:title></xsl:for-each>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:creator'"/>
          <xsl:with-param name="values" select="($credits[@type = 'creator'] | $untyped[fg:creditKind(.) = 'creator'])/c:agent/c:name[1]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:subject'"/>
          <xsl:with-param name="values" select="$versions/c:subject"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:description'"/>
          <xsl:with-param name="values" select="$versions/c:description"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:publisher'"/>
          <xsl:with-param name="values"
                          select="($credits[@type = 'publisher'] | $untyped[fg:creditKind(.) = 'publisher'])/c:agent/c:name[1]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:contributor'"/>
          <xsl:with-param name="values"
                          select="($credits[@type = 'contributor'] | $untyped[fg:creditKind(.) = 'contributor'])/c:agent/c:name[1]"/>
        </xsl:call-template>
        <!-- A harvester would take the day of a deposit, of an encoding or of one part for the date of the work. -->
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:date'"/>
          <xsl:with-param name="values" select="($own/c:date | $events/c:date)[not(@typeCode = 'acquired' or @typeCode = 'digitised'
                                                 or @typeCode = 'modified' or @typeCode = 'available')]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:type'"/>
          <xsl:with-param name="values"
                          select="@type[not(. = $levels/c:mediaType/@code)] | $levels/c:mediaType | $versions/c:form | $versions/c:genre"/>
        </xsl:call-template>
        <xsl:if test="not(self::c:work or @type)"><dc:type><xsl:value-of select="local-name()"/></dc:type></xsl:if>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:format'"/>
          <xsl:with-param name="values"
                          select="$levels/*[self::c:carrier or self::c:gauge or self::c:length or self::c:colour or self::c:sound
                                  or self::c:duration[not($parts and ancestor::c:part and $own/c:duration)] or self::c:aspectRatio
                                  or self::c:detail[@type = 'extent' or @type = 'dimensions' or @type = 'format']]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:identifier'"/>
          <xsl:with-param name="values" select="$levels/c:identifier | $links[@typeCode = 'page']"/>
        </xsl:call-template>
        <xsl:if test="@id and $siteUrl"><dc:identifier><xsl:call-template name="page"/></dc:identifier></xsl:if>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:source'"/>
          <xsl:with-param name="values" select="$versions/c:detail[@type = 'source']"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:language'"/>
          <xsl:with-param name="values" select="$levels/c:language | $levels/c:track/c:language"/>
        </xsl:call-template>
        <xsl:if test="$versions/c:relation">
          <xsl:for-each select="fg:distinct($versions/c:relation/@target)/.. | $versions/c:relation[not(@target)][@targetTitle or c:title]">
            <dc:relation><xsl:call-template name="relation-title"/></dc:relation>
          </xsl:for-each>
        </xsl:if>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:relation'"/>
          <xsl:with-param name="values" select="$links[not(@typeCode = 'rights' or @typeCode = 'page' or . = ../c:identifier)]
              | $levels/c:collection/c:title[1] | $parts/c:title[1][not(. = $titles)]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:coverage'"/>
          <xsl:with-param name="values" select="$versions/c:coverage"/>
        </xsl:call-template>
        <!-- The canonical address of a statement follows the words that name it, and takes the place of another spelling. -->
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:rights'"/>
          <xsl:with-param name="values" select="$rights[not(@code and contains(., '.org/')) or contains(., ' ')] | $rights/@code"/>
        </xsl:call-template>
      </oai_dc:dc>
    </xsl:for-each>
  </xsl:template>

  <!-- Calling a function costs more than comparing a few values here, and this format is the one most asked for. -->
  <xsl:template name="each">
    <xsl:param name="element"/>
    <xsl:param name="values"/>
    <xsl:choose>
      <xsl:when test="count($values) > 12">
        <xsl:for-each select="fg:distinct($values)">
          <xsl:element name="{$element}"><xsl:call-template name="value"/></xsl:element>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$values">
          <xsl:variable name="place" select="position()"/>
          <xsl:if test="normalize-space() and ($place = 1 or not(. = $values[position() &lt; $place]))">
            <xsl:element name="{$element}"><xsl:call-template name="value"/></xsl:element>
          </xsl:if>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="value">
    <xsl:call-template name="xml-lang"/>
    <xsl:call-template name="with-unit"/>
  </xsl:template>
</xsl:stylesheet>
