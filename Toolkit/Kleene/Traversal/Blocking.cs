namespace Kleene.Traversal;

/// <summary>
/// How the rows of R_m are grouped, from the top: j rows for J, then q blocks B of p rows each, then h + r for H_r.
/// </summary>
/// <param name="Top">j.</param>
/// <param name="Factor">p, the blocking factor.</param>
/// <param name="Bottom">h.</param>
public sealed record Blocking(int Top, int Factor, int Bottom)
{
    /// <summary>The rows of the top block.</summary>
    public IEnumerable<int> RowsOfJ => Enumerable.Range(0, Top);

    /// <summary>The m of the expansion with q blocks and the residue r.</summary>
    public int LastRow(int blocks, int residue) => Top + (blocks * Factor) + Bottom + residue - 1;

    /// <summary>
    /// q, the number of B blocks of an expansion. It is below 1 for one that is too short to be decomposed.
    /// </summary>
    public int Blocks(int lastRow) => (lastRow + 1 - Top - Bottom) / Factor;

    /// <summary>r.</summary>
    internal int Residue(int lastRow) => (lastRow + 1 - Top - Bottom) % Factor;

    internal int FirstRowOfB(int block) => Top + (block * Factor);

    /// <summary>The rows of one B block. These count from 0, at the top.</summary>
    public IEnumerable<int> RowsOfB(int block) => Enumerable.Range(FirstRowOfB(block), Factor);

    internal IEnumerable<int> RowsOfH(int lastRow) =>
        Enumerable.Range(FirstRowOfB(Blocks(lastRow)), Bottom + Residue(lastRow));

    /// <summary>
    /// The blocks of an expansion from the top down, under the paper's names. If q is below 1, there is one.
    /// </summary>
    public IReadOnlyList<(string Name, int[] Rows)> Split(int lastRow) => Blocks(lastRow) < 1
        ? [("Q", [.. Enumerable.Range(0, lastRow + 1)])]
        : [
            ("J", [.. RowsOfJ]),
            .. Enumerable.Range(0, Blocks(lastRow)).Select(block => ($"B{block}", RowsOfB(block).ToArray())),
            ($"H{Residue(lastRow)}", [.. RowsOfH(lastRow)]),
        ];
}
