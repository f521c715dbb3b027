// On a page of pairs to review, a key presses the button or follows the link that names it in aria-keyshortcuts.
// Single keys get in the way of speech input, so they can be switched off.
{
  const setting = "filmgate-review-keys";
  const panel = document.querySelector(".review-keys");
  const toggle = panel.querySelector("input");
  const controls = new Map(
    [...document.querySelectorAll("[aria-keyshortcuts]")].map(control => [control.getAttribute("aria-keyshortcuts"), control]));

  for (const [key, control] of controls) {
    const item = document.createElement("li");
    const cap = document.createElement("kbd");
    cap.textContent = key;
    item.append(cap, ` ${control.textContent.trim()}`);
    panel.querySelector("ul").append(item);
  }

  toggle.checked = localStorage.getItem(setting) !== "off";
  toggle.addEventListener("change", () => localStorage.setItem(setting, toggle.checked ? "on" : "off"));
  panel.hidden = controls.size === 0;

  document.addEventListener("keydown", event => {
    // A key that is held down must not decide pairs that nobody has seen.
    if (!toggle.checked || event.repeat || event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.target.matches("input:not([type=checkbox]), select, textarea")) return;
    const control = controls.get(event.key.toUpperCase());
    if (!control) return;
    event.preventDefault();
    control.click();
  });
}
