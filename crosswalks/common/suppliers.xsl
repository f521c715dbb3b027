<?xml version="1.0" encoding="UTF-8"?>
<!-- Whose a record is, where it names neither a holder nor a source. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="urn:filmgate:catalogue:1"
                xmlns:fg="urn:filmgate:functions" exclude-result-prefixes="c fg">
  <xsl:param name="archiveName"/>
  <xsl:param name="partner"/>

  <!-- The name that Identify gives. A record that is only converted is in no catalogue, and so has no default. -->
  <xsl:variable name="ownName"
                select="fg:choose(boolean(normalize-space($archiveName)), $archiveName, fg:choose(boolean(/*/*/@id), 'Filmgate', ''))"/>
</xsl:stylesheet>
