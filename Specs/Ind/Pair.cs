using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;

namespace Kleene.Specs.Ind;

/// <summary>Two programs with the same inputs, and a structure.</summary>
internal sealed record Pair(Query FirstText, Query SecondText, Structure Structure)
{
    private static readonly Signature Relations = new([new("e", 2), new("p", 1)]);

    public IndQuery First => WithBothInputs(FirstText);

    public IndQuery Second => WithBothInputs(SecondText);

    /// <summary>A shuffle has the variables of both programs, so the structures have two elements.</summary>
    public static Space<Pair> Space(int mostStatements)
    {
        var texts = Runs.Programs(mostStatements);
        var structures = StructureSpace.Of(Relations, StructureClass.Any, mostSmallElements: 2);
        var mixed = FactList.ToStructure(Relations, 2, [new("e", [0, 0]), new("e", [0, 1]), new("p", [1])]);
        Query[] some = [.. texts.Small.Where((_, index) => index % 3 == 0)];
        return new Space<Pair>(
            "the pairs of every third stock program, on one structure",
            from first in some from second in some select new Pair(first, second, mixed),
            Gen.Select(texts.Random!, texts.Random!, structures.Random!, (first, second, structure) =>
                new Pair(first, second, structure.Induced(Enumerable.Range(0, 2)))),
            pair =>
            [
                .. texts.Shrink(pair.FirstText).Select(text => pair with { FirstText = text }),
                .. texts.Shrink(pair.SecondText).Select(text => pair with { SecondText = text }),
                .. structures.Shrink(pair.Structure).Select(structure => pair with { Structure = structure }),
            ]);
    }

    /// <summary>
    /// A program that is made of the two does with each input what a rule says, given what the two do.
    /// </summary>
    public Trial Yields(Query result, Budget budget, Func<RunOutcome, RunOutcome, RunOutcome, bool> isRight)
    {
        var (first, second) = (Runs.Defined(First, Structure, budget), Runs.Defined(Second, Structure, budget));
        var both = Runs.Computed(result, Structure, budget);
        int wrong = Runs.FirstWrong(both.Count, input => isRight(first[input], second[input], both[input]));
        return wrong < 0
            ? Trial.Passed(first.Zip(second).Any(outcomes => outcomes.First.Accepts != outcomes.Second.Accepts))
            : Trial.Failed(Files(result), Seen("first", first), Seen("second", second), Seen("result", both));

        Finding Seen(string file, IReadOnlyList<RunOutcome> outcomes) =>
            Runs.Seen(file, Structure, result.Arity, wrong, outcomes[wrong]);
    }

    public CaseFile[] Files(Query result) =>
    [
        CaseFile.Of("first", First),
        CaseFile.Of("second", Second),
        CaseFile.Of("result", result),
        CaseFile.Of(Structure),
    ];

    private IndQuery WithBothInputs(Query text)
    {
        ValueList<string> inputs = [.. FirstText.Syntax().Inputs.Union(SecondText.Syntax().Inputs)];
        var program = text.Syntax();
        return inputs.Equals(program.Inputs) ? (IndQuery)text : (program with { Inputs = inputs }).AsQuery();
    }
}
