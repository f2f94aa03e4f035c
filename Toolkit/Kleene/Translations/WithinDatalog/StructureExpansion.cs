using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.WithinDatalog;

internal static class StructureExpansion
{
    /// <summary>
    /// A structure together with what an engine makes true on it, for a program that the engine accepts.
    /// Its elements keep their numbers.
    /// </summary>
    public static Structure Expand(this Structure structure, DatalogProgram program, string engine, Budget budget) =>
        structure.Expand(new PreparedProgram(program), engine, budget);

    /// <summary>The same, for a program that meets many structures.</summary>
    public static Structure Expand(this Structure structure, PreparedProgram program, string engine, Budget budget)
    {
        var model = InputException.Require(bag => DatalogEngines.Evaluate(program, structure, engine, budget, bag));
        var relations = new Dictionary<string, Relation>(structure.Relations);
        foreach (var head in program.Heads.Where(head => head is not (Structure.DomainPredicate, 1)))
        {
            relations[head.Name] = model.Certain(head);
        }

        return new Structure(model.Domain, relations);
    }
}
