using Kleene.Core;
using Kleene.Ind;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Languages;

/// <summary>A formula of dynamic logic as a query: its answer is the values of its columns that satisfy it.</summary>
internal sealed class DynamicQuery(Language language, OpenFormula formula) : RelationQuery
{
    public OpenFormula Formula => formula;

    public Formula Vocabulary { get; } = DynamicFormulas.Vocabulary(formula.Body);

    public override Language Language => language;

    public override int Arity => formula.Columns.Count;

    public override Signature Inputs => Vocabulary.Inputs();

    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        if (DynamicParser.Parse(source, diagnostics, options.Limits) is not { } formula)
        {
            return null;
        }

        var given = options.Goal is null
            ? []
            : Selection.Parse(options.Goal, [.. formula.Columns.Names()], diagnostics, options.Limits);
        return given is null ? null : new DynamicQuery(language, given.Aggregate(formula, Narrowed));
    }

    internal override string Print() => DynamicPrinter.Print(formula);

    internal override IReadOnlyList<Membership> Classify() => DynamicFormulas.Classify(formula.Body);

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics) =>
        LogicQuery.WarnOfMismatches(Vocabulary, data, diagnostics);

    private protected override Answer? Run(
        Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        Interpretation.Of(Vocabulary, structure, diagnostics) is { } world
            ? new Answer(new Table(world.Structure.Domain, new DynamicSemantics(formula, world, budget).Answer()))
            : null;

    /// <summary>To fix the column x at a is to ask for <c>&lt;x := a&gt;φ</c>.</summary>
    private static OpenFormula Narrowed(OpenFormula formula, KeyValuePair<string, Constant> given) => new(
        [.. formula.Columns.Where(column => column.Name != given.Key)],
        new Modality(Quantifier.Exists, new Update(given.Key, given.Value), formula.Body));
}
