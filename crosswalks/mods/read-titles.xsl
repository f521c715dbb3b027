<?xml version="1.0" encoding="UTF-8"?>
<!-- The titles and dates of a MODS record. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="http://www.loc.gov/mods/v3" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="m fg exsl">

  <xsl:variable name="allTitles" select="$record/m:titleInfo[normalize-space()]"/>
  <xsl:variable name="titles" select="$allTitles[fg:fold(.) or not($allTitles[not(@type)][fg:fold(.)])]"/>
  <xsl:variable name="primary" select="$titles[@usage = 'primary']"/>
  <xsl:variable name="untyped" select="$titles[not(@type or @otherType)]"/>
  <xsl:variable name="mainInfo" select="($primary | $untyped[not($primary)] | $titles[not($primary or $untyped)])[1]"/>

  <!--
    A MODS record made from MARC has as uniform titles the film's own, that of an opera (with a name), and those of related works. Of
    these, a television programme with no part is the series. A title with no qualifier is believed only of a film that is not in English.
  -->
  <xsl:variable name="isFromMarc" select="contains($record/m:recordInfo/m:recordOrigin, 'MARC')"/>
  <xsl:variable name="uniformInfo"
                select="$titles[@type = 'uniform'][count(. | $mainInfo) = 2][not(@nameTitleGroup)][@altRepGroup or not(@script)][1]
                               [contains(fg:fold($mainInfo), fg:fold(fg:match(m:title, '^[^(]*')))
                                or (fg:matches(., $aQualifier)
                                    and (m:partName or m:partNumber or not(fg:matches(., '(?i)(television|radio) program'))))
                                or (not(fg:matches(., $aQualifier)) and (not($isFromMarc) or ../m:language[1]/* != 'eng'))]"/>

  <xsl:variable name="mainTitle"><xsl:apply-templates select="$mainInfo" mode="title"/></xsl:variable>
  <xsl:variable name="uniformTitle"><xsl:apply-templates select="$uniformInfo" mode="title"/></xsl:variable>

  <!-- The space after an article is often left out. A uniform title may end in the language of the edition. -->
  <xsl:template match="m:titleInfo" mode="title">
    <xsl:variable name="article" select="fg:tidy(m:nonSort)"/>
    <xsl:variable name="needsSpace" select="fg:matches($article, '[\p{L}.]$') and fg:matches($article, '^\W*\p{L}+\.?$|\.$')"/>
    <xsl:variable name="title" select="concat($article, fg:choose($needsSpace, ' ', ''), fg:tidy(m:title))"/>
    <xsl:variable name="ending" select="fg:match($title, '\. (\p{L}+)\.?$')"/>
    <xsl:call-template name="title-with-parts">
      <xsl:with-param name="title"
                      select="fg:choose(@type = 'uniform' and fg:code('marc-languages', $ending), fg:match($title, '^(.*)\. '), $title)"/>
      <xsl:with-param name="parts" select="(m:partNumber | m:partName)[normalize-space()]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:variable name="listed">
      <xsl:call-template name="film-titles">
        <xsl:with-param name="main" select="string($mainTitle)"/>
        <xsl:with-param name="uniform" select="string($uniformTitle)"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:for-each select="exsl:node-set($listed)/*">
      <xsl:copy>
        <xsl:copy-of select="@* | $mainInfo[not(current()/@type)]/@supplied"/>
        <xsl:for-each select="$mainInfo[not(current()/@type)]"><xsl:call-template name="source"/></xsl:for-each>
        <xsl:value-of select="."/>
      </xsl:copy>
    </xsl:for-each>
    <xsl:for-each select="$mainInfo/m:subTitle">
      <xsl:variable name="isParallel" select="$titles[@type = 'translated']/m:title[fg:fold(.) = fg:fold(current())]"/>
      <xsl:if test="not($isParallel)">
        <xsl:call-template name="other-title-information"><xsl:with-param name="text" select="fg:tidy(.)"/></xsl:call-template>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="$titles[count(. | $mainInfo | $uniformInfo) > count($mainInfo | $uniformInfo)]">
      <xsl:variable name="title"><xsl:apply-templates select="." mode="title"/></xsl:variable>
      <xsl:choose>
        <xsl:when test="@type = 'uniform' and fg:matches($title, $aQualifier) and not(@script)">
          <relation type="related to"><title><xsl:value-of select="$title"/></title></relation>
        </xsl:when>
        <xsl:otherwise>
          <title type="alternative">
            <xsl:for-each select="@otherType | @type[not(../@otherType)][. != 'uniform']">
              <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:call-template name="source"/>
            <xsl:value-of select="$title"/>
            <xsl:for-each select="m:subTitle[normalize-space()]"><xsl:value-of select="concat(' : ', fg:bare(.))"/></xsl:for-each>
          </title>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <!-- A copy in the original script repeats the dates. Those of digitising are not the edition's. -->
  <xsl:variable name="digitising"
                select="$record/m:originInfo[fg:matches(concat(@eventType, @displayLabel), '(?i)digit|captur|reformat')]"/>
  <xsl:variable name="origins"
                select="$record/m:originInfo[count(. | $digitising) > count($digitising)]
                                            [not(@script and @script != 'Latn' and ../m:originInfo[not(@script) or @script = 'Latn'])]"/>

  <!-- A digitised film may have its dates in the related item that describes its original. -->
  <xsl:template name="dates">
    <xsl:param name="editionDates"/>
    <xsl:variable name="original" select="m:relatedItem[@type = 'original']/m:originInfo"/>
    <xsl:variable name="own" select="($origins/m:dateCreated | $origins[@eventType = 'release']/m:dateIssued)[normalize-space()]"/>
    <xsl:variable name="made" select="$own | ($original/m:dateCreated | $original/m:dateIssued)[not($own)][normalize-space()]"/>
    <xsl:variable name="fromMarc" select="$made[@encoding = 'marc'][fg:matches(., '^\W?[12]\d')]"/>
    <xsl:if test="not($fromMarc)">
      <xsl:call-template name="typed-dates">
        <xsl:with-param name="dates" select="$made[self::m:dateCreated]"/>
        <xsl:with-param name="type" select="'created'"/>
      </xsl:call-template>
      <xsl:call-template name="typed-dates">
        <xsl:with-param name="dates" select="$made[self::m:dateIssued]"/>
        <xsl:with-param name="type" select="'released'"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:if test="$fromMarc or not($made[fg:matches(., '\d')])">
      <xsl:call-template name="film-date">
        <xsl:with-param name="stated" select="$fromMarc"/>
        <xsl:with-param name="uniform" select="string($uniformTitle)"/>
        <xsl:with-param name="notes" select="m:note[not(@type) or @type = 'venue' or @type = 'general' or @type = 'date']"/>
        <xsl:with-param name="editionDates" select="$editionDates"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- In the order of the MARC reader: the typed dates of publication, then the others, then the coded one, then copyright. -->
  <xsl:template name="edition-dates">
    <xsl:variable name="issued" select="$origins[not(@eventType = 'release')]/m:dateIssued[normalize-space()]"/>
    <xsl:variable name="typed">
      <xsl:call-template name="typed-dates">
        <xsl:with-param name="dates" select="$issued[not(@encoding = 'marc')]"/>
        <xsl:with-param name="type" select="'issued'"/>
      </xsl:call-template>
      <xsl:for-each select="$origins/m:dateOther[normalize-space()]">
        <xsl:variable name="type" select="fg:replace(fg:replace(@type, '^production$', 'created'), '^distribution$', 'distributed')"/>
        <xsl:call-template name="typed-dates">
          <xsl:with-param name="dates" select="."/>
          <xsl:with-param name="type" select="fg:choose(boolean($type), $type, 'other')"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:call-template name="typed-dates">
        <xsl:with-param name="dates" select="$origins/m:copyrightDate[fg:matches(., '\d')]"/>
        <xsl:with-param name="type" select="'copyright'"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="dates" select="exsl:node-set($typed)/*"/>
    <xsl:variable name="coded" select="$issued[@encoding = 'marc'][fg:matches(., '^[12]\d')]"/>
    <xsl:copy-of select="$dates[@type != 'copyright']"/>
    <xsl:if test="$coded and not($dates[@code or fg:parsed('date', .)][@type != 'copyright' or starts-with(., $coded)])">
      <date type="issued"><xsl:call-template name="span"><xsl:with-param name="dates" select="$coded"/></xsl:call-template></date>
    </xsl:if>
    <xsl:copy-of select="fg:distinct($dates[@type = 'copyright'])"/>
  </xsl:template>

  <!-- One date is often given twice. The words are then kept, and the encoded one says what they mean. -->
  <xsl:template name="typed-dates">
    <xsl:param name="dates"/>
    <xsl:param name="type"/>
    <xsl:variable name="worded" select="$dates[not(@encoding or @point)]"/>
    <xsl:variable name="spelt">
      <xsl:for-each select="$dates[@encoding or @point][not(@point = 'end' and $dates/@point = 'start')]">
        <xsl:sort select="not(@keyDate = 'yes')"/>
        <date type="{$type}">
          <xsl:if test="@point = 'end'">../</xsl:if>
          <xsl:apply-templates select="." mode="encoded"/>
          <xsl:for-each select="self::*[@point = 'start']/following-sibling::*[name() = name(current())][@point][1][@point = 'end']">
            <xsl:if test="fg:matches(., '^\s*[12]\d')">/<xsl:apply-templates select="." mode="encoded"/></xsl:if>
          </xsl:for-each>
        </date>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="encoded" select="fg:distinct(exsl:node-set($spelt)/*)"/>
    <xsl:choose>
      <xsl:when test="count($worded) = 1 and count($encoded) = 1 and fg:parsed('date', $encoded)">
        <date type="{$type}" code="{fg:parsed('date', $encoded)}"><xsl:value-of select="fg:tidy($worded)"/></date>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy-of select="$encoded"/>
        <xsl:for-each select="fg:distinct($worded[not(. = $encoded)])">
          <xsl:choose>
            <xsl:when test="self::m:dateCreated or not(fg:matches(., '\d')) and not(contains(., '['))">
              <date type="{$type}"><xsl:value-of select="fg:bare(translate(., '[]', ''))"/></date>
            </xsl:when>
            <xsl:otherwise>
              <xsl:call-template name="imprint-dates">
                <xsl:with-param name="text" select="string(.)"/>
                <xsl:with-param name="type" select="$type"/>
              </xsl:call-template>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="encoded">
    <xsl:choose>
      <xsl:when test="@encoding = 'marc' or (@encoding = 'iso8601' and fg:matches(., '^\d{6}'))">
        <xsl:call-template name="coded-date"><xsl:with-param name="text" select="."/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="normalize-space()"/></xsl:otherwise>
    </xsl:choose>
    <xsl:if test="@qualifier = 'approximate' and fg:matches(., '\d$')">~</xsl:if>
    <xsl:if test="@qualifier = 'questionable' and fg:matches(., '\d$')">?</xsl:if>
  </xsl:template>
</xsl:stylesheet>
