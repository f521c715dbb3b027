<!-- EFG's schema lets any element be left out. Required here are those that it lists for a film without marking them as optional. -->
<needs xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1">
  <xsl:variable name="levels" select=". | .//c:part | .//c:variant | .//c:manifestation | .//c:item"/>
  <xsl:variable name="versions" select="$levels[not(self::c:item or ancestor-or-self::c:part)]"/>

  <need name="title" field="title" test="$levels/c:title">a title</need>
  <need name="year" field="date:created" test="($versions | $versions/c:event)/c:date[@code]">the year in which it was made</need>
  <need name="country" field="country" test="$versions/c:country">the country in which it was made</need>
  <need name="provider" field="holder" setting="Name" test="$archiveName or $provider or $levels/c:holder">
    the name of the archive that holds it
  </need>

  <need name="video" advised="true" field="link:watch" test="$levels/c:link[@typeCode = 'watch']">the address of its video</need>
  <need name="still" advised="true" field="link:thumbnail" test="$levels/c:link[@typeCode = 'thumbnail']">the address of a still</need>
  <need name="rights" advised="true" field="rights" test="$levels/c:rights">a rights statement</need>
</needs>
