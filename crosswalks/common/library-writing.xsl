<?xml version="1.0" encoding="UTF-8"?>
<!-- A library's record is flat. These are the parts of catalogue XML that the MARC and MODS writers gather from all its levels. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="writing.xsl"/>

  <xsl:variable name="work" select="/c:record/*[1]"/>
  <xsl:variable name="ownVersions" select="$work | $work/c:variant | $work/c:variant/c:manifestation"/>
  <xsl:variable name="parts" select="$work/c:part/descendant-or-self::c:part"/>
  <xsl:variable name="manifestations" select="($work | $parts)/c:variant/c:manifestation"/>
  <xsl:variable name="items" select="$manifestations/c:item"/>
  <xsl:variable name="versions" select="$ownVersions | $parts | $parts/c:variant | $manifestations"/>
  <xsl:variable name="levels" select="$versions | $items"/>
  <xsl:variable name="editions" select="$work/c:variant/c:manifestation"/>
  <xsl:variable name="making" select="$ownVersions/c:event[@type = 'production' or @type = 'recording' or @type = 'performance']"/>
  <xsl:variable name="publishing" select="$ownVersions/c:event[@type = 'publication']"/>
  <xsl:variable name="credits" select="($versions | $making | $publishing)/c:credit[c:agent/c:name[normalize-space()]]"/>

  <xsl:variable name="listedTitle" select="fg:title($work)"/>
  <xsl:variable name="listed" select="$ownVersions/c:title[. = $listedTitle][1]"/>

  <!-- Where a library gave the film one title and the edition another, the record is again headed by the edition's. -->
  <xsl:variable name="editionTitle" select="$editions[1]/c:title[@type = 'title proper'][$listed[1][@uniform and @type = 'original']]"/>
  <xsl:variable name="mainTitle" select="fg:choose(boolean($editionTitle), $editionTitle, $listedTitle)"/>
  <xsl:variable name="subtitles" select="$work/c:title[@typeCode = 'subtitle'][. != $mainTitle]"/>
  <xsl:variable name="uniformTitle" select="$work/c:title[@uniform][1]"/>
  <xsl:variable name="otherTitles"
                select="fg:distinct(($ownVersions | $editions/c:item)/c:title[. != $mainTitle][not(. = $subtitles or . = $uniformTitle)])"/>

  <xsl:variable name="filmYears" select="fg:years($work)"/>
  <xsl:variable name="filmDates" select="($work | $work/c:variant | $making)/c:date[not(@typeCode = 'acquired' or @typeCode = 'digitised'
                                         or @typeCode = 'modified' or @typeCode = 'available')]"/>
  <xsl:variable name="filmDate" select="$filmDates[$filmYears and contains(@code, substring($filmYears, 1, 3))]"/>
  <xsl:variable name="editionDates" select="($editions | $publishing)/c:date[not(@typeCode) or @typeCode = 'issued']"/>
  <xsl:variable name="publishers" select="$credits[@imprint or (fg:creditKind(.) = 'publisher' and not(c:role/@code = 'broadcaster'))]"/>

  <xsl:variable name="languages" select="($levels | $levels/c:track)/c:language"/>
  <xsl:variable name="rights" select="$levels/c:rights | $levels/c:link[@typeCode = 'rights']"/>
  <xsl:variable name="links" select="fg:distinct($levels/c:link[not(@typeCode = 'rights')])"/>
  <xsl:variable name="ownPage"><xsl:for-each select="$work"><xsl:call-template name="page"/></xsl:for-each></xsl:variable>

  <!-- A manifestation with what its copies and tracks say of it. -->
  <xsl:key name="physical" match="c:carrier | c:gauge | c:duration | c:length | c:sound | c:colour | c:aspectRatio | c:generation"
           use="generate-id(ancestor::c:manifestation[1][not(current()/ancestor::c:unit)])"/>

  <!-- A code of marc-kinds.tsv. A work is a film unless its kind or all its media types say otherwise. -->
  <xsl:variable name="kind">
    <xsl:variable name="media" select="$levels/c:mediaType/@code"/>
    <xsl:choose>
      <xsl:when test="$work/self::c:collection or $work/@type = 'installation'
                      or $work/@type = 'performance work'">mixed material</xsl:when>
      <xsl:when test="fg:code('marc-kinds', $work/@type)"><xsl:value-of select="fg:code('marc-kinds', $work/@type)"/></xsl:when>
      <xsl:when test="$media and not($media = 'moving-image')"><xsl:value-of select="fg:code('marc-kinds', $media)"/></xsl:when>
      <xsl:otherwise>film</xsl:otherwise>
    </xsl:choose>
  </xsl:variable>

  <!-- The article at the start of a title, which a catalogue does not sort by. Only English ones are sure without a language. -->
  <xsl:template name="article">
    <xsl:param name="title"/>
    <xsl:value-of select="fg:match($title, '^(?:The|An|A(?! (?:bout|la|nous|propos|is|to)\b)) (?=\S)')"/>
  </xsl:template>

  <!-- The relator code of a role, where MARC has one. -->
  <xsl:template name="relator">
    <xsl:choose>
      <xsl:when test="fg:code('marc-relators', @relator)"><xsl:value-of select="fg:code('marc-relators', @relator)"/></xsl:when>
      <xsl:when test="@code = 'editor' and $kind = 'film' and fg:code('marc-relators', .) != 'flm'">edm</xsl:when>
      <xsl:when test="fg:code('marc-relators', .)"><xsl:value-of select="fg:code('marc-relators', .)"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="fg:code('marc-relators', @code)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An agent's dates, as a heading has them. -->
  <xsl:template name="life-dates">
    <xsl:variable name="born" select="fg:match(c:date[@typeCode = 'birth']/@code, '^\d{4}\??')"/>
    <xsl:variable name="died" select="fg:match(c:date[@typeCode = 'death']/@code, '^\d{4}\??')"/>
    <xsl:if test="$born or $died"><xsl:value-of select="concat($born, '-', $died)"/></xsl:if>
    <xsl:value-of select="c:detail[@type = 'dates'][not($born or $died)]"/>
  </xsl:template>

  <!-- The credits and dates of making and publishing are written elsewhere, and so is the place of publication. -->
  <xsl:variable name="eventsToTell"
                select="$levels/c:event[count(. | $making | $publishing) > count($making | $publishing)
                                        or *[not(self::c:credit or self::c:date or (self::c:place and ../@type = 'publication'))]]"/>

  <!-- Neither format has a place for the part that an actor played, but a note on the cast. -->
  <xsl:template name="characters">
    <xsl:for-each select="$credits[not(@private)]/c:detail[@type = 'character'][not(@private)]">
      <xsl:value-of select="concat(fg:choose(position() = 1, '', ' ; '), ../c:agent/c:name, ' (', ., ')')"/>
    </xsl:for-each>
  </xsl:template>

  <!-- Nothing where only the identifier of the other work is known. -->
  <xsl:template name="related-title">
    <xsl:variable name="title" select="(c:title | c:name[not(../c:title)])[1]"/>
    <xsl:variable name="named"><xsl:call-template name="relation-title"/></xsl:variable>
    <xsl:value-of select="fg:choose(boolean($title), $title, fg:choose($named = @target, '', $named))"/>
  </xsl:template>
</xsl:stylesheet>
