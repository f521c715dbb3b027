<?xml version="1.0" encoding="UTF-8"?>
<!-- Manifestations and their items, where EFG keeps the videos, stills and pages. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.europeanfilmgateway.eu/efg"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- A link of no type, as from a sheet's column of links, is told by its address. -->
  <xsl:key name="links" match="c:link[@typeCode]" use="@typeCode"/>
  <xsl:key name="links" match="c:link[not(@type or @typeCode)]" use="fg:code('link-types', fg:linkKind(string(.)))"/>

  <xsl:variable name="videos" select="key('links', 'watch')"/>
  <xsl:variable name="stills" select="key('links', 'thumbnail')"/>
  <xsl:variable name="pages" select="key('links', 'page')"/>
  <xsl:variable name="placed" select="$videos | $stills | $pages | key('links', 'rights')[@code]"/>

  <!-- The context is the lowest of work, variant and manifestation that the record has. -->
  <xsl:template name="manifestation">
    <xsl:param name="isFilm"/>
    <xsl:variable name="isFirst" select="position() = 1"/>
    <xsl:variable name="own" select="self::c:manifestation"/>
    <xsl:variable name="levels" select="ancestor-or-self::*"/>
    <xsl:variable name="variant" select="ancestor-or-self::c:variant"/>
    <!-- What the whole work, or a part with no manifestation, links to goes with the first manifestation. -->
    <xsl:variable name="wholes" select="/c:record/*[$isFirst]"/>
    <xsl:variable name="links" select="($own | $own/c:unit | $variant | $variant/parent::c:part | $wholes
                                        | $wholes/descendant::c:part[not(c:variant)])/c:link"/>
    <!-- The picture itself is to a work that is no film what the video is to a film. -->
    <xsl:variable name="files" select="$videos | $stills[not($isFilm) and (@type = 'still' or @type = 'isShownBy')]"/>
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
        select="$own/c:detail[@type = 'provenance' or ($isFilm and @type = 'avCreationRel') or (not($isFilm) and @type = 'specificType')]
                | self::c:collection/c:detail[@type = 'specificType']"/>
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
          <xsl:for-each select="fg:distinct($levels/c:mediaType)"><type><xsl:value-of select="."/></type></xsl:for-each>
          <xsl:if test="self::c:collection and not(c:mediaType)"><type>Image</type></xsl:if>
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
      <xsl:variable name="below" select="$own/c:item/c:link[not(@type = 'uri')] | ($wholes | $variant | $own)/c:paratext/c:link"/>
      <xsl:for-each select="fg:distinct(($links | $below)[count(. | $stills) = count($stills)][count(. | $files) > count($files)])">
        <thumbnail><xsl:value-of select="."/></thumbnail>
      </xsl:for-each>
      <xsl:apply-templates select="$named" mode="by-type"/>
      <xsl:for-each select="$variant/@type | $own/@type">
        <note source="{local-name(..)} type"><xsl:value-of select="."/></note>
      </xsl:for-each>
      <xsl:variable name="taken" select="$physical | $digital | $colour | $sound | $gauge | $ratio | $file | $named | $coverage"/>
      <xsl:variable name="restOfVariant" select="$variant/c:date | $variant/c:identifier
          | $variant/c:link[count(. | $placed) > count($placed)]"/>
      <xsl:variable name="restOfOwn"
                    select="$own/*[count(. | $taken) > count($taken)]
                            [not(self::c:identifier or self::c:title or self::c:language or self::c:rights
                            or self::c:item or self::c:credit or self::c:collection
                            or self::c:link[count(. | $placed) = count($placed)]
                            or self::c:detail[@type = 'record source']
                            or ($isFilm and (self::c:length or self::c:duration[not(preceding-sibling::c:duration)]))
                            or (not($isFilm) and (self::c:mediaType or self::c:date))
                            or self::c:event[c:title and count(*) = 1 + count(c:detail[@type = 'event type'])]
                            [@type = 'publication' or @type = 'decision'])]"/>
      <xsl:apply-templates mode="note" select="$restOfVariant | $restOfOwn"/>
      <xsl:apply-templates select="$own/c:item"><xsl:with-param name="files" select="$files"/></xsl:apply-templates>
      <xsl:call-template name="online-items">
        <xsl:with-param name="files" select="$links[count(. | $files) = count($files)]"/>
        <xsl:with-param name="ownPages" select="$links[count(. | $pages) = count($pages)]"/>
      </xsl:call-template>
      <xsl:apply-templates select="$own/c:event[@type = 'publication' or @type = 'decision' or ($isFilm and @type = 'production')]"/>
      <xsl:apply-templates select="$variant/c:credit | $own/c:credit"/>
    </xsl:element>
  </xsl:template>

  <!-- EFG looks for a film online only in an item. Each video gets one, with the page beside it; a page alone gets its own. -->
  <xsl:template name="online-items">
    <xsl:param name="files"/>
    <xsl:param name="ownPages"/>
    <xsl:variable name="holder" select="(ancestor-or-self::*/c:holder | c:item/c:holder)[1]"/>
    <xsl:for-each select="$files | $ownPages[not($files) or position() > 1]">
      <xsl:variable name="isFile" select="count(. | $files) = count($files)"/>
      <item>
        <identifier scheme="URL"><xsl:value-of select="."/></identifier>
        <xsl:if test="$isFile"><isShownBy><xsl:value-of select="."/></isShownBy></xsl:if>
        <xsl:for-each select="self::*[not($isFile)] | $ownPages[1][$isFile]">
          <isShownAt><xsl:value-of select="."/></isShownAt>
        </xsl:for-each>
        <xsl:if test="$holder"><provider><xsl:value-of select="$holder"/></provider></xsl:if>
      </item>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:item">
    <xsl:param name="files"/>
    <item>
      <xsl:copy-of select="@highQuality[. = 'true' or . = 'false']"/>
      <xsl:call-template name="identifiers"/>
      <xsl:for-each select="*[normalize-space() or @target]">
        <xsl:choose>
          <xsl:when test="self::c:identifier or self::c:collection"/>
          <xsl:when test="self::c:link[@type = 'uri']"><uri><xsl:value-of select="."/></uri></xsl:when>
          <xsl:when test="count(. | $files) = count($files)"><isShownBy><xsl:value-of select="."/></isShownBy></xsl:when>
          <xsl:when test="count(. | $stills) = count($stills)"/>
          <xsl:when test="count(. | $pages) = count($pages)"><isShownAt><xsl:value-of select="."/></isShownAt></xsl:when>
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
</xsl:stylesheet>
