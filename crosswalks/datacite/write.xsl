<?xml version="1.0" encoding="UTF-8"?>
<!-- DataCite kernel 4, gathered from every level of a record that has what needs.xml asks for. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://datacite.org/schema/kernel-4"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:import href="../common/authorities.xsl"/>
  <xsl:import href="../common/terms.xsl"/>
  <xsl:import href="required.xsl"/>
  <xsl:include href="write-agents.xsl"/>
  <xsl:include href="write-relations.xsl"/>

  <xsl:template match="/">
    <resource>
      <identifier identifierType="DOI"><xsl:value-of select="fg:replace(normalize-space($doi), $doiPattern, '$1')"/></identifier>
      <xsl:call-template name="creators"/>
      <xsl:call-template name="titles"/>
      <xsl:call-template name="publisher"/>
      <publicationYear><xsl:value-of select="substring($published/@code, 1, 4)"/></publicationYear>
      <xsl:call-template name="resource-type"/>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'subjects'"/>
        <xsl:with-param name="values" select="$versions/c:subject | $versions/c:genre
                                              | $versions/c:form[not(@type = 'asset type' or @type = 'general type')]"/>
      </xsl:call-template>
      <xsl:call-template name="contributors"/>
      <xsl:call-template name="dates"/>
      <xsl:for-each select="($levels/c:language | $levels/c:track/c:language)[fg:isLanguageTag(string(@code))]
                            [not(@typeCode = 'subtitles' or @typeCode = 'captions')][1]">
        <language><xsl:call-template name="language-tag"/></language>
      </xsl:for-each>
      <xsl:call-template name="alternate-identifiers"/>
      <xsl:call-template name="related-identifiers"/>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'sizes'"/>
        <xsl:with-param name="values" select="$levels/c:duration | $levels/c:length
                                              | $levels/c:detail[@type = 'extent' or @type = 'file size' or @type = 'dimensions']"/>
      </xsl:call-template>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'formats'"/>
        <xsl:with-param name="values" select="$levels/*[self::c:carrier or self::c:gauge or self::c:colour or self::c:sound
            or self::c:aspectRatio]"/>
      </xsl:call-template>
      <xsl:for-each select="($content/c:detail[@type = 'version'])[1]"><version><xsl:value-of select="."/></version></xsl:for-each>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'rightsList'"/>
        <xsl:with-param name="values" select="$levels/c:rights[not(@type = 'holder')] | $levels/c:link[@typeCode = 'rights']"/>
      </xsl:call-template>
      <xsl:call-template name="descriptions"/>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'geoLocations'"/>
        <xsl:with-param name="values" select="$content/c:coverage[@typeCode = 'spatial']
            | $content/c:detail[@type = 'coordinates'][fg:matches(string(.), concat('^', $position, '\z'))]
            | $content/c:detail[@type = 'bounding box'][fg:matches(string(.), concat('^', $position, ' ', $position, '\z'))]"/>
      </xsl:call-template>
      <xsl:call-template name="funders"/>
      <xsl:call-template name="related-items"/>
    </resource>
  </xsl:template>

  <!-- A latitude and a longitude. -->
  <xsl:variable name="position" select="'-?([0-8]?[0-9](\.[0-9]+)?|90(\.0+)?) -?((1[0-7][0-9]|[0-9]?[0-9])(\.[0-9]+)?|180(\.0+)?)'"/>

  <!-- A value that several levels share is written once. -->
  <xsl:template name="list">
    <xsl:param name="name"/>
    <xsl:param name="values"/>
    <xsl:if test="$values[normalize-space()]">
      <xsl:element name="{$name}"><xsl:apply-templates select="fg:distinct($values)" mode="datacite"/></xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template name="text">
    <xsl:call-template name="xml-lang"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:variable name="listed" select="fg:title($work)"/>
    <titles>
      <xsl:for-each select="$titles[. = $listed][1]"><title><xsl:call-template name="text"/></title></xsl:for-each>
      <xsl:for-each select="fg:distinct($titles[. != $listed])">
        <title>
          <xsl:choose>
            <xsl:when test="@typeCode = 'preferred' or (parent::c:work and not(@type or @typeCode))"/>
            <xsl:when test="@typeCode = 'subtitle'"><xsl:attribute name="titleType">Subtitle</xsl:attribute></xsl:when>
            <xsl:when test="@typeCode = 'translated'"><xsl:attribute name="titleType">TranslatedTitle</xsl:attribute></xsl:when>
            <xsl:when test="@typeCode = 'series' or @typeCode = 'number' or @type = 'Other'">
              <xsl:attribute name="titleType">Other</xsl:attribute>
            </xsl:when>
            <xsl:otherwise><xsl:attribute name="titleType">AlternativeTitle</xsl:attribute></xsl:otherwise>
          </xsl:choose>
          <xsl:call-template name="text"/>
        </title>
      </xsl:for-each>
    </titles>
  </xsl:template>

  <!-- A work of no stated kind is a moving image, unless it has only sound. -->
  <xsl:template name="resource-type">
    <xsl:variable name="stated" select="$work/c:form[@type = 'general type'][fg:code('datacite-types', string(.))]"/>
    <xsl:variable name="media" select="$levels/c:mediaType/@code"/>
    <resourceType>
      <xsl:attribute name="resourceTypeGeneral">
        <xsl:choose>
          <xsl:when test="$stated"><xsl:value-of select="fg:code('datacite-types', string($stated))"/></xsl:when>
          <xsl:when test="fg:code('datacite-types', string($work/@type))">
            <xsl:value-of select="fg:code('datacite-types', string($work/@type))"/>
          </xsl:when>
          <xsl:when test="$media = 'sound' and not($media = 'moving-image')">Sound</xsl:when>
          <xsl:otherwise>Audiovisual</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:value-of select="$versions/c:form[@type = 'asset type']"/>
    </resourceType>
  </xsl:template>

  <xsl:template match="c:subject | c:genre | c:form" mode="datacite">
    <subject>
      <xsl:for-each select="@scheme"><xsl:attribute name="subjectScheme"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:copy-of select="(@schemeURI | @classificationCode)[fg:isUri(string(.))]"/>
      <xsl:for-each select="@ref[fg:isIri(string(.))]">
        <xsl:attribute name="valueURI"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="text"/>
    </subject>
  </xsl:template>

  <!-- A date goes out as its code if that is an exact one, and else as it was typed. One of no type is that of the work's making. -->
  <xsl:template name="dates">
    <xsl:variable name="dates" select="(($versions | $events)/c:date[not(@type = 'publication year' and string-length() = 4)]
                                       | $content/c:coverage[@typeCode = 'temporal'])[normalize-space()]"/>
    <xsl:if test="$dates">
      <dates>
        <xsl:for-each select="$dates">
          <xsl:variable name="named" select="fg:code('datacite-dates', string(@type))"/>
          <xsl:variable name="meant" select="fg:code('datacite-dates', string(@typeCode | parent::c:event/@type[not(current()/@type)]))"/>
          <xsl:variable name="isExact" select="not(@doubt or contains(., 'T')) and fg:matches(string(@code), '^[0-9][0-9/-]+\z')"/>
          <date>
            <xsl:attribute name="dateType">
              <xsl:choose>
                <xsl:when test="self::c:coverage">Coverage</xsl:when>
                <xsl:when test="$named"><xsl:value-of select="$named"/></xsl:when>
                <xsl:when test="$meant"><xsl:value-of select="$meant"/></xsl:when>
                <xsl:when test="not(@type or parent::c:manifestation)">Created</xsl:when>
                <xsl:otherwise>Other</xsl:otherwise>
              </xsl:choose>
            </xsl:attribute>
            <xsl:for-each select="(@note | self::c:date/@type[not($named or . = 'Other' or ../@note)])[normalize-space()]">
              <xsl:attribute name="dateInformation"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:value-of select="fg:choose($isExact, string(@code), string(.))"/>
          </date>
        </xsl:for-each>
      </dates>
    </xsl:if>
  </xsl:template>

  <xsl:template name="alternate-identifiers">
    <xsl:variable name="others" select="$levels/c:identifier[normalize-space() and . != $doi]"/>
    <xsl:variable name="page"><xsl:for-each select="$work"><xsl:call-template name="page"/></xsl:for-each></xsl:variable>
    <xsl:variable name="pages" select="$levels/c:link[@typeCode = 'page'][normalize-space()][not(contains(., 'doi.org/') or . = $others)]"/>
    <xsl:if test="$others or $pages or string($page)">
      <alternateIdentifiers>
        <xsl:for-each select="fg:distinct($others | $pages)">
          <xsl:variable name="kind" select="normalize-space(self::c:identifier/@scheme | self::c:identifier[not(@scheme)]/@type)"/>
          <alternateIdentifier alternateIdentifierType="{fg:choose($kind != '', $kind, fg:choose(starts-with(., 'http'), 'URL', 'Local'))}">
            <xsl:value-of select="."/>
          </alternateIdentifier>
        </xsl:for-each>
        <xsl:if test="string($page)">
          <alternateIdentifier alternateIdentifierType="URL"><xsl:value-of select="$page"/></alternateIdentifier>
        </xsl:if>
      </alternateIdentifiers>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:duration | c:length | c:detail" mode="datacite"><size><xsl:call-template name="with-unit"/></size></xsl:template>

  <xsl:template match="c:carrier | c:gauge | c:colour | c:sound | c:aspectRatio" mode="datacite">
    <format><xsl:value-of select="."/></format>
  </xsl:template>

  <xsl:template match="c:rights | c:link" mode="datacite">
    <xsl:variable name="addresses" select="(@ref | self::*)[fg:matches(string(.), '^(https?|info):')][fg:isIri(string(.))]"/>
    <rights>
      <xsl:call-template name="optional">
        <xsl:with-param name="name" select="'rightsURI'"/>
        <xsl:with-param name="value" select="string(@code[fg:isIri(string(.))] | $addresses[not(current()/@code)])"/>
      </xsl:call-template>
      <xsl:copy-of select="@rightsIdentifier | @rightsIdentifierScheme | @schemeURI[fg:isUri(string(.))]"/>
      <xsl:call-template name="xml-lang"/>
      <xsl:value-of select="fg:choose(@label and fg:isIri(string(.)), string(@label), string(.))"/>
    </rights>
  </xsl:template>

  <!-- DataCite has no director and no cast, so a last description says who did what. -->
  <xsl:template name="descriptions">
    <xsl:variable name="texts" select="($versions/c:description | $content/c:note[not(@private)])[normalize-space()]"/>
    <xsl:variable name="untold" select="$credits[c:role[normalize-space()][not(. = 'Funder' or @code = 'creator' or @code = 'publisher')]
                                        [not(fg:label('datacite-contributors', string(.)) = .)]]"/>
    <xsl:if test="$texts or $untold">
      <descriptions>
        <xsl:apply-templates select="fg:distinct($texts)" mode="datacite"/>
        <xsl:if test="$untold">
          <description descriptionType="Other">
            <xsl:for-each select="$untold">
              <xsl:if test="position() > 1">; </xsl:if>
              <xsl:value-of select="c:agent/c:name"/>
              <xsl:for-each select="c:role[normalize-space()]"><xsl:value-of select="concat(' (', ., ')')"/></xsl:for-each>
            </xsl:for-each>
          </description>
        </xsl:if>
      </descriptions>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:description | c:note" mode="datacite">
    <description descriptionType="{fg:choose(boolean(self::c:note), 'Other', 'Abstract')}">
      <xsl:for-each select="@type[fg:matches(string(.), '^(Methods|SeriesInformation|TableOfContents|TechnicalInfo|Other)\z')]">
        <xsl:attribute name="descriptionType"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="xml-lang"/>
      <xsl:call-template name="lines"/>
    </description>
  </xsl:template>

  <xsl:template name="lines">
    <xsl:param name="text" select="string(.)"/>
    <xsl:value-of select="substring-before(concat($text, '&#10;'), '&#10;')"/>
    <xsl:if test="contains($text, '&#10;')">
      <br/>
      <xsl:call-template name="lines"><xsl:with-param name="text" select="substring-after($text, '&#10;')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:coverage" mode="datacite">
    <geoLocation><geoLocationPlace><xsl:value-of select="."/></geoLocationPlace></geoLocation>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'coordinates']" mode="datacite">
    <geoLocation>
      <geoLocationPoint>
        <pointLongitude><xsl:value-of select="substring-after(., ' ')"/></pointLongitude>
        <pointLatitude><xsl:value-of select="substring-before(., ' ')"/></pointLatitude>
      </geoLocationPoint>
    </geoLocation>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'bounding box']" mode="datacite">
    <xsl:variable name="corners" select="'^(\S+) (\S+) (\S+) (\S+)$'"/>
    <geoLocation>
      <geoLocationBox>
        <westBoundLongitude><xsl:value-of select="fg:replace(string(.), $corners, '$2')"/></westBoundLongitude>
        <eastBoundLongitude><xsl:value-of select="fg:replace(string(.), $corners, '$4')"/></eastBoundLongitude>
        <southBoundLatitude><xsl:value-of select="fg:replace(string(.), $corners, '$1')"/></southBoundLatitude>
        <northBoundLatitude><xsl:value-of select="fg:replace(string(.), $corners, '$3')"/></northBoundLatitude>
      </geoLocationBox>
    </geoLocation>
  </xsl:template>
</xsl:stylesheet>
