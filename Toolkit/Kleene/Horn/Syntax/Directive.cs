using Kleene.Core;

namespace Kleene.Horn;

/// <summary>A goal after <c>:-</c> that declares nothing, and so is run before the question.</summary>
internal sealed record Directive(Term Goal, int ClausesBefore, SourceSpan Span = default)
{
    /// <summary>Whether it waits until the whole text is read.</summary>
    public bool IsInitialization => Goal is Compound { Name: "initialization", Arity: 1 or 2 };

    /// <summary>Whether it is <c>initialization(Goal, main)</c>, which is run only if nothing else is asked.</summary>
    public bool IsMain => Goal is Compound { Name: "initialization", Arguments: [_, Compound { Name: "main" }] };

    /// <summary>The goal that is run.</summary>
    public Term Body => IsInitialization ? ((Compound)Goal)[0] : Goal;
}
