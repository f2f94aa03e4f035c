using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Languages;

/// <summary>First-order logic, with least and greatest fixpoints.</summary>
internal sealed class LogicFormalism() : FirstOrderFormalism<OpenFormula>(
    [
        ("fo", "first-order logic with fixpoints", ".fo"),
        ("first-order", "first-order logic", ".fo"),
        ("guarded", "the guarded fragment", ".fo"),
        ("guarded-fixpoint", "guarded fixpoint logic", ".fo"),
        ("alternation-free-fixpoint", "alternation-free fixpoint logic", ".fo"),
        ("alternation-free-guarded-fixpoint", "alternation-free guarded fixpoint logic", ".fo"),
    ])
{
    internal override Lexicon Lexicon => Notation.Lexicon;

    internal override bool HasFreeVariables => true;

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        LogicReader.Read(source, language, options, diagnostics);

    internal override bool HasStages(Language language) => true;

    protected internal override string Print(OpenFormula syntax) => syntax.ToString();

    internal override OpenFormula SyntaxOf(Query query) => ((LogicQuery)query).Formula;

    internal override Query? QueryOf(OpenFormula syntax, Language language, Limits limits, DiagnosticBag diagnostics) =>
        FormulaTrees.Check(syntax, (Language<OpenFormula>)language, limits, diagnostics);
}
