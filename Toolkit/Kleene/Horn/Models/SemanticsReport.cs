using Kleene.Core;

namespace Kleene.Horn.Models;

/// <summary>All that is shown of the semantics of some clauses.</summary>
internal sealed class SemanticsReport
{
    private const int MostCharacters = 1_000;

    public SemanticsReport(Denotations denotations, int? stages, bool wantsHyperresolution, Budget budget)
    {
        Denotations = denotations;
        Rows = denotations.Rows();
        var ground = denotations.Ground;
        Minimal = denotations.Models is { } models ? ModelTheory.Minimal(models) : null;
        FixpointCount = denotations.IsProgram ? denotations.Models?.Count(ground.IsFixpoint) : null;
        Stages = stages is { } count ? [.. OpenStages.Of(denotations.Clauses, new Meter(budget)).Take(count)] : null;
        AreStagesComplete = Stages?.Count < stages;
        Derivation = wantsHyperresolution ? Hyperresolution.Saturate(ground) : null;
    }

    public Denotations Denotations { get; }

    public IReadOnlyList<Denotation> Rows { get; }

    /// <summary>The minimal models, if the models were listed.</summary>
    public IReadOnlyList<Interpretation>? Minimal { get; }

    public int? FixpointCount { get; }

    /// <summary>What each stage of T adds, as atoms with variables.</summary>
    public IReadOnlyList<IReadOnlyList<Compound>>? Stages { get; }

    /// <summary>Whether the stage after the last was seen to add nothing.</summary>
    public bool AreStagesComplete { get; }

    public IReadOnlyList<GroundClause>? Derivation { get; }

    public string Print(Term term) =>
        new TermPrinter(Denotations.Operators).Print(term, TermPrinter.Argument, MostCharacters);

    public IEnumerable<string> Print(IEnumerable<int> atoms) =>
        atoms.Select(atom => Print(Denotations.Ground.Base[atom]));
}
