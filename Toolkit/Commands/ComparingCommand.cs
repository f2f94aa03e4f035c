using System.CommandLine;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>A command that searches all structures for one on which its texts answer in a certain way.</summary>
internal abstract class ComparingCommand : Subcommand
{
    private readonly Argument<string>[] texts;

    private readonly Option<string[]> goals =
        Flags.Repeated("--query", "Q", "The predicate to ask for. Give it once for all texts, or once for each.");

    private readonly Option<string[]> languages = Flags.Repeated(
        "--language", "L", "The language, whatever the extension. Give it once for all texts, or once for each.");

    private readonly Option<string[]> assumptions = Flags.Repeated(
        "--assume",
        "CLASS|FILE",
        "A class such as symmetric or acyclic(parent), or a file whose text holds everywhere. Repeatable.");

    private readonly Option<long?> bound = Flags.Number(
        "--bound", "Exhaust up to this size, as far as the steps allow. [default: as far as is quick]", 1, 1_000);

    private readonly Option<bool> threeValued =
        Flags.Switch("--three-valued", "Tell undefined answers from false ones.");

    private readonly Option<string> engine = new Option<string>("--engine")
    {
        Description = "'well-founded' admits programs that are not stratified, as --three-valued does.",
        DefaultValueFactory = _ => Query.AutoEngine,
    }.AcceptOnlyFromAmong(Query.AutoEngine, "well-founded");

    private readonly Option<string?> save =
        Flags.Text("--save", "FILE", "Write the structure that is found to a file of facts.");

    private readonly Option<string?> draw =
        Flags.Text("--draw", "FILE", "Draw the structure that is found in a .svg or .dot file.");

    private readonly Option<bool> details = Flags.Switch("--details", "Print the proof, line by line.");

    protected ComparingCommand(string name, string summary, string example, params string[] textNames)
        : base(name, summary, example)
    {
        texts = Array.ConvertAll(textNames, textName => new Argument<string>(textName)
        {
            Description = "A file, or - for standard input; with --language, also the text itself.",
        });
        Array.ForEach(texts, Arguments.Add);
        AddOptions(goals, languages, assumptions, bound, threeValued, engine, save, draw, details);
    }

    public override bool IsOneJob => true;

    public sealed override ExitStatus Execute(Invocation invocation)
    {
        Query?[] queries = [.. Enumerable.Range(0, texts.Length).Select(place => ReadText(invocation, place))];
        var options = ReadOptions(invocation);
        invocation.CheckPicture(invocation.Get(draw));
        return invocation.Diagnostics.HasErrors
            ? ExitStatus.BadInput
            : Execute(invocation, [.. queries.OfType<Query>()], options);
    }

    protected abstract ExitStatus Execute(Invocation invocation, Query[] queries, ComparisonOptions options);

    /// <summary>A text's file, or the text itself if it was given in place.</summary>
    protected string NameOf(Invocation invocation, int place) => SafeText.Shorten(invocation.Get(texts[place]));

    /// <summary>Writes the files that were asked for, and tells whether that worked.</summary>
    protected bool WriteFiles(Invocation invocation, Counterexample? example, Func<Counterexample, Diagram?> diagramOf)
    {
        if (example is not null && invocation.Get(save) is { } facts)
        {
            invocation.WriteFile(facts, example.Structure?.ToString() ?? string.Join('\n', example.At));
        }

        var diagram = example is null || invocation.Get(draw) is null ? null : diagramOf(example);
        if (example is not null && !invocation.Draw(invocation.Get(draw), () => diagram) && diagram is null)
        {
            invocation.Diagnostics.CounterexampleNotDrawn();
        }

        foreach (string? path in new[] { invocation.Get(save), invocation.Get(draw) })
        {
            if (example is null && path is not null && invocation.Files.IsFile(path))
            {
                invocation.Diagnostics.EarlierFileStays(path);
            }
        }

        return !invocation.Diagnostics.HasErrors;
    }

    /// <summary>A mistyped name of a file must not be taken for a formula, so what looks like a path is one.</summary>
    private static bool IsPath(string word, FileSource files)
    {
        bool isOneWord = word.All(c => char.IsLetterOrDigit(c) || "_-./\\:~".Contains(c));
        return word == "-" || files.IsFile(word) || files.IsFolder(word)
            || (isOneWord && word.TrimEnd('.').AsSpan().ContainsAny("./"));
    }

    private Query? ReadText(Invocation invocation, int place)
    {
        string word = invocation.Get(texts[place]);
        string? goal = ValueFor(goals);
        string? language = ValueFor(languages);
        if (language is null || IsPath(word, invocation.Files))
        {
            return invocation.ReadQuery(word, language, goal);
        }

        var options = new ReadOptions(invocation.Limits, goal is null ? null : new SourceText(goals.Name, goal));
        return LanguageTable.Named(language, default, invocation.Diagnostics)
            ?.Read(new SourceText(texts[place].Name, word), options, invocation.Diagnostics);

        string? ValueFor(Option<string[]> option)
        {
            string[] values = invocation.Get(option) ?? [];
            if (values.Length > texts.Length)
            {
                invocation.Diagnostics.TooManyValues(option.Name, texts.Length);
            }

            return values.ElementAtOrDefault(place) ?? values.FirstOrDefault();
        }
    }

    private ComparisonOptions ReadOptions(Invocation invocation)
    {
        var isClass = (invocation.Get(assumptions) ?? []).ToLookup(ClassAssumption.IsMeant);
        return new ComparisonOptions
        {
            Limits = invocation.Limits,
            Classes = [.. isClass[true]],
            Constraints = [.. isClass[false].Select(path => invocation.ReadQuery(path, null)).OfType<Query>()],
            WantsProof = invocation.Get(details),
            Bound = (int?)invocation.Get(bound),
            IsThreeValued = invocation.Get(threeValued) || invocation.Get(engine) != Query.AutoEngine,
        };
    }
}
