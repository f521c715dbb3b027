<?xml version="1.0" encoding="UTF-8"?>
<!-- What every writer needs to know about catalogue XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <!-- The address of the public site, with no final slash. -->
  <xsl:param name="siteUrl"/>

  <!-- The public page of a stored work, agent, collection or event. Nothing for one that is not in a catalogue. -->
  <xsl:template name="page">
    <xsl:if test="@id and $siteUrl"><xsl:value-of select="concat($siteUrl, '/', local-name(), 's/', @id)"/></xsl:if>
  </xsl:template>

  <!-- The same as fg:title(.), without the cost of a call where there is nothing to choose from. -->
  <xsl:template name="listed-title">
    <xsl:variable name="titles" select="self::c:agent/c:name | self::*[not(self::c:agent)]/c:title"/>
    <xsl:choose>
      <xsl:when test="count($titles) = 1 and $titles != '' and $titles = normalize-space($titles)">
        <xsl:value-of select="$titles"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:title(.)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What a relation points at, in words. -->
  <xsl:template name="relation-target">
    <xsl:choose>
      <xsl:when test="normalize-space(@target)"><xsl:value-of select="@target"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="(c:title | c:name | c:identifier | c:link)[normalize-space()][1]"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- What a relation's target is called: as the source says, else as its own record does. Failing both, the target as it was typed. -->
  <xsl:template name="relation-title">
    <xsl:variable name="within" select="/c:record//*[@key = current()/@target]"/>
    <xsl:choose>
      <xsl:when test="c:title[normalize-space()]"><xsl:value-of select="c:title[normalize-space()]"/></xsl:when>
      <xsl:when test="$within"><xsl:value-of select="fg:title($within[1])"/></xsl:when>
      <xsl:when test="@targetTitle"><xsl:value-of select="@targetTitle"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="relation-target"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A duration or length with its unit, where the source gave the two apart. -->
  <xsl:template name="with-unit">
    <xsl:value-of select="."/>
    <xsl:if test="@unit and number(translate(., ',', '.')) >= 0"><xsl:value-of select="concat(' ', @unit)"/></xsl:if>
  </xsl:template>

  <xsl:template name="xml-lang">
    <xsl:variable name="isShortCode"
                  select="string-length(@lang) &lt; 4 and @lang != '' and translate(@lang, 'abcdefghijklmnopqrstuvwxyz', '') = ''"/>
    <xsl:if test="@lang and ($isShortCode or fg:isLanguageTag(string(@lang)))">
      <xsl:attribute name="xml:lang"><xsl:value-of select="@lang"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- The name under which something becomes a note, in a format that has no element for it. Readers know the fields among these again. -->
  <xsl:template name="note-type">
    <xsl:variable name="label" select="fg:label('annotation-types', local-name())"/>
    <xsl:choose>
      <xsl:when test="@annotationType"><xsl:value-of select="@annotationType"/></xsl:when>
      <xsl:when test="@private and not(*)">Private note</xsl:when>
      <xsl:when test="self::c:note or self::c:detail"><xsl:value-of select="@type"/></xsl:when>
      <xsl:when test="$label"><xsl:value-of select="$label"/></xsl:when>
      <!-- Named so, an entity that tells of something private is private again when the record is read back. -->
      <xsl:when test=".//c:preservationNote or .//c:address or .//c:storage or .//c:ownership or .//c:enteredBy or .//@private">
        <xsl:text>Preservation note</xsl:text>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="normalize-space(concat(@type, ' ', local-name()))"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An entity in one line of text, for a format that has no place for it. -->
  <xsl:template match="*" mode="in-words">
    <xsl:for-each select="*[normalize-space() or @target]">
      <xsl:if test="position() > 1">; </xsl:if>
      <xsl:choose>
        <xsl:when test="self::c:credit">
          <xsl:value-of select="c:agent/c:name"/>
          <xsl:for-each select="c:role"><xsl:value-of select="concat(' (', ., ')')"/></xsl:for-each>
        </xsl:when>
        <xsl:when test="self::c:relation">
          <xsl:value-of select="concat(@type, ' ')"/>
          <xsl:call-template name="relation-target"/>
        </xsl:when>
        <xsl:when test="*"><xsl:apply-templates select="." mode="in-words"/></xsl:when>
        <xsl:otherwise>
          <xsl:if test="self::c:detail and @type"><xsl:value-of select="concat(@type, ': ')"/></xsl:if>
          <xsl:call-template name="with-unit"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
