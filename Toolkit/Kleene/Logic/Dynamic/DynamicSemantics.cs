using Kleene.Core;
using Callable = System.Collections.Immutable.ImmutableDictionary<string, Kleene.Logic.Dynamic.ProcedureTable>;
using State = Kleene.Core.ValueList<int>;

namespace Kleene.Logic.Dynamic;

/// <summary>
/// The reference semantics of dynamic logic. A state gives each variable an element; a command relates states.
/// </summary>
internal sealed class DynamicSemantics(OpenFormula text, Interpretation world, Budget budget)
{
    private const int StepsPerFormula = 50;

    // A state stays in memory while its command runs, so it costs enough steps for the budget to end first.
    private const int StepsPerState = 300;

    private readonly string[] variables = DynamicFormulas.Variables(text);

    public Relation Answer()
    {
        State blank = [.. variables.Select(_ => 0)];
        var tuples = Tuples.Over(world.Structure.Size, text.Columns.Count);
        var answers = tuples.Where(tuple => Holds(text.Body, With(blank, text.Columns, tuple)));
        return Relations.Collect(text.Columns.Count, answers, budget);
    }

    private bool Holds(Formula formula, State state)
    {
        budget.Spend(StepsPerFormula + state.Count);
        return formula switch
        {
            Modality(var quantifier, var command, var body) =>
                HoldsIn(quantifier, After(command, [state], Callable.Empty), body),
            Quantification(var quantifier, var bound, var body) => HoldsIn(
                quantifier,
                Tuples.Over(world.Structure.Size, bound.Count).Select(tuple => With(state, bound, tuple)),
                body),
            Not(var operand) => !Holds(operand, state),
            Compound(Connective.And, var left, var right) => Holds(left, state) && Holds(right, state),
            Compound(Connective.Or, var left, var right) => Holds(left, state) || Holds(right, state),
            Compound(Connective.Implies, var left, var right) => !Holds(left, state) || Holds(right, state),
            Compound(_, var left, var right) => Holds(left, state) == Holds(right, state),
            Equality(var left, var right) => Value(left, state) == Value(right, state),
            Atom atom => world.Holds(atom, AsAssignment(state)),
            _ => ((Truth)formula).Value,
        };
    }

    private bool HoldsIn(Quantifier quantifier, IEnumerable<State> states, Formula body) =>
        quantifier == Quantifier.Exists
            ? states.Any(state => Holds(body, state))
            : states.All(state => Holds(body, state));

    /// <summary>Where the runs of a command from some states end.</summary>
    private HashSet<State> After(Command command, HashSet<State> states, Callable callable)
    {
        budget.Spend(1 + ((long)states.Count * (StepsPerState + variables.Length)));
        return command switch
        {
            Update(var name, var term) => [.. states.Select(state => With(state, [new(name)], [Value(term, state)]))],
            Test(var condition) => [.. states.Where(state => Holds(condition, state))],
            Sequence(var steps) => steps.Aggregate(states, (reached, step) => After(step, reached, callable)),
            Union(var options) => [.. options.SelectMany(option => After(option, states, callable))],
            Procedure procedure => Returns(procedure, states, callable),
            ProcedureCall(var name) => [.. states.SelectMany(state => Paid(callable[name].Call(state)))],
            _ => Closure(((Star)command).Body, states, callable),
        };
    }

    private HashSet<State> Closure(Command body, HashSet<State> states, Callable callable)
    {
        HashSet<State> reached = [.. states];
        for (var latest = states; latest.Count > 0;)
        {
            latest = [.. After(body, latest, callable).Where(reached.Add)];
        }

        return reached;
    }

    private HashSet<State> Returns(Procedure procedure, HashSet<State> states, Callable callable)
    {
        var table = new ProcedureTable();
        var inside = callable.SetItem(procedure.Name, table);
        return table.Solve(states, start => Paid(After(procedure.Body, [start], inside)));
    }

    /// <summary>A call can end in many more states than it began in.</summary>
    private HashSet<State> Paid(HashSet<State> ends)
    {
        budget.Spend((long)ends.Count * StepsPerFormula);
        return ends;
    }

    private State With(State state, ValueList<Variable> changed, int[] elements) => changed.Zip(elements)
        .Aggregate(state, (soFar, pair) => soFar.Replace(Array.IndexOf(variables, pair.First.Name), pair.Second));

    private int Value(Term term, State state) => world.Value(term, AsAssignment(state));

    private Assignment AsAssignment(State state) => Assignment.Empty.With(variables, [.. state]);
}
