<?xml version="1.0" encoding="UTF-8"?>
<!-- A MODS record as a work and its edition, by the same rules as a MARC record. Its elements may come in any order. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:m="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="c m xlink fg exsl">
  <xsl:import href="../common/library-titles.xsl"/>
  <xsl:import href="../common/library-credits.xsl"/>
  <xsl:import href="../common/library-extents.xsl"/>
  <xsl:include href="read-titles.xsl"/>
  <xsl:include href="read-names.xsl"/>
  <xsl:include href="read-content.xsl"/>
  <xsl:include href="read-edition.xsl"/>

  <xsl:variable name="record" select="(/m:mods | /m:modsCollection/m:mods)[1]"/>

  <!-- The Library of Congress's stylesheet calls slides and filmstrips moving images, as the MARC leader does. -->
  <xsl:variable name="kind">
    <xsl:variable name="types" select="$record/m:typeOfResource[fg:code('marc-kinds', .)]"/>
    <xsl:variable name="signs" select="$record/m:genre[@authority = 'marcgt' or @authority = 'rdacontent']
                                       | $record/m:physicalDescription/m:form[@authority = 'marccategory']"/>
    <xsl:variable name="moves" select="$signs[fg:matches(., 'videorecording|motion picture|moving image')]"/>
    <xsl:choose>
      <xsl:when test="not($moves) and $signs[fg:matches(., '^(slide|filmstrip|transparency|projected graphic)$')]">image</xsl:when>
      <xsl:when test="$types[fg:code('marc-kinds', .) = 'film']">film</xsl:when>
      <xsl:when test="$moves and fg:matches(fg:code('marc-kinds', $types), 'software|mixed')">film</xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:code('marc-kinds', $types)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:variable name="isFilm" select="$kind = 'film' or $kind = ''"/>

  <xsl:template match="/">
    <xsl:for-each select="$record[normalize-space()]">
      <xsl:variable name="named"><xsl:call-template name="names"/></xsl:variable>
      <xsl:variable name="credits" select="exsl:node-set($named)"/>
      <xsl:variable name="dated"><xsl:call-template name="edition-dates"/></xsl:variable>
      <work>
        <xsl:if test="not($isFilm)"><xsl:attribute name="type"><xsl:value-of select="$kind"/></xsl:attribute></xsl:if>
        <xsl:for-each select="m:recordInfo/m:recordIdentifier">
          <identifier type="control number">
            <xsl:if test="@source"><xsl:attribute name="scheme"><xsl:value-of select="@source"/></xsl:attribute></xsl:if>
            <xsl:value-of select="normalize-space()"/>
          </identifier>
        </xsl:for-each>
        <xsl:call-template name="titles"/>
        <xsl:call-template name="dates"><xsl:with-param name="editionDates" select="exsl:node-set($dated)/*"/></xsl:call-template>
        <xsl:apply-templates select="*" mode="work"/>
        <xsl:copy-of select="$credits/c:work/*"/>
        <xsl:call-template name="edition">
          <xsl:with-param name="dates" select="exsl:node-set($dated)/*"/>
          <xsl:with-param name="credits" select="$credits/c:manifestation/*"/>
        </xsl:call-template>
      </work>
    </xsl:for-each>
  </xsl:template>

  <!-- The language, the authority and the address of a value, each from the nearest element that states it. -->
  <xsl:template name="source">
    <xsl:param name="of" select="."/>
    <xsl:for-each select="($of/@xml:lang | $of/@lang)[normalize-space()][last()]">
      <xsl:attribute name="lang"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="$of/@authority[normalize-space()]">
      <xsl:attribute name="scheme"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="($of/@valueURI | $of/@xlink:href)[normalize-space()][last()]">
      <xsl:attribute name="ref"><xsl:value-of select="normalize-space()"/></xsl:attribute>
    </xsl:for-each>
    <xsl:for-each select="@displayLabel"><xsl:attribute name="caption"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
    <xsl:if test="@shareable = 'no'"><xsl:attribute name="private">true</xsl:attribute></xsl:if>
  </xsl:template>

  <!-- Prose keeps its paragraphs. -->
  <xsl:template name="prose">
    <xsl:for-each select="fg:split(., '\n\s*\n')">
      <xsl:if test="position() > 1"><xsl:text>&#10;&#10;</xsl:text></xsl:if>
      <xsl:value-of select="fg:tidy(.)"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
