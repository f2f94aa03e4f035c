using Kleene.Core;
using Kleene.Rll;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;
using Kleene.Translations.MachinesAndRll;

namespace Kleene.Languages;

/// <summary>A Turing machine as a function of one list. The query, if there is one, is that list.</summary>
internal sealed class MachineQuery(Language language, TuringMachine machine, Value? input = null) : ListQuery
{
    private const int MostStepsShown = 200;

    public TuringMachine Machine => machine;

    public override Language Language => language;

    public override int Holes => input is null ? 1 : 0;

    public override string? Goal => input is null ? null : ListPrinter.Print(input, Limits.Default);

    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var machine = MachineParser.Parse(source, diagnostics, options.Limits);
        var input = options.Goal is null
            ? null
            : ListParser.Parse(options.Goal, new Budget(options.Limits), diagnostics);
        return machine is null || (input is null && options.Goal is not null)
            ? null
            : new MachineQuery(language, machine, input);
    }

    /// <summary>
    /// The arrow to RLL. The program is read from its text, so that diagnostics have places to point at.
    /// </summary>
    public static Query? Compile(Query query, Budget budget, DiagnosticBag diagnostics)
    {
        string text = RllPrinter.Print(MachineToRll.Translate(((MachineQuery)query).Machine, budget));
        var goal = query.Goal is null ? null : new SourceText("the query", $"{RllProgram.Main}({query.Goal})");
        return Language.Named(RllFragments.Rll)
            .Read(new SourceText("the compiled machine", text), new ReadOptions(budget.Limits, goal), diagnostics);
    }

    public override Evaluation Apply(Value[] arguments, Budget budget)
    {
        var simulator = new Simulator(machine, budget);
        return new Evaluation(Run(simulator, arguments, observe: null), simulator.Steps);
    }

    public override string GoalFor(IEnumerable<string> printedDocuments) => Goal ?? printedDocuments.Single();

    internal override string Print() => MachinePrinter.Print(machine);

    internal override IReadOnlyList<Membership> Classify() => [new(language.Name, null)];

    public override Explanation Explain(Value[] arguments, Budget budget)
    {
        var simulator = new Simulator(machine, budget);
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

    private Value Run(Simulator simulator, Value[] arguments, Action<Transition>? observe)
    {
        var list = input ?? arguments[0];
        return list is Failure ? list : simulator.Run(list, TapeCode.For(list), observe);
    }
}
