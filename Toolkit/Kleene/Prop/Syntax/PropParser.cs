using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Prop;

/// <summary>
/// Reads a .prop text. From tightest to loosest: ~, &amp;, |, -> (to the right), &lt;->. Formulas with commas between
/// them are a conjunction, and the argument <c>A, B |= C</c> is the formula <c>A &amp; B -> C</c>.
/// </summary>
internal sealed class PropParser : Parser
{
    private readonly Dictionary<string, string> spellings = new(VariableNames.Comparer);
    private readonly HashSet<Formula> bracketed = new(ReferenceEqualityComparer.Instance);
    private Formula? unclear;

    private PropParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(source, Lexicon, diagnostics, limits)
    {
    }

    public static Lexicon Lexicon { get; } = Notation.LexiconWith([], @"|= ⊨ ⊧ ⊢ ∴ \models \vDash \vdash \therefore");

    public static Formula? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new PropParser(source, diagnostics, limits);
        var formula = parser.ParseWhole(parser.ParseText);
        if (formula is not null)
        {
            parser.Warn(formula);
        }

        return formula;
    }

    /// <summary>The canonical symbol that a token is or spells, or nothing.</summary>
    public static string SymbolOf(Token token) => token switch
    {
        { Kind: TokenKind.Symbol } => token.Text,
        { Kind: TokenKind.Name } => Notation.SymbolOf(token.Text) ?? "",
        { Kind: TokenKind.Number, Text: "1" } => "⊤",
        { Kind: TokenKind.Number, Text: "0" } => "⊥",
        _ => "",
    };

    public static bool IsName(Token token) => token.Kind == TokenKind.Name && SymbolOf(token) == "";

    public static bool BeginsFormula(Token token) =>
        IsName(token) || SymbolOf(token) is "(" or "[" or "{" or "~" or "⊤" or "⊥";

    private bool At(string symbol) => SymbolOf(Current) == symbol;

    private Formula ParseText()
    {
        var first = Current;
        bool isSet = AtSetOfPremises() && Accept("{");
        var premises = At("|=") || (isSet && At("}")) ? [] : ParseList();
        if (isSet)
        {
            Close(first);
        }

        var formula = premises is [var only] ? only : Formula.All(premises) with { Span = From(first) };
        if (Accept("|="))
        {
            var conclusion = Nested(ParseFormula);
            formula = premises.Count == 0 ? conclusion : new Implies(formula, conclusion) { Span = From(first) };
            Accept(".");
        }

        if (SymbolOf(Current) is ")" or "]" or "}")
        {
            Diagnostics.UnopenedBracket(Current.Span);
            throw GiveUp();
        }

        return AtEnd
            ? formula
            : throw Unexpected("a connective or the end of the text", PropErrors.ForConnective(Current));
    }

    private bool AtSetOfPremises()
    {
        int distance = 0;
        for (int depth = At("{") ? 1 : 0; depth > 0 && Peek(++distance).Kind != TokenKind.End;)
        {
            depth += Peek(distance).Is("{") ? 1 : Peek(distance).Is("}") ? -1 : 0;
        }

        return At("{") && Peek(distance + 1).Is("|=");
    }

    private List<Formula> ParseList()
    {
        List<Formula> formulas = [ParseFormula()];
        while ((Accept(",") || Accept(";") || Accept(".")) && !AtEnd && !At("|="))
        {
            // Some books write "and" as a dot, which must not be taken for the loosest connective.
            if (Previous.Is(".") && (Previous.Span.Text != "." || Previous.Span.End == Current.Span.Start))
            {
                Diagnostics.UnexpectedToken(Previous, "a connective", "Write & for 'and'.");
                throw GiveUp();
            }

            formulas.Add(ParseFormula());
        }

        return formulas;
    }

    private Formula ParseFormula()
    {
        var first = Current;
        return LeftChain(
            ParseImplication, () => At("<->"), (left, _, right) => Joined(new Iff(left, right), first));
    }

    private Formula ParseImplication()
    {
        var first = Current;

        // On a typewriter the letter v is the sign for 'or'.
        var left = ParseRow(ParseConjunction, () => At("|") || Current.Is("v"), Formula.Any);
        if (!At("->"))
        {
            return left;
        }

        Advance();
        return Joined(new Implies(left, Nested(ParseImplication)), first);
    }

    private Formula ParseConjunction() => ParseRow(ParseUnary, () => At("&"), Formula.All);

    private Formula ParseRow(Func<Formula> parseOperand, Func<bool> atSign, Func<List<Formula>, Formula> join)
    {
        var first = Current;
        List<Formula> operands = [parseOperand()];
        while (atSign())
        {
            Advance();
            operands.Add(parseOperand());
        }

        return operands is [var only] ? only : Joined(join(operands), first);
    }

    private Formula Joined(Formula outer, Token first)
    {
        outer = outer with { Span = From(first) };
        bool isUnclear = outer.Children().Any(inner =>
            !bracketed.Contains(inner) && (outer, inner) is (Or, And) or (_, Implies or Iff));
        unclear ??= isUnclear ? outer : null;
        return outer;
    }

    private Formula ParseUnary()
    {
        var first = Current;
        switch (SymbolOf(first))
        {
            case "~":
                Advance();
                return new Not(Nested(ParseUnary)) { Span = From(first) };
            case "⊤" or "⊥":
                return new Truth(SymbolOf(Advance()) == "⊤") { Span = first.Span };
            case "(" or "[" or "{":
                Advance();
                var inner = Nested(ParseFormula);
                Close(first);
                bracketed.Add(inner);
                return inner;
            default:
                return IsName(first) ? ParseVariable() : throw Unexpected("a formula", PropErrors.ForOperand(first));
        }
    }

    private Variable ParseVariable()
    {
        var name = Advance();
        if (At("(") && Current.Span.Start == name.Span.End)
        {
            Diagnostics.VariableWithArguments(name);
            throw GiveUp();
        }

        if (!spellings.TryAdd(name.Text, name.Text) && spellings[name.Text] != name.Text)
        {
            Diagnostics.TwoSpellings(name, spellings[name.Text]);
        }

        return new Variable(spellings[name.Text]) { Span = name.Span };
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

        throw Unexpected($"a connective or '{closer}'", PropErrors.ForConnective(Current));
    }

    private void Warn(Formula formula)
    {
        if (unclear is not null)
        {
            Diagnostics.UnclearGrouping(unclear);
        }

        if (spellings.Values.All(name => name is "T" or "F" || !char.IsUpper(name[0]))
            && formula.Subtrees().FirstOrDefault(part => part is Variable("T" or "F")) is Variable letter)
        {
            Diagnostics.LetterForConstant(letter);
        }
    }
}
