using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// Decides whether a chain program is contained in a regular one. A chain program links two elements just if a walk
/// between them spells a word of its grammar. So it is contained in another just if, for each of its words, the other
/// links the ends of the path that spells the word (Shmueli; with converse edges, Calvanese, De Giacomo, Lenzerini and
/// Vardi). A test counts as one more letter. That can prove a containment, but the word that fails it may be no path.
/// </summary>
internal static class ChainContainment
{
    private const string Method = "finite automata for the paths";

    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        if (setting.Sides is not [DatalogSide { Query.Arity: 2 } first, DatalogSide second]
            || GrammarOf(first, setting, effort.Budget) is not { } one
            || GrammarOf(second, setting, effort.Budget) is not { } other)
        {
            yield break;
        }

        Grammar[] grammars = [one, other];
        foreach (int side in Findings.BothSides)
        {
            Decision? decision = null;
            effort.Try(long.MaxValue, () => decision = Decide(side, grammars[side], grammars[1 - side], effort.Budget));
            if (decision is not null)
            {
                yield return decision;
            }
        }
    }

    private static Decision? Decide(int side, Grammar part, Grammar whole, Budget budget)
    {
        if (RegularGrammar.AutomatonOf(whole, budget) is not { } automaton)
        {
            return null;
        }

        var word = new ShortestWord(part, new PathReader(automaton, budget), budget).Rejected();
        return word is null ? new Decision(side, Method, Witness: null)
            : word.OfType<Test>().Concat(TestsOf(whole)).Any() ? null
            : new Decision(side, Method, PathOf(word.Cast<Step>()));
    }

    /// <summary>
    /// Null also if a test has a predicate with rules, which may mean something else in the other text.
    /// </summary>
    private static Grammar? GrammarOf(DatalogSide side, Setting setting, Budget budget)
    {
        if (TreeProgram.Of(side, setting.Signature, budget) is not { } program)
        {
            return null;
        }

        var grammar = program.GrammarOf(new Step(TreeProgram.Goal, IsBackward: false), budget);
        var tested = TestsOf(grammar)
            .SelectMany(test => test.Condition.Propositions().Concat(test.Condition.Actions()));
        return tested.Any(program.Defines) ? null : grammar;
    }

    private static IEnumerable<Test> TestsOf(Grammar grammar) => grammar.LettersOf(grammar.Start).OfType<Test>();

    private static Structure PathOf(IEnumerable<Step> word)
    {
        var builder = new StructureBuilder();
        builder.Element(Step.Element(0));
        foreach (var (place, step) in word.Index())
        {
            step.AddTo(builder, place, place + 1);
        }

        return builder.Build();
    }
}
