using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;
using static Kleene.Specs.Ind.Runs;

namespace Kleene.Specs.Ind;

/// <summary>Sections 2 and 3 of Harel and Kozen: values, times, sugar and the dual.</summary>
internal static class SemanticsProperties
{
    private const string Countdown = "y <- forall; l1: if y = 0 then accept; y <- pred(y); goto l1";
    private const int LongestCountdown = 40;

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/times"] = () => Becomes((program, _) => program, IsSame),
        ["ind/labelling-that-waits"] = () => OfPrograms(Waiting, "primitive-ind"),
        ["ind/without-not"] = () => Becomes((program, _) => ((IndQuery)program).WithoutNot(), IsSame),
        ["ind/expansion"] = Expands,
        ["ind/dual"] = () => Becomes("dual", IsMirrored),
        ["ind/dual-with-the-old-choices"] = () => Becomes(HalfDual, IsMirrored),
        ["ind/dual-is-complement"] = () => Becomes("dual", IsComplement),
        ["ind/complement"] = () => Becomes("complement", IsComplement) with
        {
            Space = Small(Programs(mostStatements: 2), mostElements: 2),
        },
        ["ind/countdown"] = () => new Property<int>(Segments, CountsDown),
    };

    private static Space<int> Segments =>
        new($"the segments of up to {LongestCountdown} numbers", Enumerable.Range(1, LongestCountdown), null, _ => []);

    private static Property<Instance> Becomes(
        Func<Query, Budget, Query> construct, Func<RunOutcome, RunOutcome, bool> law)
    {
        var result = Remembered(construct);
        return OfPrograms((instance, budget) => Relates(instance, result(instance.Text, budget), budget, law));
    }

    private static Property<Instance> Becomes(string translation, Func<RunOutcome, RunOutcome, bool> law) =>
        Becomes((program, budget) => program.By(translation, budget), law);

    /// <summary>The dual, but with each choice left to the player who had it.</summary>
    private static IndQuery HalfDual(Query program, Budget budget)
    {
        var (original, dual) = (program.Syntax(), program.By("dual", budget).Syntax());
        var statements = original.Statements.Zip(dual.Statements, (old, changed) => old is Choice ? old : changed);
        return (original with { Statements = [.. statements] }).AsQuery();
    }

    private static bool IsSame(RunOutcome before, RunOutcome after) => before == after;

    private static bool IsMirrored(RunOutcome before, RunOutcome after) =>
        after == before with { Accepts = !before.Accepts };

    private static bool IsComplement(RunOutcome before, RunOutcome after) => after.Accepts == (before.Accepts != true);

    private static Property<Instance> Expands()
    {
        var property = Becomes("expand", (before, after) => before.Accepts == after.Accepts);
        return property with
        {
            Space = property.Space.Where("and at least 2", instance => instance.Structure.Size >= 2),
        };
    }

    /// <summary>A labelling in which a choice gets no value before all its options have one.</summary>
    private static Trial Waiting(Instance instance, Budget budget)
    {
        var graph = ((IndQuery)instance.Text).Configurations(instance.Structure, budget);
        Configuration[] roots = [.. graph.Starts()];
        var outcomes = graph.Label(roots);
        var waiting = outcomes.Keys.ToHashSet();
        while (waiting.RemoveWhere(node => !graph.Next(node).Any(waiting.Contains)) > 0)
        {
            budget.Spend();
        }

        int wrong = Array.FindIndex(roots, root => waiting.Contains(root) && outcomes[root].Accepts is not null);
        return wrong < 0
            ? Trial.NonTrivial
            : Trial.Failed(
                instance.Files(),
                Seen("text", instance.Structure, instance.Text.Arity, wrong, outcomes[roots[wrong]]),
                new Finding("if choices wait for all options", "undefined"));
    }

    private static Trial CountsDown(int size, Budget budget)
    {
        var numbers = new StructureBuilder();
        for (int number = 0; number < size; number++)
        {
            numbers.Add("pred", $"{number}", $"{Math.Max(0, number - 1)}");
        }

        var instance = new Instance(Language.Ind.Parse(Countdown), numbers.Build());
        RunOutcome[] expected = [new(true, (3 * size) - 1), new(true, (6 * size) - 3)];
        var expanded = instance.Text.By("expand", budget);
        RunOutcome[] found = [.. instance.Defined(budget), .. Computed(expanded, instance.Structure, budget)];
        return found.SequenceEqual(expected)
            ? Trial.NonTrivial
            : Trial.Failed(instance.Files(), new Finding("as written, and expanded", string.Join("; ", found)));
    }
}
