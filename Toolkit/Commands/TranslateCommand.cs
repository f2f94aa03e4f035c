using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Formats;
using Kleene.Formats.Export;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Commands;

internal sealed partial class TranslateCommand : Subcommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A program or formula; - for standard input.",
        DefaultValueFactory = _ => "",
    };

    private readonly Option<string?> to = Flags.Text("--to", "LANGUAGE", "The language to translate to.");
    private readonly Option<string?> by = Flags.Text("--by", "NAME", "One translation or construction to apply.");

    private readonly Option<string?> second =
        Flags.Text("--with", "FILE", "The second program, for a construction on two.");

    private readonly Option<bool> list = Flags.Switch("--list", "Show the names that --by takes.");

    private readonly Option<string?> goal =
        Flags.Text("--query", "Q", "The predicate of a program that is translated.");

    private readonly Option<string?> language =
        Flags.Text("--language", "L", "Read it as this language, whatever its extension.");

    private readonly Option<string?> actions =
        Flags.Text("--actions", "A,B", "All actions of the model, for <true> and <!a>.");

    private readonly Option<string[]> inputs =
        Flags.Repeated("--input", "DATA", "Facts or a table, for a construction or an export. May be repeated.");

    private readonly Option<bool> header = QueryCommand.HeaderOption();

    private readonly Option<long?> bound =
        Flags.Number("--bound", "How far a construction unfolds or searches.", 1, Construction.MostBound);

    private readonly Option<string?> part =
        Flags.Text("--part", "NAME", "Print only this part of a result with several.");

    public TranslateCommand()
        : base("translate", "Prints a text in another language, or a construction on it.", "response.ctl --to ctlog")
    {
        Arguments.Add(file);
        AddOptions(to, by, second, list, goal, language, actions, inputs, header, bound, part, formulas);
    }

    public override bool IsOneJob => true;

    public override ExitStatus Execute(Invocation invocation)
    {
        if (invocation.Get(list))
        {
            ConstructionView.List(Construction.All, invocation);
            return ExitStatus.Done;
        }

        string? target = Exports.Find(invocation.Get(to));
        if (target != Exports.Smv && invocation.Get(formulas) is [_, ..])
        {
            invocation.Diagnostics.FlagNotForTarget(formulas.Name, "it goes with --to smv");
        }

        if (target is not null)
        {
            return Export(target, invocation);
        }

        if (Choose(invocation) is not { } construction)
        {
            return ExitStatus.BadInput;
        }

        var query = invocation.Get(file) is { Length: > 0 } path
            ? invocation.ReadQuery(path, invocation.Get(language), invocation.Get(goal))
            : null;
        var data = invocation.Diagnostics.HasErrors ? null : ReadData(construction, query, invocation);
        if (invocation.Diagnostics.HasErrors || Build(construction, query, data, invocation) is not { } built)
        {
            return ExitStatus.BadInput;
        }

        bool needsTotalStructure = built.Query is { } end && query?.NeedsTotalStructure != end.NeedsTotalStructure;
        var result = built.With(built.Query, Notes(query, built.Query, needsTotalStructure, invocation));
        if ((invocation.Get(part) is { } name ? result.Only(name, invocation.Diagnostics) : result) is not { } shown)
        {
            return ExitStatus.BadInput;
        }

        ConstructionView.Show(shown, needsTotalStructure, invocation);
        return ExitStatus.Done;
    }

    /// <summary>The step that <c>--by</c> names, followed by the route to the language of <c>--to</c>.</summary>
    private Construction? Choose(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        var first = invocation.Get(by) is { } name ? Construction.Named(name, diagnostics) : null;
        string? title = invocation.Get(to);
        if (invocation.Get(by) is null && Construction.All.FirstOrDefault(known => known.Name == title) is { } meant)
        {
            return meant;
        }

        var target = title is null ? null : LanguageTable.Find(title);
        var targets = LanguageTable.All.Select(known => known.Name).Concat(Exports.Names);
        if (title is not null && target is null)
        {
            diagnostics.UnknownLanguage(default, title, targets);
        }
        else if (title is null && invocation.Get(by) is null)
        {
            diagnostics.NoTarget(targets);
        }

        return diagnostics.HasErrors ? null : target is null ? first : (first ?? Construction.Identity).Then(target);
    }

    /// <summary>A program can name its own data, as Soufflé's do, so it is asked even without <c>--input</c>.</summary>
    private Structure? ReadData(Construction construction, Query? query, Invocation invocation)
    {
        string[] paths = invocation.Get(inputs) ?? [];
        if (query is not null && construction.TakesData)
        {
            return invocation.ReadData(Files(invocation), query);
        }

        var sources = paths.Select(invocation.Read).OfType<SourceText>();
        return paths.Length == 0
            ? null
            : StructureReader.Read(sources, invocation.Get(header), invocation.Diagnostics, invocation.Limits);
    }

    private DataFiles Files(Invocation invocation) =>
        new(invocation.Get(inputs) ?? [], invocation.Get(header), FactFolder: null, invocation.Get(file));

    private ConstructionResult? Build(Construction construction, Query? start, Structure? data, Invocation invocation)
    {
        var query = invocation.Get(actions) is { } names ? start?.Over(ActionFormulas.NamesIn(names)) : start;
        var other = invocation.Get(second) is { } path ? invocation.ReadQuery(path, invocation.Get(language)) : null;
        return invocation.Diagnostics.HasErrors
            ? null
            : construction.Apply(
                query, data, (int?)invocation.Get(bound), invocation.Budget, invocation.Diagnostics, other);
    }

    private IEnumerable<string> Notes(Query? query, Query? result, bool needsTotalStructure, Invocation invocation)
    {
        if (needsTotalStructure)
        {
            yield return "Equivalent to the original on total structures, where every state has a successor.";
        }

        if (query is { HasOpenLabels: true } && invocation.Get(actions) is not null)
        {
            yield return "Equivalent to the original on models that have only the actions given with --actions.";
        }

        if (query?.GuessedPredicate is { } guessed && result is { Formalism.HasRules: false })
        {
            string kind = result.Formalism.IsOfPrograms ? "program" : "formula";
            yield return $"The {kind} for {FactPrinter.Name(guessed)}. Choose another predicate with --query.";
        }
    }
}
