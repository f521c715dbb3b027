// Brushes for a frame of 400 by 300 units. A scene is painted from back to front, and its chance is seeded by its name.
let pen, scale, seed;

function chance(low = 0, high = 1) {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return low + (high - low) * seed / 2 ** 32;
}

const times = (count, step) => { for (let at = 0; at < count; at++) step(at); };
const pick = (...choices) => choices[Math.floor(chance(0, choices.length))];
const clear = colour => `rgb(from ${colour} r g b / 0)`;

function within({ alpha = 1, blur = 0, mode = "source-over", at = [0, 0], turn = 0, size = [1, 1], clip }, paint) {
  pen.save();
  pen.globalAlpha *= alpha;
  pen.globalCompositeOperation = mode;
  if (blur) pen.filter = `blur(${blur * scale}px)`;
  if (clip) pen.clip(new Path2D(clip));
  pen.translate(...at);
  pen.rotate(turn);
  pen.scale(...size);
  paint();
  pen.restore();
}

function fade(top, bottom, ...colours) {
  const gradient = pen.createLinearGradient(0, top, 0, bottom);
  colours.forEach((colour, at) => gradient.addColorStop(at / (colours.length - 1), colour));
  return gradient;
}

function shape(path, colour) {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

function line(path, colour, width = 1) {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: "round", lineJoin: "round" });
  pen.stroke(new Path2D(path));
}

const round = (x, y, wide, high = wide) => `M${x - wide} ${y}a${wide} ${high} 0 1 0 ${2 * wide} 0a${wide} ${high} 0 1 0 ${-2 * wide} 0`;
const box = (x, y, width, height, colour) => shape(`M${x} ${y}h${width}v${height}h${-width}z`, colour);
const disc = (x, y, radius, colour) => shape(round(x, y, radius), colour);
const band = (top, bottom, ...colours) => box(0, top, 400, bottom - top, fade(top, bottom, ...colours));
const sky = (bottom, ...colours) => box(0, 0, 400, 300, fade(0, bottom, ...colours));
const soft = (path, colour, alpha, blur) => within({ alpha, blur }, () => shape(path, colour));
const mist = (y, reach, colour, alpha) => within({ alpha }, () => band(y - reach, y + reach, clear(colour), colour, clear(colour)));

function words(text, x, y, size, colour, align = "center") {
  Object.assign(pen, { font: `${size}px sans-serif`, fillStyle: colour, textAlign: align });
  pen.fillText(text, x, y);
}

function glow(x, y, radius, colour, alpha = 1) {
  const gradient = pen.createRadialGradient(x, y, 0, x, y, radius);
  times(9, at => gradient.addColorStop(at / 8, `rgb(from ${colour} r g b / ${(1 - at / 8) ** 2.2})`));
  within({ alpha, mode: "screen" }, () => disc(x, y, radius, gradient));
}

function sun(x, y, radius, colour, halo = colour) {
  glow(x, y, radius * 9, halo, .8);
  disc(x, y, radius, colour);
}

function clouds(top, bottom, colour, alpha, count = 7, thickness = 6) {
  times(count, () => {
    const [x, y] = [chance(0, 400), chance(top, bottom)];
    let path = "";
    times(14, () => path += round(x + chance(-50, 50), y + chance(-thickness, thickness), chance(8, 38), chance(.2, .8) * thickness));
    soft(path, colour, alpha * chance(.5, 1), 2.2);
  });
}

function smoke(x, y, driftX, driftY, colour, alpha = .5) {
  times(26, at => {
    const far = at / 26;
    const path = round(x + driftX * far ** 1.5 + chance(-8, 8) * far, y + driftY * far ** .7 + chance(-8, 8) * far, 2.5 + far * 20);
    soft(path, colour, alpha * (1 - far * .85), 1 + far * 2);
  });
}

function ridge(y, height, colour, foot = colour, rough = .5) {
  let heights = [chance(-1, 1), chance(-1, 1), chance(-1, 1)];
  times(7, level => {
    const between = (here, next) => (here + next) / 2 + chance(-1, 1) * rough ** (level + .5);
    heights = heights.flatMap((here, at, all) => at + 1 < all.length ? [here, between(here, all[at + 1])] : [here]);
  });
  const crest = heights.map((here, at) => `L${at * 400 / (heights.length - 1)} ${y + here * height}`).join("");
  shape(`M0 300${crest}V300z`, fade(y - height, y + height + 40, colour, foot));
}

// Mirrors all that is above the horizon, in ripples that widen towards the viewer.
function water(horizon, colour, alpha = .4, swell = 5) {
  const above = new OffscreenCanvas(pen.canvas.width, pen.canvas.height);
  above.getContext("2d").drawImage(pen.canvas, 0, 0);
  for (let y = horizon; y < 300; y += .5) {
    const near = (y - horizon) / (300 - horizon);
    const from = Math.max(0, horizon - (y - horizon) - 1 - chance(0, swell) * near);
    const shift = (Math.sin(38 * Math.sqrt(near)) * .5 + chance(-.6, .6)) * swell * (near + .15);
    pen.drawImage(above, 0, from * scale, above.width, 1, shift - 10, y, 420, 1);
  }
  within({ alpha }, () => band(horizon, 300, `rgb(from ${colour} r g b / .45)`, colour));
}

