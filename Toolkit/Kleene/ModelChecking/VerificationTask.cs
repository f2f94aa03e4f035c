using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>A model, and what is claimed of it.</summary>
internal sealed record VerificationTask(KripkeStructure Model, IReadOnlyList<Specification> Specifications);
