using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Levels;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Specs.Rll;

/// <summary>Sections 6 and 7: clocks, and compiled Turing machines against the direct simulator.</summary>
internal static class MachineProperties
{
    private static readonly Translation Compiler = Translation.Named("tm-to-rll");
    private static readonly TuringMachine Idle = new(TuringMachine.Halt, [0], []);

    /// <summary>For a machine that a claim gives. Its clock is quadratic, so the lists are few and small.</summary>
    private static readonly Space<ListCall> OnSmallLists = ListSpace.Calls(
        (ListQuery)Language.TuringMachines.QueryOf(Idle),
        ListSpace.Of(size: 5, longest: 0, ListKind.List) with { Random = null });

    private delegate Trial MachineTest(ListCall call, Budget budget);

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/clock"] = () => Clocks(coefficients => coefficients),
        ["rll/clock-without-lower-terms"] = () =>
            Clocks(coefficients =>
                [.. coefficients.Select((value, power) => power == coefficients.Length - 1 ? value : 0)]),
        ["rll/simulation"] = () => Compiled(MachineSpace.Calls, Simulates),
        ["rll/generic-machine"] = () => Compiled(OnSmallLists, IsInRll),
        ["rll/general-recursion-simulation"] = () =>
            Compiled(FewMachines(), SimulatesByGeneralRecursion, GeneralRecursionCompiler.Narrow),
        ["rll/general-recursion-simulation-of"] = () =>
            Compiled(OnSmallLists, SimulatesByGeneralRecursion, GeneralRecursionCompiler.Narrow),
        ["rll/general-recursion-without-descent"] = () =>
            Compiled(OnSmallLists, SimulatesByGeneralRecursion, GeneralRecursionCompiler.WithoutDescent),
        ["rll/general-recursion-unchanged"] = () => Compiled(OnSmallLists, SimulatesByGeneralRecursion),
    };

    /// <summary>
    /// Theorem 7.5 leaves a machine's table as it is, so a few machines will do. Each is compiled and checked anew.
    /// </summary>
    private static Space<ListCall> FewMachines()
    {
        const int Count = 150;
        var machines = MachineSpace.Calls;
        return machines with
        {
            SmallCases = $"{machines.SmallCases}, and a fixed sample of {Count} machines",
            Small = machines.Small.Concat(machines.Random!.Array[Count].Generate(new PCG(1, 1), null, out _)),
            Random = null,
        };
    }

    /// <summary>Section 6.2: the clock for p is level-1, and has p(‖x‖) elements.</summary>
    private static Property<(int[] Polynomial, Value List)> Clocks(Func<int[], int[]> build)
    {
        var small =
            from code in Enumerable.Range(0, 27)
            from arguments in ListSpace.Of(size: 3, longest: 0, ListKind.Any).Small
            select (new[] { code % 3, code / 3 % 3, code / 9 }, arguments[0]);
        var random = Gen.Select(
            Gen.Int[0, 3].Array[1, 4], ListSpace.Of(size: 0, longest: 6, ListKind.Flat).Random!.Select(x => x[0]));
        var main = new Definition(
            new Name(RllProgram.Main), new Infix(new Name("clock"), ".", new Name("size")));
        return new(
            new("the quadratics with coefficients up to 2, on values up to size 3", small, random, _ => []), Test);

        Trial Test((int[] Polynomial, Value List) given, Budget budget)
        {
            var machine = Idle with { Time = [.. build(given.Polynomial)] };
            var program = new RllProgram([new Name("horner"), new Name("size")], [machine.Clock(), main]);
            var clock = RllQuery.Of(program);
            var call = new ListCall(clock, [given.List]);
            long n = given.List.Size;
            long ticks = given.Polynomial.Select((coefficient, power) => coefficient * (long)Math.Pow(n, power)).Sum();
            return clock.Level(budget: budget).Level is > 1 and var level
                ? call.Failed("level 1", $"level {level}")
                : call.Gives(Value.Numeral((int)ticks), budget);
        }
    }

    /// <summary>
    /// Cases come machine by machine, so the test for a compiled program is made once, and kept for the next case.
    /// </summary>
    private static Property<ListCall> Compiled(
        Space<ListCall> calls, Func<RllQuery, Budget, MachineTest> testOf, Func<RllProgram, RllProgram>? edit = null)
    {
        Tuple<ListQuery, MachineTest>? last = null;
        return new(calls, (call, budget) =>
        {
            var known = last;
            if (known?.Item1 != call.Text)
            {
                var compiled = (RllQuery)Compiler.Apply(call.Text, budget);
                var program = edit is null ? compiled : RllQuery.Of(edit(Language.Prl.SyntaxOf(compiled)));
                last = known = Tuple.Create(call.Text, testOf(program, budget));
            }

            return known.Item2(call, budget);
        });
    }

    /// <summary>Theorem 6.4. A case counts if the machine halts with a list that is not its input.</summary>
    private static MachineTest Simulates(RllQuery program, Budget _) => (call, budget) =>
    {
        var (direct, compiled) = (call.Run(budget).Result, program.Apply(call.Arguments, budget).Result);
        return direct == compiled
            ? Trial.Passed(direct is not Failure && direct != call.Arguments[0])
            : call.Failed($"what the compiled program gives: {compiled}", $"{direct}");
    };

    /// <summary>Theorem 7.5.</summary>
    private static MachineTest SimulatesByGeneralRecursion(RllQuery program, Budget budget) =>
        program.Level(LevelRules.SafeGeneralRecursion, budget).Refusal is { } refusal
            ? (call, _) => call.Failed("a compiled program in SGRS", refusal.Message)
            : Simulates(program, budget);

    /// <summary>Theorem 4.17. Only a function of level 1 or below has a bound.</summary>
    private static MachineTest IsInRll(RllQuery program, Budget budget) =>
        program.Level(budget: budget).DeriveBound(budget) is { } bound
            ? (call, steps) => IsGenericAndBounded(call, program, bound, steps)
            : (call, _) => call.Failed("a compiled program of level 1", "one of a higher level");

    /// <summary>
    /// However the atoms are numbered (Definition 6.1), the machine gives what its program gives; and the program stays
    /// within its polynomials.
    /// </summary>
    private static Trial IsGenericAndBounded(ListCall call, RllQuery program, Bound bound, Budget budget)
    {
        var (machine, input) = ((MachineQuery)call.Text, call.Arguments[0]);
        var (result, cost) = program.Apply(call.Arguments, budget);
        string[][] numberings = [[.. input.Atoms()], ["unused", .. input.Atoms().Reverse()]];
        foreach (string[] atoms in numberings)
        {
            if (machine.ApplyNumbered(input, atoms, budget).Result is var direct && direct != result)
            {
                return call.Failed(
                    $"what the compiled program gives: {result}",
                    $"with the atoms numbered {string.Join(", ", atoms)}: {direct}");
            }
        }

        return result.Size <= bound.Size.At([input.Size]) && cost <= bound.Time.At([input.Size])
            ? Trial.Passed(result is not Failure)
            : (call with { Text = program }).Failed("within the derived bounds", $"size {result.Size}, cost {cost}");
    }
}
