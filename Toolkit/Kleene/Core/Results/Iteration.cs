namespace Kleene.Core;

/// <summary>How a fixpoint is reached. Stage 0 is the start, and the last stage is the fixpoint.</summary>
/// <param name="Title">Which fixpoint it is, with the values of any parameters.</param>
/// <param name="Span">Where it is written.</param>
/// <param name="Relations">The names of the relations that it defines.</param>
/// <param name="Stages">For each stage, a table for each of these relations.</param>
public sealed record Iteration(
    string Title, SourceSpan Span, IReadOnlyList<string> Relations, IReadOnlyList<IReadOnlyList<Table>> Stages);
