using Kleene.Core;

namespace Kleene.Prop;

/// <summary>The case of a name's first letter plays no part, since facts begin with a small letter.</summary>
internal static class VariableNames
{
    public static IEqualityComparer<string> Comparer { get; } = EqualityComparer<string>.Create(
        (one, other) => InData(one!) == InData(other!), name => InData(name).GetHashCode(StringComparison.Ordinal));

    /// <summary>The relation without columns that stands for a variable in a structure.</summary>
    public static string InData(string name) =>
        name is [var first, ..] && char.IsUpper(first) ? Logic.Notation.InData(name) : name;

    /// <summary>Each variable once, in its first spelling.</summary>
    public static string[] InOrder(IEnumerable<string> names) =>
        [.. names.Distinct(Comparer).OrderBy(InData, Elements.DisplayOrder)];

    /// <summary>Whether the parser reads a text as one variable.</summary>
    public static bool IsName(string text) =>
        PropParser.Lexicon.Tokenize(new SourceText("name", text)) is [var only]
        && only.Text == text
        && PropParser.IsName(only);
}
