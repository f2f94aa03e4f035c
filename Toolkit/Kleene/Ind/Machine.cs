using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// The number of the statement that is about to be executed, from 0, and for each variable the number of an element or
/// <see cref="Unset"/>.
/// </summary>
public sealed record Configuration(int Statement, ValueList<int> Values)
{
    /// <summary>What a variable has before it is assigned.</summary>
    public const int Unset = -1;

    internal static Configuration Start(ControlFlow flow, int[] input)
    {
        int[] values = new int[flow.Variables.Count];
        Array.Fill(values, Unset);
        input.CopyTo(values, 0);
        return new Configuration(0, new ValueList<int>(values));
    }
}

/// <summary>How the value of a configuration depends on the next ones.</summary>
internal abstract record Step
{
    public IEnumerable<Configuration> Successors() => this switch
    {
        Pick pick => pick.Options.SelectMany(option => option.Successors()),
        Swap(var operand) => operand.Successors(),
        _ => [((Go)this).To],
    };
}

internal sealed record Go(Configuration To) : Step;

/// <summary>A player who has no option loses. So <c>accept</c> is the universal player's pick among none.</summary>
internal sealed record Pick(Quantifier Player, Step[] Options) : Step;

internal sealed record Swap(Step Operand) : Step;

/// <summary>The next configurations N(c) of section 3 of Harel and Kozen, and the same for the sugar.</summary>
internal sealed class Machine(ControlFlow flow, Interpretation world, Budget budget)
{
    private const int StepsPerOption = 50;

    /// <summary>A configuration is an object here, ten times the size that it has in the engine.</summary>
    private readonly int mostOptions = Math.Max(1, budget.Limits.States / 10);
    private readonly Logic.ReferenceSemantics logic = new(world, budget);
    private int options;

    public ControlFlow Flow => flow;

    public Domain Domain => world.Structure.Domain;

    public Configuration Start(int[] input) => Counted(0, Configuration.Start(flow, input).Values);

    public Step Next(Configuration now) => flow.Program.Statements[now.Statement] switch
    {
        Choice(var player, var chosen) =>
            new Pick(player, [.. Tuples.Over(Domain.Count, chosen.Count).Select(pick => Onwards(now, chosen, pick))]),
        Assign(var variables, var terms) => Onwards(now, variables, world.Values(terms, Valuation(now))),
        Conditional(var test, var then, _) when Holds(test, now) => Follow(then, now),
        Conditional(_, _, { } otherwise) => Follow(otherwise, now),
        Transfer(var target) => Follow(target, now),
        _ => Onwards(now, [], []),
    };

    /// <summary>
    /// The same as <see cref="Next"/>, for a caller that will keep no more than the configuration itself.
    /// </summary>
    public Step Glance(Configuration now)
    {
        int before = options;
        var step = Next(now);
        options = before + 1;
        return step;
    }

    public bool Holds(Formula test, Configuration now) => logic.Holds(test, Valuation(now));

    /// <summary>The configuration without the values that will never be read.</summary>
    public Configuration Trimmed(Configuration full)
    {
        int[] live = flow.Live(full.Statement);
        var values = full.Values.Select((value, register) => live.Contains(register) ? value : Configuration.Unset);
        return full with { Values = [.. values] };
    }

    /// <summary>The values that are set: <c>x=a, y=b</c>.</summary>
    public string Describe(Configuration now) => string.Join(", ", flow.Variables.Zip(now.Values)
        .Where(pair => pair.Second != Configuration.Unset)
        .Select(pair => $"{pair.First}={FactPrinter.Element(Domain[pair.Second])}"));

    private Step Follow(Target target, Configuration now) => target switch
    {
        Halt(var accepts) => new Pick(Players.Wanting(!accepts), []),
        Fork(var player, var branches) => new Pick(player, [.. branches.Select(branch => Follow(branch, now))]),
        Opposite(var operand) => new Swap(Follow(operand, now)),
        _ => new Go(Counted(flow.StatementAt((Jump)target), now.Values)),
    };

    private Go Onwards(Configuration now, ValueList<string> variables, int[] elements)
    {
        int[] values = [.. now.Values];
        for (int place = 0; place < elements.Length; place++)
        {
            values[flow.RegisterOf(variables[place])] = elements[place];
        }

        return new Go(Counted(flow.Program.After(now.Statement), new ValueList<int>(values)));
    }

    private Configuration Counted(int statement, ValueList<int> values)
    {
        budget.Spend(StepsPerOption + values.Count);
        options += 1 + (values.Count / 64);
        return options <= mostOptions
            ? new Configuration(statement, values)
            : throw IndErrors.TooManyToList(mostOptions);
    }

    private Assignment Valuation(Configuration now) => Assignment.Empty.With(flow.Variables, [.. now.Values]);
}
