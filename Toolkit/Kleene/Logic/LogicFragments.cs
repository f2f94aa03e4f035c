using Kleene.Core;

namespace Kleene.Logic;

/// <summary>Which logics a formula belongs to, as it is written: section 7 of Gottlob, Grädel and Veith.</summary>
internal sealed class LogicFragments(Formula formula)
{
    private readonly FreeNames free = new();

    public static IReadOnlyList<Membership> Classify(Formula formula) => new LogicFragments(formula).Classify();

    public static bool IsGuarded(Formula formula) => new LogicFragments(formula).Unguarded(formula) is null;

    private List<Membership> Classify()
    {
        var recursion = formula.Subtrees().OfType<Fixpoint>()
            .Select(fixpoint => new Obstacle(fixpoint.Definitions[0].Span, "first-order logic has no fixpoints"))
            .FirstOrDefault();
        var unguarded = FirstFunction() ?? Unguarded(formula);
        var alternation = Alternation(formula, isPositive: true, []);
        return
        [
            new("fo", null),
            new("first-order", recursion),
            new("guarded", recursion ?? unguarded),
            new("guarded-fixpoint", unguarded),
            new("alternation-free-fixpoint", alternation),
            new("alternation-free-guarded-fixpoint", unguarded ?? alternation),
        ];
    }

    private Obstacle? FirstFunction() => formula.Terms().OfType<Application>().FirstOrDefault() is { } use
        ? new Obstacle(use.Span, $"'{use.Function}' is a function, and guarded logics have only relations")
        : null;

    /// <summary>
    /// Definitions 28 and 29, with the two conditions that Theorem 31 needs: a fixpoint has no parameters, and its
    /// relation is no guard.
    /// </summary>
    private Obstacle? Unguarded(Formula part)
    {
        if (part is Quantification quantification)
        {
            var block = quantification.Merged();
            return WhyUnguarded(block) is { } reason
                ? new Obstacle(block.Span.Through(block.Variables[^1].Span), $"'{Notation.Of(block)}' {reason}")
                : Unguarded(block.Body);
        }

        if (part is Fixpoint { Definitions: [var first, ..] } && free.Parameters(part) is [var parameter, ..])
        {
            return new Obstacle(first.Span, $"the fixpoint for '{first.Relation}' has the parameter {parameter}, "
                + "and a guarded fixpoint may use no variables but its own");
        }

        return part.Children().Select(Unguarded).FirstOrDefault(obstacle => obstacle is not null);
    }

    /// <summary>
    /// A guard is an atom that a witness or counterexample must satisfy, with all variables of the body.
    /// </summary>
    private string? WhyUnguarded(Quantification block)
    {
        string[] needed = [.. free.Variables(block.Body).Union(block.Variables.Names())];
        var atoms = Signed.SoughtBy(block).Conjuncts()
            .Where(part => part is (Atom or Equality or FixpointAtom, true))
            .Select(part => (part.Formula, Missing: needed.Except(free.Variables(part.Formula)).ToList()))
            .OrderBy(atom => atom.Missing.Count)
            .ThenBy(atom => atom.Formula is FixpointAtom)
            .ToList();
        string place = block.Quantifier == Quantifier.Exists ? "joined to the rest by &" : "on the left of ->";
        string wanted = $"is unguarded: it needs an atom with {string.Join(", ", needed)}, {place}";
        return atoms switch
        {
            [(Atom or Equality, []), ..] => null,
            [(FixpointAtom guard, []), ..] =>
                $"is guarded only by '{guard.Relation}', and a fixpoint's own relation does not count as a guard",
            _ when needed is [var only] => $"{wanted}; {only} = {only} will do",
            [var (nearest, missing), ..] =>
                $"{wanted}, and '{FormulaPrinter.Excerpt(nearest)}' lacks {string.Join(", ", missing)}",
            _ => wanted,
        };
    }

    /// <summary>
    /// A fixpoint alternates if it uses the relation of an enclosing one of the other kind. Under a negation a least
    /// fixpoint counts as a greatest one, and the reverse.
    /// </summary>
    private Obstacle? Alternation(Formula part, bool isPositive, Dictionary<string, bool> isLeast)
    {
        if (part is Fixpoint fixpoint)
        {
            bool actsAsLeast = (fixpoint.Extremum == Extremum.Least) == isPositive;
            if (free.Relations(part).FirstOrDefault(relation => isLeast[relation] != actsAsLeast) is { } outer)
            {
                var inner = fixpoint.Definitions[0];
                return new Obstacle(inner.Span, $"'{inner.Relation}' and '{outer}' alternate: this fixpoint uses "
                    + $"'{outer}', and with negations counted, one of the two is least and the other greatest");
            }

            isLeast = new Dictionary<string, bool>(isLeast);
            foreach (var definition in fixpoint.Definitions)
            {
                isLeast[definition.Relation] = actsAsLeast;
            }
        }

        return part.Children()
            .Select((child, index) => Alternation(child, isPositive != Negates(part, index), isLeast))
            .FirstOrDefault(obstacle => obstacle is not null);
    }

    public static bool Negates(Formula part, int child) =>
        (part, child) is (Not, _) or (Compound(Connective.Implies, _, _), 0);
}
