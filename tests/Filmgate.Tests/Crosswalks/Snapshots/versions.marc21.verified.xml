<record type="Bibliographic" xmlns="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd">
  <leader>00000ngm a22000007c 4500</leader>
  <controlfield tag="001">F-0001</controlfield>
  <controlfield tag="007">m| ||||f|||||||||||||||</controlfield>
  <controlfield tag="007">vd |v||||</controlfield>
  <controlfield tag="008">000000s1982    xx 188 |     ||   m|swe d</controlfield>
  <datafield tag="024" ind1="8" ind2=" ">
    <subfield code="a">F-0001</subfield>
    <subfield code="q">Sample Archive</subfield>
  </datafield>
  <datafield tag="041" ind1=" " ind2=" ">
    <subfield code="a">swe</subfield>
    <subfield code="j">eng</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Fanny och Alexander</subfield>
  </datafield>
  <datafield tag="246" ind1="3" ind2=" ">
    <subfield code="a">Fanny &amp; Alexander - The Television Version</subfield>
  </datafield>
  <datafield tag="257" ind1=" " ind2=" ">
    <subfield code="a">Sweden</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="c">1982-12-17</subfield>
    <subfield code="c">2004</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="2">
    <subfield code="a">Stockholm</subfield>
    <subfield code="b">Sandrews AB</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">Film (188 min)</subfield>
    <subfield code="c">35 mm</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">DVD</subfield>
  </datafield>
  <datafield tag="306" ind1=" " ind2=" ">
    <subfield code="a">030800</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">two-dimensional moving image</subfield>
    <subfield code="b">tdi</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">projected</subfield>
    <subfield code="b">g</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">video</subfield>
    <subfield code="b">v</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="511" ind1="1" ind2=" ">
    <subfield code="a">Gunn Wållgren (Helena Ekdahl)</subfield>
  </datafield>
  <datafield tag="586" ind1=" " ind2=" ">
    <subfield code="a">Academy Award; 1984</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="4">
    <subfield code="a">Drama</subfield>
  </datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Ingmar Bergman</subfield>
    <subfield code="e">Director</subfield>
    <subfield code="4">drt</subfield>
  </datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Gunn Wållgren</subfield>
    <subfield code="e">Actor</subfield>
    <subfield code="4">act</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Sandrews AB</subfield>
    <subfield code="e">Distributor</subfield>
    <subfield code="4">dst</subfield>
  </datafield>
  <datafield tag="787" ind1="0" ind2="8">
    <subfield code="i">Based on</subfield>
    <subfield code="w">fanny-screenplay</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="a">Sample Archive</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="2">
    <subfield code="3">Catalogue page</subfield>
    <subfield code="u">https://archive.example.org/works/1</subfield>
  </datafield>
</record>