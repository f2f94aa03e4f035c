using Kleene.Checking.Horn.Calls;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Prolog;

/// <summary>Puts what came of a call into words. Of the solution only results are shown.</summary>
internal sealed class CallFeedback(CallSuite suite)
{
    private const int MostFacts = 20;
    private const int MostAnswers = 8;
    private const int MostLines = 12;
    private const int LongestLine = 200;
    private const long StepsToExplain = 2_000_000;

    public static string Headline(Finding finding, bool errsBothWays) => finding.Kind switch
    {
        FindingKind.Error when finding.Result.Error!.Code == GoalErrors.HaltCode => "it halts.",
        FindingKind.Error => "it raises an error.",
        FindingKind.Output => "it does not write what it should.",
        FindingKind.Loop => "it does not end.",
        FindingKind.Order => "it gives the right answers in another order.",
        FindingKind.Repeats => "it gives the right answers, but not each as often as it should.",
        _ when errsBothWays => "neither stronger nor weaker than what is asked. It errs in both directions.",
        FindingKind.Surplus => "too weak. It accepts something that it should not.",
        _ => "too strong. It leaves out something that it should accept.",
    };

    public string OfPass(Examination examination)
    {
        int longest = examination.Passed.Select(call => call.Length).DefaultIfEmpty().Max();
        List<TestCall> left = [.. examination.GivenUp];
        string reach = suite.Specification.Inputs.Count > 0
            ? $", on {Plural.Of(examination.Passed.DistinctBy(call => call.Data).Count(), "set")} of facts"
            : longest > 0 ? $", the largest with a list or term of size {longest}" : "";
        string?[] lines =
        [
            "tested to a bound, and not decided.",
            $"It did as the solution does on {Plural.Of(examination.Passed.Count, "call")}{reach}.",
            left.Count == 0 ? null
                : $"It was too slow for {Plural.Of(left.Count, "other call")}, which a pass does not need. "
                    + $"The smallest is {Goal(left.MinBy(call => call.Rank)!)}.",
            examination.Repeating is not { } repeating ? null
                : $"Note: {Goal(repeating.Call)} gives an answer more than once. That costs nothing here.",
            examination.LoopingOnFalse is not { } looping ? null
                : $"Note: {Goal(looping.Call)} is false, and your program loops on it. That costs nothing here.",
        ];
        return string.Join('\n', lines.OfType<string>());
    }

    public string OfDoubt(Finding finding)
    {
        string cause = finding.Result.Error?.Code == CallFaults.Unavailable
            ? "your program uses what Kleene cannot run."
            : finding.Kind == FindingKind.Unfinished
                ? $"your program does not end on {Goal(finding.Case.Call)} within the steps. "
                    + "It may loop, or only be slow.\n"
                    + "Check that any recursive call gets less to do, and that no case is tried many times."
            : finding.Case is { Call.HasEmptyList: true, Expected.Answers: [] }
                ? "your program differs from the solution only on the empty list, which the exercise may not be "
                    + "meant for."
            : "your program differs from the solution only on negative numbers, and the exercise does not say "
                + "whether those count.";
        return $"{cause}\nIt has no points until a teacher has looked at it.\n\n{OfCase("The call", finding)}";
    }

    public string OfCase(string heading, Finding finding)
    {
        var call = finding.Case.Call;
        string error = finding.Result.Error is not { } raised ? ""
            : raised.Span.Source is null ? $"\n{raised.Remedy}"
            : $"\n\n{DiagnosticPrinter.Excerpt(raised.Span).TrimEnd()}\n{raised.Remedy}";
        string summary = call.IsGround || finding.Result.Answers.Count + finding.Case.Expected.Answers.Count < 4 ? ""
            : finding.Kind == FindingKind.Lack ? $"\nOne that is missing: {Bindings(call, finding.Lacking.First())}"
            : finding.Surplus.FirstOrDefault() is { } surplus ? $"\nOne answer too many: {Bindings(call, surplus)}"
            : "";
        return $"{heading}:\n{Shown(call)}\n"
            + $"Expected:    {Result(call, finding.Case.Expected, finding.Kind)}\n"
            + $"Your answer: {Result(call, finding.Result, finding.Kind)}{summary}{error}"
            + (finding.Result.Output == finding.Case.Expected.Output ? "" : OfOutputs(finding));
    }

    /// <summary>The facts, if there are any, and the question.</summary>
    public string Shown(TestCall call)
    {
        var facts = call.Data.Facts.GroupBy(fact => fact.Name)
            .SelectMany(relation => relation.Select(fact => $"{Print(fact)}.").Chunk(6))
            .Select(line => string.Join(' ', line));
        string data = suite.Specification.Inputs.Count == 0 ? ""
            : Feedback.Indented(facts.DefaultIfEmpty("% no facts"), MostFacts) + "\n";
        return $"{data}  ?- {Print(suite.Shown(call).Goal)}.";
    }