function specks(count, colour, largest, bottom = 300) {
  times(count, () => within({ alpha: chance(.2, 1) }, () => disc(chance(0, 400), chance(0, bottom), chance(.3, 1) ** 3 * largest, colour)));
}

function rain(colour) {
  times(700, () => within({ alpha: chance(.05, .35) }, () => line(`M${chance(0, 420)} ${chance(-20, 300)}l-3 22`, colour, .4)));
}

function birds(x, y, spread, count, colour) {
  times(count, () => {
    const size = chance(.5, 1.3);
    const at = [x + chance(-spread, spread), y + chance(-spread, spread) / 2];
    within({ at, turn: chance(-.4, .4), size: [size, size] }, () => shape("M-5-1Q-2-3 0 0Q2-3 5-1Q2-1.6 0 1Q-2-1.6-5-1", colour));
  });
}

function grass(top, height, colour, count, plume) {
  times(count, () => {
    const [x, y, tall, lean] = [chance(-10, 400), chance(top, 310), height * chance(.5, 1), height * chance(-.1, .4)];
    line(`M${x} ${y}q0 ${-tall * .6} ${lean} ${-tall}`, colour, chance(.3, .8));
    const tip = { alpha: .7, at: [x + lean, y - tall], turn: lean / tall * 2 };
    if (plume) within(tip, () => shape(round(0, 0, height / 50, height / 7), plume));
  });
}

function tree(x, y, length, colour, leaves, turn = -Math.PI / 2, depth = 8) {
  const [endX, endY] = [x + Math.cos(turn) * length, y + Math.sin(turn) * length];
  line(`M${x} ${y}Q${(x + endX) / 2 + chance(-.1, .1) * length} ${(y + endY) / 2} ${endX} ${endY}`, colour, length * depth / 55 + .15);
  const leaf = () => disc(endX + chance(-1, 1) * length, endY + chance(-1, 1) * length, chance(.1, .35) * length, leaves);
  if (leaves && depth < 3) times(3, leaf);
  if (depth === 0) return;
  for (const side of [-1, 1]) tree(endX, endY, length * chance(.62, .84), colour, leaves, turn + side * chance(.15, .65), depth - 1);
}

function pines(left, right, y, height, colour, count) {
  times(count, () => {
    const [x, tall] = [chance(left, right), height * chance(.55, 1)];
    times(9, at => shape(`M${x} ${y - tall + at * tall / 11}l${(at + 1.5) * tall / 44} ${tall / 4.5}h${-(at + 1.5) * tall / 22}z`, colour));
  });
}

function windows(x, y, width, height, light, share, step = 5) {
  for (let top = y + step; top < y + height - step; top += step * 1.5) {
    for (let left = x + step / 2; left < x + width - step * .6; left += step) {
      if (chance() < share) within({ alpha: chance(.4, 1) }, () => box(left, top, step * .42, step * .7, light));
    }
  }
}

function town(y, height, colour, light, { left = -5, right = 400, width = 24, share = .25 } = {}) {
  for (let x = left; x < right;) {
    const [wide, tall] = [width * chance(.6, 1.3), height * chance(.55, 1)];
    box(x, y - tall, wide + .5, tall, colour);
    shape(`M${x} ${y - tall + .5}l${wide * pick(.2, .5)} ${-wide * .3}H${x + wide * pick(.5, .8)}L${x + wide} ${y - tall + .5}z`, colour);
    box(x + wide * chance(.2, .7), y - tall - wide * .4, wide * .08, wide * .4, colour);
    if (light) windows(x, y - tall, wide, tall, light, share, width / 4.5);
    x += wide;
  }
}

function skyscrapers(height, colour, foot, light, width) {
  for (let x = -10; x < 400; x += width * chance(1, 1.9)) {
    const [wide, top] = [width * chance(.7, 1.2), 300 - height * chance(.55, 1)];
    times(4, at => box(x + at * wide / 8, top - at * wide / 3, wide - at * wide / 4, 400, fade(top, 330, colour, foot)));
    line(`M${x + wide / 2} ${top}v${-wide * 1.4}`, colour, .7);
    windows(x, top, wide, 300 - top, light, .4, width / 8);
  }
}

function spire(x, y, height, colour) {
  within({ at: [x, y], size: [height / 100, height / 100] }, () => shape("M-8 0V-52h2v-8L0-100 6-60v8h2V0z", colour));
}

