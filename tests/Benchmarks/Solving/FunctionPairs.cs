using CsCheck;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Benchmarks.Solving;

/// <summary>
/// Pairs of first-order formulas with functions, names and equality. The second is the first with one part rewritten,
/// which keeps its meaning, or replaced, which may not. Both may stand under a law, which makes their models rare.
/// </summary>
internal sealed class FunctionPairs(PCG random)
{
    private static readonly string[][] Vocabularies =
        [["r"], ["f", "c"], ["m"], ["r", "c", "d"], ["p", "f"], ["m", "c"], ["r", "f"], ["p", "r", "f", "m", "c"]];

    private static readonly (string Symbol, string Text)[] Laws =
    [
        ("r", "forall x, y (x != y -> (r(x,y) <-> ~r(y,x)))"),
        ("r", "(forall x ~r(x,x)) & (forall x exists y r(x,y)) & forall x, y (r(x,y) -> ~r(y,x))"),
        ("f", "forall x (f(x) != x & f(f(x)) = x)"),
        ("f", "forall x (f(x) != x & f(f(x)) != x)"),
        ("m", "forall x, y, z m(m(x,y),z) = m(x,m(y,z))"),
        ("m", "forall x, y ((exists z m(x,z) = y) & exists z m(z,x) = y)"),
    ];

    private readonly Language language = Language.Named("first-order");
    private string[] symbols = [];

    public (Query First, Query Second) Next()
    {
        symbols = Pick(Vocabularies);
        string[] columns = Pick<string[]>([], [], [], ["x"], ["x", "y"]);
        var first = Draw(4, columns);
        var parts = first.Subtrees().ToArray();
        var target = Pick(parts);
        var edited = random.Next(3) == 0 ? Rewritten(target) : Draw(1, [.. target.FreeVariables()]);
        var laws = Laws.Where(law => symbols.Contains(law.Symbol)).Select(law => law.Text);
        var assumed = ((LogicQuery)language.Parse(Pick([.. laws, "true", "true"]))).Formula.Body;
        return (AsQuery(first), AsQuery(Edit(first)));

        Formula Edit(Formula part) =>
            ReferenceEquals(part, target) ? edited : part.WithChildren([.. part.Children().Select(Edit)]);

        Query AsQuery(Formula body) =>
            new LogicQuery(language, new OpenFormula([.. columns.Select(name => new Variable(name))], assumed & body));
    }

    private static Formula Rewritten(Formula part) => part switch
    {
        Quantification(var kind, var variables, var body) =>
            !new Quantification(kind == Quantifier.Exists ? Quantifier.Forall : Quantifier.Exists, variables, !body),
        Compound(Connective.Iff, var left, var right) => (left & right) | (!left & !right),
        Compound(Connective.Implies, var left, var right) => right | !left,
        Compound(var connective, var left, var right) => new Compound(connective, right, left),
        _ when part.Arguments() is [var head, ..] arguments => new Quantification(
            Quantifier.Exists,
            [new Variable("w")],
            new Equality(head, new Variable("w")) & part.WithArguments([new Variable("w"), .. arguments.Skip(1)])),
        _ => !!part,
    };

    private Formula Draw(int depth, string[] bound)
    {
        if (bound.Length == 0 || (depth > 0 && random.Next(5) < 2))
        {
            string name = Pick("x", "y", "z");
            var kind = Pick(Quantifier.Exists, Quantifier.Forall);
            return new Quantification(kind, [new Variable(name)], Draw(depth - 1, [.. bound, name]));
        }

        if (depth > 0)
        {
            var connective = Pick(Connective.And, Connective.Or, Connective.Implies, Connective.Iff);
            return new Compound(connective, Draw(depth - 1, bound), Draw(depth - 1, bound));
        }

        Formula atom = Pick([.. symbols, "="]) switch
        {
            "p" => new Atom("p", [TermOf(2, bound)]),
            "r" => new Atom("r", [TermOf(1, bound), TermOf(1, bound)]),
            _ => new Equality(TermOf(2, bound), TermOf(1, bound)),
        };
        return Pick(atom, !atom);
    }

    private Term TermOf(int depth, string[] bound) => Pick([.. symbols, "variable"]) switch
    {
        "f" when depth > 0 => new Application("f", [TermOf(depth - 1, bound)]),
        "m" when depth > 0 => new Application("m", [TermOf(depth - 1, bound), TermOf(depth - 1, bound)]),
        ("c" or "d") and var name when random.Next(2) == 0 => new Constant(name),
        _ => new Variable(Pick(bound)),
    };

    private T Pick<T>(params T[] choices) => choices[random.Next((uint)choices.Length)];
}
