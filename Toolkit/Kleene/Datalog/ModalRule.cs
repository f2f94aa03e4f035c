using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// A unary predicate, perhaps negated, on a variable that the context gives. It may be <c>domain</c>.
/// </summary>
public sealed record ModalLiteral(string Predicate, bool IsPositive);

/// <summary>
/// A diamond, <c>a(X,Y)</c> with any literals on Y; or a box, <c>forall(a(X,Y), p(Y))</c>, whose one literal on Y
/// is positive.
/// </summary>
public sealed record ModalStep(bool IsBox, string Action, ValueList<ModalLiteral> There);

/// <summary>
/// A rule of Definition 23 of Gottlob, Grädel and Veith: literals on the head's variable, and at most one step.
/// The printed definition is repaired in two ways: every form may have literals on x, and a box has no others.
/// </summary>
public sealed record ModalRule(string Head, ValueList<ModalLiteral> Here, ModalStep? Step)
{
    /// <summary>The parts of a rule; null if it is not modal.</summary>
    public static ModalRule? Of(Rule rule) => Read(rule).Parts;

    /// <summary>Why a rule is not modal; null if it is.</summary>
    internal static string? FaultOf(Rule rule) => Read(rule).Fault;

    private static (ModalRule? Parts, string? Fault) Read(Rule rule)
    {
        if (rule.Terms().OfType<Constant>().Any())
        {
            return (null, "a modal rule names no constant; put facts in a data file, and mark states by predicates");
        }

        if (rule.Head.Arguments is not [Variable x])
        {
            return (null, "the head of a modal rule has exactly one argument, a variable");
        }

        Literal[] steps = [.. rule.Body.Where(literal => literal is Universal or Atom { Arguments.Count: 2 })];
        if (steps.Length > 1)
        {
            return (null, "a modal rule takes at most one step; give each step a predicate of its own");
        }

        Term? y = null;
        if (steps is [var step] && (y = TargetOf(step, x)) is null)
        {
            return (null, $"'{DatalogPrinter.Print(step)}' is not a step from {x.Name} to a successor, "
                + $"as e({x.Name},Next) and forall(e({x.Name},Next), p(Next)) are");
        }

        var next = steps is [Atom] ? y as Variable : null;
        var others = rule.Body.Where(literal => !steps.Contains(literal)).ToList();
        if (others.Find(literal => On(x, literal) is null && On(next, literal) is null) is { } stray)
        {
            string allowed = next is null ? x.Name : $"{x.Name} or {next.Name}";
            return (null, $"'{DatalogPrinter.Print(stray)}' is not a unary predicate, or its negation, on {allowed}");
        }

        var modalStep = steps switch
        {
            [Atom edge] => new ModalStep(IsBox: false, edge.Predicate, AllOn(next)),
            [Universal box] => new ModalStep(IsBox: true, box.Guard.Predicate, [new(box.Consequent.Predicate, true)]),
            _ => null,
        };
        return (new ModalRule(rule.Head.Predicate, AllOn(x), modalStep), null);

        ValueList<ModalLiteral> AllOn(Variable? variable) =>
            [.. others.Select(literal => On(variable, literal)).OfType<ModalLiteral>()];
    }

    /// <summary>The successor in a diamond or box that starts at x; null for any other literal.</summary>
    private static Term? TargetOf(Literal step, Variable x) => step switch
    {
        Atom(_, [var from, (Variable or Wildcard) and var to]) when from == x && to != x => to,
        Universal([var y], (_, [var from, var to]), (_, [var at])) when from == x && to == y && at == y && y != x => y,
        _ => null,
    };

    private static ModalLiteral? On(Variable? variable, Literal literal) => literal switch
    {
        Atom(var predicate, [var argument]) when argument == variable => new(predicate, IsPositive: true),
        Negation((var predicate, [var argument])) when argument == variable => new(predicate, IsPositive: false),
        _ => null,
    };
}
