<?xml version="1.0" encoding="UTF-8"?>
<!-- Relations as properties. Which one fits depends on what states the relation, so relation-types.json may list several. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                xmlns:frbroo="http://iflastandards.info/ns/fr/frbr/frbroo/" xmlns:crm="http://www.cidoc-crm.org/cidoc-crm/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:template name="relation-property">
    <xsl:variable name="type" select="string(@type)"/>
    <xsl:variable name="isContent" select="parent::c:work or parent::c:variant or parent::c:part or parent::c:paratext"/>
    <xsl:variable name="isObject" select="parent::c:item or parent::c:unit or parent::c:collection"/>
    <xsl:variable name="ofKind" select="fg:relation($type, concat('frbroo ', local-name(..)))"/>
    <xsl:variable name="ofContent" select="fg:relation($type, 'frbroo content')"/>
    <xsl:variable name="ofObject" select="fg:relation($type, 'frbroo object')"/>
    <xsl:variable name="ofAny" select="fg:relation($type, 'frbroo')"/>
    <xsl:choose>
      <xsl:when test="$ofKind"><xsl:value-of select="$ofKind"/></xsl:when>
      <xsl:when test="$isContent and $ofContent"><xsl:value-of select="$ofContent"/></xsl:when>
      <xsl:when test="$isObject and $ofObject"><xsl:value-of select="$ofObject"/></xsl:when>
      <xsl:when test="$ofAny"><xsl:value-of select="$ofAny"/></xsl:when>
      <xsl:when test="parent::c:event">crm:P12_occurred_in_the_presence_of</xsl:when>
      <xsl:when test="parent::c:agent">crm:P67i_is_referred_to_by</xsl:when>
      <xsl:when test="$isContent">crm:P67_refers_to</xsl:when>
      <xsl:otherwise>crm:P130_shows_features_of</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:relation" name="relation">
    <xsl:variable name="property"><xsl:call-template name="relation-property"/></xsl:variable>
    <xsl:variable name="uri">
      <xsl:choose>
        <xsl:when test="key('keyed', @target)">
          <xsl:for-each select="key('keyed', @target)[1]"><xsl:call-template name="uri"/></xsl:for-each>
        </xsl:when>
        <xsl:when test="@targetUri and fg:isIri(string(@targetUri))"><xsl:value-of select="@targetUri"/></xsl:when>
        <xsl:when test="fg:isIri(string(@target)) and starts-with(@target, 'http')"><xsl:value-of select="@target"/></xsl:when>
        <xsl:when test="@target and not(@id and $siteUrl)">
          <xsl:value-of select="concat('urn:filmgate:key:', fg:escape(string(@target)))"/>
        </xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$property}">
      <rdf:Description>
        <xsl:if test="string($uri)"><xsl:attribute name="rdf:about"><xsl:value-of select="$uri"/></xsl:attribute></xsl:if>
        <xsl:for-each select="c:title[1]"><rdfs:label><xsl:value-of select="."/></rdfs:label></xsl:for-each>
        <xsl:if test="@target and not(key('keyed', @target))">
          <crm:P1_is_identified_by>
            <crm:E42_Identifier>
              <crm:P190_has_symbolic_content><xsl:value-of select="@target"/></crm:P190_has_symbolic_content>
            </crm:E42_Identifier>
          </crm:P1_is_identified_by>
        </xsl:if>
      </rdf:Description>
    </xsl:element>
  </xsl:template>

  <!-- Only an event records. Anything else is a recording of something through the event in which it was made. -->
  <xsl:template match="c:relation[not(parent::c:event)][fg:relation(string(@type), 'code') = 'recording of']">
    <xsl:variable name="toEvent">
      <xsl:choose>
        <xsl:when test="parent::c:work or parent::c:part">frbroo:R22i_was_realised_through</xsl:when>
        <xsl:when test="parent::c:variant">frbroo:R21i_was_created_through</xsl:when>
        <xsl:otherwise>crm:P12i_was_present_at</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$toEvent}">
      <frbroo:F29_Recording_Event><xsl:call-template name="relation"/></frbroo:F29_Recording_Event>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
