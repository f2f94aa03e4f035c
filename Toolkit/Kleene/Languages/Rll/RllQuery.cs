using Kleene.Core;
using Kleene.Rll;
using Kleene.Rll.Binding;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;

namespace Kleene.Languages;

/// <summary>A PRL program, with the function or expression that is asked of it.</summary>
public sealed class RllQuery : ListQuery
{
    private readonly Module module;
    private readonly Question question;
    private readonly EntryPoint entry;
    private readonly Limits limits;
    private IReadOnlyList<Membership>? memberships;

    private RllQuery(Language language, Module module, Question question, EntryPoint entry, Limits limits)
    {
        Language = language;
        this.module = module;
        this.question = question;
        this.entry = entry;
        this.limits = limits;
    }

    /// <inheritdoc/>
    public override Language Language { get; }

    /// <inheritdoc/>
    public override string Goal => $"{question}";

    internal RllProgram Program => module.Program;

    internal Question Question => question;

    /// <summary>What is asked, as a function of the documents and relations.</summary>
    internal Function Function => entry.Function;

    /// <summary>The program's functions, and then what is asked if that is not one of them.</summary>
    internal IReadOnlyList<Function> Functions => [.. module.Functions.Append(Function).Distinct()];

    internal override int Holes => entry.Holes;

    internal override ValueList<RelationSymbol> Relations => entry.Relations;

    internal override RelationSymbol? Head => question.Head;

    internal override IEnumerable<(RelationSymbol Symbol, SourceSpan Span)> Definitions =>
        Program.Definitions.Select(function => (new RelationSymbol(function.Name.Text, 0), function.Name.Span));

    internal override bool DefinesItsGoal =>
        question.Body is not Name name || Definitions.Any(own => own.Symbol.Name == name.Text);

    /// <summary>Checks a program as one of PRL, so its functions may have any level.</summary>
    /// <exception cref="InputException">The program has mistakes.</exception>
    public static RllQuery Of(RllProgram program, Limits? limits = null) =>
        (RllQuery)Language.Prl.QueryOf(program, limits);

    /// <summary>The level of the function that is asked for, by the rules of RLL unless others are given.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public FunctionLevel Level(LevelRules? rules = null, Budget? budget = null) => Levels([Function], rules, budget)[0];

    /// <summary>The levels of all its functions as they are written, and then of an expression that is asked.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public IReadOnlyList<FunctionLevel> Levels(LevelRules? rules = null, Budget? budget = null) =>
        Levels(Functions, rules, budget);

    /// <summary>
    /// Applies a function that may be exponential. A run that reaches a limit has no result, and the cost so far.
    /// </summary>
    /// <exception cref="ArgumentException">The number of arguments is wrong.</exception>
    public (Value? Result, long Cost) TryApply(IReadOnlyList<Value> arguments, Budget budget) => DeepStack.Run(() =>
    {
        var semantics = new ReferenceSemantics(budget);
        try
        {
            return ((Value?)semantics.Apply(Function, Counted(arguments)), semantics.Cost);
        }
        catch (LimitReachedException)
        {
            return (null, semantics.Cost);
        }
    });

    /// <summary>A text that its language's rules refuse gets the checker's own diagnostics.</summary>
    internal static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var program = RllParser.Parse(source, diagnostics, options.Limits);
        var asked = options.Goal is null ? null : RllParser.ParseQuestion(options.Goal, diagnostics, options.Limits);
        var budget = new Budget(options.Limits);
        if (program is null
            || (asked is null && options.Goal is not null)
            || Of(language, program, asked, budget, diagnostics) is not { } query)
        {
            return null;
        }

        Diagnostic[] refusals = language.Name == RllFragments.Prl
            ? []
            : [.. RllFragments.Refusals(query.Functions, RllFragments.RulesOf(language.Name, budget))];
        diagnostics.AddRange(refusals);
        return refusals.Length == 0 ? query : null;
    }

    /// <summary>Resolves the names, and leaves the levels unchecked.</summary>
    internal static RllQuery? Of(
        Language language, RllProgram program, Question? asked, Budget budget, DiagnosticBag diagnostics)
    {
        var question = asked ?? program.UsualQuestion;
        if (question is null)
        {
            diagnostics.NoFunctions(program.Span);
            return null;
        }

        return Module.Bind(program, budget, diagnostics) is { } module
            && EntryPoint.Bind(question, module, budget, diagnostics) is { } entry
            ? new RllQuery(language, module, question, entry, budget.Limits)
            : null;
    }

    internal override string GoalFor(IEnumerable<string> printedDocuments) =>
        RllPrinter.Print(EntryPoint.Fill(question.Body, printedDocuments.Select(text => new Name(text))));

    internal override IEnumerable<string> NamedAtoms() => entry.Atoms;

    internal override string Print() => RllPrinter.Print(Program);

    internal override IReadOnlyList<Membership> Classify() =>
        memberships ??= RllFragments.Classify(Functions, Function, new Budget(limits));

    /// <summary>Every program that has been read is one of PRL, whatever its levels.</summary>
    internal override Membership? MembershipOf(string fragment) =>
        fragment == RllFragments.Prl ? new(fragment, null) : base.MembershipOf(fragment);

    internal override Explanation Explain(Value[] arguments, Budget budget) =>
        new RllExplainer(budget).Explain(Function, arguments);

    private protected override Evaluation Compute(Value[] arguments, Budget budget)
    {
        var semantics = new ReferenceSemantics(budget);
        return new Evaluation(semantics.Apply(Function, arguments), semantics.Cost);
    }

    private static FunctionLevel[] Levels(IEnumerable<Function> functions, LevelRules? rules, Budget? budget)
    {
        rules ??= LevelRules.Repaired;
        var checker = rules.CheckerWith(budget ?? new());
        return DeepStack.Run(() => functions.Select(each => new FunctionLevel(each, rules, checker)).ToArray());
    }
}
