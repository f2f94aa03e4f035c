using System.Globalization;
using System.Text;

namespace Kleene.Core;

/// <summary>The encodings that a user has named: for every file, or for one file, zip or folder.</summary>
internal sealed class Encodings(IReadOnlyList<(string Path, Encoding Encoding)> named)
{
    public static Encodings None { get; } = new([]);

    /// <summary>Each choice is <c>NAME</c> or <c>PATH=NAME</c>.</summary>
    public static Encodings? Read(IEnumerable<string> choices, DiagnosticBag diagnostics)
    {
        List<(string, Encoding)> named = [];
        foreach (string choice in choices)
        {
            int sign = choice.LastIndexOf('=');
            if (Find(choice[(sign + 1)..]) is not { } encoding)
            {
                diagnostics.UnknownEncoding(choice[(sign + 1)..]);
                return null;
            }

            named.Add((sign <= 0 ? "" : Paths.Real(choice[..sign]), encoding));
        }

        return named.Count == 0 ? None : new Encodings(named);
    }

    /// <summary>The choice that names a file most closely; null if there is none, which means UTF-8.</summary>
    public Encoding? Of(string path) => named.Count == 0 ? null : named
        .Where(choice => choice.Path.Length == 0 || Paths.Encloses(choice.Path, Paths.Real(path)))
        .OrderBy(choice => choice.Path.Length)
        .Select(choice => choice.Encoding)
        .LastOrDefault();

    private static Encoding? Find(string name)
    {
        try
        {
            return int.TryParse(name, CultureInfo.InvariantCulture, out int page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
