using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Prop;

/// <summary>
/// The format in which SAT solvers take clauses: a header <c>p cnf VARIABLES CLAUSES</c>, and then each clause as
/// signed numbers that end in 0. Variable 7 is called x7, unless a comment <c>c var 7 rain</c> names it.
/// </summary>
internal static partial class Dimacs
{
    public const string CommentMark = "c";

    /// <summary>No formula has such a line, so a text that does is read as DIMACS whatever its name.</summary>
    public static bool HasHeader(SourceText source) => Header().IsMatch(source.Text);

    /// <summary>Whether a text has a line of numbers that ends in 0.</summary>
    public static bool HasClauses(SourceText source) => Clause().IsMatch(source.Text);

    public static Formula? Parse(SourceText source, DiagnosticBag diagnostics) =>
        new DimacsParser(source, diagnostics).Parse();

    /// <summary>Writes a formula in conjunctive normal form.</summary>
    public static string Print(Formula formula)
    {
        var clauses = formula.Conjuncts().Select(clause => clause.Disjuncts().ToList())
            .Where(clause => !clause.Contains(new Truth(true))).ToList();
        var names = Formula.All(clauses.SelectMany(clause => clause)).Variables();
        var numbers = NumbersOf(names);
        var text = new StringBuilder();
        foreach (string name in names.Where(name => name != UsualName(numbers[name])))
        {
            text.Append(CultureInfo.InvariantCulture, $"{CommentMark} var {numbers[name]} {name}\n");
        }

        text.Append(CultureInfo.InvariantCulture, $"p cnf {numbers.Values.DefaultIfEmpty().Max()} {clauses.Count}\n");
        foreach (var clause in clauses)
        {
            var literals = clause.Where(literal => literal is not Truth).Select(literal =>
                literal is Not(Variable(var negated)) ? -numbers[negated] : numbers[((Variable)literal).Name]);
            text.AppendJoin(' ', literals.Append(0)).Append('\n');
        }

        return text.ToString();
    }

    public static string UsualName(int number) => $"x{number}";

    /// <summary>If all variables are named as the reader names them, they keep their numbers.</summary>
    private static Dictionary<string, int> NumbersOf(IReadOnlyList<string> names) => names.All(Numbered().IsMatch)
        ? names.ToDictionary(
            name => name, name => int.Parse(name[1..], CultureInfo.InvariantCulture), VariableNames.Comparer)
        : names.Index().ToDictionary(one => one.Item, one => one.Index + 1, VariableNames.Comparer);

    [GeneratedRegex(@"^[ \t]*p[ \t]+w?cnf\b", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"^[ \t]*(?:-?[0-9]+[ \t]+)+0[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex Clause();

    [GeneratedRegex(@"\Ax[1-9][0-9]{0,6}\z")]
    private static partial Regex Numbered();
}
