using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>Writes terms, clauses, goals and substitutions as an answer may have them.</summary>
/// <param name="nameOf">What to call each variable.</param>
internal sealed class TermText(Func<string, string> nameOf)
{
    public const string Cell = "[|]";
    public const string EmptyList = "[]";

    /// <summary>Begins the name of a variable that was written as <c>_</c>.</summary>
    public const string Anonymous = "_#";

    private const int Longest = 300;

    public static string[] Operators { get; } = ["+", "-", "*"];

    /// <summary>The predicates that stand between their arguments. They have no meaning of their own.</summary>
    public static string[] Relations { get; } = ["=", "<", ">", "=<", ">="];

    public static TermText Plain { get; } =
        new(name => name.StartsWith(Anonymous, StringComparison.Ordinal) ? "_" : name);

    /// <summary>A text that all variants of a clause share, whatever the order of their literals.</summary>
    public static string ShapeOf(IEnumerable<Literal> clause) =>
        string.Join(' ', clause.Distinct().Select(new TermText(_ => "_").Of).Order(StringComparer.Ordinal));

    /// <summary>
    /// For clauses that were renamed apart: a variable of the second has a prime only where it needs one.
    /// </summary>
    public static TermText Apart(Literal[] first)
    {
        var taken = first.SelectMany(literal => literal.Arguments).SelectMany(term => term.Variables()).ToHashSet();
        return new TermText(name =>
        {
            string plain = name.TrimEnd('′', '″');
            while (name.EndsWith('″') && taken.Contains(plain))
            {
                plain += "'";
            }

            return Plain.Of(new Variable(plain));
        });
    }

    /// <summary>
    /// Where a unifier binds a variable of the first clause to one of the second, the two exchange their names. So the
    /// variables of a query keep theirs.
    /// </summary>
    public TermText Keeping(Literal[] first, Func<Term, Term> unifier)
    {
        Dictionary<string, string> exchanged = [];
        foreach (var own in Inferences.VariablesOf(Inferences.Apart(first, 0)))
        {
            if (unifier(own) is Variable(var other) && other.EndsWith('″')
                && !own.Name.StartsWith(Anonymous, StringComparison.Ordinal) && exchanged.TryAdd(other, own.Name))
            {
                exchanged[own.Name] = other;
            }
        }

        return new TermText(name => nameOf(exchanged.GetValueOrDefault(name, name)));
    }

    public string Of(Term term) => term switch
    {
        Variable(var name) => nameOf(name),
        Constant(var name) => name,
        Application(Cell, _) => OfList(term),
        Application(var sign, [var left, var right]) when Operators.Contains(sign) =>
            $"{Operand(left)}{sign}{Operand(right)}",
        _ => $"{((Application)term).Function}({Listed(term.Children())})",
    };

    public string Of(Literal literal) => (literal.Sign ? "" : "¬") + Atom(literal);

    public string Atom(Literal literal) => literal switch
    {
        (_, var predicate, []) => predicate!,
        (_, var sign, [var left, var right]) when Relations.Contains(sign) => $"({Of(left)} {sign} {Of(right)})",
        _ => $"{literal.Predicate}({Listed(literal.Arguments)})",
    };

    public string Clause(Literal[] clause) =>
        clause.Length == 0 ? "□" : Short($"{{{string.Join(", ", clause.Distinct().Select(Of))}}}");

    public string Goal(Literal[] goal) => goal.Length == 0 ? "□" : Short($"?- {string.Join(", ", goal.Select(Atom))}");

    /// <summary>What a substitution does to some variables.</summary>
    public string Whole(IEnumerable<Variable> variables, Func<Term, Term> apply)
    {
        var bindings = variables.Where(one => apply(one) != one).Select(one => $"{Of(one)}/{Of(apply(one))}");
        return $"{{{string.Join(", ", bindings)}}}";
    }

    /// <summary>The same, cut if it is long.</summary>
    public string Substitution(IEnumerable<Variable> variables, Func<Term, Term> apply) =>
        Short(Whole(variables, apply));

    public string Brief(Term term) => Short(Of(term));

    private static string Short(string text) => SafeText.Shorten(text, Longest);

    private string Listed(IEnumerable<Term> terms) => string.Join(", ", terms.Select(Of));

    private string Operand(Term term) =>
        term is Application(var sign, _) && Operators.Contains(sign) ? $"({Of(term)})" : Of(term);

    private string OfList(Term list)
    {
        List<Term> items = [];
        for (; list is Application(Cell, [var item, var rest]); list = rest)
        {
            items.Add(item);
        }

        return list is Constant(EmptyList) ? $"[{Listed(items)}]" : $"[{Listed(items)}|{Of(list)}]";
    }
}
