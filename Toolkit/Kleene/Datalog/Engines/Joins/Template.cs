namespace Kleene.Datalog.Engines.Joins;

/// <summary>Makes a tuple from terms whose variables are known, always in the same array.</summary>
internal sealed class Template
{
    private readonly Expression[] expressions;

    public Template(IEnumerable<Term> terms, BoundVariables scope)
    {
        expressions = [.. terms.Select(term => new Expression(term, scope))];
        Tuple = new int[expressions.Length];
        Cost = 1 + expressions.Sum(expression => expression.Cost);
    }

    /// <summary>What the last call of <see cref="Fill"/> made.</summary>
    public int[] Tuple { get; }

    /// <summary>The steps of making the tuple and looking it up.</summary>
    public int Cost { get; }

    /// <summary>Makes the tuple of terms without arithmetic, which always have values.</summary>
    public ReadOnlySpan<int> TupleIn(int[] registers)
    {
        Fill(registers);
        return Tuple;
    }

    /// <summary>Makes the tuple, and tells whether every term has a value.</summary>
    public bool Fill(int[] registers)
    {
        for (int place = 0; place < expressions.Length; place++)
        {
            if ((Tuple[place] = expressions[place].ElementIn(registers)) == Expression.NoValue)
            {
                return false;
            }
        }

        return true;
    }
}
