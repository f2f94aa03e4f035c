using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>One case, as files that can be run, and what was seen on it.</summary>
public sealed record Exhibit(IReadOnlyList<CaseFile> Files, IReadOnlyList<Finding> Findings)
{
    /// <summary>The elements that matter, where they are not those on which the first two findings differ.</summary>
    internal IReadOnlyList<string>? At { get; init; }

    /// <summary>The lines of the tables of the structure's functions, which say more than a drawing.</summary>
    internal IReadOnlyList<string> Tables { get; init; } = [];

    internal IEnumerable<string> Lines() =>
    [
        .. Files.SelectMany(file =>
            file.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Prepend($"--- {file.Name}")),
        "---",
        .. Tables.Count > 0 ? Tables.Append("") : [],
        .. Findings.SelectMany(finding => (string[])
        [
            $"{finding.Label}: {SafeText.Shorten(finding.Value, 2_000)}",
            .. finding.Command is null ? [] : new[] { $"  $ {finding.Command}" },
        ]),
    ];
}

/// <summary>A part of a case, under the name of a file.</summary>
public sealed record CaseFile(string Name, string Text)
{
    /// <summary>The usual name of a structure's file.</summary>
    public const string DataName = "data.dl";

    /// <summary>A text, in a file with its language's extension.</summary>
    public static CaseFile Of(string stem, Query query) => new(stem + query.Language.Extension, query.Print());

    /// <summary>A structure, as a file of facts.</summary>
    public static CaseFile Of(Structure structure, string name = DataName) => new(name, structure.ToString());

    /// <summary>The files of a case of any space.</summary>
    internal static IReadOnlyList<CaseFile> AllOf(object? value) => value switch
    {
        Instance instance => instance.Files(),
        Query text => [Of("text", text)],
        Structure structure => [Of(structure)],
        _ => [new("case.txt", $"{value}")],
    };
}

/// <summary>Who was asked, what they answered, and the command that asks again.</summary>
public sealed record Finding(string Label, string Value, string? Command = null)
{
    internal static Finding OfRun(string label, Answer answer, CaseFile file, Query query, string engine) =>
        OfRun(label, answer.ToString(), file, query, engine);

    internal static Finding OfRun(
        string label, string answer, CaseFile file, Query query, string engine, string data = CaseFile.DataName)
    {
        string goal = query.Goal is null ? "" : $" --query {ShellWord(query.Goal)}";
        string choice = engine == Query.AutoEngine ? "" : $" --engine {engine}";
        string command = $"kleene run {file.Name} --input {data}{goal}{choice}";
        return new Finding(label, answer, Language.All.Contains(query.Language) ? command : null);
    }

    /// <summary>A text as one word of a POSIX shell, quoted only if it has to be.</summary>
    internal static string ShellWord(string text) =>
        text.Length > 0 && text.All(c => char.IsLetterOrDigit(c) || "_-./:".Contains(c))
            ? text
            : $"'{text.Replace("'", "'\\''")}'";
}
