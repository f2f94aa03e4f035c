namespace Kleene.Commands;

internal enum ExitStatus
{
    /// <summary>All holds, or the work was done.</summary>
    Done = 0,

    /// <summary>A claim, specification or equivalence is false.</summary>
    Refuted = 1,
    BadInput = 2,

    /// <summary>A limit was reached before an answer.</summary>
    LimitReached = 3,
}
