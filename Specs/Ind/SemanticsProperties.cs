using Kleene.Checking.Ind;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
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
        ["ind/labelling-that-waits"] = () => OfPrograms(Waiting, IndFragments.Primitive),
        ["ind/without-not"] = () => Becomes((program, _) => program.WithoutNot(), IsSame),
        ["ind/expansion"] = Expands,
        ["ind/dual"] = () => Becomes((program, _) => Duality.Dual(program), IsMirrored),
        ["ind/dual-with-the-old-choices"] = () => Becomes((program, _) => HalfDual(program), IsMirrored),
        ["ind/dual-is-complement"] = () => Becomes((program, _) => Duality.Dual(program), IsComplement),
        ["ind/complement"] = () => Becomes(Complement.Of, IsComplement) with
        {
            Space = Small(IndSpace.Of(IndFragments.Ind, mostStatements: 2), mostElements: 2),
        },
        ["ind/countdown"] = () => new Property<int>(Segments, CountsDown),
    };

    private static Space<int> Segments =>
        new($"the segments of up to {LongestCountdown} numbers", Enumerable.Range(1, LongestCountdown), null, _ => []);

    private static Property<Instance> Becomes(
        Func<IndProgram, Budget, IndProgram> construct, Func<RunOutcome, RunOutcome, bool> law)
    {
        var result = Remembered(construct);
        return OfPrograms((instance, budget) => Relates(instance, result(instance.Program(), budget), budget, law));
    }

    private static IndProgram HalfDual(IndProgram program) =>
        program.Rewrite((statement, _) => statement.WithTargets(Duality.Dual));

    private static bool IsSame(RunOutcome before, RunOutcome after) => before == after;

    private static bool IsMirrored(RunOutcome before, RunOutcome after) =>
        after == before with { Accepts = !before.Accepts };

    private static bool IsComplement(RunOutcome before, RunOutcome after) => after.Accepts == (before.Accepts != true);

    private static Property<Instance> Expands()
    {
        var property = Becomes(Desugaring.Of, (before, after) => before.Accepts == after.Accepts);
        return property with
        {
            Space = property.Space.Where("and at least 2", instance => instance.Structure.Size >= 2),
        };
    }

    /// <summary>A labelling in which a choice gets no value before all its options have one.</summary>
    private static Trial Waiting(Instance instance, Budget budget)
    {
        var program = instance.Program();
        var machine = new Machine(new ControlFlow(program), World(program, instance.Structure), budget);
        Configuration[] roots = [.. Tuples.Over(instance.Structure.Size, program.Inputs.Count).Select(machine.Start)];
        var outcomes = Kleene.Ind.ReferenceSemantics.Label(machine, roots, budget);
        var waiting = outcomes.Keys.ToHashSet();
        while (waiting.RemoveWhere(node => !machine.Next(node).Successors().Any(waiting.Contains)) > 0)
        {
            budget.Spend();
        }

        int wrong = Array.FindIndex(roots, root => waiting.Contains(root) && outcomes[root].Accepts is not null);
        return wrong < 0
            ? Trial.NonTrivial
            : Trial.Failed(
                instance.Files(),
                Seen("text", instance.Structure, program.Inputs.Count, wrong, outcomes[roots[wrong]]),
                new Finding("if choices wait for all options", "undefined"));
    }

    private static Trial CountsDown(int size, Budget budget)
    {
        var numbers = new StructureBuilder();
        for (int number = 0; number < size; number++)
        {
            numbers.Add("pred", $"{number}", $"{Math.Max(0, number - 1)}");
        }

        var instance = new Instance(Language.Named(IndFragments.Ind).Parse(Countdown), numbers.Build());
        RunOutcome[] expected = [new(true, (3 * size) - 1), new(true, (6 * size) - 3)];
        var expanded = Desugaring.Of(instance.Program(), budget);
        RunOutcome[] found = [.. instance.Defined(budget), .. Computed(expanded, instance.Structure, budget)];
        return found.SequenceEqual(expected)
            ? Trial.NonTrivial
            : Trial.Failed(instance.Files(), new Finding("as written, and expanded", string.Join("; ", found)));
    }
}
