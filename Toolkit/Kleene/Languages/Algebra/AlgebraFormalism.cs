using Kleene.Algebra;
using Kleene.Core;

namespace Kleene.Languages;

/// <summary>Relational algebra, on sets of rows with named columns.</summary>
internal sealed class AlgebraFormalism() : Formalism<AlgebraProgram>(
[
    (AlgebraFragments.Whole, "relational algebra", ".ra"),
    (AlgebraFragments.Basic, "relational algebra without closure and order", ".ra"),
])
{
    internal override Lexicon Lexicon => Notation.Lexicon;

    internal override bool NamesColumns => true;

    internal override UsualMistakes Mistakes { get; } = new AlgebraMistakes();

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        AlgebraReader.Read(source, language, options, diagnostics);

    /// <summary>To repeat the schema, or to write an operator in words, changes nothing.</summary>
    internal override IEnumerable<Token> TokensThatCount(SourceText source) => AlgebraParser.WordsOf(source);

    internal override IEnumerable<string> OtherSpellings(string word, Language language) =>
        Notation.SymbolOf(word) is { } symbol ? [symbol] : word == "/" ? ["÷"] : [];

    protected internal override string Print(AlgebraProgram syntax) => syntax.ToString();

    internal override AlgebraProgram SyntaxOf(Query query) => ((AlgebraQuery)query).Program;

    internal override Query? QueryOf(AlgebraProgram syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var query = diagnostics.WithoutWarnings(() => base.QueryOf(syntax, language, limits, diagnostics));
        if (query is not null && SyntaxOf(query) != syntax)
        {
            diagnostics.TreeWithoutText(language, Print(syntax));
            return null;
        }

        return query;
    }
}
