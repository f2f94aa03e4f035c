using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Defines, by positive induction, both a least fixpoint and its complement. A greatest one is the complement of the
/// least fixpoint of the dual definition. With no order to count stages by, a stage is named by a tuple d that enters
/// at it, and membership and non-membership (the signs + and −) are defined side by side:
/// <code>
/// first±(x)   = ±φ(x, ∅)
/// after±(x,d) = ±φ(x, the stage of d)
/// at±(x,d)    = first+(d) and first±(x), or exists c (at−(d,c) and after+(d,c) and after±(x,c))
/// not(x)      = forall e first−(e), or exists c (at−(x,c) and forall e (at+(e,c) or after−(e,c)))
/// </code>
/// The last line says that x is missing from a stage after which nothing enters. Where several relations are defined,
/// c, d and e range over the tuples of them all.
/// </summary>
internal sealed class FixpointSolver(
    Fixpoint fixpoint, ValueList<Variable> parameters, KnownRelations scope, FlatInduction flat)
{
    private readonly Dictionary<(string Suffix, bool Sign, string Relation, string? Marker), string> names = [];
    private readonly Dictionary<string, ValueList<Variable>> variables = [];
    private readonly bool isLeast = fixpoint.Extremum == Extremum.Least;
    private KnownRelations? solved;

    public required bool IsRecursive { get; init; }

    /// <summary>If so, the definition cannot simply be followed, even to show membership.</summary>
    public required bool Alternates { get; init; }

    public KnownRelations Solved() => solved ??= Meaning(parameters, (sign, x) =>
        !IsRecursive || (sign && !Alternates) ? Plain(sign, x)
        : sign ? At(true, x, x)
        : Missing(x));

    private Formula Plain(bool sign, Entry x) => Call("", sign, x, null, () => Body(sign, x, Solved()));

    private Formula First(bool sign, Entry x) =>
        Call("_first", sign, x, null, () => Body(sign, x, Meaning([], (isIn, _) => new Truth(!isIn))));

    private Formula After(bool sign, Entry x, Entry stage) => Call("_after", sign, x, stage, () =>
    {
        var d = Variables("d", stage.Definition);
        var inside = Meaning([.. parameters, .. d], (isIn, y) => At(isIn, y, new Entry(stage.Definition, [.. d])));
        return Body(sign, x, inside);
    });

    private Formula At(bool sign, Entry entry, Entry stage) => Call("_at", sign, entry, stage, () =>
    {
        var x = entry.Formal;
        var d = stage with { Tuple = [.. Variables("d", stage.Definition)] };
        var atFirst = Formulas.All([First(true, d), First(sign, x)]);
        var later = Quantify(
            Quantifier.Exists, "c", c => Formulas.All([At(false, d, c), After(true, d, c), After(sign, x, c)]));
        return Formulas.Any([atFirst, later]);
    });

    private Formula Missing(Entry x) => Call("", false, x, null, () =>
    {
        var isEmpty = Quantify(Quantifier.Forall, "e", e => First(false, e));
        var lastLacksIt = Quantify(Quantifier.Exists, "c", c => Formulas.All([At(false, x.Formal, c), IsLast(c)]));
        return Formulas.Any([isEmpty, lastLacksIt]);
    });

    private Formula IsLast(Entry c) =>
        Quantify(Quantifier.Forall, "e", e => Formulas.Any([At(true, e, c), After(false, e, c)]));

    private Formula Body(bool sign, Entry x, KnownRelations inside) =>
        flat.Translate(x.Definition.Body, sign == isLeast, inside);

    /// <summary>The scope in which the relations mean what a function says of the least fixpoint.</summary>
    private KnownRelations Meaning(ValueList<Variable> mentioned, Func<bool, Entry, Formula> meaning) =>
        fixpoint.Definitions.Aggregate(scope, (inside, definition) => inside.With(
            definition.Relation,
            new Binding(mentioned, (sign, tuple) => meaning(sign == isLeast, new Entry(definition, tuple)))));

    private Formula Quantify(Quantifier quantifier, string stem, Func<Entry, Formula> body)
    {
        var cases =
            from definition in fixpoint.Definitions
            let bound = Variables(stem, definition)
            select Formulas.Quantify(quantifier, bound, body(new Entry(definition, [.. bound])));
        return quantifier == Quantifier.Exists ? Formulas.Any(cases) : Formulas.All(cases);
    }

    private ValueList<Variable> Variables(string stem, Definition definition)
    {
        variables[stem] = variables.GetValueOrDefault(stem)
            ?? flat.NewVariables(stem, fixpoint.Definitions.Max(other => other.Variables.Count));
        return [.. variables[stem].Take(definition.Variables.Count)];
    }

    /// <summary>Applies one of the new relations, which is defined when it is first needed.</summary>
    private FixpointAtom Call(string suffix, bool sign, Entry x, Entry? stage, Func<Formula> body)
    {
        var key = (suffix, sign, x.Definition.Relation, stage?.Definition.Relation);
        if (!names.TryGetValue(key, out string? name))
        {
            string stem = (sign == isLeast ? "" : "not_") + x.Definition.Relation + suffix;
            var marker = stage is null ? [] : Variables("d", stage.Definition);
            names[key] = name = flat.Define(stem, [.. parameters, .. x.Definition.Variables, .. marker], body);
        }

        return new FixpointAtom(name, [.. parameters, .. x.Tuple, .. stage?.Tuple ?? []]);
    }

    /// <summary>A tuple that may enter one of the fixpoint's relations.</summary>
    private sealed record Entry(Definition Definition, ValueList<Term> Tuple)
    {
        /// <summary>What the tuple is called inside a definition.</summary>
        public Entry Formal => this with { Tuple = [.. Definition.Variables] };
    }
}
