using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Decisions;
using Kleene.Courseware.Platforms;

namespace Kleene.Site.Paper;

/// <summary>
/// A problem sheet for paper, with room for the answers or with the solutions in their place. Each student's sheet
/// begins a new page.
/// </summary>
internal sealed class PrintedSheet(string title, IReadOnlyList<Exercise> exercises, PaperProse prose, bool isSolved)
{
    private const string Styles = """
        @page { margin: 18mm 18mm 20mm; @bottom-center { content: counter(page); font: 9pt serif; } }
        html { font: 11pt/1.4 Charter, Georgia, "DejaVu Serif", serif; color: #000; background: #fff; }
        body { max-width: 46em; margin: 0 auto; overflow-wrap: break-word; }
        @media screen { body { padding: 1.5em 1em; } article + article { margin-top: 5em; } }
        article + article { break-before: page; }
        header { border-bottom: 1.5pt solid; margin-bottom: 1em; }
        header p, h2 { display: flex; justify-content: space-between; align-items: baseline; gap: 1.5em; }
        h1 { font-size: 17pt; margin: 0 0 .4em; }
        h2 { font-size: 12.5pt; margin: 1.4em 0 .4em; break-after: avoid; }
        h3, h4 { font-size: 11pt; }
        p, pre, figure, .logic, .formula { margin: .45em 0; }
        p:has(+ pre, + figure, + .logic, + .room), :is(pre, .logic):has(+ .room) { break-after: avoid; }
        section:not(:has(.part)) { break-inside: avoid; }
        h2 + p, h2 + p + .rules { break-after: avoid; }
        .rules { break-before: avoid; break-inside: avoid; }
        code.whole { white-space: nowrap; }
        code, pre { font: .86em/1.35 Menlo, Consolas, "DejaVu Sans Mono", monospace; }
        pre code { font-size: 1em; }
        pre { white-space: pre-wrap; overflow-wrap: anywhere; margin-left: 1.5em; break-inside: avoid; }
        .logic { white-space: pre-wrap; margin-left: 1.5em; break-inside: avoid; }
        .name { flex: 0 1 24em; border-bottom: .5pt solid; }
        .points { font-size: 9.5pt; font-weight: normal; white-space: nowrap; }
        .rules { font-size: 9.5pt; color: #333; }
        .part { display: grid; grid-template-columns: minmax(2.2em, auto) minmax(0, 1fr) auto; column-gap: .5em; }
        .part { align-items: baseline; break-inside: avoid; margin: .3em 0; }
        .part > div > .logic:first-child { margin-left: 0; }
        .part > .answer { grid-column: 2 / 4; }
        .room { break-inside: avoid; }
        .room div { height: 8mm; border-bottom: .5pt solid #999; }
        .solution { border-left: 2.5pt solid #555; padding-left: .8em; margin: .5em 0; }
        .solution :is(pre, .logic) { margin-left: 0; }
        .solution > b { display: block; font-size: 9.5pt; break-after: avoid; }
        figure { break-inside: avoid; }
        .structure { display: flex; flex-wrap: wrap; align-items: center; gap: .5em 1.5em; }
        .structure pre { flex: 1 1 14em; }
        svg, img { max-width: 100%; max-height: 75mm; width: auto; height: auto; }
        figcaption { font-size: 9.5pt; }
        table { border-collapse: collapse; } td, th { border: .5pt solid; padding: .15em .6em; }
        a { color: inherit; } .anchor { display: none; } .tok-comment { font-style: italic; }
        """;

    /// <summary>With no name there is one sheet, and it leaves out what differs from student to student.</summary>
    public string Print(IReadOnlyList<string> students)
    {
        var sheets = Html.Each(students.DefaultIfEmpty("").Index(), one => Sheet(one.Item, isFirst: one.Index == 0));
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}{(isSolved ? ": solutions" : "")}</title>
            <style>{prose.Styles}{Html.Trusted(Styles)}</style>
            </head>
            <body>
            {sheets}
            </body>
            </html>

