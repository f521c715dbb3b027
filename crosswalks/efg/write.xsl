<?xml version="1.0" encoding="UTF-8"?>
<!-- EFG 3.2. It has no variants, so a variant's statements go to the creation or to its manifestations.
     What it has no element for becomes a note. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.europeanfilmgateway.eu/efg"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:include href="write-shared.xsl"/>

  <xsl:template match="/">
    <efgEntity><xsl:apply-templates select="c:record/*" mode="record"/></efgEntity>
  </xsl:template>

  <xsl:template match="c:work" mode="record">
    <xsl:variable name="isFilm" select="not(contains(' text image object dataset software interactive ', concat(' ', @type, ' ')))"/>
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
      <xsl:if test="@type"><note source="Work type"><xsl:value-of select="@type"/></note></xsl:if>
      <xsl:variable name="otherLinks"
                    select="c:link[not(@typeCode = 'watch' or @typeCode = 'page' or @typeCode = 'thumbnail'
                                       or ($isFilm and @type = 'viewFilmography'))]"/>
      <xsl:variable name="otherStatements"
                    select="$content/*[self::c:note or self::c:audience or self::c:place or self::c:part or self::c:paratext
                            or self::c:detail[not(@type = 'record source')] or self::c:storage or self::c:address or self::c:ownership
                            or self::c:preservationNote or self::c:enteredBy or self::c:holder]"/>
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

  <!-- The context is the lowest of work, variant and manifestation that the record has. -->
  <xsl:template name="manifestation">
    <xsl:param name="isFilm"/>
    <xsl:variable name="isFirst" select="position() = 1"/>
    <xsl:variable name="own" select="self::c:manifestation"/>
    <xsl:variable name="levels" select="ancestor-or-self::*"/>
    <xsl:variable name="variant" select="ancestor-or-self::c:variant"/>
    <!-- What the whole work, or a part with no manifestation, links to goes with the first manifestation. -->
    <xsl:variable name="wholes" select="ancestor-or-self::c:work[$isFirst]"/>
    <xsl:variable name="links"
                  select="($own | $variant | $variant/parent::c:part | $wholes | $wholes/descendant::c:part[not(c:variant)])/c:link"/>
    <xsl:variable name="carriers" select="$levels/c:carrier[normalize-space()]"/>
    <xsl:variable name="digital" select="$carriers[@typeCode = 'digital' or starts-with(@code, 'file')][1]"/>
    <xsl:variable name="physical" select="$carriers[not(@typeCode = 'digital' or starts-with(@code, 'file'))][1]"/>
    <xsl:variable name="colour" select="($levels/c:colour[1])[last()]"/>
    <xsl:variable name="sound" select="($levels/c:sound[1])[last()][$isFilm and (@code or @hasSound)]"/>
    <xsl:variable name="gauge" select="($levels/c:gauge[1])[last()][$isFilm]"/>
    <xsl:variable name="ratio" select="(($levels | c:track[not($levels/c:aspectRatio)])/c:aspectRatio[1])[last()][$isFilm]"/>
    <xsl:variable name="file"
        select="$own/c:detail[$isFilm and (@type = 'coding' or @type = 'originalstatus')][not(@type = preceding-sibling::c:detail/@type)]"/>
    <xsl:variable name="named"
        select="$own/c:detail[@type = 'provenance' or ($isFilm and @type = 'avCreationRel') or (not($isFilm) and @type = 'specificType')]"/>
    <xsl:element name="{fg:choose($isFilm, 'avManifestation', 'nonAVManifestation')}">
      <xsl:for-each select="$own"><xsl:call-template name="identity"/></xsl:for-each>
      <xsl:if test="not($own)">
        <identifier scheme="CP_CATEGORY_ID">
          <xsl:call-template name="derived-identifier"/>
          <xsl:text>_manifestation</xsl:text>
        </identifier>
      </xsl:if>
      <xsl:variable name="titles" select="$own/c:title | ($variant | $variant/parent::c:part)/c:title[not($own/c:title)]"/>
      <xsl:apply-templates select="($titles | $own/c:language | $own/c:track/c:language)[normalize-space()]"/>
      <xsl:choose>
        <xsl:when test="$isFilm">
          <xsl:for-each select="$levels/c:length">
            <dimension>
              <xsl:copy-of select="@unit | @reference"/>
              <xsl:value-of select="."/>
            </dimension>
          </xsl:for-each>
          <xsl:for-each select="($levels/c:duration[1])[last()]">
            <duration>
              <xsl:copy-of select="@frameRate"/>
              <xsl:choose>
                <xsl:when test="@code and not(@doubt) and not(substring(., 3, 1) = ':' and substring(., 6, 1) = ':')">
                  <xsl:value-of select="fg:timecode(number(@code))"/>
                </xsl:when>
                <xsl:otherwise><xsl:call-template name="with-unit"/></xsl:otherwise>
              </xsl:choose>
            </duration>
          </xsl:for-each>
          <xsl:if test="$physical or $digital or $gauge or $ratio or $colour or $sound or $file">
            <format>
              <xsl:for-each select="$physical"><carrier><xsl:value-of select="."/></carrier></xsl:for-each>
              <xsl:for-each select="$gauge"><gauge><xsl:value-of select="."/></gauge></xsl:for-each>
              <xsl:for-each select="$ratio"><aspectRatio><xsl:value-of select="."/></aspectRatio></xsl:for-each>
              <xsl:apply-templates select="$colour"/>
              <xsl:for-each select="$sound">
                <sound hasSound="{@code != 'silent' or (not(@code) and contains(' true 1 yes ', concat(' ', @hasSound, ' ')))}">
                  <xsl:copy-of select="@recording[. = 'true' or . = 'false']"/>
                  <xsl:value-of select="."/>
                </sound>
              </xsl:for-each>
              <xsl:if test="$digital or $file">
                <digital>
                  <xsl:for-each select="$digital"><container><xsl:value-of select="."/></container></xsl:for-each>
                  <xsl:apply-templates select="$file" mode="by-type"/>
                </digital>
              </xsl:if>
            </format>
          </xsl:if>
        </xsl:when>
        <xsl:otherwise>
          <xsl:for-each select="$levels/c:mediaType"><type><xsl:value-of select="."/></type></xsl:for-each>
          <xsl:for-each select="$own/c:date">
            <date>
              <xsl:copy-of select="@type[. = 'issued' or . = 'digitised']"/>
              <xsl:value-of select="."/>
            </date>
          </xsl:for-each>
          <xsl:for-each select="$digital">
            <digitalFormat>
              <xsl:copy-of select="@status | @size | @resolution"/>
              <xsl:value-of select="."/>
            </digitalFormat>
          </xsl:for-each>
          <xsl:for-each select="$physical">
            <physicalFormat>
              <xsl:copy-of select="@size"/>
              <xsl:value-of select="."/>
            </physicalFormat>
          </xsl:for-each>
          <xsl:apply-templates select="$colour"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:variable name="coverage" select="$own/c:coverage[@typeCode = 'temporal' or @notation = 'latlng' or @notation = 'altitude']"/>
      <xsl:if test="$coverage">
        <coverage>
          <xsl:for-each select="$coverage">
            <xsl:if test="@typeCode = 'temporal'"><temporal><xsl:value-of select="."/></temporal></xsl:if>
            <xsl:if test="not(@typeCode = 'temporal')"><spatial type="{@notation}"><xsl:value-of select="."/></spatial></xsl:if>
          </xsl:for-each>
        </coverage>
      </xsl:if>
      <xsl:variable name="holders" select="$levels/c:rights[@type = 'holder' or @type = 'rightsHolder']"/>
      <xsl:variable name="rights"
                    select="$levels/c:rights[count(. | $holders) > count($holders)] | $levels/c:link[@typeCode = 'rights' and @code]"/>
      <xsl:for-each select="$holders">
        <rightsHolder>
          <xsl:copy-of select="@URL"/>
          <xsl:value-of select="."/>
        </rightsHolder>
      </xsl:for-each>
      <xsl:for-each select="fg:distinct($rights[not(@code and contains(., '.org/')) or contains(., ' ')] | $rights/@code)">
        <rightsStatus><xsl:value-of select="."/></rightsStatus>
      </xsl:for-each>
      <xsl:for-each select="($links | $own/c:item/c:link[not(@type = 'isShownBy' or @type = 'uri')])[@typeCode = 'thumbnail']">
        <thumbnail><xsl:value-of select="."/></thumbnail>
      </xsl:for-each>
      <xsl:apply-templates select="$named" mode="by-type"/>
      <xsl:for-each select="$variant/@type | $own/@type">
        <note source="{local-name(..)} type"><xsl:value-of select="."/></note>
      </xsl:for-each>
      <xsl:variable name="taken" select="$physical | $digital | $colour | $sound | $gauge | $ratio | $file | $named | $coverage"/>
      <xsl:variable name="restOfVariant" select="$variant/c:date | $variant/c:identifier
          | $variant/c:link[not(@typeCode = 'watch' or @typeCode = 'page' or @typeCode = 'thumbnail')]"/>
      <xsl:variable name="restOfOwn"
                    select="$own/*[count(. | $taken) > count($taken)]
                            [not(self::c:identifier or self::c:title or self::c:language or self::c:rights
                            or self::c:item or self::c:credit or self::c:collection
                            or self::c:link[@typeCode = 'thumbnail' or @typeCode = 'watch' or @typeCode = 'page']
                            or self::c:detail[@type = 'record source']
                            or ($isFilm and (self::c:length or self::c:duration[not(preceding-sibling::c:duration)]))
                            or (not($isFilm) and (self::c:mediaType or self::c:date))
                            or self::c:event[c:title and count(*) = 1 + count(c:detail[@type = 'event type'])]
                            [@type = 'publication' or @type = 'decision'])]"/>
      <xsl:apply-templates mode="note" select="$restOfVariant | $restOfOwn"/>
      <xsl:apply-templates select="$own/c:item"/>
      <!-- EFG looks for a film online only in an item. Each video gets one, with the page beside it; a page alone gets its own. -->
      <xsl:variable name="videos" select="$links[@typeCode = 'watch']"/>
      <xsl:variable name="pages" select="$links[@typeCode = 'page']"/>
      <xsl:for-each select="$videos | $pages[not($videos) or position() > 1]">
        <item>
          <identifier scheme="URL"><xsl:value-of select="."/></identifier>
          <xsl:if test="@typeCode = 'watch'"><isShownBy><xsl:value-of select="."/></isShownBy></xsl:if>
          <xsl:for-each select="self::*[@typeCode = 'page'] | $pages[1][current()/@typeCode = 'watch']">
            <isShownAt><xsl:value-of select="."/></isShownAt>
          </xsl:for-each>
        </item>
      </xsl:for-each>
      <xsl:apply-templates select="$own/c:event[@type = 'publication' or @type = 'decision' or ($isFilm and @type = 'production')]"/>
      <xsl:apply-templates select="$variant/c:credit | $own/c:credit"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:item">
    <item>
      <xsl:copy-of select="@highQuality[. = 'true' or . = 'false']"/>
      <xsl:call-template name="identifiers"/>
      <xsl:for-each select="*[normalize-space() or @target]">
        <xsl:choose>
          <xsl:when test="self::c:identifier or self::c:collection"/>
          <xsl:when test="self::c:link[@type = 'uri']"><uri><xsl:value-of select="."/></uri></xsl:when>
          <xsl:when test="self::c:link[@typeCode = 'watch' or @type = 'isShownBy']">
            <isShownBy><xsl:value-of select="."/></isShownBy>
          </xsl:when>
          <xsl:when test="self::c:link[@typeCode = 'thumbnail']"/>
          <xsl:when test="self::c:link[@typeCode = 'page']"><isShownAt><xsl:value-of select="."/></isShownAt></xsl:when>
          <xsl:when test="self::c:link"><uri><xsl:value-of select="."/></uri></xsl:when>
          <xsl:when test="self::c:carrier[@typeCode = 'digital']"><fileFormat><xsl:value-of select="."/></fileFormat></xsl:when>
          <xsl:when test="self::c:holder"><provider><xsl:value-of select="."/></provider></xsl:when>
          <xsl:when test="self::c:detail[@type = 'aggregator']"><aggregator><xsl:value-of select="."/></aggregator></xsl:when>
          <xsl:when test="self::c:country"><country><xsl:call-template name="country"/></country></xsl:when>
          <xsl:when test="self::c:mediaType"><type><xsl:value-of select="."/></type></xsl:when>
          <xsl:when test="self::c:credit"><xsl:apply-templates select="."/></xsl:when>
          <xsl:otherwise><xsl:apply-templates select="." mode="note"/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </item>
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
