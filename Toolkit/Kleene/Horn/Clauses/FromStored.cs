using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>Turns the terms that searches work on into records. Two variables never get one name.</summary>
internal sealed class FromStored(Func<Horn.Variable, string> nameOf)
{
    /// <summary>Names variables <c>_A</c>, <c>_B</c> and so on as they come, so that variants become equal.</summary>
    public static FromStored Canonical() => new(new TermPrinter(Operators.Standard, keepsNames: false).NameOf);

    /// <summary>A variable keeps its name unless an earlier one has it. Some may be named first.</summary>
    public static FromStored KeepingNames(IEnumerable<Horn.Variable> first)
    {
        Dictionary<Horn.Variable, string> names = [];
        HashSet<string> taken = [Variable.Anonymous];
        first.OrderBy(variable => variable.Name == Variable.Anonymous).ToList().ForEach(variable => NameOf(variable));
        return new FromStored(NameOf);

        string NameOf(Horn.Variable variable)
        {
            if (!names.TryGetValue(variable, out string? name))
            {
                name = variable.Name;
                for (int number = taken.Count; !taken.Add(name); number++)
                {
                    name = $"{variable.Name}G{number}";
                }

                names[variable] = name;
            }

            return name;
        }
    }

    /// <summary>A term of a text, with the names that it is printed with.</summary>
    public static Term Written(Horn.Term term) =>
        new FromStored(HornPrinter.PrinterFor(term, Operators.Standard).NameOf).Term(term);

    public static Clause Clause(Horn.Clause clause)
    {
        var parts = Written(Horn.Compound.Of(":-", [clause.Head, .. clause.Calls])).Children();
        return new Clause((Compound)parts[0], [.. parts[1..]]) { Span = clause.Span };
    }

    public static HornProgram Program(Horn.HornProgram program) => new([.. program.Clauses.Select(Clause)])
    {
        Tabled = [.. program.Tabled],
        Dynamic = [.. program.Dynamic],
        Directives = [.. program.Directives.Select(one => (Conjunction(Written(one.Goal)), one.ClausesBefore))],
        Operators = [.. program.Operators.Declared],
        Question = program.Question is null ? null : Conjunction(Written(program.Question)),
    };

    public Compound Atom(Horn.Compound atom) => (Compound)Term(atom);

    /// <summary>A term, under a substitution if one is given. It shares the parts that the original shares.</summary>
    public Term Term(Horn.Term term, Substitution? substitution = null)
    {
        var root = Follow(term.Resolved);
        var arguments = ArgumentsOf(root);

        // Most atoms are flat, and need no table of the parts that they share.
        return Array.Exists(arguments, argument => argument is Horn.Compound { Arity: > 0 })
            ? Trees.Fold<Horn.Term, Term>(root, ArgumentsOf, Convert)
            : Convert(root, Array.ConvertAll(arguments, argument => Convert(argument, [])));

        Horn.Term Follow(Horn.Term part) => substitution?.ValueOf(part) ?? part;

        Horn.Term[] ArgumentsOf(Horn.Term part) =>
            part is Horn.Compound compound ? Array.ConvertAll(compound.Arguments, Follow) : [];
    }

    public IEnumerable<(Variable Variable, Term Value)> Bindings(
        Substitution substitution, IEnumerable<Horn.Variable> variables) =>
        variables.Select(variable => (new Variable(nameOf(variable)), Term(variable, substitution)));

    /// <summary>Goals are printed without the brackets between them, and so are read as nested to the right.</summary>
    private static Term Conjunction(Term question) => Trees
        .Preorder(question, goal => goal is Compound(",", [_, _] both) ? both : [])
        .Where(goal => goal is not Compound(",", [_, _]))
        .Reverse()
        .Aggregate((rest, goal) => Compound.Of(",", goal, rest));

    private Term Convert(Horn.Term part, Term[] arguments) => part switch
    {
        Horn.Compound compound => new Compound(compound.Name, new(arguments)) { Span = compound.Span },
        Horn.Variable variable => new Variable(nameOf(variable)),
        Horn.Integer integer => new Integer(integer.Value),
        Horn.Float number => new Float(number.Value),
        _ => new Quotation(((Horn.Quotation)part).Text),
    };
}
