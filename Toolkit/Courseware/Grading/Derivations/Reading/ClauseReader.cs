using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>A clause as it was written, with its literals in their order.</summary>
internal sealed record WrittenClause(Literal[] Literals, SourceSpan Span)
{
    /// <summary>Whether it is one literal, with no braces round it.</summary>
    public bool IsBare { get; init; }
}

/// <summary>
/// Reads clauses: <c>{p, ¬q}</c>, <c>p ∨ ¬q</c> and <c>p :- q</c>. Commas between bare literals join them, and any
/// other commas separate clauses, so <c>{p ∨ q, ¬p}</c> and <c>{{p, q}, {¬p}}</c> are both sets of two.
/// </summary>
internal sealed class ClauseReader(Cursor cursor, Symbols symbols)
{
    public const string Remedy = "Write a clause as {p, ¬q} or p ∨ ¬q, and the empty clause as □ or {}.";

    private const int MostLiterals = 50;

    private static readonly string[] WordsForEmpty = ["empty", "nil", "box", "contradiction", "success"];

    private readonly TermReader terms = new(cursor, symbols);

    /// <summary>Whether a clause begins here, by the names that the exercise has.</summary>
    public bool AtClause => StartsClause(0);

    /// <summary>Whether a word stands for a sign, as "not" does.</summary>
    public bool IsSign(Token word) => SignOf(word) != "";

    /// <summary>One clause, or several. A rule or a goal is always one.</summary>
    public List<WrittenClause> ReadAll()
    {
        var first = cursor.Current;
        var clauses = first.Is(Lines.Neck) ? [] : ReadSequence(isEnclosed: false);
        if (!cursor.Accept(Lines.Neck))
        {
            return clauses;
        }

        var head = clauses.Count > 1 ? throw NoClause(cursor.From(first)) : clauses.SelectMany(one => one.Literals);
        var body = StartsOperand(0) || cursor.Current.Kind == TokenKind.Stray ? ReadSequence(isEnclosed: false) : [];
        if (body.Count > 1 && body.Exists(clause => clause.Literals.Length > 1))
        {
            throw NoClause(cursor.From(first));
        }

        var conditions = body.SelectMany(one => one.Literals).Select(literal => literal.Sign
            ? literal with { Sign = false }
            : throw DerivationErrors.NotDefinite(cursor.From(first)));
        return [Written([.. head, .. conditions], first)];
    }

    /// <summary>One clause that has no commas outside its brackets.</summary>
    public WrittenClause ReadOne()
    {
        var (first, start) = (cursor.Current, cursor.Position);
        if (first.Is(Lines.Neck))
        {
            return ReadAll()[0];
        }

        var clause = ReadDisjunction() is [var only] ? only : throw NoClause(cursor.From(first));
        if (cursor.Current.Is(Lines.Neck) && clause.IsBare && StartsClause(1))
        {
            cursor.Position = start;
            return ReadAll()[0];
        }

        return clause;
    }

    private static InputException NoClause(SourceSpan place) =>
        DerivationErrors.Unreadable(place, "this is not a clause", Remedy);

    private bool IsPredicate(Token token) => token.Kind is TokenKind.Name or TokenKind.SingleQuoted
        && symbols.AritiesOfPredicate(Lines.Spelt(token.Text)).Count > 0;

    /// <summary>The sign that a token stands for, such as ~ for "not", unless it is the name of a predicate.</summary>
    private string SignOf(Token token) => token.Kind == TokenKind.Symbol ? token.Text
        : token.Kind != TokenKind.Name || IsPredicate(token) ? ""
        : symbols.IsClosed && (Lines.IsWord(token, WordsForEmpty) || token.Is("F")) ? "□"
        : symbols is { IsClosed: true, IsProlog: true } && Lines.IsWord(token, "true", "yes") ? "□"
        : Notation.SymbolOf(token.Text) ?? "";

    private bool StartsClause(int ahead)
    {
        int end = ahead + TermReader.MostNesting;
        while (ahead < end
            && SignOf(cursor[ahead]) is "~" or "-" or "(" or "[" or "{"
            && cursor[ahead + 1].Text != Lines.CloserOf(cursor[ahead]))
        {
            ahead++;
        }

        var token = cursor[ahead];
        return SignOf(token) is "□" or "⊥" or "∀" or "(" or "[" or "{" or Lines.Neck
            || (IsPredicate(token)
                && (cursor[ahead + 1].Is("(") || symbols.AritiesOfPredicate(Lines.Spelt(token.Text)).Contains(0)))
            || StartsRelation(ahead);
    }

    /// <summary>
    /// Whether a term begins here, and a sign such as = follows it that the exercise has as a predicate.
    /// </summary>
    private bool StartsRelation(int ahead) =>
        (!symbols.IsClosed || TermText.Relations.Any(sign => symbols.AritiesOfPredicate(sign).Count > 0))
        && !cursor[ahead].Is("{")
        && cursor.AfterTerm(ahead, token => TermText.Operators.Any(token.Is)) is var next
        && (next.Is("!=") || TermText.Relations.Any(next.Is));

