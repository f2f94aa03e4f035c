using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Syntax;

/// <summary>
/// The tokens and reserved words of NuSMV 2.7, and what formulas given apart from a model add to them.
/// </summary>
internal static class Vocabulary
{
    private static readonly string[] Symbols =
    [
        "(", ")", "[", "]", "{", "}", ",", ";", ":", ":= ≔", ".", "..", "?", "+", "- −", "* ×", "/", "=", "!= ≠",
        "<", ">", "<= ≤", ">= ≥", "! ¬", "& ∧", "| ∨", "-> → ⇒ ⟶ ⟹ –> −>", "<-> ↔ ⇔ ⟷ ⟺ <–> <−>",
        "::", "<<", ">>", "⊕", "∈", "∪", "⊤", "⊥",
    ];

    private static readonly Dictionary<string, string> WordsOfSymbols = new()
    {
        ["⊕"] = "xor",
        ["∈"] = "in",
        ["∪"] = "union",
        ["⊤"] = "TRUE",
        ["⊥"] = "FALSE",
        ["∀"] = "A",
        ["∃"] = "E",
        ["○"] = "X",
        ["μ"] = "mu",
        ["ν"] = "nu",
        ["&&"] = "&",
        ["||"] = "|",
        ["=="] = "=",
        ["=>"] = "->",
        ["<=>"] = "<->",
        ["~"] = "!",
    };

    public static Lexicon OfModels { get; } = new(Symbols)
    {
        LineComments = ["--"],
        BlockComments = [("/--", "--/")],
        NameParts = "$#-",
    };

    public static Lexicon OfFormulas { get; } = new(
    [
        .. Symbols, "∀", "∃", "○ ◯", "μ µ", "ν", "<> ◇ ◊ ⋄ ♢", "[] □ ◻ ☐ ⬜",
        @"&& /\", @"|| \/", "==", "=> ⊃", "<=> ≡", "~",
    ])
    {
        LineComments = ["--", "%"],
        BlockComments = OfModels.BlockComments,
        NameParts = OfModels.NameParts,
        NameBreak = "->",
    };

    public static IReadOnlyDictionary<string, SpecificationKind> SpecificationKeywords { get; } =
        new Dictionary<string, SpecificationKind>
        {
            ["SPEC"] = SpecificationKind.Ctl,
            ["CTLSPEC"] = SpecificationKind.Ctl,
            ["LTLSPEC"] = SpecificationKind.Ltl,
            ["INVARSPEC"] = SpecificationKind.Invariant,
        };

    public static IReadOnlySet<string> Sections { get; } = Words(
        "MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT TRANS INVAR FAIRNESS JUSTICE COMPASSION ISA "
        + "SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC COMPUTE");

    public static IReadOnlySet<string> Functions { get; } = Words("next toint bool count abs min max");

    /// <summary>What only makes sense for bit vectors.</summary>
    public static IReadOnlySet<string> OfWords { get; } =
        Words("word word1 signed unsigned extend resize sizeof uwconst swconst :: << >>");

    public static IReadOnlySet<string> PrefixTemporal { get; } =
        Words("A E X F G Y Z O H AX AF AG EX EF EG ABF ABG EBF EBG");

    private static readonly HashSet<string> OtherReserved = Words(
        "NAME CONSTRAINT SIMPWFF CTLWFF LTLWFF PSLWFF COMPWFF IN MIN MAX MIRROR PRED PREDICATES process array of "
        + "boolean integer real U S V T BU case esac mod init union in xor xnor self TRUE FALSE");

    public static IReadOnlySet<string> Reserved { get; } =
        new HashSet<string>([.. Sections, .. Functions, .. OfWords, .. PrefixTemporal, .. OtherReserved]);

    public static bool IsReserved(string word) => Reserved.Contains(word);

    /// <summary>The keyword, name or symbol that a token stands for. Numbers and quotations stand for none.</summary>
    public static string WordOf(Token token) => token.Kind switch
    {
        TokenKind.Name => token.Text,
        TokenKind.Symbol => WordsOfSymbols.GetValueOrDefault(token.Text, token.Text),
        _ => "",
    };

    private static HashSet<string> Words(string list) => [.. list.Split(' ')];
}
