// Each scene paints one made-up picture. One that is painted in greys returns the tint of its print.
const silver = ["#0b0c0e", "#7d8083", "#f6f5f0"];
const sepia = ["#150d07", "#94734d", "#fcf2dc"];
const amber = ["#170a03", "#b9701f", "#fff1c9"];
const night = ["#040a14", "#35688c", "#e6f5f8"];
const green = ["#06100d", "#4f8571", "#f0f6dc"];
const rose = ["#160a0e", "#a5646a", "#fdeee2"];

function monitor(x, y, size, ...colours) {
  glow(x, y, size * 3.2, colours[1], .55);
  box(x - size * .62, y - size * .5, size * 1.24, size, "#15161a");
  const screen = "M-50-34Q0-41 50-34Q56 0 50 34Q0 41-50 34Q-56 0-50-34";
  within({ at: [x, y], size: [size / 100, size / 100] }, () => within({ clip: screen }, () => {
    box(-60, -45, 120, 90, fade(-40, 40, ...colours));
    person(-14, 36, 58, "#1c2733", { dress: true });
    person(8, 36, 36, "#1c2733", { stride: 5 });
    times(32, at => box(-60, at * 2.5 - 40, 120, .7, "#0003"));
  }));
}

function gallery() {
  sky(200, "#14181c", "#39424a");
  band(200, 300, "#3a332c", "#14110f");
  converging(200, 120, 200, "#0005", 26);
  shape("M0 0 48 30V200L0 236zM400 0 352 30V200L400 236z", "#171b1f");
}

function bench(x, y, size) {
  within({ at: [x, y], size: [size, size] }, () => {
    soft(round(0, 2, 62, 6), "#000", .7, 3);
    line("M-42 0-40-42M42 0 40-42M-47 3-45-16M47 3 45-16", "#0c0f0d", 2.5);
    times(4, at => box(-52, -44 + at * 6.5, 104, 4.5, fade(-46, -16, "#4fa06c", "#1d5637")));
    shape("M-52-18H52l4 5H-56z", "#3d8a5a");
  });
}

