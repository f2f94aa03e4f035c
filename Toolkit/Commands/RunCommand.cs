using System.CommandLine;
using Kleene.Commands.Datalog;
using Kleene.Commands.Horn;
using Kleene.Commands.Ind;
using Kleene.Commands.Rll;
using Kleene.Commands.Views;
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

    private readonly Option<bool> count = Flags.Switch("--count", "Print only the number of answers.");
    private readonly Option<bool> stages = Flags.Switch("--stages", "Also print the stages of each fixpoint.");
    private readonly Option<long?> limit = Flags.Number("--limit", "Print at most N answers.", 0, int.MaxValue);

    /// <summary>A text that none of these takes has its answer shown as rows.</summary>
    private readonly IRunner[] runners =
        [new Prop.TableRunner(), new IndRunner(), new DatalogRunner(), new ListRunner(), new SearchOptions()];

    public RunCommand()
        : base(
            "run",
            "Evaluates a program or formula on data.",
            "paths.dl --input e.csv --query 'path(a,X)'",
            "A predicate, or an atom whose variables are wanted; for RLL a function or a call.")
    {
        AddOptions([engine, count, limit, stages, .. runners.SelectMany(runner => runner.Options)]);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        string chosen = invocation.Get(engine) ?? Query.AutoEngine;
        if (ReadQuery(invocation, chosen) is not { } query
            || !query.HasEngine(chosen, diagnostics)
            || ReadData(invocation, query) is not { } data)
        {
            return ExitStatus.BadInput;
        }

        Array.ForEach(runners, runner => runner.CheckFlags(invocation, query, chosen));
        if (invocation.Get(stages) && !diagnostics.HasErrors
            && query.Stages(data, invocation.Budget, diagnostics) is { } staging)
        {
            StageView.Show(invocation, staging);
        }

        var request = new RunRequest(
            ProgramPath(invocation), query, data, chosen, invocation.Get(count), invocation.Get(limit));
        if (!diagnostics.HasErrors
            && !runners.Any(runner => runner.TryRun(invocation, request))
            && request.Evaluate(invocation) is { } answer)
        {
            new AnswerView(invocation, request).Show(answer);
        }

        return invocation.Status;
    }
}
