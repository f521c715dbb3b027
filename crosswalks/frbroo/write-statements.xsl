<?xml version="1.0" encoding="UTF-8"?>
<!-- Statements as properties. One that has no property on its entity becomes a note. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                xmlns:frbroo="http://iflastandards.info/ns/fr/frbr/frbroo/" xmlns:crm="http://www.cidoc-crm.org/cidoc-crm/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">

  <xsl:template name="label">
    <rdfs:label>
      <xsl:call-template name="xml-lang"/>
      <xsl:call-template name="with-unit"/>
    </rdfs:label>
  </xsl:template>

  <xsl:template name="sort">
    <xsl:param name="sort" select="@type"/>
    <xsl:if test="string($sort)">
      <crm:P2_has_type>
        <crm:E55_Type><rdfs:label><xsl:value-of select="$sort"/></rdfs:label></crm:E55_Type>
      </crm:P2_has_type>
    </xsl:if>
  </xsl:template>

  <xsl:template name="symbols">
    <xsl:param name="sort" select="@type"/>
    <xsl:call-template name="label"/>
    <crm:P190_has_symbolic_content>
      <xsl:call-template name="xml-lang"/>
      <xsl:value-of select="."/>
    </crm:P190_has_symbolic_content>
    <xsl:call-template name="sort"><xsl:with-param name="sort" select="$sort"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="*"><xsl:apply-templates select="." mode="note"/></xsl:template>

  <xsl:template match="*" mode="note">
    <crm:P3_has_note>
      <xsl:call-template name="xml-lang"/>
      <xsl:choose>
        <xsl:when test="self::c:description or self::c:note[not(@type)]"/>
        <xsl:when test="self::c:note or self::c:detail[@type]"><xsl:value-of select="concat(@type, ': ')"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="concat(normalize-space(concat(@type, ' ', local-name())), ': ')"/></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="*"><xsl:apply-templates select="." mode="in-words"/></xsl:if>
      <xsl:if test="not(*)"><xsl:call-template name="with-unit"/></xsl:if>
    </crm:P3_has_note>
  </xsl:template>

  <xsl:template match="c:title">
    <crm:P102_has_title><crm:E35_Title><xsl:call-template name="symbols"/></crm:E35_Title></crm:P102_has_title>
  </xsl:template>

  <xsl:template match="c:name | c:event/c:title">
    <crm:P1_is_identified_by><crm:E41_Appellation><xsl:call-template name="symbols"/></crm:E41_Appellation></crm:P1_is_identified_by>
  </xsl:template>

  <xsl:template match="c:identifier">
    <crm:P1_is_identified_by>
      <crm:E42_Identifier>
        <xsl:call-template name="symbols"><xsl:with-param name="sort" select="@scheme"/></xsl:call-template>
      </crm:E42_Identifier>
    </crm:P1_is_identified_by>
  </xsl:template>

  <xsl:template match="c:genre | c:form | c:role | c:generation | c:mediaType | c:carrier | c:gauge | c:colour | c:sound | c:aspectRatio">
    <xsl:element name="{fg:choose(boolean(parent::c:manifestation), 'frbroo:CLP2_should_have_type', 'crm:P2_has_type')}">
      <crm:E55_Type><xsl:call-template name="label"/></crm:E55_Type>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:work/c:subject | c:variant/c:subject | c:part/c:subject">
    <crm:P129_is_about><frbroo:F6_Concept><xsl:call-template name="label"/></frbroo:F6_Concept></crm:P129_is_about>
  </xsl:template>

  <xsl:template match="c:work/c:coverage[@typeCode = 'spatial']">
    <crm:P67_refers_to><frbroo:F9_Place><xsl:call-template name="label"/></frbroo:F9_Place></crm:P67_refers_to>
  </xsl:template>

  <xsl:template match="c:work/c:coverage[@typeCode = 'temporal']">
    <crm:P67_refers_to><crm:E4_Period><xsl:call-template name="label"/></crm:E4_Period></crm:P67_refers_to>
  </xsl:template>

  <xsl:template match="c:event/c:place | c:country">
    <crm:P7_took_place_at><frbroo:F9_Place><xsl:call-template name="label"/></frbroo:F9_Place></crm:P7_took_place_at>
  </xsl:template>

  <xsl:template match="c:date">
    <crm:P4_has_time-span>
      <crm:E52_Time-Span>
        <xsl:call-template name="label"/>
        <xsl:if test="@code"><crm:P82_at_some_time_within><xsl:value-of select="@code"/></crm:P82_at_some_time_within></xsl:if>
        <xsl:call-template name="sort"/>
      </crm:E52_Time-Span>
    </crm:P4_has_time-span>
  </xsl:template>

  <xsl:template match="c:variant/c:language | c:manifestation/c:language">
    <rdf:type rdf:resource="http://www.cidoc-crm.org/cidoc-crm/E33_Linguistic_Object"/>
    <crm:P72_has_language>
      <crm:E56_Language>
        <rdfs:label>
          <xsl:value-of select="@label"/>
          <xsl:if test="not(@label)"><xsl:value-of select="."/></xsl:if>
        </rdfs:label>
        <xsl:if test="@code">
          <crm:P1_is_identified_by>
            <crm:E42_Identifier>
              <crm:P190_has_symbolic_content><xsl:value-of select="@code"/></crm:P190_has_symbolic_content>
            </crm:E42_Identifier>
          </crm:P1_is_identified_by>
        </xsl:if>
        <xsl:call-template name="sort"/>
      </crm:E56_Language>
    </crm:P72_has_language>
  </xsl:template>

  <xsl:template match="c:duration | c:length">
    <xsl:element name="{fg:choose(boolean(parent::c:manifestation), 'frbroo:CLP43_should_have_dimension', 'crm:P43_has_dimension')}">
      <crm:E54_Dimension>
        <xsl:call-template name="label"/>
        <xsl:call-template name="sort"><xsl:with-param name="sort" select="local-name()"/></xsl:call-template>
        <xsl:if test="@code >= 0">
          <crm:P90_has_value rdf:datatype="http://www.w3.org/2001/XMLSchema#decimal"><xsl:value-of select="@code"/></crm:P90_has_value>
          <crm:P91_has_unit>
            <crm:E58_Measurement_Unit>
              <rdfs:label>
                <xsl:if test="self::c:duration">second</xsl:if>
                <xsl:if test="self::c:length">metre</xsl:if>
              </rdfs:label>
            </crm:E58_Measurement_Unit>
          </crm:P91_has_unit>
        </xsl:if>
      </crm:E54_Dimension>
    </xsl:element>
  </xsl:template>

  <xsl:template match="c:rights | c:link[@typeCode = 'rights' and @code]">
    <crm:P104_is_subject_to>
      <crm:E30_Right>
        <xsl:call-template name="label"/>
        <xsl:if test="@code and fg:isIri(string(@code))">
          <crm:P2_has_type>
            <crm:E55_Type rdf:about="{@code}"><rdfs:label><xsl:value-of select="@label"/></rdfs:label></crm:E55_Type>
          </crm:P2_has_type>
        </xsl:if>
      </crm:E30_Right>
    </crm:P104_is_subject_to>
  </xsl:template>

  <xsl:template match="c:item/c:holder | c:unit/c:holder | c:collection/c:holder">
    <crm:P50_has_current_keeper>
      <frbroo:F11_Corporate_Body><xsl:call-template name="label"/></frbroo:F11_Corporate_Body>
    </crm:P50_has_current_keeper>
  </xsl:template>

  <xsl:template match="c:item/c:storage | c:unit/c:storage">
    <crm:P55_has_current_location><frbroo:F9_Place><xsl:call-template name="label"/></frbroo:F9_Place></crm:P55_has_current_location>
  </xsl:template>

  <xsl:template match="c:link[fg:isIri(string(.))]">
    <crm:P70i_is_documented_in>
      <crm:E31_Document rdf:about="{.}"><xsl:call-template name="sort"/></crm:E31_Document>
    </crm:P70i_is_documented_in>
  </xsl:template>

  <xsl:template match="c:link[@type = 'same as'][fg:isIri(string(.))]" priority="1">
    <owl:sameAs xmlns:owl="http://www.w3.org/2002/07/owl#" rdf:resource="{.}"/>
  </xsl:template>
</xsl:stylesheet>
