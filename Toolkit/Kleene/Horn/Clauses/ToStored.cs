using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>
/// Turns records into the terms that searches work on, in which a variable is an object that can get a value.
/// </summary>
internal static class ToStored
{
    /// <summary>Its variables are new, and are numbered from the left.</summary>
    public static Horn.Term Term(Term term)
    {
        Dictionary<string, Horn.Variable> named = [];
        long count = 0;

        // Most atoms are flat, and need no table of the parts that they share.
        if (!Array.Exists(term.Children(), argument => argument is Compound(_, [_, ..])))
        {
            return Convert(term, Array.ConvertAll(term.Children(), argument => Convert(argument, [])));
        }

        // One record for _ may stand in several places, and is another variable in each.
        bool shares = !term.Subtrees().Any(part => part is Variable(Variable.Anonymous));
        return Trees.Fold<Term, Horn.Term>(term, part => part.Children(), Convert, shares);

        Horn.Term Convert(Term part, Horn.Term[] arguments) => part switch
        {
            Compound compound => Horn.Compound.Of(compound.Name, arguments),
            Variable(not Variable.Anonymous and var name) when named.TryGetValue(name, out var known) => known,
            Variable(var name) => named[name] = new Horn.Variable(name, count++),
            Integer(var value) => new Horn.Integer(value),
            Float(var value) => new Horn.Float(value),
            _ => new Horn.Quotation(((Quotation)part).Text),
        };
    }

    public static Horn.Clause Clause(Clause clause)
    {
        var parts = ((Horn.Compound)Term(new Compound(":-", [clause.Head, .. clause.Body]))).Arguments;
        return Horn.Clause.Of((Horn.Compound)parts[0], parts[1..]);
    }

    public static Horn.HornProgram Program(HornProgram program) => new([.. program.Clauses.Select(Clause)])
    {
        Tabled = [.. program.Tabled.Distinct()],
        Dynamic = [.. program.Dynamic.Distinct()],
        Directives =
        [
            .. program.Directives.Select(directive =>
                new Directive(Term(directive.Goal), Math.Min(directive.ClausesBefore, program.Clauses.Count))),
        ],
        Operators = program.Operators.Aggregate(Operators.Standard, (known, declared) => known.With(declared)),
        Question = program.Question is null ? null : Term(program.Question),
    };
}
