using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Classes;

/// <summary>What a teacher has said of one student's answer to an exercise, or to a part of one.</summary>
/// <param name="Question">The exercise or the part.</param>
/// <param name="Score">Null for a mere comment.</param>
/// <param name="Comment">For the student.</param>
/// <param name="GivenTo">The fingerprint of the answer that the teacher saw.</param>
/// <param name="IsOutdated">The answer or its points have changed since, so that it does not count.</param>
internal sealed record HandMark(Exercise Question, double? Score, string Comment, string GivenTo, bool IsOutdated)
{
    /// <summary>Its row has no fingerprint, so the reports must remember what it was given to.</summary>
    public bool IsTyped { get; init; }

    public bool Counts => Score is not null && !IsOutdated;
}

/// <summary>What a due date means for one student. The time is that of the platform's clock.</summary>
internal sealed record Lateness(bool IsLate, DateTime? Submitted = null)
{
    /// <summary>The days that have begun since the due date; 0 if the platform gives no time.</summary>
    public int Days { get; init; }

    /// <summary>In points.</summary>
    public double Penalty { get; init; }

    /// <summary>Why the penalty cannot be told; null if it can.</summary>
    public string? Doubt { get; init; }
}
