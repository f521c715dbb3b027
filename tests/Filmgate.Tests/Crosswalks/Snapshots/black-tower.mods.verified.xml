<mods version="3.7" xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd">
  <titleInfo usage="primary">
    <title>Black Tower</title>
  </titleInfo>
  <name>
    <namePart>John Smith</namePart>
    <role>
      <roleTerm type="text">Director</roleTerm>
      <roleTerm type="code" authority="marcrelator" valueURI="http://id.loc.gov/vocabulary/relators/drt">drt</roleTerm>
    </role>
  </name>
  <typeOfResource>moving image</typeOfResource>
  <genre>Experimental</genre>
  <genre type="form">Short</genre>
  <originInfo eventType="production">
    <dateCreated encoding="edtf" keyDate="yes">1987</dateCreated>
  </originInfo>
  <language>
    <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
    <languageTerm type="text">English</languageTerm>
  </language>
  <physicalDescription>
    <form type="carrier">Film: 16mm</form>
    <form type="colour">Colour</form>
    <form type="sound">Sound</form>
    <form type="aspect ratio">4:3</form>
    <extent>24 minutes</extent>
  </physicalDescription>
  <subject authority="LCSH">
    <topic>Architecture</topic>
  </subject>
  <abstract>A man finds the same tower wherever he goes.</abstract>
  <subject>
    <geographic>London</geographic>
  </subject>
  <note type="frame rate">24 fps</note>
  <identifier type="Sample Archive">black-tower</identifier>
  <identifier type="Sample Archive">F-0002</identifier>
  <location>
    <shelfLocator>Cold vault 1, rack 9</shelfLocator>
  </location>
  <location>
    <url access="raw object">https://example.org/black-tower</url>
  </location>
  <accessCondition type="use and reproduction">John Smith Films, 1987</accessCondition>
</mods>