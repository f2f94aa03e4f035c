using System.Runtime.CompilerServices;
using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>The meaning of a whole program, where a query gives that of one predicate.</summary>
public static class DatalogSemantics
{
    // A property evaluates one program on thousands of structures.
    private static readonly ConditionalWeakTable<DatalogProgram, PreparedProgram> Prepared = [];

    /// <summary>
    /// The structure together with all that a program derives on it: stratum by stratum, the least model. Its elements
    /// keep their numbers. Of the well-founded model, it has the true facts.
    /// </summary>
    /// <param name="program">The rules. What it asks plays no part.</param>
    /// <param name="data">The given facts.</param>
    /// <param name="budget">The steps to spend, if the work is a part of something larger.</param>
    /// <param name="engine">
    /// <c>auto</c>, <c>reference</c>, <c>semi-naive</c>, <c>linear</c> (for Datalog LITE) or <c>well-founded</c>.
    /// </param>
    /// <exception cref="InputException">The program has mistakes, or the engine does not apply to it.</exception>
    /// <exception cref="ArgumentException">There is no such engine.</exception>
    /// <exception cref="LimitReachedException">A limit came before the model.</exception>
    public static Structure ModelOn(
        this DatalogProgram program, Structure data, Budget? budget = null, string engine = DatalogEngines.Auto) =>
        DeepStack.Run(() => Prepared.GetValue(program, tree => new PreparedProgram(DatalogChecks.Require(tree)))
            .ModelOn(data, budget ?? new(), engine));

    /// <summary>The same, for a checked program that meets many structures.</summary>
    internal static Structure ModelOn(this PreparedProgram program, Structure data, Budget budget, string engine)
    {
        var model = InputException.Require(bag => DatalogEngines.Evaluate(program, data, engine, budget, bag));
        var relations = new Dictionary<string, Relation>(data.Relations);
        foreach (var head in program.Heads.Where(head => head is not (Structure.DomainPredicate, 1)))
        {
            relations[head.Name] = model.Certain(head);
        }

        return new Structure(model.Domain, relations);
    }
}
