using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// A range may be written wherever a term may. This gives each an equation of its own, and leaves the variable in its
/// place: <c>p(1..3)</c> becomes <c>p(V) :- V = 1..3</c>.
/// </summary>
internal sealed class RangeLifting(Func<SourceSpan, Variable> newVariable)
{
    private readonly List<Literal> equations = [];

    public Rule Apply(Rule rule)
    {
        var head = rule.Head.RewriteArguments(Lift);
        return rule with { Head = head, Body = Apply(rule.Body) };
    }

    private ValueList<Literal> Apply(ValueList<Literal> body)
    {
        List<Literal> lifted = [.. body.Select(Lift)];
        return [.. lifted, .. equations];
    }

    private Literal Lift(Literal literal) => literal switch
    {
        Comparison(Comparator.Equal, Variable, Operation { IsRange: true } range) equation =>
            equation with { Right = LiftOperands(range) },
        Comparison comparison => comparison with { Left = Lift(comparison.Left), Right = Lift(comparison.Right) },
        Aggregate aggregate => new RangeLifting(newVariable).Apply(aggregate),
        _ => literal.RewriteAtoms(atom => atom.RewriteArguments(Lift)),
    };

    private Aggregate Apply(Aggregate aggregate)
    {
        var value = aggregate.Value is null ? null : Lift(aggregate.Value);
        return aggregate with { Value = value, Body = Apply(aggregate.Body) };
    }

    private Term Lift(Term term)
    {
        if (term is not Operation operation)
        {
            return term;
        }

        operation = LiftOperands(operation);
        if (!operation.IsRange)
        {
            return operation;
        }

        var value = newVariable(operation.Span);
        equations.Add(new Comparison(Comparator.Equal, value, operation) { Span = operation.Span });
        return value;
    }

    private Operation LiftOperands(Operation operation) => operation with
    {
        Left = operation is (Operator.Step, Operation bounds, _) ? LiftOperands(bounds) : Lift(operation.Left),
        Right = Lift(operation.Right),
    };
}
