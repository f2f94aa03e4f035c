using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;

namespace Kleene.Checking.Ind;

/// <summary>
/// Programs on the variables x and y, over e/2 and p/1 unless other atoms are given. The last statement often falls
/// through, since most mistakes in constructions are about the wrap. A loop-free program jumps forwards only, and ends
/// in a statement that halts.
/// </summary>
internal sealed class IndGenerator(bool hasSugar, bool hasLoops, int mostStatements, AtomGenerator? atoms)
{
    private static readonly Gen<string> Name = Generators.Among("x", "y");
    private static readonly Gen<Quantifier> Player = Generators.Among(Quantifier.Exists, Quantifier.Forall);
    private static readonly Gen<Target> Halts = Gen.Bool.Select(Target (accepts) => new Halt(accepts));

    public Gen<IndProgram> Programs =>
        from count in Gen.Int[Math.Min(2, mostStatements), mostStatements]
        from statements in Generators.Each(Enumerable.Range(0, count).Select(index => Statement(index, count)))
        select WithInputs([.. statements.Select((statement, index) => statement with { Label = LabelOf(index) })]);

    /// <summary>The inputs are x, and y too if it needs a value.</summary>
    public static IndProgram WithInputs(IEnumerable<Statement> statements)
    {
        var program = new IndProgram(["x"], [.. statements]).Tidied();
        return program with { Inputs = [.. program.Inputs.Union(new ControlFlow(program).LiveVariables(0))] };
    }

    private static string LabelOf(int index) => $"l{index + 1}";

    private Gen<Formula> Atom(params string[] names) => atoms?.Over(names[0], names[1]) ?? UsualAtom(names);

    private static Gen<Formula> UsualAtom(string[] names) =>
        from kind in Gen.Int[0, 4]
        from first in Generators.Among(names)
        from second in Generators.Among(names.Except([first]))
        select kind switch
        {
            0 or 1 => new Atom("p", [new Variable(first)]),
            2 or 3 => new Atom("e", [new Variable(first), new Variable(second)]),
            _ => (Formula)new Equality(new Variable(first), new Variable(second)),
        };

    private Gen<Formula> Test(int depth, params string[] names) => depth == 0 ? Atom(names) : Gen.Frequency(
        (5, Atom(names)),
        (3, Test(depth - 1, names).Select(Formula (operand) => new Not(operand))),
        (2, Gen.Select(
            Generators.Among(Enum.GetValues<Connective>()),
            Test(depth - 1, names),
            Test(depth - 1, names),
            Formula (connective, left, right) => new Compound(connective, left, right))),
        (1, from player in Player
            from bound in Generators.Among("y", "z")
            from body in Test(depth - 1, "x", bound)
            select (Formula)new Quantification(player, [new Variable(bound)], body)));

    private Gen<Statement> Statement(int index, int count)
    {
        if (!hasLoops && index == count - 1)
        {
            return Gen.Select(Test(1, "x", "y"), Gen.Bool, Statement (last, accepts) =>
                new Conditional(last, new Halt(accepts), new Halt(!accepts)));
        }

        var jump = Gen.Int[hasLoops ? 0 : index + 1, count - 1].Select(Target (to) => new Jump(LabelOf(to)));
        var choice = Gen.Select(Player, Name, Statement (player, name) => new Choice(player, [name]));
        if (!hasSugar)
        {
            return Gen.Frequency(
                (2, choice),
                (index == 0 ? 0 : 3, Halts.Select(Statement (halt) => new Transfer(halt))),
                (4, Gen.Select(Atom("x", "y"), jump, Statement (atom, to) => new Conditional(atom, to))));
        }

        var target = Target(2, jump);
        var test = Test(2, "x", "y");
        return Gen.Frequency(
            (5, choice),
            (1, Player.Select(Statement (player) => new Choice(player, ["x", "y"]))),
            (2, Generators.Among<Statement>(
                new Assign(["x"], [new Variable("y")]),
                new Assign(["y"], [new Variable("x")]),
                new Assign(["x", "y"], [new Variable("y"), new Variable("x")]))),
            (5, Gen.Select(test, Halts, Statement (t, halt) => new Conditional(t, halt))),
            (3, Gen.Select(test, target, Statement (t, then) => new Conditional(t, then))),
            (2, Gen.Select(test, target, target, Statement (t, then, other) => new Conditional(t, then, other))),
            (index == 0 ? 1 : 3, target.Select(Statement (to) => new Transfer(to))));
    }

    private static Gen<Target> Target(int depth, Gen<Target> jump) => depth == 0 ? jump : Gen.Frequency(
        (4, jump),
        (2, Halts),
        (2, from player in Player
            from branches in Target(depth - 1, jump).Array[2, 3]
            select (Target)new Fork(player, [.. branches])),
        (1, Target(depth - 1, jump).Select(Target (operand) => new Opposite(operand))));
}
