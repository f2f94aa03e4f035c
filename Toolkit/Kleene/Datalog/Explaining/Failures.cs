using Kleene.Core;
using Kleene.Datalog.Reference;

namespace Kleene.Datalog.Explaining;

/// <summary>Why a fact is false or undefined: where each rule for it stops, followed down a few levels.</summary>
internal sealed class Failures(IReadOnlyList<Rule> rules, ModelReader model, Lazy<Proofs> proofs, Budget budget)
{
    private const int MostLevels = 4;
    private const int MostGoals = 100;

    private readonly ILookup<RelationSymbol, Rule> rulesFor =
        rules.Where(rule => !rule.IsFact).ToLookup(rule => rule.Head.Symbol);

    private readonly HashSet<Goal> shown = [];

    public Draft Of(RelationSymbol symbol, int[] tuple, bool isUndefined) =>
        Of(new Goal(symbol, [.. tuple.Select(element => (int?)element)], isUndefined), []);

    /// <summary>The goals above are those that this one is to explain.</summary>
    private Draft Of(Goal goal, Goal[] above)
    {
        string fact = model.Print(goal.Symbol.Name, goal.Elements);
        string statement = goal.IsUndefined ? $"{fact} is undefined"
            : goal.Elements.Contains(null) ? $"no fact matches {fact}"
            : $"{fact} does not hold";
        string? end =
            goal.Symbol is (Structure.DomainPredicate, 1) ? "the domain is the elements of the data and the program"
            : !rulesFor.Contains(goal.Symbol) ? $"'{goal.Symbol.Name}' has no such fact, and no rule"
            : above.Contains(goal) ? "a cycle: this is the question asked above"
            : shown.Contains(goal) ? "explained above"
            : above.Length >= MostLevels || shown.Count >= MostGoals ? "no rule derives it; ask about it to see why"
            : null;
        if (end is not null)
        {
            return new Draft(statement, end, default);
        }

        shown.Add(goal);
        string note = goal.IsUndefined ? "no rule derives it, but not every rule fails" : "no rule derives it";
        var attempts = rulesFor[goal.Symbol].Select(rule => Of(rule, goal, [.. above, goal]));
        return new Draft(statement, note, default, attempts);
    }

    private Draft Of(Rule rule, Goal goal, Goal[] above)
    {
        string text = DatalogPrinter.Print(rule, model.Universe.Dialect);
        if (Attempt.Of(rule, goal.Elements, model, budget) is not { } attempt)
        {
            return new Draft(text, "its head does not match", rule.Span);
        }

        string note = attempt.Obstacle is null ? "is left open" : "fails";
        note += model.With(rule.Variables(), attempt.Values);
        note += attempt.Instances switch
        {
            1 => "",
            2 => "; 1 other instance gets as far",
            var count => $"; {count - 1:N0} other instances get as far",
        };
        return new Draft(text, note, rule.Span, Steps(attempt, above));
    }

    private IEnumerable<Draft> Steps(Attempt attempt, Goal[] above)
    {
        var values = attempt.Values;
        var passed = attempt.Body.Take(attempt.Passed);
        foreach (var literal in passed.Where(literal => literal is not Atom { IsDomain: true }))
        {
            yield return model.IsTrue(literal, values)
                ? new Draft(model.Print(literal, values), "holds", default)
                : Undefined(literal, values, above);
        }

        if (attempt.Obstacle is { } obstacle)
        {
            yield return False(obstacle, values, above);
        }
    }

    private Draft False(Literal literal, Assignment values, Goal[] above)
    {
        values = literal is Universal quantified ? values.Without(quantified.Bound) : values;
        string statement = $"{model.Print(literal, values)} is false";
        if (literal is not Aggregate && model.FaultIn(literal.Terms(), values) is { } fault)
        {
            string cause = $"{fault.Instance(model)} has no value, since {fault.Cause(model)}";
            return new Draft(statement, cause, literal.Span);
        }

        switch (literal)
        {
            case Atom atom:
                return Missing(atom, values, above);
            case Negation(var atom):
                int[] tuple = model.Certain.Matches(atom, values).First().Tuple;
                var proof = proofs.Value.Of(atom.Symbol, tuple, Math.Max(0, MostLevels - above.Length));
                return new Draft(statement, $"{proof.Statement} holds", default, [proof]);
            case Universal(_, var guard, var consequent):
                var (offender, inside) = model.Certain.Matches(guard, values)
                    .First(match => !model.Possible.Matching(consequent, match.Assignment).Any());
                string fact = model.Print(guard.Predicate, offender);
                string note = $"{fact} holds, but not {model.Print(consequent, inside)}";
                return new Draft(statement, note, default, [False(consequent, inside, above)]);
            case Aggregate aggregate:
                var result = aggregate.Result with { Name = "#result" };
                int? value = model.Allowing(aggregate with { Result = result }, values).FirstOrDefault()?[result];
                string actual = value is { } other ? $"the value is {model.Print(other)}" : "it has no value";
                return new Draft(statement, actual, default);
            default:
                return new Draft(statement, "a comparison", default);
        }
    }

    // An atom such as p(Y,Y) may fail although p(_,_) has facts, so it is no goal to follow.
    private Draft Missing(Atom atom, Assignment values, Goal[] above)
    {
        var unknown = atom.FreeVariables().Where(variable => values[variable] is null).ToList();
        ValueList<int?> elements = [.. atom.Arguments.Select(term => model.Certain.ValueOf(term, values))];
        return unknown.Distinct().Count() < unknown.Count
            ? new Draft($"no fact matches {model.Print(atom, values)}", "none has this form", default)
            : Of(new Goal(atom.Symbol, elements, IsUndefined: false), above);
    }

    private Draft Undefined(Literal literal, Assignment values, Goal[] above)
    {
        var (atom, given) = literal switch
        {
            Universal universal => OpenPartOf(universal, values.Without(universal.Bound)),
            _ => (literal.Occurrences().Single().Atom, values),
        };
        int[] tuple = model.Possible.Matches(atom, given).First().Tuple;
        var cause = Of(new Goal(atom.Symbol, [.. tuple.Select(element => (int?)element)], true), above);
        string statement = $"{model.Print(literal, values)} is undefined";
        return literal is Atom ? cause : new Draft(statement, "it rests on an undefined fact", default, [cause]);
    }

    /// <summary>An instance of the guard or the consequent that leaves an undefined generalized literal open.</summary>
    private (Atom, Assignment) OpenPartOf(Universal universal, Assignment values)
    {
        var (_, guard, consequent) = universal;
        var open = model.Possible.Matching(guard, values).First(each => !model.IsTrue(consequent, each));
        return (model.Allowing(consequent, open).Any() ? consequent : guard, open);
    }

    /// <summary>A fact that is not true; or, with a null for some elements, a form that no fact has.</summary>
    private sealed record Goal(RelationSymbol Symbol, ValueList<int?> Elements, bool IsUndefined);
}
