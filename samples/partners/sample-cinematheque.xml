<?xml version="1.0" encoding="utf-8"?>
<!-- A sample partner. The films are real; the institution, its copies and its stills are made up. -->
<pbcoreCollection xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html">
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1982</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-001</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Fanny and Alexander</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Fanny och Alexander</pbcoreTitle>
    <pbcoreSubject>Family</pbcoreSubject>
    <pbcoreSubject>Childhood</pbcoreSubject>
    <pbcoreDescription>A boy and his sister move from a lively theatre household to a bishop's bare palace.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/winter-street.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Ingmar Bergman</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-001-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>03:08:00</instantiationDuration>
      <instantiationColors>Color</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>swe</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1987</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-002</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">The Black Tower</pbcoreTitle>
    <pbcoreSubject>London</pbcoreSubject>
    <pbcoreSubject>Architecture</pbcoreSubject>
    <pbcoreDescription>A man comes to believe that a tower is following him across the city.</pbcoreDescription>
    <pbcoreGenre>Experimental</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/tower.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>John Smith</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-002-1</instantiationIdentifier>
      <instantiationPhysical>Film: 16mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>00:24:00</instantiationDuration>
      <instantiationColors>Color</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>eng</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1979</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-003</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Do You Remember This Movie?</pbcoreTitle>
    <pbcoreSubject>Memory</pbcoreSubject>
    <pbcoreSubject>Family</pbcoreSubject>
    <pbcoreDescription>An artist sits before the projection of his own family film.</pbcoreDescription>
    <pbcoreGenre>Video art</pbcoreGenre>
    <pbcoreCreator><creator>Luigi Viola</creator><creatorRole>Artist</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-003-1</instantiationIdentifier>
      <instantiationPhysical>VHS</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1902</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-004</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">A Trip to the Moon</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Le Voyage dans la Lune</pbcoreTitle>
    <pbcoreSubject>Moon</pbcoreSubject>
    <pbcoreSubject>Space flight</pbcoreSubject>
    <pbcoreDescription>Astronomers are fired from a cannon and meet the people of the Moon.</pbcoreDescription>
    <pbcoreGenre>Science fiction</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/moon.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Georges Méliès</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-004-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>00:14:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1920</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-005</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">The Cabinet of Dr. Caligari</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Das Cabinet des Dr. Caligari</pbcoreTitle>
    <pbcoreSubject>Hypnotism</pbcoreSubject>
    <pbcoreSubject>Murder</pbcoreSubject>
    <pbcoreDescription>A fairground showman sends a sleepwalker out to kill.</pbcoreDescription>
    <pbcoreGenre>Horror</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/crooked-street.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Robert Wiene</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-005-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:16:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1922</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-006</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Nosferatu</pbcoreTitle>
    <pbcoreSubject>Vampires</pbcoreSubject>
    <pbcoreSubject>Plague</pbcoreSubject>
    <pbcoreDescription>An estate agent's client turns out to be a vampire, who brings plague to his town.</pbcoreDescription>
    <pbcoreGenre>Horror</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/night-ship.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>F. W. Murnau</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-006-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:34:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1925</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-007</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Battleship Potemkin</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Броненосец «Потёмкин»</pbcoreTitle>
    <pbcoreSubject>Mutiny</pbcoreSubject>
    <pbcoreSubject>Odessa</pbcoreSubject>
    <pbcoreDescription>Sailors rise against their officers, and troops fire on the crowd that cheers them.</pbcoreDescription>
    <pbcoreGenre>Historical</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/steps.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Sergei Eisenstein</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-007-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:15:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1927</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-008</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Metropolis</pbcoreTitle>
    <pbcoreSubject>Cities</pbcoreSubject>
    <pbcoreSubject>Robots</pbcoreSubject>
    <pbcoreDescription>The son of a city's master discovers the workers who toil beneath it.</pbcoreDescription>
    <pbcoreGenre>Science fiction</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/great-city.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Fritz Lang</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-008-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>02:28:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1928</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-009</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">The Passion of Joan of Arc</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">La Passion de Jeanne d'Arc</pbcoreTitle>
    <pbcoreSubject>Trials</pbcoreSubject>
    <pbcoreSubject>Saints</pbcoreSubject>
    <pbcoreDescription>Joan's trial and execution, told almost wholly in faces.</pbcoreDescription>
    <pbcoreGenre>Historical</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/chapel.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Carl Theodor Dreyer</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-009-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:22:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1929</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-010</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Man with a Movie Camera</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Человек с киноаппаратом</pbcoreTitle>
    <pbcoreSubject>Cities</pbcoreSubject>
    <pbcoreSubject>Cinematography</pbcoreSubject>
    <pbcoreDescription>A day of city life, and of the cameraman and editor who film it.</pbcoreDescription>
    <pbcoreGenre>Documentary</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/cameraman.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Dziga Vertov</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-010-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:08:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Silent</instantiationTracks>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1941</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-011</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Citizen Kane</pbcoreTitle>
    <pbcoreSubject>Newspapers</pbcoreSubject>
    <pbcoreSubject>Memory</pbcoreSubject>
    <pbcoreDescription>A reporter asks what a newspaper owner meant by his last word.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/mansion.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Orson Welles</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-011-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:59:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>eng</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1948</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-012</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Bicycle Thieves</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Ladri di biciclette</pbcoreTitle>
    <pbcoreSubject>Rome</pbcoreSubject>
    <pbcoreSubject>Unemployment</pbcoreSubject>
    <pbcoreDescription>A bill poster and his son search Rome for the bicycle on which his job depends.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/bicycle.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Vittorio De Sica</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-012-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:29:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>ita</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1950</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-013</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Rashomon</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">羅生門</pbcoreTitle>
    <pbcoreSubject>Truth</pbcoreSubject>
    <pbcoreSubject>Murder</pbcoreSubject>
    <pbcoreDescription>Four people give four accounts of a death in a forest.</pbcoreDescription>
    <pbcoreGenre>Crime</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/rain-gate.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Akira Kurosawa</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-013-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:28:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>jpn</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1953</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-014</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Tokyo Story</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">東京物語</pbcoreTitle>
    <pbcoreSubject>Family</pbcoreSubject>
    <pbcoreSubject>Old age</pbcoreSubject>
    <pbcoreDescription>An old couple visit their grown children, who have little time for them.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/sea-wall.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Yasujirō Ozu</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-014-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>02:16:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>jpn</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1957</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-015</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">The Seventh Seal</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Det sjunde inseglet</pbcoreTitle>
    <pbcoreSubject>Death</pbcoreSubject>
    <pbcoreSubject>Plague</pbcoreSubject>
    <pbcoreDescription>A knight back from the crusades plays chess with Death.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/shore.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Ingmar Bergman</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-015-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:36:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>swe</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1962</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-016</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Cléo from 5 to 7</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Cléo de 5 à 7</pbcoreTitle>
    <pbcoreSubject>Paris</pbcoreSubject>
    <pbcoreSubject>Singers</pbcoreSubject>
    <pbcoreDescription>A singer walks through Paris while she waits for the result of a medical test.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/park.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Agnès Varda</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-016-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:30:00</instantiationDuration>
      <instantiationColors>Black and White</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>fra</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1966</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-017</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Daisies</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">Sedmikrásky</pbcoreTitle>
    <pbcoreSubject>Women</pbcoreSubject>
    <pbcoreSubject>Food</pbcoreSubject>
    <pbcoreDescription>Two young women decide that a spoiled world calls for spoiled behaviour.</pbcoreDescription>
    <pbcoreGenre>Comedy</pbcoreGenre>
    <pbcoreRelation>
      <pbcoreRelationType>Thumbnail</pbcoreRelationType>
      <pbcoreRelationIdentifier>https://samples.invalid/media/meadow.jpg</pbcoreRelationIdentifier>
    </pbcoreRelation>
    <pbcoreCreator><creator>Věra Chytilová</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-017-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:16:00</instantiationDuration>
      <instantiationColors>Color</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>ces</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
  <pbcoreDescriptionDocument>
    <pbcoreAssetDate dateType="created">1990</pbcoreAssetDate>
    <pbcoreIdentifier source="Sample Cinematheque">SC-018</pbcoreIdentifier>
    <pbcoreTitle titleType="Main">Close-Up</pbcoreTitle>
    <pbcoreTitle titleType="Alternative">کلوزآپ</pbcoreTitle>
    <pbcoreSubject>Trials</pbcoreSubject>
    <pbcoreSubject>Impostors</pbcoreSubject>
    <pbcoreDescription>A man who posed as a film director re-enacts the case with the family he deceived.</pbcoreDescription>
    <pbcoreGenre>Drama</pbcoreGenre>
    <pbcoreCreator><creator>Abbas Kiarostami</creator><creatorRole>Director</creatorRole></pbcoreCreator>
    <pbcoreInstantiation>
      <instantiationIdentifier source="Sample Cinematheque">SC-018-1</instantiationIdentifier>
      <instantiationPhysical>Film: 35mm</instantiationPhysical>
      <instantiationLocation>Sample Cinematheque</instantiationLocation>
      <instantiationMediaType>Moving Image</instantiationMediaType>
      <instantiationDuration>01:38:00</instantiationDuration>
      <instantiationColors>Color</instantiationColors>
      <instantiationTracks>Sound</instantiationTracks>
      <instantiationLanguage>fas</instantiationLanguage>
    </pbcoreInstantiation>
  </pbcoreDescriptionDocument>
</pbcoreCollection>
