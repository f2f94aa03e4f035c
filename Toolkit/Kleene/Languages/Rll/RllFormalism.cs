using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Languages;

/// <summary>Primitive recursion on lists, and its restriction RLL.</summary>
internal sealed class RllFormalism() : Formalism(
    [
        ("rll", "RLL", ".rll"),
        ("safe-rll", "safe RLL", ".rll"),
        ("prl", "PRL", ".prl"),
        ("printed-rll", "RLL by the printed rules", ".prl"),
    ])
{
    public override Lexicon Lexicon => Notation.Lexicon;

    public override bool HasDefinitions => true;

    public override UsualMistakes Mistakes { get; } = new RllMistakes();

    public override Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        RllQuery.Read(source, language, options, diagnostics);

    public override bool Parses(SourceText part, SourceText rest, Limits limits, DiagnosticBag diagnostics) =>
        RllParser.Parse(part, diagnostics, limits) is not null;

    public override string[] Spell(string token, string previous, Language language) => token switch
    {
        "not" => ["!"],
        "if-then-else" => ["if"],
        _ => [token],
    };
}
