using Kleene.Checking.Proving.Clauses;
using Kleene.Checking.Proving.Proofs;
using Kleene.Logic;
using Kleene.Translations.DatalogAndLogic;
using Written = Kleene.Logic.Term;

namespace Kleene.Checking.Proving.Resolution;

/// <summary>Numbers the symbols of some clauses as it meets them, and turns numbers back into names.</summary>
internal sealed class SymbolTable
{
    private readonly List<(Kind Kind, string Name, int Arity)> symbols = [(Kind.Equality, "=", 2)];
    private readonly Dictionary<(Kind, string, int), int> numbers = [];

    private enum Kind
    {
        Equality,
        Predicate,
        Function,
        Constant,
    }

    public Clause Read(Derivation source, bool isOfGoal)
    {
        Dictionary<string, Term> variables = [];
        var literals = new Signed(source.Formula, true).Disjuncts()
            .Where(part => part.Formula is not Truth)
            .Select(part => new Literal(part.Sign, new Term(
                part.Formula is Atom atom
                    ? NumberOf(Kind.Predicate, atom.Predicate, atom.Arguments.Count)
                    : Term.Equality,
                [.. part.Formula.Arguments().Select(Read)])));
        return new Clause([.. literals], ProofRule.Clause) { Source = source, IsOfGoal = isOfGoal };

        Term Read(Written term) => term switch
        {
            Variable(var name) => variables.GetValueOrDefault(name)
                ?? (variables[name] = Term.Variable(variables.Count)),
            Application(var function, var arguments) =>
                new Term(NumberOf(Kind.Function, function, arguments.Count), [.. arguments.Select(Read)]),
            _ => new Term(NumberOf(Kind.Constant, ((Constant)term).Name, 0), []),
        };
    }

    public Formula Write(Clause clause)
    {
        Dictionary<int, Variable> variables = [];
        return Formulas.Any(clause.Literals.Select(literal => literal.IsPositive ? AtomOf(literal) : !AtomOf(literal)));

        Formula AtomOf(Literal literal) => literal.IsEquation
            ? new Equality(Write(literal.Left), Write(literal.Right))
            : new Atom(symbols[literal.Atom.Symbol].Name, [.. literal.Atom.Arguments.Select(Write)]);

        Written Write(Term term) => term.IsVariable
                ? variables.GetValueOrDefault(term.Index) ?? (variables[term.Index] = Names.VariableAt(variables.Count))
            : symbols[term.Symbol] is (Kind.Constant, var name, _) ? new Constant(name)
            : new Application(symbols[term.Symbol].Name, [.. term.Arguments.Select(Write)]);
    }

    private int NumberOf(Kind kind, string name, int arity)
    {
        if (numbers.TryAdd((kind, name, arity), symbols.Count))
        {
            symbols.Add((kind, name, arity));
        }

        return numbers[(kind, name, arity)];
    }
}
