using Kleene.Checking.Equivalence;
using Kleene.Commands.Views;
using Kleene.Languages;

namespace Kleene.Commands;

internal sealed class EquivCommand() : ComparingCommand(
    "equiv",
    "Tells whether two texts mean the same, and shows the smallest case where they do not.",
    "'AF AX p' 'AX AF p' --language ctl",
    "A",
    "B")
{
    protected override ExitStatus Execute(Invocation invocation, Query[] queries, ComparisonOptions options)
    {
        var verdict = ComparisonTable.Compare(
            queries[0], queries[1], options, invocation.Budget, invocation.Diagnostics);
        if (verdict is null)
        {
            return ExitStatus.BadInput;
        }

        EquivalenceView.Show(invocation, verdict, options);
        var (first, second) = (NameOf(invocation, 0), NameOf(invocation, 1));
        bool isWritten = WriteFiles(
            invocation, verdict.Counterexample, example => CounterexampleDiagram.Comparing(example, first, second));
        return verdict.Kind switch
        {
            _ when !isWritten => ExitStatus.BadInput,
            VerdictKind.Different => ExitStatus.Refuted,
            VerdictKind.Undecided => ExitStatus.LimitReached,
            _ => ExitStatus.Done,
        };
    }
}
