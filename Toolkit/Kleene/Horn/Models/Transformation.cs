namespace Kleene.Horn.Models;

/// <summary>
/// The transformation T of a set of procedure declarations (sections 6 and 8 of van Emden and Kowalski).
/// </summary>
internal static class Transformation
{
    /// <summary>T(I): the heads of the ground instances whose bodies lie in I.</summary>
    public static Interpretation T(this GroundProgram program, Interpretation given)
    {
        program.Budget.Spend((4L * program.Clauses.Count) + program.Base.Count);
        var firing = program.Clauses.Where(clause => given.ContainsAll(clause.Body));
        return Interpretation.Of(program.Base.Count, firing.SelectMany(clause => clause.Heads));
    }

    public static bool IsFixpoint(this GroundProgram program, Interpretation given) => program.T(given).SameAs(given);

    /// <summary>∅, T(∅), T(T(∅)) and so on, up to the first that T leaves as it is.</summary>
    public static IEnumerable<Interpretation> Stages(this GroundProgram program)
    {
        var stage = Interpretation.Of(program.Base.Count, []);
        for (int before = -1; stage.Count > before; stage = program.T(stage))
        {
            before = stage.Count;
            yield return stage;
        }
    }
}
