using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Specs.Ind;

/// <summary>Context-free dynamic logic, from section 6 of Harel and Kozen: a procedure stands for its seqs.</summary>
internal static class ProcedureProperties
{
    /// <summary>Two variables on two elements have four states, and each stage but the last adds a pair.</summary>
    private const int PairsOfStates = 16;

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["ind/procedures-unfolded"] = () => Unfolds(PairsOfStates),
        ["ind/procedures-unfolded-once"] = () => Unfolds(depth: 1),
        ["ind/procedures-to-fixpoints"] = () => Translates(Runs.Small(Formulas), "dynamic-to-fixpoint"),
        ["ind/procedures-to-programs"] = () => Translates(Runs.Small(Diamonds, mostElements: 2), "dynamic-to-ind"),
    };

    private static Space<Query> Formulas =>
        QuerySpaces.Of("procedure-with-function", new TextOptions { Size = 10 });

    /// <summary>A box negates its procedure's fixpoint, which triples the variables of the program.</summary>
    private static Space<Query> Diamonds => Formulas.Where(
        "that begin with a diamond", text => Language.Dynamic.SyntaxOf(text).Body is Modality(Quantifier.Exists, _, _));

    private static Property<Instance> Translates(Space<Instance> space, string arrow) =>
        TranslationProperties.WithFunction(TranslationProperties.Keeps(space, arrow));

    private static Property<Instance> Unfolds(int depth)
    {
        var linear = Runs.Small(Formulas.Where("with one call", HasOneCall), mostElements: 2);
        var unfolding = Runs.Remembered((text, _) => WithCommand(text, procedure => Unfolded(procedure, depth)));
        return TranslationProperties.WithFunction(new(linear, (instance, budget) =>
        {
            var answer = (instance with { Text = unfolding(instance.Text, budget) }).Reference(budget);
            var original = instance.Text.Arity == 2
                ? instance
                : instance with { Text = WithCommand(instance.Text, procedure => procedure) };
            return InstanceTests.MatchesReference($"unfolded to depth {depth}", answer, original, budget);
        }));
    }

    /// <summary>With more calls, or one in a loop, an unfolding takes time that is exponential in its depth.</summary>
    private static bool HasOneCall(Query text) =>
        Language.Dynamic.SyntaxOf(text).Body is Modality(_, Procedure(_, var body), _)
        && body.Subtrees().Count(part => part is ProcedureCall) == 1
        && !body.Subtrees().Any(part => part is Procedure or Star);

    /// <summary>The seqs in which calls nest less deeply than a bound.</summary>
    private static Command Unfolded(Procedure procedure, int depth) => depth == 0
        ? new Union([])
        : procedure.Body.Rewrite(part => part is ProcedureCall ? Unfolded(procedure, depth - 1) : part);

    private static Query WithCommand(Query text, Func<Procedure, Command> change)
    {
        var modality = (Modality)Language.Dynamic.SyntaxOf(text).Body;
        var changed = modality with { Command = change((Procedure)modality.Command) };
        return Language.Dynamic.QueryOf(new OpenFormula([new Variable("x"), new Variable("y")], changed));
    }
}
