using CsCheck;

namespace Kleene.Checking.Rll;

/// <summary>Random choices, for generators that keep track of what they have made so far.</summary>
internal sealed class RandomChoices(PCG random)
{
    public static Gen<T> Generator<T>(Func<RandomChoices, T> make) => new Rolled<T>(make);

    /// <summary>Both ends included.</summary>
    public int Between(int least, int most) => least + (int)random.Next((uint)(most - least + 1));

    public bool Chance(int percent) => Between(0, 99) < percent;

    public T Among<T>(params IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public T[] Several<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, Between(least, most)).Select(_ => make())];

    private sealed class Rolled<T>(Func<RandomChoices, T> make) : Gen<T>
    {
        public override T Generate(PCG pcg, Size? min, out Size size)
        {
            size = new Size(0);
            return make(new RandomChoices(pcg));
        }
    }
}
