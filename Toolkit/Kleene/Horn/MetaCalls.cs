using Kleene.Core;

namespace Kleene.Horn;

/// <summary>
/// Finds the goals that a body hands to <c>call</c> or to the library, as far as they are written out.
/// </summary>
internal static class MetaCalls
{
    /// <summary>
    /// Every goal of a body, and those that they call in turn. The elements of a list stand as a new variable X, and a
    /// further goal says that the list is <c>[X]</c>. A predicate that the program defines is not the library's.
    /// </summary>
    public static IEnumerable<Compound> AllGoals(this Term body, Func<RelationSymbol, bool> isDefined)
    {
        var waiting = new Queue<Term>([body]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var goal in next.Goals().OfType<Compound>())
            {
                yield return goal;
                Array.ForEach(goal.Arity == 0 || isDefined(goal.Symbol) ? [] : Inside(goal), waiting.Enqueue);
            }
        }
    }

    private static Term[] Inside(Compound goal) => (goal.Name, goal.Arity) switch
    {
        ("not" or "once" or "ignore" or "time" or "assertion", 1) or ("forall" or "foreach", 2) => goal.Arguments,
        ("catch", 3) => [goal[0], goal[2]],
        ("limit" or "with_output_to" or ":", 2) => [goal[1]],
        ("assert" or "asserta" or "assertz", 1) when goal[0] is Compound rule && rule.Is(":-", 2) => [rule[1]],
        ("aggregate_all", 3) when goal[0] is Compound { Name: "count" or "sum" } =>
            [goal[1], Compound.Of("number", goal[2])],
        ("bagof" or "setof" or "aggregate_all", 3) or ("^", 2) or ("findall", 4) => [goal[1]],
        ("call", _) => Applied(goal, lists: 0, goal.Arguments[1..]),
        ("maplist", >= 2 and <= 5) or ("convlist", 3) => Applied(goal, goal.Arity - 1),
        (">>", >= 2) => [Compound.Of("=", ParametersOf(goal), ListOf(goal.Arguments[2..])), goal[1]],
        ("include" or "exclude", 3) or ("partition", 4) => Applied(goal, lists: 1),
        ("foldl", 4) => Applied(goal, lists: 1, goal[2], goal[3]),
        ("foldl", 5) => Applied(goal, lists: 2, goal[3], goal[4]),
        ("map_list_to_pairs", 3) => Applied(goal, lists: 1, Fresh()),
        ("predsort", 3) when goal[0] is Compound order && Fresh() is var item =>
            [order.Extended(Fresh(), item, item), IsListOf(goal[1], item)],
        ("phrase", 2 or 3) when goal[0] is Compound && Phrase(goal) is { } body => [body],
        _ => [],
    };

    /// <summary>The first argument, called on an element of each of the lists that follow it.</summary>
    private static Term[] Applied(Compound goal, int lists, params Term[] more)
    {
        Term[] items = [.. Enumerable.Range(0, lists).Select(_ => Fresh())];
        return goal[0] is Compound closure
            ? [closure.Extended([.. items, .. more]), .. items.Select((item, at) => IsListOf(goal[at + 1], item))]
            : [];
    }

    private static Term? Phrase(Compound goal) =>
        GrammarRules.Body(goal[0], goal[1], goal.Arity == 3 ? goal[2] : Lists.Empty, new(new Budget(Limits.Default)));

    private static Term ParametersOf(Compound lambda) =>
        lambda[0] is Compound { Name: "/", Arity: 2 } withFree ? withFree[1] : lambda[0];

    private static Compound IsListOf(Term list, Term item) => Compound.Of("=", list, ListOf([item]));

    private static Term ListOf(Term[] items) =>
        Enumerable.Reverse(items).Aggregate((Term)Lists.Empty, (rest, item) => new Compound(Lists.Cell, item, rest));

    private static Variable Fresh() => new(Variable.Anonymous, 0);
}
