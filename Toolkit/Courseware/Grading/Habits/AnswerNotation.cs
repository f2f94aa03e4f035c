using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Datalog.Souffle;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Form is not reasoning: an answer is read as it was meant, wherever the exercise leaves one meaning.
/// </summary>
internal static class AnswerNotation
{
    private const int MostNotes = 4;

    /// <summary>The answer in its language's own notation, and notes on what was changed.</summary>
    public static (SourceText Text, IEnumerable<string> Notes) Standardise(Exercise exercise, SourceText answer)
    {
        if (exercise.IsSmv || exercise.Kind == ExerciseKind.Predict)
        {
            return (answer, []);
        }

        var vocabulary = Vocabulary.Of(exercise, answer);
        Respelling? respelling = exercise.AsksForModel
            ? new FactHabits(answer, vocabulary, exercise)
            : Words.FamilyOf(exercise.Language) switch
            {
                Family.Temporal =>
                    new TemporalHabits(TemporalHabits.WithOwnComments(answer), vocabulary, exercise.Language),
                Family.Logic when exercise.Language.Extension == ".fo" => new LogicHabits(answer, vocabulary),
                Family.Ind => new IndHabits(answer, vocabulary),
                Family.Datalog when !SouffleTokens.IsSouffle(answer) => new RuleHabits(answer, vocabulary, exercise),
                Family.Horn => new RuleHabits(answer, vocabulary, exercise),
                _ => null,
            };
        var (text, notes) = respelling?.Apply() ?? (answer, []);
        return (text, notes.Distinct().Take(MostNotes));
    }
}
