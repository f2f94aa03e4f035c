using System.Text;

namespace Kleene.Logic.Dynamic;

/// <summary>Writes a formula of dynamic logic on one line, so that it reads back.</summary>
internal sealed class DynamicPrinter
{
    private readonly StringBuilder text = new();
    private readonly HashSet<string> reserved;

    private DynamicPrinter(OpenFormula formula)
    {
        reserved = [.. DynamicFormulas.Variables(formula), "skip"];
    }

    public static string Print(OpenFormula formula)
    {
        var printer = new DynamicPrinter(formula);
        printer.text.Append(formula.Columns.Count == 0 ? "" : $"query({Notation.List(formula.Columns)}) := ");
        printer.Write(formula.Body);
        return printer.text.ToString();
    }

    public static string Print(Command command)
    {
        var printer = new DynamicPrinter(new OpenFormula([], new Modality(default, command, new Truth(true))));
        printer.Write(command);
        return printer.text.ToString();
    }

    private void Write(Formula formula)
    {
        switch (formula)
        {
            case Modality(var quantifier, var command, var body):
                text.Append(quantifier == Quantifier.Exists ? '<' : '[');
                Write(command);
                text.Append(quantifier == Quantifier.Exists ? "> " : "] ");
                WriteOperand(body, body is Compound);
                break;
            case Quantification quantification:
                text.Append(Notation.Of(quantification)).Append(' ');
                WriteOperand(quantification.Body, needsBrackets: true);
                break;
            case Not(not Equality and var operand):
                text.Append('~');
                WriteOperand(operand, operand is Compound or Not(Equality));
                break;
            case Compound(var connective, var left, var right):
                bool isChain =
                    connective is Connective.And or Connective.Or && (left as Compound)?.Connective == connective;
                WriteOperand(left, left is Compound && !isChain);
                text.Append(' ').Append(Notation.Of(connective)).Append(' ');
                WriteOperand(right, right is Compound);
                break;
            default:
                text.Append(FormulaPrinter.Print(formula, reserved));
                break;
        }
    }

    private void WriteOperand(Formula operand, bool needsBrackets)
    {
        text.Append(needsBrackets ? "(" : "");
        Write(operand);
        text.Append(needsBrackets ? ")" : "");
    }

    private void Write(Command command)
    {
        switch (command)
        {
            case Update(var variable, var value):
                text.Append(variable).Append(" := ").Append(FormulaPrinter.Print(value, reserved));
                break;
            case Test(var condition):
                WriteOperand(condition, condition is not (Atom or Truth));
                text.Append('?');
                break;
            case Sequence([]):
                text.Append("skip");
                break;
            case Sequence(var steps):
                WriteList("", steps, "; ", "");
                break;
            case Union(var options):
                WriteList("{", options, ", ", "}");
                break;
            case Star(var body):
                WriteList(body is Union ? "" : "(", [body], "", body is Union ? "*" : ")*");
                break;
            case Procedure(var name, var body):
                WriteList($"(mu {name}. ", [body], "", ")");
                break;
            case ProcedureCall(var name):
                text.Append(name);
                break;
        }
    }

    private void WriteList(string opener, IEnumerable<Command> commands, string separator, string closer)
    {
        text.Append(opener);
        foreach (var (index, command) in commands.Index())
        {
            text.Append(index > 0 ? separator : "");
            Write(command);
        }

        text.Append(closer);
    }
}
