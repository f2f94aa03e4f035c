namespace Kleene.Courseware.Exercises;

/// <summary>What a student's instance is drawn from. A change here changes work that has been handed out.</summary>
internal static class SeedKeys
{
    /// <summary>
    /// The letters in order of the alphabet, and then the digits: platforms write one name as "First Last",
    /// "Last, First" and "lastfirst".
    /// </summary>
    public static string KeyOf(string student) =>
        string.Concat(student.ToLowerInvariant().Where(char.IsLetter).Order().Concat(student.Where(char.IsDigit)));

    /// <summary>The hash is FNV-1a, since that of a string differs from run to run.</summary>
    public static ulong HashOf(string text) =>
        text.Aggregate(14695981039346656037, (hash, next) => unchecked((hash ^ next) * 1099511628211));
}
