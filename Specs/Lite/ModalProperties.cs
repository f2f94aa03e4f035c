using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>
/// Definitions 23 and 25 of Gottlob, Grädel and Veith: what they are meant to ensure, and what they say.
/// </summary>
internal static class ModalProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/sees-only-reachable-states"] = () => InstanceTests.Over("modal-datalog", SeesOnlyReachableStates),
        ["lite/bisimulation-invariant"] = () => InstanceTests.Over("modal-datalog", BisimulationInvariance.Test),
        ["lite/has-printed-modal-forms"] = () => new Property<Query>(QuerySpaces.Of("ctlog"), HasPrintedModalForms),
        ["lite/ctlog-is-what-unwinds"] = () => new Property<Query>(LooseCtlog(), CtlogIsWhatUnwinds),
        ["lite/printed-ctlog-unwinds"] = () =>
            new Property<Instance>(InstanceSpace.Of(LooseCtlog(), StructureClass.Total), PrintedCtlogUnwinds),
    };

    private static Trial SeesOnlyReachableStates(Instance instance, Budget budget)
    {
        var whole = instance.Structure;
        var answer = instance.Reference(budget);
        bool anythingRemoved = false;
        foreach (var (state, name) in whole.Domain.Names.Index())
        {
            var steps = whole.Relations.Values.Where(relation => relation.Arity == 2);
            var reachable = whole.Induced([state, .. GraphProperties.After(state, steps)]);
            anythingRemoved |= reachable.Size < whole.Size;
            var local =
                reachable.Size < whole.Size ? (instance with { Structure = reachable }).Reference(budget) : answer;
            if (local.Tuples.Contains(name) != answer.Tuples.Contains(name))
            {
                return Trial.Failed(
                    [.. instance.Files(), CaseFile.Of(reachable, "reachable.dl")],
                    new Finding("on the whole structure", answer.ToString()),
                    new Finding($"on what {name} can reach", local.ToString()));
            }
        }

        return anythingRemoved ? Trial.Passed(answer, whole) : Trial.Trivial;
    }

    /// <summary>In the printed forms, a rule that takes a step has no literal on x.</summary>
    private static Trial HasPrintedModalForms(Query text, Budget budget) =>
        RulesOf(text).FirstOrDefault(rule => ModalRule.Of(rule) is not ({ Step: null } or { Here.Count: 0 }))
            is { } misfit
            ? Trial.Failed(
                [CaseFile.Of("text", text)], new Finding("fits no printed form", $"{misfit}"))
            : Trial.NonTrivial;

    private static Trial CtlogIsWhatUnwinds(Query text, Budget budget)
    {
        bool isCtlog = Language.Named("ctlog").Contains(text);
        bool expected = MeetsPrintedConditions(text) && Circular(text).Length == 0;
        return isCtlog == expected
            ? Trial.Passed(RulesOf(text).Any(IsSelfRecursive))
            : Trial.Failed(
                [CaseFile.Of("text", text)], new Finding("CTLog", $"{isCtlog}"), new Finding("unwinds", $"{expected}"));
    }

    private static Trial PrintedCtlogUnwinds(Instance instance, Budget budget) =>
        (MeetsPrintedConditions(instance.Text), Circular(instance.Text)) switch
        {
            (false, _) => Trial.Trivial,
            (_, []) => Trial.NonTrivial,
            (_, var stuck) => Trial.Failed(
                instance.Files(),
                new Finding("the program's answer", instance.Reference(budget).ToString()),
                new Finding("these wait for each other's formulas", string.Join(", ", stuck))),
        };

    /// <summary>At most one self-recursive rule a head, of one of two forms; and without those, no recursion.</summary>
    private static bool MeetsPrintedConditions(Query text)
    {
        var rules = RulesOf(text);
        Rule[] recursive = [.. rules.Where(IsSelfRecursive)];
        return rules.All(rule => ModalRule.Of(rule) is { Step: null or { Action: "e" } })
            && recursive.DistinctBy(rule => rule.Head.Predicate).Count() == recursive.Length
            && recursive.All(rule =>
                ModalRule.Of(rule) is (var head, [(var side, true)], { There: [(var next, true)] })
                && next == head
                && side != head)
            && Unordered([.. rules.Where(rule => !IsSelfRecursive(rule))]).Length == 0;
    }

    /// <summary>
    /// The predicates that never get a formula, if each waits for those of all the others in its rules.
    /// </summary>
    private static string[] Circular(Query text) => Unordered([.. RulesOf(text)]);

    private static string[] Unordered(Rule[] rules)
    {
        var waiting = rules.Select(rule => rule.Head.Predicate).ToHashSet();
        while (waiting.FirstOrDefault(IsReady) is { } ready)
        {
            waiting.Remove(ready);
        }

        return [.. waiting.Order(StringComparer.Ordinal)];

        bool IsReady(string head) => !rules
            .Where(rule => rule.Head.Predicate == head)
            .SelectMany(rule => rule.Occurrences())
            .Any(use => use.Atom.Predicate != head && waiting.Contains(use.Atom.Predicate));
    }

    /// <summary>
    /// CTLog programs in which the side predicate of a recursive rule may be any, as the printed text allows.
    /// </summary>
    private static Space<Query> LooseCtlog() => QuerySpaces.Of(Language.Datalog) with
    {
        Random =
            from text in QuerySpaces.Of(Language.Ctlog).Random!
            let program = text.Program()
            let candidates = program.Rules.Select(rule => rule.Head).Append(Atom.Of("p", "X"))
            from sides in Generators.Among(candidates).Array[program.Rules.Count]
            select Language.Datalog.QueryOf(program with { Rules = [.. program.Rules.Zip(sides, WithSide)] }),
    };

    private static Rule WithSide(Rule rule, Atom side) =>
        IsSelfRecursive(rule) ? rule with { Body = rule.Body.Replace(0, side) } : rule;

    private static ValueList<Rule> RulesOf(Query text) => text.Program().Rules;

    private static bool IsSelfRecursive(Rule rule) =>
        rule.Occurrences().Any(use => use.Atom.Predicate == rule.Head.Predicate);
}
