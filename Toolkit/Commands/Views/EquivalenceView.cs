using System.Text.Json;
using Kleene.Checking.Equivalence;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>Shows a verdict on two texts, which it calls A and B.</summary>
internal static class EquivalenceView
{
    private const int MostLinesOfReason = 30;

    public static void Show(Invocation invocation, EquivalenceVerdict verdict, ComparisonOptions options)
    {
        bool isThreeValued = options.IsThreeValued;
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, verdict, options.WantsProof));
            return;
        }

        invocation.WriteLine($"{verdict.Kind.InLowerCase()}: {verdict.Method}");
        invocation.WriteLine(Meaning(verdict, isThreeValued));
        if (verdict.Counterexample is { } example)
        {
            WriteCase(invocation, Difference(example, isThreeValued), example);
            WriteAnswer(invocation, "A answers", example.FirstAnswer, example.FirstReason);
            WriteAnswer(invocation, "B answers", example.SecondAnswer, example.SecondReason);
        }

        if (verdict.Converse is { } converse)
        {
            WriteCase(invocation, $"Conversely, {Difference(converse, isThreeValued)}", converse);
        }

        if (options.WantsProof)
        {
            WriteProof(invocation, verdict);
        }
    }

    public static void WriteProof(Invocation invocation, EquivalenceVerdict verdict)
    {
        if (verdict.Proof is { } proof)
        {
            invocation.WriteLine($"\n{proof}");
        }
        else if (verdict.Kind == VerdictKind.Equivalent || verdict.DirectionProof is not null)
        {
            invocation.WriteLine("\nThat method writes no proof, and resolution found none.");
        }
    }

    /// <summary>A heading, how small the case is, and its facts.</summary>
    public static void WriteCase(Invocation invocation, string heading, Counterexample example)
    {
        string size = example.Structure is null ? $"size {example.Size}" : Plural.Of(example.Size, "element");
        string minimality = example.Minimality switch
        {
            Minimality.Smallest => "the least possible",
            Minimality.Shortest => "the shortest lasso",
            Minimality.Sampled => "beyond the sizes that were exhausted",
            Minimality.Split => "cut down, with values of its own for each sort of column",
            Minimality.Irreducible => "nothing can be removed",
            _ => "the steps ran out while it was cut down",
        };
        string kind = example.Valuation is null ? $"({size}; {minimality})" : "under this valuation";
        invocation.WriteLine($"\n{heading} {kind}{(example.Structure is null ? "." : ":")}");
        foreach (string line in example.ReadableLines)
        {
            invocation.WriteLine($"  {line}".TrimEnd());
        }
    }

    public static void WriteAnswer(Invocation invocation, string label, string answer, Explanation? reason)
    {
        invocation.WriteLine($"\n{label} {SafeText.Shorten(answer, 300)}");
        string[] lines = reason is null ? [] : [.. ExplanationView.Lines(reason).Take(MostLinesOfReason + 1)];
        foreach (var (index, line) in lines.Index())
        {
            invocation.WriteLine(index < MostLinesOfReason ? $"  {line}" : "  … --format json has the rest");
        }
    }

    /// <summary>The members that every structure in a result has.</summary>
    public static void WriteCase(Utf8JsonWriter json, Counterexample example)
    {
        json.WriteNumber("size", example.Size);
        json.WriteString("facts", example.Structure?.ToString() ?? "");
        json.WriteStrings("at", example.At);
        json.WriteString("minimality", example.Minimality.InLowerCase());
        if (example.Valuation is { } valuation)
        {
            WriteValuation(json, valuation);
        }
    }

    public static void WriteValuation(Utf8JsonWriter json, Kleene.Prop.Valuation valuation)
    {
        json.WriteStartObject("valuation");
        foreach (var (variable, value) in valuation.Values)
        {
            json.WriteBoolean(variable, value);
        }

        json.WriteEndObject();
    }

    public static void WriteAnswer(Utf8JsonWriter json, string name, string answer, Explanation? reason)
    {
        json.WriteStartObject(name);
        json.WriteString("answer", answer);
        if (reason is not null)
        {
            ExplanationView.WriteMembers(json, reason);
        }

        json.WriteEndObject();
    }

    private static string Meaning(EquivalenceVerdict verdict, bool isThreeValued) => verdict.Kind switch
    {
        VerdictKind.Equivalent => $"A and B have the same answer on all {verdict.Scope}.",
        VerdictKind.Agree when verdict.LacksProof =>
            $"No difference was found on finite {verdict.Scope}. They may differ on an infinite one.",
        VerdictKind.Agree when verdict.Scope == EquivalenceVerdict.AllStructures =>
            "No difference was found. That is not a proof.",
        VerdictKind.Agree => $"No difference was found on {verdict.Scope}. That is not a proof.",
        VerdictKind.Undecided when verdict.Endless is var (goal, isFirst) =>
            $"{(isFirst ? "A" : "B")} does not terminate on {goal} within the steps, and {(isFirst ? "B" : "A")} does.",
        VerdictKind.Undecided => "Nothing is known. Check any assumptions, or raise the limit with --max-steps.",
        _ => Direction(verdict, isThreeValued),
    };

    /// <summary>
    /// With three values, a text may be above the other where it answers nothing, by being undefined.
    /// </summary>
    private static string Direction(EquivalenceVerdict verdict, bool isThreeValued)
    {
        var (word, less, more) = verdict.Direction == Strength.Stronger ? ("stronger", "A", "B") : ("weaker", "B", "A");
        string searched = verdict.DirectionBound > 0 ? $"exhausted up to size {verdict.DirectionBound}" : "sampled";
        string order = $"at least as true as {less} everywhere, with false < undefined < true";
        string always = isThreeValued ? $"{more} is {order}" : $"{more} answers all that {less} does";
        string soFar = isThreeValued ? $"{more} was {order}" : $"{more} answered all that {less} did";
        return verdict switch
        {
            { Direction: null } => "A and B give different results.",
            { Direction: Strength.Neither } when isThreeValued =>
                "Neither is stronger: each is somewhere truer than the other, with false < undefined < true.",
            { Direction: Strength.Neither, Counterexample.Valuation: not null } => "Neither entails the other.",
            { DirectionProof: { } how, Counterexample.Valuation: not null } =>
                $"A is strictly {word}: {less} entails {more} ({how}).",
            { Direction: Strength.Neither } => "Neither is stronger: each answers something that the other does not.",
            { DirectionProof: { } proof } => $"A is strictly {word}: {always} ({proof}).",
            _ => $"A seems strictly {word}: {soFar} ({searched}; not decided).",
        };
    }

    private static string Difference(Counterexample example, bool isThreeValued)
    {
        var (more, less) = example.FirstSaysMore ? ("A", "B") : ("B", "A");
        string place = example.Structure is null ? string.Join(", ", example.At) : Table.Print(example.At);
        string difference = example is { Structure: null, IsOfGoal: false } ? "They differ"
            : isThreeValued ? $"{more} is truer than {less}"
            : $"{more} holds and {less} does not";
        return $"{difference}{(example.At.Count == 0 ? "" : $" at {place}")}";
    }

    private static void WriteMembers(Utf8JsonWriter json, EquivalenceVerdict verdict, bool wantsProof)
    {
        json.WriteString("verdict", verdict.Kind.InLowerCase());
        json.WriteNumber("bound", verdict.Bound);
        json.WriteString("method", verdict.Method);
        json.WriteString("scope", verdict.Scope);
        if (verdict.Direction is { } direction)
        {
            json.WriteString("direction", direction.InLowerCase());
            json.WriteBoolean("directionDecided", verdict.IsDirectionDecided);
        }

        if (verdict.Endless is var (goal, isFirst))
        {
            json.WriteStartObject("nontermination");
            json.WriteString("goal", goal);
            json.WriteString("text", isFirst ? "first" : "second");
            json.WriteEndObject();
        }

        WriteExample(json, "counterexample", verdict.Counterexample);
        WriteExample(json, "converse", verdict.Converse);
        if (wantsProof)
        {
            json.WriteString("proof", verdict.Proof?.ToString());
        }
    }

    private static void WriteExample(Utf8JsonWriter json, string name, Counterexample? example)
    {
        if (example is not null)
        {
            json.WriteStartObject(name);
            WriteCase(json, example);
            json.WriteString("saysMore", example.Structure is null ? null : example.FirstSaysMore ? "first" : "second");
            WriteAnswer(json, "first", example.FirstAnswer, example.FirstReason);
            WriteAnswer(json, "second", example.SecondAnswer, example.SecondReason);
            json.WriteEndObject();
        }
    }
}
