<?xml version="1.0" encoding="UTF-8"?>
<!-- EN 15744 in Filmgate's encoding. The elements named Original describe the original manifestation. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="urn:filmgate:en15744:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e fg">

  <xsl:template match="/">
    <xsl:for-each select="e:Film | e:Films/e:Film">
      <work key="{e:Identifier[1]}">
        <xsl:apply-templates select="*[not(starts-with(local-name(), 'Original') or @derived)]"/>
        <xsl:if test="*[starts-with(local-name(), 'Original')]">
          <manifestation type="original"><xsl:apply-templates select="*[starts-with(local-name(), 'Original')]"/></manifestation>
        </xsl:if>
      </work>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="value">
    <xsl:copy-of select="@type | @scheme | @unit | @xml:lang"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template match="*"><detail type="{local-name()}"><xsl:value-of select="."/></detail></xsl:template>
  <xsl:template match="e:Title"><title><xsl:call-template name="value"/></title></xsl:template>
  <xsl:template match="e:SeriesSerial"><title type="series"><xsl:call-template name="value"/></title></xsl:template>
  <xsl:template match="e:CountryOfReference"><country><xsl:call-template name="value"/></country></xsl:template>
  <xsl:template match="e:OriginalLength"><length><xsl:call-template name="value"/></length></xsl:template>
  <xsl:template match="e:OriginalDuration"><duration><xsl:call-template name="value"/></duration></xsl:template>
  <xsl:template match="e:OriginalLanguage"><language><xsl:call-template name="value"/></language></xsl:template>
  <xsl:template match="e:YearOfReference"><date type="reference"><xsl:call-template name="value"/></date></xsl:template>
  <xsl:template match="e:Identifier"><identifier><xsl:call-template name="value"/></identifier></xsl:template>
  <xsl:template match="e:Genre"><genre><xsl:call-template name="value"/></genre></xsl:template>
  <xsl:template match="e:Source"><detail type="record source"><xsl:value-of select="."/></detail></xsl:template>
  <xsl:template match="e:Relationship"><xsl:if test="normalize-space()"><relation type="{@type}" target="{.}"/></xsl:if></xsl:template>

  <xsl:template match="e:OriginalFormat">
    <xsl:variable name="field">
      <xsl:choose>
        <xsl:when test="contains(' carrier gauge aspectRatio sound colour ', concat(' ', @aspect, ' '))">
          <xsl:value-of select="@aspect"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="fg:formatField(string(.))"/></xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$field}"><xsl:call-template name="value"/></xsl:element>
  </xsl:template>

  <xsl:template match="e:Cast | e:Credits | e:ProductionCompany">
    <credit>
      <role>
        <xsl:value-of select="@role"/>
        <xsl:if test="not(@role) and self::e:Cast">Actor</xsl:if>
        <xsl:if test="not(@role) and self::e:ProductionCompany">Production company</xsl:if>
      </role>
      <detail type="character"><xsl:value-of select="@character"/></detail>
      <agent><name><xsl:value-of select="."/></name></agent>
    </credit>
  </xsl:template>
</xsl:stylesheet>
