// Takes away a still that has failed, so that its stand-in shows.
for (const image of document.querySelectorAll(".still img")) {
  const hide = () => { image.hidden = true; };
  image.addEventListener("error", hide);
  if (image.complete && image.currentSrc && image.naturalWidth === 0) hide();
}
