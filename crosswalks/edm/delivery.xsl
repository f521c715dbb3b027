<?xml version="1.0" encoding="UTF-8"?>
<!-- The values without which a record is not valid EDM. The writer and needs.xml both take them from here. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/suppliers.xsl"/>
  <xsl:param name="siteUrl"/>
  <xsl:param name="provider"/>

  <xsl:variable name="work" select="/c:record/*"/>
  <xsl:variable name="content" select="$work | $work/c:variant"/>
  <xsl:variable name="ownLevels" select="$content | $content/c:manifestation | $content/c:manifestation/c:item"/>
  <xsl:variable name="levels" select="$work | $work//c:part | $work//c:variant | $work//c:manifestation | $work//c:item"/>

  <xsl:variable name="titles" select="$ownLevels/c:title[normalize-space()]"/>
  <xsl:variable name="descriptions" select="$levels[not(self::c:item)]/c:description[normalize-space()]"/>
  <xsl:variable name="languages" select="($levels/c:language | $levels/c:track/c:language)[normalize-space()]"/>

  <xsl:variable name="links" select="$levels/c:link[fg:isUri(string(.))][fg:matches(string(.), '^(?i)(https?|rtmp|rtsp)://')]"/>
  <!-- A link of no type, as from a sheet's column of links, is told by its address. -->
  <xsl:variable name="untyped" select="$links[not(@type or @typeCode)]"/>
  <xsl:variable name="videos" select="$links[@typeCode = 'watch'] | $untyped[fg:code('link-types', fg:linkKind(string(.))) = 'watch']"/>
  <xsl:variable name="stills" select="$links[@typeCode = 'thumbnail'] | $untyped[fg:linkKind(string(.)) = 'still']"/>
  <xsl:variable name="pages" select="$links[@typeCode = 'page']"/>
  <xsl:variable name="ownPage" select="fg:choose($work/@id and $siteUrl, concat($siteUrl, '/works/', $work/@id), '')"/>

  <xsl:variable name="edmType">
    <xsl:variable name="media" select="$levels/c:mediaType"/>
    <xsl:choose>
      <xsl:when test="$work[not(self::c:work) or @type = 'dataset' or @type = 'software' or @type = 'interactive']"/>
      <xsl:when test="$work/@type = 'text'">TEXT</xsl:when>
      <xsl:when test="$work/@type = 'object' and $media = '3D'">3D</xsl:when>
      <xsl:when test="$work/@type = 'object' or $work/@type = 'image'">IMAGE</xsl:when>
      <xsl:when test="($media/@code = 'sound' or $work/@type = 'sound recording') and not($media/@code = 'moving-image')">SOUND</xsl:when>
      <xsl:otherwise>VIDEO</xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <!-- What isShownBy leads to. It is never the still of a film, which Europeana would take for the film. -->
  <xsl:variable name="files" select="$videos | $links[@type = 'document' or @type = 'file'][$edmType = 'TEXT' or $edmType = '3D']
                                     | $stills[$edmType = 'IMAGE']"/>
  <xsl:variable name="mainFile" select="($files[not(ancestor::c:part)] | $files[not($files[not(ancestor::c:part)])])[1]"/>

  <!-- The statements of the work, else those that hold for its video, else any copy's. Of several, the strictest counts. -->
  <xsl:variable name="statements" select="$levels/*[self::c:rights or self::c:link[@typeCode = 'rights']][normalize-space()]"/>
  <xsl:variable name="rightsCode">
    <xsl:variable name="codes" select="$statements/@code"/>
    <xsl:variable name="ofWork" select="$codes[count(../.. | $content) = count($content)]"/>
    <xsl:variable name="ofVideo" select="$codes[not($ofWork)][count(../.. | $mainFile/ancestor::*) = count($mainFile/ancestor::*)]"/>
    <xsl:for-each select="$ofWork | $ofVideo | $codes[not($ofWork or $ofVideo)]">
      <xsl:sort select="fg:strictness(string(.))" data-type="number" order="descending"/>
      <xsl:sort select="not(fg:europeanaTakes(string(.)))"/>
      <xsl:if test="position() = 1"><xsl:value-of select="."/></xsl:if>
    </xsl:for-each>
  </xsl:variable>

  <!-- The archive that the work comes from: the holder of its video, else of any copy, else the maker or sender of the record. -->
  <xsl:variable name="dataProvider">
    <xsl:variable name="ofVideo" select="$mainFile/../c:holder[normalize-space()]"/>
    <xsl:variable name="holders" select="$levels/c:holder[normalize-space()]"/>
    <xsl:variable name="maker" select="$work/c:detail[@type = 'record source'][normalize-space()][not(starts-with(., 'http'))]"/>
    <xsl:choose>
      <xsl:when test="$ofVideo"><xsl:value-of select="$ofVideo"/></xsl:when>
      <xsl:when test="$holders"><xsl:value-of select="$holders"/></xsl:when>
      <xsl:when test="$maker"><xsl:value-of select="$maker"/></xsl:when>
      <xsl:when test="$holderAddress"/>
      <xsl:when test="$partner"><xsl:value-of select="$partner"/></xsl:when>
      <xsl:when test="normalize-space($provider) and not(normalize-space($archiveName))"><xsl:value-of select="$provider"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$ownName"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>
  <xsl:variable name="holderAddress" select="$links[@type = 'dataProvider']"/>
</xsl:stylesheet>
