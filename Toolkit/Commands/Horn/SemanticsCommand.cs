using System.CommandLine;
using Kleene.Formats.Diagrams;
using Kleene.Horn;
using Kleene.Horn.Models;
using Kleene.Languages;

namespace Kleene.Commands.Horn;

internal sealed class SemanticsCommand : QueryCommand
{
    private readonly Option<long?> depth = Flags.Number(
        "--depth",
        "The depth of the terms in the Herbrand base. [default: up to 3, as far as it stays small]",
        0,
        1_000);

    private readonly Option<long?> stages =
        Flags.Number("--stages", "Also show so many stages of T, on atoms with variables.", 1, 1_000);

    private readonly Option<bool> hyperresolution =
        Flags.Switch("--hyperresolution", "Also derive each true atom by ground hyperresolution.");

    private readonly Option<string?> draw =
        Flags.Text("--draw", "FILE", "Draw the lattice of interpretations in a .svg or .dot file.");

    public SemanticsCommand()
        : base(
            "semantics",
            "Shows the operational, model-theoretic and fixpoint semantics of pure Prolog side by side.",
            "even.pl --depth 4 --stages 3",
            "Show only the instances of this atom. Its symbols join the Herbrand universe.")
    {
        AddOptions(depth, stages, hyperresolution, draw);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        var diagnostics = invocation.Diagnostics;
        if (ReadQuery(invocation) is not { } query || ReadData(invocation, query) is not { } data)
        {
            return ExitStatus.BadInput;
        }

        if (query is not HornQuery horn)
        {
            diagnostics.OnlyForProlog("'semantics'", query.Language);
            return ExitStatus.BadInput;
        }

        var question = HasGoal(invocation) ? horn.Question : null;
        if (question is not null && (question.Goal as Compound)?.ControlOf() != Control.None)
        {
            diagnostics.QuestionNotAnAtom(question.AsClause.Span);
        }

        bool needsProgram = invocation.Get(stages) is not null || invocation.Get(hyperresolution);
        if (diagnostics.HasErrors || !horn.IsPure(diagnostics) || (needsProgram && !horn.IsRunnable(diagnostics)))
        {
            return ExitStatus.BadInput;
        }

        var denotations = new Denotations(horn.Program, data, question, (int?)invocation.Get(depth), invocation.Budget);
        denotations.Undefined.ToList().ForEach(diagnostics.NoClauses);
        var report = new SemanticsReport(
            denotations, (int?)invocation.Get(stages), invocation.Get(hyperresolution), invocation.Budget);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => SemanticsJson.Write(json, report));
        }
        else
        {
            new SemanticsText(invocation, report).Show();
        }

        invocation.Draw(invocation.Get(draw), () => LatticeDiagram.Of(denotations, diagnostics));
        return invocation.Status;
    }
}
