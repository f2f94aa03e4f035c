using System.Collections.Immutable;
using Kleene.Checking.Datalog.Chains;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// Puts one formula or one program into a graph of terms. A program is a system of equations, and goes in as it is:
/// written out as a formula it may be exponentially longer. Only the relations of the signature are inputs, and any
/// other is empty.
/// </summary>
internal sealed class TermBuilder(TermGraph graph, Signature signature, Budget budget)
{
    /// <summary>
    /// A proposition that no text has. A relation R is contained in S on all structures just if <c>&lt;R&gt;end</c>
    /// implies <c>&lt;S&gt;end</c> on all, since <c>end</c> may hold of any one element.
    /// </summary>
    public const string End = "\0end";

    private readonly FreeVariableTable free = new();
    private readonly Scope outermost = new([], Depth: 0);
    private readonly Dictionary<string, int> predicates = [];
    private readonly Dictionary<Step, Automaton?> automata = [];
    private readonly Dictionary<(Step, int), int> walks = [];
    private TreeProgram? program;
    private bool isCovered = true;

    /// <summary>
    /// The formula must have only modalities of a single step. Null if one is an intersection or a difference.
    /// </summary>
    public int? Add(Formula formula) => Build(formula, outermost) is var term && isCovered ? term : null;

    /// <summary>Null if it has a binary predicate that is not seen to be regular.</summary>
    public int? Add(TreeProgram rules)
    {
        program = rules;
        foreach (var stratum in rules.Strata)
        {
            string[] heads =
                [.. stratum.Rules.Select(rule => rule.Head.Predicate).Distinct().Where(rules.Conditions.Contains)];
            if (stratum.IsRecursive)
            {
                Array.ForEach(heads, head => predicates[head] = graph.Fixpoint(Extremum.Least, depth: 0));
                Array.ForEach(heads, head => graph.Define(predicates[head], BodyOf(head)));
            }
            else
            {
                Array.ForEach(heads, head => predicates[head] = BodyOf(head));
            }
        }

        int goal = predicates.TryGetValue(TreeProgram.Goal, out int unary)
            ? unary
            : Along(new Step(TreeProgram.Goal, IsBackward: false), graph.Atom(End));
        return isCovered ? goal : null;

        int BodyOf(string head) =>
            graph.Or(rules.Conditions[head].Select(condition => Build(condition, outermost)).Append(Input(head)));
    }

    private int Build(Formula formula, Scope scope)
    {
        scope = free.IsClosed(formula) ? outermost : scope;
        return scope.Known.TryGetValue(formula, out int known) ? known : scope.Known[formula] = formula switch
        {
            Truth(var value) => value ? TermGraph.True : TermGraph.False,
            Proposition(var name) => predicates.TryGetValue(name, out int defined) ? defined : Input(name),
            Not(var operand) => TermGraph.Not(Build(operand, scope)),
            Compound(var connective, var left, var right) =>
                Connect(connective, Build(left, scope), Build(right, scope)),
            Modality(Quantifier.Some, var action, var operand) => Diamond(action, false, Build(operand, scope)),
            Modality(_, var action, var operand) =>
                TermGraph.Not(Diamond(action, false, TermGraph.Not(Build(operand, scope)))),
            Fixpoint fixpoint => Bind(fixpoint, scope),
            FixpointVariable(var name) => scope.Fixpoints[name],
            _ => Uncovered(),
        };
    }

    private int Input(string name) =>
        signature.ArityOf(name) == 1 || RuleTree.IsNaming(name) ? graph.Atom(name) : TermGraph.False;

    private int Connect(Connective connective, int left, int right) => connective switch
    {
        Connective.And => graph.And(left, right),
        Connective.Or => graph.Or(left, right),
        Connective.Implies => graph.Or(TermGraph.Not(left), right),
        Connective.Iff => graph.Or(graph.And(left, right), graph.And(TermGraph.Not(left), TermGraph.Not(right))),
        _ => TermGraph.Not(Connect(Connective.Iff, left, right)),
    };

    private int Bind(Fixpoint fixpoint, Scope scope)
    {
        if (!free.Of(fixpoint.Body).Contains(fixpoint.Variable))
        {
            return Build(fixpoint.Body, scope);
        }

        int term = graph.Fixpoint(fixpoint.Extremum, scope.Depth);
        var inside = new Scope(scope.Fixpoints.SetItem(fixpoint.Variable, term), scope.Depth + 1);
        graph.Define(term, Build(fixpoint.Body, inside));
        return term;
    }

    private int Diamond(ActionFormula action, bool isBackward, int there) => action switch
    {
        ActionConverse(var operand) => Diamond(operand, !isBackward, there),
        ActionChoice(var left, var right) =>
            graph.Or(Diamond(left, isBackward, there), Diamond(right, isBackward, there)),
        NamedAction(var name) when program?.Defines(name) == true => Along(new Step(name, isBackward), there),
        _ when action.IsLabelFormula() => graph.Or(SymbolicActions.Admitted(action, signature)
            .Select(relation => graph.Diamond(new Step(relation.Name, isBackward), there))),
        _ => Uncovered(),
    };

    /// <summary>
    /// A diamond along a binary predicate of the program. Each state of its automaton is a least fixpoint, which lies
    /// inside those of the unary predicates.
    /// </summary>
    private int Along(Step predicate, int there)
    {
        if (walks.TryGetValue((predicate, there), out int known))
        {
            return known;
        }

        if (!automata.TryGetValue(predicate, out var automaton))
        {
            automata[predicate] = automaton = RegularGrammar.AutomatonOf(program!.GrammarOf(predicate, budget), budget);
        }

        if (automaton is null)
        {
            return Uncovered();
        }

        int[] fixpoints = [.. automaton.States.Select(_ => graph.Fixpoint(Extremum.Least, depth: 1))];
        walks[(predicate, there)] = fixpoints[0];
        foreach (var (state, fixpoint) in automaton.States.Zip(fixpoints))
        {
            var moves = state.Moves.Select(move => Read(move.Key, graph.Or(move.Select(next => fixpoints[next]))));
            graph.Define(fixpoint, graph.Or(moves.Append(state.Accepts ? there : TermGraph.False)));
        }

        return fixpoints[0];

        int Read(Symbol letter, int rest) => letter is Test(var condition)
            ? graph.And(Build(condition, outermost), rest)
            : graph.Diamond((Step)letter, rest);
    }

    private int Uncovered()
    {
        isCovered = false;
        return TermGraph.False;
    }

    /// <summary>The inside of some fixpoints, with the terms that have been built there.</summary>
    private sealed record Scope(ImmutableDictionary<string, int> Fixpoints, int Depth)
    {
        public Dictionary<Formula, int> Known { get; } = new(ReferenceEqualityComparer.Instance);
    }
}
