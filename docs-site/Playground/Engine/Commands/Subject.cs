using System.CommandLine.Parsing;
using System.Diagnostics.CodeAnalysis;
using Kleene.Commands;
using Kleene.Commands.Rll;
using Kleene.Languages;

namespace Kleene.Playground.Commands;

/// <summary>The file that a command line is about, with its flags and the file that it is compared with.</summary>
internal sealed class Subject(string name, IReadOnlyList<string[]> flags, string? rival = null)
{
    // Enough for a graph that can be drawn, and little enough to end a recursion that counts for ever.
    private const string StepsForStages = "5000000";

    public string Name => name;

    public string Rival =>
        rival ?? (name.StartsWith("other.", StringComparison.Ordinal) ? "second" : "other") + Path.GetExtension(name);

    public Language? Language =>
        Value("--language", 0) is { } named ? LanguageTable.Find(named) : LanguageTable.OfFile(name, []);

    /// <summary>Null if the command line is about no program or formula among the files.</summary>
    public static Subject? Of(string[] words, Invocation invocation)
    {
        var commands = Array.ConvertAll(CommandRow.Confined, row => row.Build());
        var line = KleeneCommand.Parse(commands, new CommonOptions(), words).CommandResult;
        string[] operands = [.. line.Children.OfType<ArgumentResult>().SelectMany(ValuesOf)];
        string[][] flags =
        [
            .. from flag in line.Children.OfType<OptionResult>()
               where !flag.Implicit
               from value in ValuesOf(flag).DefaultIfEmpty()
               select value is null ? new[] { flag.Option.Name } : [flag.Option.Name, value],
        ];
        string? second = operands.ElementAtOrDefault(1) ?? new Subject("", flags).Value("--formula-file", 0);
        return (line.Command, operands) switch
        {
            // The other commands read neither a list of formulas, nor one about the variables of an SMV model.
            (VerifyCommand, [var model, ..]) => Path.GetExtension(model) == ".dl" && IsOneLine(second, invocation)
                ? new Subject(second, [["--input", model]])
                : null,
            (not CheckCommand, [var first, ..]) when IsFile(first) =>
                new Subject(first, flags, IsFile(second) ? second : null),
            _ => null,
        };

        bool IsFile(string? path) => path is not null && invocation.Files.IsFile(path);

        static IEnumerable<string> ValuesOf(SymbolResult result) => result.Tokens.Select(token => token.Value);
    }

    /// <summary>Reads the file at place 0, and its rival at place 1.</summary>
    public Query? Read(Invocation invocation, int place)
    {
        string path = place == 0 ? name : Rival;
        string? language = RulesOption.LanguageName(Value("--rules", 0), path, Value("--language", place));
        return invocation.Files.IsFile(path)
            ? invocation.ReadQuery(path, language, Value("--query", place), Value("--engine", 0) ?? Query.AutoEngine)
            : null;
    }

    /// <summary>Empty if there are none. A program may hold its own facts, but a formula needs data.</summary>
    public string[] Stages() =>
        Language is { Formalism: var formalism } language && formalism.HasStages(language)
        && (formalism.HasRules || All("--input").Any())
            ? ["stages", name, .. All("--input", "--header", "--fact-dir"), .. Own(), "--max-steps", StepsForStages]
            : [];

    public string[] Translate(string target) => ["translate", name, "--to", target, .. Own()];

    public string[] Compare()
    {
        var extra = rival is null ? [] : All("--language", "--assume", "--bound", "--three-valued");
        var engine = Value("--engine", 0) == "well-founded" ? All("--engine") : [];
        return ["equiv", name, Rival, .. All("--query"), .. extra, .. engine];
    }

    private static bool IsOneLine([NotNullWhen(true)] string? path, Invocation invocation) =>
        path is not null
        && invocation.Files.Read(path, [], invocation.Limits) is { } source
        && LanguageTable.OfFile(path, [])?.Formalism.Tokens(source).DistinctBy(token => token.Span.Line).Count() == 1;

    private IEnumerable<string> All(params string[] wanted) =>
        flags.Where(flag => wanted.Contains(flag[0])).SelectMany(flag => flag);

    /// <summary>The flags that say how the file is read.</summary>
    private IEnumerable<string> Own() => All("--language").Take(2).Concat(All("--query").Take(2));

    /// <summary><c>equiv</c> takes some flags once for all its texts, or once for each.</summary>
    private string? Value(string flag, int place) =>
        All(flag).ElementAtOrDefault((2 * place) + 1) ?? All(flag).ElementAtOrDefault(1);
}
