using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;
using Kleene.Translations.DatalogAndLogic;

namespace Kleene.Checking.Datalog;

internal sealed class DatalogSide : Side
{
    private readonly DependencyGraph graph;

    public DatalogSide(DatalogQuery query)
        : base(query)
    {
        graph = new DependencyGraph(query.Program);
        Program = query.Program.Below([query.Question.Predicate]);
        Question = query.Question;
        IsStratified = graph.IsStratified;
    }

    /// <summary>The rules that the question depends on.</summary>
    public DatalogProgram Program { get; }

    public Atom Question { get; }

    public bool IsStratified { get; }

    public override Signature Inputs
    {
        get
        {
            var needed = graph.Below([Question.Predicate]);
            return new Signature(Query.Inputs.Symbols.Where(symbol => needed.Contains(symbol.Name)));
        }
    }

    public override IEnumerable<RelationSymbol> Defined =>
        Program.Rules.Where(rule => !rule.Head.IsDomain).Select(rule => rule.Head.Symbol).Distinct();

    public override IEnumerable<RelationSymbol> Listed => Defined.Except(Program.Derived());

    public override IEnumerable<string> Constants =>
        Terms.Concat(Question.Arguments).SelectMany(term => term.Leaves()).OfType<Constant>().Select(c => c.Name);

    public override Naming Naming => Computes
        ? Naming.Value
        : Literals.OfType<Comparison>()
            .Where(comparison => comparison.Comparator is not (Comparator.Equal or Comparator.NotEqual))
            .Aggregate(Naming.Irrelevant, (soFar, order) => soFar | NamingOf(order));

    /// <summary>Arithmetic fails on a name, but Soufflé lets none into a column of numbers.</summary>
    public override IEnumerable<Assumption> Presumptions =>
        from relation in Computes ? Program.Declarations : []
        where relation.Columns.Any(column => column.IsNumber) && Inputs.Symbols.Contains(relation.Symbol)
        select new NumberAssumption(relation);

    /// <summary>
    /// The atoms of the program, or those of its longest unfolding without recursion if they are more.
    /// </summary>
    public override int Size
    {
        get
        {
            Dictionary<string, int> unfolded = [];
            foreach (var rule in graph.Strata.SelectMany(stratum => stratum.Rules))
            {
                long atoms = rule.Occurrences()
                    .Sum(use => (long)unfolded.GetValueOrDefault(use.Atom.Predicate, use.Atom.Arguments.Count / 2));
                int longest = Math.Max(unfolded.GetValueOrDefault(rule.Head.Predicate), (int)Math.Min(atoms, 10_000));
                unfolded[rule.Head.Predicate] = longest;
            }

            return Math.Max(Literals.Count(), unfolded.GetValueOrDefault(Question.Predicate));
        }
    }

    private IEnumerable<Literal> Literals => Program.Rules.SelectMany(rule => rule.Body);

    private IEnumerable<Term> Terms => Program.Rules.SelectMany(rule => rule.Terms());

    private bool Computes => Terms.Any(term => term is Operation) || Literals.Any(literal => literal is Aggregate);

    public override bool Check(ComparisonOptions options, DiagnosticBag diagnostics)
    {
        // The structures that are tried have no texts or fractions on which two such programs would differ.
        var operation = Terms.OfType<Operation>().SelectMany(term => term.Subtrees()).OfType<Operation>()
            .FirstOrDefault(part => !part.IsOnIntegers && !part.IsRange);
        var floats = Program.Declarations.FirstOrDefault(relation => relation.Columns.Any(column => column.IsFloat));
        if ((operation ?? (Node?)floats) is { } obstacle)
        {
            diagnostics.NotComparable(obstacle.Span);
            return false;
        }

        return Query.CheckPortable(diagnostics) && (options.IsThreeValued
            ? Stratification.CheckAggregates(graph, diagnostics)
            : Stratification.Check(graph, diagnostics));
    }

    public override Answer Reference(Structure structure, Budget budget) =>
        Run(IsStratified ? DatalogEngines.Reference : DatalogEngines.WellFounded, structure, budget);

    public override Answer Evaluate(Structure structure, Budget budget) =>
        Run(IsStratified ? DatalogEngines.SemiNaive : DatalogEngines.WellFounded, structure, budget);

    public override SymbolicAnswer? Evaluate(SymbolicStructure structure) =>
        Computes ? null : new SymbolicDatalog(Program, structure).Answer(Question);

    public override IEnumerable<Structure> LargeStructures(int length, PCG random, Budget budget) =>
        PositiveForms.Of(Program).SelectMany(form => new DeepUnfoldings(form, random, budget).Of(Question, length));

    public override Meaning? InLogic(bool isTotal, Budget budget)
    {
        bool isNameFree = Program.Predicates().ArityOf(ValueOrder.Less) is null;
        var rules = isNameFree ? Program.RewriteRules(WithOrderAsAtoms) : Program;
        var needed = new DatalogQuery(Query.Language, rules, Question);
        return IsStratified && LogicArrows.AsRelational(needed, new DiagnosticBag()) is var (program, answer)
            ? new Meaning(Simplification.WithoutIdentities(DatalogToLogic.Translate(program, answer, budget)))
            : null;
    }

    public override Explanation? Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget)
    {
        var values = Question.FreeVariables().Distinct().Zip(tuple).ToDictionary(Term (v) => v.First, v => v.Second);
        var fact = Question with
        {
            Arguments = [.. Question.Arguments.Select(term => term is Variable ? new Constant(values[term]) : term)],
        };
        return DatalogExplainer.Explain(Program, structure, fact, budget, new DiagnosticBag());
    }

    private static Naming NamingOf(Comparison order) =>
        order.AsText ? Naming.TextOrder
        : order.Terms().Any(term => term is Constant(var name) && Elements.AsInteger(name) is null)
            ? Naming.Order | Naming.AmongTexts
        : Naming.Order;

    /// <summary>The order is linear, so "at most" is "not greater".</summary>
    private static IEnumerable<Rule> WithOrderAsAtoms(Rule rule)
    {
        return [rule with { Body = [.. rule.Body.Select(AsAtom)] }];

        static Literal AsAtom(Literal literal) => literal switch
        {
            Comparison { AsText: true } => literal,
            Comparison(Comparator.Less, var low, var high) => Below(low, high),
            Comparison(Comparator.Greater, var high, var low) => Below(low, high),
            Comparison(Comparator.LessOrEqual, var low, var high) => new Negation(Below(high, low)),
            Comparison(Comparator.GreaterOrEqual, var high, var low) => new Negation(Below(high, low)),
            _ => literal,
        };

        static Atom Below(Term low, Term high) => new(ValueOrder.Less, [low, high]);
    }
}
