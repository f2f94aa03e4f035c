using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

/// <summary>Programs whose rules have the forms of Definition 23 of Gottlob, Grädel and Veith, as repaired.</summary>
internal sealed class ModalProgramGenerator(ProgramShape shape)
{
    private readonly string[] propositions = shape.Names(1) ?? ["p", "q"];
    private readonly string[] actions = shape.Names(2) ?? ["e", "e", "a"];

    public Gen<DatalogProgram> NonRecursive =>
        Layered(mostPerLayer: 1, (head, lower, _) => Rule(head, lower, [], actions).Array[1, 2]);

    /// <summary>
    /// Each predicate has rules over lower ones, and most have the one recursive rule of Definition 25. Without the
    /// relation e, no rule takes a step.
    /// </summary>
    public Gen<DatalogProgram> Ctlog => Layered(mostPerLayer: 1, (head, lower, _) =>
        from exits in Rule(head, lower, [], [.. actions.Intersect(["e"])]).Array[1, 2]
        from isRecursive in Generators.Chance(actions.Contains("e") ? 70 : 0)
        from side in Generators.Among([.. lower, Structure.DomainPredicate])
        from step in Generators.Among(Diamond("e", Atom.Of(head, "Y")), Box("e", head))
        select isRecursive ? [.. exits, new Rule(Atom.Of(head, "X"), [Atom.Of(side, "X"), .. step])] : exits);

    /// <summary>The predicates of a layer may use each other freely, as long as they do so positively.</summary>
    public Gen<DatalogProgram> Modal => Layered(mostPerLayer: 2, (head, lower, peers) =>
        from exits in Rule(head, lower, [], actions).Array[0, 1]
        from others in Rule(head, lower, peers, actions).Array[1, 2]
        select exits.Concat(others).ToArray());

    /// <summary>Layers of predicates, usually up to three. The last predicate is the goal.</summary>
    private Gen<DatalogProgram> Layered(int mostPerLayer, Func<string, string[], string[], Gen<Rule[]>> rulesFor) =>
        from widths in Widths(Math.Min(mostPerLayer, shape.MostPredicates ?? mostPerLayer))
        let names = shape.Predicates(widths.Sum())
        from rules in Generators.Each(
            from layer in Enumerable.Range(0, widths.Length)
            let start = widths[..layer].Sum()
            let peers = names[start..(start + widths[layer])]
            from head in peers
            select rulesFor(head, [.. propositions, .. names[..start], .. names[..start]], peers))
        select shape.Program(rules);

    private Gen<int[]> Widths(int most) => Gen.Int[1, most].Array[1, shape.MostPredicates / most ?? 3];

    private static Gen<Rule> Rule(string head, string[] lower, string[] peers, string[] actions)
    {
        var positive = Generators.Among([.. lower, .. peers, .. peers]);
        var none = Gen.Const<Literal[]>([]);
        var steps = actions is [] ? none : Gen.Frequency(
            (1, none),
            (2, Gen.Select(Generators.Among(actions), Literal("Y").Array[0, 2], Diamond)),
            (2, Gen.Select(Generators.Among(actions), positive, Box)));
        return
            from step in steps
            from here in Literal("X").Array[step.Length == 0 ? 1 : 0, step.Length == 0 ? 2 : 1]
            select new Rule(Atom.Of(head, "X"), [.. here, .. step]);

        Gen<Literal> Literal(string variable) => Gen.Frequency(
            (2, positive.Select(Literal (name) => Atom.Of(name, variable))),
            (1, Generators.Among(lower).Select(Literal (name) => new Negation(Atom.Of(name, variable)))));
    }

    private static Literal[] Diamond(string action, params Literal[] there) => [Atom.Of(action, "X", "Y"), .. there];

    private static Literal[] Box(string action, string predicate) =>
        [new Universal([new Variable("Y")], Atom.Of(action, "X", "Y"), Atom.Of(predicate, "Y"))];
}
