using Kleene.Core;
using Kleene.Logic.Dynamic;

namespace Kleene.Languages;

/// <summary>First-order dynamic logic.</summary>
internal sealed class DynamicFormalism() : FirstOrderFormalism(
    [
        ("dynamic", "dynamic logic", ".dyn"),
        ("star-free-dynamic", "dynamic logic without iteration", ".dyn"),
    ])
{
    public override Lexicon Lexicon => DynamicParser.Lexicon;

    public override Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        DynamicQuery.Read(source, language, options, diagnostics);
}
