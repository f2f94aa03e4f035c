namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// Clauses, one after another in one array, where propagation finds them quickly. A clause is known by the place of its
/// first literal. Before that stand its length and its <i>glue</i>: the number of decision levels that its literals had
/// when it was learnt (Audemard and Simon, 2009), or 0 if it was given.
/// </summary>
internal sealed class ClauseStore
{
    /// <summary>The place of no clause.</summary>
    public const int None = 0;

    private const int Header = 2;

    private int[] cells = new int[256];
    private int used;

    public Span<int> this[int clause] => cells.AsSpan(clause, cells[clause - 1]);

    public int GlueOf(int clause) => cells[clause - 2];

    public int Add(ReadOnlySpan<int> literals, int glue)
    {
        int clause = used + Header;
        used = clause + literals.Length;
        if (used > cells.Length)
        {
            Array.Resize(ref cells, 2 * used);
        }

        (cells[clause - 2], cells[clause - 1]) = (glue, literals.Length);
        literals.CopyTo(this[clause]);
        return clause;
    }

    /// <summary>The oldest come first.</summary>
    public IEnumerable<int> All()
    {
        for (int clause = Header; clause < used; clause += cells[clause - 1] + Header)
        {
            yield return clause;
        }
    }
}
