using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Languages;

/// <summary>First-order logic, with least and greatest fixpoints.</summary>
internal sealed class LogicFormalism() : FirstOrderFormalism(
    [
        ("fo", "first-order logic with fixpoints", ".fo"),
        ("first-order", "first-order logic", ".fo"),
        ("guarded", "the guarded fragment", ".fo"),
        ("guarded-fixpoint", "guarded fixpoint logic", ".fo"),
        ("alternation-free-fixpoint", "alternation-free fixpoint logic", ".fo"),
        ("alternation-free-guarded-fixpoint", "alternation-free guarded fixpoint logic", ".fo"),
    ])
{
    public override Lexicon Lexicon => Notation.Lexicon;

    public override bool HasFreeVariables => true;

    public override Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        LogicReader.Read(source, language, options, diagnostics);

    public override bool HasStages(Language language) => true;
}
