using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Logic.Dynamic;

/// <summary>
/// Reads a .dyn text: as a .fo text, but with modalities, and with square brackets for those alone.
/// In a command * binds tightest, then ; and then +, and the body of a procedure reaches as far as it can.
/// A name that is assigned anywhere is a variable.
/// </summary>
internal sealed class DynamicParser : FormulaParser
{
    private const string Forms =
        "A command is x := term, formula?, skip, a; b, a + b, (a)*, a set {a, b} or a procedure mu S. a.";

    private const string Calls =
        "A test ends with ?. A procedure S can be called only inside mu S. …, and not from a test in there.";

    public static readonly Lexicon Lexicon =
        Notation.LexiconWith(["skip"], "< ⟨ 〈", "> ⟩ 〉", "?", "* ∗", "+ ∪", "← ⟵");

    private readonly HashSet<string> variables;
    private ImmutableHashSet<string> procedures = [];

    private DynamicParser(SourceText source, HashSet<string> variables, DiagnosticBag diagnostics, Limits limits)
        : base(source, Lexicon, diagnostics, limits)
    {
        this.variables = variables;
    }

    public static OpenFormula? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        // A first reading only collects the variables.
        HashSet<string> variables = [];
        new DynamicParser(source, variables, new DiagnosticBag(), limits).Parse();
        return new DynamicParser(source, variables, diagnostics, limits).Parse();
    }

    protected override Term Unbound(Token name) => VariableOrConstant(name, variables);

    protected override Formula? ParseOwnFormula() => Current.Is("<") || Current.Is("[") ? Nested(ParseModality) : null;

    private OpenFormula? Parse()
    {
        ValueList<Variable>? header = null;
        Formula body = new Truth(true);
        bool isRead = Attempt(() =>
        {
            header = ParseHeader();
            variables.UnionWith(header?.Names() ?? []);
            body = ParseFormula();
            Accept(".");
            Expect(TokenKind.End, "a connective or the end of the text", LogicErrors.ForConnective(Current));
        });
        if (!isRead)
        {
            return null;
        }

        var vocabulary = DynamicFormulas.Vocabulary(body);
        LogicChecks.Check(vocabulary, Diagnostics);
        string[] free = [.. DynamicFormulas.Free(body).Order(Elements.DisplayOrder)];
        foreach (string name in free.Except(header?.Names() ?? free))
        {
            var use = vocabulary.Terms().First(term => term == new Variable(name) && term.Span.Length > 0);
            Diagnostics.NotInHeader(new Token(TokenKind.Name, name, use.Span));
        }

        return Failed ? null : new OpenFormula(header ?? [.. free.Select(name => new Variable(name))], body);
    }

    private Modality ParseModality()
    {
        var opener = Advance();
        var command = ParseCommand();
        Expect(opener.Is("<") ? ">" : "]", Forms);
        var quantifier = opener.Is("<") ? Quantifier.Exists : Quantifier.Forall;
        return new Modality(quantifier, command, ParseUnary()) { Span = From(opener) };
    }

    private Command ParseCommand() => ParseList("+", ParseSequence, options => new Union(options));

    private Command ParseSequence() => ParseList(";", ParseRepeated, steps => new Sequence(steps));

    private Command ParseList(string separator, Func<Command> parse, Func<ValueList<Command>, Command> combine)
    {
        List<Command> parts = [parse()];
        while (Accept(separator))
        {
            parts.Add(parse());
        }

        return parts is [var only] ? only : combine([.. parts]);
    }

    private Command ParseRepeated()
    {
        var first = Current;
        var command = Nested(ParseSimple);
        while (Accept("*"))
        {
            command = new Star(command is Star(var body) ? body : command) { Span = From(first) };
        }

        return command;
    }

    private Command ParseSimple()
    {
        if (Accept("{"))
        {
            var set = Current.Is("}") ? new Union([]) : ParseList(",", ParseCommand, options => new Union(options));
            Expect("}", Forms);
            return set;
        }

        if (Current.Is("(") && IsBracketedCommand() && Accept("("))
        {
            var inner = ParseCommand();
            Expect(")", Forms);
            return inner;
        }

        if (IsName(Current) && (Peek().Is(":=") || Peek().Is("←")))
        {
            string variable = Advance().Text;
            variables.Add(variable);
            Advance();
            return new Update(variable, ParseTerm());
        }

        if (Accept("skip"))
        {
            return new Sequence([]);
        }

        // The word is not reserved: 'mu v p?' tests a disjunction.
        if (At("μ") || (Current.Is("mu") && IsName(Peek()) && (!Peek().Is("v") || Peek(2).Is("."))))
        {
            return ParseProcedure();
        }

        bool isNameAlone = IsName(Current) && EndsCommand(Peek());
        if (isNameAlone && procedures.Contains(Current.Text))
        {
            return new ProcedureCall(Advance().Text);
        }

        var condition = BeginsFormula(Current) || Current.Is("<")
            ? WithProcedures([], ParseFormula)
            : throw Unexpected("a command", Forms);
        Expect("?", isNameAlone ? Calls : Forms);
        return new Test(condition);
    }

    private Procedure ParseProcedure()
    {
        const string Form = "A procedure has a name and a body: mu S. {skip, x := f(x); S}.";
        var first = Advance();
        string name = IsName(Current) && !Current.Is("skip") ? Advance().Text : throw Unexpected("a name", Form);
        Expect(".", Form);
        return new Procedure(name, WithProcedures(procedures.Add(name), ParseCommand)) { Span = From(first) };
    }

    private T WithProcedures<T>(ImmutableHashSet<string> callable, Func<T> parse)
    {
        var outer = procedures;
        procedures = callable;
        var result = parse();
        procedures = outer;
        return result;
    }

    private static bool EndsCommand(Token token) =>
        token.Kind == TokenKind.End || SymbolOf(token) is ";" or "+" or "*" or "," or ")" or "}" or ">" or "]";

    /// <summary>A bracket around a formula is followed by more of the formula, or by the question mark.</summary>
    private bool IsBracketedCommand()
    {
        int next = 1;
        for (int depth = 1; depth > 0 && depth <= Limits.Nesting && Peek(next).Kind != TokenKind.End; next++)
        {
            depth += Peek(next).Is("(") ? 1 : Peek(next).Is(")") ? -1 : 0;
        }

        return SymbolOf(Peek(next)) is not ("?" or "&" or "|" or "->" or "<->") && !BeginsFormula(Peek(next));
    }
}
