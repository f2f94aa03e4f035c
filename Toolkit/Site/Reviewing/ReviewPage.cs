using System.Globalization;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Marking;
using Kleene.Courseware.Reports.Grades;
using Kleene.Site.Paper;

namespace Kleene.Site.Reviewing;

/// <summary>Why a mark was not saved, and what was entered, so that it need not be typed again.</summary>
internal sealed record Refusal(string Why, string Score, string Comment, IReadOnlySet<string> Tokens);

/// <summary>The pages of a review: one for each group of answers, and the list of them.</summary>
internal sealed class ReviewPage(string fileName, Func<Attachment, string> addressOf, PaperProse prose)
{
    /// <summary>Of one answer's files, only so many are shown in the page. The rest are links.</summary>
    private const int MostShown = 8;

    private readonly Pictures pictures = new();

    public string Group(List<Standing[]> all, int place, Refusal? refused)
    {
        var answers = all[place];
        var first = answers[0].Item;

        // One mark is not to replace different ones unawares, so only those who stand as the first does are ticked.
        var lead = Array.Find(answers, one => one.IsOpen) ?? answers[0];
        var offered = lead.Lost ?? lead.Row;
        string score = refused?.Score ?? offered.Score?.ToString("0.######", CultureInfo.InvariantCulture) ?? "";
        string comment = refused?.Comment ?? Review.OnOneLine(offered.Comment);
        var texts = answers.GroupBy(one => one.Item.Text).Select(same => Html.Of(
            $"{Page.Answer(same.Key, int.MaxValue)}<div class=\"who\">{Html.Each(same, Tick)}</div>\n"));
        return Frame(
            TitleOf(first),
            Navigation(all, place),
            Notices(answers, refused),
            $"""
            <form method="post" action="{place + 1}" autocomplete="off">
            <input type="hidden" name="was" value="{(lead.IsOpen ? "open" : "settled")}">
            <div class="entry">
            <label>Score <input type="text" id="score" name="score" inputmode="decimal" value="{score}">
            of {GradeWords.Points(first.Question.Points)}</label>
            <label class="wide">Comment <input type="text" id="comment" name="comment" value="{comment}"></label>
            <button>Save</button>
            </div>
            <div class="columns">
            <div><h2>{Heading(answers)}</h2>
            {Html.Join(texts)}{OtherFiles(first)}{Findings(first)}</div>
            <div>{Task(first)}</div>
            </div>
            </form>
            """);

        Html Tick(Standing one)
        {
            bool isTicked = refused?.Tokens.Contains(one.Token)
                ?? (one.IsOpen == lead.IsOpen && Said(one.Lost ?? one.Row) == Said(offered));
            Html box = $"<input type=\"checkbox\" name=\"who\" value=\"{one.Token}\"{(isTicked ? " checked" : "")}>";
            return $"<label>{box} {one.Item.Student.Label} <span class=\"soft\">{StateOf(one)}</span></label>";
        }

        static (double?, string) Said(MarkRow row) => (row.Score, row.Comment);
    }

    public string List(List<Standing[]> all)
    {
        Html[] heads =
            [Page.Head($"Exercise"), Page.Head($"Answer"), Page.NumberHead($"Students"), Page.Head($"Mark")];
        var lead = all.Any(group => group.Any(one => one.IsOpen))
            ? Html.Empty
            : $"<p class=\"flag\">No answer is open. Now grade again, with <code>--marks {fileName}</code>.</p>\n";
        return Frame("Review", Navigation(all, null), lead, Html.If(all.Count > 0, Page.Table(heads, all.Select(Row))));

        static Html Row(Standing[] group, int place)
        {
            var first = group[0].Item;
            string text = first.Text.Length > 0 ? first.Text : first.Mark.Answer?.File ?? "";
            var marks = group.Any(one => one.IsOpen)
                ? Page.Badge(Courseware.Grading.Outcome.Undecided)
                : $"{string.Join("; ", group.Select(one => SafeText.Shorten(StateOf(one), 40)).Distinct())}";
            return $"<td><a href=\"{place + 1}\">{first.Question.Id}</a></td><td>{SafeText.Shorten(text, 80)}</td>"
                + $"{Page.Number($"{group.Length:N0}")}<td>{marks}</td>";
        }
    }

    public string Errors(string errors, Refusal? refused) => Frame(
        $"{fileName} has a mistake",
        $"<p>Mend the file, and load this page again.</p>\n<pre class=\"answer\">{errors}</pre>\n",
        Html.If(refused is not null, $"<p class=\"flag\">Not saved: {refused?.Score} {refused?.Comment}</p>\n"));

    private static string Frame(string title, params Html[] parts) => Page.WithHead(
        $"""
        <link rel="icon" href="data:,">
        <script src="{ReviewStyle.ScriptName}"></script>
        <style>{Html.Trusted(ReviewStyle.Style)}</style>
        """,
        title,
        parts);

    private static string TitleOf(ReviewItem item) =>
        item.Mark.Exercise.Title + (item.IsPart ? $" ({item.Question.PartName})" : "");

