using Kleene.Temporal;

namespace Kleene.ModelChecking.Traces;

/// <summary>That a formula has a value at a visit, and what shows it. <c>Steps</c> goes with a finite path.</summary>
internal sealed record Remark(Formula Formula, bool Value, Ground Ground, int Steps = 0);

internal enum Ground
{
    /// <summary>Nothing more is shown: the state itself tells, or the branch that would tell is left out.</summary>
    State,

    /// <summary>The next few steps, however the path goes on after them.</summary>
    FinitePath,

    /// <summary>The rest of this trace, which is a fair lasso.</summary>
    Lasso,

    /// <summary>The formula is a path formula, and has the value on the rest of this trace.</summary>
    RestOfPath,

    /// <summary>What follows is a winning strategy in the evaluation game.</summary>
    Strategy,

    /// <summary>It is so of every path from here, which no one path can show.</summary>
    EveryPath,

    /// <summary>It is so because no fair path starts here.</summary>
    NoFairPath,

    /// <summary>It is so because the modality admits no step from here.</summary>
    NoStep,
}
