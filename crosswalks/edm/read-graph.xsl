<?xml version="1.0" encoding="UTF-8"?>
<!-- The value of a property, whether RDF/XML gives it as text, as a node inside the property, or as a reference to a node elsewhere. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:skos="http://www.w3.org/2004/02/skos/core#"
                xmlns:foaf="http://xmlns.com/foaf/0.1/" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                xmlns:geo="http://www.w3.org/2003/01/geo/wgs84_pos#" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="rdf edm dc skos foaf rdfs geo fg">

  <xsl:key name="node" match="*[@rdf:about]" use="@rdf:about"/>
  <xsl:key name="node" match="*[@rdf:nodeID and *]" use="@rdf:nodeID"/>
  <xsl:key name="node" match="*[@rdf:ID]" use="concat('#', @rdf:ID)"/>

  <!-- What the value of the current property is called: its text, else a label of the node that it leads to. -->
  <xsl:template name="label">
    <xsl:param name="nodes" select="* | self::*[@rdf:parseType = 'Resource'] | key('node', @rdf:resource | @rdf:nodeID | */@rdf:about)"/>
    <xsl:choose>
      <xsl:when test="text()[normalize-space()] or @rdf:parseType = 'Literal'"><xsl:value-of select="."/></xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="best-label"><xsl:with-param name="nodes" select="$nodes"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Of a node's labels: one that the record has as text too, else the English one, else one in no language, else the first. -->
  <xsl:template name="best-label">
    <xsl:param name="nodes"/>
    <xsl:param name="gives" select="'text'"/>
    <xsl:variable name="texts" select="../*[name() = name(current())]/text()"/>
    <xsl:variable name="labels" select="$nodes/*[self::skos:prefLabel or self::foaf:name or self::rdfs:label or self::dc:title
                                                 or self::rdf:value or local-name() = 'providedLabel'][normalize-space()]"/>
    <xsl:for-each select="$labels | $nodes[not($labels)]/skos:altLabel">
      <xsl:sort select="not(. = $texts)"/>
      <xsl:sort select="not(self::skos:prefLabel)"/>
      <xsl:sort select="not(lang('en') or lang('eng'))"/>
      <xsl:sort select="boolean(@xml:lang)"/>
      <xsl:if test="position() = 1 and $gives = 'text'"><xsl:value-of select="."/></xsl:if>
      <xsl:if test="position() = 1 and $gives = 'language'"><xsl:value-of select="@xml:lang[. != 'def']"/></xsl:if>
    </xsl:for-each>
    <xsl:if test="not($labels) and $gives = 'text'">
      <xsl:value-of select="$nodes/edm:begin"/>
      <xsl:for-each select="($nodes/edm:end[not(. = $nodes/edm:begin)])[1]"><xsl:value-of select="concat('/', .)"/></xsl:for-each>
    </xsl:if>
  </xsl:template>

  <!-- Takes the place of Dublin Core's own, so that a reference is read as its label. Europeana's "def" means no language. -->
  <xsl:template name="dc-value">
    <xsl:variable name="nodes" select="* | self::*[@rdf:parseType = 'Resource'] | key('node', @rdf:resource | @rdf:nodeID | */@rdf:about)"/>
    <xsl:attribute name="lang">
      <xsl:value-of select="ancestor-or-self::*[@xml:lang][1]/@xml:lang[. != 'def'][not($nodes)]"/>
      <xsl:if test="$nodes">
        <xsl:call-template name="best-label">
          <xsl:with-param name="nodes" select="$nodes"/>
          <xsl:with-param name="gives" select="'language'"/>
        </xsl:call-template>
      </xsl:if>
    </xsl:attribute>
    <xsl:for-each select="(@rdf:resource | */@rdf:about)[starts-with(., 'http')]">
      <xsl:attribute name="ref"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="$nodes/geo:lat | $nodes/geo:long | ($nodes/edm:begin | $nodes/edm:end)[current()[local-name() = 'temporal']]">
      <xsl:attribute name="{local-name()}"><xsl:value-of select="normalize-space()"/></xsl:attribute>
    </xsl:for-each>
    <xsl:call-template name="label"><xsl:with-param name="nodes" select="$nodes"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
