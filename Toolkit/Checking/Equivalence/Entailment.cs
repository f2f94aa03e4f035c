using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>"Wherever the premises hold, the conclusion does", as a containment between two texts.</summary>
/// <param name="Premise">The premises, as one text.</param>
/// <param name="Stronger">A text that answers no more than the next exactly if the conclusion follows.</param>
/// <param name="Weaker">That other text.</param>
internal sealed record Entailment(Query Premise, Query Stronger, Query Weaker)
{
    /// <summary>Null if the premises have no conjunction, or other columns than the conclusion.</summary>
    public static Entailment? Of(Query[] premises, Query conclusion) =>
        Methods.All.Select(methods => methods.EntailmentOf(premises, conclusion)).OfType<Entailment>().FirstOrDefault()
        ?? (premises is [var only] && only.Arity == conclusion.Arity ? new(only, only, conclusion) : null);
}
