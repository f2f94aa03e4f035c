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

    /// <summary>
    /// Without inputs a text has no <c>input</c> line, and is given those that it needs; a tree is not.
    /// </summary>
    internal override Query? QueryOf(IndProgram syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var tree = syntax.Rewrite(statement => statement.WithTargets(target => target.Rewrite(Spellable)));
        var text = new SourceText(language.Name, Print(tree));
        var query = Read(text, language, new ReadOptions(limits), diagnostics);
        if (query is null || SyntaxOf(query) == tree)
        {
            return query;
        }

        if (IndChecks.Check(tree.Inputs, SyntaxOf(query).Statements, diagnostics) is not null)
        {
            diagnostics.TreeWithoutText(language, text.Text);
        }

        return null;

        // A text has no fork of fewer than two branches.
        static Target Spellable(Target part) =>
            part is Fork(var player, { Count: < 2 } branches) ? Fork.Of(player, branches) : part;
    }
}
