<?xml version="1.0" encoding="UTF-8"?>
<!-- The notes of a MARC record. What is private goes to a field that is private again when the record is read back. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:template match="*" mode="statement"/>

  <xsl:template match="c:country" mode="statement">
    <field marc="257##">
      <sub code="a"><xsl:value-of select="fg:choose(boolean(@label) and string-length() &lt; 4, @label, .)"/></sub>
    </field>
  </xsl:template>

  <xsl:template match="c:form" mode="statement">
    <xsl:call-template name="field"><xsl:with-param name="marc" select="'380##'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="c:audience" mode="statement">
    <xsl:call-template name="field"><xsl:with-param name="marc" select="'521##'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="c:description" mode="statement">
    <xsl:call-template name="field">
      <xsl:with-param name="marc" select="fg:choose(boolean(@private), '590##', fg:choose(@type = 'contents', '5050#', '520##'))"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="c:ownership | c:preservationNote" mode="statement">
    <xsl:call-template name="field">
      <xsl:with-param name="marc" select="fg:choose(boolean(self::c:ownership), '5610#', '5830#')"/>
    </xsl:call-template>
  </xsl:template>

  <!-- These are written elsewhere, or hold another format's markup. -->
  <xsl:template match="c:item/c:note | c:detail[@markup] | c:note[@type = 'statement of responsibility'][not(@private)]
                       | c:manifestation/c:detail[@type = 'extent'][@marc or contains(., ' : ')]"
                mode="statement" priority="2"/>

  <xsl:template match="c:detail[@type = 'edition']" mode="statement" priority="1">
    <xsl:call-template name="field"><xsl:with-param name="marc" select="'250##'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="c:detail[@type = 'base'][not(@private)]" mode="statement" priority="1">
    <field marc="340##"><sub code="a"><xsl:value-of select="."/></sub></field>
  </xsl:template>

  <xsl:template match="c:note | c:detail" mode="statement">
    <xsl:variable name="tag" select="fg:code('marc-notes', @type)"/>
    <xsl:choose>
      <xsl:when test="not(@private) and (@marc or $tag or not(@type))">
        <xsl:call-template name="field">
          <xsl:with-param name="marc" select="concat(fg:choose(boolean($tag), $tag, '500'), fg:choose($tag = '511', '0#', '##'))"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <field marc="{fg:choose(boolean(@private), '590', '500')}##">
          <sub code="a">
            <xsl:if test="@type"><xsl:value-of select="concat(@type, ': ')"/></xsl:if>
            <xsl:call-template name="with-unit"/>
          </sub>
        </field>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The words go to $a, and the statement's address to $u. -->
  <xsl:template match="c:rights | c:link[@typeCode = 'rights']" mode="statement">
    <xsl:variable name="isAddress" select="fg:matches(., '^\s*https?://\S+\s*$')"/>
    <xsl:variable name="address" select="fg:choose(boolean(@code), @code, fg:choose($isAddress, ., @ref))"/>
    <xsl:choose>
      <xsl:when test="@type = 'holder'">
        <field marc="542{fg:choose(boolean(@private), '0', '1')}#"><sub code="d"><xsl:value-of select="."/></sub></field>
      </xsl:when>
      <xsl:when test="@private">
        <field marc="5420#"><sub code="n"><xsl:value-of select="."/></sub></field>
      </xsl:when>
      <xsl:when test="$isAddress">
        <field marc="540##"><sub code="a"><xsl:value-of select="@label"/></sub><sub code="u"><xsl:value-of select="$address"/></sub></field>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="field">
          <xsl:with-param name="marc" select="fg:choose(@type = 'access', '506##', '540##')"/>
          <xsl:with-param name="after"><sub code="u"><xsl:value-of select="$address"/></sub></xsl:with-param>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="c:event" mode="statement">
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="@type = 'preservation' or .//c:preservationNote or .//c:address or .//c:storage or .//c:ownership or .//c:enteredBy
                        or .//@private">5830#</xsl:when>
        <xsl:when test="@type = 'award'">586##</xsl:when>
        <xsl:when test="@type = 'exhibition'">585##</xsl:when>
        <xsl:when test="count(. | $making) = count($making)">518##</xsl:when>
        <xsl:otherwise>500##</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:if test="count(. | $eventsToTell) = count($eventsToTell)">
      <field marc="{$tag}"><sub code="a"><xsl:apply-templates select="." mode="in-words"/></sub></field>
    </xsl:if>
  </xsl:template>

  <xsl:template name="contents">
    <field marc="5111#"><sub code="a"><xsl:call-template name="characters"/></sub></field>
    <field marc="50500">
      <xsl:for-each select="$parts/c:title[1]"><sub code="t"><xsl:value-of select="."/></sub></xsl:for-each>
    </field>
  </xsl:template>
</xsl:stylesheet>
