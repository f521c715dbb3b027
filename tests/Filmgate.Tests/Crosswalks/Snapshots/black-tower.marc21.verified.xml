<record type="Bibliographic" xmlns="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd">
  <leader>00000ngm a22000007c 4500</leader>
  <controlfield tag="001">black-tower</controlfield>
  <controlfield tag="007">m| c|a|d|||||||||||||||</controlfield>
  <controlfield tag="008">000000s1987    xx 024 |     ||   m|eng d</controlfield>
  <datafield tag="024" ind1="8" ind2=" ">
    <subfield code="a">black-tower</subfield>
    <subfield code="q">Sample Archive</subfield>
  </datafield>
  <datafield tag="024" ind1="8" ind2=" ">
    <subfield code="a">F-0002</subfield>
    <subfield code="q">Sample Archive</subfield>
  </datafield>
  <datafield tag="041" ind1=" " ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">1987</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Black Tower</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0">
    <subfield code="c">1987</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">Film: 16mm (24 minutes)</subfield>
    <subfield code="b">Sound, Colour</subfield>
  </datafield>
  <datafield tag="306" ind1=" " ind2=" ">
    <subfield code="a">002400</subfield>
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
  <datafield tag="345" ind1=" " ind2=" ">
    <subfield code="c">4:3</subfield>
  </datafield>
  <datafield tag="380" ind1=" " ind2=" ">
    <subfield code="a">Short</subfield>
  </datafield>
  <datafield tag="500" ind1=" " ind2=" ">
    <subfield code="a">frame rate: 24 fps</subfield>
  </datafield>
  <datafield tag="520" ind1=" " ind2=" ">
    <subfield code="a">A man finds the same tower wherever he goes.</subfield>
  </datafield>
  <datafield tag="540" ind1=" " ind2=" ">
    <subfield code="a">John Smith Films, 1987</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Architecture</subfield>
  </datafield>
  <datafield tag="651" ind1=" " ind2="4">
    <subfield code="a">London</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="4">
    <subfield code="a">Experimental</subfield>
  </datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">John Smith</subfield>
    <subfield code="e">Director</subfield>
    <subfield code="4">drt</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="c">Cold vault 1, rack 9</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="0">
    <subfield code="u">https://example.org/black-tower</subfield>
  </datafield>
</record>