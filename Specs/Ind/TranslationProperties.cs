using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Ind;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Ind;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.Constructions;
using static Kleene.Specs.Ind.Runs;

namespace Kleene.Specs.Ind;

/// <summary>
/// The arrows between IND and other languages, on structures small enough for the variables that they add.
/// </summary>
internal static class TranslationProperties
{
    private static readonly FunctionAssumption Function = new(FunctionTable.SymbolOf("f", 1));

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/single-induction"] = () => Keeps(ShortOnTwoElements(), "ind-to-induction"),
        ["ind/from-inductions"] = () => Keeps(Small(Inductions(), mostElements: 4), "fixpoint-to-ind"),
        ["ind/from-fixpoints"] = () => Keeps(Small(QuerySpaces.Of("fo")), "fixpoint-to-ind"),
        ["ind/from-stratified"] = () => Keeps(Small(ShortStratified()), "datalog-to-ind"),
        ["ind/from-dynamic"] = () => WithFunction(Keeps(Small(DynamicSpace.Of("dynamic")), "dynamic-to-ind")),
        ["ind/satis"] = () => SatisWithin(stepsPerLevel: 2),
        ["ind/satis-within-the-height"] = () => SatisWithin(stepsPerLevel: 1),
        ["ind/loop-free-halts"] = () => OfPrograms(Halts, IndFragments.LoopFree),
        ["ind/game"] = () => Plays(answer => answer),
        ["ind/game-without-draws"] = () => Plays(answer => new Answer(answer.Tuples)),
    };

    private static Property<Instance> Keeps(Space<Instance> space, string arrow)
    {
        Route[] routes = [Route.Reference, new($"by {arrow}", [Route.By(arrow)], Query.AutoEngine)];
        return new(space, (instance, budget) => InstanceTests.RoutesAgree(routes, instance, budget));
    }

    private static Trial Halts(Instance instance, Budget budget)
    {
        var program = instance.Program();
        return Relates(
            instance, program, budget, (outcome, _) => outcome.Time > 0 && outcome.Time <= program.Statements.Count);
    }

    private static Space<Instance> ShortOnTwoElements() =>
        Small(IndSpace.Of(IndFragments.Ind, mostStatements: 3), mostElements: 2)
            .Where("and at least 2", instance => instance.Structure.Size == 2);

    private static Space<Query> ShortStratified() => QuerySpaces.Of("stratified").Where(
        "with at most 8 conditions", text => ((DatalogQuery)text).Program.Rules.Sum(rule => rule.Body.Count) <= 8);

    private static Space<Query> Inductions() => QuerySpaces.Of("fo").Where("that are inductive", IsInductive);

    /// <summary>Whether there is a fixpoint, and each is least and stands under no negation.</summary>
    private static bool IsInductive(Query text)
    {
        var parts = ((LogicQuery)text).Formula.Body.Subtrees().ToList();
        var negations = parts.Where(part => part is Not or Compound(Connective.Implies or Connective.Iff, _, _));
        var negated = negations.SelectMany(part =>
            part is Compound(Connective.Implies, var left, _) ? [left] : part.Children());
        return parts.OfType<Fixpoint>().Select(fixpoint => fixpoint.Extremum).Distinct().SequenceEqual([Extremum.Least])
            && !negated.SelectMany(part => part.Subtrees()).OfType<Fixpoint>().Any();
    }

    /// <summary>The generated relation f is first made into a function.</summary>
    private static Property<Instance> WithFunction(Property<Instance> property) => property with
    {
        Test = (instance, budget) =>
            property.Test(instance with { Structure = Function.Repair(instance.Structure) }, budget),
    };

    private static Property<Instance> SatisWithin(int stepsPerLevel) =>
        WithFunction(new(Small(DynamicSpace.Of(DynamicFormulas.StarFree)), (instance, budget) =>
        {
            var formula = ((DynamicQuery)instance.Text).Formula;
            var program = new IndQuery(Satis.Translate(formula, budget));
            var answer = InputException.Require(bag =>
                program.Evaluate(instance.Structure, Query.AutoEngine, budget, bag));
            int longest = answer.Tuples.Rows.Concat(answer.Rejected!.Rows).Max(answer.TimeOf) ?? 0;
            int height = DynamicFormulas.Height(formula.Body);
            return longest <= stepsPerLevel * height
                ? InstanceTests.MatchesReference("SATIS", answer, instance, budget)
                : Trial.Failed(
                    [.. instance.Files(), CaseFile.Of("satis", program)],
                    new Finding("the height", $"{height}"),
                    new Finding("the longest run of SATIS", $"{longest}"));
        }));

    /// <summary>
    /// The game is built from the definition's successors, so it is held to the engine, which does not use them.
    /// </summary>
    private static Property<Instance> Plays(Func<Answer, Answer> reading) => OfPrograms((instance, budget) =>
    {
        var game = InputException.Require(bag =>
            Construction.Named("game").Apply(instance.Text, instance.Structure, null, budget, bag));
        var board = game.Structures["data"];
        var played = reading(
            InputException.Require(bag => game.Query!.Evaluate(board, DatalogEngines.WellFounded, budget, bag)));
        var run = InputException.Require(bag =>
            instance.Text.Evaluate(instance.Structure, Query.AutoEngine, budget, bag));
        return played.SameAs(run)
            ? Trial.Passed(run, instance.Structure)
            : Trial.Failed(
                [.. instance.Files(), CaseFile.Of(board, "board.dl")],
                new Finding("the program", run.ToString()),
                new Finding("the game", played.ToString()));
    });
}
