using Kleene.Core;

namespace Kleene.Datalog.Clingo;

/// <summary>
/// Reads clingo's terms. A pool such as <c>(a;b)</c> stands for each of its members, so a term is read as the list of
/// those that it stands for.
/// </summary>
internal class ClingoTermParser(Func<Token> nextToken, ClingoNames names, DiagnosticBag diagnostics, Limits limits)
    : Parser(nextToken, diagnostics, limits)
{
    private const int LongestChainOfConstants = 100;

    private long copies;
    private int constantsAbove;

    protected ClingoNames Names => names;

    /// <summary>Whether a range has been read since this was last set.</summary>
    protected bool HasRange { get; set; }

    protected List<Term> ParseTerm() => Peek().Is(",") || Peek().Is(")") ? ParseSigned() : ParseChain(1);

    /// <summary>The tuples that a list of terms stands for.</summary>
    protected List<List<Term>> ParseTuple()
    {
        List<List<Term>> tuples = [[]];
        do
        {
            tuples = Product(tuples, ParseTerm().ConvertAll(term => new List<Term> { term }), Size);
        }
        while (Accept(","));
        return tuples;
    }

    /// <summary>Each list on the left, followed by each on the right. The copies that this makes are counted.</summary>
    protected List<List<T>> Product<T>(List<List<T>> left, List<List<T>> right, Func<T, long> size)
    {
        CountCopies(left, right.Count, list => 1 + list.Sum(size));
        CountCopies(right, left.Count, list => 1 + list.Sum(size));
        if (right is [var only])
        {
            left.ForEach(list => list.AddRange(only));
            return left;
        }

        return [.. from start in left from end in right select start.Concat(end).ToList()];
    }

    protected static long Size(Term term) => term.Leaves().Count();

    protected Exception Refuse(SourceSpan span, Feature feature)
    {
        Diagnostics.Unsupported(span, feature);
        return GiveUp();
    }

    protected static bool IsOperator(Token token) => Notation.OperatorOf(token, Dialect.Clingo) is not null;

    private void CountCopies<T>(List<T> items, int uses, Func<T, long> size)
    {
        copies += uses > 1 ? (uses - 1) * items.Sum(size) : 0;
        if (copies > RuleParser.MostCopiedLiterals(Limits))
        {
            throw DatalogErrors.TooManyAlternatives(Previous.Span, RuleParser.MostCopiedLiterals(Limits));
        }
    }

    private List<Term> ParseChain(int level)
    {
        var first = Current;
        return LeftChain(
            () => level == Notation.Product ? ParsePower() : ParseChain(level + 1),
            () => Notation.OperatorOf(Current, Dialect.Clingo) is { } found
                && Notation.PrecedenceOf(found, Dialect.Clingo) == level,
            (left, sign, right) => Combine(Notation.OperatorOf(sign, Dialect.Clingo)!.Value, left, right, first));
    }

    /// <summary>A sign binds tighter than a power here: <c>-2**2</c> is 4.</summary>
    private List<Term> ParsePower()
    {
        var first = Current;
        var root = ParseSigned();
        return Accept("**") ? Combine(Operator.Power, root, Nested(ParsePower), first) : root;
    }

    private List<Term> Combine(Operator meaning, List<Term> left, List<Term> right, Token first)
    {
        CountCopies(left, right.Count, Size);
        CountCopies(right, left.Count, Size);
        HasRange |= meaning == Operator.Interval;
        var span = From(first);
        return [.. from one in left from other in right select new Operation(meaning, one, other) { Span = span }];
    }

    private List<Term> ParseSigned()
    {
        var first = Current;
        if (Accept("~"))
        {
            return Combine(Operator.BitXor, Nested(ParseSigned), [new Constant("-1")], first);
        }

        if (!Accept("-"))
        {
            return ParseOperand();
        }

        if (ClingoTokens.IsIdentifier(Current) && !names.Definitions.ContainsKey(Current.Text))
        {
            throw Refuse(first.Span.Through(Current.Span), Feature.ClassicalNegation);
        }

        return Current.Kind == TokenKind.Number
            ? [ParseNumber(first)]
            : Combine(Operator.Subtract, [new Constant("0")], Nested(ParseSigned), first);
    }

    private List<Term> ParseOperand()
    {
        var token = Current;
        if (Accept("("))
        {
            return ParsePool(token, ")");
        }

        if (Accept("|"))
        {
            return Combine(Operator.Absolute, ParsePool(token, "|"), [new Constant("0")], token);
        }

        if (ClingoTokens.IsIdentifier(token) && Peek().Is("("))
        {
            throw Refuse(token.Span, Feature.FunctionTerms);
        }

        if (token.Kind == TokenKind.Number)
        {
            return [ParseNumber(token)];
        }

        Term term = token switch
        {
            { Kind: TokenKind.DoubleQuoted } => new Constant(names.OfString(token.Text)) { IsQuoted = true },
            { Kind: TokenKind.Name, Text: "_" } => new Wildcard(),
            { Kind: TokenKind.Name, Text: Universe.Infimum or Universe.Supremum } => new Constant(token.Text),
            _ when ClingoTokens.IsVariable(token) => new Variable(token.Text),
            _ when ClingoTokens.IsIdentifier(token) => ValueOf(token),
            _ => throw Unexpected("a variable or a constant", "Write a term such as X, alice, \"New York\" or 42."),
        };
        return [term with { Span = Advance().Span }];
    }

    private List<Term> ParsePool(Token opener, string closer)
    {
        List<Term> members = [];
        do
        {
            members.AddRange(Current.Is(")") ? throw Refuse(opener.Span, Feature.FunctionTerms) : Nested(ParseTerm));
        }
        while (Accept(";"));
        if (Current.Is(","))
        {
            throw Refuse(From(opener), Feature.FunctionTerms);
        }

        Expect(closer, $"Close the '{opener.Text}'.");
        return members;
    }

    private Constant ParseNumber(Token first)
    {
        string written = (first.Is("-") ? "-" : "") + Advance().Text;
        string name = written == "-0" ? "0" : written;
        if (Elements.AsInteger(name) is not (>= int.MinValue and <= int.MaxValue))
        {
            Diagnostics.NotAClingoInteger(From(first));
        }

        return new Constant(name) { Span = From(first) };
    }

    /// <summary>The name itself, or the value that a <c>#const</c> gives it.</summary>
    protected Constant ValueOf(Token name)
    {
        if (!names.Definitions.TryGetValue(name.Text, out var definition))
        {
            return new Constant(name.Text);
        }

        if (!names.Values.TryAdd(name.Text, null) || constantsAbove > LongestChainOfConstants)
        {
            if (names.Values[name.Text] is null)
            {
                Diagnostics.BadConstant(definition[0], "is defined in terms of itself, or of too long a chain");
            }

            return names.Values[name.Text] ?? new Constant("0");
        }

        var reader = TokenList.Reader(definition, definition[0].Span);
        var parser = new ClingoTermParser(reader, names, Diagnostics, Limits) { constantsAbove = constantsAbove + 1 };
        return names.Values[name.Text] = parser.ParseWhole(parser.ParseDefinition) ?? new Constant("0");
    }

    private Constant ParseDefinition()
    {
        var name = Advance();
        Expect("=", "Write #const n = 10.");
        if (ParseTerm() is [var term] && Calculate(term) is { } value)
        {
            return value;
        }

        Diagnostics.BadConstant(name, "has no single value");
        throw GiveUp();

        static Constant? Calculate(Term term) => term is not Operation(var meaning, var left, var right)
            ? term as Constant
            : (IntegerOf(left), IntegerOf(right)) is ({ } a, { } b) && meaning.Apply(a, b, Dialect.Clingo) is { } result
                ? new Constant(Elements.NameOf(result))
                : null;

        static long? IntegerOf(Term term) => Calculate(term) is { } value ? Elements.AsInteger(value.Name) : null;
    }
}
