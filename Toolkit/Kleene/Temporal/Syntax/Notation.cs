using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>The words and symbols of formulas, on which the parser and the printer must agree.</summary>
internal static partial class Notation
{
    /// <summary>Inside a modality, the step that the plain diamond takes.</summary>
    public const string PlainStep = "_";

    // A single bar is kept apart from the other ways to say "or": inside a modality it makes a multi-action.
    public static Lexicon Lexicon { get; } = new(
        "! ¬ ~", "& && ∧ /\\", "|", "|| ∨ \\/", "⊕", "⊤", "⊥",
        "-> => → ⇒ ⟶ ⟹ ⊃ –> −> —>", "<-> <=> ↔ ⇔ ⟷ ⟺ ≡ <–> <−>",
        "(", ")", "[", "]", "< ⟨ \u2329 \u3008", "> ⟩ \u232A \u3009", ".", "..", ",", ";", "@",
        "μ µ", "ν", "◇ ◊ ⋄ ♢", "□ ◻ ☐ ⬜", "○ ◯", "∀", "∃", "* ∗", "+", "∪", "∩", "∖ \\", "^- ⁻", "ε")
    {
        LineComments = ["--", "%"],

        // The letters of the past are left out, since Y and Z are more often the variables of fixpoints.
        Keywords = ("A E X F G AX EX AF EF AG EG ABF EBF ABG EBG U BU V R W "
            + "mu nu true TRUE True false FALSE False xor xnor nil inter minus").Split(' '),
        CapitalsAreVariables = true,
        NameParts = "'",
    };

    public static bool? AsTruth(string word) => word switch
    {
        "true" or "TRUE" or "True" or "⊤" => true,
        "false" or "FALSE" or "False" or "⊥" => false,
        _ => null,
    };

    /// <summary>The letters stand in the order of <see cref="UnaryTense"/>.</summary>
    public static char Letter(UnaryTense tense) => "XFGYZOH"[(int)tense];

    /// <summary>The letters stand in the order of <see cref="BinaryTense"/>.</summary>
    public static char Letter(BinaryTense tense) => "UVWST"[(int)tense];

    public static char Letter(Quantifier quantifier) => quantifier == Quantifier.Some ? 'E' : 'A';

    public static string Word(Extremum extremum) => extremum == Extremum.Least ? "mu" : "nu";

    public static UnaryTense AsUnaryTense(char letter) => Enum.GetValues<UnaryTense>().First(t => Letter(t) == letter);

    public static BinaryTense? AsBinaryTense(string word) => word switch
    {
        "U" or "BU" => BinaryTense.Until,
        "V" or "R" => BinaryTense.Release,
        "W" => BinaryTense.WeakUntil,
        "S" => BinaryTense.Since,
        "T" => BinaryTense.Triggered,
        _ => null,
    };

    /// <summary>One prefix operator, or several written as one word, such as <c>AGEF</c>.</summary>
    public static bool IsPrefixWord(string word) =>
        IsBoundedWord(word) || word is "Y" or "Z" or "O" or "H" || !word.AsSpan().ContainsAnyExcept("AEXFG");

    public static bool IsBoundedWord(string word) => word is "EBF" or "ABF" or "EBG" or "ABG";

    public static bool IsInfixWord(string word) => word is "xor" or "xnor" || AsBinaryTense(word) is not null;

    /// <summary>
    /// The operators that a name such as <c>AGp</c> or <c>Fq</c> seems to begin with, or the empty text.
    /// </summary>
    public static string SeemingOperators(string name) => GluedOperators().Match(name).Value;

    /// <summary>Whether the lexer reads a text as one name.</summary>
    public static bool IsWord(string text) => Word().IsMatch(text) && Lexicon.SymbolAt(text) is null;

    public static bool IsPlainProposition(string name) =>
        IsWord(name) && AsTruth(name) is null && name is not ("mu" or "nu" or "forall" or "exists")
        && !IsPrefixWord(name) && !IsInfixWord(name) && SeemingOperators(name) == "";

    /// <summary>
    /// Whether a name, perhaps with arguments or a multi-action, reads back as itself without quotes.
    /// </summary>
    public static bool IsPlainAction(string name) =>
        name == ActionFormulas.CanonicalName(name) && !name.Contains("--") && ActionFormulas.Split(name, '|')
            .Select(part => ActionWithArguments().Match(part).Groups["name"].Value)
            .All(word => IsWord(word) && !IsActionKeyword(word));

    private static bool IsActionKeyword(string word) =>
        AsTruth(word) is not null || word is "nil" or "forall" or "exists" or "val" or PlainStep;

    [GeneratedRegex(@"^[\p{L}_][\p{L}\p{Nd}_']*\z")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:(?>[AEXFG]{2,})(?=[a-z])|[XFG](?=[a-z][0-9]*\z))")]
    private static partial Regex GluedOperators();

    // The group 'open' counts the inner brackets that are not closed yet.
    [GeneratedRegex(@"^(?<name>[^(]+)(?:\((?>[-A-Za-z0-9_,:\[\]{}]|(?<open>\()|(?<-open>\)))*(?(open)(?!))\))?\z")]
    private static partial Regex ActionWithArguments();
}
