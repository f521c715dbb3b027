<?xml version="1.0" encoding="UTF-8"?>
<!--
  MODS 3.7. The other stylesheets give every element whether it has a value or not, and this one leaves out the empty and the repeated.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.loc.gov/mods/v3"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:fg="urn:filmgate:functions"
                xmlns:exsl="http://exslt.org/common" exclude-result-prefixes="c fg exsl">
  <xsl:import href="../common/library-writing.xsl"/>
  <xsl:import href="../common/suppliers.xsl"/>
  <xsl:include href="write-headings.xsl"/>
  <xsl:include href="write-edition.xsl"/>
  <xsl:include href="write-content.xsl"/>

  <xsl:param name="provider"/>

  <xsl:key name="alike" match="/*" use="concat(local-name(), @type, @objectPart, @eventType, ' ', .)"/>

  <xsl:template match="/">
    <xsl:variable name="all">
      <xsl:for-each select="$work">
        <xsl:call-template name="titles"/>
        <xsl:apply-templates select="$credits[not(@imprint)]/c:agent | self::c:agent" mode="name"/>
        <xsl:if test="not(self::c:agent)">
          <typeOfResource collection="{fg:choose(boolean(self::c:collection), 'yes', '')}">
            <xsl:value-of select="fg:label('marc-kinds', $kind)"/>
          </typeOfResource>
        </xsl:if>
        <xsl:apply-templates select="$versions/c:genre | $versions/c:form" mode="content"/>
        <xsl:call-template name="origins"/>
        <xsl:apply-templates select="$languages" mode="language"/>
        <xsl:apply-templates select="$manifestations" mode="carrier"/>
        <xsl:apply-templates select="($levels | $levels/c:track)/*[not(self::c:genre or self::c:form)]" mode="content"/>
        <note type="performers"><xsl:call-template name="characters"/></note>
        <xsl:call-template name="identifiers"/>
        <xsl:call-template name="locations"/>
        <xsl:apply-templates select="$rights" mode="rights"/>
        <xsl:call-template name="record-info"/>
      </xsl:for-each>
    </xsl:variable>
    <mods version="3.7">
      <xsl:apply-templates mode="filled" select="exsl:node-set($all)/*[generate-id()
                                                 = generate-id(key('alike',
                                                 concat(local-name(), @type, @objectPart, @eventType, ' ', .)))]"/>
    </mods>
  </xsl:template>

  <xsl:template match="*" mode="filled">
    <xsl:if test="normalize-space()">
      <xsl:copy>
        <xsl:copy-of select="@*[normalize-space()]"/>
        <xsl:apply-templates select="* | text()" mode="filled"/>
      </xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template name="authority">
    <xsl:attribute name="authority"><xsl:value-of select="@scheme"/></xsl:attribute>
    <xsl:attribute name="valueURI"><xsl:value-of select="@ref[fg:isIri(.)][fg:isUri(.)]"/></xsl:attribute>
  </xsl:template>

  <!-- DPLA wants an identifier. Where the record has none, the address of its page is one. -->
  <xsl:template name="identifiers">
    <xsl:variable name="identifiers" select="$levels/c:identifier[not(@private and parent::c:item)]"/>
    <xsl:for-each select="$identifiers">
      <xsl:variable name="type" select="fg:choose(@type = 'control number', 'local', @scheme | @type[not(../@scheme)])"/>
      <identifier type="{fg:choose(fg:matches($type, '^[A-Z]{3,4}$'), fg:fold($type), $type)}" displayLabel="{@caption}">
        <xsl:value-of select="."/>
      </identifier>
    </xsl:for-each>
    <xsl:if test="not($identifiers)"><identifier type="uri"><xsl:value-of select="$ownPage"/></identifier></xsl:if>
  </xsl:template>

  <!-- DPLA's data provider is who described the film: as its source said, else who holds it, else who sent it. -->
  <xsl:template name="record-info">
    <xsl:variable name="stated" select="c:detail[@type = 'record source']"/>
    <xsl:variable name="holder" select="$levels/c:holder"/>
    <recordInfo>
      <xsl:for-each select="$stated">
        <recordContentSource><xsl:call-template name="authority"/><xsl:value-of select="."/></recordContentSource>
      </xsl:for-each>
      <xsl:if test="not($stated)">
        <recordContentSource>
          <xsl:choose>
            <xsl:when test="$holder"><xsl:value-of select="$holder"/></xsl:when>
            <xsl:when test="$partner"><xsl:value-of select="$partner"/></xsl:when>
            <xsl:when test="$provider"><xsl:value-of select="$provider"/></xsl:when>
            <xsl:otherwise><xsl:value-of select="$ownName"/></xsl:otherwise>
          </xsl:choose>
        </recordContentSource>
      </xsl:if>
      <xsl:for-each select="c:identifier[@type = 'control number']">
        <recordIdentifier source="{@scheme}"><xsl:value-of select="."/></recordIdentifier>
      </xsl:for-each>
    </recordInfo>
  </xsl:template>
</xsl:stylesheet>
