using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll;

/// <summary>The words and symbols that programs, queries and printed lists have in common.</summary>
internal static class Notation
{
    public const string Error = "error";
    public const string Hole = "_";
    public const int LargestCount = 10_000_000;
    public const string NumeralForm = "Write #3 for a list of three empty lists; the largest is #10000000.";

    private static readonly HashSet<string> Reserved =
        ["if", "then", "else", "if-then-else", "let", "cond", "use", "RS", "CRS", "GRS", "t", Error];

    public static Lexicon Lexicon { get; } = new(
        "(", ")", "[ ⟦", "] ⟧", ",", ";", ":", "= := ≝", "<- ←", "\\ λ", ". ∘", "& && ∧", "| || ∨", "! ¬",
        "ε ϵ", "⊥", "<| ◁", "|> ▷", "#", "/")
    {
        LineComments = ["%"],
        Keywords = [.. Reserved, .. BaseFunctions.ByName.Keys],
        NameStarts = "@",
        NameParts = "?-",
    };

    public static bool IsReserved(string word) => Reserved.Contains(word);

    /// <summary>The list that a word or symbol stands for everywhere.</summary>
    public static Value? Constant(string word) => word switch
    {
        "ε" => Value.Empty,
        "t" or "<|" => Value.True,
        "|>" => Value.Close,
        _ => null,
    };

    public static int? Count(Token token) =>
        token.Kind == TokenKind.Number && Elements.AsInteger(token.Text) is <= LargestCount and var count
            ? (int)count
            : null;

    /// <summary>An atom, in quotes unless it is a plain word or number.</summary>
    public static string Atom(string name) => IsPlain(name) ? name : Quote(name);

    public static string Quote(string name)
    {
        string escaped = name.Replace("\\", "\\\\").Replace("'", "\\'");
        return $"'{escaped.Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t")}'";
    }

    private static bool IsPlain(string name) => name switch
    {
        [] => false,
        [var first, ..] when char.IsAsciiDigit(first) => name.All(char.IsAsciiDigit),
        [var first, .. var others] => (first == '@' || (char.IsLetter(first) && Lexicon.SymbolAt(name) is null))
            && others.All(next => char.IsLetterOrDigit(next) || next is '_' or '-')
            && !IsReserved(name),
    };
}