const stills = {
  "winter-street"() {
    sky(210, "#101c3d", "#41558b", "#e0a283");
    spire(262, 200, 170, "#39406b");
    spire(292, 200, 170, "#39406b");
    town(215, 60, "#2d3157", "#ffc777");
    band(212, 300, "#a7aecf", "#454f80");
    town(232, 135, "#2a1a2c", "#ffbe63", { right: 120, width: 48, share: .7 });
    tree(372, 250, 48, "#141327");
    glow(90, 240, 130, "#ff9d45", .5);
    lamp(178, 252, 84, "#141327", "#ffe0a3");
    person(222, 266, 46, "#171326", { hat: true, shadow: [.9, .5] });
    person(239, 268, 37, "#5a1622", { dress: true, shadow: [.9, .5] });
    specks(600, "#fff", 1.3);
  },
  tower() {
    sky(260, "#3e7394", "#a9c4c8", "#f1dcae");
    clouds(30, 170, "#fff6e2", .6);
    shape("M236 260V118h-9V70l33-25 33 25v48h-9V260z", "#0b0c10");
    birds(130, 90, 45, 7, "#22303a");
    town(290, 70, "#7b5a50", "#e9d9b5", { width: 34 });
    town(320, 62, "#35262a", "#e9c98a", { width: 58 });
    tree(32, 310, 44, "#17181a");
  },
  moon() {
    sky(300, "#050505", "#4a4a4a");
    specks(420, "#fff", 1.3);
    sun(250, 112, 74, "#eee", "#777");
    within({ clip: round(250, 112, 74) }, () => {
      times(46, () => soft(round(chance(176, 324), chance(38, 186), chance(.3, 1) ** 3 * 15), "#777", .45, .8));
      within({ blur: 12, alpha: .7 }, () => line(round(232, 98, 100), "#111", 40));
    });
    clouds(150, 200, "#aaa", .6);
    ridge(232, 34, "#333", "#777", .66);
    band(276, 300, "#111", "#000");
    ridge(276, 5, "#090909");
    line("M78 250 128 208", "#090909", 7);
    line("M102 230 90 276M102 230l14 46", "#090909", 2);
    person(66, 278, 42, "#090909", { hat: true });
    crowd(135, 185, 274, 36, "#090909", 3);
    return night;
  },
  "crooked-street"() {
    sky(220, "#222", "#eee");
    shape("M0 300 196 176h22L340 300z", "#ccc");
    times(6, at => {
      const [near, grey] = [(at + 1) / 6, `hsl(0 0% ${52 - at * 9.5}%)`];
      for (const side of [-1, 1]) {
        const [foot, top] = [207 + side * (8 + near ** 2 * 150), 140 - near * 190 + chance(-15, 15)];
        const lean = foot - side * chance(6, 46) * near;
        const gable = `L${lean} ${top + 30} ${lean + side * 42} ${top}`;
        shape(`M${foot} ${180 + near ** 2 * 125}${gable}L${207 + side * 260} ${top + 90}V300z`, grey);
        within({ at: [foot + side * 6, 160 - near * 40], size: [side * near, near] }, () => shape("M0 0l16-9-6-30-16 14z", "#eee"));
      }
    });
    person(204, 226, 56, "#080808", { hat: true, stride: 5, shadow: [-.6, 1.4] });
    return green;
  },
  "night-ship"() {
    sky(205, "#0c0c0c", "#999");
    sun(128, 92, 21, "#fff", "#aaa");
    clouds(40, 150, "#222", .8, 8);
    ridge(200, 7, "#444");
    boat(262, 205, 2, "#050505", "#161616");
    birds(110, 120, 50, 9, "#000");
    water(205, "#000", .7);
    return night;
  },
  steps() {
    sky(110, "#777", "#eee");
    clouds(10, 70, "#fff", .7);
    smoke(262, 72, 120, -50, "#333");
    shape("M222 94h92l-5 8h-82zM246 95v-8h7V72h5v15h4V72h5v15h4V72h5v15h14v8zM241 95V62h1V95z", "#333");
    band(101, 135, "#aaa", "#777");
    times(24, at => band(128 + at * 3 + at ** 2 * .19, 133 + at * 3.4 + at ** 2 * .19, "#eee", "#999", "#333"));
    shape("M0 112 96 122v10L0 250zM400 112 330 122v10L400 220z", "#222");
    const running = at => ({ hat: at % 2, dress: at % 3 === 0, stride: 6, shadow: [-1.1, .5] });
    times(13, at => person(chance(90, 320), 146 + at * 9, 18 + at * 3.2, "#111", running(at)));
    return silver;
  },
  "great-city"() {
    sky(300, "#111", "#ddd");
    skyscrapers(250, "#666", "#ddd", "#eee", 22);
    soft("M120 300 20 0H70zM250 300 330 0h60zM200 300 190 0h34z", "#fff", .4, 2.5);
    skyscrapers(190, "#2c2c2c", "#aaa", "#fff", 36);
    line("M0 212 400 186", "#151515", 5);
    times(22, at => box(at * 19 + chance(0, 8), 205.5 - at * 1.25, 7, 4, "#151515"));
    skyscrapers(95, "#050505", "#222", "#ddd", 52);
    return amber;
  },
  chapel() {
    sky(240, "#111", "#444");
    band(236, 300, "#555", "#161616");
    converging(200, 150, 236, "#0006", 50);
    for (const x of [70, 170, 270]) {
      glow(x + 20, 100, 90, "#aaa", .6);
      shape(`M${x} 150V78q0-26 20-42q20 16 20 42v72z`, "#fff");
      line(`M${x + 20} 36V150M${x} 80h40M${x} 104h40M${x} 128h40`, "#222", 1.6);
      soft(`M${x} 70h40L${x + 140} 280H${x + 60}z`, "#fff", .2, 3);
      soft(round(x + 98, 274, 40, 8), "#fff", .5, 3);
    }
    person(268, 274, 84, "#080808", { dress: true, shadow: [.8, .3] });
    return silver;
  },
  cameraman() {
    sky(250, "#555", "#fff");
    clouds(20, 150, "#fff", .8, 8, 9);
    for (const x of [52, 84]) { smoke(x, 160, 110, -80, "#555"); box(x - 3, 160, 6, 90, "#777"); }
    town(270, 52, "#888", "#ddd", { width: 18 });
    mist(262, 30, "#eee", .7);
    shape("M90 300 190 246H400v54z", "#111");
    person(306, 248, 132, "#0a0a0a", { hat: true, stride: 9 });
    line("M254 162 226 247M254 162l4 85M254 162l26 85M298 146l-16 16-14-12", "#0a0a0a", 3.5);
    shape(`M240 132h30v30h-30zM226 140l14 3v8l-14 3z${round(246, 123, 10)}${round(266, 123, 10)}`, "#0a0a0a");
    return sepia;
  },
  mansion() {
    sky(220, "#151515", "#bbb");
    clouds(20, 130, "#ddd", .45, 8, 9);
    town(150, 56, "#333", null, { left: 190, right: 300, width: 20 });
    for (const [x, tall] of [[206, 96], [250, 126], [292, 88]]) spire(x, 150, tall, "#2c2c2c");
    sun(250, 94, 1.8, "#fff");
    shape("M40 260Q150 190 186 146H310Q350 190 400 204V300H40z", fade(146, 250, "#2c2c2c", "#999"));
    mist(236, 44, "#ccc", .8);
    ridge(272, 10, "#111");
    times(26, at => line(`M${at * 16 + 2} 300V${206 - Math.sin(at / 8) * 14}m-3 7 3-9 3 9`, "#050505", 1.8));
    line("M0 232H400M0 284H400", "#050505", 2.5);
    tree(8, 300, 66, "#050505");
    return silver;
  },
  bicycle() {
    sky(200, "#888", "#fff");
    shape(`${round(250, 150, 34, 40)}M246 100h8v14h-8z`, "#bbb");
    town(200, 62, "#aaa", "#777", { width: 30 });
    band(198, 300, "#eee", "#666");
    converging(230, 176, 198, "#0002", 22);
    town(222, 190, "#383838", "#999", { right: 70, width: 56, share: 1 });
    lamp(350, 244, 120, "#222", "#ddd");
    person(178, 256, 88, "#111", { hat: true, stride: 7, shadow: [-.7, .6] });
    person(148, 258, 52, "#111", { stride: 6, shadow: [-.7, .6] });
    line(`${round(206, 241, 16)}${round(256, 241, 16)}M206 241l14-26h29l-20 26zM256 241l-9-35-8-1M229 241l-11-31h-5`, "#111", 1.7);
    return sepia;
  },
  "rain-gate"() {
    sky(250, "#444", "#ccc");
    pines(0, 400, 240, 130, "#888", 30);
    mist(220, 60, "#ccc", .8);
    shape("M76 92Q140 88 162 50h86Q270 88 334 92L300 104H276v18Q310 146 362 144l-36 16H84L48 144Q100 146 134 122V104H110z", "#151515");
    times(5, at => box(104 + at * 48, 158, 9, 84, "#151515"));
    shape("M100 172H310v5H100zM84 236H326v6h12v6H72v-6h12z", "#151515");
    person(228, 237, 42, "#050505", { dress: true });
    water(248, "#111", .5, 3);
    rain("#fff");
    return silver;
  },
  "sea-wall"() {
    sky(160, "#999", "#fff");
    clouds(20, 100, "#fff", .8);
    ridge(132, 26, "#aaa", "#ddd");
    ridge(152, 9, "#888");
    boat(84, 162, .36, "#444");
    water(162, "#888", .5, 3);
    times(500, () => box(chance(120, 400), chance(166, 240), chance(1, 5), .5, "#fff"));
    shape("M0 250 400 226v74H0z", fade(226, 300, "#555", "#111"));
    person(248, 238, 74, "#151515", { dress: true, hat: true });
    person(274, 236, 64, "#151515", { dress: true });
    return sepia;
  },
  shore() {
    sky(200, "#080808", "#555", "#eee");
    glow(250, 130, 170, "#fff");
    clouds(10, 130, "#151515", .9, 14, 12);
    soft("M240 90 150 200h50zM256 90l14 110h60z", "#fff", .3, 3);
    water(198, "#222", .6, 8);
    shape("M0 120 40 132 66 176 104 206 130 262H0z", "#0c0c0c");
    ridge(262, 9, "#080808", "#080808", .68);
    person(262, 266, 82, "#030303", { dress: true });
    person(196, 268, 74, "#030303", { stride: 3 });
    line("M210 268 214 176", "#030303", 1.2);
    birds(320, 150, 26, 4, "#000");
    return silver;
  },
  park() {
    sky(210, "#bbb", "#fff");
    town(205, 74, "#ccc", "#eee", { width: 30, share: 1 });
    band(204, 300, "#eee", "#999");
    times(4, at => [-1, 1].forEach(side => {
      const grey = `hsl(0 0% ${60 - at * 16}%)`;
      soft(round(200 + side * (30 + at * 40), 214 + at * at * 8, 30 + at * 16, 2 + at * 2), "#000", .3, 2);
      tree(200 + side * (44 + at * at * 14 + at * 8), 210 + at * at * 8, 20 + at * 15, grey, grey);
    }));
    person(196, 268, 80, "#111", { dress: true, hat: true, stride: 3, shadow: [.5, .3] });
    return rose;
  },
  meadow() {
    sky(170, "#3f8fb0", "#bfe0d8", "#fdeec0");
    clouds(20, 110, "#fff", .85, 6, 9);
    ridge(160, 14, "#79a58a", "#c9cf7a");
    ridge(186, 8, "#b8b843", "#2f6a32", .35);
    person(176, 214, 66, "#d6452f", { dress: true, hat: true, stride: 6 });
    person(216, 216, 64, "#27356f", { dress: true, stride: 6 });
    grass(215, 22, "#2e6b2c", 900);
    times(260, at => within({ at: [chance(0, 400), 200 + (at / 260) ** 2 * 104], size: Array(2).fill(.12 + (at / 260) ** 3) }, () => {
      times(12, petal => within({ turn: petal * Math.PI / 6 }, () => shape(round(6, 0, 4.5, 1.4), "#fffdf2")));
      disc(0, 0, 2.8, "#f3b11c");
    }));
  },
  ice() {
    sky(180, "#555", "#fff");
    sun(300, 128, 9, "#fff", "#888");
    ridge(164, 20, "#bbb", "#eee", .6);
    shape("M20 182 44 122 70 110 84 132 112 126 146 182z", "#f4f4f4");
    shape("M70 110 84 132 76 182H20L44 122 56 150z", "#999");
    water(182, "#333", .65, 3);
    times(26, () => shape(`M${chance(-20, 400)} ${chance(190, 300)}l14-3 26 1 9 3-17 3z`, "#eee"));
    shape("M190 230Q250 238 312 229Q250 246 190 230M243 234l3-17h10l4 17z", "#080808");
    disc(251, 213, 4.5, "#080808");
    line("M226 208 280 242", "#080808", 1.4);
    return night;
  },
  trestle() {
    sky(220, "#666", "#fff");
    ridge(140, 40, "#aaa", "#eee");
    pines(0, 400, 250, 80, "#999", 70);
    mist(250, 50, "#eee", .9);
    smoke(268, 126, -230, -90, "#222", .7);
    train(276, 160, 1.4, "#111", "#ddd");
    times(14, at => times(4, row => line(`M${at * 30} ${162 + row * 36}h30l-30 36v-36l30 36`, "#222", 1.3)));
    box(0, 159, 400, 4, "#111");
    pines(-10, 70, 310, 190, "#080808", 6);
    pines(340, 410, 310, 150, "#080808", 6);
    return sepia;
  },
  machines() {
    sky(300, "#333", "#ddd");
    glow(210, 190, 230, "#fff");
    within({ blur: 1.2 }, () => [[250, 70, 62], [150, 200, 52], [340, 190, 70]].forEach(wheel => gear(...wheel, "#999")));
    soft("M300 0h60L230 280H110z", "#fff", .3, 4);
    [[62, 96, 98], [196, 22, 46], [388, 60, 64]].forEach(wheel => gear(...wheel, "#181818"));
    band(268, 300, "#222", "#000");
    person(236, 269, 78, "#050505", { hat: true, stride: 6 });
    line("M0 238H400M40 238v30M130 238v30M310 238v30", "#080808", 1.8);
    return silver;
  },
  window() {
    sky(300, "#151515", "#333");
    glow(220, 120, 230, "#999");
    within({ clip: "M150 30H300V220H150z" }, () => {
      sky(220, "#ccc", "#fff");
      tree(280, 240, 50, "#999", "#aaa");
    });
    line("M150 30H300V220H150zM225 30V220M150 94H300M150 158H300", "#111", 4);
    times(16, at => within({ alpha: .16, blur: 1 }, () => line(`M${134 + at * 3} 22Q${140 + at * 3} 150 ${84 + at * 5} 250`, "#fff", 5)));
    soft("M150 252H300L250 300H20z", "#fff", .45, 2);
    person(256, 286, 190, "#060606", { dress: true });
    return green;
  },
  "tall-grass"() {
    sky(200, "#555", "#eee");
    clouds(10, 110, "#fff", .6, 8, 9);
    smoke(122, 164, 280, -110, "#111", .75);
    within({ at: [240, 0], size: [-1, 1] }, () => train(124, 186, .9, "#181818"));
    band(185, 300, "#999", "#222");
    grass(205, 26, "#555", 500, "#eee");
    person(150, 270, 76, "#0a0a0a", { dress: true });
    person(180, 272, 56, "#0a0a0a", { stride: 5 });
    grass(280, 62, "#222", 150, "#fff");
    return silver;
  },
  birches() {
    sky(180, "#999", "#fff");
    pines(0, 400, 182, 42, "#888", 130);
    mist(178, 16, "#fff", .7);
    boat(232, 184, .5, "#333", "#fff");
    water(184, "#777", .4, 3);
    ridge(262, 10, "#333", "#111", .35);
    person(166, 268, 70, "#111", { hat: true });
    for (const x of [28, 62, 96, 326, 368]) {
      line(`M${x} 300 ${x + 8} 0`, "#333", 9);
      line(`M${x - 1} 300 ${x + 7} 0`, "#e4e4e4", 6);
      times(26, () => { const y = chance(0, 300); box(x + 4 - y / 37.5, y, chance(2, 6), chance(.6, 2), "#222"); });
      times(420, () => disc(x + chance(-55, 55), chance(0, 1) ** 2 * 100, chance(.6, 2.2), pick("#222", "#555")));
    }
    grass(275, 24, "#111", 400);
    return green;
  },
  bridge() {
    sky(215, "#1f5563", "#8fb7ae", "#fbd9a0");
    sun(84, 168, 11, "#fff4d6", "#f0a860");
    ridge(190, 20, "#5d8388", "#c6c7a9");
    for (const [x, size] of [[290, 1], [128, .52]]) {
      within({ at: [x, 216], size: [size, size] }, () => line("M-9 0V-186M9 0V-186M-9-180H9M-9-148H9M-9-112H9M-9-76H9", "#a5351f", 5.5));
    }
    line("M0 196Q90 180 128 119Q216 208 290 30Q340 130 400 140", "#a5351f", 1.4);
    shape("M0 197 400 152v8L0 200z", "#86291a");
    mist(206, 20, "#f6e2bd", .8);
    water(216, "#0d3440", .7);
    shape("M0 262H190l30 38H0z", "#0e1a1e");
    person(132, 264, 58, "#0e1a1e", { dress: true });
  },
  airfield() {
    sky(190, "#666", "#fff");
    clouds(20, 130, "#fff", .6);
    within({ at: [130, 84], turn: -.2 }, () => shape("M-40-2-46-16h5l11 12H30q14 3 0 7H6L-16 18h-7L-10 3H-34z", "#333"));
    shape("M300 190V130l-7-6-3-16h40l-3 16-7 6v60z", "#555");
    band(188, 300, "#bbb", "#555");
    shape("M232 190h22L400 280v20H20z", fade(190, 300, "#eee", "#888"));
    times(16, at => [[232, -212], [254, 180]].forEach(([x, reach]) => {
      const near = (at / 15) ** 2;
      line(`M${x + reach * near} ${190 + near * 110}v${-4 - near * 44}L${x} 186`, "#222", .4 + near * 1.3);
    }));
    person(246, 214, 32, "#111", { dress: true });
    person(206, 276, 88, "#080808", { stride: 12, shadow: [-.8, .25] });
    return silver;
  },
  orbit() {
    sky(300, "#020208", "#080d22");
    specks(400, "#fff", 1);
    glow(250, 168, 190, "#ff8a3c");
    within({ blur: 5 }, () => disc(200, 556, 394, "#58b0ff"));
    disc(200, 560, 392, fade(168, 290, "#1d4f96", "#030716"));
    within({ clip: round(200, 560, 391) }, () => clouds(176, 260, "#b9d6f5", .3, 12, 4));
    sun(250, 168, 6, "#fff", "#ffe2b0");
    soft(round(250, 168, 150, .9), "#ffe9c9", .8, .8);
    within({ at: [112, 84], turn: -.5 }, () => {
      line(`${round(0, 0, 44, 17)}${round(0, 14, 44, 17)}`, "#c9d0dc", 4);
      line("M-44 0H44M0-17V31M-44 14H44", "#8791a5", 1.6);
    });
  },
  lanterns() {
    sky(200, "#16204d", "#7a4f8c", "#f6a47c");
    specks(120, "#fff", .9, 110);
    clouds(90, 170, "#ffc4a3", .5);
    times(4, at => {
      const [half, y] = [56 - at * 10, 200 - at * 32];
      box(286 - half, y - 32, half * 2, 32, "#4a1720");
      windows(286 - half, y - 30, half * 2, 30, "#ffcf70", .95, 8);
      shape(`M${272 - half} ${y - 30}q16 0 24-12H${276 + half}q8 12 24 12q-8 5-16 4H${288 - half}q-8 1-16-4`, "#14202c");
    });
    glow(286, 160, 130, "#ff8b3d", .55);
    line("M0 190Q120 168 232 190", "#2a1220", 4);
    times(7, at => { line(`M${14 + at * 34} 200v-32`, "#2a1220", 1.5); sun(14 + at * 34, 166, 2.6, "#ffd98c", "#ff5a2a"); });
    person(130, 178, 20, "#160c18");
    water(200, "#0d1238", .6, 4);
  },
};

