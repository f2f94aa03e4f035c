using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Translations.TemporalAndLogic;

namespace Kleene.Checking.Temporal;

internal sealed class TemporalSide(TemporalQuery query) : Side(query)
{
    private readonly bool isLinear = query.NeedsTotalStructure && query.Formula.IsLinear();

    /// <summary>The reference semantics is quick unless it needs a tableau, which doubles with each operator.</summary>
    private readonly bool needsTableau =
        query.NeedsTotalStructure && !TemporalFragments.Contains(TemporalFragments.Ctl, query.Formula);

    public Formula Formula => query.Formula;

    public override Signature Inputs =>
        new(
            query.Inputs.Symbols.Where(symbol =>
                symbol.Arity == 1
                || symbol.Name == KripkeStructure.TransitionRelation
                || Formula.Actions().Contains(symbol.Name)));

    /// <summary>As CTL or LTL, even <c>p</c> says nothing of a state that has no infinite path.</summary>
    public override bool PresumesTotality =>
        query.NeedsTotalStructure || query.Language.Name is "ctl" or "ltl" or "ctlstar";

    public override bool ReadsUnnamedRelations => query.HasOpenLabels;

    /// <summary>The depth to which steps are nested.</summary>
    public override int Size
    {
        get
        {
            const int Enough = 10_000;
            var depths = new Dictionary<Formula, int>(ReferenceEqualityComparer.Instance);
            return Depth(Formula);

            int Depth(Formula part) => depths.TryGetValue(part, out int known)
                ? known
                : depths[part] = Math.Min(Enough, StepsOf(part)) + part.Children().Select(Depth).DefaultIfEmpty().Max();
        }
    }

    public override Answer Reference(Structure structure, Budget budget) =>
        OnLassos(structure, budget) ?? base.Reference(structure, budget);

    public override Answer Evaluate(Structure structure, Budget budget) =>
        needsTableau ? base.Evaluate(structure, budget) : base.Reference(structure, budget);

    /// <summary>A tableau quantifies over Boolean variables of its own, which a circuit cannot.</summary>
    public override SymbolicAnswer? Evaluate(SymbolicStructure structure) =>
        structure.Algebra is Diagrams ? new SymbolicTemporal(structure).Answer(Formula) : null;

    public override Meaning? InLogic(bool isTotal, Budget budget) =>
        Formula.OpenLabels().Any() ? null
        : TemporalFragments.Contains(TemporalFragments.Mu, Formula) && (isTotal || !PresumesTotality)
            ? new(StandardTranslation.Translate(Formula, budget))
        : TemporalFragments.Contains(TemporalFragments.Ctl, Formula) && isTotal
            ? new(StandardTranslation.OfCtl(Formula, budget))
        : null;

    public override Explanation Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget)
    {
        var model = KripkeStructures.From(structure);
        var checker = new ModelChecker(model, heedsCompassion: false, budget);
        int state = structure.Domain.Find(tuple[0]).GetValueOrDefault();
        bool holds = checker.StatesOf(Formula)[state];
        var trace = new TraceBuilder(checker).Show(new Claim(Formula, holds), [state]);
        Reason[] lines =
        [
            .. TraceText.Lines(trace, model, indent: "").Select(line => new Reason(line, "", default, [])),
        ];
        string statement =
            $"{FormulaPrinter.Excerpt(Formula, 80)} {(holds ? "holds" : "fails")} at {Table.Print(tuple)}";
        return new Explanation(holds, new Reason(statement, "", default, lines));
    }

    private static int StepsOf(Formula part) => part switch
    {
        Modality(_, var actions, _) => actions.Subtrees().Count(action => action.IsLabelFormula()),
        UnaryTemporal(_, _, var window) => window?.To ?? 1,
        BinaryTemporal(_, _, _, var window) => window?.To ?? 1,
        _ => 0,
    };

    /// <summary>
    /// Where each state has one successor it has one path, on which the reference semantics can read an LTL formula of
    /// any length. Null for other formulas and structures.
    /// </summary>
    private Answer? OnLassos(Structure structure, Budget budget)
    {
        var model = isLinear ? KripkeStructures.From(structure) : null;
        var states = Enumerable.Range(0, structure.Size);
        if (model is null || states.Any(state => model.Transitions.Successors(state).Length != 1))
        {
            return null;
        }

        var path = Formula.AsPathFormula();
        var satisfying = states.Where(state => ReferenceSemantics.HoldsOn(path, LassoFrom(state), model, budget));
        return new Answer(new Table(structure.Domain, Relation.Unary(satisfying)));

        Lasso LassoFrom(int state)
        {
            List<int> visited = [];
            for (; !visited.Contains(state); state = model.Transitions.Successors(state)[0])
            {
                visited.Add(state);
            }

            return new Lasso(visited, visited.ConvertAll(model.Transitions.FirstEdge), visited.IndexOf(state));
        }
    }
}
