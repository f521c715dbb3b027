<?xml version="1.0" encoding="UTF-8"?>
<!-- FRBRoo 2.4 over the CIDOC CRM. This file has the entities; each template of the default mode writes a property of the parent. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                xmlns:frbroo="http://iflastandards.info/ns/fr/frbr/frbroo/" xmlns:crm="http://www.cidoc-crm.org/cidoc-crm/"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:import href="../common/writing.xsl"/>
  <xsl:include href="write-statements.xsl"/>
  <xsl:include href="write-relations.xsl"/>

  <xsl:key name="keyed" match="*[@key]" use="@key"/>
  <xsl:key name="agents" match="c:agent" use="concat(@id, ' ', @key)"/>

  <xsl:template match="/">
    <rdf:RDF><xsl:apply-templates select="c:record/*" mode="node"/></rdf:RDF>
  </xsl:template>

  <!-- A stored entity is named by its page, or by a fragment of its record's page. Outside a catalogue its key names it. -->
  <xsl:template name="uri">
    <xsl:choose>
      <xsl:when test="@id and $siteUrl and (self::c:work or self::c:agent or self::c:collection or self::c:event)">
        <xsl:call-template name="page"/>
      </xsl:when>
      <xsl:when test="@id and $siteUrl and /c:record/*/@id">
        <xsl:for-each select="/c:record/*"><xsl:call-template name="page"/></xsl:for-each>
        <xsl:value-of select="concat('#', local-name(), '-', @id)"/>
      </xsl:when>
      <xsl:when test="@key and (self::c:agent or self::c:collection or generate-id() = generate-id(key('keyed', @key)))">
        <xsl:value-of select="concat('urn:filmgate:key:', fg:escape(string(@key)))"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="about">
    <xsl:variable name="uri"><xsl:call-template name="uri"/></xsl:variable>
    <xsl:if test="string($uri)"><xsl:attribute name="rdf:about"><xsl:value-of select="$uri"/></xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template name="head">
    <xsl:call-template name="about"/>
    <xsl:if test="c:title or c:name or self::c:work"><rdfs:label><xsl:call-template name="listed-title"/></rdfs:label></xsl:if>
    <xsl:for-each select="@type">
      <crm:P2_has_type>
        <crm:E55_Type><rdfs:label><xsl:value-of select="."/></rdfs:label></crm:E55_Type>
      </crm:P2_has_type>
    </xsl:for-each>
    <xsl:if test="@key and not(c:identifier = @key)">
      <crm:P1_is_identified_by>
        <crm:E42_Identifier>
          <crm:P190_has_symbolic_content><xsl:value-of select="@key"/></crm:P190_has_symbolic_content>
        </crm:E42_Identifier>
      </crm:P1_is_identified_by>
    </xsl:if>
  </xsl:template>

  <!-- Dates, countries and credits belong to the event in which a thing was made. -->
  <xsl:template name="description">
    <xsl:call-template name="head"/>
    <xsl:variable name="others" select="*[not(self::c:date or self::c:country or self::c:credit)]"/>
    <xsl:apply-templates select="$others[* or normalize-space() or @target or @key or self::c:variant or self::c:manifestation
                                 or self::c:item]"/>
  </xsl:template>

  <xsl:template name="making">
    <xsl:apply-templates select="c:date[normalize-space()] | c:country[normalize-space()] | c:credit"/>
  </xsl:template>

  <xsl:template match="c:work | c:part" mode="node">
    <xsl:variable name="class">
      <xsl:choose>
        <xsl:when test="@type = 'performance work'">F20_Performance_Work</xsl:when>
        <xsl:when test="@type = 'recording'">F21_Recording_Work</xsl:when>
        <xsl:otherwise>F1_Work</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="frbroo:{$class}">
      <xsl:call-template name="description"/>
      <xsl:if test="c:date or c:country or c:credit">
        <frbroo:R19i_was_realised_through>
          <frbroo:F28_Expression_Creation><xsl:call-template name="making"/></frbroo:F28_Expression_Creation>
        </frbroo:R19i_was_realised_through>
      </xsl:if>
    </xsl:element>
  </xsl:template>

  <!-- A costume or a prop is a thing and not a work. -->
  <xsl:template match="c:work[@type = 'object' and not(c:variant/* [not(self::c:manifestation)] or c:variant/c:manifestation/*)]"
                mode="node">
    <crm:E22_Human-Made_Object>
      <xsl:call-template name="head"/>
      <xsl:variable name="others" select="*[not(self::c:date or self::c:country or self::c:credit or self::c:variant)]"/>
      <xsl:apply-templates select="$others[* or normalize-space() or @target]"/>
      <xsl:if test="c:date or c:country or c:credit">
        <crm:P108i_was_produced_by><crm:E12_Production><xsl:call-template name="making"/></crm:E12_Production></crm:P108i_was_produced_by>
      </xsl:if>
    </crm:E22_Human-Made_Object>
  </xsl:template>

  <xsl:template match="c:part"><crm:P148_has_component><xsl:apply-templates select="." mode="node"/></crm:P148_has_component></xsl:template>

  <xsl:template match="c:variant">
    <xsl:choose>
      <xsl:when test="../@type = 'performance work'">
        <frbroo:R12_is_realised_in>
          <frbroo:F25_Performance_Plan><xsl:call-template name="expression"/></frbroo:F25_Performance_Plan>
        </frbroo:R12_is_realised_in>
      </xsl:when>
      <xsl:when test="../@type = 'recording'">
        <frbroo:R13_is_realised_in>
          <frbroo:F26_Recording><xsl:call-template name="expression"/></frbroo:F26_Recording>
        </frbroo:R13_is_realised_in>
      </xsl:when>
      <xsl:when test="@type = 'performance plan'">
        <frbroo:R3_is_realised_in>
          <frbroo:F25_Performance_Plan><xsl:call-template name="expression"/></frbroo:F25_Performance_Plan>
        </frbroo:R3_is_realised_in>
      </xsl:when>
      <xsl:when test="@type = 'recording'">
        <frbroo:R3_is_realised_in>
          <frbroo:F26_Recording><xsl:call-template name="expression"/></frbroo:F26_Recording>
        </frbroo:R3_is_realised_in>
      </xsl:when>
      <xsl:otherwise>
        <frbroo:R3_is_realised_in>
          <frbroo:F22_Self-Contained_Expression><xsl:call-template name="expression"/></frbroo:F22_Self-Contained_Expression>
        </frbroo:R3_is_realised_in>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="expression">
    <xsl:call-template name="description"/>
    <xsl:if test="c:date or c:country or c:credit">
      <frbroo:R17i_was_created_by>
        <frbroo:F28_Expression_Creation><xsl:call-template name="making"/></frbroo:F28_Expression_Creation>
      </frbroo:R17i_was_created_by>
    </xsl:if>
  </xsl:template>

  <!-- Languages, publishers and releases belong to the publication that a manifestation's copies carry. -->
  <xsl:template match="c:manifestation">
    <xsl:variable name="published" select="c:language | c:event[@type = 'publication']"/>
    <frbroo:R4_carriers_provided_by>
      <frbroo:F3_Manifestation_Product_Type>
        <xsl:call-template name="head"/>
        <xsl:apply-templates select="*[not(self::c:date or self::c:country or self::c:credit or self::c:language
                                     or self::c:event[@type = 'publication'])][* or normalize-space() or @target or self::c:item]"/>
        <xsl:if test="$published or c:date or c:country or c:credit">
          <frbroo:CLR6_should_carry>
            <frbroo:F24_Publication_Expression>
              <xsl:apply-templates select="$published"/>
              <xsl:if test="c:date or c:country or c:credit">
                <frbroo:R24i_was_created_through>
                  <frbroo:F30_Publication_Event><xsl:call-template name="making"/></frbroo:F30_Publication_Event>
                </frbroo:R24i_was_created_through>
              </xsl:if>
            </frbroo:F24_Publication_Expression>
          </frbroo:CLR6_should_carry>
        </xsl:if>
      </frbroo:F3_Manifestation_Product_Type>
    </frbroo:R4_carriers_provided_by>
  </xsl:template>

  <xsl:template match="c:item">
    <frbroo:R7i_has_example><frbroo:F5_Item><xsl:call-template name="copy"/></frbroo:F5_Item></frbroo:R7i_has_example>
  </xsl:template>

  <xsl:template match="c:unit">
    <crm:P46_is_composed_of><crm:E22_Human-Made_Object><xsl:call-template name="copy"/></crm:E22_Human-Made_Object></crm:P46_is_composed_of>
  </xsl:template>

  <xsl:template match="c:manifestation/c:unit">
    <frbroo:CLP46_should_be_composed_of>
      <frbroo:F3_Manifestation_Product_Type><xsl:call-template name="description"/></frbroo:F3_Manifestation_Product_Type>
    </frbroo:CLP46_should_be_composed_of>
  </xsl:template>

  <xsl:template name="copy">
    <xsl:call-template name="description"/>
    <xsl:if test="c:date or c:country or c:credit">
      <crm:P108i_was_produced_by><crm:E12_Production><xsl:call-template name="making"/></crm:E12_Production></crm:P108i_was_produced_by>
    </xsl:if>
  </xsl:template>

  <xsl:template match="c:paratext">
    <crm:P70i_is_documented_in>
      <crm:E31_Document>
        <xsl:call-template name="description"/>
        <xsl:if test="c:date or c:country or c:credit">
          <crm:P94i_was_created_by><crm:E65_Creation><xsl:call-template name="making"/></crm:E65_Creation></crm:P94i_was_created_by>
        </xsl:if>
      </crm:E31_Document>
    </crm:P70i_is_documented_in>
  </xsl:template>

  <xsl:template match="c:collection" mode="node">
    <crm:E78_Curated_Holding><xsl:call-template name="copy"/></crm:E78_Curated_Holding>
  </xsl:template>

  <xsl:template match="c:item/c:collection">
    <crm:P46i_forms_part_of><xsl:apply-templates select="." mode="node"/></crm:P46i_forms_part_of>
  </xsl:template>

  <!-- Only a physical thing can be part of a holding. Of anything else the holding carries a copy. -->
  <xsl:template match="c:collection">
    <crm:P128i_is_carried_by><xsl:apply-templates select="." mode="node"/></crm:P128i_is_carried_by>
  </xsl:template>

  <xsl:template match="c:agent" mode="node">
    <xsl:choose>
      <xsl:when test="@type = 'person'"><frbroo:F10_Person><xsl:call-template name="agent"/></frbroo:F10_Person></xsl:when>
      <xsl:when test="starts-with(@type, 'organi') or @type = 'group'">
        <frbroo:F11_Corporate_Body><xsl:call-template name="agent"/></frbroo:F11_Corporate_Body>
      </xsl:when>
      <xsl:otherwise><crm:E39_Actor><xsl:call-template name="agent"/></crm:E39_Actor></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="agent">
    <xsl:call-template name="description"/>
    <xsl:apply-templates select="c:date | c:country | c:credit" mode="note"/>
    <xsl:for-each select="(c:identifier | c:link | c:name/@ref)[fg:authority(.)]">
      <owl:sameAs xmlns:owl="http://www.w3.org/2002/07/owl#" rdf:resource="{fg:authority(.)}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- RDF cannot put a role on "carried out by", so a credit with one is also an activity within the event. -->
  <xsl:template match="c:credit">
    <xsl:choose>
      <xsl:when test="*[not(self::c:agent)]">
        <xsl:variable name="uri"><xsl:for-each select="c:agent"><xsl:call-template name="uri"/></xsl:for-each></xsl:variable>
        <xsl:if test="string($uri)"><crm:P14_carried_out_by rdf:resource="{$uri}"/></xsl:if>
        <crm:P9_consists_of>
          <crm:E7_Activity>
            <xsl:apply-templates select="*[not(self::c:agent)][normalize-space()]"/>
            <xsl:apply-templates select="c:agent"/>
          </crm:E7_Activity>
        </crm:P9_consists_of>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="c:agent"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An agent is described at its first mention. -->
  <xsl:template match="c:agent">
    <xsl:variable name="isFirst" select="count(. | key('agents', concat(@id, ' ', @key))[1]) = 1"/>
    <crm:P14_carried_out_by>
      <xsl:choose>
        <xsl:when test="not($isFirst) and (@key or (@id and $siteUrl))">
          <xsl:attribute name="rdf:resource"><xsl:call-template name="uri"/></xsl:attribute>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="." mode="node"/></xsl:otherwise>
      </xsl:choose>
    </crm:P14_carried_out_by>
  </xsl:template>

  <xsl:template match="c:event">
    <xsl:variable name="expression" select="parent::c:variant/@type | parent::c:variant/../@type"/>
    <xsl:variable name="terms">
      <xsl:choose>
        <xsl:when test="@type = 'performance' and ($expression = 'performance plan' or $expression = 'performance work')">
          <xsl:text>frbroo:R25i_was_performed_in frbroo:F31_Performance</xsl:text>
        </xsl:when>
        <xsl:when test="@type = 'performance' and (parent::c:work or parent::c:variant)">
          <xsl:text>frbroo:R66i_had_a_performed_version_through frbroo:F31_Performance</xsl:text>
        </xsl:when>
        <xsl:when test="@type = 'performance'">crm:P12i_was_present_at frbroo:F31_Performance</xsl:when>
        <xsl:when test="@type = 'recording' and $expression = 'recording'">
          <xsl:text>frbroo:R21i_was_created_through frbroo:F29_Recording_Event</xsl:text>
        </xsl:when>
        <xsl:when test="@type = 'recording' and parent::c:work/@type = 'recording'">
          <xsl:text>frbroo:R22i_was_realised_through frbroo:F29_Recording_Event</xsl:text>
        </xsl:when>
        <xsl:when test="@type = 'recording'">crm:P12i_was_present_at frbroo:F29_Recording_Event</xsl:when>
        <xsl:when test="@type = 'publication' and parent::c:manifestation">
          <xsl:text>frbroo:R24i_was_created_through frbroo:F30_Publication_Event</xsl:text>
        </xsl:when>
        <xsl:when test="@type = 'production' and parent::c:work">frbroo:R19i_was_realised_through frbroo:F28_Expression_Creation</xsl:when>
        <xsl:when test="@type = 'production' and parent::c:variant">frbroo:R17i_was_created_by frbroo:F28_Expression_Creation</xsl:when>
        <xsl:when test="@type = 'preservation' and (parent::c:item or parent::c:unit)">
          <xsl:text>crm:P31i_was_modified_by crm:E11_Modification</xsl:text>
        </xsl:when>
        <xsl:otherwise>crm:P12i_was_present_at crm:E7_Activity</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{substring-before($terms, ' ')}">
      <xsl:element name="{substring-after($terms, ' ')}">
        <xsl:call-template name="description"/>
        <xsl:call-template name="making"/>
        <xsl:if test="@type = 'recording'">
          <xsl:for-each select="parent::c:variant/parent::c:work[@type = 'recording'][@key or (@id and $siteUrl)]">
            <frbroo:R22_created_a_realization_of>
              <xsl:attribute name="rdf:resource"><xsl:call-template name="uri"/></xsl:attribute>
            </frbroo:R22_created_a_realization_of>
          </xsl:for-each>
        </xsl:if>
      </xsl:element>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
