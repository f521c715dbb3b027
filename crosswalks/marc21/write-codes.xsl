<?xml version="1.0" encoding="UTF-8"?>
<!-- The leader, the control fields and the coded fields. A bar means that nothing is known for a position. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:variable name="spoken" select="$languages[not(@typeCode) or @typeCode = 'spoken' or @typeCode = 'sung' or @typeCode = 'dubbed'
                                      or @typeCode = 'no-dialogue'][not(@type = 'original' and parent::c:work)]"/>

  <!-- Level 7 is a minimal record, and c at position 18 says that ISBD punctuation is left out. -->
  <xsl:template name="leader">
    <xsl:text>00000n</xsl:text>
    <xsl:choose>
      <xsl:when test="$work/self::c:agent">z </xsl:when>
      <xsl:when test="$work/self::c:collection">pc</xsl:when>
      <xsl:when test="$kind = 'film'">gm</xsl:when>
      <xsl:when test="$kind = 'text'">am</xsl:when>
      <xsl:when test="$kind = 'sound recording'">im</xsl:when>
      <xsl:when test="$kind = 'image'">km</xsl:when>
      <xsl:when test="$kind = 'object'">rm</xsl:when>
      <xsl:when test="$kind = 'software' or $kind = 'dataset'">mm</xsl:when>
      <xsl:otherwise>pm</xsl:otherwise>
    </xsl:choose>
    <xsl:value-of select="concat(' a2200000', fg:choose(boolean($work/self::c:agent), 'o', '7'), 'c 4500')"/>
  </xsl:template>

  <xsl:template name="control-fields">
    <xsl:variable name="own" select="c:identifier[normalize-space()]"/>
    <xsl:variable name="number" select="($own | $levels/c:identifier[not($own or @private)][normalize-space()])[1]"/>
    <field marc="001"><xsl:value-of select="normalize-space($number | @id[not($number)])"/></field>
    <field marc="003"><xsl:value-of select="$number[@type = 'control number']/@scheme"/></field>
    <field marc="008"><xsl:call-template name="fixed-field"/></field>
    <xsl:for-each select="$filmDate[1][not(@typeCode = 'copyright')]">
      <xsl:variable name="ends" select="fg:split(@code, '/')"/>
      <field marc="046##">
        <xsl:choose>
          <xsl:when test="count($ends) = 2 and not($ends = '..')">
            <sub code="k"><xsl:value-of select="$ends[1]"/></sub>
            <sub code="l"><xsl:value-of select="$ends[2]"/></sub>
          </xsl:when>
          <xsl:otherwise><sub code="k"><xsl:value-of select="@code"/></sub></xsl:otherwise>
        </xsl:choose>
        <sub code="2" aside="yes">edtf</sub>
      </field>
    </xsl:for-each>
    <xsl:if test="$kind = 'film'">
      <field marc="336##" yields="yes">
        <sub code="a">two-dimensional moving image</sub><sub code="b">tdi</sub><sub code="2">rdacontent</sub>
      </field>
    </xsl:if>
  </xsl:template>

  <!-- A record that came from MARC keeps the positions for which the model has no field. -->
  <xsl:template name="fixed-field">
    <xsl:variable name="received" select="translate($editions[1]/@marc008, '#', ' ')"/>
    <xsl:variable name="old" select="fg:choose(string-length($received) = 40, $received, '000000|||||||||xx ||| |     ||   ||||| d')"/>
    <xsl:variable name="seconds" select="key('physical', generate-id($editions[1]))[self::c:duration]/@code"/>
    <xsl:variable name="minutes" select="ceiling($seconds div 60 - 0.01)"/>
    <xsl:variable name="category"><xsl:apply-templates select="$editions[1]" mode="category"/></xsl:variable>
    <xsl:variable name="language" select="($spoken | $languages[@type = 'original'][not($spoken)])[fg:code('marc-languages', @code)]"/>
    <xsl:value-of select="substring($old, 1, 6)"/>
    <xsl:call-template name="coded-dates"/>
    <xsl:value-of select="substring($old, 16, 3)"/>
    <xsl:choose>
      <xsl:when test="$kind != 'film'">
        <xsl:value-of select="fg:choose(boolean($received), substring($old, 19, 17), '|||||||||||||||||')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:choose>
          <xsl:when test="$minutes > 999">000</xsl:when>
          <xsl:when test="$minutes > 0"><xsl:value-of select="format-number($minutes, '000')"/></xsl:when>
          <xsl:otherwise>---</xsl:otherwise>
        </xsl:choose>
        <xsl:value-of select="substring($old, 22, 12)"/>
        <xsl:value-of select="substring(concat(translate($category, 'c', 'v'), substring($old, 34, 1)), 1, 1)"/>
        <xsl:value-of select="substring($old, 35, 1)"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:value-of select="fg:choose(boolean($language), fg:code('marc-languages', $language/@code), '|||')"/>
    <xsl:value-of select="substring($old, 39, 2)"/>
  </xsl:template>

  <!-- p: the edition's year and then the film's. t: the year and that of copyright. i: a span. s: one year. n: none is known. -->
  <xsl:template name="coded-dates">
    <xsl:variable name="made" select="fg:match($filmYears, '^\d{4}')"/>
    <xsl:variable name="ended" select="fg:match($filmYears, '-(\d{4})$')"/>
    <xsl:variable name="issued" select="fg:match($editionDates/@code, '^\d{4}')"/>
    <xsl:variable name="copyright" select="fg:match($editions/c:date[@typeCode = 'copyright']/@code, '^\d{4}$')"/>
    <xsl:variable name="decade" select="fg:match(($filmDate | $editionDates[not($filmDate)])/@code, '^\d\d[\dX]X(?=[?~]?$)')"/>
    <xsl:choose>
      <xsl:when test="not($made)">nuuuuuuuu</xsl:when>
      <xsl:when test="$issued and $copyright and ($made = $issued or $filmDate[1]/@typeCode = 'copyright')">
        <xsl:value-of select="concat('t', $issued, $copyright)"/>
      </xsl:when>
      <xsl:when test="$issued > $made"><xsl:value-of select="concat('p', $issued, $made)"/></xsl:when>
      <xsl:when test="not($issued) and $copyright > $made"><xsl:value-of select="concat('p', $copyright, $made)"/></xsl:when>
      <xsl:when test="$decade"><xsl:value-of select="concat('s', translate($decade, 'X', 'u'), '    ')"/></xsl:when>
      <xsl:when test="$ended"><xsl:value-of select="concat('i', $made, $ended)"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="concat('s', $made, '    ')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- m for film, v for video, c for a file, and nothing for a carrier that is none of them or unknown. -->
  <xsl:template match="c:manifestation" mode="category">
    <xsl:variable name="said" select="key('physical', generate-id())"/>
    <xsl:variable name="carrier" select="string($said[self::c:carrier]/@code)"/>
    <xsl:choose>
      <xsl:when test="starts-with($carrier, 'film') or (not($carrier) and contains($said[self::c:gauge]/@code, 'mm'))">m</xsl:when>
      <xsl:when test="starts-with($carrier, 'file')">c</xsl:when>
      <xsl:when test="fg:code('marc-007', concat('v01 ', $carrier))">v</xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="physical-codes">
    <xsl:param name="said"/>
    <xsl:variable name="of"><xsl:apply-templates select="." mode="category"/></xsl:variable>
    <xsl:variable name="carrier" select="string($said[self::c:carrier]/@code)"/>
    <xsl:variable name="width" select="fg:choose(boolean($said[self::c:gauge]/@code), $said[self::c:gauge]/@code, $carrier)"/>
    <xsl:variable name="colour" select="fg:code('marc-007', concat($of, '03 ', $said[self::c:colour]/@code))"/>
    <xsl:variable name="sound"
                  select="translate(substring(fg:code('marc-007', concat($of, '05 ', $said[self::c:sound]/@code)), 4), '0', ' ')"/>
    <xsl:if test="$kind = 'film' and ($of = 'm' or $of = 'v')">
      <field marc="007" yields="yes" repeats="yes">
        <xsl:value-of select="concat($of, substring(concat(fg:code('marc-007', concat($of, '01 ', $carrier)), '||||'), 4, 1), ' ')"/>
        <xsl:value-of select="substring(concat($colour, '||||'), 4, 1)"/>
        <xsl:value-of select="substring(concat(fg:code('marc-007', concat($of, '04 ', $carrier)), '||||'), 4, 1)"/>
        <xsl:value-of select="concat(substring(concat($sound, '|'), 1, 1), '|')"/>
        <xsl:value-of select="substring(concat(fg:code('marc-007', concat($of, '07 ', $width)), '||||'), 4, 1)"/>
        <xsl:value-of select="fg:choose($of = 'm', '|||||||||||||||', '|')"/>
      </field>
    </xsl:if>
    <xsl:if test="$kind = 'film' and string($of)">
      <field marc="337##" yields="yes">
        <sub code="a"><xsl:value-of select="fg:choose($of = 'm', 'projected', fg:choose($of = 'v', 'video', 'computer'))"/></sub>
        <sub code="b"><xsl:value-of select="translate($of, 'm', 'g')"/></sub>
        <sub code="2">rdamedia</sub>
      </field>
    </xsl:if>
  </xsl:template>

  <!-- A language that MARC has no code for is given in words. -->
  <xsl:template name="language-codes">
    <field marc="041##">
      <xsl:for-each select="$languages">
        <xsl:variable name="code">
          <xsl:choose>
            <xsl:when test="@typeCode = 'subtitles'">j</xsl:when>
            <xsl:when test="@typeCode = 'captions'">p</xsl:when>
            <xsl:when test="@typeCode = 'intertitles'">i</xsl:when>
            <xsl:when test="@type = 'original' and parent::c:work">h</xsl:when>
            <xsl:otherwise>a</xsl:otherwise>
          </xsl:choose>
        </xsl:variable>
        <xsl:variable name="place" select="position()"/>
        <xsl:if test="not($languages[position() &lt; $place][@code = current()/@code][string(@type) = string(current()/@type)])">
          <sub code="{$code}"><xsl:value-of select="fg:code('marc-languages', @code)"/></sub>
        </xsl:if>
      </xsl:for-each>
    </field>
    <xsl:for-each select="$languages[not(fg:code('marc-languages', @code))]">
      <field marc="546##"><sub code="a"><xsl:value-of select="fg:choose(boolean(@label), @label, .)"/></sub></field>
    </xsl:for-each>
  </xsl:template>

  <!-- The first identifier is the 001. A copy's private one is its barcode in 852. -->
  <xsl:template name="numbers">
    <xsl:variable name="first" select="c:identifier[normalize-space()][1]"/>
    <xsl:for-each select="$levels/c:identifier[not(@private and parent::c:item)]
                          [not(. = $first and (@type = 'control number' or not(@scheme)))]">
      <xsl:variable name="scheme" select="fg:fold(@scheme)"/>
      <xsl:choose>
        <xsl:when test="fg:matches(@marc, '^0[1-3]\d..$')">
          <field marc="{@marc}">
            <sub code="a"><xsl:value-of select="."/></sub>
            <sub code="b" aside="yes"><xsl:value-of select="@scheme[starts-with(../@marc, '028')]"/></sub>
          </field>
        </xsl:when>
        <xsl:when test="$scheme = 'isbn' or $scheme = 'lccn'">
          <field marc="{fg:choose($scheme = 'isbn', '020', '010')}##"><sub code="a"><xsl:value-of select="."/></sub></field>
        </xsl:when>
        <xsl:when test="fg:matches($scheme, '^(doi|eidr|hdl|isan|uri|urn|wikidata|imdb|gnd|viaf)$')">
          <field marc="0247#"><sub code="a"><xsl:value-of select="."/></sub><sub code="2"><xsl:value-of select="$scheme"/></sub></field>
        </xsl:when>
        <xsl:otherwise>
          <field marc="0248#">
            <sub code="a"><xsl:value-of select="."/></sub>
            <sub code="q" aside="yes"><xsl:value-of select="@scheme | @type[not(../@scheme)]"/></sub>
          </field>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
