// Colours for every language, by words alone.
// The site's build lists what each parser takes for keywords and comments.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { siteUrl } from "./dom.js";

const { grammars } = await (await fetch(siteUrl("assets/grammars.json"))).json();

const classes = HighlightStyle.define([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.operator, class: "tok-operator" },
  { tag: tags.variableName, class: "tok-variable" },
  { tag: tags.string, class: "tok-string" },
  { tag: tags.number, class: "tok-number" },
  { tag: tags.comment, class: "tok-comment" },
]);

/** What the dialects of one kind of file have between them; null for a file of none. */
function grammarOf(name) {
  const dialects = grammars.filter(({ extension }) => name.toLowerCase().endsWith(extension));
  const all = (member) => dialects.flatMap((dialect) => dialect[member]);
  const nameParts = all("nameParts").join("").replace(/[-\\\]^]/g, "\\$&");
  return dialects.length === 0 ? null : {
    keywords: new Set(all("keywords")),
    lineComments: all("lineComments"),
    blockComments: all("blockComments"),
    word: new RegExp(`^[\\p{L}_][\\p{L}\\d_${nameParts}]*`, "u"),
    capitalsAreVariables: dialects[0].capitalsAreVariables,
  };
}

function token(stream, state, { keywords, lineComments, blockComments, word, capitalsAreVariables }) {
  state.closer ??= blockComments.find(([opener]) => stream.match(opener))?.[1];
  if (state.closer !== undefined) {
    if (stream.skipTo(state.closer) && stream.match(state.closer)) {
      state.closer = undefined;
    } else {
      stream.skipToEnd();
    }
    return "comment";
  }
  if (lineComments.some((mark) => stream.match(mark))) {
    stream.skipToEnd();
    return "comment";
  }
  if (stream.match(/^[∀∃μνλ]/)) {
    return "keyword";
  }
  if (stream.match(word)) {
    const isVariable = capitalsAreVariables && !/^\p{Ll}/u.test(stream.current());
    return keywords.has(stream.current()) ? "keyword" : isVariable ? "variableName" : null;
  }
  if (stream.match(/^("(\\.|[^"\\])*"|'(\\.|[^'\\])*')/)) {
    return "string";
  }
  if (stream.match(/^\d+/)) {
    return "number";
  }
  return /[-+*/\\<>=!~&|:?^¬∧∨→←↔≠◇□]/.test(stream.next()) ? "operator" : null;
}

/** The editor's extensions for a file. Data files have none. */
export function highlighting(name) {
  const grammar = grammarOf(name);
  if (grammar === null) {
    return [];
  }

  const language = StreamLanguage.define({
    startState: () => ({ closer: undefined }),
    token: (stream, state) => token(stream, state, grammar),
    languageData: { commentTokens: { line: grammar.lineComments[0] } },
  });
  return [language, syntaxHighlighting(classes)];
}
