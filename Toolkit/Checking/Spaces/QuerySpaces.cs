using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Spaces;

/// <summary>The texts of a language: all the small ones, a generator of larger ones, and a shrinker.</summary>
public static class QuerySpaces
{
    private static readonly Dictionary<string, TextClass> Table =
        Methods.All.SelectMany(methods => methods.Classes).ToDictionary(texts => texts.Name);

    /// <summary>The built-in classes of texts: the languages, and some parts of them.</summary>
    public static IEnumerable<string> Names => Table.Keys;

    /// <summary>The texts of a class that a claim can range over, such as <c>ctl</c> or <c>pdl</c>.</summary>
    /// <exception cref="InputException">There is no such class; the diagnostic names those that there are.</exception>
    public static Space<Query> Of(string name, TextOptions? options = null) =>
        Require(Table.GetValueOrDefault(name), name).Texts(options);

    /// <summary>The texts of a language, whether it is built in or not.</summary>
    /// <exception cref="InputException">The language has no generator.</exception>
    public static Space<Query> Of(Language language, TextOptions? options = null) =>
        Require(ClassOf(language), language.Name).Texts(options);

    /// <summary>The same texts, as syntax trees.</summary>
    /// <exception cref="InputException">The language has no generator.</exception>
    public static Space<TSyntax> SyntaxOf<TSyntax>(Language<TSyntax> language, TextOptions? options = null)
        where TSyntax : class => Of(language, options).Select(language.SyntaxOf, syntax => language.QueryOf(syntax));

    internal static TextClass? ClassOf(Language language) =>
        language.Formalism is IHasTexts own ? own.Texts : Table.GetValueOrDefault(language.Name);

    private static TextClass Require(TextClass? found, string name) => InputException.Require(diagnostics =>
    {
        if (found is null)
        {
            diagnostics.UnknownTextClass(name, Names);
        }

        return found;
    });
}
