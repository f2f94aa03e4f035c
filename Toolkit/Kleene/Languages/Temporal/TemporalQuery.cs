using Kleene.Core;
using Kleene.ModelChecking;
using Kleene.Temporal;

namespace Kleene.Languages;

/// <summary>A formula as a query: its answer is the set of states that satisfy it.</summary>
internal sealed class TemporalQuery(Language language, Formula formula) : RelationQuery
{
    private IReadOnlyList<Membership>? memberships;
    private Signature? inputs;

    public Formula Formula => formula;

    internal override bool HasOpenLabels => formula.OpenLabels().Any();

    public override Language Language => language;

    public override int Arity => 1;

    public override Signature Inputs => inputs ??= InputsOf(formula);

    public override bool NeedsTotalStructure => formula.SpeaksOfPaths();

    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        bool isLinearTime = language.Name == TemporalFragments.Ltl;
        var formula = FormulaParser.Parse(source, diagnostics, options.Limits, isLinearTime);
        return formula is null ? null : new TemporalQuery(language, formula);
    }

    internal override Query Over(IEnumerable<string> actions) =>
        HasOpenLabels ? new TemporalQuery(language, formula.Over(actions)) : this;

    /// <summary>mCRL2 has <c>&amp;&amp;</c> for <c>&amp;</c>.</summary>
    internal override Query SpeltAs(Language other) => new TemporalQuery(other, formula);

    internal override bool Heeds(string goal) => goal == Datalog.DatalogProgram.Goal;

    internal override string Print() =>
        language.Name == TemporalFragments.Mcf ? FormulaPrinter.PrintForMcrl2(formula) : FormulaPrinter.Print(formula);

    internal override IReadOnlyList<Membership> Classify() => memberships ??= TemporalFragments.Classify(formula);

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        base.WarnOfMismatches(data, diagnostics);
        if (!NeedsTotalStructure)
        {
            return;
        }

        var steps = data.RelationOrEmpty(KripkeStructure.TransitionRelation, 2);
        bool[] hasSuccessor = new bool[data.Size];
        for (int row = 0; row < steps.Count; row++)
        {
            hasSuccessor[steps[row][0]] = true;
        }

        if (Array.IndexOf(hasSuccessor, false) is >= 0 and var deadEnd)
        {
            diagnostics.NotTotal(data.Domain[deadEnd]);
        }
    }

    internal override Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        return !NeedsTotalStructure ? new Staging(structure, MuStages.Of(this, structure, budget))
            : Language.Named(TemporalFragments.Ctl).Contains(this)
                ? Staging.OfTranslation(this, "mu", Note, structure, budget, diagnostics)
            : base.Stages(structure, budget, diagnostics);

        static string Note(Query result) => $"In the mu-calculus the formula is {result.Print().Trim()}";
    }

    private protected override Answer? Run(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        var model = KripkeStructures.From(structure);
        var states = engine == ReferenceEngine
            ? ReferenceSemantics.Satisfying(formula, model, budget)
            : ModelChecker.Satisfying(formula, model, budget);
        return new Answer(new Table(structure.Domain, KripkeStructures.ToRelation(states)));
    }

    /// <summary>
    /// A structure has one relation of a name, and none called <c>domain</c>; a proposition that would need another is
    /// no input, and is false. Where <c>true</c> or <c>!a</c> admits unnamed actions, one more input stands for them
    /// all.
    /// </summary>
    private static Signature InputsOf(Formula formula)
    {
        List<string> actions = [.. formula.Actions()];
        if (formula.SpeaksOfPaths())
        {
            actions.Add(KripkeStructure.TransitionRelation);
        }

        if (formula.OpenLabels().Any())
        {
            actions.Add(new FreshNames([.. actions, .. formula.Propositions()]).Next("other"));
        }

        var propositions = formula.Propositions().Except([.. actions, Structure.DomainPredicate]);
        return new Signature(
        [
            .. actions.Select(name => new RelationSymbol(name, 2)),
            .. propositions.Select(name => new RelationSymbol(name, 1)),
        ]);
    }
}
