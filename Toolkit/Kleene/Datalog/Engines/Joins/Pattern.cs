namespace Kleene.Datalog.Engines.Joins;

/// <summary>
/// Unifies an atom's arguments with tuples. It declares their new variables, and each match fills them.
/// </summary>
internal sealed class Pattern
{
    private readonly (int Column, int Register)[] outputs;
    private readonly (int Column, Expression Expected)[] checks;

    /// <summary>The columns that are skipped are those on which an index has made the tuples agree already.</summary>
    public Pattern(IReadOnlyList<Term> arguments, BoundVariables scope, params int[] skipped)
    {
        List<(int, int)> declared = [];
        List<int> toCheck = [];
        for (int column = 0; column < arguments.Count; column++)
        {
            if (arguments[column] is Variable variable && !scope.Knows(variable))
            {
                declared.Add((column, scope.Declare(variable)));
            }
            else if (arguments[column] is not Wildcard && !skipped.Contains(column))
            {
                toCheck.Add(column);
            }
        }

        outputs = [.. declared];
        checks = [.. toCheck.Select(column => (column, new Expression(arguments[column], scope)))];
        Cost = Math.Max(1, outputs.Length + checks.Sum(check => check.Expected.Cost));
    }

    public IEnumerable<int> Registers => outputs.Select(output => output.Register);

    /// <summary>The steps of one attempt.</summary>
    public int Cost { get; }

    public bool Match(ReadOnlySpan<int> tuple, int[] registers)
    {
        foreach (var (column, register) in outputs)
        {
            registers[register] = tuple[column];
        }

        foreach (var (column, expected) in checks)
        {
            if (expected.ElementIn(registers) != tuple[column])
            {
                return false;
            }
        }

        return true;
    }
}
