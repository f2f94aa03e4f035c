using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Checking.Traversal;

/// <summary>Programs of one linear recursive rule for <c>p</c>, and the exit rule that copies <c>p0</c>.</summary>
public static class LinearSpaces
{
    /// <summary>The input that holds the facts from which the recursion starts.</summary>
    public const string Exit = "p0";

    private const int MostDerivedFacts = 200;
    private const string AllSmallRules = "all rules of arity up to 3";

    private static readonly Lazy<Query[]> SmallRules =
        new(() => [.. Enumerable.Range(1, 3).SelectMany(LinearRules.OfArity).Select(Unchecked)]);

    /// <summary>The rules of the paper's section 2, for statements about a rule alone.</summary>
    public static Space<Query> Plain =>
        new(AllSmallRules, SmallRules.Value, LinearRules.Plain.Select(Unchecked), Shrink);

    /// <summary>For claims in Markdown, in which each text meets many structures of up to seven elements.</summary>
    internal static Space<Query> Programs => General with
    {
        SmallCases = "all rules of arity up to 2",
        Small = SmallRules.Value.Where(text => text.Arity <= 2),
        Random = LinearRules.General.Where(rule => rule.Head.Arguments.Count <= 3).Select(Unchecked),
    };

    /// <summary>All small rules, and generated ones that have all that the engine takes.</summary>
    public static Space<Query> General => Plain with { Random = LinearRules.General.Select(Unchecked) };

    /// <summary>The same small rules, and generated ones with up to three constants in their recursive atoms.</summary>
    public static Space<Query> WithConstants => Plain with
    {
        Random = LinearRules.Plain.SelectMany(rule => LinearRules.WithConstants(rule, 3)).Select(Unchecked),
    };

    /// <summary>
    /// Texts of these spaces with databases: random ones, and frozen expansions, which force deep derivations. Each
    /// small rule meets one of either kind.
    /// </summary>
    public static Space<Instance> Instances(Space<Query> texts) => new(
        $"{texts.SmallCases}, each on one frozen expansion and one random database",
        from entry in texts.Small.Index()
        from databases in new[] { Frozen(entry.Item), Random(entry.Item) }
        select new Instance(entry.Item, databases.Generate(new PCG(1, (ulong)entry.Index), null, out _)),
        (texts.Random ?? Generators.Among(texts.Small)).SelectMany(InstancesOf).Where(IsModest),
        instance => Enumerable.Concat(
            from text in Shrink(instance.Text)
            select new Instance(text, instance.Structure.Reduct(text.Inputs)),
            from structure in StructureSpace.Edits(instance.Structure)
            select instance with { Structure = structure }));

    /// <summary>
    /// A text like those of these spaces: a recursive rule, after the exit rule that copies <c>p0</c>.
    /// </summary>
    /// <exception cref="InputException">The rule has mistakes, or is no linear recursion.</exception>
    public static Query QueryOf(Rule rule)
    {
        var text = Language.Datalog.QueryOf(Language.Datalog.SyntaxOf(Unchecked(rule)));
        var read = LinearRecursion.Of(Language.Datalog.SyntaxOf(text)).Rule.Source;

        // Shrinking looks for the recursive atom at the front.
        var body = read.Body.OrderBy(literal => (literal as Atom)?.Predicate != rule.Head.Predicate);
        return Unchecked(read with { Body = [.. body] });
    }

    private static Query Unchecked(Rule rule)
    {
        var all = Questions.ForAll(rule.Head.Symbol);
        var program = new DatalogProgram([new Rule(all, [all with { Predicate = Exit }]), rule]);
        return new DatalogQuery(Language.Named("datalog"), program, all);
    }

    /// <summary>
    /// Some rules multiply relations together in every row, and the reference semantics would take minutes.
    /// </summary>
    private static bool IsModest(Instance instance)
    {
        try
        {
            var limits = new Limits { Facts = MostDerivedFacts };
            return instance.Text.Evaluate(instance.Structure, DatalogEngines.SemiNaive, new Budget(limits), [])
                is not null;
        }
        catch (LimitReachedException)
        {
            return false;
        }
    }

    private static Gen<Instance> InstancesOf(Query text) =>
        Gen.Frequency((2, Frozen(text)), (1, Random(text))).Select(structure => new Instance(text, structure));

    private static Gen<Structure> Frozen(Query text) =>
        FrozenExpansions.Of(LinearRule.Of(((DatalogQuery)text).Program.Rules[^1]), text.Inputs);

    // On few elements, atoms of many arguments still join.
    private static Gen<Structure> Random(Query text) =>
        from size in Gen.Int[2, 3]
        from relations in Generators.Each(text.Inputs.Symbols.Select(symbol => Gen.Int[0, size - 1].Array[symbol.Arity]
            .Select(tuple => new Fact(symbol.Name, [.. tuple]))
            .Array[0, 1 + (2 * symbol.Arity)]))
        select FactList.ToStructure(text.Inputs, size, relations.SelectMany(facts => facts));

    private static IEnumerable<Query> Shrink(Query text) => LinearRules
        .Shrink(((DatalogQuery)text).Program.Rules[^1])
        .Where(rule => Safety.Bound(rule.Body, []).IsSupersetOf(rule.Variables()))
        .Select(Unchecked);
}
