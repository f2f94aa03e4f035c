namespace Kleene.Site.Reviewing;

/// <summary>What a review's pages add to the style of the reports, and their keys. All else is a plain form.</summary>
internal static class ReviewStyle
{
    public const string ScriptName = "keys.js";

    public const string Script = """
        // A score has no letters, so these keys work in its field too.
        const targets = { j: "next", k: "previous", o: "open", l: "list" };

        addEventListener("keydown", event => {
          if (event.key === "Escape") {
            document.getElementById("score")?.select();
          } else if (event.target.id !== "comment" && !(event.ctrlKey || event.metaKey || event.altKey)) {
            const link = document.getElementById(targets[event.key]);
            if (link) {
              event.preventDefault();
              link.click();
            }
          }
        });

        addEventListener("DOMContentLoaded", () => {
          const [form, score] = [document.querySelector("form"), document.getElementById("score")];
          let isEdited = false;
          score?.focus({ preventScroll: true });
          score?.select();
          form?.addEventListener("input", () => isEdited = true);
          form?.addEventListener("submit", () => isEdited = false);
          addEventListener("beforeunload", event => isEdited && event.preventDefault());
        });
        """;

    public const string Style = """
        body { max-width: 84rem; padding: 1.2rem 1.25rem 2rem; }
        h1 { font-size: 1.4rem; }
        h2 { font-size: 1rem; margin: 1rem 0 .3rem; padding: 0; border: 0; }
        nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; color: var(--soft); font-size: .9rem; }
        kbd { border: 1px solid var(--rule); border-radius: 3px; padding: 0 .3em; font-size: .8rem; }
        .columns { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 0 2.5rem; }
        iframe { width: 100%; height: 75vh; border: 1px solid var(--rule); }
        img { max-width: 100%; border: 1px solid var(--rule); }
        .entry { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .4rem 1rem;
          align-items: center; margin: .8rem 0; padding: .6rem .8rem; background: var(--wash); border-radius: 4px; }
        .entry label { display: flex; gap: .5rem; align-items: center; white-space: nowrap; }
        .entry .wide { flex: 1 1 14rem; }
        input[type=text], button { font: inherit; padding: .25rem .5rem;
            border: 1px solid #8993a0; border-radius: 4px; }
        #score { width: 4.5rem; }
        #comment { flex: 1; min-width: 0; }
        button { background: #1a5fa8; border-color: #1a5fa8; color: #fff; padding-inline: 1rem; cursor: pointer; }
        .who { display: flex; flex-wrap: wrap; gap: 0 1.2rem; font-size: .9rem; margin-bottom: .8rem; }
        .logic { margin: .5rem 1rem; font-family: serif; font-size: 1.1rem; white-space: pre-wrap; }
        .katex-html, .anchor { display: none; }
        code.whole { white-space: nowrap; }
        .flag pre { font: inherit; }
        @media (max-width: 50rem) { .columns { display: block; } }
        """;
}
