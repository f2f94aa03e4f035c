using System.CommandLine;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Core;
using Kleene.Drawing;
using Kleene.Formats.Diagrams;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>A command that searches all structures for one on which its texts answer in a certain way.</summary>
internal abstract class ComparingCommand : Subcommand
{
    private readonly Argument<string>[] texts;

    private readonly Option<string[]> goals = new("--query")
    {
        Description = "The predicate to ask for. Give it once for all texts, or once for each.",
        HelpName = "Q",
    };

    private readonly Option<string[]> languages = new("--language")
    {
        Description = "The language, whatever the extension. Give it once for all texts, or once for each.",
        HelpName = "L",
    };

    private readonly Option<string[]> assumptions = new("--assume")
    {
        Description =
            "A class such as symmetric or acyclic(parent), or a file whose text holds everywhere. Repeatable.",
        HelpName = "CLASS|FILE",
    };

    private readonly Option<long?> bound = CommonOptions.Number(
        "--bound", "Exhaust up to this size, as far as the steps allow. [default: as far as is quick]", 1, 1_000);

    private readonly Option<bool> threeValued = new("--three-valued")
    {
        Description = "Tell undefined answers from false ones.",
    };

    private readonly Option<string> engine = new Option<string>("--engine")
    {
        Description = "'well-founded' admits programs that are not stratified, as --three-valued does.",
        DefaultValueFactory = _ => Query.AutoEngine,
    }.AcceptOnlyFromAmong(Query.AutoEngine, "well-founded");

    private readonly Option<string> save = new("--save")
    {
        Description = "Write the structure that is found to a file of facts.",
        HelpName = "FILE",
    };

    private readonly Option<string> draw = new("--draw")
    {
        Description = "Draw the structure that is found in a .svg or .dot file.",
        HelpName = "FILE",
    };

    protected ComparingCommand(string name, string summary, string example, params string[] textNames)
        : base(name, summary, example)
    {
        texts = Array.ConvertAll(textNames, textName => new Argument<string>(textName)
        {
            Description = "A file, or - for standard input; with --language, also the text itself.",
        });
        Array.ForEach(texts, Arguments.Add);
        AddOptions(goals, languages, assumptions, bound, threeValued, engine, save, draw);
    }

    public override bool IsOneJob => true;

    public sealed override ExitStatus Execute(Invocation invocation)
    {
        Query?[] queries = [.. Enumerable.Range(0, texts.Length).Select(place => ReadText(invocation, place))];
        var options = ReadOptions(invocation);
        if (invocation.Get(draw) is { } picture)
        {
            DiagramWriters.ForFile(picture, invocation.Diagnostics);
        }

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
            string text = example.Structure?.ToString() ?? string.Join('\n', example.At);
            invocation.WriteFile(facts, file => file.Write(text));
        }

        if (example is not null && invocation.Get(draw) is { } picture)
        {
            if (diagramOf(example) is { } diagram
                && DiagramWriters.ForFile(picture, invocation.Diagnostics) is { } write)
            {
                invocation.WriteFile(picture, file => file.Write(write(diagram)));
            }
            else
            {
                invocation.Diagnostics.CounterexampleNotDrawn();
            }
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
            Bound = (int?)invocation.Get(bound),
            IsThreeValued = invocation.Get(threeValued) || invocation.Get(engine) != Query.AutoEngine,
        };
    }
}
