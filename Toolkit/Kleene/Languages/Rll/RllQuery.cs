using Kleene.Core;
using Kleene.Rll;
using Kleene.Rll.Binding;
using Kleene.Rll.Values;

namespace Kleene.Languages;

/// <summary>A PRL program, with the function or expression that is asked of it.</summary>
internal sealed class RllQuery(Language language, Module module, Question question, EntryPoint entry, Limits limits)
    : ListQuery
{
    private IReadOnlyList<Membership>? memberships;

    public RllProgram Program => module.Program;

    public Question Question => question;

    /// <summary>What is asked, as a function of the documents and relations.</summary>
    public Function Function => entry.Function;

    /// <summary>The program's functions, and then what is asked if that is not one of them.</summary>
    public IReadOnlyList<Function> Functions => [.. module.Functions.Append(Function).Distinct()];

    public override Language Language => language;

    public override int Holes => entry.Holes;

    public override ValueList<RelationSymbol> Relations => entry.Relations;

    public override RelationSymbol? Head => question.Head;

    public override string Goal => RllPrinter.Print(question);

    internal override IEnumerable<(RelationSymbol Symbol, SourceSpan Span)> Definitions =>
        Program.Definitions.Select(function => (new RelationSymbol(function.Name.Text, 0), function.Name.Span));

    internal override bool DefinesItsGoal =>
        question.Body is not Name name || Definitions.Any(own => own.Symbol.Name == name.Text);

    /// <summary>A text that its language's rules refuse gets the checker's own diagnostics.</summary>
    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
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
    public static RllQuery? Of(
        Language language, RllProgram program, Question? asked, Budget budget, DiagnosticBag diagnostics)
    {
        var question = asked ?? (program.DefaultFunction is { } name ? new Question(name) : null);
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

    public override Evaluation Apply(Value[] arguments, Budget budget)
    {
        var semantics = new ReferenceSemantics(budget);
        return new Evaluation(semantics.Apply(Function, arguments), semantics.Cost);
    }

    public override string GoalFor(IEnumerable<string> printedDocuments) =>
        RllPrinter.Print(EntryPoint.Fill(question.Body, printedDocuments.Select(text => new Name(text))));

    public override IEnumerable<string> NamedAtoms() => entry.Atoms;

    internal override string Print() => RllPrinter.Print(Program);

    internal override IReadOnlyList<Membership> Classify() =>
        memberships ??= RllFragments.Classify(Functions, Function, new Budget(limits));

    public override Explanation Explain(Value[] arguments, Budget budget) =>
        new RllExplainer(budget).Explain(Function, arguments);
}
