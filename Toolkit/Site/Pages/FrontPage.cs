using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Claims;
using Kleene.Languages;
using Kleene.Site.Claims;
using Kleene.Site.Code;
using Kleene.Site.Examples;

namespace Kleene.Site.Pages;

/// <summary>The built-in site's first page. Its verdict, its picture and its figures are those of this build.</summary>
internal static class FrontPage
{
    private const string Pitch = "Kleene runs Datalog, temporal logics, Prolog and more, and finds the smallest case "
        + "on which two texts differ. That is how it checks your theorems and grades your exercises.";

    private const string Meant = "AG EF reset";
    private const string Written = "AG AF reset";

    public static Page Create(SiteDraft site, Outline outline, List<CheckedClaim> claims)
    {
        var chapters = outline.Chapters.SelectMany(part => part.Entries).ToList();
        return new Page(Addresses.Front, outline.Title, $"""
            <section class="hero"><div>
            <h1>A logic book in which every theorem <em>runs</em>.</h1>
            <p class="pitch">{Pitch}</p>
            <p class="actions">
            <a class="button primary" href="{chapters.FirstOrDefault()?.Address}">Read the book</a>
            <a class="button" href="{PlaygroundPage.Address}">Open the playground</a></p>
            </div>{Demonstration()}</section>
            {Figures(outline, claims)}
            <section class="jobs">{Jobs(outline)}</section>
            <section class="try"><div><h2 id="try">Two languages, one meaning</h2>
            <p>Right answers seldom look alike. Here a Datalog program and a temporal formula say the same thing, and
            Kleene decides that they do. Every example in the book can be edited and run where it stands.</p></div>
            {Comparison(site)}</section>
            <h2 id="chapters">The book</h2>
            <ol class="chapters">{Html.Each(chapters, chapter => Chapter(chapter, claims))}</ol>
            """)
        {
            Style = "front",
            Description = Pitch,
            Passages = [new(null, "", Pitch)],
        };
    }

    private static Html Demonstration()
    {
        var ctl = Language.Named("ctl");
        var example = Equivalence.Compare(ctl.Parse(Meant), ctl.Parse(Written)).Counterexample!;
        return $"""
            <figure class="demo">
            <div class="demo-question"><p>“The system can always be reset.” Do these say the same?</p>
            <div class="demo-texts"><code>{Highlighter.Tokens(Meant, "ctl")}</code>
            <code>{Highlighter.Tokens(Written, "ctl")}</code></div></div>
            <div class="demo-answer"><div><span class="label">{Icons.Cross} Different</span>
            <p>The smallest case has {Plural.Of(example.Size, "state")}.</p>
            <dl class="findings">
            <div><dt>the first holds in</dt><dd><code>{example.FirstAnswer}</code></dd></div>
            <div><dt>the second in</dt><dd><code>{example.SecondAnswer}</code></dd></div></dl>
            </div>{Pictures.OfFacts($"{example.Structure}", example.At)}</div>
            {Highlighter.Command($"kleene equiv '{Meant}' '{Written}' --language ctl")}
            </figure>
            """;
    }

    private static Html Comparison(SiteDraft site)
    {
        var program = new ExampleFile("rules.dl", "datalog", "goal(X) :- p(X).\ngoal(X) :- forall(e(X,Y), goal(Y)).\n");
        var formula = new ExampleFile("formula.ctl", "ctl", "AF p\n");
        return Example.Try(site.Options.Run, ["equiv", program.Name, formula.Name], program, formula) is { } example
            ? ExampleView.Of(example)
            : Html.Empty;
    }

    private static Html Figures(Outline outline, List<CheckedClaim> claims)
    {
        (long Number, string Meaning, string? Address)[] figures =
        [
            (claims.Count, "claims run in this build", outline.ClaimIndex),
            (claims.Sum(claim => claim.Result.Cases), "cases tried", outline.ClaimIndex),
            (claims.Count(claim => claim.Result.Status == ClaimStatus.Corrected), "errata", outline.Errata),
            (TranslationTable.All.Count, "translations", TranslationPage.Address),
            (outline.Topics.Sum(topic => topic.Exercises.Count), "exercises", outline.ExerciseIndex),
        ];
        var items = Html.Each(figures.Where(figure => figure.Address is not null), figure =>
            $"""<li><a href="{figure.Address}"><b>{figure.Number:N0}</b> {figure.Meaning}</a></li>""");
        return $"""<ul class="figures">{items}</ul>""";
    }

    private static Html Jobs(Outline outline)
    {
        (string Title, string Text, string Command, string? Address)[] jobs =
        [
            ("Check your theorems", "Write a claim in Markdown, beside its proof. Kleene tries every small case and "
                + "samples larger ones, and shows the counterexample if there is one.",
                "kleene check notes/", "manual/claims.html"),
            ("Grade by meaning", "Any answer that means the same as yours is right. A student with a wrong one sees "
                + "at once a case on which it fails.", "kleene grade exercises/ class.zip", outline.ExerciseIndex),
            ("Publish your course", "A folder of Markdown becomes a site like this one, with exercises that are "
                + "graded in the page. A false claim stops the build.",
                "kleene site build notes/ --out public", "manual/site.html"),
        ];
        return Html.Each(jobs, job =>
        {
            Html title = job.Address is not null && outline.Has(job.Address)
                ? Html.Of($"""<a href="{job.Address}">{job.Title}</a>""")
                : Html.Of($"{job.Title}");
            return $"""
                <div><h2>{title}</h2><p>{job.Text}</p>
                {Highlighter.Command(job.Command)}</div>
                """;
        });
    }

    private static Html Chapter(ContentsLine chapter, List<CheckedClaim> claims) => $"""
        <li><a href="{chapter.Address}"><span class="number">{chapter.Number ?? 0}</span> <b>{chapter.Title}</b>
        <small>{Plural.Of(claims.Count(claim => claim.Chapter.Address == chapter.Address), "claim")}</small></a></li>
        """;
}
