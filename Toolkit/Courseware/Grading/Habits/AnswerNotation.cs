using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;
using Kleene.Datalog.Souffle;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Form is not reasoning: an answer is read as it was meant, wherever the exercise leaves one meaning.
/// </summary>
internal static partial class AnswerNotation
{
    private const int MostNotes = 4;
    private const int MostLets = 8;

    /// <summary>The answer in its language's own notation, and notes on what was changed.</summary>
    public static (SourceText Text, IEnumerable<string> Notes) Standardise(Exercise exercise, SourceText answer)
    {
        if (exercise.Kind is ExerciseKind.Predict or ExerciseKind.Decide || exercise.AsksForDerivation)
        {
            return (answer, []);
        }

        var read = new Respelt(answer.Text, [], Misleads: false);
        foreach (var pass in Passes(exercise, answer))
        {
            var (text, notes, misleads) = pass(new SourceText(answer.Name, read.Text));
            read = new Respelt(text, [.. read.Notes, .. notes], read.Misleads || misleads);
        }

        // What is good as it stands means what the language says.
        if (read.Text == answer.Text || (!read.Misleads && IsGood(exercise, answer)))
        {
            return (answer, []);
        }

        var rewritten = new SourceText(answer.Name, read.Text, answer.LineNumberAt(0)) { Typed = answer };
        return (rewritten, read.Notes.Distinct().Take(MostNotes));
    }

    /// <summary>Why an answer that cannot be read may still be right; null if there is no such reason.</summary>
    public static string? Doubt(Exercise exercise, SourceText answer) =>
        CallRules.ApplyTo(exercise) && ForeignMarks.Constraint.OccursIn(answer.Text)
            ? "this program has constraints of CLP(FD), such as #=, which Kleene cannot run. It can run 'is' and '<'"
            : null;

    /// <summary>
    /// A place in a rewritten answer, as the student will find it: the same piece of the same line, or else that line.
    /// </summary>
    public static SourceSpan AsTyped(SourceSpan place)
    {
        if (place.Source?.Typed is not { } typed || place.Line > typed.LineNumberAt(typed.Text.Length))
        {
            return place;
        }

        var line = typed.Line(place.Line - typed.LineNumberAt(0));
        string piece = place.Text.Split('\n')[0];
        string rewritten = place.Source.LineAt(place.Start).Text;
        string before = rewritten[..(place.Column - 1)];
        if (line.Text.StartsWith(before + piece, StringComparison.Ordinal))
        {
            return line with { Start = line.Start + before.Length, Length = piece.Length };
        }

        int[] starts = piece.Length == 0
            ? []
            : [.. Regex.Matches(line.Text, Regex.Escape(piece)).Select(one => one.Index)];

        // If rewriting made more pieces like this one, it may be one of those.
        if (starts.Length > 0 && rewritten.AsSpan().Count(piece) > starts.Length)
        {
            int same = line.Text.AsSpan().CommonPrefixLength(rewritten);
            int sameAtEnd =
                line.Text.Reverse().Zip(rewritten.Reverse()).TakeWhile(two => two.First == two.Second).Count();
            int length = line.Length - same - sameAtEnd;
            return (length > 0 ? line with { Start = line.Start + same, Length = length } : line).Trim();
        }

        return starts.Length == 0 ? line.Trim() : line with
        {
            Start = line.Start + starts[Math.Min(before.AsSpan().Count(piece), starts.Length - 1)],
            Length = piece.Length,
        };
    }

    private static Func<SourceText, Respelt>[] Passes(Exercise exercise, SourceText answer)
    {
        if (exercise.IsSmv || exercise.Kind == ExerciseKind.Specify)
        {
            return [By(exercise.IsSmv ? ForeignMarks.Smv : ForeignMarks.SmvFormula)];
        }

        var names = Vocabulary.Of(exercise, answer);
        return exercise.Language.Formalism switch
        {
            _ when exercise.AsksForValuation => [By(ForeignMarks.Pasted)],
            _ when exercise.AsksForModel =>
                [By(ForeignMarks.Structure), text => new FactHabits(text, names, exercise).Apply()],
            TemporalFormalism =>
            [
                By([.. ForeignMarks.Temporal, .. IsOfTheFuture(exercise) ? [ForeignMarks.Circle] : (Rewriting[])[]]),
                By(TemporalFormalism.HasModalities(exercise.Language) ? [ForeignMarks.Actions] : []),
                text => new TemporalHabits(text, names, exercise.Language).Apply(),
            ],
            LogicFormalism =>
            [
                By(ForeignMarks.FirstOrder),
                text => OnlySort.Apply(text.Text, names, exercise),
                text => new ExclusiveOr(text, names).Apply(),
                text => new RangedQuantifiers(text, names, !exercise.Form.Forbidden.Contains("∃!")).Apply(),
                text => new LogicHabits(text, names).Apply(),
            ],
            PropFormalism => Prop.PropHabits.Passes(names),
            AlgebraFormalism =>
                [text => ConstantRelations.Apply(text, exercise), text => AlgebraHabits.Apply(text, names, exercise)],
            IndFormalism => [By(ForeignMarks.Ind), text => new IndHabits(text, names).Apply()],
            DatalogFormalism when SouffleTokens.IsSouffle(answer) =>
                [text => new SouffleHabits(text, names, exercise.Goal?.Text).Apply()],
            DatalogFormalism =>
            [
                By(ForeignMarks.Datalog),
                text => new RuleHabits(text, names, exercise).Apply(),
                text => new NestedConditions(text, names, exercise).Apply(),
            ],
            HornFormalism =>
            [
                By(ForeignMarks.Prolog),
                text => new AskedName(text, names, exercise).Apply(),
                text => new RuleHabits(text, names, exercise).Apply(),
            ],
            RllFormalism =>
            [
                By(ForeignMarks.Rll),
                text => new AskedName(text, names, exercise).Apply(),
                .. Enumerable.Repeat<Func<SourceText, Respelt>>(
                    text => new LocalName(text, names).Apply(),
                    exercise.Form.Forbidden.Contains("let") ? 0
                        : Math.Min(MostLets, answer.Text.AsSpan().Count("let"))),
                text => new ListPatterns(text, names).Apply(),
                text => new ListHabits(text, names, exercise).Apply(),
            ],
            _ => [],
        };

        static Func<SourceText, Respelt> By(Rewriting[] table) => text => Rewriting.Apply(table, text.Text);
    }

    /// <summary>Whether neither the statement nor any text of an exercise looks back in time, or names an O.</summary>
    private static bool IsOfTheFuture(Exercise exercise) => !exercise.Solutions
        .Concat(exercise.Given.Select(given => given.Text)).Select(text => text.Text).Append(exercise.Prose)
        .Any(Past().IsMatch);

    [GeneratedRegex(@"\b(?:[OHYZST]|[Pp]ast|[Ee]arlier|[Pp]reced\w*|[Pp]revious\w*|[Bb]efore)\b")]
    private static partial Regex Past();

    /// <summary>
    /// A Prolog program with a query can be read too, but its author should hear that the query is not run.
    /// </summary>
    private static bool IsGood(Exercise exercise, SourceText answer)
    {
        if (!exercise.AsksForText || answer.Text.Contains("?-", StringComparison.Ordinal))
        {
            return false;
        }

        var (reader, diagnostics) = (new AnswerReader(exercise), new DiagnosticBag());
        if (Attempt.Within(() => reader.Read(answer, diagnostics)) is not { } query)
        {
            return false;
        }

        reader.CheckNames(query, TokenizedText.Of(answer, exercise.Language), diagnostics);
        return !diagnostics.HasErrors;
    }
}
