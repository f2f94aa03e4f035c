using Kleene.Core;

namespace Kleene.Datalog.Including;

/// <summary>
/// The files that a program may include: those in its own folder and below. So whoever runs another's program shows it
/// nothing but what came with it.
/// </summary>
/// <param name="program">Its name is its path, if there are files.</param>
/// <param name="files">Null for a text that is no file of the user's, which includes nothing.</param>
/// <param name="limits">All that is included counts as one file.</param>
/// <param name="diagnostics">Where mistakes go.</param>
internal sealed class IncludedFiles(SourceText program, FileSource? files, Limits limits, DiagnosticBag diagnostics)
{
    public const int DeepestInclusion = 64;
    private const int MostInclusions = 100_000;

    private readonly Dictionary<string, SourceText?> texts = new() { [Path.GetFileName(program.Name)] = program };
    private readonly Dictionary<SourceText, string[]> folders = new() { [program] = [] };
    private long characters;
    private int inclusions;

    /// <summary>Reads the file that a string names, from the folder of the text that includes it.</summary>
    public SourceText? Read(Token name, SourceText including)
    {
        if (files is null)
        {
            diagnostics.NothingToInclude(name);
            return null;
        }

        string root = Path.GetDirectoryName(program.Name) ?? "";
        string[]? way = WayTo(name.Text, folders[including]);
        string path = Path.Combine([root, .. way ?? []]);
        if (way is null || files.LeadsOutOf(root, path))
        {
            diagnostics.IncludedFromOutside(name);
            return null;
        }

        string key = string.Join('/', way);
        if (!texts.TryGetValue(key, out var text))
        {
            if (!files.IsFile(path))
            {
                diagnostics.IncludedFileMissing(name, path, files.Guess(path));
                return null;
            }

            texts[key] = text = files.Read(path, diagnostics, limits);
            if (text is not null)
            {
                folders[text] = way[..^1];
                characters += text.Text.Length;
            }
        }

        return ++inclusions > MostInclusions || characters > limits.FileMegabytes * 1024L * 1024
            ? throw IncludeErrors.TooMuchIncluded(name.Span, $"{MostInclusions:N0} files or {limits.FileMegabytes} MB")
            : text;
    }

    /// <summary>The folders and the file below the program's folder; null if the name leads elsewhere.</summary>
    private static string[]? WayTo(string name, string[] start)
    {
        if (name is "" or ['/' or '\\', ..] || name.Any(letter => letter == ':' || char.IsControl(letter)))
        {
            return null;
        }

        List<string> way = [.. start];
        foreach (string part in name.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
            {
                way.Add(part);
            }
            else if (way.Count > 0)
            {
                way.RemoveAt(way.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return [.. way];
    }
}
