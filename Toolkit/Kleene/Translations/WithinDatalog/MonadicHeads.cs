using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// Theorem 10(2) of Gottlob, Grädel and Veith. Over a Kripke structure, a tuple of a wide predicate of LIT repeats one
/// element, or else is made of the two ends of an edge. The first kind gets a unary predicate, and the second is
/// replaced by the conditions for it. Those need <c>X != Y</c>, which the paper's language lacks.
/// </summary>
internal sealed class MonadicHeads
{
    private static readonly Variable[] Pair = [new("X"), new("Y")];

    private readonly RuleList rules;
    private readonly Dictionary<string, string> diagonals;
    private readonly PairConditions conditions;

    private MonadicHeads(DatalogProgram program, Budget budget)
    {
        rules = new RuleList(program, budget);
        diagonals = WidePredicates(program).ToDictionary(name => name, name => rules.NewPredicate($"{name}_diagonal"));
        conditions = new PairConditions(IsWide, budget);
    }

    /// <summary>Takes a LIT program, and keeps the meaning of its predicates with at most one argument.</summary>
    public static DatalogProgram? Translate(
        DatalogProgram program, Atom question, Budget budget, DiagnosticBag diagnostics)
    {
        if (!Check(program, question, diagnostics))
        {
            return null;
        }

        var translation = new MonadicHeads(program, budget);
        foreach (var stratum in new DependencyGraph(program).Strata)
        {
            translation.Add(stratum);
        }

        return translation.rules.ToProgram();
    }

    private static IEnumerable<string> WidePredicates(DatalogProgram program) =>
        program.Derived().Where(symbol => symbol.Arity > 1).Select(symbol => symbol.Name);

    private static bool Check(DatalogProgram program, Atom question, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var wide = WidePredicates(program).ToHashSet();
        if (wide.Contains(question.Predicate))
        {
            diagnostics.WideAnswer(question);
        }

        var atoms = program.Atoms().ToLookup(atom => wide.Contains(atom.Predicate));
        foreach (var atom in atoms[false].Where(atom => atom.Arguments.Count > 2).DistinctBy(atom => atom.Predicate))
        {
            diagnostics.NotKripke(atom);
        }

        foreach (var atom in atoms[true])
        {
            if (atom.Arguments.OfType<Constant>().FirstOrDefault() is { } constant)
            {
                diagnostics.ConstantInWideAtom(constant, atom);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private void Add(Stratum stratum)
    {
        Rule[] instances = [.. stratum.Rules.SelectMany(Instances)];
        conditions.Solve([.. instances.Where(rule => IsWide(rule.Head))]);
        foreach (var rule in instances.Where(rule => !IsWide(rule.Head)))
        {
            if (!rule.Occurrences().Any(use => IsWide(use.Atom)))
            {
                rules.Add(rule);
                continue;
            }

            var distinct = new Comparison(Comparator.NotEqual, Pair[0], Pair[1]);
            foreach (var body in conditions.Unfold(rule.Body))
            {
                var guardFirst = body.OrderBy(literal => literal is not Atom { Arguments.Count: 2 });
                rules.Add(rule with { Body = [.. guardFirst, distinct] });
            }
        }
    }

    /// <summary>
    /// A guarded rule with a wide predicate, for each way to read its variables as X and Y. Any other stays one rule.
    /// Afterwards, each wide atom has both X and Y.
    /// </summary>
    private IEnumerable<Rule> Instances(Rule written)
    {
        bool usesWide = IsWide(written.Head) || written.Occurrences().Any(use => IsWide(use.Atom));
        if (!usesWide || written.IsMonadic)
        {
            yield return WithDiagonals(written);
            yield break;
        }

        var rule = written.WithPlainVariables() with { Comment = null };
        Variable[] variables = [.. rule.Variables()];
        foreach (int[] choice in Placements.Choices(variables.Length, Pair.Length))
        {
            rules.Reserve(rule.Size, rule.Span);
            var values = variables.Zip(choice).ToDictionary(pair => pair.First, Term (pair) => Pair[pair.Second]);
            var instance = WithDiagonals(new Substitution(values).Apply(rule));

            // X and Y can change places, so a rule of the result is needed in one of its two forms only.
            if (choice[0] == 0 || IsWide(instance.Head))
            {
                yield return instance;
            }
        }
    }

    private bool IsWide(Atom atom) => diagonals.ContainsKey(atom.Predicate);

    private Rule WithDiagonals(Rule rule) => rule.RewriteAtoms(atom =>
        IsWide(atom) && atom.Arguments.Distinct().Count() == 1
            ? new Atom(diagonals[atom.Predicate], [atom.Arguments[0]]) { Span = atom.Span }
            : atom);
}
