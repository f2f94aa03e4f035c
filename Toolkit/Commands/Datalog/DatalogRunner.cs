using System.CommandLine;
using System.Text.Json;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Clingo;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Commands.Datalog;

/// <summary>Shows a whole relation as facts, and a program's outputs as Soufflé would.</summary>
internal sealed class DatalogRunner : IRunner
{
    private readonly Option<string?> outputFolder = new("--output-dir", "-D")
    {
        Description = "For Datalog: write each output relation to a file in this folder.",
        HelpName = "DIR",
    };

    private readonly Option<bool> force =
        Flags.Switch("--force", "With -D: also replace files there that Kleene did not write.");

    public Option[] Options => [outputFolder, force];

    public void CheckFlags(Invocation invocation, Query query, string engine)
    {
        if (Folder(invocation) is not null && query is not DatalogQuery)
        {
            invocation.Diagnostics.NoOutputRelations(query.Language);
        }
    }

    public bool TryRun(Invocation invocation, RunRequest request)
    {
        if (request.Query is not DatalogQuery query)
        {
            return false;
        }

        var view = new AnswerView(invocation, request);
        var question = query.Question;
        string? folder = Folder(invocation);
        var model = query.IsQuestionGuessed || folder is not null
            ? query.EvaluateOutputs(request.Data, request.Engine, invocation.Budget, invocation.Diagnostics)
            : query.EvaluateQuestion(request.Data, request.Engine, invocation.Budget, invocation.Diagnostics);
        if (model is null || (folder is not null && !WriteFiles(invocation, request, query, model, folder)))
        {
            return true;
        }

        var answer = question.Select(model.AnswerFor(question.Symbol));
        if (query.IsQuestionGuessed && invocation.WantsJson)
        {
            invocation.LastMembers = (json => WriteOthers(json, view, query, model)) + invocation.LastMembers;
        }

        if (!query.IsQuestionGuessed || invocation.WantsJson || (request.OnlyCount && query.Outputs().Count == 1))
        {
            view.Show(answer, question.AsksForAll() ? question.Predicate : null);
        }
        else
        {
            ShowOutputs(invocation, request, query, model);
        }

        return true;
    }

    private static void WriteOthers(Utf8JsonWriter json, AnswerView view, DatalogQuery query, Model model)
    {
        json.WriteString("query", query.Goal);
        json.WriteStartObject("others");
        foreach (var relation in query.Outputs().Where(relation => relation.Symbol != query.Question.Symbol))
        {
            json.WriteStartObject(relation.Name);
            view.WriteMembers(json, model.AnswerFor(relation.Symbol));
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private string? Folder(Invocation invocation) => invocation.Get(outputFolder) is not "-" and var path ? path : null;

    /// <summary>Shows those that did not go to files.</summary>
    private void ShowOutputs(Invocation invocation, RunRequest request, DatalogQuery query, Model model)
    {
        var view = new AnswerView(invocation, request);
        foreach (var relation in query.Outputs())
        {
            // However many places a relation is sent to, it is shown once: as it goes to standard output, if it does.
            var ports = relation.Ports.Where(IsShown).GroupBy(ShowsCount)
                .Select(alike => alike.FirstOrDefault(port => port.IsStandard) ?? alike.First());
            foreach (var port in ports)
            {
                var answer = model.AnswerFor(relation.Symbol);
                if (ShowsCount(port))
                {
                    invocation.WriteLine(
                        $"{relation.Name}\t{AnswerView.Count(answer.Tuples.Count, answer.Undefined.Count)}");
                }
                else if (query.Program.Dialect != Dialect.Souffle)
                {
                    bool isClingo = query.Program.Dialect == Dialect.Clingo;
                    string name = isClingo ? ClingoNames.Written(relation.Name) : relation.Name;
                    view.WriteFacts(name, answer, $"% {FactPrinter.Name(relation.Name)}: no answers");
                }
                else
                {
                    SouffleWriter.WriteFramed(relation, port, answer.Tuples, request.Most, invocation.WritePiece);
                    view.WriteRemarks(answer, AnswerView.AsFactsOf(relation.Name), whenEmpty: null);
                }
            }
        }

        bool ShowsCount(Port port) => request.OnlyCount || port.Direction == Direction.PrintSize;

        bool IsShown(Port port) => port.Direction == Direction.PrintSize
            || (port.Direction == Direction.Output
                && (port.IsStandard || Folder(invocation) is null || request.OnlyCount));
    }

    /// <summary>
    /// What other programs wrote into the folder stays, as one's output is often the next one's input.
    /// </summary>
    private bool WriteFiles(Invocation invocation, RunRequest request, DatalogQuery query, Model model, string folder)
    {
        var diagnostics = invocation.Diagnostics;
        string job = $"run {Path.GetFileName(request.Path)}";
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
