using Kleene.Core;
using Kleene.Rll.Machines;

namespace Kleene.Languages;

/// <summary>Turing machines whose tape holds a list.</summary>
internal sealed class MachineFormalism() : Formalism<TuringMachine>([("tm", "a Turing machine", ".tm")])
{
    internal override Lexicon Lexicon => MachineParser.Symbols;

    internal override bool RunsOnStructures => false;

    internal override Query? Read(
        SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        MachineQuery.Read(source, language, options, diagnostics);

    protected internal override string Print(TuringMachine syntax) => syntax.ToString();

    internal override TuringMachine SyntaxOf(Query query) => ((MachineQuery)query).Machine;

    /// <summary>Coefficients of 0 are not printed, so the two polynomials are compared without them.</summary>
    internal override Query? QueryOf(TuringMachine syntax, Language language, Limits limits, DiagnosticBag diagnostics)
    {
        var goal = syntax.Input is { } input ? new SourceText("the query", input.Print(limits)) : null;
        var text = new SourceText(language.Name, MachinePrinter.Print(syntax));
        var query = Read(text, language, new ReadOptions(limits, goal), diagnostics);
        if (query is MachineQuery { Machine: var read }
            && (syntax.Time.Any(coefficient => coefficient < 0) || read != syntax with { Time = read.Time }))
        {
            diagnostics.TreeWithoutText(language, text.Text);
            return null;
        }

        return query;
    }
}
