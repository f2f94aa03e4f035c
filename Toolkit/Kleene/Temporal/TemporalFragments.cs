using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>Which logics a formula belongs to, as it is written: section 2 of Gottlob, Grädel and Veith.</summary>
internal static class TemporalFragments
{
    public const string Propositional = "propositional";
    public const string Modal = "modal";
    public const string Ctl = "ctl";
    public const string Ltl = "ltl";
    public const string CtlStar = "ctlstar";
    public const string AlternationFreeMu = "alternation-free-mu";

    /// <summary>The alternation-free formulas, with converse, intersection and difference of steps.</summary>
    public const string TwoWayMu = "two-way-mu";
    public const string Mu = "mu";

    /// <summary>The formulas that mCRL2 reads too.</summary>
    public const string Mcf = "mcf";

    private static readonly string[] All =
        [Propositional, Modal, Ctl, Ltl, CtlStar, AlternationFreeMu, TwoWayMu, Mu, Mcf];

    public static IReadOnlyList<Membership> Classify(Formula formula) =>
        [.. All.Select(fragment => new Membership(fragment, ObstacleTo(fragment, formula)))];

    public static bool Contains(string fragment, Formula formula) => ObstacleTo(fragment, formula) is null;

    private static Obstacle? ObstacleTo(string fragment, Formula formula) => fragment switch
    {
        Propositional => First(formula.Subtrees(), BeyondOneState),
        Modal => ObstacleTo(Mu, formula) ?? Recursion(formula) ?? TwoWayStep(formula),
        Ctl => ObstacleTo(CtlStar, formula) ?? First(Trees.Descend(formula, CtlOperands), OutsideCtl),
        Ltl => ObstacleTo(CtlStar, formula) ?? First(formula.Subtrees(), OutsideLtl),
        CtlStar => First(formula.Subtrees(), OutsideCtlStar),
        AlternationFreeMu => ObstacleTo(TwoWayMu, formula) ?? TwoWayStep(formula),
        TwoWayMu => ObstacleTo(Mu, formula) ?? Alternation.Find(formula),
        Mu => First(formula.Subtrees(), OutsideMu),
        Mcf => ObstacleTo(Mu, formula) ?? TwoWayStep(formula) ?? First(formula.Subtrees(), OutsideMcf),
        _ => throw new ArgumentException($"There is no fragment '{fragment}'.", nameof(fragment)),
    };

    private static Obstacle? First<T>(IEnumerable<T> parts, Func<T, string?> reasonAgainst)
        where T : Node =>
        parts.Select(part => reasonAgainst(part) is { } reason ? new Obstacle(part.Span, reason) : null)
            .FirstOrDefault(obstacle => obstacle is not null);

    private static string? BeyondOneState(Formula part) => part switch
    {
        Truth or Proposition or Not or Compound => null,
        Fixpoint or FixpointVariable => "propositional logic has no fixpoints",
        _ => $"{Quoted(part)} looks beyond the current state",
    };

    private static string? OutsideMu(Formula part) => part switch
    {
        PathQuantification or UnaryTemporal or BinaryTemporal =>
            $"{Quoted(part)} speaks of whole paths, but <> and [] look one step ahead",
        _ => null,
    };

    private static string? OutsideCtlStar(Formula part) => part switch
    {
        Modality => $"{Quoted(part)} begins with a modality, but this logic has X for the next step, and no actions",
        Fixpoint or FixpointVariable => "fixpoints belong to the mu-calculus",
        _ => null,
    };

    private static string? OutsideLtl(Formula part) => part is PathQuantification paths
        ? $"{Notation.Letter(paths.Quantifier)} chooses among paths, but an LTL formula speaks of one path at a time"
        : null;

    /// <summary>In CTL, a path quantifier and the temporal operator below it count as one operator.</summary>
    private static Formula[] CtlOperands(Formula part) =>
        part is PathQuantification(_, UnaryTemporal or BinaryTemporal) paths ? paths.Path.Children() : part.Children();

    private static string? OutsideCtl(Formula part) => part switch
    {
        _ when (part is PathQuantification(_, var path) ? path : part).IsPast() => "CTL has no operators for the past",
        UnaryTemporal(var tense, _, _) => $"{Notation.Letter(tense)} needs an A or an E directly before it",
        BinaryTemporal(var tense, _, _, _) =>
            $"{Notation.Letter(tense)} needs an A or an E of its own, as in E [p {Notation.Letter(tense)} q]",
        PathQuantification(var quantifier, not (UnaryTemporal or BinaryTemporal)) =>
            $"{Notation.Letter(quantifier)} must be followed directly by X, F, G or [p U q]",
        _ => null,
    };

    private static string? OutsideMcf(Formula part) => part switch
    {
        Proposition => $"no mu or nu binds {Quoted(part)}, and mCRL2 has no propositions",
        Compound(Connective.Iff or Connective.Xor, _, _) => "mCRL2 has neither <-> nor xor",
        Modality(_, var actions, _) when actions.Subtrees().Any(action => action is NamedAction { IsPlain: true }) =>
            "in mCRL2 a modality names its actions, as in <true> or [a]",
        Modality(_, var actions, _) when actions.Subtrees().OfType<NamedAction>().Any(NeedsQuotes) =>
            "mCRL2 has no actions in quotes",
        _ => null,
    };

    private static bool NeedsQuotes(NamedAction action) => !Notation.IsPlainAction(action.Name);

    private static Obstacle? Recursion(Formula formula) =>
        First(formula.Subtrees(), part => part is Fixpoint ? "modal logic has no fixpoints" : null)
        ?? First(formula.ActionParts(), part => part is ActionRepetition
            ? "a repetition looks any number of steps ahead, which takes a fixpoint"
            : null);

    private static Obstacle? TwoWayStep(Formula formula) => First(formula.ActionParts(), part => part switch
    {
        ActionConverse => "a converse looks backwards, but this logic looks only forwards",
        ActionIntersection or ActionDifference =>
            "this asks whether two steps end in one state, which the logic cannot see",
        _ => null,
    });

    private static string Quoted(Formula part) => $"'{FormulaPrinter.Excerpt(part, 40)}'";
}
