using Kleene.Core;
using Kleene.Datalog.Engines.Linear;
using Kleene.Datalog.Engines.Monadic;
using Kleene.Datalog.Reference;

namespace Kleene.Datalog;

/// <summary>
/// A safe program, with what the engines work out from its text alone. A claim evaluates one program on thousands of
/// structures, so each part is kept from its first use. The parts are immutable, and threads may share them.
/// </summary>
internal sealed class PreparedProgram(DatalogProgram program)
{
    private readonly Lazy<bool> isLite =
        new(() => program.Rules.All(rule => rule.IsFact || DatalogFragments.NotLite(rule) is null));

    private Arranged? arranged;
    private int size;

    public DatalogProgram Program => program;

    public DependencyGraph Graph { get; } = new(program);

    public IReadOnlySet<RelationSymbol> Heads { get; } = program.Rules.Select(rule => rule.Head.Symbol).ToHashSet();

    /// <summary>Whether every rule is guarded or monadic.</summary>
    public bool HasLiteRules => isLite.Value;

    /// <summary>The program after <see cref="Normalizer"/>, whose new predicates are to start empty.</summary>
    public PreparedProgram Normalized => field ??=
        Normalizer.Normalize(program, reserved: []) is var normal && ReferenceEquals(normal, program)
            ? this
            : new PreparedProgram(normal);

    /// <summary>
    /// The linear engine's work on the text alone, at a step for each symbol that a pass reads or writes. The test for
    /// LITE and Normalize each read the program. Normalize writes its result, the search for strata reads that, and
    /// so does the preparation of each rule for grounding.
    /// </summary>
    public long StepsToPrepare => (2 * Size) + (3 * Normalized.Size);

    private long Size => size > 0 ? size : size = program.Rules.Sum(rule => rule.Size);

    /// <summary>The strata for which the linear engine is the better choice.</summary>
    public IReadOnlySet<Stratum> LinearStrata => field ??= Graph.Strata.Where(LinearEngine.Suits).ToHashSet();

    /// <summary>The rules of each stratum as the monadic engine takes them, or null if it does not.</summary>
    public IReadOnlyDictionary<Stratum, ModalShape[]?> Shapes =>
        field ??= Graph.Strata.ToDictionary(s => s, ModalShape.Of);

    /// <inheritdoc cref="DatalogProgram.Below"/>
    public PreparedProgram Below(IEnumerable<string> predicates)
    {
        var needed = Graph.Below(predicates);
        return Heads.All(head => needed.Contains(head.Name)) ? this : new PreparedProgram(program.Keeping(needed));
    }

    /// <summary>
    /// The rules of each stratum, in <see cref="ReadingOrder"/>. Every call spends the same steps, so that no result
    /// depends on what was evaluated before.
    /// </summary>
    public IReadOnlyList<Rule[]> InReadingOrder(Budget budget)
    {
        if (arranged is { } known)
        {
            budget.Spend(known.Steps);
            return known.Strata;
        }

        long before = budget.Spent;
        Rule[][] strata =
            [.. Graph.Strata.Select(stratum => stratum.Rules.Select(rule => ReadingOrder.Of(rule, budget)).ToArray())];
        arranged = new Arranged(strata, budget.Spent - before);
        return strata;
    }

    private sealed record Arranged(Rule[][] Strata, long Steps);
}
