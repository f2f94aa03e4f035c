using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>Two terms with a sign between them. Books differ in the side on which / has the variable.</summary>
internal sealed record Binding(Term Left, string Sign, Term Right, SourceSpan Span)
{
    public bool IsBackwards => Left is not Variable && Right is Variable;

    public Binding Reversed() => this with { Left = Right, Right = Left };
}

/// <summary>Reads substitutions: <c>{X/a, Y/b}</c>, <c>[a/X]</c>, <c>X ↦ a</c>, <c>X = a</c> and the like.</summary>
internal sealed class BindingReader(Cursor cursor, Symbols symbols)
{
    public const string Remedy = "Write a substitution as {X/a, Y/f(Z)} or X = a, Y = f(Z).";

    private static readonly string[] Signs = ["/", "=", ":=", "↦", "->", Lines.Neck];

    private readonly TermReader terms = new(cursor, symbols);

    /// <summary>Whether one begins here: a term and then a sign, or else a bracket and then those.</summary>
    public bool AtBindings => StartsBinding(0, isEnclosed: false) || AtEnclosedBindings;

    public bool AtEnclosedBindings =>
        Lines.CloserOf(cursor.Current) is not null && AtEnclosed
        && !(symbols.AritiesOfPredicate("=").Count > 0 && new ClauseReader(cursor, symbols).AtClause);

    private bool AtEnclosed => StartsBinding(1, isEnclosed: true);

    /// <summary>All that stand in one pair of brackets; or else one, or a chain such as <c>X = Y = a</c>.</summary>
    public List<Binding> Read()
    {
        if (Lines.CloserOf(cursor.Current) is not { } closer || (!AtEnclosed && StartsBinding(0, isEnclosed: false)))
        {
            return ReadChain();
        }

        cursor.Advance();
        List<Binding> bindings = [];
        while (!cursor.Accept(closer))
        {
            bindings.AddRange(Lines.CloserOf(cursor.Current) is not null && AtEnclosed
                ? terms.Nested(Read)
                : ReadChain());
            if (!cursor.Accept(",", ";", "and") && !cursor.Current.Is(closer))
            {
                throw cursor.Unexpected($"',' or '{closer}'", Remedy);
            }
        }

        return bindings;
    }

    private bool StartsBinding(int ahead, bool isEnclosed) =>
        (cursor[ahead].Kind != TokenKind.Symbol || cursor[ahead].Is("["))
        && cursor.AfterTerm(ahead, IsOperator) is var next
        && (Signs.Any(next.Is) || (isEnclosed && next.Is(":")));

    private bool IsOperator(Token token) =>
        TermText.Operators.Any(token.Is) && symbols.AritiesOfFunction(token.Text).Count > 0;

    /// <summary>In <c>X = Y = s(Z) = s(0)</c> each variable gets the last term, and <c>s(Z)</c> is working.</summary>
    private List<Binding> ReadChain()
    {
        var first = cursor.Current;
        List<Term> chain = [terms.Read()];
        string sign = cursor.Accept([.. Signs, ":"]) ? cursor[-1].Text : throw cursor.Unexpected("'/' or '='", Remedy);
        do
        {
            chain.Add(terms.Read());
        }
        while (sign == "=" && cursor.Accept("="));
        var bound = chain[..^1].Where((term, at) => at == 0 || term is Variable);
        return [.. bound.Select(term => new Binding(term, sign, chain[^1], cursor.From(first)))];
    }
}
