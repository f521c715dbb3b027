<?xml version="1.0" encoding="UTF-8"?>
<!-- EBUCore 1.10. This file has what describes the content. The mode "ebucore" writes one statement or entity. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:import href="../common/authorities.xsl"/>
  <xsl:import href="../common/terms.xsl"/>
  <xsl:include href="write-shared.xsl"/>
  <xsl:include href="write-dates.xsl"/>
  <xsl:include href="write-agents.xsl"/>
  <xsl:include href="write-format.xsl"/>
  <xsl:include href="write-tracks.xsl"/>

  <xsl:template match="/">
    <xsl:for-each select="c:record/*">
      <ebuCoreMain version="1.10">
        <xsl:for-each select="c:identifier[@scheme = 'documentId'][fg:matches(string(.), $token)][1]">
          <xsl:attribute name="documentId"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
        <coreMetadata><xsl:call-template name="content"/></coreMetadata>
        <xsl:for-each select="c:detail[@type = 'record source'][not(@private)][normalize-space()][1]">
          <metadataProvider><xsl:call-template name="organisation"/></metadataProvider>
        </xsl:for-each>
      </ebuCoreMain>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:part" mode="ebucore">
    <xsl:variable name="duration" select="c:duration[normalize-space()][1]"/>
    <part>
      <xsl:call-template name="labelled"/>
      <xsl:for-each select="c:identifier[@scheme = 'partId'][fg:matches(string(.), $token)][1]">
        <xsl:attribute name="partId"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="(c:title[@scheme = 'partName'] | c:detail[@type = 'part name'])[1]">
        <xsl:attribute name="partName"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="content"/>
      <xsl:for-each select="@startTime[normalize-space()]"><partStartTime><xsl:call-template name="time"/></partStartTime></xsl:for-each>
      <xsl:for-each select="$duration"><partDuration><xsl:call-template name="duration"/></partDuration></xsl:for-each>
      <xsl:for-each select="@endTime[normalize-space()][not($duration)]">
        <partEndTime><xsl:call-template name="time"/></partEndTime>
      </xsl:for-each>
    </part>
  </xsl:template>

  <!-- The work with its variants, and the titles, credits, languages and rights of the levels below, in the order of earlier versions. -->
  <xsl:template name="content">
    <xsl:variable name="content" select=". | c:variant"/>
    <xsl:variable name="versions" select="$content | c:variant/c:manifestation"/>
    <xsl:variable name="levels" select="$versions | c:variant/c:manifestation/c:item"/>
    <xsl:variable name="said" select="$content/*[not(*)][normalize-space()]"/>
    <xsl:variable name="events" select="$versions/c:event[@type = 'production' or @type = 'publication' or @type = 'recording']"/>
    <xsl:variable name="credits" select="($versions/c:credit | $events/c:credit)[normalize-space(c:agent/c:name)]"/>

    <xsl:call-template name="titles">
      <xsl:with-param name="titles"
                      select="($levels/c:title[not(@scheme = 'partName' and parent::c:part)] | self::c:agent/c:name)[normalize-space()]"/>
    </xsl:call-template>
    <xsl:apply-templates select="$credits[fg:creditKind(.) = 'creator']" mode="ebucore"/>
    <xsl:apply-templates select="$said[self::c:subject]" mode="ebucore"/>
    <xsl:apply-templates select="$said[self::c:description]" mode="ebucore"/>
    <xsl:apply-templates mode="as-description" select="$content/c:paratext
        | $said[self::c:note or self::c:place or self::c:holder or self::c:generation or self::c:storage or self::c:address
                or self::c:ownership or self::c:preservationNote or self::c:enteredBy or self::c:detail
                or self::c:duration[not(parent::c:part) and $versions/self::c:manifestation/c:duration]]"/>
    <xsl:apply-templates select="$credits[fg:creditKind(.) = 'publisher']" mode="ebucore"/>
    <xsl:apply-templates select="$credits[fg:creditKind(.) = 'contributor']" mode="ebucore"/>
    <xsl:call-template name="dates"><xsl:with-param name="events" select="$events"/></xsl:call-template>
    <xsl:call-template name="types">
      <xsl:with-param name="said" select="$said"/>
      <xsl:with-param name="mediaTypes" select="$levels/c:mediaType"/>
    </xsl:call-template>
    <xsl:call-template name="formats"/>
    <xsl:apply-templates select="$said[self::c:identifier]" mode="ebucore"/>
    <xsl:if test="not($said[self::c:identifier]) and normalize-space(@key)">
      <identifier><dc:identifier><xsl:value-of select="@key"/></dc:identifier></identifier>
    </xsl:if>
    <xsl:for-each select="$said[self::c:detail][@type = 'source'][not(@private)]">
      <dc:source><xsl:value-of select="."/></dc:source>
    </xsl:for-each>
    <xsl:call-template name="languages">
      <xsl:with-param name="languages" select="$levels/c:language[normalize-space()]"/>
    </xsl:call-template>
    <xsl:if test="self::c:work and @id and $siteUrl">
      <relation typeLabel="Catalogue page"><relationLink><xsl:call-template name="page"/></relationLink></relation>
    </xsl:if>
    <xsl:apply-templates mode="ebucore" select="$levels/c:relation[not(parent::c:item)] | $levels/c:collection
                                                | $said[self::c:link][not(@typeCode = 'rights' or @typeCode = 'watch')]"/>
    <xsl:apply-templates select="$said[self::c:coverage or self::c:country]" mode="ebucore"/>
    <xsl:apply-templates select="fg:distinct($levels/c:rights | $levels/c:link[@typeCode = 'rights'])" mode="rights"/>
    <xsl:for-each select="$said[self::c:detail][@type = 'version'][not(@private)]">
      <version><xsl:value-of select="."/></version>
    </xsl:for-each>
    <xsl:if test="$events[@type = 'publication']">
      <publicationHistory><xsl:apply-templates select="$events[@type = 'publication']" mode="publication"/></publicationHistory>
    </xsl:if>
    <xsl:for-each select="$said[self::c:audience][@type = 'rating']">
      <audienceRating>
        <xsl:for-each select="@scheme"><xsl:attribute name="ratingSystem"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <ratingValue><xsl:value-of select="."/></ratingValue>
      </audienceRating>
    </xsl:for-each>
    <xsl:apply-templates select="$content/c:event[not(@type = 'publication')]" mode="ebucore"/>
    <xsl:apply-templates select="c:part" mode="ebucore"/>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:param name="titles"/>
    <xsl:variable name="listed"><xsl:call-template name="listed-title"/></xsl:variable>
    <xsl:variable name="main" select="$titles[. = $listed][1] | c:title[@typeCode = 'preferred'][normalize-space()]"/>
    <xsl:for-each select="$main"><title><xsl:call-template name="title"/></title></xsl:for-each>
    <xsl:variable name="own" select="$titles[count(.. | current()) = 1]"/>
    <xsl:for-each select="$own[count(. | $main) > count($main)]">
      <alternativeTitle><xsl:call-template name="title"/></alternativeTitle>
    </xsl:for-each>
    <xsl:for-each select="fg:distinct($titles[not(. = $own or . = $main)])">
      <alternativeTitle><xsl:call-template name="title"/></alternativeTitle>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="title">
    <xsl:call-template name="labelled"/>
    <xsl:copy-of select="@note"/>
    <dc:title><xsl:call-template name="text"/></dc:title>
  </xsl:template>

  <xsl:template match="c:subject" mode="ebucore">
    <subject>
      <xsl:call-template name="labelled"/>
      <dc:subject><xsl:call-template name="text"/></dc:subject>
      <xsl:for-each select="@ref[fg:isUri(string(.))]"><subjectCode><xsl:value-of select="."/></subjectCode></xsl:for-each>
      <xsl:for-each select="@scheme"><attributor><xsl:call-template name="organisation"/></attributor></xsl:for-each>
    </subject>
  </xsl:template>

  <xsl:template match="c:description" mode="ebucore">
    <description>
      <xsl:call-template name="labelled"/>
      <dc:description><xsl:call-template name="text"/></dc:description>
    </description>
  </xsl:template>

  <!-- These have elements or attributes of their own. -->
  <xsl:template mode="as-description" match="c:detail[not(@private)][@type = 'source' or @type = 'version']
      | c:part/c:detail[@type = 'part name'] | c:record/*/c:detail[@type = 'record source'][not(@private)][1]"/>

  <xsl:template match="*" mode="as-description">
    <description>
      <xsl:call-template name="note-kind"/>
      <dc:description><xsl:call-template name="note-text"/></dc:description>
    </description>
  </xsl:template>

  <xsl:template name="types">
    <xsl:param name="said"/>
    <xsl:param name="mediaTypes"/>
    <xsl:variable name="forms" select="$said[self::c:form]"/>
    <xsl:variable name="audiences" select="$said[self::c:audience][not(@type = 'rating')]"/>
    <xsl:variable name="workType" select="self::c:work/@type[normalize-space()]"/>
    <xsl:if test="$mediaTypes or $said[self::c:genre] or $forms or $audiences or $workType">
      <type>
        <xsl:for-each select="fg:distinct($mediaTypes)"><dc:type><xsl:value-of select="."/></dc:type></xsl:for-each>
        <xsl:for-each select="$said[self::c:genre]"><genre><xsl:call-template name="term"/></genre></xsl:for-each>
        <xsl:for-each select="$workType"><objectType typeLabel="{.}" typeLink="{$workTypeMark}"/></xsl:for-each>
        <xsl:for-each select="$forms[@type = 'asset type']"><objectType><xsl:call-template name="term"/></objectType></xsl:for-each>
        <xsl:for-each select="$audiences[not(@type = 'level')]">
          <targetAudience><xsl:call-template name="term"/></targetAudience>
        </xsl:for-each>
        <xsl:for-each select="$audiences[@type = 'level']"><audienceLevel><xsl:call-template name="term"/></audienceLevel></xsl:for-each>
        <xsl:for-each select="$forms[not(@type = 'asset type')]">
          <contentFormat><xsl:call-template name="term"/></contentFormat>
        </xsl:for-each>
      </type>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:identifier" mode="ebucore">
    <xsl:variable name="isAttribute"
                  select="(parent::c:part and @scheme = 'partId' or ../parent::c:record and @scheme = 'documentId')
                          and fg:matches(string(.), $token) and not(preceding-sibling::c:identifier/@scheme = @scheme)"/>
    <xsl:if test="not($isAttribute)">
      <identifier>
        <xsl:call-template name="labelled"><xsl:with-param name="label" select="@type | @scheme[not(../@type)]"/></xsl:call-template>
        <xsl:for-each select="@scheme[../@type]"><xsl:attribute name="formatLabel"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:copy-of select="@note"/>
        <dc:identifier><xsl:value-of select="."/></dc:identifier>
        <xsl:for-each select="@attributor"><attributor><xsl:call-template name="organisation"/></attributor></xsl:for-each>
      </identifier>
    </xsl:if>
  </xsl:template>

  <xsl:template name="languages">
    <xsl:param name="languages"/>
    <xsl:for-each select="$languages">
      <xsl:variable name="place" select="position()"/>
      <xsl:variable name="tag"><xsl:call-template name="language-tag"/></xsl:variable>
      <xsl:if test="not($languages[position() &lt; $place][. = current() and string(@type) = string(current()/@type)])">
        <language>
          <xsl:call-template name="labelled"/>
          <dc:language><xsl:value-of select="fg:choose(string($tag) != '', string($tag), string(.))"/></dc:language>
        </language>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- An identifier has the title of what it names as its note. -->
  <xsl:template match="c:relation | c:link" mode="ebucore">
    <xsl:variable name="named" select="fg:code('ebucore-relations', string(@type))"/>
    <xsl:variable name="element" select="fg:choose($named != '', $named, fg:relation(string(@type), 'ebucore'))"/>
    <xsl:variable name="inWords"><xsl:call-template name="relation-target"/></xsl:variable>
    <xsl:variable name="target" select="normalize-space(concat(self::c:link, $inWords))"/>
    <xsl:variable name="title" select="(c:title | @targetTitle)[normalize-space()][last()]"/>
    <xsl:if test="$target">
      <xsl:element name="{fg:choose($element != '', $element, 'relation')}">
        <xsl:if test="@type != $element"><xsl:call-template name="labelled"/></xsl:if>
        <xsl:choose>
          <xsl:when test="self::c:link and fg:isIri($target)">
            <xsl:copy-of select="@note"/>
            <relationLink><xsl:value-of select="$target"/></relationLink>
          </xsl:when>
          <xsl:when test="normalize-space(@target) and ($title or @identifierType) and not($title = @target)">
            <xsl:for-each select="$title"><xsl:attribute name="note"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
            <relationIdentifier>
              <xsl:call-template name="labelled"><xsl:with-param name="label" select="@identifierType"/></xsl:call-template>
              <dc:identifier><xsl:value-of select="@target"/></dc:identifier>
            </relationIdentifier>
          </xsl:when>
          <xsl:otherwise><dc:relation><xsl:value-of select="$target"/></dc:relation></xsl:otherwise>
        </xsl:choose>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:collection" mode="ebucore">
    <xsl:for-each select="(c:title | @key[not(../c:title)])[normalize-space()][1]">
      <isPartOf typeLabel="collection"><dc:relation><xsl:value-of select="."/></dc:relation></isPartOf>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:coverage" mode="ebucore">
    <coverage>
      <xsl:call-template name="labelled"/>
      <dc:coverage><xsl:call-template name="text"/></dc:coverage>
    </coverage>
  </xsl:template>

  <xsl:template match="c:coverage[@typeCode = 'temporal']" mode="ebucore">
    <coverage><temporal><PeriodOfTime><periodName><xsl:call-template name="text"/></periodName></PeriodOfTime></temporal></coverage>
  </xsl:template>

  <xsl:template match="c:coverage[@typeCode = 'spatial'] | c:country" mode="ebucore">
    <coverage>
      <spatial>
        <location>
          <xsl:if test="self::c:country"><xsl:attribute name="typeLabel">Country of production</xsl:attribute></xsl:if>
          <xsl:for-each select="@ref[fg:isUri(string(.))]">
            <xsl:attribute name="locationId"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <name><xsl:call-template name="text"/></name>
          <xsl:for-each select="self::c:country/@code[fg:matches(string(.), '^[A-Z]+\z')]">
            <code typeLabel="ISO 3166"><xsl:value-of select="."/></code>
          </xsl:for-each>
        </location>
      </spatial>
    </coverage>
  </xsl:template>

  <xsl:template match="*" mode="rights">
    <xsl:variable name="addresses" select="(@ref | self::*)[fg:matches(string(.), '^https?://')][fg:isIri(string(.))]"/>
    <xsl:variable name="address" select="string(@code[fg:isIri(string(.))] | $addresses[not(current()/@code)])"/>
    <rights>
      <xsl:choose>
        <xsl:when test="@type = 'holder'"><rightsHolder><xsl:call-template name="organisation"/></rightsHolder></xsl:when>
        <xsl:when test="not($address) and (@type = 'copyrightStatement' or @type = 'exploitationIssues' or @type = 'disclaimer')">
          <xsl:element name="{@type}"><xsl:call-template name="text"/></xsl:element>
        </xsl:when>
        <xsl:otherwise>
          <xsl:if test="self::c:rights"><xsl:call-template name="labelled"/></xsl:if>
          <xsl:if test=". != $address"><dc:rights><xsl:call-template name="text"/></dc:rights></xsl:if>
          <xsl:if test="$address"><rightsLink><xsl:value-of select="$address"/></rightsLink></xsl:if>
        </xsl:otherwise>
      </xsl:choose>
    </rights>
  </xsl:template>
</xsl:stylesheet>
