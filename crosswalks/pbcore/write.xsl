<?xml version="1.0" encoding="UTF-8"?>
<!-- PBCore 2.1.
     A stylesheet that imports this one can override any template of the mode "pbcore", which writes one statement or entity. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:include href="write-instantiation.xsl"/>
  <xsl:include href="write-shared.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <pbcoreDescriptionDocument>
        <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
        <xsl:call-template name="asset"/>
      </pbcoreDescriptionDocument>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:part" mode="pbcore">
    <pbcorePart>
      <xsl:call-template name="attributes">
        <xsl:with-param name="typeAs" select="'partType'"/>
        <xsl:with-param name="also"
                        select="' startTime endTime timeAnnotation partTypeSource partTypeRef titleTypeVersion titleTypeAnnotation '"/>
      </xsl:call-template>
      <xsl:call-template name="asset"/>
    </pbcorePart>
  </xsl:template>

  <!-- An asset is the work with its variants, and the titles and credits of the levels below. -->
  <xsl:template name="asset">
    <xsl:variable name="content" select=". | c:variant"/>
    <xsl:variable name="versions" select="$content | c:variant/c:manifestation"/>
    <xsl:variable name="events"
        select="$versions/c:event[@type = 'production' or @type = 'publication' or @type = 'recording' or @type = 'performance']"/>
    <xsl:variable name="credits" select="($versions/c:credit | $events/c:credit)[normalize-space(c:agent/c:name)]"/>

    <xsl:if test="not(self::c:part) and (@type or not(self::c:work))">
      <pbcoreAssetType source="{$workType}">
        <xsl:value-of select="@type"/>
        <xsl:if test="not(@type)"><xsl:value-of select="local-name()"/></xsl:if>
      </pbcoreAssetType>
    </xsl:if>
    <xsl:apply-templates select="$content/c:form[@type = 'asset type'][normalize-space()]" mode="pbcore"/>
    <xsl:apply-templates select="($content/c:date | $events[not(parent::c:manifestation)]/c:date)[normalize-space()]" mode="pbcore"/>

    <xsl:apply-templates select="$content/c:identifier[normalize-space()]" mode="pbcore"/>
    <xsl:if test="not($content/c:identifier[normalize-space()])">
      <pbcoreIdentifier><xsl:call-template name="supplied-identifier"/></pbcoreIdentifier>
    </xsl:if>

    <xsl:variable name="titles" select="($content/c:title | self::c:agent/c:name)[normalize-space()]"/>
    <xsl:variable name="titlesBelow" select="c:variant/c:manifestation/c:title | c:variant/c:manifestation/c:item/c:title"/>
    <xsl:variable name="lower" select="$titlesBelow[normalize-space() and not(. = $titles)]"/>
    <xsl:apply-templates select="$titles" mode="pbcore"/>
    <xsl:if test="$lower"><xsl:apply-templates select="fg:distinct($lower)" mode="pbcore"/></xsl:if>
    <xsl:if test="not($titles or $lower)">
      <pbcoreTitle annotation="{$placeholder}"><xsl:value-of select="fg:title(.)"/></pbcoreTitle>
    </xsl:if>

    <xsl:apply-templates select="$content/c:subject[normalize-space()]" mode="pbcore"/>
    <xsl:apply-templates select="$content/c:description[normalize-space()]" mode="pbcore"/>
    <xsl:if test="not($content/c:description[normalize-space()])">
      <pbcoreDescription annotation="{$placeholder}">No description</pbcoreDescription>
    </xsl:if>
    <xsl:apply-templates select="($content/c:genre | $content/c:form[not(@type = 'asset type')])[normalize-space()]" mode="pbcore"/>
    <xsl:variable name="links" select="$content/c:link[not(@typeCode = 'rights')][normalize-space()]"/>
    <xsl:apply-templates select="$content/c:relation | $links | $content/c:collection" mode="pbcore">
      <xsl:with-param name="level" select="'pbcore'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$content/c:coverage[normalize-space()]" mode="pbcore"/>
    <xsl:apply-templates select="$content/c:audience[not(@type = 'rating')][normalize-space()]" mode="pbcore"/>
    <xsl:apply-templates select="$content/c:audience[@type = 'rating'][normalize-space()]" mode="pbcore"/>
    <xsl:variable name="untyped" select="$credits[not(@type = 'creator' or @type = 'contributor' or @type = 'publisher')]"/>
    <xsl:apply-templates select="$credits[@type = 'creator'] | $untyped[fg:creditKind(.) = 'creator']" mode="pbcore">
      <xsl:with-param name="kind" select="'creator'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$credits[@type = 'contributor'] | $untyped[fg:creditKind(.) = 'contributor']" mode="pbcore">
      <xsl:with-param name="kind" select="'contributor'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$credits[@type = 'publisher'] | $untyped[fg:creditKind(.) = 'publisher']" mode="pbcore">
      <xsl:with-param name="kind" select="'publisher'"/>
    </xsl:apply-templates>
    <xsl:variable name="rights"
        select="$content/*[self::c:rights or self::c:link[@typeCode = 'rights'] or self::c:detail[@type = 'embedded rights' and @markup]]"/>
    <xsl:for-each select="$rights[normalize-space()]">
      <pbcoreRightsSummary><xsl:call-template name="rights"/></pbcoreRightsSummary>
    </xsl:for-each>
    <xsl:call-template name="rights-links">
      <xsl:with-param name="element" select="'pbcoreRightsSummary'"/>
      <xsl:with-param name="rights" select="$rights"/>
    </xsl:call-template>

    <xsl:apply-templates select="c:variant/c:manifestation/c:item | c:variant/c:manifestation[not(c:item)]" mode="pbcore"/>
    <xsl:variable name="withoutManifestation" select="self::*[not(c:variant/c:manifestation)] | c:variant[not(c:manifestation)]"/>
    <xsl:apply-templates mode="as-instantiation"
                         select="$withoutManifestation[c:carrier or c:duration or c:language or c:colour or c:sound or c:mediaType
                                 or c:aspectRatio or c:gauge or c:length]"/>

    <xsl:apply-templates mode="annotation"
                         select="$content/*[self::c:note or self::c:country or self::c:event or self::c:paratext or self::c:place
                                 or self::c:detail[not(@extension or @markup)] or self::c:name[not(parent::c:agent)] or self::c:role
                                 or self::c:generation or self::c:holder or self::c:storage or self::c:address or self::c:ownership
                                 or self::c:preservationNote or self::c:enteredBy]">
      <xsl:with-param name="name" select="'pbcoreAnnotation'"/>
    </xsl:apply-templates>
    <!-- The interview tape profile puts this flag on the asset, so it names the copy that it is about. -->
    <xsl:for-each select="c:variant/c:manifestation/c:item/c:detail[@type = 'Matching timecode']">
      <pbcoreAnnotation annotationType="{@type}" ref="{../c:identifier}"><xsl:value-of select="."/></pbcoreAnnotation>
    </xsl:for-each>
    <xsl:apply-templates select="c:part" mode="pbcore"/>
    <xsl:for-each select="$content/c:detail[@extension or (@markup and not(@type = 'embedded rights'))][normalize-space()]">
      <pbcoreExtension><xsl:call-template name="extension"/></pbcoreExtension>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:form[@type = 'asset type']" mode="pbcore">
    <pbcoreAssetType><xsl:call-template name="value"><xsl:with-param name="typeAs" select="''"/></xsl:call-template></pbcoreAssetType>
  </xsl:template>

  <xsl:template match="c:date" mode="pbcore">
    <pbcoreAssetDate><xsl:call-template name="date"/></pbcoreAssetDate>
  </xsl:template>

  <xsl:template match="c:identifier" mode="pbcore">
    <pbcoreIdentifier source="{$notStated}"><xsl:call-template name="value"/></pbcoreIdentifier>
  </xsl:template>

  <xsl:template match="c:title | c:name" mode="pbcore">
    <pbcoreTitle>
      <xsl:if test="not(@type) and (parent::c:variant or parent::c:manifestation or parent::c:item)">
        <xsl:attribute name="titleType">Version</xsl:attribute>
      </xsl:if>
      <xsl:call-template name="value">
        <xsl:with-param name="typeAs" select="'titleType'"/>
        <xsl:with-param name="also"
                        select="' titleTypeSource titleTypeRef titleTypeVersion titleTypeAnnotation startTime endTime timeAnnotation '"/>
        <xsl:with-param name="remark" select="parent::c:variant/@type"/>
      </xsl:call-template>
    </pbcoreTitle>
  </xsl:template>

  <xsl:template match="c:subject" mode="pbcore">
    <pbcoreSubject>
      <xsl:call-template name="value">
        <xsl:with-param name="typeAs" select="'subjectType'"/>
        <xsl:with-param name="also"
            select="' subjectTypeSource subjectTypeRef subjectTypeVersion subjectTypeAnnotation startTime endTime timeAnnotation '"/>
      </xsl:call-template>
    </pbcoreSubject>
  </xsl:template>

  <xsl:template match="c:description" mode="pbcore">
    <pbcoreDescription>
      <xsl:call-template name="value">
        <xsl:with-param name="typeAs" select="'descriptionType'"/>
        <xsl:with-param name="also" select="' descriptionTypeSource descriptionTypeRef descriptionTypeVersion descriptionTypeAnnotation
            segmentType segmentTypeSource segmentTypeRef segmentTypeVersion segmentTypeAnnotation startTime endTime timeAnnotation '"/>
      </xsl:call-template>
    </pbcoreDescription>
  </xsl:template>

  <xsl:template match="c:genre | c:form" mode="pbcore">
    <pbcoreGenre>
      <xsl:call-template name="value">
        <xsl:with-param name="also" select="' startTime endTime timeAnnotation '"/>
        <xsl:with-param name="remark"><xsl:if test="self::c:form and not(@annotation)">Form</xsl:if></xsl:with-param>
      </xsl:call-template>
    </pbcoreGenre>
  </xsl:template>

  <xsl:template match="c:coverage" mode="pbcore">
    <pbcoreCoverage>
      <coverage>
        <xsl:call-template name="value">
          <xsl:with-param name="also" select="' startTime endTime timeAnnotation '"/>
          <xsl:with-param name="typeAs" select="''"/>
          <xsl:with-param name="remark" select="@type[not(../@typeCode)]"/>
        </xsl:call-template>
      </coverage>
      <xsl:if test="@typeCode = 'spatial'"><coverageType>Spatial</coverageType></xsl:if>
      <xsl:if test="@typeCode = 'temporal'"><coverageType>Temporal</coverageType></xsl:if>
    </pbcoreCoverage>
  </xsl:template>

  <xsl:template match="c:audience" mode="pbcore">
    <pbcoreAudienceLevel>
      <xsl:call-template name="value"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
    </pbcoreAudienceLevel>
  </xsl:template>

  <xsl:template match="c:audience[@type = 'rating']" mode="pbcore">
    <pbcoreAudienceRating>
      <xsl:call-template name="value"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
    </pbcoreAudienceRating>
  </xsl:template>

  <xsl:template match="c:credit" mode="pbcore">
    <xsl:param name="kind"/>
    <xsl:choose>
      <xsl:when test="$kind = 'creator'">
        <pbcoreCreator>
          <creator>
            <xsl:call-template name="credited"><xsl:with-param name="untold" select="c:detail | c:note"/></xsl:call-template>
          </creator>
          <xsl:for-each select="c:role[normalize-space()]"><creatorRole><xsl:call-template name="value"/></creatorRole></xsl:for-each>
        </pbcoreCreator>
      </xsl:when>
      <xsl:when test="$kind = 'publisher'">
        <pbcorePublisher>
          <publisher>
            <xsl:call-template name="credited"><xsl:with-param name="untold" select="c:detail | c:note"/></xsl:call-template>
          </publisher>
          <xsl:for-each select="c:role[normalize-space()]"><publisherRole><xsl:call-template name="value"/></publisherRole></xsl:for-each>
        </pbcorePublisher>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="portrayals" select="c:role[normalize-space()]/following-sibling::*[1][self::c:detail and @type = 'character']"/>
        <pbcoreContributor>
          <contributor>
            <xsl:call-template name="credited">
              <xsl:with-param name="untold" select="(c:detail | c:note)[count(. | $portrayals) > count($portrayals)]"/>
            </xsl:call-template>
          </contributor>
          <xsl:for-each select="c:role[normalize-space()]">
            <contributorRole>
              <xsl:for-each select="following-sibling::*[1][self::c:detail and @type = 'character']">
                <xsl:attribute name="portrayal"><xsl:value-of select="."/></xsl:attribute>
              </xsl:for-each>
              <xsl:call-template name="value"/>
            </contributorRole>
          </xsl:for-each>
        </pbcoreContributor>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A credit that is true of one variant only says which. -->
  <xsl:template name="credited">
    <xsl:param name="untold"/>
    <xsl:variable name="name" select="c:agent/c:name[1]"/>
    <xsl:if test="$name/@scheme"><xsl:attribute name="source"><xsl:value-of select="$name/@scheme"/></xsl:attribute></xsl:if>
    <xsl:copy-of select="$name/@ref | $name/@version"/>
    <xsl:variable name="authorities" select="c:agent[not($name/@ref)]/c:identifier[fg:authority(.)]
                                             [not($name/@scheme) or $name/@scheme = fg:authorityName(.)]"/>
    <xsl:if test="$authorities">
      <xsl:attribute name="source"><xsl:value-of select="fg:authorityName($authorities)"/></xsl:attribute>
      <xsl:attribute name="ref"><xsl:value-of select="fg:authority($authorities)"/></xsl:attribute>
    </xsl:if>
    <xsl:call-template name="attributes">
      <xsl:with-param name="typeAs" select="''"/>
      <xsl:with-param name="also" select="' affiliation affiliationSource affiliationRef affiliationVersion affiliationAnnotation
          startTime endTime timeAnnotation '"/>
      <xsl:with-param name="remark">
        <xsl:for-each select="$untold | parent::c:variant/@type">
          <xsl:if test="position() > 1">; </xsl:if>
          <xsl:if test="@type"><xsl:value-of select="concat(@type, ': ')"/></xsl:if>
          <xsl:value-of select="."/>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
    <xsl:value-of select="$name"/>
  </xsl:template>
</xsl:stylesheet>
