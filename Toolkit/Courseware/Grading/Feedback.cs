using System.Text.RegularExpressions;
using Kleene.Checking.Algebra;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Logic;
using Kleene.Core;
using Kleene.Courseware.Grading.Habits;
using Kleene.Formats.Diagrams;

namespace Kleene.Courseware.Grading;

/// <summary>
/// Puts a verdict into words for a student. The answer is the first side. Of the second side only results are shown,
/// and never reasons, which would quote the solution.
/// </summary>
internal static class Feedback
{
    private const int MostLinesOfReason = 16;
    private const int MostLinesOfFacts = 20;
    private const int MostLinesOfTables = 80;
    private const int LongestResult = 200;

    public static string OfPass(EquivalenceVerdict verdict)
    {
        string scope = verdict.Scope == EquivalenceVerdict.AllStructures ? "" : $", on {verdict.Scope}";
        return verdict.Kind == VerdictKind.Equivalent
            ? $"{verdict.Method}, for all {verdict.Scope}."
            : $"tested to a bound, and not decided.\nNo difference was found{scope} ({verdict.Method}).";
    }

    public static string OfDoubt(EquivalenceVerdict verdict) =>
        $"{verdict.Method}.\nIt has no points until a teacher has looked at it.";

    public static string OfMissingProof(EquivalenceVerdict verdict) =>
        $"it was neither proved nor refuted ({verdict.Method}).\nIt has no points until a teacher has looked at it.";

    public static Diagnosis OfInfinite(InfiniteDifference found) => new(
        "it agrees with what is asked on the finite structures that were tried, but not on all.",
        [
            $"Counterexample: {found.Structure}.\n"
            + $"Expected:    {(found.FirstHolds ? "false" : "true")}\n"
            + $"Your answer: {(found.FirstHolds ? "true" : "false")}",
        ],
        MeansAsAnswer: _ => false);

    public static string Headline(EquivalenceVerdict verdict) => (verdict.Direction, verdict.Counterexample!) switch
    {
        (Strength.Stronger, { IsUndefined.First: true }) =>
            "too strong. It leaves undefined something that it should accept.",
        (Strength.Stronger, { IsUndefined.Second: true }) =>
            "too strong. It rejects something that should be undefined.",
        (Strength.Stronger, _) => "too strong. It leaves out something that it should accept.",
        (Strength.Weaker, { IsUndefined.First: true }) =>
            "too weak. It leaves undefined something that it should reject.",
        (Strength.Weaker, _) => "too weak. It accepts something that it should not.",
        (Strength.Neither, _) => "neither stronger nor weaker than what is asked. It errs in both directions.",
        _ => "it gives another result.",
    };

    public static IEnumerable<string> OfDifference(EquivalenceVerdict verdict)
    {
        var example = verdict.Counterexample!;
        yield return OfCase("Counterexample", example);
        yield return OfReason("Why your answer gives that", example.FirstReason);
        yield return verdict.Converse is { } converse ? OfCase("The other way round", converse)
            : verdict.Direction is null || verdict.IsDirectionDecided ? ""
            : "No error in the other direction was found, but that was not decided.";
    }

    public static string OfReason(string heading, Explanation? explanation, bool citesLines = true)
    {
        if (explanation is null)
        {
            return "";
        }

        // A formula quotes an element such as x1, which the facts do not. That is needed only beside a variable x1.
        string text = Indented(Lines(explanation.Root, 0), MostLinesOfReason);
        return $"{heading}:\n" + Regex.Replace(text, "'([u-z][0-9]+)'", quoted =>
            Regex.IsMatch(text, $@"(?<!')\b{quoted.Groups[1]}\b") ? quoted.Value : quoted.Groups[1].Value);

        // Only the first lines are ever asked for, so the recursion is no deeper than they are many.
        IEnumerable<string> Lines(Reason reason, int depth)
        {
            bool isOwn = citesLines && reason.Span.Source is { } source && !(reason.Span.Start >= source.AppendedAt)
                && !reason.Note.EndsWith("library", StringComparison.Ordinal);
            string note = reason.Note + (isOwn ? $" (line {reason.Span.Line})" : "");
            string line = new string(' ', 2 * depth) + reason.Statement + (note == "" ? "" : $"  % {note.Trim()}");
            return reason.Premises.SelectMany(Shown).SelectMany(premise => Lines(premise, depth + 1)).Prepend(line);
        }
    }

    public static string OfMistake(Mistake mistake)
    {
        var place = AnswerNotation.AsTyped(mistake.Span);
        return $"{(mistake.IsSmall ? "One small edit repairs it. " : "")}Look for {mistake.Name} "
            + $"at line {place.Line}, column {place.Column}:\n{DiagnosticPrinter.Excerpt(place)}";
    }

