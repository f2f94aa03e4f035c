using Kleene.Core;
using Kleene.Datalog.Functors;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>Decides in which order the literals of a body are taken.</summary>
internal static class JoinOrder
{
    private const int StepsPerLook = 20;
    private const int UsualRange = 100;

    /// <summary>
    /// An equivalent rule whose positive atoms can be taken in any order: their operations become equations, and each
    /// variable that ranges over the domain gets its <c>domain</c> atom.
    /// </summary>
    public static Rule Loosen(Rule rule, Budget budget)
    {
        int made = 0;
        return rule with { Body = LoosenBody(rule.Body, [], rule.Variables()) };

        ValueList<Literal> LoosenBody(
            ValueList<Literal> body, IEnumerable<Variable> given, IEnumerable<Variable> wanted)
        {
            List<Literal> equations = [];
            List<Literal> loose = [.. body.Select(literal => literal switch
            {
                Atom atom => atom.RewriteArguments(term => Name(term, equations)),
                Aggregate aggregate => LoosenAggregate(aggregate),
                _ => literal,
            })];
            loose.AddRange(equations);
            AddDomainAtoms(loose, given, wanted, budget);
            return [.. loose];
        }

        Aggregate LoosenAggregate(Aggregate aggregate)
        {
            var loose = aggregate with { Body = LoosenBody(aggregate.Body, aggregate.Parameters(), aggregate.Locals) };
            return loose with { Locals = [.. aggregate.Locals, .. loose.Parameters().Except(aggregate.Parameters())] };
        }

        Term Name(Term term, List<Literal> equations)
        {
            if (term is not Operation)
            {
                return term;
            }

            var value = new Variable($"#{++made}");
            equations.Add(new Comparison(Comparator.Equal, value, term));
            return value;
        }
    }

    /// <summary>
    /// The places of a loosened body's literals, greedily: whatever cannot multiply the matches as soon as its values
    /// are known, then atoms that share a known variable, and among those the one that promises the fewest rows.
    /// </summary>
    public static List<int> Of(
        IReadOnlyList<Literal> body, IEnumerable<Variable> given, Func<RelationSymbol, int> sizeOf, Budget budget)
    {
        HashSet<Variable> known = [.. given];
        List<int> waiting = [.. Enumerable.Range(0, body.Count)];
        List<int> order = [];
        while (waiting.Count > 0)
        {
            budget.Spend(StepsPerLook * waiting.Count);
            var ready = waiting.Where(place => IsReady(body[place], known.Contains));
            int next = waiting.Count == 1 ? waiting[0] : ready.MinBy(place => Cost(body[place], known, sizeOf));
            order.Add(next);
            waiting.Remove(next);
            known.UnionWith(body[next].FreeVariables());
        }

        return order;
    }

    /// <summary>Whether a literal of a loosened body has the values that it needs.</summary>
    public static bool IsReady(Literal literal, Func<Variable, bool> isKnown) => literal switch
    {
        Atom => true,
        Aggregate aggregate => aggregate.Parameters().All(isKnown),
        Comparison(Comparator.Equal, Variable, var right) when right.Variables().All(isKnown) => true,
        Comparison(Comparator.Equal, var left, Variable) when left.Variables().All(isKnown) => true,
        _ => literal.FreeVariables().All(isKnown),
    };

    private static (int Rank, double Rows) Cost(
        Literal literal, HashSet<Variable> known, Func<RelationSymbol, int> sizeOf)
    {
        if (literal is Comparison { Left: Variable ranging, Range: { } range } && !known.Contains(ranging))
        {
            // It multiplies the matches as an unconnected atom does.
            var values = Progression.Of(range, term => term is Constant(var name) ? Elements.AsInteger(name) : null);
            return (4, values?.Count ?? UsualRange);
        }

        if (literal is not Atom atom)
        {
            return (literal switch { Comparison => 0, Aggregate => 2, _ => 1 }, 0);
        }

        // A plain loop, as a long body comes here once for each pair of its literals.
        var (open, isJoined) = (0, false);
        for (int place = 0; place < atom.Arguments.Count; place++)
        {
            if (atom.Arguments[place] is Variable variable)
            {
                bool isKnown = known.Contains(variable);
                open += isKnown ? 0 : 1;
                isJoined |= isKnown;
            }
        }

        return open == 0
            ? (1, 0)
            : (isJoined ? 3 : 4, Math.Pow(sizeOf(atom.Symbol), (double)open / atom.Arguments.Count));
    }

    private static void AddDomainAtoms(
        List<Literal> body, IEnumerable<Variable> given, IEnumerable<Variable> wanted, Budget budget)
    {
        HashSet<Variable> known = [.. given, .. body.OfType<Atom>().SelectMany(atom => atom.FreeVariables())];
        while (wanted.FirstOrDefault(variable => !known.Contains(variable)) is { } unknown)
        {
            budget.Spend(StepsPerLook * body.Count);
            var source = body.Find(literal =>
                IsReady(literal, known.Contains) && !known.IsSupersetOf(literal.FreeVariables()));
            if (source is null)
            {
                body.Add(source = new Atom(Structure.DomainPredicate, [unknown]));
            }

            known.UnionWith(source.FreeVariables());
        }
    }
}
