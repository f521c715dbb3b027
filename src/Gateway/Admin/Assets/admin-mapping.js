// The mapping step works without this script, by its button. With it, the preview follows each change.
const mapping = document.getElementById("mapping");
const typed = () => new URLSearchParams(new FormData(mapping));
let reading = Promise.resolve();
let waiting = 0;

// The part that holds the focus stays as it is, and so do all controls if any was changed meanwhile, so that nothing typed is lost.
function swapIn(page, keepsControls) {
  for (const part of mapping.querySelectorAll("[data-part]")) {
    const fresh = page.getElementById(part.id);
    if (!fresh || (part.querySelector("input") && (keepsControls || part.contains(document.activeElement)))) continue;
    if (part.querySelector("details[open]")) fresh.querySelector("details")?.setAttribute("open", "");
    const scrolled = part.scrollTop;
    part.replaceWith(fresh);
    fresh.scrollTop = scrolled;
  }
  document.getElementById("tally").replaceChildren(...page.getElementById("tally").childNodes);
}

function refuse(reason) {
  const notice = Object.assign(document.createElement("p"), { className: "notice bad", textContent: reason });
  document.getElementById("refusal").replaceChildren(notice);
}

async function preview() {
  const body = typed();
  const response = await fetch(mapping.action, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.status === 422) return refuse(page.querySelector("main > [role=alert]").textContent);
  if (!page.getElementById("mapping")) throw new Error("Not the mapping step");
  document.getElementById("refusal").replaceChildren();
  document.querySelector("main > .notice.bad[role=alert]")?.remove();
  swapIn(page, `${typed()}` !== `${body}`);
}

// One request at a time, because the server keeps the mapping that reaches it last.
mapping?.addEventListener("change", ({ target }) => {
  if (target.name === "SaveAs" || target.name === "overwrites") return;
  waiting++;
  mapping.ariaBusy = "true";
  reading = reading
    .then(() => waiting === 1 && preview())
    .catch(() => refuse("The preview could not be updated. Press “Update the preview”."))
    .finally(() => mapping.ariaBusy = `${--waiting > 0}`);
});

mapping?.addEventListener("submit", event => {
  if (waiting === 0) return;
  event.preventDefault();
  event.stopPropagation();
  reading.then(() => setTimeout(() => mapping.requestSubmit(event.submitter)));
});
