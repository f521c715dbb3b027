<?xml version="1.0" encoding="UTF-8"?>
<!-- LIDO. A record describes one object in a museum, and so becomes a work with one copy. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:l="http://www.lido-schema.org" xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="l fg">
  <xsl:include href="read-terms.xsl"/>
  <xsl:include href="read-events.xsl"/>
  <xsl:include href="read-resources.xsl"/>

  <xsl:template match="/"><xsl:apply-templates select="l:lido | l:lidoWrap/l:lido"/></xsl:template>

  <xsl:template match="*"/>

  <xsl:template match="l:lido">
    <xsl:variable name="kind"><xsl:call-template name="kind"/></xsl:variable>
    <xsl:variable name="isFilm" select="$kind = 'film'"/>
    <!-- The blocks repeat for each language. Their words add up, whereas their facts are the same. -->
    <xsl:variable name="words" select="l:descriptiveMetadata"/>
    <xsl:variable name="classes" select="$words/l:objectClassificationWrap/*/*"/>
    <xsl:variable name="repositories" select="($words//l:repositoryWrap[*])[1]/l:repositorySet"/>
    <xsl:variable name="former" select="$repositories[fg:matches(concat(@l:type, @type), '(?i)former|ehemal|früher')]"/>
    <xsl:variable name="present" select="$repositories[count(. | $former) > count($former)]"/>
    <xsl:variable name="events" select="($words/l:eventWrap[*])[1]/l:eventSet"/>
    <xsl:variable name="record" select="l:administrativeMetadata[1]/l:recordWrap"/>
    <work key="{normalize-space(l:lidoRecID)}" type="{fg:choose($isFilm, '', $kind)}">
      <xsl:for-each select="fg:distinct(l:lidoRecID | l:objectPublishedID | $record/l:recordID)">
        <identifier scheme="{@l:source | @source}"><xsl:value-of select="."/></identifier>
      </xsl:for-each>
      <xsl:apply-templates select="fg:distinct($words//l:titleSet/l:appellationValue)" mode="title"/>
      <xsl:for-each select="fg:distinct($words//l:objectDescriptionSet/l:descriptiveNoteValue)">
        <description type="{(../@l:type | ../@type)[not(contains(., '://'))]}"><xsl:call-template name="value"/></description>
      </xsl:for-each>
      <xsl:apply-templates select="$classes" mode="class">
        <xsl:with-param name="level" select="'work'"/>
        <xsl:with-param name="isFilm" select="$isFilm"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$events" mode="event"><xsl:with-param name="isFilm" select="$isFilm"/></xsl:apply-templates>
      <xsl:apply-templates select="$words//l:subjectSet | ($words//l:relatedWorksWrap[*])[1]/l:relatedWorkSet"/>
      <xsl:apply-templates select="(l:administrativeMetadata/l:rightsWorkWrap[*])[1]/l:rightsWorkSet" mode="rights"/>
      <xsl:apply-templates select="$record/*"/>
      <xsl:variable name="resources" select="(l:administrativeMetadata/l:resourceWrap[*])[1]/l:resourceSet"/>
      <xsl:apply-templates select="$resources" mode="pictures"><xsl:with-param name="isFilm" select="$isFilm"/></xsl:apply-templates>
      <manifestation>
        <xsl:apply-templates select="$classes" mode="class">
          <xsl:with-param name="level" select="'manifestation'"/>
          <xsl:with-param name="isFilm" select="$isFilm"/>
        </xsl:apply-templates>
        <xsl:apply-templates mode="measure" select="($words//l:objectMeasurementsWrap[*])[1]/l:objectMeasurementsSet">
          <xsl:with-param name="isFilm" select="$isFilm"/>
        </xsl:apply-templates>
        <xsl:apply-templates mode="material" select="$events/l:event/l:eventMaterialsTech | ($words//l:objectMaterialsTechWrap[*])[1]/*">
          <xsl:with-param name="isFilm" select="$isFilm"/>
        </xsl:apply-templates>
        <item>
          <xsl:for-each select="$present/l:workID"><identifier><xsl:value-of select="."/></identifier></xsl:for-each>
          <xsl:for-each select="$present/l:repositoryName | $present[not(l:repositoryName)]/l:displayRepository">
            <holder><xsl:call-template name="name"/></holder>
          </xsl:for-each>
          <!-- It may be a town or a shelf, and only the second would do harm. -->
          <xsl:for-each select="$present/l:repositoryLocation"><storage><xsl:call-template name="name"/></storage></xsl:for-each>
          <xsl:for-each select="$former/l:repositoryName"><ownership><xsl:call-template name="name"/></ownership></xsl:for-each>
          <xsl:apply-templates select="($words//l:inscriptionsWrap[*])[1]/l:inscriptions | ($words//l:displayStateEditionWrap[*])[1]/*"/>
        </item>
        <xsl:apply-templates select="$resources" mode="videos"/>
      </manifestation>
    </work>
  </xsl:template>

  <xsl:template match="l:appellationValue" mode="title">
    <xsl:variable name="stated" select="fg:replace(string(../@l:type | ../@type), '^.*[/#]', '')"/>
    <xsl:variable name="rank" select="fg:code('lido-terms', string(@l:pref | @pref))"/>
    <title>
      <xsl:attribute name="type">
        <xsl:choose>
          <xsl:when test="$rank = 'preferred-term' and not(fg:code('title-types', $stated) = 'original')">preferred</xsl:when>
          <xsl:when test="$rank = 'other-term' and not(fg:code('title-types', $stated))">alternative</xsl:when>
          <xsl:when test="not(fg:matches($stated, '^(lido)?[0-9]+$'))"><xsl:value-of select="$stated"/></xsl:when>
        </xsl:choose>
      </xsl:attribute>
      <xsl:call-template name="value"/>
    </title>
  </xsl:template>

  <xsl:template match="l:subjectSet">
    <xsl:for-each select="l:displaySubject[not(../l:subject/*[normalize-space()])]">
      <subject><xsl:call-template name="value"/></subject>
    </xsl:for-each>
    <xsl:apply-templates select="l:subject/*"/>
  </xsl:template>

  <xsl:template match="l:subjectConcept">
    <xsl:call-template name="terms"><xsl:with-param name="field" select="'subject'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="l:subjectActor | l:subjectEvent | l:subjectObject"><subject><xsl:call-template name="name"/></subject></xsl:template>
  <xsl:template match="l:subjectPlace"><coverage type="spatial"><xsl:call-template name="name"/></coverage></xsl:template>
  <xsl:template match="l:subjectDate"><coverage type="temporal"><xsl:call-template name="date"/></coverage></xsl:template>

  <xsl:template match="l:relatedWorkSet">
    <xsl:variable name="type"><xsl:for-each select="l:relatedWorkRelType"><xsl:call-template name="term"/></xsl:for-each></xsl:variable>
    <xsl:variable name="object" select="l:relatedWork/l:object"/>
    <xsl:variable name="title"><xsl:for-each select="l:relatedWork"><xsl:call-template name="name"/></xsl:for-each></xsl:variable>
    <xsl:if test="$object/l:objectID or $object/l:objectWebResource or normalize-space($title)">
      <relation type="{$type}" target="{normalize-space($object/l:objectID)}">
        <title><xsl:value-of select="$title"/></title>
        <xsl:for-each select="$object/l:objectID[position() > 1]"><identifier><xsl:value-of select="."/></identifier></xsl:for-each>
        <xsl:for-each select="$object/l:objectWebResource"><link><xsl:value-of select="."/></link></xsl:for-each>
      </relation>
    </xsl:if>
  </xsl:template>

  <xsl:template match="l:inscriptions">
    <xsl:for-each select="l:inscriptionTranscription | l:inscriptionDescription/l:descriptiveNoteValue">
      <note type="inscription"><xsl:call-template name="value"/></note>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="l:displayState"><detail type="state"><xsl:call-template name="value"/></detail></xsl:template>
  <xsl:template match="l:displayEdition"><detail type="edition"><xsl:call-template name="value"/></detail></xsl:template>
</xsl:stylesheet>
