using Kleene.Core;
using Kleene.Datalog;
using Kleene.Logic;
using Atom = Kleene.Datalog.Atom;
using Variable = Kleene.Datalog.Variable;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// An alternation-free formula as a stratified program of linear length, with a predicate for each subformula that
/// needs one. For a guarded formula this is Theorems 31 and 32 of Gottlob, Grädel and Veith: each rule finds a guard in
/// its <see cref="Context"/>, and the program is LITE. A greatest fixpoint is the complement of a least one.
/// </summary>
internal sealed class LogicToDatalog
{
    private const int StepsPerLiteral = 200;

    private readonly Budget budget;
    private readonly FreshNames predicates;
    private readonly FreeNames free = new();
    private readonly Dictionary<string, Recursion> recursions = [];
    private readonly List<Rule> rules = [];
    private readonly bool wantsGuards;
    private Atom? truth;

    private LogicToDatalog(Formula formula, Budget budget, bool wantsGuards)
    {
        this.budget = budget;
        this.wantsGuards = wantsGuards;
        var inputs = formula.Inputs().Symbols.Select(input => input.Name);
        predicates = new FreshNames([Structure.DomainPredicate, .. inputs]);
    }

    /// <summary>The program answers in <c>goal</c>. If an input has that name, it asks its own question.</summary>
    /// <remarks>Without guards it computes each fixpoint on all tuples, and is shorter.</remarks>
    public static DatalogProgram Translate(OpenFormula formula, Budget budget, bool wantsGuards = true)
    {
        var (columns, body) = RelationalForm.Of(formula);
        var translation = new LogicToDatalog(body, budget, wantsGuards);
        var goal = Atom.Of(translation.predicates.Next(DatalogProgram.Goal), [.. columns.Names()]);
        translation.Define(goal, new Signed(body, true), Context.Empty);
        var grouped = translation.rules.GroupBy(rule => rule.Head.Predicate).SelectMany(group => group);
        var program = new DatalogProgram([.. grouped]).Below([goal.Predicate]);
        return program with { Question = goal.Predicate == DatalogProgram.Goal ? null : goal };
    }

    /// <summary>
    /// One rule for each disjunct. The variables of an existential quantifier become variables of the body.
    /// </summary>
    private void Define(Atom head, Signed statement, Context context)
    {
        foreach (var way in statement.Disjuncts())
        {
            if (way.Formula is Compound(Connective.Iff, var left, var right))
            {
                var first = AtomFor(new Signed(left, true), context);
                var second = AtomFor(new Signed(right, way.Sign), context);
                Add(head, [first, second], context);
                Add(head, [new Negation(first), new Negation(second)], context);
            }
            else if (way.IsExistential && !head.FreeVariables().Except(VariablesOf(way.Formula, context)).Any())
            {
                var block = ((Quantification)way.Formula).Merged();
                DefineBy(head, Signed.SoughtBy(block).Conjuncts(), block.Variables, context);
            }
            else
            {
                DefineBy(head, way.Conjuncts(), [], context);
            }
        }
    }

    private void DefineBy(Atom head, List<Signed> conjuncts, ValueList<Logic.Variable> witnesses, Context context)
    {
        var (inside, rest) = context.Assume(conjuncts, mayGo: _ => true);
        List<Literal> body = [.. rest.Select(part => LiteralFor(part, inside))];

        // Even a witness of which nothing is asked needs a domain that is not empty.
        if (witnesses is [var witness, ..] && !body.Prepend(head).SelectMany(part => part.FreeVariables()).Any())
        {
            body.Add(Atom.Of(Structure.DomainPredicate, witness.Name));
        }

        Add(head with { Arguments = [.. head.FreeVariables().Select(v => inside.Resolve(v.Name))] }, body, inside);
    }

    private void Add(Atom head, List<Literal> body, Context context)
    {
        budget.Spend((long)StepsPerLiteral * (1 + body.Count + head.Arguments.Count));
        rules.Add(context.Complete(new Rule(head, [.. body])));
    }

    private Literal LiteralFor(Signed statement, Context context) => statement switch
    {
        (Truth, _) => new Negation(Always()),
        (Logic.Atom atom, var sign) => sign ? context.Resolve(atom) : new Negation(context.Resolve(atom)),
        (Equality(var left, var right), var sign) => new Comparison(
            sign ? Comparator.Equal : Comparator.NotEqual, context.Resolve(left), context.Resolve(right)),
        (FixpointAtom(var relation, var arguments), _) => Apply(recursions[relation], arguments, context),
        (Fixpoint fixpoint, var sign) when sign == (fixpoint.Extremum == Extremum.Least) => Solve(fixpoint, context),
        (Fixpoint fixpoint, _) => new Negation(Solve(fixpoint, context)),
        (Quantification all, _) when !statement.IsExistential => ForAll(statement, all.Merged(), context),
        _ => Name(statement, context),
    };

    private Atom Always()
    {
        if (truth is null)
        {
            truth = Atom.Of(predicates.Next("always"));
            rules.Add(new Rule(truth, []));
        }

        return truth;
    }

