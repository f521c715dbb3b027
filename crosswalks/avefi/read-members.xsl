<?xml version="1.0" encoding="UTF-8"?>
<!-- The members of a work, manifestation or item. The mode "form" has those that say what a copy is like. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:a="urn:filmgate:avefi:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="a fg">

  <xsl:template match="*"/>
  <xsl:template match="*" mode="form"/>

  <!-- A term of one of the lists in avefi-terms.tsv. One that is not there stays as it is. -->
  <xsl:template match="*" mode="words">
    <xsl:param name="list" select="'variant'"/>
    <xsl:variable name="label" select="fg:label('avefi-terms', concat($list, '/', .))"/>
    <xsl:value-of select="fg:choose($label != '', $label, string(.))"/>
  </xsl:template>

  <!-- Manifestations and items usually repeat the title of their work. -->
  <xsl:template match="a:has_primary_title | a:has_alternative_title">
    <xsl:variable name="type">
      <xsl:apply-templates select="a:type" mode="words"><xsl:with-param name="list" select="'title'"/></xsl:apply-templates>
    </xsl:variable>
    <xsl:if test="count(.. | $head) = 1 or self::a:has_alternative_title or not(a:has_name = $head/a:has_primary_title/a:has_name)">
      <title type="{$type}" orderingName="{a:has_ordering_name}">
        <xsl:if test="self::a:has_alternative_title and not(fg:code('title-types', string($type)))">
          <xsl:attribute name="typeCode">alternative</xsl:attribute>
        </xsl:if>
        <xsl:value-of select="a:has_name"/>
      </title>
    </xsl:if>
  </xsl:template>

  <xsl:template match="a:type[. != 'Monographic']"><detail type="description level"><xsl:value-of select="."/></detail></xsl:template>

  <xsl:template match="a:has_form">
    <form><xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'form'"/></xsl:apply-templates></form>
  </xsl:template>

  <xsl:template match="a:has_genre"><genre><xsl:call-template name="named"/></genre></xsl:template>

  <xsl:template match="a:has_subject">
    <subject>
      <xsl:if test="a:category = 'avefi:Agent'">
        <xsl:attribute name="type"><xsl:value-of select="fg:choose(a:type = 'CorporateBody', 'organisation', 'person')"/></xsl:attribute>
      </xsl:if>
      <xsl:call-template name="named"/>
    </subject>
  </xsl:template>

  <xsl:template match="a:has_subject[a:category = 'avefi:GeographicName']">
    <coverage type="spatial"><xsl:call-template name="named"/></coverage>
  </xsl:template>

  <!-- A name, with the addresses of its authorities. -->
  <xsl:template name="named">
    <xsl:for-each select="a:same_as[fg:code('authority-addresses', fg:replace(string(a:category), $authorityName, '$1'))]
        [position() &lt; 3]">
      <xsl:attribute name="{fg:choose(position() = 1, 'ref', 'sameAs')}">
        <xsl:value-of select="concat(fg:code('authority-addresses', fg:replace(string(a:category), $authorityName, '$1')), a:id)"/>
      </xsl:attribute>
    </xsl:for-each>
    <xsl:value-of select="a:has_name"/>
  </xsl:template>

  <xsl:variable name="authorityName" select="'^avefi:(.*)Resource$'"/>

  <xsl:template match="a:same_as">
    <identifier scheme="{fg:replace(string(a:category), $authorityName, '$1')}"><xsl:value-of select="a:id"/></identifier>
  </xsl:template>

  <xsl:template match="a:is_part_of | a:is_copy_of | a:is_derivative_of"><xsl:apply-templates select="." mode="relation"/></xsl:template>

  <xsl:template match="*" mode="relation">
    <relation type="{translate(substring-after(local-name(), 'is_'), '_', ' ')}" target="{a:id}"
              identifierType="{fg:replace(string(a:category), '^avefi:', '')}"/>
  </xsl:template>

  <!-- Whoever describes an item holds it. -->
  <xsl:template match="a:described_by">
    <xsl:choose>
      <xsl:when test="../a:category = 'avefi:Item'"><holder><xsl:call-template name="issuer"/></holder></xsl:when>
      <xsl:when test="count(.. | $head) = 1"><detail type="record source"><xsl:call-template name="issuer"/></detail></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="issuer">
    <xsl:attribute name="ref"><xsl:value-of select="a:has_issuer_id"/></xsl:attribute>
    <xsl:attribute name="sourceID"><xsl:value-of select="a:has_source_key"/></xsl:attribute>
    <xsl:value-of select="a:has_issuer_name"/>
  </xsl:template>

  <xsl:template match="a:has_note"><note><xsl:value-of select="."/></note></xsl:template>
  <xsl:template match="a:has_webresource"><link><xsl:value-of select="."/></link></xsl:template>
  <xsl:template match="a:has_access_status"><detail type="access status"><xsl:value-of select="."/></detail></xsl:template>

  <xsl:template match="a:element_type">
    <generation>
      <xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'element'"/></xsl:apply-templates>
    </generation>
  </xsl:template>

  <xsl:template match="a:has_extent[contains(a:has_unit, 'Byte')]">
    <detail type="file size" unit="{a:has_unit}" precision="{a:has_precision}"><xsl:value-of select="a:has_value"/></detail>
  </xsl:template>

  <xsl:template match="a:has_extent[not(contains(a:has_unit, 'Byte'))]" mode="form">
    <length unit="{a:has_unit}" precision="{a:has_precision}"><xsl:value-of select="a:has_value"/></length>
  </xsl:template>

  <xsl:template match="a:has_duration" mode="form">
    <duration precision="{a:has_precision}"><xsl:value-of select="a:has_value"/></duration>
  </xsl:template>

  <xsl:template match="a:has_format" mode="form">
    <xsl:variable name="label" select="fg:label('avefi-formats', concat(substring-after(a:category, ':'), '/', a:type))"/>
    <carrier type="{fg:choose(starts-with(a:category, 'avefi:DigitalFile'), 'digital', 'physical')}">
      <xsl:value-of select="fg:choose($label != '', $label, string(a:type))"/>
    </carrier>
  </xsl:template>

  <xsl:template match="a:has_colour_type" mode="form">
    <colour><xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'colour'"/></xsl:apply-templates></colour>
  </xsl:template>

  <xsl:template match="a:has_sound_type" mode="form">
    <sound><xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'sound'"/></xsl:apply-templates></sound>
  </xsl:template>

  <xsl:template match="a:has_frame_rate" mode="form">
    <detail type="frame rate">
      <xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'rate'"/></xsl:apply-templates>
    </detail>
  </xsl:template>

  <!-- zxx is ISO's code for no language at all. -->
  <xsl:template match="a:in_language" mode="form">
    <xsl:for-each select="a:usage">
      <language scheme="ISO 639-2/B">
        <xsl:attribute name="type">
          <xsl:apply-templates select="." mode="words"><xsl:with-param name="list" select="'usage'"/></xsl:apply-templates>
        </xsl:attribute>
        <xsl:value-of select="../a:code"/>
        <xsl:if test=". = 'NoDialogue' and not(../a:code)">zxx</xsl:if>
      </language>
    </xsl:for-each>
    <language scheme="ISO 639-2/B"><xsl:value-of select="a:code[not(../a:usage)]"/></language>
  </xsl:template>
</xsl:stylesheet>
