<?xml version="1.0" encoding="UTF-8"?>
<!-- People and organisations. Their addresses, telephone numbers and fees are private. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e dc fg">

  <!-- An organisation that is named beside a person is the one that the person works for. -->
  <xsl:template match="e:creator | e:contributor | e:publisher">
    <xsl:variable name="entity" select="."/>
    <xsl:variable name="people" select="e:contactDetails[(e:name | e:givenName | e:familyName | e:stageName)[normalize-space()]]"/>
    <xsl:variable name="agents" select="$people | e:organisationDetails[not($people)][e:organisationName[normalize-space()]]"/>
    <xsl:for-each select="$agents">
      <credit type="{local-name($entity)}">
        <xsl:for-each select="$entity/e:role"><role><xsl:call-template name="term"/></role></xsl:for-each>
        <xsl:for-each select="e:characterName"><detail type="character"><xsl:value-of select="."/></detail></xsl:for-each>
        <xsl:for-each select="$entity/e:organisationDetails[$people]/e:organisationName | e:affiliation/e:organisation/e:organisationName">
          <detail type="affiliation"><xsl:value-of select="."/></detail>
        </xsl:for-each>
        <detail type="department"><xsl:value-of select="e:organisationDepartment"/></detail>
        <xsl:for-each select="$entity/e:agentFee">
          <detail type="fee" private="true"><xsl:value-of select="concat(e:value, ' ', e:currency/@typeLabel)"/></detail>
        </xsl:for-each>
        <agent type="{fg:choose(boolean($people), 'person', 'organisation')}">
          <xsl:apply-templates select="." mode="names"/>
          <xsl:apply-templates mode="identifier" select="fg:distinct($entity/@entityId[count($agents) = 1] | @contactId | @organisationId
                                                         | e:organisationCode/dc:identifier)"/>
          <xsl:apply-templates select="e:relatedInformationLink | e:details | e:birthDate | e:deathDate | e:nationality" mode="agent"/>
        </agent>
      </credit>
    </xsl:for-each>
    <xsl:if test="not(*) and normalize-space()">
      <credit type="{local-name()}"><agent><name><xsl:value-of select="."/></name></agent></credit>
    </xsl:if>
    <xsl:for-each select="e:award">
      <event type="award">
        <title><xsl:value-of select="e:name"/></title>
        <description><xsl:value-of select="e:description"/></description>
        <xsl:for-each select="e:date"><date><xsl:call-template name="date-in-attributes"/></date></xsl:for-each>
      </event>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="dc:contributor">
    <xsl:if test="normalize-space()"><credit type="contributor"><agent><name><xsl:value-of select="."/></name></agent></credit></xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="names">
    <xsl:if test="not(e:name[normalize-space()])">
      <name given="{e:givenName}" family="{e:familyName}">
        <xsl:value-of select="normalize-space(concat(e:givenName, ' ', e:otherGivenName, ' ', e:familyName, ' ', e:suffix))"/>
      </name>
    </xsl:if>
    <xsl:for-each select="e:name | e:organisationName"><name><xsl:call-template name="text"/></name></xsl:for-each>
    <xsl:for-each select="e:stageName"><name type="stage name"><xsl:value-of select="."/></name></xsl:for-each>
  </xsl:template>

  <!-- An entity's name alone. -->
  <xsl:template match="*" mode="name">
    <xsl:variable name="name" select="(e:organisationDetails/e:organisationName | e:contactDetails/e:name)[normalize-space()]"/>
    <xsl:value-of select="$name"/>
    <xsl:if test="not($name)"><xsl:value-of select="concat(e:contactDetails/e:givenName, ' ', e:contactDetails/e:familyName)"/></xsl:if>
  </xsl:template>

  <xsl:template match="* | @*" mode="identifier">
    <xsl:variable name="kind" select="string(@typeLabel | parent::e:organisationCode/@typeLabel)"/>
    <xsl:variable name="authority"><xsl:call-template name="authority-name"/></xsl:variable>
    <identifier scheme="{fg:choose(string($authority) != '', string($authority), $kind)}"><xsl:value-of select="."/></identifier>
  </xsl:template>

  <xsl:template match="e:relatedInformationLink" mode="agent">
    <xsl:variable name="authority"><xsl:call-template name="authority-name"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="string($authority)"><xsl:apply-templates select="." mode="identifier"/></xsl:when>
      <xsl:otherwise><link type="{@typeLabel}"><xsl:value-of select="."/></link></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="e:details" mode="agent">
    <link type="website"><xsl:value-of select="e:webAddress"/></link>
    <xsl:for-each select="*[not(self::e:webAddress)]"><address><xsl:call-template name="in-one-line"/></address></xsl:for-each>
  </xsl:template>

  <xsl:template match="e:birthDate" mode="agent"><date type="birth"><xsl:value-of select="."/></date></xsl:template>
  <xsl:template match="e:deathDate" mode="agent"><date type="death"><xsl:value-of select="."/></date></xsl:template>
  <xsl:template match="e:nationality" mode="agent"><detail type="nationality"><xsl:value-of select="."/></detail></xsl:template>
</xsl:stylesheet>
