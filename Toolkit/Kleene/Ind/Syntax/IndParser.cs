using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// Reads a program: perhaps <c>input x, y</c>, then statements, each on a line of its own or after a semicolon.
/// A name is a variable if the program lists or assigns it, or if it is a letter from u to z. Other names are
/// constants.
/// </summary>
internal sealed class IndParser : FormulaParser
{
    private const string Forms =
        "The statements are y <- exists, y <- forall, y <- term, accept, reject, goto l, and if test then goto l.";

    private readonly HashSet<string> variables;
    private readonly List<Statement> statements = [];
    private ValueList<string>? inputs;

    private IndParser(SourceText source, HashSet<string> variables, DiagnosticBag diagnostics, Limits limits)
        : base(source, Lexicon, diagnostics, limits)
    {
        this.variables = variables;
    }

    public static string[] Keywords { get; } = ["input", "if", "then", "else", "goto", "accept", "reject"];

    public static Lexicon Lexicon { get; } = Notation.LexiconWith(Keywords, "<- <-- ← ⟵");

    private bool AtLineStart =>
        Previous.Span.Source is null || Previous.Is(";") || Previous.Span.Line < Current.Span.Line;

    public static IndProgram? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        // A variable may be read above the line that assigns it, so a first reading only collects the variables.
        HashSet<string> variables = [];
        new IndParser(source, variables, new DiagnosticBag(), limits).ParseText();
        var parser = new IndParser(source, variables, diagnostics, limits);
        parser.ParseText();
        if (!parser.Failed && parser.statements.Count == 0)
        {
            diagnostics.NoStatements(parser.Current.Span);
        }

        return parser.Failed ? null : IndChecks.Check(parser.inputs, [.. parser.statements], diagnostics);
    }

    protected override Term Unbound(Token name) => VariableOrConstant(name, variables);

    protected override bool EndsFormula(Token token) => IsKeyword(token);

    private static bool IsKeyword(Token token) => token.Kind == TokenKind.Name && Keywords.Contains(token.Text);

    private static bool IsLabel(Token token) => token.Kind == TokenKind.Number || (IsName(token) && !IsKeyword(token));

    private void ParseText() => ParseStatements(ParseLine, () => AtLineStart && !Current.Is("else"));

    private void ParseLine()
    {
        if (statements.Count == 0 && inputs is null && Accept("input"))
        {
            inputs = AtEnd || AtLineStart ? [] : ParseVariables();
        }
        else
        {
            var first = Current;
            string? label = IsLabel(Current) && Peek().Is(":") ? ParseLabel() : null;
            statements.Add(ParseStatement() with { Label = label, Span = From(first) });
        }

        if (!Accept(";") && !Accept(".") && !AtEnd && !AtLineStart)
        {
            throw Unexpected("the end of the line", IndErrors.ForLineEnd(Current));
        }
    }

    private string ParseLabel()
    {
        var name = Advance();
        Advance();
        return name.Text;
    }

    private Statement ParseStatement()
    {
        if (Accept("if"))
        {
            var test = EndsFormula(Current) ? throw Unexpected("a test", "Write one, such as x = y.") : ParseFormula();
            if (!Current.Is("goto") && !Accept("then"))
            {
                throw Unexpected("a connective or 'then'", IndErrors.ForThen(Current));
            }

            return new Conditional(test, ParseTarget(), Accept("else") ? ParseTarget() : null);
        }

        if (Current.Is("input"))
        {
            throw Unexpected("a statement", "There is one 'input' line, and it comes first.");
        }

        return Peek().Is("<-") || Peek().Is(":=") || Peek().Is(",") ? ParseAssignment() : new Transfer(ParseTarget());
    }

    private Statement ParseAssignment()
    {
        var first = Current;
        var assigned = ParseVariables();
        if (!Accept(":="))
        {
            Expect("<-", Forms);
        }

        if (At("∃") || At("∀"))
        {
            return new Choice(Players.Wanting(SymbolOf(Advance()) == "∃"), assigned);
        }

        List<Term> terms = [];
        do
        {
            terms.Add(ParseAssignedTerm());
        }
        while (Accept(","));

        if (terms.Count != assigned.Count)
        {
            Diagnostics.UnevenAssignment(From(first), assigned.Count, terms.Count);
        }

        return new Assign(assigned, [.. terms]);
    }

    private Term ParseAssignedTerm()
    {
        if (IsKeyword(Current))
        {
            throw Unexpected("'exists', 'forall' or a term", Forms);
        }

        // A bracket on the next line begins a statement, not the arguments of a function.
        return IsName(Current) && Peek().Span.Line > Current.Span.Line ? Unbound(Advance()) : ParseTerm();
    }

    private ValueList<string> ParseVariables()
    {
        List<Variable> listed = [];
        do
        {
            AddVariable(listed);
            variables.Add(listed[^1].Name);
        }
        while (Accept(","));

        return [.. listed.Names()];
    }

    private Target ParseTarget() =>
        ParseFork(Quantifier.Exists, "|", () => ParseFork(Quantifier.Forall, "&", ParseOperand));

    private Target ParseFork(Quantifier player, string symbol, Func<Target> parseBranch)
    {
        var first = Current;
        List<Target> branches = [parseBranch()];
        while (At(symbol))
        {
            Advance();
            branches.Add(parseBranch());
        }

        return branches is [var only] ? only : new Fork(player, [.. branches]) { Span = From(first) };
    }

    private Target ParseOperand()
    {
        Accept("goto");
        var first = Current;
        if (At("~"))
        {
            Advance();
            return new Opposite(Nested(ParseOperand)) { Span = From(first) };
        }

        if (Accept("("))
        {
            var inner = Nested(ParseTarget);
            Expect(")", "Join labels with 'and', 'or' and 'not', and close each bracket.");
            return inner;
        }

        if (Accept("accept") || Accept("reject"))
        {
            return new Halt(first.Is("accept")) { Span = first.Span };
        }

        bool beginsMore = Current.Is("if") || Peek().Is("<-") || Peek().Is(":=");
        if (IsLabel(Current) && !beginsMore && !Peek().Is(":"))
        {
            return new Jump(Advance().Text) { Span = first.Span };
        }

        bool isBranch = Previous.Is("then") || Previous.Is("else") || !(AtLineStart || Previous.Is(":"));
        throw Unexpected(
            isBranch ? "a label, 'accept' or 'reject'" : "a statement",
            isBranch && beginsMore ? "A branch can only jump or halt. Label this statement, and go to it." : Forms);
    }
}
