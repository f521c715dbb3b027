<?xml version="1.0" encoding="UTF-8"?>
<!-- What the writer adds to values that EBUCore has no element for, and by which the reader knows them again. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- A typeLink that starts so ends in the name of a field. -->
  <xsl:variable name="fieldMark" select="'urn:filmgate:field:'"/>
  <xsl:variable name="workTypeMark" select="'urn:filmgate:work-type'"/>
</xsl:stylesheet>