    /// <summary>
    /// Advice on which connective goes with a quantifier is right for most sentences only, so it needs the repair's
    /// support.
    /// </summary>
    public static bool AgreesWith(Diagnostic remark, Mistake? repair) =>
        !Logic.LogicWarnings.AdvisesAConnective(remark)
        || (repair is { Span: var place } && place.Start >= remark.Span.Start && place.End <= remark.Span.End);

    /// <summary>Advice on a connective ends with the mended formula, which would be the solution.</summary>
    public static string OfRemark(Diagnostic remark)
    {
        string remedy = Logic.LogicWarnings.AdvisesAConnective(remark)
            ? $"{remark.Remedy.Split(':')[0]}."
            : remark.Remedy;
        return $"Note: {remark.Message}. {remedy}\n{DiagnosticPrinter.Excerpt(AnswerNotation.AsTyped(remark.Span))}";
    }

    public static Diagram? DiagramOf(Counterexample example) => example.Tables is { } tables
        ? Diagram.Of([.. tables.Data, .. Results(tables)], "Counterexample")
        : CounterexampleDiagram.Of(
            example,
            $"Counterexample{(example.At.Count == 0 ? "" : $" at {Table.Print(example.At)}")}",
            $"Expected: {example.SecondAnswer}",
            $"Your answer: {example.FirstAnswer}");

    public static string Indented(IEnumerable<string> lines, int most) => string.Join(
        '\n',
        lines.Take(most + 1).Select((line, at) => at < most ? $"  {SafeText.Shorten(line, LongestResult)}" : "  …"));

    private static HeadedTable[] Results(SchemaTables tables) =>
        [tables.AnswerOf(1, "Expected"), tables.AnswerOf(0, "Your answer")];

    private static string OfDatabase(string heading, Counterexample example, SchemaTables tables)
    {
        string row = example.At.Count == 0 ? ""
            : $"\nYour answer {(example.FirstSaysMore ? "has" : "lacks")} the row ({string.Join(", ", example.At)}), "
                + $"and should {(example.FirstSaysMore ? "not" : "have it")}.";
        return $"{heading} ({Plural.Of(example.Structure!.FactCount, "row")}):\n"
            + $"{Indented(tables.Lines, MostLinesOfTables)}\n"
            + string.Join('\n', Results(tables).SelectMany(table => table.Lines())) + row;
    }

    private static string OfCase(string heading, Counterexample example)
    {
        if (example.Tables is { } tables)
        {
            return OfDatabase(heading, example, tables);
        }

        string size = example.Structure is null ? $"size {example.Size}" : Plural.Of(example.Size, "element");
        string minimality = example.Minimality switch
        {
            Minimality.Smallest => "; the smallest",
            Minimality.Shortest => "; the shortest lasso",
            Minimality.Irreducible => "; nothing can be removed",
            _ => "",
        };
        var arguments = example.At.Select((argument, at) => $"argument {at + 1}: {argument}");
        var facts = example.Structure is not null ? example.FactLines
            : example.Goal is { } goal ? [$"?- {goal}."]
            : arguments.DefaultIfEmpty("no arguments");
        var (does, should) = (example.IsUndefined, example.FirstSaysMore) switch
        {
            ((true, _), true) => ("is undefined", "fail"),
            ((true, _), false) => ("is undefined", "hold"),
            ((_, true), true) => ("holds", "be undefined"),
            ((_, true), false) => ("fails", "be undefined"),
            (_, true) => ("holds", "not"),
            (_, false) => ("fails", "hold"),
        };
        string place = example.Structure is null || example.At.Count == 0
            ? ""
            : $"\nYour answer {does} at {Table.Print(example.At)}, and should {should}.";
        string kind = example.Valuation is null ? $" ({size}{minimality})" : "";
        return $"{heading}{kind}:\n{Indented(facts, MostLinesOfFacts)}\n"
            + $"Expected:    {SafeText.Shorten(example.SecondAnswer, LongestResult)}\n"
            + $"Your answer: {SafeText.Shorten(example.FirstAnswer, LongestResult)}{place}";
    }

    /// <summary>The student did not write the library, so a step inside it gives way to what comes of it.</summary>
    private static IEnumerable<Reason> Shown(Reason step)
    {
        var waiting = new Stack<Reason>([step]);
        while (waiting.TryPop(out var next))
        {
            bool goesOn = IsOfLibrary(next) && next.Premises is [var first, ..] && IsOfLibrary(first);
            if (goesOn || next.Statement.Contains("← '$", StringComparison.Ordinal))
            {
                next.Premises.Reverse().ToList().ForEach(waiting.Push);
            }
            else
            {
                yield return IsOfLibrary(next) && next.Note.Contains(":=") ? next with { Note = "library" } : next;
            }
        }

        static bool IsOfLibrary(Reason reason) => reason.Note.EndsWith("library", StringComparison.Ordinal);
    }
}
