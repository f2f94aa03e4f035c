namespace Kleene.Datalog;

/// <summary>Finds the variables to which a body gives values.</summary>
internal static class Safety
{
    /// <summary>
    /// Those that are known beforehand, those that are arguments of positive atoms, and then whatever an equation or
    /// an aggregate computes from variables that have values.
    /// </summary>
    public static HashSet<Variable> Bound(IEnumerable<Literal> body, IEnumerable<Variable> known)
    {
        var definitions = body.SelectMany(Definitions).ToList();
        var waitingFor = definitions.SelectMany(definition => definition.Needs.Select(need => (need, definition)))
            .ToLookup(pair => pair.need, pair => pair.definition);
        var news = new Stack<Variable>(known.Concat(definitions.Where(d => d.Needs.Count == 0).Select(d => d.Gives)));
        HashSet<Variable> bound = [];
        while (news.TryPop(out var variable))
        {
            foreach (var (gives, needs) in bound.Add(variable) ? waitingFor[variable] : [])
            {
                if (needs.Remove(variable) && needs.Count == 0)
                {
                    news.Push(gives);
                }
            }
        }

        return bound;
    }

    private static IEnumerable<(Variable Gives, HashSet<Variable> Needs)> Definitions(Literal literal) => literal switch
    {
        Atom atom => atom.Arguments.SelectMany(argument => Defines(argument, [])),
        Comparison(Comparator.Equal, var left, var right) =>
            [.. Defines(left, right.Variables()), .. Defines(right, left.Variables())],
        Aggregate aggregate => Defines(aggregate.Result, aggregate.Parameters()),
        _ => [],
    };

    private static IEnumerable<(Variable, HashSet<Variable>)> Defines(Term term, IEnumerable<Variable> needs) =>
        term is Variable variable ? [(variable, [.. needs])] : [];
}
