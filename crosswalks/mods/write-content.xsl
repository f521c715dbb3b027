<?xml version="1.0" encoding="UTF-8"?>
<!-- The subjects, notes, related items and rights of a MODS record. A private note is private again when the record is read back. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.loc.gov/mods/v3"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">

  <xsl:template match="*" mode="content"/>

  <xsl:template match="c:genre | c:form | c:detail[@type = 'kind of material']" mode="content" priority="1">
    <genre type="{fg:choose(boolean(self::c:form), 'form', '')}"><xsl:call-template name="authority"/><xsl:value-of select="."/></genre>
  </xsl:template>

  <xsl:template match="c:description" mode="content">
    <xsl:element name="{fg:choose(@type = 'contents', 'tableOfContents', 'abstract')}">
      <xsl:attribute name="type"><xsl:value-of select="@type[. != 'contents']"/></xsl:attribute>
      <xsl:attribute name="displayLabel"><xsl:value-of select="@caption"/></xsl:attribute>
      <xsl:if test="@private"><xsl:attribute name="shareable">no</xsl:attribute></xsl:if>
      <xsl:call-template name="xml-lang"/>
      <xsl:value-of select="."/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:audience" mode="content">
    <targetAudience authority="{@scheme}"><xsl:value-of select="."/></targetAudience>
  </xsl:template>

  <!-- A heading that came from a library is parted again. MARC's v, y and z are a genre, a period and a place. -->
  <xsl:template match="c:subject | c:coverage" mode="content">
    <xsl:variable name="statement" select="."/>
    <xsl:variable name="named" select="fg:split(@parts, ' ')"/>
    <xsl:variable name="subdivisions" select="fg:replace(@subfields, '[^vxyz]', '')"/>
    <subject>
      <xsl:call-template name="authority"/>
      <xsl:call-template name="xml-lang"/>
      <xsl:for-each select="fg:split(., ' -- ')">
        <xsl:variable name="place" select="position()"/>
        <xsl:variable name="code"
                      select="fg:choose($place = 1, substring($statement/@marc, 1, 3), substring($subdivisions, $place - 1, 1))"/>
        <xsl:choose>
          <xsl:when test="$named[$place] = 'name' or $code = '600' or $code = '610' or $code = '611'">
            <name type="{fg:choose($code = '600', 'personal', fg:choose($code = '610', 'corporate', ''))}">
              <namePart><xsl:value-of select="."/></namePart>
            </name>
          </xsl:when>
          <xsl:when test="$named[$place] = 'titleInfo' or $code = '630'">
            <titleInfo><title><xsl:value-of select="."/></title></titleInfo>
          </xsl:when>
          <xsl:when test="$named[$place] = 'geographic' or $code = '651' or $code = 'z' or $statement/@typeCode = 'spatial'">
            <geographic><xsl:value-of select="."/></geographic>
          </xsl:when>
          <xsl:when test="$named[$place] = 'temporal' or $code = 'y' or $statement/@typeCode = 'temporal'">
            <temporal><xsl:value-of select="."/></temporal>
          </xsl:when>
          <xsl:when test="$named[$place] = 'genre' or $code = 'v'"><genre><xsl:value-of select="."/></genre></xsl:when>
          <xsl:otherwise><topic><xsl:value-of select="."/></topic></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </subject>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'coordinates']" mode="content" priority="1">
    <subject><cartographics><coordinates><xsl:value-of select="."/></coordinates></cartographics></subject>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'classification']" mode="content" priority="1">
    <classification authority="{@scheme}"><xsl:value-of select="."/></classification>
  </xsl:template>

  <!-- These are written elsewhere, or hold another format's markup. -->
  <xsl:template match="c:detail[@markup or @type = 'edition' or @type = 'record source']
                       | c:manifestation/c:detail[@type = 'extent' or @type = 'physical form' or @type = 'digital origin']"
                mode="content" priority="2"/>

  <xsl:template match="c:note | c:detail" mode="content">
    <note type="{fg:choose(boolean(@private), 'admin', @type)}" displayLabel="{fg:choose(boolean(@private), @type, @caption)}">
      <xsl:call-template name="xml-lang"/>
      <xsl:call-template name="with-unit"/>
    </note>
  </xsl:template>

  <xsl:template match="c:ownership | c:preservationNote" mode="content">
    <note type="{fg:choose(boolean(self::c:ownership), 'ownership', 'action')}"><xsl:value-of select="."/></note>
  </xsl:template>

  <xsl:template match="c:event" mode="content">
    <xsl:variable name="type"><xsl:call-template name="note-type"/></xsl:variable>
    <xsl:if test="count(. | $eventsToTell) = count($eventsToTell)">
      <note type="{$type}"><xsl:apply-templates select="." mode="in-words"/></note>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:collection" mode="content">
    <relatedItem type="host" displayLabel="{fg:choose(fg:matches(@type, '(?i)collection|project'), @type, 'Collection')}">
      <titleInfo><title><xsl:value-of select="(c:title | c:name)[1]"/></title></titleInfo>
      <xsl:call-template name="related-statements"/>
    </relatedItem>
  </xsl:template>

  <xsl:template match="c:part" mode="content">
    <relatedItem type="constituent"><titleInfo><title><xsl:value-of select="c:title"/></title></titleInfo></relatedItem>
  </xsl:template>

  <xsl:template match="c:relation" mode="content">
    <xsl:variable name="isOwnWord"
                  select="fg:matches(@type, '^(preceding|succeeding|original|host|constituent|series|otherVersion|otherFormat)\z')"/>
    <xsl:variable name="title"><xsl:call-template name="related-title"/></xsl:variable>
    <relatedItem type="{fg:choose($isOwnWord, @type, fg:relation(@type, 'mods'))}" otherType="{@type[not($isOwnWord or . = 'related to')]}">
      <titleInfo><title><xsl:value-of select="concat($title, @target[not(string($title))][contains(., ' ')])"/></title></titleInfo>
      <xsl:for-each select="c:name[../c:title]"><name><namePart><xsl:value-of select="."/></namePart></name></xsl:for-each>
      <xsl:call-template name="related-statements"/>
      <recordInfo>
        <recordIdentifier><xsl:value-of select="@target[string($title) or not(contains(., ' '))]"/></recordIdentifier>
      </recordInfo>
    </relatedItem>
  </xsl:template>

  <xsl:template name="related-statements">
    <xsl:apply-templates select="c:description" mode="content"/>
    <xsl:for-each select="c:identifier"><identifier type="{@scheme}"><xsl:value-of select="."/></identifier></xsl:for-each>
    <location><xsl:for-each select="c:link[fg:isUri(.)]"><url><xsl:value-of select="."/></url></xsl:for-each></location>
  </xsl:template>

  <!-- The statement's address is in xlink:href, and its name stands for a bare address. -->
  <xsl:template match="*" mode="rights">
    <xsl:variable name="isAddress" select="fg:matches(., '^\s*https?://\S+\s*$')"/>
    <xsl:variable name="address" select="fg:choose(boolean(@code), @code, fg:choose($isAddress, normalize-space(), @ref))"/>
    <xsl:variable name="type">
      <xsl:choose>
        <xsl:when test="@type = 'access'">restriction on access</xsl:when>
        <xsl:when test="@type = 'holder'">rights holder</xsl:when>
        <xsl:otherwise>use and reproduction</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <accessCondition type="{$type}" displayLabel="{@caption}" xlink:href="{fg:choose(fg:isUri($address), $address, '')}">
      <xsl:value-of select="fg:choose($isAddress and @label, @label, .)"/>
    </accessCondition>
  </xsl:template>
</xsl:stylesheet>
