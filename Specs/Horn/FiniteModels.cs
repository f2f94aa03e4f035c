using Kleene.Core;
using Kleene.Horn.Clauses;

namespace Kleene.Specs.Horn;

/// <summary>
/// The models of some clauses on the elements 0 to size − 1, by Tarski's definition of truth. They need not be Herbrand
/// models: two terms may name one element, and an element may have no name.
/// </summary>
internal sealed class FiniteModels
{
    private const int MostStructures = 30_000;

    private readonly int size;
    private readonly (Compound[] Heads, Compound[] Body, Variable[] Variables)[] clauses;

    // Where the table of each symbol begins: among the values of the functions, and among the bits of the relations.
    private readonly Dictionary<string, int> functionStart = [];
    private readonly Dictionary<RelationSymbol, int> relationStart = [];
    private readonly int valueCount;
    private readonly int bitCount;

    public FiniteModels(Sample sample, int size)
    {
        this.size = size;
        clauses =
        [
            .. from clause in sample.Program.Clauses
               let parts = clause.Body.Prepend(clause.Head).SelectMany(atom => atom.Subtrees())
               select (Heads(clause.Head), clause.Body.Cast<Compound>().ToArray(),
                   parts.OfType<Variable>().Distinct().ToArray()),
        ];

        var terms = clauses.SelectMany(clause => clause.Heads.Concat(clause.Body))
            .SelectMany(atom => atom.Arguments).SelectMany(argument => argument.Subtrees());
        foreach (var term in sample.Ground.Universe.Concat(terms).Where(term => term is not Variable))
        {
            valueCount += functionStart.TryAdd(SymbolOf(term), valueCount) ? Power(term.Children().Length) : 0;
        }

        foreach (var symbol in sample.Predicates)
        {
            relationStart[symbol] = bitCount;
            bitCount += Power(symbol.Arity);
        }
    }

    /// <summary>Whether there are few enough structures to try them all.</summary>
    public bool AreFew => Math.Pow(size, valueCount - 1) * Math.Pow(2, bitCount) <= MostStructures;

    /// <summary>
    /// The different sets of these ground atoms that are true in a model. The elements are interchangeable, so the
    /// first constant always names 0.
    /// </summary>
    public IEnumerable<Compound[]> TrueAmong(IReadOnlyList<Compound> atoms) =>
        from functions in Tuples(valueCount - 1).Select(int[] (values) => [0, .. values])
        let bits = atoms.Select(atom => Bit(atom, functions, _ => 0)).ToArray()
        let named = bits.Aggregate(0, (all, bit) => all | bit)
        from model in Models(functions).Select(relations => relations & named).Distinct()
        select atoms.Where((_, place) => (model & bits[place]) != 0).ToArray();

    private static Compound[] Heads(Compound head) => head switch
    {
        ("false", []) => [],
        (";", [Compound left, Compound right]) => [.. Heads(left), .. Heads(right)],
        _ => [head],
    };

    private static string SymbolOf(Term term) =>
        term is Compound(var name, var arguments) ? $"{name}/{arguments.Count}" : $"{term}";

    /// <summary>The relations that make every clause true under every assignment, with a bit for each tuple.</summary>
    private IEnumerable<int> Models(int[] functions)
    {
        var candidates = Enumerable.Range(0, 1 << bitCount).ToList();
        foreach (var (heads, body, variables) in clauses)
        {
            foreach (int[] values in Tuples(variables.Length))
            {
                int ValueOf(Variable variable) => values[Array.IndexOf(variables, variable)];
                int positive = heads.Aggregate(0, (all, atom) => all | Bit(atom, functions, ValueOf));
                int negative = body.Aggregate(0, (all, atom) => all | Bit(atom, functions, ValueOf));
                candidates.RemoveAll(relations => (relations & negative) == negative && (relations & positive) == 0);
            }
        }

        return candidates;
    }

    private int Bit(Compound atom, int[] functions, Func<Variable, int> valueOf) =>
        1 << (relationStart[atom.Symbol] + Row(atom, functions, valueOf));

    /// <summary>The place of the values of a symbol's arguments in that symbol's table.</summary>
    private int Row(Term term, int[] functions, Func<Variable, int> valueOf) =>
        term.Children().Aggregate(0, (row, argument) => (row * size) + (argument is Variable variable
            ? valueOf(variable)
            : functions[functionStart[SymbolOf(argument)] + Row(argument, functions, valueOf)]));

    private IEnumerable<int[]> Tuples(int length) =>
        from number in Enumerable.Range(0, Power(length))
        select Enumerable.Range(0, length).Select(place => number / Power(place) % size).ToArray();

    private int Power(int exponent) => (int)Math.Pow(size, exponent);
}
