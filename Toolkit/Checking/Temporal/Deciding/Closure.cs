using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>"Some step along one of these actions leads to such a type." It is claimed by a set of types.</summary>
internal sealed record Diamond(ValueList<string> Actions, Bdd Operand, Bdd Claimed);

/// <summary>
/// A least fixpoint, Holds = Goal | Meanwhile &amp; step Holds. If the step is "some", the diamond is that step; if it
/// is "every", the diamond is its negation.
/// </summary>
internal sealed record Eventuality(Quantifier Quantifier, Diamond Diamond, Bdd Holds, Bdd Goal);

/// <summary>
/// The Fischer-Ladner closure of some formulas. A type gives a value to each proposition and each diamond, one bit
/// each. That settles every subformula, so a formula is a set of types, and equal sets share their bits.
/// </summary>
internal sealed class Closure
{
    private readonly Diagrams diagrams;
    private readonly Signature signature;
    private readonly List<int> bits = [];
    private readonly FreeVariableTable free = new();
    private readonly Dictionary<Formula, Bdd> values = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(ValueList<string>, Bdd), Bdd> claims = [];
    private readonly Dictionary<(Quantifier, ValueList<string>, Bdd, Bdd), Bdd> untils = [];

    public Closure(IReadOnlyList<Formula> formulas, Setting setting, Diagrams diagrams)
    {
        this.diagrams = diagrams;
        signature = setting.Signature;
        Order = new BitOrder(formulas, signature, diagrams);
        foreach (string action in setting.TotalRelations.Distinct())
        {
            Add(new Diamond([action], diagrams.True, Claimed: diagrams.True));
        }

        Values = [.. formulas.Select(Value)];
        Bits = new StateBits(diagrams, [.. bits, .. Order.PropositionBits]);
    }

    public BitOrder Order { get; }

    public StateBits Bits { get; }

    /// <summary>For each formula, the types that claim it.</summary>
    public IReadOnlyList<Bdd> Values { get; }

    public List<Diamond> Diamonds { get; } = [];

    public List<Eventuality> Eventualities { get; } = [];

    /// <summary>Whether each modality takes one step forwards, and each fixpoint is an until or its dual.</summary>
    public static bool Covers(Formula formula)
    {
        var free = new FreeVariableTable();
        return formula.Subtrees().All(part => part switch
        {
            Modality(_, var actions, var operand) => actions.IsLabelFormula()
                && (operand is FixpointVariable || free.IsClosed(operand)),
            Fixpoint(_, _, var body) => free.IsClosed(part)
                && RecursiveParts(body, free).Distinct().ToList() is [] or [Modality],
            _ => true,
        });
    }

    /// <summary>The parts of a fixpoint's body, below its connectives, in which its variable occurs.</summary>
    private static IEnumerable<Formula> RecursiveParts(Formula body, FreeVariableTable free) =>
        Trees.Descend(body, part => part is Not or Compound ? part.Children() : [])
            .Where(part => part is not (Not or Compound) && !free.IsClosed(part));

    private Bdd Value(Formula formula) => values.GetValueOrDefault(formula) ?? (values[formula] = formula switch
    {
        Truth(var value) => diagrams.Constant(value),
        Proposition(var name) => Order.Holds(name),
        Modality(Quantifier.Some, _, var operand) step => Some(step, Value(operand)),
        Modality(_, _, var operand) step => !Some(step, !Value(operand)),
        Fixpoint fixpoint => Solve(fixpoint),
        _ => Connect(formula, Value),
    });

    private static Bdd Connect(Formula formula, Func<Formula, Bdd> valueOf) =>
        formula is Compound(var connective, var left, var right)
            ? connective.Apply(valueOf(left), valueOf(right))
            : !valueOf(((Not)formula).Operand);

    private Bdd Some(Modality step, Bdd operand)
    {
        var actions = ActionsOf(step);
        return operand.IsFalse
            ? operand
            : claims.GetValueOrDefault((actions, operand)) ?? Add(new Diamond(actions, operand, NewBit(step))).Claimed;
    }

    /// <summary>The body is monotone in its one recursive step, so two values of that step tell all about it.</summary>
    private Bdd Solve(Fixpoint fixpoint)
    {
        if (RecursiveParts(fixpoint.Body, free).FirstOrDefault() is not Modality step)
        {
            return Value(fixpoint.Body);
        }

        var (without, with) = (Given(fixpoint.Body, diagrams.False), Given(fixpoint.Body, diagrams.True));
        return fixpoint.Extremum == Extremum.Least
            ? Until(fixpoint, step.Quantifier, ActionsOf(step), meanwhile: with, goal: without)
            : !Until(fixpoint, step.Quantifier.Dual(), ActionsOf(step), meanwhile: !without, goal: !with);

        Bdd Given(Formula part, Bdd stepValue)
        {
            diagrams.Budget.Spend(10);
            return free.IsClosed(part) ? Value(part)
                : part is Modality ? stepValue
                : Connect(part, operand => Given(operand, stepValue));
        }
    }

    private Bdd Until(Fixpoint owner, Quantifier quantifier, ValueList<string> actions, Bdd meanwhile, Bdd goal)
    {
        if (!untils.TryGetValue((quantifier, actions, meanwhile, goal), out var holds))
        {
            var bit = NewBit(owner);
            bool isSome = quantifier == Quantifier.Some;
            untils[(quantifier, actions, meanwhile, goal)] = holds = goal | (meanwhile & (isSome ? bit : !bit));
            Eventualities.Add(new(quantifier, Add(new Diamond(actions, isSome ? holds : !holds, bit)), holds, goal));
        }

        return holds;
    }

    private ValueList<string> ActionsOf(Modality step) =>
        [.. SymbolicActions.Admitted(step.Actions, signature).Select(symbol => symbol.Name)];

    private Bdd NewBit(Formula owner)
    {
        bits.Add(Order[owner]);
        return StateBits.Now(diagrams, bits[^1]);
    }

    private Diamond Add(Diamond diamond)
    {
        Diamonds.Add(diamond);
        claims.TryAdd((diamond.Actions, diamond.Operand), diamond.Claimed);
        return diamond;
    }
}
