using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// Follows the guards of a LITE program back to its inputs. With <c>h(Y,X) :- r(X,Y,Z).</c> a tuple of h is the second
/// and first column of a fact of r, and lies in r in no other of the nine conceivable ways.
/// </summary>
internal sealed class Origins
{
    private const int StepsPerOrigin = 50;

    private readonly Dictionary<string, HashSet<Origin>> origins = [];

    public Origins(DatalogProgram program, Budget budget)
    {
        var placements = new Placements(program, budget);
        var guardedBy = program.Rules
            .Where(rule => !rule.IsMonadic)
            .Select(rule => (rule.Head, Guard: placements.BestGuard(rule)))
            .ToLookup(rule => rule.Guard.Predicate);
        var news = new Stack<(string Predicate, Origin Origin)>(
            from guard in guardedBy.Select(rules => rules.First().Guard)
            where !placements.IsDerived(guard)
            let columns = Enumerable.Range(0, guard.Arguments.Count).Cast<int?>()
            select (guard.Predicate, new Origin(guard.Predicate, [.. columns])));
        while (news.TryPop(out var known))
        {
            foreach (var (head, guard) in guardedBy[known.Predicate])
            {
                budget.Spend(StepsPerOrigin * (1L + head.Arguments.Count));
                var origin = known.Origin with { Columns = [.. head.Arguments.Select(t => known.Origin.Of(t, guard))] };
                origins.TryAdd(head.Predicate, []);
                if (origins[head.Predicate].Add(origin))
                {
                    news.Push((head.Predicate, origin));
                }
            }
        }
    }

    /// <summary>Whether the rules can put the variables of a derived atom where a placement has them.</summary>
    public bool Admit(Atom atom, Placement placement) => placement.Guard is not { } fact
        || origins.GetValueOrDefault(atom.Predicate, []).Any(origin => origin.Input == fact.Predicate
            && atom.FreeVariables().All(variable => origin.Of(variable, atom) is not { } column
                || fact.Arguments[column] == placement.Substitution.Apply(variable)));

    /// <summary>
    /// For each column of a predicate, the column of the input that fills it; null if a constant does.
    /// </summary>
    private sealed record Origin(string Input, ValueList<int?> Columns)
    {
        public int? Of(Term term, Atom atom) =>
            term is Variable ? Columns[atom.Arguments.ToList().IndexOf(term)] : null;
    }
}
