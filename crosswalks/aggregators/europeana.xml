<!-- What Europeana refuses is in edm/needs.xml. These are the things that its ingest warns of. -->
<needs of="output" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
       xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
       xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:ore="http://www.openarchives.org/ore/terms/">
  <xsl:import href="addresses.xsl"/>
  <xsl:variable name="titles" select="edm:ProvidedCHO/dc:title"/>
  <xsl:variable name="descriptions" select="edm:ProvidedCHO/dc:description"/>

  <need name="address" advised="true" setting="BaseUrl"
        test="not(ore:Aggregation/edm:isShownAt[fg:matches(string(@rdf:resource), $local)])">
    a page at an address that others can reach
  </need>
  <need name="own-name" advised="true" field="holder" setting="Name" test="not(ore:Aggregation/edm:dataProvider = 'Filmgate')">
    the name of the archive that holds it, in place of "Filmgate"
  </need>
  <need name="description" advised="true" field="description" test="$descriptions[string-length() > 50]">
    a description of more than 50 characters
  </need>
  <need name="title-length" advised="true" test="not($titles[string-length() &lt;= 2 or string-length() > 70])">
    a title of 3 to 70 characters
  </need>
  <need name="own-description" advised="true" test="not($titles = $descriptions)">a description that is not just its title</need>
</needs>
