<?xml version="1.0" encoding="UTF-8"?>
<!-- What assets, instantiations and tracks have in common: attributes, relations, rights, annotations and extensions. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:include href="marks.xsl"/>

  <!--
    The attributes of a statement or entity. A qualifier that the element cannot have, and any remark, join its annotation.
    typeAs and unitAs name the attributes for the type and the unit; an empty name means that the caller has written it.
  -->
  <xsl:template name="attributes">
    <xsl:param name="typeAs" select="'annotation'"/>
    <xsl:param name="unitAs" select="'annotation'"/>
    <xsl:param name="also" select="''"/>
    <xsl:param name="remark" select="''"/>
    <xsl:if test="count(@*) > count(@id) + count(@code) + count(@label) + count(@type[not($typeAs)]) or string($remark)">
      <xsl:variable name="qualifiers" select="@*[not(name() = 'type' or name() = 'scheme' or name() = 'code' or name() = 'label'
          or name() = 'typeCode' or name() = 'id' or name() = 'key' or name() = 'lang' or name() = 'ref' or name() = 'version'
          or name() = 'annotation' or name() = 'unit' or name() = 'target' or name() = 'doubt' or name() = 'private' or name() = 'joined'
          or name() = 'annotationType' or name() = 'targetTitle' or starts-with(name(), 'type-'))]"/>
      <xsl:variable name="annotation">
        <xsl:if test="@annotation"><xsl:value-of select="concat('; ', @annotation)"/></xsl:if>
        <xsl:if test="string($remark)"><xsl:value-of select="concat('; ', $remark)"/></xsl:if>
        <xsl:if test="@type and $typeAs = 'annotation'"><xsl:value-of select="concat('; ', @type)"/></xsl:if>
        <xsl:if test="@unit and $unitAs = 'annotation'"><xsl:value-of select="concat('; unit: ', @unit)"/></xsl:if>
        <xsl:for-each select="$qualifiers[not(contains($also, concat(' ', name(), ' ')))]">
          <xsl:value-of select="concat('; ', name(), ': ', .)"/>
        </xsl:for-each>
      </xsl:variable>
      <xsl:if test="@type and $typeAs and $typeAs != 'annotation'">
        <xsl:attribute name="{$typeAs}"><xsl:value-of select="@type"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@unit and $unitAs = 'unitsOfMeasure'">
        <xsl:attribute name="unitsOfMeasure"><xsl:value-of select="@unit"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@scheme"><xsl:attribute name="source"><xsl:value-of select="@scheme"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@ref | @version | $qualifiers[contains($also, concat(' ', name(), ' '))]"/>
      <xsl:if test="string($annotation)">
        <xsl:attribute name="annotation"><xsl:value-of select="substring($annotation, 3)"/></xsl:attribute>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <xsl:template name="value">
    <xsl:param name="typeAs" select="'annotation'"/>
    <xsl:param name="also" select="''"/>
    <xsl:param name="remark" select="''"/>
    <xsl:call-template name="attributes">
      <xsl:with-param name="typeAs" select="$typeAs"/>
      <xsl:with-param name="also" select="$also"/>
      <xsl:with-param name="remark" select="$remark"/>
    </xsl:call-template>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- A value whose type the name of its element already tells. -->
  <xsl:template name="untyped">
    <xsl:param name="also" select="''"/>
    <xsl:call-template name="attributes">
      <xsl:with-param name="typeAs" select="''"/>
      <xsl:with-param name="also" select="$also"/>
    </xsl:call-template>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template name="measure">
    <xsl:call-template name="attributes">
      <xsl:with-param name="typeAs" select="''"/>
      <xsl:with-param name="unitAs" select="'unitsOfMeasure'"/>
    </xsl:call-template>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template name="date">
    <xsl:if test="parent::c:event"><xsl:attribute name="dateType"><xsl:value-of select="../@type"/></xsl:attribute></xsl:if>
    <xsl:call-template name="value">
      <xsl:with-param name="typeAs" select="'dateType'"/>
      <xsl:with-param name="remark" select="parent::c:variant/@type"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="supplied-identifier">
    <xsl:attribute name="source">Filmgate</xsl:attribute>
    <xsl:choose>
      <xsl:when test="normalize-space(@key)"><xsl:value-of select="@key"/></xsl:when>
      <xsl:when test="@id and $siteUrl and parent::c:record"><xsl:call-template name="page"/></xsl:when>
      <xsl:when test="@id"><xsl:value-of select="@id"/></xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="annotation"><xsl:value-of select="$placeholder"/></xsl:attribute>
        <xsl:value-of select="$notStated"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- level is pbcore or instantiation: the first word of the elements' names. -->
  <xsl:template match="c:relation | c:link" mode="pbcore">
    <xsl:param name="level"/>
    <xsl:variable name="target">
      <xsl:if test="self::c:link"><xsl:value-of select="."/></xsl:if>
      <xsl:call-template name="relation-target"/>
    </xsl:variable>
    <xsl:if test="string($target)">
      <xsl:element name="{$level}Relation">
        <xsl:element name="{$level}RelationType">
          <xsl:for-each select="@type-source | @type-ref | @type-version | @type-annotation">
            <xsl:attribute name="{substring-after(name(), '-')}"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:if test="not(normalize-space(@type))">
            <xsl:attribute name="annotation"><xsl:value-of select="$placeholder"/></xsl:attribute>
            <xsl:text>Is Related To</xsl:text>
          </xsl:if>
          <xsl:value-of select="@type"/>
        </xsl:element>
        <xsl:element name="{$level}RelationIdentifier">
          <xsl:call-template name="attributes">
            <xsl:with-param name="typeAs" select="''"/>
            <xsl:with-param name="remark"><xsl:if test="@target"><xsl:apply-templates select="." mode="in-words"/></xsl:if></xsl:with-param>
          </xsl:call-template>
          <xsl:value-of select="$target"/>
        </xsl:element>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:collection" mode="pbcore">
    <xsl:param name="level"/>
    <xsl:element name="{$level}Relation">
      <xsl:element name="{$level}RelationType"><xsl:attribute name="annotation">collection</xsl:attribute>Is Part Of</xsl:element>
      <xsl:element name="{$level}RelationIdentifier">
        <xsl:for-each select="c:holder[1]"><xsl:attribute name="source"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="c:identifier[1]"><xsl:attribute name="ref"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="c:detail[@type = 'collection date'][1]">
          <xsl:attribute name="version"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
        <xsl:for-each select="c:description[1]"><xsl:attribute name="annotation"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:choose>
          <xsl:when test="c:title or not(normalize-space(@key))"><xsl:value-of select="fg:title(.)"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="@key"/></xsl:otherwise>
        </xsl:choose>
      </xsl:element>
    </xsl:element>
  </xsl:template>

  <!-- The content of pbcoreRightsSummary or instantiationRights. -->
  <xsl:template name="rights">
    <xsl:copy-of select="@startTime | @endTime | @timeAnnotation"/>
    <xsl:choose>
      <xsl:when test="@markup and fg:elements(string(.))">
        <rightsEmbedded>
          <xsl:call-template name="known-attributes"/>
          <xsl:copy-of select="fg:elements(string(.))"/>
        </rightsEmbedded>
      </xsl:when>
      <xsl:when test="self::c:link and fg:isUri(string(.))">
        <rightsLink>
          <xsl:call-template name="known-attributes"/>
          <xsl:value-of select="@code | self::*[not(@code)]"/>
        </rightsLink>
      </xsl:when>
      <xsl:when test="@startTime or @endTime or @timeAnnotation or not(self::c:rights)">
        <rightsSummary>
          <xsl:call-template name="known-attributes"/>
          <xsl:value-of select="."/>
        </rightsSummary>
      </xsl:when>
      <xsl:otherwise><rightsSummary><xsl:call-template name="value"/></rightsSummary></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The addresses of the statements that only a summary names. A summary and a link cannot share an element. -->
  <xsl:template name="rights-links">
    <xsl:param name="element"/>
    <xsl:param name="rights"/>
    <xsl:if test="$rights/@code">
      <xsl:for-each select="fg:distinct($rights/@code[not(. = $rights[self::c:link]/@code)])">
        <xsl:element name="{$element}">
          <xsl:copy-of select="../@startTime | ../@endTime"/>
          <rightsLink><xsl:value-of select="."/></rightsLink>
        </xsl:element>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <xsl:template name="extension">
    <xsl:choose>
      <xsl:when test="@markup and fg:elements(string(.))">
        <extensionEmbedded>
          <xsl:call-template name="known-attributes"/>
          <xsl:copy-of select="fg:elements(string(.))"/>
        </extensionEmbedded>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="authority" select="@authority[fg:isUri(string(.))]"/>
        <extensionWrap>
          <xsl:if test="@authority and not($authority)">
            <xsl:attribute name="source"><xsl:value-of select="@authority"/></xsl:attribute>
          </xsl:if>
          <xsl:call-template name="known-attributes"/>
          <extensionElement>
            <xsl:value-of select="@type"/>
            <xsl:if test="not(normalize-space(@type))">extension</xsl:if>
          </extensionElement>
          <extensionValue><xsl:value-of select="."/></extensionValue>
          <xsl:if test="$authority"><extensionAuthorityUsed><xsl:value-of select="$authority"/></extensionAuthorityUsed></xsl:if>
        </extensionWrap>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="known-attributes">
    <xsl:if test="@scheme"><xsl:attribute name="source"><xsl:value-of select="@scheme"/></xsl:attribute></xsl:if>
    <xsl:copy-of select="@ref | @version | @annotation"/>
  </xsl:template>

  <!-- Whatever PBCore has no element for. name is that of the annotation element at this level. -->
  <xsl:template match="c:note[not(@private)] | c:detail[not(@private)]" mode="annotation">
    <xsl:param name="name"/>
    <xsl:if test="normalize-space()">
      <xsl:element name="{$name}">
        <xsl:call-template name="value"><xsl:with-param name="typeAs" select="'annotationType'"/></xsl:call-template>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:event | c:paratext | c:credit | c:relation" mode="annotation">
    <xsl:param name="name"/>
    <xsl:variable name="words"><xsl:apply-templates select="." mode="in-words"/></xsl:variable>
    <xsl:if test="normalize-space($words)">
      <xsl:element name="{$name}">
        <xsl:attribute name="annotationType"><xsl:call-template name="note-type"/></xsl:attribute>
        <xsl:value-of select="$words"/>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="annotation">
    <xsl:param name="name"/>
    <xsl:if test="normalize-space()">
      <xsl:element name="{$name}">
        <xsl:attribute name="annotationType"><xsl:call-template name="note-type"/></xsl:attribute>
        <xsl:call-template name="value"/>
      </xsl:element>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
