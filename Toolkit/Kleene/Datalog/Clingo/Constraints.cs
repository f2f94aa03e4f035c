using Kleene.Core;

namespace Kleene.Datalog.Clingo;

/// <summary>
/// A constraint <c>:- body.</c> is kept as a rule whose head lists its variables, under a name that clingo's dialect
/// cannot write. Every fact of that name is a violation.
/// </summary>
internal static class Constraints
{
    private const string Stem = "#constraint";

    public static Atom Head(int number, IEnumerable<Variable> variables, SourceSpan span) =>
        new($"{Stem}{number}", [.. variables.Distinct()]) { Span = span };

    public static bool IsOne(Rule rule) => rule.Head.Predicate.StartsWith(Stem, StringComparison.Ordinal);

    public static IEnumerable<Rule> Of(DatalogProgram program) =>
        program.Dialect == Dialect.Clingo ? program.Rules.Where(IsOne) : [];

    /// <summary>Reports each violated constraint with its least case, and tells whether there was none.</summary>
    public static bool Check(IEnumerable<Rule> constraints, Model model, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var order = Comparer<int[]>.Create((one, other) =>
            one.Zip(other, model.Universe.Compare).FirstOrDefault(sign => sign != 0));
        foreach (var constraint in constraints)
        {
            var cases = model.Certain(constraint.Head.Symbol);
            if (Enumerable.Range(0, cases.Count).Select(row => cases[row].ToArray()).Min(order) is { } least)
            {
                string values = string.Join(", ", constraint.Head.Arguments.Zip(least, (variable, element) =>
                    $"{variable} = {SafeText.Shorten(ClingoPrinter.Element(model.Universe.NameOf(element)))}"));
                diagnostics.Violated(constraint, values == "" ? "" : $" with {values}", cases.Count);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    /// <summary>
    /// Reports what a program means beyond what its rules would in another dialect, and tells whether there is nothing.
    /// </summary>
    public static bool CheckPortable(DatalogProgram program, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        if (Of(program).FirstOrDefault() is { } constraint)
        {
            diagnostics.ConstraintInTheWay(constraint);
        }
        else if (program.Dialect == Dialect.Clingo && MixesNames(program)
            && program.Rules.SelectMany(rule => rule.Body).OfType<Comparison>().FirstOrDefault(OrdersNames) is { } test)
        {
            diagnostics.StringOrderInTheWay(test);
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private static bool OrdersNames(Comparison test) => test.Comparator is not (Comparator.Equal or Comparator.NotEqual)
        && test.Terms().All(side => side is Variable || (side is Constant(var name) && IsName(name)));

    private static bool MixesNames(DatalogProgram program) => program.Rules.SelectMany(rule => rule.Terms())
        .OfType<Constant>()
        .Where(constant => IsName(constant.Name))
        .DistinctBy(constant => constant.IsQuoted)
        .Count() > 1;

    private static bool IsName(string element) => Elements.AsInteger(element) is null;
}
