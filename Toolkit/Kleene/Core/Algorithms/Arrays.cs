namespace Kleene.Core;

internal static class Arrays
{
    private const int LongestToQuadruple = 1 << 24;

    /// <summary>
    /// A longer array that begins with the first items of this one; the rest is arbitrary. Memory that is never written
    /// costs nothing, while the arrays that were outgrown stay until a full collection. So the steps are large.
    /// </summary>
    public static T[] Grown<T>(T[] array, int used, long needed)
        where T : unmanaged
    {
        long usual = (used <= LongestToQuadruple ? 4L : 2L) * used;
        var grown = GC.AllocateUninitializedArray<T>((int)Math.Min(Math.Max(usual, needed), Array.MaxLength));
        array.AsSpan(0, used).CopyTo(grown);
        return grown;
    }
}
