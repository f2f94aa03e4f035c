using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// One line of a refutation. Its free variables are read as universally quantified, and belong to this line alone. A
/// clause is a disjunction of literals, and the empty clause is <c>false</c>.
/// </summary>
/// <param name="Formula">What the line says.</param>
/// <param name="Rule">Why it may be said.</param>
/// <param name="Parents">The earlier lines that it comes from, counted from 0. No unifier needs to be given.</param>
internal sealed record ProofStep(Formula Formula, ProofRule Rule, ValueList<int> Parents);

/// <summary>The first line of a refutation that does not follow, counted from 0, and what is wrong with it.</summary>
internal sealed record Objection(int Step, string Reason);

internal enum ProofRule
{
    /// <summary>One of the formulas that are to be refuted.</summary>
    Premise,

    /// <summary><c>d(x, y) &lt;-&gt; φ</c>, for a new predicate d.</summary>
    Definition,

    /// <summary>
    /// The first parent, with the predicates that the others define in the place of what they stand for.
    /// </summary>
    Abbreviation,

    /// <summary>Negations moved inwards, new functions for what exists, and no quantifiers.</summary>
    SkolemForm,

    /// <summary>One of the clauses that come of multiplying out a Skolem form.</summary>
    Clause,

    /// <summary>From C ∨ A and D ∨ ¬A, once the two atoms are unified, follows C ∨ D.</summary>
    Resolution,

    /// <summary>Two literals of a clause are unified, and become one.</summary>
    Factoring,

    /// <summary>From C ∨ s = t and D[s] follows C ∨ D[t].</summary>
    Paramodulation,

    /// <summary>From C ∨ s ≠ s follows C.</summary>
    Reflexivity,

    /// <summary>From C ∨ s = t ∨ s = u follows C ∨ t ≠ u ∨ s = u.</summary>
    EqualityFactoring,
}
