<?xml version="1.0" encoding="UTF-8"?>
<!-- EDM as providers send it: one object, its web resources and entities, and one aggregation, in the order that the schema asks. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
                xmlns:ore="http://www.openarchives.org/ore/terms/" xmlns:skos="http://www.w3.org/2004/02/skos/core#"
                xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:rdaGr2="http://rdvocab.info/ElementsGr2/"
                xmlns:wgs84_pos="http://www.w3.org/2003/01/geo/wgs84_pos#" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:import href="delivery.xsl"/>
  <xsl:include href="write-object.xsl"/>
  <xsl:include href="write-entities.xsl"/>

  <!-- Europeana makes its own identifier from this, so in a catalogue it rests on the id, which outlasts every correction. -->
  <xsl:variable name="about">
    <xsl:choose>
      <xsl:when test="$ownPage"><xsl:value-of select="concat($ownPage, '#work')"/></xsl:when>
      <xsl:when test="fg:matches(string($work/@key), '^\S+$') and fg:isUri(string($work/@key))">
        <xsl:value-of select="$work/@key"/>
      </xsl:when>
      <xsl:when test="$work/@key or $levels/c:identifier">
        <xsl:value-of select="concat('#', fg:escape(string($work/@key | $levels/c:identifier)))"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="concat('#', fg:escape(string($pages | $mainFile)))"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:variable name="views" select="$files | $stills | $links[@typeCode = 'extract' or @type = 'hasView']"/>

  <xsl:template match="/">
    <rdf:RDF>
      <edm:ProvidedCHO rdf:about="{$about}">
        <xsl:for-each select="$work"><xsl:call-template name="object"/></xsl:for-each>
      </edm:ProvidedCHO>
      <xsl:apply-templates select="fg:distinct($views)" mode="web-resource"/>
      <xsl:call-template name="entities"/>
      <xsl:call-template name="aggregation"/>
    </rdf:RDF>
  </xsl:template>

  <xsl:template name="aggregation">
    <xsl:variable name="page" select="fg:choose(boolean($pages), normalize-space($pages), $ownPage)"/>
    <xsl:variable name="former" select="$work/c:detail[@type = 'provider'][normalize-space()]"/>
    <xsl:variable name="sender">
      <xsl:choose>
        <xsl:when test="normalize-space($provider)"><xsl:value-of select="$provider"/></xsl:when>
        <xsl:when test="normalize-space($archiveName)"><xsl:value-of select="$archiveName"/></xsl:when>
        <xsl:when test="$former"><xsl:value-of select="$former"/></xsl:when>
        <xsl:when test="$partner"><xsl:value-of select="$ownName"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="$dataProvider"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <ore:Aggregation rdf:about="{$about}{fg:choose(contains($about, '#'), '-', '#')}aggregation">
      <edm:aggregatedCHO rdf:resource="{$about}"/>
      <edm:dataProvider>
        <xsl:call-template name="name-or-holder"><xsl:with-param name="name" select="$dataProvider"/></xsl:call-template>
      </edm:dataProvider>
      <xsl:for-each select="fg:distinct($views[not(. = $mainFile or . = $stills[1] or . = $page)])">
        <edm:hasView rdf:resource="{normalize-space()}"/>
      </xsl:for-each>
      <xsl:if test="$page"><edm:isShownAt rdf:resource="{$page}"/></xsl:if>
      <xsl:for-each select="$mainFile"><edm:isShownBy rdf:resource="{normalize-space()}"/></xsl:for-each>
      <xsl:for-each select="$stills[1]"><edm:object rdf:resource="{normalize-space()}"/></xsl:for-each>
      <edm:provider>
        <xsl:call-template name="name-or-holder"><xsl:with-param name="name" select="$sender"/></xsl:call-template>
      </edm:provider>
      <edm:rights rdf:resource="{$rightsCode}"/>
      <xsl:for-each select="fg:distinct(($former | $work/c:detail[@type = 'intermediateProvider'])[. != $sender and . != $dataProvider])">
        <edm:intermediateProvider><xsl:call-template name="text"/></edm:intermediateProvider>
      </xsl:for-each>
    </ore:Aggregation>
  </xsl:template>

  <!-- A source may have given the holder by its address alone. -->
  <xsl:template name="name-or-holder">
    <xsl:param name="name"/>
    <xsl:if test="not(string($name))">
      <xsl:attribute name="rdf:resource"><xsl:value-of select="normalize-space($holderAddress)"/></xsl:attribute>
    </xsl:if>
    <xsl:value-of select="$name"/>
  </xsl:template>

  <!-- Its edm:type keeps a further video apart from a further still, which hasView does not. -->
  <xsl:template match="c:link" mode="web-resource">
    <xsl:variable name="copy" select="parent::c:item[current()/@typeCode = 'watch']"/>
    <xsl:variable name="above" select="ancestor::*[current()/@typeCode = 'watch'][count(. | $content) > count($content)]"/>
    <xsl:variable name="codes" select="@rights | $statements[count(.. | $above) = count($above)]/@code"/>
    <edm:WebResource rdf:about="{normalize-space()}">
      <xsl:for-each select="$copy/c:note[@type = 'description of the file']">
        <dc:description><xsl:call-template name="text"/></dc:description>
      </xsl:for-each>
      <xsl:for-each select="$copy/c:carrier[@typeCode = 'digital']"><dc:format><xsl:call-template name="text"/></dc:format></xsl:for-each>
      <xsl:for-each select="@credit | $copy/c:rights[not(@code and contains(., '.org/')) or contains(., ' ')]">
        <dc:rights><xsl:call-template name="text"/></dc:rights>
      </xsl:for-each>
      <xsl:if test="@typeCode = 'extract'"><dc:type xml:lang="en">Extract</dc:type></xsl:if>
      <xsl:for-each select="@caption | $copy/c:note[@type = 'title of the file'] | ancestor::c:part[1]/c:title[1]">
        <dc:title><xsl:call-template name="text"/></dc:title>
      </xsl:for-each>
      <xsl:for-each select="$codes">
        <xsl:sort select="fg:strictness(string(.))" data-type="number" order="descending"/>
        <xsl:if test="position() = 1 and fg:europeanaTakes(string(.))"><edm:rights rdf:resource="{.}"/></xsl:if>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test=". = $stills"><edm:type>IMAGE</edm:type></xsl:when>
        <xsl:when test=". = $videos and (@type = 'audio' or $edmType = 'SOUND')"><edm:type>SOUND</edm:type></xsl:when>
        <xsl:when test=". = $videos"><edm:type>VIDEO</edm:type></xsl:when>
      </xsl:choose>
    </edm:WebResource>
  </xsl:template>

  <xsl:template name="text">
    <xsl:call-template name="xml-lang"/>
    <xsl:call-template name="with-unit"/>
  </xsl:template>
</xsl:stylesheet>
