using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Checking.Ind;

/// <summary>Formulas of dynamic logic about x and y, over p/1, e/2 and a function f.</summary>
internal sealed class DynamicSpace(bool hasIteration)
{
    private static readonly Variable X = new("x");
    private static readonly Variable Y = new("y");
    private static readonly string[] StockCommands = ["x := f(x)", "p(x)?", "{}", "{skip, x := f(x)}", "(x := f(x))*"];

    private static readonly Gen<Quantifier> Player = Generators.Among(Quantifier.Exists, Quantifier.Forall);

    private static readonly Gen<Formula> Atoms = Generators.Among<Formula>(
        new Atom("p", [X]), new Atom("p", [X]), new Atom("p", [Y]), new Atom("e", [X, Y]), new Equality(X, Y));

    private static readonly Gen<Command> Updates = Generators.Among<Command>(
        new Update("x", new Application("f", [X])),
        new Update("x", new Application("f", [Y])),
        new Update("y", new Application("f", [Y])),
        new Update("x", Y),
        new Update("y", X));

    public static Space<Query> Of(string fragment)
    {
        var language = Language.Named(fragment);
        var small = StockCommands.SelectMany(command => new[] { $"<{command}> p(x)", $"[{command}] p(x)" });
        return new Space<Query>(
            "the stock formulas of one modality",
            [.. small.Select(Read).OfType<Query>()],
            new DynamicSpace(fragment == DynamicFormulas.Dynamic).Modality(depth: 3).Select(AsQuery),
            query => Shrink(((DynamicQuery)query).Formula.Body).Select(AsQuery));

        Query AsQuery(Formula body) =>
            new DynamicQuery(language, new OpenFormula(DynamicFormulas.Free(body).Contains("y") ? [X, Y] : [X], body));

        Query? Read(string text) =>
            language.Read(new SourceText("formula", text), new ReadOptions(Limits.Default), new DiagnosticBag());
    }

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

    private Gen<Formula> Modality(int depth) => Gen.Select(
        Player, Command(depth - 1), Formula(depth - 1), Formula (player, run, body) => new Modality(player, run, body));

    private Gen<Formula> Formula(int depth) => depth <= 0 ? Atoms : Gen.Int[0, 6].SelectMany(kind => kind switch
    {
        0 => Formula(depth - 1).Select(Formula (operand) => new Not(operand)),
        1 => Gen.Select(
            Generators.Among(Enum.GetValues<Connective>()),
            Formula(depth - 1),
            Formula(depth - 1),
            Formula (connective, left, right) => new Compound(connective, left, right)),
        2 => Gen.Select(Player, Formula(depth - 1), Formula (player, body) => new Quantification(player, [Y], body)),
        <= 4 => Modality(depth),
        _ => Atoms,
    });

    private Gen<Command> Command(int depth) => Gen.Int[0, hasIteration ? 8 : 6].SelectMany(kind => kind switch
    {
        _ when kind == 0 || depth <= 0 => Updates,
        <= 2 => Formula(depth - 1).Select(Command (condition) => new Test(condition)),
        <= 4 => Command(depth - 1).Array[2].Select(Command (steps) => new Sequence([.. steps])),
        <= 6 => Command(depth - 1).Array[0, 3].Select(Command (options) => new Union([.. options])),
        _ => Command(depth - 1).Select(Command (body) => new Star(body)),
    });
}
