<?xml version="1.0" encoding="UTF-8"?>
<!-- People and organisations. The first authority address of each is its entityId. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:ebu:metadata-schema:ebucore"
                xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions"
                exclude-result-prefixes="c fg">

  <!-- The broadcaster of a publication is written as its service. -->
  <xsl:template match="c:event[@type = 'publication']/c:credit[c:role/@code = 'broadcaster'][1]" mode="ebucore"/>

  <xsl:template match="c:credit" mode="ebucore">
    <xsl:variable name="kind" select="fg:creditKind(.)"/>
    <xsl:variable name="agent" select="c:agent"/>
    <xsl:variable name="isOrganisation" select="$agent/@type = 'organisation' or $agent/@type = 'group' or (not($agent/@type = 'person')
        and ($kind = 'publisher' or c:role/@code = 'production-company' or fg:isOrganisation(string($agent/c:name))))"/>
    <xsl:variable name="identifiers" select="$agent/c:identifier | $agent/c:name/@ref"/>
    <xsl:variable name="addresses">
      <xsl:for-each select="$identifiers">
        <xsl:call-template name="authority-address"/>
        <xsl:text> </xsl:text>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="local" select="$agent/c:identifier[fg:matches(string(.), '^[A-Za-z0-9._-]+\z')]"/>
    <xsl:variable name="id" select="substring-before(concat(normalize-space(concat($addresses, $local)), ' '), ' ')"/>
    <xsl:element name="{$kind}">
      <xsl:if test="$id"><xsl:attribute name="entityId"><xsl:value-of select="$id"/></xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="$isOrganisation">
          <organisationDetails>
            <xsl:for-each select="$agent/c:name"><organisationName><xsl:call-template name="text"/></organisationName></xsl:for-each>
            <xsl:for-each select="c:detail[@type = 'department'][1]">
              <organisationDepartment><xsl:value-of select="."/></organisationDepartment>
            </xsl:for-each>
            <xsl:apply-templates select="$agent/c:address" mode="ebucore"/>
            <xsl:apply-templates select="$identifiers | $agent/c:link" mode="information">
              <xsl:with-param name="except" select="$id"/>
            </xsl:apply-templates>
          </organisationDetails>
        </xsl:when>
        <xsl:otherwise>
          <contactDetails>
            <xsl:apply-templates select="$agent" mode="person"/>
            <xsl:for-each select="c:detail[@type = 'character']"><characterName><xsl:value-of select="."/></characterName></xsl:for-each>
            <xsl:apply-templates select="$identifiers | $agent/c:link" mode="information">
              <xsl:with-param name="except" select="$id"/>
            </xsl:apply-templates>
          </contactDetails>
          <xsl:for-each select="c:detail[@type = 'affiliation'] | @affiliation"><xsl:call-template name="organisation"/></xsl:for-each>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:for-each select="c:role[normalize-space()]"><role><xsl:call-template name="term"/></role></xsl:for-each>
    </xsl:element>
  </xsl:template>

  <!-- The parts of a name count only while they still make up the name. -->
  <xsl:template match="c:agent" mode="person">
    <xsl:choose>
      <xsl:when test="count(c:name) = 1 and c:name[@given and @family and . = concat(@given, ' ', @family)]">
        <givenName><xsl:value-of select="c:name/@given"/></givenName>
        <familyName><xsl:value-of select="c:name/@family"/></familyName>
      </xsl:when>
      <xsl:otherwise><xsl:for-each select="c:name"><name><xsl:call-template name="text"/></name></xsl:for-each></xsl:otherwise>
    </xsl:choose>
    <xsl:for-each select="c:date[@typeCode = 'birth'][fg:matches(string(@code), $day)][1]">
      <birthDate><xsl:value-of select="@code"/></birthDate>
    </xsl:for-each>
    <xsl:for-each select="c:date[@typeCode = 'death'][fg:matches(string(@code), $day)][1]">
      <deathDate><xsl:value-of select="@code"/></deathDate>
    </xsl:for-each>
    <xsl:for-each select="c:detail[@type = 'nationality'][1]"><nationality><xsl:value-of select="."/></nationality></xsl:for-each>
    <xsl:apply-templates select="c:address" mode="ebucore"/>
  </xsl:template>

  <xsl:template match="c:address" mode="ebucore">
    <details><address><addressLine><xsl:value-of select="."/></addressLine></address></details>
  </xsl:template>

  <xsl:template match="* | @*" mode="information">
    <xsl:param name="except"/>
    <xsl:variable name="address"><xsl:call-template name="authority-address"/></xsl:variable>
    <xsl:variable name="authority"><xsl:call-template name="authority-name"/></xsl:variable>
    <xsl:if test="string($address) and $address != $except">
      <relatedInformationLink>
        <xsl:call-template name="optional">
          <xsl:with-param name="name" select="'typeLabel'"/>
          <xsl:with-param name="value" select="fg:choose(string($authority) != '', string($authority), string(@type))"/>
        </xsl:call-template>
        <xsl:value-of select="$address"/>
      </relatedInformationLink>
    </xsl:if>
  </xsl:template>

  <!-- An organisation of which only the name is known. -->
  <xsl:template name="organisation">
    <organisationDetails><organisationName><xsl:value-of select="."/></organisationName></organisationDetails>
  </xsl:template>
</xsl:stylesheet>
