using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>Checks the form of a repaired SMV model, of which its specifications and its layout are no part.</summary>
internal static class SmvChanges
{
    private static readonly string[] Specifications = ["SPEC", "CTLSPEC", "LTLSPEC", "INVARSPEC", "PSLSPEC"];

    private static readonly string[] Sections =
    [
        "MODULE", "VAR", "IVAR", "FROZENVAR", "DEFINE", "CONSTANTS", "ASSIGN", "INIT", "INVAR", "TRANS", "FAIRNESS",
        "JUSTICE", "COMPASSION", "ISA",
    ];

    /// <summary>
    /// Changes are counted on the lines as typed, or with a statement on each line if those are fewer.
    /// </summary>
    public static void Check(Exercise exercise, SourceText answer, DiagnosticBag diagnostics)
    {
        var (starter, model) = (ModelOf(exercise.WrittenStarter!), ModelOf(answer));
        var byStatements = new DiagnosticBag();
        exercise.Form.CheckChanges(LaidOut(starter), LaidOut(model), byStatements);
        if (byStatements.HasErrors)
        {
            exercise.Form.CheckChanges(starter, model, diagnostics);
        }

        exercise.Form.CheckForbidden(model, exercise.Language, diagnostics);

        TokenizedText ModelOf(SourceText text)
        {
            var words = Grader.WordsOf(exercise, text);
            bool isOfModel = true;
            return words with
            {
                All =
                [
                    .. words.All.Where(word =>
                        isOfModel = Sections.Contains(word.Text) || (isOfModel && !Specifications.Contains(word.Text))),
                ],
            };
        }

        TokenizedText LaidOut(TokenizedText words) => Grader.WordsOf(exercise, new SourceText(
            answer.Name,
            string.Concat(words.All.Select(word => Sections.Contains(word.Text) ? $"\n{word.Text}\n"
                : word.Text + (word.Text is ";" or "case" ? '\n' : ' ')))));
    }
}
