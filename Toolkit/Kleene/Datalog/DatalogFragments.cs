using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// The classes of programs in Gottlob, Grädel and Veith, each as the search for a rule that breaks its definition.
/// Ground facts count as data, except in the modal classes, whose answers may not depend on the names of states.
/// </summary>
internal sealed class DatalogFragments(DatalogProgram program)
{
    private const string Transition = "e";

    private static readonly string[] Names =
    [
        "datalog", "basic", "stratified", "linear", "non-recursive", "lit", "lite", "non-recursive-lite",
        "modal-datalog", "non-recursive-modal-datalog", "ctlog", "safe",
    ];

    private readonly Rule[] rules = [.. program.Rules.Where(rule => !rule.IsFact)];
    private readonly Membership?[] known = new Membership?[Names.Length];

    private DependencyGraph Graph => field ??= new DependencyGraph(new DatalogProgram([.. rules]));

    private Dictionary<string, Stratum> StratumOf => field ??= Graph.Strata
        .SelectMany(stratum => stratum.Predicates.Select(predicate => (predicate, stratum)))
        .ToDictionary();

    public IReadOnlyList<Membership> Classify() => [.. Names.Select(MembershipOf).OfType<Membership>()];

    /// <summary>Looks only at what this one class asks for. Null if Datalog has no class of the name.</summary>
    public Membership? MembershipOf(string name) =>
        Array.IndexOf(Names, name) is >= 0 and var place ? known[place] ??= new(name, FindObstacle(name)) : null;

    private static Obstacle? FirstFault(IEnumerable<Rule> candidates, Func<Rule, string?> faultOf) => candidates
        .Select(rule => faultOf(rule) is { } reason ? new Obstacle(rule.Span, reason) : null)
        .FirstOrDefault(obstacle => obstacle is not null);

    /// <summary>Definition 16.</summary>
    public static string? NotLite(Rule rule)
    {
        if (rule.Computes)
        {
            return "this rule computes numbers, and LIT and LITE have neither arithmetic nor aggregates";
        }

        if (rule.Body.OfType<Negation>().FirstOrDefault(negation => negation.Atom.Wildcards > 0) is { } hidden)
        {
            return $"the '_' in '{DatalogPrinter.Print(hidden)}' hides a quantifier; "
                + $"write a rule with the body '{DatalogPrinter.Print(hidden.Atom)}', and negate its head";
        }

        if (rule.IsMonadic || rule.Guard is not null)
        {
            return null;
        }

        string variables = SafeText.Shorten(string.Join(", ", rule.Variables().Select(variable => variable.Name)));
        string wildcards = rule.Body.OfType<Atom>().Any(atom => atom.Wildcards > 0) ? " and each '_'" : "";
        return $"this rule is not guarded, since no positive atom of its body has all of {variables}"
            + $"{wildcards}; nor is it monadic, with at most one variable in the head and in each literal";
    }

    /// <summary>A safe rule takes all its values from facts, so other elements of the domain change nothing.</summary>
    private static string? NotSafe(Rule rule) =>
        rule.Occurrences().Any(use => use.Atom.IsDomain) ? "this rule uses 'domain', which holds of every element"
        : rule.Variables().Except(Safety.Bound(rule.Body, [])).FirstOrDefault() is { } variable
            ? $"no positive atom of this rule gives {variable.Name} its values, so it ranges over the whole domain"
        : null;

    private static string? UsesForall(Rule rule) =>
        rule.Body.Any(literal => literal is Universal) ? "this rule has a generalized literal (forall)" : null;

    private Obstacle? ObstacleTo(string name) => MembershipOf(name)?.Obstacle;

    private Obstacle? FindObstacle(string name) => name switch
    {
        "basic" => FirstFault(rules, rule => UsesForall(rule) ?? NegatesDerived(rule)),
        "stratified" => Graph.IsStratified ? null : FirstFault(rules, NegatesOwnStratum),
        "safe" => FirstFault(rules, NotSafe),
        "linear" => FirstFault(rules, NotLinear),
        "non-recursive" => FirstFault(rules, DependsOnItself),
        "lit" => ObstacleTo("lite") ?? FirstFault(rules, UsesForall),
        "lite" => ObstacleTo("stratified") ?? FirstFault(rules, NotLite),
        "non-recursive-lite" => ObstacleTo("lite") ?? ObstacleTo("non-recursive"),
        "modal-datalog" => ObstacleTo("stratified") ?? FirstFault(program.Rules, ModalRule.FaultOf),
        "non-recursive-modal-datalog" => ObstacleTo("modal-datalog") ?? ObstacleTo("non-recursive"),
        "ctlog" => ObstacleTo("modal-datalog") ?? FirstFault(rules, NotCtlog),
        _ => null,
    };

