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

    protected internal override string Print(TuringMachine syntax) => MachinePrinter.Print(syntax);

    internal override TuringMachine SyntaxOf(Query query) => ((MachineQuery)query).Machine;
}
