using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Logic;
using Kleene.Translations.WithinDatalog;
using Kleene.Translations.WithinTemporal;
using Atom = Kleene.Datalog.Atom;
using Term = Kleene.Logic.Term;
using Variable = Kleene.Logic.Variable;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// A stratified program as an alternation-free formula. A predicate is the disjunction of its rules, a rule says that
/// values exist for the variables of its body, and a recursive stratum is a simultaneous least fixpoint. Only lower
/// strata are negated, and their formulas have no free relations, so nothing alternates.
/// </summary>
internal sealed class DatalogToLogic
{
    private readonly Budget budget;
    private readonly ILookup<string, Rule> rulesFor;
    private readonly Dictionary<string, (string Relation, RelationSymbol[] Stratum)> recursive = [];
    private int literalCount;

    private DatalogToLogic(DatalogProgram program, Budget budget)
    {
        this.budget = budget;
        rulesFor = program.Rules.Where(rule => !rule.Head.IsDomain)
            .ToLookup(rule => rule.Head.Predicate, rule => rule.WithPlainVariables());
        var names = new FreshNames([]);
        foreach (var stratum in new DependencyGraph(program).Strata.Where(stratum => stratum.IsRecursive))
        {
            RelationSymbol[] heads = [.. stratum.Rules.Select(rule => rule.Head.Symbol).Distinct()];
            foreach (var (name, _) in heads)
            {
                recursive[name] = (names.Next(Names.Capitalized(name, otherwise: "T")), heads);
            }
        }
    }

    /// <summary>Takes a program that has no arithmetic, aggregates or order.</summary>
    public static OpenFormula Translate(DatalogProgram program, RelationSymbol answer, Budget budget)
    {
        var (columns, scope) = Scope.Outermost.Declare(answer.Arity);
        var body = new DatalogToLogic(program, budget).Holds(answer.Name, [.. columns], scope);
        body = FormulaSize.Checked(body, budget);

        // A constant belongs to the domain even if the answer does not depend on the rule that mentions it.
        var unmentioned = program.Rules.SelectMany(rule => rule.Terms()).OfType<Datalog.Constant>()
            .Select(constant => constant.Name)
            .Except(body.Constants())
            .Select(name => new Equality(new Logic.Constant(name), new Logic.Constant(name)));
        return new OpenFormula(columns, Formulas.All([body, .. unmentioned]));
    }

    /// <summary>
    /// Theorems 31 and 32 of Gottlob, Grädel and Veith, from LITE to logic. The guard of a rule guards its quantifier,
    /// provided that it is an input, and Lemma 21 sees to that.
    /// </summary>
    public static OpenFormula TranslateLite(DatalogProgram program, RelationSymbol answer, Budget budget)
    {
        var direct = Translate(program, answer, budget);
        return LogicFragments.IsGuarded(direct.Body)
            ? direct
            : Translate(QuantifierGuards.MakeInputs(program, budget), answer, budget);
    }

    private Formula Holds(string predicate, ValueList<Term> arguments, Scope scope)
    {
        budget.Spend(100);
        FormulaSize.Check(++literalCount, scope.Depth, budget.Limits);
        scope = scope with { Depth = scope.Depth + 1 };
        if (predicate == Structure.DomainPredicate && arguments is [var element])
        {
            return new Equality(element, element);
        }

        if (!recursive.TryGetValue(predicate, out var entry))
        {
            return rulesFor.Contains(predicate)
                ? ByRules(predicate, arguments, scope)
                : new Logic.Atom(predicate, arguments);
        }

        if (scope.Stratum == entry.Stratum)
        {
            return new FixpointAtom(entry.Relation, arguments);
        }

        var definitions =
            from symbol in entry.Stratum.OrderBy(symbol => symbol.Name != predicate)
            let own = (scope with { Stratum = entry.Stratum }).Declare(symbol.Arity)
            select new Definition(
                recursive[symbol.Name].Relation, own.Variables, ByRules(symbol.Name, [.. own.Variables], own.Inside));
        return new Fixpoint(Extremum.Least, [.. definitions], arguments);
    }

    private Formula ByRules(string predicate, ValueList<Term> arguments, Scope scope) =>
        Formulas.Any(rulesFor[predicate].Select(rule => ByRule(rule, arguments, scope)));

