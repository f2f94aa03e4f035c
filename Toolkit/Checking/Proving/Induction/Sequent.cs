using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Induction;

/// <summary>For all values of the free variables: if all the conditions hold, so does one of the conclusions.</summary>
/// <param name="Parts">A condition has the sign false, and a conclusion the sign true.</param>
internal sealed record Sequent(ValueList<Signed> Parts)
{
    public ValueList<Variable> Variables => field ??=
        [.. Parts.SelectMany(part => FreeIn(part.Formula), (_, name) => new Variable(name)).Distinct()];

    /// <summary>
    /// Sequents that together say what a sentence says. It is taken apart only as far as brings to the top the
    /// conditions on which there can be an induction.
    /// </summary>
    public static IEnumerable<Sequent> Split(Formula sentence, Func<Atom, bool> isDefined, Budget budget)
    {
        var waiting = new Stack<Sequent>([Of([new Signed(sentence, true)])]);
        while (waiting.TryPop(out var sequent))
        {
            if (sequent.Step(Hides, budget) is not { } simpler)
            {
                yield return sequent;
                continue;
            }

            Enumerable.Reverse(simpler).ToList().ForEach(waiting.Push);
        }

        bool Hides(Signed part) => part.Formula switch
        {
            Atom atom => !part.Sign && isDefined(atom),
            Quantification block => !part.IsExistential && Hides(part with { Formula = block.Body }),
            Compound(Connective.Iff, _, _) => part.Sign && part.Formula.Subtrees().OfType<Atom>().Any(isDefined),
            Equality or Truth => false,
            _ => part.Conjuncts().SelectMany(conjunct => conjunct.Disjuncts()).Any(Hides),
        };
    }

    public Formula AsSentence(Budget budget) =>
        Substitution.Canonical.Apply(Formulas.Quantify(Quantifier.Forall, Variables, AsImplication()), budget);

    /// <summary>
    /// What the sequent claims of the tuples of a predicate, given a condition that is an atom of it.
    /// </summary>
    public Definition ClaimAbout(Atom atom, Definition definition, IEnumerable<Variable> reserved, Budget budget)
    {
        // An argument that is no new variable becomes an equation. The placeholders cannot clash with any name.
        ValueList<Variable> places = [.. definition.Variables.Select(variable => new Variable($"#{variable.Name}"))];
        var equations = places.Zip(atom.Arguments, (place, term) => new Signed(new Equality(place, term), false));
        var rest = Of([.. equations, .. Parts.Where(part => part != new Signed(atom, false))]);
        while (rest.WithoutEquation(variable => !places.Contains(variable), budget) is { } simpler)
        {
            rest = simpler;
        }

        var claim = Formulas.Quantify(Quantifier.Forall, [.. rest.Variables.Except(places)], rest.AsImplication());
        var renaming = Substitution.Canonical.Avoiding(reserved).With(places, definition.Variables);
        return definition with { Body = renaming.Apply(claim, budget) };
    }

    /// <summary>The stronger sequents that lack one part.</summary>
    public IEnumerable<Sequent> Shortenings() => Parts.Select((_, place) => new Sequent(Parts.Without(place)));

    /// <summary>The stronger sequents in which something that is said to exist is one of the free variables.</summary>
    public IEnumerable<Sequent> Witnessings(Budget budget) =>
        from part in Parts.Index()
        where part.Item.IsExistential
        let block = ((Quantification)part.Item.Formula).Merged()
        from sought in block.Variables
        from witness in Variables
        let rest = Formulas.Quantify(block.Quantifier, [.. block.Variables.Except([sought])], block.Body)
        let instance = Substitution.Empty.Avoiding(Variables).With([sought], [witness]).Apply(rest, budget)
        select Of(Parts.Replace(part.Index, part.Item with { Formula = instance }));

    private static string[] FreeIn(Formula formula) => new FreeNames().Variables(formula);

    private static Sequent Of(IEnumerable<Signed> parts) =>
        new([.. parts.SelectMany(part => part.Disjuncts()).Where(CanHold).Distinct()]);

    private static Signed Implication(Formula from, Formula to) => new(new Compound(Connective.Implies, from, to), true);

    private static bool CanHold(Signed part) => part.Formula != new Truth(!part.Sign);

    private Formula AsImplication()
    {
        var conclusion = Formulas.Any(Parts.Where(part => part.Sign).Select(part => part.Formula));
        return Parts.Where(part => !part.Sign).Select(part => part.Formula).ToList() is [_, ..] conditions
            ? new Compound(Connective.Implies, Formulas.All(conditions), conclusion)
            : conclusion;
    }

    private List<Sequent>? Step(Func<Signed, bool> hides, Budget budget)
    {
        budget.Spend(100 * Parts.Count);
        foreach (var (place, part) in Parts.Index())
        {
            if (part is { Formula: Quantification block, IsExistential: false })
            {
                var inside = Substitution.Empty.Avoiding(Variables).Bind(block.Variables).Inside;
                return [Of(Parts.Replace(place, part with { Formula = inside.Apply(block.Body, budget) }))];
            }

            if (part.Formula is Compound && hides(part))
            {
                List<Signed> conjuncts = part.Formula is Compound(Connective.Iff, var left, var right)
                    ? [Implication(left, right), Implication(right, left)]
                    : part.Conjuncts();
                return conjuncts.ConvertAll(conjunct => Of(Parts.Replace(place, conjunct)));
            }
        }

        return WithoutEquation(_ => true, budget) is { } simpler ? [simpler] : null;
    }

    /// <summary>Uses up a condition <c>x = t</c> by putting t for x. Null if there is none.</summary>
    private Sequent? WithoutEquation(Func<Variable, bool> mayGo, Budget budget) => (
        from part in Parts.Index()
        where part.Item is (Equality, false)
        from side in Enumerable.Range(0, 2)
        let term = part.Item.Formula.Arguments()[side]
        let variable = part.Item.Formula.Arguments()[1 - side] as Variable
        where variable is not null && mayGo(variable) && !term.Variables().Contains(variable.Name)
        let values = Substitution.Empty.Avoiding(Variables).With([variable], [term])
        select Of(
            Parts.Without(part.Index).Select(other => other with { Formula = values.Apply(other.Formula, budget) })))
        .FirstOrDefault();
}
