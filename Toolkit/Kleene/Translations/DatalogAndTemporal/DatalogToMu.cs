using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Translations.DatalogAndTemporal;

/// <summary>
/// Theorem 26(3) of Gottlob, Grädel and Veith: every modal Datalog query is an alternation-free formula. By Bekić's
/// lemma, predicates that depend on each other are least fixpoints nested in each other: within the formula for p, p is
/// a variable, and another predicate of its stratum is a further fixpoint. Only lower strata are negated, and their
/// formulas are closed, so nothing alternates. A stratum of n predicates may take n! operators.
/// </summary>
internal sealed class DatalogToMu : RulesToFormula
{
    private readonly Dictionary<string, (int Stratum, string Variable)> predicates = [];
    private readonly int[] boundInStratum;

    // The predicates whose binders lie around the current place, each with whether its variable has occurred.
    private readonly Dictionary<string, bool> bound = [];

    private DatalogToMu(DatalogProgram program, Budget budget)
        : base(program, budget)
    {
        var strata = new DependencyGraph(program).Strata;
        var names = new FreshNames([]);
        boundInStratum = new int[strata.Count];
        foreach (var (index, stratum) in strata.Index())
        {
            foreach (string predicate in stratum.Rules.Select(rule => rule.Head.Predicate).Distinct())
            {
                predicates[predicate] = (index, names.Next(Capitalized(predicate)));
            }
        }
    }

    public static Formula Translate(DatalogProgram program, string answerPredicate, Budget budget) =>
        new DatalogToMu(program, budget).FormulaFor(answerPredicate);

    protected override bool IsClosed(string predicate) => boundInStratum[predicates[predicate].Stratum] == 0;

    protected override Formula Define(string predicate, IEnumerable<ModalRule> rules)
    {
        var (stratum, variable) = predicates[predicate];
        if (!bound.TryAdd(predicate, false))
        {
            bound[predicate] = true;
            return new FixpointVariable(variable);
        }

        boundInStratum[stratum]++;
        var body = AnyOf(rules);
        boundInStratum[stratum]--;
        bound.Remove(predicate, out bool hasOccurred);
        return hasOccurred ? new Fixpoint(Extremum.Least, variable, body) : body;
    }

    private static string Capitalized(string predicate) =>
        predicate is [>= 'a' and <= 'z', ..] && Temporal.Notation.IsWord(predicate)
            ? char.ToUpperInvariant(predicate[0]) + predicate[1..]
            : "Z";
}
