using Kleene.Checking.Proving;
using Kleene.Core;
using Kleene.Logic;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>
/// Brings the definitions that were lifted out of some formulas into strata, with as few predicates as it can. By
/// Bekić's lemma, least fixpoints within each other are one simultaneous fixpoint, which may be solved a predicate at a
/// time.
/// </summary>
internal sealed class Stratifier(FixpointLifting lifted, List<Formula> formulas, FreshNames names, Budget budget)
{
    private readonly List<Definition> definitions = [.. lifted.Definitions];

    /// <summary>Changes the formulas to speak of the predicates that are left. Null if fixpoints alternate.</summary>
    public List<Definition[]>? Run()
    {
        if (!Strata().TrueForAll(IsPositive))
        {
            return null;
        }

        for (int place = definitions.Count - 1; place >= 0; place--)
        {
            EliminateIfIdle(place);
        }

        Dictionary<ValueList<Definition>, string[]> known = [];
        List<Definition[]> strata = [];
        foreach (var stratum in Strata())
        {
            // Two strata that differ only in their names define the same relations.
            string[] own = [.. stratum.Select(definition => definition.Relation)];
            ValueList<Definition> shape = [.. Renamed(own, [.. own.Select((_, place) => $"#.{place}")])];
            if (!known.TryGetValue(shape, out string[]? chosen))
            {
                known[shape] = chosen = Array.ConvertAll(own, predicate => names.Next(lifted.Stems[predicate]));
                strata.Add([.. Renamed(own, chosen)]);
            }

            ChangeAll(formula => Renamed(formula, own, chosen));
        }

        return strata;
    }

    private static IEnumerable<string> PredicatesOf(Formula formula) =>
        formula.Subtrees().OfType<Atom>().Select(atom => atom.Predicate);

    private static Formula Renamed(Formula formula, string[] olds, string[] news) => formula.Rewrite(part =>
        part is Atom atom && Array.IndexOf(olds, atom.Predicate) is >= 0 and var at
            ? atom with { Predicate = news[at] }
            : part);

    private static bool IsPositive(Definition[] stratum)
    {
        return stratum.All(definition => IsMonotone(definition.Body, true));

        bool IsMonotone(Formula part, bool sign) => part is Atom or Compound(Connective.Iff, _, _)
            ? (sign && part is Atom) || !PredicatesOf(part).Intersect(stratum.Select(one => one.Relation)).Any()
            : part.Children().Index()
                .All(child => IsMonotone(child.Item, sign != LogicFragments.Negates(part, child.Index)));
    }

    private IEnumerable<Definition> Renamed(string[] olds, string[] news) =>
        from pair in olds.Zip(news)
        let definition = definitions.Find(one => one.Relation == pair.First)
        let bound = Substitution.Canonical.Bind(definition.Variables)
        select new Definition(
            pair.Second, bound.Variables, bound.Inside.Apply(Renamed(definition.Body, olds, news), budget));

    /// <summary>
    /// A predicate that does not use itself is written out wherever it is used, and so is one that stays empty.
    /// </summary>
    private void EliminateIfIdle(int place)
    {
        var (predicate, variables, body) = definitions[place];
        var firstStage = Simplification.WithoutTruths(
            body.Rewrite(part => part is Atom atom && atom.Predicate == predicate ? new Truth(false) : part));
        if (firstStage is not Truth && PredicatesOf(body).Contains(predicate))
        {
            return;
        }

        definitions.RemoveAt(place);
        ChangeAll(formula => !PredicatesOf(formula).Contains(predicate) ? formula : Simplification.WithoutTruths(
            formula.Rewrite(part => part is Atom atom && atom.Predicate == predicate
                ? Substitution.Empty.With(variables, atom.Arguments).Apply(firstStage, budget)
                : part)));
    }

    private void ChangeAll(Func<Formula, Formula> change)
    {
        for (int place = 0; place < definitions.Count; place++)
        {
            definitions[place] = definitions[place] with { Body = Paid(change(definitions[place].Body)) };
        }

        for (int place = 0; place < formulas.Count; place++)
        {
            formulas[place] = Paid(change(formulas[place]));
        }
    }

    private Formula Paid(Formula formula)
    {
        budget.Spend(20L * formula.Subtrees().Count());
        return FormulaSize.Checked(formula, budget);
    }

    /// <summary>The groups of definitions that depend on each other, each after those that it uses.</summary>
    private List<Definition[]> Strata()
    {
        var numbers = definitions.Index().ToDictionary(entry => entry.Item.Relation, entry => entry.Index);
        var uses =
            from entry in definitions.Index()
            from predicate in PredicatesOf(entry.Item.Body).Where(numbers.ContainsKey)
            select (entry.Index, numbers[predicate]);
        var components = Components.Of(Graph.FromEdges(definitions.Count, [.. uses]));
        var groups = definitions.GroupBy(one => components[numbers[one.Relation]]);
        return [.. groups.OrderBy(group => group.Key).Select(group => group.ToArray())];
    }
}
