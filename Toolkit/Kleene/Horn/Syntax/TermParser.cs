using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>
/// Reads terms by operator precedence. It recurses as deep as the text is nested, which the limits bound; the elements
/// of a list are read in a loop, and count as one level.
/// </summary>
internal sealed class TermParser
{
    private readonly TermLexer lexer;
    private readonly DiagnosticBag diagnostics;
    private readonly int mostNesting;
    private readonly Dictionary<string, Variable> variables = [];
    private readonly List<Token> mentions = [];
    private Token previous;
    private Token current;
    private Token following;
    private int variableCount;
    private int depth;
    private int deepest;

    public TermParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        this.diagnostics = diagnostics;
        mostNesting = Math.Min(limits.Nesting, DeepStack.MostNesting);
        lexer = new TermLexer(source, diagnostics);
        current = lexer.Next();
        following = lexer.Next();
    }

    public Operators Operators { get; set; } = Operators.Standard;

    /// <summary>What a text in double quotes stands for.</summary>
    public TextForm DoubleQuotes { get; set; } = TextForm.String;

    public bool AtEnd => current.Kind == TokenKind.End;

    /// <summary>The named variables that the last sentence has only once.</summary>
    public IEnumerable<Token> Singletons =>
        mentions.GroupBy(token => token.Text).Where(group => group.Count() == 1).Select(group => group.First());

    /// <summary>Reads a term and its full stop. After a mistake it skips to the next one, and gives null.</summary>
    public (Term Term, SourceSpan Span)? ReadSentence(bool needsFullStop = true)
    {
        variables.Clear();
        mentions.Clear();
        depth = 0;
        var first = current;
        try
        {
            var term = Parse(Operator.Highest, isArgument: false);
            if (needsFullStop || !AtEnd)
            {
                Close(".");
            }

            return (term, From(first));
        }
        catch (GaveUpException)
        {
            while (!AtEnd && Advance() is not { Kind: TokenKind.Symbol, Text: "." })
            {
            }

            return null;
        }
    }

    /// <summary>In an argument or a list, a comma or bar ends the term instead of being an operator.</summary>
    private Term Parse(int most, bool isArgument)
    {
        int deepestOutside = deepest;
        deepest = 0;
        Reach(++depth);
        var first = current;
        var (term, priority) = Primary(most, isArgument);
        while (OperatorAhead(isArgument) is { } next && next.Priority <= most && priority <= next.Left)
        {
            Advance();

            // Each link of a chain such as a - b - c puts all that came before it one level deeper.
            Reach(deepest + 1);
            Term[] operands = next.Fixity == Fixity.Infix ? [term, Parse(next.Right, isArgument)] : [term];
            (term, priority) = (Make(next.Name, first, operands), next.Priority);
        }

        depth--;
        deepest = Math.Max(deepest, deepestOutside);
        return term;
    }

    private Operator? OperatorAhead(bool isArgument)
    {
        if (current.Kind == TokenKind.Symbol)
        {
            return isArgument || current.Text is not ("," or "|")
                ? null
                : Operators.Find(current.Text == "," ? "," : ";", Fixity.Infix);
        }

        var infix = IsAtom(current) && current.Text != "," ? Operators.Find(current.Text, Fixity.Infix) : null;
        var postfix = IsAtom(current) ? Operators.Find(current.Text, Fixity.Postfix) : null;
        return postfix is not null && (infix is null || !BeginsTerm(following)) ? postfix : infix;
    }

    private (Term Term, int Priority) Primary(int most, bool isArgument)
    {
        if (!BeginsTerm(current))
        {
            diagnostics.NoTerm(current);
            throw new GaveUpException();
        }

        var first = Advance();
        return first switch
        {
            { Kind: TokenKind.Number } => (Number(first.Text), 0),
            { Kind: TokenKind.DoubleQuoted } => (Quoted(first), 0),
            { Kind: TokenKind.Symbol } => (Bracketed(first), 0),
            _ when !IsAtom(first) => (VariableNamed(first), 0),
            _ when Touches(first, current) && current.Is("(") => (Application(first, first.Text), 0),
            { Kind: TokenKind.Name, Text: "-" } when current.Kind == TokenKind.Number && Touches(first, current) =>
                (Number("-" + Advance().Text), 0),
            _ when Operators.Find(first.Text, Fixity.Prefix) is { } prefix && AtOperand() => (
                Make(first.Text, first, Parse(Math.Min(prefix.Right, most), isArgument)),
                Math.Min(prefix.Priority, most)),
            _ => (Make(first.Text, first), 0),
        };
    }

    /// <summary>Before an infix operator, a prefix operator is a plain atom, as in <c>- = X</c>.</summary>
    private bool AtOperand() => BeginsTerm(current) && (
        !IsAtom(current)
        || Operators.Find(current.Text, Fixity.Infix) is null
        || Operators.Find(current.Text, Fixity.Prefix) is not null
        || (Touches(current, following) && following.Is("("))
        || !BeginsTerm(following));

    private Term Bracketed(Token opener)
    {
        string closer = opener.Text switch { "(" => ")", "[" => "]", _ => "}" };
        if (closer != ")" && Accept(closer))
        {
            string name = opener.Text + closer;
            return Touches(previous, current) && current.Is("(") ? Application(opener, name)
                : closer == "]" ? Lists.Empty
                : Make(name, opener);
        }

        var inner = closer == "]" ? List() : Parse(Operator.Highest, isArgument: false);
        Close(closer);
        return closer == "}" ? Make("{}", opener, inner) : inner;
    }

    private Term Quoted(Token token) => (token.Span.Text[0] == '`' ? TextForm.Codes : DoubleQuotes) switch
    {
        TextForm.String => new Quotation(token.Text),
        TextForm.Atom => Make(token.Text, token),
        var form => ListOf(
            [.. token.Text.EnumerateRunes().Select(letter =>
                form == TextForm.Codes ? new Integer(letter.Value) : (Term)Make(letter.ToString(), token))],
            Lists.Empty),
    };

    private Term List()
    {
        var items = Arguments();
        return ListOf(items, Accept("|") ? Parse(Operator.Highest, isArgument: true) : Lists.Empty);
    }

    private static Term ListOf(List<Term> items, Term tail)
    {
        var list = tail;
        for (int index = items.Count - 1; index >= 0; index--)
        {
            list = new Compound(Lists.Cell, items[index], list) { IsWritten = true };
        }

        return list;
    }

    private Compound Application(Token first, string name)
    {
        Advance();
        var arguments = current is { Kind: TokenKind.Symbol, Text: ")" } ? [] : Arguments();
        Close(")");
        return Make(name, first, [.. arguments]);
    }

    private List<Term> Arguments()
    {
        List<Term> arguments = [];
        do
        {
            arguments.Add(Parse(Operator.Highest, isArgument: true));
        }
        while (Accept(","));
        return arguments;
    }

    private Term Number(string text)
    {
        if (BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer))
        {
            return new Integer(integer);
        }

        double value = double.Parse(text, CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
        {
            diagnostics.FloatTooLarge(previous.Span);
        }

        return new Float(value);
    }

    private Variable VariableNamed(Token token)
    {
        if (token.Text[0] != '_')
        {
            mentions.Add(token);
        }

        return token.Text != Variable.Anonymous && variables.TryGetValue(token.Text, out var known)
            ? known
            : variables[token.Text] = new Variable(token.Text, variableCount++);
    }

    private Compound Make(string name, Token first, params ReadOnlySpan<Term> arguments) =>
        new(new Functor(name, arguments.Length, From(first)), arguments) { IsWritten = true };

    private static bool IsAtom(Token token) => token.Kind == TokenKind.SingleQuoted
        || (token.Kind == TokenKind.Name && !Characters.BeginsVariable(token.Text[0]));

    private static bool BeginsTerm(Token token) => token.Kind is not (TokenKind.End or TokenKind.Stray)
        && (token.Kind != TokenKind.Symbol || token.Text is "(" or "[" or "{");

    private static bool Touches(Token left, Token right) => left.Span.End == right.Span.Start;

    private SourceSpan From(Token first) => first.Span.Through(previous.Span);

    private Token Advance()
    {
        (previous, current, following) = (current, following, lexer.Next());
        return previous;
    }

    private bool Accept(string symbol)
    {
        bool isThere = current.Kind == TokenKind.Symbol && current.Text == symbol;
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    private void Close(string symbol)
    {
        if (!Accept(symbol))
        {
            diagnostics.UnfinishedTerm(previous, current, symbol, OperatorAhead(isArgument: true) is not null);
            throw new GaveUpException();
        }
    }

    private void Reach(int level)
    {
        deepest = Math.Max(deepest, level);
        if (level > mostNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw CoreErrors.NestedTooDeeply(current.Span, level - 1);
        }
    }

    private sealed class GaveUpException : Exception;
}
