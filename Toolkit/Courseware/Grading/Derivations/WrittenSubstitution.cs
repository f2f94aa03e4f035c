using Kleene.Core;
using Kleene.Courseware.Grading.Derivations.Reading;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>A substitution that is given as an answer, with each variable on the left of its binding.</summary>
internal sealed class WrittenSubstitution
{
    private const int StepsPerTerm = 100;

    private readonly Dictionary<Term, Term> values = [];
    private readonly Budget budget;

    /// <param name="written">In any order, and with the variable on either side of / or =.</param>
    /// <param name="asked">The variables of the question. An answer may write them in the other case.</param>
    /// <param name="budget">Pays for working out a triangular form, whose terms may be exponentially large.</param>
    /// <exception cref="InputException">Its / has the variable now on the left and now on the right.</exception>
    public WrittenSubstitution(IReadOnlyList<Binding> written, Variable[] asked, Budget budget)
    {
        this.budget = budget;
        var named = written.SelectMany(one => one.Left.Variables().Concat(one.Right.Variables())).ToHashSet();
        var respelt = asked.Where(one => !named.Contains(one.Name))
            .ToLookup(one => one.Name, StringComparer.OrdinalIgnoreCase);
        Term Respelt(Term term) =>
            term.Replace(one => asked.Contains(one) ? one : respelt[one.Name].FirstOrDefault(one));
        Binding[] all = [.. written.Select(one => one with { Left = Respelt(one.Left), Right = Respelt(one.Right) })];
        bool isBackwards = IsBackwards([.. all.Where(one => one.Sign == "/")]);
        List<Binding> bindings = [];
        foreach (var one in all.OrderBy(one => one is { Sign: "=", Left: Variable, Right: Variable }))
        {
            bool isReversed = one.Sign == "/" ? isBackwards
                : one.Sign == "=" && one.Right is Variable && (one.IsBackwards || values.ContainsKey(one.Left));
            bindings.Add(isReversed ? one.Reversed() : one);
            if (bindings[^1] is { Left: Variable } binding && binding.Left != binding.Right)
            {
                values.TryAdd(binding.Left, binding.Right);
            }
        }

        Bindings = bindings;
    }

    public IReadOnlyList<Binding> Bindings { get; }

    /// <summary>Replaces all its variables at once.</summary>
    public Term AtOnce(Term term) => term.Replace(variable => values.GetValueOrDefault(variable, variable));

    /// <summary>
    /// Replaces them in the values too, as a triangular form asks. One that is met again within itself stays.
    /// </summary>
    public Term Repeatedly(Term term) => Expand(term, []);

    /// <summary>
    /// A variable whose value, once all is replaced, has that variable inside it; null if there is none.
    /// </summary>
    public Binding? Circular() => Bindings.FirstOrDefault(one => one.Left is Variable(var name)
        && Repeatedly(one.Left) is Application value && value.Variables().Contains(name));

    /// <summary>
    /// A binding that gives a variable a second value, in one of the two readings; null if there is none.
    /// </summary>
    public Binding? Conflict(Func<Term, Term> apply) => Bindings
        .GroupBy(one => one.Left).SelectMany(same => same.Skip(1))
        .FirstOrDefault(again => apply(again.Left) != apply(again.Right));

    /// <summary>
    /// Where each / stands between variables, they are read from the left unless that binds one twice.
    /// </summary>
    private static bool IsBackwards(Binding[] slashes)
    {
        var backwards = Array.Find(slashes, one => one.IsBackwards);
        if (backwards is not null && slashes.Any(one => one.Reversed().IsBackwards))
        {
            throw DerivationErrors.Unreadable(
                backwards.Span,
                "the variables stand now before the / and now after it",
                "A substitution replaces only variables. Write each first, as in {X/a, Y/f(Z)}.");
        }

        return backwards is not null || (slashes.All(one => one.Right is Variable)
            && slashes.DistinctBy(one => one.Left).Count() < slashes.DistinctBy(one => one.Right).Count());
    }

    private Term Expand(Term term, HashSet<Term> open)
    {
        budget.Spend(StepsPerTerm);
        if (term is not Variable || !values.TryGetValue(term, out var value) || !open.Add(term))
        {
            return term.WithChildren(Array.ConvertAll(term.Children(), child => Expand(child, open)));
        }

        var expanded = Expand(value, open);
        open.Remove(term);
        return expanded;
    }
}
