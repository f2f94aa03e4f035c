using Kleene.Core;
using Kleene.Ind;

namespace Kleene.Languages;

/// <summary>Harel and Kozen's language of inductive definitions.</summary>
internal sealed class IndFormalism() : FirstOrderFormalism<IndProgram>(
    [
        ("ind", "IND", ".ind"),
        ("primitive-ind", "IND without sugar", ".ind"),
        ("loop-free-ind", "loop-free IND", ".ind"),
    ])
{
    internal override Lexicon Lexicon => IndParser.Lexicon;

    internal override bool IsOfPrograms => true;

    internal override UsualMistakes Mistakes { get; } = new IndMistakes();

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        IndQuery.Read(source, language, options, diagnostics);

    internal override bool HasStages(Language language) => true;

    internal override string[] Spell(string token, string previous, Language language) =>
        token == ":=" ? ["<-"] : base.Spell(token, previous, language);

    protected internal override string Print(IndProgram syntax) => IndPrinter.Print(syntax);

    internal override IndProgram SyntaxOf(Query query) => ((IndQuery)query).Program;
}
