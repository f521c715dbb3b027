<?xml version="1.0" encoding="UTF-8"?>
<!-- The record's fields in one shape for the other stylesheets, and the text of a field with what is needed to write it again. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:m="http://www.loc.gov/MARC21/slim"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="m fg exsl">

  <!-- Library systems write a blank in several ways. -->
  <xsl:variable name="blanks" select="'#^*\_&#160;'"/>

  <xsl:variable name="record" select="(/m:record | /m:collection/m:record)[1]"/>
  <xsl:variable name="leader" select="string($record/m:leader)"/>
  <xsl:variable name="fixed" select="translate($record/m:controlfield[@tag = '008'], $blanks, '      ')"/>

  <!-- An 880 holds another field in its original script. Here it has that field's tag, and both have the number that links them. -->
  <xsl:variable name="tidied">
    <xsl:for-each select="$record/m:datafield[string-length(@tag) = 3][m:subfield[@code != '6'][normalize-space()]]">
      <xsl:variable name="linkage" select="normalize-space(m:subfield[@code = '6'])"/>
      <field tag="{@tag}" ind1="{substring(concat(translate(@ind1, concat(' ', $blanks), ''), '#'), 1, 1)}"
             ind2="{substring(concat(translate(@ind2, concat(' ', $blanks), ''), '#'), 1, 1)}">
        <xsl:if test="@tag = '880' and string-length($linkage) > 3">
          <xsl:attribute name="tag"><xsl:value-of select="substring($linkage, 1, 3)"/></xsl:attribute>
          <xsl:attribute name="script">original</xsl:attribute>
        </xsl:if>
        <xsl:if test="$linkage and substring($linkage, 5, 2) != '00'">
          <xsl:attribute name="link"><xsl:value-of select="fg:match($linkage, '-(\d+)')"/></xsl:attribute>
        </xsl:if>
        <xsl:for-each select="m:subfield[@code != '6' and string-length(@code) = 1][normalize-space()]">
          <sub code="{@code}"><xsl:value-of select="fg:tidy(.)"/></sub>
        </xsl:for-each>
      </field>
    </xsl:for-each>
  </xsl:variable>

  <xsl:variable name="fields" select="exsl:node-set($tidied)/field"/>

  <xsl:key name="tagged" match="field" use="@tag"/>

  <!-- The attribute marc has the tag and indicators, and subfields the code and length of each piece of the text. -->
  <xsl:template name="field-text">
    <xsl:param name="subs" select="sub[contains('abcdefghijklmnopqrstuvwyz3', @code)]"/>
    <xsl:param name="isHeading" select="false()"/>
    <xsl:call-template name="field-source"/>
    <xsl:if test="count($subs) > 1 or $subs/@code != 'a'">
      <xsl:attribute name="subfields">
        <xsl:for-each select="$subs">
          <xsl:value-of select="@code"/>
          <xsl:if test="position() != last()"><xsl:value-of select="concat(string-length(), ' ')"/></xsl:if>
        </xsl:for-each>
      </xsl:attribute>
    </xsl:if>
    <xsl:for-each select="$subs">
      <xsl:choose>
        <xsl:when test="position() = 1"/>
        <xsl:when test="starts-with(../@tag, '6') and contains('vxyz', @code)"> -- </xsl:when>
        <xsl:otherwise><xsl:text> </xsl:text></xsl:otherwise>
      </xsl:choose>
      <xsl:choose>
        <xsl:when test="$isHeading and position() = last()"><xsl:value-of select="fg:bare(.)"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="field-source">
    <xsl:attribute name="marc"><xsl:value-of select="concat(@tag, @ind1, @ind2)"/></xsl:attribute>
    <xsl:copy-of select="@script"/>
    <xsl:for-each select="sub[@code = '2'][1]">
      <xsl:attribute name="scheme"><xsl:value-of select="fg:bare(.)"/></xsl:attribute>
    </xsl:for-each>
    <xsl:variable name="identifiers" select="sub[@code = '0' or @code = '1']"/>
    <xsl:for-each select="$identifiers[1] | $identifiers[contains(., '://')][1]">
      <xsl:attribute name="ref"><xsl:value-of select="fg:replace(., '^\(uri\) ?', '')"/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="joined">
    <xsl:param name="subs"/>
    <xsl:for-each select="$subs">
      <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
      <xsl:value-of select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- A field on one line, as cataloguers write it: 040 ## ǂa DLC ǂc DLC -->
  <xsl:template match="field" mode="as-line">
    <xsl:value-of select="concat(fg:choose(boolean(@script), '880', @tag), ' ', @ind1, @ind2)"/>
    <xsl:if test="@script"><xsl:value-of select="concat(' ǂ6 ', @tag, '-00')"/></xsl:if>
    <xsl:for-each select="sub"><xsl:value-of select="concat(' ǂ', @code, ' ', .)"/></xsl:for-each>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="m:controlfield" mode="as-line">
    <xsl:value-of select="concat(@tag, ' ', translate(., concat(' &#10;', $blanks), '########'), '&#10;')"/>
  </xsl:template>
</xsl:stylesheet>
