// Makes the examples, claims and exercises of a page runnable. Every page loads this, so it stays small: the editor
// and the engine are fetched when they are first needed.
import { button, element } from "./dom.js";

/** Fetches a module and lets it take over an element. If that fails, the element stays as it reads without scripts. */
async function start(load, place) {
  place.querySelector(".pg-failure")?.remove();
  try {
    (await load()).mount(place);
    return true;
  } catch (fault) {
    const text = `This could not be started (${fault.message}). Reload the page to try again.`;
    place.append(element("p", { class: "pg-failure", role: "alert" }, text));
    return false;
  }
}

function offer(place, label, load) {
  const opener = button(label, async () => {
    opener.disabled = true;
    row.hidden = await start(load, place);
    opener.disabled = false;
  });
  const row = element("div", { class: "pg pg-offer" }, opener);
  place.append(row);
}

for (const example of document.querySelectorAll("[data-example]")) {
  offer(example, "Edit and run", () => import("./example.js"));
}
for (const claim of document.querySelectorAll("[data-claim][data-source]")) {
  offer(claim, "Re-run with a new seed", () => import("./claim.js"));
}
for (const exercise of document.querySelectorAll("[data-exercise]")) {
  const open = () => start(() => import("./exercise.js"), exercise);
  const fold = exercise.closest("details:not([open])");
  if (fold) {
    fold.addEventListener("toggle", open, { once: true });
  } else {
    open();
  }
}
for (const place of document.querySelectorAll("div#playground")) {
  start(() => import("./workspace.js"), place);
}
