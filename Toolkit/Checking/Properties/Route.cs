using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>Turns a query into another, or reports why it cannot.</summary>
public delegate Query? RouteStep(Query query, Budget budget, DiagnosticBag diagnostics);

/// <summary>One way from a text to its answer: translations in turn, and then an engine.</summary>
public sealed record Route(string Label, IReadOnlyList<RouteStep> Steps, string Engine)
{
    // Cases come text by text, so remembering one translation saves nearly all of them.
    private Translated? last;

    /// <summary>The reference semantics of the text itself.</summary>
    public static Route Reference { get; } = On(Query.ReferenceEngine);

    /// <summary>An engine, on the text itself.</summary>
    public static Route On(string engine) => new($"engine {engine}", [], engine);

    /// <summary>The step into a language, by as few translations as possible.</summary>
    public static RouteStep To(Language language) =>
        (query, budget, bag) => Translator.To(query, language, budget, bag);

    /// <summary>The step of a built-in translation.</summary>
    public static RouteStep By(string arrow) => (query, budget, bag) => Translator.By(query, arrow, budget, bag);

    /// <summary>The step of a translation.</summary>
    public static RouteStep By(Translation translation) => translation.Apply;

    /// <summary>Edits the printed text and reads it again. This is how a near miss breaks a translation.</summary>
    public static RouteStep Replace(string old, string replacement) => (query, budget, bag) =>
    {
        var edited = new SourceText("the edited text", query.Print().Replace(old, replacement));
        var goal = query.Goal is null ? null : new SourceText("the query", query.Goal);
        var formalism = query.Formalism.Languages.First(language => language.Extension == query.Language.Extension);
        return formalism.Read(edited, new ReadOptions(budget.Limits, goal), bag);
    };

    /// <summary>The text at the end of the route.</summary>
    public Query? Follow(Query start, Budget budget, DiagnosticBag diagnostics)
    {
        if (last is { } known && known.Start == start)
        {
            return known.End;
        }

        var end = Steps.Aggregate(
            (Query?)start, (query, step) => query is null ? null : step(query, budget, diagnostics));
        last = end is null ? null : new Translated(start, end);
        return end;
    }

    private sealed record Translated(Query Start, Query End);
}
