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
                var copy = rule.RewriteAtoms(atom =>
                    atom with { Predicate = before.GetValueOrDefault(atom.Predicate, atom.Predicate) });
                rules.Add(copy with { Head = head, Comment = index == 0 ? $"Stage {stage}" : null });
            }

            before = now;
        }

        Dictionary<string, string> NamesAt(int stage) => symbols.ToDictionary(
            symbol => symbol.Name,
            symbol => stage == stages ? symbol.Name : rules.NewPredicate($"{symbol.Name}_{stage}"));
    }
}
