// The files of a bench, each in an editor under its name.
import { button, element } from "./dom.js";
import { Editor } from "./editor.js";

export class FileList {
  dom = element("div", { class: "pg-files" });
  editors = [];
  #handlers;

  /** `read()` gives a promise of the marks of all files. */
  constructor(handlers) {
    this.#handlers = handlers;
  }

  get files() {
    return this.editors.map((editor) => editor.file);
  }

  get names() {
    return this.editors.map((editor) => editor.name);
  }

  load(files, { areRemovable }) {
    this.editors.splice(0).forEach((editor) => editor.destroy());
    this.dom.replaceChildren();
    files.forEach((file) => this.add(file, { isRemovable: areRemovable }));
  }

  add(file, { isRemovable = true } = {}) {
    const editor = new Editor(file, this.#handlers);
    const remove = () => {
      if (editor.file.text.trim() === "" || confirm(`Remove ${file.name} and its text?`)) {
        this.editors.splice(this.editors.indexOf(editor), 1);
        editor.destroy();
        pane.remove();
        this.#handlers.onChange();
      }
    };
    const remover = isRemovable && button("Remove", remove, { "aria-label": `Remove ${file.name}`, class: "pg-quiet" });
    const heading = element("div", { class: "pg-name" }, element("span", {}, file.name), remover);
    const pane = element("div", { class: "pg-file" }, heading, editor.dom);
    this.editors.push(editor);
    this.dom.append(pane);
    return editor;
  }

  /** The marks are those of a run on these files. */
  underline(marks, files) {
    for (const editor of this.editors) {
      editor.underline(marks, files.find((file) => file.name === editor.name)?.text);
    }
  }
}
