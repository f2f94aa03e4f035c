using System.Text;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>Writes a program so that it reads back as the same statements.</summary>
internal sealed class IndPrinter(IndProgram program)
{
    private const int WidestMargin = 14;

    // A constant that is spelt like one of these goes in quotes.
    private readonly HashSet<string> reserved = [.. program.Variables(), .. IndParser.Keywords];

    public static string Print(IndProgram program)
    {
        var printer = new IndPrinter(program);
        var text = new StringBuilder(program.Comment is null ? "" : $"% {program.Comment}\n");
        text.Append(program.Inputs.Count == 0 ? "" : $"input {List(program.Inputs)}\n");
        int margin = program.Labels().Select(label => Math.Min(WidestMargin, label.Length + 2)).Append(0).Max();
        foreach (var statement in program.Statements)
        {
            string label = statement.Label is null ? "" : $"{statement.Label}: ";
            text.Append(label.PadRight(margin)).Append(printer.Print(statement)).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>A statement without its label.</summary>
    public string Print(Statement statement) => statement switch
    {
        Choice(var player, var chosen) => $"{List(chosen)} <- {(player.Wants() ? "exists" : "forall")}",
        Assign(var variables, var terms) =>
            $"{List(variables)} <- {List(terms.Select(term => FormulaPrinter.Print(term, reserved)))}",
        Conditional(var test, var then, var otherwise) =>
            $"if {FormulaPrinter.Print(test, reserved)} then {Print(then)}"
                + (otherwise is null ? "" : $" else {Print(otherwise)}"),
        _ => Print(((Transfer)statement).Target),
    };

    private static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string Print(Target target) => target switch
    {
        Jump(var label) => $"goto {label}",
        Fork(var player, var branches) => string.Join(player.Wants() ? " or " : " and ", branches.Select(Operand)),
        Opposite(var operand) => $"not {Operand(operand)}",
        _ => ((Halt)target).Accepts ? "accept" : "reject",
    };

    private static string Operand(Target target) => target switch
    {
        Jump(var label) => label,
        Fork => $"({Print(target)})",
        _ => Print(target),
    };
}
