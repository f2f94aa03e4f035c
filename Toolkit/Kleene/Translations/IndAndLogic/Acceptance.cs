using Kleene.Core;
using Kleene.Ind;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Says that the program accepts from a statement, after some variables have got the values of terms.
/// </summary>
internal delegate Formula Onwards(int statement, ValueList<string> variables, ValueList<Term> terms);

/// <summary>The formulas φᵢ in the proof of Theorem 2(i) of Harel and Kozen: one step of a program, in logic.</summary>
internal static class Acceptance
{
    /// <summary>
    /// That a statement accepts, in terms of the statements that can follow. After the last comes the first.
    /// </summary>
    public static Formula Of(ControlFlow flow, int index, Onwards onwards)
    {
        int next = flow.Program.After(index);
        return flow.Program.Statements[index] switch
        {
            Choice(var player, var chosen) => new Quantification(player, AsVariables(chosen), onwards(next, [], [])),
            Assign(var variables, var terms) => onwards(next, variables, terms),
            Conditional { IsJump: true } jump => Follow(jump.Then),
            Conditional(var test, var then, var otherwise) =>
                Branch(test, Follow(then), otherwise is null ? onwards(next, [], []) : Follow(otherwise)),
            var transfer => Follow(((Transfer)transfer).Target),
        };

        Formula Follow(Target target) => target switch
        {
            Halt(var accepts) => new Truth(accepts),
            Fork(var player, var branches) => Join(player.Wants(), branches.Select(Follow)),
            Opposite(var operand) => Negated(Follow(operand)),
            _ => onwards(flow.StatementAt((Jump)target), [], []),
        };
    }

    public static ValueList<Variable> AsVariables(IEnumerable<string> names) =>
        [.. names.Select(name => new Variable(name))];

    /// <summary>
    /// Adds <c>c = c</c> for each constant that the vocabulary lacks, so that it stays in the domain.
    /// </summary>
    public static Formula Mentioning(this Formula body, IEnumerable<string> constants, Formula vocabulary)
    {
        var lost = constants.Except(vocabulary.Constants()).Select(name => new Constant(name));
        return Formulas.All([body, .. lost.Select(constant => new Equality(constant, constant))]);
    }

    /// <summary>
    /// That a formula holds after an assignment. If a term reads an assigned variable, new ones go between.
    /// </summary>
    public static Formula After(ValueList<string> variables, ValueList<Term> terms, Formula body, FreshNames names)
    {
        if (body is Truth)
        {
            return body;
        }

        if (terms.SelectMany(term => term.Variables()).Intersect(variables).Any())
        {
            ValueList<string> saved = [.. variables.Select(names.Next)];
            return After(saved, terms, After(variables, [.. AsVariables(saved)], body, names), names);
        }

        var equations = variables.Zip(terms, (variable, term) => new Equality(new Variable(variable), term));
        return Formulas.Quantify(Quantifier.Exists, AsVariables(variables), Formulas.All([.. equations, body]));
    }

    private static Formula Branch(Formula test, Formula then, Formula otherwise) => (then, otherwise) switch
    {
        (Truth(var value), _) => Join(value, [value ? test : Negated(test), otherwise]),
        (_, Truth(var value)) => Join(value, [value ? Negated(test) : test, then]),
        _ => Formulas.Any([Formulas.All([test, then]), Formulas.All([Negated(test), otherwise])]),
    };

    /// <summary>A disjunction or conjunction without the parts that are plainly true or false.</summary>
    public static Formula Join(bool isDisjunction, IEnumerable<Formula> parts)
    {
        var useful = parts.Where(part => part is not Truth(var value) || value == isDisjunction).ToList();
        return useful.Find(part => part is Truth) ?? (isDisjunction ? Formulas.Any(useful) : Formulas.All(useful));
    }

    private static Formula Negated(Formula formula) => formula switch
    {
        Truth(var value) => new Truth(!value),
        Not(var operand) => operand,
        _ => new Not(formula),
    };
}
