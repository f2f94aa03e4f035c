using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;
using Kleene.Translations.WithinTemporal;
using Term = Kleene.Datalog.Term;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// Reads a rule whose binary atoms join its variables into a tree, in whatever order they are written. The trunk leads
/// from the first argument of the head to the last, and is a word of steps. Each branch is a modal formula, which is
/// tested where it leaves the trunk. A head with one argument has a trunk without steps.
/// </summary>
internal sealed class RuleTree
{
    private const int StepsPerLiteral = 200;

    private readonly Dictionary<Variable, Variable> equated = [];
    private readonly Dictionary<Variable, Vertex> vertexOf = [];
    private readonly List<Vertex> vertices = [];
    private readonly HashSet<(string, Variable, Variable)> edges = [];

    /// <summary>The word along the trunk; null if the rule is no tree.</summary>
    public static ValueList<Symbol>? TrunkOf(Rule rule, Budget budget)
    {
        budget.Spend(StepsPerLiteral * (1L + rule.Body.Count));
        if (rule.Head.Arguments.Count is not (1 or 2) || rule.Computes)
        {
            return null;
        }

        var tree = new RuleTree();
        Literal[] others = [.. rule.Body.Where(literal => !tree.Equate(literal))];
        Vertex[] ends = [.. rule.Head.Arguments.Select(tree.VertexOf)];
        return others.All(tree.Add) ? tree.Trunk(ends[0], ends[^1], budget) : null;
    }

    /// <summary>The proposition that holds of just the element that a constant names.</summary>
    public static Proposition Naming(string constant) => new($"\0={constant}");

    public static bool IsNaming(string proposition) => proposition.StartsWith("\0=", StringComparison.Ordinal);

    private static Formula Unary(Atom atom) => atom.IsDomain ? new Truth(true) : new Proposition(atom.Predicate);

    private static Modality Along(Quantifier quantifier, Step step, Formula there)
    {
        ActionFormula action = new NamedAction(step.Relation);
        return new Modality(quantifier, step.IsBackward ? new ActionConverse(action) : action, there);
    }

    /// <summary>What a literal with one free variable says of it; null if modal logic cannot say that.</summary>
    private static Formula? ConditionOf(Literal literal) => literal switch
    {
        Atom(_, [Variable]) atom => Unary(atom),
        Atom(var relation, [Variable, not Variable and var to]) => Reaches(new Step(relation, false), to),
        Atom(var relation, [not Variable and var to, Variable]) => Reaches(new Step(relation, true), to),
        Negation(var atom) => ConditionOf(atom) is { } condition ? !condition : null,
        Universal([var y], (var relation, [Variable from, Variable to]), (_, [var at]) consequent)
            when at == y && (from == y) != (to == y) =>
            Along(Quantifier.Every, new Step(relation, IsBackward: from == y), Unary(consequent)),
        Comparison(Comparator.Equal or Comparator.NotEqual, _, _) test
            when test.Terms().OfType<Constant>().ToList() is [var constant] =>
            test.Comparator == Comparator.Equal ? Naming(constant.Name) : !Naming(constant.Name),
        _ => null,
    };

    private static Modality Reaches(Step step, Term end) =>
        Along(Quantifier.Some, step, end is Constant(var name) ? Naming(name) : new Truth(true));

    private bool Equate(Literal literal)
    {
        if (literal is not Comparison(Comparator.Equal, Variable left, Variable right))
        {
            return false;
        }

        if (Solved(left) != Solved(right))
        {
            equated[Solved(left)] = Solved(right);
        }

        return true;
    }

    private Variable Solved(Variable variable)
    {
        while (equated.TryGetValue(variable, out var other))
        {
            variable = other;
        }

        return variable;
    }

    /// <summary>Each wildcard, and each occurrence of a constant, is a vertex of its own.</summary>
    private Vertex VertexOf(Term term)
    {
        var vertex = new Vertex();
        if (term is Variable variable && !vertexOf.TryAdd(Solved(variable), vertex))
        {
            return vertexOf[Solved(variable)];
        }

        vertex.Conditions.AddRange(term is Constant(var name) ? [Naming(name)] : []);
        vertices.Add(vertex);
        return vertex;
    }

    private bool Add(Literal literal)
    {
        if (literal is Atom(var relation, [Variable from, Variable to]))
        {
            if (edges.Add((relation, Solved(from), Solved(to))))
            {
                VertexOf(from).Links.Add((new Step(relation, false), VertexOf(to)));
                VertexOf(to).Links.Add((new Step(relation, true), VertexOf(from)));
            }

            return true;
        }

        if (literal.FreeVariables().ToList() is not [var variable] || ConditionOf(literal) is not { } condition)
        {
            return false;
        }

        VertexOf(variable).Conditions.AddRange(condition is Truth(true) ? [] : [condition]);
        return true;
    }

    private ValueList<Symbol>? Trunk(Vertex root, Vertex tip, Budget budget)
    {
        List<Vertex> order = [root];
        Dictionary<Vertex, (Vertex Parent, Step Step)> entry = [];
        for (int next = 0; next < order.Count; next++)
        {
            var parent = order[next];
            order.AddRange(parent.Links
                .Where(link => link.To != root && entry.TryAdd(link.To, (parent, link.Step)))
                .Select(link => link.To));
        }

        // A graph is a tree if it is connected, and has one edge fewer than it has vertices.
        if (order.Count < vertices.Count || edges.Count != vertices.Count - 1)
        {
            return null;
        }

        List<Symbol> backwards = [];
        foreach (var vertex in Enumerable.Reverse(order))
        {
            var condition = FormulaSize.Checked(vertex.Condition(), budget);
            if (vertex != tip)
            {
                entry[vertex].Parent.Conditions.Add(Along(Quantifier.Some, entry[vertex].Step, condition));
                continue;
            }

            backwards.AddRange(condition is Truth(true) ? [] : [new Test(condition)]);
            if (vertex != root)
            {
                backwards.Add(entry[vertex].Step);
                tip = entry[vertex].Parent;
            }
        }

        return [.. Enumerable.Reverse(backwards)];
    }

    private sealed class Vertex
    {
        public List<(Step Step, Vertex To)> Links { get; } = [];

        public List<Formula> Conditions { get; } = [];

        /// <summary>Their conjunction, which is the same in whatever order they were written.</summary>
        public Formula Condition() => Conditions is [] ? new Truth(true) : Formulas.Join(
            [.. Conditions.Distinct().OrderBy(FormulaPrinter.Print, StringComparer.Ordinal)],
            (one, other) => one & other);
    }
}