    /// <summary>A constant or a repeated variable in the head becomes an equation.</summary>
    private Formula ByRule(Rule rule, ValueList<Term> arguments, Scope scope)
    {
        scope = scope with { Terms = scope.Terms.Clear() };
        List<Formula> conditions = [];
        foreach (var (pattern, argument) in rule.Head.Arguments.Zip(arguments))
        {
            if (pattern is Datalog.Variable variable && !scope.Terms.ContainsKey(variable))
            {
                scope = scope with { Terms = scope.Terms.Add(variable, argument) };
            }
            else if (scope.TermFor(pattern) != argument)
            {
                conditions.Add(new Equality(argument, scope.TermFor(pattern)));
            }
        }

        conditions.AddRange(Linked(rule.Body, scope).Select(group => Exists(group, scope)));
        return Formulas.All(conditions.Where(part => part is not Equality(Variable left, var right) || left != right));
    }

    /// <summary>
    /// Groups the literals that share variables which are not in the head. Each group gets one quantifier.
    /// </summary>
    private List<List<Literal>> Linked(IEnumerable<Literal> body, Scope scope)
    {
        List<List<Literal>> groups = [];
        foreach (var literal in body)
        {
            budget.Spend(10L * groups.Sum(group => group.Count));
            var own = scope.Unknown([literal]);
            var linked = groups.FindAll(group => scope.Unknown(group).Intersect(own).Any());
            groups = [.. groups.Except(linked), [.. linked.SelectMany(group => group), literal]];
        }

        return groups;
    }

    /// <summary>The variables of a monadic rule range over the domain, for which <c>y = y</c> is the guard.</summary>
    private Formula Exists(List<Literal> group, Scope scope)
    {
        var (variables, inside) = scope.Declare(scope.Unknown(group));
        List<Formula> parts = [.. group.Select(literal => Holds(literal, inside))];
        bool isMonadic = group.SelectMany(literal => literal.FreeVariables()).Distinct().Count() == 1;
        if (isMonadic
            && variables is [var only]
            && !parts.Exists(part => part is Logic.Atom or Equality && part.Arguments().Contains(only)))
        {
            parts.Insert(0, new Equality(only, only));
        }

        return Formulas.Quantify(Quantifier.Exists, variables, Formulas.All(parts));
    }

    private Formula Holds(Literal literal, Scope scope)
    {
        switch (literal)
        {
            case Negation(var atom):
                return new Not(Holds(atom, scope));
            case Comparison(var comparator, var left, var right):
                var equality = new Equality(scope.TermFor(left), scope.TermFor(right));
                return comparator == Comparator.Equal ? equality : new Not(equality);
            case Universal(var bound, var guard, var consequent):
                var (variables, inside) = scope.Declare([.. bound]);
                var body = new Compound(Connective.Implies, Holds(guard, inside), Holds(consequent, inside));
                return Formulas.Quantify(Quantifier.Forall, variables, body);
            default:
                var (predicate, terms) = (Atom)literal;
                var (wildcards, within) = scope.Declare(terms.Count(term => term is Wildcard));
                var unused = new Queue<Term>(wildcards);
                ValueList<Term> arguments = [.. terms.Select(t => t is Wildcard ? unused.Dequeue() : scope.TermFor(t))];
                return Formulas.Quantify(Quantifier.Exists, wildcards, Holds(predicate, arguments, within));
        }
    }

    /// <summary>
    /// A place in the formula. Each quantifier takes names that none around it has, so nothing is captured.
    /// </summary>
    /// <param name="Terms">What the variables of the current rule stand for.</param>
    /// <param name="Declared">How many variables are in use.</param>
    /// <param name="Depth">How many predicates are being unfolded.</param>
    /// <param name="Stratum">The predicates that the nearest fixpoint defines.</param>
    private sealed record Scope(
        ImmutableDictionary<Datalog.Variable, Term> Terms, int Declared, int Depth, RelationSymbol[]? Stratum)
    {
        public static Scope Outermost { get; } = new(ImmutableDictionary<Datalog.Variable, Term>.Empty, 0, 0, null);

        public Term TermFor(Datalog.Term term) =>
            term is Datalog.Constant constant ? new Logic.Constant(constant.Name) : Terms[(Datalog.Variable)term];

        public Datalog.Variable[] Unknown(IEnumerable<Literal> literals) =>
            [.. literals.SelectMany(literal => literal.FreeVariables()).Distinct().Where(v => !Terms.ContainsKey(v))];

        public (ValueList<Variable> Variables, Scope Inside) Declare(int count) => (
            [.. Enumerable.Range(Declared, count).Select(Names.VariableAt)],
            this with { Declared = Declared + count });

        public (ValueList<Variable> Variables, Scope Inside) Declare(Datalog.Variable[] originals)
        {
            var (variables, inside) = Declare(originals.Length);
            var terms = originals.Zip(variables, (original, variable) => KeyValuePair.Create(original, (Term)variable));
            return (variables, inside with { Terms = Terms.SetItems(terms) });
        }
    }
}
