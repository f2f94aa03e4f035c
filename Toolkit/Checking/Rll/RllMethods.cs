using Kleene.Checking.Properties;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Rll;

internal sealed class RllMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        .. Language.Rll.Formalism.Languages.Select(language =>
            new TextClass(language.Name, options => ListProgramSpace.Texts(language, options))),
        new(Language.TuringMachines.Name, MachineSpace.Texts),
    ];

    public override Trial? CompareQuickly(Query text, Query result, Budget budget) =>
        QuickListComparison.Of(text, result, budget);
}