    /// <summary>
    /// The program's first derivation where that is the wrong one, or the top of a search that finds none.
    /// </summary>
    public string OfReason(Finding finding, HornQuery program)
    {
        bool isTelling = finding.Kind == FindingKind.Lack
            ? finding.Result.Answers.Count == 0
            : finding.Kind == FindingKind.Surplus && finding.Surplus.First() == finding.Result.Answers[0];
        var caller = suite.Specification.CallerOf(program);
        var call = finding.Case.Call;
        var limits = suite.Specification.Limits with { Steps = StepsToExplain };
        var question = new Question(caller.Goal.With(caller.Goal.Named(call.Values)));
        if (finding.Kind == FindingKind.Loop)
        {
            return Runaway.Find(caller.ProceduresOn(call.Data), question, limits) is { Span.Source: not null } runaway
                ? (runaway.Kind == Repetition.Loop
                    ? $"The goal {runaway.Goal} leads to itself again:"
                    : runaway.Kind == Repetition.Generator
                        ? "This call keeps giving answers, and the calls after it are tried for each:"
                    : "This call keeps coming back:")
                    + $"\n{DiagnosticPrinter.Excerpt(runaway.Span)}"
                : "";
        }

        var explainer =
            new HornExplainer(caller.ProceduresOn(call.Data), question, Strategy.Prolog, new Budget(limits));
        var explanation = !isTelling ? null
            : Attempt.Within(
                () => GoalException.Report(() => explainer.Explain(wantsTree: false), new DiagnosticBag()));
        return Feedback.OfReason("Why your answer gives that", explainer.Limit is null ? explanation : null);
    }

    /// <summary>Beginners write <c>fib(N-1, F)</c>, as they would in any other language.</summary>
    public string OfUnevaluated(HornQuery program) =>
        ArithmeticIn(program).FirstOrDefault() is { } argument && !ArithmeticIn(suite.Specification.Solution).Any()
            ? $"Note: Prolog does not evaluate an argument such as {Print(argument)}. Compute it with 'is' first."
            : "";

    /// <summary>Such a call is made only after the small calls that compute have all been passed.</summary>
    public string OfBypassedCut(Finding finding, TokenizedText answer) =>
        finding is { Kind: FindingKind.Surplus, Case.Call.IsGround: true }
        && suite.Plan.Computes
        && answer.All.Any(token => token.Text == "!")
            ? "Note: your program computed the right results, but also accepts a wrong one that it is given. "
                + "A cut is not reached if the head does not match. Unify the result after the cut."
            : "";

    public string Result(TestCall call, CallResult result, FindingKind kind)
    {
        var answers = kind == FindingKind.Repeats || kind == FindingKind.Order
            ? result.Answers
            : result.Answers.DistinctBy(one => one.Key);
        List<string> parts =
            [.. answers.Take(MostAnswers + 1).Select((answer, at) => at < MostAnswers ? Bindings(call, answer) : "…")];
        string found = SafeText.Shorten(string.Join(" ; ", parts), LongestLine);
        string then = parts.Count == 0 ? "" : $"{found}, and then ";
        return result.Ending switch
        {
            CallEnding.Error => $"{then}it stops with an error: {result.Error!.Message}",
            CallEnding.Unfinished =>
                then + (kind == FindingKind.Loop ? "the search does not end" : "the steps run out"),
            _ => parts.Count == 0 ? "false" : found,
        };
    }

    /// <summary>Both outputs, from a little above the first line in which they differ.</summary>
    private static string OfOutputs(Finding finding)
    {
        var (expected, given) = (finding.Case.Expected.Output, finding.Result.Output);
        int same = expected.AsSpan().CommonPrefixLength(given);
        bool endsLine = (same == expected.Length || expected[same] == '\n')
            && (same == given.Length || given[same] == '\n');
        int line = expected.AsSpan(0, same).Count('\n') + (endsLine && same > 0 ? 1 : 0);
        int column = endsLine ? 0 : same - (expected.AsSpan(0, same).LastIndexOf('\n') + 1);
        int skipped = Math.Max(0, line - (MostLines / 2));
        int indent = Math.Max(0, column - (LongestLine / 2));
        return $"\nIt should write:\n{Excerpt(expected)}\nYour program writes:\n{Excerpt(given)}\n"
            + $"They first differ in line {line + 1}.";

        string Excerpt(string output) => output == "" ? "  (nothing)"
            : (skipped > 0 ? "  …\n" : "")
                + Feedback.Indented(output.Split('\n').Skip(skipped).Select(Line), MostLines);

        string Line(string text) => SafeText.ForTerminal(
            SafeText.Shorten(indent == 0 ? text : $"…{text[Math.Min(indent, text.Length)..]}", LongestLine));
    }

    private static IEnumerable<Compound> ArithmeticIn(HornQuery query)
    {
        var defined = query.Program.Defined().ToHashSet();
        return query.Program.Goals().Concat(query.Program.Clauses.Select(clause => clause.Head))
            .Where(goal => defined.Contains(goal.Symbol))
            .SelectMany(goal => goal.Arguments.OfType<Compound>())
            .Where(term => term is { Name: "+" or "-" or "*", Arity: 2 } && term[0] is Variable && term[1] is Integer);
    }

    private string Goal(TestCall call) => SafeText.Shorten(Print(suite.Shown(call).Goal), LongestLine)
        + (call.Data.Facts.Count == 0
            ? ""
            : $" with {SafeText.Shorten(string.Join(", ", call.Data.Facts.Select(Print)), LongestLine)}");

    private string Bindings(TestCall call, ComputedAnswer answer)
    {
        string values = string.Join(
            ", ", suite.Shown(call).Names.Zip(answer.Text.Split('\n'), (name, value) => $"{name} = {value}"));
        return answer.IsUndefined ? $"undefined {values}".TrimEnd() : call.IsGround
            ? "true"
            : SafeText.Shorten(values, LongestLine);
    }

    private string Print(Term term) =>
        new TermPrinter(suite.Specification.Solution.Program.Operators).Print(term, most: 1_000);
}
