using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>A list function and arguments for it: the case that theorems about the list language range over.</summary>
public sealed record ListCall(ListQuery Text, ValueList<Value> Arguments)
{
    private string Goal => DeepStack.Run(() => Text.GoalFor(Arguments.Select(argument => argument.Print())));

    /// <summary>The result of the function on the arguments, and its cost.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Evaluation Run(Budget budget) => Text.Apply(Arguments, budget);

    /// <summary>A failed trial that shows the text, what was claimed, and what was found with its command.</summary>
    public Trial Failed(string claimed, string found)
    {
        var file = CaseFile.Of("text", Text);
        string command = $"kleene run {file.Name} --query {Finding.ShellWord(Goal)}";
        return Trial.Failed([file], new Finding("claimed", claimed), new Finding("found", found, command));
    }

    /// <summary>For a case from a claim that the property does not speak of.</summary>
    public Trial Unfit(string subject) =>
        new(TrialKind.Broken, new Exhibit([CaseFile.Of("text", Text)], []), $"this property is about {subject}");

    /// <summary>Passes if the result is the expected one; trivially, if that is empty or the error value.</summary>
    public Trial Gives(Value expected, Budget budget)
    {
        var result = Run(budget).Result;
        return Lists.AreEqual(result, expected, budget)
            ? Trial.Passed(expected is not (EmptyList or Failure))
            : Failed($"{expected}", $"{result}");
    }

    /// <summary>The text, and in a comment the query that makes this call.</summary>
    public override string ToString() => $"{Text}% query: {Goal}";

    /// <summary>The route leads to a text that gives the list which was written down.</summary>
    internal static Trial Gives(Route route, Value expected, Instance instance, Budget budget)
    {
        var diagnostics = new DiagnosticBag();
        var end = route.Follow(instance.Text, budget, diagnostics) as ListQuery;
        if (end?.Apply(instance.Structure, budget, diagnostics) is not { Result: var result })
        {
            return Trial.Broken(instance.Files(), diagnostics);
        }

        var file = CaseFile.Of("text", end);
        string data = end.Relations.Count > 0 ? $" --input {CaseFile.DataName}" : "";
        return Lists.AreEqual(result, expected, budget) ? Trial.NonTrivial : Trial.Failed(
            data.Length > 0 ? [file, CaseFile.Of(instance.Structure)] : [file],
            new Finding("claimed", $"{expected}"),
            new Finding("found", $"{result}", $"kleene run {file.Name}{data} --query {Finding.ShellWord(end.Goal!)}"));
    }
}
