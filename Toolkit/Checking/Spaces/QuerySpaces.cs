using Kleene.Languages;

namespace Kleene.Checking.Spaces;

/// <summary>The classes of texts of all the built-in formalisms, by name.</summary>
internal static class QuerySpaces
{
    private static readonly Dictionary<string, TextClass> Table =
        Methods.All.SelectMany(methods => methods.Classes).ToDictionary(texts => texts.Name);

    public static IEnumerable<string> Names => Table.Keys;

    public static Space<Query> Of(string name) => Table[name].Space;
}
