using Kleene.Logic;
using Scope = System.Collections.Immutable.ImmutableDictionary<
    string, System.Runtime.CompilerServices.StrongBox<Kleene.Logic.Term?>>;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// Reads a formula and its supposed Skolem form side by side, and sees which term has taken the place of each variable.
/// For a universal variable it must be a variable. For an existential one it must be a new function, of at least the
/// variables on which the choice can depend.
/// </summary>
internal sealed class SkolemCheck(IReadOnlySet<string> oldSymbols)
{
    private const string OtherShape = "it is not the line that it cites, with the negations moved inwards";

    private readonly HashSet<string> newSymbols = [];
    private readonly FreeNames free = new();

    public string? Fault(Formula formula, Formula skolemForm)
    {
        var closed = Formulas.Quantify(
            Quantifier.Forall, [.. free.Variables(formula).Select(name => new Variable(name))], formula);
        return Fault(closed, true, skolemForm, Scope.Empty);
    }

    private static bool Match(IReadOnlyList<Term> olds, IReadOnlyList<Term> news, Scope scope) =>
        olds.Count == news.Count && olds.Zip(news).All(pair => pair switch
        {
            (Variable(var name), var term) => (scope[name].Value ??= term) == term,
            (Application old, Application call) =>
                old.Function == call.Function && Match(old.Arguments, call.Arguments, scope),
            var (old, term) => old == term,
        });

    private string? Fault(Formula formula, bool sign, Formula form, Scope scope)
    {
        switch (formula)
        {
            case Not(var operand):
                return Fault(operand, !sign, form, scope);
            case Compound(Connective.Implies, var left, var right):
                return Fault(!left | right, sign, form, scope);
            case Compound(Connective.Iff, var left, var right):
                return Fault(
                    sign ? (!left | right) & (left | !right) : (left & right) | (!left & !right), sign, form, scope);
            case Compound(var connective, var left, var right):
                var expected = (connective == Connective.And) == sign ? Connective.And : Connective.Or;
                return form is Compound both && both.Connective == expected
                    ? Fault(left, sign, both.Left, scope) ?? Fault(right, sign, both.Right, scope)
                    : OtherShape;
            case Quantification block:
                return FaultOfBlock(block, sign, form, scope);
            case Truth(var value):
                return form == new Truth(value == sign) ? null : OtherShape;
            default:
                var atom = sign ? form : (form as Not)?.Operand;
                bool isAlike = (formula, atom) is (Equality, Equality)
                    || (formula is Atom one && atom is Atom other && one.Predicate == other.Predicate);
                return isAlike && Match(formula.Arguments(), atom!.Arguments(), scope) ? null : OtherShape;
        }
    }

    private string? FaultOfBlock(Quantification block, bool sign, Formula form, Scope scope)
    {
        var inside = block.Variables.Names().Aggregate(scope, (soFar, name) => soFar.SetItem(name, new()));
        if (Fault(block.Body, sign, form, inside) is { } fault)
        {
            return fault;
        }

        bool isExistential = (block.Quantifier == Quantifier.Exists) == sign;
        string[] needed = [.. free.Variables(block).SelectMany(name => scope[name].Value!.Variables())];
        return block.Variables.Names().Distinct()
            .Select(name => inside[name].Value is not { } term ? null
                : isExistential ? FaultOfWitness(name, term, needed)
                : term is Variable ? null
                : $"the universal variable {name} has become {term}")
            .FirstOrDefault(reason => reason is not null);
    }

    private string? FaultOfWitness(string variable, Term term, string[] needed)
    {
        string? symbol = (term as Application)?.Function ?? (term as Constant)?.Name;
        return symbol is null || !term.Children().All(argument => argument is Variable)
                ? $"{term}, which stands for {variable}, is no constant and no function of variables"
            : oldSymbols.Contains(symbol) || !newSymbols.Add(symbol)
                ? $"{symbol}, which stands for {variable}, is not a new name"
            : needed.Except(term.Variables()).FirstOrDefault() is { } lost
                ? $"{term}, which stands for {variable}, must depend on {lost}"
            : null;
    }
}
