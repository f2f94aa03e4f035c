using System.Runtime.CompilerServices;
using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Specs.Ind;

/// <summary>What the properties of IND share: small cases, and the outcomes of a program's inputs.</summary>
internal static class Runs
{
    private static readonly ConditionalWeakTable<IndProgram, IndQuery> Prepared = [];

    /// <summary>A construction multiplies the variables, and so the exponent of the number of configurations.</summary>
    public static Space<Instance> Small(Space<Query> texts, int mostElements = 3)
    {
        var space = InstanceSpace.Of(texts, StructureClass.Any);
        return space with
        {
            Random = space.Random?.Select(instance => instance with
            {
                Structure = instance.Structure.Induced(Enumerable.Range(0, instance.Structure.Size).Take(mostElements)),
            }),
        };
    }

    public static Property<Instance> OfPrograms(
        Func<Instance, Budget, Trial> test,
        string fragment = IndFragments.Ind) => new(Small(QuerySpaces.Of(fragment)), test);

    public static IndProgram Program(this Instance instance) => ((IndQuery)instance.Text).Program;

    public static Interpretation World(IndProgram program, Structure structure) =>
        InputException.Require(diagnostics => Interpretation.Of(program.Vocabulary(), structure, diagnostics));

    /// <summary>The outcome of each input, in lexicographic order, by the definition.</summary>
    public static RunOutcome[] Defined(IndProgram program, Structure structure, Budget budget) =>
        Outcomes(program, structure, Query.ReferenceEngine, budget);

    /// <summary>The same by the engine, which <c>ind-semantics</c> holds to the definition.</summary>
    public static RunOutcome[] Computed(IndProgram program, Structure structure, Budget budget) =>
        Outcomes(program, structure, Query.AutoEngine, budget);

    public static RunOutcome[] Defined(this Instance instance, Budget budget) =>
        Defined(instance.Program(), instance.Structure, budget);

    /// <summary>The result of a construction stands in a relation to the original, input by input.</summary>
    public static Trial Relates(
        Instance instance, IndProgram result, Budget budget, Func<RunOutcome, RunOutcome, bool> isRight)
    {
        var before = instance.Defined(budget);
        var after = Computed(result, instance.Structure, budget);
        int wrong = FirstWrong(before.Length, input => isRight(before[input], after[input]));
        return wrong < 0
            ? Trial.Passed(before.Distinct().Count() > 1)
            : Trial.Failed(
                [.. instance.Files(), CaseFile.Of("result", new IndQuery(result))],
                Seen("text", instance.Structure, result.Inputs.Count, wrong, before[wrong]),
                Seen("result", instance.Structure, result.Inputs.Count, wrong, after[wrong]));
    }

    /// <summary>The first number below a bound that fails a test, or −1.</summary>
    public static int FirstWrong(int count, Func<int, bool> isRight) =>
        Enumerable.Range(0, count).FirstOrDefault(index => !isRight(index), -1);

    /// <summary>What a program in a file does with the input of some number.</summary>
    public static Finding Seen(string file, Structure structure, int arity, int input, RunOutcome outcome)
    {
        int[] tuple = Tuples.Over(structure.Size, arity).ElementAt(input);
        string[] row = Array.ConvertAll(tuple, element => structure.Domain[element]);
        string label = arity == 0 ? $"{file}.ind" : $"{file}.ind on {Table.Print(row)}";
        return new Finding(label, outcome.ToString(), $"kleene run {file}.ind --input {CaseFile.DataName} --times");
    }

    /// <summary>A small program meets many structures, so its result is kept.</summary>
    public static Func<IndProgram, Budget, IndProgram> Remembered(Func<IndProgram, Budget, IndProgram> construct)
    {
        var results = new ConditionalWeakTable<IndProgram, IndProgram>();
        return (program, budget) => results.GetValue(program, source => construct(source, budget));
    }

    private static RunOutcome[] Outcomes(IndProgram program, Structure structure, string engine, Budget budget) =>
        Prepared.GetValue(program, _ => new IndQuery(program)).OutcomesOn(World(program, structure), engine, budget);
}
