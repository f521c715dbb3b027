<!-- DPLA's minimum, tested on the MODS that it would get. -->
<needs of="output" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
       xmlns:m="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">
  <xsl:import href="addresses.xsl"/>
  <xsl:variable name="pages" select="m:location/m:url[@access = 'object in context']"/>

  <!-- A work with no title is written with a description in brackets. -->
  <need name="title" field="title" test="m:titleInfo[not(@supplied and starts-with(m:title, '['))]/m:title[normalize-space()]">a title</need>
  <need name="provider" field="holder" setting="Name"
        test="m:recordInfo/m:recordContentSource != 'Filmgate' or m:location/m:physicalLocation">
    the name of the archive that holds it
  </need>
  <need name="page" field="link:page" test="$pages">the address of a page about it</need>
  <need name="identifier" field="identifier" test="m:identifier or m:recordInfo/m:recordIdentifier">an identifier</need>
  <need name="rights" field="rights" test="m:accessCondition[normalize-space() or @xlink:href]">
    a rights statement, in words or as an address
  </need>

  <need name="address" advised="true" setting="BaseUrl" test="not($pages) or $pages[not(fg:matches(string(.), $local))]">
    a page at an address that others can reach
  </need>
</needs>
