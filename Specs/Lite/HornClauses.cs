using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Specs.Lite;

/// <summary>
/// EvalHORN against the definition of a least model: the intersection of all models, found by trying each.
/// </summary>
internal static class HornClauses
{
    private const int Atoms = 6;

    public static Property EvalHornFindsTheLeastModel()
    {
        Clause[] small =
        [
            .. from head in Enumerable.Range(0, 3)
            from body in Enumerable.Range(0, 8)
            select new Clause(head, Members(body)),
        ];
        var clause = Gen.Select(
            Gen.Int[0, Atoms - 1], Gen.Int[0, Atoms - 1].Array[0, 3], (head, body) => new Clause(head, body));
        var space = new Space<ValueList<Clause>>(
            "all sets of up to 2 clauses on 3 atoms",
            [
                [],
                .. small.Select(ValueList<Clause> (only) => [only]),
                .. small.SelectMany(
                    (first, index) => small.Skip(index + 1).Select(ValueList<Clause> (second) => [first, second])),
            ],
            clause.Array[2, 12].Select(ValueList<Clause> (clauses) => [.. clauses]),
            clauses => clauses.Select((_, index) => clauses.Without(index)));
        return new Property<ValueList<Clause>>(space, Test);
    }

    private static Trial Test(ValueList<Clause> clauses, Budget budget)
    {
        // With one predicate for all atoms, the linear engine hands EvalHORN these very clauses, all at once.
        var program = new DatalogProgram(
            [.. clauses.Select(clause => new Rule(Holds(clause.Head), [.. clause.Body.Select(Holds)]))]);
        var model = program.ModelOn(Structure.Over(Enumerable.Range(0, Atoms).Select(Name)), budget, "linear");
        int[] found = [.. model.RelationOrEmpty(Holds(0).Predicate, 1).Tuples.Select(tuple => tuple[0]).Order()];
        int[] least = Members(Enumerable.Range(0, 1 << Atoms)
            .Where(set => clauses.All(clause => Has(set, clause.Head) || !clause.Body.All(atom => Has(set, atom))))
            .Aggregate((left, right) => left & right));
        return found.SequenceEqual(least)
            ? Trial.Passed(least.Length is > 0 and < Atoms)
            : Trial.Failed(
                [new CaseFile("clauses.dl", string.Join('\n', clauses))],
                new Finding("the least model", Print(least)),
                new Finding("EvalHORN", Print(found)));
    }

    private static string Name(int atom) => $"a{atom}";

    private static Atom Holds(int atom) => new("holds", [new Constant(Name(atom))]);

    private static bool Has(int set, int atom) => (set & (1 << atom)) != 0;

    private static int[] Members(int set) => [.. Enumerable.Range(0, Atoms).Where(atom => Has(set, atom))];

    private static string Print(int[] atoms) => string.Join(", ", atoms.Select(Name));

    private sealed record Clause(int Head, int[] Body)
    {
        public override string ToString() => Body.Length == 0 ? $"a{Head}." : $"a{Head} :- {Print(Body)}.";
    }
}
