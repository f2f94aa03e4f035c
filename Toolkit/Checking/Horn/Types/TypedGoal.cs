using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// The goal that programs are compared on. In it, <c>X:list(nat)</c> stands for X and states its type.
/// </summary>
internal sealed class TypedGoal
{
    private readonly Dictionary<Variable, int> places;

    public TypedGoal(Question written)
    {
        Question = written;
        if (written.Goal is Compound goal && goal.Arguments.Any(IsTyped))
        {
            Stated = [.. goal.Arguments.Where(IsTyped).Cast<Compound>()];
            var bare = Array.ConvertAll(goal.Arguments, term => IsTyped(term) ? ((Compound)term)[0] : term);
            Question = new Question(new Compound(goal.Functor, bare));
        }

        places = Question.Variables.Index().ToDictionary(pair => pair.Item, pair => pair.Index);

        static bool IsTyped(Term argument) =>
            argument is Compound pair && pair.Is(":", 2) && pair[0] is Variable { Name: not Variable.Anonymous };
    }

    /// <summary>The goal without its types.</summary>
    public Question Question { get; }

    /// <summary>The terms <c>Variable:Type</c> of the goal.</summary>
    public IReadOnlyList<Compound> Stated { get; } = [];

    public int Arity => places.Count;

    public int PlaceOf(Variable variable) => places[variable];

    /// <summary>The goal with values for its variables, of which a missing one stays open.</summary>
    public Term With(IReadOnlyList<Term?> values)
    {
        return Question.Goal.Replace(ValueOf, new Meter(new Budget(Limits.Default)));

        Term ValueOf(Variable variable) =>
            (places.TryGetValue(variable, out int place) && place < values.Count ? values[place] : null) ?? variable;
    }

    /// <summary>
    /// The values, with a variable for each that is missing: the goal's own, or for <c>p/3</c> X, Y, Z.
    /// </summary>
    public Term[] Named(IReadOnlyList<Term?> values)
    {
        int open = 0;
        return [.. Question.Variables.Select((variable, place) => values[place] ?? NameOf(variable, place, open++))];

        static Variable NameOf(Variable variable, int place, int open) =>
            open < 3 && variable.Name == $"X{place + 1}" ? new Variable($"{"XYZ"[open]}", variable.Number) : variable;
    }

    /// <summary>The values for which the goal is a given term, or null if it cannot be. Some may be open.</summary>
    public Term[]? ValuesIn(Term instance) =>
        Substitution.Unifier(Question.Goal, instance, new Meter(new Budget(Limits.Default))) is { } unifier
            ? [.. Question.Variables.Select(unifier.Apply<Term>)]
            : null;
}
