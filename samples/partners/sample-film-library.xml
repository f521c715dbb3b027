<?xml version="1.0" encoding="utf-8"?>
<!-- A sample partner. The films are real; the institution, its copies and its stills are made up. -->
<records xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <oai_dc:dc>
    <dc:identifier>SFL-001</dc:identifier>
    <dc:title>Fanny och Alexander</dc:title>
    <dc:title>Fanny and Alexander</dc:title>
    <dc:creator>Bergman, Ingmar</dc:creator>
    <dc:contributor>Ingmar Bergman</dc:contributor>
    <dc:date>1982</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Family</dc:subject>
    <dc:subject>Childhood</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in Sweden.</dc:description>
    <dc:format>188 min</dc:format>
    <dc:language>swe</dc:language>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-002</dc:identifier>
    <dc:title>The Black Tower</dc:title>
    <dc:creator>Smith, John</dc:creator>
    <dc:date>1987</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Experimental</dc:type>
    <dc:subject>London</dc:subject>
    <dc:subject>Architecture</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in the United Kingdom.</dc:description>
    <dc:format>24 min</dc:format>
    <dc:language>eng</dc:language>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-003</dc:identifier>
    <dc:title>Do You Remember This Movie?</dc:title>
    <dc:creator>Viola, Luigi</dc:creator>
    <dc:date>1979</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Video art</dc:type>
    <dc:subject>Memory</dc:subject>
    <dc:subject>Family</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in Italy.</dc:description>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-004</dc:identifier>
    <dc:title>Do You Remember This Movie?</dc:title>
    <dc:creator>Luigi Viola</dc:creator>
    <dc:date>1982</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Video art</dc:type>
    <dc:subject>Memory</dc:subject>
    <dc:description>The second version of the artist's video about watching a family film.</dc:description>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-005</dc:identifier>
    <dc:title>Le Voyage dans la Lune</dc:title>
    <dc:title>A Trip to the Moon</dc:title>
    <dc:creator>Méliès, Georges</dc:creator>
    <dc:date>1902</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Science fiction</dc:type>
    <dc:subject>Moon</dc:subject>
    <dc:subject>Space flight</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in France.</dc:description>
    <dc:format>14 min</dc:format>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-006</dc:identifier>
    <dc:title>Nosferatu</dc:title>
    <dc:creator>Murnau, F. W.</dc:creator>
    <dc:date>1922</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Horror</dc:type>
    <dc:subject>Vampires</dc:subject>
    <dc:subject>Plague</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in Germany.</dc:description>
    <dc:format>94 min</dc:format>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-007</dc:identifier>
    <dc:title>Nanook of the North</dc:title>
    <dc:creator>Robert J. Flaherty</dc:creator>
    <dc:date>1922</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Documentary</dc:type>
    <dc:subject>Inuit</dc:subject>
    <dc:subject>Hunting</dc:subject>
    <dc:description>Partly staged scenes of an Inuit family's hunting and travel on Hudson Bay.</dc:description>
    <dc:format>79 min</dc:format>
    <dc:relation>https://samples.invalid/media/ice.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-008</dc:identifier>
    <dc:title>The General</dc:title>
    <dc:creator>Buster Keaton</dc:creator>
    <dc:creator>Clyde Bruckman</dc:creator>
    <dc:date>1926</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Comedy</dc:type>
    <dc:subject>Railroads</dc:subject>
    <dc:subject>Civil war</dc:subject>
    <dc:description>An engine driver chases his stolen locomotive behind enemy lines.</dc:description>
    <dc:format>78 min</dc:format>
    <dc:relation>https://samples.invalid/media/trestle.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-009</dc:identifier>
    <dc:title>Metropolis</dc:title>
    <dc:creator>Lang, Fritz</dc:creator>
    <dc:date>1927</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Science fiction</dc:type>
    <dc:subject>Cities</dc:subject>
    <dc:subject>Robots</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in Germany.</dc:description>
    <dc:format>148 min</dc:format>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-010</dc:identifier>
    <dc:title>Modern Times</dc:title>
    <dc:creator>Charles Chaplin</dc:creator>
    <dc:date>1936</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Comedy</dc:type>
    <dc:subject>Factories</dc:subject>
    <dc:subject>Unemployment</dc:subject>
    <dc:description>A factory hand is worn out by the assembly line and takes to the road.</dc:description>
    <dc:format>87 min</dc:format>
    <dc:language>eng</dc:language>
    <dc:relation>https://samples.invalid/media/machines.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-011</dc:identifier>
    <dc:title>Citizen Kane</dc:title>
    <dc:creator>Welles, Orson</dc:creator>
    <dc:date>1941</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Newspapers</dc:subject>
    <dc:subject>Memory</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in the United States.</dc:description>
    <dc:format>119 min</dc:format>
    <dc:language>eng</dc:language>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-012</dc:identifier>
    <dc:title>Meshes of the Afternoon</dc:title>
    <dc:creator>Maya Deren</dc:creator>
    <dc:creator>Alexander Hammid</dc:creator>
    <dc:date>1943</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Experimental</dc:type>
    <dc:subject>Dreams</dc:subject>
    <dc:description>A woman's return home repeats itself, with a key, a knife and a hooded figure.</dc:description>
    <dc:format>14 min</dc:format>
    <dc:relation>https://samples.invalid/media/window.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-013</dc:identifier>
    <dc:title>Tokyo Story</dc:title>
    <dc:title>東京物語</dc:title>
    <dc:creator>Ozu, Yasujirō</dc:creator>
    <dc:date>1953</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Family</dc:subject>
    <dc:subject>Old age</dc:subject>
    <dc:description>Viewing copy for study on the premises. Made in Japan.</dc:description>
    <dc:format>136 min</dc:format>
    <dc:language>jpn</dc:language>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-014</dc:identifier>
    <dc:title>Pather Panchali</dc:title>
    <dc:creator>Satyajit Ray</dc:creator>
    <dc:date>1955</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Childhood</dc:subject>
    <dc:subject>Villages</dc:subject>
    <dc:description>A brother and sister grow up poor in a Bengali village.</dc:description>
    <dc:format>125 min</dc:format>
    <dc:language>ben</dc:language>
    <dc:relation>https://samples.invalid/media/tall-grass.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-015</dc:identifier>
    <dc:title>Wild Strawberries</dc:title>
    <dc:title>Smultronstället</dc:title>
    <dc:creator>Ingmar Bergman</dc:creator>
    <dc:date>1957</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Old age</dc:subject>
    <dc:subject>Memory</dc:subject>
    <dc:description>An old doctor drives to Lund for an honour and looks back on his life.</dc:description>
    <dc:format>91 min</dc:format>
    <dc:language>swe</dc:language>
    <dc:relation>https://samples.invalid/media/birches.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-016</dc:identifier>
    <dc:title>Vertigo</dc:title>
    <dc:creator>Alfred Hitchcock</dc:creator>
    <dc:date>1958</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Thriller</dc:type>
    <dc:subject>San Francisco</dc:subject>
    <dc:subject>Obsession</dc:subject>
    <dc:description>A former detective who fears heights falls for the woman he is hired to follow.</dc:description>
    <dc:format>128 min</dc:format>
    <dc:language>eng</dc:language>
    <dc:relation>https://samples.invalid/media/bridge.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-017</dc:identifier>
    <dc:title>La Jetée</dc:title>
    <dc:creator>Chris Marker</dc:creator>
    <dc:date>1962</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Science fiction</dc:type>
    <dc:subject>Time travel</dc:subject>
    <dc:subject>Memory</dc:subject>
    <dc:description>In still photographs, a prisoner is sent back to a moment from his childhood.</dc:description>
    <dc:format>28 min</dc:format>
    <dc:language>fra</dc:language>
    <dc:relation>https://samples.invalid/media/airfield.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-018</dc:identifier>
    <dc:title>Black Girl</dc:title>
    <dc:title>La Noire de...</dc:title>
    <dc:creator>Ousmane Sembène</dc:creator>
    <dc:date>1966</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Drama</dc:type>
    <dc:subject>Colonialism</dc:subject>
    <dc:subject>Domestic work</dc:subject>
    <dc:description>A woman from Dakar follows her employers to France and finds herself shut in.</dc:description>
    <dc:format>65 min</dc:format>
    <dc:language>fra</dc:language>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-019</dc:identifier>
    <dc:title>2001: A Space Odyssey</dc:title>
    <dc:creator>Stanley Kubrick</dc:creator>
    <dc:date>1968</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Science fiction</dc:type>
    <dc:subject>Space flight</dc:subject>
    <dc:subject>Computers</dc:subject>
    <dc:description>A buried monolith sends a crew and its computer towards Jupiter.</dc:description>
    <dc:format>149 min</dc:format>
    <dc:language>eng</dc:language>
    <dc:relation>https://samples.invalid/media/orbit.jpg</dc:relation>
  </oai_dc:dc>
  <oai_dc:dc>
    <dc:identifier>SFL-020</dc:identifier>
    <dc:title>Spirited Away</dc:title>
    <dc:title>千と千尋の神隠し</dc:title>
    <dc:creator>Hayao Miyazaki</dc:creator>
    <dc:date>2001</dc:date>
    <dc:type>MovingImage</dc:type>
    <dc:type>Animation</dc:type>
    <dc:subject>Childhood</dc:subject>
    <dc:subject>Spirits</dc:subject>
    <dc:description>A girl works in a bathhouse for spirits to win back her parents.</dc:description>
    <dc:format>125 min</dc:format>
    <dc:language>jpn</dc:language>
    <dc:relation>https://samples.invalid/media/lanterns.jpg</dc:relation>
  </oai_dc:dc>
</records>
