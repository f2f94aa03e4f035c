using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Horn.Clauses;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Specs.Horn;

/// <summary>One set of clauses under test, with its ground instances to depth 1 and its proof trees.</summary>
internal sealed class Sample(GoalQuery text, Budget budget)
{
    /// <summary>A case counts as non-trivial if its proofs get this high.</summary>
    public const int TellingHeight = 3;

    private const int MostAtoms = 12;

    public GoalQuery Text => text;

    public Budget Budget => budget;

    public GroundInstances Ground => field ??= text.Ground(depth: 1, budget: budget);

    public HornProgram Program => field ??= Language.Clauses.SyntaxOf(text);

    public ValueList<RelationSymbol> Predicates => field ??= [.. Ground.Base.Select(atom => atom.Symbol).Distinct()];

    /// <summary>The most general goal of each predicate that has a clause.</summary>
    public IEnumerable<Compound> OpenGoals => Defined.Select(MostGeneral);

    /// <summary>For each height from 0, as far as they stay few, the proof trees of at most that height.</summary>
    public List<ProofTree[]> Proofs => field ??= ProofTrees.ByHeight(Program.Clauses);

    public bool HasFunctions => Ground.Universe[^1] is Compound(_, [_, ..]);

    /// <summary>The intersection of all Herbrand models, found by listing them.</summary>
    public HerbrandInterpretation D2 => field ??= Intersection(Ground.IsModel);

    private IEnumerable<RelationSymbol> Defined => Program.Clauses.Select(clause => clause.Head.Symbol).Distinct();

    /// <summary>A predicate without clauses holds of nothing, and it is no mistake to call it.</summary>
    private GoalQuery Declared => field ??= text.Inputs.Symbols.Count == 0
        ? text
        : (GoalQuery)Language.Horn.QueryOf(Program with { Dynamic = [.. text.Inputs.Symbols] });

    /// <summary>A stored case is refused if it is not pure, or has too large a base.</summary>
    public static Func<Property> Over(string texts, Func<Sample, Trial> test) =>
        () => new Property<Query>(QuerySpaces.Of(texts), (text, budget) =>
            new Sample((GoalQuery)text, budget) is { Ground.Base.Count: <= MostAtoms } sample
                ? test(sample)
                : Refused(text, $"to depth 1 there are more than {MostAtoms} ground atoms"));

    /// <summary>For tests against proof trees. A stored case is refused if a body has anything but calls.</summary>
    public static Func<Property> Over(Func<Space<Query>> texts, Func<Sample, Trial> test) =>
        () => new Property<Query>(texts(), (text, budget) =>
        {
            var sample = new Sample((GoalQuery)text, budget);
            HashSet<RelationSymbol> known = [.. sample.Defined, .. text.Inputs.Symbols];
            var calls = sample.Program.Clauses.SelectMany(clause => clause.Body);
            return calls.All(call => call is Compound atom && known.Contains(atom.Symbol))
                ? test(sample)
                : Refused(text, "a body has something else than calls of the program's predicates");
        });

    /// <summary>Whether a height is a telling one, and has proofs that a lower one would not.</summary>
    public bool GrowsTo(int height) =>
        height >= TellingHeight && Proofs[height].Length > Proofs[TellingHeight - 1].Length;

    public IEnumerable<SldDerivation> Walk(Compound goal, Strategy strategy) =>
        Declared.WithGoal(goal).Derivations(strategy, budget: budget);

    /// <summary>What is in all the interpretations of some kind. If there is none, that is the whole base.</summary>
    public HerbrandInterpretation Intersection(Func<HerbrandInterpretation, bool> isOfKind) => Ground.Interpretations()
        .Where(isOfKind)
        .Aggregate(Ground.InterpretationOf(Ground.Base), (all, next) => all.Intersect(next));

    public bool IsClosed(HerbrandInterpretation set) => Ground.T(set).IsSubsetOf(set);

    public bool IsFixpoint(HerbrandInterpretation set) => Ground.T(set).Equals(set);

    /// <summary>A pass, which counts if the interpretation at stake is neither empty nor the whole base.</summary>
    public Trial Passed(HerbrandInterpretation atStake) =>
        Trial.Passed(atStake.Count > 0 && atStake.Count < Ground.Base.Count);

    public Trial Failed(params (string Label, object Value)[] findings) => Trial.Failed(
        [CaseFile.Of("program", text)],
        [.. findings.Select(finding => new Finding(finding.Label, $"{finding.Value}"))]);

    private static Trial Refused(Query text, string reason) =>
        new(TrialKind.Broken, new Exhibit([CaseFile.Of("program", text)], []), reason);

    private static Compound MostGeneral(RelationSymbol symbol) =>
        new(symbol.Name, [.. Enumerable.Range(1, symbol.Arity).Select(column => new Variable($"X{column}"))]);
}
