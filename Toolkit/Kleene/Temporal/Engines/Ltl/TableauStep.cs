using Kleene.Core;

namespace Kleene.Temporal.Engines.Ltl;

/// <summary>
/// The tableau rules at one position of a path, whose state and edge are known. Knowing them settles every atom, so
/// few choices are left, and of those only the best are kept.
/// </summary>
internal sealed class TableauStep(PathTerms terms, Obligations inherited, int state, int edge, Budget budget)
{
    private const int StepsPerChoice = 16;

    private readonly Dictionary<int, List<Obligations>> known = [];

    /// <summary>The choices that meet the inherited obligations.</summary>
    public IEnumerable<Obligations> Choices()
    {
        var choices = inherited.Terms(Obligation.Owed).Select(ChoicesOf).Aggregate(Only(Obligations.Free), Both);
        return terms.HasPast ? choices.SelectMany(Remembering) : choices;
    }

    private static List<Obligations> Only(Obligations choice) => [choice];

    /// <summary>
    /// Whatever the next position may look back on is either shown now or forgotten. Forgetting is safe, since no
    /// term is negated; and where showing costs nothing, it is the only choice kept.
    /// </summary>
    private List<Obligations> Remembering(Obligations choice) => terms.Below(choice.Terms(Obligation.Owed), _ => true)
        .Where(term => terms[term].IsPast)
        .Select(term => Either(ChoicesOf(LookedBackOn(term)), Only(Obligations.Of(Obligation.Forgotten, term))))
        .Aggregate(Only(choice), Both);

    private int LookedBackOn(int term) =>
        terms[term].Operator is PathOperator.Since or PathOperator.Triggered ? term : terms[term].Right;

    private List<Obligations> ChoicesOf(int term)
    {
        if (!known.TryGetValue(term, out var choices))
        {
            budget.Spend(StepsPerChoice);
            known[term] = choices = terms.IsPresent(term) ? If(terms.Holds(term, state, edge)) : Unfold(term);
        }

        return choices;
    }

    private List<Obligations> Unfold(int term)
    {
        var (kind, left, right) = terms[term];
        return kind switch
        {
            PathOperator.And => Both(ChoicesOf(left), ChoicesOf(right)),
            PathOperator.Or => Either(ChoicesOf(left), ChoicesOf(right)),
            PathOperator.Next => Only(Obligations.Of(Obligation.Owed, terms.Conjuncts(right))),
            PathOperator.Until => Either(ChoicesOf(right), Both(ChoicesOf(left), Only(Owed().With(Postponed())))),
            PathOperator.Release => Both(ChoicesOf(right), Either(ChoicesOf(left), Only(Owed()))),
            PathOperator.Since => Either(ChoicesOf(right), Both(ChoicesOf(left), Remembered())),
            PathOperator.Triggered => Both(ChoicesOf(right), Either(ChoicesOf(left), Remembered())),
            _ => Remembered(),
        };

        Obligations Owed() => Obligations.Of(Obligation.Owed, term);

        Obligations Postponed() => Obligations.Of(Obligation.Postponed, term);

        List<Obligations> Remembered() => If(!inherited.Has(Obligation.Forgotten, term));
    }

    private static List<Obligations> If(bool holds) => holds ? Only(Obligations.Free) : [];

    private List<Obligations> Either(List<Obligations> left, List<Obligations> right) =>
        left.Count == 0 ? right : right.Count == 0 ? left : Best(left.Concat(right));

    private List<Obligations> Both(List<Obligations> left, List<Obligations> right) => (left, right) switch
    {
        ([], _) or (_, [{ Codes: [] }]) => left,
        (_, []) or ([{ Codes: [] }], _) => right,
        _ => Best(left.SelectMany(first => right.Select(first.With))),
    };

    private List<Obligations> Best(IEnumerable<Obligations> choices)
    {
        List<Obligations> best = [];
        foreach (var choice in choices)
        {
            budget.Spend(StepsPerChoice + ((1L + best.Count) * (1 + choice.Codes.Length)));
            if (!best.Exists(kept => kept.IsWithin(choice)))
            {
                best.RemoveAll(choice.IsWithin);
                best.Add(choice);
            }
        }

        return best;
    }
}
