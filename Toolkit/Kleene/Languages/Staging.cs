using Kleene.Core;

namespace Kleene.Languages;

/// <summary>How the fixpoints of a text are reached, and the given facts on which they grow or shrink.</summary>
public sealed record Staging(Structure Given, IReadOnlyList<Iteration> Iterations)
{
    // Every stage is kept and shown, so it costs more than one that is only passed through.
    private const int StepsPerTable = 2_000;
    private const int StepsPerRow = 200;

    /// <summary>What a reader must know to relate the stages to the text.</summary>
    public string Note { get; init; } = "";

    /// <summary>The stages of a text's translation, with a note on what that is.</summary>
    internal static Staging? OfTranslation(
        Query text, string target, Func<Query, string> note, Structure data, Budget budget, DiagnosticBag bag) =>
        Translator.To(text, Language.Named(target), budget, bag) is { } result
        && result.Stages(data, budget, bag) is { } staging
            ? staging with { Note = note(result) }
            : null;

    /// <summary>One relation at one stage.</summary>
    internal static Table Keep(Domain domain, Relation relation, Budget budget)
    {
        budget.Spend(StepsPerTable + ((long)StepsPerRow * relation.Count));
        return new Table(domain, relation);
    }
}
