using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Engines;

namespace Kleene.Languages;

/// <summary>A formula as a query: its answer is the set of values of its columns that satisfy it.</summary>
internal sealed class LogicQuery(Language language, OpenFormula formula) : RelationQuery
{
    public const string SearchEngine = "search";

    private DatalogQuery? asDatalog;
    private IReadOnlyList<Membership>? memberships;
    private Signature? inputs;

    public OpenFormula Formula => formula;

    public override Language Language => language;

    public override int Arity => formula.Columns.Count;

    public override Signature Inputs => inputs ??= formula.Body.Inputs();

    public override IReadOnlyList<string> Engines => [AutoEngine, ReferenceEngine, SearchEngine];

    internal override IReadOnlyList<string> ColumnNames => [.. formula.Columns.Select(column => column.Name)];

    internal override string AdviceOnWidth =>
        "A formula has an argument for each free variable. Check what each quantifier covers.";

    internal override IReadOnlyList<string> Names => field ??= [.. formula.Body.InterpretableNames()];

    /// <summary>Null if the fixpoints alternate.</summary>
    public DatalogQuery? AsDatalog(Budget budget) =>
        IsIn("alternation-free-fixpoint") ? asDatalog ??= LogicArrows.AsDatalog(formula, "stratified", budget) : null;

    internal override Datalog.DatalogProgram? AsRules(Budget budget) => AsDatalog(budget)?.Program;

    internal override RelationQuery WithFunctionsFor(IReadOnlyList<string> names) => ReplaceConstants(constant =>
        names.Contains(constant.Name) ? new Application(constant.Name, []) { Span = constant.Span } : constant);

    internal override bool Heeds(string goal) => !LogicReader.IsIdleName(goal, formula.Name);

    internal override string Print() => FormulaPrinter.Print(formula);

    internal override IReadOnlyList<Membership> Classify() => memberships ??=
        [.. LogicFragments.Classify(formula.Body), new(SafeRange.Name, SafeRange.ObstacleTo(formula))];

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics) =>
        WarnOfMismatches((Interpreted(data) ?? this).Formula.Body, data, diagnostics);

    internal static void WarnOfMismatches(
        Formula body, Structure data, DiagnosticBag diagnostics, string declaring = LogicWarnings.Declaring)
    {
        var given = data.Signature;
        var atoms = body.Subtrees().OfType<Atom>().DistinctBy(atom => atom.Symbol);
        foreach (var atom in atoms.Where(atom => !atom.IsDomain && !given.Symbols.Contains(atom.Symbol)))
        {
            diagnostics.PredicateNotInData(atom, given);
        }

        var constants = body.Terms().OfType<Constant>().Distinct();
        foreach (var constant in constants.Where(c => data.Domain.Find(c.Name) is null).Take(DiagnosticBag.MostKept))
        {
            diagnostics.ConstantNotInData(constant, data, declaring);
        }

        // In "forall student", a beginner takes the variable for a sort. A single letter is hardly meant as one.
        var unread = given.Symbols.Where(symbol => symbol is { Arity: 1, Name.Length: > 1 })
            .Except(body.Inputs().Symbols);
        var sorts = unread.Select(symbol => symbol.Name).ToHashSet();
        foreach (var binder in body.Subtrees().OfType<Quantification>())
        {
            foreach (var variable in binder.Variables.Where(variable => sorts.Contains(Notation.InData(variable.Name))))
            {
                diagnostics.VariableAsSort(variable, binder.Quantifier);
            }
        }
    }

    internal override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (Arity > 0)
        {
            diagnostics.OpenFormulaExplained(formula);
            return null;
        }

        var body = (Interpreted(structure) ?? this).Formula.Body;
        var world = Interpretation.Of(body, structure, diagnostics);
        return world is null ? null : new LogicExplainer(world, budget).Explain(body);
    }

    internal override Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        var body = (Interpreted(structure) ?? this).Formula.Body;
        var world = Interpretation.Of(body, structure, diagnostics);
        return world is null ? null : new Staging(structure, new StageLister(world, budget).List(body));
    }

    private protected override Answer? Run(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        if (Interpreted(structure) is { } interpreted)
        {
            return interpreted.Run(structure, engine, budget, diagnostics);
        }

        if (Interpretation.Of(formula.Body, structure, diagnostics) is not { } world)
        {
            return null;
        }

        // The search computes each stage afresh, while Datalog's engines look only at what the last one added.
        if (engine == AutoEngine && !IsIn("first-order") && AsDatalog(budget) is { } program)
        {
            return program.Evaluate(world.Structure.Reduct(Inputs), AutoEngine, budget, diagnostics);
        }

        var tuples = engine == ReferenceEngine
            ? new ReferenceSemantics(world, budget).Answer(formula)
            : new GuidedSearch(world, budget).Answer(formula);
        return new Answer(new Table(world.Structure.Domain, tuples));
    }

    /// <summary>
    /// The query with each name replaced by the element that a structure gives it; null if it gives none.
    /// </summary>
    private LogicQuery? Interpreted(Structure structure)
    {
        if (Names.All(name => structure.DenotationOf(name) is null))
        {
            return null;
        }

        return ReplaceConstants(constant =>
            Names.Contains(constant.Name) && structure.DenotationOf(constant.Name) is { } element
                ? constant with { Name = element }
                : constant);
    }

    private LogicQuery ReplaceConstants(Func<Constant, Term> replacement) =>
        new(language, formula with { Body = formula.Body.ReplaceConstants(replacement) });

    private bool IsIn(string fragment) => Language.Named(fragment).Contains(this);
}