    private Atom AtomFor(Signed statement, Context context) => statement.Conjuncts() switch
    {
        [(Logic.Atom, true) or (FixpointAtom, _)] and [var only] => (Atom)LiteralFor(only, context),
        _ => Name(statement, context),
    };

    private Atom Name(Signed statement, Context context)
    {
        string stem = statement.IsExistential ? "some" : statement.Disjuncts().Count > 1 ? "either" : "holds";
        var head = new Atom(predicates.Next(stem), [.. VariablesOf(statement.Formula, context)]);
        Define(head, statement, context);
        return head;
    }

    /// <summary>
    /// A guarded quantifier is a generalized literal. Any other is "there is no counterexample", unless a recursion
    /// runs through it, which no negation may. Then a new predicate lists the cases, and is the guard.
    /// </summary>
    private Literal ForAll(Signed statement, Quantification block, Context context)
    {
        var (inside, counterexample) = context.Assume(
            Signed.SoughtBy(block).Conjuncts(), block.Variables.Names().Contains);
        var outer = VariablesOf(block, context);
        Variable[] bound = [.. inside.Resolve(block.Variables.Names()).Except(outer)];
        Variable[] variables = [.. outer, .. bound];
        var conditions = counterexample
            .Where(part => part.Sign)
            .Select(part => part.Formula)
            .OfType<Logic.Atom>()
            .ToList();
        var guard = conditions.Find(atom => Context.Covers(inside.Resolve(atom), variables));
        if (bound.Length == 0)
        {
            return NoCounterexampleGiven([]);
        }

        if (free.Relations(block).Length == 0 && (guard is null || counterexample.Count == 1))
        {
            return new Negation(Name(statement.Opposite, context));
        }

        if (guard is not null)
        {
            return new Universal([.. bound], inside.Resolve(guard), NoCounterexampleGiven([guard]));
        }

        if (variables.Length == 1)
        {
            var anyElement = new Atom(Structure.DomainPredicate, [.. bound]);
            return new Universal([.. bound], anyElement, NoCounterexampleGiven([]));
        }

        var cases = new Atom(predicates.Next("cases"), [.. variables]);
        Add(cases, [.. conditions.Select(inside.Resolve)], inside);
        return new Universal([.. bound], cases, NoCounterexampleGiven(conditions));

        // The consequent is asked about all that the guard lets through, so it may take nothing else for granted.
        Atom NoCounterexampleGiven(List<Logic.Atom> given)
        {
            var others = counterexample.Select(part => part.AsFormula()).Where(part => !given.Contains(part));
            var known = given.Aggregate(context.Atoms, (atoms, atom) => atoms.Push(atom));
            return AtomFor(new Signed(Formulas.All(others), false), inside with { Atoms = known });
        }
    }

    /// <summary>
    /// The atom for a least fixpoint, or for the complement of a greatest one. Parameters become columns.
    /// </summary>
    private Atom Solve(Fixpoint fixpoint, Context context)
    {
        string[] parameters =
        [
            .. context.Resolve(free.Parameters(fixpoint).Concat(Inherited(fixpoint))).Select(v => v.Name),
        ];
        bool isLeast = fixpoint.Extremum == Extremum.Least;
        foreach (var (relation, variables, _) in fixpoint.Definitions)
        {
            string predicate = predicates.Next((isLeast ? "" : "not_") + Logic.Notation.InData(relation));
            bool needsGuard = wantsGuards && parameters.Length + variables.Count > 1;
            string? demand = needsGuard ? predicates.Next($"{predicate}_asked") : null;
            recursions[relation] = new Recursion(predicate, demand, parameters);
        }

        foreach (var (relation, variables, body) in fixpoint.Definitions)
        {
            var (predicate, demand, _) = recursions[relation];
            string[] columns = [.. parameters, .. variables.Names()];
            var inside = context with
            {
                Atoms = demand is null
                    ? []
                    : [new Logic.Atom(demand, [.. columns.Select(name => new Logic.Variable(name))])],
            };
            Define(Atom.Of(predicate, columns), new Signed(body, isLeast), inside);
        }

        return Apply(recursions[fixpoint.Definitions[0].Relation], fixpoint.Arguments, context);
    }

    private Atom Apply(Recursion recursion, ValueList<Logic.Term> arguments, Context context)
    {
        ValueList<Datalog.Term> columns =
        [
            .. recursion.Parameters.Select(context.Resolve),
            .. arguments.Select(context.Resolve),
        ];
        if (recursion.Demand is { } demand)
        {
            Add(new Atom(demand, columns), [], context);
        }

        return new Atom(recursion.Predicate, columns);
    }

    private Variable[] VariablesOf(Formula formula, Context context) =>
        context.Resolve(free.Variables(formula).Concat(Inherited(formula)));

    /// <summary>The parameters of the enclosing fixpoints that a formula uses, which it has to hand on.</summary>
    private IEnumerable<string> Inherited(Formula formula) =>
        free.Relations(formula).SelectMany(relation => recursions[relation].Parameters);

    /// <summary>
    /// The predicate for a defined relation. With several columns its rules may need a guard: <c>Demand</c> collects
    /// the tuples that the relation is applied to, and the predicate is right on those.
    /// </summary>
    private sealed record Recursion(string Predicate, string? Demand, string[] Parameters);
}
