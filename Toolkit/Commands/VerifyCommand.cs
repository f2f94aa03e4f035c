using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Languages;
using Kleene.ModelChecking;

namespace Kleene.Commands;

internal sealed class VerifyCommand : Subcommand
{
    private const string FormulaFlag = "--formula";

    private readonly Argument<string> model = new("MODEL")
    {
        Description = "A structure file of facts, an Aldebaran file (.aut) or an SMV model (.smv).",
    };

    private readonly Argument<string[]> moreFormulaFiles = new("FORMULA-FILE")
    {
        Description = "Files of formulas, as for --formula-file.",
        DefaultValueFactory = _ => [],
    };

    private readonly Option<string[]> formulas = new(FormulaFlag)
    {
        Description = "A formula of CTL, LTL, CTL* or the mu-calculus, in place of the model's own. Repeatable.",
        HelpName = "F",
    };

    private readonly Option<string[]> formulaFiles =
        Flags.Repeated("--formula-file", "FILE", "A file of such formulas. Repeatable.");

    private readonly Option<bool> states = Flags.Switch("--states", "List the states that satisfy each formula.");

    private readonly Option<bool> witness =
        Flags.Switch("--witness", "Show a path for each formula that holds because one exists.");

    private readonly Option<string?> draw = Flags.Text(
        "--draw", "FILE", "Draw the model, with the first failure or else the first formula, in a .svg or .dot file.");

    private readonly Option<string> engine = new Option<string>("--engine")
    {
        Description = "'reference' follows the definitions, and suits small models only.",
        DefaultValueFactory = _ => Query.AutoEngine,
    }.AcceptOnlyFromAmong(Query.AutoEngine, Query.ReferenceEngine);

    public VerifyCommand()
        : base("verify", "Checks a model, and shows why it fails.", "model.dl --formula 'AG (req -> AF ack)'")
    {
        Arguments.Add(model);
        Arguments.Add(moreFormulaFiles);
        AddOptions(formulas, formulaFiles, states, witness, draw, engine);
    }

    /// <summary>
    /// A formula may end as a file name does, as 'AG cell.ctl' does in SMV, but then it has a space in it.
    /// </summary>
    public static SourceText? FileOrFormula(string text, Invocation invocation) =>
        TaskReader.IsFormulaFile(text) && (invocation.Files.IsFile(text) || !text.Contains(' '))
            ? invocation.Read(text)
            : new SourceText(FormulaFlag, text);

    public override bool IsOneJob => true;

    public override ExitStatus Execute(Invocation invocation)
    {
        invocation.CheckPicture(invocation.Get(draw));
        if (ReadTask(invocation) is not { } task)
        {
            return ExitStatus.BadInput;
        }

        var verifier = new Verifier(task, invocation.Limits, invocation.Diagnostics)
        {
            UsesReference = invocation.Get(engine) == Query.ReferenceEngine,
            WantsWitnesses = invocation.Get(witness),
        };
        var verdicts = invocation.WantsJson
            ? VerificationJson.Write(invocation, task.Model, verifier, invocation.Get(states))
            : VerificationText.Write(invocation, task.Model, verifier, invocation.Get(states));

        var failure = verdicts.Find(verdict => !verdict.Holds);
        var shown = failure ?? verdicts.Find(verdict => verdict.Trace is not null) ?? verdicts.FirstOrDefault();
        return !invocation.Draw(invocation.Get(draw), () => ModelDiagram.Of(task.Model, shown, invocation.Diagnostics))
            ? ExitStatus.BadInput
            : failure is null ? ExitStatus.Done : ExitStatus.Refuted;
    }

    private VerificationTask? ReadTask(Invocation invocation)
    {
        var plain = TaskReader.ReadPlainModel(invocation.Files, invocation.Get(model), invocation.Limits);
        var source = plain is null ? invocation.Read(invocation.Get(model)) : null;
        string[] files = [.. invocation.Get(moreFormulaFiles), .. invocation.Get(formulaFiles) ?? []];
        var given = (invocation.Get(formulas) ?? []).Select(text => FileOrFormula(text, invocation));
        SourceText?[] texts = [.. files.Select(invocation.Read), .. given];
        if (plain is not null && !invocation.Diagnostics.HasErrors)
        {
            var specifications =
                TaskReader.ReadSpecifications(texts.OfType<SourceText>(), invocation.Limits, invocation.Diagnostics);
            return invocation.Diagnostics.HasErrors ? null : new VerificationTask(plain, specifications);
        }

        return source is null || invocation.Diagnostics.HasErrors
            ? null
            : TaskReader.Read(source, [.. texts.OfType<SourceText>()], invocation.Budget, invocation.Diagnostics);
    }
}
