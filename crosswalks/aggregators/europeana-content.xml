<!-- The content tier of a video is that of its best resource, which its rights may cap. -->
<needs of="output" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fg="urn:filmgate:functions"
       xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="http://www.europeana.eu/schemas/edm/"
       xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:ore="http://www.openarchives.org/ore/terms/">
  <xsl:variable name="aggregation" select="ore:Aggregation"/>
  <xsl:variable name="resources" select="edm:WebResource"/>
  <xsl:variable name="players" select="'^(?i)https?://([^/]+\.)?(youtube\.com|youtu\.be|vimeo\.com|euscreen\.eu|ina\.fr)/'"/>
  <xsl:variable name="files" select="'(?i)^https?://[^?#]+\.(mp4|m4v|mov|webm|ogv|mkv|avi|wmv|flv|mpe?g|mxf|3gp)([?#]|$)'"/>
  <xsl:variable name="videos" select="
      $aggregation/edm:isShownBy/@rdf:resource[fg:matches(string(.), $players)]
      | ($aggregation/edm:isShownBy | $aggregation/edm:hasView)/@rdf:resource
        [fg:matches(string(.), $files) or . = $resources[dc:format[starts-with(., 'video/')]]/@rdf:about]"/>

  <!-- A video's own statement, else the record's. -->
  <xsl:variable name="withOwn" select="$resources[edm:rights][@rdf:about = $videos]"/>
  <xsl:variable name="rights"
                select="($withOwn/edm:rights | $aggregation/edm:rights[$videos[not(. = $withOwn/@rdf:about)]])/@rdf:resource"/>
  <xsl:variable name="open" select="$rights[fg:matches(string(.), 'creativecommons\.org/(publicdomain|licenses/by(-sa)?)/')]"/>
  <xsl:variable name="restricted" select="$rights[fg:matches(string(.), 'creativecommons\.org/|/(InC-EDU|NoC-NC|NoC-OKLR)/')]"/>

  <need name="video" tier="0" test="edm:ProvidedCHO/edm:type = 'VIDEO'">a moving image: no tier is estimated for other kinds of work</need>
  <need name="page" tier="1" field="link:page" test="$videos or $aggregation/edm:isShownAt">
    the address of its video or of a page about it
  </need>
  <need name="file" tier="2" field="link:watch" test="$videos">
    the address of a video file, or of its video at YouTube, Vimeo, EUscreen or INA
  </need>
  <need name="reuse" tier="3" field="rights" replaces="true" test="$restricted">
    rights that allow some reuse, such as a Creative Commons licence or In Copyright - Educational Use Permitted
  </need>
  <need name="open" tier="4" field="rights" replaces="true" test="$open">
    rights that allow any reuse: Public Domain Mark, CC0, CC BY or CC BY-SA
  </need>
</needs>
