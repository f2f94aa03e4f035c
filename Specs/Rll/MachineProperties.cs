using CsCheck;
using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Machines;
using Kleene.Rll.Values;

namespace Kleene.Specs.Rll;

/// <summary>Section 6: clocks, and compiled Turing machines against the direct simulator.</summary>
internal static class MachineProperties
{
    private static readonly Translation Compiler = Translation.Named("tm-to-rll");
    private static readonly TuringMachine Idle = new(TuringMachine.Halt, [0], []);

    /// <summary>For a machine that a claim gives. Its clock is quadratic, so the lists are few and small.</summary>
    private static readonly Space<ListCall> OnSmallLists = ListSpace.Calls(
        (ListQuery)Language.TuringMachines.QueryOf(Idle),
        ListSpace.Of(size: 5, longest: 0, ListKind.List) with { Random = null });

    public static Dictionary<string, Func<Property>> All { get; } = new()
    {
        ["rll/clock"] = () => Clocks(coefficients => coefficients),
        ["rll/clock-without-lower-terms"] = () =>
            Clocks(coefficients =>
                [.. coefficients.Select((value, power) => power == coefficients.Length - 1 ? value : 0)]),
        ["rll/simulation"] = () => Compiled(MachineSpace.Calls, Simulates),
        ["rll/simulation-of"] = () => Compiled(OnSmallLists, Simulates),
        ["rll/compiled-bounds"] = () => Compiled(OnSmallLists, StaysWithinBounds),
        ["rll/list-generic"] = () => new Property<ListCall>(OnSmallLists, IsListGeneric),
    };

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

    /// <summary>Cases come machine by machine, so remembering one compiled program saves nearly all of them.</summary>
    private static Property<ListCall> Compiled(Space<ListCall> calls, Func<ListCall, RllQuery, Budget, Trial> test)
    {
        Tuple<ListQuery, RllQuery>? last = null;
        return new(calls, (call, budget) =>
        {
            if (last?.Item1 != call.Text)
            {
                last = Tuple.Create(call.Text, (RllQuery)Compiler.Apply(call.Text, budget));
            }

            return test(call, last.Item2, budget);
        });
    }

    /// <summary>Theorem 6.4. A case counts if the machine halts with a list that is not its input.</summary>
    private static Trial Simulates(ListCall call, RllQuery program, Budget budget)
    {
        var (direct, compiled) = (call.Run(budget).Result, program.Apply(call.Arguments, budget).Result);
        return direct == compiled
            ? Trial.Passed(direct is not Failure && direct != call.Arguments[0])
            : call.Failed($"what the compiled program gives: {compiled}", $"{direct}");
    }

    private static Trial StaysWithinBounds(ListCall call, RllQuery program, Budget budget)
    {
        var (result, cost) = program.Apply(call.Arguments, budget);
        long[] sizes = [call.Arguments[0].Size];
        return program.Level(budget: budget).DeriveBound(budget) is var (size, time)
            && result.Size <= size.At(sizes)
            && cost <= time.At(sizes)
            ? Trial.Passed(result is not Failure)
            : (call with { Text = program }).Failed("within the derived bounds", $"size {result.Size}, cost {cost}");
    }

    /// <summary>
    /// Definition 6.1: the result is the same when the atoms get other numbers, with a gap among them.
    /// </summary>
    private static Trial IsListGeneric(ListCall call, Budget budget)
    {
        var input = call.Arguments[0];
        string[] others = ["unused", .. input.Atoms().Reverse()];
        var renumbered = ((MachineQuery)call.Text).ApplyNumbered(input, others, budget).Result;
        var result = call.Run(budget).Result;
        return result == renumbered
            ? Trial.Passed(others.Length > 1 && result is not Failure)
            : call.Failed(
                $"what it gives with the atoms numbered {string.Join(", ", others)}: {renumbered}", $"{result}");
    }
}