const uploads = {
  "herring-fleet"() {
    sky(196, "#555", "#bbb", "#fff");
    sun(262, 142, 13, "#fff", "#999");
    clouds(20, 120, "#444", .55, 9);
    ridge(176, 16, "#999", "#ccc");
    town(196, 28, "#666", "#eee", { right: 130, width: 13 });
    spire(58, 196, 62, "#666");
    boat(348, 197, .5, "#666");
    boat(292, 197, .75, "#444");
    boat(186, 198, 1.65, "#111", "#292929");
    water(197, "#222", .55);
    birds(270, 84, 70, 16, "#222");
    shape("M0 256H112v8h-6v36H0z", "#0a0a0a");
    person(86, 257, 52, "#0a0a0a", { hat: true });
    times(3, at => shape(`M${14 + at * 18} 257q-4-10 0-20h13q4 10 0 20z`, "#0a0a0a"));
    return sepia;
  },
  "last-tram"() {
    sky(220, "#080808", "#777");
    spire(300, 215, 170, "#444");
    town(222, 100, "#333", "#ddd", { width: 34 });
    shape("M150 222V112q0-12 14-13h68q14 1 14 13V222z", "#0c0c0c");
    times(8, at => box(157 + at % 4 * 21.5, at < 4 ? 116 : 160, 17, at < 4 ? 22 : 28, "#eee"));
    times(15, at => sun(153 + at * 6.4, 146 + Math.abs(Math.sin(at * Math.PI / 7)) * 6, 1, "#fff"));
    line("M198 100 226 52M0 62 400 44", "#080808", 1.2);
    sun(198, 204, 5.5, "#fff");
    lamp(70, 222, 110, "#080808", "#fff");
    lamp(344, 222, 110, "#080808", "#fff");
    water(222, "#111", .6, 3);
    line("M178 222 128 300M218 222l50 78", "#bbb", 1.4);
    crowd(-5, 104, 262, 74, "#050505", 9);
    crowd(296, 405, 262, 74, "#050505", 9);
    return night;
  },
  "sheep-fair"() {
    sky(170, "#7d9fb0", "#f8e3b4");
    sun(96, 92, 10, "#fffbe9", "#e9b866");
    ridge(128, 26, "#93a3a0", "#dcd6ae");
    ridge(166, 18, "#6f8560", "#b9b46e", .42);
    tree(322, 204, 30, "#2b3020", "#3a4626");
    ridge(204, 6, "#8e9440", "#39461f", .35);
    person(250, 232, 54, "#22211a", { hat: true, shadow: [.9, .3] });
    line("M262 232V180q4-6 6 1", "#22211a", 1);
    times(34, at => within({ at: [chance(20, 380), 218 + at * at / 15], size: [pick(-1, 1) * (.6 + at / 34), .6 + at / 34] }, () => {
      soft(round(3, 0, 12, 1.6), "#1e260f", .5, 1);
      line("M-6 0v-6M5 0v-6", "#2a241c", 1.3);
      shape(round(0, -9, 10, 6), fade(-15, -3, "#fff3d6", "#a69a78"));
      shape(round(10.5, -11, 3.2, 2.3), "#2a241c");
    }));
  },
  "open-air-baths"() {
    sky(220, "#444", "#eee");
    clouds(60, 180, "#fff", .9, 8, 11);
    box(0, 196, 400, 26, "#ddd");
    crowd(0, 400, 195, 17, "#333", 70);
    times(20, at => shape(`M${at * 20 + 5} 222v-13a5 5 0 0 1 10 0v13z`, "#555"));
    line("M318 222V84q0-16-18-16H236M318 122H256M318 168H270", "#fff", 7);
    line("M330 222V60H262M262 60v6M296 60v6", "#222", 1);
    person(282, 118, 30, "#151515");
    within({ at: [178, 84], turn: -.5 }, () => {
      line("M26-3 6 0M-8 0-14-15M-8 1-18 13", "#111", 3);
      line("M7 0H-8M-14 1h-1", "#111", 6);
    });
    water(222, "#333", .55, 7);
    return green;
  },
  "great-snow"() {
    sky(170, "#666", "#ddd");
    ridge(146, 22, "#eee", "#aaa", .42);
    town(186, 20, "#333", "#fff", { left: 276, right: 320, width: 24 });
    smoke(290, 160, 70, -40, "#777", .4);
    tree(344, 188, 20, "#333");
    ridge(190, 7, "#fff", "#bbb", .35);
    soft("M250 190Q150 226 60 300H230Q220 230 262 190z", "#777", .7, 2);
    const pole = at => `M${226 - at * at * 8} ${194 + at * at * 3.6}v${-22 - at * at * 6}m${-3 - at * 2} 4h${6 + at * 4}`;
    times(6, at => line(pole(at), "#222", .7 + at * .5));
    person(196, 250, 52, "#111", { hat: true, stride: 7 });
    person(218, 232, 36, "#222", { stride: 6 });
    line("M190 224 164 256M132 268l30-6q6-2 3-7", "#111", 1.2);
    shape("M134 265v-13l24-4v13z", "#181818");
    specks(1000, "#fff", 1.5);
    return silver;
  },
  tides() {
    sky(170, "#28406b", "#d98a83", "#ffd79a");
    sun(150, 150, 12, "#fff3cf", "#ff9a52");
    clouds(30, 130, "#5b4a78", .6, 9, 4);
    shape("M250 170v-6H400v6zM292 165l3-46h8l3 46zM293 119v-3h2v-7l4-4 4 4v7h2v3z", "#241c33");
    sun(299, 112, 1.8, "#fff");
    boat(70, 171, .42, "#241c33");
    water(170, "#1b2547", .6, 4);
    times(7, at => line(`M${250 - at * at * 4.5} ${204 + at * at * 2.6}v${-8 - at * 6}`, "#151223", 1.5 + at));
  },
  carnival() {
    sky(230, "#5c8fa3", "#f5d9a6");
    spire(300, 230, 220, "#b9765a");
    town(236, 116, "#cf9c74", "#6c4638", { width: 44, share: 1 });
    band(232, 300, "#d9bd95", "#7a5e48");
    times(3, row => times(22, at => {
      const y = 34 + row * 30 + Math.sin(at / 21 * Math.PI) * 30 - at * (row - 1);
      shape(`M${at * 19} ${y}h15l-7 16z`, pick("#c8372d", "#f0b429", "#1f6f78", "#f8efd9"));
    }));
    crowd(0, 400, 238, 44, "#6d4a44", 22);
    person(160, 284, 104, "#27304f", { dress: true, hat: true, shadow: [.7, .2] });
    person(200, 286, 60, "#b82e28", { hat: true, stride: 7, shadow: [.7, .2] });
    for (const colour of ["#c8372d", "#f0b429", "#fff", "#1f6f78"]) specks(130, colour, 2);
    glow(400, 40, 220, "#ff6a1f", .7);
  },
  viewer() {
    gallery();
    box(176, 190, 124, 70, "#0d0e11");
    monitor(238, 136, 112, "#9fd6e8", "#6fa9d8", "#e9e2c0");
    person(92, 470, 370, "#050608");
  },
  "viewer-again"() {
    within({ at: [400, 0], size: [-1, 1] }, uploads.viewer);
    return amber;
  },
  installation() {
    gallery();
    times(4, at => {
      const x = 92 + at * 72;
      glow(x, 66, 52, "#ffe3b0", .6);
      box(x - 19, 50, 38, 46, "#e9e2d2");
      box(x - 15, 54, 30, 34, fade(54, 88, "#b9b2a2", "#4a463f"));
      person(x + at * 4 - 6, 87, 14 + at * 4, "#22201c", { dress: true });
      box(x - 17, 158, 34, 54, fade(158, 212, "#aab3b8", "#4d5459"));
      monitor(x, 143, 30, "#d8f0f2", "#6fa9d8", "#b8d6c4");
    });
    bench(200, 276, 1.25);
  },
  "installation-bench"() {
    gallery();
    box(292, 150, 62, 76, fade(150, 226, "#aab3b8", "#40464b"));
    monitor(323, 122, 56, "#d8f0f2", "#6fa9d8", "#b8d6c4");
    soft("M130 0h30L290 280H20z", "#ffe9bd", .16, 5);
    soft(round(156, 268, 130, 20), "#ffe9bd", .3, 6);
    bench(156, 266, 2);
  },
  "installation-opening"() {
    uploads.installation();
    crowd(20, 130, 284, 140, "#050505", 3);
    crowd(290, 380, 284, 140, "#050505", 3);
    return silver;
  },
  stage() {
    sky(230, "#0d0709", "#2d1c1c");
    times(26, row => times(18, at => box(at * 24 - row % 2 * 12, row * 9, 23, 8, `rgb(120 70 55 / ${chance(.05, .22)})`)));
    band(228, 300, "#4a3020", "#150c08");
    converging(200, 120, 228, "#0006", 24);
    shape("M250 232v-10h14v-10h14v-10h14v-10h60v40z", "#120b0a");
    soft("M110 0h16L236 256H140z", "#ffe6b8", .3, 3);
    soft(round(188, 256, 56, 11), "#ffe6b8", .85, 2);
    person(186, 256, 92, "#0a0607", { stride: 4, shadow: [.5, .12] });
    person(318, 193, 62, "#6d7880", { dress: true });
    times(9, at => [at * 7, 400 - at * 7].forEach(x => {
      line(`M${x} 0Q${x} 170 ${x + (x < 200 ? -at : at) * 3} 300`, fade(0, 300, at % 2 ? "#8c1620" : "#590c14", "#2a0508"), 9);
    }));
  },
  cinema() {
    sky(300, "#080808", "#222");
    glow(200, 110, 260, "#888");
    within({ clip: "M70 34H330V190H70z" }, () => {
      sky(190, "#888", "#fff");
      clouds(40, 130, "#fff", .7);
      times(12, at => box(70 + at * 24, 150, 14, 14, "#555"));
      box(70, 162, 260, 30, "#555");
      person(228, 186, 106, "#181818", { stride: 5 });
    });
    times(3, row => times(12 - row * 2, at => {
      person(at * (36 + row * 9) + chance(0, 14), 320 + row * 75, 120 + row * 48, `hsl(0 0% ${8 - row * 3}%)`);
    }));
    return silver;
  },
  castle() {
    sky(210, "#0d1626", "#3f5f74", "#c9c3a2");
    sun(96, 78, 14, "#f6f1d8", "#7f9aa8");
    clouds(40, 150, "#16222f", .7, 8);
    ridge(204, 8, "#5b6f76", "#a9b0a0");
    town(196, 66, "#101820", "#f5c36b", { left: 200, right: 340, width: 28, share: .12 });
    for (const [x, tall] of [[206, 116], [276, 160], [350, 110]]) spire(x, 196, tall, "#101820");
    shape("M120 212l16-6 10 1 14-11 12-1 12-9H360l18 8 22 3v15z", "#0b1117");
    water(212, "#060c14", .7);
  },
};

