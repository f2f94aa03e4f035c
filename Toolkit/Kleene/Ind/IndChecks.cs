using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// What a program needs to have a meaning: a statement for each label, and a value for each variable it reads.
/// </summary>
internal static class IndChecks
{
    /// <summary>
    /// Without an <c>input</c> line, the inputs are the variables that need a value, in alphabetical order.
    /// </summary>
    public static IndProgram? Check(
        ValueList<string>? inputs, ValueList<Statement> statements, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var program = new IndProgram(inputs ?? [], statements);
        CheckLabels(program, diagnostics);
        var vocabulary = program.Vocabulary();
        LogicChecks.Check(vocabulary, diagnostics);
        if (vocabulary.Subtrees().OfType<Fixpoint>().FirstOrDefault() is { } fixpoint)
        {
            diagnostics.FixpointInTest(fixpoint.Span);
        }

        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        var flow = new ControlFlow(program);
        var needed = flow.LiveVariables(0);
        foreach (string variable in needed.Except(inputs ?? needed).Take(DiagnosticBag.MostKept))
        {
            diagnostics.ReadBeforeAssigned(FirstRead(flow, variable), variable);
        }

        return diagnostics.ErrorCount > errorsBefore
            ? null
            : program with { Inputs = inputs ?? [.. needed.Order(Elements.DisplayOrder)] };
    }

    private static void CheckLabels(IndProgram program, DiagnosticBag diagnostics)
    {
        Dictionary<string, Statement> labelled = [];
        foreach (var statement in program.Statements)
        {
            if (statement.Label is { } label && !labelled.TryAdd(label, statement))
            {
                diagnostics.LabelUsedTwice(statement.Span with { Length = label.Length }, labelled[label].Span);
            }
        }

        var jumps = program.Statements.SelectMany(statement => statement.Jumps());
        foreach (var jump in jumps.Where(jump => !labelled.ContainsKey(jump.Label)).Take(DiagnosticBag.MostKept))
        {
            diagnostics.UnknownLabel(jump, labelled.Keys);
        }
    }

    private static SourceSpan FirstRead(ControlFlow flow, string variable)
    {
        var statements = flow.Program.Statements;
        var path = flow.Graph.ShortestPath(
            [0],
            isGoal: index => statements[index].Reads().Contains(variable),
            mayLeave: index => !statements[index].Writes().Contains(variable))!;
        var terms = new IndProgram([], [statements[path[^1]]]).Vocabulary().Terms();
        return terms.First(new Variable(variable).Equals).Span;
    }
}
