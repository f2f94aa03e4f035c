using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;
using static Kleene.Specs.Ind.Runs;

namespace Kleene.Specs.Ind;

/// <summary>
/// The arrows between IND and other languages, on structures small enough for the variables that they add.
/// </summary>
internal static class TranslationProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/single-induction"] = () => Keeps(ShortOnTwoElements(), "ind-to-induction"),
        ["ind/from-inductions"] = () => WithFunction(Keeps(Small(Inductions(), mostElements: 4), "fixpoint-to-ind")),
        ["ind/negated-inductions"] = () =>
            WithFunction(Keeps(Small(NegatedInductions(), mostElements: 2), "fixpoint-to-ind")),
        ["ind/never-reaches"] = () => new Property<Query>(Space.Single("the given text", Unreaching()), NeverReaches),
        ["ind/from-fixpoints"] = () => WithFunction(Keeps(Small(QuerySpaces.Of("fo")), "fixpoint-to-ind")),
        ["ind/from-stratified"] = () => Keeps(Small(ShortStratified()), "datalog-to-ind"),
        ["ind/from-dynamic"] = () =>
            WithFunction(Keeps(Small(QuerySpaces.Of("dynamic-with-function")), "dynamic-to-ind")),
        ["ind/satis"] = () => SatisWithin(stepsPerLevel: 2),
        ["ind/satis-within-the-height"] = () => SatisWithin(stepsPerLevel: 1),
        ["ind/loop-free-halts"] = () => OfPrograms(Halts, "loop-free-ind"),
        ["ind/game"] = () => Plays(answer => answer),
        ["ind/game-without-draws"] = () => Plays(answer => new Answer(answer.Tuples)),
    };

    public static Property<Instance> Keeps(Space<Instance> space, string arrow)
    {
        Route[] routes = [Route.Reference, new($"by {arrow}", [Route.By(arrow)], Query.AutoEngine)];
        return new(space, (instance, budget) => InstanceTests.RoutesAgree(routes, instance, budget));
    }

    private static Trial Halts(Instance instance, Budget budget)
    {
        int length = instance.Text.Syntax().Statements.Count;
        return Relates(instance, instance.Text, budget, (outcome, _) => outcome.Time > 0 && outcome.Time <= length);
    }

    private static Space<Instance> ShortOnTwoElements() =>
        Small(Programs(mostStatements: 3), mostElements: 2)
            .Where("and at least 2", instance => instance.Structure.Size == 2);

    private static Space<Query> ShortStratified() => QuerySpaces.Of("stratified").Where(
        "with at most 8 conditions",
        text => Language.Datalog.SyntaxOf(text).Rules.Sum(rule => rule.Body.Count) <= 8);

    private static Space<Query> Inductions() => QuerySpaces.Of("fo").Where("that are inductive", IsInductive);

    private static Query Unreaching() =>
        Language.FixpointLogic.Parse("~[lfp S(x). p(x) | exists y (e(x, y) & S(y))](x)");

    private static Trial NeverReaches(Query text, Budget budget)
    {
        var negation = Unreaching();
        var trials =
            from graph in StructureSpace.Of(negation.Inputs, StructureClass.Any, mostSmallElements: 3).Small
            let answer = text.Evaluate(graph, budget)
            select InstanceTests.MatchesReference("the text", answer, new Instance(negation, graph), budget);
        return trials.FirstOrDefault(trial => trial.Kind == TrialKind.Failed, Trial.NonTrivial);
    }

    private static Space<Query> NegatedInductions()
    {
        var inductions = Inductions();
        return new(
            $"the negations of {inductions.SmallCases}",
            [.. inductions.Small.Select(Negated)],
            inductions.Random?.Select(Negated),
            QuerySpaces.Of("fo").Shrink);

        static Query Negated(Query text)
        {
            var formula = Language.FixpointLogic.SyntaxOf(text);
            return Language.FixpointLogic.QueryOf(formula with { Body = new Not(formula.Body) });
        }
    }

    /// <summary>Whether there is a fixpoint, and each is least and stands under no negation.</summary>
    private static bool IsInductive(Query text)
    {
        var parts = Language.FixpointLogic.SyntaxOf(text).Body.Subtrees().ToList();
        var negations = parts.Where(part => part is Not or Compound(Connective.Implies or Connective.Iff, _, _));
        var negated = negations.SelectMany(part =>
            part is Compound(Connective.Implies, var left, _) ? [left] : part.Children());
        return parts.OfType<Fixpoint>().Select(fixpoint => fixpoint.Extremum).Distinct().SequenceEqual([Extremum.Least])
            && !negated.SelectMany(part => part.Subtrees()).OfType<Fixpoint>().Any();
    }

    /// <summary>The generated relation f is first made into a function.</summary>
    public static Property<Instance> WithFunction(Property<Instance> property) => property with
    {
        Test = (instance, budget) =>
            property.Test(instance with { Structure = AsFunction(instance.Structure) }, budget),
    };

    /// <summary>Of several values the first stays, and an element without one is its own.</summary>
    private static Structure AsFunction(Structure structure)
    {
        var values = structure.RelationOrEmpty("f", 2).Tuples.ToLookup(pair => pair[0], pair => pair[1]);
        var graph = Enumerable.Range(0, structure.Size).Select(int[] (x) => [x, values[x].FirstOrDefault(x)]);
        return structure.With("f", Relation.Of(2, graph));
    }

    private static Property<Instance> SatisWithin(int stepsPerLevel) =>
        WithFunction(new(Small(QuerySpaces.Of("star-free-with-function")), (instance, budget) =>
        {
            var formula = Language.Dynamic.SyntaxOf(instance.Text);
            var program = instance.Text.By("satis", budget);
            var answer = program.Evaluate(instance.Structure, budget);
            int longest = answer.Tuples.Rows.Concat(answer.Rejected!.Rows).Max(answer.TimeOf) ?? 0;
            int height = Heights.Height(formula.Body);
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
        var game = Construction.Named("game").Apply(instance.Text, instance.Structure);
        var board = game.Structures["data"];
        var played = reading(game.Query!.Evaluate(board, budget, "well-founded"));
        var run = instance.Text.Evaluate(instance.Structure, budget);
        return played.SameAs(run)
            ? Trial.Passed(run, instance.Structure)
            : Trial.Failed(
                [.. instance.Files(), CaseFile.Of(board, "board.dl")],
                new Finding("the program", run.ToString()),
                new Finding("the game", played.ToString()));
    });
}
