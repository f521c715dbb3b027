<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, broadcasts and other events. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">

  <xsl:variable name="day" select="'^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])\z'"/>
  <xsl:variable name="exactDates" select="'^(?!0000)[0-9]{4}(-[0-9]{2}-[0-9]{2})?(/(?!0000)[0-9]{4}(-[0-9]{2}-[0-9]{2})?)?\z'"/>

  <!-- The date of an edition stays with its format, and that of a broadcast in the history, unless the content has no other. -->
  <xsl:template name="dates">
    <xsl:param name="events"/>
    <xsl:variable name="own" select="(c:date | c:variant/c:date | $events/c:date)[normalize-space()]"/>
    <xsl:variable name="handling" select="' acquired digitised modified available '"/>
    <xsl:variable name="isDated" select="$own[@code][not(contains($handling, concat(' ', @typeCode, ' ')))]"/>
    <xsl:variable name="ofEditions"
                  select="c:variant/c:manifestation/c:date[@code][not(contains($handling, concat(' ', @typeCode, ' ')))]"/>
    <xsl:variable name="inHistory" select="$events[@type = 'publication']/c:date[1][fg:matches(string(@code), $day)]"/>
    <xsl:variable name="others" select="$own[count(. | $inHistory) > count($inHistory)]"/>
    <xsl:apply-templates select="$others | $inHistory[1][not($others)]" mode="ebucore"/>
    <xsl:apply-templates select="fg:distinct($ofEditions[not($isDated)])" mode="ebucore"/>
  </xsl:template>

  <!-- The attributes take only exact years and days. Whatever else the date says goes in dc:date. -->
  <xsl:template match="c:date" mode="ebucore">
    <xsl:variable name="type" select="string(@type | parent::c:event/@type[not(current()/@type)])"/>
    <xsl:variable name="named" select="fg:code('ebucore-dates', $type)"/>
    <xsl:variable name="meaning" select="fg:choose(boolean(@typeCode), string(@typeCode), fg:code('date-types', $type))"/>
    <xsl:variable name="element" select="fg:choose($named != '', $named, fg:code('ebucore-dates', $meaning))"/>
    <xsl:variable name="isExact" select="$type and not(@doubt) and fg:matches(string(@code), $exactDates)"/>
    <date>
      <xsl:if test="not($isExact) or ($element and $element != $type)">
        <xsl:call-template name="labelled"><xsl:with-param name="label" select="$type"/></xsl:call-template>
      </xsl:if>
      <xsl:if test="not($isExact) or (. != @code and contains(., substring(@code, 1, 4)))">
        <dc:date><xsl:value-of select="."/></dc:date>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="not($isExact)"/>
        <xsl:when test="$element"><xsl:element name="{$element}"><xsl:call-template name="date-attributes"/></xsl:element></xsl:when>
        <xsl:otherwise><alternative typeLabel="{$type}"><xsl:call-template name="date-attributes"/></alternative></xsl:otherwise>
      </xsl:choose>
    </date>
  </xsl:template>

  <xsl:template name="date-attributes">
    <xsl:variable name="start" select="substring-before(concat(@code, '/'), '/')"/>
    <xsl:variable name="end" select="substring-after(@code, '/')"/>
    <xsl:attribute name="start{fg:choose(contains($start, '-'), 'Date', 'Year')}"><xsl:value-of select="$start"/></xsl:attribute>
    <xsl:for-each select="@time[fg:matches(string(.), $timeOfDay)]">
      <xsl:attribute name="startTime"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:if test="$end">
      <xsl:attribute name="end{fg:choose(contains($end, '-'), 'Date', 'Year')}"><xsl:value-of select="$end"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:event" mode="publication">
    <xsl:variable name="date" select="c:date[1][fg:matches(string(@code), $day)]"/>
    <xsl:variable name="details" select="c:detail[not(@private)][normalize-space()]"/>
    <publicationEvent>
      <xsl:for-each select="c:title[1]"><xsl:attribute name="publicationEventName"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:for-each select="$details[@type = 'first showing'][. = 'true' or . = 'false'][1]">
        <xsl:attribute name="firstShowing"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="(c:note[not(@private)] | $details[@type = 'event type'])[1]">
        <xsl:attribute name="note"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$date">
        <publicationDate><xsl:value-of select="@code"/></publicationDate>
        <xsl:for-each select="@time[fg:matches(string(.), $timeOfDay)]">
          <publicationTime><xsl:value-of select="."/></publicationTime>
        </xsl:for-each>
      </xsl:for-each>
      <xsl:for-each select="c:credit[c:role/@code = 'broadcaster'][1]/c:agent/c:name[1]">
        <publicationService><publicationServiceName><xsl:value-of select="."/></publicationServiceName></publicationService>
      </xsl:for-each>
      <xsl:for-each select="$details[@type = 'medium'][1]"><publicationMedium><xsl:value-of select="."/></publicationMedium></xsl:for-each>
      <xsl:for-each select="$details[@type = 'channel'][1]">
        <publicationChannel><xsl:value-of select="."/></publicationChannel>
      </xsl:for-each>
      <xsl:for-each select="(c:country | c:place)[normalize-space()]">
        <publicationRegion>
          <xsl:element name="{fg:choose(fg:code('countries', string(.)) != '', 'country', 'countryRegion')}">
            <xsl:call-template name="term"/>
          </xsl:element>
        </publicationRegion>
      </xsl:for-each>
    </publicationEvent>
  </xsl:template>

  <!-- The dates and credits of making are with those of the content. -->
  <xsl:template match="c:event" mode="ebucore">
    <xsl:variable name="isOfMaking" select="@type = 'production' or @type = 'recording'"/>
    <xsl:variable name="date" select="c:date[not($isOfMaking)][1][fg:matches(string(@code), $day)]"/>
    <xsl:variable name="places" select="c:place | c:country"/>
    <xsl:variable name="taken" select="c:title | $places | $date | (c:date | c:credit)[$isOfMaking]"/>
    <xsl:variable name="rest" select="*[count(. | $taken) > count($taken)][normalize-space()]"/>
    <xsl:variable name="label"><xsl:call-template name="note-type"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="$label = 'Preservation note'"><xsl:apply-templates select="." mode="as-description"/></xsl:when>
      <xsl:when test="c:title or $places or $date or $rest">
        <event>
          <xsl:call-template name="labelled"/>
          <xsl:for-each select="$date"><xsl:attribute name="start"><xsl:value-of select="@code"/></xsl:attribute></xsl:for-each>
          <xsl:for-each select="c:title"><name><xsl:call-template name="text"/></name></xsl:for-each>
          <xsl:for-each select="$rest"><description><xsl:call-template name="note-text"/></description></xsl:for-each>
          <xsl:for-each select="$places"><location><name><xsl:call-template name="text"/></name></location></xsl:for-each>
        </event>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
