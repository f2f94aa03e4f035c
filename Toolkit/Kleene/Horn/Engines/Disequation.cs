namespace Kleene.Horn.Engines;

/// <summary>
/// A call of <c>dif</c> that is not decided yet, and the others that wait with it. Its two terms can become identical
/// only if the variable becomes identical to the value, so it is looked at again when either of those is bound.
/// </summary>
internal sealed class Disequation(Compound goal, Variable variable, Term value, Disequation? rest)
{
    public Compound Goal => goal;

    public Disequation? Rest => rest;

    public bool IsWoken => variable.Value is not null || value is Variable { Value: not null };

    public Disequation Before(Disequation? others) => new(goal, variable, value, others);
}
