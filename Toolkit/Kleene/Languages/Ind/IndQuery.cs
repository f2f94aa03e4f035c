using Kleene.Core;
using Kleene.Formats.Diagrams;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Ind.Engines;
using Kleene.Ind.Explaining;
using Kleene.Logic;

namespace Kleene.Languages;

/// <summary>An IND program as a query. Its answer has a column for each input that is not given an element.</summary>
public sealed class IndQuery : RelationQuery
{
    private const string Halting = "halting";

    private readonly ControlFlow flow;
    private readonly IReadOnlyDictionary<string, Constant> given;

    // A claim evaluates one query on thousands of structures.
    private Formula? vocabulary;
    private Signature? inputs;
    private IReadOnlyList<Membership>? memberships;

    internal IndQuery(IndProgram program, string language = IndFragments.Ind)
        : this(Language.Named(language), new ControlFlow(program), new Dictionary<string, Constant>())
    {
    }

    private IndQuery(Language language, ControlFlow flow, IReadOnlyDictionary<string, Constant> given)
    {
        Language = language;
        this.flow = flow;
        this.given = given;
        Columns = [.. flow.Program.Inputs.Where(input => !given.ContainsKey(input))];
    }

    /// <inheritdoc/>
    public override Language Language { get; }

    /// <inheritdoc/>
    public override int Arity => Columns.Count;

    /// <summary>The program as it is written.</summary>
    internal ControlFlow Flow => flow;

    internal ValueList<string> Columns { get; }

    /// <summary>A program whose inputs are the columns. If others are given, its first step assigns them.</summary>
    internal IndProgram Program => WithGivenInputs(flow.Program);

    /// <summary>How many steps <see cref="Program"/> takes more than the program as it is written.</summary>
    internal int Delay => given.Count == 0 ? 0 : 1;

    internal Formula Vocabulary => vocabulary ??= Program.Vocabulary();

    /// <inheritdoc/>
    public override Signature Inputs => inputs ??= Vocabulary.Inputs();

    /// <inheritdoc/>
    public override IReadOnlyList<string> Engines => [AutoEngine, ReferenceEngine];

    /// <inheritdoc/>
    public override string? Goal =>
        given.Count == 0
            ? null
            : string.Join(", ", given.Select(pair => $"{pair.Key}={FactPrinter.Element(pair.Value.Name)}"));

    internal override IReadOnlyList<string> ColumnNames => Columns;

    internal override string AdviceOnWidth => "List the inputs in the first line, as in 'input x, y'.";

    private SourceText? Asked { get; init; }

    /// <summary>Checks a program, so that it can be run.</summary>
    /// <exception cref="InputException">The program has mistakes.</exception>
    public static IndQuery Of(IndProgram program, Limits? limits = null) =>
        (IndQuery)Language.Ind.QueryOf(program, limits);

    /// <summary>Whether each tuple of elements is accepted, and at what time, in lexicographic order.</summary>
    /// <exception cref="InputException">The engine is unknown, or the structure does not fit the program.</exception>
    /// <exception cref="LimitReachedException">There are too many configurations.</exception>
    public IReadOnlyList<RunOutcome> Outcomes(Structure structure, Budget? budget = null, string engine = AutoEngine) =>
        DeepStack.Run(() => InputException.Require(diagnostics =>
            HasEngine(engine, diagnostics) && Interpretation.Of(Vocabulary, structure, diagnostics) is { } world
                ? OutcomesOn(world, engine, budget ?? new())
                : null));

    /// <summary>The run on one input, which names an element for each column.</summary>
    /// <exception cref="ArgumentException">The input has another length.</exception>
    /// <exception cref="InputException">The structure does not fit the program.</exception>
    /// <exception cref="LimitReachedException">There are too many configurations.</exception>
    public RunOutcome OutcomeOf(Structure structure, IReadOnlyList<string> input, Budget? budget = null) =>
        input.Count == Arity
            ? At(input).Outcomes(structure, budget)[0]
            : throw new ArgumentException($"The program has {Plural.Of(Arity, "input")}.", nameof(input));

    /// <summary>
    /// The configurations on a structure. They are those of the query's syntax tree, whose first step assigns any
    /// inputs that the query fixes.
    /// </summary>
    /// <exception cref="InputException">The structure does not fit the program.</exception>
    public ConfigurationGraph Configurations(Structure structure, Budget? budget = null) =>
        DeepStack.Run(() => new ConfigurationGraph(
            given.Count == 0 ? flow : new ControlFlow(Program),
            InputException.Require(diagnostics => Interpretation.Of(Vocabulary, structure, diagnostics)),
            budget ?? new()));

    /// <summary>
    /// A program with the same outcomes and times, in which <c>not l</c> has become a jump into a copy of the dual.
    /// </summary>
    public IndQuery WithoutNot() =>
        DeepStack.Run(() => new IndQuery(Language.Ind, new ControlFlow(flow.Program.WithoutNot()), given));