    /// <summary>
    /// After a connective an unknown name is a mistake in the clause, unless it begins the justification.
    /// </summary>
    private bool StartsOperand(int ahead) => StartsClause(ahead)
        || (!symbols.IsClosed && cursor[ahead].Kind != TokenKind.End && !cursor[ahead].Is("."))
        || SignOf(cursor[ahead]) is "~"
        || (cursor[ahead].Kind == TokenKind.Name && !JustificationReader.Begins(cursor[ahead]));

    private List<WrittenClause> ReadSequence(bool isEnclosed)
    {
        var first = cursor.Current;
        var clauses = ReadDisjunction();
        bool hasOnlyCommas = true;
        while (SignOf(cursor.Current) is "," or "&" && (isEnclosed || StartsOperand(1)))
        {
            hasOnlyCommas &= cursor.Advance().Is(",");
            clauses.AddRange(ReadDisjunction());
        }

        return clauses.Count > 1 && hasOnlyCommas && clauses.TrueForAll(clause => clause.IsBare)
            ? [Written([.. clauses.SelectMany(clause => clause.Literals)], first)]
            : clauses;
    }

    private List<WrittenClause> ReadDisjunction()
    {
        var first = cursor.Current;
        List<List<WrittenClause>> parts = [ReadPrimary()];
        while ((SignOf(cursor.Current) == "|" || Lines.IsWord(cursor.Current, "v")) && StartsOperand(1))
        {
            cursor.Advance();
            parts.Add(ReadPrimary());
        }

        return parts is [var only] ? only
            : parts.Exists(part => part.Count > 1) ? throw NoClause(cursor.From(first))
            : [Written([.. parts.SelectMany(part => part[0].Literals)], first)];
    }

    private List<WrittenClause> ReadPrimary() => terms.Nested(() =>
    {
        var first = cursor.Current;
        if (SignOf(first) == "∀")
        {
            return ReadQuantified();
        }

        if (SignOf(first) is "□" or "⊥" || (symbols.IsProlog && SignOf(first) == "⊤"))
        {
            cursor.Position += Lines.IsWord(cursor[1], "clause", "goal") ? 2 : 1;
            return [Written([], first)];
        }

        if (Lines.CloserOf(first) is not { } closer || StartsRelation(0))
        {
            return [Written([ReadLiteral()], first) with { IsBare = true }];
        }

        cursor.Advance();
        var inner = cursor.Current.Is(closer) ? [Written([], first)] : ReadSequence(isEnclosed: true);
        cursor.Expect(closer, Remedy);
        return inner is [var only] ? [Written(only.Literals, first)] : inner;
    });

    private List<WrittenClause> ReadQuantified()
    {
        var first = cursor.Advance();
        do
        {
            if (cursor.Current.Kind != TokenKind.Name
                || symbols.Resolve(new Variable(cursor.Current.Text) { Span = cursor.Current.Span }) is not Variable)
            {
                throw cursor.Unexpected("a variable", "In a clause, a variable is a letter from u to z.");
            }

            cursor.Advance();
        }
        while (cursor.Accept(","));
        cursor.Accept(".", ":");
        var body = ReadDisjunction();
        return body is [var only] ? [Written(only.Literals, first)] : body;
    }

    private Literal ReadLiteral()
    {
        if (SignOf(cursor.Current) is "~" or "-")
        {
            var sign = cursor.Advance();
            var negated = ReadPrimary() is [{ Literals: [var only] }] ? only : throw NoClause(cursor.From(sign));
            return negated with { Sign = !negated.Sign };
        }

        if (StartsRelation(0))
        {
            var (left, relation, right) = (terms.Read(), cursor.Advance(), terms.Read());
            string name = symbols.Predicate(relation.Is("!=") ? "=" : relation.Text, 2, relation.Span);
            return new Literal(!relation.Is("!="), name, [left, right]);
        }

        var first = cursor.Current;
        if (first.Kind is not (TokenKind.Name or TokenKind.SingleQuoted) || SignOf(first) != "")
        {
            bool isProgram = symbols is { IsProlog: true, IsClosed: false };
            throw cursor.Unexpected("a literal", isProgram ? DerivationErrors.OnlyDefinite : Remedy);
        }

        var arguments = terms.ParseAtom().Children();
        string predicate = symbols.Predicate(Lines.Spelt(first.Text), arguments.Length, first.Span);
        return new Literal(true, predicate, [.. arguments.Select(symbols.Resolve)]);
    }

    private WrittenClause Written(Literal[] literals, Token first) => literals.Length > MostLiterals
        ? throw DerivationErrors.TooMany(cursor.From(first), "literals in a clause", MostLiterals)
        : new WrittenClause(literals, cursor.From(first));
}
