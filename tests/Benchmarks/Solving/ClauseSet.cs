using CsCheck;
using Kleene.Checking.Proving.Sat;
using Kleene.Core;
using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Benchmarks.Solving;

/// <summary>A problem for a SAT solver, and some families of them.</summary>
internal sealed record ClauseSet(string Name, int Variables, List<int[]> Clauses)
{
    /// <summary>With three literals, such a set is hardest at about 4.26 clauses for each variable.</summary>
    public static ClauseSet Random(int variables, int clauses, Func<int> length, PCG random) => new(
        $"random, {variables} variables",
        variables,
        [.. Upto(clauses).Select(_ => Upto(length()).Select(_ => (int)random.Next(2 * (uint)variables)).ToArray())]);

    /// <summary>There is one more pigeon than there are holes, and no two share a hole.</summary>
    public static ClauseSet Pigeons(int holes) =>
        Colouring($"{holes + 1} pigeons in {holes} holes", holes + 1, holes, Subsets(holes + 1, 2));

    public static ClauseSet Colouring(int nodes, int edges, int colours, PCG random) => Colouring(
        $"{colours} colours for {nodes} nodes",
        nodes,
        colours,
        Subsets(nodes, 2).OrderBy(_ => random.Next()).Take(edges));

    /// <summary>A graph with no clique of one size, and no independent set of another.</summary>
    public static ClauseSet Ramsey(int clique, int independent, int nodes)
    {
        return new(
            $"R({clique},{independent}) > {nodes}",
            nodes * nodes,
            [.. Avoid(clique, false), .. Avoid(independent, true)]);

        IEnumerable<int[]> Avoid(int size, bool value) =>
            from set in Subsets(nodes, size)
            select Subsets(size, 2).Select(pair => Of((set[pair[0]] * nodes) + set[pair[1]], value)).ToArray();
    }

    /// <summary>Two colours for 1 to n, with no progression of some length in one colour.</summary>
    public static ClauseSet VanDerWaerden(int length, int numbers) => new(
        $"W(2,{length}) > {numbers}",
        numbers,
        [
            .. from start in Upto(numbers)
            from step in Enumerable.Range(1, (numbers - 1 - start) / (length - 1))
            from colour in Upto(2)
            select Upto(length).Select(term => Of(start + (term * step), colour == 0)).ToArray(),
        ]);

    /// <summary>The exclusive or of some variables is true in one order, and false in another.</summary>
    public static ClauseSet Parity(int inputs, PCG random)
    {
        List<int[]> clauses = [];
        int variables = inputs;
        int one = Upto(inputs).Select(input => Of(input)).Aggregate(Xor);
        int other = Upto(inputs).Select(input => Of(input)).OrderBy(_ => random.Next()).Aggregate(Xor);
        return new($"parity of {inputs} in two orders", variables, [.. clauses, [one], [Not(other)]]);

        int Xor(int a, int b)
        {
            int c = Of(variables++);
            clauses.AddRange([Not(a), Not(b), Not(c)], [a, b, Not(c)], [a, Not(b), c], [Not(a), b, c]);
            return c;
        }
    }

    public SatSolver Load(Budget budget, Action<int[]>? onLearning = null)
    {
        var solver = new SatSolver(budget) { OnLearning = onLearning };
        while (solver.VariableCount < Variables)
        {
            solver.NewVariable();
        }

        Clauses.ForEach(clause => solver.Add(clause));
        return solver;
    }

    public bool HoldsIn(bool[] model) =>
        Clauses.TrueForAll(clause => clause.Any(literal => model[VariableOf(literal)] != IsNegated(literal)));

    public string AsDimacs() => $"p cnf {Variables} {Clauses.Count}\n" + string.Concat(Clauses.Select(clause =>
        string.Concat(clause.Select(one => $"{(IsNegated(one) ? "-" : "")}{VariableOf(one) + 1} ")) + "0\n"));

    private static ClauseSet Colouring(string name, int nodes, int colours, IEnumerable<int[]> edges) => new(
        name,
        nodes * colours,
        [
            .. Upto(nodes).Select(node => Upto(colours).Select(colour => Of((node * colours) + colour)).ToArray()),
            .. from edge in edges
            from colour in Upto(colours)
            select Array.ConvertAll(edge, node => Of((node * colours) + colour, false)),
        ]);

    private static IEnumerable<int> Upto(int count) => Enumerable.Range(0, count);

    private static IEnumerable<int[]> Subsets(int count, int size) => size == 0
        ? [[]]
        : Upto(count).SelectMany(last => Subsets(last, size - 1).Select(int[] (others) => [.. others, last]));
}
