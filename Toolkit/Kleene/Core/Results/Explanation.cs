namespace Kleene.Core;

/// <summary>
/// A tree of reasons: a statement, a note on why it stands, the text it rests on, and what it follows from.
/// </summary>
public sealed record Reason(string Statement, string Note, SourceSpan Span, IReadOnlyList<Reason> Premises);

/// <summary>Why an answer holds or does not. <c>Holds</c> is null where the semantics leaves it undefined.</summary>
public sealed record Explanation(bool? Holds, Reason Root);
