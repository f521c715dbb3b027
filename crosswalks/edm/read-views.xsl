<?xml version="1.0" encoding="UTF-8"?>
<!-- The aggregation's videos, stills and pages, and who holds the work. Each video is a digital copy, with its own rights. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
                xmlns:ebucore="http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="rdf edm dc dcterms ebucore fg">

  <xsl:template name="views">
    <xsl:param name="delivery"/>
    <xsl:param name="kind"/>
    <xsl:param name="technical"/>
    <xsl:variable name="views" select="$delivery[self::edm:isShownBy or self::edm:hasView]"/>
    <xsl:variable name="stills" select="$delivery[self::edm:object or self::edm:preview]"/>
    <xsl:variable name="holder" select="$delivery[self::edm:dataProvider][1]"/>
    <xsl:variable name="main" select="$views[self::edm:isShownBy]"/>
    <xsl:variable name="mainFile" select="$main/* | key('node', $main/@rdf:resource)"/>
    <xsl:variable name="videos">
      <xsl:for-each select="$views">
        <xsl:variable name="type">
          <xsl:call-template name="view-type">
            <xsl:with-param name="kind" select="$kind"/>
            <xsl:with-param name="stills" select="$stills"/>
          </xsl:call-template>
        </xsl:variable>
        <xsl:if test="$type = 'video' or $type = 'audio'"><xsl:value-of select="concat(' ', generate-id(), ' ')"/></xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="playing" select="$views[contains($videos, concat(' ', generate-id(), ' '))]"/>

    <xsl:for-each select="$delivery[self::edm:isShownAt]">
      <link type="page"><xsl:call-template name="address"/></link>
    </xsl:for-each>
    <xsl:for-each select="$stills | $views[count(. | $playing) > count($playing)][not(@rdf:resource = $stills/@rdf:resource)]">
      <xsl:sort select="boolean(self::edm:hasView)"/>
      <xsl:variable name="file" select="* | key('node', @rdf:resource)[not(edm:aggregatedCHO)]"/>
      <link caption="{normalize-space($file/dc:title | $file[not(dc:title)]/dc:description)}" credit="{normalize-space($file/dc:rights)}">
        <xsl:attribute name="type">
          <xsl:call-template name="view-type">
            <xsl:with-param name="kind" select="$kind"/>
            <xsl:with-param name="stills" select="$stills"/>
          </xsl:call-template>
        </xsl:attribute>
        <!-- A licence for a still is none for the film. -->
        <xsl:for-each select="($file/edm:rights)[1]">
          <xsl:attribute name="rights"><xsl:call-template name="statement-address"/></xsl:attribute>
        </xsl:for-each>
        <xsl:call-template name="address"/>
      </link>
    </xsl:for-each>

    <manifestation>
      <xsl:apply-templates select="$technical" mode="property"/>
      <xsl:if test="$main[count(. | $playing) = count($playing)] and not($technical[self::dcterms:extent])">
        <xsl:apply-templates select="$mainFile/dcterms:extent" mode="property"/>
        <!-- Europeana measures in milliseconds. -->
        <xsl:for-each select="$mainFile[not(dcterms:extent)]/ebucore:duration[. >= 1000]">
          <duration><xsl:value-of select="fg:timecode(round(. div 1000))"/></duration>
        </xsl:for-each>
      </xsl:if>
      <xsl:for-each select="$playing">
        <xsl:sort select="boolean(self::edm:hasView)"/>
        <item type="digital">
          <xsl:apply-templates select="$holder" mode="holder"/>
          <link type="{fg:choose($kind = 'sound', 'audio', 'video')}"><xsl:call-template name="address"/></link>
          <xsl:apply-templates select="(* | key('node', @rdf:resource)[not(edm:aggregatedCHO)])/*" mode="file"/>
        </item>
      </xsl:for-each>
      <xsl:if test="$holder and not($playing)"><item><xsl:apply-templates select="$holder" mode="holder"/></item></xsl:if>
    </manifestation>
  </xsl:template>

  <xsl:template name="address"><xsl:value-of select="@rdf:resource | */@rdf:about | text()[normalize-space()]"/></xsl:template>

  <!-- The type of link that the current view is. What the web resource says of itself counts before the kind of the object. -->
  <xsl:template name="view-type">
    <xsl:param name="kind"/>
    <xsl:param name="stills"/>
    <xsl:variable name="file" select="* | key('node', @rdf:resource)"/>
    <xsl:variable name="media" select="concat(normalize-space($file/edm:type), ' ', normalize-space($file/ebucore:hasMimeType), ' ',
                                              normalize-space($file/dc:format))"/>
    <xsl:variable name="address"><xsl:call-template name="address"/></xsl:variable>
    <xsl:variable name="looks" select="fg:linkKind(normalize-space($address))"/>
    <xsl:choose>
      <xsl:when test="self::edm:object or self::edm:preview">still</xsl:when>
      <xsl:when test="$file/dc:type[fg:code('link-types', string(.)) = 'extract']">extract</xsl:when>
      <xsl:when test="fg:matches($media, 'VIDEO|video/')">video</xsl:when>
      <xsl:when test="fg:matches($media, 'SOUND|audio/')">audio</xsl:when>
      <xsl:when test="fg:matches($media, 'IMAGE|image/') or $looks = 'still'">still</xsl:when>
      <xsl:when test="$looks = 'video' or $looks = 'stream' or $looks = 'audio'">video</xsl:when>
      <!-- Aggregators put the thumbnail of a film in isShownBy. -->
      <xsl:when test="@rdf:resource = $stills/@rdf:resource or $kind = 'image'">still</xsl:when>
      <xsl:when test="$looks = 'document' or $kind = 'text' or contains($media, 'application/pdf')">document</xsl:when>
      <xsl:when test="self::edm:isShownBy and ($kind or not(//edm:type))">video</xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:choose(boolean(self::edm:hasView), 'hasView', 'file')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="holder">
    <xsl:variable name="label"><xsl:call-template name="label"/></xsl:variable>
    <holder><xsl:call-template name="dc-value"/></holder>
    <xsl:if test="not(normalize-space($label))"><link type="dataProvider"><xsl:value-of select="@rdf:resource"/></link></xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="file"/>
  <xsl:template match="edm:rights" mode="file">
    <xsl:call-template name="statement"><xsl:with-param name="known" select="../dc:rights"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="dc:rights" mode="file"><xsl:apply-templates select="." mode="property"/></xsl:template>

  <!-- As a title, "Viewing copy" would go out among the film's. -->
  <xsl:template match="dc:title | dc:description" mode="file">
    <note type="{local-name()} of the file"><xsl:call-template name="dc-value"/></note>
  </xsl:template>

  <xsl:template match="dc:format | ebucore:hasMimeType[not(. = ../dc:format or starts-with(., 'text/'))]" mode="file">
    <carrier type="digital"><xsl:call-template name="dc-value"/></carrier>
  </xsl:template>

  <xsl:template match="ebucore:height[../ebucore:width]" mode="file">
    <detail type="frame size"><xsl:value-of select="concat(normalize-space(../ebucore:width), 'x', normalize-space())"/></detail>
  </xsl:template>
</xsl:stylesheet>
