namespace Kleene.Datalog.Engines.Joins;

/// <summary>A term whose variables are known, compiled.</summary>
internal sealed class Expression
{
    /// <summary>Stands for the element of an operation that has no value.</summary>
    public const int NoValue = -1;

    private readonly Universe universe;
    private readonly int register = -1;
    private readonly int constant;
    private readonly bool isOnIntegers;
    private readonly (Operation Syntax, Expression Left, Expression Right)? operation;

    public Expression(Term term, BoundVariables scope)
    {
        universe = scope.Universe;
        switch (term)
        {
            case Variable variable:
                register = scope.Read(variable);
                break;
            case Operation syntax:
                operation = (syntax, new Expression(syntax.Left, scope), new Expression(syntax.Right, scope));
                isOnIntegers = syntax.IsOnIntegers;
                Cost += operation.Value.Left.Cost + operation.Value.Right.Cost;
                break;
            default:
                constant = universe.ElementOf((Constant)term);
                break;
        }
    }

    /// <summary>The steps of one evaluation.</summary>
    public int Cost { get; } = 1;

    public int ElementIn(int[] registers) => register >= 0 ? registers[register] : Compute(registers);

    /// <summary>The value as an integer, if it is one. It gets no element number, so it takes no room.</summary>
    public long? IntegerIn(int[] registers) => isOnIntegers && operation is var (syntax, left, right)
        ? universe.Apply(syntax, left.IntegerIn(registers), right.IntegerIn(registers))
        : ElementIn(registers) is >= 0 and var element ? universe.IntegerOf(element) : null;

    private int Compute(int[] registers) => operation switch
    {
        null => constant,
        _ when isOnIntegers => IntegerIn(registers) is { } integer ? universe.ElementOf(integer) : NoValue,
        var (syntax, left, right) =>
            (left.ElementIn(registers), right.ElementIn(registers)) is ( >= 0 and var one, >= 0 and var other)
                ? universe.ElementOf(syntax, one, other) ?? NoValue
                : NoValue,
    };
}
