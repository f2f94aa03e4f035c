using Kleene.Core;
using Kleene.Datalog.Reference;

namespace Kleene.Datalog.Explaining;

/// <summary>
/// How far a rule gets towards a fact, read from left to right: the first instance that passes the most literals,
/// and how many instances get that far.
/// </summary>
internal sealed record Attempt(ValueList<Literal> Body, int Passed, Assignment Values, long Instances)
{
    /// <summary>
    /// The literal that stops it. There is none if the fact is undefined and this rule is a reason for that.
    /// </summary>
    public Literal? Obstacle => Passed < Body.Count ? Body[Passed] : null;

    /// <summary>A null in the goal is any element. Gives null if the head cannot have the goal's form.</summary>
    public static Attempt? Of(Rule rule, ValueList<int?> goal, ModelReader model, Budget budget)
    {
        var given = Assignment.Empty;
        var names = new FreshNames(rule.Variables().Select(variable => variable.Name));
        List<Literal> equations = [];
        foreach (var (term, element) in rule.Head.Arguments.Zip(goal))
        {
            if (term is Operation)
            {
                var value = new Variable(names.Next("V"));
                equations.Add(new Comparison(Comparator.Equal, term, value));
                given = Unify(value, element, given, model.Universe);
            }

            given = Unify(term, element, given, model.Universe);
        }

        var body = ReadingOrder.Of(rule with { Body = [.. equations, .. rule.Body] }, budget).Body;
        return given is null ? null : Furthest(body, given, model);
    }

    // Adding a constant is undone, so that n(X+1) :- n(X) is asked about n(6) when the goal is n(7).
    private static Assignment? Unify(Term term, int? element, Assignment? given, Universe universe)
    {
        return (term, element) switch
        {
            (_, null) => given,
            (Variable variable, { } value) => given?.With(variable, value),
            (Operation { IsOnIntegers: false }, _) => given,
            (Constant constant, _) => universe.ElementOf(constant) == element ? given : null,
            (Operation(Operator.Add, Variable x, Constant c), { } value) => Undo(x, value, Operator.Subtract, c),
            (Operation(Operator.Add, Constant c, Variable x), { } value) => Undo(x, value, Operator.Subtract, c),
            (Operation(Operator.Subtract, Variable x, Constant c), { } value) => Undo(x, value, Operator.Add, c),
            _ => given,
        };

        Assignment? Undo(Variable variable, int result, Operator inverse, Constant constant) =>
            (universe.IntegerOf(result), Elements.AsInteger(constant.Name)) is ({ } sum, { } offset)
            && inverse.Apply(sum, offset, universe.Dialect) is { } operand
                ? given?.With(variable, universe.ElementOf(operand))
                : given;
    }

    private static Attempt Furthest(ValueList<Literal> body, Assignment given, ModelReader model)
    {
        var best = new Attempt(body, 0, given, 0);
        Extend(0, given);
        return best;

        void Extend(int passed, Assignment values)
        {
            best = passed > best.Passed ? new Attempt(body, passed, values, 1)
                : passed == best.Passed ? best with { Instances = best.Instances + 1 }
                : best;
            foreach (var next in passed < body.Count ? model.Allowing(body[passed], values) : [])
            {
                Extend(passed + 1, next);
            }
        }
    }
}
