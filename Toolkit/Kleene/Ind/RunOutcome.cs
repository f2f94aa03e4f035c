using Kleene.Core;

namespace Kleene.Ind;

/// <summary>
/// Whether a configuration accepts, and the time at which that is settled. Null and 0 if it never is.
/// </summary>
public readonly record struct RunOutcome(bool? Accepts, int Time)
{
    /// <summary>As in "accepted at time 4", or "undefined".</summary>
    public override string ToString() =>
        Accepts is { } accepts ? $"{(accepts ? "accepted" : "rejected")} at time {Time:N0}" : "undefined";
}

internal static class RunOutcomes
{
    /// <summary>Takes the outcome of every tuple, in lexicographic order.</summary>
    public static Answer AsAnswer(RunOutcome[] outcomes, Domain domain, int arity)
    {
        return new Answer(With(true), With(null))
        {
            Rejected = With(false),
            Times = tuple => outcomes[tuple.Aggregate(0, (place, element) => (place * domain.Count) + element)].Time,
        };

        Table With(bool? value)
        {
            var rows = Tuples.Over(domain.Count, arity).Where((_, place) => outcomes[place].Accepts == value);
            int[] cells = [.. rows.SelectMany(row => row)];
            return new Table(domain, new Relation(arity, outcomes.Count(outcome => outcome.Accepts == value), cells));
        }
    }
}
