using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Values;

namespace Kleene.Specs.Rll;

/// <summary>
/// What holds of all generated programs, with no bound in sight: genericity, what is returned, and the trick with min.
/// </summary>
internal static class SchemeProperties
{
    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/generic"] = () => new Property<ListCall>(ListProgramSpace.Any, IsGeneric),
        ["rll/returned"] = () => Returned(ListProgramSpace.Any, skipsMin: true),
        ["rll/returned-with-min"] = () => Returned(ListProgramSpace.Any, skipsMin: false),
        ["rll/general-recursion-returned"] = () => Returned(ListProgramSpace.WithMain(SchemeKind.GRS), skipsMin: true),
        ["rll/constrained"] = () => Constrained(needsRoom: true),
        ["rll/constrained-without-room"] = () => Constrained(needsRoom: false),
    };

    /// <summary>
    /// Definition 2.3, for the permutation that moves each atom of the arguments, and one more, on by one.
    /// </summary>
    private static Trial IsGeneric(ListCall call, Budget budget)
    {
        List<string> atoms = [.. call.Arguments.SelectMany(argument => argument.Atoms()).Distinct(), "fresh"];
        var renamed = call with { Arguments = [.. call.Arguments.Select(Permute)] };
        if (SoundnessProperties.TryRun(call, budget)?.Result is not { Size: < 10_000 } result)
        {
            return Trial.Trivial;
        }

        var trial = renamed.Gives(Permute(result), budget);
        return trial.Kind == TrialKind.Failed ? trial : Trial.Passed(result.Atoms().Any());

        Value Permute(Value value) =>
            value.Rename(atom => atoms.IndexOf(atom) is >= 0 and var at ? atoms[(at + 1) % atoms.Count] : atom, budget);
    }

    /// <summary>
    /// Definition 4.5: each atom of the result comes from an argument that the checker calls returnable. The arguments
    /// get atoms of their own, so that an atom shows where it came from.
    /// </summary>
    private static Property<ListCall> Returned(Space<ListCall> calls, bool skipsMin) => new(calls, (given, budget) =>
    {
        var call = given with
        {
            Arguments = [.. given.Arguments.Select((value, at) => value.Rename(atom => $"{atom}{at + 1}", budget))],
        };
        var terms = Language.Prl.SyntaxOf(call.Text).Definitions.SelectMany(each => each.Function.Subtrees());
        if ((skipsMin && terms.Contains(new Name("min")))
            || SoundnessProperties.TryRun(call, budget)?.Result is not { Size: < 10_000 } result)
        {
            return Trial.Trivial;
        }

        var isReturnable = LevelOf(call, budget).IsReturnable;
        string[] examined = [.. call.Arguments.Where((_, at) => !isReturnable[at]).SelectMany(value => value.Atoms())];
        return result.Atoms().Intersect(examined).FirstOrDefault() is { } escaped
            ? call.Failed($"a result without {escaped}, whose argument is only examined", $"{result}")
            : Trial.Passed(result is not Failure && (examined.Length > 0 || result.Atoms().Any()));
    });

    /// <summary>Proposition 5.3: with min around g and h, CRS is level-1, and means the same where they fit.</summary>
    private static Property<ListCall> Constrained(bool needsRoom) =>
        new(ListProgramSpace.WithMain(SchemeKind.CRS), (call, budget) =>
        {
            var plain = Language.Prl.SyntaxOf(call.Text);
            if (plain.Definitions is not [.., (Name(RllProgram.Main), Scheme { Kind: SchemeKind.CRS })]
                || LevelOf(call, budget) is not { Name: RllProgram.Main, Parameters.Count: 2 } recursion)
            {
                return call.Unfit("a program that ends in main = CRS[g, h], with one parameter y");
            }

            if (recursion.Parts.Any(part => part.Level > 1)
                || SoundnessProperties.TryRun(call, budget)?.Result is not Cell expected)
            {
                return Trial.Trivial;
            }

            var guarded = call with { Text = UnderMin(plain) };
            if (LevelOf(guarded, budget).Level is > 1 and var level)
            {
                return guarded.Failed("level 1", $"level {level}");
            }

            return !needsRoom || Fits(expected, call.Arguments) ? guarded.Gives(expected, budget) : Trial.Trivial;
        });

    private static FunctionLevel LevelOf(ListCall call, Budget budget) => ((RllQuery)call.Text).Level(budget: budget);

    /// <summary>The result of CRS is the results of h, one for each element of x, followed by that of g.</summary>
    private static bool Fits(Value result, ValueList<Value> arguments)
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
        var (g, h) = (main.Function.Children()[0], main.Function.Children()[1]);
        var guarded = main.Function.WithChildren(
            new Lambda([y], Call.Of("min", new Call(g, [y]), y)),
            new Lambda([r, y, e], Call.Of("min", new Call(h, [r, y, e]), e)));
        var definitions = program.Definitions.Replace(program.Definitions.Count - 1, main with { Function = guarded });
        return RllQuery.Of(program with { Definitions = definitions });
    }
}
