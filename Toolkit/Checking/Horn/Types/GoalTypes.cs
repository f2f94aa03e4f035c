using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>The types of a goal's variables, and those of the columns of the relations that it reads.</summary>
internal sealed record GoalTypes(Sort[] Arguments, IReadOnlyDictionary<RelationSymbol, Sort[]> Columns)
{
    public const string UsualEmptyTree = "nil";

    /// <summary>The types that are stated; and for the rest, what any of the programs or examples has there.</summary>
    /// <exception cref="InputException">A stated type is unknown.</exception>
    public static GoalTypes Of(
        IReadOnlyList<(Procedures Procedures, TypedGoal Goal)> programs,
        IEnumerable<Term[]> examples,
        Meter meter,
        string emptyTree = UsualEmptyTree)
    {
        SortInference[] inferences = [.. programs.Select(program => new SortInference(program.Procedures, meter))];
        Sort[][] inferred = [.. inferences.Zip(programs, (inference, program) => inference.Of(program.Goal.Question))];
        Sort[] sorts = inferred[0];
        foreach (var (kept, other) in inferred.Skip(1).SelectMany(others => sorts.Zip(others)))
        {
            Sort.Merge(kept, other);
        }

        var heads = programs[0].Procedures.Program.Clauses.SelectMany(clause => clause.Head.Arguments);
        string successor = heads.OfType<Compound>().FirstOrDefault(term => term.Arity == 1)?.Name ?? "s";
        var stated = programs
            .SelectMany(program => program.Goal.Stated, (program, typed) => (program.Goal, Typed: typed))
            .Select(pair => (Place: pair.Goal.PlaceOf((Variable)pair.Typed[0]), pair.Typed))
            .ToList();

        // A stated type also tells of the places that share a variable with it.
        stated.ForEach(one => Sort.Merge(sorts[one.Place], Named(one.Typed, null)));
        foreach (var (sort, value) in examples.SelectMany(example => sorts.Zip(example)))
        {
            sort.Parts(value).ForEach(part => LearnFrom(part.Term, part.Sort));
        }

        var columns = inferences[0].Columns;
        foreach (var sort in Sort.Reachable([.. sorts, .. columns.Values.SelectMany(row => row)]))
        {
            sort.HasNaturals |= sort is { IsOpen: true, IsSorted: true, HasAtoms: false };
            if (sort.LacksLeaves)
            {
                bool isNumeral = sort.Functors.Keys.All(functor => functor.Arity == 1);
                sort.Constants.Add(isNumeral ? new Integer(0) : Compound.Of(emptyTree));
            }
        }

        var patterns = programs[0].Procedures.Program.Clauses
            .Select(clause => programs[0].Goal.ValuesIn(clause.Head)).OfType<Term[]>().ToList();
        sorts = [.. sorts.Select((sort, at) => sort.Representative.AsArgument(patterns.ConvertAll(head => head[at])))];
        stated.ForEach(one => sorts[one.Place] = WithThresholds(
            Named(one.Typed, sorts[one.Place].Element), inferred: sorts[one.Place]));
        return new GoalTypes(sorts, columns);

        Sort Named(Compound typed, Sort? elements) => InputException.Require(diagnostics =>
        {
            var named = Sort.Named(typed[1], successor, meter, elements);
            if (named is null)
            {
                diagnostics.UnknownSort(typed.Span, typed[1].ToString());
            }

            return named;
        });
    }

    /// <summary>A stated type of numbers keeps those of its members that the programs compare with.</summary>
    private static Sort WithThresholds(Sort stated, Sort inferred)
    {
        if (stated is { IsStated: true, HasNaturals: true, Constants: [] })
        {
            stated.Constants.AddRange(inferred.Representative.Constants.OfType<Integer>()
                .Where(number => stated.HasNegatives || number.Value.Sign >= 0));
        }
        else if (stated.Element is { } element && inferred.Representative.Element is { } other)
        {
            WithThresholds(element, other);
        }

        return stated;
    }

    /// <summary>An example shows whether the items that a program only passes on are numbers or atoms.</summary>
    private static void LearnFrom(Term part, Sort sort)
    {
        if (part.IsLeaf() && sort.LacksLeaves)
        {
            sort.Constants.Add(part);
        }

        if (part is Integer number && (sort.Constants.Count == 0 || sort.HasNaturals))
        {
            sort.HasNaturals |= sort.Functors.Count == 0;
            sort.HasNegatives |= number.Value.Sign < 0;
        }

        sort.HasAtoms |= part is Compound { Arity: 0 } && !part.IsEmptyList() && sort.Constants.Count == 0;
    }
}
