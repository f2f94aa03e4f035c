using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>A sign for each variable of a goal: <c>+</c> if a call gives it, and <c>-</c> if it is computed.</summary>
internal sealed record Mode(string Signs)
{
    public bool IsGround => !Signs.Contains('-');

    public static Mode Ground(int arity) => new(new string('+', arity));

    public static Mode Computing(int place, int arity) => new(Ground(arity).Signs.Remove(place, 1).Insert(place, "-"));

    public bool Gives(int place) => Signs[place] == '+';

    /// <summary>Those of some items, one for each variable, that stand where a value is given.</summary>
    public T[] Given<T>(IEnumerable<T> items) => [.. items.Where((_, place) => Gives(place))];

    /// <summary>The values of a call, from the given ones.</summary>
    public Term?[] Spread(IReadOnlyList<Term> given)
    {
        int next = 0;
        return [.. Signs.Select(sign => sign == '+' ? given[next++] : null)];
    }

    public Term?[] Opened(IEnumerable<Term?> values) => [.. values.Select((value, at) => Gives(at) ? value : null)];
}
