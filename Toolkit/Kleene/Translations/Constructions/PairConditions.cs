using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Translations.Constructions;

/// <summary>
/// Says when a wide derived atom holds of two distinct elements X and Y, in literals that are not wide and derived.
/// Its derivation never leaves those two, so there are finitely many such atoms, and their recursion is propositional.
/// </summary>
/// <param name="isPairAtom">Whether an atom is derived, and has both X and Y.</param>
/// <param name="budget">Normal forms can be exponentially long.</param>
internal sealed class PairConditions(Func<Atom, bool> isPairAtom, Budget budget)
{
    private const long StepsPerLiteral = 50;

    private readonly Dictionary<Atom, Alternatives> conditions = [];
    private readonly Dictionary<Literal, int> numbers = [];
    private readonly List<Literal> numbered = [];

    /// <summary>Takes the instances over X and Y that derive the pair atoms of a stratum, after those below.</summary>
    public void Solve(IReadOnlyList<Rule> instances)
    {
        bool hasGrown = true;
        while (hasGrown)
        {
            hasGrown = false;
            foreach (var rule in instances)
            {
                hasGrown |= ConditionOf(rule.Head).Include(ConditionOf(rule.Body));
            }
        }
    }

    /// <summary>Bodies without pair atoms, of which one holds exactly when the given one does.</summary>
    public IEnumerable<IEnumerable<Literal>> Unfold(IEnumerable<Literal> body) =>
        from conjunction in ConditionOf(body).Conjunctions
        select conjunction.OrderBy(number => Math.Max(number, ~number)).Select(LiteralOf);

    private static Literal Complement(Literal literal) => literal is Comparison comparison
        ? comparison with { Comparator = comparison.Comparator.Opposite() }
        : new Negation((Atom)literal);

    private Alternatives ConditionOf(IEnumerable<Literal> body)
    {
        budget.Spend(StepsPerLiteral * body.Count());
        return body.Aggregate(Alternatives.Of(budget), (soFar, literal) => soFar.And(ConditionOf(literal)));
    }

    private Alternatives ConditionOf(Literal literal) => literal switch
    {
        Atom atom when isPairAtom(atom) =>
            conditions.GetValueOrDefault(atom) ?? (conditions[atom] = new Alternatives(budget)),
        Negation negation => ConditionOf(negation.Atom).Not(),
        Comparison(var comparator, Variable left, Variable right)
            when comparator is Comparator.Equal or Comparator.NotEqual =>
            (left == right) == (comparator == Comparator.Equal) ? Alternatives.Of(budget) : new Alternatives(budget),
        _ => Alternatives.Of(budget, NumberOf(literal)),
    };

    private int NumberOf(Literal literal)
    {
        if (numbers.TryAdd(literal, numbered.Count))
        {
            numbered.Add(literal);
        }

        return numbers[literal];
    }

    private Literal LiteralOf(int number) => number >= 0 ? numbered[number] : Complement(numbered[~number]);
}
