namespace Kleene.Core;

/// <summary>
/// Propositional rules with negation. They are kept as Horn clauses over literals: 2a is the atom a, and 2a + 1 its
/// negation.
/// </summary>
internal sealed class NormalProgram(Budget budget)
{
    private readonly HornClauseBase clauses = new(budget);

    /// <summary>Adds atoms with consecutive numbers, and gives the first.</summary>
    public int NewAtoms(int count) => clauses.NewAtoms(2 * count) / 2;

    /// <summary>In the body, <c>~a</c> is the negation of a.</summary>
    public void Add(int head, params int[] body) =>
        clauses.Add(2 * head, Array.ConvertAll(body, atom => atom >= 0 ? 2 * atom : (2 * ~atom) + 1));

    /// <summary>The value of each atom; null if it is undefined.</summary>
    public bool?[] WellFoundedModel() => new GroundSolver(clauses, budget).Solve();
}
