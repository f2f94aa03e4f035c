using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// Reads every logic at once, with NuSMV's precedence. From loose to tight: mu and nu, which reach as far right as they
/// can; -&gt;, which groups to the right; &lt;-&gt;; | and xor; &amp;; U and its kin; the prefix operators.
/// This file has the infix operators; the prefix operators and the inside of modalities have their own.
/// </summary>
internal sealed partial class FormulaParser : Parser
{
    private readonly List<string> boundVariables = [];
    private readonly bool isLinearTime;
    private readonly bool isMcrl2;

    // Directly inside E [ … ], U is the loosest operator instead of a tight one, as in NuSMV's CTL.
    private bool isInSquareBrackets;
    private bool isUnderPathQuantifier;

    private FormulaParser(SourceText source, DiagnosticBag diagnostics, Limits limits, bool isLinearTime)
        : base(source, Notation.Lexicon, diagnostics, limits)
    {
        this.isLinearTime = isLinearTime;
        isMcrl2 = source.Name.EndsWith(".mcf", StringComparison.OrdinalIgnoreCase);
    }

    private bool AtNewLine => Current.Span.Line > Previous.Span.Line;

    /// <summary>Reads one formula. In linear time, as in a .ltl file, the plain diamond and box mean F and G.</summary>
    public static Formula? Parse(
        SourceText source, DiagnosticBag diagnostics, Limits limits, bool isLinearTime = false) =>
        new FormulaParser(source, diagnostics, limits, isLinearTime).ParseOnlyFormula();

    /// <summary>
    /// Reads one formula or more. Each ends at a semicolon, or at the end of a line if it is complete there and the
    /// next line does not begin with an infix operator. The span of each covers all its text.
    /// </summary>
    public static IReadOnlyList<Formula>? ParseAll(
        SourceText source, DiagnosticBag diagnostics, Limits limits, bool isLinearTime = false) =>
        new FormulaParser(source, diagnostics, limits, isLinearTime).ParseFormulas();

    private Formula? ParseOnlyFormula()
    {
        Formula? formula = null;
        if (Attempt(() => formula = ParseStatement()) && !AtEnd)
        {
            Diagnostics.SecondFormula(Current);
        }

        return Failed ? null : formula;
    }

    private List<Formula>? ParseFormulas()
    {
        List<Formula> formulas = [];
        if (AtEnd)
        {
            Unexpected("a formula", "Write one, such as 'AG (req -> AF ack)'.");
        }

        ParseStatements(
            () => formulas.Add(ParseStatement()),
            atFreshStart: () => Previous.Is(";") || (Current.Span.Column == 1 && BeginsFormula(Current)));
        return Failed ? null : formulas;
    }

    private Formula ParseStatement()
    {
        boundVariables.Clear();
        isInSquareBrackets = false;
        isUnderPathQuantifier = false;
        RefuseDeclaration();
        if (Current.Is("form") && (IsFollowedByFormula() || (isMcrl2 && BeginsFormula(Peek()))))
        {
            Advance(); // mCRL2 may announce its formula with this word.
        }

        var first = Current;
        var formula = ParseImplication() with { Span = From(first) };
        if (!Accept(";") && !AtEnd && !(AtNewLine && BeginsFormula(Current)))
        {
            throw Unexpected(
                "an operator or the end of the formula", RemedyAfterFormula("Join formulas with &, | or ->."));
        }

        Positivity.Check(formula, Diagnostics);
        return formula;
    }

    private Formula ParseImplication()
    {
        var first = Current;
        var premise = ParseEquivalence();
        return Accept("->")
            ? new Compound(Connective.Implies, premise, Nested(ParseImplication)) { Span = From(first) }
            : premise;
    }

    private Formula ParseEquivalence() => ParseConnectives(ParseDisjunction, "<->");

    private Formula ParseDisjunction() => ParseConnectives(ParseConjunction, "|", "||", "xor", "⊕", "xnor");

    private Formula ParseConjunction() => ParseConnectives(isInSquareBrackets ? ParsePrefixed : ParseUntil, "&");

    private Formula ParseUntil() => ParseBinaryTenses(ParsePrefixed);

    private Formula ParseConnectives(Func<Formula> parseOperand, params string[] symbols)
    {
        var first = Current;
        return LeftChain(
            parseOperand,
            () => symbols.Any(Current.Is),
            (left, symbol, right) => new Compound(AsConnective(symbol), left, right) { Span = From(first) });
    }

    private static Connective AsConnective(Token symbol) => symbol.Text switch
    {
        "&" => Connective.And,
        "|" or "||" => Connective.Or,
        "->" => Connective.Implies,
        "<->" or "xnor" => Connective.Iff,
        _ => Connective.Xor,
    };

    private Formula ParseBinaryTenses(Func<Formula> parseOperand)
    {
        var first = Current;
        BinaryTense? tense = null;
        Window? window = null;
        return LeftChain(
            () =>
            {
                window = tense is { } after ? ParseWindowOf(Notation.Letter(after), isBare: Previous.Is("BU")) : null;
                return parseOperand();
            },
            () => (tense = Current.Kind == TokenKind.Name ? Notation.AsBinaryTense(Current.Text) : null) is not null,
            (left, _, right) => new BinaryTemporal(tense!.Value, left, right, window) { Span = From(first) });
    }

    /// <summary>
    /// The bare <c>1..3</c> that EBF and BU require, or the <c>[1,3]</c> that an LTL operator may have.
    /// </summary>
    private Window? ParseWindowOf(char letter, bool isBare)
    {
        bool isBracketed = Current.Is("[") && Peek().Kind == TokenKind.Number && (Peek(2).Is(",") || Peek(2).Is(".."));
        if (!isBare && !isBracketed)
        {
            return null;
        }

        const string Remedy = "Write a range of steps as in 'EBF 1..3 p' or 'F [1,3] p'.";
        var first = isBracketed ? Advance() : Current;
        int from = ParseDistance(Remedy);
        if (!(isBracketed && Accept(",")))
        {
            Expect("..", Remedy);
        }

        int to = ParseDistance(Remedy);
        if (isBracketed)
        {
            Expect("]", Remedy);
        }

        if ("AEXYZW".Contains(letter))
        {
            Diagnostics.NoWindowHere(From(first), letter);
        }
        else if (from > to)
        {
            Diagnostics.EmptyWindow(From(first));
        }

        return new Window(from, to);
    }

    private int ParseDistance(string remedy)
    {
        if (Current.Kind != TokenKind.Number || !int.TryParse(Current.Text, out int distance))
        {
            throw Unexpected($"a number of steps up to {int.MaxValue}", remedy);
        }

        Advance();
        return distance;
    }

    private string RemedyAfterFormula(string usual) => Current switch
    {
        _ when Previous.Is("not") || Current.Is("and") || Current.Is("or") => "Write not, and, or as !, &, |.",
        { Text: "=" or "." or "!" or "<" or ">" or "-" or "≠" } =>
            "A proposition is one name. Put any other in quotes, as in \"x = 1\".",
        { Text: ")" or "]" } => "Check that the brackets match.",
        _ => usual,
    };

    private void RefuseDeclaration()
    {
        bool isKeyword = Current.Text is "sort" or "cons" or "map" or "var" or "eqn" or "act";
        if (isKeyword && Current.Kind == TokenKind.Name && IsFollowedByFormula())
        {
            throw Refuse(Current.Span, "mCRL2's declarations");
        }
    }

    private Exception Refuse(SourceSpan span, string feature)
    {
        Diagnostics.UnsupportedFeature(span, feature);
        return GiveUp();
    }
}
