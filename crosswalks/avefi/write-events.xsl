<?xml version="1.0" encoding="UTF-8"?>
<!-- Events. Each class of event takes only some classes of activity, so credits are sorted by their roles. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:avefi:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">

  <xsl:variable name="ofProduction"
      select="' Animation Cast Cinematography Directing Editing Music Producing ProductionDesign Puppet Sound SpecialEffects Writing '"/>
  <xsl:variable name="ofPublication" select="' CopyrightAndDistribution Laboratory Manifestation '"/>

  <!-- The dates, countries and credits that stand on a level itself make up its production and its publication. -->
  <xsl:template name="events">
    <xsl:param name="levels"/>
    <xsl:variable name="isContent" select="not(self::c:manifestation or self::c:item)"/>
    <xsl:variable name="events" select="$levels/c:event[not(@private)]"/>
    <xsl:variable name="making" select="$events[@type = 'production' or @type = 'recording']
        [not(fg:code('avefi-terms', concat('production/', translate(c:detail[@type = 'event type'], ' ', ''))))]"/>
    <xsl:variable name="dates" select="($levels | $making)/c:date[@code][not(@private)]"/>
    <xsl:variable name="made" select="$dates[@typeCode = 'reference' or @typeCode = 'created' or not(@typeCode)]
                                      [$isContent or ../@type = 'production' or @type = 'production']"/>
    <xsl:variable name="issued" select="$dates[@typeCode = 'issued' or (not(@type or $isContent) and parent::c:manifestation)]"/>
    <xsl:variable name="credits" select="($levels | $making)/c:credit"/>
    <xsl:call-template name="event">
      <xsl:with-param name="class" select="'Production'"/>
      <xsl:with-param name="date" select="($made[@typeCode] | $made[not($made/@typeCode)])[1]"/>
      <xsl:with-param name="places" select="$levels/c:country | $making/c:country | $making/c:place"/>
      <xsl:with-param name="credits" select="$credits"/>
      <xsl:with-param name="takes" select="$ofProduction"/>
    </xsl:call-template>
    <xsl:variable name="term">
      <xsl:apply-templates select="$issued[1]/@type" mode="term"><xsl:with-param name="list" select="'publication'"/></xsl:apply-templates>
    </xsl:variable>
    <xsl:call-template name="event">
      <xsl:with-param name="class" select="'Publication'"/>
      <xsl:with-param name="type" select="string($term)"/>
      <xsl:with-param name="date" select="$issued[1]"/>
      <xsl:with-param name="credits" select="$credits"/>
      <xsl:with-param name="takes" select="$ofPublication"/>
    </xsl:call-template>
    <xsl:apply-templates select="$events[count(. | $making) > count($making)]" mode="event"/>
  </xsl:template>

  <!-- Awards, exhibitions and the like have no class in AVefi, and preservation has one only for some steps. -->
  <xsl:template match="c:event" mode="event">
    <xsl:variable name="term">
      <xsl:apply-templates select="c:detail[@type = 'event type'][1]" mode="term">
        <xsl:with-param name="list" select="string(@type)"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="class">
      <xsl:choose>
        <xsl:when test="@type = 'production'">Production</xsl:when>
        <xsl:when test="@type = 'publication'">Publication</xsl:when>
        <xsl:when test="@type = 'manufacture'">Manufacture</xsl:when>
        <xsl:when test="@type = 'preservation' and string($term)">Preservation</xsl:when>
        <xsl:when test="@type = 'copyright registration'">RightsCopyrightRegistration</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="isBroadcast" select="$term = '' and $class = 'Publication' and c:detail[@type = 'channel']"/>
    <xsl:if test="string($class)">
      <xsl:call-template name="event">
        <xsl:with-param name="class" select="string($class)"/>
        <xsl:with-param name="type" select="fg:choose($isBroadcast, 'BroadcastEvent', string($term))"/>
        <xsl:with-param name="isStated" select="$term != ''"/>
        <xsl:with-param name="date" select="c:date[@code][not(@private)][1]"/>
        <xsl:with-param name="places" select="c:country | c:place"/>
        <xsl:with-param name="credits" select="c:credit"/>
        <xsl:with-param name="takes">
          <xsl:choose>
            <xsl:when test="$class = 'Production'"><xsl:value-of select="$ofProduction"/></xsl:when>
            <xsl:when test="$class = 'Publication'"><xsl:value-of select="$ofPublication"/></xsl:when>
            <xsl:when test="$class = 'Manufacture'"> Laboratory Manifestation </xsl:when>
            <xsl:when test="$class = 'Preservation'"> Manifestation </xsl:when>
            <xsl:otherwise> CopyrightAndDistribution </xsl:otherwise>
          </xsl:choose>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="event">
    <xsl:param name="class"/>
    <xsl:param name="type" select="''"/>
    <xsl:param name="isStated" select="false()"/>
    <xsl:param name="date"/>
    <xsl:param name="places" select="/.."/>
    <xsl:param name="credits"/>
    <xsl:param name="takes"/>
    <xsl:variable name="all"><xsl:apply-templates select="$credits[not(@private or c:agent/@private)]" mode="activities"/></xsl:variable>
    <xsl:variable name="agents" select="exsl:node-set($all)/*[contains($takes, concat(' ', substring-before(@activity, '/'), ' '))]"/>
    <xsl:variable name="period"><xsl:apply-templates select="$date" mode="period"/></xsl:variable>
    <xsl:variable name="located" select="fg:distinct($places[not(@private)])"/>
    <xsl:if test="$agents or (($isStated or string($period) or $located) and $class != 'RightsCopyrightRegistration')">
      <has_event as="array">
        <category><xsl:value-of select="concat('avefi:', $class, 'Event')"/></category>
        <type><xsl:value-of select="fg:choose($type = '' and $class = 'Publication', 'UnknownEvent', $type)"/></type>
        <has_date><xsl:value-of select="$period"/></has_date>
        <xsl:for-each select="$located"><located_in as="array"><xsl:call-template name="place"/></located_in></xsl:for-each>
        <xsl:for-each select="fg:distinct($agents/@activity)">
          <has_activity as="array">
            <category><xsl:value-of select="concat('avefi:', substring-before(., '/'), 'Activity')"/></category>
            <type><xsl:value-of select="substring-after(., '/')"/></type>
            <xsl:for-each select="fg:distinct($agents[@activity = current()])">
              <has_agent as="array"><xsl:copy-of select="*"/></has_agent>
            </xsl:for-each>
          </has_activity>
        </xsl:for-each>
      </has_event>
    </xsl:if>
  </xsl:template>

  <!-- A decade is its first year to its last. AVefi has no open ranges. -->
  <xsl:template match="c:date" mode="period">
    <xsl:variable name="code" select="translate(@code, '%', '~')"/>
    <xsl:variable name="start" select="substring-before(concat($code, '/'), '/')"/>
    <xsl:variable name="end" select="fg:replace($code, '^.*/', '')"/>
    <xsl:variable name="period"
                  select="fg:choose(contains($code, 'X'), concat(translate($start, 'X', '0'), '/', translate($end, 'X', '9')), $code)"/>
    <xsl:variable name="point" select="'[0-9]{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12][0-9]|3[01]))?)?[?~]?'"/>
    <xsl:if test="fg:matches($period, concat('^', $point, '(/', $point, ')?\z'))"><xsl:value-of select="$period"/></xsl:if>
  </xsl:template>

  <!-- The agent, once for each role. One whose role AVefi lacks is a creator or publisher if the credit says so, and else cooperated. -->
  <xsl:template match="c:credit" mode="activities">
    <xsl:variable name="credit" select="."/>
    <xsl:variable name="kind" select="fg:creditKind(.)"/>
    <xsl:variable name="isOfMaking" select="not(parent::c:event) or ../@type = 'production' or ../@type = 'recording'"/>
    <xsl:variable name="names" select="c:agent/c:name[not(@private)][normalize-space()]"/>
    <xsl:for-each select="(c:role | self::*[not(c:role)])[$names]">
      <xsl:variable name="byWords" select="fg:code('avefi-activities', string(self::c:role))"/>
      <xsl:variable name="byCode" select="fg:code('avefi-activities', string(self::c:role/@code))"/>
      <agent>
        <xsl:attribute name="activity">
          <xsl:choose>
            <xsl:when test="$byWords"><xsl:value-of select="$byWords"/></xsl:when>
            <xsl:when test="$byCode"><xsl:value-of select="$byCode"/></xsl:when>
            <xsl:when test="$kind = 'creator'">Directing/Creator</xsl:when>
            <xsl:when test="$kind = 'publisher'">Manifestation/Publisher</xsl:when>
            <xsl:when test="not($isOfMaking)">Manifestation/UnknownActivity</xsl:when>
            <xsl:otherwise>Producing/Cooperation</xsl:otherwise>
          </xsl:choose>
        </xsl:attribute>
        <category>avefi:Agent</category>
        <has_name><xsl:value-of select="normalize-space($names)"/></has_name>
        <xsl:for-each select="$names[position() > 1]">
          <has_alternate_name as="array"><xsl:value-of select="normalize-space()"/></has_alternate_name>
        </xsl:for-each>
        <type>
          <xsl:if test="$credit/c:agent/@type = 'person'">Person</xsl:if>
          <xsl:if test="$credit/c:agent/@type = 'organisation'">CorporateBody</xsl:if>
          <xsl:if test="$credit/c:agent/@type = 'group'">PersonGroup</xsl:if>
        </type>
        <xsl:apply-templates select="$credit/c:agent/c:identifier | $credit/c:agent/c:link | $names/@ref" mode="same-as">
          <xsl:with-param name="allowed" select="$agentAuthorities"/>
        </xsl:apply-templates>
      </agent>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
