using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>
/// Reads who handed a file in from the name that a platform's bulk download gives it. The rules are those of Moodle's
/// <c>mod/assign/classes/downloader.php</c> and Canvas's <c>lib/content_zipper.rb</c>.
/// </summary>
internal static partial class PlatformNames
{
    /// <summary>Stands for a name of which Canvas has kept no letter.</summary>
    public const string Nameless = "Unnamed student";

    public static bool IsMoodle(string path) => MoodlePath().IsMatch(path);

    /// <summary>The name is that of a folder at any depth, or in the flat layout the start of the file's own.</summary>
    public static OwnedEntry? Moodle(DownloadedFile entry)
    {
        if (MoodlePath().Match(entry.Path) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var student = new Student(Typography.Tidy(parts["name"].Value), Platform.Moodle, parts["id"].Value);
        string path = parts["path"].Value;
        bool isTypedIn = parts["plugin"].Value == "onlinetext"
            && path.EndsWith(".html", StringComparison.OrdinalIgnoreCase);
        string download = entry.Origin[..Math.Max(0, entry.Origin.Length - parts[0].Length)];
        return new OwnedEntry(student, entry with { Path = path, IsTypedIn = isTypedIn, Download = download });
    }

    /// <summary>
    /// What Moodle makes of a name in a download: underscores become spaces, and some signs are left out. A team's
    /// name is escaped for HTML first, so that "R &amp; D" becomes "R amp; D".
    /// </summary>
    public static string[] InMoodleDownload(string name)
    {
        string plain = Typography.Tidy(WebUtility.HtmlDecode(name)).Replace('_', ' ');
        string escaped = plain.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
        return [.. new[] { plain, escaped }.Select(one => Spaced(NotInFileName().Replace(one, ""))).Distinct()];
    }

    /// <summary>With single spaces, and none at either end.</summary>
    public static string Spaced(string name) =>
        string.Join(' ', name.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The name of a student under Canvas's anonymous marking, whose id is then no user's.</summary>
    public static string Anonymous(string id) => $"anon_{id}";

    /// <summary>Null for any other name, and for one that could be that of two students.</summary>
    public static OwnedEntry? Canvas(DownloadedFile entry, FileMatcher matcher, Enrolment enrolment)
    {
        if (entry.Depth > 0)
        {
            return null;
        }

        var match = new[] { AnonymousCanvasName(), TypedCanvasName(), CanvasName() }
            .Select(pattern => pattern.Match(entry.Path))
            .FirstOrDefault(found => found.Success);
        if (match is { Groups: var first } && first["name"].Success && first["upload"].Success && !first["late"].Success
            && NumberedCanvasName().Match(entry.Path) is { Success: true } other
            && other.Groups["name"].Value == $"{first["name"]}_{first["id"]}")
        {
            match = Likelier(match, other, matcher, enrolment);
        }

        if (match is not { Groups: var parts })
        {
            return null;
        }

        string id = parts["id"].Value;
        string name = parts["name"].Success ? Typography.Tidy(parts["name"].Value) : Anonymous(id);
        var upload = parts["upload"];
        string shown = name.Any(char.IsLetterOrDigit) ? name : enrolment.NameLeftOut?.Invoke(id) ?? Nameless;
        return new OwnedEntry(
            new Student(shown, Platform.Canvas, id) { IsLate = parts["late"].Success, Seed = name },
            entry with
            {
                Path = parts["file"].Value,
                Download = Path.GetDirectoryName(entry.Origin) ?? "",
                IsLate = parts["late"].Success,
                Upload = upload.Success ? long.Parse(upload.Value, CultureInfo.InvariantCulture) : 0,
                IsTypedIn = !upload.Success && parts["file"].Value == "text.html",
            });
    }

    /// <summary>
    /// <c>team_1_47_90_a.dl</c> is the file <c>90_a.dl</c> of user 1, or the file <c>a.dl</c> of user 47, who is in
    /// the group <c>team_1</c>.
    /// </summary>
    private static Match? Likelier(Match plain, Match numbered, FileMatcher matcher, Enrolment enrolment)
    {
        var (plainId, numberedId) = (plain.Groups["id"].Value, numbered.Groups["id"].Value);
        bool isShort = plainId.Length <= 2 && plainId.Length < numberedId.Length;
        return (enrolment.HasCanvasId?.Invoke(plainId), enrolment.HasCanvasId?.Invoke(numberedId)) switch
        {
            _ when IsAnswer(plain) => plain,
            (true, false) => isShort && IsAnswer(numbered) ? null : plain,
            (false, true) => numbered,
            (true, true) => isShort && IsAnswer(numbered) ? numbered : null,
            _ => isShort ? numbered : plain,
        };

        bool IsAnswer(Match reading) => matcher.Match(reading.Groups["file"].Value) is not null;
    }

    // The default team has no id.
    [GeneratedRegex(
        @"(?<=^|/)(?<name>[^/]*?)_(?:(?<id>[0-9]+)_|_)?assignsubmission_(?<plugin>[a-z]+)_?/?(?<path>.*)$",
        RegexOptions.Singleline)]
    private static partial Regex MoodlePath();

    [GeneratedRegex(@"[\p{Cc}&<>""`|':\\/]")]
    private static partial Regex NotInFileName();

    [GeneratedRegex(@"^(?<name>[^ ]*?)(?<late>_LATE|_late)?_(?<id>[0-9]+)_(?<upload>[0-9]{1,18})_(?<file>.+)$")]
    private static partial Regex CanvasName();

    [GeneratedRegex(@"^(?<name>[^ ]*?_[0-9]+)_(?<id>[0-9]+)_(?<upload>[0-9]{1,18})_(?<file>.+)$")]
    private static partial Regex NumberedCanvasName();

    // After a longer number, text.html is the name of an uploaded file.
    [GeneratedRegex(
        @"^(?<name>[^ ]*?)(?<!_[0-9]{3,})(?<late>_LATE|_late)?_(?<id>[0-9]+)_(?<file>(?:text|link)\.html)$")]
    private static partial Regex TypedCanvasName();

    [GeneratedRegex(
        @"^(?<late>LATE_)?anon_(?<id>[A-Za-z0-9]+)_"
        + @"(?:(?<upload>[0-9]{1,18})_(?<file>.+)|(?<file>(?:text|link)\.html))$")]
    private static partial Regex AnonymousCanvasName();
}
