using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>The tests that need no knowledge of any formalism.</summary>
public static class InstanceTests
{
    /// <summary>A test, for every text of a class on every structure of a class (by default, any).</summary>
    public static Property<Instance> Over(
        string texts, Func<Instance, Budget, Trial> test, StructureClass? structures = null) =>
        new(InstanceSpace.Of(QuerySpaces.Of(texts), structures ?? StructureClass.Any), test);

    /// <summary>Every route gives the same answer.</summary>
    public static Trial RoutesAgree(IReadOnlyList<Route> routes, Instance instance, Budget budget)
    {
        var diagnostics = new DiagnosticBag();
        List<(Query End, Answer Answer)> results = [];
        foreach (var route in routes)
        {
            var end = route.Follow(instance.Text, budget, diagnostics);
            if (end?.Evaluate(instance.Structure, route.Engine, budget, diagnostics) is not { } answer)
            {
                return Trial.Broken(instance.Files(), diagnostics);
            }

            results.Add((end, answer));
        }

        if (results.All(result => result.Answer.AgreesWith(results[0].Answer)))
        {
            return Trial.Passed(results[0].Answer, instance.Structure);
        }

        List<CaseFile> files = [.. instance.Files()];
        List<Finding> findings = [];
        foreach (var (index, (end, answer)) in results.Index())
        {
            var file = end == instance.Text ? files[0] : CaseFile.Of($"route{index + 1}", end);
            files.Add(file);
            findings.Add(Finding.OfRun(routes[index].Label, answer, file, end, routes[index].Engine));
        }

        return Trial.Failed([.. files.Distinct()], findings);
    }

    /// <summary>The route gives the rows that were written down.</summary>
    internal static Trial Gives(Route route, Answer expected, Instance instance, Budget budget)
    {
        var diagnostics = new DiagnosticBag();
        var end = route.Follow(instance.Text, budget, diagnostics);
        if (end?.Evaluate(instance.Structure, route.Engine, budget, diagnostics) is not { } answer)
        {
            return Trial.Broken(instance.Files(), diagnostics);
        }

        if (answer.SameAs(expected))
        {
            return Trial.Passed(answer, instance.Structure);
        }

        var files = (instance with { Text = end }).Files();
        var found = Finding.OfRun("found", answer, files[0], end, route.Engine);
        return Trial.Failed(files, new Finding("claimed", expected.ToString()), found);
    }

    /// <summary>The text at the end of the route is written in a language, or else is not.</summary>
    internal static Trial LiesIn(Route route, Language language, bool expected, Query text, Budget budget)
    {
        var diagnostics = new DiagnosticBag();
        if (route.Follow(text, budget, diagnostics) is not { } end)
        {
            return Trial.Broken([CaseFile.Of("text", text)], diagnostics);
        }

        var membership = end.Formalism.Meant(language).MembershipOf(end);
        if (membership is { Holds: true } == expected)
        {
            return Trial.NonTrivial;
        }

        CaseFile[] files =
            end == text ? [CaseFile.Of("text", text)] : [CaseFile.Of("text", text), CaseFile.Of("route", end)];
        string verdict = expected ? $"no: {membership?.Obstacle?.Reason ?? "it belongs to another formalism"}" : "yes";
        return Trial.Failed(files, new Finding($"in {language.Title}", verdict, $"kleene classify {files[^1].Name}"));
    }

    /// <summary>An evaluation written in C# gives what the reference semantics gives.</summary>
    public static Trial MatchesReference(string label, Answer answer, Instance instance, Budget budget)
    {
        var reference = instance.Reference(budget);
        if (answer.SameAs(reference))
        {
            return Trial.Passed(reference, instance.Structure);
        }

        var files = instance.Files();
        var defined = Finding.OfRun(
            "the reference semantics", reference, files[0], instance.Text, Query.ReferenceEngine);
        return Trial.Failed(files, defined, new Finding(label, answer.ToString()));
    }
}
