using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// Carries tests such as <c>C &gt; 100</c> through an unfolding, as atoms, and at the end chooses integers that pass
/// them. Integers chosen blindly would hardly pass a test at every step of a long path.
/// </summary>
internal static class OrderTests
{
    // No predicate of a text has a zero character in its name.
    private const string Below = "\0<";
    private const string AtMost = "\0<=";

    public static DatalogProgram AsAtoms(DatalogProgram program) => program with
    {
        Rules = [.. program.Rules.Select(rule => rule with { Body = [.. rule.Body.Select(AsAtom)] })],
    };

    /// <summary>The query without its tests: once with distinct integers, and once with any that will do.</summary>
    public static IEnumerable<ConjunctiveQuery> Solved(ConjunctiveQuery query, Budget budget)
    {
        var isTest = query.Atoms.ToLookup(atom => atom.Predicate is Below or AtMost);
        Atom[] tests = [.. isTest[true].Where(test => test.Arguments.All(IsNumeric))];
        return [With(Choose(tests, areDistinct: true, budget)), With(Choose(tests, areDistinct: false, budget))];

        ConjunctiveQuery With(Dictionary<Term, long> values) =>
            query with { Head = Put(query.Head, values), Atoms = [.. isTest[false].Select(atom => Put(atom, values))] };
    }

    private static Literal AsAtom(Literal literal) => literal switch
    {
        Comparison { Left: Operation } or Comparison { Right: Operation } => literal,
        Comparison(Comparator.Less, var low, var high) => new Atom(Below, [low, high]),
        Comparison(Comparator.Greater, var high, var low) => new Atom(Below, [low, high]),
        Comparison(Comparator.LessOrEqual, var low, var high) => new Atom(AtMost, [low, high]),
        Comparison(Comparator.GreaterOrEqual, var high, var low) => new Atom(AtMost, [low, high]),
        _ => literal,
    };

    private static bool IsNumeric(Term term) => term is not Constant(var name) || Elements.AsInteger(name) is not null;

    /// <summary>
    /// Raises variables until every lower bound is met, and then lowers them until every upper bound is, as Bellman and
    /// Ford would. Tests that contradict each other stay failed.
    /// </summary>
    private static Dictionary<Term, long> Choose(Atom[] tests, bool areDistinct, Budget budget)
    {
        var values = tests.SelectMany(test => test.Arguments).Distinct().Index().ToDictionary(
            entry => entry.Item,
            entry => entry.Item is Constant(var name) ? Elements.AsInteger(name).GetValueOrDefault() : entry.Index);
        foreach (var (place, direction) in new[] { (1, +1), (0, -1) })
        {
            bool hasMoved = true;
            for (int round = 0; hasMoved && round < tests.Length; round++)
            {
                budget.Spend(10L * tests.Length);
                hasMoved = false;
                foreach (var test in tests.Where(test => test.Arguments[place] is Variable && Fails(test)))
                {
                    long bound = values[test.Arguments[1 - place]] + (test.Predicate == Below ? direction : 0);
                    values[test.Arguments[place]] = Next(bound, direction);
                    hasMoved = true;
                }
            }
        }

        return values;

        bool Fails(Atom test) =>
            values[test.Arguments[0]].CompareTo(values[test.Arguments[1]]) >= (test.Predicate == Below ? 0 : 1);

        long Next(long value, int direction)
        {
            for (; areDistinct && values.ContainsValue(value); value += direction)
            {
                budget.Spend(values.Count);
            }

            return value;
        }
    }

    private static Atom Put(Atom atom, Dictionary<Term, long> values) =>
        atom with { Arguments = Put(atom.Arguments, values) };

    private static ValueList<Term> Put(ValueList<Term> terms, Dictionary<Term, long> values) =>
        [.. terms.Select(term => values.TryGetValue(term, out long n) ? new Constant(Elements.NameOf(n)) : term)];
}
