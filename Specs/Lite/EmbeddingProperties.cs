using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Specs.Lite;

/// <summary>What is left of Theorem 17, the embedding of LITE into well-founded Datalog.</summary>
internal static class EmbeddingProperties
{
    private const string WellFounded = "well-founded";

    private static readonly Translation<DatalogProgram, DatalogProgram> DoubleNegation =
        Translation.Named<DatalogProgram, DatalogProgram>("double-negation");

    private static readonly Func<Query, Query> Rewritten = Programs.PerText(text => DoubleNegation.Apply(text));

    private static readonly Func<Query, (Stratum, DatalogProgram)[]> RewrittenStrata = Programs.PerText(text => text
        .Program().Strata()
        .Select(stratum => (stratum, DoubleNegation.Apply(new DatalogProgram([.. stratum.Rules]))))
        .ToArray());

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["lite/double-negation-is-never-wrong"] = () => Over("lite", NeverWrong),
        ["lite/double-negation-finds-all-true-tuples"] = () => Over("lite", FindsAllTrueTuples),
        ["lite/double-negation-by-strata"] = () => Over("wide-lite", ByStrata),
    };

    private static Property<Instance> Over(string texts, Func<Instance, Budget, Trial> test) =>
        new(InstanceSpace.Of(WithForall(texts), StructureClass.Any), test);

    private static Space<Query> WithForall(string texts) => QuerySpaces.Of(texts).Where("that have a forall", text =>
        text.Program().Rules.SelectMany(rule => rule.Body).Any(literal => literal is Universal));

    private static Answer Embedded(Instance instance, Budget budget) =>
        Rewritten(instance.Text).Evaluate(instance.Structure, budget, WellFounded);

    /// <summary>With its undefined tuples settled as the original has them, the answer is the original's.</summary>
    private static Trial NeverWrong(Instance instance, Budget budget)
    {
        var embedded = Embedded(instance, budget);
        var original = instance.Reference(budget).Tuples.Relation;
        var settled = embedded.Undefined.Relation.Tuples.Where(tuple => original.Contains(tuple));
        var tuples = Relation.Of(original.Arity, embedded.Tuples.Relation.Tuples.Concat(settled));
        var answer = new Answer(new Table(embedded.Tuples.Domain, tuples));
        return InstanceTests.MatchesReference("the embedding, at best", answer, instance, budget);
    }

    private static Trial FindsAllTrueTuples(Instance instance, Budget budget) => InstanceTests.MatchesReference(
        "true after the rewriting", new Answer(Embedded(instance, budget).Tuples), instance, budget);

    /// <summary>Each stratum is rewritten and run alone. Only its true tuples go on to the next, as data.</summary>
    private static Trial ByStrata(Instance instance, Budget budget)
    {
        var known = instance.Structure;
        foreach (var (stratum, rewritten) in RewrittenStrata(instance.Text))
        {
            var expanded = rewritten.ModelOn(known, budget, WellFounded);
            known = expanded.Reduct(known.Signature.Union(new(stratum.Rules.Select(rule => rule.Head.Symbol))));
        }

        return InstanceTests.MatchesReference("stratum by stratum", instance.Text.AnswerIn(known), instance, budget);
    }
}
