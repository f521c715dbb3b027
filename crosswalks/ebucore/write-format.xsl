<?xml version="1.0" encoding="UTF-8"?>
<!-- A format is an item together with its manifestation, or a manifestation that has no item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">

  <!-- What the content says of its form is true of every format. A link to watch it is a format of its own. -->
  <xsl:template name="formats">
    <xsl:variable name="above" select="(. | c:variant)/*[self::c:carrier or self::c:gauge or self::c:length or self::c:sound
        or self::c:colour or self::c:aspectRatio or self::c:duration[not(parent::c:part)]]"/>
    <xsl:variable name="copies" select="c:variant/c:manifestation/c:item | c:variant/c:manifestation[not(c:item)]"/>
    <xsl:for-each select="$copies">
      <xsl:variable name="own" select="(. | parent::c:manifestation)/*"/>
      <xsl:variable name="line" select="ancestor::*"/>
      <xsl:call-template name="format">
        <xsl:with-param name="all"
                        select="$own | $above[count(.. | $line) = count($line)][not(self::c:duration and $own/self::c:duration)]"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:if test="not($copies)"><xsl:call-template name="format"><xsl:with-param name="all" select="$above"/></xsl:call-template></xsl:if>
    <xsl:for-each select="(. | c:variant)/c:link[@typeCode = 'watch'][normalize-space()]">
      <format><xsl:apply-templates select="." mode="format"/></format>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="format">
    <xsl:param name="all"/>
    <xsl:variable name="isEdition" select="self::c:item or self::c:manifestation"/>
    <xsl:variable name="gathered" select="$all[self::c:item or self::c:title or self::c:language or self::c:mediaType or self::c:rights
        or self::c:collection or @typeCode = 'rights' or parent::c:manifestation and (self::c:credit or self::c:relation
        or self::c:event[@type = 'production' or @type = 'publication' or @type = 'recording'])]"/>
    <xsl:variable name="said" select="$all[count(. | $gathered) > count($gathered)][normalize-space()]"/>
    <xsl:variable name="plain" select="$said[not(@private)]"/>
    <xsl:variable name="id" select="$plain[self::c:identifier][count(.. | current()) = 1][not(@scheme or @type)]
                                    [fg:matches(string(.), '^[A-Za-z0-9._-]+\z')][1]"/>
    <xsl:variable name="name" select="$plain[self::c:detail][@type = 'format name'][1]"/>
    <xsl:variable name="definition" select="$plain[self::c:detail][@type = 'format definition'][1]"/>
    <xsl:variable name="taken" select="$id | $name | $definition"/>
    <xsl:if test="$said">
      <format>
        <xsl:for-each select="$id"><xsl:attribute name="formatId"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="$name"><xsl:attribute name="formatName"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:for-each select="$definition"><xsl:attribute name="formatDefinition"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:if test="$isEdition">
          <xsl:call-template name="labelled">
            <xsl:with-param name="label" select="(ancestor-or-self::c:manifestation[1]/@type | ancestor::c:variant[1]/@type)[last()]"/>
          </xsl:call-template>
        </xsl:if>
        <xsl:apply-templates mode="format" select="$plain[count(. | $taken) > count($taken)]
                                                   [not(self::c:aspectRatio and . = $said[self::c:track]/c:aspectRatio)]"/>
        <xsl:apply-templates select="$said[@private]" mode="attribute"/>
      </format>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="format"><xsl:apply-templates select="." mode="attribute"/></xsl:template>

  <!-- Whatever EBUCore has no element for. -->
  <xsl:template match="*" mode="attribute">
    <technicalAttributeString>
      <xsl:call-template name="note-kind"><xsl:with-param name="isReadAsDetail" select="true()"/></xsl:call-template>
      <xsl:copy-of select="@unit"/>
      <xsl:for-each select="@scheme"><xsl:attribute name="formatLabel"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:apply-templates select="self::*[*]" mode="in-words"/>
      <xsl:value-of select="self::*[not(*)]"/>
    </technicalAttributeString>
  </xsl:template>

  <xsl:template match="c:carrier" mode="format">
    <xsl:choose>
      <xsl:when test="fg:matches(string(.), '^(video|audio|image|text|application)/\S+\z')">
        <mimeType><xsl:call-template name="term"/></mimeType>
      </xsl:when>
      <xsl:when test="@typeCode = 'digital' or (starts-with(@code, 'file') and not(@typeCode = 'physical'))">
        <containerFormat containerFormatName="{.}"/>
      </xsl:when>
      <xsl:otherwise><medium><xsl:call-template name="term"/></medium></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:duration" mode="format"><duration><xsl:call-template name="duration"/></duration></xsl:template>
  <xsl:template match="c:detail[@type = 'time start']" mode="format"><start><xsl:call-template name="time"/></start></xsl:template>
  <xsl:template match="c:detail[@type = 'time end']" mode="format"><end><xsl:call-template name="time"/></end></xsl:template>

  <xsl:template match="c:detail[@type = 'file size'][fg:matches(string(.), '^[0-9]{1,18}\z')]" mode="format">
    <fileSize><xsl:call-template name="amount"/></fileSize>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'data rate'][fg:matches(string(.), '^[0-9]{1,18}\z')]" mode="format">
    <overallBitRate><xsl:call-template name="amount"/></overallBitRate>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'checksum'][@scheme][fg:matches(string(.), '^([0-9A-Fa-f]{2})+\z')]" mode="format">
    <hash>
      <hashValue><xsl:value-of select="."/></hashValue>
      <hashFunction typeLabel="{@scheme}"/>
    </hash>
  </xsl:template>

  <xsl:template match="c:identifier[@scheme = 'File name' or @scheme = 'File Name']" mode="format">
    <fileName><xsl:value-of select="."/></fileName>
  </xsl:template>

  <xsl:template match="c:link[@typeCode = 'watch'][fg:isIri(string(.))]" mode="format">
    <locator typeLabel="{@type}"><xsl:value-of select="."/></locator>
  </xsl:template>

  <!-- A shelf is no locator. -->
  <xsl:template match="c:storage[fg:matches(string(.), '[/\\]')][fg:isUri(string(.))]" mode="format">
    <locator typeLabel="Storage"><xsl:value-of select="."/></locator>
  </xsl:template>

  <xsl:template match="c:date" mode="format">
    <xsl:choose>
      <xsl:when test="@doubt or not(fg:matches(string(@code), $exactDates))"><xsl:apply-templates select="." mode="attribute"/></xsl:when>
      <xsl:when test="@typeCode = 'modified'"><dateModified><xsl:call-template name="date-attributes"/></dateModified></xsl:when>
      <xsl:when test="@typeCode = 'created' or @type = 'created' or @type = 'encoded'">
        <dateCreated><xsl:call-template name="date-attributes"/></dateCreated>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="attribute"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:aspectRatio[@code > 0 and @code &lt; 100]" mode="format">
    <videoFormat><xsl:call-template name="ratio"/></videoFormat>
  </xsl:template>

  <xsl:template name="amount">
    <xsl:copy-of select="@unit"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- The schema takes whole numbers only. -->
  <xsl:template name="ratio">
    <xsl:variable name="isWhole" select="fg:matches(string(.), '^[0-9]{1,4}:[0-9]{1,4}\z')"/>
    <aspectRatio>
      <xsl:call-template name="labelled"/>
      <factorNumerator><xsl:value-of select="fg:choose($isWhole, substring-before(., ':'), string(round(@code * 100)))"/></factorNumerator>
      <factorDenominator><xsl:value-of select="fg:choose($isWhole, substring-after(., ':'), '100')"/></factorDenominator>
    </aspectRatio>
  </xsl:template>
</xsl:stylesheet>
