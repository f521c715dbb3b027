<?xml version="1.0" encoding="UTF-8"?>
<!-- EN 15907, in Filmgate's encoding or the FORWARD profile's, with any namespace or none. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:filmgate:en15907:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e fg">
  <xsl:include href="read-forward.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates select="(* | e:ExchangeSet/*)[self::e:CinematographicWork or self::e:Agent or self::e:Collection]"/>
  </xsl:template>

  <xsl:template match="e:CinematographicWork">
    <work key="{e:Identifier[1][not(* or @derived)]}{e:Identifier[1]/e:Value}">
      <xsl:apply-templates select="." mode="forward-attributes"/>
      <xsl:call-template name="content"/>
      <xsl:if test="not(e:Variant)"><xsl:apply-templates select="e:ProductionEvent/e:ProductionEventType/@*" mode="forward-fact"/></xsl:if>
    </work>
  </xsl:template>

  <xsl:template match="e:Variant"><variant><xsl:call-template name="content"/></variant></xsl:template>
  <xsl:template match="e:Manifestation"><manifestation><xsl:call-template name="content"/></manifestation></xsl:template>
  <xsl:template match="e:Item"><item><xsl:call-template name="content"/></item></xsl:template>
  <xsl:template match="e:Part"><part><xsl:call-template name="content"/></part></xsl:template>
  <xsl:template match="e:Track"><track><xsl:call-template name="content"/></track></xsl:template>
  <xsl:template match="e:Unit"><unit><xsl:call-template name="content"/></unit></xsl:template>
  <xsl:template match="e:Paratext"><paratext><xsl:call-template name="content"/></paratext></xsl:template>
  <xsl:template match="e:Collection"><collection><xsl:call-template name="content"/></collection></xsl:template>
  <xsl:template match="e:Agent"><agent type="{e:AgentType}"><xsl:call-template name="content"/></agent></xsl:template>

  <xsl:template name="content">
    <xsl:apply-templates select="@*"/>
    <xsl:apply-templates select="*[not(@derived)]"/>
  </xsl:template>

  <!-- Other encodings give some values an inner structure, whose pieces must not run together. -->
  <xsl:template name="value">
    <xsl:apply-templates select="@*"/>
    <xsl:if test="not(*)"><xsl:value-of select="."/></xsl:if>
    <xsl:for-each select="self::*[*]//text()[normalize-space()]">
      <xsl:if test="position() > 1">, </xsl:if>
      <xsl:value-of select="normalize-space()"/>
    </xsl:for-each>
  </xsl:template>

  <!-- A local attribute is kept as a qualifier. A code is parsed afresh from the text. -->
  <xsl:template match="@*"><xsl:copy/></xsl:template>

  <xsl:template match="@code | @schemaLocation | @field | @agentSourceID | @agentPrivate
                       | e:Extent/@reference[. = 'duration' or . = 'length']"/>
  <xsl:template match="@sourceID"><xsl:attribute name="key"><xsl:value-of select="."/></xsl:attribute></xsl:template>
  <xsl:template match="@language"><xsl:attribute name="lang"><xsl:value-of select="."/></xsl:attribute></xsl:template>

  <xsl:template match="@workType | @variantType | @manifestationType | @eventType | @usage">
    <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@id | @key | @label | @doubt | @typeCode">
    <xsl:attribute name="local-{name()}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <!-- A wrapper such as HasVariant or Format gives what it holds. A local element is kept under its own name. -->
  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="*"><xsl:apply-templates select="*"/></xsl:when>
      <xsl:otherwise><detail type="{local-name()}"><xsl:call-template name="value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:Extension">
    <xsl:choose>
      <xsl:when test="fg:isField(string(@field))"><xsl:element name="{@field}"><xsl:call-template name="value"/></xsl:element></xsl:when>
      <xsl:otherwise><detail type="{@field}"><xsl:call-template name="value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:Identifier | e:InventoryNumber">
    <identifier scheme="{e:Scheme}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="e:Value | self::*[not(*)]"/>
    </identifier>
  </xsl:template>

  <xsl:template match="e:AgentIdentifier">
    <identifier scheme="{e:IDTypeName}" type="{e:AgentIDType}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="e:IDValue | self::*[not(*)]"/>
    </identifier>
  </xsl:template>

  <xsl:template match="e:RecordSource">
    <detail type="record source" sourceID="{e:SourceIdentifier}">
      <xsl:apply-templates select="e:SourceName/@*"/>
      <xsl:value-of select="e:SourceName | self::*[not(*)]"/>
    </detail>
  </xsl:template>

  <xsl:template match="e:Title">
    <title type="{e:TitleRelationship}" partUnit="{e:PartDesignation/e:Unit}" partValue="{e:PartDesignation/e:Value}">
      <xsl:apply-templates select="@* | e:TitleText/@* | e:TitleRelationship/@* | e:PartDesignation/e:Value/@*"/>
      <xsl:value-of select="e:TitleText | self::*[not(*)]"/>
    </title>
  </xsl:template>

  <!-- Nearly always it repeats the main title, from which the writer derives it again. -->
  <xsl:template match="e:IdentifyingTitle">
    <xsl:variable name="original" select="../e:Title[fg:code('title-types', string(e:TitleRelationship)) = 'original']"/>
    <xsl:if test="not(. = ($original | ../e:Title[not($original)])[1]/e:TitleText)">
      <title type="identifying title"><xsl:call-template name="value"/></title>
    </xsl:if>
  </xsl:template>

  <xsl:template match="e:CountryOfReference">
    <xsl:for-each select="descendant-or-self::*[not(*)]">
      <country type="{ancestor-or-self::e:CountryOfReference/@reference}">
        <xsl:apply-templates select="@*[name() != 'reference']"/>
        <xsl:value-of select="."/>
      </country>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:SubjectTerms">
    <xsl:variable name="kind" select="translate(@kind, 'GFC', 'gfc')"/>
    <xsl:for-each select="e:Term | self::*[not(*)]">
      <xsl:element name="{fg:choose($kind = 'genre' or $kind = 'form' or $kind = 'coverage', $kind, 'subject')}">
        <xsl:apply-templates select="(parent::e:SubjectTerms/@* | @*)[name() != 'kind' and not(name() = 'scheme' and . = 'unspecified')]"/>
        <xsl:value-of select="."/>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:ContentDescription">
    <description type="{e:DescriptionType}" lang="{e:Language}">
      <xsl:apply-templates select="@* | e:DescriptionText/@*"/>
      <xsl:value-of select="e:DescriptionText | self::*[not(*)]"/>
    </description>
  </xsl:template>

  <xsl:template match="e:Extent">
    <xsl:variable name="field" select="fg:formatField(concat(., ' ', @unit))"/>
    <xsl:choose>
      <xsl:when test="@reference = 'length' or (not(@reference = 'duration') and $field = 'length')">
        <length><xsl:call-template name="value"/></length>
      </xsl:when>
      <xsl:when test="@reference = 'duration' or $field = 'duration' or fg:formatField(string(.)) = 'duration'">
        <duration><xsl:call-template name="value"/></duration>
      </xsl:when>
      <xsl:otherwise><detail type="extent"><xsl:call-template name="value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:YearOfReference"><date type="reference"><xsl:call-template name="value"/></date></xsl:template>

  <xsl:template match="e:Date | e:DateText | e:DecisionDate | e:RegistrationDate | e:PublicationDate | e:AwardDate | e:PreservationDate
                       | e:EventDate">
    <date><xsl:call-template name="value"/></date>
  </xsl:template>

  <xsl:template match="e:AwardName"><title><xsl:call-template name="value"/></title></xsl:template>
  <xsl:template match="e:RegionName | e:RegionalScope[not(*)]"><place><xsl:call-template name="value"/></place></xsl:template>
  <xsl:template match="e:Language"><language><xsl:call-template name="value"/></language></xsl:template>
  <xsl:template match="e:CarrierType"><carrier><xsl:call-template name="value"/></carrier></xsl:template>
  <xsl:template match="e:Gauge"><gauge><xsl:call-template name="value"/></gauge></xsl:template>
  <xsl:template match="e:AspectRatio"><aspectRatio><xsl:call-template name="value"/></aspectRatio></xsl:template>
  <xsl:template match="e:SoundSystem"><sound><xsl:call-template name="value"/></sound></xsl:template>
  <xsl:template match="e:Colour"><colour><xsl:call-template name="value"/></colour></xsl:template>
  <xsl:template match="e:HoldingInstitution"><holder><xsl:call-template name="value"/></holder></xsl:template>
  <xsl:template match="e:InstantiationType"><generation><xsl:call-template name="value"/></generation></xsl:template>
  <xsl:template match="e:AccessConditions"><rights><xsl:call-template name="value"/></rights></xsl:template>
  <xsl:template match="e:ItemSpecifics"><note><xsl:call-template name="value"/></note></xsl:template>
  <xsl:template match="e:PreservationDetail"><preservationNote><xsl:call-template name="value"/></preservationNote></xsl:template>
  <xsl:template match="e:Character"><detail type="character"><xsl:call-template name="value"/></detail></xsl:template>
  <xsl:template match="e:AgentName | e:Agent/e:Name | e:HasAgent/e:Name"><name><xsl:call-template name="value"/></name></xsl:template>
  <xsl:template match="e:AgentType | e:RelationshipType | e:Target"/>

  <!-- A yes or no means nothing without the name of its element. -->
  <xsl:template match="e:SoundSystem[*] | e:Colour[*]">
    <xsl:variable name="field" select="fg:choose(boolean(self::e:Colour), 'colour', 'sound')"/>
    <xsl:for-each select=".//*[not(*)]">
      <xsl:choose>
        <xsl:when test="contains(' true false yes no 0 1 ', concat(' ', normalize-space(), ' '))">
          <detail type="{local-name()}"><xsl:call-template name="value"/></detail>
        </xsl:when>
        <xsl:otherwise><xsl:element name="{$field}"><xsl:call-template name="value"/></xsl:element></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="e:ProductionEventType | e:PublicationEventType | e:PublicationType | e:DecisionType | e:PreservationType
                       | e:EventType">
    <detail type="event type"><xsl:call-template name="value"/></detail>
  </xsl:template>

  <xsl:template match="e:HasAgent">
    <xsl:variable name="about"
                  select="(. | e:Agent)/*[not(self::e:Agent)]
                          [self::e:AgentName or self::e:Name or self::e:AgentIdentifier or not(parent::e:HasAgent)]"/>
    <xsl:variable name="identifier" select="$about[self::e:AgentIdentifier][1][e:IDValue]"/>
    <credit>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(self::e:AgentName or self::e:Name or self::e:AgentIdentifier or self::e:Agent)]"/>
      <xsl:if test="not(e:Character)"><xsl:apply-templates select="e:AgentName/@*" mode="forward-fact"/></xsl:if>
      <agent key="{@agentSourceID | e:Agent/@sourceID}" type="{(. | e:Agent)/e:AgentType}" private="{@agentPrivate}">
        <xsl:if test="$identifier and not(@agentSourceID)">
          <xsl:attribute name="key"><xsl:value-of select="concat($identifier/e:IDTypeName, ':', $identifier/e:IDValue)"/></xsl:attribute>
        </xsl:if>
        <xsl:apply-templates select="self::*[not(e:AgentType)]/e:AgentIdentifier[1]" mode="forward-attributes"/>
        <xsl:apply-templates select="$about"/>
      </agent>
    </credit>
  </xsl:template>

  <xsl:template match="e:Activity"><role><xsl:call-template name="value"/></role></xsl:template>

  <xsl:template match="e:HasOtherRelation | e:HasAsSubject">
    <relation type="{e:RelationshipType}" target="{(e:Target | self::*[not(*)] | e:Identifier[not(../e:Target)])[1]}">
      <xsl:if test="self::e:HasAsSubject"><xsl:attribute name="type">has subject</xsl:attribute></xsl:if>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(.//e:HasAgent or self::e:HasAgent or self::e:CinematographicWork or self::e:Agent)]"/>
      <xsl:apply-templates select="(e:CinematographicWork | e:Agent)/*[self::e:Identifier or self::e:Title or self::e:AgentName]"/>
    </relation>
  </xsl:template>

  <xsl:template match="e:ProductionEvent | e:PublicationEvent | e:Award | e:DecisionEvent | e:IPRRegistration | e:PreservationEvent
                       | e:Event">
    <event>
      <xsl:attribute name="type">
        <xsl:choose>
          <xsl:when test="self::e:ProductionEvent"><xsl:apply-templates select="." mode="forward-type"/></xsl:when>
          <xsl:when test="self::e:PublicationEvent">publication</xsl:when>
          <xsl:when test="self::e:Award">award</xsl:when>
          <xsl:when test="self::e:DecisionEvent">decision</xsl:when>
          <xsl:when test="self::e:IPRRegistration">rights registration</xsl:when>
          <xsl:when test="self::e:PreservationEvent">preservation</xsl:when>
        </xsl:choose>
      </xsl:attribute>
      <xsl:apply-templates select="@*"/>
      <title><xsl:for-each select="text()"><xsl:value-of select="."/></xsl:for-each></title>
      <xsl:if test="not(e:Title)">
        <title><xsl:value-of select="e:ProductionEventType/@*[substring-after(name(), 'elokuva-') and contains(name(), '-aihe')]"/></title>
      </xsl:if>
      <xsl:apply-templates select="*"/>
    </event>
  </xsl:template>
</xsl:stylesheet>
