using System.Numerics;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Models;

/// <summary>
/// Two formulas about a model's variables, as formulas about independent propositions. Atoms such as <c>x = 1</c> and
/// <c>x &lt; 2</c> are not independent. So the valuations are sorted into classes by the atoms that they satisfy, and
/// the new propositions are the bits of a class's number. Every number stands for some class.
/// </summary>
internal sealed class FormulaPair
{
    private readonly KripkeStructure valuations;
    private readonly string[] atoms;

    /// <summary>The first valuation of each class.</summary>
    private readonly int[] classes;
    private readonly string[] bits;

    public FormulaPair(KripkeStructure valuations, Formula first, Formula second, Language language)
    {
        this.valuations = valuations;
        atoms = [.. first.Propositions().Union(second.Propositions())];
        classes =
        [
            .. valuations.Initial.DistinctBy(state => string.Concat(atoms.Select(atom => Holds(atom, state) ? 1 : 0))),
        ];
        int width = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, classes.Length)));
        bits = [.. Enumerable.Range(0, width).Select(bit => $"b{bit}")];
        First = new TemporalQuery(language, Encoded(first));
        Second = new TemporalQuery(language, Encoded(second));
    }

    public Query First { get; }

    public Query Second { get; }

    /// <summary>
    /// For each element of a structure over the new propositions, values of the variables. Those that are the same in
    /// all classes are left out, unless an atom names them.
    /// </summary>
    public string[][] ValuesIn(Structure structure)
    {
        var model = KripkeStructures.From(structure);
        var describe = valuations.DescribeState!;
        var shown = classes.SelectMany(describe).Distinct().CountBy(one => one.Variable)
            .Where(count => count.Value > 1 || atoms.Any(atom => atom.Split(' ', '(', ')', '!').Contains(count.Key)))
            .Select(count => count.Key)
            .ToHashSet();
        return
        [
            .. Enumerable.Range(0, structure.Size)
                .Select(element => bits.Index().Sum(bit => model.Holds(bit.Item, element, 0) ? 1 << bit.Index : 0))
                .Select(number => describe(ClassAt(number)).Where(one => shown.Contains(one.Variable))
                    .Select(one => $"{one.Variable} = {one.Value}").ToArray()),
        ];
    }

    private bool Holds(string atom, int state) => valuations.Holds(atom, state, edge: 0);

    private int ClassAt(int number) => classes[Math.Min(number, classes.Length - 1)];

    private Formula Encoded(Formula formula) =>
        formula.Rewrite(part => part is Proposition(var atom) ? Where(atom, 0, bits.Length) : part);

    /// <summary>Says of the numbers that differ from this one in their lowest bits only which satisfy an atom.</summary>
    private Formula Where(string atom, int number, int lowBits)
    {
        if (lowBits == 0)
        {
            return new Truth(Holds(atom, ClassAt(number)));
        }

        Formula bit = new Proposition(bits[lowBits - 1]);
        return (Where(atom, number | (1 << (lowBits - 1)), lowBits - 1), Where(atom, number, lowBits - 1)) switch
        {
            var (set, clear) when set == clear => set,
            (Truth(var value), Truth) => value ? bit : !bit,
            (Truth(var value), var clear) => value ? bit | clear : !bit & clear,
            (var set, Truth(var value)) => value ? !bit | set : bit & set,
            var (set, clear) => (bit & set) | (!bit & clear),
        };
    }
}
