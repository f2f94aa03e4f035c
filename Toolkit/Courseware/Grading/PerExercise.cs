using System.Runtime.CompilerServices;
using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading;

/// <summary>
/// What is worked out once for an exercise, and serves all its answers on all threads. It must depend on the exercise
/// alone, take none of an answer's steps, and never change.
/// </summary>
internal sealed class PerExercise<T>(Func<Exercise, T> workOut)
{
    private readonly ConditionalWeakTable<Exercise, Lazy<object?>> known = [];

    public T this[Exercise exercise] =>
        (T)known.GetValue(exercise, key => new Lazy<object?>(() => workOut(key))).Value!;
}
