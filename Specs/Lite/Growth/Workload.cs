using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite.Growth;

/// <summary>
/// A program on one graph of a family: the sizes that Theorem 8 speaks of, and ways to count the work.
/// </summary>
internal sealed record Workload(Query Text, Shape Shape, int Elements)
{
    /// <summary>The constant of the bound, in the linear engine's steps.</summary>
    public const int Constant = 4;

    public DatalogProgram Program => Text.Program();

    /// <summary>Only what the program reads, so that idle relations do not raise the bound.</summary>
    public Structure Structure => field ??= Shape.Of(Elements).Reduct(Text.Inputs);

    /// <summary>Definition 7.</summary>
    public long InputSize =>
        Elements + Structure.Relations.Values.Sum(relation => (long)relation.Arity * relation.Count);

    public long ProgramSize => Program.Rules.Sum(rule => rule.Size);

    /// <summary>The bound for input guards. The 2 pays for the work on the program alone.</summary>
    public double LinearBound => Constant * ProgramSize * (InputSize + 2);

    /// <summary>A fact with w columns has wᵏ rearrangements with k columns.</summary>
    public double Bound => LinearBound * Math.Pow(
        Text.Inputs.Symbols.Select(input => input.Arity).Append(1).Max(),
        DerivedGuards(Program).Select(guard => guard.Arguments.Count).Append(0).Max());

    /// <summary>The guards of rules that have no input guard, and the derived guards of generalized literals.</summary>
    public static IEnumerable<Atom> DerivedGuards(DatalogProgram program)
    {
        var derived = program.Derived().ToHashSet();
        var ofRules = program.Rules
            .Where(rule => !rule.IsMonadic)
            .Select(GuardsOf)
            .Where(guards => guards.All(guard => derived.Contains(guard.Symbol)))
            .SelectMany(guards => guards.Take(1));
        var ofLiterals = program.Rules.SelectMany(rule => rule.Body).OfType<Universal>().Select(all => all.Guard);
        return ofRules.Concat(ofLiterals.Where(guard => derived.Contains(guard.Symbol)));

        static IEnumerable<Atom> GuardsOf(Rule rule) =>
            rule.Body.OfType<Atom>().Where(atom => !rule.Variables().Except(atom.FreeVariables()).Any());
    }

    public long LinearSteps(Budget budget) => StepsOf(Program, Structure, budget);

    /// <summary>
    /// For a program of one stratum: the same ground clauses, solved without counters. Each round looks at every
    /// clause, for one step each, until a round finds nothing new. Writing the clauses down is not even counted.
    /// </summary>
    public long NaiveSteps(Budget budget)
    {
        var ground = Construction.Named("ground").Apply(Text, Structure, limits: budget.Limits).Query!.Program();
        var numbers = ground.Atoms().Distinct().Index().ToDictionary(Literal (atom) => atom.Item, atom => atom.Index);
        (int Head, int[] Body)[] clauses =
            [.. ground.Rules.Select(rule => (numbers[rule.Head], rule.Body.Select(atom => numbers[atom]).ToArray()))];
        long before = budget.Spent;
        HashSet<int> known = [];
        int countBefore;
        do
        {
            countBefore = known.Count;
            budget.Spend(clauses.Length);
            known.UnionWith([.. from clause in clauses where clause.Body.All(known.Contains) select clause.Head]);
        }
        while (known.Count > countBefore);
        return budget.Spent - before;
    }

    /// <summary>
    /// The strata, found by raising numbers: each round reads the whole program, and lifts each head to the level of
    /// what it uses, and above what it negates. Nothing else is counted.
    /// </summary>
    public long StepsOfNaiveStrata(Budget budget)
    {
        long before = budget.Spent;
        Dictionary<string, int> levels = [];
        Dictionary<string, int> earlier;
        do
        {
            budget.Spend(ProgramSize);
            earlier = levels;
            levels = Program.Rules.GroupBy(rule => rule.Head.Predicate).ToDictionary(rules => rules.Key, LevelOf);
        }
        while (levels.Any(level => level.Value != earlier.GetValueOrDefault(level.Key)));
        return budget.Spent - before;

        int LevelOf(IEnumerable<Rule> rules) => rules.SelectMany(rule => rule.Occurrences())
            .Max(use => earlier.GetValueOrDefault(use.Atom.Predicate) + (use.IsPositive ? 0 : 1));
    }

    /// <summary>No engine can do with less than a step for each tuple of its answer.</summary>
    public long AnswerSteps(Budget budget) => Text.Evaluate(Structure, budget, "semi-naive").Tuples.Count;

    /// <summary>
    /// For monadic rules over X and Y. Without Normalize each has an instance for every pair of elements, which is
    /// what the engine does when it is handed all pairs as a guard.
    /// </summary>
    public long StepsWithoutNormalize(Budget budget)
    {
        var pairs = Shape.Complete.Edges(Elements).Select(pair => new[] { pair.From, pair.To });
        var guarded = Program.Rules.Select(rule => rule with { Body = [Atom.Of("pair", "X", "Y"), .. rule.Body] });
        return StepsOf(new DatalogProgram([.. guarded]), Structure.With("pair", Relation.Of(2, pairs)), budget);
    }

    private static long StepsOf(DatalogProgram program, Structure structure, Budget budget)
    {
        long before = budget.Spent;
        program.ModelOn(structure, budget, "linear");
        return budget.Spent - before;
    }
}
