<?xml version="1.0" encoding="UTF-8"?>
<!-- A record may only add a manifestation or an item to something that AVefi has registered. Its work is then not written again. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:avefi:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">
  <xsl:variable name="pidPattern" select="'^21(\.[0-9A-Za-z]+)*/[!-~]+\z'"/>
  <xsl:variable name="registered"
                select="/c:record/c:work[c:variant/c:manifestation/*]/c:relation[@type = 'manifestation of' or @type = 'item of']
                        [@identifierType = 'AVefiResource'][fg:matches(string(@target), $pidPattern)]"/>
</xsl:stylesheet>
