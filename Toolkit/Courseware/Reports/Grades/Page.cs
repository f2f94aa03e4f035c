using Kleene.Core;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>
/// The frame and the small parts of a report's page. It is one file, which loads nothing and runs nothing.
/// </summary>
internal static class Page
{
    private const string Style = """
        :root { --ink: #1f2933; --soft: #59636f; --rule: #dde2e7; --wash: #f5f7f9; --correct: #1d6f42;
          --partial: #8a5a00; --wrong: #b3261e; --invalid: #b3261e; --missing: #59636f; --undecided: #5b3cc4; }
        * { box-sizing: border-box; }
        body { margin: 0 auto; padding: 2.5rem 1.25rem 4rem; max-width: 58rem; color: var(--ink); background: #fff;
          font: 16px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; overflow-wrap: break-word; }
        h1 { font-size: 1.9rem; line-height: 1.2; margin: 0 0 .3rem; }
        h2 { font-size: 1.25rem; margin: 2.5rem 0 .6rem; padding-top: 1.2rem; border-top: 1px solid var(--rule); }
        h3 { font-size: 1rem; margin: 1.2rem 0 .3rem; }
        p, ul { margin: .4rem 0; }
        a { color: #1a5fa8; text-decoration-thickness: 1px; text-underline-offset: 2px; }
        small, .soft { color: var(--soft); font-size: .9rem; font-weight: normal; }
        pre { font: .85rem/1.45 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; margin: .4rem 0;
          white-space: pre-wrap; overflow-wrap: anywhere; }
        pre.answer { background: var(--wash); padding: .6rem .8rem; border-radius: 4px; }
        .scroll, figure { overflow-x: auto; margin: 1rem 0; }
        figure svg { max-width: 100%; height: auto; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .35rem .9rem .35rem 0; border-bottom: 1px solid var(--rule); text-align: left; }
        th { color: var(--soft); font-size: .85rem; font-weight: 600; }
        .relations { display: flex; flex-wrap: wrap; align-items: start; gap: .8rem 2rem; margin: 1rem 0;
          overflow-x: auto; }
        .relations table { width: auto; }
        .relations caption { text-align: left; font-weight: 600; white-space: nowrap; }
        .number { text-align: right; white-space: nowrap; }
        .correct { color: var(--correct); } .partial { color: var(--partial); } .wrong { color: var(--wrong); }
        .invalid { color: var(--invalid); } .missing { color: var(--missing); } .undecided { color: var(--undecided); }
        .badge { font-size: .8rem; font-weight: 600; border: 1px solid; border-radius: 1em; padding: .05em .6em;
          white-space: nowrap; vertical-align: .1em; }
        .bar { display: flex; gap: 1px; height: .6rem; min-width: 8rem; }
        .bar span, .marks a { background: currentColor; print-color-adjust: exact; }
        .bar .missing, .marks .missing { color: #c9d0d7; }
        .bar .partial, .marks .partial { color: #e0a526; } .bar .invalid, .marks .invalid { color: #e8a09b; }
        .marks a { display: inline-block; width: .7rem; height: .7rem; margin-right: 2px; border-radius: 2px; }
        .flag { border-left: 3px solid var(--undecided); background: #f4f1fd; padding: .6rem 1rem; margin: 1.2rem 0; }
        .group { border-left: 3px solid var(--rule); padding-left: 1rem; margin: 1rem 0; }
        .comment { border-left: 3px solid #1a5fa8; padding-left: 1rem; margin: .8rem 0; white-space: pre-wrap; }
        summary { cursor: pointer; color: var(--soft); font-size: .9rem; }
        @media print { body { padding: 0; } section, .group { break-inside: avoid; } }
        """;

    public static string Of(string title, params Html[] parts) => WithHead(
        $"""<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">""",
        title,
        parts);

    /// <summary>For a page that is served, and has a policy of its own on what it loads.</summary>
    public static string WithHead(Html head, string title, params Html[] parts) => Html.Of($"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>
        {Html.Trusted(Style)}
        </style>
        {head}
        </head>
        <body>
        <main>
        <h1>{title}</h1>
        {Html.Join(parts)}
        </main>
        </body>
        </html>

        """).ToString().ReplaceLineEndings("\n");

    public static Html Badge(Outcome outcome)
    {
        string word = GradeWords.Word(outcome);
        return $"<span class=\"badge {word}\">{(outcome == Outcome.Undecided ? GradeWords.Review : word)}</span>";
    }

    public static Html Answer(string text, int most = 8_000) =>
        Html.If(text.Length > 0, $"<pre class=\"answer\">{SafeText.Shorten(text, most)}</pre>\n");

    /// <summary>The first line as prose, and the rest as it is laid out.</summary>
    public static Html Feedback(Grade grade) =>
        $"<p>{grade.Summary}</p>\n{Html.If(grade.Details.Length > 0, $"<pre>{grade.Details}</pre>\n")}";

    public static Html Comment(string text) =>
        Html.If(text.Length > 0, $"<p class=\"comment\"><strong>Comment:</strong> {text}</p>\n");

    public static Html List<T>(IEnumerable<T> items, Func<T, Html> view) =>
        Html.If(items.Any(), $"<ul>\n{Html.Each(items, item => $"<li>{view(item)}</li>")}\n</ul>\n");

    public static Html Table(IEnumerable<Html> heads, IEnumerable<Html> rows) => $"""
        <div class="scroll"><table>
        <tr>{Html.Join(heads)}</tr>
        {Html.Each(rows, row => $"<tr>{row}</tr>")}
        </table></div>

        """;

    public static Html Head(Html title) => $"<th scope=\"col\">{title}</th>";

    public static Html NumberHead(Html title) => $"<th scope=\"col\" class=\"number\">{title}</th>";

    public static Html Number(string text) => $"<td class=\"number\">{text}</td>";
}
