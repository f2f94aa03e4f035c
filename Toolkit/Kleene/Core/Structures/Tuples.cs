namespace Kleene.Core;

/// <summary>Lists tuples of element numbers.</summary>
public static class Tuples
{
    /// <summary>Every tuple of a length over the elements 0 to size − 1, in lexicographic order.</summary>
    public static IEnumerable<int[]> Over(int size, int length)
    {
        if (size == 0 && length > 0)
        {
            yield break;
        }

        int[] tuple = new int[length];
        int column;
        do
        {
            yield return [.. tuple];
            for (column = length - 1; column >= 0 && ++tuple[column] == size; column--)
            {
                tuple[column] = 0;
            }
        }
        while (column >= 0);
    }
}
