using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

internal enum FindingKind
{
    /// <summary>It gives an answer that the solution does not, or proves a false call.</summary>
    Surplus,

    /// <summary>It lacks an answer, or fails on a true call.</summary>
    Lack,
    Repeats,
    Order,

    /// <summary>It writes something else.</summary>
    Output,
    Error,
    Loop,

    /// <summary>It was not finished, and may only be slow.</summary>
    Unfinished,
}

/// <summary>A call on which a program does not do what the solution does.</summary>
internal sealed record Finding(FindingKind Kind, ExpectedCall Case, CallResult Result)
{
    /// <summary>Whether the program is thereby shown to be wrong.</summary>
    public bool IsConclusive => Kind != FindingKind.Unfinished
        && Case.Standing != Standing.Doubtful
        && Result.Error?.Code != CallFaults.Unavailable;

    public IEnumerable<ComputedAnswer> Surplus => Result.Answers.Where(answer => !IsExpected(Case, answer));

    /// <summary>An answer that is too general is surplus, but it covers the expected ones that it subsumes.</summary>
    public IEnumerable<ComputedAnswer> Lacking
    {
        get
        {
            var given = Result.Answers.Select(answer => answer.Key).ToHashSet();
            var open = new Lazy<ComputedAnswer[]>(() => Case.HasOpenAnswers
                ? [.. Result.Answers]
                : [.. Result.Answers.Where(answer => answer.Text.Contains('_')).DistinctBy(answer => answer.Key)
                    .Select(WithValues)]);
            return Case.Expected.Answers.Where(answer => !given.Contains(answer.Key)
                && !(open.Value.Length > 0
                    && IsInstance(Case.HasOpenAnswers ? answer : WithValues(answer), open.Value)));
        }
    }

    /// <summary>An answer with variables stands for all its instances.</summary>
    public static bool IsExpected(ExpectedCall call, ComputedAnswer answer) =>
        call.Keys.Contains(answer.Key) || (call.HasOpenAnswers && IsInstance(answer, call.Expected.Answers));

    /// <summary>Null if the result is as it should be.</summary>
    public static Finding? Of(ExpectedCall call, CallResult result, CallSpecification rules)
    {
        var expected = call.Expected.Answers.Select(answer => answer.Key);
        var given = result.Answers.Select(answer => answer.Key);
        bool writesAmiss = result.IsComplete || result.Answers.Count > 0
            ? result.Output != call.Expected.Output
            : !call.Expected.Output.StartsWith(result.Output, StringComparison.Ordinal);
        if (result.IsComplete && !writesAmiss && given.SequenceEqual(expected))
        {
            return null;
        }

        var finding = new Finding(default, call, result);
        bool isOneEnough = call.Call.IsGround || call.IsOneAnswerEnough;
        FindingKind? kind = finding.Surplus.Any() ? FindingKind.Surplus
            : result.Ending == CallEnding.Error ? FindingKind.Error
            : result.Ending == CallEnding.Unfinished ? (writesAmiss ? FindingKind.Output : FindingKind.Unfinished)
            : (isOneEnough ? result.Answers.Count == 0 : finding.Lacking.Any()) ? FindingKind.Lack
            : writesAmiss ? FindingKind.Output
            : isOneEnough ? null
            : rules.CountsRepeats && !Sorted(given).SequenceEqual(Sorted(expected)) ? FindingKind.Repeats
            : rules.CountsOrder && (rules.CountsRepeats || !given.Distinct().SequenceEqual(expected.Distinct()))
                ? FindingKind.Order
            : null;
        return kind is null ? null : finding with { Kind = kind.Value };

        static IEnumerable<string> Sorted(IEnumerable<string> keys) => keys.Order(StringComparer.Ordinal);
    }

    /// <summary>Reads the values back from the text. An answer that was cut short has none.</summary>
    private static ComputedAnswer WithValues(ComputedAnswer answer)
    {
        var text = new SourceText("answer", $"values(({answer.Text.Replace("\n", "), (")}))");
        try
        {
            var values = HornParser.ParseQuestion(text, Operators.Standard, new DiagnosticBag(), Limits.Default);
            return answer with { Values = values as Compound };
        }
        catch (LimitReachedException)
        {
            return answer with { Values = null };
        }
    }

    private static bool IsInstance(ComputedAnswer answer, IEnumerable<ComputedAnswer> others)
    {
        var meter = new Meter(new Budget(Limits.Default));
        return answer.Values is { } values && others.Any(other => other.IsUndefined == answer.IsUndefined
            && other.Values is { IsGround: false }
            && Substitution.Subsumes(other.Values.Copy(meter), values.Copy(meter), meter));
    }
}
