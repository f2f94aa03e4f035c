using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn.Resolution;

/// <summary>The words and symbols for goal statements and steps, in the paper's notation.</summary>
internal sealed class DerivationText(Operators operators, Question question, int width)
{
    private const int MostShown = 8;

    private readonly TermPrinter printer = new(operators);

    public string Asked => SafeText.Shorten(HornPrinter.PrintQuestion(question.Goal, operators), width);

    public static string Subscript(int number) => string.Concat($"{number}".Select(digit => (char)('₀' + digit - '0')));

    /// <summary>The line of the program that a step invoked, if it did.</summary>
    public static SourceSpan PlaceOf(Step step) =>
        step.Clause is { } clause && !Library.Contains(clause.Span) ? clause.Span : default;

    /// <summary>What a step did, unless its place says so.</summary>
    public static string RemarkOn(Step step) => step.Clause switch
    {
        null => step.Remark + (step.IsUndefined ? ", undefined" : ""),
        { Span.Source: null } => "data",
        { Span: var span } => Library.Contains(span) ? "library" : "",
    };

    public string Print(Term term) => printer.Print(term, TermPrinter.Argument, width);

    public string Statement(GoalStatement node, int selected) =>
        node.Goals.Count == 0 ? "□" : $"← {Join(Calls(node, selected))}";

    /// <summary>The selected call is marked unless it is the first.</summary>
    public IEnumerable<string> Calls(GoalStatement node, int selected) =>
        node.Goals.Select((goal, index) => index == selected && index > 0 ? $"«{Print(goal.Atom)}»" : Print(goal.Atom));

    /// <summary>
    /// What a step does to the variables of the call. The rest of the unifier only fills in the clause.
    /// </summary>
    public string Bindings(GoalStatement node, Meter meter)
    {
        var (selected, unifier) = node.Step!;
        var inCall = node.Parent!.Goals[selected].Atom.Variables(meter).ToHashSet();
        return Join(unifier.Domain.Where(inCall.Contains).Select(bound => $"{Print(bound)} := {ValueOf(bound)}"));

        string ValueOf(Term variable) => printer.Print(unifier.Apply(variable), TermPrinter.Value, width);
    }

    public string Answer(GoalStatement refutation) => Join(
        from pair in question.Variables.Zip(refutation.Answer.Arguments)
        let value = printer.Print(pair.Second, TermPrinter.Value, width)
        where value != pair.First.Name
        select $"{pair.First.Name} = {value}");

    public string Describe(Ending ending, GoalStatement node) => ending switch
    {
        Ending.Success => $"success: {Answer(node)}".TrimEnd(' ', ':'),
        Ending.Undefined => $"undefined: {Answer(node)}".TrimEnd(' ', ':'),
        Ending.Failure => "failure",
        Ending.CutOff => "cut off by the bound",
        Ending.Pruned => "discarded by a cut",
        _ => "",
    };

    private static string Join(IEnumerable<string> parts) =>
        string.Join(", ", parts.Take(MostShown + 1).Select((part, index) => index < MostShown ? part : "…"));
}
