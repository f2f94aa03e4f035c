using Kleene.Algebra;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.WithinDatalog;
using Constant = Kleene.Datalog.Constant;
using Operator = Kleene.Algebra.Operator;

namespace Kleene.Translations.AlgebraAndDatalog;

/// <summary>
/// Rules as expressions: a predicate is the union of its rules, and a recursion must be a transitive closure. A
/// variable that no atom restricts ranges over the active domain, which is all values of the inputs and the rules.
/// </summary>
internal sealed class DatalogToAlgebra
{
    private readonly DatalogProgram program;
    private readonly Budget budget;
    private readonly List<Definition> definitions = [];
    private readonly List<RelationSchema> inputs;
    private RelationName? activeDomain;

    private DatalogToAlgebra(DatalogProgram program, RelationSymbol answer, Budget budget)
    {
        this.program = program;
        this.budget = budget;
        var read = program.Predicates().Symbols.Union([answer]).Except(program.Rules.Select(rule => rule.Head.Symbol));
        inputs = [.. read.Select(symbol => new RelationSchema(symbol.Name, Numbered(symbol.Arity)))];
    }

    /// <summary>Takes a stratified program without arithmetic or aggregates. Null for another recursion.</summary>
    public static AlgebraProgram? Translate(
        DatalogProgram program, RelationSymbol answer, Budget budget, DiagnosticBag diagnostics)
    {
        var needed = program.Below([answer.Name]).RewriteRules(rule => rule.Head.IsDomain ? [] : [rule]);
        var strata = needed.Strata();
        if (strata.FirstOrDefault(stratum => stratum.IsRecursive && StepsOf(stratum) is null) is { } recursion)
        {
            var rule = recursion.Rules.First(
                one => one.Occurrences().Any(use => recursion.Predicates.Contains(use.Atom.Predicate)));
            diagnostics.NotAClosure(rule.Span);
            return null;
        }

        var writer = new DatalogToAlgebra(DoubleNegation.Translate(needed, budget), answer, budget);
        foreach (var stratum in writer.program.Strata().Where(stratum => stratum.Rules.Count > 0))
        {
            var body = stratum.IsRecursive ? new Closure(writer.Union(StepsOf(stratum)!)) : writer.Union(stratum.Rules);
            writer.definitions.Add(new Definition(stratum.Rules[0].Head.Predicate, body));
        }

        var schema = new Schema([.. writer.inputs]);
        return writer.definitions is [.. var earlier, var last] && last.Name == answer.Name
            ? new AlgebraProgram(schema, [.. earlier], last.Body)
            : new AlgebraProgram(schema, [.. writer.definitions], new RelationName(answer.Name));
    }

    private static ValueList<string> Numbered(int count) =>
        [.. Enumerable.Range(1, count).Select(number => $"c{number}")];

    /// <summary>
    /// The rules without recursion, if the one other rule is <c>t(X,Z) :- a(X,Y), b(Y,Z)</c>, in which a and b are each
    /// t or the relation that those rules copy.
    /// </summary>
    private static List<Rule>? StepsOf(Stratum stratum)
    {
        var isRecursive = stratum.Rules.ToLookup(
            rule => rule.Occurrences().Any(use => stratum.Predicates.Contains(use.Atom.Predicate)));
        List<Rule> steps = [.. isRecursive[false]];
        if (stratum.Predicates.Count > 1 || steps is []
            || isRecursive[true].ToList() is not [(var head, [Atom one, Atom other])])
        {
            return null;
        }

        string? copied =
            steps is [(var start, [Atom only])] && only.Arguments.Equals(start.Arguments) && only.AsksForAll()
            ? only.Predicate
            : null;
        return (Composes(one, other) || Composes(other, one)) && IsStep(one) && IsStep(other) ? steps : null;

        bool IsStep(Atom atom) => atom.Predicate == head.Predicate || atom.Predicate == copied;

        bool Composes(Atom first, Atom second) =>
            (head.Arguments, first.Arguments, second.Arguments)
                is ([var x, var z], [var from, var y], [var middle, var to])
            && (from, middle, to) == (x, y, z) && new Atom("", [x, y, z]).AsksForAll();
    }

    private Expression Union(IReadOnlyList<Rule> rules)
    {
        var names = new FreshNames([]);
        ValueList<string> columns =
            [.. rules[0].Head.Arguments.Select(term => names.Next(RuleExpression.StemOf(term)))];
        ValueList<ValueList<string>> facts =
        [
            .. rules.Where(rule => rule.IsFact)
                .Select(
                    ValueList<string> (fact) => [.. fact.Head.Arguments.Cast<Constant>().Select(value => value.Name)]),
        ];
        budget.Spend(rules.Sum(rule => 100L * rule.Size));
        return rules.Where(rule => !rule.IsFact)
            .Select(rule => new RuleExpression(ActiveDomain).Of(rule, columns))
            .Concat(facts.Count == 0 ? [] : [new Values(columns, facts)])
            .Aggregate((left, right) => new Binary(Operator.Union, left, right));
    }

    private RelationName ActiveDomain()
    {
        if (activeDomain is null)
        {
            var constants = program.Rules.SelectMany(rule => rule.Terms()).OfType<Constant>().Distinct().ToList();
            var columns = inputs.SelectMany(input => input.Columns, Expression (input, column) =>
                new Alias(null, ["value"], input.Columns.Count == 1
                    ? new RelationName(input.Name)
                    : new Projection([new ColumnName(column)], new RelationName(input.Name)))).ToList();
            columns.AddRange(columns.Count > 0 && constants.Count == 0 ? []
                : [new Values(["value"], [.. constants.Select(ValueList<string> (constant) => [constant.Name])])]);
            activeDomain = new(new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name)).Next("adom"));
            definitions.Add(new Definition(
                activeDomain.Name, columns.Aggregate((left, right) => new Binary(Operator.Union, left, right))));
        }

        return activeDomain;
    }
}