// A drawing, and so not developed as film.
function plan() {
  const ink = "#27405c";
  box(0, 0, 400, 300, "#f4efe1");
  times(40, at => line(`M${at * 10} 0V300M0 ${at * 10}H400`, "#27405c14", .4));
  line("M176 236H56V44H344V236H224", ink, 4);
  line("M176 236V192a44 44 0 0 1 46 44M56 28H344M56 24v8M344 24v8M364 44V236M360 44h8M360 236h8", ink, .6);
  times(4, at => {
    const x = 104 + at * 64;
    line(`M${x - 14} 50h28`, "#a5351f", 2.5);
    line(`M${x - 13} 66h26v22h-26z`, ink, 1.1);
    line(`M${x} 88 200 146`, "#27405c55", .5);
    words(`V${at + 1}`, x, 80, 8, ink);
  });
  times(3, at => box(164, 148 + at * 6, 72, 4.5, "#3d8a5a"));
  words("green bench", 200, 178, 7, ink);
  words("9.00 m", 200, 24, 7, ink);
  words("6.00 m", 368, 142, 7, ink, "left");
  words("PLAN OF THE ROOM", 56, 266, 11, ink, "left");
  words("Four videos, four photographs (red) and a bench. Made up for the demo.", 56, 280, 7, ink, "left");
}
