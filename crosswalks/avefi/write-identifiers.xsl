<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids by which entries name themselves, each other, their issuer and authorities. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:avefi:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">

  <xsl:variable name="localPattern" select="'^[^\s\x1C-\x1F\x22&amp;\x27]+\z'"/>
  <xsl:variable name="agentAuthorities" select="'Filmportal GND VIAF Wikidata'"/>
  <xsl:variable name="digest" select="fg:digest(concat(/c:record/*/@key, /c:record))"/>

  <!-- A file may come to hold the same entry twice: from a reel with two films on it, or a record that its source repeats. -->
  <xsl:template name="once">
    <xsl:if test="not(@id) or ancestor-or-self::c:manifestation/c:relation[@type = 'manifestation of']">
      <xsl:attribute name="once">true</xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template name="identifiers">
    <xsl:variable name="known" select="c:identifier[@scheme = 'AVefi local ID'][fg:matches(string(.), $localPattern)]
                                       | c:identifier[@scheme = 'AVefi PID' or starts-with(., '21.11155/')]
                                       [fg:matches(string(.), $pidPattern)]"/>
    <xsl:for-each select="$known"><has_identifier as="array"><xsl:call-template name="known-id"/></has_identifier></xsl:for-each>
    <xsl:if test="not($known)"><has_identifier as="array"><xsl:call-template name="made-id"/></has_identifier></xsl:if>
  </xsl:template>

  <!-- How another entry names the current entity. -->
  <xsl:template name="reference">
    <xsl:variable name="all"><xsl:call-template name="identifiers"/></xsl:variable>
    <xsl:copy-of select="exsl:node-set($all)/*[1]/*"/>
  </xsl:template>

  <xsl:template name="known-id">
    <category><xsl:value-of select="fg:choose(@scheme = 'AVefi local ID', 'avefi:LocalResource', 'avefi:AVefiResource')"/></category>
    <id><xsl:value-of select="."/></id>
  </xsl:template>

  <!-- A local id need only be unique in its file. The source's identifier makes it readable, and the catalogue's number unique. -->
  <xsl:template name="made-id">
    <xsl:param name="suffix"/>
    <xsl:variable name="name"
                  select="fg:replace(substring(normalize-space(c:identifier[not(@private)]), 1, 80), '[^\p{L}\p{N}.:/-]+', '_')"/>
    <category>avefi:LocalResource</category>
    <id>
      <xsl:value-of select="concat(fg:choose($name != '', $name, local-name()), '~')"/>
      <xsl:choose>
        <xsl:when test="@id"><xsl:value-of select="@id"/></xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="concat($digest, '-')"/>
          <xsl:number level="any" count="c:work | c:part | c:variant | c:manifestation | c:item"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="$suffix"/>
    </id>
  </xsl:template>

  <!-- Only a relation that came from AVefi names its target by an id that AVefi knows. -->
  <xsl:template name="target">
    <xsl:variable name="isPid" select="fg:matches(string(@target), $pidPattern) and not(@identifierType = 'LocalResource')"/>
    <xsl:if test="$isPid or (@identifierType = 'LocalResource' and fg:matches(string(@target), $localPattern))">
      <category><xsl:value-of select="fg:choose($isPid, 'avefi:AVefiResource', 'avefi:LocalResource')"/></category>
      <id><xsl:value-of select="@target"/></id>
    </xsl:if>
  </xsl:template>

  <!-- allowed names the authorities that AVefi takes at this place. -->
  <xsl:template match="* | @*" mode="same-as">
    <xsl:param name="allowed"/>
    <xsl:variable name="stated"><xsl:call-template name="authority-name"/></xsl:variable>
    <xsl:variable name="number"><xsl:call-template name="authority-number"/></xsl:variable>
    <xsl:variable name="name">
      <xsl:choose>
        <xsl:when test="starts-with($number, '10.5240/')">EIDR</xsl:when>
        <xsl:when test="@scheme = 'AVefi'">AVefi</xsl:when>
        <xsl:otherwise><xsl:value-of select="$stated"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="pattern">
      <xsl:choose>
        <xsl:when test="$name = 'GND'">^[-0-9X]+\z</xsl:when>
        <xsl:when test="$name = 'VIAF'">^[0-9]+\z</xsl:when>
        <xsl:when test="$name = 'Wikidata'">^[LPQ][0-9]+\z</xsl:when>
        <xsl:when test="$name = 'Filmportal'">^[0-9a-f]{32}\z</xsl:when>
        <xsl:when test="$name = 'AAT'">^300[0-9]{6}\z</xsl:when>
        <xsl:when test="$name = 'TGN'">^[1-9][0-9]{6}\z</xsl:when>
        <xsl:when test="$name = 'AVefi'"><xsl:value-of select="$pidPattern"/></xsl:when>
        <xsl:otherwise>^10\.[0-9]{4,9}(\.[0-9]+)*/[^\s\x22&amp;\x27]+\z</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="string($name) and contains(concat(' ', $allowed, ' '), concat(' ', $name, ' ')) and not(@private)
                  and fg:matches(string($number), string($pattern))">
      <same_as as="array">
        <category><xsl:value-of select="concat('avefi:', $name, 'Resource')"/></category>
        <id><xsl:value-of select="$number"/></id>
      </same_as>
    </xsl:if>
  </xsl:template>

  <!-- The nearest holder or source that the record names, else its partner or the archive. Without an ISIL there is no issuer. -->
  <xsl:template name="issuer">
    <xsl:param name="as" select="''"/>
    <xsl:variable name="own" select="c:holder | c:detail[@type = 'record source'][@ref]"/>
    <xsl:variable name="above" select="ancestor::*/c:holder | ancestor::*/c:detail[@type = 'record source'][@ref]"/>
    <xsl:variable name="named" select="($own | $above[not($own)] | .//c:item/c:holder[not($own or $above)])[not(@private)][1]"/>
    <xsl:variable name="sender" select="fg:choose(boolean($partner), $partner, $ownName)"/>
    <xsl:variable name="name" select="normalize-space(fg:choose(boolean($named), string($named), $sender))"/>
    <xsl:variable name="isil" select="fg:code('isil', $name)"/>
    <xsl:variable name="address" select="$named/@ref[contains(., 'isil')][fg:matches(string(.), '^https?://[^/?#\s]+/\S*\z')]"/>
    <xsl:variable name="keys" select="$named/@sourceID | c:identifier[not($named/@sourceID or @private or starts-with(@scheme, 'AVefi'))]"/>
    <xsl:if test="$name and ($address or $isil)">
      <described_by as="{$as}">
        <has_issuer_id>
          <xsl:value-of select="fg:choose(boolean($address), string($address), concat('https://w3id.org/isil/', $isil))"/>
        </has_issuer_id>
        <has_issuer_name><xsl:value-of select="$name"/></has_issuer_name>
        <has_source_key as="array"><xsl:value-of select="$keys[fg:matches(string(.), $localPattern)]"/></has_source_key>
      </described_by>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
