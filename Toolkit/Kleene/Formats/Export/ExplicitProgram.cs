using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Reference;
using Kleene.Datalog.Souffle;

namespace Kleene.Formats.Export;

/// <summary>
/// The rules that some predicates need, with nothing built in: each body reads from left to right, and <c>domain</c>
/// is a predicate like any other, with rules of its own. Data, if there is any, has become facts.
/// </summary>
/// <param name="Rules">The facts and rules.</param>
/// <param name="Inputs">The relations that are still to be read from outside.</param>
/// <param name="HasOpenDomain">Whether a variable ranges over the domain of data that is yet to come.</param>
internal sealed record ExplicitProgram(ValueList<Rule> Rules, IReadOnlyList<RelationSymbol> Inputs, bool HasOpenDomain)
{
    public static RelationSymbol Domain { get; } = new(Structure.DomainPredicate, 1);

    /// <summary>That of the program which the rules are from.</summary>
    public Dialect Dialect { get; init; }

    public static ExplicitProgram Of(DatalogProgram program, IEnumerable<string> wanted, Structure? data, Budget budget)
    {
        var needed = new DependencyGraph(program).Below(wanted);
        bool computes = program.Rules.Any(rule => rule.Computes);
        List<Rule> rules =
        [
            .. program.Rules
                .Where(rule => !rule.Head.IsDomain && needed.Contains(rule.Head.Predicate))
                .Select(rule => ReadingOrder.Of(computes ? rule : WithoutIdleDomainAtoms(rule), budget)),
        ];
        bool usesDomain = rules.SelectMany(rule => rule.Occurrences()).Any(use => use.Atom.IsDomain);
        List<RelationSymbol> inputs = data is null
            ? [.. InputsOf(program).Where(input => usesDomain || needed.Contains(input.Name))]
            : [];
        var given = program.Predicates().Symbols.Where(symbol => needed.Contains(symbol.Name));
        return new(
            [
                .. data is null ? [] : given.SelectMany(symbol => Facts(symbol, data, budget)),
                .. usesDomain ? DomainRules(program, inputs, data) : [],
                .. rules,
            ],
            inputs,
            usesDomain && data is null)
        {
            Dialect = program.Dialect,
        };
    }

    public static IEnumerable<Rule> Facts(RelationSymbol symbol, Structure data, Budget budget)
    {
        var relation = data.RelationOrEmpty(symbol.Name, symbol.Arity);
        budget.Spend((long)ExportedText.StepsPerCharacter * relation.Cells.Length);
        return new Table(data.Domain, relation).Rows.Select(row => Fact(symbol.Name, row));
    }

    /// <summary>Reports what neither SQL nor Soufflé can do, and tells whether there was nothing.</summary>
    public bool CheckNegations(string target, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        foreach (var stratum in new DependencyGraph(new DatalogProgram(Rules)).Strata)
        {
            foreach (var (_, atom) in stratum.NegativeRecursion().Take(1))
            {
                diagnostics.NotStratified(atom, target);
            }

            var universals = stratum.Rules.SelectMany(rule => rule.Body).OfType<Universal>().ToList();
            if (universals.Find(all => stratum.Predicates.Contains(all.Consequent.Predicate)) is { } recursive)
            {
                diagnostics.RecursionThroughForall(recursive, target);
            }

            foreach (var operation in universals.SelectMany(all => all.Terms()).OfType<Operation>())
            {
                diagnostics.NotExported(operation.Span, "arithmetic inside forall", target);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    /// <summary>Reports whatever computes and is no plain arithmetic, and tells whether nothing does.</summary>
    public bool CheckOperations(string target, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        foreach (var aggregate in Rules.SelectMany(rule => rule.Body).OfType<Aggregate>())
        {
            diagnostics.NotExported(aggregate.Span, "an aggregate", target);
        }

        foreach (var term in Rules.SelectMany(rule => rule.Terms()).OfType<Operation>())
        {
            var special = term.Subtrees().OfType<Operation>()
                .FirstOrDefault(part => part.Operator > Operator.Maximum || !part.IsOnIntegers);
            if (special is not null)
            {
                string name = $"'{Notation.Spell(special.Operator, Dialect)}'";
                name += special.Operator <= Operator.Maximum ? $" on {special.Kind.Name()}s" : "";
                diagnostics.NotExported(special.Span, name, target);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private static IEnumerable<RelationSymbol> InputsOf(DatalogProgram program) => program.Dialect == Dialect.Souffle
        ? program.Declarations.Where(relation => relation.Has(Direction.Input)).Select(relation => relation.Symbol)
        : program.Inputs().Symbols;

    /// <summary>Without arithmetic, whatever another atom gives a variable lies in the domain.</summary>
    private static Rule WithoutIdleDomainAtoms(Rule rule)
    {
        var bound = rule.Body.OfType<Atom>().Where(atom => !atom.IsDomain).SelectMany(atom => atom.FreeVariables());
        var idle = bound.Select(Literal (variable) => new Atom(Domain.Name, [variable])).ToHashSet();
        return rule with { Body = [.. rule.Body.Where(literal => !idle.Contains(literal))] };
    }

    private static IEnumerable<Rule> DomainRules(DatalogProgram program, List<RelationSymbol> inputs, Structure? data)
    {
        var element = new Variable("X");
        var constants = program.Rules.SelectMany(rule => rule.Terms()).SelectMany(term => term.Leaves());
        var names = (data?.Domain.Names ?? []).Union(constants.OfType<Constant>().Select(constant => constant.Name));
        var columns =
            from input in inputs
            from column in Enumerable.Range(0, input.Arity)
            let anything = new ValueList<Term>([.. Enumerable.Repeat(new Wildcard(), input.Arity)])
            let source = new Atom(input.Name, anything.Replace(column, element))
            select new Rule(new Atom(Domain.Name, [element]), [source]);
        return names.Select(name => Fact(Domain.Name, [name])).Concat(columns);
    }

    private static Rule Fact(string predicate, IEnumerable<string> row) =>
        new(new Atom(predicate, [.. row.Select(name => new Constant(name))]), []);
}
