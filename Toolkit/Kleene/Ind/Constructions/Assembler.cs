using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind.Constructions;

/// <summary>Collects the statements of a new program. A label may be jumped to before it is placed.</summary>
internal sealed class Assembler(Budget budget)
{
    public const int MostStatements = 100_000;

    private const int StepsPerStatement = 100;

    // Most new labels are never jumped to, so they get their names only at the end.
    private readonly Dictionary<string, string> stemOf = [];
    private readonly List<Statement> statements = [];
    private readonly Dictionary<string, int> placeOf = [];
    private readonly Queue<(Jump Label, Action Write)> postponed = new();

    /// <exception cref="LimitReachedException">No program may have that many statements.</exception>
    public static void CheckLength(long statements)
    {
        if (statements > MostStatements)
        {
            throw IndErrors.ProgramTooLarge(MostStatements);
        }
    }

    public Jump NewLabel(string stem)
    {
        var label = new Jump($"#{stemOf.Count}");
        stemOf[label.Label] = Notation.IsWord(stem) ? stem : "l";
        return label;
    }

    /// <summary>Makes a label stand for the next statement that is added.</summary>
    public void Place(Jump label) => placeOf[label.Label] = statements.Count;

    public void Add(Statement statement)
    {
        budget.Spend(StepsPerStatement);
        CheckLength(statements.Count + 1 + postponed.Count);
        if (statement.Label is { } label)
        {
            Place(new Jump(label));
        }

        statements.Add(statement);
    }

    public void Add(Target target) => Add(new Transfer(target));

    /// <summary>Adds a choice, if there is anything to choose.</summary>
    public void Choose(Quantifier player, ValueList<string> variables)
    {
        if (variables.Count > 0)
        {
            Add(new Choice(player, variables));
        }
    }

    /// <summary>
    /// The label of code that is written after all that is under way. That code must not fall through.
    /// </summary>
    public Jump Later(string stem, Action write)
    {
        CheckLength(statements.Count + postponed.Count);
        var label = NewLabel(stem);
        postponed.Enqueue((label, write));
        return label;
    }

    /// <summary>The program, with one label on each statement that is jumped to.</summary>
    /// <param name="inputs">The input variables.</param>
    /// <param name="constants">
    /// Elements that must be in the domain, even if no statement has come to mention them.
    /// </param>
    public IndProgram Build(ValueList<string> inputs, IEnumerable<string> constants)
    {
        while (postponed.TryDequeue(out var next))
        {
            Place(next.Label);
            next.Write();
        }

        var lost = constants.Except(new IndProgram([], [.. statements]).Vocabulary().Constants()).ToList();
        foreach (var constant in lost.Select(name => new Constant(name)))
        {
            Add(new Conditional(new Equality(constant, constant), NewLabelHere()));
        }

        var used = statements.SelectMany(statement => statement.Jumps()).Select(jump => jump.Label).ToHashSet();
        var names = new FreshNames([.. placeOf.Keys, .. IndParser.Keywords]);
        var labelAt = placeOf.Where(pair => used.Contains(pair.Key)).DistinctBy(pair => pair.Value).ToDictionary(
            pair => pair.Value, pair => stemOf.TryGetValue(pair.Key, out string? stem) ? names.Next(stem) : pair.Key);
        return new IndProgram(inputs, [.. statements.Select(Relabel)]);

        Statement Relabel(Statement statement, int place) =>
            (statement with { Label = labelAt.GetValueOrDefault(place) })
                .WithJumps(jump => new Jump(labelAt[placeOf[jump.Label]]));
    }

    private Jump NewLabelHere()
    {
        var label = NewLabel("unused");
        Place(label);
        return label;
    }
}
