using System.Text;

namespace Kleene.Prop;

/// <summary>
/// Writes a formula with the brackets that every book would read alike: only ~ binds without them, and &amp; and |
/// beside an arrow.
/// </summary>
internal static class PropPrinter
{
    private const int LineWidth = 100;

    public static string Print(Formula formula) => Append(new StringBuilder(), formula, " ").ToString();

    /// <summary>A long conjunction or disjunction gets a line for each operand.</summary>
    public static string PrintInLines(Formula formula) =>
        Print(formula) is var line && (line.Length <= LineWidth || formula is not (And or Or))
            ? line
            : Append(new StringBuilder(), formula, "\n").ToString();

    private static StringBuilder Append(StringBuilder text, Formula formula, string gap)
    {
        switch (formula)
        {
            case Truth(var value):
                return text.Append(value ? "true" : "false");
            case Variable(var name):
                return text.Append(name);
            case Not(var operand):
                return AppendOperand(text.Append('~'), formula, operand);
            case And([]) or Or([]):
                return Append(text, new Truth(formula is And), gap);
        }

        string sign = formula switch
        {
            And => "&",
            Or => "|",
            Implies => "->",
            _ => "<->",
        };
        foreach (var (place, operand) in formula.Children().Index())
        {
            AppendOperand(place == 0 ? text : text.Append(gap).Append(sign).Append(' '), formula, operand);
        }

        return text;
    }

    private static StringBuilder AppendOperand(StringBuilder text, Formula outer, Formula operand) =>
        (outer, operand) is (_, Truth or Variable or Not) or (Implies or Iff, And or Or)
            ? Append(text, operand, " ")
            : Append(text.Append('('), operand, " ").Append(')');
}
