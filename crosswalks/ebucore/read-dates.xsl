<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, broadcasts and other events. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e dc fg">

  <!-- A dc:date that has the year of the one element beside it is that date in words. -->
  <xsl:template match="e:date | e:manifestationDate">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:variable name="coded" select="e:*[@*]"/>
    <xsl:variable name="year" select="substring($coded/@startYear | $coded/@startDate | $coded/@year | $coded/@date, 1, 4)"/>
    <xsl:variable name="inWords" select="dc:date[count(../dc:date | $coded) = 2 and $year and contains(., $year)]"/>
    <xsl:for-each select="(dc:date | self::*[not(*)])[not($inWords)]"><date type="{$kind}"><xsl:value-of select="."/></date></xsl:for-each>
    <xsl:for-each select="$coded">
      <xsl:variable name="own"><xsl:call-template name="kind"/></xsl:variable>
      <xsl:variable name="meaning" select="fg:label('ebucore-dates', local-name())"/>
      <date type="{$own}" typeCode="{$meaning}" time="{@time | @startTime}">
        <xsl:if test="$meaning">
          <xsl:attribute name="type">
            <xsl:value-of select="fg:choose(string($kind) and count($coded) = 1, string($kind), local-name())"/>
          </xsl:attribute>
        </xsl:if>
        <xsl:value-of select="$inWords"/>
        <xsl:if test="not($inWords)"><xsl:call-template name="date-in-attributes"/></xsl:if>
      </date>
    </xsl:for-each>
    <note type="date"><xsl:value-of select="e:note"/></note>
  </xsl:template>

  <xsl:template name="date-in-attributes">
    <xsl:variable name="days" select="(@date | @startDate)[normalize-space()]"/>
    <xsl:variable name="start" select="normalize-space($days | (@year | @startYear)[not($days)])"/>
    <xsl:variable name="end" select="normalize-space(@endDate | @endYear[not(../@endDate)])"/>
    <xsl:variable name="zone" select="'(Z|[+-]\d\d:\d\d)$'"/>
    <xsl:choose>
      <xsl:when test="$start and $end and $start != $end">
        <xsl:value-of select="concat(fg:replace($start, $zone, ''), '/', fg:replace($end, $zone, ''))"/>
      </xsl:when>
      <xsl:when test="$start"><xsl:value-of select="fg:replace($start, $zone, '')"/></xsl:when>
      <xsl:when test="$end"><xsl:value-of select="concat('../', fg:replace($end, $zone, ''))"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="@period"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The version of 2011 lists dates, times and channels side by side. Later ones have an element for each broadcast. -->
  <xsl:template match="e:publicationHistory | e:manifestationPublicationHistory">
    <xsl:apply-templates select="*[*]" mode="publication"/>
    <xsl:for-each select="e:firstPublicationDate | e:repeatDate">
      <xsl:variable name="stem" select="substring-before(local-name(), 'Date')"/>
      <xsl:variable name="next"
                    select="following-sibling::*[1] | following-sibling::*[1][contains(name(), 'Time')]/following-sibling::*[1]"/>
      <event type="publication">
        <date time="{$next[local-name() = concat($stem, 'Time')]}"><xsl:value-of select="."/></date>
        <detail type="channel"><xsl:value-of select="$next[local-name() = concat($stem, 'Channel')]"/></detail>
      </event>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="publication">
    <event type="publication">
      <title><xsl:value-of select="@publicationEventName"/></title>
      <date time="{e:publicationTime}"><xsl:value-of select="fg:replace(string(e:publicationDate), '(Z|[+-]\d\d:\d\d)$', '')"/></date>
      <xsl:for-each select="e:publicationService/e:publicationServiceName | e:publicationService[not(*)]">
        <credit type="publisher">
          <role>Broadcaster</role>
          <agent type="organisation"><name><xsl:value-of select="."/></name></agent>
        </credit>
      </xsl:for-each>
      <xsl:for-each select="e:publicationChannel | e:publicationMedium">
        <detail type="{fg:choose(boolean(self::e:publicationChannel), 'channel', 'medium')}">
          <xsl:value-of select="."/>
          <xsl:if test="not(normalize-space())"><xsl:call-template name="kind"/></xsl:if>
        </detail>
      </xsl:for-each>
      <detail type="medium">
        <xsl:value-of select="e:publicationChannel[@typeLabel and not(../e:publicationMedium)]/@typeDefinition"/>
      </detail>
      <xsl:for-each select="e:publicationRegion/* | e:publicationRegion[not(*)]">
        <place><xsl:call-template name="term"/></place>
      </xsl:for-each>
      <detail type="first showing"><xsl:value-of select="@firstShowing"/></detail>
      <note><xsl:value-of select="@note"/></note>
    </event>
  </xsl:template>

  <xsl:template match="e:event">
    <event>
      <xsl:attribute name="type"><xsl:call-template name="kind"/></xsl:attribute>
      <xsl:for-each select="e:name"><title><xsl:call-template name="text"/></title></xsl:for-each>
      <xsl:for-each select="e:description"><description><xsl:call-template name="text"/></description></xsl:for-each>
      <xsl:for-each select="e:location/e:name"><place><xsl:call-template name="text"/></place></xsl:for-each>
      <date>
        <xsl:value-of select="@start"/>
        <xsl:if test="@start != @end"><xsl:value-of select="concat('/', @end)"/></xsl:if>
      </date>
    </event>
  </xsl:template>
</xsl:stylesheet>