    internal static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        if (IndParser.Parse(source, diagnostics, options.Limits) is not { } program)
        {
            return null;
        }

        var given = options.Goal is null
            ? []
            : Selection.Parse(options.Goal, program.Inputs, diagnostics, options.Limits);
        return given is null ? null : new IndQuery(language, new ControlFlow(program), given) { Asked = options.Goal };
    }

    /// <summary>A program behind one step that assigns the inputs which this query fixes, if there are any.</summary>
    internal IndProgram WithGivenInputs(IndProgram program)
    {
        if (given.Count == 0)
        {
            return program;
        }

        var assignment = new Assign([.. given.Keys], [.. given.Values]);
        return new IndProgram([.. program.Inputs.Except(given.Keys)], [assignment, .. program.Closed().Statements])
            .Tidied();
    }

    /// <summary>The query about one row of this one's answer.</summary>
    internal IndQuery At(IReadOnlyList<string> row)
    {
        var more = Columns.Zip(row, (input, name) => KeyValuePair.Create(input, new Constant(name)));
        return new IndQuery(Language, flow, given.Concat(more).ToDictionary());
    }

    /// <summary>The outcome of each row, in lexicographic order.</summary>
    internal RunOutcome[] OutcomesOn(Interpretation world, string engine, Budget budget)
    {
        var domain = world.Structure.Domain;
        if (Math.Pow(domain.Count, Arity) > budget.Limits.States)
        {
            throw IndErrors.TooManyInputs(domain.Count, Arity, budget.Limits);
        }

        var starts = Tuples.Over(domain.Count, Arity).Select(row => InputFor(row, domain));
        return engine == ReferenceEngine
            ? ByDefinition(starts, world, budget)
            : Propagation.Run(flow, world, starts.Select(input => Configuration.Start(flow, input)), budget).Outcomes;
    }

    internal override string Print() => IndPrinter.Print(flow.Program);

    internal override IReadOnlyList<Membership> Classify() => memberships ??= IndFragments.Classify(flow);

    internal override IReadOnlyList<Membership>? ClassifyOn(
        Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (Run(structure, AutoEngine, budget, diagnostics)?.Undefined is not { } open)
        {
            return null;
        }

        var obstacles = open.Rows.Select(row => new Obstacle(default, Arity == 0
            ? "on this data the run is undefined"
            : $"on this data it is undefined for {Plural.Of(open.Count, "input")}, first for {Table.Print(row)}"));
        return [new(Halting, obstacles.FirstOrDefault())];
    }

    internal override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        StrategyOn(structure, budget, diagnostics) is { } root ? StrategyText.Of(root, Subject()) : null;

    internal override Diagram? DrawExplanation(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        StrategyOn(structure, budget, diagnostics) is { } root ? StrategyDiagram.Of(root, Subject()) : null;

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        LogicQuery.WarnOfMismatches(Vocabulary, data, diagnostics, IndErrors.Declaring);
        if (given.Count == 0 && Columns is [var input, ..] && Asked is { } asked
            && data.Domain.Find(asked.Text.Trim()) is not null)
        {
            diagnostics.ElementAlone(asked.Whole, input);
        }
    }

    internal override Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        IndStages.Of(this, structure, budget, diagnostics);

    private protected override Answer? Run(
        Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        Interpretation.Of(Vocabulary, structure, diagnostics) is { } world
            ? RunOutcomes.AsAnswer(OutcomesOn(world, engine, budget), world.Structure.Domain, Arity)
            : null;

    /// <summary>The elements for all the inputs, from those for the columns.</summary>
    private int[] InputFor(int[] row, Domain domain)
    {
        int column = 0;
        return given.Count == 0 ? row : [.. flow.Program.Inputs.Select(ElementFor)];

        int ElementFor(string input) =>
            given.TryGetValue(input, out var constant) ? domain.Find(constant.Name)!.Value : row[column++];
    }

    private RunOutcome[] ByDefinition(IEnumerable<int[]> starts, Interpretation world, Budget budget)
    {
        var machine = new Machine(flow, world, budget);
        Configuration[] roots = [.. starts.Select(machine.Start)];
        var outcomes = Ind.ReferenceSemantics.Label(machine, roots, budget);
        return Array.ConvertAll(roots, root => outcomes[root]);
    }

    private Position? StrategyOn(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (Arity > 0)
        {
            diagnostics.NotOneInput(Columns, flow.Program.Inputs);
            return null;
        }

        if (Interpretation.Of(Vocabulary, structure, diagnostics) is not { } world)
        {
            return null;
        }

        var start = Configuration.Start(flow, InputFor([], world.Structure.Domain));
        var graph = Propagation.Run(flow, world, [start], budget).Graph;
        return Strategy.From(start, new Machine(flow, world, budget), configuration => graph[configuration]);
    }

    private string Subject() =>
        given.Count == 0 ? "the run" : Table.Print([.. flow.Program.Inputs.Select(input => given[input].Name)]);
}
