using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Checking.Datalog;

/// <summary>
/// Containment between positive programs. Homomorphisms preserve their answers. So such a program contains a
/// conjunctive query exactly if it derives the query's head from its canonical database (Chandra and Merlin); when it
/// is not recursive, that derivation is a containment mapping.
/// </summary>
internal sealed class Containment(DatalogSide part, DatalogSide whole, Setting setting, Budget budget)
{
    private const int StepsPerDatabase = 5_000;

    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        List<Decision?> decisions = [];
        DatalogSide[] sides = [.. setting.Sides.OfType<DatalogSide>().Where(IsPositive)];
        foreach (int side in sides.Length == 2 ? Findings.BothSides : [])
        {
            var (part, whole) = (sides[side], sides[1 - side]);
            effort.Try(
                effort.Budget.Left / 10,
                () => decisions.Add(new Containment(part, whole, setting, effort.Budget).Decide(side)));
        }

        return decisions.OfType<Decision>();
    }

    private static bool IsPositive(DatalogSide side) => side.Naming == Naming.Irrelevant
        && side.Program.Rules.SelectMany(rule => rule.Body)
            .All(literal => literal is Atom or Comparison { Comparator: Comparator.Equal });

    private static bool IsRecursive(DatalogSide side) =>
        new DependencyGraph(side.Program).Strata.Any(stratum => stratum.IsRecursive);

    private Decision? Decide(int side)
    {
        // A predicate that gets facts from the structure too is more than the union of its rules.
        if (IsRecursive(part) || part.Defined.Intersect(setting.Signature.Symbols).Any())
        {
            return IsUniform() ? new Decision(side, "uniform containment", Witness: null) : null;
        }

        var missed = Conjunctions().Select(query => query.Freeze(setting.Names.Constants.Names))
            .FirstOrDefault(frozen => !Derives(whole, frozen));
        return new Decision(side, IsRecursive(whole) ? "canonical databases" : "containment mappings", missed.Database);
    }

    /// <summary>The conjunctive queries whose union the part is.</summary>
    private IEnumerable<ConjunctiveQuery> Conjunctions()
    {
        var rulesFor = part.Program.Rules.Where(rule => !rule.Head.IsDomain).ToLookup(rule => rule.Head.Predicate);
        var waiting = new Stack<ConjunctiveQuery>([ConjunctiveQuery.Of(part.Question, budget)]);
        while (waiting.TryPop(out var query))
        {
            var (place, atom) = query.Atoms.Index().FirstOrDefault(entry => rulesFor.Contains(entry.Item.Predicate));
            if (atom is null)
            {
                yield return query;
                continue;
            }

            var resolvents = rulesFor[atom.Predicate].Reverse().Select(rule => query.Resolve(place, rule, budget));
            resolvents.OfType<ConjunctiveQuery>().ToList().ForEach(waiting.Push);
        }
    }

    /// <summary>
    /// Sagiv's test, which is sufficient only. If the whole derives the head of each rule of the part from its frozen
    /// body, then its least model is a model of the part, and so includes the part's least model.
    /// </summary>
    private bool IsUniform()
    {
        var (own, other) = (part.Question.Predicate, whole.Question.Predicate);
        bool mayRename = setting.Signature.ArityOf(own) is null && part.Program.Predicates().ArityOf(other) is null;
        return part.Question.AsksForAll()
            && whole.Question.AsksForAll()
            && (own == other || mayRename)
            && part.Program.Rules
                .Select(rule => ConjunctiveQuery.Of(rule, budget) is { } body ? (rule.Head, body) : default)
                .All(entry => entry.body is null || Follows(Renamed(entry.Head), entry.body));

        Atom Renamed(Atom atom) => atom.Predicate == own ? atom with { Predicate = other } : atom;

        bool Follows(Atom head, ConjunctiveQuery body) => Derives(
            new DatalogSide(new DatalogQuery(whole.Query.Language, whole.Program, Questions.ForAll(head.Symbol))),
            (body with { Atoms = [.. body.Atoms.Select(Renamed)] }).Freeze(setting.Names.Constants.Names));
    }

    private bool Derives(DatalogSide program, (Structure Database, string[] Head) frozen)
    {
        budget.Spend(StepsPerDatabase);
        return program.Evaluate(frozen.Database, budget).Tuples.Contains(frozen.Head);
    }
}
