using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// A language, with the type of its syntax trees. It leads from texts to trees, and from trees to queries.
/// </summary>
public sealed class Language<TSyntax> : Language
    where TSyntax : class
{
    private readonly Formalism<TSyntax> formalism;

    internal Language(string name, string title, string extension, Formalism<TSyntax> formalism)
        : base(name, title, extension, formalism)
    {
        this.formalism = formalism;
    }

    /// <summary>The syntax tree of a text, which is checked as <see cref="Language.Parse"/> checks it.</summary>
    /// <exception cref="InputException">The text has mistakes, or lies outside this language.</exception>
    public TSyntax SyntaxOf(string text) => SyntaxOf(Parse(text));

    /// <summary>The syntax tree of a query of this language's formalism.</summary>
    /// <exception cref="ArgumentException">The query is of another formalism.</exception>
    public TSyntax SyntaxOf(Query query) => SharesSyntaxWith(query.Language)
        ? formalism.SyntaxOf(query)
        : throw new ArgumentException($"The query is written in {query.Language.Title}, not {Title}.", nameof(query));

    /// <summary>Checks a syntax tree, and makes it a query that can be run, compared and translated.</summary>
    /// <exception cref="InputException">The tree has mistakes, or lies outside this language.</exception>
    public Query QueryOf(TSyntax syntax, Limits? limits = null) => DeepStack.Run(() => InputException.Require(bag =>
        Admit(Check(syntax, limits ?? Limits.Default, bag), bag)));

    /// <summary>The text of a syntax tree, which reads back as that tree.</summary>
    public string Print(TSyntax syntax) => DeepStack.Run(() => formalism.Print(syntax));

    /// <summary>Whether a syntax tree is well formed, and lies in this language.</summary>
    public bool Contains(TSyntax syntax) =>
        DeepStack.Run(() => Check(syntax, Limits.Default, new DiagnosticBag()) is { } query && Contains(query));

    /// <summary>Checks what a translation has made of a query. Within one formalism, the question is kept.</summary>
    internal Query? CheckResult(TSyntax result, Query original, Limits limits, DiagnosticBag diagnostics) => Check(
        SharesSyntaxWith(original.Language) ? formalism.AskedAs(result, SyntaxOf(original)) : result,
        limits,
        diagnostics);

    /// <inheritdoc cref="Formalism{TSyntax}.QueryOf"/>
    internal Query? Check(TSyntax syntax, Limits limits, DiagnosticBag diagnostics) =>
        formalism.QueryOf(syntax, this, limits, diagnostics);
}
