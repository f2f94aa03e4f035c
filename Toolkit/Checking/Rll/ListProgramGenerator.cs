using Kleene.Rll;

namespace Kleene.Checking.Rll;

/// <summary>
/// Writes random PRL programs. It knows nothing of any checker's rules. It only tends to use a variable once and to
/// use the result of a recursion, so that its programs fall close to the border of RLL, on both sides.
/// </summary>
internal sealed class ListProgramGenerator(RandomChoices choices, bool usesCons)
{
    private const int MostLets = 6;

    private static readonly Name[] Others = [new("y"), new("v")];

    private readonly List<(string Name, int Arity)> defined = [];
    private readonly HashSet<Name> used = [];
    private int pieces;

    /// <summary>
    /// Up to two helpers and a main, which is a recursion of the given scheme or else a λ-expression.
    /// </summary>
    public RllProgram Program(SchemeKind? main)
    {
        var helpers = choices.Several(0, 2, () => Define($"f{defined.Count + 1}", AnyKind(choices)));
        return new RllProgram([], [.. helpers, Define(RllProgram.Main, main)]);
    }

    /// <summary>
    /// Some helpers and a main. Each is drawn again until the program so far passes a test, which is told whether the
    /// program is whole.
    /// </summary>
    public RllProgram Program(int functions, Func<RllProgram, bool, bool> isAllowed)
    {
        var program = new RllProgram([], []);
        while (defined.Count < functions)
        {
            bool isMain = defined.Count == functions - 1;
            var next = Define(isMain ? RllProgram.Main : $"f{defined.Count + 1}", AnyKind(choices));
            var longer = program with { Definitions = [.. program.Definitions, next] };
            pieces = 0;
            if (isAllowed(longer, isMain))
            {
                program = longer;
            }
            else
            {
                defined.RemoveAt(defined.Count - 1);
            }
        }

        return program;
    }

    public static SchemeKind? AnyKind(RandomChoices choices) =>
        choices.Among<SchemeKind?>(
            null, null, SchemeKind.RS, SchemeKind.RS, SchemeKind.RS, SchemeKind.CRS, SchemeKind.GRS);

    private Definition Define(string name, SchemeKind? kind)
    {
        Name[] y = Others[..(kind == SchemeKind.CRS ? 1 : choices.Between(0, 2))];
        Expression function = kind switch
        {
            SchemeKind.RS => new Scheme(SchemeKind.RS, [Base(y), Function([new("r"), .. y, new("e"), new("z")])]),
            SchemeKind.CRS => new Scheme(SchemeKind.CRS, [Base(y), Function([new("r"), .. y, new("e")])]),
            SchemeKind.GRS => new Scheme(
                SchemeKind.GRS, [Base(y), Base([new("a")]), Function([.. y, new("x"), new("w"), new("z")])]),
            _ => Function([.. y, new("x")]),
        };
        defined.Add((name, y.Length + 1));
        return new Definition(new Name(name), function);
    }

    private Lambda Base(Name[] parameters) => Function(parameters, choices.Chance(80) ? 0 : 1);

    private Lambda Function(Name[] parameters) => Function(parameters, choices.Between(1, 3));

    private Lambda Function(Name[] parameters, int depth)
    {
        used.Clear();
        return new Lambda([.. parameters], depth == 0 ? Leaf(parameters) : Compound(parameters, depth - 1));
    }

    private Expression Term(Name[] variables, int depth) =>
        depth == 0 || choices.Chance(30) ? Leaf(variables) : Compound(variables, depth - 1);

    private Expression Leaf(Name[] variables)
    {
        Name[] candidates = choices.Chance(65) ? [.. variables.Except(used)] : variables;
        if (candidates.Length == 0 || choices.Chance(15))
        {
            return choices.Chance(50) ? new ListOf([]) : new Name("t");
        }

        var chosen = choices.Chance(50) ? candidates[^1] : choices.Among(candidates);
        used.Add(chosen);
        return chosen;
    }

    private Expression Compound(Name[] variables, int depth)
    {
        return choices.Between(usesCons ? 0 : 8, 21) switch
        {
            < 4 => Apply("cons", 2),
            < 8 => Apply("append", 2),
            < 10 => Apply(choices.Among("first", "rest", "I"), 1),
            10 => Apply("flatten", 1),
            < 13 => Apply("min", 2),
            < 15 => new If(Test(), Term(variables, depth), Term(variables, depth)),
            < 17 when variables.Length > 0 && pieces < MostLets => Split(variables, depth),
            _ when defined.Count > 0 && choices.Among(defined) is var (name, arity) => Apply(name, arity),
            _ => choices.Chance(25) ? Test() : Apply(usesCons ? "append" : "min", 2),
        };

        Call Apply(string function, int arity) =>
            Call.Of(function, [.. choices.Several(arity, arity, () => Term(variables, depth))]);

        Call Test() => choices.Chance(50) ? Apply("equal?", 2) : Apply(choices.Among("null?", "atom?"), 1);
    }

    /// <summary>A let, guarded so that it seldom fails.</summary>
    private If Split(Name[] variables, int depth)
    {
        var whole = choices.Chance(50) ? variables[^1] : choices.Among(variables);
        var otherwise = Leaf(variables);
        var (first, rest) = (new Name($"p{++pieces}"), new Name($"q{pieces}"));
        used.Add(whole);
        return new If(whole, new Let(first, rest, whole, Compound([.. variables, first, rest], depth)), otherwise);
    }
}
