using Kleene.Logic;

namespace Kleene.Checking.Logic.Deciding;

/// <summary>A text in first-order logic with fixpoints.</summary>
/// <param name="Certain">The tuples of which it is true.</param>
/// <param name="Possible">Those of which it is not false; null if it is never undefined.</param>
internal sealed record Meaning(OpenFormula Certain, Func<OpenFormula>? Possible = null);
