using Kleene.Core;
using Kleene.Ind;

namespace Kleene.Languages;

/// <summary>Harel and Kozen's language of inductive definitions.</summary>
internal sealed class IndFormalism() : FirstOrderFormalism(
    [
        ("ind", "IND", ".ind"),
        ("primitive-ind", "IND without sugar", ".ind"),
        ("loop-free-ind", "loop-free IND", ".ind"),
    ])
{
    public override Lexicon Lexicon => IndParser.Lexicon;

    public override bool IsOfPrograms => true;

    public override UsualMistakes Mistakes { get; } = new IndMistakes();

    public override Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        IndQuery.Read(source, language, options, diagnostics);

    public override bool HasStages(Language language) => true;

    public override string[] Spell(string token, string previous, Language language) =>
        token == ":=" ? ["<-"] : base.Spell(token, previous, language);
}
