using System.Globalization;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Engines;

namespace Kleene.Checking.Horn.Calls;

internal enum CallEnding
{
    /// <summary>There are no more answers.</summary>
    Ended,

    /// <summary>No more answers were wanted.</summary>
    Stopped,
    Error,

    /// <summary>The steps or the memory ran out. The search may loop, or only be slow.</summary>
    Unfinished,
}

/// <summary>
/// One answer to a call. The text has a line for each computed value, and is the same for answers that differ only in
/// the names of variables. The values are kept only on request.
/// </summary>
internal sealed record ComputedAnswer(string Text, bool IsUndefined, Compound? Values)
{
    public string Key => IsUndefined ? $"undefined\n{Text}" : Text;
}

/// <summary>What came of a call: its answers in the order found, and how the search ended.</summary>
internal sealed record CallResult(IReadOnlyList<ComputedAnswer> Answers, CallEnding Ending, long Steps, int Depth)
{
    public Diagnostic? Error { get; init; }

    /// <summary>
    /// What was written up to the first answer, or to the end if there is none. It is empty unless output counts.
    /// </summary>
    public string Output { get; init; } = "";

    public bool IsComplete => Ending is CallEnding.Ended or CallEnding.Stopped;
}

/// <summary>Makes calls of one program, as Prolog would, each on a fresh database. It serves one thread.</summary>
internal sealed class Caller(HornProgram program, TypedGoal goal, IReadOnlyList<RelationSymbol> inputs, Limits limits)
{
    private const int LongestValue = 5_000;

    private Machine? machine;
    private Database? loaded;

    public HornProgram Program => program;

    public TypedGoal Goal => goal;

    /// <summary>Whether the depth of a result counts last calls too. That takes more memory.</summary>
    public bool MeasuresDepth { get; init; }

    public bool KeepsOutput { get; init; }

    /// <summary>The steps of all calls so far.</summary>
    public long Spent { get; private set; }

    public Caller MeasuringDepth() =>
        new(program, goal, inputs, limits) { MeasuresDepth = true, KeepsOutput = KeepsOutput };

    public Procedures ProceduresOn(Database data)
    {
        if (inputs.Count == 0)
        {
            return new Procedures(program);
        }

        string[] elements = [.. data.Facts.SelectMany(fact => fact.Arguments).Select(Databases.NameOf).Distinct()];
        return new Procedures(
            program with
            {
                Clauses = [.. program.Clauses, .. data.Facts.Select(fact => new Clause(fact, Clause.True))],
                Dynamic = [.. program.Dynamic, .. inputs],
            },
            Structure.Empty.WithConstants(elements));
    }

    /// <summary>A ground call is over at its first proof. Any other goes on while more answers are wanted.</summary>
    public CallResult Run(TestCall call, long steps, Func<ComputedAnswer, bool> wantsMore, bool keepsValues = false) =>
        Run(goal.With(goal.Named(call.Values)), call.Data, steps, call.IsGround ? answer =>
            answer.IsUndefined : wantsMore, keepsValues);

    public CallResult Run(Term asked, Database data, long steps, Func<ComputedAnswer, bool> wantsMore, bool keepsValues)
    {
        var budget = new Budget(limits with { Steps = steps });
        if (machine is null || loaded != data)
        {
            machine = new Machine(ProceduresOn(data), new Meter(budget)) { KeepsEveryFrame = MeasuresDepth };
            loaded = data;
        }

        var running = machine;
        (running.Meter.Budget, running.Meter.Held) = (budget, 0);
        var output = running.Meter.Output = KeepsOutput ? new Transcript() : null;
        running.Linker.WrittenCalls.Clear();
        List<ComputedAnswer> answers = [];
        var (ending, error) = (CallEnding.Ended, default(Diagnostic));
        try
        {
            foreach (var solution in running.Solve(new Question(asked)))
            {
                running.Meter.Output = null;
                answers.Add(Record(solution, keepsValues, running.Meter));
                if (!wantsMore(answers[^1]))
                {
                    ending = CallEnding.Stopped;
                    break;
                }
            }
        }
        catch (GoalException fault)
        {
            (ending, error, machine) = (CallEnding.Error, fault.ToDiagnostic(), null);
        }
        catch (LimitReachedException)
        {
            (ending, machine) = (CallEnding.Unfinished, null);
        }

        ending = output is { IsCut: true } ? CallEnding.Unfinished : ending;
        long spent = Math.Min(steps, budget.Spent);
        Spent += spent;
        return new CallResult(answers, ending, spent, running.Deepest)
        {
            Error = error,
            Output = output is null ? "" : Tidied(output.Take()),
        };
    }

    public static string TextOf(IEnumerable<Term> values)
    {
        var printer = new TermPrinter(Operators.Standard, keepsNames: false);

        return string.Join('\n', values.Select(value =>
            printer.Print(Rounded(value, CultureInfo.InvariantCulture), TermPrinter.Value, LongestValue)));

        // The last digits of a floating-point number depend on the order of the operations.
        static Term Rounded(Term value, CultureInfo culture) =>
            value is Float number ? new Float(double.Parse(number.Value.ToString("G13", culture), culture)) : value;
    }

    /// <summary>Spaces at the end of a line, and empty lines at the end, cannot be seen and do not count.</summary>
    private static string Tidied(string output) =>
        string.Join('\n', output.Split('\n').Select(line => line.TrimEnd())).TrimEnd();

    private static ComputedAnswer Record(Solution solution, bool keepsValues, Meter meter)
    {
        string text = solution.Values.Arity == 0 ? "" : TextOf(solution.Values.Arguments);
        meter.Visit(50 + (4L * text.Length));
        return new ComputedAnswer(
            text, solution.IsUndefined, keepsValues ? (Compound)solution.Values.Canonical(meter) : null);
    }
}
