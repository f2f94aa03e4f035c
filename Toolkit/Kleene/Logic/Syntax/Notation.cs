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

    public static Lexicon Lexicon { get; } = LexiconWith();

    /// <summary>A language that has formulas inside it adds its own symbols to theirs.</summary>
    public static Lexicon LexiconWith(params string[] symbols) => new([.. Symbols, .. symbols])
    {
        LineComments = ["%", "#", "//"],
        BlockComments = [("/*", "*/")],
        NameParts = "'′’₀₁₂₃₄₅₆₇₈₉",
    };

    /// <summary>The symbol that a word stands for, if it is reserved.</summary>
    public static string? SymbolOf(string word) => word switch
    {
        "forall" or "Forall" or "ForAll" or "FORALL" => "∀",
        "exists" or "Exists" or "EXISTS" => "∃",
        "not" or "NOT" => "~",
        "and" or "AND" => "&",
        "or" or "OR" => "|",
        "implies" or "IMPLIES" => "->",
        "iff" or "IFF" => "<->",
        "true" or "True" or "TRUE" => "⊤",
        "false" or "False" or "FALSE" => "⊥",
        "lfp" or "LFP" => "μ",
        "gfp" or "GFP" => "ν",
        _ => null,
    };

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
