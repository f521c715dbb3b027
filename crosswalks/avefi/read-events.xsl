<?xml version="1.0" encoding="UTF-8"?>
<!-- Events, through which AVefi gives dates, countries and credits. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:a="urn:filmgate:avefi:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="a fg">

  <!-- The production as a whole gives the work its own date, countries and credits. -->
  <xsl:template match="a:has_event[a:category = 'avefi:ProductionEvent' and not(a:type)]">
    <xsl:variable name="countries" select="a:located_in[fg:code('countries', fg:replace(string(a:has_name), $aside, ''))]"/>
    <xsl:variable name="places" select="a:located_in[count(. | $countries) > count($countries)]"/>
    <date type="production"><xsl:value-of select="a:has_date"/></date>
    <xsl:for-each select="$countries">
      <xsl:variable name="code" select="fg:code('countries', fg:replace(string(a:has_name), $aside, ''))"/>
      <country code="{$code}" label="{fg:label('countries', $code)}"><xsl:call-template name="named"/></country>
    </xsl:for-each>
    <xsl:apply-templates select="a:has_activity"/>
    <xsl:if test="$places">
      <event type="production"><xsl:for-each select="$places"><place><xsl:call-template name="named"/></place></xsl:for-each></event>
    </xsl:if>
  </xsl:template>

  <!-- As in "Germany (German Reich)". -->
  <xsl:variable name="aside" select="' \(.*\)$'"/>

  <xsl:template match="a:has_event">
    <xsl:variable name="kind" select="translate(fg:replace(string(a:category), '^avefi:(.*)Event$', '$1'), 'PM', 'pm')"/>
    <event type="{fg:choose(starts-with($kind, 'Rights'), 'copyright registration', $kind)}">
      <detail type="event type">
        <xsl:apply-templates select="a:type" mode="words"><xsl:with-param name="list" select="$kind"/></xsl:apply-templates>
      </detail>
      <date><xsl:value-of select="a:has_date"/></date>
      <xsl:for-each select="a:located_in"><place><xsl:call-template name="named"/></place></xsl:for-each>
      <xsl:apply-templates select="a:has_activity"/>
    </event>
  </xsl:template>

  <xsl:template match="a:has_activity">
    <xsl:variable name="label"
                  select="fg:label('avefi-activities', concat(fg:replace(string(a:category), '^avefi:(.*)Activity$', '$1'), '/', a:type))"/>
    <xsl:for-each select="a:has_agent[normalize-space(a:has_name)]">
      <credit>
        <xsl:if test="contains(../a:type, 'Distributor')"><xsl:attribute name="type">publisher</xsl:attribute></xsl:if>
        <role><xsl:value-of select="fg:choose($label != '', $label, string(../a:type))"/></role>
        <agent>
          <xsl:attribute name="type">
            <xsl:if test="a:type = 'Person'">person</xsl:if>
            <xsl:if test="a:type = 'CorporateBody'">organisation</xsl:if>
            <xsl:if test="a:type = 'Family' or a:type = 'PersonGroup'">group</xsl:if>
          </xsl:attribute>
          <xsl:for-each select="a:has_name"><name><xsl:value-of select="."/></name></xsl:for-each>
          <xsl:for-each select="a:has_alternate_name"><name type="alternative"><xsl:value-of select="."/></name></xsl:for-each>
          <xsl:apply-templates select="a:same_as"/>
        </agent>
      </credit>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
