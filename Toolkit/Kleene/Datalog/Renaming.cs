using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>Gives variables other names, at every occurrence, free or bound.</summary>
internal sealed class Renaming(IReadOnlyDictionary<string, string> newNames)
{
    /// <summary>Gives each of some variables a name that is not in use.</summary>
    public static Renaming Apart(IEnumerable<Variable> variables, FreshNames names) =>
        new(variables.Distinct().ToDictionary(variable => variable.Name, variable => names.Next(variable.Name)));

    /// <summary>The rule with each variable named after a stem. Those that share a stem are numbered apart.</summary>
    public static Rule Respell(Rule rule, Func<string, string> stemOf)
    {
        var names = new FreshNames([]);
        var variables = rule.Terms().SelectMany(term => term.Variables()).Select(variable => variable.Name).Distinct();
        var renaming = new Renaming(variables.ToDictionary(name => name, name => names.Next(stemOf(name))));
        return rule with { Head = renaming.Apply(rule.Head), Body = [.. rule.Body.Select(renaming.Apply)] };
    }

    public Variable Apply(Variable variable) =>
        variable with { Name = newNames.GetValueOrDefault(variable.Name, variable.Name) };

    public Term Apply(Term term) => term switch
    {
        Variable variable => Apply(variable),
        Operation operation => operation with { Left = Apply(operation.Left), Right = Apply(operation.Right) },
        _ => term,
    };

    public Atom Apply(Atom atom) => atom with { Arguments = [.. atom.Arguments.Select(Apply)] };

    public Literal Apply(Literal literal) => literal switch
    {
        Negation negation => negation with { Atom = Apply(negation.Atom) },
        Comparison comparison => comparison with { Left = Apply(comparison.Left), Right = Apply(comparison.Right) },
        Universal universal => universal with
        {
            Bound = [.. universal.Bound.Select(Apply)],
            Guard = Apply(universal.Guard),
            Consequent = Apply(universal.Consequent),
        },
        Aggregate aggregate => aggregate with
        {
            Result = Apply(aggregate.Result),
            Value = aggregate.Value is null ? null : Apply(aggregate.Value),
            Locals = [.. aggregate.Locals.Select(Apply)],
            Key = aggregate.Key is null ? null : [.. aggregate.Key.Select(Apply)],
            Body = [.. aggregate.Body.Select(Apply)],
        },
        _ => Apply((Atom)literal),
    };
}