function person(x, y, height, colour, { hat, dress, stride = 0, shadow } = {}) {
  const draw = () => {
    shape(round(.5, -93, 5.2, 6.6), colour);
    shape("M-2.5-88h5l1 4Q12-82 12-75L13-48 10-47 10-36H-10V-47L-13-48-12-75Q-12-82-3.5-84z", colour);
    line(`M-4.5-40L${-4 - stride} -3M4.5-40L${4 + stride * .8} -20 ${4 + stride} -3`, colour, 7);
    if (dress) shape("M-9-60H9Q14-35 17-10H-17Q-14-35-9-60", colour);
    if (hat) shape("M-10-96q10-3 20 0l-4-2-1-6h-9l-1 6z", colour);
  };
  const size = height / 100;
  if (shadow) {
    within({ at: [x, y], alpha: .45, blur: 1 }, () => {
      pen.transform(size, 0, -shadow[0] * size, -shadow[1] * size, 0, 0);
      draw();
    });
  }
  within({ at: [x, y], size: [size, size] }, draw);
}

function crowd(left, right, y, height, colour, count) {
  const someone = () => ({ hat: chance() < .6, dress: chance() < .4 });
  times(count, () => person(chance(left, right), y + chance(0, height / 8), height * chance(.8, 1), colour, someone()));
}

function lamp(x, y, height, colour, light) {
  glow(x, y - height, height * .7, light);
  line(`M${x} ${y}v${-height * .95}`, colour, height / 50);
  within({ at: [x, y - height], size: [height / 80, height / 80] }, () => {
    shape("M-2 4-4-4h8L2 4z", light);
    shape("M-5.5-4 0-8 5.5-4z", colour);
  });
}

function boat(x, y, size, colour, sails = colour) {
  within({ at: [x, y], size: [size, size] }, () => {
    shape("M-6-13V-66L-30-52Q-27-30-33-14zM-3-60Q12-35 30-15L-3-14zM-36-12V-42L-48-34-52-13z", sails);
    shape("M-44-11Q-5-6 34-13L29 0H-39z", colour);
    line("M-5 0V-74L46-15 30-11M-35-8V-47M-5-70-34-10M-5-66-31-52", colour, .8);
  });
}

function train(x, y, size, colour, light) {
  within({ at: [x, y], size: [size, size] }, () => {
    shape("M6-1 0-6v-9h-3v-5l2-4h-8l2 4v5h-6v-3h-4v3h-9v-6h-13v2h1V-5H0z", colour);
    times(4, at => box(-57 - at * 36, at ? -19 : -14, at ? 33 : 18, at ? 15 : 10, colour));
    times(24, at => disc(-5 - at * 7, -3, 3, colour));
    if (light) times(18, at => box(-90 - Math.floor(at / 6) * 36 + at % 6 * 5, -16, 3, 4, light));
  });
}

function gear(x, y, radius, colour) {
  const teeth = Math.round(radius / 3.2);
  line(round(x, y, radius * .88), colour, radius * .2);
  const tooth = `M${radius * .9}-6L${radius + 8}-3v6L${radius * .9} 6z`;
  times(teeth, at => within({ at: [x, y], turn: at * 2 * Math.PI / teeth }, () => shape(tooth, colour)));
  times(6, at => within({ at: [x, y], turn: at * Math.PI / 3 + radius }, () => box(0, -radius / 18, radius * .85, radius / 9, colour)));
  disc(x, y, radius / 4.5, colour);
}

// Planks, rails or furrows that meet in one point.
function converging(x, y, from, colour, step, width = .5) {
  within({ clip: `M0 ${from}H400V300H0z` }, () => times(61, at => line(`M${x} ${y}L${x + (at - 30) * step} 300`, colour, width)));
}

// Makes the painting a frame of film: tinted, with halation, dark corners, grain and a few scratches.
function develop(tint) {
  const { width, height } = pen.canvas;
  within({ alpha: .16, blur: 5, mode: "screen" }, () => pen.drawImage(pen.canvas, 0, 0, 400, 300));
  if (tint) times(3, () => within({ alpha: chance(.04, .13) }, () => line(`M${chance(0, 400)} 0l${chance(-2, 2)} 300`, "#fff", .35)));
  const frame = pen.getImageData(0, 0, width, height);
  const tones = tint?.map(colour => [1, 3, 5].map(at => parseInt(colour.slice(at, at + 2), 16)));
  times(width * height, pixel => {
    const corner = Math.hypot(pixel % width / width - .5, pixel / width / height - .5);
    const exposure = 1.04 - corner ** 2.6 * 1.05;
    const grain = (chance() + chance() - 1) * 8;
    const level = Math.min(.999, frame.data[pixel * 4 + 1] / 255 * exposure) * 2;
    const lower = Math.floor(level);
    times(3, channel => {
      const toned = () => tones[lower][channel] + (tones[lower + 1][channel] - tones[lower][channel]) * (level - lower);
      frame.data[pixel * 4 + channel] = grain + (tones ? toned() : frame.data[pixel * 4 + channel] * exposure * .96 + 6);
    });
  });
  pen.putImageData(frame, 0, 0);
}
