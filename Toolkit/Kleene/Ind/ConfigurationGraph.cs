using Kleene.Core;
using Kleene.Ind.Engines;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// The configurations of a program on a structure (section 3 of Harel and Kozen). Every method spends the budget that
/// it was made with, and throws an <see cref="ArgumentException"/> for a configuration that is none of this program.
/// </summary>
public sealed class ConfigurationGraph
{
    private readonly ControlFlow flow;
    private readonly Interpretation world;
    private readonly Budget budget;

    internal ConfigurationGraph(ControlFlow flow, Interpretation world, Budget budget)
    {
        this.flow = flow;
        this.world = world;
        this.budget = budget;
    }

    /// <summary>The variables in the order of a configuration's values. The inputs come first.</summary>
    public ValueList<string> Variables => [.. flow.Variables];

    /// <summary>The elements: those of the structure, and then any constants that only the program names.</summary>
    public Domain Domain => world.Structure.Domain;

    /// <summary>The first configuration of each input, in lexicographic order.</summary>
    public IEnumerable<Configuration> Starts() =>
        Tuples.Over(Domain.Count, flow.Program.Inputs.Count).Select(input => Configuration.Start(flow, input));

    /// <summary>N(c): the configurations that can come next; none if this one halts.</summary>
    public IReadOnlyList<Configuration> Next(Configuration now) =>
        DeepStack.Run(() => NewMachine().Next(Checked(now)).Successors().ToList());

    /// <summary>The outcome of every configuration that some roots lead to, by the definition.</summary>
    public IReadOnlyDictionary<Configuration, RunOutcome> Label(IEnumerable<Configuration> roots) =>
        DeepStack.Run(() => ReferenceSemantics.Label(NewMachine(), roots.Select(Checked), budget));

    /// <summary>The outcomes of the roots alone, in their order. They are found in linear time.</summary>
    public IReadOnlyList<RunOutcome> Outcomes(IEnumerable<Configuration> roots) =>
        DeepStack.Run(() => Propagation.Run(flow, world, roots.Select(Checked), budget).Outcomes);

    /// <summary>The values that are set, as in <c>x=a, y=b</c>.</summary>
    public string Describe(Configuration now) => NewMachine().Describe(Checked(now));

    private Machine NewMachine() => new(flow, world, budget);

    private Configuration Checked(Configuration now)
    {
        bool fits = now.Statement >= 0
            && now.Statement < flow.Program.Statements.Count
            && now.Values.Count == flow.Variables.Count;
        for (int register = 0; fits && register < now.Values.Count; register++)
        {
            int value = now.Values[register];
            fits = value == Configuration.Unset
                ? !flow.Live(now.Statement).Contains(register)
                : value >= 0 && value < Domain.Count;
        }

        return fits
            ? now
            : throw new ArgumentException($"{now} needs a statement, and an element for each variable that is read.");
    }
}
