using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Derivations;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Authoring;

/// <summary>What the statement of a refutation, a derivation or a unification shows and demands.</summary>
internal static class DerivationStatement
{
    public static string RuleFor(Exercise exercise)
    {
        var givens = Givens.Of(exercise);
        string?[] sentences = exercise.Kind switch
        {
            ExerciseKind.Unify =>
            [
                $"Write a most general unifier, such as `{(givens.Symbols.IsProlog ? "{X/a}" : "{x/a}")}`,",
                $"or `{UnifierCheck.NoUnifier}`.",
            ],
            ExerciseKind.Refute =>
            [
                "Write one resolvent on each line, such as `9. {p, ¬q} (1, 2)`, and end with `□` or `{}`.",
                !Inferences.VariablesOf(givens.Clauses.SelectMany(one => one.Clause)).Any() ? null
                : exercise.AdmitsInstances ? "Any instance of a clause may be used."
                : "Use most general unifiers.",
            ],
            _ =>
            [
                $"Begin with `?- {string.Join(", ", givens.Goal.Select(TermText.Plain.Atom))}`,",
                "write one goal on each line, and end with `□` or `[]`.",
                exercise.Selection == Selection.Any ? "Any atom may be selected."
                : $"Always select the {exercise.Selection.ToString().ToLowerInvariant()} atom.",
                givens.Variables is [var first, ..]
                    ? $"Then give the computed answer: `answer: {first.Name} = …`."
                    : null,
            ],
        };
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>A given text, with the numbers by which an answer cites its clauses.</summary>
    public static string Numbered(Exercise exercise, SourceText given)
    {
        var givens = Givens.Of(exercise);
        var clauses = givens.Clauses.Where(clause => clause.Span.Source == given).ToList();
        if (givens.HasOwnLabels || clauses.Count == 0)
        {
            return Margins.Strip(given.Text);
        }

        int width = $"{givens.Clauses.Count}. ".Length;
        if (clauses.Exists(clause => given.LineAt(clause.Span.Start).Trim().Start != clause.Span.Start))
        {
            string stop = givens.Symbols.IsProlog ? "." : "";
            return string.Join(
                '\n', clauses.Select(clause => $"{clause.Label}. ".PadLeft(width) + clause.Span.Text + stop));
        }

        // Each clause begins a line, so the author's layout and comments can stay.
        var labels =
            clauses.ToDictionary(clause => clause.Span.Line - given.Beginning.Line, clause => $"{clause.Label}. ");
        return string.Join('\n', Margins.Strip(given.Text).Split('\n')
            .Select((line, at) => (labels.GetValueOrDefault(at, "").PadLeft(width) + line).TrimEnd()));
    }
}
