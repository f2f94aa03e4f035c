using Kleene.Core;
using Kleene.Datalog.Souffle.Preprocessing;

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
        ("ord", "internal numbers of symbols", "Compare the symbols themselves: < orders them by their characters."),
        ("to_unsigned", "type 'unsigned'", "Use 'number', a signed integer of 32 bits."),
        ("autoinc recursive_iteration_cnt", "counters", "Number the tuples by counting those that come before."),
        ("as", "type conversions", "Write the value alone, as subtypes mix freely; or use to_number or to_string."),
        ("eqrel", "equivalence relations", "Write the rules for reflexivity, symmetry and transitivity."),
        ("choice-domain", "choice", "Pick the least candidate, with min or with a negation."),
        (".comp .init .override", "components", "Write out the relations and rules of each instance."),
        (".lattice", "lattices", "Derive every value, and pick the best with min or max."),
        (QualifiedName, "qualified names", "Write '_' in place of the full stop."),
        (".limitsize", "size limits", "Bound the recursion in a rule."),
    ];

    private static readonly Dictionary<string, (string Feature, string Remedy)> RefusalOf = Refusals
        .SelectMany(row => row.Words.Split(' ').Select(word => (word, (row.Feature, row.Remedy))))
        .ToDictionary();

    private static readonly Lexicon EitherDialect =
        new(".", "(", "#") { LineComments = ["%", "//"], BlockComments = [("/*", "*/")] };

    private static readonly string[] PreprocessorWords = ["#", ".include", ".once", Macros.WordSize];

    public static readonly string[] Directives = ["decl", "type", "input", "output", "printsize", "plan", "pragma"];

    public static Lexicon Lexicon { get; } = new(
        ":- ← ⟵ ⇐ :− :–", ", ∧", "; ∨", "! ¬", "(", ")", "{", "}", ".", ":", "<:", "|", "[", "$", "@", "#",
        "=", "!= ≠", "<", "<= ≤", ">", ">= ≥", "+", "- − –", "* × ·", "/ ÷", "%", "^", "choice-domain",
        "##", "&&", "||", "==")
    {
        LineComments = ["//"],
        BlockComments = [("/*", "*/")],
        Keywords = [.. Directives, "number", "symbol", "float", "true", "false", "count", "sum", "min", "max", "mean"],
        JoinsLines = true,
        NameStarts = "?",
        NameParts = "?",
    };

    /// <summary>
    /// Whether a text has a <c>.decl</c> directive, outside comments and quotes; or includes a file, which may.
    /// </summary>
    public static bool IsSouffle(SourceText source) =>
        (source.Text.Contains(".decl") || source.Text.Contains("include"))
        && Words(new Lexer(source, EitherDialect, new DiagnosticBag()).Next)
            .Any(word => word.Text is ".decl" or ".include" or "#include");

    /// <summary>Null for a text that the preprocessor would leave as it is.</summary>
    public static SourceSpan? FirstUseOfPreprocessor(SourceText source) => PreprocessorWords.Any(source.Text.Contains)
        ? Words(new Lexer(source, Lexicon, new DiagnosticBag()).Next)
            .Where(word => PreprocessorWords.Contains(word.Text))
            .Select(SourceSpan? (word) => word.Span)
            .FirstOrDefault()
        : null;

    /// <summary>Names each feature outside our part of the language, once, and tells whether there was any.</summary>
    public static bool ReportUnsupported(Func<Token> nextToken, DiagnosticBag diagnostics)
    {
        var refused = Words(nextToken)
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
    private static IEnumerable<(string Text, SourceSpan Span)> Words(Func<Token> nextToken)
    {
        Token before = default;
        for (Token token = nextToken(), next; token.Kind != TokenKind.End; (before, token) = (token, next))
        {
            next = nextToken();
            if (IsDirective(before, token, next))
            {
                yield return ($".{token.Text}", before.Span.Through(token.Span));
            }
            else if (before.Is("#") && token.Is("include") && next.Kind == TokenKind.DoubleQuoted)
            {
                yield return ("#include", before.Span.Through(token.Span));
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
