using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Checking.Ind;

/// <summary>
/// Formulas of dynamic logic about x and y, over p/1 and e/2 unless other atoms are given. The size counts the nodes of
/// a formula and of its commands. Those with the function f need structures in which that is one. With
/// procedures, the outermost command is one, which can return and can call itself.
/// </summary>
internal sealed class DynamicSpace(bool hasIteration, bool hasFunction, AtomGenerator? given)
{
    private const int UsualSize = 12;

    /// <summary>A modality, a command and an atom.</summary>
    private const int LeastModality = 3;

    private static readonly Variable X = new("x");
    private static readonly Variable Y = new("y");
    private static readonly Gen<Quantifier> Player = Generators.Among(Quantifier.Exists, Quantifier.Forall);

    private readonly Gen<Formula> atoms = given?.Over("x", "y") ?? Generators.Among<Formula>(
        new Atom("p", [X]), new Atom("p", [X]), new Atom("p", [Y]), new Atom("e", [X, Y]), new Equality(X, Y));

    private readonly Gen<Command> updates = hasFunction
        ? Generators.Among<Command>(ByF("x", X), ByF("x", Y), ByF("y", Y), new Update("x", Y), new Update("y", X))
        : Generators.Among<Command>(new Update("x", Y), new Update("y", X));

    public static Space<Query> Of(
        string fragment, TextOptions options, bool hasFunction = false, bool hasProcedure = false)
    {
        var language = Language.Named(fragment);
        var (size, given) = (options.Size ?? UsualSize, AtomGenerator.For(options));
        var (atom, update) = (given?.About(0) ?? "p(x)", hasFunction ? "x := f(x)" : "x := y");
        string[] commands = hasProcedure
            ? ["mu S. S", $"mu S. {{skip, {update}; S}}", $"mu S. {{{atom}?, {update}; S; {update}}}"]
            : [update, $"{atom}?", "{}", $"{{skip, {update}}}", $"({update})*"];
        var modalities =
            from body in new[] { atom, $"not {atom}", "false" }
            from command in commands
            from prefix in new[] { $"<{command}>", $"[{command}]" }
            select $"{prefix} {body}";
        var small = modalities.Prepend(atom).Select(Read).OfType<DynamicQuery>();
        var generator = new DynamicSpace(fragment == DynamicFormulas.Dynamic, hasFunction, given);
        return new Space<Query>(
            "the stock formulas of at most one modality",
            [.. small.Where(text => SizeOf(text.Formula.Body) <= size)],
            (hasProcedure ? generator.Recursive(size) : generator.Formulas(size)).Select(AsQuery),
            query => Shrink(((DynamicQuery)query).Formula.Body).Select(AsQuery));

        Query AsQuery(Formula body) => new DynamicQuery(
            language,
            new OpenFormula(DynamicFormulas.Free(body).Contains("y") ? [X, Y] : [X], DynamicFormulas.Flattened(body)));

        Query? Read(string text) =>
            language.Read(new SourceText("formula", text), new ReadOptions(Limits.Default), new DiagnosticBag());
    }

    public static int SizeOf(Formula formula) =>
        1 + formula.Children().Sum(SizeOf) + (formula is Modality(_, var command, _) ? SizeOf(command) : 0);

    /// <summary>The condition of a test is counted among the children of its modality.</summary>
    private static int SizeOf(Command command) => 1 + command.Children().Sum(SizeOf);

    private static IEnumerable<Formula> Shrink(Formula formula) => formula switch
    {
        Modality(_, var command, var body) modality =>
        [
            .. formula.Children(),
            .. command.Atoms().Where(atom => atom != command).Select(atom => modality with { Command = atom }),
            .. Shrink(body).Select(smaller => modality with { Body = smaller }),
        ],
        _ => formula.Children(),
    };

    private static Update ByF(string variable, Variable argument) => new(variable, new Application("f", [argument]));

    /// <summary>Two parts that share some nodes, so that each has one at least.</summary>
    private static Gen<T> Split<TLeft, TRight, T>(
        int nodes, Func<int, Gen<TLeft>> left, Func<int, Gen<TRight>> right, Func<TLeft, TRight, T> join) =>
        Gen.Int[1, nodes - 1].SelectMany(share => Gen.Select(left(share), right(nodes - share), join));

    private Gen<Formula> Formulas(int size) =>
        size < LeastModality ? Formula(size) : Gen.Int[LeastModality, size].SelectMany(Modality);

    private Gen<Formula> Recursive(int size) => Gen.Select(
        Player,
        Gen.Int[2, Math.Max(2, size / 2)].SelectMany(steps => Procedure(steps, [])),
        Gen.Int[1, 2].SelectMany(Formula),
        Formula (player, procedure, body) => new Modality(player, procedure, body));

    /// <summary>A way out, and a body of so many steps. A name may hide that of a procedure around it.</summary>
    private Gen<Command> Procedure(int steps, string[] callable) => Generators.Among("S", "T").SelectMany(name =>
        Gen.Select(Gen.Int[1, 2].SelectMany(Command), Steps(steps, [.. callable, name]), Command (exit, body) =>
            new Procedure(name, new Union([exit, body]))));

    private Gen<Command> Steps(int count, string[] callable)
    {
        Gen<Command> Part(int share) => Steps(share, callable);
        return count == 1
            ? Gen.Frequency(
                (4, updates),
                (1, Command(2)),
                (3, Generators.Among(callable).Select(Command (name) => new ProcedureCall(name))))
            : Gen.Int[0, 7].SelectMany(kind => kind switch
            {
                0 => Procedure(count - 1, callable),
                1 => Part(count - 1).Select(Command (body) => new Star(body)),
                2 => Split(count, Part, Part, Command (Command one, Command other) => new Union([one, other])),
                _ => Split(count, Part, Part, Command (Command one, Command next) => new Sequence([one, next])),
            });
    }

    private Gen<Formula> Modality(int size) => Player.SelectMany(player =>
        Split(size - 1, Command, Formula, Formula (Command run, Formula body) => new Modality(player, run, body)));

    private Gen<Formula> Formula(int size) =>
        size == 1 ? atoms : Gen.Int[0, size == 2 ? 1 : 4].SelectMany(kind => Formula(kind, size));

    private Gen<Formula> Formula(int kind, int size) => kind switch
    {
        0 => Formula(size - 1).Select(Formula (operand) => new Not(operand)),
        1 => Gen.Select(Player, Formula(size - 1), Formula (player, body) => new Quantification(player, [Y], body)),
        2 => Generators.Among(Enum.GetValues<Connective>()).SelectMany(connective => Split(
            size - 1, Formula, Formula, Formula (Formula one, Formula other) => new Compound(connective, one, other))),
        _ => Modality(size),
    };

    private Gen<Command> Command(int size) => size == 1
        ? Gen.Frequency((9, updates), (1, Gen.Const<Command>(new Union([]))))
        : Gen.Int[hasIteration ? 0 : 1, size == 2 ? 1 : 3].SelectMany(kind => kind switch
        {
            0 => Command(size - 1).Select(Command (body) => new Star(body)),
            1 => Formula(size - 1).Select(Command (condition) => new Test(condition)),
            2 => Split(size - 1, Command, Command, Command (Command one, Command next) => new Sequence([one, next])),
            _ => Split(size - 1, Command, Command, Command (Command one, Command other) => new Union([one, other])),
        });
}
