<ebuCoreMain version="1.10" xmlns="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:ebu:metadata-schema:ebucore https://www.ebu.ch/metadata/schemas/EBUCore/ebucore.xsd">
  <coreMetadata>
    <title typeLabel="original">
      <dc:title xml:lang="sv">Fanny och Alexander</dc:title>
    </title>
    <alternativeTitle>
      <dc:title xml:lang="en">Fanny &amp; Alexander - The Television Version</dc:title>
    </alternativeTitle>
    <creator>
      <contactDetails>
        <name>Ingmar Bergman</name>
      </contactDetails>
      <role typeLabel="Director" />
    </creator>
    <publisher>
      <organisationDetails>
        <organisationName>Sandrews AB</organisationName>
      </organisationDetails>
      <role typeLabel="Distributor" />
    </publisher>
    <contributor>
      <contactDetails>
        <name>Gunn Wållgren</name>
        <characterName>Helena Ekdahl</characterName>
      </contactDetails>
      <role typeLabel="Actor" />
    </contributor>
    <date typeLabel="publication">
      <issued startDate="1982-12-17" />
    </date>
    <type>
      <genre typeLabel="Drama" />
    </type>
    <format typeLabel="cinema version">
      <medium typeLabel="Film" />
      <technicalAttributeString typeLabel="Gauge" typeLink="urn:filmgate:field:gauge">35 mm</technicalAttributeString>
      <duration>
        <normalPlayTime>PT03H08M00S</normalPlayTime>
      </duration>
      <technicalAttributeString typeLabel="identifier" typeLink="urn:filmgate:field:identifier" formatLabel="Sample Archive">F-0001</technicalAttributeString>
      <technicalAttributeString typeLabel="Holder" typeLink="urn:filmgate:field:holder">Sample Archive</technicalAttributeString>
    </format>
    <format typeLabel="television version">
      <technicalAttributeString typeLabel="date" typeLink="urn:filmgate:field:date">2004</technicalAttributeString>
      <medium typeLabel="DVD" />
    </format>
    <identifier>
      <dc:identifier>fanny</dc:identifier>
    </identifier>
    <language typeLabel="spoken">
      <dc:language>swe</dc:language>
    </language>
    <language typeLabel="subtitles">
      <dc:language>eng</dc:language>
    </language>
    <relation typeLabel="Catalogue page">
      <relationLink>https://archive.example.org/works/1</relationLink>
    </relation>
    <isDerivedFrom typeLabel="based on">
      <dc:relation>fanny-screenplay</dc:relation>
    </isDerivedFrom>
    <coverage>
      <spatial>
        <location typeLabel="Country of production">
          <name>Sweden</name>
          <code typeLabel="ISO 3166">SE</code>
        </location>
      </spatial>
    </coverage>
    <publicationHistory>
      <publicationEvent>
        <publicationDate>1982-12-17</publicationDate>
        <publicationRegion>
          <countryRegion typeLabel="Stockholm" />
        </publicationRegion>
      </publicationEvent>
    </publicationHistory>
    <event typeLabel="award">
      <name>Academy Award</name>
      <description>1984</description>
    </event>
  </coreMetadata>
</ebuCoreMain>