<mods version="3.7" xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd">
  <titleInfo usage="primary" xml:lang="sv">
    <title>Fanny och Alexander</title>
  </titleInfo>
  <titleInfo type="alternative" xml:lang="en">
    <title>Fanny &amp; Alexander - The Television Version</title>
  </titleInfo>
  <name type="personal">
    <namePart>Ingmar Bergman</namePart>
    <role>
      <roleTerm type="text">Director</roleTerm>
      <roleTerm type="code" authority="marcrelator" valueURI="http://id.loc.gov/vocabulary/relators/drt">drt</roleTerm>
    </role>
  </name>
  <name type="personal">
    <namePart>Gunn Wållgren</namePart>
    <role>
      <roleTerm type="text">Actor</roleTerm>
      <roleTerm type="code" authority="marcrelator" valueURI="http://id.loc.gov/vocabulary/relators/act">act</roleTerm>
    </role>
  </name>
  <name type="corporate">
    <namePart>Sandrews AB</namePart>
    <role>
      <roleTerm type="text">Distributor</roleTerm>
      <roleTerm type="code" authority="marcrelator" valueURI="http://id.loc.gov/vocabulary/relators/dst">dst</roleTerm>
    </role>
  </name>
  <typeOfResource>moving image</typeOfResource>
  <genre>Drama</genre>
  <originInfo eventType="production">
    <place>
      <placeTerm type="code" authority="iso3166">SE</placeTerm>
      <placeTerm type="text">Sweden</placeTerm>
    </place>
  </originInfo>
  <originInfo eventType="publication">
    <place>
      <placeTerm type="text">Stockholm</placeTerm>
    </place>
    <dateIssued encoding="edtf" keyDate="yes">1982-12-17</dateIssued>
    <dateIssued encoding="edtf">2004</dateIssued>
  </originInfo>
  <originInfo eventType="distribution">
    <publisher>Sandrews AB</publisher>
  </originInfo>
  <language objectPart="spoken">
    <languageTerm type="code" authority="iso639-2b">swe</languageTerm>
    <languageTerm type="text">Swedish</languageTerm>
  </language>
  <language objectPart="subtitles">
    <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
    <languageTerm type="text">English</languageTerm>
  </language>
  <physicalDescription>
    <form type="carrier">Film</form>
    <form type="gauge">35 mm</form>
    <extent>188 min</extent>
  </physicalDescription>
  <physicalDescription>
    <form type="carrier">DVD</form>
  </physicalDescription>
  <relatedItem otherType="based on">
    <recordInfo>
      <recordIdentifier>fanny-screenplay</recordIdentifier>
    </recordInfo>
  </relatedItem>
  <note type="award event">Academy Award; 1984</note>
  <note type="performers">Gunn Wållgren (Helena Ekdahl)</note>
  <identifier type="Sample Archive">F-0001</identifier>
  <location>
    <physicalLocation>Sample Archive</physicalLocation>
  </location>
  <location>
    <url access="object in context" usage="primary">https://archive.example.org/works/1</url>
  </location>
  <recordInfo>
    <recordContentSource>Sample Archive</recordContentSource>
  </recordInfo>
</mods>