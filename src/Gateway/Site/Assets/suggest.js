// Adds suggestions to the search box, as an ARIA combobox. The box works without them.
(() => {
  "use strict";
  const form = document.querySelector("form[data-suggest]");
  if (!form) return;

  const box = form.elements.q;
  const list = Object.assign(document.createElement("ul"), { id: "suggestions", className: "suggestions", hidden: true });
  let suggestions = [], active = -1, timer, pending;

  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", form.dataset.label);
  box.setAttribute("role", "combobox");
  box.setAttribute("aria-autocomplete", "list");
  box.setAttribute("aria-controls", list.id);
  form.append(list);
  show([]);

  function show(found) {
    suggestions = found;
    list.replaceChildren(...found.map(option));
    list.hidden = found.length === 0;
    box.setAttribute("aria-expanded", String(!list.hidden));
    highlight(-1);
  }

  function option(suggestion, at) {
    const item = Object.assign(document.createElement("li"), { id: `suggestion-${at}` });
    const text = Object.assign(document.createElement("bdi"), { textContent: suggestion.text });
    const note = document.createElement("span");
    note.textContent = suggestion.kind === "person" ? form.dataset.person : suggestion.year ?? "";
    item.setAttribute("role", "option");
    item.append(text, " ", note);
    item.addEventListener("click", () => choose(suggestion));
    return item;
  }

  function highlight(at) {
    active = at;
    [...list.children].forEach((item, place) => item.setAttribute("aria-selected", String(place === at)));
    if (at < 0) box.removeAttribute("aria-activedescendant");
    else box.setAttribute("aria-activedescendant", list.children[at].id);
  }

  function choose(suggestion) {
    location.assign(suggestion.workId ? form.dataset.works + suggestion.workId : `${form.action}?q=${encodeURIComponent(suggestion.query)}`);
  }

  function cancel() {
    clearTimeout(timer);
    pending?.abort();
  }

  function close() {
    cancel();
    show([]);
  }

  async function ask() {
    pending = new AbortController();
    try {
      const answer = await fetch(`${form.dataset.suggest}?q=${encodeURIComponent(box.value)}`, { signal: pending.signal });
      show(answer.ok ? (await answer.json()).suggestions : []);
    } catch (error) {
      if (error.name !== "AbortError") show([]);
    }
  }

  box.addEventListener("input", () => {
    cancel();
    highlight(-1);
    if (box.value.trim().length < 2) show([]);
    else timer = setTimeout(ask, 150);
  });

  box.addEventListener("keydown", event => {
    if (list.hidden || event.isComposing) return;
    // The place after the last suggestion is the box itself.
    const places = suggestions.length + 1;
    if (event.key === "ArrowDown") highlight((active + 2) % places - 1);
    else if (event.key === "ArrowUp") highlight((active + places) % places - 1);
    else if (event.key === "Escape") close();
    else if (event.key === "Enter" && active >= 0) choose(suggestions[active]);
    else return;
    event.preventDefault();
  });

  box.addEventListener("blur", close);
  // Keeps the focus in the box, so that the list is still there when the click arrives.
  list.addEventListener("mousedown", event => event.preventDefault());
})();
