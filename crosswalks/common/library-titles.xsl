<?xml version="1.0" encoding="UTF-8"?>
<!-- A library describes an edition. These rules find the film's own title and year in that, and MARC and MODS share them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="fg exsl">

  <xsl:variable name="aYear" select="'(?&lt;!\d)(?:18[7-9]\d|19\d\d|20\d\d)(?!\d)'"/>

  <!-- What a catalogue adds to a title to tell the film from the novel, as in "Hamlet (Motion picture : 1948)". -->
  <xsl:variable name="aQualifier"
                select="'\s*\(((?i)[^()]*(?:motion picture|film|television|radio program|video|fernsehsendung)[^()]*)\)'"/>

  <!-- The words around the name of a relation in "Motion picture adaptation of (work):". -->
  <xsl:variable name="aroundRelation" select="'(?i)^.*(?=(?:adaptation|remake) of)| ?[(:].*$'"/>

  <!-- The notes, by their MARC tags, that speak of the film. All others are the edition's. -->
  <xsl:variable name="workNotes" select="'502 508 510 511 518 536 545 581 585 586'"/>

  <!-- The title with the number and name of its part, as in "Save money. 2, ICT provision". -->
  <xsl:template name="title-with-parts">
    <xsl:param name="title"/>
    <xsl:param name="parts"/>
    <xsl:value-of select="fg:bare($title)"/>
    <xsl:for-each select="$parts">
      <xsl:variable name="place" select="position()"/>
      <xsl:variable name="previous" select="$parts[$place - 1]"/>
      <xsl:variable name="before" select="fg:bare(fg:choose($place = 1, $title, $previous))"/>
      <xsl:choose>
        <xsl:when test="$before = '' or fg:matches($before, '[.?!]$')"><xsl:text> </xsl:text></xsl:when>
        <xsl:when test="$previous[@code = 'n' or local-name() = 'partNumber'] and (@code = 'p' or local-name() = 'partName')">, </xsl:when>
        <xsl:otherwise>. </xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="fg:bare(.)"/>
    </xsl:for-each>
  </xsl:template>

  <!--
    The titles of the work, the listed one first. The uniform title is the film's own, and is listed where the edition has quite another.
    Where one holds the other, the edition's is the same title, and has the article that a uniform title drops.
  -->
  <xsl:template name="film-titles">
    <xsl:param name="main"/>
    <xsl:param name="uniform"/>
    <xsl:variable name="own" select="fg:bare(fg:replace($uniform, $aQualifier, ''))"/>
    <xsl:variable name="ownWords" select="concat(' ', fg:fold($own), ' ')"/>
    <xsl:variable name="mainWords" select="concat(' ', fg:fold($main), ' ')"/>
    <xsl:variable name="isAlike" select="contains($mainWords, $ownWords) or contains($ownWords, $mainWords)"/>
    <xsl:variable name="isSame" select="fg:matches(fg:fold($main), concat('^(\w{1,3} )?', fg:fold($own), '$'))"/>
    <xsl:variable name="qualifier" select="fg:match($uniform, $aQualifier)"/>
    <xsl:if test="not($own) or $isAlike">
      <title>
        <xsl:if test="fg:matches($main, '^\[[^\]]*\]$')"><xsl:attribute name="supplied">yes</xsl:attribute></xsl:if>
        <xsl:if test="$own and $isSame"><xsl:attribute name="uniform"><xsl:value-of select="$qualifier"/></xsl:attribute></xsl:if>
        <xsl:value-of select="fg:replace($main, '^\[([^\]]*)\]$', '$1')"/>
      </title>
    </xsl:if>
    <xsl:if test="$own and not($isSame)">
      <title type="{fg:choose($isAlike, 'alternative', 'original')}" uniform="{$qualifier}"><xsl:value-of select="$own"/></title>
    </xsl:if>
  </xsl:template>

  <!-- What follows the title: more about it after a colon, and the same in another language after an equals sign. -->
  <xsl:template name="other-title-information">
    <xsl:param name="text"/>
    <xsl:for-each select="fg:split($text, '(?=(?:^| )= )')">
      <title type="{fg:choose(starts-with(., '='), 'parallel title', 'subtitle')}">
        <xsl:value-of select="fg:bare(fg:replace(., '^[=:;] ', ''))"/>
      </title>
    </xsl:for-each>
  </xsl:template>

  <!--
    The film's date, where the record shows that it is not the edition's: from the first of these that has one. With none, the work
    takes its year from the edition.
  -->
  <xsl:template name="film-date">
    <xsl:param name="stated" select="/.."/>
    <xsl:param name="ofReissue" select="''"/>
    <xsl:param name="uniform"/>
    <xsl:param name="notes"/>
    <xsl:param name="editionDates"/>
    <xsl:variable name="noted">
      <xsl:for-each select="$notes">
        <xsl:variable name="sentence" select="fg:match(fg:after('origin-phrases', 'origin', .), '^[^;]{0,120}')"/>
        <xsl:variable name="years" select="fg:match($sentence, concat($aYear, '(?:(?: ?[-–] ?| to | and )', $aYear, ')?'))"/>
        <xsl:for-each select="fg:split($years, '\D+')"><date><xsl:value-of select="."/></date></xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="qualified" select="fg:match(fg:match($uniform, $aQualifier), concat($aYear, '(?!-)'))"/>
    <xsl:variable name="issued" select="fg:match($editionDates[@type != 'copyright'], $aYear)"/>
    <xsl:variable name="copyright" select="$editionDates[@type = 'copyright'][fg:match(., $aYear) &lt; $issued]"/>
    <xsl:choose>
      <xsl:when test="$stated">
        <date type="created"><xsl:call-template name="span"><xsl:with-param name="dates" select="$stated"/></xsl:call-template></date>
      </xsl:when>
      <xsl:when test="$ofReissue"><date type="created"><xsl:value-of select="$ofReissue"/></date></xsl:when>
      <xsl:when test="string($noted)">
        <date type="released">
          <xsl:call-template name="span"><xsl:with-param name="dates" select="exsl:node-set($noted)/*"/></xsl:call-template>
        </date>
      </xsl:when>
      <xsl:when test="$qualified and not(fg:matches($uniform, '\)\. \w'))">
        <date type="released"><xsl:value-of select="$qualified"/></date>
      </xsl:when>
      <xsl:when test="$copyright"><date type="copyright"><xsl:value-of select="$copyright"/></date></xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- One date, or the span from the earliest of several to the latest. -->
  <xsl:template name="span">
    <xsl:param name="dates"/>
    <xsl:for-each select="fg:distinct($dates)">
      <xsl:sort select="substring(., 1, 4)"/>
      <xsl:if test="position() = 1 or position() = last()">
        <xsl:if test="position() > 1">/</xsl:if>
        <xsl:call-template name="coded-date"><xsl:with-param name="text" select="."/></xsl:call-template>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- MARC's 19590312 and 19uu as EDTF. Nothing for its uuuu, 9999 or ||||. -->
  <xsl:template name="coded-date">
    <xsl:param name="text"/>
    <xsl:variable name="withMonth" select="fg:replace(normalize-space($text), '^(\d{4})(0[1-9]|1[0-2])((?:\d\d)?)\w*$', '$1-$2-$3')"/>
    <xsl:if test="fg:matches($text, '^\W?[12]\d[\duX]{2}')">
      <xsl:value-of select="fg:replace(fg:replace($withMonth, '-$', ''), '(?&lt;=^\d\d[\du]?)u', 'X')"/>
    </xsl:if>
  </xsl:template>

  <!-- The dates of an imprint such as "[2005], c1998", in which c is for copyright and not for circa. -->
  <xsl:template name="imprint-dates">
    <xsl:param name="text"/>
    <xsl:param name="type"/>
    <xsl:variable name="copyright" select="'(?:Â?[©℗][^\w\s]*|\b(?:c|p|cop\.|copyright)) ?(?=\d{4})'"/>
    <xsl:variable name="corrected" select="fg:replace($text, '^.*\bi\.\s?e\.,?|\[[^\]\d]*\]', '')"/>
    <xsl:for-each select="fg:split(translate($corrected, '[]&lt;>', ''), concat('(?&lt;=[\d?][,.; ]) ?(?=', $copyright, ')'))">
      <xsl:variable name="date" select="fg:replace(fg:bare(fg:replace(., $copyright, '')), '^(\d{3})-(\??)$', '$1X$2')"/>
      <xsl:if test="fg:matches($date, '\d')">
        <date type="{fg:choose(fg:matches(., concat('^', $copyright)), 'copyright', $type)}">
          <xsl:value-of select="fg:replace($date, '^(\d\d)--(\??)$', '$1XX$2')"/>
        </date>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
