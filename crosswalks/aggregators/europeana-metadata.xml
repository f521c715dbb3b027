<!-- Europeana's metadata tier is the lowest of three tests: language tags, enabling properties and contextual entities. -->
<needs of="output" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
       xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
       xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:ore="http://www.openarchives.org/ore/terms/"
       xmlns:dcterms="http://purl.org/dc/terms/" xmlns:skos="http://www.w3.org/2004/02/skos/core#"
       xmlns:rdaGr2="http://rdvocab.info/ElementsGr2/" xmlns:wgs84_pos="http://www.w3.org/2003/01/geo/wgs84_pos#">
  <xsl:key name="kind" match="edm:ProvidedCHO/*[not(self::edm:type)]" use="local-name()"/>
  <xsl:variable name="object" select="edm:ProvidedCHO"/>

  <!-- Kinds of property are counted, so each stands here by its first element. -->
  <xsl:variable name="kinds" select="$object/*[generate-id() = generate-id(key('kind', local-name()))]"/>
  <xsl:variable name="worded" select="$kinds[contains(' coverage description format relation rights source subject title type alternative
      hasPart isPartOf isReferencedBy medium provenance references spatial tableOfContents temporal currentLocation hasType isRelatedTo ',
      concat(' ', local-name(), ' '))]"/>
  <xsl:variable name="labelled" select="(edm:Place | edm:TimeSpan | skos:Concept)[skos:prefLabel/@xml:lang]/@rdf:about"/>
  <xsl:variable name="tagged"
                select="count($worded[key('kind', local-name())[@xml:lang or @rdf:resource = $labelled]]) div count($worded)"/>

  <xsl:variable name="linked" select="(edm:Agent | edm:Place | edm:TimeSpan | skos:Concept)[@rdf:about = $object/*/@rdf:resource]"/>
  <xsl:variable name="about" select="$object/*[self::dc:subject or self::edm:hasMet][@rdf:resource = $linked/@rdf:about]"/>
  <xsl:variable name="met" select="$linked[@rdf:about = $about/@rdf:resource]"/>
  <xsl:variable name="times" select="$kinds[self::dcterms:created or self::dcterms:issued or self::dcterms:temporal]"/>
  <xsl:variable name="concepts" select="$kinds[self::dc:format or self::dc:type or self::dcterms:medium]"/>
  <xsl:variable name="agents" select="$kinds[self::dc:creator or self::dc:contributor or self::dc:publisher]"/>
  <xsl:variable name="places" select="$kinds[self::dcterms:spatial or self::edm:currentLocation]"/>
  <xsl:variable name="enabling"
                select="count($times | $concepts | $agents | $places | $about[self::dc:subject][1] | $about[self::edm:hasMet][1])"/>
  <xsl:variable name="groups" select="number($times or $met[self::edm:TimeSpan]) + number($concepts or $met[self::skos:Concept])
                                      + number($agents or $met[self::edm:Agent]) + number($places or $met[self::edm:Place])"/>

  <xsl:variable name="complete" select="
      count($linked[self::edm:Agent][skos:prefLabel][edm:begin or edm:end or rdaGr2:dateOfBirth or rdaGr2:dateOfDeath
                                     or rdaGr2:placeOfBirth or rdaGr2:placeOfDeath or rdaGr2:professionOrOccupation][1]
            | $linked[self::skos:Concept][skos:prefLabel][skos:note or skos:broader or skos:narrower or skos:related
                                          or skos:exactMatch or skos:closeMatch][1]
            | $linked[self::edm:Place][skos:prefLabel and wgs84_pos:lat and wgs84_pos:long][1]
            | $linked[self::edm:TimeSpan][edm:begin and edm:end][1])"/>

  <need name="language-a" tier="A" test="$tagged >= 0.25">
    the language of the text on a quarter of its kinds of value, such as the title and the description
  </need>
  <need name="enabling-a" tier="A" field="form" test="$enabling >= 1">a date of making, a form, a credit or a country</need>

  <need name="language-b" tier="B" test="$tagged >= 0.5">the language of the text on half of its kinds of value</need>
  <need name="enabling-b" tier="B" field="country" test="$enabling >= 3 and $groups >= 2">
    three kinds of value among date of making, date of release, form, carrier, creator, contributor, publisher and country
  </need>
  <need name="entities-b" tier="B" test="$complete >= 1">
    a person with a year of birth or death, or a place with its coordinates, or a period with its beginning and end
  </need>

  <need name="language-c" tier="C" test="$tagged >= 0.75">the language of the text on three quarters of its kinds of value</need>
  <need name="enabling-c" tier="C" field="country" test="$enabling >= 4">
    four kinds of value among date of making, date of release, form, carrier, creator, contributor, publisher and country
  </need>
  <need name="entities-c" tier="C" test="$complete >= 2">
    two of: a person with a year of birth or death, a place with its coordinates, a period with its beginning and end
  </need>
</needs>
