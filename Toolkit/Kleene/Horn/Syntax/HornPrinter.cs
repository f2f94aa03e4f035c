using Kleene.Core;

namespace Kleene.Horn;

/// <summary>Writes a program that reads back as the same: its declarations, and then a sentence to a line.</summary>
internal static class HornPrinter
{
    public static string Print(HornProgram program)
    {
        var operators = program.Operators;
        IEnumerable<string> lines =
        [
            .. operators.Declared.Select(entry =>
                $":- op({entry.Priority}, {entry.Type}, {Characters.Atom(entry.Name)})."),
            .. Declaration("table", program.Tabled, operators),
            .. Declaration("dynamic", program.Dynamic, operators),
            .. program.Directives
                .Select(one => (Place: one.ClausesBefore, Line: Sentence($":- {PrintQuestion(one.Goal, operators)}")))
                .Concat(program.Clauses.Select((clause, place) => (Place: place, Line: Print(clause, operators))))
                .OrderBy(sentence => sentence.Place)
                .Select(sentence => sentence.Line),
            .. program.Question is { } question ? [Sentence($"?- {PrintQuestion(question, operators)}")] : (string[])[],
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    public static string Print(Clause clause, Operators operators)
    {
        var printer = PrinterFor(Compound.Of(":-", clause.Head, clause.Body), operators);
        string head = string.Join(" ; ", clause.Head.Operands(";").Select(atom => Goal(atom, printer)));
        return Sentence(clause.IsFact ? head : $"{head} :- {Conjunction(clause.Body, printer)}");
    }

    public static string PrintQuestion(Term question, Operators operators) =>
        Conjunction(question, PrinterFor(question, operators));

    private static string Conjunction(Term body, TermPrinter printer) =>
        string.Join(", ", body.Operands(",").Select(goal => Goal(goal, printer)));

    private static string Goal(Term goal, TermPrinter printer) =>
        printer.Print(goal, goal is Compound { Arity: 0 } ? TermPrinter.Value : TermPrinter.Argument);

    /// <summary>A full stop must not run into a name such as <c>+</c>.</summary>
    private static string Sentence(string text) => text + (Characters.IsSymbol(text[^1]) ? " ." : ".");

    public static TermPrinter PrinterFor(Term sentence, Operators operators)
    {
        var counts = sentence.Variables(meter: null).CountBy(variable => variable).ToList();
        var printer = new TermPrinter(operators) { Reserved = counts.Select(pair => pair.Key.Name).ToHashSet() };
        foreach (var (variable, _) in counts.Where(pair => pair is { Key.Name: Variable.Anonymous, Value: 1 }))
        {
            printer.Names[variable] = Variable.Anonymous;
        }

        return printer;
    }

    private static IEnumerable<string> Declaration(
        string keyword, IReadOnlyList<RelationSymbol> symbols, Operators operators)
    {
        var printer = new TermPrinter(operators);
        var indicators = symbols.Select(symbol => printer.Print(Indicators.Of(symbol)));
        return symbols.Count == 0 ? [] : [$":- {keyword} {string.Join(", ", indicators)}."];
    }
}
