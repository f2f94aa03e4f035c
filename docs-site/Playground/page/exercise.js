// An exercise that is answered in the page. A practice one is graded here; of a graded one only the form is checked.
import { button, element, fill } from "./dom.js";
import { Editor } from "./editor.js";
import { kleene } from "./engine.js";
import { picture } from "./picture.js";
import { printed, statusOf, transcript } from "./results.js";
import { Runner } from "./runner.js";
import { follow, load, save } from "./storage.js";
import { downloadSubmission } from "./submission.js";

const OUTCOMES = {
  correct: "Correct",
  partial: "Partly right",
  wrong: "Not yet",
  invalid: "Not in the form that is asked for",
  missing: "No answer yet",
  undecided: "Undecided",
};

const SEEDED = /^["']?seeded["']?\s*:\s*["']?(true|yes|on)\b/im;

class Exercise {
  #runner = new Runner();
  #hints = element("ol", { class: "pg-hints", "aria-live": "polite" });
  #hintButton = button("Hint", () => this.#showHint());
  #saved = element("span", { class: "pg-saved" });
  #exercise;
  #key;
  #editor;

  /** The answer that was last found correct, and how many hints are open. */
  #progress = { passed: null, hints: 0 };

  constructor(exercise) {
    const { fileName, starter, graded } = exercise;
    this.#exercise = exercise;
    this.#key = `exercise:${exercise.id}`;
    this.#editor = new Editor({ name: fileName, text: starter }, {
      onChange: () => this.#save(),
      onRun: () => this.#check(),
      read: async () => JSON.parse((await kleene(this.#request("--form"))).output).marks,
    });

    const { stopButton, status, result } = this.#runner;
    const heading = element("div", { class: "pg-name" }, element("span", {}, fileName), this.#saved);
    const tools = element("div", { class: "pg-tools" },
      button(graded ? "Check the form" : "Check", () => this.#check(), { class: "pg-primary", title: "Ctrl+Enter" }),
      stopButton,
      this.#hintButton,
      button("Download submission", () => this.#download()),
      button("Start over", () => this.#startOver(), { class: "pg-quiet" }));
    this.dom = element("div", { class: "pg pg-exercise" },
      element("div", { class: "pg-file" }, heading, this.#editor.dom), tools, this.#hints, status, result);

    this.#restore();
    follow(this.#key, () => this.#restore());
  }

  #restore() {
    const record = load(this.#key);
    if (record !== null) {
      this.#editor.replace(record.text ?? this.#exercise.starter);
      this.#progress = { passed: record.passed, hints: record.hints };
    }
    this.#refresh(null);
  }

  /** An untouched starter is no answer, so it has no text. */
  get #answer() {
    const { name, text } = this.#editor.file;
    const { starter, source } = this.#exercise;
    return { fileName: name, text: text === starter ? null : text, seeded: SEEDED.test(source) };
  }

  #save() {
    this.#refresh(save(this.#key, { ...this.#answer, ...this.#progress }));
  }

  #refresh(problem) {
    const { hints } = this.#exercise;
    const { text } = this.#answer;
    const isPassed = text !== null && text === this.#progress.passed;
    const state = isPassed ? "Solved, and saved" : "Saved in this browser";
    this.#saved.textContent = problem ?? (text === null ? "" : state);
    this.#saved.dataset.tone = problem ? "bad" : isPassed ? "good" : "";
    this.#hintButton.hidden = this.#progress.hints >= hints.length;
    if (this.#hints.childElementCount !== Math.min(this.#progress.hints, hints.length)) {
      fill(this.#hints, ...hints.slice(0, this.#progress.hints).map((hint) => element("li", {}, ...hint)));
    }
  }

  #request(...flags) {
    const source = { name: `${this.#exercise.id}.md`, text: this.#exercise.source };
    return { files: [source, this.#editor.file], args: ["answer", ...flags, "--", source.name, this.#editor.name] };
  }

  #check() {
    const { text } = this.#editor.file;
    const request = this.#request();
    this.#runner.start(async (run) => {
      const reply = await run(request);
      if (reply.status !== 0) {
        this.#runner.show(...statusOf("answer", reply), ...transcript(reply));
        return;
      }

      const grade = JSON.parse(reply.output);
      this.#editor.underline(grade.marks, text);
      this.#runner.show(...this.#verdict(grade), grade.picture && picture(grade.picture), printed(grade.feedback));
      if (grade.outcome === "correct") {
        this.#progress.passed = text;
        this.#save();
      }
    });
  }

  #verdict({ outcome, score, max }) {
    if (outcome === "undecided" && this.#exercise.graded) {
      return ["Only the form is checked here.", ""];
    }
    if (outcome === "undecided" && this.#exercise.manual) {
      return ["What is left is for a teacher to mark.", ""];
    }
    const points = this.#exercise.graded ? "" : `: ${score} of ${max} ${max === 1 ? "point" : "points"}`;
    return [`${OUTCOMES[outcome]}${points}.`, outcome === "correct" ? "good" : "bad"];
  }

  #showHint() {
    this.#progress.hints++;
    this.#save();
    if (this.#hintButton.hidden) {
      this.#editor.focus();
    }
  }

  #startOver() {
    if (this.#answer.text === null || confirm("Replace your answer with the starter?")) {
      this.#editor.replace(this.#exercise.starter);
      this.#save();
      this.#runner.stop();
      this.#runner.show("");
    }
  }

  #download() {
    const count = downloadSubmission(this.#answer);
    const answers = count === 1 ? "your one answer" : `your ${count} answers`;
    this.#runner.say(count === 0 ? "There is no answer to hand in yet." : `submission.zip holds ${answers}.`);
  }
}

export function mount(section) {
  const still = section.querySelector(".exercise-static");

  // The page has each hint typeset already, under a summary.
  const hints = [...still.querySelectorAll("details.hint")]
    .map((hint) => [...hint.querySelectorAll(":scope > :not(summary)")].map((part) => part.cloneNode(true)));
  still.after(new Exercise({ ...JSON.parse(section.dataset.exercise), hints }).dom);
  still.hidden = true;
}
