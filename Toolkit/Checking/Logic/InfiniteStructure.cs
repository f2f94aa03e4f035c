using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>
/// The natural or the rational numbers, with each symbol read as something that their order defines. A sentence's truth
/// there is decided by trying finitely many values for each quantifier: the rest of a formula cannot tell two rationals
/// in one gap apart, nor two naturals that lie far enough beyond all others (Ehrenfeucht and Fraïssé).
/// </summary>
internal sealed record InfiniteStructure(
    bool IsDense,
    IReadOnlyDictionary<string, InfiniteStructure.Meaning> Meanings,
    IReadOnlyList<string> Constants)
{
    private const int StepsPerFormula = 10;

    /// <summary>A relation gives 1 for true and 0 for false. It is discrete if it needs a next number.</summary>
    internal sealed record Meaning(string Words, Func<double[], double> At, bool IsDiscrete = false);

    private static readonly Meaning[] Truths = [new("false", _ => 0), new("true", _ => 1)];

    public static Meaning[] ChoicesForFunction(int arguments) => arguments switch
    {
        0 => [new("0", _ => 0), new("1", _ => 1)],
        1 =>
        [
            new("x + 1", at => at[0] + 1, IsDiscrete: true),
            new("x - 1, or 0 for 0", at => Math.Max(0, at[0] - 1), IsDiscrete: true),
            new("x", at => at[0]),
            new("0", _ => 0),
        ],
        _ => [new("the greatest argument", at => at.Max()), new("the least argument", at => at.Min())],
    };

    public static Meaning[] ChoicesForRelation(int arity) => arity switch
    {
        1 => [.. Truths.Reverse(), Test("x = 0", at => at[0] == 0), Test("x > 0", at => at[0] > 0)],
        2 =>
        [
            Test("x < y", at => at[0] < at[1]),
            Test("x ≤ y", at => at[0] <= at[1]),
            Test("x > y", at => at[0] > at[1]),
            Test("x ≥ y", at => at[0] >= at[1]),
            Test("y = x + 1", at => at[1] == at[0] + 1) with { IsDiscrete = true },
            Test("x = y + 1", at => at[0] == at[1] + 1) with { IsDiscrete = true },
            Test("x = y", at => at[0] == at[1]),
            .. Truths,
        ],
        _ => Truths,
    };

    /// <summary>The sentence must be first-order. The constants are 0, 1 and so on.</summary>
    public bool Satisfies(Formula sentence, Budget budget)
    {
        int termDepth = sentence.Terms().Select(DepthOf).DefaultIfEmpty().Max();
        List<(string Name, double Value)> bound = [];
        return Holds(sentence);

        bool Holds(Formula formula)
        {
            budget.Spend(StepsPerFormula);
            return formula switch
            {
                Truth(var value) => value,
                Atom atom => atom.IsDomain || Meanings[atom.Predicate].At([.. atom.Arguments.Select(Value)]) == 1,
                Equality(var left, var right) => Value(left) == Value(right),
                Not(var operand) => !Holds(operand),
                Compound(Connective.And, var left, var right) => Holds(left) && Holds(right),
                Compound(Connective.Or, var left, var right) => Holds(left) || Holds(right),
                Compound(Connective.Implies, var left, var right) => !Holds(left) || Holds(right),
                Compound(_, var left, var right) => Holds(left) == Holds(right),
                _ => Quantified((Quantification)formula, 0, RankOf(formula)),
            };
        }

        bool Quantified(Quantification block, int next, int rank)
        {
            if (next == block.Variables.Count)
            {
                return Holds(block.Body);
            }

            bool sought = block.Quantifier == Quantifier.Exists;
            double[] landmarks = [.. bound.Select(one => one.Value), .. Enumerable.Range(0, Constants.Count + 2)];
            foreach (double value in IsDense ? AroundAll(landmarks) : UpToFar(landmarks, termDepth, rank))
            {
                bound.Add((block.Variables[next].Name, value));
                bool holds = Quantified(block, next + 1, rank - 1);
                bound.RemoveAt(bound.Count - 1);
                if (holds == sought)
                {
                    return sought;
                }
            }

            return !sought;
        }

        double Value(Term term) => term switch
        {
            Variable(var name) => bound.FindLast(one => one.Name == name).Value,
            Application(var function, var arguments) => Meanings[function].At([.. arguments.Select(Value)]),
            _ => Constants.TakeWhile(name => name != ((Constant)term).Name).Count(),
        };

        int RankOf(Formula formula)
        {
            budget.Spend();
            int own = formula is Quantification block ? block.Variables.Count : 0;
            return own + formula.Children().Select(RankOf).DefaultIfEmpty().Max();
        }
    }

    private static Meaning Test(string words, Func<double[], bool> holds) => new(words, at => holds(at) ? 1 : 0);

    private static int DepthOf(Term term) =>
        term is Application call ? 1 + call.Arguments.Select(DepthOf).DefaultIfEmpty(-1).Max() : 0;

    /// <summary>The landmarks, one number in each gap between them, and one beyond each end.</summary>
    private static IEnumerable<double> AroundAll(double[] landmarks)
    {
        double[] sorted = [.. landmarks.Distinct().Order()];
        return [sorted[0] - 1, .. sorted, .. sorted.Zip(sorted[1..], (low, high) => (low + high) / 2), sorted[^1] + 1];
    }

    /// <summary>An atom sees so far through its terms, and each quantifier that is left doubles the distance.</summary>
    private static IEnumerable<double> UpToFar(double[] landmarks, int termDepth, int rank)
    {
        double last = landmarks.Max() + (((2 * termDepth) + 2) * Math.Pow(2, rank - 1));
        for (double value = 0; value <= last; value++)
        {
            yield return value;
        }
    }
}
