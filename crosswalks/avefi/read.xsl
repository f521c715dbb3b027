<?xml version="1.0" encoding="UTF-8"?>
<!-- An AVefi work with the variants, manifestations and items that point at it. This file puts them inside each other. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:a="urn:filmgate:avefi:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="a fg">
  <xsl:include href="read-members.xsl"/>
  <xsl:include href="read-events.xsl"/>

  <xsl:variable name="entries" select="/a:record/a:entry[not(a:has_record)] | /a:record/a:entry/a:has_record"/>
  <xsl:variable name="head" select="$entries[1]"/>
  <xsl:variable name="works" select="$entries[a:category = 'avefi:WorkVariant']"/>
  <xsl:variable name="manifestations" select="$entries[a:category = 'avefi:Manifestation']"/>
  <xsl:variable name="items" select="$entries[a:category = 'avefi:Item']"/>

  <!-- A manifestation or item whose parent is not in the file keeps a relation to it. -->
  <xsl:template match="/">
    <xsl:variable name="variants" select="$works[count(. | $head) = 2]"/>
    <xsl:variable name="direct" select="$manifestations[not(a:is_manifestation_of/a:id = $variants/a:has_identifier/a:id)]"/>
    <xsl:variable name="loose" select="$items[not(a:is_item_of/a:id = $manifestations/a:has_identifier/a:id)]"/>
    <xsl:if test="count($head | $works | $manifestations | $items) = count($works | $manifestations | $items)">
      <work>
        <xsl:for-each select="$head[a:category = 'avefi:WorkVariant']"><xsl:call-template name="members"/></xsl:for-each>
        <xsl:apply-templates select="$head/a:is_variant_of | $head/a:is_manifestation_of | $head/a:is_item_of" mode="relation"/>
        <xsl:if test="$direct or $loose">
          <variant>
            <xsl:apply-templates select="$direct" mode="manifestation"/>
            <xsl:for-each select="$loose">
              <manifestation><xsl:call-template name="copies"><xsl:with-param name="copies" select="."/></xsl:call-template></manifestation>
            </xsl:for-each>
          </variant>
        </xsl:if>
        <xsl:for-each select="$variants">
          <variant>
            <xsl:attribute name="type"><xsl:apply-templates select="a:variant_type" mode="words"/></xsl:attribute>
            <xsl:call-template name="members"/>
            <xsl:apply-templates mode="manifestation"
                                 select="$manifestations[a:is_manifestation_of/a:id = current()/a:has_identifier/a:id]"/>
          </variant>
        </xsl:for-each>
      </work>
    </xsl:if>
  </xsl:template>

  <!-- A reel with several films on it names the others too. -->
  <xsl:template match="*" mode="manifestation">
    <manifestation>
      <xsl:call-template name="members"/>
      <xsl:apply-templates select="a:is_manifestation_of[$works][not(a:id = $works/a:has_identifier/a:id)]" mode="relation"/>
      <xsl:call-template name="copies">
        <xsl:with-param name="copies" select="$items[a:is_item_of/a:id = current()/a:has_identifier/a:id]"/>
      </xsl:call-template>
    </manifestation>
  </xsl:template>

  <!-- AVefi has format, running time and language on the item. Those of an only item are true of its manifestation. -->
  <xsl:template name="copies">
    <xsl:param name="copies"/>
    <xsl:apply-templates select="$copies[count($copies) = 1]/*" mode="form"/>
    <xsl:for-each select="$copies">
      <item>
        <xsl:if test="a:has_format">
          <xsl:attribute name="type">
            <xsl:value-of select="fg:choose(boolean(a:has_format[starts-with(a:category, 'avefi:DigitalFile')]), 'digital', 'analogue')"/>
          </xsl:attribute>
        </xsl:if>
        <xsl:call-template name="members"/>
        <xsl:apply-templates select="*[count($copies) > 1]" mode="form"/>
      </item>
    </xsl:for-each>
  </xsl:template>

  <!-- The local id comes first, so that a record keeps its name when it gets a PID. -->
  <xsl:template name="members">
    <xsl:variable name="local" select="a:has_identifier[a:category != 'avefi:AVefiResource']"/>
    <xsl:attribute name="key"><xsl:value-of select="$local/a:id | a:has_identifier[not($local)]/a:id"/></xsl:attribute>
    <xsl:for-each select="$local"><identifier scheme="AVefi local ID"><xsl:value-of select="a:id"/></identifier></xsl:for-each>
    <xsl:for-each select="a:has_identifier[a:category = 'avefi:AVefiResource']">
      <identifier scheme="AVefi PID"><xsl:value-of select="a:id"/></identifier>
    </xsl:for-each>
    <xsl:apply-templates select="a:has_primary_title"/>
    <xsl:apply-templates select="*[not(self::a:has_primary_title)]"/>
  </xsl:template>
</xsl:stylesheet>
