using Kleene.Algebra;
using Kleene.Core;
using Kleene.Translations.AlgebraAndDatalog;

namespace Kleene.Languages;

/// <summary>A checked expression. It is run as rules, unless the reference semantics is asked for.</summary>
internal sealed class AlgebraQuery(Language language, AlgebraProgram program, Plan plan) : RelationQuery
{
    private DatalogQuery? asDatalog;

    /// <summary>For a query about some values, the whole result and those values.</summary>
    private (Plan Whole, string?[] Pattern)? asked;

    public AlgebraProgram Program => program;

    public Plan Plan => plan;

    public override Language Language => language;

    public override int Arity => plan.Heading.Count;

    public override Signature Inputs => field ??= new(plan.Parts().OfType<Scan>().Select(scan => scan.Relation));

    internal override Schema Schema => program.Schema;

    internal override IReadOnlyList<string> ColumnNames => plan.Heading.Labels;

    internal override string AdviceOnWidth =>
        $"Its columns are ({plan.Heading}). End with a projection onto those that are asked for.";

    internal override string AdviceOnGoal => "Name a definition, or give a row in brackets, as in --query '(ann, 7)'.";

    private IReadOnlyList<Membership> Memberships => field ??= AlgebraFragments.Classify(plan);

    public DatalogQuery AsDatalog(Budget budget)
    {
        if (asDatalog is null)
        {
            var (rules, question) = AlgebraToDatalog.Translate(Schema, plan, budget);
            asDatalog = new DatalogQuery(Language.Stratified, rules, question);
        }

        return asDatalog;
    }

    /// <summary>The other columns of the rows that have some values.</summary>
    public AlgebraQuery Narrowed(string?[] pattern)
    {
        var tests = pattern.Index().Where(cell => cell.Item is not null).Select(
            cell => new Comparison(Comparator.Equal, plan.Heading.ReferenceTo(cell.Index), new Constant(cell.Item!)));
        var open = Enumerable.Range(0, Arity).Where(place => pattern[place] is null);
        var narrowed = Keeping(open, new Selection(Condition.All(tests)!, program.Result));
        narrowed.asked = (plan, pattern);
        return narrowed;
    }

    /// <summary>Why some row has these values, or none has.</summary>
    public Explanation Explain(Structure structure, IReadOnlyList<string?> pattern, Budget budget) =>
        new AlgebraExplainer(AsDeclared(structure), budget).Explain(plan, pattern);

    internal override Query ArrangedAs(Query other) =>
        other is AlgebraQuery standard
        && plan.Heading.ArrangedAs(standard.Plan.Heading.Select(column => column.Name)) is var order
        && !order.SequenceEqual(Enumerable.Range(0, Arity))
            ? Keeping(order, program.Result)
            : this;

    internal override Datalog.DatalogProgram AsRules(Budget budget) => AsDatalog(budget).Program;

    internal override bool Heeds(string goal) => goal is "goal" or "query"
        || new SourceText("goal", goal) is var text
            && (!AlgebraReader.IsWord(text) || AlgebraReader.NameIn(text, program) is not null);

    internal override string Print() => AlgebraPrinter.Print(program);

    internal override IReadOnlyList<Membership> Classify() => Memberships;

    internal override Explanation Explain(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        var explainer = new AlgebraExplainer(AsDeclared(structure), budget);
        return asked is var (whole, pattern) ? explainer.Explain(whole, pattern) : explainer.Survey(plan);
    }

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        data = AsDeclared(data);
        base.WarnOfMismatches(data, diagnostics);
        foreach (var relation in Schema.Relations.Where(relation => data.Relations.ContainsKey(relation.Name)))
        {
            if (relation.Columns is [_, _, ..] && relation.Columns.All(name => data.Domain.Find(name) is not null)
                && data[relation.Name].Contains(relation.Columns) && relation.Columns.Any(name => name.Length > 1))
            {
                diagnostics.HeaderInData(relation.Name);
            }
        }
    }

    private protected override Answer? Run(
        Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        engine == ReferenceEngine
            ? new ReferenceSemantics(AsDeclared(structure), budget).Answer(plan)
            : AsDatalog(budget).Evaluate(AsDeclared(structure).Reduct(Inputs), AutoEngine, budget, diagnostics);

    private AlgebraQuery Keeping(IEnumerable<int> places, Expression operand)
    {
        var columns = places.Select(plan.Heading.ReferenceTo);
        var changed = program with { Result = new Projection([.. columns], operand) { Span = program.Result.Span } };
        var limits = Limits.Default with { Nesting = DeepStack.MostNesting };
        return new(language, changed, InputException.Require(bag => AlgebraChecks.Check(changed, bag, limits)));
    }

    /// <summary>A table such as <c>Student.csv</c> serves for the relation <c>student</c>.</summary>
    private Structure AsDeclared(Structure data) => Inputs.Symbols
        .Where(input => !data.Relations.ContainsKey(input.Name))
        .Aggregate(data, (soFar, input) =>
            data.Relations.Keys.FirstOrDefault(name => Schema.Find(name)?.Name == input.Name) is { } other
                ? soFar.With(input.Name, data.Relations[other])
                : soFar);
}
