using Overwrites = System.Collections.Immutable.ImmutableDictionary<string, string[]?>;

namespace Kleene.Logic.Dynamic;

/// <summary>Which variables a command may read before it assigns them.</summary>
internal static class Liveness
{
    /// <summary>The variables that need values before a command, if these need them afterwards.</summary>
    public static string[] Needed(Command command, string[] afterwards) =>
        Needed(command, afterwards, Overwrites.Empty);

    /// <summary>What a call reads first, the procedure reads first on entry too. So only its writing counts.</summary>
    private static string[] Needed(Command command, string[] afterwards, Overwrites byCall) => command switch
    {
        Update(var variable, var value) => [.. value.Variables().Union(afterwards.Except([variable]))],
        Test(var condition) => [.. DynamicFormulas.Free(condition).Union(afterwards)],
        Sequence(var steps) => steps.Reverse().Aggregate(afterwards, (later, step) => Needed(step, later, byCall)),
        Union([_, ..] options) => [.. options.SelectMany(option => Needed(option, afterwards, byCall)).Distinct()],
        Star(var body) => [.. afterwards.Union(Needed(body, [], byCall))],
        Procedure(var name, var body) => Needed(body, afterwards, byCall.SetItem(name, Overwritten(command, byCall))),
        ProcedureCall(var name) => [.. afterwards.Except(byCall.GetValueOrDefault(name) ?? [])],
        _ => afterwards,
    };

    /// <summary>
    /// The variables that every seq of a command assigns, or null if it has no seq. If some seq of a procedure spares a
    /// variable, then so does one in which the procedure does not call itself.
    /// </summary>
    private static string[]? Overwritten(Command command, Overwrites byCall) => command switch
    {
        Update(var variable, _) => [variable],
        Sequence(var steps) => steps.Select(step => Overwritten(step, byCall))
            .Aggregate((string[]?)[], (all, more) => all is null || more is null ? null : [.. all.Union(more)]),
        Union(var options) => options.Select(option => Overwritten(option, byCall)).OfType<string[]>()
            .Aggregate((string[]?)null, (common, own) => [.. own.Intersect(common ?? own)]),
        Procedure(var name, var body) => Overwritten(body, byCall.SetItem(name, null)),
        ProcedureCall(var name) => byCall.GetValueOrDefault(name),
        _ => [],
    };
}
