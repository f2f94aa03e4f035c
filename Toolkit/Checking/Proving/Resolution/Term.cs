namespace Kleene.Checking.Proving.Resolution;

/// <summary>A term or an atom, with numbers for symbols. A negative number is a variable.</summary>
internal sealed class Term
{
    /// <summary>The symbol of an equation.</summary>
    public const int Equality = 0;

    private static readonly Term[] FirstVariables = [.. Enumerable.Range(0, 32).Select(index => new Term(~index, []))];

    private readonly int hash;

    public Term(int symbol, Term[] arguments)
    {
        (Symbol, Arguments, Size, hash) = (symbol, arguments, 1, symbol);
        VariableCount = symbol < 0 ? -symbol : 0;
        Symbols = symbol < 0 ? 0 : 1UL << (symbol % 64);
        foreach (var argument in arguments)
        {
            Size += argument.Size;
            VariableCount = Math.Max(VariableCount, argument.VariableCount);
            Symbols |= argument.Symbols;
            hash = unchecked((hash * 1_000_003) + argument.hash);
        }
    }

    public int Symbol { get; }

    public Term[] Arguments { get; }

    /// <summary>The number of occurrences of symbols and variables.</summary>
    public int Size { get; }

    /// <summary>One more than the highest number of a variable.</summary>
    public int VariableCount { get; }

    /// <summary>A bit for each symbol that occurs. An instance of the term has all these bits too.</summary>
    public ulong Symbols { get; }

    public bool IsVariable => Symbol < 0;

    public bool IsGround => VariableCount == 0;

    /// <summary>The number of a variable, from 0.</summary>
    public int Index => ~Symbol;

    public static Term Variable(int index) => index < FirstVariables.Length ? FirstVariables[index] : new(~index, []);

    public bool SameAs(Term other)
    {
        if (this == other || hash != other.hash || Symbol != other.Symbol)
        {
            return this == other;
        }

        int at = 0;
        while (at < Arguments.Length && Arguments[at].SameAs(other.Arguments[at]))
        {
            at++;
        }

        return at == Arguments.Length;
    }

    public bool Contains(Term part) =>
        SameAs(part) || (Size > part.Size && Array.Exists(Arguments, argument => argument.Contains(part)));

    /// <summary>Replaces every occurrence of a term.</summary>
    public Term Replace(Term old, Term replacement) => SameAs(old) ? replacement
        : Size <= old.Size ? this
        : new Term(Symbol, Array.ConvertAll(Arguments, argument => argument.Replace(old, replacement)));

    /// <summary>Adds the subterms that are no variables and are not yet listed, innermost first.</summary>
    public void AddSubtermsTo(List<Term> found)
    {
        if (!IsVariable && !found.Exists(SameAs))
        {
            foreach (var argument in Arguments)
            {
                argument.AddSubtermsTo(found);
            }

            found.Add(this);
        }
    }
}
