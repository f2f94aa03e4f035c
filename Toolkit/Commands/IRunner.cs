using System.CommandLine;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>The flags of <c>run</c> that concern one formalism, and the way in which its texts are run.</summary>
internal interface IRunner
{
    Option[] Options { get; }

    /// <summary>Reports a flag that is given and has nothing to apply to.</summary>
    void CheckFlags(Invocation invocation, Query query, string engine)
    {
    }

    /// <summary>Runs a text and shows the result. False if the text is not one of its own.</summary>
    bool TryRun(Invocation invocation, RunRequest request);
}

/// <summary>What <c>run</c> is asked, whatever the formalism.</summary>
internal sealed record RunRequest(string Path, Query Query, Structure Data, string Engine, bool OnlyCount, long? Limit)
{
    /// <summary>How many answers are printed.</summary>
    public int Most => (int)(Limit ?? int.MaxValue);

    public Answer? Evaluate(Invocation invocation) =>
        Query.Evaluate(Data, Engine, invocation.Budget, invocation.Diagnostics);
}
