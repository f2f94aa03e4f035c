using Kleene.Checking.Equivalence;
using Kleene.Commands.Views;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary><c>sat</c> looks for a place where a text holds, and <c>valid</c> for one where it fails.</summary>
internal sealed class SatisfiabilityCommand : ComparingCommand
{
    private readonly bool sought;

    private SatisfiabilityCommand(string name, string summary, string example, bool sought)
        : base(name, summary, example, "TEXT")
    {
        this.sought = sought;
    }

    public static SatisfiabilityCommand Sat() => new(
        "sat", "Tells whether a text can hold, and shows a smallest model.", "'G F p & G F !p' --language ltl", true);

    public static SatisfiabilityCommand Valid() => new(
        "valid", "Tells whether a text always holds, or shows where it fails.", "'AG p -> EF p' --language ctl", false);

    protected override ExitStatus Execute(Invocation invocation, Query[] queries, ComparisonOptions options)
    {
        options = options with { IsOfLaw = true };
        if (Satisfiability.Of(queries[0], sought, options, invocation.Budget, invocation.Diagnostics) is not { } result)
        {
            return ExitStatus.BadInput;
        }

        if (!sought && result.Exists == false)
        {
            // A law of logic may well have a form that is a slip elsewhere.
            invocation.Diagnostics.Withdraw(Kleene.Logic.LogicWarnings.AdvisesAConnective);
        }

        SatisfiabilityView.Show(invocation, result, sought, options);
        bool isWritten = WriteFiles(invocation, result.Example, example => CounterexampleDiagram.Of(
            example, $"{NameOf(invocation, 0)} {SatisfiabilityView.Place(example, sought)}"));
        return !isWritten ? ExitStatus.BadInput
            : result.Exists is null ? ExitStatus.LimitReached
            : result.Exists == sought ? ExitStatus.Done
            : ExitStatus.Refuted;
    }
}
