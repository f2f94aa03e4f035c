using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Site.Examples;
using Kleene.Site.Sources;
using Kleene.Site.Writing;

namespace Kleene.Site.Pages;

/// <summary>A page for each exercise, one for each folder of them, and one for all.</summary>
internal static class ExercisePages
{
    public static Page Of(SiteDraft site, Document document, Exercise exercise) =>
        new(document.Address, document.Title, $"""
            <h1>{document.Title}</h1>
            <p class="facts">{Facts(exercise)}</p>
            {Body(site, document, exercise)}
            """)
        {
            Description = document.Prose.Summary,
            Passages = [.. SearchIndex.PassagesOf(document.Prose)],
        };

    /// <summary>Everything here is in the exercise's handout, so the solution of a graded one is not.</summary>
    public static Html Body(SiteDraft site, Document document, Exercise exercise)
    {
        string data = JsonMembers.Print(json =>
        {
            json.WriteString("id", exercise.Id);
            json.WriteString("language", exercise.LanguageName);
            json.WriteString("fileName", exercise.AnswerFileName);
            json.WriteString("starter", exercise.Starter);
            json.WriteStrings("hints", exercise.Hints);
            json.WriteBoolean("graded", exercise.IsGraded);
            json.WriteBoolean("manual", exercise.TakesAttachments);
            json.WriteString("source", exercise.Handout());
        });
        var starter = new ExampleFile(exercise.AnswerFileName, exercise.LanguageName, exercise.Starter);
        Html start = $"""<figure class="session">{ExampleView.File(starter)}</figure>""";
        var hints = Html.Each(document.Hints.Index(), hint => $"""
            <details class="hint"><summary>Hint {hint.Index + 1}</summary>{new ProseWriter(hint.Item).Write()}</details>
            """);
        var blocks = new NamedBlocks(new SourceText(document.Path, DocumentReader.StatementOf(exercise)));
        var statement = new ProseWriter(document.Prose, fenced => blocks.At(fenced.Line + 1) is { Type: "facts" } facts
            ? new BookExamples(blocks, site.Options.Run).View(facts)
            : null);
        return $"""
            {statement.Write()}
            <section class="exercise" data-exercise="{data}" aria-label="Your answer"><div class="exercise-static">
            <p>Write your answer in a file called <code>{exercise.AnswerFileName}</code>.</p>
            {Html.If(exercise.Starter.Trim().Length > 0, start)}
            {hints}
            </div></section>
            """;
    }

    public static IEnumerable<Page> Indexes(Outline outline, List<Document> documents)
    {
        foreach (var topic in outline.Topics.Where(topic => !documents.Exists(page => page.Address == topic.Address)))
        {
            yield return new Page(topic.Address, topic.Title, $"<h1>{topic.Title}</h1>{List(topic, topic.Address)}");
        }

        if (outline is { Topics.Count: > 1, ExerciseIndex: { } address })
        {
            Heading[] headings =
                [.. outline.Topics.Select((topic, index) => new Heading(2, $"t{index + 1}", topic.Title))];
            var topics = Html.Each(outline.Topics.Zip(headings), pair =>
                $"""<h2 id="{pair.Second.Id}">{pair.First.Title}</h2>{List(pair.First, address)}""");
            yield return new Page(address, "All exercises", $"""
                <h1>All exercises</h1>
                <p>An answer is judged by what it means, and not by how it is written. If it is wrong, you see a small
                case on which it goes wrong.</p>
                {topics}
                """)
            {
                Headings = headings,
            };
        }
    }

    public static Html List(Topic topic, string page)
    {
        var items = Html.Each(topic.Exercises, document => $"""
            <li><a href="{Addresses.Link(page, document.Address)}"><b>{document.Title}</b>
            <span class="facts">{Facts(document.Exercise!)}</span></a></li>
            """);
        return $"""<ol class="listing exercises">{items}</ol>""";
    }

    public static Html Facts(Exercise exercise) => $"""
        <span class="badge">{exercise.LanguageName}</span>
        {Html.If(exercise.Parts.Count > 0, $"""<span>{Plural.Of(exercise.Parts.Count, "part")}</span>""")}
        {Html.If(exercise.TakesAttachments, $"""<span class="badge">marked by hand</span>""")}
        {Html.If(exercise.IsGraded, $"""<span class="badge corrected">graded</span>""")}
        <span>{(decimal)exercise.Points:0.##} {(exercise.Points == 1 ? "point" : "points")}</span>
        """;
}
