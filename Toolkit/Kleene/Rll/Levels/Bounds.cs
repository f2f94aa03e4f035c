namespace Kleene.Rll.Levels;

/// <summary>Bounds on the size of a result and on its computation time, in the sizes of the parameters.</summary>
public sealed record Bound(Polynomial Size, Polynomial Time);

/// <summary>
/// The proof of Proposition 4.14, as an algorithm: it derives the polynomials of a level-1 function by induction on
/// its definition. They are as sound as the rules of the checker that it is given.
/// </summary>
internal sealed class Bounds(Checker checker)
{
    /// <summary>Proposition 3.4, repaired: flatten gives at most 5‖x‖ − 4.</summary>
    private const int FlattenFactor = 5;

    private readonly Dictionary<Function, Bound> known = [];

    /// <summary>Null above level 1.</summary>
    public Bound? Of(Function function) => checker.Of(function).Rank.Level <= 1 ? Derive(function) : null;

    private static Polynomial Sum(IEnumerable<Polynomial> summands) =>
        summands.Aggregate((Polynomial)0, (sum, next) => sum + next);

    private static Polynomial[] Variables(int count) => [.. Enumerable.Range(0, count).Select(Polynomial.Variable)];

    private Bound Derive(Function function)
    {
        if (!known.TryGetValue(function, out var bound))
        {
            known[function] = bound = function switch
            {
                Primitive { Operation: Operation.Flatten } => new(FlattenFactor * Polynomial.Variable(0), 1),
                Primitive => new(SafeSize(function, Variables(function.Arity)), 1),
                Defined defined => Derive(defined.Body),
                Abstraction lambda => Derive(lambda.Body),
                ListRecursion recursion => Derive(recursion),
                TreeRecursion recursion => Derive(recursion),
                _ => throw new ArgumentOutOfRangeException(nameof(function)),
            };
        }

        return bound;
    }

    /// <summary>Proposition 4.11.</summary>
    private Polynomial SafeSize(Function function, IEnumerable<Polynomial> arguments)
    {
        var typing = checker.Of(function);
        return Sum(arguments.Where((_, position) => typing.Returns[position])) + typing.Constant;
    }

    /// <summary>A piece is no larger than its parameter, and a safe term returns no cell twice.</summary>
    private Bound Derive(Term term)
    {
        var bound = term switch
        {
            Use use => new Bound(Polynomial.Variable(use.Variable.Parameter), 0),
            Constant constant => new Bound(constant.Value.Size, constant.Cost),
            Split split when Derive(split.Body) is var body => body with { Time = body.Time + Split.Cost },
            Conditional conditional => Derive(conditional),
            Application application => Derive(application),
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };
        var usage = checker.Of(term);
        var returned = usage.Returned.Select(use => use.Variable.Parameter).Distinct().Select(Polynomial.Variable);
        return usage.Hazard is null ? bound with { Size = Sum(returned) + usage.Constant } : bound;
    }

    private Bound Derive(Conditional conditional)
    {
        var (then, otherwise) = (Derive(conditional.Then), Derive(conditional.Else));
        return new Bound(
            Polynomial.Max(then.Size, otherwise.Size),
            1 + Derive(conditional.Condition).Time + Polynomial.Max(then.Time, otherwise.Time));
    }

    private Bound Derive(Application application)
    {
        Bound[] arguments = [.. application.Arguments.Select(Derive)];
        Polynomial[] sizes = [.. arguments.Select(argument => argument.Size)];
        return new Bound(
            Derive(application.Function).Size.Substitute(sizes, checker.Budget),
            Sum(arguments.Select(argument => argument.Time)) + Time(application.Function, sizes));
    }

    private Polynomial Time(Function function, Polynomial[] sizes) =>
        Derive(function).Time.Substitute(sizes, checker.Budget);

    /// <summary>
    /// Proposition 4.13. There are fewer than x steps. Each keeps the last result once, and adds its constant and what
    /// it returns of rest and y. The elements that the steps return are together no larger than x.
    /// </summary>
    private Bound Derive(ListRecursion recursion)
    {
        var parameters = Variables(recursion.Arity);
        var (y, x, g, h) = (parameters[..^1], parameters[^1], recursion.WhenEmpty, recursion.Step);
        var size = checker.Of(recursion).IsSafe
            ? SafeSize(recursion, parameters)
            : SafeSize(g, y) + (x * SafeSize(h, [x, .. y, 0, 0])) + (checker.Of(h).Returns[^2] ? x : 0);
        var step = ListRecursion.StepCost + Time(h, [x, .. y, x, size]);
        return new Bound(size, ListRecursion.BaseCost + Time(g, y) + (x * step));
    }

    /// <summary>
    /// Theorem 7.6. The tree has x leaves, and fewer cells. A step keeps each of its two results once.
    /// </summary>
    private Bound Derive(TreeRecursion recursion)
    {
        var parameters = Variables(recursion.Arity);
        var (y, x, h) = (parameters[..^1], parameters[^1], recursion.Step);
        var (g1, g2) = (recursion.WhenEmpty, recursion.WhenAtom);
        var size = checker.Of(recursion).IsSafe
            ? SafeSize(recursion, parameters)
            : x * (Polynomial.Max(SafeSize(g1, y), SafeSize(g2, [1])) + SafeSize(h, [.. y, x, 0, 0]));
        var leaf = Polynomial.Max(TreeRecursion.EmptyCost + Time(g1, y), TreeRecursion.AtomCost + Time(g2, [1]));
        return new Bound(size, x * (leaf + TreeRecursion.StepCost + Time(h, [.. y, x, size, size])));
    }
}
