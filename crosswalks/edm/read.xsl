<?xml version="1.0" encoding="UTF-8"?>
<!-- EDM, in the form that providers send and in that which Europeana publishes. Each provided object is one work. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
                xmlns:ore="http://www.openarchives.org/ore/terms/" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="rdf edm dc dcterms ore fg">
  <xsl:import href="../oai_dc/elements.xsl"/>
  <xsl:include href="read-graph.xsl"/>
  <xsl:include href="read-properties.xsl"/>
  <xsl:include href="read-views.xsl"/>

  <xsl:key name="aggregations" match="*[edm:aggregatedCHO]"
           use="edm:aggregatedCHO/@rdf:resource | edm:aggregatedCHO/@rdf:nodeID | edm:aggregatedCHO/*/@rdf:about"/>
  <xsl:key name="proxies" match="*[ore:proxyFor]" use="ore:proxyFor/@rdf:resource | ore:proxyFor/*/@rdf:about"/>

  <xsl:template match="/">
    <xsl:variable name="class" select="'http://www.europeana.eu/schemas/edm/ProvidedCHO'"/>
    <!-- An object that only stands inside another's property, such as the series that it is part of, is a mention. -->
    <xsl:variable name="typed" select="(rdf:RDF/* | //ore:proxyFor/*)
                                       [self::edm:ProvidedCHO or (rdf:type/@rdf:resource | @rdf:type) = $class]"/>
    <xsl:variable name="all" select="$typed | //edm:aggregatedCHO/* | key('node', //edm:aggregatedCHO/@rdf:resource)[not(edm:aggregatedCHO)]
                                     | //ore:proxyFor[@rdf:resource][not(key('node', @rdf:resource))][not($typed)]/.."/>
    <xsl:variable name="candidates" select="$all[not(ore:proxyFor) or position() = 1]"/>
    <xsl:variable name="objects" select="$candidates[not(@rdf:about)] | fg:distinct($candidates/@rdf:about)/.."/>
    <xsl:for-each select="$objects">
      <xsl:call-template name="work"><xsl:with-param name="isAlone" select="last() = 1"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="work">
    <xsl:param name="isAlone"/>
    <xsl:variable name="name" select="concat(@rdf:about[not(../ore:proxyFor)], ore:proxyFor/@rdf:resource, @rdf:nodeID,
                                             fg:choose(boolean(@rdf:ID), concat('#', @rdf:ID), ''))"/>
    <!-- Where there is one object, a slip in the reference to it must not cost its video and rights. -->
    <xsl:variable name="packages" select="key('aggregations', $name) | parent::edm:aggregatedCHO/parent::*
                                          | /*[$isAlone]/*[self::ore:Aggregation or edm:aggregatedCHO]"/>
    <xsl:variable name="own" select="$packages[not(self::edm:EuropeanaAggregation or edm:datasetName or edm:landingPage
                                                   or contains(@rdf:about, '/aggregation/europeana/')
                                                   or contains(@rdf:about, '/aggregation/aggregator/'))]"/>
    <xsl:variable name="delivery" select="($own | key('node', $own/@rdf:about[. != $name])[self::rdf:Description])/*"/>
    <xsl:variable name="proxies" select="key('proxies', $name)"/>
    <xsl:variable name="enriching" select="$proxies[normalize-space(edm:europeanaProxy) = 'true'
            or contains(@rdf:about, '/proxy/europeana/')
                                                    or contains(@rdf:about, '/proxy/aggregator/')]"/>
    <xsl:variable name="describing" select="(. | key('node', $name)[not(edm:aggregatedCHO or self::edm:WebResource)] | $proxies)
                                            [count(. | $enriching) > count($enriching)]"/>
    <xsl:variable name="said" select="$describing/*[not(@edm:wasGeneratedBy = 'SoftwareAgent')]"/>
    <xsl:variable name="kind" select="fg:code('media-types', string($said[self::edm:type]))"/>
    <xsl:variable name="technical" select="$said[self::dc:format or self::dcterms:extent or self::dcterms:medium or self::dc:language]"/>
    <!-- A name such as #1 or #cho holds only within its file, and many files have the same. -->
    <xsl:variable name="isLocal" select="@rdf:nodeID or (starts-with($name, '#') and not(fg:matches($name, '[0-9]{3}')))"/>
    <work key="{fg:choose($isLocal, '', $name)}">
      <xsl:if test="normalize-space($said[self::edm:type]) = '3D'"><xsl:attribute name="type">object</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$said[count(. | $technical) > count($technical)]" mode="property"/>
      <xsl:apply-templates select="$delivery[self::dc:rights or self::edm:provider or self::edm:intermediateProvider]
                                            [not(self::dc:rights and . = $said[self::dc:rights])]" mode="property"/>
      <xsl:for-each select="$delivery[self::edm:rights]">
        <xsl:call-template name="statement"><xsl:with-param name="known" select="$said[self::dc:rights]"/></xsl:call-template>
      </xsl:for-each>
      <xsl:apply-templates select="$enriching/* | $describing/*[@edm:wasGeneratedBy = 'SoftwareAgent']" mode="enrichment"/>
      <xsl:call-template name="views">
        <xsl:with-param name="delivery" select="$delivery | $packages/edm:preview[not($delivery[self::edm:object])]"/>
        <xsl:with-param name="kind" select="$kind"/>
        <xsl:with-param name="technical" select="$technical"/>
      </xsl:call-template>
    </work>
  </xsl:template>

  <!-- What Europeana or a program added is kept as a detail, so that it never passes for the archive's word. -->
  <xsl:template match="*" mode="enrichment"/>

  <xsl:template mode="enrichment" match="dc:subject | dc:type | dc:creator | dc:contributor | dc:publisher | dc:title | dc:description
                                         | dc:coverage | dcterms:spatial | dcterms:alternative | dcterms:medium">
    <detail type="Europeana's {local-name()}"><xsl:call-template name="dc-value"/></detail>
  </xsl:template>
</xsl:stylesheet>
