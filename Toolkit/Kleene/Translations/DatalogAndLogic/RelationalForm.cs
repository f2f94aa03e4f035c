using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Translations.DatalogAndLogic;

/// <summary>
/// Readies a formula for Datalog. Each variable and each defined relation gets a name of its own, with a capital, and
/// functions give way to their tables: <c>p(f(x))</c> becomes <c>exists V (f(X, V) &amp; p(V))</c>.
/// </summary>
internal sealed class RelationalForm
{
    private readonly FreshNames variableNames = new([]);
    private readonly FreshNames relationNames = new([]);

    public static OpenFormula Of(OpenFormula formula)
    {
        var form = new RelationalForm();
        var nothing = ImmutableDictionary<string, string>.Empty;
        var (columns, variables) = form.Declare(formula.Columns, nothing);
        return new OpenFormula(columns, form.Rename(formula.Body, variables, nothing).Rewrite(form.WithoutFunctions));
    }

    private (ValueList<Variable> Renamed, ImmutableDictionary<string, string> Inside) Declare(
        ValueList<Variable> declared, ImmutableDictionary<string, string> outside)
    {
        ValueList<Variable> renamed =
            [.. declared.Select(old => old with { Name = variableNames.Next(Names.Capitalized(old.Name, "X")) })];
        return (renamed, outside.SetItems(declared.Names().Zip(renamed.Names(), KeyValuePair.Create)));
    }

    private Formula Rename(
        Formula formula, ImmutableDictionary<string, string> variables, ImmutableDictionary<string, string> relations)
    {
        formula = formula.WithArguments(
            [.. formula.Arguments().Select(term => term.Replace(old => old with { Name = variables[old.Name] }))]);
        switch (formula)
        {
            case FixpointAtom atom:
                return atom with { Relation = relations[atom.Relation] };
            case Quantification quantification:
                var (renamed, inside) = Declare(quantification.Variables, variables);
                return quantification with
                {
                    Variables = renamed,
                    Body = Rename(quantification.Body, inside, relations),
                };
            case Fixpoint fixpoint:
                var defined = relations.SetItems(fixpoint.Definitions.Select(definition => KeyValuePair.Create(
                    definition.Relation, relationNames.Next(Names.Capitalized(definition.Relation, "T")))));
                var definitions =
                    from definition in fixpoint.Definitions
                    let own = Declare(definition.Variables, variables)
                    select new Definition(
                        defined[definition.Relation], own.Renamed, Rename(definition.Body, own.Inside, defined));
                return fixpoint with { Definitions = [.. definitions] };
            default:
                return formula.WithChildren(
                    Array.ConvertAll(formula.Children(), child => Rename(child, variables, relations)));
        }
    }

    private Formula WithoutFunctions(Formula formula)
    {
        List<Variable> values = [];
        List<Formula> lookups = [];
        ValueList<Term> arguments = [.. formula.Arguments().Select(Flatten)];
        var flat = formula is Atom { IsDomain: true }
            ? new Equality(arguments[0], arguments[0])
            : formula.WithArguments(arguments);
        return Formulas.Quantify(Quantifier.Exists, [.. values], Formulas.All([.. lookups, flat]));

        Term Flatten(Term term)
        {
            if (term is not Application(var function, var operands))
            {
                return term;
            }

            var value = new Variable(variableNames.Next("V"));
            var lookup = new Atom(function, [.. operands.Select(Flatten), value]);
            values.Add(value);
            lookups.Add(lookup);
            return value;
        }
    }
}
