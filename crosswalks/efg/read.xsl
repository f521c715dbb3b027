<?xml version="1.0" encoding="UTF-8"?>
<!-- EFG. People, companies and collections come as records of their own, and meet their films by identifier, which is their key. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="http://www.europeanfilmgateway.eu/efg" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e fg">

  <xsl:include href="read-still.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates select="e:efgEntity/* | *[not(self::e:efgEntity)]" mode="record"/>
  </xsl:template>

  <xsl:template match="*" mode="record"/>

  <xsl:template match="e:avcreation" mode="record">
    <work key="{e:identifier}" type="{e:note[@source = 'Work type']}"><xsl:apply-templates select="*"/></work>
  </xsl:template>

  <xsl:template name="other-work">
    <xsl:variable name="type" select="fg:code('media-types', string(e:nonAVManifestation/e:type))"/>
    <work key="{e:identifier}" type="object">
      <xsl:if test="$type = 'text' or $type = 'image'"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
      <xsl:for-each select="e:note[@source = 'Work type']">
        <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="*"/>
    </work>
  </xsl:template>

  <!-- A person's forename and surname come as two names. Left so, the person would be listed under the forename alone. -->
  <xsl:template match="e:person | e:corporate | e:group" mode="record">
    <xsl:variable name="names" select="e:name[string(@type) = string(../e:name[1]/@type)]"/>
    <xsl:variable name="parts" select="$names[current()/self::e:person and count($names) > 1]
                                       [@part or (count($names) = 2 and $names[not(contains(normalize-space(), ' '))])]"/>
    <agent key="{e:identifier}">
      <xsl:call-template name="agent-type"/>
      <name>
        <xsl:for-each select="$parts">
          <xsl:sort select="contains(translate(@part, 'FSL', 'fsl'), 'fam') or contains(translate(@part, 'S', 's'), 'surname')
                            or contains(translate(@part, 'L', 'l'), 'last')"/>
          <xsl:value-of select="concat(normalize-space(), ' ')"/>
        </xsl:for-each>
      </name>
      <xsl:for-each select="$parts">
        <detail type="name part" nameType="{@type}">
          <xsl:copy-of select="@*[name() != 'type']"/>
          <xsl:value-of select="."/>
        </detail>
      </xsl:for-each>
      <xsl:apply-templates select="*[count(. | $parts) > count($parts)]"/>
    </agent>
  </xsl:template>

  <xsl:template match="e:collection" mode="record">
    <collection key="{e:identifier}" type="{e:type}"><xsl:apply-templates select="*[not(self::e:type)]"/></collection>
  </xsl:template>

  <!-- A record cannot be about an event alone, so the event stands in a collection: that of the films it concerns. -->
  <xsl:template match="e:productionEvent | e:publicationEvent | e:decisionEvent | e:award | e:iprEvent" mode="record">
    <collection key="{e:identifier}" type="event">
      <title><xsl:value-of select="(e:name | e:type[not(../e:name)] | e:agency[not(../e:name or ../e:type)])[1]"/></title>
      <event>
        <xsl:call-template name="event-type"/>
        <xsl:apply-templates select="*"/>
      </event>
    </collection>
  </xsl:template>

  <xsl:template name="agent-type">
    <xsl:attribute name="type">
      <xsl:choose>
        <xsl:when test="self::e:person or self::e:relPerson">person</xsl:when>
        <xsl:when test="self::e:group or self::e:relGroup">group</xsl:when>
        <xsl:otherwise>organisation</xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template name="event-type">
    <xsl:attribute name="type">
      <xsl:choose>
        <xsl:when test="contains(local-name(), 'roduction')">production</xsl:when>
        <xsl:when test="contains(local-name(), 'ublication')">publication</xsl:when>
        <xsl:when test="contains(local-name(), 'ecision')">decision</xsl:when>
        <xsl:when test="contains(local-name(), 'ward')">award</xsl:when>
        <xsl:otherwise>rights registration</xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template match="e:avManifestation | e:nonAVManifestation">
    <manifestation key="{e:identifier}"><xsl:apply-templates select="*"/></manifestation>
  </xsl:template>

  <xsl:template match="e:item">
    <item key="{e:identifier}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*"/>
    </item>
  </xsl:template>

  <xsl:template name="value">
    <xsl:apply-templates select="@*"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy/></xsl:template>
  <xsl:template match="@lang[. = 'n/a'] | @generated | @key | @code | @label | @doubt | @typeCode | @private | @target"/>
  <xsl:template match="@id"><xsl:attribute name="ref"><xsl:value-of select="."/></xsl:attribute></xsl:template>
  <xsl:template match="@source"><xsl:attribute name="scheme"><xsl:value-of select="."/></xsl:attribute></xsl:template>

  <xsl:template match="@usage | e:countryOfReference/@reference">
    <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <!-- What has no field of its own is kept under the name of its element. -->
  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="*"><xsl:apply-templates select="*"/></xsl:when>
      <xsl:otherwise>
        <detail>
          <xsl:apply-templates select="@*"/>
          <xsl:attribute name="type"><xsl:value-of select="local-name()"/></xsl:attribute>
          <xsl:value-of select="."/>
        </detail>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:recordSource">
    <detail type="record source" sourceID="{e:sourceID}" providerID="{e:provider/@id}" providerScheme="{e:provider/@schemeID}">
      <xsl:value-of select="e:provider"/>
    </detail>
  </xsl:template>

  <xsl:template match="e:title">
    <title type="{e:relation}" partUnit="{e:partDesignation/e:unit}" partValue="{e:partDesignation/e:value}"
           temporalScope="{e:temporalScope}" scopeCode="{e:geographicScope/e:code}" scopePlace="{e:geographicScope/e:place}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="e:text | self::*[not(*)]"/>
    </title>
  </xsl:template>

  <xsl:template match="e:identifyingTitle">
    <xsl:if test="not(@origin = 'Filmgate')"><title type="identifying title"><xsl:call-template name="value"/></title></xsl:if>
  </xsl:template>

  <xsl:template match="e:keywords">
    <xsl:variable name="type" select="translate(@type, 'GFPS', 'gfps')"/>
    <xsl:for-each select="e:term">
      <xsl:choose>
        <xsl:when test="$type = 'genre' or $type = 'form' or $type = 'subject'">
          <xsl:element name="{$type}">
            <xsl:apply-templates select="../@*[name() != 'type']"/>
            <xsl:call-template name="value"/>
          </xsl:element>
        </xsl:when>
        <xsl:when test="$type = 'place' or $type = 'period'">
          <coverage>
            <xsl:apply-templates select="../@*"/>
            <xsl:call-template name="value"/>
          </coverage>
        </xsl:when>
        <xsl:otherwise>
          <subject>
            <xsl:apply-templates select="../@*"/>
            <xsl:call-template name="value"/>
          </subject>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- The writer puts into notes the fields that EFG lacks. Reading them back also keeps the private ones private. -->
  <xsl:template match="e:note">
    <xsl:variable name="field" select="fg:code('annotation-types', string(@source))"/>
    <xsl:choose>
      <xsl:when test="@source = 'Work type'"/>
      <xsl:when test="$field = 'note'"><note private="true"><xsl:value-of select="."/></note></xsl:when>
      <xsl:when test="$field"><xsl:element name="{$field}"><xsl:value-of select="."/></xsl:element></xsl:when>
      <xsl:otherwise><note type="{@source}"><xsl:value-of select="."/></note></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:spatial">
    <coverage>
      <xsl:attribute name="type">spatial</xsl:attribute>
      <xsl:attribute name="notation"><xsl:value-of select="@type"/></xsl:attribute>
      <xsl:value-of select="."/>
    </coverage>
  </xsl:template>

  <xsl:template match="e:identifier"><identifier><xsl:call-template name="value"/></identifier></xsl:template>
  <xsl:template match="e:description"><description><xsl:call-template name="value"/></description></xsl:template>
  <xsl:template match="e:userTag"><subject type="user tag"><xsl:call-template name="value"/></subject></xsl:template>
  <xsl:template match="e:temporal"><coverage type="temporal"><xsl:call-template name="value"/></coverage></xsl:template>
  <xsl:template match="e:language"><language><xsl:call-template name="value"/></language></xsl:template>

  <xsl:template match="e:countryOfReference | e:country | e:regionOfActivity">
    <country><xsl:call-template name="value"/></country>
  </xsl:template>

  <xsl:template match="e:productionYear | e:dateCreated"><date type="created"><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="e:date"><date><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="e:place | e:location"><place><xsl:call-template name="value"/></place></xsl:template>
  <xsl:template match="e:duration"><duration><xsl:call-template name="value"/></duration></xsl:template>
  <xsl:template match="e:dimension"><length><xsl:call-template name="value"/></length></xsl:template>
  <xsl:template match="e:carrier"><carrier><xsl:call-template name="value"/></carrier></xsl:template>
  <xsl:template match="e:physicalFormat"><carrier type="physical"><xsl:call-template name="value"/></carrier></xsl:template>

  <xsl:template match="e:container | e:fileFormat | e:digitalFormat">
    <carrier type="digital"><xsl:call-template name="value"/></carrier>
  </xsl:template>

  <xsl:template match="e:gauge"><gauge><xsl:call-template name="value"/></gauge></xsl:template>
  <xsl:template match="e:aspectRatio"><aspectRatio><xsl:call-template name="value"/></aspectRatio></xsl:template>
  <xsl:template match="e:rightsHolder"><rights type="holder"><xsl:call-template name="value"/></rights></xsl:template>
  <xsl:template match="e:rightsStatus"><rights><xsl:call-template name="value"/></rights></xsl:template>
  <xsl:template match="e:item/e:provider"><holder><xsl:call-template name="value"/></holder></xsl:template>
  <xsl:template match="e:item/e:type | e:nonAVManifestation/e:type"><mediaType><xsl:call-template name="value"/></mediaType></xsl:template>
  <xsl:template match="e:typeOfActivity"><role><xsl:call-template name="value"/></role></xsl:template>
  <xsl:template match="e:name"><name><xsl:call-template name="value"/></name></xsl:template>
  <xsl:template match="e:publicationEvent/e:name | e:award/e:name"><title><xsl:call-template name="value"/></title></xsl:template>
  <xsl:template match="e:type"><detail type="event type"><xsl:value-of select="."/></detail></xsl:template>

  <xsl:template match="e:thumbnail | e:isShownBy | e:isShownAt | e:uri | e:viewFilmography | e:viewBiography">
    <link type="{local-name()}"><xsl:call-template name="value"/></link>
  </xsl:template>

  <xsl:template match="e:colour">
    <colour>
      <xsl:call-template name="value"/>
      <xsl:if test="not(normalize-space()) and @hasColor = 'true'">Colour</xsl:if>
      <xsl:if test="not(normalize-space()) and @hasColor = 'false'">Black and white</xsl:if>
    </colour>
  </xsl:template>

  <xsl:template match="e:sound">
    <sound>
      <xsl:call-template name="value"/>
      <xsl:if test="not(normalize-space()) and @hasSound = 'true'">Sound</xsl:if>
      <xsl:if test="not(normalize-space()) and @hasSound = 'false'">Silent</xsl:if>
    </sound>
  </xsl:template>

  <xsl:template match="e:relPerson | e:relCorporate | e:relGroup">
    <credit>
      <role><xsl:value-of select="e:type"/></role>
      <agent key="{e:identifier[not(@scheme = 'name')]}" scheme="{e:identifier/@scheme[. != 'CP_CATEGORY_ID' and . != 'name']}">
        <xsl:call-template name="agent-type"/>
        <name><xsl:value-of select="e:name"/></name>
        <xsl:if test="starts-with(e:identifier, 'http')">
          <identifier><xsl:value-of select="fg:authority(e:identifier)"/></identifier>
        </xsl:if>
      </agent>
    </credit>
  </xsl:template>

  <xsl:template match="e:relCollection">
    <collection key="{e:identifier[not(@scheme = 'name')]}" membership="{e:type[. != 'is part of']}">
      <title><xsl:value-of select="e:title"/></title>
    </collection>
  </xsl:template>

  <xsl:template match="e:relProductionEvent | e:relPublicationEvent | e:relDecisionEvent | e:relAward | e:relIprRegistration">
    <event key="{e:identifier[not(@scheme = 'name')]}">
      <xsl:call-template name="event-type"/>
      <title><xsl:value-of select="e:name"/></title>
      <xsl:apply-templates select="e:type"/>
    </event>
  </xsl:template>

  <xsl:template match="e:relAvCreation | e:relNonAVCreation | e:relAvManifestation | e:relNonAVManifestation | e:relItem">
    <relation type="{e:type}" target="{e:identifier}" scheme="{e:identifier/@scheme[. != 'CP_CATEGORY_ID']}">
      <xsl:attribute name="to">
        <xsl:choose>
          <xsl:when test="contains(local-name(), 'Creation')">work</xsl:when>
          <xsl:when test="self::e:relItem">item</xsl:when>
          <xsl:otherwise>manifestation</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:if test="contains(local-name(), 'NonAV')"><xsl:attribute name="nonAV">true</xsl:attribute></xsl:if>
      <title><xsl:value-of select="e:title[. != ../e:identifier]"/></title>
      <xsl:if test="parent::e:person or parent::e:corporate or parent::e:group"><role><xsl:value-of select="e:type"/></role></xsl:if>
    </relation>
  </xsl:template>
</xsl:stylesheet>
