using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;

namespace Kleene.Specs.Rll;

/// <summary>What holds of all generated programs, with no bound in sight: genericity, and the trick with min.</summary>
internal static class SchemeProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/generic"] = () => new Property<ListCall>(ListProgramSpace.Any, IsGeneric),
        ["rll/constrained"] = () => Constrained(needsRoom: true),
        ["rll/constrained-without-room"] = () => Constrained(needsRoom: false),
    };

    /// <summary>
    /// Definition 2.3, for the permutation that moves each atom of the arguments, and one more, on by one.
    /// </summary>
    private static Trial IsGeneric(ListCall call, Budget budget)
    {
        List<string> atoms = [.. call.Arguments.SelectMany(Lists.AtomsOf).Distinct(), "fresh"];
        var renamed = call with { Arguments = Array.ConvertAll(call.Arguments, Permute) };
        if (SoundnessProperties.TryRun(call, budget)?.Result is not { Size: < 10_000 } result)
        {
            return Trial.Trivial;
        }

        var trial = renamed.Gives(Permute(result), budget);
        return trial.Kind == TrialKind.Failed ? trial : Trial.Passed(Lists.AtomsOf(result).Any());

        Value Permute(Value value) =>
            Lists.Rename(
                value,
                atom => atoms.IndexOf(atom.Name) is >= 0 and var at ? new Atom(atoms[(at + 1) % atoms.Count]) : atom,
                budget);
    }

    /// <summary>Proposition 5.3: with min around g and h, CRS is level-1, and means the same where they fit.</summary>
    private static Property<ListCall> Constrained(bool needsRoom) =>
        new(ListProgramSpace.WithMain(SchemeKind.CRS), (call, budget) =>
        {
            var plain = (RllQuery)call.Text;
            var checker = new RepairedRules(budget);
            if (plain.Program.Definitions is not [.., (Name(RllProgram.Main), Scheme { Kind: SchemeKind.CRS })]
                || plain.Function is not Defined { Name: RllProgram.Main, Body: Recursion { Arity: 2 } recursion })
            {
                return call.Unfit("a program that ends in main = CRS[g, h], with one parameter y");
            }

            if (recursion.Parts.Any(part => checker.Of(part).Rank.Level > 1)
                || SoundnessProperties.TryRun(call, budget)?.Result is not Cell expected)
            {
                return Trial.Trivial;
            }

            var guarded = call with { Text = UnderMin(plain.Program) };
            if (checker.Of(((RllQuery)guarded.Text).Function).Rank is { Level: > 1 } rank)
            {
                return guarded.Failed("level 1", $"level {rank.Level}");
            }

            return !needsRoom || Fits(expected, call.Arguments) ? guarded.Gives(expected, budget) : Trial.Trivial;
        });

    /// <summary>The result of CRS is the results of h, one for each element of x, followed by that of g.</summary>
    private static bool Fits(Value result, Value[] arguments)
    {
        var (y, x) = (arguments[0], arguments[1]);
        var ofBase = x.Elements.Aggregate(result, (suffix, _) => ((Cell)suffix).Rest);
        return ofBase.Size <= y.Size
            && result.Elements.Zip(x.Elements).All(pair => pair.First.Size <= pair.Second.Size);
    }

    private static RllQuery UnderMin(RllProgram program)
    {
        var main = program.Definitions[^1];
        var (r, y, e) = (new Name("r"), new Name("y"), new Name("e"));
        var (g, h) = (main.Function.Parts[0], main.Function.Parts[1]);
        var guarded = main.Function.With(
        [
            new Lambda([y], Call.Of("min", new Call(g, [y]), y)),
            new Lambda([r, y, e], Call.Of("min", new Call(h, [r, y, e]), e)),
        ]);
        var definitions = program.Definitions.Replace(program.Definitions.Count - 1, main with { Function = guarded });
        return ListProgramSpace.Bind(program with { Definitions = definitions })!;
    }
}
