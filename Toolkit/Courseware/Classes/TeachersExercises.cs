using Kleene.Core;
using Kleene.Courseware.Authoring;

namespace Kleene.Courseware.Classes;

/// <summary>Exercises to grade with. A handout will not do, as it lacks the graded solutions.</summary>
internal static class TeachersExercises
{
    public static ExerciseSet? Load(string path, Limits limits, DiagnosticBag diagnostics, FileSource files)
    {
        var exercises = ExerciseSet.Load(path, limits, diagnostics, files);
        if (exercises is { Count: 0 })
        {
            diagnostics.NothingToGrade(path);
            return null;
        }

        if (exercises?.FirstOrDefault(exercise => exercise.IsHandout) is { } handedOut)
        {
            diagnostics.WithoutSolution(handedOut.Id);
            return null;
        }

        return exercises;
    }
}
