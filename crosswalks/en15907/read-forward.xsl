<?xml version="1.0" encoding="UTF-8"?>
<!-- What the FORWARD records of Finland's KAVI say in local attributes and codes. The attributes are also kept as they came. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:filmgate:en15907:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e fg">

  <xsl:template match="* | @*" mode="forward-attributes"/>
  <xsl:template match="@*" mode="forward-fact"/>

  <!-- Films, pictures and people are numbered apart, so the kind of number is part of the key. -->
  <xsl:template match="e:CinematographicWork[e:Identifier[1]/@IDTypeName]" mode="forward-attributes">
    <xsl:attribute name="key">
      <xsl:value-of select="concat(e:Identifier[1]/@IDTypeName, ':', normalize-space(e:Identifier[1]))"/>
    </xsl:attribute>
    <xsl:if test="e:Identifier[1]/@IDTypeName = 'elonet_materiaali_kuva'"><xsl:attribute name="type">image</xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template match="e:AgentIdentifier[starts-with(e:IDTypeName, 'elonet_')]" mode="forward-attributes">
    <xsl:attribute name="type">
      <xsl:choose>
        <xsl:when test="e:IDTypeName = 'elonet_henkilo'">person</xsl:when>
        <xsl:otherwise>organisation</xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <!-- A picture names its film and the people in it as agents whose name is only their number.
       As credits they would rename those people. -->
  <xsl:template match="e:HasAgent[e:AgentName = e:AgentIdentifier/e:IDValue and e:AgentName > 0]" priority="1">
    <relation type="has subject" writtenAs="agent" target="{e:AgentIdentifier/e:IDTypeName}:{e:AgentIdentifier/e:IDValue}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="e:Activity | e:AgentIdentifier"/>
    </relation>
  </xsl:template>

  <!-- The code A99 means "other", and an attribute then says what. -->
  <xsl:template match="e:Activity[(@tehtava or @finna-activity-text) and not(fg:code('roles', string(.)))]" priority="1">
    <role activityCode="{.}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="@tehtava | @finna-activity-text"/>
    </role>
  </xsl:template>

  <!-- FORWARD calls every event a production event. Left so, a festival of 2014 would date the film. -->
  <xsl:template match="e:ProductionEvent" mode="forward-type">
    <xsl:variable name="code" select="normalize-space(e:ProductionEventType)"/>
    <xsl:choose>
      <xsl:when test="$code = 'PRE'">publication</xsl:when>
      <xsl:when test="$code = 'FSC' or $code = 'SCR'">exhibition</xsl:when>
      <xsl:when test="$code = 'BRO'">broadcast</xsl:when>
      <xsl:when test="$code = 'PRL'">distribution</xsl:when>
      <xsl:when test="$code = 'CEN'">decision</xsl:when>
      <xsl:when test="$code = 'DESCRIPTION' or $code = 'MISC'">annotation</xsl:when>
      <xsl:otherwise>production</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@elokuva-elonayttelija-rooli | @elokuva-elokreditoimatonnayttelija-rooli" mode="forward-fact">
    <detail type="character"><xsl:value-of select="."/></detail>
  </xsl:template>

  <xsl:template match="@elokuva-genre" mode="forward-fact"><genre lang="fi"><xsl:value-of select="."/></genre></xsl:template>
  <xsl:template match="@elokuva-laji1fin" mode="forward-fact"><form lang="fi"><xsl:value-of select="."/></form></xsl:template>
  <xsl:template match="@elokuva-elonet-url" mode="forward-fact"><link type="page"><xsl:value-of select="."/></link></xsl:template>

  <xsl:template match="@elokuva-elonet-materiaali-kuva-url" mode="forward-fact">
    <link type="image"><xsl:value-of select="."/></link>
  </xsl:template>

  <xsl:template match="@finna-kayttooikeus" mode="forward-fact"><rights lang="fi"><xsl:value-of select="."/></rights></xsl:template>
  <xsl:template match="@elokuva-alkupkesto" mode="forward-fact"><duration><xsl:value-of select="."/></duration></xsl:template>
  <xsl:template match="@elokuva-alkupvari" mode="forward-fact"><colour><xsl:value-of select="."/></colour></xsl:template>
  <xsl:template match="@elokuva-alkupaani" mode="forward-fact"><sound><xsl:value-of select="."/></sound></xsl:template>
  <xsl:template match="@elokuva-kuvasuhde" mode="forward-fact"><aspectRatio><xsl:value-of select="."/></aspectRatio></xsl:template>
</xsl:stylesheet>
