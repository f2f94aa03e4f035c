// Some files, a command line, and the buttons that run, step through, translate and compare. An example becomes a
// bench when it is opened, and the playground's page is one.
import { button, element, fill, select } from "./dom.js";
import { kleene } from "./engine.js";
import { FileList } from "./files.js";
import { commandLine, printed, statusOf, transcript } from "./results.js";
import { Runner } from "./runner.js";
import { stepper } from "./stages.js";
import { joinWords, splitWords } from "./words.js";

const PAUSE_BEFORE_ASKING = 300;

/** The same command with a picture, if its result has one. It is run apart, so a picture never changes a verdict. */
function withPicture(args, status) {
  const drawn = { verify: [0, 1], equiv: [1], valid: [1], sat: [0] };
  const hasPicture = Object.hasOwn(drawn, args[0]) && drawn[args[0]].includes(status);
  const isSpokenFor = args.some((word) => /^(--draw|--help|-h)/.test(word));
  return hasPicture && !isSpokenFor ? [...args, "--draw", "picture.svg"] : null;
}

export class Bench {
  runner = new Runner();
  list = new FileList({ onChange: () => this.changed(), onRun: () => this.run(), read: () => this.#read() });
  #line = element("textarea", { rows: "1", spellcheck: "false", autocapitalize: "off", "aria-label": "Command" });
  #runButton = button("Run", () => this.run(), { class: "pg-primary", title: "Ctrl+Enter" });
  #stagesButton = button("Step through", () => this.#stepThrough());
  #compareButton = button("Compare", () => this.#compare());
  #target = select("Language to translate to", []);
  #translation = element("span", { class: "pg-pair" }, button("Translate to", () => this.#translate()), this.#target);
  #onChange;
  #timer;

  /** The extras stand at the end of the row of buttons. */
  constructor({ onChange = () => {}, extras = [] }) {
    const { stopButton, status, result } = this.runner;
    const tools = [this.#runButton, stopButton, this.#stagesButton, this.#compareButton, this.#translation, ...extras];
    const command = element("label", { class: "pg-command" }, element("span", {}, "$ kleene"), this.#line);
    this.dom = element("div", { class: "pg pg-bench" },
      this.list.dom,
      element("div", { class: "pg-work" }, command, element("div", { class: "pg-tools" }, ...tools), status, result));
    this.#onChange = onChange;
    this.#offer({});
    this.#line.addEventListener("input", () => this.changed());
    this.#line.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        this.run();
      }
    });
  }

  /** { files, command }: what is saved, and what a link holds. */
  get contents() {
    return { files: this.list.files, command: this.#line.value };
  }

  get #args() {
    return splitWords(this.#line.value.replace(/^\s*(\$\s*)?kleene(\s|$)/, ""));
  }

  static contentsOf({ files, args }) {
    return { files: files.map(({ name, text }) => ({ name, text: text.trimEnd() })), command: joinWords(args) };
  }

  /** Shows other contents. Editors that stay keep their history. */
  load({ files, command }, { areRemovable = false } = {}) {
    if (JSON.stringify(files.map((file) => file.name)) === JSON.stringify(this.list.names)) {
      files.forEach((file, place) => this.list.editors[place].replace(file.text));
    } else {
      this.list.load(files, { areRemovable });
    }
    this.#line.value = command;
    this.#askSoon();
  }

  changed() {
    this.#askSoon();
    this.#onChange();
  }

  focus() {
    this.#runButton.focus({ preventScroll: true });
  }

  run() {
    if (this.#args === null) {
      this.runner.stop();
      this.runner.show("The command has a quote that is not closed.", "bad");
    } else {
      const args = this.#args;
      this.runner.start((run) => this.#execute(run, args, { isTyped: true }));
    }
  }

  /** Shows the buttons for the actions that the engine named. */
  #offer({ name, stages = [], translations = [] }) {
    const targets = translations.map(({ target }) => target);
    this.#stagesButton.hidden = stages.length === 0;
    this.#compareButton.hidden = name === undefined;
    this.#translation.hidden = targets.length === 0;
    if ([...this.#target.options].map((option) => option.value).join() !== targets.join()) {
      const chosen = this.#target.value;
      fill(this.#target, ...targets.map((target) => new Option(target, target, false, target === chosen)));
    }
  }

  /** The engine reads the command line and its texts. It prints no actions if a limit stops it. */
  async #ask(run = kleene) {
    const reply = await run({ files: this.list.files, args: ["actions", JSON.stringify(this.#args ?? [])] });
    const actions = JSON.parse(reply.output || "null");
    if (actions !== null) {
      this.#offer(actions);
    }
    return { ...reply, actions };
  }

  /** If the engine fails, the next run says so. */
  #askSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ask().catch(() => {}), PAUSE_BEFORE_ASKING);
  }

  async #read() {
    return (await this.#ask()).marks;
  }

  /** A button may be older than the last keystroke, so its command is asked for when it is pressed. */
  #act(task) {
    this.runner.start(async (run) => {
      const { actions, error } = await this.#ask(run);
      if (actions?.name === undefined || (await task(actions, run)) === false) {
        this.runner.show("That cannot be done with the text of this command.", "bad", printed(error, "pg-diagnostics"));
      }
    });
  }

  async #execute(run, args, { isTyped = false } = {}) {
    const { files } = this.list;
    const reply = await run({ files, args });
    const parts = [!isTyped && commandLine(args), ...transcript(reply)];
    this.list.underline(reply.marks, files);
    this.runner.show(...statusOf(args[0], reply), ...parts);

    const drawing = withPicture(args, reply.status);
    if (drawing !== null) {
      const drawn = (await run({ files, args: drawing })).files.filter(({ name }) => name === drawing.at(-1));
      this.runner.show(...statusOf(args[0], reply), ...parts, ...transcript({ output: "", error: "", files: drawn }));
    }
  }

  #translate() {
    const wanted = this.#target.value;
    this.#act(({ translations }, run) => {
      const args = translations.find(({ target }) => target === wanted)?.args;
      return args !== undefined && this.#execute(run, args);
    });
  }

  #compare() {
    this.#act(async ({ name, rival, compare }, run) => {
      if (this.list.names.includes(rival)) {
        await this.#execute(run, compare);
        return;
      }

      const text = this.list.files.find((file) => file.name === name)?.text ?? "";
      this.list.add({ name: rival, text }).focus();
      this.changed();
      this.runner.show(`${rival} is a copy of ${name}. Change either, and press Compare again.`);
    });
  }

  #stepThrough() {
    this.#act(({ stages }, run) => stages.length > 0 && this.#showStages(run, stages));
  }

  async #showStages(run, args) {
    const { files } = this.list;
    const reply = await run({ files, args });
    this.list.underline(reply.marks, files);
    const stages = reply.status === 0 && stepper(JSON.parse(reply.output));
    const status = reply.status === 3 ? ["There are too many stages to show.", "bad"] : statusOf("stages", reply);
    this.runner.show(...status, stages, reply.status !== 3 && printed(reply.error, "pg-diagnostics"));
  }
}
