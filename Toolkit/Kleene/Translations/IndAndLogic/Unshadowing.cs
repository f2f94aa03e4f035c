using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Renames the bound variables that hide a parameter of a fixpoint around them. A program keeps a variable in one
/// place, and a parameter is needed again when the recursion comes round.
/// </summary>
internal sealed class Unshadowing(FreshNames names)
{
    private readonly FreeNames free = new();

    public Formula Apply(Formula formula) => Apply(formula, [], ImmutableDictionary<string, Variable>.Empty);

    private Formula Apply(
        Formula formula, ImmutableHashSet<string> parameters, ImmutableDictionary<string, Variable> renamed)
    {
        ValueList<Term> arguments = [.. formula.Arguments().Select(term => term.Replace(Current))];
        switch (formula)
        {
            case Quantification quantification:
                var (variables, body) = Bind(quantification.Variables, quantification.Body);
                return quantification with { Variables = variables, Body = body };
            case Fixpoint fixpoint:
                parameters = parameters.Union(
                    free.Parameters(fixpoint).Select(name => Current(new Variable(name)).Name));
                var definitions =
                    from definition in fixpoint.Definitions
                    let bound = Bind(definition.Variables, definition.Body)
                    select definition with { Variables = bound.Variables, Body = bound.Body };
                return fixpoint with { Definitions = [.. definitions], Arguments = arguments };
            default:
                return formula.WithArguments(arguments)
                    .WithChildren(Array.ConvertAll(formula.Children(), child => Apply(child, parameters, renamed)));
        }

        Variable Current(Variable variable) => renamed.GetValueOrDefault(variable.Name, variable);

        (ValueList<Variable> Variables, Formula Body) Bind(ValueList<Variable> old, Formula body)
        {
            ValueList<Variable> fresh =
            [
                .. old.Select(v => parameters.Contains(v.Name) ? new Variable(names.Next(v.Name)) : v),
            ];
            return (fresh, Apply(body, parameters, renamed.SetItems(old.Names().Zip(fresh, KeyValuePair.Create))));
        }
    }
}
