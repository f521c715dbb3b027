<?xml version="1.0" encoding="UTF-8"?>
<!-- EN 15907 in Filmgate's encoding. The levels match the model's, so each statement is written where it stands. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:en15907:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>

  <xsl:template match="/"><xsl:apply-templates select="c:record/*"/></xsl:template>

  <xsl:template match="c:work">
    <CinematographicWork>
      <xsl:if test="not(@descriptionLevel)"><xsl:attribute name="descriptionLevel">monographic</xsl:attribute></xsl:if>
      <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="'workType'"/></xsl:call-template>
      <xsl:call-template name="identifiers"/>
      <xsl:if test="not(c:detail[@type = 'record source']) and $siteUrl and @id">
        <RecordSource>
          <SourceName><xsl:value-of select="$siteUrl"/></SourceName>
          <SourceIdentifier><xsl:value-of select="@id"/></SourceIdentifier>
        </RecordSource>
      </xsl:if>
      <xsl:if test="not(c:title[@typeCode = 'identifying'])">
        <IdentifyingTitle derived="true"><xsl:value-of select="fg:title(.)"/></IdentifyingTitle>
      </xsl:if>
      <xsl:if test="not(c:date[@typeCode = 'reference'])">
        <xsl:variable name="years" select="fg:years(.)"/>
        <xsl:if test="$years"><YearOfReference derived="true"><xsl:value-of select="$years"/></YearOfReference></xsl:if>
      </xsl:if>
      <xsl:call-template name="content"/>
      <xsl:if test="not(c:variant)">
        <Variant>
          <xsl:call-template name="derived-identifier"><xsl:with-param name="suffix" select="'/variant'"/></xsl:call-template>
          <Manifestation manifestationType="unknown">
            <xsl:call-template name="derived-identifier"><xsl:with-param name="suffix" select="'/manifestation'"/></xsl:call-template>
          </Manifestation>
        </Variant>
      </xsl:if>
    </CinematographicWork>
  </xsl:template>

  <xsl:template match="c:variant">
    <Variant>
      <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="'variantType'"/></xsl:call-template>
      <xsl:call-template name="identifiers"/>
      <xsl:call-template name="content"/>
      <xsl:if test="not(c:manifestation)">
        <Manifestation manifestationType="unknown">
          <xsl:call-template name="derived-identifier"><xsl:with-param name="suffix" select="'/manifestation'"/></xsl:call-template>
        </Manifestation>
      </xsl:if>
    </Variant>
  </xsl:template>

  <xsl:template match="c:manifestation">
    <Manifestation>
      <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="'manifestationType'"/></xsl:call-template>
      <xsl:call-template name="identifiers"/>
      <xsl:call-template name="content"/>
    </Manifestation>
  </xsl:template>

  <xsl:template match="c:item">
    <Item>
      <xsl:call-template name="attributes"/>
      <xsl:for-each select="c:identifier[normalize-space()]">
        <InventoryNumber><xsl:call-template name="value"/></InventoryNumber>
      </xsl:for-each>
      <xsl:call-template name="content"/>
    </Item>
  </xsl:template>

  <xsl:template match="c:part | c:track | c:unit | c:paratext | c:collection | c:agent">
    <xsl:element name="{translate(substring(local-name(), 1, 1), 'ptuca', 'PTUCA')}{substring(local-name(), 2)}">
      <xsl:call-template name="attributes"/>
      <xsl:apply-templates select="c:identifier[normalize-space()]"/>
      <xsl:call-template name="content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template name="identifiers">
    <xsl:apply-templates select="c:identifier[normalize-space()]"/>
    <xsl:if test="not(c:identifier[normalize-space()])"><xsl:call-template name="derived-identifier"/></xsl:if>
  </xsl:template>

  <!-- The standard demands an identifier on each level above the item. -->
  <xsl:template name="derived-identifier">
    <xsl:param name="suffix"/>
    <Identifier scheme="Filmgate" derived="true">
      <xsl:choose>
        <xsl:when test="@key"><xsl:value-of select="@key"/></xsl:when>
        <xsl:when test="@id"><xsl:value-of select="@id"/></xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="(/c:record/*/c:identifier | /c:record/*/@key)[1]"/>
          <xsl:for-each select="ancestor-or-self::*[not(self::c:record)]">
            <xsl:if test="position() > 1 or not(c:identifier or @key)">
              <xsl:value-of select="concat(substring('/', 1, position() - 1), local-name())"/>
              <xsl:number/>
            </xsl:if>
          </xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="$suffix"/>
    </Identifier>
  </xsl:template>

  <!-- All but the identifiers. -->
  <xsl:template name="content">
    <xsl:variable name="others"
                  select="*[not(self::c:identifier or self::c:carrier or self::c:gauge or self::c:aspectRatio or self::c:sound
                          or self::c:colour or self::c:variant or self::c:manifestation or self::c:item)]"/>
    <xsl:apply-templates select="$others[* or normalize-space() or @target or @key]"/>
    <xsl:variable name="format" select="(c:carrier | c:gauge | c:aspectRatio | c:sound | c:colour)[normalize-space()]"/>
    <xsl:if test="$format"><Format><xsl:apply-templates select="$format" mode="format"/></Format></xsl:if>
    <xsl:apply-templates select="c:variant | c:manifestation | c:item"/>
  </xsl:template>

  <xsl:template name="attributes">
    <xsl:param name="typeAs" select="'type'"/>
    <xsl:copy-of select="@*[not(name() = 'type' or name() = 'typeCode' or name() = 'id' or name() = 'key' or name() = 'label'
                         or name() = 'doubt' or name() = 'target' or name() = 'joined' or name() = 'partUnit' or name() = 'partValue'
                         or name() = 'activityCode' or name() = 'sourceID' or name() = 'derived')]"/>
    <xsl:if test="@key"><xsl:attribute name="sourceID"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
    <xsl:if test="@type and $typeAs"><xsl:attribute name="{$typeAs}"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template name="value">
    <xsl:param name="typeAs" select="'type'"/>
    <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="$typeAs"/></xsl:call-template>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template name="untyped">
    <xsl:call-template name="value"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="c:carrier" mode="format"><CarrierType><xsl:call-template name="value"/></CarrierType></xsl:template>
  <xsl:template match="c:gauge" mode="format"><Gauge><xsl:call-template name="value"/></Gauge></xsl:template>
  <xsl:template match="c:aspectRatio" mode="format"><AspectRatio><xsl:call-template name="value"/></AspectRatio></xsl:template>
  <xsl:template match="c:sound" mode="format"><SoundSystem><xsl:call-template name="value"/></SoundSystem></xsl:template>
  <xsl:template match="c:colour" mode="format"><Colour><xsl:call-template name="value"/></Colour></xsl:template>

  <!-- A field for which the standard has no element. -->
  <xsl:template match="*">
    <Extension>
      <xsl:call-template name="attributes"/>
      <xsl:attribute name="field"><xsl:value-of select="local-name()"/></xsl:attribute>
      <xsl:value-of select="."/>
    </Extension>
  </xsl:template>

  <xsl:template match="c:identifier"><Identifier><xsl:call-template name="value"/></Identifier></xsl:template>
  <xsl:template match="c:name"><AgentName><xsl:call-template name="value"/></AgentName></xsl:template>
  <xsl:template match="c:date"><DateText><xsl:call-template name="value"/></DateText></xsl:template>

  <xsl:template match="c:work/c:date[@typeCode = 'reference']">
    <YearOfReference><xsl:call-template name="untyped"/></YearOfReference>
  </xsl:template>

  <xsl:template match="c:place">
    <Region><RegionName><xsl:call-template name="value"/></RegionName></Region>
  </xsl:template>

  <xsl:template match="c:holder"><HoldingInstitution><xsl:call-template name="value"/></HoldingInstitution></xsl:template>
  <xsl:template match="c:generation"><InstantiationType><xsl:call-template name="value"/></InstantiationType></xsl:template>
  <xsl:template match="c:item/c:rights"><AccessConditions><xsl:call-template name="value"/></AccessConditions></xsl:template>
  <xsl:template match="c:item/c:note"><ItemSpecifics><xsl:call-template name="value"/></ItemSpecifics></xsl:template>
  <xsl:template match="c:event/c:preservationNote"><PreservationDetail><xsl:call-template name="value"/></PreservationDetail></xsl:template>
  <xsl:template match="c:credit/c:detail[@type = 'character']"><Character><xsl:call-template name="untyped"/></Character></xsl:template>

  <xsl:template match="c:work/c:title[@typeCode = 'identifying']">
    <IdentifyingTitle><xsl:call-template name="untyped"/></IdentifyingTitle>
  </xsl:template>

  <xsl:template match="c:language">
    <Language><xsl:call-template name="value"><xsl:with-param name="typeAs" select="'usage'"/></xsl:call-template></Language>
  </xsl:template>

  <xsl:template match="c:duration | c:length">
    <Extent reference="{local-name()}"><xsl:call-template name="value"/></Extent>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'record source']">
    <RecordSource>
      <SourceName><xsl:call-template name="untyped"/></SourceName>
      <xsl:if test="@sourceID"><SourceIdentifier><xsl:value-of select="@sourceID"/></SourceIdentifier></xsl:if>
    </RecordSource>
  </xsl:template>

  <xsl:template match="c:title">
    <Title>
      <TitleText><xsl:call-template name="untyped"/></TitleText>
      <xsl:if test="@partValue">
        <PartDesignation>
          <xsl:if test="@partUnit"><Unit><xsl:value-of select="@partUnit"/></Unit></xsl:if>
          <Value><xsl:value-of select="@partValue"/></Value>
        </PartDesignation>
      </xsl:if>
      <xsl:if test="@type"><TitleRelationship><xsl:value-of select="@type"/></TitleRelationship></xsl:if>
    </Title>
  </xsl:template>

  <xsl:template match="c:country">
    <CountryOfReference>
      <xsl:if test="@type"><xsl:attribute name="reference"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
      <Country><RegionName><xsl:call-template name="untyped"/></RegionName></Country>
    </CountryOfReference>
  </xsl:template>

  <xsl:template match="c:subject | c:genre | c:form | c:coverage">
    <SubjectTerms scheme="unspecified">
      <xsl:copy-of select="@scheme"/>
      <xsl:if test="not(self::c:subject)"><xsl:attribute name="kind"><xsl:value-of select="local-name()"/></xsl:attribute></xsl:if>
      <Term><xsl:call-template name="value"/></Term>
    </SubjectTerms>
  </xsl:template>

  <xsl:template match="c:description">
    <ContentDescription>
      <xsl:if test="@type"><DescriptionType><xsl:value-of select="@type"/></DescriptionType></xsl:if>
      <DescriptionText><xsl:call-template name="untyped"/></DescriptionText>
      <xsl:if test="@lang"><Language><xsl:value-of select="@lang"/></Language></xsl:if>
    </ContentDescription>
  </xsl:template>

  <xsl:template match="c:role">
    <Activity>
      <xsl:call-template name="attributes"/>
      <xsl:value-of select="@activityCode | self::*[not(@activityCode)]"/>
    </Activity>
  </xsl:template>

  <xsl:template match="c:credit">
    <HasAgent>
      <xsl:call-template name="attributes"/>
      <xsl:for-each select="c:agent/@key"><xsl:attribute name="agentSourceID"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:for-each select="c:agent/@private"><xsl:attribute name="agentPrivate"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:apply-templates select="*[not(self::c:agent)][normalize-space()]"/>
      <xsl:for-each select="c:agent">
        <xsl:apply-templates select="c:name[normalize-space()]"/>
        <xsl:if test="@type"><AgentType><xsl:value-of select="@type"/></AgentType></xsl:if>
        <xsl:apply-templates select="c:identifier[normalize-space()]" mode="of-agent"/>
        <xsl:variable name="more" select="*[not(self::c:name or self::c:identifier)][* or normalize-space() or @target]"/>
        <xsl:if test="$more"><Agent><xsl:apply-templates select="$more"/></Agent></xsl:if>
      </xsl:for-each>
    </HasAgent>
  </xsl:template>

  <xsl:template match="c:identifier" mode="of-agent">
    <AgentIdentifier>
      <xsl:copy-of select="@private"/>
      <xsl:if test="@type"><AgentIDType><xsl:value-of select="@type"/></AgentIDType></xsl:if>
      <xsl:if test="@scheme"><IDTypeName><xsl:value-of select="@scheme"/></IDTypeName></xsl:if>
      <IDValue><xsl:value-of select="."/></IDValue>
    </AgentIdentifier>
  </xsl:template>

  <!-- See the reader: FORWARD names what a picture shows as agents. -->
  <xsl:template match="c:relation[@writtenAs = 'agent' and normalize-space(c:identifier)]">
    <HasAgent>
      <xsl:apply-templates select="c:role[normalize-space()]"/>
      <AgentName><xsl:value-of select="c:identifier"/></AgentName>
      <xsl:apply-templates select="c:identifier[1]" mode="of-agent"/>
    </HasAgent>
  </xsl:template>

  <xsl:template match="c:relation">
    <xsl:variable name="isSubject" select="fg:relation(string(@type), 'code') = 'has subject'"/>
    <xsl:element name="{fg:choose($isSubject, 'HasAsSubject', 'HasOtherRelation')}">
      <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="''"/></xsl:call-template>
      <xsl:if test="@type and not($isSubject)"><RelationshipType><xsl:value-of select="@type"/></RelationshipType></xsl:if>
      <xsl:if test="@target"><Target><xsl:value-of select="@target"/></Target></xsl:if>
      <xsl:apply-templates select="c:identifier[normalize-space()]"/>
      <xsl:call-template name="content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:event">
    <xsl:variable name="name">
      <xsl:choose>
        <xsl:when test="@type = 'production' or @type = 'recording'">ProductionEvent</xsl:when>
        <xsl:when test="contains(' publication exhibition broadcast distribution ', concat(' ', @type, ' '))">PublicationEvent</xsl:when>
        <xsl:when test="@type = 'award'">Award</xsl:when>
        <xsl:when test="@type = 'decision'">DecisionEvent</xsl:when>
        <xsl:when test="@type = 'rights registration'">IPRRegistration</xsl:when>
        <xsl:when test="@type = 'preservation'">PreservationEvent</xsl:when>
        <xsl:otherwise>Event</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$name}">
      <xsl:call-template name="attributes"><xsl:with-param name="typeAs" select="'eventType'"/></xsl:call-template>
      <xsl:apply-templates select="c:identifier[normalize-space()]"/>
      <xsl:call-template name="content"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:event/c:detail[@type = 'event type']">
    <xsl:choose>
      <xsl:when test="../@type = 'production'"><ProductionEventType><xsl:call-template name="untyped"/></ProductionEventType></xsl:when>
      <xsl:when test="../@type = 'decision'"><DecisionType><xsl:call-template name="untyped"/></DecisionType></xsl:when>
      <xsl:when test="../@type = 'preservation'"><PreservationType><xsl:call-template name="untyped"/></PreservationType></xsl:when>
      <xsl:otherwise><EventType><xsl:call-template name="untyped"/></EventType></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
