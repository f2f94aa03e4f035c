using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// The finite part of Lemma 13 of Gottlob, Grädel and Veith. Stage n of a recursion is a first-order formula: the
/// rules, with stage n − 1 in their bodies. A program without recursion is such a formula, with its parts named.
/// </summary>
internal static class Unfolding
{
    /// <summary>Stops each recursion of a stratified program at a stage, which takes over its names.</summary>
    public static DatalogProgram Translate(DatalogProgram program, int stages, Budget budget)
    {
        var rules = new RuleList(program, budget);
        foreach (var stratum in new DependencyGraph(program).Strata)
        {
            if (stratum.IsRecursive)
            {
                Unfold(stratum, stages, rules);
                continue;
            }

            foreach (var rule in stratum.Rules)
            {
                rules.Add(rule);
            }
        }

        return rules.ToProgram();
    }

    /// <summary>
    /// The least k for which a predicate of a program without recursion is Σₖ as it is written: substituting the rules
    /// gives a formula with k blocks of quantifiers, the first existential.
    /// </summary>
    public static int QuantifierBlocks(DatalogProgram program, string predicate)
    {
        Dictionary<string, Level> levels = [];
        foreach (var rule in new DependencyGraph(program).Strata.SelectMany(stratum => stratum.Rules))
        {
            var body = rule.Body.Select(Of).Aggregate(default(Level), Level.Max);
            bool hasOwnVariable = rule.Variables().Except(rule.Head.FreeVariables()).Any();
            levels[rule.Head.Predicate] = Level.Max(Named(rule.Head), hasOwnVariable ? body.Exists() : body);
        }

        return levels.GetValueOrDefault(predicate).Sigma;

        Level Named(Atom atom) => levels.GetValueOrDefault(atom.Predicate);

        Level Of(Literal literal) => literal switch
        {
            Atom atom => atom.Arguments.Any(term => term is Wildcard) ? Named(atom).Exists() : Named(atom),
            Negation negation => Of(negation.Atom).Not(),
            Universal all => Level.Max(Named(all.Guard), Named(all.Consequent).Not()).Exists().Not(),
            _ => default,
        };
    }

    private static void Unfold(Stratum stratum, int stages, RuleList rules)
    {
        RelationSymbol[] symbols = [.. stratum.Rules.Select(rule => rule.Head.Symbol).Distinct()];
        var before = NamesAt(0);
        foreach (var (name, arity) in symbols)
        {
            rules.AddEmpty(new(before[name], arity), $"Stage 0 of {FactPrinter.Name(name)}: nothing");
        }

        for (int stage = 1; stage <= stages; stage++)
        {
            var now = NamesAt(stage);
            foreach (var (index, rule) in stratum.Rules.Index())
            {
                var head = rule.Head with { Predicate = now[rule.Head.Predicate] };
                var copy = rule.WithAtoms(atom =>
                    atom with { Predicate = before.GetValueOrDefault(atom.Predicate, atom.Predicate) });
                rules.Add(copy with { Head = head, Comment = index == 0 ? $"Stage {stage}" : null });
            }

            before = now;
        }

        Dictionary<string, string> NamesAt(int stage) => symbols.ToDictionary(
            symbol => symbol.Name,
            symbol => stage == stages ? symbol.Name : rules.NewPredicate($"{symbol.Name}_{stage}"));
    }

    /// <summary>A formula is Σ at the one level and Π at the other. Without quantifiers, both are 0.</summary>
    private readonly record struct Level(int Sigma, int Pi)
    {
        /// <summary>Of a conjunction or a disjunction.</summary>
        public static Level Max(Level left, Level right) =>
            new(Math.Max(left.Sigma, right.Sigma), Math.Max(left.Pi, right.Pi));

        public Level Not() => new(Pi, Sigma);

        public Level Exists() => new(Math.Max(1, Sigma), Math.Max(1, Sigma) + 1);
    }
}
