<?xml version="1.0" encoding="UTF-8"?>
<!-- Dublin Core elements, wherever they stand. They are known by their local names, because sources mix up the namespaces. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                exclude-result-prefixes="fg xsi">

  <xsl:template match="*" mode="dublin-core">
    <xsl:param name="name" select="local-name()"/>
    <xsl:param name="type" select="string(@type | @qualifier)"/>
    <xsl:choose>
      <xsl:when test="$name = 'title'"><title type="{$type}"><xsl:call-template name="dc-value"/></title></xsl:when>
      <xsl:when test="$name = 'subject'"><subject type="{$type}"><xsl:call-template name="dc-value"/></subject></xsl:when>
      <xsl:when test="$name = 'creator' or $name = 'contributor' or $name = 'publisher'">
        <credit type="{$name}">
          <xsl:if test="$type or @role">
            <role>
              <xsl:value-of select="@role[not($type)]"/>
              <xsl:value-of select="$type"/>
            </role>
          </xsl:if>
          <agent><name><xsl:call-template name="dc-value"/></name></agent>
        </credit>
      </xsl:when>
      <xsl:when test="$name = 'description'"><description type="{$type}"><xsl:call-template name="dc-value"/></description></xsl:when>
      <xsl:when test="$name = 'identifier'"><identifier type="{$type}"><xsl:call-template name="dc-value"/></identifier></xsl:when>
      <xsl:when test="$name = 'date'"><date type="{$type}"><xsl:call-template name="dc-value"/></date></xsl:when>
      <xsl:when test="$name = 'type'">
        <xsl:choose>
          <xsl:when test="fg:code('media-types', string(.))"><mediaType><xsl:call-template name="dc-value"/></mediaType></xsl:when>
          <xsl:otherwise><genre type="{$type}"><xsl:call-template name="dc-value"/></genre></xsl:otherwise>
        </xsl:choose>
      </xsl:when>
      <xsl:when test="$name = 'format' or $name = 'medium' or $name = 'extent'">
        <xsl:variable name="field" select="fg:formatField(string(.))"/>
        <xsl:choose>
          <xsl:when test="$field = 'detail' or ($field = 'carrier' and ($name = 'extent' or $type = 'extent'))">
            <detail type="extent"><xsl:call-template name="dc-value"/></detail>
          </xsl:when>
          <xsl:otherwise><xsl:element name="{$field}"><xsl:call-template name="dc-value"/></xsl:element></xsl:otherwise>
        </xsl:choose>
      </xsl:when>
      <xsl:when test="$name = 'language'"><language><xsl:call-template name="dc-value"/></language></xsl:when>
      <xsl:when test="$name = 'rights'"><rights type="{$type}"><xsl:call-template name="dc-value"/></rights></xsl:when>
      <xsl:when test="$name = 'coverage'"><coverage type="{$type}"><xsl:call-template name="dc-value"/></coverage></xsl:when>
      <xsl:when test="$name = 'relation'">
        <xsl:choose>
          <xsl:when test="starts-with(normalize-space(), 'http://') or starts-with(normalize-space(), 'https://')
                          or (not(normalize-space()) and starts-with(@*[local-name() = 'resource'], 'http'))">
            <link type="{$type}"><xsl:call-template name="dc-value"/></link>
          </xsl:when>
          <xsl:when test="normalize-space()"><relation type="{$type}" target="{.}"/></xsl:when>
        </xsl:choose>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="dc-refinement"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A DCMI term, or a name such as date.created, is read as the element that it refines. -->
  <xsl:template name="dc-refinement">
    <xsl:param name="name"/>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <xsl:variable name="refined">
      <xsl:choose>
        <xsl:when test="$name = 'alternative'">title</xsl:when>
        <xsl:when test="contains(' abstract tableOfContents ', $word)">description</xsl:when>
        <xsl:when test="contains(' created issued available modified valid dateAccepted dateCopyrighted dateSubmitted ', $word)">
          <xsl:text>date</xsl:text>
        </xsl:when>
        <xsl:when test="contains(' spatial temporal ', $word)">coverage</xsl:when>
        <xsl:when test="contains(' accessRights license rightsHolder ', $word)">rights</xsl:when>
        <xsl:when test="contains(' isPartOf hasPart isVersionOf hasVersion isFormatOf hasFormat references isReferencedBy ', $word)
                        or contains(' replaces isReplacedBy requires isRequiredBy conformsTo isShownAt isShownBy hasView ', $word)">
          <xsl:text>relation</xsl:text>
        </xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="lower" select="translate($name, 'CDFILPRST', 'cdfilprst')"/>
    <xsl:choose>
      <xsl:when test="string($refined)">
        <xsl:apply-templates select="." mode="dublin-core">
          <xsl:with-param name="name" select="string($refined)"/>
          <xsl:with-param name="type" select="$name"/>
        </xsl:apply-templates>
      </xsl:when>
      <!-- In Europeana's model these are pictures of the work, whatever their address looks like. -->
      <xsl:when test="($name = 'preview' or $name = 'object') and not(*)
                      and starts-with(normalize-space(concat(., @*[local-name() = 'resource'])), 'http')">
        <link type="still"><xsl:call-template name="dc-value"/></link>
      </xsl:when>
      <xsl:when test="contains($name, '.')">
        <xsl:apply-templates select="." mode="dublin-core">
          <xsl:with-param name="name" select="substring-before($name, '.')"/>
          <xsl:with-param name="type" select="substring-after($name, '.')"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="substring($lower, 1, 1) != substring($name, 1, 1)">
        <xsl:apply-templates select="." mode="dublin-core">
          <xsl:with-param name="name" select="concat(substring($lower, 1, 1), substring($name, 2))"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="*"><xsl:apply-templates select="*" mode="dublin-core"/></xsl:when>
      <xsl:when test="$name = 'audience' or $name = 'educationLevel'"><audience><xsl:call-template name="dc-value"/></audience></xsl:when>
      <xsl:when test="$name = 'genre'"><genre><xsl:call-template name="dc-value"/></genre></xsl:when>
      <xsl:when test="$name = 'provenance'"><ownership><xsl:call-template name="dc-value"/></ownership></xsl:when>
      <xsl:otherwise><detail type="{local-name()}"><xsl:call-template name="dc-value"/></detail></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="dc-value">
    <xsl:if test="@*">
      <xsl:attribute name="lang"><xsl:value-of select="@xml:lang"/></xsl:attribute>
      <xsl:attribute name="scheme">
        <xsl:value-of select="substring-after(@xsi:type, ':')"/>
        <xsl:value-of select="(@xsi:type[not(contains(., ':'))] | @scheme[not(../@xsi:type)])[1]"/>
      </xsl:attribute>
      <xsl:if test="not(normalize-space())"><xsl:value-of select="@*[local-name() = 'resource']"/></xsl:if>
    </xsl:if>
    <xsl:value-of select="."/>
  </xsl:template>
</xsl:stylesheet>
