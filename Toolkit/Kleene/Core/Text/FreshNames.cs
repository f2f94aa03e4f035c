namespace Kleene.Core;

/// <summary>Makes up names that differ from those in use and from each other.</summary>
public sealed class FreshNames(IEnumerable<string> inUse)
{
    private readonly HashSet<string> taken = [.. inUse];
    private readonly Dictionary<string, int> lastNumber = [];

    /// <summary>The stem itself if it is free, or else the stem with a number: af, af2, af3.</summary>
    public string Next(string stem)
    {
        string name = stem;
        while (!taken.Add(name))
        {
            lastNumber[stem] = lastNumber.GetValueOrDefault(stem, 1) + 1;
            name = $"{stem}{lastNumber[stem]}";
        }

        return name;
    }
}
