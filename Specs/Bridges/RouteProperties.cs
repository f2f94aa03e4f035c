using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Specs.Bridges;

/// <summary>Random walks on the map of translations. After each arrow, the answer is still the first text's.</summary>
internal static class RouteProperties
{
    private const int MostElements = 4;

    /// <summary>A walk ends at a longer text, since several arrows are exponential.</summary>
    private const int MostCharacters = 500;

    private static readonly string[] Starts =
    [
        "ctl", "modal", "alternation-free-mu", "two-way-mu", "pdl", "ctlog", "short-lite", "guarded", "first-order",
        "alternation-free-fixpoint", "loop-free-ind", "star-free-dynamic",
    ];

    /// <summary>These take only a part of their source language, and refuse the rest.</summary>
    private static readonly string[] PartialArrows =
    [
        "datalog-to-horn", "horn-to-datalog", "datalog-to-ra", "first-order-to-ra", "guarded-to-lite",
        "guarded-fixpoint-to-lite", "monadic-heads",
    ];

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["bridge/random-routes"] = () =>
            new Property<Walk>(Walks(), (walk, budget) => KeepsTheAnswer(walk, mindsDeadEnds: true, budget)),
        ["bridge/random-routes-despite-dead-ends"] = () =>
            new Property<Walk>(Walks(), (walk, budget) => KeepsTheAnswer(walk, mindsDeadEnds: false, budget)),
    };

    private static Space<Walk> Walks()
    {
        Space<Instance>[] spaces =
        [
            .. from start in Starts
               let structures = start == "ctl" ? StructureClass.Total : StructureClass.Any
               select InstanceSpace.Of(QuerySpaces.Of(start), structures),
        ];
        var turns = Gen.Int[0, 9_999].Array[2, 4];
        return new(
            "the smallest text of each of 12 languages, along 10 routes",
            from space in spaces
            from turn in Enumerable.Range(0, 10)
            select new Walk(space, space.Small.First(), [turn, turn, turn]),
            from space in Generators.Among(spaces)
            from start in space.Random!.Where(instance => instance.Structure.Size <= MostElements)
            from route in turns
            select new Walk(space, start, route),
            walk => walk.Space.Shrink(walk.Start).Select(smaller => walk with { Start = smaller }));
    }

    /// <summary>Only the true tuples count, as that is what the arrows to and from IND keep.</summary>
    private static Trial KeepsTheAnswer(Walk walk, bool mindsDeadEnds, Budget budget)
    {
        var (text, structure) = walk.Start;
        var expected = walk.Start.Reference(budget);
        bool takesAnyArrow = !mindsDeadEnds || IsTotal(structure);
        var arrows = Translation.All.Where(arrow => arrow.IsRoutable && (takesAnyArrow || !arrow.NeedsTotalStructure));
        List<Translation> taken = [];
        foreach (int turn in walk.Turns)
        {
            if (text.ToString().Length > MostCharacters
                || Step(text, arrows.Except(taken), turn, budget) is not { } step)
            {
                break;
            }

            text = step.Result;
            taken.Add(step.Arrow);
            var found = text.Evaluate(structure, budget).Tuples;
            if (!found.SameRows(expected.Tuples))
            {
                return Trial.Failed(
                    [.. walk.Start.Files(), CaseFile.Of("route", text)],
                    new Finding("the text", expected.Tuples.ToString()),
                    new Finding($"by {string.Join(", by ", taken)}", found.ToString()));
            }
        }

        return taken.Count < 2 ? Trial.Trivial : Trial.Passed(expected, structure);
    }

    private static bool IsTotal(Structure structure) =>
        structure.RelationOrEmpty("e", 2).Tuples.DistinctBy(edge => edge[0]).Count() == structure.Size;

    /// <summary>The turn picks an arrow that starts from the text. If that refuses it, the next is tried.</summary>
    private static (Translation Arrow, Query Result)? Step(
        Query text, IEnumerable<Translation> arrows, int turn, Budget budget)
    {
        Translation[] open = [.. arrows.Where(arrow => arrow.From.Contains(text))];
        foreach (var arrow in open.Select((_, place) => open[(turn + place) % open.Length]))
        {
            var refusals = new DiagnosticBag();
            var result = PartialArrows.Contains(arrow.Name)
                ? Route.By(arrow)(text, budget, refusals)
                : arrow.Apply(text, budget);
            if (result is not null)
            {
                return (arrow, result);
            }
        }

        return null;
    }

    /// <summary>A text on a structure, the space that they come from, and a number to pick each arrow.</summary>
    private sealed record Walk(Space<Instance> Space, Instance Start, int[] Turns)
    {
        public override string ToString() => $"{Start.Text}\n{Start.Structure}\nturns {string.Join(", ", Turns)}";
    }
}
