using System.Runtime.CompilerServices;
using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Languages;

namespace Kleene.Specs.Ind;

/// <summary>What the properties of IND share: small cases, and the outcomes of a program's inputs.</summary>
internal static class Runs
{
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

    public static Property<Instance> OfPrograms(Func<Instance, Budget, Trial> test, string fragment = "ind") =>
        new(Small(QuerySpaces.Of(fragment)), test);

    public static Space<Query> Programs(int mostStatements) =>
        QuerySpaces.Of(Language.Ind, new TextOptions { Size = mostStatements });

    public static IndProgram Syntax(this Query text) => Language.Ind.SyntaxOf(text);

    public static IndQuery AsQuery(this IndProgram program) => IndQuery.Of(program);

    public static Query By(this Query text, string translation, Budget budget) =>
        Translation.Named(translation).Apply(text, budget);

    public static Query Shuffled(Query first, Query second) =>
        Construction.Named("shuffle").Combine(first, second).Query!;

    /// <summary>The outcome of each input, in lexicographic order, by the definition.</summary>
    public static IReadOnlyList<RunOutcome> Defined(Query program, Structure structure, Budget budget) =>
        ((IndQuery)program).Outcomes(structure, budget, Query.ReferenceEngine);

    /// <summary>The same by the engine, which <c>ind-semantics</c> holds to the definition.</summary>
    public static IReadOnlyList<RunOutcome> Computed(Query program, Structure structure, Budget budget) =>
        ((IndQuery)program).Outcomes(structure, budget);

    public static IReadOnlyList<RunOutcome> Defined(this Instance instance, Budget budget) =>
        Defined(instance.Text, instance.Structure, budget);

    /// <summary>The result of a construction stands in a relation to the original, input by input.</summary>
    public static Trial Relates(
        Instance instance, Query result, Budget budget, Func<RunOutcome, RunOutcome, bool> isRight)
    {
        var before = instance.Defined(budget);
        var after = Computed(result, instance.Structure, budget);
        int wrong = FirstWrong(before.Count, input => isRight(before[input], after[input]));
        return wrong < 0
            ? Trial.Passed(before.Distinct().Count() > 1)
            : Trial.Failed(
                [.. instance.Files(), CaseFile.Of("result", result)],
                Seen("text", instance.Structure, result.Arity, wrong, before[wrong]),
                Seen("result", instance.Structure, result.Arity, wrong, after[wrong]));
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
    public static Func<Query, Budget, Query> Remembered(Func<Query, Budget, Query> construct)
    {
        var results = new ConditionalWeakTable<Query, Query>();
        return (program, budget) => results.GetValue(program, source => construct(source, budget));
    }
}
