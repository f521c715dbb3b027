<efgEntity xmlns="http://www.europeanfilmgateway.eu/efg" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.europeanfilmgateway.eu/efg http://www.europeanfilmgateway.eu/efg/efg_3.2.07.xsd">
  <avcreation>
    <identifier scheme="CP_CATEGORY_ID">fanny</identifier>
    <recordSource>
      <sourceID>1</sourceID>
      <provider id="https://archive.example.org" schemeID="URL">Sample Archive</provider>
    </recordSource>
    <title lang="sv">
      <text>Fanny och Alexander</text>
      <relation>original</relation>
    </title>
    <title lang="en">
      <text>Fanny &amp; Alexander - The Television Version</text>
    </title>
    <identifyingTitle lang="n/a" origin="Filmgate">Fanny och Alexander</identifyingTitle>
    <countryOfReference>SE</countryOfReference>
    <productionYear>1982</productionYear>
    <keywords lang="n/a" type="Genre">
      <term>Drama</term>
    </keywords>
    <note source="award event">Academy Award; 1984</note>
    <avManifestation>
      <identifier scheme="CP_CATEGORY_ID">Filmgate_manifestation_9</identifier>
      <recordSource>
        <sourceID>9</sourceID>
        <provider id="https://archive.example.org" schemeID="URL">Sample Archive</provider>
      </recordSource>
      <title lang="sv">
        <text>Fanny och Alexander</text>
        <relation>original</relation>
      </title>
      <language usage="spoken">Swedish</language>
      <duration>03:08:00</duration>
      <format>
        <carrier>Film</carrier>
        <gauge>35 mm</gauge>
      </format>
      <note source="variant type">cinema version</note>
      <note source="publication event">1982-12-17; Stockholm</note>
      <item>
        <identifier scheme="Sample Archive">F-0001</identifier>
        <provider>Sample Archive</provider>
      </item>
      <relPublicationEvent>
        <identifier scheme="CP_CATEGORY_ID">Filmgate_event_12</identifier>
        <name>[Untitled publication event]</name>
      </relPublicationEvent>
      <relCorporate>
        <identifier scheme="CP_CATEGORY_ID">Filmgate_agent_11</identifier>
        <name>Sandrews AB</name>
        <type>Distributor</type>
      </relCorporate>
    </avManifestation>
    <avManifestation>
      <identifier scheme="CP_CATEGORY_ID">Filmgate_manifestation_15</identifier>
      <recordSource>
        <sourceID>15</sourceID>
        <provider id="https://archive.example.org" schemeID="URL">Sample Archive</provider>
      </recordSource>
      <title lang="en">
        <text>Fanny &amp; Alexander - The Television Version</text>
      </title>
      <language usage="subtitles">English</language>
      <format>
        <carrier>DVD</carrier>
      </format>
      <note source="variant type">television version</note>
      <note source="date">2004</note>
    </avManifestation>
    <relPerson>
      <identifier scheme="CP_CATEGORY_ID">Filmgate_agent_3</identifier>
      <name>Ingmar Bergman</name>
      <type>Director</type>
    </relPerson>
    <relPerson>
      <identifier scheme="CP_CATEGORY_ID">Filmgate_agent_5</identifier>
      <name>Gunn Wållgren</name>
      <type>Actor</type>
    </relPerson>
    <relAvCreation>
      <identifier scheme="CP_CATEGORY_ID">fanny-screenplay</identifier>
      <title>fanny-screenplay</title>
      <type>based on</type>
    </relAvCreation>
    <relAward>
      <identifier scheme="CP_CATEGORY_ID">Filmgate_event_7</identifier>
      <name>Academy Award</name>
    </relAward>
  </avcreation>
</efgEntity>