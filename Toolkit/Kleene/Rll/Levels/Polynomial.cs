using System.Numerics;
using Kleene.Core;

namespace Kleene.Rll.Levels;

/// <summary>
/// A polynomial in the sizes of a function's arguments. Its coefficients are positive, so it never falls when a size
/// rises. A short program can have a bound that is too large to write out, and that has no degree and no values here.
/// </summary>
public sealed class Polynomial
{
    private const int MostTerms = 400;
    private const int MostDegree = 400;
    private const int MostBits = 2_000;
    private const int MostTermsShown = 6;

    // A monomial is its variables in rising order, one character each, repeated for powers: x0·x2² is "\0\2\2".
    private readonly Dictionary<string, BigInteger> terms;

    private Polynomial(Dictionary<string, BigInteger> terms)
    {
        this.terms = terms;
    }

    /// <summary>Some polynomial that is too large to write out.</summary>
    internal static Polynomial Huge { get; } = new([]);

    /// <summary>The most factors that one of its terms has.</summary>
    public int? Degree => this == Huge ? null : terms.Keys.Select(monomial => monomial.Length).DefaultIfEmpty().Max();

    internal int TermCount => terms.Count;

    /// <summary>A polynomial without variables.</summary>
    public static implicit operator Polynomial(BigInteger constant) => Sum([("", constant)]);

    /// <summary>A polynomial without variables.</summary>
    public static implicit operator Polynomial(long constant) => (BigInteger)constant;

    /// <summary>Adds the coefficients of like terms.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) =>
        left == Huge || right == Huge ? Huge : Sum(left.Terms.Concat(right.Terms));

    /// <summary>Multiplies out.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right) => left == Huge || right == Huge
        ? Huge
        : Sum(
            from one in left.Terms
            from other in right.Terms
            select (Product(one.Monomial, other.Monomial), one.Coefficient * other.Coefficient));

    private IEnumerable<(string Monomial, BigInteger Coefficient)> Terms =>
        terms.Select(term => (term.Key, term.Value));

    internal static Polynomial Variable(int number) => number > char.MaxValue ? Huge : Sum([($"{(char)number}", 1)]);

    /// <summary>A polynomial that is at least both: it takes the larger coefficient of each monomial.</summary>
    internal static Polynomial Max(Polynomial left, Polynomial right) =>
        left == Huge || right == Huge
            ? Huge
            : Sum(
                left.Terms.Concat(right.Terms)
                    .OrderByDescending(term => term.Coefficient)
                    .DistinctBy(term => term.Monomial));

    internal Polynomial Substitute(IReadOnlyList<Polynomial> values, Budget budget)
    {
        Dictionary<string, Polynomial> powers = new() { [""] = 1 };
        return this == Huge
            ? Huge
            : Terms.Aggregate((Polynomial)0, (sum, term) => sum + (term.Coefficient * ValueOf(term.Monomial)));

        Polynomial ValueOf(string monomial)
        {
            if (!powers.TryGetValue(monomial, out var power))
            {
                var (lower, factor) = (ValueOf(monomial[..^1]), values[monomial[^1]]);
                budget.Spend((50L + monomial.Length) * (1 + lower.TermCount) * (1 + factor.TermCount));
                powers[monomial] = power = lower * factor;
            }

            return power;
        }
    }

    /// <summary>Its value for one size of each argument.</summary>
    public BigInteger? At(params IReadOnlyList<long> values) => this == Huge
        ? null
        : Terms.Aggregate(BigInteger.Zero, (sum, term) =>
            sum + term.Monomial.Aggregate(term.Coefficient, (product, variable) => product * values[variable]));

    /// <summary>A short polynomial as it is, and a long one as a single term that is at least as large.</summary>
    internal string Summarise(IReadOnlyList<string> names)
    {
        if (TermCount <= MostTermsShown)
        {
            return Print(names);
        }

        string largest = names.Count == 1 ? names[0] : $"max({string.Join(", ", names)})";
        return $"{At([.. names.Select(_ => 1L)])} {largest}" + (Degree > 1 ? $"^{Degree}" : "");
    }

    /// <summary>With a name for each argument, and the highest degree first: <c>2 x^2 y + x + 1</c>.</summary>
    public string Print(IReadOnlyList<string> names)
    {
        var ordered = Terms
            .OrderByDescending(term => term.Monomial.Length)
            .ThenBy(term => term.Monomial, StringComparer.Ordinal);
        return this == Huge
            ? "a polynomial that is too large to write out"
            : string.Join(" + ", ordered.Select(term => string.Join(' ', Factors(term))).DefaultIfEmpty("0"));

        IEnumerable<string> Factors((string Monomial, BigInteger Coefficient) term) => term.Monomial
            .CountBy(variable => variable)
            .Select(power => names[power.Key] + (power.Value > 1 ? $"^{power.Value}" : ""))
            .Prepend($"{term.Coefficient}")
            .Skip(term.Coefficient.IsOne && term.Monomial.Length > 0 ? 1 : 0);
    }

    /// <summary>The polynomial in x1, x2 and so on.</summary>
    public override string ToString()
    {
        int count = terms.Keys.SelectMany(monomial => monomial).Select(variable => variable + 1).DefaultIfEmpty().Max();
        return Print([.. Enumerable.Range(1, count).Select(number => $"x{number}")]);
    }

    private static string Product(string one, string other)
    {
        char[] variables = [.. one, .. other];
        Array.Sort(variables);
        return new string(variables);
    }

    private static Polynomial Sum(IEnumerable<(string Monomial, BigInteger Coefficient)> summands)
    {
        Dictionary<string, BigInteger> sum = [];
        foreach (var (monomial, coefficient) in summands.Where(summand => !summand.Coefficient.IsZero))
        {
            sum[monomial] = sum.GetValueOrDefault(monomial) + coefficient;
            if (sum.Count > MostTerms || monomial.Length > MostDegree || coefficient.GetBitLength() > MostBits)
            {
                return Huge;
            }
        }

        return new Polynomial(sum);
    }
}
