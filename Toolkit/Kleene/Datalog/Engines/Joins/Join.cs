using Kleene.Core;
using Kleene.Datalog.Engines.Storage;
using Kleene.Datalog.Functors;

namespace Kleene.Datalog.Engines.Joins;

/// <summary>A literal with all that follows it: runs the rest once for each way in which the literal holds.</summary>
internal delegate void Step(int[] registers);

/// <summary>
/// Compiles a loosened body into nested loops. Positive occurrences read one database and negative ones another,
/// which is the same one when the program is stratified.
/// </summary>
internal sealed class Join(Database positive, Database negative)
{
    private const int StepsPerValueOfRange = 4;

    private readonly Universe universe = positive.Universe;
    private readonly Budget budget = positive.Budget;

    /// <summary>Inside an aggregate, matches count even if they differ only in what nothing reads.</summary>
    private bool CountsEveryMatch { get; init; }

    /// <summary>
    /// The literals of a body in a good order, given some variables, each with the rows that it reads.
    /// </summary>
    public IEnumerable<(Literal Literal, Rows Rows)> Arrange(
        IReadOnlyList<Literal> body, IEnumerable<Variable> given, Func<int, Rows>? rowsAt = null) =>
        JoinOrder.Of(body, given, symbol => positive[symbol].Count, budget)
            .Select(place => (body[place], rowsAt?.Invoke(place) ?? Rows.All));

    /// <summary>Compiles a whole rule. The last step is made from the scope in which every variable is known.</summary>
    public Action Compile(IEnumerable<(Literal Literal, Rows Rows)> body, Func<BoundVariables, Step> last)
    {
        var scope = new BoundVariables(universe);
        var first = Compile([.. body], 0, scope, last);
        int[] registers = scope.NewRegisters();
        return () => first(registers);
    }

    /// <summary>Compiles a part of a body, in a scope that knows some variables already.</summary>
    public Step Compile(
        IEnumerable<(Literal Literal, Rows Rows)> body, BoundVariables scope, Func<BoundVariables, Step> last) =>
        Compile([.. body], 0, scope, last);

    private Step Compile(
        (Literal Literal, Rows Rows)[] body, int place, BoundVariables scope, Func<BoundVariables, Step> last)
    {
        return place == body.Length ? last(scope) : body[place] switch
        {
            (Atom atom, Rows.Assumed) => Loop(new Lookup(atom, scope, negative), scope, Rest),
            (Atom atom, var rows) => Loop(new Lookup(atom, scope, positive, rows), scope, Rest),
            (Negation(var atom), _) => Filter(new Lookup(atom, scope, negative).IsAbsent, Rest()),
            (Universal universal, var rows) =>
                Filter(new UniversalTest(universal, scope, positive, negative, rows == Rows.New).Holds, Rest()),
            (Aggregate aggregate, _) => Unify(aggregate.Result, Aggregation(aggregate, scope), scope, Rest),
            (Comparison { Left: Variable variable, Range: { } range }, _) => Range(variable, range, scope, Rest),
            (Comparison(Comparator.Equal, Variable variable, var term), _) when !scope.Knows(variable) =>
                Unify(variable, Value(term, scope), scope, Rest),
            (Comparison(Comparator.Equal, var term, Variable variable), _) when !scope.Knows(variable) =>
                Unify(variable, Value(term, scope), scope, Rest),
            var (comparison, _) => Filter(Test((Comparison)comparison, scope), Rest()),
        };

        Step Rest() => Compile(body, place + 1, scope, last);
    }

    private Step Loop(Lookup lookup, BoundVariables scope, Func<Step> rest)
    {
        var next = rest();
        if (!CountsEveryMatch && !lookup.Pattern.Registers.Any(scope.IsRead))
        {
            return Filter(lookup.Exists, next);
        }

        return registers =>
        {
            for (int row = lookup.First(registers); row >= 0; row = lookup.Next(row, registers))
            {
                next(registers);
            }
        };
    }

    private static Step Filter(Func<int[], bool> holds, Step next) => registers =>
    {
        if (holds(registers))
        {
            next(registers);
        }
    };

    private static Step Unify(Variable variable, Func<int[], int> value, BoundVariables scope, Func<Step> rest)
    {
        if (scope.Knows(variable))
        {
            int known = scope.Read(variable);
            return Filter(registers => value(registers) == registers[known], rest());
        }

        int target = scope.Declare(variable);
        return Filter(registers => (registers[target] = value(registers)) != Expression.NoValue, rest());
    }

    /// <summary>Gives a variable each value of a range; or tests the one that it has, without counting.</summary>
    private Step Range(Variable variable, Operation range, BoundVariables scope, Func<Step> rest)
    {
        var compiled = Progression.OperandsOf(range).Distinct().ToDictionary(t => t, t => new Expression(t, scope));
        int cost = compiled.Values.Sum(operand => operand.Cost);
        if (scope.Knows(variable))
        {
            int known = scope.Read(variable);
            return Filter(registers => ValuesIn(registers).Contains(universe.IntegerOf(registers[known])), rest());
        }

        int target = scope.Declare(variable);
        var next = rest();
        return registers =>
        {
            var values = ValuesIn(registers);
            for (long place = 0; place < values.Count; place++)
            {
                budget.Spend(StepsPerValueOfRange);
                registers[target] = universe.ElementOf(values[place]);
                next(registers);
            }
        };

        Progression ValuesIn(int[] registers)
        {
            budget.Spend(cost);
            return universe.ValuesOf(range, term => compiled[term].IntegerIn(registers));
        }
    }

    private Func<int[], int> Value(Term term, BoundVariables scope)
    {
        var expression = new Expression(term, scope);
        return registers =>
        {
            budget.Spend(expression.Cost);
            return expression.ElementIn(registers);
        };
    }

    private Func<int[], bool> Test(Comparison comparison, BoundVariables scope)
    {
        var left = new Expression(comparison.Left, scope);
        var right = new Expression(comparison.Right, scope);
        bool isArithmetic = !comparison.AsText
            && comparison.Terms().Any(side => side is Operation { IsOnIntegers: true });
        return registers =>
        {
            budget.Spend(left.Cost + right.Cost);
            if (isArithmetic && left.IntegerIn(registers) is { } a && right.IntegerIn(registers) is { } b)
            {
                return comparison.Comparator.Accepts(a.CompareTo(b));
            }

            return (left.ElementIn(registers), right.ElementIn(registers)) is ( >= 0 and var x, >= 0 and var y)
                && universe.Holds(comparison, x, y);
        };
    }

    // The body reads complete relations only, so the value is worked out once for each tuple of parameters.
    private Func<int[], int> Aggregation(Aggregate aggregate, BoundVariables scope)
    {
        var parameters = new Template(aggregate.Parameters(), scope);
        var inside = scope.Without(aggregate.Locals);
        var join = new Join(negative, negative) { CountsEveryMatch = true };
        var accumulator = new Accumulator(aggregate, universe, budget);
        var body = join.Compile([.. join.Arrange(aggregate.Body, aggregate.Parameters())], 0, inside, accumulator.Add);
        var memo = new Memo(parameters, registers => accumulator.Total(body, registers), budget);
        return registers => memo.For(registers);
    }
}
