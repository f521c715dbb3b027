<?xml version="1.0" encoding="UTF-8"?>
<!-- AVefi: an entry for the work, and for each of its parts, variants, manifestations and items. Nothing private is written. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:avefi:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:import href="../common/suppliers.xsl"/>
  <xsl:import href="../common/authorities.xsl"/>
  <xsl:import href="../common/terms.xsl"/>
  <xsl:import href="registered.xsl"/>
  <xsl:include href="write-identifiers.xsl"/>
  <xsl:include href="write-item.xsl"/>
  <xsl:include href="write-events.xsl"/>

  <xsl:template match="/">
    <record>
      <xsl:apply-templates select="c:record/c:work[not($registered)]" mode="work"/>
      <xsl:apply-templates select="c:record/c:work[$registered]/c:variant/c:manifestation" mode="manifestation"/>
    </record>
  </xsl:template>

  <!-- A variant is an entry of its own if AVefi knows it, or if it differs from others of its work. -->
  <xsl:template match="*" mode="work">
    <xsl:variable name="apart" select="c:variant[c:identifier[starts-with(@scheme, 'AVefi ')]
                                       or (count(../c:variant) > 1 and (@type or c:title or c:credit))]"/>
    <xsl:variable name="gathered" select="c:variant[count(. | $apart) > count($apart)]"/>
    <xsl:variable name="content" select=". | $gathered"/>
    <xsl:variable name="said" select="$content/*[not(@private)][normalize-space()]"/>
    <xsl:variable name="listed" select="fg:title(ancestor-or-self::*[not(self::c:variant) or c:title[normalize-space()]][1])"/>
    <xsl:variable name="level" select="fg:code('avefi-terms', concat('level/', c:detail[@type = 'description level']))"/>
    <entry>
      <xsl:call-template name="once"/>
      <category>avefi:WorkVariant</category>
      <xsl:call-template name="identifiers"/>
      <type>
        <xsl:choose>
          <xsl:when test="contains($level, '/')"><xsl:value-of select="substring-after($level, '/')"/></xsl:when>
          <xsl:when test="self::c:part">Analytic</xsl:when>
          <xsl:otherwise>Monographic</xsl:otherwise>
        </xsl:choose>
      </type>
      <xsl:call-template name="titles">
        <xsl:with-param name="primary" select="$listed"/>
        <xsl:with-param name="titles" select="$said[self::c:title]"/>
        <xsl:with-param name="type" select="'PreferredTitle'"/>
      </xsl:call-template>
      <xsl:for-each select="self::c:variant">
        <xsl:for-each select=".."><is_variant_of><xsl:call-template name="reference"/></is_variant_of></xsl:for-each>
        <variant_type>
          <xsl:apply-templates select="@type" mode="term"><xsl:with-param name="list" select="'variant'"/></xsl:apply-templates>
        </variant_type>
      </xsl:for-each>
      <xsl:for-each select="self::c:work/c:relation[@type = 'variant of'][@identifierType][1]">
        <is_variant_of><xsl:call-template name="target"/></is_variant_of>
      </xsl:for-each>
      <xsl:for-each select="self::c:part/.."><is_part_of as="array"><xsl:call-template name="reference"/></is_part_of></xsl:for-each>
      <xsl:for-each select="$content/c:relation[fg:relation(string(@type), 'code') = 'part of']">
        <is_part_of as="array"><xsl:call-template name="target"/></is_part_of>
      </xsl:for-each>
      <xsl:apply-templates select="fg:distinct($said[self::c:form or self::c:genre])" mode="genre"/>
      <xsl:apply-templates select="$said[self::c:subject or self::c:coverage[@typeCode = 'spatial']]" mode="subject"/>
      <xsl:call-template name="events"><xsl:with-param name="levels" select="$content"/></xsl:call-template>
      <xsl:apply-templates select="$said[self::c:identifier or self::c:link]" mode="same-as">
        <xsl:with-param name="allowed" select="'EIDR Filmportal GND VIAF Wikidata'"/>
      </xsl:apply-templates>
      <xsl:call-template name="issuer"><xsl:with-param name="as" select="'array'"/></xsl:call-template>
    </entry>
    <xsl:apply-templates select="$gathered/c:manifestation" mode="manifestation"/>
    <xsl:apply-templates select="c:manifestation" mode="manifestation">
      <xsl:with-param name="isApart" select="true()"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$apart | c:part[c:title[normalize-space()]]" mode="work"/>
  </xsl:template>

  <!-- A work has no synopsis and no links in AVefi, so its manifestations have them. One that says nothing at all is left out. -->
  <xsl:template match="c:manifestation" mode="manifestation">
    <xsl:param name="isApart" select="false()"/>
    <xsl:variable name="above" select=".. | ../.."/>
    <xsl:variable name="ofItem" select="$registered[@type = 'item of']"/>
    <xsl:variable name="form" select="(. | $above)/*[self::c:carrier or self::c:gauge or self::c:duration or self::c:length
        or self::c:colour or self::c:sound or self::c:language or self::c:generation or self::c:holder]"/>
    <xsl:if test="(* or $form or $above/c:description or $above/c:link) and not($ofItem)">
      <entry>
        <xsl:call-template name="once"/>
        <category>avefi:Manifestation</category>
        <xsl:call-template name="identifiers"/>
        <xsl:for-each select="(parent::*[$isApart] | ../parent::*[not($isApart)])[not($registered)]">
          <is_manifestation_of as="array"><xsl:call-template name="reference"/></is_manifestation_of>
        </xsl:for-each>
        <xsl:for-each select="$registered | c:relation[@type = 'manifestation of']">
          <is_manifestation_of as="array"><xsl:call-template name="target"/></is_manifestation_of>
        </xsl:for-each>
        <xsl:call-template name="titles-of-copy"/>
        <xsl:call-template name="events"><xsl:with-param name="levels" select="."/></xsl:call-template>
        <xsl:apply-templates select="fg:distinct($above/c:description | c:description | c:note)" mode="note"/>
        <xsl:apply-templates select="fg:distinct($above/c:link | c:link)" mode="web"/>
        <xsl:apply-templates select="c:identifier" mode="same-as">
          <xsl:with-param name="allowed" select="'AVefi EIDR'"/>
        </xsl:apply-templates>
        <xsl:call-template name="issuer"/>
      </entry>
    </xsl:if>
    <xsl:apply-templates select="c:item | self::*[not(c:item) and ($form or c:track)]" mode="item"/>
  </xsl:template>

  <xsl:template name="titles-of-copy">
    <xsl:variable name="titled" select="ancestor-or-self::*[c:title[normalize-space()]][1]"/>
    <xsl:for-each select="$titled">
      <xsl:call-template name="titles">
        <xsl:with-param name="primary" select="fg:title(.)"/>
        <xsl:with-param name="titles" select="self::*[self::c:manifestation or self::c:item]/c:title[normalize-space()]"/>
        <xsl:with-param name="type" select="'TitleProper'"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:param name="primary"/>
    <xsl:param name="titles"/>
    <xsl:param name="type"/>
    <xsl:variable name="stated" select="(c:title | $titles)[. = $primary][1]"/>
    <has_primary_title>
      <xsl:call-template name="title-text"><xsl:with-param name="text" select="$primary"/></xsl:call-template>
      <has_ordering_name><xsl:value-of select="normalize-space($stated/@orderingName)"/></has_ordering_name>
      <type><xsl:value-of select="fg:choose($stated/@typeCode = 'supplied', 'SuppliedDevisedTitle', $type)"/></type>
    </has_primary_title>
    <xsl:for-each select="fg:distinct($titles[. != $primary][not(@private or @typeCode = 'number')])">
      <xsl:variable name="term">
        <xsl:apply-templates select="@type" mode="term"><xsl:with-param name="list" select="'title'"/></xsl:apply-templates>
      </xsl:variable>
      <has_alternative_title as="array">
        <xsl:call-template name="title-text"/>
        <has_ordering_name><xsl:value-of select="normalize-space(@orderingName)"/></has_ordering_name>
        <type>
          <xsl:variable name="isOpen" select="$term = '' or $term = 'PreferredTitle' or $term = 'TitleProper'"/>
          <xsl:value-of select="fg:choose($isOpen, 'AlternativeTitle', string($term))"/>
        </type>
      </has_alternative_title>
    </xsl:for-each>
  </xsl:template>

  <!-- AVefi takes titles of 250 characters and notes of 8,192. A longer one is cut at a space. -->
  <xsl:template name="title-text">
    <xsl:param name="text" select="."/>
    <has_name>
      <xsl:value-of select="fg:replace(normalize-space($text), '^(?=.{251})(.{1,249}(?= )|.{248}[\uDC00-\uDFFF]?).*$', '$1…')"/>
    </has_name>
  </xsl:template>

  <xsl:template match="*[not(@private)]" mode="note">
    <has_note as="array">
      <xsl:value-of select="fg:replace(string(.), '(?s)^(?=.{8193})(.{1,8191}(?= )|.{8190}[\uDC00-\uDFFF]?).*$', '$1…')"/>
    </has_note>
  </xsl:template>

  <xsl:template match="*[not(@private or @typeCode = 'rights')][fg:matches(string(.), '^https?://[^/?#\s]+(/\S*)?\z')]" mode="web">
    <has_webresource as="array"><xsl:value-of select="."/></has_webresource>
  </xsl:template>

  <xsl:template match="text()" mode="note"/>
  <xsl:template match="text()" mode="web"/>

  <!-- The term of a list in avefi-terms.tsv that a value or a type names, by its words or else by its code. -->
  <xsl:template match="* | @*" mode="term">
    <xsl:param name="list"/>
    <xsl:variable name="byWords" select="fg:code('avefi-terms', concat($list, '/', translate(., ' -', '')))"/>
    <xsl:variable name="byCode" select="fg:code('avefi-terms', concat($list, '/', @code | parent::*[not(current()/self::*)]/@typeCode))"/>
    <xsl:variable name="found" select="fg:choose(starts-with($byWords, concat($list, '/')), $byWords, $byCode)"/>
    <xsl:value-of select="substring-after($found, concat($list, '/'))"/>
  </xsl:template>

  <xsl:template match="*" mode="genre">
    <xsl:variable name="form">
      <xsl:apply-templates select="." mode="term"><xsl:with-param name="list" select="'form'"/></xsl:apply-templates>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="string($form) and self::c:form"><has_form as="array"><xsl:value-of select="$form"/></has_form></xsl:when>
      <xsl:when test="@type = 'asset type' or @type = 'general type'"/>
      <xsl:otherwise>
        <has_genre as="array">
          <xsl:call-template name="named"><xsl:with-param name="allowed" select="'GND'"/></xsl:call-template>
        </has_genre>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:coverage" mode="subject"><has_subject as="array"><xsl:call-template name="place"/></has_subject></xsl:template>

  <xsl:template match="c:subject[@type = 'person' or @type = 'organisation']" mode="subject">
    <has_subject as="array">
      <category>avefi:Agent</category>
      <xsl:call-template name="named"><xsl:with-param name="allowed" select="$agentAuthorities"/></xsl:call-template>
      <type><xsl:value-of select="fg:choose(@type = 'person', 'Person', 'CorporateBody')"/></type>
    </has_subject>
  </xsl:template>

  <xsl:template match="c:subject" mode="subject">
    <has_subject as="array">
      <category>avefi:Subject</category>
      <xsl:call-template name="named"><xsl:with-param name="allowed" select="'AAT Filmportal GND VIAF Wikidata'"/></xsl:call-template>
    </has_subject>
  </xsl:template>

  <xsl:template name="place">
    <category>avefi:GeographicName</category>
    <xsl:call-template name="named"><xsl:with-param name="allowed" select="'GND TGN VIAF Wikidata'"/></xsl:call-template>
  </xsl:template>

  <!-- A country that was typed as its code goes out by its name. -->
  <xsl:template name="named">
    <xsl:param name="allowed"/>
    <has_name>
      <xsl:value-of select="fg:choose(self::c:country and @label and string-length() &lt; 4, string(@label), normalize-space())"/>
    </has_name>
    <xsl:apply-templates select="@ref | @sameAs" mode="same-as"><xsl:with-param name="allowed" select="$allowed"/></xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
