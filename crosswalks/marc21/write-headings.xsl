<?xml version="1.0" encoding="UTF-8"?>
<!-- The titles, names, subjects and related works of a MARC record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="c fg exsl">

  <!-- A film is entered under its title, unless its library entered it under a name. -->
  <xsl:variable name="mainEntry" select="$credits[@usage = 'primary'][not($uniformTitle)][1]"/>
  <xsl:variable name="scriptTitle" select="$otherTitles[@script][starts-with(@marc, '245')][1]"/>

  <xsl:template name="titles">
    <xsl:variable name="article">
      <xsl:call-template name="article"><xsl:with-param name="title" select="$mainTitle"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="indicator" select="number(boolean($mainEntry | $uniformTitle))"/>
    <xsl:variable name="responsibility" select="$versions/c:note[@type = 'statement of responsibility'][not(@private)]"/>
    <xsl:for-each select="$uniformTitle">
      <field marc="1300#">
        <sub code="a">
          <xsl:value-of select="fg:choose(. = $mainTitle, substring(., string-length($article) + 1), .)"/>
          <xsl:if test="string(@uniform)"><xsl:value-of select="concat(' (', @uniform, ')')"/></xsl:if>
        </sub>
      </field>
    </xsl:for-each>
    <field marc="245{$indicator}{string-length($article)}">
      <xsl:if test="$scriptTitle"><sub code="6" aside="yes">880-01</sub></xsl:if>
      <sub code="a"><xsl:value-of select="$mainTitle"/></sub>
      <sub code="b">
        <xsl:for-each select="$subtitles"><xsl:value-of select="concat(fg:choose(position() = 1, '', ' : '), .)"/></xsl:for-each>
      </sub>
      <sub code="c"><xsl:value-of select="$responsibility[not(@script)]"/></sub>
    </field>
    <xsl:for-each select="$scriptTitle">
      <field marc="880{$indicator}0">
        <sub code="6" aside="yes">245-01</sub>
        <sub code="a"><xsl:value-of select="."/></sub>
        <sub code="c"><xsl:value-of select="$responsibility[@script]"/></sub>
      </field>
    </xsl:for-each>
    <xsl:for-each select="$otherTitles[not(. = $scriptTitle)]">
      <xsl:choose>
        <xsl:when test="@typeCode = 'series'">
          <xsl:call-template name="field"><xsl:with-param name="marc" select="'4900#'"/></xsl:call-template>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="caption"
                        select="@caption | @type[not(../@caption or ../@marc or . = 'alternative' or ../@typeCode = 'translated')]"/>
          <xsl:call-template name="field">
            <xsl:with-param name="marc"
                            select="fg:choose(@typeCode = 'translated', '24631', fg:choose(boolean($caption), '2461#', '2463#'))"/>
            <xsl:with-param name="before"><sub code="i" aside="yes"><xsl:value-of select="$caption"/></sub></xsl:with-param>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:credit" mode="heading">
    <xsl:variable name="roles">
      <xsl:for-each select="c:role"><sub code="e" aside="yes"><xsl:value-of select="."/></sub></xsl:for-each>
      <xsl:if test="not(c:role) and @type = 'creator'"><sub code="e" aside="yes">creator</sub><sub code="4" aside="yes">cre</sub></xsl:if>
      <xsl:if test="not(c:role) and @type = 'publisher'">
        <sub code="e" aside="yes">publisher</sub>
        <sub code="4" aside="yes">pbl</sub>
      </xsl:if>
      <xsl:for-each select="c:role"><sub code="4" aside="yes"><xsl:call-template name="relator"/></sub></xsl:for-each>
    </xsl:variable>
    <xsl:variable name="link" select="format-number(position() + 1, '00')"/>
    <xsl:for-each select="c:agent">
      <xsl:call-template name="name-field">
        <xsl:with-param name="hundreds" select="fg:choose(generate-id(..) = generate-id($mainEntry), '1', '7')"/>
        <xsl:with-param name="roles" select="$roles"/>
        <xsl:with-param name="link" select="$link"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <!-- $0 is an authority's record of the agent, and $1 the address of the agent itself. -->
  <xsl:template name="name-field">
    <xsl:param name="hundreds"/>
    <xsl:param name="roles"/>
    <xsl:param name="link"/>
    <xsl:variable name="name" select="c:name[normalize-space()][1]"/>
    <xsl:variable name="isBody" select="@type = 'organisation' or @type = 'group' or (not(@type = 'person') and fg:isOrganisation($name))"/>
    <xsl:variable name="tag" select="concat($hundreds, fg:choose($isBody, '10', '00'))"/>
    <xsl:variable name="indicators" select="concat(fg:choose($isBody, '2', string(number(contains($name, ',')))), '#')"/>
    <xsl:variable name="dates"><xsl:if test="not($isBody)"><xsl:call-template name="life-dates"/></xsl:if></xsl:variable>
    <xsl:variable name="inScript" select="c:name[position() > 1][@script][$link][1]"/>
    <field marc="{$tag}{$indicators}">
      <xsl:if test="$inScript"><sub code="6" aside="yes"><xsl:value-of select="concat('880-', $link)"/></sub></xsl:if>
      <sub code="a"><xsl:value-of select="$name"/></sub>
      <xsl:for-each select="$name/@addition">
        <sub code="{fg:choose(starts-with(., substring(substring-after($name, ', '), 1, 1)), 'q', 'c')}">(<xsl:value-of select="."/>)</sub>
      </xsl:for-each>
      <sub code="d"><xsl:value-of select="$dates"/></sub>
      <sub code="u"><xsl:value-of select="c:detail[@type = 'affiliation']"/></sub>
      <xsl:copy-of select="$roles"/>
      <xsl:for-each select="c:identifier | $name/@ref">
        <xsl:variable name="address" select="fg:authority(.)"/>
        <xsl:if test="fg:matches(., '^\(\S+\)\S') or (not($address) and fg:isIri(.))">
          <sub code="0"><xsl:value-of select="."/></sub>
        </xsl:if>
        <xsl:if test="$address and not(preceding-sibling::c:identifier[fg:authority(.) = $address])">
          <sub code="{fg:choose(fg:matches($address, 'loc\.gov|d-nb\.info'), '0', '1')}"><xsl:value-of select="$address"/></sub>
        </xsl:if>
      </xsl:for-each>
    </field>
    <xsl:for-each select="$inScript">
      <field marc="880{$indicators}">
        <sub code="6" aside="yes"><xsl:value-of select="concat($tag, '-', $link)"/></sub>
        <sub code="a"><xsl:value-of select="."/></sub>
        <sub code="d"><xsl:value-of select="$dates"/></sub>
        <xsl:copy-of select="$roles"/>
      </field>
    </xsl:for-each>
  </xsl:template>

  <!-- The second indicator is 0 for the Library of Congress's headings, 7 for a list named in $2, and 4 for none. -->
  <xsl:template match="c:subject | c:genre | c:coverage" mode="statement">
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="self::c:genre">655#</xsl:when>
        <xsl:when test="@typeCode = 'spatial' or starts-with(@parts, 'geographic')">651#</xsl:when>
        <xsl:when test="@typeCode = 'temporal'">648#</xsl:when>
        <xsl:when test="starts-with(@parts, 'name')"><xsl:value-of select="fg:choose(fg:matches(., '^\S+, '), '6001', '6102')"/></xsl:when>
        <xsl:otherwise>650#</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="isCoded" select="fg:matches(@scheme, '^[a-z]{2,12}$') and @scheme != 'lcsh'"/>
    <xsl:call-template name="field">
      <xsl:with-param name="marc" select="concat($tag, fg:choose($isCoded, '7', fg:choose(fg:fold(@scheme) = 'lcsh', '0', '4')))"/>
      <xsl:with-param name="after">
        <xsl:if test="$isCoded and not(@marc)">
          <sub code="2" aside="yes"><xsl:value-of select="@scheme"/></sub>
          <sub code="0" aside="yes"><xsl:value-of select="@ref"/></sub>
        </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="c:collection" mode="statement">
    <field marc="7730#"><sub code="t"><xsl:value-of select="(c:title | c:name)[1]"/></sub></field>
  </xsl:template>

  <xsl:template match="c:relation" mode="statement">
    <xsl:variable name="code" select="fg:relation(@type, 'code')"/>
    <xsl:variable name="numbers">
      <xsl:for-each select="c:identifier">
        <sub code="{fg:choose(starts-with(., '('), 'w', 'o')}"><xsl:value-of select="."/></sub>
      </xsl:for-each>
      <sub code="w"><xsl:value-of select="@target[../c:title or ../@targetTitle or not(contains(., ' '))]"/></sub>
    </xsl:variable>
    <xsl:variable name="asReceived">
      <xsl:for-each select="c:title[1][@marc or ../@type = 'series']">
        <xsl:call-template name="field">
          <xsl:with-param name="marc" select="'4900#'"/>
          <xsl:with-param name="before"><sub code="i" aside="yes"><xsl:value-of select="@caption"/></sub></xsl:with-param>
          <xsl:with-param name="after"><xsl:if test="starts-with(@marc, '7')"><xsl:copy-of select="$numbers"/></xsl:if></xsl:with-param>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:variable>
    <!-- A heading that an edit has left without its $t would pass for a credit. -->
    <xsl:variable name="isOnlyName" select="fg:matches(c:title/@marc, '^7[01]') and not(exsl:node-set($asReceived)/*/sub/@code = 't')"/>
    <xsl:choose>
      <xsl:when test="string($asReceived) and not($isOnlyName)"><xsl:copy-of select="$asReceived"/></xsl:when>
      <xsl:otherwise>
        <xsl:variable name="title"><xsl:call-template name="related-title"/></xsl:variable>
        <field marc="{fg:choose($code = 'part of' or $code = 'episode of', '773', '787')}08">
          <sub code="i" aside="yes"><xsl:value-of select="fg:choose(boolean($code), fg:relation(@type, 'label'), @type)"/></sub>
          <sub code="a"><xsl:value-of select="c:name[../c:title]"/></sub>
          <sub code="t"><xsl:value-of select="concat($title, @target[not(string($title))][contains(., ' ')])"/></sub>
          <xsl:copy-of select="$numbers"/>
        </field>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
