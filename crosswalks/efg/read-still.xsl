<?xml version="1.0" encoding="UTF-8"?>
<!-- A picture of a film is no work. It is kept as a collection of the type "still", from which its film gets the addresses. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:e="http://www.europeanfilmgateway.eu/efg" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="e fg">

  <xsl:template match="e:nonavcreation" mode="record">
    <xsl:variable name="copies" select="e:nonAVManifestation | e:nonAVManifestation/e:item"/>
    <xsl:variable name="names" select="$copies/e:specificType | $copies/e:type"/>
    <xsl:variable name="isPicture"
                  select="not($copies/e:type[fg:code('media-types', string(.)) = 'text'])
                          and ($names[fg:code('media-types', string(.)) = 'image' or fg:code('picture-words', string(.))]
                               or $copies/e:isShownBy[fg:linkKind(normalize-space()) = 'still'])"/>
    <!-- A photograph that names people and no film is a portrait. -->
    <xsl:variable name="isOfFilm"
                  select="e:relAvCreation or (not(e:relPerson) and $names[fg:code('picture-words', string(.)) = 'film-picture'])"/>
    <xsl:choose>
      <xsl:when test="$isPicture and $isOfFilm and normalize-space(e:identifier) and not(e:note[@source = 'Work type'])">
        <collection key="{e:identifier}" type="still"><xsl:apply-templates select="*" mode="still"/></collection>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="other-work"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="still"><xsl:apply-templates select="."/></xsl:template>

  <!-- The levels repeat the title, the source and the type. -->
  <xsl:template match="e:nonAVManifestation | e:item" mode="still">
    <xsl:apply-templates mode="still" select="*[not(self::e:identifier or self::e:recordSource or self::e:type[. = ../../e:type]
                                                    or self::e:title[e:text = ../../e:title/e:text])]"/>
  </xsl:template>

  <xsl:template match="e:isShownBy" mode="still"><link type="still"><xsl:value-of select="."/></link></xsl:template>

  <!-- One collection cannot stand in another. -->
  <xsl:template match="e:relCollection" mode="still">
    <detail type="collection"><xsl:value-of select="e:title"/></detail>
  </xsl:template>
</xsl:stylesheet>
