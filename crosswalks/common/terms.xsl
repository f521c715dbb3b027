<?xml version="1.0" encoding="UTF-8"?>
<!-- Values as schemas spell them, and as people do. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="fg">

  <!-- HostingInstitution as Hosting Institution. -->
  <xsl:template name="in-separate-words">
    <xsl:param name="term" select="string(.)"/>
    <xsl:value-of select="fg:replace($term, '(\p{Ll})(\p{Lu})', '$1 $2')"/>
  </xsl:template>

  <!-- A language of catalogue XML as a tag: as it was typed if that is one, else its code. Nothing for one without a code. -->
  <xsl:template name="language-tag">
    <xsl:choose>
      <xsl:when test="not(fg:isLanguageTag(string(@code)))"/>
      <xsl:when test="fg:matches(string(.), '^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*\z')"><xsl:value-of select="."/></xsl:when>
      <xsl:otherwise><xsl:value-of select="@code"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A running time in seconds as PT01H02M03S. -->
  <xsl:template name="iso-duration">
    <xsl:value-of select="fg:replace(fg:timecode(number(@code)), '^(\d+):(\d+):(\d+)$', 'PT$1H$2M$3S')"/>
  </xsl:template>

  <!-- An attribute, unless its value is blank. -->
  <xsl:template name="optional">
    <xsl:param name="name"/>
    <xsl:param name="value"/>
    <xsl:if test="normalize-space($value)"><xsl:attribute name="{$name}"><xsl:value-of select="$value"/></xsl:attribute></xsl:if>
  </xsl:template>
</xsl:stylesheet>
