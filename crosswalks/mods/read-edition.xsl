<?xml version="1.0" encoding="UTF-8"?>
<!-- What a MODS record says of the edition, of its carriers and of the copies. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="http://www.loc.gov/mods/v3" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="m fg exsl">

  <!-- Physical descriptions that each have an extent or a carrier are different carriers, and so are extents that are whole phrases. -->
  <xsl:template name="edition">
    <xsl:param name="dates"/>
    <xsl:param name="credits"/>
    <xsl:variable name="descriptions"
                  select="(m:physicalDescription | m:relatedItem[@type = 'original']/m:physicalDescription)[normalize-space()]"/>
    <xsl:variable name="own" select="m:physicalDescription[normalize-space()]"/>
    <xsl:variable name="areOne"
                  select="count($own[m:extent]) &lt; 2 and count($own[m:form[@type = 'carrier'] or m:internetMediaType]) &lt; 2"/>
    <xsl:variable name="first" select="$own[$areOne or position() = 1]"/>
    <manifestation>
      <xsl:for-each select="m:identifier[not(@invalid)][fg:matches(@type, $editionNumbers)]">
        <xsl:call-template name="identifier"/>
      </xsl:for-each>
      <xsl:if test="string($uniformTitle)"><title type="title proper"><xsl:value-of select="$mainTitle"/></title></xsl:if>
      <xsl:copy-of select="$dates"/>
      <xsl:call-template name="carrier"><xsl:with-param name="description" select="$first"/></xsl:call-template>
      <xsl:apply-templates select="*" mode="edition"><xsl:with-param name="headings" select="$credits"/></xsl:apply-templates>
      <xsl:copy-of select="$credits"/>
    </manifestation>
    <xsl:for-each select="$descriptions">
      <xsl:if test="count(. | $first) > count($first)">
        <manifestation>
          <xsl:if test="parent::m:relatedItem"><xsl:attribute name="type">original</xsl:attribute></xsl:if>
          <xsl:call-template name="carrier"><xsl:with-param name="description" select="."/></xsl:call-template>
        </manifestation>
      </xsl:if>
      <xsl:for-each select="m:extent[contains(., ' : ') or contains(., ' ; ')][position() > 1]">
        <manifestation>
          <xsl:call-template name="extent">
            <xsl:with-param name="extent" select="."/>
            <xsl:with-param name="stated" select="/.."/>
          </xsl:call-template>
        </manifestation>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="carrier">
    <xsl:param name="description"/>
    <xsl:variable name="extents" select="$description/m:extent[normalize-space()]"/>
    <xsl:variable name="phrases" select="$extents[contains(., ' : ') or contains(., ' ; ')]"/>
    <xsl:variable name="measures"
                  select="$extents[not(. = $phrases or contains(., '('))][@unit or fg:matches(fg:formatField(.), 'duration|length')]"/>
    <xsl:variable name="others" select="$extents[not(. = $phrases or . = $measures)]"/>
    <xsl:variable name="stated">
      <xsl:for-each select="$measures">
        <xsl:variable name="text" select="normalize-space(concat(., ' ', @unit))"/>
        <xsl:variable name="field" select="fg:formatField($text)"/>
        <xsl:choose>
          <xsl:when test="$field = 'duration' or $field = 'length'">
            <xsl:element name="{$field}"><xsl:value-of select="$text"/></xsl:element>
          </xsl:when>
          <xsl:otherwise><detail type="extent"><xsl:value-of select="$text"/></detail></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:apply-templates select="$description/*[not(self::m:extent)]" mode="physical"/>
    </xsl:variable>
    <xsl:variable name="extent" select="($phrases | $others[not($phrases)])[1]"/>
    <xsl:call-template name="extent">
      <xsl:with-param name="extent" select="$extent"/>
      <xsl:with-param name="stated" select="exsl:node-set($stated)/*[string()]"/>
    </xsl:call-template>
    <xsl:for-each select="$others[. != $extent]"><detail type="extent"><xsl:value-of select="fg:tidy(.)"/></detail></xsl:for-each>
  </xsl:template>

  <xsl:template name="extent">
    <xsl:param name="extent"/>
    <xsl:param name="stated"/>
    <xsl:if test="$kind = 'film'"><mediaType>Moving Image</mediaType></xsl:if>
    <xsl:if test="$kind = 'sound recording'"><mediaType>Sound</mediaType></xsl:if>
    <detail type="extent"><xsl:value-of select="fg:tidy($extent)"/></detail>
    <xsl:call-template name="physical-description">
      <xsl:with-param name="extent" select="string($extent[$isFilm or $kind = 'sound recording'])"/>
      <xsl:with-param name="stated" select="$stated"/>
      <xsl:with-param name="systemNotes" select="$record[count(m:physicalDescription/m:extent) &lt; 2]/m:note[@type = 'system details']"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A form is sorted by its type, else by its text. MARC's and RDA's own lists are too general to name the carrier. -->
  <xsl:template match="m:form" mode="physical">
    <xsl:variable name="named" select="fg:code('annotation-types', fg:replace(@type, '^color$', 'colour'))"/>
    <xsl:variable name="field">
      <xsl:choose>
        <xsl:when test="fg:matches(@authority, '^(marc|rda|gmd)')">detail</xsl:when>
        <xsl:when test="fg:matches($named, '^(carrier|gauge|colour|sound|aspectRatio|duration)$')">
          <xsl:value-of select="$named"/>
        </xsl:when>
        <xsl:when test="@type = 'generation'">generation</xsl:when>
        <xsl:when test="fg:formatField(.) != 'carrier' or fg:parsed('carrier', .)"><xsl:value-of select="fg:formatField(.)"/></xsl:when>
        <xsl:otherwise>detail</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$field}">
      <xsl:if test="$field = 'detail'"><xsl:attribute name="type">physical form</xsl:attribute></xsl:if>
      <xsl:call-template name="source"/>
      <xsl:value-of select="fg:tidy(.)"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="m:internetMediaType" mode="physical">
    <carrier type="digital"><xsl:value-of select="normalize-space()"/></carrier>
  </xsl:template>

  <xsl:template match="m:digitalOrigin" mode="physical">
    <detail type="digital origin"><xsl:value-of select="normalize-space()"/></detail>
  </xsl:template>

  <xsl:template match="m:note" mode="physical"><xsl:call-template name="note"/></xsl:template>

  <xsl:template match="*" mode="physical"/>

  <xsl:template match="*" mode="edition"/>

  <xsl:template match="m:note" mode="edition">
    <xsl:if test="not(fg:code('marc-notes', @type) and contains($workNotes, fg:code('marc-notes', @type)))">
      <xsl:call-template name="note"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="m:relatedItem[@type = 'series']" mode="edition"><xsl:call-template name="relation"/></xsl:template>

  <xsl:template match="m:language[not(@objectPart = 'translation' or @objectPart = 'original')]" mode="edition">
    <xsl:call-template name="language">
      <xsl:with-param name="type" select="fg:replace(@objectPart, '(?i)^.*subtitle.*$', 'subtitles')"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Where a language is given as a code and in words, the code is the surer. -->
  <xsl:template name="language">
    <xsl:param name="type"/>
    <xsl:for-each select="m:languageTerm[@type = 'code' or not(../m:languageTerm[@type = 'code'][normalize-space()])]">
      <language>
        <xsl:if test="$type"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
        <xsl:call-template name="source"/>
        <xsl:value-of select="normalize-space()"/>
      </language>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="m:originInfo" mode="edition">
    <xsl:param name="headings"/>
    <xsl:variable name="isEditions" select="count(. | $origins) = count($origins)"/>
    <!-- In a record made from MARC, the date of capture is that of filming. -->
    <xsl:for-each select="m:dateCaptured | self::*[count(. | $digitising) = count($digitising)]/*[starts-with(local-name(), 'date')]">
      <date type="{fg:choose($isFromMarc, 'event', 'digitised')}"><xsl:value-of select="normalize-space()"/></date>
    </xsl:for-each>
    <xsl:for-each select="m:dateModified"><date type="modified"><xsl:value-of select="normalize-space()"/></date></xsl:for-each>
    <xsl:for-each select="m:edition"><detail type="edition"><xsl:value-of select="fg:bare(.)"/></detail></xsl:for-each>
    <xsl:if test="$isEditions">
      <xsl:for-each select="m:place[not(starts-with(m:placeTerm/@authority, 'iso3166'))]/m:placeTerm[not(@type = 'code')]">
        <xsl:call-template name="imprint-place"/>
      </xsl:for-each>
      <xsl:for-each select="fg:distinct(m:publisher)">
        <xsl:call-template name="imprint-credit">
          <xsl:with-param name="headings" select="$headings"/>
          <xsl:with-param name="role">
            <xsl:choose>
              <xsl:when test="starts-with(../@eventType, 'produc')">Production Company</xsl:when>
              <xsl:when test="starts-with(../@eventType, 'distribut')">Distributor</xsl:when>
              <xsl:when test="starts-with(../@eventType, 'manufactur')">Manufacturer</xsl:when>
              <xsl:otherwise>Publisher</xsl:otherwise>
            </xsl:choose>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <!-- A physical location is the holder, unless it is typed or written like a place in the building. -->
  <xsl:template match="m:location[(m:physicalLocation | m:shelfLocator | m:holdingSimple)[normalize-space()]]" mode="edition">
    <xsl:variable name="shelves"
                  select="m:physicalLocation[fg:matches(concat(@type, @displayLabel), '(?i)shelf|box|folder|contain|series|location|vault')
                                             or (fg:matches(., '\d|^\s*\p{Ll}\S*\s*$') and fg:locationField(.) != 'holder')]"/>
    <xsl:variable name="copies" select="m:holdingSimple/m:copyInformation"/>
    <item>
      <xsl:for-each select="m:physicalLocation[not(. = $shelves)]">
        <holder><xsl:call-template name="source"/><xsl:value-of select="fg:bare(.)"/></holder>
      </xsl:for-each>
      <xsl:for-each select="$shelves | m:shelfLocator | $copies/m:subLocation | $copies/m:shelfLocator">
        <storage><xsl:value-of select="fg:tidy(.)"/></storage>
      </xsl:for-each>
      <xsl:for-each select="$copies/m:itemIdentifier">
        <identifier private="true"><xsl:copy-of select="@type"/><xsl:value-of select="."/></identifier>
      </xsl:for-each>
      <xsl:for-each select="$copies/m:note"><xsl:call-template name="note"/></xsl:for-each>
    </item>
  </xsl:template>
</xsl:stylesheet>
