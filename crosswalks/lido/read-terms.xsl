<?xml version="1.0" encoding="UTF-8"?>
<!-- Terms, names and dates, and the fields that classifications and measurements belong in. Attributes may lack their namespace. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:l="http://www.lido-schema.org" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="l fg">

  <xsl:template name="value">
    <xsl:attribute name="lang">
      <xsl:value-of select="ancestor-or-self::*[@xml:lang or @lang][1]/@*[local-name() = 'lang']"/>
    </xsl:attribute>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- The current concept, once in each language. Synonyms and words that were added for searching are left out. -->
  <xsl:template name="terms">
    <xsl:param name="field"/>
    <xsl:param name="type"/>
    <xsl:variable name="all" select="(l:term | */*[local-name() = 'prefLabel'])[normalize-space()]
                                     [not((@l:addedSearchTerm | @addedSearchTerm) = 'yes')]"/>
    <xsl:variable name="preferred" select="$all[fg:code('lido-terms', string(@l:pref | @pref)) = 'preferred-term']"/>
    <xsl:variable name="address" select="(l:conceptID | */@*[local-name() = 'about'])[starts-with(normalize-space(), 'http')]"/>
    <xsl:for-each select="fg:distinct($preferred | $all[not($preferred)])">
      <xsl:element name="{$field}">
        <xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute>
        <xsl:attribute name="ref"><xsl:value-of select="normalize-space($address)"/></xsl:attribute>
        <xsl:call-template name="value"/>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <!-- One term of the current concept: the first that a vocabulary knows, else the first. -->
  <xsl:template name="term">
    <xsl:param name="vocabulary"/>
    <xsl:variable name="all" select="(l:term | */*[local-name() = 'prefLabel'])[normalize-space()]"/>
    <xsl:variable name="known" select="$all[$vocabulary and fg:code(string($vocabulary), string(.))]"/>
    <xsl:value-of select="normalize-space($known | $all[not($known)])"/>
  </xsl:template>

  <!-- What the current person, body, place or object is called. A value may stand only in an element for display. -->
  <xsl:template name="name">
    <xsl:variable name="all" select=".//l:appellationValue[normalize-space()][not(ancestor::l:partOfPlace
            or ancestor::l:vitalPlaceActor)]"/>
    <xsl:variable name="preferred" select="$all[fg:code('lido-terms', string(@l:pref | @pref)) = 'preferred-term']"/>
    <xsl:variable name="shown" select="descendant-or-self::*[starts-with(local-name(), 'display')][normalize-space()]"/>
    <xsl:choose>
      <xsl:when test="$all"><xsl:value-of select="$preferred | $all[not($preferred)]"/></xsl:when>
      <xsl:when test="$shown"><xsl:value-of select="$shown"/></xsl:when>
      <xsl:otherwise><xsl:value-of select=".//l:objectNote[not((@l:type | @type) = 'type')]"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The date as it is shown, unless that names no year and the limits do. -->
  <xsl:template name="date">
    <xsl:variable name="from" select="normalize-space(.//l:earliestDate)"/>
    <xsl:variable name="to" select="normalize-space(.//l:latestDate)"/>
    <xsl:choose>
      <xsl:when test="fg:matches(string(l:displayDate), '[0-9]{4}') or not($from or $to)"><xsl:value-of select="l:displayDate"/></xsl:when>
      <xsl:when test="$from = $to or not($to)"><xsl:value-of select="$from"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="concat(fg:choose(boolean($from), $from, '..'), '/', $to)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- film, image, text or object. Most of what a film museum has is no film, so that takes a sign. -->
  <xsl:template name="kind">
    <xsl:variable name="byType">
      <xsl:for-each select=".//l:objectWorkType/descendant::*[not(*)] | .//l:objectWorkType/*/@*[local-name() = 'about']">
        <xsl:variable name="word" select="fg:replace(normalize-space(), ' *[(,].*$', '')"/>
        <xsl:variable name="listed" select="fg:code('object-types', $word)"/>
        <xsl:variable name="general" select="substring-before(concat(fg:code('work-kinds', $word), '-'), '-')"/>
        <xsl:choose>
          <xsl:when test="$listed"><xsl:value-of select="concat(substring-before($listed, '-'), ' ')"/></xsl:when>
          <xsl:when test="fg:code('picture-words', $word)">image </xsl:when>
          <xsl:when test="$general = 'film' or $general = 'text' or $general = 'image'">
            <xsl:value-of select="concat($general, ' ')"/>
          </xsl:when>
          <xsl:when test="fg:matches($word, '(?i)(film|filme|films|filmi|video|videos|elokuva)$')">film </xsl:when>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="string($byType)"><xsl:value-of select="substring-before($byType, ' ')"/></xsl:when>
      <xsl:when test=".//l:classification/l:term[. = 'VIDEO' or fg:code('object-types', string(.)) = 'film-object']
                      or .//l:measurementType[fg:code('lido-terms', string(.)) = 'duration']">film</xsl:when>
      <xsl:when test=".//l:classification/l:term = 'TEXT'">text</xsl:when>
      <xsl:otherwise>object</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Called for the work and for the manifestation. It gives its value to the one that it belongs on. -->
  <xsl:template match="*" mode="class">
    <xsl:param name="level"/>
    <xsl:param name="isFilm"/>
    <xsl:variable name="type" select="string((@l:type | @type)[not(contains(., '://'))])"/>
    <xsl:variable name="named" select="fg:code('lido-terms', $type)"/>
    <xsl:variable name="term"><xsl:call-template name="term"/></xsl:variable>
    <xsl:variable name="languages" select="l:term[fg:code('lido-terms', string(@l:label | @label)) = 'language']"/>
    <xsl:variable name="field">
      <xsl:choose>
        <xsl:when test="$languages"/>
        <xsl:when test="contains(' genre form subject colour sound gauge language country ', concat(' ', $named, ' '))">
          <xsl:value-of select="$named"/>
        </xsl:when>
        <xsl:when test="$named = 'carrier' and fg:code('gauges', string($term))">gauge</xsl:when>
        <xsl:when test="$named = 'carrier'"><xsl:value-of select="fg:formatField(string($term))"/></xsl:when>
        <xsl:when test="$isFilm and fg:code('media-types', string($term)) = 'moving-image'">mediaType</xsl:when>
        <xsl:when test="$type and self::l:classification">detail</xsl:when>
        <xsl:when test="$isFilm and fg:code('object-types', string($term)) = 'film-carrier'">carrier</xsl:when>
        <xsl:otherwise>genre</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="isOfWork" select="contains(' genre form subject country detail ', concat(' ', $field, ' '))"/>
    <xsl:if test="string($field) and $isOfWork = ($level = 'work')">
      <xsl:call-template name="terms">
        <xsl:with-param name="field" select="$field"/>
        <xsl:with-param name="type" select="fg:choose($field = 'detail', $type, '')"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:for-each select="l:term[$languages and $level = 'manifestation']">
      <xsl:element name="{fg:choose(count(. | $languages) = count($languages), 'language', 'detail')}">
        <xsl:attribute name="type"><xsl:value-of select="fg:choose(@l:label or @label, string(@l:label | @label), $type)"/></xsl:attribute>
        <xsl:value-of select="."/>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="l:objectMeasurementsSet" mode="measure">
    <xsl:param name="isFilm"/>
    <xsl:variable name="sets" select=".//l:measurementsSet[normalize-space(l:measurementValue)]"/>
    <xsl:for-each select="$sets">
      <xsl:variable name="types" select="l:measurementType/descendant-or-self::*[not(*)][not(starts-with(., 'http'))]"/>
      <xsl:variable name="named" select="fg:code('lido-terms', string($types[fg:code('lido-terms', string(.))]))"/>
      <xsl:variable name="unit" select="normalize-space(l:measurementUnit/descendant-or-self::*[not(*)][not(starts-with(., 'http'))])"/>
      <xsl:variable name="text" select="normalize-space(concat(l:measurementValue, ' ', $unit))"/>
      <xsl:choose>
        <!-- Many languages have one word for a running time and a length, so the unit decides. -->
        <xsl:when test="$isFilm and ($named = 'duration' or ($named != 'gauge' and fg:formatField($text) = 'duration'))">
          <duration unit="{$unit}"><xsl:value-of select="l:measurementValue"/></duration>
        </xsl:when>
        <xsl:when test="$isFilm and $named = 'length' and not($unit = 'cm' or $unit = 'mm')">
          <length unit="{$unit}"><xsl:value-of select="l:measurementValue"/></length>
        </xsl:when>
        <xsl:when test="$isFilm and ($named = 'gauge' or $named = 'carrier' or $named = 'width') and fg:code('gauges', $text)">
          <gauge><xsl:value-of select="$text"/></gauge>
        </xsl:when>
        <xsl:when test="$isFilm and $named = 'aspectRatio'">
          <aspectRatio><xsl:value-of select="l:measurementValue"/></aspectRatio>
        </xsl:when>
        <xsl:otherwise><detail type="{normalize-space($types)}"><xsl:value-of select="$text"/></detail></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:for-each select="l:displayObjectMeasurements[not($sets)][1]">
      <xsl:variable name="field" select="fg:choose($isFilm, fg:formatField(string(.)), 'detail')"/>
      <xsl:element name="{$field}">
        <xsl:if test="$field = 'detail'"><xsl:attribute name="type">dimensions</xsl:attribute></xsl:if>
        <xsl:value-of select="."/>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="material">
    <xsl:param name="isFilm"/>
    <xsl:variable name="concepts" select=".//l:termMaterialsTech[normalize-space()]"/>
    <xsl:for-each select="$concepts | l:displayMaterialsTech[not($concepts)][1]">
      <xsl:variable name="text"><xsl:call-template name="term"/><xsl:value-of select="self::l:displayMaterialsTech"/></xsl:variable>
      <xsl:variable name="field" select="fg:formatField(string($text))"/>
      <xsl:choose>
        <xsl:when test="$isFilm and ($field = 'colour' or $field = 'sound' or fg:code('carriers', string($text))
                or fg:matches(string($text), '[0-9] ?mm'))">
          <xsl:element name="{$field}"><xsl:value-of select="$text"/></xsl:element>
        </xsl:when>
        <xsl:otherwise><detail type="material or technique"><xsl:value-of select="$text"/></detail></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
