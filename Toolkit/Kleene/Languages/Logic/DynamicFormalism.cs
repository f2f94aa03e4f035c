using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Languages;

/// <summary>First-order dynamic logic.</summary>
internal sealed class DynamicFormalism() : FirstOrderFormalism<OpenFormula>(
    [
        ("dynamic", "dynamic logic", ".dyn"),
        ("star-free-dynamic", "dynamic logic without iteration", ".dyn"),
    ])
{
    internal override Lexicon Lexicon => DynamicParser.Lexicon;

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        DynamicQuery.Read(source, language, options, diagnostics);

    protected internal override string Print(OpenFormula syntax) => DynamicPrinter.Print(syntax);

    internal override OpenFormula SyntaxOf(Query query) => ((DynamicQuery)query).Formula;

    internal override Query? QueryOf(OpenFormula syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        FormulaTrees.Check(syntax, (Language<OpenFormula>)language, limits, diagnostics);
}
