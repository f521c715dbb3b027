<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- A pattern for the addresses that only the archive's own machine or network can reach. -->
  <xsl:variable name="local" select="'^(?i)https?://(localhost|\[::1\]|(127|10|0)\.[0-9.]+|192\.168\.[0-9.]+)([:/]|$)'"/>
</xsl:stylesheet>
