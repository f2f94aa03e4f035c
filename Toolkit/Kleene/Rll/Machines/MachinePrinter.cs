namespace Kleene.Rll.Machines;

internal static class MachinePrinter
{
    public static string Print(TuringMachine machine) =>
        $"start {machine.Start}\ntime {PrintPolynomial(machine.Time)}\n"
        + string.Concat(machine.Transitions.Select(rule => Print(rule) + "\n"));

    public static string Print(Transition rule) =>
        $"{rule.State} {string.Join(' ', rule.Reads)} -> {rule.Next} {rule.Write} {rule.Move.ToString()[0]}";

    public static string PrintPolynomial(IReadOnlyList<int> coefficients)
    {
        var terms = coefficients.Index().Reverse().Where(term => term.Item > 0).Select(term => term switch
        {
            (0, var constant) => $"{constant}",
            var (power, factor) => (factor > 1 ? $"{factor}n" : "n") + (power > 1 ? $"^{power}" : ""),
        });
        return string.Join(" + ", terms.DefaultIfEmpty("0"));
    }
}
