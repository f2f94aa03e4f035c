using Kleene.Core;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Commands.Views;

/// <summary>Prints each verdict as soon as it is known, so that a limit reached later loses none.</summary>
internal static class VerificationText
{
    private const string Indent = "    ";

    public static List<Verdict> Write(Invocation invocation, KripkeStructure model, Verifier verifier, bool listsStates)
    {
        int reachable = verifier.Reachable.Members().Count();
        string ofAll = reachable < model.States.Count ? $" of {model.States.Count:N0}" : "";
        invocation.WriteLine($"{Plural.Of(reachable, "reachable state")}{ofAll}, {model.Initial.Count:N0} initial");
        invocation.WriteLine();

        List<Verdict> verdicts = [];
        foreach (var verdict in verifier.Verdicts())
        {
            List<string> details = [.. Details(verdict, model, listsStates, verifier.WantsWitnesses)];
            invocation.WriteLine(Heading(verdict));
            details.ForEach(invocation.WriteLine);
            verdicts.Add(verdict);
        }

        if (verdicts is [.., { Trace: null }])
        {
            invocation.WriteLine();
        }

        invocation.WriteLine(Summary(verdicts.Count, verdicts.Count(verdict => !verdict.Holds)));
        return verdicts;
    }

    private static string Heading(Verdict verdict)
    {
        var specification = verdict.Specification;
        string name = specification.Name is null ? "" : $"{specification.Name}: ";
        string instance = specification.Instance is null ? "" : $" in {specification.Instance}";
        string outcome = verdict.Holds ? "holds" : "FAILS";
        return $"{outcome}  {name}{specification.Text}  ({specification.Kind.Word()}{instance})";
    }

    private static IEnumerable<string> Details(
        Verdict verdict, KripkeStructure model, bool listsStates, bool wantsWitness)
    {
        if (listsStates && model.DescribeState is { } describe)
        {
            yield return $"  satisfied in {verdict.Satisfying.Members().Count():N0} of {model.States.Count:N0} states";
            foreach (int state in verdict.Satisfying.Members())
            {
                yield return Indent + string.Join(", ", describe(state).Select(StateText.Print));
            }
        }
        else if (listsStates)
        {
            yield return $"  satisfied in {new Table(model.States, KripkeStructures.ToRelation(verdict.Satisfying))}";
        }

        if (verdict.Trace is { } trace)
        {
            yield return verdict.Holds ? "  witness:" : "  counterexample:";
            foreach (string line in TraceText.Lines(trace, model, Indent).Append(""))
            {
                yield return line;
            }
        }
        else if (wantsWitness)
        {
            yield return "  no witness: no single path can show why it holds";
        }
    }

    private static string Summary(int all, int failed) => (all, failed) switch
    {
        (0, _) => "There is no specification to check. Give one with --formula.",
        (1, 0) => "The specification holds.",
        (1, _) => "The specification fails.",
        (2, 0) => "Both specifications hold.",
        (2, 2) => "Both specifications fail.",
        (_, 0) => $"All {all:N0} specifications hold.",
        _ => $"{failed:N0} of {all:N0} specifications {(failed == 1 ? "fails" : "fail")}.",
    };
}
