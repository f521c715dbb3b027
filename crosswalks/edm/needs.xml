<needs xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="delivery.xsl"/>
  <need name="kind" field="type" test="string($edmType)">
    a kind of work that Europeana knows: a film, a sound, a text, an image or an object
  </need>
  <need name="title" field="title" test="$titles or $descriptions">a title or a description</need>
  <need name="language" field="language" test="$edmType != 'TEXT' or $languages">the language of the text</need>
  <need name="link" field="link:watch" test="$mainFile or $pages or $ownPage">the address of its video or of a page about it</need>
  <need name="rights" field="rights" replaces="true" test="fg:europeanaTakes(string($rightsCode))">
    a rights statement that Europeana accepts, such as In Copyright or CC BY-SA 4.0
  </need>
  <need name="archive" field="holder" setting="Name" test="string($dataProvider) or $holderAddress">
    the name of the archive that holds it
  </need>
</needs>
