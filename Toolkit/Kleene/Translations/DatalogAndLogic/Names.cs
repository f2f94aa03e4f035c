namespace Kleene.Translations.DatalogAndLogic;

/// <summary>Names for the variables and relations that a translation makes up.</summary>
internal static class Names
{
    private const string Letters = "xyzuvw";

    /// <summary>The variables x, y, z, u, v, w, x1, y1 and so on, counted from 0.</summary>
    public static Logic.Variable VariableAt(int number) =>
        new(Letters[number % Letters.Length] + (number < Letters.Length ? "" : $"{number / Letters.Length}"));

    public static string Capitalized(string name, string otherwise) =>
        name is [var first, .. var rest]
        && char.IsAsciiLetter(first)
        && char.ToUpperInvariant(first) + rest is var capitalized
        && Logic.Notation.IsWord(capitalized)
            ? capitalized
            : otherwise;
}
