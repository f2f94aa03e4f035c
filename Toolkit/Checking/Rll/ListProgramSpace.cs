using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;

namespace Kleene.Checking.Rll;

/// <summary>PRL programs, whether or not a checker accepts them, each with arguments for its main function.</summary>
internal static class ListProgramSpace
{
    private const int LongestArgument = 10;

    /// <summary>Main is a λ-expression or any recursion.</summary>
    public static Space<ListCall> Any { get; } = Of(ListProgramGenerator.AnyKind, usesCons: true, SchemeKind.RS);

    /// <summary>Main is a recursion of one scheme, or for null a λ-expression.</summary>
    public static Space<ListCall> WithMain(SchemeKind? kind) => Of(_ => kind, usesCons: true, kind);

    /// <summary>Neither cons nor append occurs, but flatten may.</summary>
    public static Space<ListCall> WithoutCons { get; } =
        Of(ListProgramGenerator.AnyKind, usesCons: false, SchemeKind.RS);

    /// <summary>Null if a name in the program is not defined.</summary>
    public static RllQuery? Bind(RllProgram program) =>
        RllQuery.Of(Language.Named(RllFragments.Prl), program, null, new Budget(Limits.Default), new DiagnosticBag());

    private static Space<ListCall> Of(Func<RandomChoices, SchemeKind?> main, bool usesCons, SchemeKind? smallMain)
    {
        Value[] sample = [ListSpace.ListOf(Value.Close), ListSpace.ListOf([.. Enumerable.Repeat(Value.True, 6)])];
        return new Space<ListCall>(
            "the programs whose body or step is one base function, on one input",
            Small(smallMain, usesCons).Select(program => new ListCall(Bind(program)!, sample)),
            RandomChoices.Generator(choices =>
            {
                var text = Bind(new ListProgramGenerator(choices, usesCons).Program(main(choices)))!;
                return new ListCall(text, choices.Several(text.Holes, text.Holes, () => Argument(choices)));
            }),
            Shrink);
    }

    /// <summary>Most base functions fail on an atom, so half of the arguments have none.</summary>
    private static Value Argument(RandomChoices choices)
    {
        var value = ListSpace.Draw(choices, ListKind.List, ListEnumerator.Generic, LongestArgument);
        return choices.Chance(50) ? value : Lists.Rename(value, _ => Value.True, new Budget(Limits.Default));
    }

    private static IEnumerable<RllProgram> Small(SchemeKind? kind, bool usesCons)
    {
        string parameters = kind switch
        {
            SchemeKind.RS => "r y e z",
            SchemeKind.CRS => "r y e",
            SchemeKind.GRS => "y x w z",
            _ => "y x",
        };
        ValueList<Name> variables = [.. parameters.Split(' ').Select(name => new Name(name))];
        Expression[] bases = kind == SchemeKind.GRS ? [new Name("I"), new Name("I")] : [new Name("I")];
        return
            from entry in BaseFunctions.ByName
            where usesCons || entry.Value is not (Operation.Cons or Operation.Append)
            from first in variables
            from second in new Primitive(entry.Value, default).Arity == 1 ? [null] : (IEnumerable<Name?>)variables
            let lambda = new Lambda(variables, Call.Of(entry.Key, second is null ? [first] : [first, second]))
            let function = kind is { } scheme ? new Scheme(scheme, [.. bases, lambda]) : (Expression)lambda
            select new RllProgram([], [new Definition(new Name(RllProgram.Main), function)]);
    }

    private static IEnumerable<ListCall> Shrink(ListCall call)
    {
        var program = ((RllQuery)call.Text).Program;
        var definitions = program.Definitions;
        var fewer = Enumerable.Range(0, definitions.Count - 1).Select(definitions.Without);
        var simpler =
            from entry in definitions.Index()
            from function in Simpler(entry.Item.Function)
            select definitions.Replace(entry.Index, entry.Item with { Function = function });
        return fewer.Concat(simpler)
            .Select(smaller => Bind(program with { Definitions = smaller }))
            .OfType<RllQuery>()
            .Select(text => call with { Text = text })
            .Concat(ListSpace.Shrink(call.Arguments).Select(arguments => call with { Arguments = arguments }));
    }

    /// <summary>
    /// Replaces one subterm by the empty list or by one of its own parts. Many results will not bind.
    /// </summary>
    private static IEnumerable<Expression> Simpler(Expression expression)
    {
        var parts = expression.Parts;
        var within =
            from entry in parts.Index()
            from simpler in Simpler(entry.Item)
            select expression.With(parts.Replace(entry.Index, simpler));
        return expression is Lambda or Scheme or ListOf([]) ? within : parts.Prepend(new ListOf([])).Concat(within);
    }
}
