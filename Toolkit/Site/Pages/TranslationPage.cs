using Kleene.Courseware;
using Kleene.Languages;
using Kleene.Site.Claims;
using Kleene.Site.Examples;
using Kleene.Site.Sources;
using Kleene.Site.Writing;
using Kleene.Specs.Bridges;

namespace Kleene.Site.Pages;

/// <summary>The map of translations, and each of its arrows applied to a small text.</summary>
internal static class TranslationPage
{
    public const string Address = "translations.html";

    /// <summary>An arrow is shown on the first of these that it changes, or else on the first that it takes.</summary>
    private static readonly (string Language, string Text)[] Samples =
    [
        ("prop", "~(p -> q & r)"),
        ("prop", "p | q -> r & s"),
        ("ctl", "AG (request -> AF grant)"),
        ("mu", "mu X. goal | safe & <>X"),
        ("mu", "p & <>[]q"),
        ("mu", "[a*]<b>p"),
        ("datalog", "goal(X) :- p(X).\ngoal(X) :- q(X), e(X,Y), goal(Y)."),
        ("datalog", "goal(X) :- p(X).\ngoal(X) :- e(X,Y), goal(Y)."),
        ("datalog", "goal(X) :- p(X), forall(e(X,Y), q(Y))."),
        ("datalog", "goal(X) :- p(X), q(Y)."),
        ("datalog", "back(X,Y) :- e(Y,X), p(X).\ngoal(X) :- back(X,Y), q(Y)."),
        ("fo", "exists y (e(x, y) & ~p(y))"),
        ("fo", "[lfp R(x). p(x) | exists y (e(x, y) & R(y))](x)"),
        ("ind", "input x\nl: if p(x) then accept\n   y <- exists\n   if not e(x, y) then reject\n   x <- y\n   goto l"),
        ("ind", "input x\ny <- exists\nif e(x, y) then accept else reject"),
        ("ra", "takes(student, course)\ncore(course)\ntakes ÷ core"),
        ("dynamic", "<(x := f(x))*> p(x)"),
        ("dynamic", "<{skip, x := f(x)}> p(x)"),
        ("horn", "goal(X) :- p(X).\ngoal(X) :- e(X,Y), goal(Y).\n?- goal(X)."),
        ("tm", BuiltInSource.Text("examples/rll/palindrome.tm").TrimEnd()),
    ];

    public static Page Create(SiteDraft site, List<CheckedClaim> claims)
    {
        var arrows = TranslationTable.All;
        return new Page(Address, "Map of translations", $"""
            <h1>Map of translations</h1>
            <p>Each of the {arrows.Count} arrows is a program that turns a text of one language into a text of another,
            and a claim in the book holds it against the reference semantics. <code>kleene translate</code> finds a
            route along them by itself.</p>
            <figure class="figure map">{Figures.Inline(TranslationMap.Draw(), Address)}</figure>
            <h2 id="arrows">The arrows at work</h2>
            {Html.Each(arrows, arrow => Section(site, arrow, claims))}
            """)
        {
            Style = "wide",
            Passages = [new(null, "", ""), .. arrows.Select(arrow => new Passage(arrow.Name, arrow.Name, Say(arrow)))],
        };
    }

    private static HashSet<string> Code(string text) =>
        [.. text.Split('\n').Where(line => line is not ([] or ['%' or '?', ..]))];

    private static string Say(Translation arrow) =>
        $"From {Language.Named(arrow.From.Name).Title} to {Language.Named(arrow.To.Name).Title}"
        + (arrow.NeedsTotalStructure ? ", on total structures." : ".")
        + (arrow.Summary is [var first, .. var rest] ? $" {char.ToUpperInvariant(first)}{rest.TrimEnd('.')}." : "");

    private static Html Section(SiteDraft site, Translation arrow, List<CheckedClaim> claims)
    {
        var start = Language.Named(arrow.From.Name);
        var examples =
            from sample in Samples
            let language = Language.Named(sample.Language)
            where language.SharesSyntaxWith(start)
            let file = new ExampleFile($"text{language.Extension}", sample.Language, sample.Text + "\n")
            let example = Example.Try(site.Options.Run, ["translate", file.Name, "--by", arrow.Name], file)
            where example is not null
            orderby Code(example.Outcome.Printed).SetEquals(Code(file.Text))
            select example;
        string? id = ArrowEvidence.Arrows.Contains(arrow.Name) ? ArrowEvidence.Of(arrow.Name).Claim : null;
        var evidence = Html.Each(claims.Where(claim => claim.Id == id), claim =>
            $"""Checked by <a href="{claim.LinkFrom(Address)}">{claim.Id}</a>.""");
        return $"""
            <section class="arrow"><h3 id="{arrow.Name}">{arrow.Name}</h3>
            <p>{Say(arrow)} {evidence}</p>
            {Html.Each(examples.Take(1), example => ExampleView.Of(example, lines: 40))}</section>
            """;
    }
}
