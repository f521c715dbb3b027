<?xml version="1.0" encoding="UTF-8"?>
<!--
  A MARC 21 bibliographic record, without ISBD punctuation. The other stylesheets give fields in any order and with empty subfields, as
  <field marc="24510"><sub code="a">. This one sorts them, and leaves out what is empty, repeated or not allowed.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="c fg exsl">
  <xsl:import href="../common/library-writing.xsl"/>
  <xsl:include href="write-codes.xsl"/>
  <xsl:include href="write-headings.xsl"/>
  <xsl:include href="write-edition.xsl"/>
  <xsl:include href="write-notes.xsl"/>

  <xsl:key name="alike" match="field" use="concat(@marc, .)"/>

  <xsl:template match="/">
    <xsl:variable name="kept"><xsl:call-template name="other-fields"/></xsl:variable>
    <xsl:variable name="made">
      <xsl:for-each select="$work">
        <xsl:apply-templates select="." mode="fields"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="all">
      <xsl:variable name="keptFields" select="exsl:node-set($kept)/field"/>
      <xsl:for-each select="exsl:node-set($made)/field">
        <xsl:if test="not(@yields and $keptFields[starts-with(@marc, substring(current()/@marc, 1, 3))])"><xsl:copy-of select="."/></xsl:if>
      </xsl:for-each>
      <xsl:copy-of select="$kept"/>
    </xsl:variable>
    <record xmlns="http://www.loc.gov/MARC21/slim" type="{fg:choose(boolean($work/self::c:agent), 'Authority', 'Bibliographic')}">
      <leader><xsl:call-template name="leader"/></leader>
      <xsl:for-each select="exsl:node-set($all)/field[generate-id() = generate-id(key('alike', concat(@marc, .))) or @repeats]">
        <xsl:sort select="substring(@marc, 1, 3)" data-type="text" lang="en"/>
        <xsl:variable name="subs" select="sub[normalize-space()][fg:matches(@code, '^[0-9A-Za-z]$')]"/>
        <xsl:choose>
          <xsl:when test="fg:matches(@marc, '^00[1-9]') and normalize-space()">
            <controlfield tag="{substring(@marc, 1, 3)}"><xsl:value-of select="."/></controlfield>
          </xsl:when>
          <xsl:when test="fg:matches(@marc, '^(?!00)([0-9A-Z]{3}|[0-9a-z]{3})..$') and $subs[not(@aside)]">
            <datafield tag="{substring(@marc, 1, 3)}" ind1="{fg:replace(substring(@marc, 4, 1), '[^0-9a-z]', ' ')}"
                       ind2="{fg:replace(substring(@marc, 5, 1), '[^0-9a-z]', ' ')}">
              <xsl:for-each select="$subs"><subfield code="{@code}"><xsl:value-of select="normalize-space()"/></subfield></xsl:for-each>
            </datafield>
          </xsl:when>
        </xsl:choose>
      </xsl:for-each>
    </record>
  </xsl:template>

  <xsl:template match="*" mode="fields">
    <xsl:call-template name="control-fields"/>
    <xsl:call-template name="numbers"/>
    <xsl:call-template name="language-codes"/>
    <xsl:call-template name="titles"/>
    <xsl:apply-templates select="$credits[not(@imprint)]" mode="heading"/>
    <xsl:call-template name="imprint"/>
    <xsl:apply-templates select="$manifestations" mode="carrier"/>
    <xsl:apply-templates select="($levels | $levels/c:track)/*" mode="statement"/>
    <xsl:call-template name="contents"/>
    <xsl:call-template name="addresses"/>
    <xsl:apply-templates select="$items | $versions[c:holder or c:storage]" mode="copy"/>
  </xsl:template>

  <!-- A person or a body alone is an authority record. -->
  <xsl:template match="c:agent" mode="fields">
    <field marc="001"><xsl:value-of select="normalize-space(c:identifier)"/></field>
    <xsl:call-template name="name-field"><xsl:with-param name="hundreds" select="1"/></xsl:call-template>
    <xsl:for-each select="c:name[position() > 1]">
      <field marc="4{fg:choose(../@type = 'person', '001', '102')}#"><sub code="a"><xsl:value-of select="."/></sub></field>
    </xsl:for-each>
    <xsl:for-each select="c:description"><field marc="678##"><sub code="a"><xsl:value-of select="."/></sub></field></xsl:for-each>
  </xsl:template>

  <!-- The fields that the reader kept privately, a line each. A field that is marked "yields" gives way to these. -->
  <xsl:template name="other-fields">
    <xsl:for-each select="fg:split($work/c:detail[@markup = 'marc'], '\n')">
      <xsl:choose>
        <xsl:when test="starts-with(., '00')">
          <field marc="{substring(., 1, 3)}" repeats="yes"><xsl:value-of select="translate(substring(., 5), '#', ' ')"/></field>
        </xsl:when>
        <xsl:otherwise>
          <field marc="{substring(., 1, 3)}{substring(., 5, 2)}" repeats="yes">
            <xsl:for-each select="fg:split(substring(., 7), ' ǂ')">
              <sub code="{substring(., 1, 1)}"><xsl:value-of select="substring(., 3)"/></sub>
            </xsl:for-each>
          </field>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- A statement as the field that it came from, else as the one given. A subfield that is "aside" makes no field alone. -->
  <xsl:template name="field">
    <xsl:param name="marc"/>
    <xsl:param name="code" select="'a'"/>
    <xsl:param name="before"/>
    <xsl:param name="after"/>
    <xsl:variable name="isOwn" select="fg:matches(@marc, '^(?!00)\d{3}..$') and not(@private)"/>
    <xsl:variable name="as" select="fg:choose($isOwn, @marc, $marc)"/>
    <field marc="{$as}">
      <xsl:if test="@script">
        <xsl:attribute name="marc"><xsl:value-of select="concat('880', substring($as, 4))"/></xsl:attribute>
        <sub code="6" aside="yes"><xsl:value-of select="concat(substring($as, 1, 3), '-00')"/></sub>
      </xsl:if>
      <xsl:copy-of select="$before"/>
      <xsl:call-template name="subfields">
        <xsl:with-param name="text" select="string(.)"/>
        <xsl:with-param name="layout" select="fg:choose($isOwn, fg:choose(boolean(@subfields), @subfields, 'a'), $code)"/>
      </xsl:call-template>
      <xsl:copy-of select="$after"/>
      <xsl:if test="$isOwn and not(string($after)) and (not(starts-with($as, '6')) or substring($as, 5) = '7')">
        <sub code="2" aside="yes"><xsl:value-of select="@scheme"/></sub>
      </xsl:if>
      <xsl:if test="not(string($after))"><sub code="0" aside="yes"><xsl:value-of select="@ref"/></sub></xsl:if>
    </field>
  </xsl:template>

  <!-- Cuts a text by a layout such as "a6 z6 v". Once an edited text no longer has a space at a cut, the rest stays together. -->
  <xsl:template name="subfields">
    <xsl:param name="text"/>
    <xsl:param name="layout"/>
    <xsl:variable name="length" select="number(substring(substring-before($layout, ' '), 2))"/>
    <xsl:variable name="code" select="fg:match(concat($layout, 'a'), '[0-9a-z]')"/>
    <xsl:choose>
      <xsl:when test="$length > 0 and substring($text, $length + 1, 1) = ' '">
        <sub code="{$code}"><xsl:value-of select="substring($text, 1, $length)"/></sub>
        <xsl:call-template name="subfields">
          <xsl:with-param name="text" select="fg:replace(substring($text, $length + 2), '^-- ', '')"/>
          <xsl:with-param name="layout" select="substring-after($layout, ' ')"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><sub code="{$code}"><xsl:value-of select="$text"/></sub></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
