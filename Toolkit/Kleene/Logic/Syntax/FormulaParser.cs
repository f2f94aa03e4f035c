using Kleene.Core;

namespace Kleene.Logic;

/// <summary>
/// Formulas and terms, for any language that has them inside: a subclass says what an unbound name means.
/// From tightest to loosest: ~ and quantifiers, &amp;, |, -> (to the right), &lt;->. A dot after a quantifier makes it
/// reach as far as it can.
/// </summary>
internal abstract partial class FormulaParser(
    SourceText source, Lexicon lexicon, DiagnosticBag diagnostics, Limits limits)
    : Parser(source, lexicon, diagnostics, limits)
{
    private readonly List<string> inScope = [];

    /// <summary>What the syntax tree does not keep of how it was written.</summary>
    protected WrittenForm Layout { get; } = new();

    private bool AtName => IsName(Current);

    /// <summary>The term for a name that no quantifier or fixpoint binds.</summary>
    protected abstract Term Unbound(Token name);

    /// <summary>A kind of formula that only the enclosing language has, if one begins here.</summary>
    protected virtual Formula? ParseOwnFormula() => null;

    /// <summary>Whether a name is a keyword of the enclosing language, with which no formula goes on.</summary>
    protected virtual bool EndsFormula(Token token) => false;

    protected Formula ParseFormula() => LeftChain(ParseImplication, () => At("<->"), Combine(Connective.Iff));

    /// <summary>The canonical symbol that a token is or spells, or nothing.</summary>
    protected static string SymbolOf(Token token) => token.Kind switch
    {
        TokenKind.Symbol => token.Text,
        TokenKind.Name => Notation.SymbolOf(token.Text) ?? "",
        _ => "",
    };

    protected static bool IsName(Token token) => token.Kind == TokenKind.Name && SymbolOf(token) == "";

    private static bool IsQuoted(Token token) => token.Kind is TokenKind.SingleQuoted or TokenKind.DoubleQuoted;

    private static bool BeginsTerm(Token token) => IsName(token) || IsQuoted(token) || token.Kind == TokenKind.Number;

    protected static bool BeginsFormula(Token token) =>
        BeginsTerm(token) || SymbolOf(token) is "(" or "[" or "{" or "~" or "∀" or "∃" or "∄" or "⊤" or "⊥";

    protected bool At(string symbol) => SymbolOf(Current) == symbol;

    /// <summary>After a whole formula, a v is a connective.</summary>
    private bool BeginsAnotherFormula(Token token) => BeginsFormula(token) && !token.Is("v") && !EndsFormula(token);

    private Func<Formula, Token, Formula, Formula> Combine(Connective connective) => (left, _, right) =>
        new Compound(connective, left, right) { Span = Layout.Extent(left).Through(Previous.Span) };

    private Formula ParseImplication()
    {
        // On a typewriter the letter v is the sign for 'or'.
        var left = LeftChain(ParseConjunction, () => At("|") || Current.Is("v"), Combine(Connective.Or));
        return At("->") ? Combine(Connective.Implies)(left, Advance(), Nested(ParseImplication)) : left;
    }

    private Formula ParseConjunction() => LeftChain(ParseUnary, () => At("&"), Combine(Connective.And));

    protected Formula ParseUnary()
    {
        if (ParseOwnFormula() is { } own)
        {
            return own;
        }

        RejectUnknownQuantifier();
        var first = Current;
        switch (SymbolOf(first))
        {
            case "~":
                Advance();
                return new Not(Nested(ParseUnary)) { Span = From(first) };
            case "⊤" or "⊥":
                return new Truth(SymbolOf(Advance()) == "⊤") { Span = first.Span };
            case "∀" or "∃" or "∄":
                return Nested(ParseQuantification);
            case "[" when SymbolOf(Peek()) is "μ" or "ν":
                return Nested(ParseFixpoint);
            case "(" or "[" or "{":
                return Nested(ParseBracketed);
            case "μ" or "ν":
                throw Unexpected("a formula", "A fixpoint stands in square brackets: [lfp T(x). …](y).");
            default:
                return BeginsTerm(first) ? ParseAtomic() : throw Unexpected("a formula", LogicErrors.ForOperand(first));
        }
    }

    private Formula ParseBracketed()
    {
        var opener = Advance();
        if (AtBracketedQuantifier())
        {
            var (symbol, variables) = ParseQuantifier();
            Close(opener);
            return Quantified(opener, symbol, variables, Within(variables, ParseUnary));
        }

        var inner = ParseFormula();
        Close(opener);
        if (inner is Quantification { Body: Atom or Equality or FixpointAtom } guard
            && Layout.Dotted.Contains(guard)
            && BeginsAnotherFormula(Current)
            && Current.Span.Line == Previous.Span.Line)
        {
            return ParseRelativized(opener, guard);
        }

        Layout.Brackets[inner] = From(opener);
        return inner;
    }

    private void Close(Token opener)
    {
        string closer = opener.Text switch
        {
            "(" => ")",
            "[" => "]",
            _ => "}",
        };
        if (Accept(closer))
        {
            return;
        }

        if (AtEnd || SymbolOf(Current) is ")" or "]" or "}")
        {
            Diagnostics.UnclosedBracket(opener, closer, Current);
            throw GiveUp();
        }

        throw Unexpected($"a connective or '{closer}'", LogicErrors.ForConnective(Current));
    }
}
