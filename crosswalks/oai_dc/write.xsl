<?xml version="1.0" encoding="UTF-8"?>
<!-- Simple Dublin Core, gathered from every level of the record. A value that several levels share is written once. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <xsl:variable name="versions" select=". | c:variant | c:variant/c:manifestation"/>
      <xsl:variable name="levels" select="$versions | c:variant/c:manifestation/c:item"/>
      <xsl:variable name="events"
          select="$versions/c:event[@type = 'production' or @type = 'publication' or @type = 'recording' or @type = 'performance']"/>
      <xsl:variable name="credits" select="$versions/c:credit | $events/c:credit"/>
      <xsl:variable name="untyped" select="$credits[not(@type = 'creator' or @type = 'contributor' or @type = 'publisher')]"/>
      <xsl:variable name="titles" select="$levels/c:title | self::c:agent/c:name"/>
      <xsl:variable name="links" select="$levels/c:link"/>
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
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:date'"/>
          <xsl:with-param name="values" select="$levels/c:date | $events/c:date"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:type'"/>
          <xsl:with-param name="values" select="@type | $levels/c:mediaType | $versions/c:form | $versions/c:genre"/>
        </xsl:call-template>
        <xsl:if test="not(self::c:work or @type)"><dc:type><xsl:value-of select="local-name()"/></dc:type></xsl:if>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:format'"/>
          <xsl:with-param name="values"
                          select="$levels/*[self::c:carrier or self::c:gauge or self::c:duration or self::c:length or self::c:colour
                                  or self::c:sound or self::c:aspectRatio or self::c:detail[@type = 'extent' or @type = 'dimensions']]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:identifier'"/>
          <xsl:with-param name="values" select="$levels/c:identifier"/>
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
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:relation'"/>
          <xsl:with-param name="values" select="$versions/c:relation/@target | $versions/c:relation[not(@target)]/c:title[1]
              | $links[not(@typeCode = 'rights')] | $levels/c:collection/c:title[1]"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:coverage'"/>
          <xsl:with-param name="values" select="$versions/c:coverage"/>
        </xsl:call-template>
        <xsl:call-template name="each">
          <xsl:with-param name="element" select="'dc:rights'"/>
          <xsl:with-param name="values" select="$levels/c:rights | $links[@typeCode = 'rights']"/>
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
