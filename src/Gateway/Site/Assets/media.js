// Stills and players. Without this script stills keep their stand-ins, files play in the browser's own player, and the rest are links.

function watchStill(image) {
  const settle = () => {
    image.hidden = image.naturalWidth === 0;
    image.classList.add("settled");
  };
  image.addEventListener("load", settle);
  image.addEventListener("error", settle);
  if (image.complete && image.currentSrc) settle();
}

// A click with a key held down asks for a new tab, and is left to the link.
function onPlainClick(element, act) {
  element.addEventListener("click", event => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    act();
  });
}

function markChapter(chapters, current) {
  for (const chapter of chapters) chapter.ariaCurrent = chapter === current ? "true" : null;
}

function setUpHosted(player, link, chapters) {
  const screen = player.querySelector(".screen");
  const load = address => {
    const frame = document.createElement("iframe");
    frame.title = player.dataset.title;
    frame.allow = "autoplay; fullscreen; picture-in-picture; encrypted-media";
    frame.sandbox = "allow-scripts allow-same-origin allow-presentation allow-popups allow-popups-to-escape-sandbox";

    // YouTube plays for no site that does not name itself, and Vimeo's owners may list the sites that they allow.
    frame.referrerPolicy = "strict-origin";
    frame.src = address;
    screen.replaceChildren(frame);
    return frame;
  };

  const button = document.createElement("button");
  button.type = "button";
  button.className = link.className;
  button.append(...link.childNodes);
  button.addEventListener("click", () => load(link.dataset.player).focus());
  link.replaceWith(button);
  for (const chapter of chapters) {
    onPlainClick(chapter, () => {
      load(chapter.dataset.player).scrollIntoView({ block: "nearest" });
      markChapter(chapters, chapter);
    });
  }
}

// A browser takes captions from another host only if the video too is asked for with CORS, which most archives' servers would refuse.
// So they are fetched apart, and a refusal costs only them.
async function loadCaptions(track, showFault) {
  const isSubRip = track.dataset.format !== "text/vtt";
  if (!isSubRip && new URL(track.src).origin === location.origin) return;
  try {
    const response = await fetch(track.src, { credentials: "omit", referrerPolicy: "no-referrer" });
    if (!response.ok) throw new Error(response.statusText);
    const text = await response.text();
    const captions = text.startsWith("WEBVTT") ? text : `WEBVTT\n\n${text.replace(/(\d\d:\d\d:\d\d),(\d{3})/g, "$1.$2")}`;
    track.src = URL.createObjectURL(new Blob([captions], { type: "text/vtt" }));
  } catch {
    track.remove();
    showFault("captions");
  }
}

function setUpFile(player, media, chapters) {
  const cover = player.querySelector(".cover");
  const sources = [...media.querySelectorAll("source")];
  const waitingTracks = [...media.querySelectorAll("track")];
  const showFault = name => { player.querySelector(`[data-fault="${name}"]`).hidden = false; };
  const loadTracks = () => waitingTracks.splice(0).forEach(track => loadCaptions(track, showFault));
  let hasFailed = false;
  const fail = () => {
    hasFailed = true;
    showFault("playing");
  };
  const play = () => media.play().catch(() => { /* The element's error events say why. */ });

  media.addEventListener("error", fail);
  sources.at(-1).addEventListener("error", fail);
  if (sources.every(source => source.type && !media.canPlayType(source.type))) fail();
  media.addEventListener("play", loadTracks);
  media.addEventListener("timeupdate", () => markChapter(chapters, chapters.findLast(each => each.dataset.start <= media.currentTime)));

  if (cover) {
    const uncover = () => {
      cover.hidden = true;
      media.removeAttribute("tabindex");
    };
    cover.hidden = false;
    media.tabIndex = -1;
    media.addEventListener("play", uncover);
    cover.addEventListener("click", () => {
      uncover();
      media.focus();
      play();
    });
  }

  for (const chapter of chapters) {
    onPlainClick(chapter, () => {
      if (hasFailed) return location.assign(chapter.href);
      media.currentTime = Number(chapter.dataset.start);
      media.scrollIntoView({ block: "nearest" });
      play();
    });
  }
}

document.querySelectorAll(".still img").forEach(watchStill);
for (const player of document.querySelectorAll(".player")) {
  const chapters = [...player.querySelectorAll(".chapters a")];
  const media = player.querySelector("video, audio");
  if (media) setUpFile(player, media, chapters);
  else setUpHosted(player, player.querySelector(".cover"), chapters);
}
