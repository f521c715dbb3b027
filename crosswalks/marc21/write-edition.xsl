<?xml version="1.0" encoding="UTF-8"?>
<!-- The imprint, the carriers, the copies and the addresses of a MARC record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- The second indicator of 264 is 0 for production, 1 publication, 2 distribution, 3 manufacture and 4 copyright. -->
  <xsl:template name="imprint">
    <xsl:variable name="distributors" select="$publishers[c:role/@code = 'distributor']"/>
    <xsl:variable name="producers" select="$publishers[@imprint][c:role/@code = 'production-company']"/>
    <xsl:variable name="makers" select="$publishers[c:role = 'Manufacturer']"/>
    <xsl:variable name="others"
                  select="$publishers[count(. | $distributors | $producers | $makers) > count($distributors | $producers | $makers)]"/>
    <xsl:variable name="places" select="$editions/c:place | $publishing/c:place"/>
    <xsl:variable name="issued" select="$editionDates[not(@type = 'distributed' or @type = 'manufactured')]"/>
    <xsl:call-template name="imprint-field">
      <xsl:with-param name="role" select="0"/>
      <xsl:with-param name="places" select="$places[not($others or $distributors or $issued)]"/>
      <xsl:with-param name="credits" select="$producers"/>
      <xsl:with-param name="dates" select="$editions/c:date[@typeCode = 'created'] | $filmDates[not($editions/c:date | $editionDates)][1]"/>
    </xsl:call-template>
    <xsl:call-template name="imprint-field">
      <xsl:with-param name="role" select="1"/>
      <xsl:with-param name="places" select="$places[$others or ($issued and not($distributors))]"/>
      <xsl:with-param name="credits" select="$others"/>
      <xsl:with-param name="dates" select="$issued"/>
    </xsl:call-template>
    <xsl:call-template name="imprint-field">
      <xsl:with-param name="role" select="2"/>
      <xsl:with-param name="places" select="$places[$distributors and not($others)]"/>
      <xsl:with-param name="credits" select="$distributors"/>
      <xsl:with-param name="dates" select="$editionDates[@type = 'distributed']"/>
    </xsl:call-template>
    <xsl:call-template name="imprint-field">
      <xsl:with-param name="role" select="3"/>
      <xsl:with-param name="places" select="/.."/>
      <xsl:with-param name="credits" select="$makers"/>
      <xsl:with-param name="dates" select="$editionDates[@type = 'manufactured']"/>
    </xsl:call-template>
    <xsl:for-each select="$ownVersions/c:date[@typeCode = 'copyright']">
      <field marc="264#4"><sub code="c">©<xsl:value-of select="fg:replace(., '^©\s*', '')"/></sub></field>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="imprint-field">
    <xsl:param name="role"/>
    <xsl:param name="places"/>
    <xsl:param name="credits"/>
    <xsl:param name="dates"/>
    <field marc="264#{$role}">
      <xsl:for-each select="fg:distinct($places)"><sub code="a"><xsl:value-of select="."/></sub></xsl:for-each>
      <xsl:for-each select="fg:distinct($credits/c:agent/c:name[1])"><sub code="b"><xsl:value-of select="."/></sub></xsl:for-each>
      <xsl:for-each select="fg:distinct($dates)"><sub code="c"><xsl:value-of select="."/></sub></xsl:for-each>
    </field>
  </xsl:template>

  <!-- A library's own phrase is written as it came. No count of reels or discs is made up for any other. -->
  <xsl:template match="c:manifestation" mode="carrier">
    <xsl:variable name="said" select="key('physical', generate-id())"/>
    <xsl:variable name="phrase" select="c:detail[@type = 'extent'][@marc or contains(., ' : ')][1]"/>
    <xsl:variable name="carrier" select="$said[self::c:carrier][1]"/>
    <xsl:variable name="duration" select="$said[self::c:duration][1]"/>
    <xsl:variable name="measures" select="$duration | $said[self::c:length][1]"/>
    <xsl:call-template name="physical-codes"><xsl:with-param name="said" select="$said"/></xsl:call-template>
    <xsl:for-each select="$phrase">
      <xsl:call-template name="field"><xsl:with-param name="marc" select="'300##'"/></xsl:call-template>
    </xsl:for-each>
    <xsl:if test="not($phrase)">
      <field marc="300##" repeats="yes">
        <sub code="3" aside="yes"><xsl:value-of select="$said[self::c:generation]"/></sub>
        <sub code="a">
          <xsl:value-of select="$carrier"/>
          <xsl:for-each select="$measures[not(contains($carrier, .))]">
            <xsl:value-of select="fg:choose(position() = 1, ' (', '; ')"/>
            <xsl:call-template name="with-unit"/>
            <xsl:if test="position() = last()">)</xsl:if>
          </xsl:for-each>
        </sub>
        <sub code="b">
          <xsl:for-each select="$said[self::c:sound][1] | $said[self::c:colour][1]">
            <xsl:sort select="local-name()" order="descending"/>
            <xsl:value-of select="concat(fg:choose(position() = 1, '', ', '), .)"/>
          </xsl:for-each>
        </sub>
        <sub code="c"><xsl:value-of select="$said[self::c:gauge]"/></sub>
      </field>
    </xsl:if>
    <xsl:if test="generate-id() = generate-id($editions[1]) and $duration/@code &lt; 360000">
      <field marc="306##"><sub code="a"><xsl:value-of select="translate(fg:timecode(round($duration/@code)), ':', '')"/></sub></field>
    </xsl:if>
    <xsl:for-each select="$said[self::c:aspectRatio][not(../c:note[@marc][contains(., $said[self::c:aspectRatio])])]">
      <field marc="345##"><sub code="c"><xsl:value-of select="."/></sub></field>
    </xsl:for-each>
  </xsl:template>

  <!-- Only $a and $z are public. -->
  <xsl:template match="*" mode="copy">
    <field marc="{fg:choose(starts-with(c:storage/@marc, '852'), c:storage/@marc, '852##')}">
      <sub code="a"><xsl:value-of select="c:holder"/></sub>
      <xsl:for-each select="c:storage">
        <xsl:call-template name="subfields">
          <xsl:with-param name="text" select="string(.)"/>
          <xsl:with-param name="layout" select="fg:choose(boolean(@subfields), @subfields, 'c')"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="self::c:item/c:identifier[@private]"><sub code="p"><xsl:value-of select="."/></sub></xsl:for-each>
      <xsl:for-each select="self::c:item/c:note">
        <sub code="{fg:choose(boolean(@private), 'x', 'z')}"><xsl:value-of select="."/></sub>
      </xsl:for-each>
    </field>
  </xsl:template>

  <!-- The second indicator is 0 for the film itself and 2 for something about it, which $3 then names. -->
  <xsl:template name="addresses">
    <xsl:for-each select="$links">
      <field marc="856{fg:choose(starts-with(., 'http'), '4', '#')}{fg:choose(@typeCode = 'watch', '0',
                   fg:choose(boolean(@type), '2', '#'))}">
        <sub code="3" aside="yes">
          <xsl:value-of select="fg:choose(boolean(@caption), @caption, fg:label('link-types', @typeCode[. != 'watch']))"/>
        </sub>
        <sub code="u"><xsl:value-of select="."/></sub>
        <sub code="z" aside="yes"><xsl:value-of select="@remark"/></sub>
      </field>
    </xsl:for-each>
    <field marc="85642"><sub code="3" aside="yes">Catalogue page</sub><sub code="u"><xsl:value-of select="$ownPage"/></sub></field>
  </xsl:template>
</xsl:stylesheet>
