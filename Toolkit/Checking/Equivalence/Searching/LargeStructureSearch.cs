using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;

namespace Kleene.Checking.Equivalence.Searching;

/// <summary>
/// Looks for the faults that show only on a large structure. Each text proposes structures of its own, longer than the
/// other text can see without recursion; then come chains, cycles and trees of such a length.
/// </summary>
internal sealed class LargeStructureSearch(Findings findings)
{
    private const string Method = "found on an aimed structure";
    private const int LeastLength = 16;
    private const int MostLength = 300;
    private const int MostSymbolicLength = 40;
    private const long StepsPerFamily = 60_000_000;
    private const long StepsPerSymbolicShape = 5_000_000;

    private readonly Setting setting = findings.Setting;
    private readonly PCG random = new(2, findings.Setting.Options.Seed);

    /// <summary>How many structures were tried; a shape with all its labellings counts as one.</summary>
    public int Count { get; private set; }

    /// <summary>With one binary relation and no other, a shape has only one labelling.</summary>
    private bool IsLabelled => setting.Signature.Symbols is not [{ Arity: 2 }] || setting.Names.Constants.Count > 0;

    /// <param name="hasTriedStandard">Whether the structures of <see cref="ForStandard"/> were tried already.</param>
    public void Run(bool hasTriedStandard)
    {
        int[] lengths = [.. setting.Sides.Select(LengthBeyond)];
        bool isKnown = hasTriedStandard && lengths[0] <= Math.Max(LeastLength, lengths[1]);
        foreach (int side in isKnown ? [0] : Findings.BothSides)
        {
            TestAll(() => ProposedBy(side, Math.Max(LeastLength, lengths[1 - side])));
        }

        bool isSymbolic = IsLabelled && SearchAllLabellings(Math.Clamp(lengths.Max(), 7, MostSymbolicLength));
        if (!isKnown || (IsLabelled && !isSymbolic))
        {
            TestAll(() => Labelled(Shapes(Math.Max(LeastLength, lengths.Max())), isSymbolic ? 2 : 12));
        }
    }

    /// <summary>The structures that the second text calls for by itself, whatever it is compared with.</summary>
    public List<Structure> ForStandard()
    {
        const int Labellings = 4;
        int length = Math.Max(LeastLength, LengthBeyond(setting.Sides[1]));
        List<Structure> structures = [];
        findings.Effort.Try(
            StepsPerFamily, () => structures.AddRange(Labelled(Shapes(length), Labellings).Select(Enforce)));
        findings.Effort.Try(StepsPerFamily, () => structures.AddRange(ProposedBy(1, length).Select(Enforce)));
        return structures;
    }

    /// <summary>The shortest chains that are longer than a recursion which someone has written out by hand.</summary>
    public List<Structure> Chains()
    {
        const int Length = 11;
        const int Labellings = 6;
        List<Structure> structures = [];
        findings.Effort.Try(
            StepsPerFamily, () => structures.AddRange(Labelled([Shape.Chain(Length)], Labellings).Select(Enforce)));
        return structures;
    }

    private static int LengthBeyond(Side side) => Math.Min(side.Size + 2, MostLength);

    private static IEnumerable<Shape> Shapes(int length) =>
    [
        Shape.Chain(5),
        Shape.Chain(6),
        Shape.Chain(9),
        .. Enumerable.Range(5, 5).Concat([11, 13]).Select(loop => Shape.Lasso(0, loop)),
        Shape.Lasso(3, 4),
        Shape.Lasso(6, 3),
        Shape.Tree(8, children: 7),
        Shape.Tree(8, children: 7).Reversed(),
        Shape.Tree(15, children: 2),
        Shape.Tree(15, children: 2).Reversed(),
        Shape.Clique(6),
        Shape.Chain(length),
        Shape.Chain(length + 1),
        Shape.Lasso(0, length),
        Shape.Lasso(length - 2, 2),
    ];

    private IEnumerable<Structure> ProposedBy(int side, int length) =>
        setting.Sides[side].LargeStructures(length, random, findings.Effort.Budget).Select(setting.Adopt);

    private IEnumerable<Structure> Labelled(IEnumerable<Shape> shapes, int labellings) =>
        from shape in shapes
        from labelling in Enumerable.Range(0, IsLabelled ? labellings : 1)
        select Place(shape, shape.SomeFacts(setting.Signature, random));

    private Structure Enforce(Structure structure) => setting.Enforce(structure, findings.Effort.Budget);

    private void TestAll(Func<IEnumerable<Structure>> family) => findings.Effort.Try(StepsPerFamily, () =>
    {
        foreach (var structure in findings.IsSettled ? [] : family().TakeWhile(_ => !findings.IsSettled))
        {
            Count += findings.Test(Enforce(structure), Method) is null ? 0 : 1;
        }
    });

    /// <summary>
    /// Searches a chain, lassos that double in length, and a tree. Tells whether the chain could be searched.
    /// </summary>
    private bool SearchAllLabellings(int length)
    {
        int[] lengths = [.. Enumerable.Range(0, 3).Select(halvings => length >> halvings).Where(n => n >= 7).Reverse()];
        if (!Search(Shape.Lasso(length - 1, 1)))
        {
            return false;
        }

        foreach (int size in lengths)
        {
            if (!Search(Shape.AllLassos(size)))
            {
                break;
            }
        }

        Search(Shape.Tree(7, children: 2).Looped());
        return true;
    }

    private bool Search(Shape shape)
    {
        int[] open = [.. Findings.BothSides.Where(findings.IsOpen)];
        bool isSearched = false;
        findings.Effort.Try(StepsPerSymbolicShape, () =>
        {
            // The repair adds the edges that an assumption calls for, such as the way back along a symmetric one.
            var full = Place(shape, shape.AllFacts(setting.Signature));
            var candidates = FactList.Of(full).Union(FactList.Of(setting.Repair(full)));
            isSearched = open.Length > 0 && SymbolicSearch.Run(findings, open, full.Domain, candidates, Method);
        });
        Count += isSearched ? 1 : 0;
        return isSearched;
    }

    /// <summary>Puts two constants, where there are any, at the two ends of a shape. The others stand apart.</summary>
    private Structure Place(Shape shape, IEnumerable<Fact> facts)
    {
        int constants = setting.Names.Constants.Count;
        int[] ends = random.Next(2) == 0 ? [0, shape.Size - 1] : [shape.Size - 1, 0];
        var elementOf = ends.Zip(Enumerable.Range(0, constants).OrderBy(_ => random.Next())).ToDictionary();
        int size = constants;
        foreach (int node in Enumerable.Range(0, shape.Size).Where(node => !elementOf.ContainsKey(node)))
        {
            elementOf[node] = size++;
        }

        return setting.Build(setting.Names.Usual(size), facts.Select(fact => fact.Renamed(node => elementOf[node])));
    }
}
