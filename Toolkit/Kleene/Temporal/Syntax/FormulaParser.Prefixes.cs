using Kleene.Core;

namespace Kleene.Temporal;

// What a formula can begin with: prefix operators, binders, brackets and atoms.
internal sealed partial class FormulaParser
{
    private bool BeginsFormula(Token token) => token.Kind switch
    {
        TokenKind.SingleQuoted or TokenKind.DoubleQuoted => true,
        TokenKind.Name => !Notation.IsInfixWord(token.Text) || boundVariables.Contains(token.Text),
        TokenKind.Symbol => token.Text.Length == 1 && "!([<⊤⊥μν◇□○∀∃".Contains(token.Text[0]),
        _ => false,
    };

    private bool IsFollowedByFormula() => Peek().Span.Line == Current.Span.Line && BeginsFormula(Peek());

    private Formula ParsePrefixed()
    {
        var first = Current;
        var formula = first switch
        {
            { Kind: TokenKind.SingleQuoted or TokenKind.DoubleQuoted } => new Proposition(Advance().Text),
            { Kind: TokenKind.Name } => ParseFromWord(),
            _ => ParseFromSymbol(),
        };
        return first.Is("(") ? formula : formula with { Span = From(first) };
    }

    private Formula ParseFromSymbol()
    {
        if (!BeginsFormula(Current))
        {
            throw Unexpected(
                "a formula", "A formula begins with a proposition, a bracket, or an operator such as ! or AG.");
        }

        var symbol = Advance();
        return symbol.Text switch
        {
            "!" => new Not(Nested(ParsePrefixed)),
            "(" => ParseBracketed(ParseImplication, ")"),
            "⊤" or "⊥" => new Truth(symbol.Is("⊤")),
            "μ" => ParseFixpoint(Extremum.Least),
            "ν" => ParseFixpoint(Extremum.Greatest),
            "∃" => ParseOperators(symbol, "E"),
            "∀" => ParseOperators(symbol, "A"),
            "○" => ParseOperators(symbol, "X"),
            "◇" when isLinearTime || isUnderPathQuantifier => ParseOperators(symbol, "F"),
            "□" when isLinearTime || isUnderPathQuantifier => ParseOperators(symbol, "G"),
            "<" when isLinearTime && Accept(">") => ParseOperators(symbol, "F"),
            "[" when isLinearTime && Accept("]") => ParseOperators(symbol, "G"),
            "◇" => new Modality(Quantifier.Some, NamedAction.Default, Nested(ParsePrefixed)),
            "□" => new Modality(Quantifier.Every, NamedAction.Default, Nested(ParsePrefixed)),
            "<" => new Modality(Quantifier.Some, ParseActionsUpTo(">"), Nested(ParsePrefixed)),
            _ => new Modality(Quantifier.Every, ParseActionsUpTo("]"), Nested(ParsePrefixed)),
        };
    }

    private Formula ParseFromWord()
    {
        // X, Y and Z are favourite variables too. Once bound, they are operators only before a formula.
        bool isOperator = Notation.IsPrefixWord(Current.Text) && IsFollowedByFormula();
        bool isVariable = boundVariables.Contains(Current.Text) && !isOperator;
        RefuseData();
        var word = Advance();
        return word.Text switch
        {
            _ when isVariable => new FixpointVariable(word.Text),
            _ when Notation.AsTruth(word.Text) is { } value => new Truth(value),
            "mu" => ParseFixpoint(Extremum.Least),
            "nu" => ParseFixpoint(Extremum.Greatest),
            _ when Notation.IsBoundedWord(word.Text) => ParseOperators(word, word.Text.Replace("B", "")),
            _ when Notation.IsPrefixWord(word.Text) => ParseOperators(word, word.Text),
            _ when Notation.IsInfixWord(word.Text) => throw LacksOperand(word),
            _ => AsProposition(word),
        };
    }

    private Proposition AsProposition(Token name)
    {
        if (Current.Is("@"))
        {
            throw Refuse(From(name), "timed formulas");
        }

        if (Notation.SeemingOperators(name.Text) is { Length: > 0 } operators)
        {
            Diagnostics.SeemsGlued(name, operators);
        }

        return new Proposition(name.Text);
    }

    /// <summary>
    /// Applies the operators that one word spells, from the one at a position on, to what follows the word.
    /// </summary>
    private Formula ParseOperators(Token word, string letters, int position = 0)
    {
        char letter = letters[position];
        bool isLast = position == letters.Length - 1;
        var window = isLast ? ParseWindowOf(letter, isBare: Notation.IsBoundedWord(word.Text)) : null;
        if (isLast && !BeginsFormula(Current))
        {
            throw LacksOperand(word);
        }

        bool isQuantifier = letter is 'A' or 'E';
        bool wasUnderPathQuantifier = isUnderPathQuantifier;
        isUnderPathQuantifier |= isQuantifier;
        var operand = Nested(() =>
            !isLast ? ParseOperators(word, letters, position + 1)
            : isQuantifier && Accept("[") ? ParseBracketed(() => ParseBinaryTenses(ParseImplication), "]")
            : ParsePrefixed());
        isUnderPathQuantifier = wasUnderPathQuantifier;

        var span = (word.Span with { Start = word.Span.Start + position }).Through(Previous.Span);
        return isQuantifier
            ? new PathQuantification(letter == 'A' ? Quantifier.Every : Quantifier.Some, operand) { Span = span }
            : new UnaryTemporal(Notation.AsUnaryTense(letter), operand, window) { Span = span };
    }

    private Formula ParseBracketed(Func<Formula> parseInside, string closer)
    {
        var opener = Previous;
        bool wasInSquareBrackets = isInSquareBrackets;
        isInSquareBrackets = closer == "]";
        var inside = Nested(parseInside);
        isInSquareBrackets = wasInSquareBrackets;
        Expect(closer, RemedyAfterFormula($"Close the bracket opened at {opener.Span.Line}:{opener.Span.Column}."));
        return inside;
    }

    private Fixpoint ParseFixpoint(Extremum extremum)
    {
        const string Remedy = "Write a fixpoint as in 'mu X. p | <>X'.";
        var variable = Expect(TokenKind.Name, "a variable", Remedy);
        if (Current.Is("("))
        {
            throw Refuse(variable.Span, "fixpoint variables with data parameters");
        }

        Expect(".", Remedy);
        boundVariables.Add(variable.Text);
        var body = Nested(ParseImplication);
        boundVariables.RemoveAt(boundVariables.Count - 1);
        return new Fixpoint(extremum, variable.Text, body);
    }

    private void RefuseData()
    {
        if (Current.Is("forall") || Current.Is("exists"))
        {
            throw Refuse(Current.Span, $"quantifiers over data ('{Current.Text}')");
        }

        if (Current.Is("val") && Peek().Is("(") && IsFollowedByFormula())
        {
            throw Refuse(Current.Span, "data expressions ('val')");
        }
    }

    private Exception LacksOperand(Token word)
    {
        Diagnostics.OperatorWithoutOperand(word);
        return GiveUp();
    }
}
