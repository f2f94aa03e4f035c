using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

/// <summary>
/// Names what a mark was given to, as in <c>k1-3fa9c2d81e07-of-4</c>: the version of this format, a hash of all that
/// the student handed in for the exercise, and the points to be had. It is stored in teachers' files, and begins with a
/// letter so that no spreadsheet takes it for a number.
/// </summary>
internal static partial class Fingerprints
{
    /// <summary>The names of the files, their order, their line ends and their copies do not count.</summary>
    public static string HashOf(HandedIn? answer, Alternatives others) => Hash(string.Join('\0', others.Rivals
        .Concat(others.Guesses).Prepend(answer).OfType<HandedIn>()
        .Select(one => one.Content?.Hash ?? one.Text)
        .Concat(others.Attached.Concat(others.Files).Select(file => file.Hash))
        .Where(content => content.Length > 0)
        .Distinct()
        .Order(StringComparer.Ordinal)));

    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 6);

    public static string Of(string hash, Exercise question) => $"k1-{hash}{Ending(question)}";

    public static bool IsOne(string text) => Shape().IsMatch(text);

    public static bool HasPointsOf(string fingerprint, Exercise question) =>
        fingerprint.EndsWith(Ending(question), StringComparison.Ordinal);

    private static string Ending(Exercise question) =>
        $"-of-{question.Points.ToString("0.######", CultureInfo.InvariantCulture)}";

    [GeneratedRegex("^k1-[0-9a-f]{12}-of-[0-9.]+$")]
    private static partial Regex Shape();
}
