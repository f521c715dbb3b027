<?xml version="1.0" encoding="UTF-8"?>
<!-- Agents, places, periods and concepts of which more is known than a name. They stand beside the object, which refers to them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
                xmlns:skos="http://www.w3.org/2004/02/skos/core#" xmlns:owl="http://www.w3.org/2002/07/owl#"
                xmlns:rdaGr2="http://rdvocab.info/ElementsGr2/" xmlns:wgs84_pos="http://www.w3.org/2003/01/geo/wgs84_pos#"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- The address of the entity that the current name or term stands for; nothing if it is only text. -->
  <xsl:template name="entity-address">
    <xsl:variable name="agent" select="parent::c:agent"/>
    <xsl:variable name="authorities" select="$agent/c:identifier[fg:authority(.)]"/>
    <xsl:variable name="addresses" select="(@ref | $agent/c:identifier)[starts-with(., 'http')][fg:isIri(string(.))]"/>
    <xsl:choose>
      <xsl:when test="self::c:mediaType"/>
      <xsl:when test="$authorities"><xsl:value-of select="fg:authority($authorities[1])"/></xsl:when>
      <xsl:when test="$addresses"><xsl:value-of select="$addresses"/></xsl:when>
      <xsl:when test="$agent/c:date[@typeCode = 'birth' or @typeCode = 'death']">
        <xsl:value-of select="concat('#agent-', fg:escape(string(.)))"/>
      </xsl:when>
      <xsl:when test="self::c:coverage[(@lat and @long) or (@begin and @end)]">
        <xsl:value-of select="concat('#coverage-', fg:escape(string(.)))"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="text-or-entity">
    <xsl:variable name="address"><xsl:call-template name="entity-address"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="string($address)"><xsl:attribute name="rdf:resource"><xsl:value-of select="$address"/></xsl:attribute></xsl:when>
      <xsl:otherwise><xsl:call-template name="text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="entities">
    <xsl:for-each select="fg:distinct($credits/c:agent[c:identifier or c:date or c:name/@ref]/c:name[normalize-space()][1])
                          | fg:distinct($terms[@ref][not(self::c:coverage)]) | fg:distinct($terms[self::c:coverage])">
      <xsl:variable name="address"><xsl:call-template name="entity-address"/></xsl:variable>
      <xsl:if test="string($address)">
        <xsl:apply-templates select="." mode="entity"><xsl:with-param name="address" select="$address"/></xsl:apply-templates>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:name" mode="entity">
    <xsl:param name="address"/>
    <xsl:variable name="isBody" select="starts-with(../@type, 'organi')"/>
    <edm:Agent rdf:about="{$address}">
      <skos:prefLabel><xsl:call-template name="text"/></skos:prefLabel>
      <xsl:for-each select="fg:distinct(../c:name[. != current()])">
        <skos:altLabel><xsl:call-template name="text"/></skos:altLabel>
      </xsl:for-each>
      <xsl:for-each select="fg:distinct(../c:description)">
        <rdaGr2:biographicalInformation><xsl:call-template name="text"/></rdaGr2:biographicalInformation>
      </xsl:for-each>
      <xsl:for-each select="../c:date[@typeCode = 'birth'][1]">
        <xsl:element name="rdaGr2:dateOf{fg:choose($isBody, 'Establishment', 'Birth')}"><xsl:value-of select="."/></xsl:element>
      </xsl:for-each>
      <xsl:for-each select="../c:date[@typeCode = 'death'][1]">
        <xsl:element name="rdaGr2:dateOf{fg:choose($isBody, 'Termination', 'Death')}"><xsl:value-of select="."/></xsl:element>
      </xsl:for-each>
      <xsl:for-each select="fg:distinct(../c:role)">
        <rdaGr2:professionOrOccupation><xsl:call-template name="text"/></rdaGr2:professionOrOccupation>
      </xsl:for-each>
      <xsl:for-each select="fg:distinct(../c:identifier)">
        <xsl:variable name="other" select="fg:choose(boolean(fg:authority(.)), fg:authority(.), string(.))"/>
        <xsl:if test="$other != $address and starts-with($other, 'http') and fg:isIri($other)">
          <owl:sameAs rdf:resource="{$other}"/>
        </xsl:if>
      </xsl:for-each>
    </edm:Agent>
  </xsl:template>

  <xsl:template match="c:coverage[not(@typeCode = 'temporal')]" mode="entity">
    <xsl:param name="address"/>
    <edm:Place rdf:about="{$address}">
      <xsl:if test="fg:matches(concat(@lat, ' ', @long), '^-?[0-9]+(\.[0-9]+)? -?[0-9]+(\.[0-9]+)?$')">
        <wgs84_pos:lat><xsl:value-of select="@lat"/></wgs84_pos:lat>
        <wgs84_pos:long><xsl:value-of select="@long"/></wgs84_pos:long>
      </xsl:if>
      <skos:prefLabel><xsl:call-template name="text"/></skos:prefLabel>
    </edm:Place>
  </xsl:template>

  <xsl:template match="c:coverage[@typeCode = 'temporal']" mode="entity">
    <xsl:param name="address"/>
    <edm:TimeSpan rdf:about="{$address}">
      <skos:prefLabel><xsl:call-template name="text"/></skos:prefLabel>
      <xsl:if test="@begin"><edm:begin><xsl:value-of select="@begin"/></edm:begin></xsl:if>
      <xsl:if test="@end"><edm:end><xsl:value-of select="@end"/></edm:end></xsl:if>
    </edm:TimeSpan>
  </xsl:template>

  <xsl:template match="*" mode="entity">
    <xsl:param name="address"/>
    <skos:Concept rdf:about="{$address}">
      <xsl:for-each select=". | fg:distinct(following-sibling::*[@ref = current()/@ref]/@lang[. != current()/@lang])/..">
        <skos:prefLabel><xsl:call-template name="text"/></skos:prefLabel>
      </xsl:for-each>
    </skos:Concept>
  </xsl:template>
</xsl:stylesheet>
