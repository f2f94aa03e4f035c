namespace Kleene.Courseware.Exercises;

/// <summary>The shares of the points that a wrong answer can earn. It gets the largest that applies.</summary>
/// <param name="OneEdit">One small edit repairs it.</param>
/// <param name="OneSided">It is only too strong, or only too weak.</param>
/// <param name="Form">Its meaning is right, but it breaks a limit on form.</param>
/// <param name="Parts">This, times the fraction of a prediction's parts that are right.</param>
/// <param name="Verdict">A decision is right, but lacks the witness that it needs.</param>
internal sealed record CreditRule(
    double OneEdit = 0.5, double OneSided = 0.25, double Form = 0, double Parts = 1, double Verdict = 0)
{
    public static CreditRule None { get; } = new(0, 0, 0, 0);
}
