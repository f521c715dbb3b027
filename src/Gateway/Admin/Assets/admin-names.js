// Says under the box of a credit whether the name that is being typed is someone known. The forms work without this.
(() => {
  "use strict";
  const address = new URL("../admin/agents/known", document.currentScript.src);
  const notes = new WeakMap();
  let timer, pending;

  function noteOf(box) {
    if (!notes.has(box)) {
      const note = Object.assign(document.createElement("p"), { className: "hint known" });
      note.setAttribute("role", "status");
      note.addEventListener("click", ({ target }) => target.dataset.name && use(box, target.dataset.name));
      box.closest(".row").append(note);
      notes.set(box, note);
    }
    return notes.get(box);
  }

  function use(box, name) {
    box.value = name;
    box.focus();
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  async function ask(box, note) {
    pending = new AbortController();
    address.search = new URLSearchParams({ name: box.value, source: box.list.dataset.source });
    const answer = await fetch(address, { signal: pending.signal, redirect: "error" });
    if (answer.ok) note.replaceChildren(...new DOMParser().parseFromString(await answer.text(), "text/html").body.childNodes);
  }

  document.addEventListener("input", ({ target: box }) => {
    if (box.list?.id !== "list-agents" || !box.closest(".row")) return;
    const note = noteOf(box);
    clearTimeout(timer);
    pending?.abort();
    if (box.value.trim().length < 2) note.replaceChildren();
    else timer = setTimeout(() => ask(box, note).catch(() => note.replaceChildren()), 300);
  });
})();
