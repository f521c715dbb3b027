<?xml version="1.0" encoding="UTF-8"?>
<!-- What assets, instantiations and tracks have in common: attributes, relations, rights, annotations and extensions. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:p="http://www.pbcore.org/PBCore/PBCoreNamespace.html" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="p fg">
  <xsl:include href="marks.xsl"/>

  <xsl:template name="value">
    <xsl:param name="inner" select="/.."/>
    <xsl:apply-templates select="@* | $inner/@*"/>
    <xsl:choose>
      <xsl:when test="$inner"><xsl:value-of select="$inner"/></xsl:when>
      <xsl:when test="p:titleType or p:descriptionType or p:identifierSource or p:formatIdentifierSource or p:subjectAuthorityUsed
                      or p:genreAuthorityUsed">
        <xsl:value-of select="text()[normalize-space()]"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An attribute with no meaning in the model is kept as a qualifier of the same name. -->
  <xsl:template match="@*"><xsl:copy/></xsl:template>

  <xsl:template match="@source">
    <xsl:if test=". != $notStated"><xsl:attribute name="scheme"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template match="@unitsOfMeasure"><xsl:attribute name="unit"><xsl:value-of select="."/></xsl:attribute></xsl:template>
  <xsl:template match="@schemaLocation"/>

  <xsl:template match="@titleType | @dateType | @subjectType | @descriptionType | @annotationType | @partType">
    <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@id | @key | @target | @typeCode | @code | @label | @doubt | @private | @markup">
    <xsl:attribute name="local-{name()}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <!-- An element that PBCore does not have is kept under its own name. -->
  <xsl:template match="*">
    <xsl:choose>
      <xsl:when test="*"><xsl:apply-templates select="*"/></xsl:when>
      <xsl:when test="contains(local-name(), 'ocation')"><storage><xsl:call-template name="value"/></storage></xsl:when>
      <xsl:otherwise><detail type="{local-name()}"><xsl:call-template name="value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="p:pbcoreRelation | p:instantiationRelation">
    <xsl:variable name="type"
        select="(p:pbcoreRelationType | p:instantiationRelationType | p:relationType | p:RelationType)[not(@annotation = $placeholder)]"/>
    <xsl:variable name="isCollection"
                  select="$type/@annotation = 'collection' and (parent::p:pbcoreDescriptionDocument or parent::p:pbcoreInstantiation)"/>
    <xsl:for-each select="(p:pbcoreRelationIdentifier | p:instantiationRelationIdentifier | p:relationIdentifier | p:RelatedTo
                           | self::*[not(*)])[normalize-space()]">
      <xsl:choose>
        <xsl:when test="$isCollection">
          <collection>
            <title><xsl:value-of select="."/></title>
            <description><xsl:value-of select="@annotation"/></description>
            <holder><xsl:value-of select="@source"/></holder>
            <identifier><xsl:value-of select="@ref"/></identifier>
            <detail type="collection date"><xsl:value-of select="@version"/></detail>
          </collection>
        </xsl:when>
        <xsl:when test="starts-with(normalize-space(), 'http://') or starts-with(normalize-space(), 'https://')">
          <link type="{$type}">
            <xsl:apply-templates select="$type/@*" mode="of-type"/>
            <xsl:call-template name="value"/>
          </link>
        </xsl:when>
        <xsl:otherwise>
          <relation type="{$type}" target="{.}">
            <xsl:apply-templates select="$type/@*" mode="of-type"/>
            <xsl:apply-templates select="@*"/>
          </relation>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="@*" mode="of-type">
    <xsl:attribute name="type-{local-name()}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="p:pbcoreRightsSummary | p:instantiationRights">
    <xsl:apply-templates select="*"/>
    <xsl:if test="not(*)"><rights><xsl:call-template name="value"/></rights></xsl:if>
  </xsl:template>

  <xsl:template match="p:rightsSummary">
    <rights>
      <xsl:call-template name="rights-times"/>
      <xsl:call-template name="value"/>
    </rights>
  </xsl:template>

  <xsl:template match="p:rightsLink">
    <link type="rights">
      <xsl:call-template name="rights-times"/>
      <xsl:call-template name="value"/>
    </link>
  </xsl:template>

  <xsl:template match="p:rightsEmbedded[*]">
    <detail type="embedded rights" markup="xml">
      <xsl:call-template name="rights-times"/>
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="fg:markup(.)"/>
    </detail>
  </xsl:template>

  <xsl:template name="rights-times">
    <xsl:copy-of select="../@startTime | ../@endTime | ../@timeAnnotation"/>
  </xsl:template>

  <!-- The writer puts into annotations the fields that PBCore lacks. Reading them back also keeps the private ones private. -->
  <xsl:template match="p:pbcoreAnnotation | p:instantiationAnnotation | p:essenceTrackAnnotation">
    <xsl:variable name="field" select="fg:code('annotation-types', string(@annotationType))"/>
    <xsl:choose>
      <xsl:when test="$field">
        <xsl:element name="{$field}">
          <xsl:if test="$field = 'note'"><xsl:attribute name="private">true</xsl:attribute></xsl:if>
          <xsl:if test="$field = 'language'"><xsl:attribute name="type"><xsl:value-of select="@annotation"/></xsl:attribute></xsl:if>
          <xsl:if test="@annotationType != fg:label('annotation-types', $field)"><xsl:copy-of select="@annotationType"/></xsl:if>
          <xsl:apply-templates select="@*[name() != 'annotationType' and (name() != 'annotation' or $field != 'language')]"/>
          <xsl:value-of select="."/>
        </xsl:element>
      </xsl:when>
      <xsl:otherwise>
        <note><xsl:call-template name="value"><xsl:with-param name="inner" select="p:annotation"/></xsl:call-template></note>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="p:extensionWrap | p:pbcoreExtension[p:extension or p:extensionValue]">
    <detail type="{p:extensionElement}" extension="true" authority="{p:extensionAuthorityUsed}">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="p:extensionValue | p:extension"/>
    </detail>
  </xsl:template>

  <xsl:template match="p:extensionEmbedded[*]">
    <detail type="embedded extension" markup="xml">
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="fg:markup(.)"/>
    </detail>
  </xsl:template>
</xsl:stylesheet>
