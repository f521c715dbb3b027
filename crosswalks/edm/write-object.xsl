<?xml version="1.0" encoding="UTF-8"?>
<!-- The properties of the provided object, gathered from every level and part of the record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
                xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:variable name="versions" select="$levels[not(self::c:item)]"/>
  <xsl:variable name="events" select="$ownLevels[not(self::c:item)]/c:event[@type = 'production' or @type = 'publication'
                                                                            or @type = 'recording' or @type = 'performance']"/>
  <xsl:variable name="credits" select="($versions/c:credit | $events/c:credit)[c:agent/c:name[normalize-space()]]"/>
  <!-- A concept that is named in several languages counts once. -->
  <xsl:variable name="terms" select="$versions/*[self::c:subject or self::c:genre or self::c:form or self::c:coverage][normalize-space()]
                                     [not(@lang and starts-with(@ref, 'http') and @ref = preceding-sibling::*[1][@lang]/@ref)]"/>

  <!-- The properties in which an address with no label was read, and goes back. -->
  <xsl:variable name="referring" select="' dc:creator dc:contributor dc:publisher dc:subject dc:type dc:coverage dc:format dc:source '"/>
  <xsl:variable name="qualified" select="' spatial temporal medium conformsTo hasFormat isFormatOf isPartOf hasPart isVersionOf hasVersion
      references isReferencedBy replaces isReplacedBy requires isRequiredBy '"/>

  <!-- EDM's own relations, which the schema wants in this order. -->
  <xsl:variable name="ordered" select="' incorporates isDerivativeOf isNextInSequence isRelatedTo isSimilarTo isSuccessorOf realizes '"/>

  <xsl:template name="object">
    <xsl:call-template name="titles"/>
    <xsl:call-template name="credits"><xsl:with-param name="kind" select="'creator'"/></xsl:call-template>
    <xsl:call-template name="credits"><xsl:with-param name="kind" select="'contributor'"/></xsl:call-template>
    <xsl:call-template name="credits"><xsl:with-param name="kind" select="'publisher'"/></xsl:call-template>
    <xsl:apply-templates select="fg:distinct($descriptions)"/>
    <xsl:apply-templates select="fg:distinct($terms[self::c:subject])"/>
    <xsl:call-template name="types"/>
    <xsl:apply-templates select="fg:distinct($terms[self::c:coverage])"/>
    <xsl:apply-templates select="fg:distinct($content/c:country[not(. = $terms[self::c:coverage] or @label = $terms[self::c:coverage])])"/>
    <xsl:call-template name="dates"/>
    <xsl:for-each select="fg:distinct($languages[string-length() &lt;= 3 or not(@code)] | $languages[string-length() > 3]/@code)">
      <dc:language><xsl:value-of select="."/></dc:language>
    </xsl:for-each>
    <xsl:apply-templates select="fg:distinct($levels/*[self::c:carrier[not(parent::c:item and ../c:link/@typeCode = 'watch')]
            or self::c:gauge
        or self::c:colour or self::c:sound or self::c:aspectRatio or self::c:length
        or self::c:duration[not(ancestor::c:part and $ownLevels/c:duration)]
        or self::c:detail[@type = 'extent' or @type = 'dimensions' or @type = 'format']])"/>
    <xsl:for-each select="fg:distinct($levels/c:identifier)"><dc:identifier><xsl:value-of select="."/></dc:identifier></xsl:for-each>
    <xsl:if test="$ownPage and $pages"><dc:identifier><xsl:value-of select="$ownPage"/></dc:identifier></xsl:if>
    <xsl:apply-templates select="fg:distinct($versions/c:detail[@type = 'source'] | $work/c:ownership)"/>
    <xsl:call-template name="rights"/>
    <xsl:call-template name="relations"/>
    <edm:type><xsl:value-of select="$edmType"/></edm:type>
    <xsl:for-each select="fg:distinct($links[@type = 'sameAs'])"><owl:sameAs rdf:resource="{normalize-space()}"/></xsl:for-each>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:variable name="listed" select="$titles[. = fg:title($work)][1]"/>
    <xsl:variable name="first" select="$listed | $titles[not($listed)][1]"/>
    <xsl:for-each select="$first"><dc:title><xsl:call-template name="text"/></dc:title></xsl:for-each>
    <xsl:for-each select="fg:distinct($titles[. != $first])">
      <xsl:choose>
        <xsl:when test="@typeCode = 'series'"><dcterms:isPartOf><xsl:call-template name="text"/></dcterms:isPartOf></xsl:when>
        <xsl:when test="parent::c:work and @lang and (not(@type) or @typeCode = 'translated') and not(@lang = $first/@lang)">
          <dc:title><xsl:call-template name="text"/></dc:title>
        </xsl:when>
        <xsl:otherwise><dcterms:alternative><xsl:call-template name="text"/></dcterms:alternative></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="credits">
    <xsl:param name="kind"/>
    <xsl:for-each select="fg:distinct($credits[fg:creditKind(.) = $kind]/c:agent/c:name[normalize-space()][1])">
      <xsl:element name="dc:{$kind}"><xsl:call-template name="text-or-entity"/></xsl:element>
    </xsl:for-each>
  </xsl:template>

  <!-- EDM wants a type, a subject, a place or a time. The kind of the work is a type that every record has. -->
  <xsl:template name="types">
    <xsl:variable name="types" select="$terms[self::c:genre or self::c:form] | $levels/c:mediaType[normalize-space()][. != $edmType]"/>
    <xsl:for-each select="fg:distinct($types)"><dc:type><xsl:call-template name="text-or-entity"/></dc:type></xsl:for-each>
    <xsl:choose>
      <xsl:when test="$types and (not(@type) or $edmType != 'VIDEO')"/>
      <xsl:when test="@type[normalize-space()][not(. = $types)]"><dc:type><xsl:value-of select="@type"/></dc:type></xsl:when>
      <xsl:when test="not($types)"><dc:type xml:lang="en"><xsl:value-of select="fg:label('media-types', $edmType)"/></dc:type></xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- The day of a deposit, of an encoding, of a copy or of one part would pass for the date of the work. -->
  <xsl:template name="dates">
    <xsl:variable name="dates" select="($ownLevels[not(self::c:item)] | $events)/c:date[not(@typeCode = 'acquired'
            or @typeCode = 'digitised'
                                       or @typeCode = 'modified' or @typeCode = 'available')]"/>
    <xsl:variable name="created" select="$dates[@typeCode = 'created' or @typeCode = 'reference'
            or parent::c:event/@type != 'publication']"/>
    <xsl:variable name="issued" select="$dates[@typeCode = 'issued' or parent::c:event/@type = 'publication']"/>
    <xsl:for-each select="fg:distinct($created)"><dcterms:created><xsl:value-of select="."/></dcterms:created></xsl:for-each>
    <xsl:for-each select="fg:distinct($issued)"><dcterms:issued><xsl:value-of select="."/></dcterms:issued></xsl:for-each>
    <xsl:for-each select="fg:distinct($dates[not(. = $created or . = $issued)])">
      <dc:date><xsl:value-of select="."/></dc:date>
    </xsl:for-each>
  </xsl:template>

  <!-- The words about rights, and any other statement of the work than that in edm:rights. A video's go with the video. -->
  <xsl:template name="rights">
    <xsl:variable name="own" select="$statements[not(parent::c:item/c:link/@typeCode = 'watch')]"/>
    <xsl:for-each select="fg:distinct($own[not(@code and contains(., '.org/')) or contains(., ' ')] | $own/@code[. != $rightsCode])">
      <dc:rights><xsl:call-template name="text"/></dc:rights>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="relations">
    <xsl:variable name="relations" select="$versions/c:relation"/>
    <xsl:variable name="ofEdm" select="$relations[contains($ordered, concat(' ', @type, ' '))][fg:isIri(string(@target))]"/>
    <xsl:for-each select="fg:distinct($levels/c:collection/c:title[1])">
      <dcterms:isPartOf><xsl:call-template name="text"/></dcterms:isPartOf>
    </xsl:for-each>
    <xsl:for-each select="fg:distinct($levels[self::c:part]/c:title[1][not(. = $titles)])">
      <dcterms:hasPart><xsl:call-template name="text"/></dcterms:hasPart>
    </xsl:for-each>
    <xsl:apply-templates select="$relations[count(. | $ofEdm) > count($ofEdm)]"/>
    <xsl:apply-templates select="fg:distinct($links[not(. = $views or . = $pages[1] or . = $levels/c:identifier or @typeCode = 'rights'
                                                        or @type = 'sameAs' or @type = 'dataProvider' or @type = 'provider')])"/>
    <xsl:for-each select="$work/c:detail[@type = 'currentLocation'][1]">
      <edm:currentLocation><xsl:call-template name="text"/></edm:currentLocation>
    </xsl:for-each>
    <xsl:for-each select="$ofEdm">
      <xsl:sort select="string-length(substring-before($ordered, concat(' ', @type, ' ')))" data-type="number"/>
      <xsl:element name="edm:{@type}"><xsl:attribute name="rdf:resource"><xsl:value-of select="@target"/></xsl:attribute></xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:relation">
    <xsl:variable name="term" select="fg:relation(string(@type), 'dcterms')"/>
    <xsl:variable name="words"><xsl:call-template name="relation-title"/></xsl:variable>
    <xsl:variable name="element">
      <xsl:call-template name="property"><xsl:with-param name="name" select="$term"/></xsl:call-template>
    </xsl:variable>
    <xsl:if test="normalize-space($words)">
      <xsl:element name="{$element}">
        <xsl:choose>
          <xsl:when test="starts-with($words, 'http') and fg:isIri(string($words))">
            <xsl:attribute name="rdf:resource"><xsl:value-of select="$words"/></xsl:attribute>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="$words"/></xsl:otherwise>
        </xsl:choose>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:link">
    <xsl:variable name="element">
      <xsl:call-template name="property"><xsl:with-param name="name" select="string(@type)"/></xsl:call-template>
    </xsl:variable>
    <xsl:element name="{$element}">
      <xsl:attribute name="rdf:resource"><xsl:value-of select="normalize-space()"/></xsl:attribute>
    </xsl:element>
  </xsl:template>

  <!-- The property of this name if EDM has one that takes an address, else dc:relation. -->
  <xsl:template name="property">
    <xsl:param name="name"/>
    <xsl:choose>
      <xsl:when test="not(fg:matches($name, '^[a-zA-Z]+\z'))">dc:relation</xsl:when>
      <xsl:when test="contains($referring, concat(' dc:', $name, ' '))"><xsl:value-of select="concat('dc:', $name)"/></xsl:when>
      <xsl:when test="contains($qualified, concat(' ', $name, ' '))"><xsl:value-of select="concat('dcterms:', $name)"/></xsl:when>
      <xsl:otherwise>dc:relation</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:description"><dc:description><xsl:call-template name="text"/></dc:description></xsl:template>
  <xsl:template match="c:subject"><dc:subject><xsl:call-template name="text-or-entity"/></dc:subject></xsl:template>
  <xsl:template match="c:coverage"><dc:coverage><xsl:call-template name="text-or-entity"/></dc:coverage></xsl:template>
  <xsl:template match="c:detail[@type = 'source']"><dc:source><xsl:call-template name="text"/></dc:source></xsl:template>
  <xsl:template match="c:ownership"><dcterms:provenance><xsl:call-template name="text"/></dcterms:provenance></xsl:template>

  <xsl:template match="c:description[@type = 'tableOfContents'][../c:title]">
    <dcterms:tableOfContents><xsl:call-template name="text"/></dcterms:tableOfContents>
  </xsl:template>

  <xsl:template match="c:coverage[@typeCode = 'spatial']">
    <dcterms:spatial><xsl:call-template name="text-or-entity"/></dcterms:spatial>
  </xsl:template>

  <xsl:template match="c:coverage[@typeCode = 'temporal']">
    <dcterms:temporal><xsl:call-template name="text-or-entity"/></dcterms:temporal>
  </xsl:template>

  <!-- EDM has no country of production. The film archives in Europeana give it as a place. -->
  <xsl:template match="c:country"><dcterms:spatial><xsl:call-template name="text"/></dcterms:spatial></xsl:template>

  <xsl:template match="c:country[@label and not(@doubt)]">
    <dcterms:spatial xml:lang="en"><xsl:value-of select="@label"/></dcterms:spatial>
  </xsl:template>

  <xsl:template match="c:duration | c:length | c:detail[@type = 'extent' or @type = 'dimensions']">
    <dcterms:extent><xsl:call-template name="text"/></dcterms:extent>
  </xsl:template>

  <xsl:template match="c:carrier[@typeCode = 'physical']"><dcterms:medium><xsl:call-template name="text"/></dcterms:medium></xsl:template>

  <xsl:template match="c:carrier | c:gauge | c:colour | c:sound | c:aspectRatio | c:detail[@type = 'format']">
    <dc:format><xsl:call-template name="text"/></dc:format>
  </xsl:template>
</xsl:stylesheet>
