using Kleene.Core;

namespace Kleene.Languages;

/// <summary>A formalism, with the type of its syntax trees.</summary>
public abstract class Formalism<TSyntax> : Formalism
    where TSyntax : class
{
    private protected Formalism((string Name, string Title, string Extension)[] languages) =>
        Languages = Array.ConvertAll(
            languages, row => new Language<TSyntax>(row.Name, row.Title, row.Extension, this));

    /// <inheritdoc/>
    public sealed override IReadOnlyList<Language<TSyntax>> Languages { get; }

    /// <summary>The text of a syntax tree, which reads back as that tree.</summary>
    protected internal abstract string Print(TSyntax syntax);

    /// <summary>The tree of one of this formalism's queries. It says what is asked, if the syntax can.</summary>
    internal abstract TSyntax SyntaxOf(Query query);

    /// <summary>
    /// A rewritten tree that does not say what is asked, with the question of the query that it came from.
    /// </summary>
    internal virtual TSyntax AskedAs(TSyntax rewritten, TSyntax original) => rewritten;

    /// <summary>
    /// Checks a tree that was built in C# as a typed text is checked, except that it may lie outside the language.
    /// </summary>
    internal virtual Query? QueryOf(TSyntax syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        Read(new SourceText(language.Name, Print(syntax)), language, new ReadOptions(limits), diagnostics);
}
