using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>
/// How the algebra is spelt. No word is reserved, since schemas have relations called <c>project</c> and
/// <c>product</c>: the parser tells an operator by its place.
/// </summary>
internal static class Notation
{
    public const string Closure = "⁺";

    /// <summary>The symbols of <see cref="Operator"/>, in its order.</summary>
    private const string Operators = "×⋈⋉▷÷∩∪−";

    /// <summary>The symbols of <see cref="Comparator"/>, in its order.</summary>
    private const string Comparators = "=≠<≤>≥";

    private static readonly string[] Subscripted =
    [
        @"π Π ∏ ϖ \pi \Pi \project",
        @"σ Ϭ ϭ \sigma \select",
        @"ρ ϱ \rho \varrho \rename",
        @"⋈ ⨝ ⧓ ∞ |><| |x| |X| >< ▷◁ ⊳⊲ \bowtie \Join \join",
        @"⋉ |>< \ltimes \semijoin",
        @"▷ ⊳ \triangleright \rhd \antijoin",
    ];

    private static readonly string[] Symbols =
    [
        "(", ")", "[", "]", "{", "}", ",", ";", ".", ":", "/", "*", ":= ≔",
        @"× ✕ ⨯ ╳ \times \cross", @"÷ \div", @"∩ ⋂ \cap \intersect", @"∪ ⋃ \cup \union",
        @"− - – — ∖ \ \setminus \diff \minus", "⁺ + ^+ ^{+}",
        "= ==", @"≠ != <> /= \neq \ne", @"< \lt", @"≤ <= =< ⩽ \le \leq \leqslant", @"> \gt",
        @"≥ >= ⩾ \ge \geq \geqslant",
        @"∧ & && ^ ⋀ /\ \land \wedge", @"∨ | || ⋁ \/ \lor \vee", @"¬ ! ~ \neg \lnot",
        @"→ -> ↦ ⟶ \to \rightarrow \mapsto", @"← <- ⟵ \gets \leftarrow",
    ];

    // Each row is a symbol, and then the words for it.
    private static readonly string[][] Words =
    [
        ["π", "project", "projection", "proj", "pi"],
        ["σ", "select", "selection", "sigma"],
        ["ρ", "rename", "rho"],
        [Closure, "closure", "tc"],
        ["×", "product", "times", "cross"],
        ["⋈", "join", "bowtie", "natural", "inner", "theta", "natjoin"],
        ["⋉", "semijoin", "semi"],
        ["▷", "antijoin", "anti"],
        ["÷", "divide", "division", "div", "divided"],
        ["∩", "intersect", "intersection"],
        ["∪", "union"],
        ["−", "minus", "difference", "diff", "except"],
        ["∧", "and"],
        ["∨", "or"],
        ["¬", "not"],
    ];

    private static readonly Dictionary<string, string> SymbolsOfWords = Words.SelectMany(row => row[1..]).ToDictionary(
        word => word, word => Words.First(row => row.Contains(word))[0], StringComparer.OrdinalIgnoreCase);

    public static Lexicon Lexicon { get; } =
        new([.. Subscripted.Select(row => $"{row} {row.Replace(" ", "_ ")}_"), .. Symbols])
        {
            LineComments = ["%", "--", "//", "#"],
            BlockComments = [("/*", "*/")],
            NameParts = "#'′₀₁₂₃₄₅₆₇₈₉",
            Keywords = [.. Words.Select(row => row[1]), "values", "key", "foreign", "references"],
        };

    /// <summary>The symbol that a token is, or that it stands for if it is an operator's word.</summary>
    public static string? SymbolOf(Token token) => token.Kind switch
    {
        TokenKind.Symbol => token.Text,
        TokenKind.Name => SymbolOf(token.Text),
        _ => null,
    };

    public static string? SymbolOf(string word) => SymbolsOfWords.GetValueOrDefault(word.TrimEnd('_'));

    public static string Of(Operator sign) => $"{Operators[(int)sign]}";

    public static string Of(Comparator sign) => $"{Comparators[(int)sign]}";

    public static Operator? OperatorOf(string? symbol) =>
        symbol is [var only] && Operators.IndexOf(only) is >= 0 and var place ? (Operator)place : null;

    public static Comparator? ComparatorOf(Token token) =>
        token is { Kind: TokenKind.Symbol, Text: [var only] } && Comparators.IndexOf(only) is >= 0 and var place
            ? (Comparator)place
            : null;

    /// <summary>Union and difference bind least, then intersection, and then all the others.</summary>
    public static int PrecedenceOf(Operator sign) => sign switch
    {
        Operator.Union or Operator.Difference => 0,
        Operator.Intersection => 1,
        _ => 2,
    };

    /// <summary>As in SQL, capitals do not tell names apart.</summary>
    public static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Facts begin with a small letter, so <c>Student</c> and <c>STUDENT</c> are <c>student</c>.</summary>
    public static string InData(string word) =>
        word.Any(char.IsLower) ? char.ToLowerInvariant(word[0]) + word[1..] : word.ToLowerInvariant();

    /// <summary>A relation's name where it is used.</summary>
    public static string Used(string name) =>
        Lexicon.Tokenize(new SourceText("", name)) is [{ Kind: TokenKind.Name } only] && only.Text == name
            && SymbolOf(name) is null && Markup.IsPlain(name)
            ? name
            : FactPrinter.Quote(name, '\'');

    /// <summary>A relation's name where it is declared. There, quotes also keep a capital.</summary>
    public static string Declared(string name) =>
        name.Length > 0 && InData(name) == name ? Used(name) : FactPrinter.Quote(name, '\'');
}
