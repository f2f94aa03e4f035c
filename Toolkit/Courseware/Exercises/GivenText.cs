using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Exercises;

/// <summary>A formula or program that the statement shows.</summary>
internal sealed record GivenText(SourceText Text, Language Language, SourceText? Goal)
{
    /// <summary>Whether a structure that is asked for must make it hold, or make it fail.</summary>
    public bool Holds { get; init; } = true;

    /// <summary>The exercise's, which the text need not repeat.</summary>
    public Algebra.Schema? Schema { get; init; }

    public Query? Read(Limits limits, DiagnosticBag diagnostics) =>
        Language.Read(Text, new ReadOptions(limits, Goal) { Schema = Schema }, diagnostics);

    /// <exception cref="InputException">The text has a mistake.</exception>
    public Query Read(Limits limits) => InputException.Require(diagnostics => Read(limits, diagnostics));
}
