namespace Kleene.Logic;

/// <summary>
/// "Some A is B" takes &amp;, and "every A is B" takes ->. This is a quantifier that has the other one, perhaps behind
/// further quantifiers, as the first has in <c>forall x exists y (s(x) &amp; t(y) &amp; likes(x, y))</c>.
/// </summary>
/// <param name="Block">The quantifier.</param>
/// <param name="Matrix">What follows the last of the quantifiers.</param>
/// <param name="Restriction">The conditions that were meant to say what the quantifier ranges over.</param>
/// <param name="Repair">What was probably meant: each condition stands with its own quantifier.</param>
internal sealed record WrongConnective(Quantification Block, Compound Matrix, Formula Restriction, Formula Repair)
{
    public static WrongConnective? In(Quantification block, FreeNames free)
    {
        var (suspect, fitting) = block.Quantifier == Quantifier.Exists
            ? (Connective.Implies, Connective.And)
            : (Connective.And, Connective.Implies);
        List<Quantification> later = [];
        var body = block.Body;
        while (body is Quantification next)
        {
            later.Add(next);
            body = next.Body;
        }

        if (body is not Compound matrix || matrix.Connective != suspect)
        {
            return null;
        }

        var conditions = new Signed(matrix.Left, true).Conjuncts();
        var inner = conditions.FindAll(part => later.Exists(next => Mentions(part, next)));
        var own = conditions.Except(inner).Where(part => Mentions(part, block)).ToList();
        var outer = conditions.Except(inner).Except(own).ToList();
        if (!conditions.TrueForAll(part => part.Formula is Atom or Equality)
            || !own.Exists(part => part is (Atom, true)))
        {
            return null;
        }

        var rest = Enumerable.Reverse(later)
            .Aggregate(Given(inner, suspect, matrix.Right), (scope, next) => next with { Body = scope });
        var repair = Given(outer, suspect, block with { Body = Given(own, fitting, rest) });
        return new WrongConnective(block, matrix, All(own), repair);

        bool Mentions(Signed part, Quantification binder) =>
            free.Variables(part.Formula).Intersect(binder.Variables.Names()).Any();
    }

    private static Formula Given(List<Signed> conditions, Connective connective, Formula rest) =>
        conditions.Count == 0 ? rest : new Compound(connective, All(conditions), rest);

    private static Formula All(List<Signed> conditions) => Formulas.All(conditions.Select(part => part.AsFormula()));
}
