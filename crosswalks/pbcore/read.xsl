<?xml version="1.0" encoding="UTF-8"?>
<!-- PBCore 1.2 to 2.1, in any order of elements. This file has the asset; PBCore 1 wraps each value in a container of its own. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:p="http://www.pbcore.org/PBCore/PBCoreNamespace.html" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="p fg">
  <xsl:import href="../oai_dc/elements.xsl"/>
  <xsl:include href="read-instantiation.xsl"/>
  <xsl:include href="read-shared.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates select="* | p:pbcoreCollection/*" mode="record"/>
  </xsl:template>

  <xsl:template match="*" mode="record"/>

  <xsl:template match="p:pbcoreDescriptionDocument | p:PBCoreDescriptionDocument" mode="record">
    <xsl:param name="alongside" select="/.."/>
    <work key="{p:pbcoreIdentifier[1][not(* or @annotation = $placeholder)]}{p:pbcoreIdentifier[1]/p:identifier}"
          type="{p:pbcoreAssetType[@source = $workType]}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(@annotation = $placeholder)] | $alongside"/>
      <xsl:for-each select="parent::p:pbcoreCollection[normalize-space(@collectionTitle)]">
        <collection>
          <title><xsl:value-of select="@collectionTitle"/></title>
          <description><xsl:value-of select="@collectionDescription"/></description>
          <holder><xsl:value-of select="@collectionSource"/></holder>
          <identifier><xsl:value-of select="@collectionRef"/></identifier>
          <detail type="collection date"><xsl:value-of select="@collectionDate"/></detail>
        </collection>
      </xsl:for-each>
    </work>
  </xsl:template>

  <!-- A lone instantiation, as MediaInfo writes it, is a copy of a work about which nothing else is known. -->
  <xsl:template match="p:pbcoreInstantiationDocument | p:pbcoreInstantiation" mode="record">
    <work><xsl:apply-templates select="."/></work>
  </xsl:template>

  <!-- A METS package is about one thing. Its instantiations join its description, which may be in Dublin Core. -->
  <xsl:template match="*[local-name() = 'mets']" mode="record">
    <xsl:variable name="wrapped" select=".//*[local-name() = 'xmlData']/*"/>
    <xsl:variable name="assets" select="($wrapped | $wrapped/*)[self::p:pbcoreDescriptionDocument or self::p:PBCoreDescriptionDocument]"/>
    <xsl:variable name="instantiations" select="$wrapped[self::p:pbcoreInstantiationDocument or self::p:pbcoreInstantiation]"/>
    <xsl:apply-templates select="$assets[1]" mode="record"><xsl:with-param name="alongside" select="$instantiations"/></xsl:apply-templates>
    <xsl:apply-templates select="$assets[position() > 1]" mode="record"/>
    <xsl:variable name="terms" select="($wrapped | $wrapped/*)[starts-with(namespace-uri(), 'http://purl.org/dc/')]"/>
    <xsl:if test="not($assets) and ($instantiations or $terms)">
      <work>
        <xsl:apply-templates select="$terms" mode="dublin-core"/>
        <xsl:if test="not($terms[. = current()/@OBJID])"><identifier scheme="METS"><xsl:value-of select="@OBJID"/></identifier></xsl:if>
        <xsl:if test="not($terms[local-name() = 'title'])"><title><xsl:value-of select="@LABEL"/></title></xsl:if>
        <xsl:apply-templates select="$instantiations"/>
      </work>
    </xsl:if>
  </xsl:template>

  <xsl:template match="p:pbcorePart">
    <part key="{p:pbcoreIdentifier[1][not(@annotation = $placeholder)]}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="*[not(@annotation = $placeholder)]"/>
    </part>
  </xsl:template>

  <xsl:template match="p:pbcoreAssetType">
    <xsl:if test="not(@source = $workType)"><form type="asset type"><xsl:call-template name="value"/></form></xsl:if>
  </xsl:template>

  <xsl:template match="p:pbcoreAssetDate"><date><xsl:call-template name="value"/></date></xsl:template>

  <xsl:template match="p:pbcoreIdentifier">
    <identifier scheme="{p:identifierSource}">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:identifier"/></xsl:call-template>
    </identifier>
  </xsl:template>

  <xsl:template match="p:pbcoreTitle">
    <title type="{p:titleType}"><xsl:call-template name="value"><xsl:with-param name="inner" select="p:title"/></xsl:call-template></title>
  </xsl:template>

  <xsl:template match="p:pbcoreSubject">
    <subject scheme="{p:subjectAuthorityUsed}">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:subject"/></xsl:call-template>
    </subject>
  </xsl:template>

  <xsl:template match="p:pbcoreDescription">
    <description type="{p:descriptionType}">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:description"/></xsl:call-template>
    </description>
  </xsl:template>

  <xsl:template match="p:pbcoreGenre">
    <genre scheme="{p:genreAuthorityUsed}">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:genre"/></xsl:call-template>
    </genre>
  </xsl:template>

  <xsl:template match="p:pbcoreGenre[@annotation = 'Form' or @annotation = 'form' or contains(@ref, 'migform')
                       or contains(@source, 'migform')]">
    <form>
      <xsl:apply-templates select="@*[. != 'Form']"/>
      <xsl:value-of select="."/>
    </form>
  </xsl:template>

  <xsl:template match="p:pbcoreCoverage">
    <xsl:for-each select="p:coverage | self::*[not(*)]">
      <coverage type="{../p:coverageType}"><xsl:call-template name="value"/></coverage>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="p:pbcoreAudienceLevel">
    <audience type="level">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:audienceLevel"/></xsl:call-template>
    </audience>
  </xsl:template>

  <xsl:template match="p:pbcoreAudienceRating">
    <audience type="rating">
      <xsl:call-template name="value"><xsl:with-param name="inner" select="p:audienceRating"/></xsl:call-template>
    </audience>
  </xsl:template>

  <!-- A name's authority belongs to the agent, who is shared. Affiliation and times are true only of this credit. -->
  <xsl:template match="p:pbcoreCreator | p:pbcoreContributor | p:pbcorePublisher">
    <xsl:variable name="type" select="translate(substring(local-name(), 7), 'CP', 'cp')"/>
    <xsl:variable name="roles" select="p:creatorRole | p:contributorRole | p:publisherRole"/>
    <xsl:for-each select="p:creator | p:contributor | p:publisher | self::*[text()[normalize-space()]]">
      <credit type="{$type}">
        <xsl:apply-templates select="@*[name() != 'source' and name() != 'ref' and name() != 'version']"/>
        <xsl:for-each select="$roles">
          <role>
            <xsl:apply-templates select="@*[name() != 'portrayal']"/>
            <xsl:value-of select="."/>
          </role>
          <xsl:if test="@portrayal"><detail type="character"><xsl:value-of select="@portrayal"/></detail></xsl:if>
        </xsl:for-each>
        <agent>
          <name>
            <xsl:apply-templates select="@source | @ref | @version"/>
            <xsl:for-each select="text()"><xsl:value-of select="."/></xsl:for-each>
          </name>
        </agent>
      </credit>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
