<?xml version="1.0" encoding="UTF-8"?>
<needs xmlns:c="urn:filmgate:catalogue:1" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="registered.xsl"/>
  <xsl:variable name="levels" select=". | c:variant | c:variant/c:manifestation | c:variant/c:manifestation/c:item"/>
  <need name="title" field="title" test="$levels/c:title[normalize-space()] or $registered">a title</need>
  <xsl:variable name="otherKinds" select="' text image object dataset software interactive '"/>
  <need name="film" field="type"
        test="self::c:work and not(contains($otherKinds, concat(' ', @type, ' ')))">a moving image to describe</need>
</needs>
