<?xml version="1.0" encoding="utf-8"?>
<!-- Made-up films for the demo's Europeana feed. The first three can be delivered, each less fully described than the one before. The
     last two lack a rights statement that Europeana accepts. The demo puts its own server's address in the place of samples.invalid,
     and uploads the stills. -->
<records>
  <record xmlns="urn:filmgate:catalogue:1">
    <work key="herring-fleet">
      <identifier scheme="Sample Archive">herring-fleet</identifier>
      <title lang="en">The Herring Fleet Comes Home</title>
      <date type="created">1934</date>
      <country>United Kingdom</country>
      <genre lang="en">Actuality</genre>
      <subject lang="en">Fishing boats</subject>
      <subject lang="en">Herring</subject>
      <coverage type="spatial" lang="en" lat="60.155" long="-1.145">Lerwick</coverage>
      <coverage type="temporal" lang="en" begin="1930" end="1939">Nineteen thirties</coverage>
      <description lang="en">A made-up film. Drifters tie up at dawn, and the catch is gutted and packed in barrels on the quay.</description>
      <rights>https://creativecommons.org/publicdomain/mark/1.0/</rights>
      <link type="watch">https://samples.invalid/media/herring-fleet.webm</link>
      <link type="captions" lang="en">https://samples.invalid/media/herring-fleet.en.vtt</link>
      <link type="captions" lang="de">https://samples.invalid/media/herring-fleet.de.vtt</link>
      <credit type="creator"><role>Production company</role><agent type="organisation"><name>Sample Cine Club</name></agent></credit>
      <part startTime="00:00:00" endTime="00:00:04"><title lang="en">Dawn in the sound</title></part>
      <part startTime="00:00:04" endTime="00:00:08"><title lang="en">The drifters come in</title></part>
      <part startTime="00:00:08" endTime="00:00:12"><title lang="en">Waiting on the quay</title></part>
      <variant>
        <manifestation>
          <duration>12 s</duration>
          <colour>Black and white</colour>
          <sound>Silent</sound>
        </manifestation>
      </variant>
    </work>
  </record>
  <record xmlns="urn:filmgate:catalogue:1">
    <work key="last-tram">
      <identifier scheme="Sample Archive">last-tram</identifier>
      <title lang="en">The Last Tram</title>
      <date type="created">1957</date>
      <genre lang="en">Newsreel</genre>
      <subject lang="en">Trams</subject>
      <description lang="en">A made-up film. Crowds line the route as a decorated car makes the final run to the depot.</description>
      <language>English</language>
      <rights>CC BY-SA 4.0</rights>
      <link type="watch">https://samples.invalid/media/last-tram.webm</link>
      <credit type="creator"><role>Production company</role><agent type="organisation"><name>Sample Cine Club</name></agent></credit>
    </work>
  </record>
  <record xmlns="urn:filmgate:catalogue:1">
    <work key="sheep-fair">
      <identifier scheme="Sample Archive">sheep-fair</identifier>
      <title>Sheep Fair</title>
      <genre>Actuality</genre>
      <description>A made-up film. Lambs are penned and auctioned.</description>
      <rights>http://rightsstatements.org/vocab/InC/1.0/</rights>
      <link type="watch">https://example.org/watch/sheep-fair</link>
    </work>
  </record>
  <record xmlns="urn:filmgate:catalogue:1">
    <work key="lido-opening">
      <identifier scheme="Sample Archive">lido-opening</identifier>
      <title lang="en">Opening of the Open-Air Baths</title>
      <date type="created">1938</date>
      <genre lang="en">Newsreel</genre>
      <subject lang="en">Swimming</subject>
      <description lang="en">A made-up film. After the speeches, a diving display and a race for schools.</description>
      <link type="watch">https://samples.invalid/media/open-air-baths.webm</link>
    </work>
  </record>
  <record xmlns="urn:filmgate:catalogue:1">
    <work key="great-snow">
      <identifier scheme="Sample Archive">great-snow</identifier>
      <title lang="en">Digging Out after the Great Snow</title>
      <date type="created">1963</date>
      <description lang="en">A made-up film. A plough clears the moor road, and bread arrives by sledge.</description>
      <rights>Ask the archive before any use.</rights>
      <link type="watch">https://samples.invalid/media/great-snow.webm</link>
    </work>
  </record>
</records>
