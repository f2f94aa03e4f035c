using Kleene.Core;
using Kleene.Rll;

namespace Kleene.Languages;

/// <summary>Primitive recursion on lists, and its restriction RLL.</summary>
internal sealed class RllFormalism() : Formalism<RllProgram>(
    [
        ("rll", "RLL", ".rll"),
        ("safe-rll", "safe RLL", ".rll"),
        ("prl", "PRL", ".prl"),
        ("printed-rll", "RLL by the printed rules", ".prl"),
    ])
{
    internal override Lexicon Lexicon => Notation.Lexicon;

    internal override bool HasDefinitions => true;

    internal override UsualMistakes Mistakes { get; } = new RllMistakes();

    internal override bool RunsOnStructures => false;

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        RllQuery.Read(source, language, options, diagnostics);

    internal override bool Parses(SourceText part, SourceText rest, Limits limits, DiagnosticBag diagnostics) =>
        RllParser.Parse(part, diagnostics, limits) is not null;

    internal override string[] Spell(string token, string previous, Language language) => token switch
    {
        "not" => ["!"],
        "if-then-else" => ["if"],
        _ => [token],
    };

    protected internal override string Print(RllProgram syntax) => syntax.ToString();

    internal override RllProgram SyntaxOf(Query query) =>
        ((RllQuery)query).Program with { Question = ((RllQuery)query).Question };

    internal override Query? QueryOf(RllProgram syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var goal = syntax.Question is { } asked ? new SourceText("the query", $"{asked}") : null;
        var text = new SourceText(language.Name, RllPrinter.Print(syntax));
        var query = Read(text, language, new ReadOptions(limits, goal), diagnostics);
        if (query is not null && SyntaxOf(query) != syntax with { Question = syntax.Question ?? syntax.UsualQuestion })
        {
            diagnostics.TreeWithoutText(language, text.Text);
            return null;
        }

        return query;
    }
}
