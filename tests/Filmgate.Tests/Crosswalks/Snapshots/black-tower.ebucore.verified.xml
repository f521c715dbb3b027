<ebuCoreMain version="1.10" xmlns="urn:ebu:metadata-schema:ebucore" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:ebu:metadata-schema:ebucore https://www.ebu.ch/metadata/schemas/EBUCore/ebucore.xsd">
  <coreMetadata>
    <title typeLabel="Main">
      <dc:title>Black Tower</dc:title>
    </title>
    <creator>
      <contactDetails>
        <name>John Smith</name>
      </contactDetails>
      <role typeLabel="Director" />
    </creator>
    <subject>
      <dc:subject>Architecture</dc:subject>
      <attributor>
        <organisationDetails>
          <organisationName>LCSH</organisationName>
        </organisationDetails>
      </attributor>
    </subject>
    <description>
      <dc:description>A man finds the same tower wherever he goes.</dc:description>
    </description>
    <date>
      <created startYear="1987" />
    </date>
    <type>
      <dc:type>Moving Image</dc:type>
      <genre typeLabel="Experimental" />
      <contentFormat typeLabel="Short" />
    </type>
    <format>
      <medium typeLabel="Film: 16mm" />
      <duration>
        <normalPlayTime>PT00H24M00S</normalPlayTime>
      </duration>
      <technicalAttributeString typeLabel="Colour" typeLink="urn:filmgate:field:colour">Colour</technicalAttributeString>
      <technicalAttributeString typeLabel="Sound" typeLink="urn:filmgate:field:sound">Sound</technicalAttributeString>
      <videoFormat>
        <frameRate>24</frameRate>
        <aspectRatio>
          <factorNumerator>4</factorNumerator>
          <factorDenominator>3</factorDenominator>
        </aspectRatio>
      </videoFormat>
      <technicalAttributeString typeLabel="identifier" typeLink="urn:filmgate:field:identifier" formatLabel="Sample Archive">F-0002</technicalAttributeString>
      <technicalAttributeString typeLabel="Storage" typeLink="urn:filmgate:field:storage">Cold vault 1, rack 9</technicalAttributeString>
    </format>
    <format>
      <locator typeLabel="Link to Work">https://example.org/black-tower</locator>
    </format>
    <identifier typeLabel="Sample Archive">
      <dc:identifier>black-tower</dc:identifier>
    </identifier>
    <language>
      <dc:language>eng</dc:language>
    </language>
    <coverage>
      <spatial>
        <location>
          <name>London</name>
        </location>
      </spatial>
    </coverage>
    <rights>
      <dc:rights>John Smith Films, 1987</dc:rights>
    </rights>
  </coreMetadata>
</ebuCoreMain>