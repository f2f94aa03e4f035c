namespace Kleene.Core;

/// <summary>Guesses which name was meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 300;

    /// <summary>The nearest candidate, if one is only a slip or two away. Case costs nothing.</summary>
    public static string? Closest(string written, IEnumerable<string> candidates)
    {
        int tolerance = Math.Min(written.Length - 1, written.Length <= 4 ? 1 : 2);
        return candidates
            .Where(candidate => candidate != written && candidate.Length <= LongestCompared)
            .Where(candidate => Math.Abs(candidate.Length - written.Length) <= tolerance)
            .Select(candidate => (candidate, distance: Distance(written, candidate)))
            .Where(pair => pair.distance <= tolerance)
            .OrderBy(pair => pair.distance)
            .ThenBy(pair => pair.candidate, StringComparer.Ordinal)
            .Select(pair => pair.candidate)
            .FirstOrDefault();
    }

    /// <summary>A remedy for an unknown name: the likely one, or else the choices.</summary>
    public static string Suggest(string written, IEnumerable<string> choices)
    {
        const int MostListed = 24;
        string[] all = [.. choices];
        if (Closest(written, all) is { } closest)
        {
            return $"Did you mean '{closest}'?";
        }

        string more = all.Length > MostListed ? ", …" : ".";
        return all.Length == 0 ? "There is none." : $"Choose from: {string.Join(", ", all.Take(MostListed))}{more}";
    }

    /// <summary>Edit distance, where swapping two neighbours counts as one edit.</summary>
    private static int Distance(string left, string right)
    {
        left = left.ToUpperInvariant();
        right = right.ToUpperInvariant();
        int[,] cost = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int substitution = cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(substitution, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}
