using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;
using Kleene.Translations.WithinProp;

namespace Kleene.Checking.Prop;

/// <summary>The formulas of each propositional language, by default over p, q and r.</summary>
internal static class PropSpaces
{
    private const int UsualSize = 14;
    private const int LongestClause = 3;

    public static Space<Query> Of(string name, TextOptions options)
    {
        var language = Language.Named(name);
        var names = options.Signature?.Symbols.Where(symbol => symbol.Arity == 0).Select(symbol => symbol.Name)
            ?? ["p", "q", "r"];
        Formula[] variables = [.. names.Where(VariableNames.IsName).Select(variable => new Variable(variable))];
        Formula any = new Truth(true);
        int size = options.Size ?? UsualSize;
        var trees = TreeSpace.Of<Formula>(
            [.. variables, any, new Truth(false), !any, any & any, any | any, new Implies(any, any), new Iff(any, any)],
            size);

        // A normal form of a random tree is too often a truth value, so clauses are drawn as such.
        Formula[] literals = [.. variables.Concat(variables.Select(variable => !variable)).DefaultIfEmpty(any)];
        var lists = Generators.Among(literals).Array[1, LongestClause].Array[1, Math.Max(1, size / LongestClause)];
        var random = name switch
        {
            PropFragments.Prop => trees.Random!,
            PropFragments.Nnf => trees.Random!.Select(tree => NegationNormalForm.Translate(tree, new Budget())),
            PropFragments.Dnf => lists.Select(terms => Formula.Any(terms.Select(Formula.All))),
            PropFormalism.HornName => lists.Select(clauses => Formula.All(clauses.Select(WithOneHead))),
            _ => lists.Select(clauses => Formula.All(clauses.Select(Formula.Any))),
        };
        return new Space<Query>(
            trees.SmallCases,
            trees.Small.Select(Text).Where(language.Contains),
            random.Select(Text),
            text => trees.Shrink(((PropQuery)text).Formula).Select(Text).Where(language.Contains));

        Query Text(Formula formula) => new PropQuery(language, formula);
    }

    private static Formula WithOneHead(Formula[] clause) =>
        Formula.Any([.. clause.OfType<Not>(), .. clause.OfType<Variable>().Take(1)]);
}
