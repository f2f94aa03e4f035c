using CsCheck;

namespace Kleene.Checking.Spaces;

/// <summary>
/// CsCheck shrinks by drawing more cases, and trying those whose size is less. A case must depend on the seed alone, or
/// it could not be replayed. So a share of all draws is small, and the size is the length of the printed case,
/// and then the number of different characters in it.
/// </summary>
internal sealed class ShrinkingGenerator<T>(Space<T> space) : Gen<T>
{
    private const int MostSmallCases = 4_096;
    private const int MostShrinkSteps = 4;
    private const int MostChoicesInAStep = 12;

    private readonly T[] small = [.. space.Small.Take(MostSmallCases)];

    public override T Generate(PCG pcg, Size? min, out Size size)
    {
        var drawn = space.Random is null || (small.Length > 0 && pcg.Next(5) < 2)
            ? Small(pcg)
            : Shrunk(space.Random.Generate(pcg, null, out _), pcg);
        string printed = $"{drawn}";
        size = new Size((ulong)printed.Length, new Size((ulong)printed.Distinct().Count()));
        return drawn;
    }

    /// <summary>The first 10, the first 100 and the first 1,000 cases are about as likely as each other.</summary>
    private T Small(PCG pcg) => small[pcg.Next((uint)Math.Ceiling(Math.Pow(small.Length, (pcg.Next(8) + 3) / 10.0)))];

    private T Shrunk(T drawn, PCG pcg)
    {
        uint steps = pcg.Next(3) == 0 ? pcg.Next(MostShrinkSteps) + 1 : 0;
        for (; steps > 0 && space.Shrink(drawn).Take(MostChoicesInAStep).ToList() is [_, ..] smaller; steps--)
        {
            drawn = smaller[(int)pcg.Next((uint)smaller.Count)];
        }

        return drawn;
    }
}
