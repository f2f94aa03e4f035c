using Kleene.Core;

namespace Kleene.Logic;

/// <summary>How formulas are spelt.</summary>
internal static class Notation
{
    private static readonly string[] Symbols =
    [
        @"( \left(", @") \right)", "[", "]", "{", "}", ",", ";", ". · •", ":", ":= ≔", "= ==",
        @"!= ≠ /= ~= <> =/= \= \neq \ne",
        @"~ ! ¬ ∼ \neg \lnot",
        @"& && ∧ ⋀ ˄ ^ /\ \land \wedge",
        @"| || ∨ ⋁ ˅ \/ \lor \vee",
        @"-> --> –> −> —> => ==> → ⇒ ⟶ ⟹ ⊃ "
            + @"\to \rightarrow \Rightarrow \longrightarrow \Longrightarrow \implies \supset",
        @"<-> <--> <=> <==> ↔ ⇔ ⟷ ⟺ ≡ \leftrightarrow \Leftrightarrow \Longleftrightarrow \iff \equiv",
        @"∀ \forall", @"∃ Ǝ \exists", @"∄ \nexists", @"⊤ \top", @"⊥ \bot", "μ µ", "ν",
    ];

    // Each row is a symbol, and then the words for it.
    private static readonly string[][] Words =
    [
        ["∀", "forall", "Forall", "ForAll", "FORALL"],
        ["∃", "exists", "Exists", "EXISTS"],
        ["~", "not", "NOT"],
        ["&", "and", "AND"],
        ["|", "or", "OR"],
        ["->", "implies", "IMPLIES"],
        ["<->", "iff", "IFF"],
        ["⊤", "true", "True", "TRUE"],
        ["⊥", "false", "False", "FALSE"],
        ["μ", "lfp", "LFP"],
        ["ν", "gfp", "GFP"],
    ];

    private static readonly Dictionary<string, string> SymbolsOfWords = Words.SelectMany(row => row[1..])
        .ToDictionary(word => word, word => Words.First(row => row.Contains(word))[0]);

    public static Lexicon Lexicon { get; } = LexiconWith([]);

    /// <summary>A language that has formulas inside it adds its own keywords and symbols to theirs.</summary>
    public static Lexicon LexiconWith(string[] keywords, params string[] symbols) => new([.. Symbols, .. symbols])
    {
        LineComments = ["%", "#", "//"],
        BlockComments = [("/*", "*/")],
        Keywords = [.. SymbolsOfWords.Keys, .. keywords],
        CapitalsAreVariables = true,
        NameParts = "'′’₀₁₂₃₄₅₆₇₈₉",
    };

    /// <summary>The symbol that a word stands for, if it is reserved.</summary>
    public static string? SymbolOf(string word) => SymbolsOfWords.GetValueOrDefault(word);

    /// <summary>
    /// A letter from u to z, with any digits and primes. Such a name is never a constant unless quoted.
    /// </summary>
    public static bool LooksLikeVariable(string name) =>
        name is [(>= 'u' and <= 'z') or (>= 'U' and <= 'Z'), ..] && !name.Skip(1).Any(char.IsLetter);

    /// <summary>Facts begin with a small letter, so <c>Student(Ann)</c> speaks of <c>student(ann)</c>.</summary>
    public static string InData(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    /// <summary>Whether a text is read as one name.</summary>
    public static bool IsWord(string name) =>
        name.Length > 0
        && char.IsLetter(name[0])
        && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
        && Lexicon.SymbolAt(name) is null
        && SymbolOf(name) is null;

    public static string Of(Connective connective) => connective switch
    {
        Connective.And => "&",
        Connective.Or => "|",
        Connective.Implies => "->",
        _ => "<->",
    };

    public static string Of(Extremum extremum) => extremum == Extremum.Least ? "lfp" : "gfp";

    /// <summary>A quantifier without its body: <c>forall x, y</c>.</summary>
    public static string Of(Quantification quantification) =>
        (quantification.Quantifier == Quantifier.Exists ? "exists " : "forall ") + List(quantification.Variables);

    public static string List(IEnumerable<Variable> variables) => string.Join(", ", variables.Names());
}
