using Kleene.Core;
using Kleene.Rll;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;
using Kleene.Translations.MachinesAndRll;

namespace Kleene.Languages;

/// <summary>A Turing machine as a function of one list. The query, if there is one, is that list.</summary>
public sealed class MachineQuery : ListQuery
{
    private const int MostStepsShown = 200;

    internal MachineQuery(Language language, TuringMachine machine)
    {
        Language = language;
        Machine = machine;
    }

    /// <inheritdoc/>
    public override Language Language { get; }

    /// <inheritdoc/>
    public override string? Goal => Machine.Input?.Print();

    internal TuringMachine Machine { get; }

    internal override int Holes => Machine.Input is null ? 1 : 0;

    /// <summary>
    /// Runs the machine on a tape where each atom is coded by its place in a list of names. Otherwise the atoms are
    /// numbered as they first appear. A list-generic machine gives the same either way (Definition 6.1).
    /// </summary>
    /// <exception cref="ArgumentException">An atom of the input has no place, or a name has two.</exception>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Evaluation ApplyNumbered(Value input, IReadOnlyList<string> atoms, Budget? budget = null)
    {
        if (input.Atoms().Except(atoms).FirstOrDefault() is { } missing)
        {
            throw new ArgumentException($"The atom {missing} has no number.", nameof(atoms));
        }

        var simulator = new Simulator(Machine, budget ?? new());
        return new Evaluation(input is Failure ? input : simulator.Run(input, new TapeCode(atoms)), simulator.Steps);
    }

    internal static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var machine = MachineParser.Parse(source, diagnostics, options.Limits);
        var input = options.Goal is null
            ? null
            : ListParser.Parse(options.Goal, new Budget(options.Limits), diagnostics);
        return machine is null || (input is null && options.Goal is not null)
            ? null
            : new MachineQuery(language, machine with { Input = input });
    }

    /// <summary>The translation to RLL. An input becomes the argument of main.</summary>
    internal static Query? Compile(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        var program = MachineToRll.Translate(((MachineQuery)query).Machine, budget);
        var goal = query.Goal is null ? null : new SourceText("the query", $"{RllProgram.Main}({query.Goal})");
        var asked = goal is null ? null : RllParser.ParseQuestion(goal, diagnostics, budget.Limits);
        return asked is null && goal is not null
            ? null
            : RllQuery.Of(Language.Rll, program, asked, budget, diagnostics);
    }

    internal override string GoalFor(IEnumerable<string> printedDocuments) => Goal ?? printedDocuments.Single();

    internal override string Print() => MachinePrinter.Print(Machine);

    internal override IReadOnlyList<Membership> Classify() => [new(Language.Name, null)];

    internal override Explanation Explain(Value[] arguments, Budget budget)
    {
        var simulator = new Simulator(Machine, budget);
        List<Reason> steps = [];
        var result = Run(simulator, arguments, rule =>
        {
            if (steps.Count < MostStepsShown)
            {
                steps.Add(new Reason(simulator.Configuration, "", rule.Span, []));
            }
        });
        if (simulator.Steps > steps.Count)
        {
            steps.Add(new Reason("…", Plural.Of(simulator.Steps - steps.Count, "more step"), default, []));
        }

        steps.Add(new Reason(simulator.Configuration, (result as Failure)?.Reason ?? "", default, []));
        return new Explanation(
            result is Failure ? null : result is not EmptyList,
            new Reason($"{result}", Plural.Of(simulator.Steps, "step"), default, steps));
    }

    private protected override Evaluation Compute(Value[] arguments, Budget budget)
    {
        var simulator = new Simulator(Machine, budget);
        return new Evaluation(Run(simulator, arguments, observe: null), simulator.Steps);
    }

    private Value Run(Simulator simulator, Value[] arguments, Action<Transition>? observe)
    {
        var list = Machine.Input ?? arguments[0];
        return list is Failure ? list : simulator.Run(list, TapeCode.For(list), observe);
    }
}
