<?xml version="1.0" encoding="UTF-8"?>
<!-- What a MARC record says of the edition, of its carriers and of the library's copies. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="m fg exsl">

  <xsl:variable name="extents" select="$fields[@tag = '300'][not(@script)]"/>
  <xsl:variable name="codedCarriers" select="$record/m:controlfield[@tag = '007'][starts-with(., 'm') or starts-with(., 'v')]"/>

  <!-- Each further 300 is another carrier, such as the negative beside the print. What is said of the edition stays with the first. -->
  <xsl:template name="edition">
    <xsl:param name="dates"/>
    <xsl:param name="credits"/>
    <manifestation>
      <xsl:if test="string-length($fixed) >= 38">
        <xsl:attribute name="marc008"><xsl:value-of select="translate(substring($fixed, 1, 40), ' ', '#')"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="key('tagged', '035') | key('tagged', '010')" mode="number"/>
      <xsl:if test="string($uniformTitle)"><title type="title proper"><xsl:value-of select="$mainTitle"/></title></xsl:if>
      <xsl:copy-of select="$dates"/>
      <xsl:call-template name="carrier"><xsl:with-param name="place" select="1"/></xsl:call-template>
      <xsl:if test="not(key('tagged', '041')/sub[@code = 'a' or @code = 'd']) and fg:matches(substring($fixed, 36, 3), '^[a-z]{3}$')">
        <language scheme="ISO 639-2"><xsl:value-of select="substring($fixed, 36, 3)"/></language>
      </xsl:if>
      <xsl:apply-templates select="field" mode="edition"><xsl:with-param name="headings" select="$credits"/></xsl:apply-templates>
      <xsl:copy-of select="$credits"/>
      <xsl:call-template name="copies"/>
    </manifestation>
    <xsl:for-each select="$extents[position() > 1]">
      <manifestation>
        <xsl:call-template name="carrier"><xsl:with-param name="place" select="position() + 1"/></xsl:call-template>
      </manifestation>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="edition-dates">
    <xsl:variable name="typed">
      <xsl:for-each select="field[not(@script)][@tag = '260' or @tag = '264']/sub[@code = 'c'] | key('tagged', '261')/sub[@code = 'd']">
        <xsl:call-template name="imprint-dates">
          <xsl:with-param name="text" select="string(.)"/>
          <xsl:with-param name="type">
            <xsl:choose>
              <xsl:when test="../@tag != '264'">issued</xsl:when>
              <xsl:when test="../@ind2 = '0'">created</xsl:when>
              <xsl:when test="../@ind2 = '2'">distributed</xsl:when>
              <xsl:when test="../@ind2 = '3'">manufactured</xsl:when>
              <xsl:when test="../@ind2 = '4'">copyright</xsl:when>
              <xsl:otherwise>issued</xsl:otherwise>
            </xsl:choose>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="dates" select="exsl:node-set($typed)/*"/>
    <xsl:variable name="dateType" select="substring($fixed, 7, 1)"/>
    <xsl:variable name="first">
      <xsl:call-template name="coded-date"><xsl:with-param name="text" select="substring($fixed, 8, 4)"/></xsl:call-template>
    </xsl:variable>
    <xsl:variable name="second" select="fg:match(substring($fixed, 12, 4), '^[12]\d{3}$')"/>
    <xsl:copy-of select="$dates[@type = 'issued']"/>
    <xsl:copy-of select="$dates[@type != 'issued' and @type != 'copyright']"/>
    <xsl:if test="string($first) and not($dates[fg:parsed('date', .)][@type != 'copyright' or starts-with(., $first)])">
      <date type="issued">
        <xsl:value-of select="$first"/>
        <xsl:if test="$second and fg:matches($dateType, '[dikmq]')"><xsl:value-of select="concat('/', $second)"/></xsl:if>
      </date>
    </xsl:if>
    <xsl:copy-of select="fg:distinct($dates[@type = 'copyright'])"/>
    <xsl:if test="$dateType = 't' and $second and not($dates[@type = 'copyright'])">
      <date type="copyright"><xsl:value-of select="$second"/></date>
    </xsl:if>
  </xsl:template>

  <!-- A 007 is taken for a 300 only where they can be paired. -->
  <xsl:template name="carrier">
    <xsl:param name="place"/>
    <xsl:variable name="extent" select="$extents[$place]"/>
    <xsl:variable name="isOnly" select="count($extents) &lt; 2"/>
    <xsl:variable name="codes" select="$codedCarriers[$isOnly or count($codedCarriers) = count($extents)][$isOnly or position() = $place]"/>
    <xsl:variable name="times" select="$fields[$place = 1][@tag = '306']/sub[@code = 'a'][fg:matches(., '^\d\d[0-5]\d[0-5]\d$')]"/>
    <xsl:variable name="stated">
      <!-- DVDs were coded as laser discs until they had a code of their own, and only their size tells. -->
      <xsl:for-each select="$codes[starts-with(., 'v')][not(substring(., 5, 1) = 'g' and fg:matches($extent, '4 3/4|12 cm'))]">
        <carrier><xsl:value-of select="fg:label('marc-007', concat('v04', substring(., 5, 1)))"/></carrier>
      </xsl:for-each>
      <xsl:if test="count($times) = 1"><duration><xsl:value-of select="fg:replace($times, '(\d\d)(?=\d)', '$1:')"/></duration></xsl:if>
      <generation><xsl:value-of select="fg:bare($extent/sub[@code = '3'])"/></generation>
    </xsl:variable>
    <xsl:variable name="implied">
      <xsl:if test="$isOnly and $recordType = 'g' and substring($fixed, 30, 1) = 'o'"><carrier>Online resource</carrier></xsl:if>
      <xsl:apply-templates select="$codes[1]" mode="coded"/>
      <xsl:if test="$isFilm and substring($fixed, 34, 1) = 'm'"><carrier>Film</carrier></xsl:if>
      <xsl:if test="$place = 1 and $recordType = 'g' and $isFilm and substring($fixed, 19, 3) > 0">
        <duration><xsl:value-of select="concat(number(substring($fixed, 19, 3)), ' min.')"/></duration>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="$kind = 'film'"><mediaType>Moving Image</mediaType></xsl:if>
    <xsl:if test="$kind = 'sound recording'"><mediaType>Sound</mediaType></xsl:if>
    <xsl:for-each select="$extent"><detail type="extent"><xsl:call-template name="field-text"/></detail></xsl:for-each>
    <xsl:if test="$isFilm or $kind = 'sound recording'">
      <xsl:call-template name="physical-description">
        <xsl:with-param name="extent">
          <xsl:call-template name="joined"><xsl:with-param name="subs" select="$extent/sub[contains('abcf', @code)]"/></xsl:call-template>
        </xsl:with-param>
        <xsl:with-param name="stated" select="fg:distinct(exsl:node-set($stated)/*)"/>
        <xsl:with-param name="implied" select="exsl:node-set($implied)/*[string()]"/>
        <xsl:with-param name="systemNotes" select="$fields[$isOnly][contains('345 346 347 538', @tag)]/sub[contains('abc', @code)]"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- A blank at position 5 means silent, unless the field is simply not filled in. -->
  <xsl:template match="m:controlfield" mode="coded">
    <xsl:variable name="codes" select="translate(., concat(' ', $blanks), '0000000')"/>
    <xsl:variable name="of" select="substring($codes, 1, 1)"/>
    <carrier><xsl:value-of select="fg:label('marc-007', concat($of, '01', substring($codes, 2, 1)))"/></carrier>
    <gauge><xsl:value-of select="fg:label('marc-007', concat($of, '07', substring($codes, 8, 1)))"/></gauge>
    <colour><xsl:value-of select="fg:label('marc-007', concat($of, '03', substring($codes, 4, 1)))"/></colour>
    <xsl:if test="substring($codes, 6, 3) != '000' and string-length($codes) > 7">
      <sound><xsl:value-of select="fg:label('marc-007', concat($of, '05', substring($codes, 6, 1)))"/></sound>
    </xsl:if>
    <generation><xsl:value-of select="fg:label('marc-007', concat($of, '11', substring($codes, 12, 1)))"/></generation>
    <detail type="base"><xsl:value-of select="fg:label('marc-007', concat($of, '12', substring($codes, 13, 1)))"/></detail>
  </xsl:template>

  <xsl:template match="field" mode="edition">
    <xsl:if test="fg:code('marc-notes', @tag) and not(contains($workNotes, @tag))"><xsl:call-template name="note"/></xsl:if>
  </xsl:template>

  <xsl:template match="field[@tag = '020' or @tag = '028' or (@tag = '024' and @ind1 != '7' and @ind1 != '8')]" mode="edition">
    <xsl:apply-templates select="." mode="number"/>
  </xsl:template>

  <xsl:template match="field" mode="number">
    <xsl:variable name="scheme">
      <xsl:choose>
        <xsl:when test="@tag = '010'">LCCN</xsl:when>
        <xsl:when test="@tag = '020'">ISBN</xsl:when>
        <xsl:when test="@tag = '024'">
          <xsl:value-of select="fg:split('ISRC UPC ISMN EAN SICI', ' ')[number(current()/@ind1) + 1]"/>
        </xsl:when>
        <xsl:when test="@tag = '028'"><xsl:value-of select="fg:bare(sub[@code = 'b'])"/></xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:for-each select="sub[@code = 'a']">
      <identifier marc="{../@tag}{../@ind1}{../@ind2}">
        <xsl:if test="string($scheme)"><xsl:attribute name="scheme"><xsl:value-of select="$scheme"/></xsl:attribute></xsl:if>
        <xsl:if test="../@tag = '028'"><xsl:attribute name="type">publisher's number</xsl:attribute></xsl:if>
        <xsl:value-of select="fg:choose(../@tag = '020', fg:match(., '^\S+'), fg:bare(.))"/>
      </identifier>
    </xsl:for-each>
  </xsl:template>

  <!-- Until 2007, subtitles stood in $b. -->
  <xsl:template match="field[@tag = '041']" mode="edition">
    <xsl:apply-templates select="sub[@code = 'a' or @code = 'd']" mode="language"/>
    <xsl:apply-templates select="sub[@code = 'j' or (@code = 'b' and $isFilm and not(../sub/@code = 'j'))]" mode="language">
      <xsl:with-param name="type" select="'subtitles'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="sub[@code = 'p']" mode="language"><xsl:with-param name="type" select="'captions'"/></xsl:apply-templates>
    <xsl:apply-templates select="sub[@code = 'i']" mode="language">
      <xsl:with-param name="type" select="'intertitles'"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Older records run their codes together, as in engfre. -->
  <xsl:template match="sub" mode="language">
    <xsl:param name="type"/>
    <xsl:variable name="scheme" select="fg:choose(../@ind2 = '7', ../sub[@code = '2'], 'ISO 639-2')"/>
    <xsl:for-each select="fg:split(fg:replace(., '(?&lt;=^(?:[a-z]{3})+)(?=(?:[a-z]{3})+$)', ' '), '[ ,.]')">
      <language scheme="{$scheme}">
        <xsl:if test="$type"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
        <xsl:value-of select="."/>
      </language>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '245']" mode="edition">
    <xsl:for-each select="sub[@code = 'c']">
      <note type="statement of responsibility"><xsl:copy-of select="../@script"/><xsl:value-of select="."/></note>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '250']" mode="edition">
    <detail type="edition">
      <xsl:call-template name="field-text"><xsl:with-param name="isHeading" select="true()"/></xsl:call-template>
    </detail>
  </xsl:template>

  <!-- In the 261 of old records, $a is the producer, $b the distributor and $f the place. -->
  <xsl:template match="field[@tag = '260' or @tag = '261' or @tag = '264'][not(@script)]" mode="edition">
    <xsl:param name="headings"/>
    <xsl:for-each select="sub[@code = fg:choose(../@tag = '261', 'f', 'a')]"><xsl:call-template name="imprint-place"/></xsl:for-each>
    <xsl:for-each select="sub[@code = 'b' or (@code = 'a' and ../@tag = '261')]">
      <xsl:call-template name="imprint-credit">
        <xsl:with-param name="headings" select="$headings"/>
        <xsl:with-param name="role">
          <xsl:choose>
            <xsl:when test="@code = 'a' or (../@tag = '264' and ../@ind2 = '0')">Production Company</xsl:when>
            <xsl:when test="../@tag = '261' or (../@tag = '264' and ../@ind2 = '2')">Distributor</xsl:when>
            <xsl:when test="../@tag = '264' and ../@ind2 = '3'">Manufacturer</xsl:when>
            <xsl:otherwise>Publisher</xsl:otherwise>
          </xsl:choose>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field[@tag = '260' or @tag = '264'][@script]" mode="edition">
    <note type="imprint"><xsl:call-template name="field-text"/></note>
  </xsl:template>

  <!-- A 490 whose first indicator is 1 is repeated by an 830. -->
  <xsl:template match="field[@tag = '440' or @tag = '830' or (@tag = '490' and not(@ind1 = '1' and ../field/@tag = '830'))]" mode="edition">
    <xsl:if test="sub[@code = 'a'][fg:fold(.)]">
      <relation type="series">
        <title>
          <xsl:call-template name="field-text">
            <xsl:with-param name="subs" select="sub[contains('anpv', @code)]"/>
            <xsl:with-param name="isHeading" select="true()"/>
          </xsl:call-template>
        </title>
      </relation>
    </xsl:if>
  </xsl:template>

  <!-- How the library came by a copy and what it did to it are private, whatever their indicators say. -->
  <xsl:template match="field[@tag = '541' or @tag = '561' or @tag = '583']" mode="edition">
    <xsl:element name="{fg:choose(@tag = '583', 'preservationNote', 'ownership')}">
      <xsl:call-template name="field-text"><xsl:with-param name="subs" select="sub[not(contains('01258', @code))]"/></xsl:call-template>
    </xsl:element>
  </xsl:template>

  <!-- Of a location, only the institution and the public note are shown. -->
  <xsl:template name="copies">
    <xsl:for-each select="key('tagged', '852')">
      <item>
        <holder><xsl:value-of select="fg:bare(sub[@code = 'a'])"/></holder>
        <storage>
          <xsl:call-template name="field-text">
            <xsl:with-param name="subs" select="sub[contains('bceghijklmnt', @code)]"/>
          </xsl:call-template>
        </storage>
        <xsl:for-each select="sub[@code = 'p']">
          <identifier type="barcode" private="true"><xsl:value-of select="."/></identifier>
        </xsl:for-each>
        <xsl:for-each select="sub[@code = 'x' or @code = 'z']">
          <note private="{@code = 'x'}"><xsl:value-of select="."/></note>
        </xsl:for-each>
      </item>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
