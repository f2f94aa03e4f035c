using Kleene.Core;

namespace Kleene.Courseware.Grading;

/// <summary>A block that does not do what its type says, and the feedback that it gets as an answer.</summary>
public sealed record Problem(SourceSpan Place, string Message, string Feedback = "")
{
    /// <summary>Whether an answer that passes in spite of it is right all the same.</summary>
    internal bool LeavesPasses { get; init; }
}
