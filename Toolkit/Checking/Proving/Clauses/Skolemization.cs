using Kleene.Core;
using Kleene.Logic;
using Scope = System.Collections.Immutable.ImmutableDictionary<string, Kleene.Logic.Term>;

namespace Kleene.Checking.Proving.Clauses;

/// <summary>
/// Moves the negations of one formula inwards and removes its quantifiers. What exists gets a new function, of the
/// universal variables that its subformula mentions: <c>forall x exists y r(x, y)</c> becomes <c>r(x, f(x))</c>.
/// </summary>
internal sealed class Skolemization(FreshNames symbols, Budget budget)
{
    private const int StepsPerPart = 60;

    private readonly FreeNames free = new();
    private FreshNames variables = new([]);

    public Formula Of(Formula formula)
    {
        variables = new FreshNames(free.Variables(formula));
        return Of(formula, true, Scope.Empty);
    }

    private Formula Of(Formula formula, bool sign, Scope scope)
    {
        budget.Spend(StepsPerPart);
        return formula switch
        {
            Truth(var value) => new Truth(value == sign),
            Not(var operand) => Of(operand, !sign, scope),
            Compound(Connective.Iff, var left, var right) =>
                (Of(left, false, scope) | Of(right, sign, scope)) & (Of(left, true, scope) | Of(right, !sign, scope)),
            Compound(var connective, var left, var right) => new Compound(
                (connective == Connective.And) == sign ? Connective.And : Connective.Or,
                Of(left, sign != (connective == Connective.Implies), scope),
                Of(right, sign, scope)),
            Quantification block => Of(block.Body, sign, Inside(block, sign, scope)),
            _ => sign ? Instance() : !Instance(),
        };

        Formula Instance() => formula.WithArguments(
            [.. formula.Arguments().Select(term => term.Replace(v => scope.GetValueOrDefault(v.Name, v)))]);
    }

    private Scope Inside(Quantification block, bool sign, Scope scope)
    {
        if (!new Signed(block, sign).IsExistential)
        {
            return block.Variables.Names()
                .Aggregate(scope, (inside, name) => inside.SetItem(name, new Variable(variables.Next(name))));
        }

        ValueList<Term> arguments =
        [
            .. free.Variables(block)
                .SelectMany(name => scope.GetValueOrDefault(name)?.Variables() ?? [name])
                .Distinct()
                .Select(name => new Variable(name)),
        ];
        return block.Variables.Names().Aggregate(scope, (inside, name) => inside.SetItem(
            name,
            arguments.Count == 0 ? new Constant(symbols.Next("c")) : new Application(symbols.Next("f"), arguments)));
    }
}
