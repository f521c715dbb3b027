<?xml version="1.0" encoding="UTF-8"?>
<!-- The elements that several kinds of EFG entity have. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.europeanfilmgateway.eu/efg"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:param name="provider"/>

  <!-- A record keeps the source that it names. Else that is its partner or the archive. A feed's provider stands first. -->
  <xsl:template name="identity">
    <xsl:variable name="stated" select="c:detail[@type = 'record source']"/>
    <xsl:call-template name="identifiers"/>
    <xsl:if test="not($stated or $partner) or (normalize-space($provider) and not($stated = $provider))">
      <xsl:call-template name="own-source"/>
    </xsl:if>
    <xsl:if test="$partner and not($stated)">
      <recordSource><provider id="{$partner}" schemeID="name"><xsl:value-of select="$partner"/></provider></recordSource>
    </xsl:if>
    <xsl:for-each select="c:detail[@type = 'record source']">
      <recordSource>
        <xsl:if test="@sourceID"><sourceID><xsl:value-of select="@sourceID"/></sourceID></xsl:if>
        <provider id="{.}" schemeID="name">
          <xsl:if test="@providerID"><xsl:attribute name="id"><xsl:value-of select="@providerID"/></xsl:attribute></xsl:if>
          <xsl:if test="@providerScheme"><xsl:attribute name="schemeID"><xsl:value-of select="@providerScheme"/></xsl:attribute></xsl:if>
          <xsl:value-of select="."/>
        </provider>
      </recordSource>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="own-source">
    <xsl:variable name="holder" select="/c:record//c:holder[normalize-space()][current()/@id]"/>
    <xsl:variable name="name">
      <xsl:choose>
        <xsl:when test="normalize-space($provider)"><xsl:value-of select="$provider"/></xsl:when>
        <xsl:when test="normalize-space($archiveName)"><xsl:value-of select="$archiveName"/></xsl:when>
        <xsl:when test="$holder"><xsl:value-of select="$holder"/></xsl:when>
        <xsl:when test="@id"><xsl:value-of select="$ownName"/></xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="string($name)">
      <recordSource>
        <xsl:if test="@id"><sourceID><xsl:value-of select="@id"/></sourceID></xsl:if>
        <provider id="{$name}" schemeID="name">
          <xsl:if test="@id and $siteUrl">
            <xsl:attribute name="id"><xsl:value-of select="$siteUrl"/></xsl:attribute>
            <xsl:attribute name="schemeID">URL</xsl:attribute>
          </xsl:if>
          <xsl:value-of select="$name"/>
        </provider>
      </recordSource>
    </xsl:if>
  </xsl:template>

  <!-- Other records point at an entity by its first identifier, so that must be its key. -->
  <xsl:template name="identifiers">
    <xsl:variable name="own" select="c:identifier[normalize-space()]"/>
    <xsl:if test="not($own) or (@key and not($own = @key))">
      <identifier scheme="CP_CATEGORY_ID"><xsl:call-template name="derived-identifier"/></identifier>
    </xsl:if>
    <xsl:for-each select="$own">
      <xsl:sort select="not(. = ../@key)"/>
      <identifier scheme="local">
        <xsl:copy-of select="@scheme"/>
        <xsl:value-of select="."/>
      </identifier>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="derived-identifier">
    <xsl:choose>
      <xsl:when test="@key"><xsl:value-of select="@key"/></xsl:when>
      <xsl:when test="@id"><xsl:value-of select="concat('Filmgate_', local-name(), '_', @id)"/></xsl:when>
      <xsl:when test="parent::c:record">
        <xsl:value-of select="(.//c:identifier)[1]"/>
        <xsl:if test="not(.//c:identifier)"><xsl:value-of select="fg:title(.)"/></xsl:if>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="/c:record/*"><xsl:call-template name="derived-identifier"/></xsl:for-each>
        <xsl:value-of select="concat('_', local-name(), '_')"/>
        <xsl:number level="any"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The identifier by which an agent, collection or event is mentioned. Outside a catalogue it may have nothing but its name. -->
  <xsl:template name="mention">
    <xsl:choose>
      <xsl:when test="self::c:agent[not(@key) and c:identifier] and fg:authority(c:identifier)">
        <identifier scheme="{fg:authorityName(c:identifier)}"><xsl:value-of select="fg:authority(c:identifier)"/></identifier>
      </xsl:when>
      <xsl:when test="@key or @id">
        <identifier scheme="CP_CATEGORY_ID">
          <xsl:copy-of select="@scheme"/>
          <xsl:call-template name="derived-identifier"/>
        </identifier>
      </xsl:when>
      <xsl:otherwise><identifier scheme="name"><xsl:value-of select="fg:title(.)"/></identifier></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="lang">
    <xsl:attribute name="lang">
      <xsl:value-of select="@lang"/>
      <xsl:if test="not(@lang)">n/a</xsl:if>
    </xsl:attribute>
  </xsl:template>

  <!-- The code of a country that no longer exists starts with the two letters that it had. -->
  <xsl:template name="country">
    <xsl:value-of select="substring(@code, 1, 2)"/>
    <xsl:if test="not(@code)"><xsl:value-of select="."/></xsl:if>
  </xsl:template>

  <xsl:template name="agent-kind">
    <xsl:choose>
      <xsl:when test="@type = 'group'">Group</xsl:when>
      <xsl:when test="@type = 'person'">Person</xsl:when>
      <xsl:when test="starts-with(@type, 'organi') or ../@type = 'publisher'
                      or ../c:role[@code = 'production-company' or @code = 'laboratory'] or fg:isOrganisation(string(c:name))">
        <xsl:text>Corporate</xsl:text>
      </xsl:when>
      <xsl:otherwise>Person</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:title">
    <title>
      <xsl:call-template name="lang"/>
      <xsl:if test="@scopeCode or @scopePlace">
        <geographicScope>
          <xsl:if test="@scopeCode"><code><xsl:value-of select="@scopeCode"/></code></xsl:if>
          <xsl:if test="@scopePlace"><place><xsl:value-of select="@scopePlace"/></place></xsl:if>
        </geographicScope>
      </xsl:if>
      <text><xsl:value-of select="."/></text>
      <xsl:if test="@partValue">
        <partDesignation>
          <unit>
            <xsl:value-of select="@partUnit"/>
            <xsl:if test="not(@partUnit)">Part</xsl:if>
          </unit>
          <value><xsl:value-of select="@partValue"/></value>
        </partDesignation>
      </xsl:if>
      <xsl:if test="@type"><relation><xsl:value-of select="@type"/></relation></xsl:if>
      <xsl:if test="@temporalScope"><temporalScope><xsl:value-of select="@temporalScope"/></temporalScope></xsl:if>
    </title>
  </xsl:template>

  <xsl:template match="c:language">
    <language>
      <xsl:if test="@type"><xsl:attribute name="usage"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
      <xsl:value-of select="."/>
    </language>
  </xsl:template>

  <xsl:template match="c:subject | c:genre | c:form | c:coverage">
    <keywords>
      <xsl:call-template name="lang"/>
      <xsl:attribute name="type">
        <xsl:choose>
          <xsl:when test="self::c:genre">Genre</xsl:when>
          <xsl:when test="self::c:form">Form</xsl:when>
          <xsl:when test="self::c:coverage[@typeCode = 'temporal']">Period</xsl:when>
          <xsl:when test="self::c:coverage">Place</xsl:when>
          <xsl:when test="@type"><xsl:value-of select="@type"/></xsl:when>
          <xsl:otherwise>Subject</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:copy-of select="@scheme"/>
      <term>
        <xsl:if test="@ref"><xsl:attribute name="id"><xsl:value-of select="@ref"/></xsl:attribute></xsl:if>
        <xsl:value-of select="."/>
      </term>
    </keywords>
  </xsl:template>

  <xsl:template match="c:subject[@type = 'user tag']">
    <userTag>
      <xsl:call-template name="lang"/>
      <xsl:copy-of select="@creator | @date"/>
      <xsl:value-of select="."/>
    </userTag>
  </xsl:template>

  <xsl:template match="c:description">
    <description>
      <xsl:call-template name="lang"/>
      <xsl:copy-of select="@type"/>
      <xsl:if test="@scheme"><xsl:attribute name="source"><xsl:value-of select="@scheme"/></xsl:attribute></xsl:if>
      <xsl:value-of select="."/>
    </description>
  </xsl:template>

  <xsl:template match="c:colour">
    <colour>
      <xsl:if test="@code"><xsl:attribute name="hasColor"><xsl:value-of select="@code != 'black-and-white'"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@hasColor[. = 'true' or . = 'false']"/>
      <xsl:value-of select="."/>
    </colour>
  </xsl:template>

  <!-- A mention has one role, so an agent with several is mentioned once for each. -->
  <xsl:template match="c:credit">
    <xsl:variable name="agent" select="c:agent"/>
    <xsl:variable name="kind"><xsl:for-each select="$agent"><xsl:call-template name="agent-kind"/></xsl:for-each></xsl:variable>
    <xsl:for-each select="c:role | self::*[not(c:role)]">
      <xsl:element name="rel{$kind}">
        <xsl:for-each select="$agent"><xsl:call-template name="mention"/></xsl:for-each>
        <name><xsl:value-of select="$agent/c:name"/></name>
        <xsl:for-each select="self::c:role | self::c:credit/@type[. != 'contributor']">
          <type><xsl:value-of select="."/></type>
        </xsl:for-each>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="c:collection">
    <relCollection>
      <xsl:call-template name="mention"/>
      <title><xsl:value-of select="fg:title(.)"/></title>
      <type>
        <xsl:value-of select="@membership"/>
        <xsl:if test="not(@membership)">is part of</xsl:if>
      </type>
    </relCollection>
  </xsl:template>

  <xsl:template match="c:event">
    <xsl:variable name="name">
      <xsl:choose>
        <xsl:when test="@type = 'production'">ProductionEvent</xsl:when>
        <xsl:when test="@type = 'publication'">PublicationEvent</xsl:when>
        <xsl:when test="@type = 'decision'">DecisionEvent</xsl:when>
        <xsl:when test="@type = 'award'">Award</xsl:when>
        <xsl:otherwise>IprRegistration</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="rel{$name}">
      <xsl:call-template name="mention"/>
      <name><xsl:value-of select="fg:title(.)"/></name>
      <xsl:for-each select="c:detail[@type = 'event type'][1]"><type><xsl:value-of select="."/></type></xsl:for-each>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:relation"><xsl:apply-templates select="." mode="to-creation"/></xsl:template>

  <xsl:template match="c:relation[@to = 'manifestation']">
    <xsl:if test="@nonAV"><relNonAVManifestation><xsl:call-template name="related"/></relNonAVManifestation></xsl:if>
    <xsl:if test="not(@nonAV)"><relAvManifestation><xsl:call-template name="related"/></relAvManifestation></xsl:if>
  </xsl:template>

  <xsl:template match="c:relation[@to = 'item']"><relItem><xsl:call-template name="related"/></relItem></xsl:template>

  <xsl:template match="c:relation" mode="to-creation">
    <xsl:if test="@nonAV"><relNonAVCreation><xsl:call-template name="related"/></relNonAVCreation></xsl:if>
    <xsl:if test="not(@nonAV)"><relAvCreation><xsl:call-template name="related"/></relAvCreation></xsl:if>
  </xsl:template>

  <!-- Its target is withheld. -->
  <xsl:template match="c:relation[not(@target or @targetTitle or *[not(self::c:role)])]" priority="1"/>
  <xsl:template match="c:relation[not(@target or @targetTitle or *[not(self::c:role)])]" mode="to-creation"/>

  <xsl:template name="related">
    <identifier scheme="CP_CATEGORY_ID">
      <xsl:copy-of select="@scheme"/>
      <xsl:call-template name="relation-target"/>
      <xsl:if test="not(@target or *)"><xsl:value-of select="@targetTitle"/></xsl:if>
    </identifier>
    <title><xsl:call-template name="relation-title"/></title>
    <xsl:if test="@type"><type><xsl:value-of select="@type"/></type></xsl:if>
  </xsl:template>

  <!-- A detail that the reader named after its element. -->
  <xsl:template match="c:detail" mode="by-type">
    <xsl:element name="{@type}"><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:template match="*" mode="note">
    <xsl:variable name="words">
      <xsl:choose>
        <xsl:when test="self::c:relation"><xsl:call-template name="relation-title"/></xsl:when>
        <xsl:when test="*"><xsl:apply-templates select="." mode="in-words"/></xsl:when>
        <xsl:otherwise><xsl:call-template name="with-unit"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="normalize-space($words)">
      <xsl:variable name="source"><xsl:call-template name="note-type"/></xsl:variable>
      <note>
        <xsl:if test="string($source)"><xsl:attribute name="source"><xsl:value-of select="$source"/></xsl:attribute></xsl:if>
        <xsl:value-of select="$words"/>
      </note>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
