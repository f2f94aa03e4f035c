using Kleene.Core;
using Kleene.Rll.Machines;

namespace Kleene.Languages;

/// <summary>Turing machines whose tape holds a list.</summary>
internal sealed class MachineFormalism() : Formalism([("tm", "a Turing machine", ".tm")])
{
    public override Lexicon Lexicon => MachineParser.Symbols;

    public override Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics) =>
        MachineQuery.Read(source, language, options, diagnostics);
}
