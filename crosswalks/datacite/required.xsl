<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the values that DataCite requires are found. The needs and the writer both go by these. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://datacite.org/schema/kernel-4"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:variable name="work" select="/c:record/c:work"/>
  <xsl:variable name="content" select="$work | $work/c:variant"/>
  <xsl:variable name="versions" select="$content | $content/c:manifestation"/>
  <xsl:variable name="levels" select="$versions | $versions/c:item"/>
  <xsl:variable name="events" select="$versions/c:event[@type = 'production' or @type = 'publication' or @type = 'recording']"/>
  <xsl:variable name="credits" select="($versions | $events)/c:credit[normalize-space(c:agent/c:name)]"/>
  <xsl:variable name="titles" select="$levels/c:title[normalize-space()]"/>

  <!-- An EIDR number is a DOI too, but not one that DataCite registers. -->
  <xsl:variable name="doiPattern" select="'^(?i:doi: ?|info:doi/|https?://(?:dx\.)?doi\.org/)?(10\.(?!5240/)[0-9]{4,}(?:\.[0-9]+)*/\S+)$'"/>
  <xsl:variable name="statedDois" select="$levels/c:identifier[contains(., '10.')][fg:matches(normalize-space(), $doiPattern)]"/>
  <xsl:variable name="linkedDois" select="$levels/c:link[@typeCode = 'page'][fg:matches(normalize-space(), $doiPattern)]"/>
  <xsl:variable name="doi" select="($statedDois | $linkedDois[not($statedDois)])[1]"/>

  <!-- Where no director or other creator is named, those who produced the work are the nearest. -->
  <xsl:variable name="producers" select="$credits[c:role/@code = 'producer' or c:role/@code = 'production-company']"/>
  <xsl:variable name="namedCreators" select="$credits[fg:creditKind(.) = 'creator']"/>
  <xsl:variable name="creators" select="$namedCreators | $producers[not($namedCreators)]"/>

  <!-- DataCite's publisher is whoever publishes, distributes, holds or produces the work. -->
  <xsl:variable name="namedPublishers" select="$credits[fg:creditKind(.) = 'publisher']/c:agent/c:name[1]"/>
  <xsl:variable name="holders" select="$levels/c:holder[normalize-space()]"/>
  <xsl:variable name="publisher" select="($namedPublishers | $holders[not($namedPublishers)]
      | $credits[c:role/@code = 'production-company'][not($namedPublishers or $holders)]/c:agent/c:name[1])[1]"/>

  <!-- The year in which it was published, else that by which it is cited. A decade is no year. -->
  <xsl:variable name="dated" select="($versions | $events)/c:date[fg:matches(string(@code), '^[0-9]{4}')]"/>
  <xsl:variable name="statedYears" select="$dated[@type = 'publication year']"/>
  <xsl:variable name="issued" select="$statedYears | $dated[not($statedYears)][@typeCode = 'issued' or ../@type = 'publication']"/>
  <xsl:variable name="published" select="($issued | $dated[not($issued)][not(@typeCode = 'acquired' or @typeCode = 'modified')])[1]"/>
</xsl:stylesheet>
