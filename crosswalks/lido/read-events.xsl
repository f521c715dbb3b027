<?xml version="1.0" encoding="UTF-8"?>
<!-- Events, where LIDO has all its credits and dates. Only the making of the object dates and credits the work. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:l="http://www.lido-schema.org" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="l fg">

  <xsl:template match="l:eventSet" mode="event">
    <xsl:param name="isFilm"/>
    <xsl:for-each select="l:displayEvent[not(../l:event)]"><note private="true"><xsl:call-template name="value"/></note></xsl:for-each>
    <xsl:for-each select="l:event">
      <xsl:variable name="words" select="l:eventType/descendant::*[not(*)] | l:eventType/*/@*[local-name() = 'about']"/>
      <xsl:variable name="known" select="$words[fg:code('lido-events', fg:replace(normalize-space(), '^http.*/', ''))]"/>
      <xsl:variable name="kind" select="fg:code('lido-events', fg:replace(normalize-space($known), '^http.*/', ''))"/>
      <xsl:variable name="type"><xsl:for-each select="l:eventType"><xsl:call-template name="term"/></xsl:for-each></xsl:variable>
      <xsl:choose>
        <xsl:when test="$kind = 'production'">
          <xsl:call-template name="making"><xsl:with-param name="isFilm" select="$isFilm"/></xsl:call-template>
        </xsl:when>
        <xsl:when test="$kind = 'provenance'"><ownership type="{$type}"><xsl:call-template name="in-words"/></ownership></xsl:when>
        <xsl:when test="$kind">
          <event type="{$kind}">
            <xsl:for-each select="l:eventName"><title><xsl:call-template name="name"/></title></xsl:for-each>
            <xsl:for-each select="l:eventDate"><date><xsl:call-template name="date"/></date></xsl:for-each>
            <xsl:for-each select="l:eventPlace"><place><xsl:call-template name="name"/></place></xsl:for-each>
            <xsl:for-each select=".//l:descriptiveNoteValue"><description><xsl:call-template name="value"/></description></xsl:for-each>
            <xsl:apply-templates select="l:eventActor" mode="credit">
              <xsl:with-param name="usual" select="fg:choose($kind = 'publication', 'publisher', 'contributor')"/>
            </xsl:apply-templates>
          </event>
        </xsl:when>
        <!-- An event that is not understood may name a private owner. -->
        <xsl:otherwise>
          <note type="{$type}" private="{boolean(l:eventActor or .//l:descriptiveNoteValue or ../l:displayEvent)}">
            <xsl:call-template name="in-words"/>
          </note>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="making">
    <xsl:param name="isFilm"/>
    <xsl:apply-templates select="l:eventActor" mode="credit"><xsl:with-param name="usual" select="'creator'"/></xsl:apply-templates>
    <xsl:for-each select="l:eventDate"><date type="created"><xsl:call-template name="date"/></date></xsl:for-each>
    <xsl:for-each select="l:eventPlace">
      <xsl:variable name="name"><xsl:call-template name="name"/></xsl:variable>
      <xsl:choose>
        <xsl:when test="fg:code('countries', string($name))"><country><xsl:value-of select="$name"/></country></xsl:when>
        <xsl:otherwise>
          <detail type="place of production"><xsl:value-of select="$name"/></detail>
          <xsl:for-each select="(.//l:partOfPlace[not(l:partOfPlace)]/l:namePlaceSet/l:appellationValue
                  [fg:code('countries', string(.))])[1]">
            <country><xsl:value-of select="."/></country>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:for-each select="l:eventDescriptionSet/l:descriptiveNoteValue"><note><xsl:call-template name="value"/></note></xsl:for-each>
    <xsl:for-each select="l:culture | l:periodName">
      <detail type="{fg:choose(boolean(self::l:culture), 'culture', 'period')}"><xsl:call-template name="term"/></detail>
    </xsl:for-each>
  </xsl:template>

  <!-- A role says what kind of credit it is. Without one, the event does. -->
  <xsl:template match="l:eventActor" mode="credit">
    <xsl:param name="usual"/>
    <xsl:variable name="actor" select=".//l:actor"/>
    <xsl:variable name="roles" select=".//l:roleActor[normalize-space()]"/>
    <xsl:variable name="name"><xsl:call-template name="name"/></xsl:variable>
    <xsl:variable name="sort" select="fg:code('lido-terms', fg:replace(string($actor/@l:type | $actor/@type), '^http.*/', ''))"/>
    <xsl:if test="normalize-space($name)">
      <credit type="{fg:choose(boolean($roles), '', $usual)}">
        <xsl:for-each select="$roles">
          <xsl:variable name="term">
            <xsl:call-template name="term"><xsl:with-param name="vocabulary" select="'roles'"/></xsl:call-template>
          </xsl:variable>
          <xsl:variable name="relator" select="fg:label('roles', substring-after(l:conceptID[contains(., '/relators/')], '/relators/'))"/>
          <role><xsl:value-of select="fg:choose(boolean(string($term)), $term, $relator)"/></role>
        </xsl:for-each>
        <agent type="{fg:choose($sort = 'person' or $sort = 'organisation' or $sort = 'group', $sort, '')}">
          <name><xsl:value-of select="$name"/></name>
          <xsl:for-each select="fg:distinct($actor/l:nameActorSet/l:appellationValue[. != $name])">
            <name type="alternative"><xsl:value-of select="."/></name>
          </xsl:for-each>
          <xsl:for-each select="$actor/l:actorID">
            <identifier scheme="{@l:source | @source}"><xsl:value-of select="."/></identifier>
          </xsl:for-each>
          <xsl:for-each select="$actor/*[local-name() = 'sameAs']">
            <identifier><xsl:value-of select="concat(@*[local-name() = 'resource'], .)"/></identifier>
          </xsl:for-each>
          <date type="born"><xsl:value-of select="$actor/l:vitalDatesActor/l:earliestDate"/></date>
          <date type="died"><xsl:value-of select="$actor/l:vitalDatesActor/l:latestDate"/></date>
        </agent>
      </credit>
    </xsl:if>
  </xsl:template>

  <xsl:template name="in-words">
    <xsl:for-each select="(../l:displayEvent[1] | l:eventName | l:eventActor | l:eventDate | l:eventPlace | l:eventMethod
                           | l:eventDescriptionSet/l:descriptiveNoteValue)[normalize-space()]">
      <xsl:if test="position() > 1">; </xsl:if>
      <xsl:choose>
        <xsl:when test="self::l:eventDate"><xsl:call-template name="date"/></xsl:when>
        <xsl:when test="self::l:eventMethod"><xsl:call-template name="term"/></xsl:when>
        <xsl:when test="*"><xsl:call-template name="name"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