            """;
        return page.ToString();
    }

    /// <summary>It goes by the kind alone: the length of a solution could give a decision away.</summary>
    private static int LinesFor(Exercise item) => item.Kind switch
    {
        ExerciseKind.Predict => item.PartsToPredict.Count(),
        ExerciseKind.Manual => (int)Math.Clamp(4 * item.Points, 6, 20),
        ExerciseKind.Model => 14,
        ExerciseKind.Refute or ExerciseKind.Derive => 10,
        ExerciseKind.Unify => 2,
        ExerciseKind.Decide => item.HasSmvData ? 6 : 3,
        ExerciseKind.Satisfy or ExerciseKind.Separate or ExerciseKind.Repair => 4,
        _ => item.Language.Formalism.IsOfPrograms ? 6 : 2,
    };

    private static string AsFacts(string facts) => Statements.Fence("facts", facts);

    /// <summary>An answer as Markdown, in which a structure is drawn and a formula typeset.</summary>
    private static string Shown(Exercise item, SourceText answer)
    {
        string text = Margins.Strip(answer.Text);
        if (item.Kind == ExerciseKind.Decide && Verdicts.Read(item.Question, answer) is { IsYes: { } isYes } said)
        {
            string witness = string.Join('\n', said.Rest.Text.Trim().Split('\n').Select(line => line.Trim()));
            return $"{Verdicts.Word(item.Question, isYes)}\n\n"
                + (witness == "" ? "" : Statements.Fence(item.Question == Question.Holds ? "text" : "facts", witness));
        }

        return item.IsManual ? text
            : item.AsksForDerivation ? Statements.Fence("text", text)
            : item.Kind == ExerciseKind.Predict ? Statements.Fence("text", text.Replace("answer: ", ""))
            : Statements.Fence(item.IsSmv ? "smv" : item.AsksForModel ? "facts" : item.Language.Name, text);
    }

    /// <summary>After the first, a sheet of solutions has only what differs from student to student.</summary>
    private Html Sheet(string student, bool isFirst)
    {
        double total = exercises.Sum(exercise => exercise.Points);
        Html name = isSolved ? Html.Of($"<b>{Secrets.MarkOfSolutions}{(student == "" ? "" : $": {student}")}</b>")
            : student == "" ? Html.Of($"""<span class="name">Name:</span>""")
            : Html.Of($"<b>{student}</b>");
        var shown = exercises.Index().Where(one => isFirst || !isSolved || one.Item.IsSeeded).ToList();
        return shown.Count == 0 ? Html.Empty : $"""
            <article>
            <header><h1>{title}</h1><p>{name}<span class="points">{(decimal)total:0.##} {(total == 1 ? "point" : "points")} in all</span></p></header>
            {Html.Each(shown, one => Section(one.Index + 1, one.Item.ForStudent(student)))}
            </article>
            """;
    }

    private Html Section(int number, Exercise exercise)
    {
        var body = exercise is { IsSeeded: true, Student: "" } && !isSolved
            ? Html.Of($"""
                <p>This differs for each student. Get yours from the handout, with
                <code class="whole">kleene exercises start . --student "YOUR NAME"</code>.</p>
                """)
            : Html.Each(Statements.PiecesOf(exercise, AsFacts), piece => Write(exercise, piece));
        return $"""
            <section>
            <h2><span>{number}. {exercise.Title}</span>
            <span class="points"><code>{exercise.AnswerFileName}</code> · {Statements.PointsOf(exercise)}</span></h2>
            {body}
            </section>
            """;
    }

    private Html Write(Exercise whole, Piece piece)
    {
        var item = piece.Part ?? (whole.Parts.Count == 0 ? whole : null);
        string starter = item?.WrittenStarter is { } given ? $"\n\nStart from this:\n\n{Shown(item, given)}" : "";
        var rules = piece.Rules.Count == 0 ? Html.Empty : prose.Write(whole, string.Join(' ', piece.Rules));
        Html text = $"""{prose.Write(whole, piece.Text + starter)}<div class="rules">{rules}</div>""";
        return item is null ? text
            : piece.Part is null ? Html.Of($"{text}{Answer(whole, item)}")
            : $"""
                <div class="part"><b>({item.PartName})</b><div>{text}</div>
                <span class="points">{Statements.PointsOf(item)}</span><div class="answer">{Answer(whole, item)}</div></div>
                """;
    }

    private Html Answer(Exercise whole, Exercise item)
    {
        if (!isSolved)
        {
            return $"""<div class="room">{Html.Each(Enumerable.Range(0, LinesFor(item)), _ => $"<div></div>", "")}</div>""";
        }

        var solutions = item.OtherReadings.Prepend(item)
            .Select(reading => reading.Solutions is [var first, ..] ? first : Validation.ComputedSolution(reading))
            .OfType<SourceText>()
            .Select((solution, at) => (at == 0 ? "Solution" : "On another reading", Shown(item, solution)))
            .Concat(item.Rubric == "" ? [] : [("Rubric", item.Rubric)])
            .DefaultIfEmpty((item.IsManual ? "Marked by hand" : "Kleene found no solution", ""));
        return Html.Each(
            solutions, one => $"""<div class="solution"><b>{one.Item1}</b>{prose.Write(whole, one.Item2)}</div>""");
    }
}
