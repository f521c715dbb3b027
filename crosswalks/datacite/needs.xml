<?xml version="1.0" encoding="UTF-8"?>
<needs xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="required.xsl"/>
  <need name="doi" field="identifier:DOI" test="$doi">a DOI</need>
  <need name="title" field="title" test="$titles">a title</need>
  <need name="creator" field="credit:Director" test="$creators">a director, a producer or another creator</need>
  <need name="publisher" field="holder" test="$publisher">a publisher, a distributor, a holder or a production company</need>
  <need name="year" field="date" test="$published">a year</need>
</needs>
