using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Commands;

internal sealed class RunCommand : QueryCommand
{
    private readonly Option<string> engine = new("--engine")
    {
        Description = "How to evaluate. Every language has auto and reference.",
        HelpName = "E",
        DefaultValueFactory = _ => Query.AutoEngine,
    };

    private readonly Option<bool> count = new("--count") { Description = "Print only the number of answers." };

    private readonly Option<bool> stages = new("--stages") { Description = "Also print the stages of each fixpoint." };

    private readonly Option<bool> times = new("--times") { Description = "For IND: also print each running time." };

    private readonly Option<long?> limit = CommonOptions.Number("--limit", "Print at most N answers.", 0, int.MaxValue);

    private readonly Option<string?> outputFolder = new("--output-dir", "-D")
    {
        Description = "For Datalog: write each output relation to a file in this folder.",
        HelpName = "DIR",
    };

    private readonly Option<bool> force =
        new("--force") { Description = "With -D: also replace files there that Kleene did not write." };

    private readonly Option<string?> notation = ListView.NotationOption();

    private readonly SearchOptions search = new();

    public RunCommand()
        : base(
            "run",
            "Evaluates a program or formula on data.",
            "paths.dl --input e.csv --query 'path(a,X)'",
            "A predicate, or an atom whose variables are wanted; for RLL a function or a call.")
    {
        AddOptions(engine, count, limit, stages, times, outputFolder, force, notation);
        search.AddTo(this);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        string chosen = invocation.Get(engine) ?? Query.AutoEngine;
        if (ReadQuery(invocation, chosen) is not { } query
            || !query.HasEngine(chosen, invocation.Diagnostics)
            || ReadData(invocation, query) is not { } data
            || search.StrategyFor(query, chosen, invocation) is not { } strategy)
        {
            return ExitStatus.BadInput;
        }

        var staging = invocation.Get(stages) ? query.Stages(data, invocation.Budget, invocation.Diagnostics) : null;
        if (invocation.Get(times) && query is not IndQuery)
        {
            invocation.Diagnostics.NoTimes(query.Language);
        }

        if (invocation.Diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        if (staging is not null)
        {
            StageView.Show(invocation, staging);
        }

        int most = (int)(invocation.Get(limit) ?? int.MaxValue);
        var view = new AnswerView(invocation, invocation.Get(count), most) { ShowsTimes = invocation.Get(times) };
        string? folder = invocation.Get(outputFolder) is "-" ? null : invocation.Get(outputFolder);
        if (query is DatalogQuery datalog && (datalog.IsQuestionGuessed || folder is not null))
        {
            var model = datalog.EvaluateOutputs(data, chosen, invocation.Budget, invocation.Diagnostics);
            if (model is not null && (folder is null || WriteFiles(invocation, datalog, model, folder)))
            {
                view.ShowOutputs(datalog, model, areFilesWritten: folder is not null);
            }
        }
        else if (folder is not null)
        {
            invocation.Diagnostics.NoOutputRelations(query.Language);
        }
        else if (query is HornQuery horn)
        {
            var request = new ListingRequest(invocation.Get(limit), invocation.Get(count), !invocation.WantsJson);
            var listing = horn.List(data, chosen, strategy, request, invocation.Budget, invocation.Diagnostics);
            return listing is null ? ExitStatus.BadInput : ListingView.Show(invocation, listing, request);
        }
        else if (query is ListQuery { Head: null } function)
        {
            new ListView(invocation, invocation.Get(notation), invocation.Get(count), most).Show(function, data);
        }
        else if (query.Evaluate(data, chosen, invocation.Budget, invocation.Diagnostics) is { } answer)
        {
            view.Show(query, answer);
        }

        return invocation.Diagnostics.HasErrors ? ExitStatus.BadInput : ExitStatus.Done;
    }

    /// <summary>
    /// What other programs wrote into the folder stays, as one's output is often the next one's input.
    /// </summary>
    private bool WriteFiles(Invocation invocation, DatalogQuery query, Model model, string folder)
    {
        var diagnostics = invocation.Diagnostics;
        string job = $"run {Path.GetFileName(ProgramPath(invocation))}";
        OutputFile[] files =
        [
            .. from relation in query.Outputs()
               from port in relation.Ports
               where port is { Direction: Direction.Output, IsStandard: false }
               let path = SouffleWriter.PathOf(relation, port, diagnostics)
               where path is not null
               let answer = model.AnswerFor(relation.Symbol)
               select OutputFile.OfWriter(
                   path, text => SouffleWriter.Write(relation, port, answer, text, diagnostics)) with
               { Job = job },
        ];
        return !diagnostics.HasErrors && invocation.WriteFolder(folder, files, [job], invocation.Get(force));
    }
}
