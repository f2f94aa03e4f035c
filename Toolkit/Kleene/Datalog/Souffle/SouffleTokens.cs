using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>What the tokens of a text tell before it is parsed: its dialect, and whether we can run it.</summary>
internal static class SouffleTokens
{
    private const string QualifiedName = "a.b";

    private static readonly (string Words, string Feature, string Remedy)[] Refusals =
    [
        ("[ nil", "records", "Give each field a column of its own."),
        ("$", "algebraic data types and counter", "Use one relation for each branch, with explicit identifiers."),
        ("@ .functor", "user-defined functors", "Give the function as a relation."),
        ("cat ord strlen substr contains match to_number to_string to_float to_unsigned",
            "string and conversion functors",
            "Give the function as a relation. If this is a name of your own, change it: Soufflé reserves it."),
        ("band bor bxor bnot bshl bshr bshru land lor lxor lnot", "bitwise and logical operators",
            "Use + - * / % ^, min, max and comparisons."),
        ("range autoinc", "generators", "Count with a rule, as in n(0). n(x + 1) :- n(x), x < 9."),
        ("mean", "floating-point mean", "Divide a sum by a count."),
        ("as", "type conversions", "Remove it: Kleene tells only numbers from symbols."),
        ("eqrel", "equivalence relations", "Write the rules for reflexivity, symmetry and transitivity."),
        ("choice-domain", "choice", "Pick the least candidate, with min or with a negation."),
        (".comp .init .override", "components", "Write out the relations and rules of each instance."),
        ("# .include .once", "preprocessor", "Put the whole program in one file, without macros."),
        (QualifiedName, "qualified names", "Write '_' in place of the full stop."),
        (".pragma", "pragmas", "Remove it."),
        (".limitsize", "size limits", "Bound the recursion in a rule, or give --max-facts."),
    ];

    private static readonly Dictionary<string, (string Feature, string Remedy)> RefusalOf = Refusals
        .SelectMany(row => row.Words.Split(' ').Select(word => (word, (row.Feature, row.Remedy))))
        .ToDictionary();

    private static readonly Lexicon EitherDialect =
        new(".", "(") { LineComments = ["%", "//"], BlockComments = [("/*", "*/")] };

    public static readonly string[] Directives = ["decl", "type", "input", "output", "printsize", "plan"];

    public static Lexicon Lexicon { get; } = new(
        ":- ← ⟵ ⇐ :− :–", ", ∧", "; ∨", "! ¬", "(", ")", "{", "}", ".", ":", "<:", "|", "[", "$", "@", "#",
        "=", "!= ≠", "<", "<= ≤", ">", ">= ≥", "+", "- − –", "* × ·", "/ ÷", "%", "^", "choice-domain")
    {
        LineComments = ["//"],
        BlockComments = [("/*", "*/")],
        Keywords = [.. Directives, "number", "symbol", "true", "false", "count", "sum", "min", "max"],
        NameStarts = "?",
        NameParts = "?",
    };

    /// <summary>Whether a text has a <c>.decl</c> directive, outside comments and quotes.</summary>
    public static bool IsSouffle(SourceText source) =>
        source.Text.Contains(".decl") && Words(source, EitherDialect).Any(word => word.Text == ".decl");

    /// <summary>Names each feature outside our part of the language, once, and tells whether there was any.</summary>
    public static bool ReportUnsupported(SourceText source, DiagnosticBag diagnostics)
    {
        var refused = Words(source, Lexicon)
            .Where(word => RefusalOf.ContainsKey(word.Text))
            .DistinctBy(word => RefusalOf[word.Text].Feature)
            .ToList();
        foreach (var (text, span) in refused)
        {
            diagnostics.Unsupported(span, $"{RefusalOf[text].Feature} ('{text}')", RefusalOf[text].Remedy);
        }

        return refused.Count > 0;
    }

    /// <summary>
    /// A directive is a full stop, a name right after it, and no parenthesis: <c>a().b().</c> has none.
    /// </summary>
    public static bool IsDirective(Token dot, Token name, Token next) =>
        dot.Is(".") && name.Kind == TokenKind.Name && name.Span.Start == dot.Span.End && !next.Is("(");

    private static bool IsAttachedDot(Token dot, Token name) => dot.Is(".") && dot.Span.Start == name.Span.End;

    /// <summary>The names and symbols of a text, with each directive as one word.</summary>
    private static IEnumerable<(string Text, SourceSpan Span)> Words(SourceText source, Lexicon lexicon)
    {
        // The parser reads the text again, and reports what the lexer finds.
        var lexer = new Lexer(source, lexicon, new DiagnosticBag());
        Token before = default;
        for (Token token = lexer.Next(), next; token.Kind != TokenKind.End; (before, token) = (token, next))
        {
            next = lexer.Next();
            if (IsDirective(before, token, next))
            {
                yield return ($".{token.Text}", before.Span.Through(token.Span));
            }
            else if (before.Is("decl") && token.Kind == TokenKind.Name && IsAttachedDot(next, token))
            {
                yield return (QualifiedName, token.Span.Through(next.Span));
            }
            else if (token.Kind is TokenKind.Name or TokenKind.Symbol)
            {
                yield return (token.Text, token.Span);
            }
        }
    }
}
