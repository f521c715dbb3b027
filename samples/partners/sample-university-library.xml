<?xml version="1.0" encoding="utf-8"?>
<!-- A sample partner. The films are real; the institution, its discs and their publisher are made up. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-001</controlfield>
    <controlfield tag="007">vd bvaizu</controlfield>
    <controlfield tag="008">240101p20101927xx 149            vlger d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1927</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Metropolis.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">Germany</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">2010.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (149 min.) :</subfield>
      <subfield code="b">silent, black and white</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">In a city of the future, the ruler's son goes down among the workers who tend its machines.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Cities and towns.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Science fiction films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Lang, Fritz,</subfield>
      <subfield code="d">1890-1976,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Freund, Karl,</subfield>
      <subfield code="d">1890-1969,</subfield>
      <subfield code="e">cinematographer.</subfield>
      <subfield code="4">cng</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-002</controlfield>
    <controlfield tag="007">vd bvaizu</controlfield>
    <controlfield tag="008">240101p19981922xx 079            vleng d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1922</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Nanook of the North.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">United States</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">1998.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (79 min.) :</subfield>
      <subfield code="b">silent, black and white</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">A year of hunting, trading and building on the eastern shore of Hudson Bay, staged for the camera.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Inuit.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Documentary films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Flaherty, Robert J.,</subfield>
      <subfield code="d">1884-1951,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-003</controlfield>
    <controlfield tag="007">vd bvaizu</controlfield>
    <controlfield tag="008">240101p20071948xx 089            vlita d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1948</subfield></datafield>
    <datafield tag="130" ind1="0" ind2=" "><subfield code="a">Ladri di biciclette (Motion picture)</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Bicycle thieves.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">Italy</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">2007.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (89 min.) :</subfield>
      <subfield code="b">sound, black and white</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">A billposter and his small son search Rome for the bicycle on which his job depends.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Fathers and sons.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Fiction films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">De Sica, Vittorio,</subfield>
      <subfield code="d">1901-1974,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Zavattini, Cesare,</subfield>
      <subfield code="d">1902-1989,</subfield>
      <subfield code="e">screenwriter.</subfield>
      <subfield code="4">aus</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-004</controlfield>
    <controlfield tag="007">vd bvaizu</controlfield>
    <controlfield tag="008">240101p20031934xx 076            vleng d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1934</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Man of Aran.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">United Kingdom</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">2003.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (76 min.) :</subfield>
      <subfield code="b">sound, black and white</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">An island family makes soil from seaweed and hunts the basking shark.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Fishers.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Documentary films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Flaherty, Robert J.,</subfield>
      <subfield code="d">1884-1951,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-005</controlfield>
    <controlfield tag="007">vd bvaizu</controlfield>
    <controlfield tag="008">240101p20061959xx 099            vlfre d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1959</subfield></datafield>
    <datafield tag="130" ind1="4" ind2=" "><subfield code="a">Les quatre cents coups (Motion picture)</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The 400 blows.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">France</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">2006.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (99 min.) :</subfield>
      <subfield code="b">sound, black and white</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">A Paris schoolboy drifts from truancy to theft, and is sent away.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Runaway children.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Coming-of-age films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Truffaut, François,</subfield>
      <subfield code="d">1932-1984,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Léaud, Jean-Pierre,</subfield>
      <subfield code="d">1944-</subfield>
      <subfield code="e">actor.</subfield>
      <subfield code="4">act</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
  <record>
    <leader>00000ngm a2200000 i 4500</leader>
    <controlfield tag="001">SUL-006</controlfield>
    <controlfield tag="007">vd cvaizu</controlfield>
    <controlfield tag="008">240101p20131973xx 089            vlwol d</controlfield>
    <datafield tag="046" ind1=" " ind2=" "><subfield code="k">1973</subfield></datafield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Touki bouki.</subfield></datafield>
    <datafield tag="257" ind1=" " ind2=" "><subfield code="a">Senegal</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="b">Sample Video Editions,</subfield>
      <subfield code="c">2013.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">1 videodisc (89 min.) :</subfield>
      <subfield code="b">sound, colour</subfield>
    </datafield>
    <datafield tag="520" ind1=" " ind2=" ">
      <subfield code="a">A cowherd and a student try to raise the fare from Dakar to Paris.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Emigration and immigration.</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Road films.</subfield></datafield>
    <datafield tag="700" ind1="1" ind2=" ">
      <subfield code="a">Mambéty, Djibril Diop,</subfield>
      <subfield code="d">1945-1998,</subfield>
      <subfield code="e">film director.</subfield>
      <subfield code="4">drt</subfield>
    </datafield>
    <datafield tag="852" ind1=" " ind2=" "><subfield code="a">Sample University Library</subfield></datafield>
  </record>
</collection>
