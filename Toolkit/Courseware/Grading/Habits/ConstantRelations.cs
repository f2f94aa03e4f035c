using System.Text.RegularExpressions;
using Kleene.Algebra;
using Kleene.Core;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>{('tea'), ('coffee')}</c> as <c>values[drink]{…}</c>, where the other operand of a division or of a set
/// operator settles its columns.
/// </summary>
internal static partial class ConstantRelations
{
    private const int MostRelations = 8;
    private const string Value = @"(?:'[^'\n]*'|""[^""\n]*""|-?[0-9]+)";
    private const string Row = $@"(?<row>{Value}|\(\s*{Value}(?:\s*,\s*{Value})*\s*\))";

    /// <summary>Begins the name of a column that is not settled yet.</summary>
    private const string Open = "unsettled_";

    public static Respelt Apply(SourceText answer, Exercise exercise)
    {
        var sets = Set().Matches(answer.Text).Where(set => set.Groups["row"].Success).Take(MostRelations).ToList();
        List<string[]> columns =
        [
            .. sets.Select((set, number) => Enumerable.Range(0, Regex.Count(set.Groups["row"].Value, Value))
                .Select(place => $"{Open}{number}_{place}").ToArray()),
        ];
        for (int at = 0; at < sets.Count; at++)
        {
            if (Attempt.Of(() => Settled(new SourceText(answer.Name, Text()), columns[at], exercise)) is not { } names)
            {
                return new Respelt(answer.Text, [], Misleads: false);
            }

            columns[at] = names;
        }

        var notes = sets.Select((set, at) => Rewriting.NoteOn(set.Value, Written(at)));
        return new Respelt(Text(), [.. notes], Misleads: false);

        string Text() => Set().Replace(answer.Text, found =>
            sets.FindIndex(set => set.Index == found.Index) is >= 0 and var at
                ? $" {Written(at)}{new string('\n', found.Value.Count('\n'))}"
                : found.Value);

        string Written(int at)
        {
            var rows = sets[at].Groups["row"].Captures.Select(row => row.Value.Replace('\n', ' '))
                .Select(row => row[0] == '(' ? row : $"({row})");
            return $"values[{string.Join(", ", columns[at])}]{{{string.Join(", ", rows)}}}";
        }
    }

    private static string[]? Settled(SourceText text, string[] open, Exercise exercise)
    {
        var limits = exercise.Conditions.Limits;
        if (AlgebraParser.Parse(text, exercise.Conditions.Schema, new DiagnosticBag(), limits) is not { } program)
        {
            return null;
        }

        var uses =
            from body in program.Definitions.Select(definition => definition.Body).Append(program.Result).Index()
            from binary in Operations(body.Item)
            where IsOpen(binary.Right) || (IsOpen(binary.Left) && binary.Operator != Operator.Division)
            select (binary.Operator, Other: program with
            {
                Definitions = [.. program.Definitions.Take(body.Index)],
                Result = IsOpen(binary.Right) ? binary.Left : binary.Right,
            });
        if (uses.ToList() is not [var (sign, other)]
            || AlgebraChecks.Check(other, new DiagnosticBag(), limits) is not { } plan)
        {
            return null;
        }

        string[] names = [.. plan.Heading.Select(column => column.Name)];
        return sign switch
        {
            Operator.Union or Operator.Intersection or Operator.Difference when names.Length == open.Length => names,
            Operator.Division when names.Length > open.Length => OfDivisor(names, open.Length, exercise),
            _ => null,
        };

        bool IsOpen(Expression operand) => operand is Values { Columns: [var first, ..] } && first == open[0];
    }

    /// <summary>The columns that the exercise does not ask for; or else the last, as in division by position.</summary>
    private static string[] OfDivisor(string[] dividend, int width, Exercise exercise)
    {
        var asked = (new AnswerReader(exercise).Pattern?.ColumnNames ?? []).Select(label => label.Split('.')[^1]);
        string[] others = [.. dividend.Except(asked, StringComparer.OrdinalIgnoreCase)];
        return others.Length == width ? others : dividend[^width..];
    }

    private static IEnumerable<Binary> Operations(Expression whole)
    {
        var waiting = new Stack<Expression>([whole]);
        while (waiting.TryPop(out var next))
        {
            Array.ForEach(next.Children(), waiting.Push);
            if (next is Binary binary)
            {
                yield return binary;
            }
        }
    }

    /// <summary>Comments, texts and what <c>values[…]</c> has already named are passed over.</summary>
    [GeneratedRegex($@"%.*|{Value}|\bvalues\s*\[[^\]]*\]\s*\{{|\{{\s*{Row}(?:\s*,\s*{Row})*\s*\}}")]
    private static partial Regex Set();
}
