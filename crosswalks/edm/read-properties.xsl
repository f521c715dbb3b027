<?xml version="1.0" encoding="UTF-8"?>
<!-- What is said of the provided object. Most of it is Dublin Core, and is read as such. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
                xmlns:ore="http://www.openarchives.org/ore/terms/" xmlns:skos="http://www.w3.org/2004/02/skos/core#"
                xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:foaf="http://xmlns.com/foaf/0.1/"
                xmlns:rda="http://rdvocab.info/ElementsGr2/" xmlns:odrl="http://www.w3.org/ns/odrl/2/" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="rdf edm dc dcterms ore skos owl foaf rda odrl fg">

  <xsl:template match="*" mode="property">
    <xsl:param name="name" select="local-name()"/>
    <xsl:variable name="label"><xsl:call-template name="label"/></xsl:variable>
    <xsl:variable name="address" select="string(@rdf:resource | */@rdf:about)"/>
    <xsl:variable name="alike" select="../*[name() = name(current())]"/>
    <xsl:choose>
      <xsl:when test="rdf:Bag or rdf:Seq or rdf:Alt">
        <xsl:apply-templates select="*/rdf:li" mode="dublin-core"><xsl:with-param name="name" select="$name"/></xsl:apply-templates>
      </xsl:when>
      <!-- Providers often give a value twice, as text and as a reference. The reference says more. -->
      <xsl:when test="not($address) and ($alike/* | key('node', $alike/@rdf:resource))/skos:prefLabel = text()"/>
      <xsl:when test="normalize-space($label)">
        <xsl:apply-templates select="." mode="labelled"><xsl:with-param name="name" select="$name"/></xsl:apply-templates>
      </xsl:when>
      <xsl:when test="$name = 'type' and fg:code('media-types', $address)">
        <mediaType><xsl:value-of select="$address"/></mediaType>
      </xsl:when>
      <xsl:when test="$name = 'language' and $address">
        <language ref="{$address}"><xsl:value-of select="fg:replace($address, '^.*[/#](?=.)|/$', '')"/></language>
      </xsl:when>
      <xsl:when test="$name = 'rights' or $name = 'license'"><rights><xsl:value-of select="$address"/></rights></xsl:when>
      <!-- An address with no label would be no use as a subject, a genre or a name. -->
      <xsl:when test="starts-with($address, 'http')"><link type="{$name}"><xsl:value-of select="$address"/></link></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="rdf:type | ore:* | edm:europeanaProxy | edm:year" mode="property"/>

  <xsl:template match="edm:type" mode="property">
    <xsl:variable name="code" select="fg:code('media-types', string(.))"/>
    <xsl:if test="not($code and ../dc:type[fg:code('media-types', string(.)) = $code])">
      <mediaType><xsl:value-of select="."/></mediaType>
    </xsl:if>
  </xsl:template>

  <xsl:template match="edm:hasType" mode="labelled"><genre><xsl:call-template name="dc-value"/></genre></xsl:template>
  <xsl:template match="edm:hasMet" mode="labelled"><subject><xsl:call-template name="dc-value"/></subject></xsl:template>
  <xsl:template match="edm:pid" mode="labelled"><identifier><xsl:call-template name="label"/></identifier></xsl:template>

  <xsl:template match="dcterms:medium" mode="labelled">
    <carrier type="physical"><xsl:call-template name="dc-value"/></carrier>
  </xsl:template>

  <xsl:template match="*" mode="labelled">
    <xsl:param name="name"/>
    <xsl:apply-templates select="." mode="dublin-core"><xsl:with-param name="name" select="$name"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="edm:provider | edm:intermediateProvider | edm:currentLocation" mode="labelled">
    <detail type="{local-name()}"><xsl:call-template name="dc-value"/></detail>
  </xsl:template>

  <xsl:template match="dc:creator | dc:contributor | dc:publisher | dcterms:creator | dcterms:contributor | dcterms:publisher"
                mode="labelled">
    <xsl:variable name="nodes" select="* | self::*[@rdf:parseType = 'Resource'] | key('node', @rdf:resource | @rdf:nodeID | */@rdf:about)"/>
    <xsl:variable name="label"><xsl:call-template name="label"/></xsl:variable>
    <credit type="{local-name()}">
      <agent>
        <xsl:if test="$nodes[self::foaf:Organization or rda:dateOfEstablishment]">
          <xsl:attribute name="type">organisation</xsl:attribute>
        </xsl:if>
        <name><xsl:value-of select="$label"/></name>
        <xsl:for-each select="fg:distinct(($nodes/skos:altLabel | $nodes/foaf:name)[. != $label])">
          <name type="alternative" lang="{@xml:lang[. != 'def']}"><xsl:value-of select="."/></name>
        </xsl:for-each>
        <xsl:for-each select="fg:distinct((@rdf:resource | */@rdf:about | $nodes/owl:sameAs/@rdf:resource)[starts-with(., 'http')])">
          <identifier><xsl:value-of select="."/></identifier>
        </xsl:for-each>
        <xsl:for-each select="($nodes/rda:dateOfBirth | $nodes/rda:dateOfEstablishment | $nodes/edm:begin)[1]">
          <date type="born"><xsl:value-of select="."/></date>
        </xsl:for-each>
        <xsl:for-each select="($nodes/rda:dateOfDeath | $nodes/rda:dateOfTermination | $nodes/edm:end)[1]">
          <date type="died"><xsl:value-of select="."/></date>
        </xsl:for-each>
        <xsl:for-each select="$nodes/rda:biographicalInformation">
          <description lang="{@xml:lang[. != 'def']}"><xsl:value-of select="."/></description>
        </xsl:for-each>
        <xsl:for-each select="$nodes/rda:professionOrOccupation"><role><xsl:call-template name="label"/></role></xsl:for-each>
      </agent>
    </credit>
  </xsl:template>

  <!-- These lead to other provided objects, which the same source may describe under that address. -->
  <xsl:template mode="property" priority="1"
                match="dcterms:isPartOf | dcterms:hasPart | dcterms:isVersionOf | dcterms:hasVersion | dcterms:replaces
                       | dcterms:isReplacedBy | dcterms:requires | dcterms:isRequiredBy | edm:incorporates | edm:isDerivativeOf
                       | edm:isNextInSequence | edm:isRelatedTo | edm:isRepresentationOf | edm:isSimilarTo | edm:isSuccessorOf
                       | edm:realizes | dc:relation[* or key('node', @rdf:resource)/dc:title]">
    <xsl:variable name="label"><xsl:call-template name="label"/></xsl:variable>
    <xsl:variable name="address" select="string(@rdf:resource | */@rdf:about)"/>
    <xsl:if test="$address or normalize-space($label)">
      <relation type="{local-name(self::*[not(self::dc:relation)])}" target="{fg:choose(boolean($address), $address, string($label))}">
        <xsl:if test="$address"><title><xsl:value-of select="$label"/></title></xsl:if>
      </relation>
    </xsl:if>
  </xsl:template>

  <!-- The current edm:rights, unless it is known already. A licence of the record's own stands for the statement that it inherits. -->
  <xsl:template name="statement">
    <xsl:param name="known" select="/.."/>
    <xsl:variable name="address"><xsl:call-template name="statement-address"/></xsl:variable>
    <xsl:if test="not($known[normalize-space() = $address or @rdf:resource = $address])">
      <rights><xsl:value-of select="$address"/></rights>
    </xsl:if>
  </xsl:template>

  <xsl:template name="statement-address">
    <xsl:variable name="inherited" select="(* | key('node', @rdf:resource))/odrl:inheritFrom/@rdf:resource"/>
    <xsl:value-of select="normalize-space($inherited | (@rdf:resource | */@rdf:about | text())[not($inherited)])"/>
  </xsl:template>
</xsl:stylesheet>
