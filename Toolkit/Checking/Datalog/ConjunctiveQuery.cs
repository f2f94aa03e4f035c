using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>
/// A conjunctive query that arises from a rule by putting bodies in the place of atoms. Equations are solved on the
/// way. It is exact for positive rules. Of others it drops the negations, tests and arithmetic, and keeps one instance
/// of each generalized literal.
/// </summary>
internal sealed record ConjunctiveQuery(ValueList<Term> Head, ValueList<Atom> Atoms, int Steps)
{
    private const int StepsPerAtom = 60;

    /// <summary>Null if the equations of the rule have no solution.</summary>
    public static ConjunctiveQuery? Of(Rule rule, Budget budget)
    {
        var call = Questions.ForAll(rule.Head.Symbol);
        return new ConjunctiveQuery(call.Arguments, [call], Steps: 0).Resolve(0, rule, budget);
    }

    /// <summary>The query whose head has the variables of a question.</summary>
    public static ConjunctiveQuery Of(Atom question, Budget budget) =>
        Of(new Rule(new Atom("", [.. question.FreeVariables().Distinct()]), [question]), budget)!;

    /// <summary>Replaces an atom by the body of a rule for it. Null if that would equate two constants.</summary>
    public ConjunctiveQuery? Resolve(int place, Rule rule, Budget budget)
    {
        budget.Spend(StepsPerAtom * (2 + Atoms.Count + rule.Body.Count));
        int anonymous = 0;
        Dictionary<Term, Term> solved = [];
        var equations = rule.Head.Arguments.Select(Renamed).Zip(Atoms[place].Arguments).Concat(
            from equation in rule.Body.OfType<Comparison>()
            where equation.Comparator == Comparator.Equal
            select (Renamed(equation.Left), Renamed(equation.Right)));
        foreach (var (one, other) in equations)
        {
            var (left, right) = (Solved(one), Solved(other));
            if (left is Constant && right is Constant && left != right)
            {
                return null;
            }

            if (left != right)
            {
                solved[left is Variable ? left : right] = left is Variable ? right : left;
            }
        }

        var body = rule.Body.Where(literal => literal is Atom or Universal)
            .SelectMany(literal => literal.Occurrences())
            .Select(use => Mapped(use.Atom, Renamed));
        var atoms = Atoms.Without(place).Concat(body).Select(atom => Mapped(atom, Solved));
        return new ConjunctiveQuery([.. Head.Select(Solved)], [.. atoms.Distinct()], Steps + 1);

        Term Renamed(Term term) =>
            term is Constant ? term : new Variable($"{Steps}.{(term as Variable)?.Name ?? $"{anonymous++}"}");

        Term Solved(Term term) => solved.TryGetValue(term, out var value) ? Solved(value) : term;
    }

    /// <summary>
    /// The canonical database: the atoms as facts, each variable an element of its own; and the head.
    /// </summary>
    public (Structure Database, string[] Head) Freeze(IEnumerable<string> constants)
    {
        var builder = new StructureBuilder();
        string[] head = [.. Head.Select(NameOf)];
        string[] elements = [.. constants, .. head];
        foreach (var atom in Atoms)
        {
            builder.Add(atom.Predicate, [.. atom.Arguments.Select(NameOf)]);
        }

        // Every structure has an element.
        bool isEmpty = elements.Length == 0 && Atoms.All(atom => atom.Arguments.Count == 0);
        Array.ForEach(isEmpty ? ["\0"] : elements, name => builder.Element(name));
        return (builder.Build(), head);

        // No constant of a text has a zero character in its name.
        static string NameOf(Term term) => term is Constant(var name) ? name : $"\0{((Variable)term).Name}";
    }

    private static Atom Mapped(Atom atom, Func<Term, Term> map) => new(atom.Predicate, [.. atom.Arguments.Select(map)]);
}
