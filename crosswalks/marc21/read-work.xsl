<?xml version="1.0" encoding="UTF-8"?>
<!-- What a MARC record says of the film itself. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="fg exsl">

  <!-- Where the romanised title is only a placeholder, the one in the original script stands in. -->
  <xsl:variable name="titleFields" select="$fields[@tag = '245']"/>
  <xsl:variable name="wordedTitles" select="$titleFields[sub[contains('aknp', @code)][fg:fold(.)]]"/>
  <xsl:variable name="titleField" select="($wordedTitles | $titleFields[not($wordedTitles)])[1]"/>
  <xsl:variable name="mainTitle"><xsl:apply-templates select="$titleField" mode="title"/></xsl:variable>
  <xsl:variable name="uniformTitle"><xsl:apply-templates select="$fields[@tag = '130'][not(@script)][1]" mode="title"/></xsl:variable>

  <xsl:template match="field" mode="title">
    <xsl:call-template name="title-with-parts">
      <xsl:with-param name="title">
        <xsl:call-template name="joined"><xsl:with-param name="subs" select="sub[contains('afk', @code)][../@tag = '245' or @code = 'a']"/>
        </xsl:call-template>
      </xsl:with-param>
      <xsl:with-param name="parts" select="sub[@code = 'n' or @code = 'p']"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="titles">
    <xsl:call-template name="film-titles">
      <xsl:with-param name="main" select="string($mainTitle)"/>
      <xsl:with-param name="uniform" select="string($uniformTitle)"/>
    </xsl:call-template>
    <xsl:for-each select="$titleField/sub[@code = 'b']">
      <xsl:call-template name="other-title-information">
        <xsl:with-param name="text" select="concat(fg:match(preceding-sibling::sub[1], '=$'), ' ', .)"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:for-each select="$wordedTitles[position() > 1] | $fields[@tag = '130'][@script]">
      <xsl:variable name="title"><xsl:apply-templates select="." mode="title"/></xsl:variable>
      <title type="alternative">
        <xsl:call-template name="field-source"/>
        <xsl:value-of select="fg:replace($title, $aQualifier, '')"/>
        <xsl:for-each select="sub[@code = 'b'][1]">
          <xsl:value-of select="concat(fg:choose(contains(preceding-sibling::sub[1], '='), ' = ', ' : '), fg:bare(.))"/>
        </xsl:for-each>
      </title>
    </xsl:for-each>
  </xsl:template>

  <!-- With p or r at 008/06, the second date is the film's. With e it is a month and day, and with t the year of copyright. -->
  <xsl:template name="dates">
    <xsl:param name="editionDates"/>
    <xsl:variable name="second">
      <xsl:if test="fg:matches(substring($fixed, 7, 1), '[pr]')">
        <xsl:call-template name="coded-date"><xsl:with-param name="text" select="substring($fixed, 12, 4)"/></xsl:call-template>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="created" select="key('tagged', '046')/sub[contains('kl', @code)][fg:matches(., '^\W?[12]\d')]"/>
    <xsl:call-template name="film-date">
      <xsl:with-param name="stated" select="$created | key('tagged', '046')/sub[not($created)][contains('op', @code)]"/>
      <xsl:with-param name="ofReissue" select="string($second)"/>
      <xsl:with-param name="uniform" select="string($uniformTitle)"/>
      <xsl:with-param name="notes" select="field[@tag = '500' or @tag = '518']/sub[@code = 'a']"/>
      <xsl:with-param name="editionDates" select="$editionDates"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field" mode="work">
    <xsl:if test="fg:code('marc-notes', @tag) and contains($workNotes, @tag)"><xsl:call-template name="note"/></xsl:if>
  </xsl:template>

  <xsl:template name="note">
    <note>
      <xsl:if test="@tag != '500'"><xsl:attribute name="type"><xsl:value-of select="fg:label('marc-notes', @tag)"/></xsl:attribute></xsl:if>
      <xsl:call-template name="field-text"/>
    </note>
  </xsl:template>

  <!-- A number of the film, or of the archive. Those of the trade are the edition's. -->
  <xsl:template match="field[@tag = '024'][@ind1 = '7' or @ind1 = '8']" mode="work">
    <xsl:for-each select="sub[@code = 'a'][. != normalize-space($record/*[@tag = '001'])]">
      <identifier>
        <xsl:for-each select="../sub[@code = '2' or @code = 'q'][1]">
          <xsl:attribute name="scheme"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
        <xsl:value-of select="."/>
      </identifier>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '041']" mode="work">
    <xsl:apply-templates select="sub[@code = 'h']" mode="language"><xsl:with-param name="type" select="'original'"/></xsl:apply-templates>
  </xsl:template>

  <!-- A 240 names the opera or the play that a film's main entry wrote, and so is never the listed title. -->
  <xsl:template match="field[@tag = '240' or @tag = '242' or @tag = '246' or @tag = '247' or (@tag = '740' and @ind2 != '2')]" mode="work">
    <title type="alternative">
      <xsl:if test="@tag = '242' or (@tag = '246' and @ind2 = '1')"><xsl:attribute name="type">translated</xsl:attribute></xsl:if>
      <xsl:for-each select="sub[@code = 'i'][1]"><xsl:attribute name="caption"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:call-template name="field-text">
        <xsl:with-param name="subs" select="sub[contains('abnp', @code)]"/>
        <xsl:with-param name="isHeading" select="true()"/>
      </xsl:call-template>
    </title>
  </xsl:template>

  <xsl:template match="field[@tag = '257'][not(@script)]" mode="work">
    <xsl:for-each select="sub[@code = 'a']">
      <xsl:for-each select="fg:split(., ';')">
        <country><xsl:value-of select="fg:bare(translate(., '[]', ''))"/></country>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <!-- 044 mixes the publisher's country with the producer's. It is the film's under archival rules, or if nobody published it. -->
  <xsl:template match="field[@tag = '044']" mode="work">
    <xsl:variable name="publishers" select="$fields[@tag = '260' or (@tag = '264' and @ind2 != '0')]"/>
    <xsl:variable name="isArchival" select="$fields[@tag = '040']/sub[@code = 'e'][starts-with(., 'amim')]"/>
    <xsl:variable name="isOfFilm" select="($isArchival or not($publishers)) and not($fields[@tag = '257'])"/>
    <xsl:variable name="countries">
      <xsl:for-each select="sub[@code = 'a']">
        <xsl:variable name="code" select="fg:replace(fg:replace(., '^\w\w([uckr])$', 'xx$1'), '^\w\wa$', 'at')"/>
        <name><xsl:value-of select="fg:label('marc-countries', $code)"/></name>
      </xsl:for-each>
      <!-- German libraries put the continent before the ISO code, as in XA-DE-NW. -->
      <xsl:for-each select="sub[@code = 'c'][not(../sub/@code = 'a')]">
        <name><xsl:value-of select="fg:label('countries', fg:match(., '^(?:X[A-Z]-)?([A-Za-z]{2,4})\b'))"/></name>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="fg:distinct(exsl:node-set($countries)/*[string()])">
      <xsl:if test="$isOfFilm"><country><xsl:value-of select="."/></country></xsl:if>
      <xsl:if test="not($isOfFilm)"><detail type="Country of publication or production"><xsl:value-of select="."/></detail></xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '380']" mode="work">
    <xsl:for-each select="sub[@code = 'a']">
      <form>
        <xsl:for-each select=".."><xsl:call-template name="field-source"/></xsl:for-each>
        <xsl:value-of select="fg:bare(.)"/>
      </form>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '520']" mode="work">
    <description><xsl:call-template name="field-text"/></description>
  </xsl:template>

  <xsl:template match="field[@tag = '505'][sub[fg:fold(.)]]" mode="work">
    <description type="contents"><xsl:call-template name="field-text"/></description>
  </xsl:template>

  <xsl:template match="field[@tag = '521']" mode="work">
    <audience><xsl:call-template name="field-text"/></audience>
  </xsl:template>

  <xsl:template match="field[contains('600 610 611 630 647 648 650 651 655', @tag)]" mode="work" priority="0.25">
    <xsl:variable name="thesaurus" select="fg:split('lcsh lcshac mesh nal - csh rvm', ' ')[position() = current()/@ind2 + 1]"/>
    <xsl:variable name="isSetting" select="(@tag = '648' or @tag = '651') and not(sub[contains('vxyz', @code)])"/>
    <xsl:element name="{fg:choose(@tag = '655', 'genre', fg:choose($isSetting, 'coverage', 'subject'))}">
      <xsl:if test="$isSetting">
        <xsl:attribute name="type"><xsl:value-of select="fg:choose(@tag = '651', 'spatial', 'temporal')"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="$thesaurus != '-'"><xsl:attribute name="scheme"><xsl:value-of select="$thesaurus"/></xsl:attribute></xsl:if>
      <xsl:call-template name="field-text">
        <xsl:with-param name="subs" select="sub[contains('abcdfgklmnpqrstvxyz', @code)]"/>
        <xsl:with-param name="isHeading" select="true()"/>
      </xsl:call-template>
    </xsl:element>
  </xsl:template>

  <xsl:template match="field[@tag = '653']" mode="work">
    <xsl:for-each select="sub[@code = 'a']">
      <xsl:element name="{fg:choose(../@ind2 = '6', 'genre', 'subject')}">
        <xsl:for-each select=".."><xsl:call-template name="field-source"/></xsl:for-each>
        <xsl:value-of select="fg:bare(.)"/>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <!-- With 0 as its first indicator, a note on copyright is private. Its $d and $e, the owner and an address, are never shown. -->
  <xsl:template match="field[@tag = '506' or @tag = '540' or (@tag = '542' and @ind1 != '0')]" mode="work">
    <xsl:variable name="words" select="sub[contains(fg:choose(../@tag = '542', 'fln', 'abcdefg3'), @code)]"/>
    <xsl:variable name="address" select="sub[@code = 'u' or @code = '0' or @code = '1'][contains(., '://')][1]"/>
    <rights>
      <xsl:if test="@tag = '506'"><xsl:attribute name="type">access</xsl:attribute></xsl:if>
      <xsl:if test="$address and $words"><xsl:attribute name="ref"><xsl:value-of select="$address"/></xsl:attribute></xsl:if>
      <xsl:call-template name="field-text"><xsl:with-param name="subs" select="$words | $address[not($words)]"/></xsl:call-template>
    </rights>
  </xsl:template>

  <!-- The second indicator tells the thing itself (0 and 1) from something about it (2). $x is a note for staff. -->
  <xsl:template match="field[@tag = '856'][not(@script)]" mode="work">
    <xsl:variable name="caption" select="sub[@code = '3' or @code = 'y'][1]"/>
    <xsl:variable name="captions" select="concat(sub[@code = '3'], ' ', sub[@code = 'y'])"/>
    <xsl:variable name="type">
      <xsl:choose>
        <xsl:when test="@ind2 = '2' and fg:code('link-types', $caption)"><xsl:value-of select="fg:code('link-types', $caption)"/></xsl:when>
        <xsl:when test="fg:matches($captions, '(?i)\b(cover|thumbnail|poster)\b')">thumbnail</xsl:when>
        <xsl:when test="fg:matches($captions, '(?i)\b(trailer|preview|excerpt)\b')">extract</xsl:when>
        <xsl:when test="@ind2 = '2' or fg:matches($captions, '(?i)contents|description|guide|transcript|review|inhalt')">related</xsl:when>
        <xsl:when test="fg:matches(sub[@code = 'u'], '//([\w.]+\.)?(imdb\.com|wikipedia\.org)/')">related</xsl:when>
        <xsl:when test="@ind2 != '0' and @ind2 != '1'"/>
        <xsl:when test="$isFilm or $kind = 'sound recording'">watch</xsl:when>
        <xsl:otherwise>page</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:for-each select="sub[@code = 'u']">
      <link>
        <xsl:if test="string($type)"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
        <xsl:if test="$caption"><xsl:attribute name="caption"><xsl:value-of select="$caption"/></xsl:attribute></xsl:if>
        <xsl:for-each select="../sub[@code = 'z'][1]"><xsl:attribute name="remark"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:value-of select="."/>
      </link>
    </xsl:for-each>
  </xsl:template>

  <!-- A name with a title is another work, and no credit. An edition that only "contains" its own film says nothing new. -->
  <xsl:template match="field[(contains('700 710 711', @tag) and sub/@code = 't') or @tag = '730' or (@tag = '740' and @ind2 = '2')]"
                mode="work">
    <xsl:variable name="title" select="fg:fold(fg:replace(sub[@code = 'a'], $aQualifier, ''))"/>
    <xsl:if test="not(@tag = '730' and @ind2 = '2' and fg:matches(fg:fold($mainTitle), concat('^(\w{1,3} )?', $title, '$')))">
      <xsl:call-template name="related-work">
        <xsl:with-param name="type" select="fg:choose(@ind2 = '2', 'has part', 'related to')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="field[contains('773 775 776 780 785 787', @tag)]" mode="work" priority="0.25">
    <xsl:call-template name="related-work">
      <xsl:with-param name="type">
        <xsl:choose>
          <xsl:when test="@tag = '773'">part of</xsl:when>
          <xsl:when test="@tag = '775'">has version</xsl:when>
          <xsl:when test="@tag = '776'">has format</xsl:when>
          <xsl:when test="@tag = '780'">sequel to</xsl:when>
          <xsl:when test="@tag = '785'">followed by</xsl:when>
          <xsl:otherwise>related to</xsl:otherwise>
        </xsl:choose>
      </xsl:with-param>
      <xsl:with-param name="subs" select="sub[contains('abdgst', @code)]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- $i words the relation, as in "Motion picture adaptation of (work):". -->
  <xsl:template name="related-work">
    <xsl:param name="type"/>
    <xsl:param name="subs" select="sub[contains('abcdfgklmnpqrstv', @code)]"/>
    <xsl:variable name="phrase" select="sub[@code = 'i'][1]"/>
    <xsl:variable name="named" select="fg:relation(fg:replace($phrase, $aroundRelation, ''), 'code')"/>
    <xsl:variable name="ownPrefix" select="concat('(', normalize-space($record/*[@tag = '003']), ')')"/>
    <xsl:variable name="ownNumber" select="sub[@code = 'w'][starts-with(., $ownPrefix) or not(starts-with(., '('))][1]"/>
    <xsl:if test="$subs[fg:fold(.)] or sub[@code = 'w' or @code = 'o']">
      <relation type="{fg:choose(boolean($named), $named, $type)}">
        <xsl:for-each select="$ownNumber">
          <xsl:attribute name="target"><xsl:value-of select="fg:replace(., '^\([^)]*\) ?', '')"/></xsl:attribute>
        </xsl:for-each>
        <title>
          <xsl:if test="$phrase"><xsl:attribute name="caption"><xsl:value-of select="$phrase"/></xsl:attribute></xsl:if>
          <xsl:call-template name="field-text">
            <xsl:with-param name="subs" select="$subs"/>
            <xsl:with-param name="isHeading" select="true()"/>
          </xsl:call-template>
        </title>
        <xsl:for-each select="sub[starts-with(../@tag, '7')][@code = 'w' or (@code = 'o' and ../@tag > 760)][not(. = $ownNumber)]">
          <identifier><xsl:value-of select="."/></identifier>
        </xsl:for-each>
      </relation>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
