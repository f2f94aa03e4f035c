using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind.Explaining;

/// <summary>A configuration, with the moves from it that account for its outcome.</summary>
internal sealed class Position(
    Configuration configuration, Statement statement, string text, string values, RunOutcome outcome)
{
    public Configuration Configuration => configuration;

    public Statement Statement => statement;

    /// <summary>The statement as it is printed.</summary>
    public string Text => text;

    /// <summary>The values of the live variables.</summary>
    public string Values => values;

    public RunOutcome Outcome => outcome;

    /// <summary>Who picks here, if anyone does.</summary>
    public Quantifier? Player { get; set; }

    /// <summary>What happens here, in words.</summary>
    public string Remark { get; set; } = "";

    public List<(string Name, Position To)> Moves { get; } = [];
}

/// <summary>
/// Why a run has its outcome. Where the winner picks, this keeps a quickest move; where the loser does, all moves. Of a
/// run that nobody wins it keeps one play on which neither player goes wrong, and that ends in a cycle.
/// </summary>
internal sealed class Strategy
{
    private const int MostListed = 4;

    private readonly Machine machine;
    private readonly Func<Configuration, RunOutcome> fateOf;
    private readonly IndPrinter printer;
    private readonly Dictionary<Configuration, Position> positions = [];
    private readonly Queue<Position> unexplained = new();

    private Strategy(Machine machine, Func<Configuration, RunOutcome> fateOf)
    {
        this.machine = machine;
        this.fateOf = fateOf;
        printer = new IndPrinter(machine.Flow.Program);
    }

    public static Position From(Configuration start, Machine machine, Func<Configuration, RunOutcome> fateOf)
    {
        var strategy = new Strategy(machine, fateOf);
        var root = strategy.At(start);
        while (strategy.unexplained.TryDequeue(out var position))
        {
            strategy.Explain(position);
        }

        return root;
    }

    private Position At(Configuration full)
    {
        var configuration = machine.Trimmed(full);
        if (!positions.TryGetValue(configuration, out var position))
        {
            positions[configuration] = position = Create(configuration, machine.Describe(configuration));
            unexplained.Enqueue(position);
        }

        return position;
    }

    private Position Create(Configuration configuration, string values)
    {
        var statement = machine.Flow.Program.Statements[configuration.Statement];
        return new Position(configuration, statement, printer.Print(statement), values, fateOf(configuration));
    }

    private void Explain(Position position)
    {
        var step = machine.Glance(position.Configuration);
        var needed = Needed(step).ToList();
        position.Player = step is Pick { Options.Length: > 0 } pick ? pick.Player : null;
        if (position.Statement is Choice choice)
        {
            AddChoices(position, choice, needed);
        }
        else
        {
            position.Moves.AddRange(needed.Select(next => (step is Go ? "" : LabelAt(next), At(next))));
        }

        string?[] remarks = [TestRemark(position), MoveRemark(position, step)];
        position.Remark = string.Join("; ", remarks.OfType<string>());
    }

    /// <summary>Most values of a choice usually halt at the next test. Those share one move.</summary>
    private void AddChoices(Position position, Choice choice, List<Configuration> options)
    {
        var halting = options.Where(option => fateOf(option).Time == 1).ToHashSet();
        foreach (var same in options.Where(option => halting.Count < 2 || !halting.Contains(option)).GroupBy(At))
        {
            position.Moves.Add((Name([.. same]), same.Key));
        }

        if (halting.Count >= 2)
        {
            var first = options.First(halting.Contains);
            var shared = Create(first, values: "");
            shared.Remark = $"{(shared.Outcome.Accepts == true ? "accepts" : "rejects")} in each case";
            position.Moves.Add((Name(options.FindAll(halting.Contains)), shared));
        }

        string Name(List<Configuration> group)
        {
            var tuples = group.Select(Picked).Order(Elements.DisplayOrder).Take(MostListed);
            string more = group.Count > MostListed ? $" and {group.Count - MostListed:N0} more" : "";
            return $"{string.Join(",", choice.Variables)}={string.Join(", ", tuples)}{more}";
        }

        string Picked(Configuration option) => Table.Print(
            [.. choice.Variables.Select(name => machine.Domain[option.Values[machine.Flow.RegisterOf(name)]])]);
    }

    private string LabelAt(Configuration next) => machine.Flow.Program.Statements[next.Statement].Label!;

    private string? TestRemark(Position position) => position.Statement is Conditional { IsJump: false } conditional
        ? machine.Holds(conditional.Test, position.Configuration) ? "true" : "false"
        : null;

    private static string? MoveRemark(Position at, Step step) => (step, at.Outcome.Accepts, at.Moves) switch
    {
        (_, var accepts, []) => accepts == true ? "accepts" : "rejects",
        (Swap, _, _) => "the players swap sides",
        (Pick pick, null, [var (name, _)]) =>
            $"no pick {(pick.Player.Wants() ? "accepts" : "rejects")}, but {name} keeps the run going",
        (Pick pick, var accepts, [var (name, _)]) when accepts == pick.Player.Wants() => $"pick {name}",
        (Pick pick, var accepts, _) when accepts == pick.Player.Wants() => "pick these",
        (Pick, var accepts, _) => $"every pick {(accepts == true ? "accepts" : "rejects")}",
        _ => null,
    };

    private IEnumerable<Configuration> Needed(Step step)
    {
        if (step is not Pick(var player, var options))
        {
            return step is Swap(var operand) ? Needed(operand) : [((Go)step).To];
        }

        bool? value = OutcomeOf(step).Accepts;
        var alike = options.Where(option => OutcomeOf(option).Accepts == value);
        return value == !player.Wants() ? options.SelectMany(Needed)
            : value is null ? Needed(alike.MinBy(option => !IsKnown(option))!)
            : Needed(alike.MinBy(option => OutcomeOf(option).Time)!);
    }

    /// <summary>A move to a position that is shown already closes the cycle soonest.</summary>
    private bool IsKnown(Step option) => option is Go(var next) && positions.ContainsKey(machine.Trimmed(next));

    private RunOutcome OutcomeOf(Step step)
    {
        if (step is not Pick(var player, var options))
        {
            var outcome = step is Swap(var operand) ? OutcomeOf(operand) : fateOf(((Go)step).To);
            return step is Swap ? outcome with { Accepts = !outcome.Accepts } : outcome;
        }

        var outcomes = Array.ConvertAll(options, OutcomeOf);
        var wins = Array.FindAll(outcomes, outcome => outcome.Accepts == player.Wants());
        return wins.Length > 0 ? wins.MinBy(outcome => outcome.Time)
            : Array.Exists(outcomes, outcome => outcome.Accepts is null) ? default
            : new RunOutcome(!player.Wants(), outcomes.Select(outcome => outcome.Time).DefaultIfEmpty(0).Max());
    }
}
