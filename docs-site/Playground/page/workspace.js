// The playground's own page: a bench whose files can be added and removed, and which is saved and shared.
// The asset build defines SAMPLES.
import { Bench } from "./bench.js";
import { button, element, fill, select } from "./dom.js";
import { areContents, linkTo, readLink } from "./link.js";
import { follow, load, save } from "./storage.js";

const KEY = "playground";

class Workspace {
  #bench = new Bench({ onChange: () => this.#keep() });
  #notice = element("p", { class: "pg-note", role: "status" });

  /** What came by a link is kept in the address, so that it never replaces the reader's own saved work. */
  #isLinked = false;

  constructor() {
    const samples = select("Example", SAMPLES.map((sample) => sample.title));
    const openSample = button("Load", () => this.#openSample(SAMPLES[samples.selectedIndex]));
    const tools = element("div", { class: "pg pg-tools" },
      element("span", { class: "pg-pair" }, samples, openSample),
      button("Add a file", () => this.#addFile()),
      button("Share", () => this.#share()));
    this.dom = element("div", { class: "pg pg-workspace" }, tools, this.#notice, this.#bench.dom);

    this.#open();
    addEventListener("hashchange", () => /^(#v\d+=|$)/.test(location.hash) && this.#open());
    follow(KEY, () => this.#isLinked || this.#show(this.#savedContents()));
  }

  #savedContents() {
    const record = load(KEY);
    return areContents(record) ? record : SAMPLES[0];
  }

  #show(contents) {
    this.#bench.load(contents, { areRemovable: true });
  }

  #showAfresh(contents) {
    this.#show(contents);
    this.#bench.runner.stop();
    this.#bench.runner.show("Press Run, or Ctrl+Enter in an editor.");
  }

  #open() {
    const { contents, problem } = readLink(location.hash);
    this.#isLinked = contents !== undefined;
    this.#showAfresh(contents ?? this.#savedContents());
    const back = element("a", { href: location.pathname }, "Back to your own work");
    const linked = ["This came by a link, and your changes are kept in the address. ", back];
    fill(this.#notice, ...(this.#isLinked ? linked : [problem]));
  }

  #keep() {
    if (this.#isLinked) {
      history.replaceState(null, "", new URL(linkTo(this.#bench.contents)).hash);
    } else {
      fill(this.#notice, save(KEY, this.#bench.contents));
    }
  }

  #openSample(sample) {
    const texts = ({ files }) => JSON.stringify(files.map((file) => file.text));
    const isUntouched = SAMPLES.some((other) => texts(other) === texts(this.#bench.contents));
    if (isUntouched || confirm("Replace your files with this example?")) {
      this.#showAfresh(sample);
      this.#keep();
    }
  }

  #addFile() {
    const name = prompt("The file's name. Its extension gives its language, as in data.dl or safe.ctl.")?.trim();
    if (this.#bench.list.names.includes(name)) {
      fill(this.#notice, `There is a file ${name} already.`);
    } else if (name) {
      this.#bench.list.add({ name, text: "" }).focus();
      this.#bench.changed();
    }
  }

  async #share() {
    const link = linkTo(this.#bench.contents);
    const field = element("input", { readonly: "", value: link, "aria-label": "Link" });
    const label = element("span", {}, "This link holds the files and the command: ");
    fill(this.#notice, element("span", { class: "pg-link" }, label, field));
    field.select();

    // Without permission to use the clipboard, the selected field is there to copy from.
    const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
    if (isCopied) {
      label.textContent = "Copied. The link holds the files and the command: ";
    }
  }
}

export function mount(place) {
  fill(place, new Workspace().dom);
}
