using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Linear;
using Kleene.Datalog.Engines.Storage;
using Kleene.Languages;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Specs.Lite.Growth;

/// <summary>
/// A program on one graph of a family: the sizes that Theorem 8 speaks of, and ways to count the work.
/// </summary>
internal sealed record Workload(DatalogQuery Text, Shape Shape, int Elements)
{
    /// <summary>The constant of the bound, in the linear engine's steps.</summary>
    public const int Constant = 4;

    /// <summary>Only what the program reads, so that idle relations do not raise the bound.</summary>
    public Structure Structure => field ??= Shape.Of(Elements).Reduct(Text.Inputs);

    /// <summary>Definition 7.</summary>
    public long InputSize => Elements + Structure.Relations.Values.Sum(relation => (long)relation.Cells.Length);

    public long ProgramSize => Text.Program.Rules.Sum(RuleList.SizeOf);

    /// <summary>The bound for programs whose guards are all inputs.</summary>
    public double LinearBound => Constant * ProgramSize * InputSize;

    /// <summary>A fact with w columns has wᵏ rearrangements with k columns.</summary>
    public double Bound => LinearBound * Math.Pow(
        Text.Inputs.Symbols.Select(input => input.Arity).Append(1).Max(),
        DerivedGuards(Text.Program).Select(guard => guard.Arguments.Count).Append(0).Max());

    /// <summary>The guards of rules that have no input guard, and the derived guards of generalized literals.</summary>
    public static IEnumerable<Atom> DerivedGuards(DatalogProgram program)
    {
        var derived = program.Derived().ToHashSet();
        var ofRules = program.Rules
            .Where(rule => !DatalogFragments.IsMonadic(rule))
            .Select(GuardsOf)
            .Where(guards => guards.All(guard => derived.Contains(guard.Symbol)))
            .SelectMany(guards => guards.Take(1));
        var ofLiterals = program.Rules.SelectMany(rule => rule.Body).OfType<Universal>().Select(all => all.Guard);
        return ofRules.Concat(ofLiterals.Where(guard => derived.Contains(guard.Symbol)));

        static IEnumerable<Atom> GuardsOf(Rule rule) =>
            rule.Body.OfType<Atom>().Where(atom => !rule.Variables().Except(atom.FreeVariables()).Any());
    }

    public long LinearSteps(Budget budget) => StepsOf(Text.Program, Structure, budget);

    /// <summary>
    /// For a program of one stratum: the same ground clauses, solved without counters. Each round looks at every
    /// clause, for one step each, until a round finds nothing new.
    /// </summary>
    public long NaiveSteps(Budget budget)
    {
        long before = budget.Spent;
        var database = new Database(new Universe(Text.Program, Structure, budget), budget);
        var clauses = Grounder.Ground(new DependencyGraph(Text.Program).Strata.Single(), database).Clauses;
        HashSet<int> known = [];
        int countBefore;
        do
        {
            countBefore = known.Count;
            budget.Spend(clauses.ClauseCount);
            known.UnionWith([.. Enumerable.Range(0, clauses.ClauseCount).Where(Fires).Select(clauses.HeadOf)]);
        }
        while (known.Count > countBefore);
        return budget.Spent - before;

        bool Fires(int clause) => clauses.BodyOf(clause).ToArray().All(known.Contains);
    }

    /// <summary>No engine can do with less than a step for each tuple of its answer.</summary>
    public long AnswerSteps(Budget budget) =>
        Structure.Expand(Text.Program, DatalogEngines.SemiNaive, budget).Relations[Text.Question.Predicate].Count;

    /// <summary>
    /// For monadic rules over X and Y. Without Normalize each has an instance for every pair of elements, which is
    /// what the engine does when it is handed all pairs as a guard.
    /// </summary>
    public long StepsWithoutNormalize(Budget budget)
    {
        var pairs = Shape.Complete.Edges(Elements).Select(pair => new[] { pair.From, pair.To });
        var guarded = Text.Program.Rules.Select(rule => rule with { Body = [Atom.Of("pair", "X", "Y"), .. rule.Body] });
        return StepsOf(new DatalogProgram([.. guarded]), Structure.With("pair", Relation.Of(2, pairs)), budget);
    }

    private static long StepsOf(DatalogProgram program, Structure structure, Budget budget)
    {
        long before = budget.Spent;
        InputException.Require(bag => DatalogEngines.Evaluate(program, structure, DatalogEngines.Linear, budget, bag));
        return budget.Spent - before;
    }
}
