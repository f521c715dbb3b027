<?xml version="1.0" encoding="UTF-8"?>
<!-- Only an item has format, running time and language in AVefi. A manifestation that states them and has no item stands for one. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:avefi:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">

  <xsl:template match="*" mode="item">
    <xsl:variable name="manifestation" select="ancestor-or-self::c:manifestation[1]"/>
    <xsl:variable name="levels" select=". | $manifestation | $manifestation/.. | $manifestation/../.."/>
    <xsl:variable name="said" select="($levels/* | $levels/c:track/c:language)[not(@private)]"/>
    <xsl:variable name="details" select="(. | $manifestation | $levels/c:track[@type = 'Video'])/c:detail[not(@private)]"/>
    <entry>
      <xsl:call-template name="once"/>
      <category>avefi:Item</category>
      <xsl:choose>
        <xsl:when test="self::c:item"><xsl:call-template name="identifiers"/></xsl:when>
        <xsl:otherwise>
          <has_identifier as="array">
            <xsl:call-template name="made-id"><xsl:with-param name="suffix" select="'-item'"/></xsl:call-template>
          </has_identifier>
        </xsl:otherwise>
      </xsl:choose>
      <is_item_of>
        <xsl:for-each select="$registered[@type = 'item of'][1]"><xsl:call-template name="target"/></xsl:for-each>
        <xsl:for-each select="$manifestation[not($registered[@type = 'item of'])]"><xsl:call-template name="reference"/></xsl:for-each>
      </is_item_of>
      <xsl:call-template name="titles-of-copy"/>
      <xsl:call-template name="formats">
        <xsl:with-param name="carriers" select="$said[self::c:carrier or self::c:gauge]"/>
      </xsl:call-template>
      <xsl:apply-templates select="($levels/c:duration[not(@private)][@code >= 0.5 and @code &lt; 356000][1])[last()]" mode="measure"/>
      <xsl:apply-templates mode="measure" select="($said[self::c:length][@code > 0 and @code &lt; 1000000000]
          | $details[@type = 'file size'][not($said[self::c:length][@code > 0])][. > 0 and . &lt; 1000000000000000])[1]"/>
      <xsl:call-template name="one-term">
        <xsl:with-param name="name" select="'has_colour_type'"/>
        <xsl:with-param name="list" select="'colour'"/>
        <xsl:with-param name="values" select="$said[self::c:colour]"/>
      </xsl:call-template>
      <xsl:call-template name="one-term">
        <xsl:with-param name="name" select="'has_sound_type'"/>
        <xsl:with-param name="list" select="'sound'"/>
        <xsl:with-param name="values" select="$said[self::c:sound]"/>
      </xsl:call-template>
      <xsl:call-template name="one-term">
        <xsl:with-param name="name" select="'has_frame_rate'"/>
        <xsl:with-param name="list" select="'rate'"/>
        <xsl:with-param name="values" select="$details[@type = 'frame rate']"/>
      </xsl:call-template>
      <xsl:call-template name="one-term">
        <xsl:with-param name="name" select="'element_type'"/>
        <xsl:with-param name="list" select="'element'"/>
        <xsl:with-param name="values" select="$said[self::c:generation or self::c:carrier]"/>
      </xsl:call-template>
      <xsl:call-template name="one-term">
        <xsl:with-param name="name" select="'has_access_status'"/>
        <xsl:with-param name="list" select="'access'"/>
        <xsl:with-param name="values" select="$said[self::c:generation] | $details[@type = 'access status']"/>
      </xsl:call-template>
      <xsl:call-template name="languages">
        <xsl:with-param name="languages" select="$said[self::c:language]"/>
        <xsl:with-param name="isSilent" select="$said[self::c:sound]/@code = 'silent'"/>
      </xsl:call-template>
      <xsl:for-each select="self::c:item">
        <xsl:call-template name="events"><xsl:with-param name="levels" select="."/></xsl:call-template>
        <xsl:apply-templates select="fg:distinct(c:description | c:note)" mode="note"/>
        <xsl:apply-templates select="fg:distinct(c:link)" mode="web"/>
        <xsl:for-each select="c:relation[@type = 'copy of' or @type = 'derivative of']">
          <xsl:element name="is_{translate(@type, ' ', '_')}">
            <xsl:attribute name="as">array</xsl:attribute>
            <xsl:call-template name="target"/>
          </xsl:element>
        </xsl:for-each>
      </xsl:for-each>
      <xsl:apply-templates select="$said[self::c:identifier][parent::c:item or not(@scheme = 'AVefi')]" mode="same-as">
        <xsl:with-param name="allowed" select="'AVefi DOI'"/>
      </xsl:apply-templates>
      <xsl:call-template name="issuer"/>
    </entry>
  </xsl:template>

  <!-- AVefi takes one value, and the last is that of the lowest level. -->
  <xsl:template name="one-term">
    <xsl:param name="name"/>
    <xsl:param name="list"/>
    <xsl:param name="values"/>
    <xsl:variable name="terms">
      <xsl:for-each select="$values">
        <xsl:apply-templates select="." mode="term"><xsl:with-param name="list" select="$list"/></xsl:apply-templates>
        <xsl:text> </xsl:text>
      </xsl:for-each>
    </xsl:variable>
    <xsl:element name="{$name}"><xsl:value-of select="fg:replace(normalize-space($terms), '^.* ', '')"/></xsl:element>
  </xsl:template>

  <!-- A class without a type, such as plain film, is written only if nothing more exact is known. -->
  <xsl:template name="formats">
    <xsl:param name="carriers"/>
    <xsl:variable name="found">
      <xsl:for-each select="$carriers[self::c:carrier or not($carriers[self::c:carrier][@code and not(starts-with(@code, 'film'))])]">
        <xsl:variable name="byWords" select="fg:code('avefi-formats', string(.))"/>
        <xsl:variable name="byCode" select="fg:code('avefi-formats', string(@code))"/>
        <xsl:variable name="general" select="fg:choose(starts-with(@code, 'file') or @typeCode = 'digital', 'DigitalFile/', '')"/>
        <format><xsl:value-of select="fg:choose($byWords != '', $byWords, fg:choose($byCode != '', $byCode, $general))"/></format>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="fg:distinct(exsl:node-set($found)/*)">
      <xsl:if test="substring-after(., '/') or not(../*[starts-with(., current()) and . != current()])">
        <has_format as="array">
          <category><xsl:value-of select="concat('avefi:', substring-before(., '/'))"/></category>
          <type><xsl:value-of select="substring-after(., '/')"/></type>
        </has_format>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:duration" mode="measure">
    <has_duration>
      <has_value><xsl:call-template name="iso-duration"/></has_value>
      <xsl:call-template name="precision"/>
    </has_duration>
  </xsl:template>

  <!-- A length in feet stays in feet. A size without a unit is in bytes. -->
  <xsl:template match="c:length | c:detail" mode="measure">
    <xsl:variable name="unit">
      <xsl:apply-templates select="@unit" mode="term"><xsl:with-param name="list" select="'unit'"/></xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="isInBytes" select="self::c:detail and (not(@unit) or fg:matches(string(@unit), '^(?i)bytes?$'))"/>
    <has_extent>
      <xsl:choose>
        <xsl:when test="string($unit) and . > 0 and . &lt; 1000000000000000">
          <has_unit><xsl:value-of select="$unit"/></has_unit>
          <has_value as="number"><xsl:value-of select="format-number(., '0.######')"/></has_value>
          <xsl:call-template name="precision"/>
        </xsl:when>
        <xsl:when test="self::c:length">
          <has_unit>Metre</has_unit>
          <has_value as="number"><xsl:value-of select="format-number(@code, '0.##')"/></has_value>
          <xsl:call-template name="precision"/>
        </xsl:when>
        <xsl:when test="$isInBytes">
          <has_unit>MegaByte</has_unit>
          <has_value as="number"><xsl:value-of select="format-number(. div 1000000, '0.######')"/></has_value>
        </xsl:when>
      </xsl:choose>
    </has_extent>
  </xsl:template>

  <xsl:template name="precision">
    <has_precision>
      <xsl:choose>
        <xsl:when test="@precision = 'Approximate' or fg:matches(string(.), '^(?i)(~|ca?\b|circa|approx|about)')">Approximate</xsl:when>
        <xsl:when test="@precision = 'Uncertain' or @doubt or contains(., '?')">Uncertain</xsl:when>
      </xsl:choose>
    </has_precision>
  </xsl:template>

  <!-- AVefi must know how a language is used. One of no stated use is the spoken one, which a silent film has not. -->
  <xsl:template name="languages">
    <xsl:param name="languages"/>
    <xsl:param name="isSilent"/>
    <xsl:variable name="found">
      <xsl:for-each select="$languages">
        <xsl:variable name="code" select="fg:code('avefi-languages', string(@code))"/>
        <xsl:variable name="usage">
          <xsl:apply-templates select="@type" mode="term"><xsl:with-param name="list" select="'usage'"/></xsl:apply-templates>
        </xsl:variable>
        <xsl:choose>
          <xsl:when test="@code = 'zxx'"><in_language as="array"><usage as="array">NoDialogue</usage></in_language></xsl:when>
          <xsl:when test="$code and (string($usage) or not($isSilent))">
            <in_language as="array">
              <code><xsl:value-of select="$code"/></code>
              <usage as="array"><xsl:value-of select="fg:choose($usage != '', string($usage), 'SpokenLanguage')"/></usage>
            </in_language>
          </xsl:when>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:copy-of select="fg:distinct(exsl:node-set($found)/*)"/>
  </xsl:template>
</xsl:stylesheet>