    private static Html Navigation(List<Standing[]> all, int? place)
    {
        int open = all.Sum(group => group.Count(one => one.IsOpen));
        Html[] parts =
        [
            $"<span id=\"count\">{Plural.Of(open, "answer is", "answers are")} open</span>",
            Html.If(place > 0, Key("k", "previous", $"{place}")),
            Html.If((place ?? -1) + 1 < all.Count, Key("j", "next", $"{(place ?? -1) + 2}")),
            Html.If(open > 0, Key("o", "open", "./", "first open")),
            Html.If(place is not null, Key("l", "list", "list")),
            Html.If(place is not null, $"<span><kbd>Tab</kbd> comment</span><span><kbd>Enter</kbd> save</span>"),
        ];
        return $"<nav>{Html.Join(parts)}</nav>\n";

        static Html Key(string key, string id, string address, string? words = null) =>
            $"<span><kbd>{key}</kbd> <a id=\"{id}\" href=\"{address}\">{words ?? id}</a></span>";
    }

    private static string Heading(Standing[] answers)
    {
        int ways = answers.DistinctBy(one => one.Item.Text).Count();
        return answers.Length == 1 ? "Answer"
            : ways == 1 ? $"The answer of {answers.Length:N0} students"
            : $"{answers.Length:N0} students' answers, in which a short search finds one meaning";
    }

    private static string StateOf(Standing one)
    {
        string comment = one.Row.Comment.Length > 0 ? $", “{one.Row.Comment}”" : "";
        return one.Row.Score is { } score
            ? $"your {GradeWords.Points(score)}{comment}{(one.IsOutdated ? ", before the change" : "")}"
            : (one.Item.Grade.NeedsReview ? "no mark" : $"Kleene's {GradeWords.Points(one.Item.Grade.Score)}")
                + comment;
    }

    private Html Notices(Standing[] answers, Refusal? refused)
    {
        string?[] notices =
        [
            refused is null ? null : $"Not saved. {refused.Why}",
            answers.Any(one => one.IsOutdated) ? "The answer, or its points, changed after you marked it." : null,
            answers.Any(one => one.Lost is not null)
                ? $"Your mark is no longer in {fileName}. A spreadsheet may have saved an older copy. Save it again."
                : null,
        ];
        return Html.Each(
            notices.OfType<string>(), text => $"<div class=\"flag\" role=\"alert\"><pre>{text}</pre></div>");
    }

    private Html OtherFiles(ReviewItem item)
    {
        var (answer, others) = (item.Mark.Answer, item.Mark.Others);
        var texts = others.Rivals.Concat(others.Guesses).Concat(others.Replaced).ToList();
        Attachment?[] files =
            [.. others.Attached, answer?.Content, .. texts.Select(one => one.Content), .. others.Files];
        var whole = Html.If(
            item.IsPart && answer?.Text.Length > 0,
            $"<details><summary>The whole answer</summary>{Page.Answer(answer?.Text ?? "", int.MaxValue)}</details>\n");
        var also = Html.Each(
            texts.Where(one => one.Text.Length > 0),
            one => $"<p class=\"soft\">Also handed in: {one.Origin}</p>{Page.Answer(one.Text, int.MaxValue)}");
        return $"{whole}{also}{Html.Join(files.OfType<Attachment>().Select(File))}";

        Html File(Attachment file, int place)
        {
            string address = addressOf(file);
            var shown = place >= MostShown || !Attachments.IsOne(file.Name) ? Html.Empty
                : file.Name.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase)
                    ? Html.Of($"<iframe src=\"{address}#navpanes=0&amp;view=FitH\" title=\"{file.Name}\"></iframe>")
                : $"<img src=\"{address}\" alt=\"{file.Name}\">";
            return $"<p class=\"soft\"><a href=\"{address}\" target=\"_blank\" rel=\"noreferrer\">{file.Name}</a></p>"
                + $"{shown}\n";
        }
    }

    private Html Findings(ReviewItem item) => Html.If(!item.Question.IsManual || item.Grade.Details.Length > 0, $"""
        <h2>What Kleene found</h2>
        <p>{item.Grade.Summary}</p>
        {pictures.Of(item.Grade)}<pre>{item.Grade.Details}</pre>
        """);

    private Html Task(ReviewItem item)
    {
        var whole = item.Mark.Exercise.ForStudent(item.Student.Seed);
        var question = whole.Parts.FirstOrDefault(part => part.PartName == item.Question.PartName) ?? whole;
        string rubric = string.Join("\n\n", new[] { whole, question }.Concat(item.IsPart ? [] : whole.Parts)
            .Select(one => one.Rubric).Where(text => text.Length > 0).Distinct());
        var known = question is { Solutions: [], Basis: null } && Validation.ComputedSolution(question) is { } computed
            ? [computed]
            : question.Solutions;
        var solutions = Html.Each(known, text => Page.Answer(Margins.Strip(text.Text)));
        return Html.Join([
            Html.If(rubric.Length > 0, $"<h2>Rubric</h2>\n{prose.Write(whole, rubric)}"),
            Html.If(!solutions.IsEmpty, $"<h2>Solution</h2>\n{solutions}"),
            $"<h2>Question</h2>\n{prose.Write(whole, whole.Statement)}",
        ]);
    }
}