    /// <summary>The atoms of a rule's body whose predicates depend on its head.</summary>
    private IEnumerable<(Atom Atom, bool IsPositive)> RecursiveUses(Rule rule) =>
        rule.Occurrences().Where(use => StratumOf[rule.Head.Predicate].Predicates.Contains(use.Atom.Predicate));

    private string Cycle(Rule rule, Atom use) =>
        string.Join(" → ", (Graph.Chain(use.Predicate, rule.Head.Predicate) ?? []).Prepend(rule.Head.Predicate));

    /// <summary>Definition 4: a basic program negates input predicates only.</summary>
    private string? NegatesDerived(Rule rule) => rule.Body.Any(literal => literal is Aggregate)
        ? "this rule has an aggregate"
        : rule.Body.OfType<Negation>()
            .Where(negation => StratumOf.ContainsKey(negation.Atom.Predicate))
            .Select(negation => $"this rule negates '{negation.Atom.Predicate}', which is derived and not an input")
            .FirstOrDefault();

    /// <summary>Definition 5. The guard of a generalized literal counts as negated.</summary>
    private string? NegatesOwnStratum(Rule rule) => RecursiveUses(rule)
        .Where(use => !use.IsPositive)
        .Select(use => $"this rule needs all of '{use.Atom.Predicate}' before it can apply, "
            + $"but is part of its recursion ({Cycle(rule, use.Atom)})")
        .FirstOrDefault();

    private string? DependsOnItself(Rule rule) => RecursiveUses(rule)
        .Select(use => $"'{rule.Head.Predicate}' depends on itself ({Cycle(rule, use.Atom)})")
        .FirstOrDefault();

    /// <summary>In a linear recursion, each derived fact rests on at most one fact of its own stratum.</summary>
    private string? NotLinear(Rule rule) => RecursiveUses(rule).Select(use => use.Atom).Take(2).ToArray() switch
    {
        [var first, var second] =>
            $"this rule recurses twice, through '{DatalogPrinter.Print(first)}' and '{DatalogPrinter.Print(second)}'",
        [var only] when !rule.Body.Contains(only) =>
            $"this rule recurses through '{DatalogPrinter.Print(only)}' under a quantifier or a negation",
        _ => null,
    };

    /// <summary>
    /// Definition 25, for a modal rule. As printed, it lets the side literal P depend on the head, and such programs
    /// evaluate circuits, which CTL cannot. So no two predicates may depend on each other.
    /// </summary>
    private string? NotCtlog(Rule rule)
    {
        if (ModalRule.Of(rule) is not var (head, here, step))
        {
            return null;
        }

        if (step is { Action: not Transition })
        {
            return $"this rule steps along '{step.Action}', and CTLog has only the transition relation '{Transition}'";
        }

        Atom[] uses = [.. RecursiveUses(rule).Select(use => use.Atom)];
        if (uses.FirstOrDefault(use => use.Predicate != head) is { } other)
        {
            return $"'{head}' and '{other.Predicate}' depend on each other ({Cycle(rule, other)}), "
                + "and CTLog lets a predicate recurse only through itself";
        }

        if (uses.Length == 0)
        {
            return null;
        }

        if (!ReferenceEquals(rule, StratumOf[head].Rules.First(candidate => RecursiveUses(candidate).Any())))
        {
            return $"this is a second recursive rule for '{head}', and CTLog allows one";
        }

        if (uses.Length > 1 || step?.There is not [var there] || there.Predicate != head)
        {
            return $"a recursive rule of CTLog reads '{head}(X) :- p(X), e(X,Y), {head}(Y).' "
                + $"or '{head}(X) :- p(X), forall(e(X,Y), {head}(Y)).'";
        }

        string x = DatalogPrinter.Print(rule.Head.Arguments[0]);
        return here is [{ IsPositive: true }]
            ? null
            : $"a recursive rule of CTLog has exactly one literal on {x}, and it is positive; "
                + (here.Count == 0 ? $"add domain({x})" : "define a predicate for the condition on it");
    }
}
