<?xml version="1.0" encoding="UTF-8"?>
<!-- A MARC 21 bibliographic record as a work and its edition. Only the fields named here are published; all others are kept private. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:fg="urn:filmgate:functions"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="c m fg exsl">
  <xsl:import href="../common/library-titles.xsl"/>
  <xsl:import href="../common/library-credits.xsl"/>
  <xsl:import href="../common/library-extents.xsl"/>
  <xsl:include href="read-fields.xsl"/>
  <xsl:include href="read-work.xsl"/>
  <xsl:include href="read-names.xsl"/>
  <xsl:include href="read-edition.xsl"/>

  <xsl:variable name="recordType" select="substring($leader, 7, 1)"/>

  <!-- The leader's g also covers slides and filmstrips, and a video may be catalogued as a computer file or a kit. -->
  <xsl:variable name="kind">
    <xsl:variable name="categories" select="$record/m:controlfield[@tag = '007']"/>
    <xsl:variable name="visualType" select="substring($fixed, 34, 1)"/>
    <xsl:variable name="moves"
                  select="$categories[starts-with(., 'm') or starts-with(., 'v')]
                          or $fields[@tag = '336']/sub[. = 'tdi' or . = 'tdm' or contains(., 'moving image')]"/>
    <xsl:variable name="isStill"
                  select="fg:matches($visualType, '[acfiklnost]') or $categories[starts-with(., 'g')]
                          or $fields[@tag = '245' or @tag = '300']/sub[@code = 'h' or ../@tag = '300']
                                    [fg:matches(., '(?i)^\W*(\d+ )?(slide|filmstrip|transparenc)')]"/>
    <xsl:choose>
      <xsl:when test="$recordType = 'g' and fg:matches($visualType, '[mv]')">film</xsl:when>
      <xsl:when test="fg:matches($recordType, '[gmop]') and $moves">film</xsl:when>
      <xsl:when test="$recordType = 'g' and $isStill">image</xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:code('marc-kinds', concat('leader ', $recordType))"/></xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <xsl:variable name="isFilm" select="$kind = 'film' or $kind = ''"/>

  <xsl:template match="/">
    <xsl:choose>
      <xsl:when test="fg:matches($recordType, '[quvwxyz]')">
        <xsl:value-of select="fg:refuse(concat('The record is of holdings, an authority or the like (leader/06 is ', $recordType,
                                               '). Of MARC 21, only bibliographic records are read.'))"/>
      </xsl:when>
      <xsl:when test="$fields[@tag = '200'] and not($fields[@tag = '245'])">
        <xsl:value-of select="fg:refuse('The record is UNIMARC, with its title in field 200. Export it as MARC 21.')"/>
      </xsl:when>
      <xsl:when test="$fields">
        <!-- Status d: the library has deleted it. -->
        <record published="{substring($leader, 6, 1) != 'd'}">
          <xsl:for-each select="$fields[1]/.."><xsl:call-template name="work"/></xsl:for-each>
        </record>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="work">
    <xsl:variable name="named"><xsl:call-template name="names"/></xsl:variable>
    <xsl:variable name="credits" select="exsl:node-set($named)"/>
    <xsl:variable name="dated"><xsl:call-template name="edition-dates"/></xsl:variable>
    <xsl:variable name="editionDates" select="exsl:node-set($dated)/*"/>
    <work>
      <xsl:if test="not($isFilm)"><xsl:attribute name="type"><xsl:value-of select="$kind"/></xsl:attribute></xsl:if>
      <identifier type="control number">
        <xsl:for-each select="$record/m:controlfield[@tag = '003'][normalize-space()][1]">
          <xsl:attribute name="scheme"><xsl:value-of select="normalize-space()"/></xsl:attribute>
        </xsl:for-each>
        <xsl:value-of select="normalize-space($record/m:controlfield[@tag = '001'])"/>
      </identifier>
      <xsl:call-template name="titles"/>
      <xsl:call-template name="dates"><xsl:with-param name="editionDates" select="$editionDates"/></xsl:call-template>
      <xsl:apply-templates select="field" mode="work"/>
      <xsl:call-template name="other-fields"/>
      <xsl:copy-of select="$credits/c:work/*"/>
      <xsl:call-template name="edition">
        <xsl:with-param name="dates" select="$editionDates"/>
        <xsl:with-param name="credits" select="$credits/c:manifestation/*"/>
      </xsl:call-template>
    </work>
  </xsl:template>

  <!-- Local and coded fields may name shelves, prices and staff. They are kept for a writer that is asked for private values. -->
  <xsl:template name="other-fields">
    <xsl:variable name="read"
                  select="' 010 020 024 028 035 041 046 100 110 111 130 240 242 245 246 247 250 257 260 261 264 300 306 380 440 490 505 506
                            520 521 540 541 561 583 600 610 611 630 647 648 650 651 653 655 700 710 711 720 730 740 773 775 776 780 785 787
                            830 852 856 '"/>
    <detail type="Other MARC fields" markup="marc" private="true">
      <xsl:apply-templates select="$record/m:controlfield[not(contains('001 003 008', @tag))][normalize-space()]" mode="as-line"/>
      <xsl:apply-templates select="field[not(contains($read, concat(' ', @tag, ' ')) or fg:code('marc-notes', @tag))]" mode="as-line"/>
    </detail>
  </xsl:template>
</xsl:stylesheet>
