using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Values;
using static Kleene.Checking.Rll.SmallListPrograms;

namespace Kleene.Checking.Rll;

/// <summary>PRL programs, whether or not a checker accepts them, each with arguments for its main function.</summary>
public static class ListProgramSpace
{
    private const int LongestArgument = 10;
    private const int UsualFunctions = 3;

    /// <summary>Main is a λ-expression or any recursion.</summary>
    public static Space<ListCall> Any { get; } = Of(ListProgramGenerator.AnyKind, usesCons: true, SchemeKind.RS);

    /// <summary>Main is a recursion of one scheme, or for null a λ-expression.</summary>
    public static Space<ListCall> WithMain(SchemeKind? kind) => Of(_ => kind, usesCons: true, kind);

    /// <summary>Neither cons nor append occurs, but flatten may.</summary>
    public static Space<ListCall> WithoutCons { get; } =
        Of(ListProgramGenerator.AnyKind, usesCons: false, SchemeKind.RS);

    /// <summary>The programs of one language. The size counts their functions, and they read no relations.</summary>
    internal static Space<Query> Texts(Language language, TextOptions options)
    {
        // Only the function that is asked for has to be safe.
        var ofHelpers = language.Name == RllFragments.Safe ? Language.Rll : language;
        var identity = new RllProgram([], [new Definition(new Name(RllProgram.Main), new Name("I"))]);
        SchemeKind?[] kinds = [null, SchemeKind.CRS, SchemeKind.RS, SchemeKind.GRS];
        return new Space<Query>(
            "the programs whose body or step is one base function",
            Within(kinds.SelectMany(kind => OfOneCall(kind, usesCons: true)).Prepend(identity), language),
            RandomChoices.Generator(Query (choices) => Bind(
                new ListProgramGenerator(choices, usesCons: true).Program(
                    choices.Between(1, options.Size ?? UsualFunctions),
                    (program, isWhole) => Within([program], isWhole ? language : ofHelpers).Any()),
                language)!),
            text => Within(Smaller(((RllQuery)text).Program), language));
    }

    private static IEnumerable<Query> Within(IEnumerable<RllProgram> programs, Language language) =>
        programs.Select(program => Bind(program, language)).OfType<Query>().Where(language.Contains);

    /// <summary>Null if a name in the program is not defined.</summary>
    private static RllQuery? Bind(RllProgram program, Language? language = null) =>
        RllQuery.Of(language ?? Language.Prl, program, null, new Budget(), new DiagnosticBag());

    private static Space<ListCall> Of(Func<RandomChoices, SchemeKind?> main, bool usesCons, SchemeKind? smallMain)
    {
        ValueList<Value>[] samples =
        [
            [Value.List(Value.Close), Value.List(Enumerable.Repeat(Value.True, 6))],
            [Value.List(Value.List(new Atom("a")), new Atom("b")), Value.List(new Atom("c"), new Atom("d"))],
        ];
        var programs = OfOneCall(smallMain, usesCons)
            .Concat(usesCons ? WithPieces(smallMain) : [])
            .Concat(smallMain == SchemeKind.GRS ? WithOtherBases() : []);
        return new Space<ListCall>(
            "the programs whose body or step is one base function, or a let and one cons, on two inputs",
            from program in programs
            let text = Bind(program)!
            from sample in samples
            select new ListCall(text, sample),
            RandomChoices.Generator(choices =>
            {
                var text = Bind(new ListProgramGenerator(choices, usesCons).Program(main(choices)))!;
                return new ListCall(text, [.. choices.Several(text.Holes, text.Holes, () => Argument(choices))]);
            }),
            Shrink);
    }

    /// <summary>Most base functions fail on an atom, so half of the arguments have none.</summary>
    private static Value Argument(RandomChoices choices)
    {
        var value = ListSpace.Draw(choices, ListKind.List, ListEnumerator.Generic, LongestArgument);
        return choices.Chance(50) ? value : Lists.Rename(value, _ => Value.True, new Budget(Limits.Default));
    }

    private static IEnumerable<ListCall> Shrink(ListCall call) =>
        Within(Smaller(((RllQuery)call.Text).Program), Language.Prl)
            .Select(text => call with { Text = (ListQuery)text })
            .Where(smaller => smaller.Text.ArgumentCount == call.Arguments.Count)
            .Concat(ListSpace.WithSmallerArguments(call));

    /// <summary>Without one function, so that the last helper may be asked for; or with a simpler one.</summary>
    private static IEnumerable<RllProgram> Smaller(RllProgram program)
    {
        var definitions = program.Definitions;
        var fewer = Enumerable.Range(0, definitions.Count).Select(definitions.Without);
        var simpler =
            from entry in definitions.Index()
            from function in Simpler(entry.Item.Function)
            select definitions.Replace(entry.Index, entry.Item with { Function = function });
        return fewer.Concat(simpler).Select(smaller => program with { Definitions = smaller });
    }

    /// <summary>
    /// Replaces one subterm by the empty list or by one of its own parts. Many results will not bind.
    /// </summary>
    private static IEnumerable<Expression> Simpler(Expression expression)
    {
        ValueList<Expression> parts = [.. expression.Children()];
        var within =
            from entry in parts.Index()
            from simpler in Simpler(entry.Item)
            select expression.WithChildren([.. parts.Replace(entry.Index, simpler)]);
        return expression switch
        {
            Lambda or ListOf([]) => within,
            Scheme => parts.Concat(within),
            _ => parts.Prepend(new ListOf([])).Concat(within),
        };
    }
}
