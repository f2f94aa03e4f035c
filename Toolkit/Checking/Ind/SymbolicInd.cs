using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Logic;

namespace Kleene.Checking.Ind;

/// <summary>
/// Labels a program without <c>not</c> on many structures at once: each configuration gets the condition on the input
/// facts under which it accepts. Times do not matter here, so a round goes backwards and uses what it has just found.
/// In any one structure, each round but the last adds a configuration, which bounds their number.
/// </summary>
internal sealed class SymbolicInd(IndProgram program, SymbolicStructure structure)
{
    private const int StepsPerLookup = 10;

    private readonly ControlFlow flow = new(program);
    private readonly SymbolicLogic logic = new(structure);
    private readonly Dictionary<int, SymbolicRelation> accepts = [];

    public SymbolicRelation Accepted()
    {
        int[] statements = [.. flow.Reachable().Reverse()];
        Array.ForEach(statements, index => accepts[index] = structure.NewRelation(flow.Live(index).Length));
        bool hasGrown;
        int rounds = 0;
        do
        {
            hasGrown = statements.Aggregate(false, (soFar, index) => soFar | Update(index));
        }
        while (hasGrown && ++rounds <= accepts.Values.Sum(relation => relation.Count));

        var accepted = structure.NewRelation(program.Inputs.Count);
        foreach (int[] input in Tuples.Over(structure.Size, program.Inputs.Count))
        {
            accepted.Add(input, At(0, Assignment.Empty.With(program.Inputs, input)));
        }

        return accepted;
    }

    private static Assignment With(Assignment now, ValueList<string> variables, int[] values)
    {
        for (int place = 0; place < values.Length; place++)
        {
            now = now.With(variables[place], values[place]);
        }

        return now;
    }

    private bool Update(int index)
    {
        var live = flow.LiveVariables(index);
        bool hasGrown = false;
        foreach (int[] values in Tuples.Over(structure.Size, live.Count))
        {
            hasGrown |= accepts[index].Add(values, Step(index, With(Assignment.Empty, live, values)));
        }

        return hasGrown;
    }

    private Condition Step(int index, Assignment now)
    {
        int next = program.After(index);
        switch (program.Statements[index])
        {
            case Choice(var player, var variables):
                var picks = Tuples.Over(structure.Size, variables.Count);
                return Join(player, picks.Select(pick => At(next, With(now, variables, pick))));
            case Assign(var variables, var terms):
                var ways = logic.Values(terms, now);
                return structure.Algebra.Any(ways.Select(way => way.When & At(next, now.With(variables, way.Tuple))));
            case Conditional { IsJump: true } jump:
                return Follow(jump.Then, now);
            case Conditional(var test, var then, var otherwise):
                var holds = logic.Holds(test, now);
                var failing = otherwise is null ? At(next, now) : Follow(otherwise, now);
                return (holds & Follow(then, now)) | (!holds & failing);
            case var transfer:
                return Follow(((Transfer)transfer).Target, now);
        }
    }

    private Condition Follow(Target target, Assignment now) => target switch
    {
        Halt(var value) => structure.Algebra.Constant(value),
        Fork(var player, var branches) => Join(player, branches.Select(branch => Follow(branch, now))),
        _ => At(flow.StatementAt((Jump)target), now),
    };

    private Condition Join(Quantifier player, IEnumerable<Condition> options) =>
        player.Wants() ? structure.Algebra.Any(options) : structure.Algebra.All(options);

    private Condition At(int statement, Assignment now)
    {
        structure.Budget.Spend(StepsPerLookup);
        int[] registers = flow.Live(statement);
        int[] values = new int[registers.Length];
        for (int place = 0; place < values.Length; place++)
        {
            values[place] = now[flow.Variables[registers[place]]];
        }

        return accepts[statement][values];
    }
}
