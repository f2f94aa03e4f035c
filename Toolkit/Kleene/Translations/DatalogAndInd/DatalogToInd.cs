using Kleene.Core;
using Kleene.Datalog;
using Kleene.Ind;
using Kleene.Logic;
using Kleene.Translations.DatalogAndLogic;
using Kleene.Translations.IndAndLogic;
using Atom = Kleene.Datalog.Atom;
using Term = Kleene.Logic.Term;
using Variable = Kleene.Logic.Variable;

namespace Kleene.Translations.DatalogAndInd;

/// <summary>
/// A stratified program, with or without universal literals, as an IND program that accepts its answers. Each stratum
/// is an inductive definition, and is written once, however often it is used. To negate a recursive one takes
/// <see cref="FixpointSolver"/>, and three times its variables.
/// </summary>
internal sealed class DatalogToInd
{
    private readonly HashSet<string> derived;
    private Dictionary<Datalog.Variable, Term> termOf = [];
    private int declared;

    private DatalogToInd(HashSet<string> derived)
    {
        this.derived = derived;
    }

    /// <summary>Takes a program that has no arithmetic, aggregates or order.</summary>
    public static IndProgram Translate(DatalogProgram program, RelationSymbol answer, Budget budget)
    {
        var derived = program.Rules.Where(rule => !rule.Head.IsDomain).Select(rule => rule.Head.Predicate).ToHashSet();

        // The letters that the induction adds, c, d and e, are not among ours.
        var induction = new FlatInduction([], budget);
        var scope = KnownRelations.Empty;
        foreach (var stratum in new DependencyGraph(program).Strata.Where(stratum => !stratum.Rules[0].Head.IsDomain))
        {
            var definitions =
                from rules in stratum.Rules.GroupBy(rule => rule.Head.Symbol)
                let body = Formulas.Any(rules.Select(rule => new DatalogToInd(derived).Meaning(rule)))
                select new Definition(rules.Key.Name, Columns(rules.Key.Arity), body);
            scope = induction.Enter(new Fixpoint(Extremum.Least, [.. definitions], []), scope);
        }

        var inputs = Columns(answer.Arity);
        var goal = induction.Translate(new DatalogToInd(derived).Holds(answer.Name, [.. inputs]), sign: true, scope);
        var constants = program.Rules.SelectMany(rule => rule.Terms()).OfType<Datalog.Constant>().Select(c => c.Name);
        return new ProgramWriter(induction, budget).Write(goal, inputs, constants);
    }

    private static ValueList<Variable> Columns(int count) => [.. Enumerable.Range(0, count).Select(Names.VariableAt)];

    /// <summary>
    /// That the rule derives the first variables. Any other is chosen just before the literal that needs it.
    /// </summary>
    private Formula Meaning(Rule rule)
    {
        declared = rule.Head.Arguments.Count;
        List<Formula> matches = [];
        foreach (var (argument, column) in rule.Head.Arguments.Zip(Columns(declared)))
        {
            if (argument is not Datalog.Variable variable || !termOf.TryAdd(variable, column))
            {
                matches.Add(new Equality(column, TermFor(argument)));
            }
        }

        // What the data can refute comes first, so that few configurations get as far as a recursive call.
        var literals = rule.Body.OrderBy(literal => literal is not Atom atom || derived.Contains(atom.Predicate));
        var steps = literals.Select(part => (Chosen: Declare(part.FreeVariables()), Test: Holds(part))).ToList();
        List<Formula> rest = [];
        foreach (var (chosen, test) in Enumerable.Reverse(steps))
        {
            rest.Insert(0, test);
            rest = chosen.Count == 0 ? rest : [new Quantification(Quantifier.Exists, chosen, Formulas.All(rest))];
        }

        return Formulas.All([.. matches, .. rest]);
    }

    private Formula Holds(Literal literal)
    {
        switch (literal)
        {
            case Negation(var atom):
                return new Not(Holds(atom));
            case Comparison(var comparator, var left, var right):
                var equality = new Equality(TermFor(left), TermFor(right));
                return comparator == Comparator.Equal ? equality : new Not(equality);
            case Universal(var bound, var guard, var consequent):
                var outside = termOf;
                termOf = outside.ExceptBy(bound, pair => pair.Key).ToDictionary();
                var variables = Declare(bound);
                var body = new Compound(Connective.Implies, Holds(guard), Holds(consequent));
                termOf = outside;
                return Formulas.Quantify(Quantifier.Forall, variables, body);
            default:
                var (predicate, terms) = (Atom)literal;
                ValueList<Term> arguments = [.. terms.Select(t => t is Wildcard ? NewVariable() : TermFor(t))];
                var wildcards = arguments.Where((_, place) => terms[place] is Wildcard).Cast<Variable>();
                return Formulas.Quantify(Quantifier.Exists, [.. wildcards], Holds(predicate, arguments));
        }
    }

    private Formula Holds(string predicate, ValueList<Term> arguments) =>
        derived.Contains(predicate) ? new FixpointAtom(predicate, arguments) : new Logic.Atom(predicate, arguments);

    /// <summary>Names those of some variables that have no term yet.</summary>
    private ValueList<Variable> Declare(IEnumerable<Datalog.Variable> variables)
    {
        var unknown = variables.Where(variable => !termOf.ContainsKey(variable)).Distinct().ToList();
        unknown.ForEach(variable => termOf[variable] = NewVariable());
        return [.. unknown.Select(variable => (Variable)termOf[variable])];
    }

    private Variable NewVariable() => Names.VariableAt(declared++);

    private Term TermFor(Datalog.Term term) =>
        term is Datalog.Constant constant ? new Logic.Constant(constant.Name) : termOf[(Datalog.Variable)term];
}
