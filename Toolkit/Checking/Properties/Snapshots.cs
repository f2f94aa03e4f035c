using System.Runtime.CompilerServices;
using Kleene.Checking.Spaces;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>Keeps what a translation gives in a file, so that a change to it is seen and read.</summary>
public static class Snapshots
{
    private const int TextsShown = 12;

    /// <summary>Each text with its translation. By default the texts are a dozen small ones.</summary>
    /// <exception cref="Core.InputException">A text has mistakes, or the translation refuses it.</exception>
    public static string Snapshot(this Translation translation, params IEnumerable<string> texts)
    {
        List<Query> shown = [.. texts.Select(text => translation.From.Parse(text))];
        if (shown.Count == 0)
        {
            Query[] small = [.. QuerySpaces.Of(translation.From).Small];
            shown.AddRange(small.Chunk(Math.Max(1, small.Length / TextsShown)).Select(chunk => chunk[0]));
        }

        return string.Join('\n', shown.Select(text => Section(text) + Section(translation.Apply(text))));

        static string Section(Query text) => $"--- {text.Language}\n{text.ToString().Trim()}\n";
    }

    /// <summary>
    /// Compares the <see cref="Snapshot"/> with the file NAME.verified.txt beside the calling test. If they differ, it
    /// is written to NAME.received.txt: read that, and rename it to accept it.
    /// </summary>
    /// <exception cref="CheckFailedException">They differ, or there is no such file yet.</exception>
    public static void AssertSnapshot(
        this Translation translation, IEnumerable<string>? texts = null, [CallerFilePath] string beside = "")
    {
        string name = string.Concat(translation.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        string stem = Path.Combine(Path.GetDirectoryName(beside) ?? "", name);
        var (verified, received) = ($"{stem}.verified.txt", $"{stem}.received.txt");
        string snapshot = translation.Snapshot(texts ?? []);
        if (!File.Exists(verified) || File.ReadAllText(verified).ReplaceLineEndings("\n").Trim() != snapshot.Trim())
        {
            File.WriteAllText(received, snapshot);
            throw new CheckFailedException(
                $"The snapshot is not that in {verified}. Read {received}, and rename it if it is right.");
        }

        File.Delete(received);
    }
}
