using System.Runtime.CompilerServices;
using Kleene.Core;

namespace Kleene.Logic.Engines;

// Where the values of variables come from. A source may offer too much, since each goal is tested once it is ground.
internal sealed partial class GuidedSearch
{
    private const int StepsPerCandidate = 10;

    // For each relation and column, the rows that have a given element there. A stage's index dies with the stage.
    private readonly ConditionalWeakTable<Relation, Dictionary<int, int[]>?[]> indexes = [];

    private IEnumerable<Assignment> Solve(string[] variables, List<Signed> goals, Assignment assignment)
    {
        budget.Spend(StepsPerCandidate + (2 * (variables.Length + goals.Count) * assignment.LookupSteps));
        List<Signed> open = [];
        foreach (var goal in goals)
        {
            if (!HasAll(free.Variables(goal.Formula), assignment))
            {
                open.Add(goal);
            }
            else if (Holds(goal.Formula, assignment) != goal.Sign)
            {
                return [];
            }
        }

        return HasAll(variables, assignment)
            ? [assignment]
            : Candidates(variables, open, assignment).SelectMany(extended => Solve(variables, open, extended));
    }

    private static bool HasAll(string[] variables, Assignment assignment)
    {
        foreach (string variable in variables)
        {
            if (!assignment.Has(variable))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Gives at least one more variable a value: from the fewest facts, a compound goal, or the domain.
    /// </summary>
    private IEnumerable<Assignment> Candidates(string[] variables, List<Signed> open, Assignment assignment)
    {
        if (open.Select(goal => SourceOf(goal, assignment)).MinBy(source => source?.Count) is { } smallest)
        {
            return smallest.Candidates;
        }

        int index = open.FindIndex(goal => goal.Formula is Compound or Quantification && IsPositive(goal));
        if (index >= 0)
        {
            return FromCompound(open[index], assignment);
        }

        string next = open.SelectMany(goal => free.Variables(goal.Formula))
            .Concat(variables)
            .First(v => !assignment.Has(v));
        return Enumerable.Range(0, world.Structure.Size).Select(element => assignment.With(next, element));
    }

    private Source? SourceOf(Signed goal, Assignment assignment) => goal switch
    {
        (Equality(var left, var right), true) => Equated(left, right, assignment) ?? Equated(right, left, assignment),
        (Atom { IsDomain: false } or FixpointAtom or Fixpoint, true)
            when HasAll(free.Parameters(goal.Formula), assignment)
                && goal.Formula.Arguments().Any(term => IsOpenVariable(term, assignment)) =>
            Matching(RelationOf(goal.Formula, assignment), goal.Formula.Arguments(), assignment),
        _ => null,
    };

    private static bool IsOpenVariable(Term term, Assignment assignment) =>
        term is Variable(var name) && !assignment.Has(name);

    private static bool IsGround(Term term, Assignment assignment) =>
        term is Variable(var name) ? assignment.Has(name) : term.Variables().All(assignment.Has);

    private Source? Equated(Term unknown, Term known, Assignment assignment) =>
        IsOpenVariable(unknown, assignment) && IsGround(known, assignment)
            ? new Source(1, [assignment.With(((Variable)unknown).Name, world.Value(known, assignment))])
            : null;

    private Source Matching(Relation relation, ValueList<Term> arguments, Assignment assignment)
    {
        int?[] known =
        [
            .. arguments.Select(term => IsGround(term, assignment) ? world.Value(term, assignment) : (int?)null),
        ];
        int[]? rows = known.Select(RowsWith).MinBy(some => some?.Length);
        var candidates = (rows ?? Enumerable.Range(0, relation.Count)).Select(Match).OfType<Assignment>();
        return new Source(rows?.Length ?? relation.Count, candidates);

        int[]? RowsWith(int? element, int column) =>
            element is { } value ? Index(relation, column).GetValueOrDefault(value, []) : null;

        Assignment? Match(int row)
        {
            budget.Spend(arguments.Count);
            var extended = assignment;
            for (int column = 0; column < arguments.Count; column++)
            {
                int element = relation[row][column];
                if (arguments[column] is Variable(var name) && !extended.Has(name))
                {
                    extended = extended.With(name, element);
                }
                else if (IsGround(arguments[column], extended) && world.Value(arguments[column], extended) != element)
                {
                    return null;
                }
            }

            return extended;
        }
    }

    private Dictionary<int, int[]> Index(Relation relation, int column)
    {
        var columns = indexes.GetValue(relation, _ => new Dictionary<int, int[]>?[relation.Arity]);
        if (columns[column] is not { } index)
        {
            budget.Spend((long)StepsPerCandidate * relation.Count);
            var groups = Enumerable.Range(0, relation.Count).GroupBy(row => relation[row][column]);
            columns[column] = index = groups.ToDictionary(group => group.Key, group => group.ToArray());
        }

        return index;
    }

    /// <summary>Whether every way to meet a goal rests on some fact, so that the facts can propose values.</summary>
    private bool IsPositive(Signed goal)
    {
        budget.Spend(StepsPerFormula);
        return goal.Disjuncts().TrueForAll(way => way.Conjuncts().Exists(part => part switch
        {
            (Quantification some, _) => part.IsExistential && BlockOf(some).Goals.Exists(IsPositive),
            (Compound(not Connective.Iff, _, _), _) => IsPositive(part),
            _ => part is (Atom or Equality or FixpointAtom or Fixpoint, true),
        }));
    }

    /// <summary>Solves a disjunction case by case, or an existential goal together with its witnesses.</summary>
    private IEnumerable<Assignment> FromCompound(Signed goal, Assignment assignment)
    {
        string[] wanted = [.. free.Variables(goal.Formula).Where(variable => !assignment.Has(variable))];
        var solutions = goal.Formula is Quantification some && BlockOf(some) is var (bound, goals)
            ? Solutions([.. wanted, .. bound], goals, assignment)
            : goal.Disjuncts().SelectMany(way => Solve(wanted, way.Conjuncts(), assignment));
        return Relations.Distinct(wanted.Length, solutions.Select(solution => solution.ValuesOf(wanted)), budget)
            .Select(tuple => assignment.With(wanted, tuple));
    }

    private sealed record Source(int Count, IEnumerable<Assignment> Candidates);
}
